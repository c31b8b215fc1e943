//! The integer types in which slacks are summed, and the bounds under which each is exact.

use rug::{Assign, Integer};

use crate::exact::integer::{Exact, sum_bits};

/// A sum of products. With `t` terms of factors below `2^a` and `2^b`, every partial sum is below
/// `2^(a + b + ceil(log2 t))`, so it is exact if that exponent is at most `SUM_BITS`.
pub trait Sum: Default + Ord {
    type Factor: Exact;
    const SUM_BITS: u32;
    fn clear(&mut self) {
        *self = Self::default();
    }
    fn add_product(&mut self, a: &Self::Factor, b: &Self::Factor);

    /// Whether this type is exact for `terms` products of factors with so many bits.
    fn holds(bits: [u32; 2], terms: usize) -> bool {
        let carries = sum_bits(terms);
        let total = u64::from(bits[0]) + u64::from(bits[1]) + u64::from(carries);
        bits[0].max(bits[1]) <= <Self::Factor as Exact>::BITS && total <= u64::from(Self::SUM_BITS)
    }
}

impl Sum for i64 {
    type Factor = i64;
    const SUM_BITS: u32 = 63;
    #[inline]
    fn add_product(&mut self, a: &i64, b: &i64) {
        *self += a * b;
    }
}

impl Sum for i128 {
    type Factor = i64;
    const SUM_BITS: u32 = 127;
    #[inline]
    fn add_product(&mut self, a: &i64, b: &i64) {
        *self += i128::from(*a) * i128::from(*b);
    }
}

/// For a long factor against a short one, as a facet against a point.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Wide(i128);

impl Sum for Wide {
    type Factor = i128;
    const SUM_BITS: u32 = 127;
    #[inline]
    fn add_product(&mut self, a: &i128, b: &i128) {
        self.0 += a * b;
    }
}

/// `high * 2^128 + low`. It takes four machine products where a general 256-bit type takes ten.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Double {
    high: i128,
    low: u128,
}

impl Sum for Double {
    type Factor = i128;
    const SUM_BITS: u32 = 255;
    #[inline]
    fn add_product(&mut self, a: &i128, b: &i128) {
        // Each factor is a signed upper half and an unsigned lower one, so no product overflows.
        let halves = |x: &i128| (x >> 64, i128::from(*x as u64));
        let ((a1, a0), (b1, b0)) = (halves(a), halves(b));
        let lowest = a0 as u128 * b0 as u128;
        let first = a1 * b0 + (lowest >> 64) as i128;
        let second = a0 * b1 + i128::from(first as u64);
        let (low, carry) =
            self.low.overflowing_add((second as u128) << 64 | u128::from(lowest as u64));
        self.low = low;
        self.high += a1 * b1 + (first >> 64) + (second >> 64) + i128::from(carry);
    }
}

impl Sum for Integer {
    type Factor = Integer;
    const SUM_BITS: u32 = u32::MAX;
    fn clear(&mut self) {
        self.assign(0);
    }
    #[inline]
    fn add_product(&mut self, a: &Integer, b: &Integer) {
        if a.cmp0().is_ne() && b.cmp0().is_ne() {
            *self += a * b;
        }
    }
}
