//! One interface to the integer types, from 64 bits up to GMP.
//!
//! The machine types wrap. Whoever uses one first proves, from the lengths of the operands, that
//! the result has at most [`Exact::BITS`] bits.

use bnum::BInt;
use rug::{Integer, integer::Order};

pub type I256 = BInt<4>;
pub type I512 = BInt<8>;

pub trait Exact: Clone + Ord + Send + Sync + 'static {
    /// The type holds every integer whose magnitude has at most this many bits.
    const BITS: u32;

    fn from_i128(value: i128) -> Self;
    fn from_big(value: &Integer) -> Self;
    fn to_i128(&self) -> i128;
    fn to_big(&self) -> Integer;

    /// The number of bits in the magnitude.
    fn bits(&self) -> u32;
    fn sign(&self) -> i32;

    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;

    /// The floor of `self / 2^shift`, which must fit 64 bits.
    fn shifted(&self, shift: u32) -> i64;

    /// Prepares division by a nonzero number.
    fn divisor(&self) -> Divisor<Self>;

    /// The exact quotient. `self` may have wrapped, as long as the quotient has at most
    /// `BITS - divisor.twos` bits: it is found modulo a power of two, by the divisor's inverse.
    fn divided(self, divisor: &Divisor<Self>) -> Self;

    #[inline]
    fn zero() -> Self {
        Self::from_i128(0)
    }

    /// The most bits in any of the values.
    #[inline]
    fn max_bits(values: &[Self]) -> u32 {
        values.iter().map(Self::bits).max().unwrap_or(0)
    }

    /// The same value in another type, which must hold it.
    #[inline]
    fn convert<Z: Exact>(&self) -> Z {
        if Self::BITS <= i128::BITS || self.bits() < i128::BITS {
            Z::from_i128(self.to_i128())
        } else {
            Z::from_big(&self.to_big())
        }
    }
}

#[derive(Clone)]
pub struct Divisor<Z> {
    /// The inverse of the odd part for a machine type, and the divisor itself for GMP.
    factor: Z,
    twos: u32,
    bits: u32,
}

impl<Z: Exact> Divisor<Z> {
    /// Whether `(a·b − c·d) / self` can be found, if each product has at most `product_bits` bits.
    ///
    /// The difference has one bit more, and the divisor is at least `2^(bits − 1)`.
    #[inline]
    pub fn admits(&self, product_bits: u32) -> bool {
        (product_bits + 2).saturating_sub(self.bits) + self.twos <= Z::BITS
    }
}

/// The methods that read the same for every machine type.
macro_rules! wrapping_methods {
    () => {
        #[inline]
        fn sign(&self) -> i32 {
            i32::from(self.is_positive()) - i32::from(self.is_negative())
        }

        #[inline]
        fn plus(&self, other: &Self) -> Self {
            self.wrapping_add(*other)
        }

        #[inline]
        fn minus(&self, other: &Self) -> Self {
            self.wrapping_sub(*other)
        }

        #[inline]
        fn times(&self, other: &Self) -> Self {
            self.wrapping_mul(*other)
        }

        #[inline]
        fn shifted(&self, shift: u32) -> i64 {
            Exact::to_i128(&(*self >> shift.min(<Self as Exact>::BITS))) as i64
        }

        fn divisor(&self) -> Divisor<Self> {
            let twos = self.trailing_zeros();
            let odd = *self >> twos;
            let mut factor =
                <Self as Exact>::from_i128(inverse_of_odd(Exact::to_i128(&odd) as i64).into());
            let mut right_bits = 64;
            while right_bits <= <Self as Exact>::BITS {
                factor = factor.times(&<Self as Exact>::from_i128(2).minus(&odd.times(&factor)));
                right_bits *= 2;
            }
            Divisor { factor, twos, bits: Exact::bits(self) }
        }

        #[inline]
        fn divided(self, divisor: &Divisor<Self>) -> Self {
            self.wrapping_mul(divisor.factor) >> divisor.twos
        }
    };
}

/// The inverse modulo 2^64, by Newton's method: the start is right in 5 bits, and each step doubles that.
#[inline]
fn inverse_of_odd(odd: i64) -> i64 {
    let start = odd.wrapping_mul(3) ^ 2;
    (0..4).fold(start, |inverse, _| {
        inverse.wrapping_mul(2i64.wrapping_sub(odd.wrapping_mul(inverse)))
    })
}

macro_rules! native_integer {
    ($type:ty) => {
        impl Exact for $type {
            const BITS: u32 = <$type>::BITS - 1;

            #[inline]
            fn from_i128(value: i128) -> Self {
                value as Self
            }

            fn from_big(value: &Integer) -> Self {
                value.to_i128_wrapping() as Self
            }

            #[inline]
            fn to_i128(&self) -> i128 {
                *self as i128
            }

            fn to_big(&self) -> Integer {
                Integer::from(*self)
            }

            #[inline]
            fn bits(&self) -> u32 {
                <$type>::BITS - self.unsigned_abs().leading_zeros()
            }

            #[inline]
            fn max_bits(values: &[Self]) -> u32 {
                <$type>::BITS
                    - values.iter().fold(0, |all, x| all | x.unsigned_abs()).leading_zeros()
            }

            wrapping_methods!();
        }
    };
}

