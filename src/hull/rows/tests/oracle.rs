//! Small polyhedra, decided by trying every subset of rows.

use std::collections::BTreeSet;

use fastrand::Rng;
use rug::Integer;

use crate::claim::{RowKind, Rows};
use crate::exact::Vectors;
use crate::exact::linear::{Kernel, Vector, dot, negated, primitive, unit};

#[derive(Clone, Debug)]
pub struct Table {
    pub kind: RowKind,
    pub width: usize,
    /// Each with whether it is linear.
    pub rows: Vec<(Vector, bool)>,
}

pub fn opposite(kind: RowKind) -> RowKind {
    if kind == RowKind::Generators { RowKind::Inequalities } else { RowKind::Generators }
}

impl Table {
    pub fn new<Row: AsRef<[i64]>>(kind: RowKind, rows: impl IntoIterator<Item = Row>) -> Self {
        let plain = |row: Row| (row.as_ref().iter().map(|&x| Integer::from(x)).collect(), false);
        let rows: Vec<(Vector, bool)> = rows.into_iter().map(plain).collect();
        Self { kind, width: rows[0].0.len(), rows }
    }

    /// Small entries make it degenerate, and some rows repeat, oppose or vanish.
    pub fn random(random: &mut Rng) -> Self {
        let kind = if random.bool() { RowKind::Generators } else { RowKind::Inequalities };
        let (width, reach, wild) = (random.usize(1..=5), random.i8(1..=3), random.bool());
        let mut rows: Vec<(Vector, bool)> = Vec::new();
        for _ in 0..random.usize(0..=width + 4) {
            let mut row: Vector = (0..width).map(|_| random.i8(-reach..=reach).into()).collect();
            let linear = wild && random.u8(..8) == 0;
            let is_generator = kind == RowKind::Generators;
            if is_generator || !wild || random.bool() {
                row[0] = random.i8(i8::from(!wild)..=2).into();
            }
            if is_generator && linear {
                row[0] = Integer::new();
            }
            match (random.u8(..12), rows.last().cloned()) {
                (0, Some(last)) => rows.push(last),
                (1, Some((last, _))) if !is_generator || last[0] == 0 => {
                    rows.push((negated(last), false));
                }
                _ => rows.push((row, linear)),
            }
        }
        Self { kind, width, rows }
    }

    pub fn claim(&self) -> Rows {
        let vectors = Vectors::from_rows(self.width, self.rows.iter().map(|row| row.0.clone()));
        Rows { kind: self.kind, vectors, linear: self.rows.iter().map(|row| row.1).collect() }
    }

    pub fn without(&self, row: usize) -> Self {
        let mut rest = self.clone();
        rest.rows.remove(row);
        rest
    }

    pub fn has_point(&self) -> bool {
        self.rows.iter().any(|row| row.0[0] > 0)
    }

    pub fn is_empty(&self) -> bool {
        self.of_kind(RowKind::Generators).rows.is_empty()
    }

    pub fn equals(&self, other: &Self) -> bool {
        self.is_within(other) && other.is_within(self)
    }

    pub fn is_within(&self, other: &Self) -> bool {
        let rows = other.of_kind(RowKind::Inequalities).with_implied_row();
        let generators = self.of_kind(RowKind::Generators).with_implied_row();
        generators.iter().all(|generator| holds_on(generator, &rows))
    }

    /// The definition of SPEC.md, in which a listed `1 0 … 0` stands in for the implied row.
    pub fn is_minimal(&self) -> bool {
        let mut each = 0..self.rows.len();
        if self.is_empty() {
            return each.all(|row| !self.without(row).is_empty());
        }
        let all = self.with_implied_row();
        each.all(|row| {
            let (mut others, mut linear) = (all.clone(), all.clone());
            others.remove(row);
            linear[row].1 = true;
            let follows = |row: &(Vector, bool), rows| holds_on(row, &polar(self.width, rows));
            let is_disguised = !all[row].1 && follows(&linear[row], &all);
            !follows(&all[row], &others) && !is_disguised
        })
    }

    /// The other description, without a needless row.
    pub fn converted(&self) -> Self {
        let kind = opposite(self.kind);
        let mut rows = polar(self.width, &self.with_implied_row());
        match kind {
            RowKind::Generators if rows.iter().all(|row| row.0[0] == 0) => rows.clear(),
            RowKind::Inequalities if self.rows.is_empty() => {
                rows = vec![(negated(unit(self.width, 0)), false)];
            }
            RowKind::Inequalities => {
                let at_infinity = |row: &Vector| {
                    self.with_implied_row()
                        .iter()
                        .all(|generator| (dot(row, &generator.0) == 0) == (generator.0[0] == 0))
                };
                rows.retain(|row| !at_infinity(&row.0));
            }
            RowKind::Generators => {}
        }
        Self { kind, width: self.width, rows }
    }

    fn of_kind(&self, kind: RowKind) -> Self {
        if kind == self.kind { self.clone() } else { self.converted() }
    }

    fn with_implied_row(&self) -> Vec<(Vector, bool)> {
        let implied = (unit(self.width, 0), false);
        let wanted = match self.kind {
            RowKind::Generators => !self.rows.is_empty() && !self.has_point(),
            RowKind::Inequalities => {
                !self.rows.iter().any(|row| (primitive(row.0.clone()), row.1) == implied)
            }
        };
        self.rows.iter().cloned().chain(wanted.then_some(implied)).collect()
    }
}

pub fn holds_on((vector, linear): &(Vector, bool), rows: &[(Vector, bool)]) -> bool {
    rows.iter().all(|row| {
        let slack = dot(vector, &row.0);
        slack == 0 || (slack > 0 && !linear && !row.1)
    })
}

/// The lines and extreme rays of the cone of all vectors that hold on the rows.
fn polar(width: usize, rows: &[(Vector, bool)]) -> Vec<(Vector, bool)> {
    let lines = Kernel::of(width, rows.iter().map(|row| &row.0)).into_basis();
    let mut rays = BTreeSet::new();
    descend(&Kernel::of(width, &lines), rows, &mut rays);
    let rays = rays.into_iter().map(|ray| (ray, false)).filter(|ray| holds_on(ray, rows));
    lines.into_iter().map(|line| (primitive(line), true)).chain(rays).collect()
}

/// Both directions of each line that some of the rows cut from the kernel.
fn descend(kernel: &Kernel, rows: &[(Vector, bool)], found: &mut BTreeSet<Vector>) {
    if let [line] = kernel.basis() {
        return found.extend([primitive(line.clone()), negated(primitive(line.clone()))]);
    }
    for (at, row) in rows.iter().enumerate() {
        let mut smaller = kernel.clone();
        if smaller.add(&row.0) {
            descend(&smaller, &rows[at + 1..], found);
        }
    }
}
