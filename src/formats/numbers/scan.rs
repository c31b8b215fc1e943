//! The short way through the plainest lines, eight digits at a time.
//!
//! It reports no errors. A line that it does not take is read word by word.

use super::Number;
use super::parse::POWERS_OF_TEN;

/// A position in a block of whole lines.
pub struct Scanner<'a> {
    text: &'a [u8],
    position: usize,
}

impl<'a> Scanner<'a> {
    #[inline]
    pub fn new(text: &'a str) -> Self {
        Self { text: text.as_bytes(), position: 0 }
    }

    /// A word of digits.
    #[inline(always)]
    pub fn natural(&mut self) -> Option<u64> {
        self.skip_spaces();
        let (value, length) = self.digits(0)?;
        (length > 0 && self.end_word()).then_some(value)
    }

    /// A word such as `-12` or `0.25`.
    #[inline(always)]
    pub fn decimal(&mut self) -> Option<Number> {
        self.skip_spaces();
        let negative = self.byte() == b'-';
        self.position += usize::from(negative);
        let (mut size, length) = self.digits(0)?;
        let mut places = 0;
        if self.byte() == b'.' {
            self.position += 1;
            (size, places) = self.digits(size)?;
            while places > 0 && size.is_multiple_of(10) {
                (size, places) = (size / 10, places - 1);
            }
        }
        let numerator = i128::from(size) * (1 - 2 * i128::from(negative));
        let denominator = *POWERS_OF_TEN.get(places)?;
        (length > 0 && self.end_word()).then_some(Number::Small { numerator, denominator })
    }

    /// The length of the line with its end, if no word is left in it.
    #[inline(always)]
    pub fn end_line(mut self) -> Option<usize> {
        self.skip_spaces();
        (self.byte() == b'\n').then_some(self.position + 1)
    }

    #[inline(always)]
    fn byte(&self) -> u8 {
        self.text.get(self.position).copied().unwrap_or(0)
    }

    #[inline(always)]
    fn skip_spaces(&mut self) {
        while matches!(self.byte(), b' ' | b'\t') {
            self.position += 1;
        }
    }

    #[inline(always)]
    fn end_word(&mut self) -> bool {
        let byte = self.byte();
        if byte == b' ' {
            self.position += 1;
            return true;
        }
        byte == b'\n' || byte == b'\t'
    }

    /// Appends a run of digits to those of `value`, and gives its length too.
    #[inline(always)]
    fn digits(&mut self, mut value: u64) -> Option<(u64, usize)> {
        const EACH: u64 = 0x0101_0101_0101_0101;
        let start = self.position;
        loop {
            let bytes = self.text.get(self.position..self.position + 8)?.try_into().ok()?;
            let digits = u64::from_le_bytes(bytes) ^ (EACH * 0x30);
            // Adding 0x76 sets the top bit of a byte from 10 up. Carries only spoil later bytes.
            let others = (digits.wrapping_add(EACH * 0x76) | digits) & (EACH * 0x80);
            let length = others.trailing_zeros() as usize / 8;
            let run = eight_digits(digits.unbounded_shl(64 - 8 * length as u32));
            value = value.checked_mul(POWERS_OF_TEN[length] as u64)?.checked_add(run)?;
            if others != 0 {
                self.position += length;
                return Some((value, self.position - start));
            }
            self.position += 8;
        }
    }
}

/// The number whose digits are the bytes, the lowest first: neighbours join to 2, 4 and 8 digits.
#[inline(always)]
fn eight_digits(digits: u64) -> u64 {
    let twos = digits.wrapping_mul(1 + (10 << 8)) >> 8 & 0x00ff_00ff_00ff_00ff;
    let fours = twos.wrapping_mul(1 + (100 << 16)) >> 16 & 0x0000_ffff_0000_ffff;
    fours.wrapping_mul(1 + (10_000 << 32)) >> 32
}
