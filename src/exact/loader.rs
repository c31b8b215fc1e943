//! Reads stored vectors into any integer type.

use super::vectors::Entries;
use super::{Exact, Vector, Vectors};

/// A view of vectors in which a weight that all of them share reads as 1.
///
/// That scales the whole body, which changes no sign of a determinant, and it keeps the numbers short.
#[derive(Clone, Copy)]
pub struct Loader<'a> {
    pub vectors: &'a Vectors,
    unit_weight: bool,
    bits: u32,
    weight_bits: u32,
}

impl<'a> Loader<'a> {
    pub fn new(vectors: &'a Vectors) -> Self {
        match vectors.entries() {
            Entries::Narrow(entries) => Self::measure(vectors, entries),
            Entries::Wide(entries) => Self::measure(vectors, entries),
            Entries::Big(entries) => Self::measure(vectors, entries),
        }
    }

    fn measure<Z: Exact>(vectors: &'a Vectors, entries: &[Z]) -> Self {
        let mut unit_weight = entries.first().is_some_and(|weight| weight.sign() > 0);
        let mut bits = 0;
        for row in entries.chunks_exact(vectors.width()) {
            unit_weight &= row[0] == entries[0];
            bits = bits.max(Z::max_bits(&row[1..]));
        }
        let scaled = Self { vectors, unit_weight, bits, weight_bits: 1 };
        if unit_weight { scaled } else { scaled.unscaled() }
    }

    /// The view of the vectors as they are stored.
    pub fn unscaled(self) -> Self {
        fn weight_bits<Z: Exact>(entries: &[Z], width: usize) -> u32 {
            entries.iter().step_by(width).map(Z::bits).max().unwrap_or(0)
        }
        let weight_bits = match self.vectors.entries() {
            Entries::Narrow(entries) => weight_bits(entries, self.vectors.width()),
            Entries::Wide(entries) => weight_bits(entries, self.vectors.width()),
            Entries::Big(entries) => weight_bits(entries, self.vectors.width()),
        };
        Self { unit_weight: false, weight_bits, ..self }
    }

    /// Whether every weight reads as 1.
    pub fn has_unit_weight(&self) -> bool {
        self.unit_weight
    }

    /// The most bits in an entry other than a weight.
    pub fn bits(&self) -> u32 {
        self.bits
    }

    /// The most bits in a weight.
    pub fn weight_bits(&self) -> u32 {
        self.weight_bits
    }

    /// The most bits in an entry of one row, as it reads.
    #[inline]
    pub fn row_bits(&self, row: u32) -> u32 {
        let width = self.vectors.width();
        let span = row as usize * width + usize::from(self.unit_weight)..(row as usize + 1) * width;
        match self.vectors.entries() {
            Entries::Narrow(entries) => Exact::max_bits(&entries[span]),
            Entries::Wide(entries) => Exact::max_bits(&entries[span]),
            Entries::Big(entries) => Exact::max_bits(&entries[span]),
        }
    }

    /// Fills `out` with the last entries of a row: all of them, or all but the weight. `Z` must hold them.
    #[inline]
    pub fn load<Z: Exact>(&self, row: u32, out: &mut [Z]) {
        #[inline]
        fn copy<Stored: Exact, Z: Exact>(entries: &[Stored], end: usize, out: &mut [Z]) {
            let entries = &entries[end - out.len()..end];
            out.iter_mut().zip(entries).for_each(|(slot, entry)| *slot = entry.convert());
        }
        let width = self.vectors.width();
        let scaled = self.unit_weight && out.len() == width;
        if scaled {
            out[0] = Z::from_i128(1);
        }
        let (end, out) = ((row as usize + 1) * width, &mut out[usize::from(scaled)..]);
        match self.vectors.entries() {
            Entries::Narrow(entries) => copy(entries, end, out),
            Entries::Wide(entries) => copy(entries, end, out),
            Entries::Big(entries) => copy(entries, end, out),
        }
    }

    /// A whole row, as it reads.
    pub fn row(&self, row: u32) -> Vector {
        let mut out = vec![Exact::zero(); self.vectors.width()];
        self.load(row, &mut out);
        out
    }

    /// The last `N` entries of a row.
    #[inline(always)]
    pub fn array<Z: Exact, const N: usize>(&self, row: u32) -> [Z; N] {
        #[inline(always)]
        fn last<Stored: Exact, Z: Exact, const N: usize>(entries: &[Stored], end: usize) -> [Z; N] {
            let entries = &entries[end - N..end];
            std::array::from_fn(|i| entries[i].convert())
        }
        let end = (row as usize + 1) * self.vectors.width();
        let mut out = match self.vectors.entries() {
            Entries::Narrow(entries) => last(entries, end),
            Entries::Wide(entries) => last(entries, end),
            Entries::Big(entries) => last(entries, end),
        };
        if self.unit_weight && N == self.vectors.width() {
            out[0] = Z::from_i128(1);
        }
        out
    }

    /// Reads rows that are about to be needed, in a loop so short that their cache misses overlap.
    pub fn warm(&self, rows: &[u32]) {
        fn touch<Z: Exact>(entries: &[Z], width: usize, rows: &[u32]) -> i128 {
            let ends = |&row: &u32| [row as usize * width + 1, (row as usize + 1) * width - 1];
            rows.iter().flat_map(ends).fold(0, |all, index| all ^ entries[index].to_i128())
        }
        std::hint::black_box(match self.vectors.entries() {
            Entries::Narrow(entries) => touch(entries, self.vectors.width(), rows),
            Entries::Wide(entries) => touch(entries, self.vectors.width(), rows),
            Entries::Big(_) => 0,
        });
    }
}
