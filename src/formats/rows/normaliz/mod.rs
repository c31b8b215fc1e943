//! Normaliz's `.in` and `.out`.
//!
//! Normaliz computes with a cone. A [`Chart`] says which polyhedron that cone stands for.

mod constraints;
mod input;
mod matrices;
mod output;
mod tokens;

use rug::Integer;

use super::origin::{Label, Lines, Section};
use super::paste::Layout;
use super::{File, Origin, Side, mapped, no_generators};
use crate::claim::{RowKind, Rows};
use crate::error::{Error, Result};
use crate::exact::linear::{add_multiple, cleared, dot, is_zero, primitive, unit};
use crate::exact::{Vector, Vectors};
use crate::formats::numbers::{Number, VectorsBuilder};
use crate::formats::{Format, Numbers, Source};
pub(super) use input::is_input;
pub(super) use output::is_output;

pub(super) fn read(mut source: Source, numbers: Numbers) -> Result<File> {
    let text = source.rest()?;
    match is_output(&text) {
        true => output::read(source.name(), &text, numbers),
        false => input::read(source.name(), &text, numbers),
    }
}

/// How Normaliz's vectors become rows in cdd's column order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Chart {
    /// The cone itself.
    Cone,
    /// The cone's section where its grading, the last coordinate, is 1. Nothing in a `.out` tells
    /// this from the cone, so the other file of the claim may overrule it.
    Graded,
    /// The section where this coordinate is 1, in the other coordinates.
    Column(usize),
    /// The section where this form is 1, in all coordinates.
    Form(Vector),
}

impl Chart {
    fn of_dehomogenization(form: Vector) -> Result<Self> {
        if is_zero(&form) {
            return Err(Error::input("the dehomogenization is zero"));
        }
        let column = (0..form.len()).find(|&column| form == unit(form.len(), column));
        Ok(column.map_or(Self::Form(form), Self::Column))
    }

    /// Normaliz's vector for a row.
    pub(super) fn homogeneous(&self, kind: RowKind, row: &[Integer]) -> Vector {
        let mut vector = row[1..].to_vec();
        match self {
            Self::Graded => vector.push(row[0].clone()),
            Self::Column(column) => vector.insert(*column, row[0].clone()),
            Self::Form(form) if kind == RowKind::Inequalities => {
                add_multiple(&mut vector, &row[0], form);
            }
            Self::Cone | Self::Form(_) => {}
        }
        primitive(vector)
    }

    fn row(&self, kind: RowKind, mut vector: Vector) -> Vector {
        let weight = match self {
            Self::Graded => vector.pop().expect("a vector has an entry"),
            Self::Column(column) => vector.remove(*column),
            Self::Form(form) if kind == RowKind::Generators => dot(form, &vector),
            Self::Cone | Self::Form(_) => Integer::new(),
        };
        vector.insert(0, weight);
        vector
    }
}

/// Normaliz's vectors of one kind, from all the matrices that hold some.
struct Stack {
    kind: RowKind,
    vectors: VectorsBuilder,
    linear: Vec<bool>,
    sections: Vec<Section>,
}

impl Stack {
    fn new(kind: RowKind, width: usize) -> Self {
        Self { kind, vectors: VectorsBuilder::new(width), linear: Vec::new(), sections: Vec::new() }
    }

    /// Starts the matrix that the next vectors belong to.
    fn open(&mut self, label: Label) {
        self.sections.push(Section { label, count: 0, lines: Lines::Each(Vec::new()) });
    }

    fn push(&mut self, vector: &[Number], linear: bool, line: Option<u64>) -> Result<()> {
        let section = self.sections.last_mut().expect("a matrix is open");
        section.count += 1;
        if let Lines::Each(lines) = &mut section.lines {
            lines.extend(line);
        }
        self.linear.push(linear);
        self.vectors.push_vector(vector)
    }

    fn finish(self, file: &str, layout: Layout) -> Side {
        let mut origin = Origin::new(file, Format::Normaliz, self.kind, layout);
        origin.sections = self.sections;
        let rows = Rows { kind: self.kind, vectors: self.vectors.finish(), linear: self.linear };
        Side { rows, origin }
    }
}

fn integral(form: &[Number]) -> Vector {
    cleared(&form.iter().map(Number::to_rational).collect::<Vec<_>>())
}

/// Whether these generators, still as Normaliz's vectors, all lie above the last coordinate's zero.
fn spans_polytope(rows: &Rows) -> bool {
    let is_above = |vector: Vector| vector.last().is_some_and(|last| *last > 0);
    !rows.vectors.is_empty() && !rows.linear.contains(&true) && rows.vectors.rows().all(is_above)
}

/// Turns Normaliz's vectors into rows.
fn charted(mut side: Side, chart: &Chart) -> Result<Side> {
    let (kind, columns) = (side.rows.kind, side.rows.vectors.width());
    let width = columns + usize::from(matches!(chart, Chart::Cone | Chart::Form(_)));
    side.rows.vectors = mapped(&side.rows.vectors, width, |vector| chart.row(kind, vector));
    if let Layout::NormalizIn { chart: own, .. } | Layout::NormalizOut { chart: own, .. } =
        &mut side.origin.layout
    {
        own.clone_from(chart);
    }
    let vectors = &side.rows.vectors;
    match (chart, kind) {
        (Chart::Cone, RowKind::Generators) if vectors.is_empty() => {
            imply(&mut side, "the origin", unit(width, 0), false);
        }
        (Chart::Form(form), RowKind::Inequalities) => {
            let equation = [Integer::from(-1)].into_iter().chain(form.iter().cloned()).collect();
            imply(&mut side, "the dehomogenization", equation, true);
        }
        // A polyhedron without a vertex is empty, though Normaliz still prints its recession cone.
        (Chart::Column(_) | Chart::Form(_), RowKind::Generators)
            if (0..vectors.len()).all(|row| vectors.is_at_infinity(row)) =>
        {
            side.rows = no_generators(width);
            side.origin.sections.clear();
        }
        _ => {}
    }
    side.checked()
}

fn imply(side: &mut Side, words: &'static str, row: Vector, linear: bool) {
    let vectors = &side.rows.vectors;
    side.rows.vectors = Vectors::from_rows(row.len(), vectors.rows().chain([row]));
    side.rows.linear.push(linear);
    side.origin.sections.push(Section::implied(words, 1));
}

/// Takes a polytope that only a grading made of a cone as that cone again.
pub(super) fn read_as_cone(side: &mut Side) {
    if let Layout::NormalizIn { chart, .. } | Layout::NormalizOut { chart, .. } =
        &mut side.origin.layout
        && *chart == Chart::Graded
    {
        *chart = Chart::Cone;
        let (kind, vectors) = (side.rows.kind, &side.rows.vectors);
        let lifted = |row: Vector| Chart::Cone.row(kind, Chart::Graded.homogeneous(kind, &row));
        side.rows.vectors = mapped(vectors, vectors.width() + 1, lifted);
    }
}

/// What `convert` must say of a file that another file could have made it read otherwise.
pub(super) fn reading_note(origin: &Origin) -> Option<String> {
    matches!(origin.layout, Layout::NormalizOut { chart: Chart::Graded, .. }).then(|| {
        format!(
            "{} is read as a polytope, since its grading is the last coordinate; to read it as \
             `hull` does beside its input, give that with --points",
            origin.file
        )
    })
}
