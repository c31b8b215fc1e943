//! The text of one number.

use rug::{Integer, Rational};

use super::{Number, Numbers};
use crate::error::{Error, Result};
use crate::exact::number::gcd;
use crate::formats::quoted;
use crate::limits::{MAX_COUNT, MAX_DIGITS, MAX_EXPONENT};

/// Any number of this many digits fits an `i128`, since 10^38 < 2^127.
const SMALL_DIGITS: usize = 38;

pub(super) const POWERS_OF_TEN: [i128; SMALL_DIGITS + 1] = {
    let mut powers = [1; SMALL_DIGITS + 1];
    let mut exponent = 1;
    while exponent <= SMALL_DIGITS {
        powers[exponent] = 10 * powers[exponent - 1];
        exponent += 1;
    }
    powers
};

/// Reads the numbers of a file under one `--numbers`.
#[derive(Clone, Copy, Debug)]
pub struct NumberReader {
    pub numbers: Numbers,
    /// Whether another `--numbers` would have changed a number that was read.
    pub roundable: bool,
}

impl NumberReader {
    pub fn new(numbers: Numbers) -> Self {
        Self { numbers, roundable: false }
    }

    /// Takes over what another reader has seen of the same file.
    pub fn merge(&mut self, other: Self) {
        self.roundable |= other.roundable;
    }

    /// Takes note of decimals that were scanned and not read.
    #[inline]
    pub(super) fn note(&mut self, mut decimals: impl Iterator<Item = Number>) {
        self.roundable = self.roundable || decimals.any(|decimal| !is_float(&decimal));
    }

    /// Reads the next three words, the coordinates of a vertex in a mesh.
    pub fn read_three<'a>(
        &mut self,
        words: &mut impl Iterator<Item = &'a str>,
    ) -> Result<[Number; 3]> {
        let mut next = |found: usize| {
            let short =
                || Error::input(format!("a vertex needs 3 coordinates, but this one has {found}"));
            self.read(words.next().ok_or_else(short)?)
        };
        Ok([next(0)?, next(1)?, next(2)?])
    }

    /// Reads an integer, a fraction, or a decimal with or without an exponent.
    pub fn read(&mut self, word: &str) -> Result<Number> {
        let written = Written::of(word).ok_or_else(|| not_a_number(word))?;
        if written.whole.len() + written.places.len() + written.denominator.len() > MAX_DIGITS {
            let cause = format!("{} is past the limit of {MAX_DIGITS} digits", quoted(word));
            return Err(Error::limit(cause));
        }
        if !written.denominator.is_empty() {
            return written.fraction(word);
        }
        let exponent = written.exponent(word)?;
        self.roundable = self.roundable || !is_float(&written.decimal(exponent));
        let rounded = match self.numbers {
            Numbers::Exact => return Ok(written.decimal(exponent)),
            Numbers::F64 => nearest::<f64>(word),
            Numbers::F32 => nearest::<f32>(word),
        };
        rounded.ok_or_else(|| {
            let cause = "is too large for the floats of --numbers; try --numbers exact";
            Error::input(format!("{} {cause}", quoted(word)))
        })
    }
}

/// Whether a word has the shape of a number, whatever its size.
pub fn is_number(word: &str) -> bool {
    Written::of(word).is_some()
}

/// Reads how many there are of `what`, such as "vertices".
pub fn parse_count(word: &str, what: &str) -> Result<usize> {
    match parse_natural(word) {
        Some(count) if count <= MAX_COUNT as u64 => Ok(count as usize),
        Some(_) => {
            Err(Error::limit(format!("{} {what} are past the limit of {MAX_COUNT}", quoted(word))))
        }
        None => Err(Error::input(format!("{} is not a count of {what}", quoted(word)))),
    }
}

/// Reads the index, from 0, of one of `count` vertices.
pub fn parse_index(word: &str, count: usize) -> Result<u32> {
    let not_an_index = || Error::input(format!("{} is not the index of a vertex", quoted(word)));
    index_in_range(parse_natural(word).ok_or_else(not_an_index)?, count)
}

pub fn index_in_range(index: u64, count: usize) -> Result<u32> {
    if index < count as u64 {
        return Ok(index as u32);
    }
    let index =
        if index == u64::MAX { "an index".to_owned() } else { format!("the index {index}") };
    Err(Error::input(format!(
        "{index} is out of range: there are {count} vertices, numbered from 0"
    )))
}

/// A whole number from 0 up, also as a float program prints one. It saturates.
pub fn parse_natural(word: &str) -> Option<u64> {
    if let Ok(natural) = word.parse() {
        return Some(natural);
    }
    let number = NumberReader::new(Numbers::Exact).read(word).ok()?.to_rational();
    let is_natural = number >= 0 && *number.denom() == 1 && !word.contains('/');
    is_natural.then(|| number.numer().to_u64().unwrap_or(u64::MAX))
}

/// A number, cut into its runs of digits.
#[derive(Default)]
struct Written<'a> {
    negative: bool,
    whole: &'a str,
    places: &'a str,
    /// With its sign.
    exponent: &'a str,
    denominator: &'a str,
}

impl<'a> Written<'a> {
    fn of(word: &'a str) -> Option<Self> {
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

    fn exponent(&self, word: &str) -> Result<i64> {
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

    fn decimal(&self, exponent: i64) -> Number {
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

    fn fraction(&self, word: &str) -> Result<Number> {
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

/// The float nearest to a decimal, unless that is infinite. The standard library rounds correctly.
fn nearest<Float: std::str::FromStr + Into<f64>>(word: &str) -> Option<Number> {
    let float: Float = word.parse().or_else(|_| word.replace(['d', 'D'], "e").parse()).ok()?;
    Number::from_float(float.into()).ok()
}

/// Whether a number is exactly an `f32`, so that no rounding changes it.
#[inline]
fn is_float(number: &Number) -> bool {
    let Some((numerator, denominator)) = number.small() else {
        let number = number.to_rational();
        return Rational::from_f32(number.to_f32()).is_some_and(|float| float == number);
    };
    // Both parts are below 2^127, which is within the exponents of an `f32`.
    let (numerator, odd) =
        (numerator.unsigned_abs(), (denominator >> denominator.trailing_zeros()) as u128);
    let mantissa = if odd == 1 { numerator } else { numerator / odd };
    numerator == 0
        || mantissa * odd == numerator
            && mantissa >> mantissa.trailing_zeros() < 1 << f32::MANTISSA_DIGITS
}

fn not_a_number(word: &str) -> Error {
    let name = word.trim_start_matches(['-', '+']).get(..3).unwrap_or_default();
    let cause = if name.eq_ignore_ascii_case("nan") || name.eq_ignore_ascii_case("inf") {
        "is not a finite number"
    } else if word.contains(',') && is_number(&word.replace(',', "")) {
        "is not a number: write a decimal point, and no comma in or between numbers"
    } else {
        "is not a number"
    };
    Error::input(format!("{} {cause}", quoted(word)))
}