native_integer!(i64);
native_integer!(i128);

impl<const LIMBS: usize> Exact for BInt<LIMBS> {
    const BITS: u32 = 64 * LIMBS as u32 - 1;

    #[inline]
    fn from_i128(value: i128) -> Self {
        let mut limbs = [(value >> 127) as u64; LIMBS];
        (limbs[0], limbs[1]) = (value as u64, (value >> 64) as u64);
        Self::from_bits(limbs.into())
    }

    fn from_big(value: &Integer) -> Self {
        let mut limbs = [0u64; LIMBS];
        value.write_digits(&mut limbs, Order::Lsf);
        let magnitude = Self::from_bits(limbs.into());
        if *value < 0 { magnitude.wrapping_neg() } else { magnitude }
    }

    #[inline]
    fn to_i128(&self) -> i128 {
        let limbs = *self.to_bits().digits();
        i128::from(limbs[0]) | i128::from(limbs[1]) << 64
    }

    fn to_big(&self) -> Integer {
        Integer::from_digits(self.unsigned_abs().digits(), Order::Lsf) * self.sign()
    }

    #[inline]
    fn bits(&self) -> u32 {
        self.unsigned_abs().bits()
    }

    wrapping_methods!();
}

impl Exact for Integer {
    const BITS: u32 = u32::MAX;

    fn from_i128(value: i128) -> Self {
        i64::try_from(value).map_or_else(|_| value.into(), Self::from)
    }

    fn from_big(value: &Integer) -> Self {
        value.clone()
    }

    fn to_i128(&self) -> i128 {
        self.to_i128_wrapping()
    }

    fn to_big(&self) -> Integer {
        self.clone()
    }

    fn bits(&self) -> u32 {
        self.significant_bits()
    }

    fn sign(&self) -> i32 {
        self.cmp0() as i32
    }

    fn plus(&self, other: &Self) -> Self {
        (self + other).into()
    }

    fn minus(&self, other: &Self) -> Self {
        (self - other).into()
    }

    fn times(&self, other: &Self) -> Self {
        (self * other).into()
    }

    fn shifted(&self, shift: u32) -> i64 {
        Self::from(self >> shift).to_i64_wrapping()
    }

    fn divisor(&self) -> Divisor<Self> {
        Divisor { factor: self.clone(), twos: 0, bits: self.significant_bits() }
    }

    fn divided(self, divisor: &Divisor<Self>) -> Self {
        self.div_exact(&divisor.factor)
    }

    fn zero() -> Self {
        Self::new()
    }
}

/// Evaluates `$body` with `$z` as the narrowest type that holds `$bits` bits, or as GMP if `$gmp_only`.
macro_rules! with_width {
    ($bits:expr, $gmp_only:expr, $z:ident => $body:expr) => {
        with_width!(@try if $gmp_only { u32::MAX } else { $bits }, $z, $body,
            i64, i128, $crate::exact::integer::I256, $crate::exact::integer::I512)
    };
    (@try $bits:expr, $z:ident, $body:expr, $($type:ty),*) => {
        match $bits {
            $(bits if bits <= <$type as $crate::exact::Exact>::BITS => {
                type $z = $type;
                $body
            })*
            _ => {
                type $z = rug::Integer;
                $body
            }
        }
    };
}
pub(crate) use with_width;

/// The bits that a sum of `count` terms may have beyond those of its longest term.
#[inline]
pub fn sum_bits(count: usize) -> u32 {
    count.next_power_of_two().trailing_zeros()
}

#[inline]
pub fn dot<Z: Exact>(a: &[Z], b: &[Z]) -> Z {
    a.iter().zip(b).fold(Z::zero(), |sum, (x, y)| sum.plus(&x.times(y)))
}

/// `a·b − c·d`.
#[inline]
pub fn det2<Z: Exact>(a: &Z, b: &Z, c: &Z, d: &Z) -> Z {
    a.times(b).minus(&c.times(d))
}

#[inline]
pub fn cross<Z: Exact>([a, b, c]: &[Z; 3], [x, y, z]: &[Z; 3]) -> [Z; 3] {
    [det2(b, z, c, y), det2(c, x, a, z), det2(a, y, b, x)]
}

/// It has at most `3b + 3` bits for entries of `b` bits, being a sum of six products.
#[inline]
pub fn det3<Z: Exact>(a: &[Z; 3], b: &[Z; 3], c: &[Z; 3]) -> Z {
    dot(&cross(a, b), c)
}
