//! A missing row, as its file would write it.

use rug::{Integer, Rational};

use super::Origin;
use super::normaliz::Chart;
use super::write::{cdd_row, decimal, joined};
use crate::claim::RowKind;
use crate::exact::linear::negated;

/// What to add to a file so that it has a row.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Paste {
    pub text: String,
    /// Where the text goes, and what else must change.
    pub advice: String,
}

/// How a file writes a row.
#[derive(Clone, Debug)]
pub(super) enum Layout {
    Cdd {
        counted: bool,
    },
    /// The coordinates of a point.
    Point(Notation),
    /// An outer normal, and then an offset.
    Hyperplane(Notation),
    NormalizIn {
        chart: Chart,
        types: NormalizTypes,
    },
    NormalizOut {
        chart: Chart,
        inhomogeneous: bool,
    },
    /// `properties` hold the plain rows and the linear ones.
    Polymake {
        cone: bool,
        properties: [&'static str; 2],
    },
}

/// The input types that a Normaliz file can be extended with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum NormalizTypes {
    Homogeneous,
    Inhomogeneous,
    Polytope,
}

/// How a line of plain numbers is written.
#[derive(Clone, Copy, Debug)]
pub(super) struct Notation {
    pub separator: char,
    pub decimal_comma: bool,
    /// Whether the file says how many lines it has.
    pub counted: bool,
    /// Whether a line has these numbers in this order, and no other cells.
    pub bare: bool,
}

impl Notation {
    pub const COUNTED: Self =
        Self { separator: ' ', decimal_comma: false, counted: true, bare: true };

    fn line(self, numbers: impl Iterator<Item = String>) -> String {
        let mark = |number: String| match self.decimal_comma && self.separator != ',' {
            true => number.replace('.', ","),
            false => number,
        };
        joined(numbers.map(mark), &self.separator.to_string())
    }

    fn advice(self, what: &str) -> String {
        let count = if self.counted { ", and raise the count at the top" } else { "" };
        let order = if self.bare { "" } else { ", with x, y and z each under its header" };
        format!("add {what} at the end{order}{count}")
    }
}

impl Origin {
    /// Writes a vector in cdd's column order as a row of this side.
    pub fn paste(&self, row: &[Integer], linear: bool) -> Paste {
        let (text, advice) = match &self.layout {
            Layout::Cdd { counted } => (cdd_row(self.kind, row), cdd_advice(*counted, linear)),
            Layout::Point(_) if row[0] == 0 => {
                let what = if linear { "line" } else { "ray" };
                let advice = format!("a list of points cannot hold a {what}; this is cdd's row");
                (cdd_row(self.kind, row), advice)
            }
            Layout::Point(notation) => {
                let coordinates = row[1..].iter().map(|x| Rational::from((x, &row[0])));
                let written = coordinates.map(|x| decimal(&x).unwrap_or_else(|| x.to_string()));
                (notation.line(written), notation.advice("it"))
            }
            Layout::Hyperplane(notation) => hyperplanes(*notation, row, linear),
            Layout::NormalizIn { chart, types } => {
                let text = normaliz_item(self.kind, chart, *types, row, linear);
                (text, "add it at the end".to_owned())
            }
            Layout::NormalizOut { chart, inhomogeneous } => {
                let title = normaliz_title(self.kind, *inhomogeneous, row[0] != 0, linear);
                let advice = format!("add it under \"{title}\", and raise their count");
                (joined(chart.homogeneous(self.kind, row), " "), advice)
            }
            Layout::Polymake { cone, properties } => {
                let row = match (cone, self.kind) {
                    (true, _) => joined(&row[1..], " "),
                    (false, kind) => cdd_row(kind, row),
                };
                let text = format!("[\"{}\"]", row.replace(' ', "\",\""));
                (text, format!("add it to {}", properties[usize::from(linear)]))
            }
        };
        Paste { text, advice }
    }
}

fn cdd_advice(counted: bool, linear: bool) -> String {
    let count = if counted { ", and raise the count of rows after `begin`" } else { "" };
    let mark = if linear { "; list its number under `linearity`" } else { "" };
    format!("add it before `end`{count}{mark}")
}

/// An equation takes two opposite hyperplanes.
fn hyperplanes(notation: Notation, row: &[Integer], linear: bool) -> (String, String) {
    let mut inner = row.to_vec();
    inner.rotate_left(1);
    let line = |row: &[Integer]| notation.line(row.iter().map(Integer::to_string));
    let outer = line(&negated(inner.clone()));
    match linear {
        true => (format!("{outer}\n{}", line(&inner)), notation.advice("both lines")),
        false => (outer, notation.advice("it")),
    }
}

fn normaliz_title(kind: RowKind, inhomogeneous: bool, point: bool, linear: bool) -> &'static str {
    match (kind, inhomogeneous) {
        (RowKind::Inequalities, _) if linear => "equations",
        (RowKind::Inequalities, false) => "support hyperplanes",
        (RowKind::Inequalities, true) => "support hyperplanes of polyhedron (homogenized)",
        (RowKind::Generators, _) if linear => "basis elements of maximal subspace",
        (RowKind::Generators, false) => "extreme rays",
        (RowKind::Generators, true) if point => "vertices of polyhedron",
        (RowKind::Generators, true) => "extreme rays of recession cone",
    }
}

/// A matrix of one row, since a type may occur several times.
fn normaliz_item(
    kind: RowKind,
    chart: &Chart,
    types: NormalizTypes,
    row: &[Integer],
    linear: bool,
) -> String {
    let mut vector = chart.homogeneous(kind, row);
    let inhomogeneous = types == NormalizTypes::Inhomogeneous;
    let name = match kind {
        RowKind::Inequalities if inhomogeneous && linear => "inhom_equations",
        RowKind::Inequalities if inhomogeneous => "inhom_inequalities",
        RowKind::Inequalities if linear => "equations",
        RowKind::Inequalities => "inequalities",
        RowKind::Generators if inhomogeneous && row[0] != 0 => "vertices",
        RowKind::Generators if linear => "subspace",
        RowKind::Generators => "cone",
    };
    if types == NormalizTypes::Polytope
        && let Some((weight, point)) = vector.split_last().filter(|(weight, _)| **weight > 0)
    {
        let coordinates = point.iter().map(|x| Rational::from((x, weight)));
        return format!("polytope 1 {}", joined(coordinates, " "));
    }
    if inhomogeneous && matches!(name, "subspace" | "cone") {
        vector.pop();
    }
    format!("{name} 1 {}", joined(vector, " "))
}
