//! Sets of generators of a small cell, as a few words.

use std::ops::{BitAnd, BitOr, Sub};

use crate::cone::slack::ones;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mask<const WORDS: usize>([u64; WORDS]);

impl<const WORDS: usize> Mask<WORDS> {
    pub const EMPTY: Self = Self([0; WORDS]);

    pub fn of(elements: impl IntoIterator<Item = u32>) -> Self {
        let mut words = [0; WORDS];
        elements.into_iter().for_each(|x| words[x as usize / 64] |= 1 << (x % 64));
        Self(words)
    }

    #[inline]
    pub fn len(self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    #[inline]
    pub fn is_within(self, other: Self) -> bool {
        self - other == Self::EMPTY
    }

    /// The set of the least element alone.
    #[inline]
    pub fn first(self) -> Self {
        Self::of(self.elements().next())
    }

    #[inline]
    pub fn elements(self) -> impl Iterator<Item = u32> {
        (0..WORDS).flat_map(move |at| ones(self.0[at]).map(move |bit| (64 * at + bit) as u32))
    }
}

impl<const WORDS: usize> BitAnd for Mask<WORDS> {
    type Output = Self;
    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self(std::array::from_fn(|at| self.0[at] & other.0[at]))
    }
}

impl<const WORDS: usize> BitOr for Mask<WORDS> {
    type Output = Self;
    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(std::array::from_fn(|at| self.0[at] | other.0[at]))
    }
}

impl<const WORDS: usize> Sub for Mask<WORDS> {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        Self(std::array::from_fn(|at| self.0[at] & !other.0[at]))
    }
}
