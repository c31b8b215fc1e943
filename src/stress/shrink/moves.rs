//! Ways to make the numbers of an input smaller.

use std::ops::Range;

use rug::Integer;
use rug::ops::NegAssign;

use crate::claim::RowKind;
use crate::stress::input::Input;

/// Shears are tried between columns at most so far apart, which keeps their number linear.
const SHEAR_REACH: usize = 8;

pub enum Move {
    /// Translates generators so that this row, if it is a point, is at the origin.
    Centre(usize),
    /// Subtracts its least value from a column of points, and divides it by what then divides it.
    Normalise(usize),
    /// Replaces the values in a column by their places in its order.
    Rank(usize),
    Mirror(usize),
    Shear {
        to: usize,
        factor: i64,
        from: usize,
    },
    /// Drops the low bits of some entries.
    Shift {
        rows: Range<usize>,
        columns: Range<usize>,
        bits: u32,
    },
    /// Halves each entry's nearest multiple of a large power of two, and keeps the remainder. So a
    /// point that is one unit off stays one unit off while the scale falls.
    Contract,
    /// Moves one entry one step towards zero.
    Step {
        row: usize,
        column: usize,
    },
}

/// Those that keep the shape come first, and those that change single entries last.
pub fn all(input: &Input) -> impl Iterator<Item = Move> + use<> {
    let (count, width) = (input.rows.len(), input.dimension + 1);
    // The first entry of a generator says what it is.
    let first = usize::from(input.kind == RowKind::Generators);
    let longest = input.magnitude().significant_bits();
    let shifts = move |rows: Range<usize>, columns: Range<usize>| {
        let amounts = [longest, 16, 4, 1].into_iter();
        amounts.map(move |bits| Move::Shift { rows: rows.clone(), columns: columns.clone(), bits })
    };
    let shears = (1..width).flat_map(move |to| {
        let near = to.saturating_sub(SHEAR_REACH).max(1)..width.min(to + SHEAR_REACH + 1);
        near.filter(move |&from| from != to)
            .flat_map(move |from| [1, -1].map(|factor| Move::Shear { to, factor, from }))
    });
    let entries = (0..count).flat_map(move |row| (first..width).map(move |column| (row, column)));
    let entries = entries.filter(|&(row, column)| input.rows[row].entries[column] != 0);
    let entries = Vec::from_iter(entries).into_iter();
    (1..width)
        .map(Move::Normalise)
        .chain((0..count).map(Move::Centre))
        .chain(shears)
        .chain((1..width).flat_map(|column| [Move::Mirror(column), Move::Rank(column)]))
        .chain(shifts(0..count, first..width))
        .chain([Move::Contract])
        .chain((first..width).flat_map(move |column| shifts(0..count, column..column + 1)))
        .chain((0..count).flat_map(move |row| shifts(row..row + 1, first..width)))
        .chain(entries.flat_map(move |(row, column)| {
            shifts(row..row + 1, column..column + 1).chain([Move::Step { row, column }])
        }))
}

impl Move {
    pub fn apply(&self, input: &Input) -> Input {
        let mut moved = input.clone();
        match *self {
            Self::Centre(row) => {
                for (column, offset) in input.rows[row].entries.iter().enumerate().skip(1) {
                    translate(&mut moved, column, offset);
                }
            }
            Self::Normalise(column) => {
                let least = entries(&mut moved, column).min().cloned().unwrap_or_default();
                translate(&mut moved, column, &least);
                let divisor = entries(&mut moved, column).fold(Integer::new(), |all, x| all.gcd(x));
                if divisor > 1 {
                    entries(&mut moved, column).for_each(|x| x.div_exact_mut(&divisor));
                }
            }
            Self::Rank(column) => {
                let mut values: Vec<_> =
                    input.rows.iter().map(|row| &row.entries[column]).collect();
                values.sort();
                values.dedup();
                for x in entries(&mut moved, column) {
                    *x = values.partition_point(|value| **value < *x).into();
                }
            }
            Self::Mirror(column) => entries(&mut moved, column).for_each(NegAssign::neg_assign),
            Self::Shear { to, factor, from } => moved.add_coordinate(to, factor, from),
            Self::Shift { ref rows, ref columns, bits } => {
                let divisor = Integer::from(1) << bits;
                for row in &mut moved.rows[rows.clone()] {
                    row.entries[columns.clone()].iter_mut().for_each(|x| *x /= &divisor);
                }
            }
            Self::Contract => {
                let unit = Integer::from(1) << (input.magnitude().significant_bits() / 2).max(2);
                for x in moved.rows.iter_mut().flat_map(|row| &mut row.entries) {
                    let (multiple, _) = x.clone().div_rem_round(unit.clone());
                    *x -= multiple * &unit / 2;
                }
            }
            Self::Step { row, column } => {
                let x = &mut moved.rows[row].entries[column];
                *x -= x.cmp0() as i32;
            }
        }
        moved
    }
}

fn entries(input: &mut Input, column: usize) -> impl Iterator<Item = &mut Integer> {
    input.rows.iter_mut().map(move |row| &mut row.entries[column])
}

/// Rays, lines and inequalities stay as they are.
fn translate(input: &mut Input, column: usize, offset: &Integer) {
    if input.kind == RowKind::Generators {
        let points = input.rows.iter_mut().filter(|row| row.entries[0] != 0);
        points.for_each(|point| point.entries[column] -= offset);
    }
}
