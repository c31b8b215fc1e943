//! The zero sets as a triangulation sees them: one system as generators, in the order of pulling.

use std::cmp::Reverse;

use super::finder::Holders;
use super::sets::{gathered, picked, sorted};
use super::slack::Zeros;
use crate::lists::Lists;

/// Some rows of each system, renumbered.
pub struct View {
    /// The system that acts as generators.
    pub side: usize,
    /// The row of its system that each generator is, and each row.
    pub generators: Vec<u32>,
    pub rows: Vec<u32>,
    /// The generators on each row, in lexicographic order.
    pub facets: Lists,
}

impl View {
    /// Keeps the order of the generators.
    pub fn new(zeros: &Zeros, side: usize, generators: Vec<u32>, rows: Vec<u32>) -> Self {
        let mut names = vec![None; zeros[side].len()];
        generators.iter().zip(0..).for_each(|(&old, name)| names[old as usize] = Some(name));
        let facets = gathered(&rows, |row, set| {
            set.extend(zeros[1 - side][row as usize].iter().filter_map(|&x| names[x as usize]));
            set.sort_unstable();
        });
        // In this order the rows on a few generators are close together.
        let order = sorted(&facets, &Vec::from_iter(0..rows.len() as u32), generators.len());
        let facets = gathered(&order, |row, set| set.extend_from_slice(&facets[row as usize]));
        Self { side, generators, rows: picked(&rows, &order), facets }
    }

    /// The facets through an apex cost nothing, so generators on many large facets come first.
    pub fn ordered(zeros: &Zeros, side: usize, kept: &[Vec<u32>; 2]) -> Self {
        let mut generators = kept[side].clone();
        let (rows, size) = (&kept[1 - side], |row: u32| zeros[1 - side][row as usize].len());
        let least = rows.iter().map(|&row| size(row)).min().unwrap_or(0);
        let mut weights = vec![0; zeros[1 - side].len()];
        rows.iter().for_each(|&row| weights[row as usize] = (size(row) - least + 1) as u64);
        let saving = |generator: u32| -> u64 {
            zeros[side][generator as usize].iter().map(|&row| weights[row as usize]).sum()
        };
        generators.sort_by_cached_key(|&generator| Reverse(saving(generator)));
        Self::new(zeros, side, generators, kept[1 - side].clone())
    }

    pub fn holders(&self) -> Holders {
        Holders::new(self.facets.iter(), self.generators.len())
    }
}
