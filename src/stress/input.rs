//! What a hull program is given.

use rug::Integer;

use super::random::Random;
use crate::claim::{RowKind, Rows};
use crate::exact::linear::Kernel;
use crate::exact::{Vector, Vectors};

/// A double holds every integer up to this one, which has 16 digits: as many as qhull prints.
const LARGEST_FAIR_COORDINATE: u64 = 1 << 53;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Row {
    /// In cdd's column order. A generator starts with 1 or 0.
    pub entries: Vector,
    /// A line or an equation.
    pub linear: bool,
}

impl Row {
    pub fn new<Z: Into<Integer>>(first: i64, rest: impl IntoIterator<Item = Z>) -> Self {
        let entries = [first.into()].into_iter().chain(rest.into_iter().map(Z::into)).collect();
        Self { entries, linear: false }
    }
}

#[derive(Clone, Debug)]
pub struct Input {
    pub kind: RowKind,
    pub dimension: usize,
    pub rows: Vec<Row>,
}

impl Input {
    pub fn points<Z: Into<Integer>>(dimension: usize, points: Vec<Vec<Z>>) -> Self {
        let rows = points.into_iter().map(|point| Row::new(1, point)).collect();
        Self { kind: RowKind::Generators, dimension, rows }
    }

    pub fn to_rows(&self) -> Rows {
        let vectors = self.rows.iter().map(|row| row.entries.clone());
        Rows {
            kind: self.kind,
            vectors: Vectors::from_rows(self.dimension + 1, vectors),
            linear: self.rows.iter().map(|row| row.linear).collect(),
        }
    }

    pub fn is_point_set(&self) -> bool {
        self.kind == RowKind::Generators && self.rows.iter().all(|row| row.entries[0] == 1)
    }

    /// The rank of the rows. Points of full dimension have one more than the dimension.
    pub fn rank(&self) -> usize {
        Kernel::of(self.dimension + 1, self.rows.iter().map(|row| &row.entries)).rank()
    }

    /// The largest absolute value of an entry.
    pub fn magnitude(&self) -> Integer {
        let entries = self.rows.iter().flat_map(|row| &row.entries);
        entries.max_by(|a, b| a.cmp_abs(b)).map_or_else(Integer::new, |x| x.clone().abs())
    }

    pub fn fits_doubles(&self) -> bool {
        self.magnitude() <= LARGEST_FAIR_COORDINATE
    }

    /// Moves the set by the map that adds `factor` times coordinate `from` to coordinate `to`.
    /// Both are columns, so they count from 1.
    pub fn add_coordinate(&mut self, to: usize, factor: i64, from: usize) {
        let (to, factor, from) = match self.kind {
            RowKind::Generators => (to, factor, from),
            RowKind::Inequalities => (from, -factor, to),
        };
        for row in &mut self.rows {
            let step = Integer::from(&row.entries[from] * factor);
            row.entries[to] += step;
        }
    }

    /// Applies an integer map of determinant 1, which keeps every incidence and tilts the facets.
    /// In this order no step feeds the next, so coordinates grow at most fourfold.
    pub fn shear(&mut self, random: &mut Random) {
        for column in 1..self.dimension {
            self.add_coordinate(column, random.sign(), column + 1);
        }
        for column in (1..self.dimension).rev() {
            self.add_coordinate(column + 1, random.sign(), column);
        }
    }
}
