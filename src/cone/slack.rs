//! The signs of all slacks between two systems (SPEC.md, rule `cover`, requirement 1).

use std::ops::Range;
use std::sync::OnceLock;

use rayon::prelude::*;
use rug::Integer;

use super::lanes::{Double, Sum};
use super::sets::transposed;
use super::system::System;
use crate::error::{Error, Result};
use crate::exact::Exact;
use crate::limits::MAX_INCIDENCES;
use crate::lists::Lists;
use crate::settings::Settings;

/// Rows of the longer system that are taken together, one for each bit of a word.
const BLOCK: usize = 64;

/// Slacks between two reports of progress. This also bounds the memory of one round.
const ROUND: usize = 1 << 24;

/// The fewest slacks that are worth a thread.
const TASK: usize = 1 << 14;

/// For each row of each system, the rows of the other with which it has slack zero.
pub type Zeros = [Lists; 2];

/// Finds the zero slacks, unless some slack is forbidden. All such pairs of rows are passed to
/// `violated`, in batches and in a fixed order.
pub fn zeros(
    systems: [&System; 2],
    settings: &Settings,
    violated: &mut dyn FnMut(&[[u32; 2]]),
) -> Result<Option<Zeros>> {
    let flipped = systems[0].len() < systems[1].len();
    let [long, short] = if flipped { [systems[1], systems[0]] } else { systems };
    let table = Table::new(long, short, settings.gmp_only);
    let (blocks, per_block) = (long.len().div_ceil(BLOCK), BLOCK * short.len().max(1));
    let round = (ROUND / per_block).max(16);
    let (mut starts, mut items, mut valid) = (vec![0], Vec::new(), true);
    for first in (0..blocks).step_by(round) {
        if first > 0 {
            (settings.progress)("testing rows", (first * BLOCK) as u64, Some(long.len() as u64));
        }
        let numbers = (first..blocks.min(first + round)).into_par_iter();
        let found: Vec<Block> = numbers
            .with_min_len(TASK.div_ceil(per_block))
            .map(|block| table.block(block))
            .collect();
        let mut pairs: Vec<[u32; 2]> = found.iter().flat_map(Block::violations).collect();
        if !pairs.is_empty() {
            pairs.iter_mut().filter(|_| flipped).for_each(|pair| pair.reverse());
            violated(&pairs);
            valid = false;
        }
        for block in &found {
            if valid && items.len() <= MAX_INCIDENCES {
                starts.extend(block.ends.iter().map(|end| items.len() + end));
                items.extend_from_slice(&block.zeros);
            }
        }
    }
    if !valid {
        return Ok(None);
    }
    if items.len() > MAX_INCIDENCES {
        return Err(Error::limit(format!(
            "every generator satisfies every inequality, but more than {MAX_INCIDENCES} of these \
             pairs are tight, which is too many to prove that nothing is missing"
        )));
    }
    let of_long = Lists::ragged(starts, items);
    let of_short = transposed(of_long.iter(), short.len());
    Ok(Some(if flipped { [of_short, of_long] } else { [of_long, of_short] }))
}

/// The positions of the set bits of a word.
pub fn ones(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (word != 0).then(|| word.trailing_zeros() as usize)?;
        word &= word - 1;
        Some(bit)
    })
}

/// What was found for one block.
struct Block {
    first: usize,
    /// The zero sets of its rows, and where each ends.
    zeros: Vec<u32>,
    ends: Vec<usize>,
    /// Rows of the shorter system, each with the rows of the block that it conflicts with.
    conflicts: Vec<(u32, u64)>,
}

impl Block {
    fn violations(&self) -> impl Iterator<Item = [u32; 2]> {
        let pairs = move |&(row, bits)| ones(bits).map(move |bit| [(self.first + bit) as u32, row]);
        self.conflicts.iter().flat_map(pairs)
    }
}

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

