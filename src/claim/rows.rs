//! A polyhedron by its generators or by its inequalities.

use crate::exact::Vectors;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowKind {
    /// `(w, x)`: the point `x / w` if `w > 0`, a ray if `w = 0`. Without a point, the rows span a
    /// cone at the origin; without a row, the set is empty.
    Generators,
    /// `(b, a)`: the inequality `b + a·x ≥ 0`.
    Inequalities,
}

/// Rows in cdd's column order, and in the order of their file.
#[derive(Clone, Debug)]
pub struct Rows {
    pub kind: RowKind,
    pub vectors: Vectors,
    /// For each row, whether it is a line (then `w = 0`) or an equation.
    pub linear: Vec<bool>,
}
