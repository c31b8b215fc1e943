//! The short way through the plainest lines, eight digits at a time.
//!
//! It reports no errors. A line that it does not take is read word by word.

use super::written::POWERS_OF_TEN;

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
        let (value, length) = self.digits(0)?;
        (length > 0 && self.end_word()).then_some(value)
    }

    /// The same, but quicker for one digit.
    #[inline(always)]
    pub fn first_natural(&mut self) -> Option<u64> {
        self.skip_spaces();
        let Some(digit) = self.digit_before(b' ') else { return self.natural() };
        self.skip_spaces();
        Some(digit)
    }

    /// A word such as `-12`, `0.25` or `1.5e-7`, as its digits and the count of its places, which
    /// is an index of [`POWERS_OF_TEN`].
    #[inline(always)]
    pub fn decimal(&mut self) -> Option<(i64, u8)> {
        let negative = self.byte() == b'-';
        self.position += usize::from(negative);
        let mut size = match self.digit_before(b'.') {
            Some(digit) => digit,
            None => {
                let (size, _) = self.digits(0).filter(|&(_, length)| length > 0)?;
                if self.end_word() {
                    return Some((signed(size, negative)?, 0));
                }
                self.position += usize::from(self.byte() == b'.');
                size
            }
        };
        let places;
        (size, places) = self.digits(size)?;
        let mut places = places as isize;
        if matches!(self.byte(), b'e' | b'E') {
            places -= self.exponent()?;
        }
        while places > 0 && size.is_multiple_of(10) {
            (size, places) = (size / 10, places - 1);
        }
        while places < 0 {
            (size, places) = (size.checked_mul(10)?, places + 1);
        }
        let fits = (places as usize) < POWERS_OF_TEN.len() && self.end_word();
        fits.then_some((signed(size, negative)?, places as u8))
    }

    /// The length of the line with its end, if no word is left in it.
    #[inline(always)]
    pub fn end_line(self) -> Option<usize> {
        (self.byte() == b'\n').then_some(self.position + 1)
    }

    #[inline(always)]
    pub fn skip_spaces(&mut self) {
        while matches!(self.byte(), b' ' | b'\t') {
            self.position += 1;
        }
    }

    #[inline(always)]
    fn byte(&self) -> u8 {
        self.text.get(self.position).copied().unwrap_or(0)
    }

    /// Whether a word ends here. It passes over the spaces after it.
    #[inline(always)]
    fn end_word(&mut self) -> bool {
        let end = self.position;
        self.skip_spaces();
        self.position > end || self.byte() == b'\n'
    }

    /// Takes one digit and the byte after it. The processor predicts this, so it need not wait for a
    /// length as in [`Self::digits`].
    #[inline(always)]
    fn digit_before(&mut self, next: u8) -> Option<u64> {
        match *self.text.get(self.position..self.position + 2)? {
            [digit @ b'0'..=b'9', byte] if byte == next => {
                self.position += 2;
                Some(u64::from(digit - b'0'))
            }
            _ => None,
        }
    }

    /// An `e`, perhaps a sign, and one or two digits.
    #[inline(always)]
    fn exponent(&mut self) -> Option<isize> {
        self.position += 1;
        let sign = self.byte();
        self.position += usize::from(matches!(sign, b'-' | b'+'));
        let (size, _) = self.digits(0).filter(|(_, length)| (1..=2).contains(length))?;
        Some(if sign == b'-' { -(size as isize) } else { size as isize })
    }

    /// Appends a run of digits to those of `value`, and gives its length too.
    #[inline(always)]
    fn digits(&mut self, mut value: u64) -> Option<(u64, usize)> {
        let start = self.position;
        loop {
            let (run, length) = leading_digits(*self.text.get(self.position..)?.first_chunk()?);
            value = value.checked_mul(POWERS_OF_TEN[length] as u64)?.checked_add(run)?;
            if length < 8 {
                self.position += length;
                return Some((value, self.position - start));
            }
            self.position += 8;
        }
    }
}

#[inline(always)]
fn signed(size: u64, negative: bool) -> Option<i64> {
    Some(i64::try_from(size).ok()? * (1 - 2 * i64::from(negative)))
}

/// The value and the count of the digits that the bytes start with.
#[inline(always)]
fn leading_digits(bytes: [u8; 8]) -> (u64, usize) {
    const EACH: u64 = 0x0101_0101_0101_0101;
    let digits = u64::from_le_bytes(bytes) ^ (EACH * 0x30);
    // Adding 0x76 sets the top bit of a byte from 10 up. Carries only spoil later bytes.
    let others = (digits.wrapping_add(EACH * 0x76) | digits) & (EACH * 0x80);
    let length = others.trailing_zeros() / 8;
    // Neighbours join to numbers of 2, 4 and 8 digits.
    let ones = digits.unbounded_shl(64 - 8 * length);
    let twos = ones.wrapping_mul(1 + (10 << 8)) >> 8 & 0x00ff_00ff_00ff_00ff;
    let fours = twos.wrapping_mul(1 + (100 << 16)) >> 16 & 0x0000_ffff_0000_ffff;
    (fours.wrapping_mul(1 + (10_000 << 32)) >> 32, length as usize)
}
