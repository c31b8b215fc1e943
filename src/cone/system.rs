//! One description of a cone: its generators, or its inequalities.

use std::sync::OnceLock;

use rayon::prelude::*;
use rug::Integer;

use super::sets::BATCH;
use crate::exact::linear::{Kernel, Vector, dot, unit};
use crate::exact::lp::{self, Membership};
use crate::exact::vectors::Entries;
use crate::exact::{Exact, Vectors};

/// Listed rows, and perhaps the implied row `(1, 0, …, 0)` after them.
pub struct System<'a> {
    listed: &'a Vectors,
    /// Rows past its end are not linear.
    linear: &'a [bool],
    implied: bool,
    /// A proof seldom needs these.
    rows: OnceLock<Vec<Vector>>,
    scaled: Option<&'a [Vector]>,
}

impl<'a> System<'a> {
    pub fn new(listed: &'a Vectors, linear: &'a [bool], implied: bool) -> Self {
        Self { listed, linear, implied, rows: OnceLock::new(), scaled: None }
    }

    /// The same, but for terms whose weights must refer to exactly these multiples of the rows.
    pub fn scaled_as(self, rows: &'a [Vector]) -> Self {
        Self { scaled: Some(rows), ..self }
    }

    /// The number of rows before the implied one.
    pub fn listed(&self) -> u32 {
        self.listed.len() as u32
    }

    pub fn len(&self) -> usize {
        self.listed.len() + usize::from(self.implied)
    }

    pub fn width(&self) -> usize {
        self.listed.width()
    }

    pub fn is_linear(&self, row: usize) -> bool {
        self.linear.get(row) == Some(&true)
    }

    /// An entry as it is stored, in a type that must hold it.
    #[inline]
    pub fn entry<Z: Exact>(&self, row: usize, column: usize) -> Z {
        let at = row * self.width() + column;
        let listed = match self.listed.entries() {
            Entries::Narrow(entries) => entries.get(at).map(Exact::convert),
            Entries::Wide(entries) => entries.get(at).map(Exact::convert),
            Entries::Big(entries) => entries.get(at).map(Z::from_big),
        };
        listed.unwrap_or_else(|| Z::from_i128((column == 0).into()))
    }

    /// The bits of the longest stored entry of a row.
    pub fn bits(&self, row: usize) -> u32 {
        let span = row * self.width()..(row + 1) * self.width();
        let listed = match self.listed.entries() {
            Entries::Narrow(entries) => entries.get(span).map(Exact::max_bits),
            Entries::Wide(entries) => entries.get(span).map(Exact::max_bits),
            Entries::Big(entries) => entries.get(span).map(Exact::max_bits),
        };
        listed.unwrap_or(1)
    }

    /// A row in primitive form.
    pub fn row(&self, row: usize) -> Vector {
        match self.scaled {
            Some(rows) => rows[row].clone(),
            None if row < self.listed.len() => self.listed.row(row),
            None => unit(self.width(), 0),
        }
    }

    /// All rows in primitive form. The first call must not come from a parallel loop, in which a
    /// thread could come to wait for itself.
    pub fn rows(&self) -> &[Vector] {
        let rows = || (0..self.len()).into_par_iter().with_min_len(BATCH).map(|row| self.row(row));
        self.rows.get_or_init(|| rows().collect())
    }

    /// The product of each row with a vector.
    pub fn slacks(&self, vector: &[Integer]) -> Vec<Integer> {
        self.rows().par_iter().with_min_len(BATCH).map(|row| dot(row, vector)).collect()
    }

    pub fn membership(&self, target: &[Integer]) -> Membership {
        lp::membership(self.rows(), self.linear, target)
    }

    /// Membership in the cone of some rows, in increasing order, with terms over the whole system.
    pub fn membership_among(&self, among: &[u32], target: &[Integer]) -> Membership {
        let all = self.rows();
        let rows: Vec<&Vector> = among.iter().map(|&row| &all[row as usize]).collect();
        let linear: Vec<bool> = among.iter().map(|&row| self.is_linear(row as usize)).collect();
        let mut answer = lp::membership(&rows, &linear, target);
        if let Membership::Inside { terms, .. } = &mut answer {
            terms.iter_mut().for_each(|term| term.0 = among[term.0 as usize]);
        }
        answer
    }

    /// The kernel of some rows, whose rank is known to be at most `most`.
    pub fn kernel_of(&self, rows: &[u32], most: usize) -> Kernel {
        // Neighbours in a file tend to lie in one face, so take long strides. This prime is above
        // any count, so they reach each row once.
        const STRIDE: u64 = 2_654_435_761;
        let mut kernel = Kernel::whole(self.width());
        for step in 0..rows.len() as u64 {
            if kernel.rank() == most {
                break;
            }
            kernel.add(&self.row(rows[(step * STRIDE % rows.len() as u64) as usize] as usize));
        }
        kernel
    }

    pub fn linear_rows(&self) -> Vec<u32> {
        (0..self.listed()).filter(|&row| self.is_linear(row as usize)).collect()
    }

    pub fn indices(&self) -> Vec<u32> {
        (0..self.len() as u32).collect()
    }
}
