//! The short way through a line of integers and fractions, which is all that an exact program prints.
//!
//! It reports no errors. A line that it does not take is read word by word.

use crate::formats::numbers::{Number, NumberReader, Numbers};

/// A number of this many digits fits a `u64`, since 10^19 < 2^64.
/// One of twice as many fits an `i128`, since 10^38 < 2^127.
const WORD_DIGITS: usize = 19;

/// No integer up to this is changed by `--numbers`, since an `f32` has 24 bits.
const UNROUNDED: i128 = 1 << f32::MANTISSA_DIGITS;

/// Fills the row if the line is exactly that many integers and fractions.
///
/// Fractions are left as written: they come in lowest terms, and a row may have any factor.
#[inline]
pub fn scan_row(line: &str, reader: &NumberReader, row: &mut [Number]) -> Option<()> {
    let takes_any_integer = reader.roundable && reader.numbers == Numbers::Exact;
    let mut rest = line.as_bytes();
    for entry in row {
        rest = rest.trim_ascii_start();
        let negative = take(&mut rest, b'-');
        let size = digits(&mut rest)?;
        let denominator = match take(&mut rest, b'/') {
            true => digits(&mut rest).filter(|&denominator| denominator > 0)?,
            false => (takes_any_integer || size <= UNROUNDED).then_some(1)?,
        };
        rest.first().is_none_or(u8::is_ascii_whitespace).then_some(())?;
        *entry = Number::Small { numerator: if negative { -size } else { size }, denominator };
    }
    rest.trim_ascii_start().is_empty().then_some(())
}

#[inline(always)]
fn take(rest: &mut &[u8], byte: u8) -> bool {
    let found = rest.first() == Some(&byte);
    *rest = &rest[usize::from(found)..];
    found
}

#[inline(always)]
fn digits(rest: &mut &[u8]) -> Option<i128> {
    let (high, length) = word(rest);
    if length < WORD_DIGITS {
        return (length > 0).then_some(high.into());
    }
    let (low, length) = word(rest);
    Some(i128::from(high) * i128::from(10_u64.pow(length as u32)) + i128::from(low))
}

/// Takes at most `WORD_DIGITS` digits, and tells how many. The caller rejects a word that goes on.
#[inline(always)]
fn word(rest: &mut &[u8]) -> (u64, usize) {
    let (mut value, mut length) = (0, 0);
    for digit in rest.iter().take(WORD_DIGITS).take_while(|byte| byte.is_ascii_digit()) {
        (value, length) = (10 * value + u64::from(digit - b'0'), length + 1);
    }
    *rest = &rest[length..];
    (value, length)
}