struct Table<'a> {
    long: &'a System<'a>,
    short: &'a System<'a>,
    gmp_only: bool,
    /// The shorter system: the bits of its longest entry, and its rows in each type that is needed.
    bits: u32,
    narrow: OnceLock<Sparse<i64>>,
    wide: OnceLock<Sparse<i128>>,
    big: OnceLock<Sparse<Integer>>,
}

impl<'a> Table<'a> {
    fn new(long: &'a System, short: &'a System, gmp_only: bool) -> Self {
        let bits = (0..short.len()).map(|row| short.bits(row)).max().unwrap_or(0);
        let (narrow, wide, big) = Default::default();
        Self { long, short, gmp_only, bits, narrow, wide, big }
    }

    /// Works in the narrowest type that is exact for this block.
    fn block(&self, number: usize) -> Block {
        let rows = number * BLOCK..self.long.len().min((number + 1) * BLOCK);
        let own_bits = rows.clone().map(|row| self.long.bits(row)).max().unwrap_or(0);
        let (bits, terms) = ([own_bits, self.bits], self.long.width());
        if self.gmp_only || !Double::holds(bits, terms) {
            self.scan::<Integer>(rows, &self.big)
        } else if i64::holds(bits, terms) {
            self.scan::<i64>(rows, &self.narrow)
        } else if i128::holds(bits, terms) {
            self.scan::<i128>(rows, &self.narrow)
        } else {
            self.scan::<Double>(rows, &self.wide)
        }
    }

    fn scan<S: Sum>(&self, rows: Range<usize>, short: &OnceLock<Sparse<S::Factor>>) -> Block {
        let (count, zero) = (rows.len(), S::Factor::zero());
        let mut columns = Vec::with_capacity(count * self.long.width());
        for column in 0..self.long.width() {
            columns.extend(rows.clone().map(|row| self.long.entry::<S::Factor>(row, column)));
        }
        let columns: Vec<Option<&[S::Factor]>> =
            columns.chunks(count).map(|c| c.iter().any(|x| *x != zero).then_some(c)).collect();
        let linear = bits_where(rows.clone().map(|row| self.long.is_linear(row)));
        let (mut sums, mut tight, mut conflicts) = (vec![S::default(); count], vec![], vec![]);
        for (row, entries) in short.get_or_init(|| Sparse::new(self.short)).rows().enumerate() {
            sums.iter_mut().for_each(S::clear);
            for (column, factor) in entries {
                let Some(column) = columns[*column] else { continue };
                sums.iter_mut().zip(column).for_each(|(sum, x)| sum.add_product(factor, x));
            }
            let linear = if self.short.is_linear(row) { u64::MAX } else { linear };
            if linear == 0 && sums.iter().all(|sum| sum.cmp_zero().is_gt()) {
                continue;
            }
            let positive = bits_where(sums.iter().map(|sum| sum.cmp_zero().is_gt()));
            let negative = bits_where(sums.iter().map(|sum| sum.cmp_zero().is_lt()));
            tight.push((row as u32, !(positive | negative) & u64::MAX >> (BLOCK - count)));
            if negative | positive & linear != 0 {
                conflicts.push((row as u32, negative | positive & linear));
            }
        }
        let (zeros, ends) = by_bit(&tight, count);
        Block { first: rows.start, zeros, ends, conflicts }
    }
}

#[inline]
fn bits_where(flags: impl DoubleEndedIterator<Item = bool>) -> u64 {
    flags.rfold(0, |bits, flag| bits << 1 | u64::from(flag))
}

/// For each of `count` bits, the rows whose word has it, and where each of these lists ends.
fn by_bit(words: &[(u32, u64)], count: usize) -> (Vec<u32>, Vec<usize>) {
    let mut next = vec![0; count];
    words.iter().for_each(|&(_, word)| ones(word).for_each(|bit| next[bit] += 1));
    let total = next.iter_mut().fold(0, |start, next| start + std::mem::replace(next, start));
    let mut rows = vec![0; total];
    for &(row, word) in words {
        for bit in ones(word) {
            rows[next[bit]] = row;
            next[bit] += 1;
        }
    }
    (rows, next)
}
