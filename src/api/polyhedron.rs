//! One side of a claim about rows.

use super::input::{Coordinate, Row, Table};
use crate::claim::{RowKind, Rows};
use crate::error::{Error, Result};

/// A polyhedron in R^n by its generators or its inequalities, for [`Claim::same_set`](super::Claim::same_set).
///
/// Each row has n + 1 entries, in cdd's column order.
#[derive(Clone, Debug)]
pub struct Polyhedron {
    pub(super) rows: Rows,
}

impl Polyhedron {
    /// A row is a point `[1, x…]` or a ray `[0, x…]`, and `lines` lists the rays that go both ways.
    /// Rays without a point start at the origin, and no rows at all are the empty set.
    pub fn generators<T: Coordinate>(
        dimension: usize,
        rows: impl IntoIterator<Item = impl AsRef<[T]>>,
        lines: impl IntoIterator<Item = usize>,
    ) -> Result<Self> {
        let rows = read(RowKind::Generators, dimension, rows, lines)?;
        for (row, &is_line) in rows.linear.iter().enumerate() {
            let weight = rows.vectors.stored_row(row).swap_remove(0);
            if weight < 0 || (is_line && weight != 0) {
                return Err(Error::input(format!(
                    "row {row} is no point, ray or line, since it starts with {weight}"
                )));
            }
        }
        Ok(Self { rows })
    }

    /// A row `[b, a…]` says `b + a·x ≥ 0`, and `equations` lists those that say `= 0`.
    pub fn inequalities<T: Coordinate>(
        dimension: usize,
        rows: impl IntoIterator<Item = impl AsRef<[T]>>,
        equations: impl IntoIterator<Item = usize>,
    ) -> Result<Self> {
        Ok(Self { rows: read(RowKind::Inequalities, dimension, rows, equations)? })
    }
}

fn read<T: Coordinate>(
    kind: RowKind,
    dimension: usize,
    rows: impl IntoIterator<Item = impl AsRef<[T]>>,
    marked: impl IntoIterator<Item = usize>,
) -> Result<Rows> {
    let vectors = Table::of_dimension(dimension)?.with("row", Row::Whole, rows)?.finish()?;
    let mut linear = vec![false; vectors.len()];
    for row in marked {
        *linear.get_mut(row).ok_or_else(|| Error::input(format!("there is no row {row}")))? = true;
    }
    Ok(Rows { kind, vectors, linear })
}
