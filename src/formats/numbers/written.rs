//! The grammar of a number, and its exact value.

use rug::{Integer, Rational};

use crate::error::{Error, Result};
use crate::exact::number::{Number, gcd};
use crate::formats::quoted;
use crate::limits::MAX_EXPONENT;

/// Any number of this many digits fits an `i128`, since 10^38 < 2^127.
const SMALL_DIGITS: usize = 38;

pub const POWERS_OF_TEN: [i128; SMALL_DIGITS + 1] = {
    let mut powers = [1; SMALL_DIGITS + 1];
    let mut exponent = 1;
    while exponent <= SMALL_DIGITS {
        powers[exponent] = 10 * powers[exponent - 1];
        exponent += 1;
    }
    powers
};

/// A number, cut into its runs of digits.
#[derive(Default)]
pub struct Written<'a> {
    negative: bool,
    whole: &'a str,
    places: &'a str,
    /// With its sign.
    exponent: &'a str,
    denominator: &'a str,
}

impl<'a> Written<'a> {
    pub fn of(word: &'a str) -> Option<Self> {
        let unsigned = |text: &'a str| text.strip_prefix(['-', '+']).unwrap_or(text);
        let digits =
            |text: &'a str| text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
        let only_digits = |text| !str::is_empty(text) && digits(text).1.is_empty();
        let (whole, rest) = digits(unsigned(word));
        let mut written = Self { negative: word.starts_with('-'), whole, ..Self::default() };
        if let Some(denominator) = rest.strip_prefix('/') {
            written.denominator = denominator;
            return (!whole.is_empty() && only_digits(denominator)).then_some(written);
        }
        let (places, rest) = rest.strip_prefix('.').map_or(("", rest), digits);
        written.places = places;
        if !rest.is_empty() {
            // Fortran writes the exponent of a double with a D.
            let exponent = rest.strip_prefix(['e', 'E', 'd', 'D']);
            written.exponent = exponent.filter(|exponent| only_digits(unsigned(exponent)))?;
        }
        (whole.len() + places.len() > 0).then_some(written)
    }

    pub fn digit_count(&self) -> usize {
        self.whole.len() + self.places.len() + self.denominator.len()
    }

    pub fn is_fraction(&self) -> bool {
        !self.denominator.is_empty()
    }

    pub fn exponent(&self, word: &str) -> Result<i64> {
        if self.exponent.is_empty() {
            return Ok(0);
        }
        let within = |exponent: &i64| exponent.unsigned_abs() <= MAX_EXPONENT as u64;
        self.exponent.parse().ok().filter(within).ok_or_else(|| {
            Error::limit(format!(
                "the exponent of {} is past the limit of {MAX_EXPONENT}",
                quoted(word)
            ))
        })
    }

    pub fn decimal(&self, exponent: i64) -> Number {
        let places = self.places.trim_end_matches('0');
        let exponent = exponent - places.len() as i64;
        let size = exponent.unsigned_abs() as usize;
        let small = || {
            let (mantissa, power) = (small_integer(self.whole, places)?, *POWERS_OF_TEN.get(size)?);
            Some(match exponent {
                ..0 => Number::Small { numerator: mantissa, denominator: power },
                _ => Number::Small { numerator: mantissa.checked_mul(power)?, denominator: 1 },
            })
        };
        self.signed(small().unwrap_or_else(|| {
            let mantissa = big_integer(&[self.whole, places].concat());
            let power = Integer::from(Integer::u_pow_u(10, size as u32));
            match exponent {
                ..0 => Rational::from((mantissa, power)).into(),
                _ => Rational::from(mantissa * power).into(),
            }
        }))
    }

    pub fn fraction(&self, word: &str) -> Result<Number> {
        Ok(self.signed(
            match (small_integer(self.whole, ""), small_integer(self.denominator, "")) {
                (_, Some(0)) => {
                    return Err(Error::input(format!("{} divides by zero", quoted(word))));
                }
                (Some(numerator), Some(denominator)) => {
                    let common = gcd(numerator, denominator);
                    Number::Small {
                        numerator: numerator / common,
                        denominator: denominator / common,
                    }
                }
                _ => {
                    Rational::from((big_integer(self.whole), big_integer(self.denominator))).into()
                }
            },
        ))
    }

    fn signed(&self, size: Number) -> Number {
        if self.negative { -size } else { size }
    }
}

/// The integer whose digits are those of two runs, if it is short.
fn small_integer(first: &str, second: &str) -> Option<i128> {
    let first = first.trim_start_matches('0');
    let second = if first.is_empty() { second.trim_start_matches('0') } else { second };
    let digits = first.bytes().chain(second.bytes());
    (first.len() + second.len() <= SMALL_DIGITS)
        .then(|| digits.fold(0, |sum, digit| 10 * sum + i128::from(digit - b'0')))
}

fn big_integer(digits: &str) -> Integer {
    // Only `.000` leaves no digits.
    digits.parse().unwrap_or_default()
}
