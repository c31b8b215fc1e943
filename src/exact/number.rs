//! One rational number, as a file or a caller gives it.

use std::hash::{Hash, Hasher};

use rug::{Integer, Rational};

use crate::error::{Error, Result};

/// A rational number, which allocates only if it is long.
#[derive(Clone, Debug)]
pub enum Number {
    /// The denominator is positive, the numerator can be negated, and the two may share a factor.
    Small { numerator: i128, denominator: i128 },
    /// A number whose lowest terms do not fit `Small`.
    Big(Box<Rational>),
}

impl Number {
    pub const ZERO: Self = Self::Small { numerator: 0, denominator: 1 };
    pub const ONE: Self = Self::Small { numerator: 1, denominator: 1 };

    /// The number that a double or a widened float is.
    pub fn from_float(float: f64) -> Result<Self> {
        if !float.is_finite() {
            return Err(Error::input(format!(
                "a coordinate is {float}, which is not a finite number"
            )));
        }
        if float == 0.0 {
            return Ok(Self::ZERO);
        }
        let bits = float.to_bits();
        let mantissa = bits & ((1 << 52) - 1) | 1 << 52;
        let zeros = mantissa.trailing_zeros();
        let odd = i128::from(mantissa >> zeros) * if float < 0.0 { -1 } else { 1 };
        // Subnormal numbers, whose mantissa is not this one, have exponents far below these ranges.
        Ok(match (bits >> 52 & 0x7ff) as i32 - 1075 + zeros as i32 {
            exponent @ 0..=74 => Self::Small { numerator: odd << exponent, denominator: 1 },
            exponent @ -126..0 => Self::Small { numerator: odd, denominator: 1 << -exponent },
            _ => Rational::from_f64(float).expect("it is finite").into(),
        })
    }

    pub fn to_rational(&self) -> Rational {
        match self {
            Self::Small { numerator, denominator } => Rational::from((*numerator, *denominator)),
            Self::Big(number) => (**number).clone(),
        }
    }

    pub fn sign(&self) -> std::cmp::Ordering {
        match self {
            Self::Small { numerator, .. } => numerator.cmp(&0),
            Self::Big(number) => number.cmp0(),
        }
    }

    pub fn is_zero(&self) -> bool {
        self.sign().is_eq()
    }

    /// The numerator and the denominator, if they are machine integers.
    #[inline]
    pub fn small(&self) -> Option<(i128, i128)> {
        match *self {
            Self::Small { numerator, denominator } => Some((numerator, denominator)),
            Self::Big(_) => None,
        }
    }
}

impl From<i64> for Number {
    fn from(integer: i64) -> Self {
        Self::Small { numerator: integer.into(), denominator: 1 }
    }
}

impl From<Rational> for Number {
    fn from(number: Rational) -> Self {
        let small = |x: &Integer| x.to_i128().filter(|&x| x != i128::MIN);
        match (small(number.numer()), small(number.denom())) {
            (Some(numerator), Some(denominator)) => Self::Small { numerator, denominator },
            _ => Self::Big(Box::new(number)),
        }
    }
}

impl std::ops::Neg for Number {
    type Output = Self;

    fn neg(self) -> Self {
        match self {
            Self::Small { numerator, denominator } => {
                Self::Small { numerator: -numerator, denominator }
            }
            Self::Big(number) => Self::Big(Box::new(-*number)),
        }
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        match (self.small(), other.small()) {
            (Some((a, b)), Some((c, d))) if b == d => a == c,
            _ => self.to_rational() == other.to_rational(),
        }
    }
}

impl Eq for Number {}

impl Hash for Number {
    /// Hashes the power of two in a number, and the rest of it modulo 2^64. That needs no gcd.
    fn hash<H: Hasher>(&self, state: &mut H) {
        match self {
            Self::Small { numerator: 0, .. } => state.write_u64(0),
            Self::Small { numerator, denominator } => {
                let (above, below) = (numerator.trailing_zeros(), denominator.trailing_zeros());
                let odd = (denominator >> below) as u64;
                // An odd number is its own inverse to 3 bits, and each Newton step doubles them.
                let step = |x: u64, _| x.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(x)));
                state.write_u64(((numerator >> above) as u64).wrapping_mul((0..5).fold(odd, step)));
                state.write_u32(above.wrapping_sub(below));
            }
            Self::Big(number) => number.hash(state),
        }
    }
}

pub fn gcd(a: i128, b: i128) -> i128 {
    let (mut a, mut b) = (a.abs(), b.abs());
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}
