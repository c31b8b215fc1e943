//! The zero sets as a triangulation sees them: one system as generators, in the order of pulling.

use std::cmp::Reverse;

use super::finder::Holders;
use super::sets::transposed_as;
use super::slack::Zeros;
use crate::lists::Lists;

/// Some rows of each system, renumbered.
pub struct View {
    /// The system that acts as generators.
    pub side: usize,
    /// The row of its system that each generator is, and each row.
    pub generators: Vec<u32>,
    pub rows: Vec<u32>,
    /// The generators on each row.
    pub facets: Lists,
}

impl View {
    /// Keeps the order of the generators.
    pub fn new(zeros: &Zeros, side: usize, generators: Vec<u32>, rows: Vec<u32>) -> Self {
        let mut names = vec![u32::MAX; zeros[1 - side].len()];
        rows.iter().zip(0..).for_each(|(&row, name)| names[row as usize] = name);
        let name = |row: u32| Some(names[row as usize]).filter(|&name| name != u32::MAX);
        let holders = generators.iter().map(|&generator| &zeros[side][generator as usize]);
        let facets = transposed_as(holders, rows.len(), name);
        Self { side, generators, rows, facets }
    }

    /// Puts the generators in an order that tends to give few simplices.
    pub fn ordered(zeros: &Zeros, side: usize, kept: &[Vec<u32>; 2]) -> Self {
        let mut generators = kept[side].clone();
        generators.sort_by_key(|&generator| Reverse(zeros[side][generator as usize].len()));
        Self::new(zeros, side, generators, kept[1 - side].clone())
    }

    pub fn holders(&self) -> Holders {
        Holders::new(self.facets.iter(), self.generators.len())
    }
}
