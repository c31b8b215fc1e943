//! Every slack of a block of rows, in the narrowest type that is exact for it.

use std::ops::Range;
use std::slice::ChunksExact;
use std::sync::OnceLock;

use rug::Integer;

use super::Signs;
use super::sums::{Double, Sum, Wide};
use crate::cone::System;
use crate::exact::Exact;

/// Sums that are made side by side, in registers.
const LANES: usize = 4;

/// The nonzero entries of a system, each with its column.
struct Sparse<F> {
    entries: Vec<(usize, F)>,
    starts: Vec<usize>,
}

impl<F: Exact> Sparse<F> {
    fn new(system: &System) -> Self {
        let (mut entries, mut starts) = (Vec::new(), vec![0]);
        for row in 0..system.len() {
            let all = (0..system.width()).map(|column| (column, system.entry::<F>(row, column)));
            entries.extend(all.filter(|(_, entry)| *entry != F::zero()));
            starts.push(entries.len());
        }
        Self { entries, starts }
    }

    fn rows(&self) -> impl Iterator<Item = &[(usize, F)]> {
        self.starts.windows(2).map(|span| &self.entries[span[0]..span[1]])
    }
}

pub struct Table<'a> {
    blocked: &'a System<'a>,
    other: &'a System<'a>,
    gmp_only: bool,
    /// The other system: the bits of its longest entry, and its rows in each type that is needed.
    bits: u32,
    narrow: OnceLock<Sparse<i64>>,
    wide: OnceLock<Sparse<i128>>,
    big: OnceLock<Sparse<Integer>>,
}

impl<'a> Table<'a> {
    pub fn new(blocked: &'a System, other: &'a System, gmp_only: bool) -> Self {
        let bits = (0..other.len()).map(|row| other.bits(row)).max().unwrap_or(0);
        let (narrow, wide, big) = Default::default();
        Self { blocked, other, gmp_only, bits, narrow, wide, big }
    }

    pub fn signs(&self, rows: Range<usize>) -> Vec<Signs> {
        let own_bits = rows.clone().map(|row| self.blocked.bits(row)).max().unwrap_or(0);
        let (bits, terms) = ([own_bits, self.bits], self.blocked.width());
        if self.gmp_only || !Double::holds(bits, terms) {
            self.scan::<Integer>(rows, &self.big)
        } else if i64::holds(bits, terms) {
            self.scan::<i64>(rows, &self.narrow)
        } else if i128::holds(bits, terms) {
            self.scan::<i128>(rows, &self.narrow)
        } else if Wide::holds(bits, terms) {
            self.scan::<Wide>(rows, &self.wide)
        } else {
            self.scan::<Double>(rows, &self.wide)
        }
    }

    fn scan<S: Sum>(&self, rows: Range<usize>, other: &OnceLock<Sparse<S::Factor>>) -> Vec<Signs> {
        let (count, width) = (rows.len(), self.blocked.width());
        // The last row is repeated to fill the last group.
        let group = |first: usize, column: usize| {
            std::array::from_fn(|lane| self.blocked.entry((first + lane).min(rows.end - 1), column))
        };
        let groups: Vec<[S::Factor; LANES]> = (rows.clone().step_by(LANES))
            .flat_map(|first| (0..width).map(move |column| group(first, column)))
            .collect();
        let (all, mut sums) = (u64::MAX >> (64 - count), Default::default());
        let signs = |(entries, row)| {
            let (zero, negative) = signs::<S>(entries, groups.chunks_exact(width), &mut sums);
            (zero | negative != 0).then_some(Signs {
                row,
                zero: zero & all,
                negative: negative & all,
            })
        };
        other.get_or_init(|| Sparse::new(self.other)).rows().zip(0..).filter_map(signs).collect()
    }
}

/// The rows of a block on which a sparse row is zero, and those on which it is negative.
#[inline]
fn signs<S: Sum>(
    entries: &[(usize, S::Factor)],
    groups: ChunksExact<[S::Factor; LANES]>,
    spare: &mut [S; LANES],
) -> (u64, u64) {
    let (mut sums, mut zero, mut negative) = (std::mem::take(spare), 0, 0);
    let nil = S::default();
    for (number, group) in groups.enumerate() {
        sums.iter_mut().for_each(S::clear);
        for (column, factor) in entries {
            sums.iter_mut().zip(&group[*column]).for_each(|(sum, x)| sum.add_product(factor, x));
        }
        if !sums.iter().all(|sum| *sum > nil) {
            for (lane, sum) in sums.iter().enumerate() {
                zero |= u64::from(*sum == nil) << (LANES * number + lane);
                negative |= u64::from(*sum < nil) << (LANES * number + lane);
            }
        }
    }
    *spare = sums;
    (zero, negative)
}
