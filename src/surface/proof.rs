//! A verdict on a surface with all that its certificate needs, and the writing of that certificate.

use std::sync::Arc;

use super::{Context, Cut};
use crate::certificate::{Certificate, Header, Json, Records};
use crate::claim::{Cells, Space, Surface};
use crate::complex::{Structure, Wheel};
use crate::corner::normals::Normals;
use crate::error::Result;
use crate::exact::Loader;
use crate::lists::Lists;
use crate::outcome::{Fault, Outcome};
use crate::settings::Settings;

/// A fault, and the one record that proves it.
pub struct Refutation {
    pub fault: Box<Fault>,
    pub record: Records,
    /// Whether the record speaks of pieces, and so follows their records.
    pub of_pieces: bool,
}

impl Refutation {
    /// The record is still to be added.
    pub fn unproved(fault: Fault) -> Self {
        Self { fault: Box::new(fault), record: Records::default(), of_pieces: false }
    }

    /// By a rule that needs only the statement.
    pub fn quick(fault: Fault, rule: &str, value: &dyn Json) -> Self {
        let mut refutation = Self::unproved(fault);
        refutation.record.push(rule, value);
        refutation
    }

    pub fn of_pieces(self) -> Self {
        Self { of_pieces: true, ..self }
    }
}

pub enum Proof<'a> {
    /// `closing` holds the `cylinder` and `extreme` records.
    Convex {
        cut: Cut<'a>,
        structure: Arc<Structure>,
        closing: Records,
    },
    Refuted(Records),
}

pub struct Decision<'a> {
    pub outcome: Outcome,
    pub proof: Proof<'a>,
    /// For a poset in R^3: its facets in cyclic order, which the certificate states.
    pub(super) polygons: Option<Lists>,
}

impl<'a> Decision<'a> {
    pub(super) fn new(outcome: Outcome, proof: Proof<'a>) -> Self {
        Self { outcome, proof, polygons: None }
    }

    /// Proves the first of the refutations, and reports the others too if `all`.
    pub fn refuted(mut refutations: Vec<Refutation>, cut: Option<Cut>, all: bool) -> Self {
        let mut records =
            cut.filter(|_| refutations[0].of_pieces).map(|cut| cut.records).unwrap_or_default();
        records.append(&refutations[0].record);
        if !all {
            refutations.truncate(1);
        }
        let faults = refutations.into_iter().map(|refutation| *refutation.fault).collect();
        Self::new(Outcome { faults, ..Outcome::default() }, Proof::Refuted(records))
    }

    /// Puts refutations that need no pieces in the place of a proof that the surface is convex.
    pub fn overrule(&mut self, refutations: Vec<Refutation>, all: bool) {
        let refuted = Self::refuted(refutations, None, all);
        (self.outcome.faults, self.proof) = (refuted.outcome.faults, refuted.proof);
    }

    pub(super) fn into_owned(self) -> Decision<'static> {
        let proof = match self.proof {
            Proof::Convex { cut, structure, closing } => {
                Proof::Convex { cut: cut.into_owned(), structure, closing }
            }
            Proof::Refuted(records) => Proof::Refuted(records),
        };
        Decision { outcome: self.outcome, proof, polygons: self.polygons }
    }
}

/// Writes the header, the vertices, and the facets or edges as they were before any welding.
pub fn write_statement(
    certificate: &mut Certificate,
    claim: &'static str,
    surface: &Surface,
    decision: &Decision,
    settings: &Settings,
) -> Result<()> {
    let (cells, tag, lists) = match (&surface.cells, &decision.polygons) {
        (_, Some(facets)) | (Cells::Polygons(facets), _) => ("polygons", "facet", facets),
        (Cells::Poset { facets, .. }, _) if settings.assume_cells => ("poset", "facet", facets),
        (Cells::Hulls(facets) | Cells::Poset { facets, .. }, _) => ("hulls", "facet", facets),
        (Cells::Edges(edges), _) => ("edges", "edge", edges),
    };
    let (dimension, spherical) = (surface.dimension(), surface.space == Space::Spherical);
    let Settings { weld, strict, .. } = *settings;
    certificate.header(Header { claim, dimension, cells: Some(cells), spherical, weld, strict })?;
    certificate.write_rows(&surface.vertices, |_| "vertex")?;
    certificate.write_many(lists.len(), |range, records| {
        range.for_each(|list| records.push(tag, &&lists[list]))
    })
}

impl Proof<'_> {
    pub fn write(&self, certificate: &mut Certificate, context: &Context) -> Result<()> {
        match self {
            Self::Refuted(records) => certificate.append(records),
            Self::Convex { cut, structure, closing } => {
                certificate.append(&cut.records)?;
                let progress = crate::settings::Counter::new(
                    context.settings,
                    "writing corners",
                    structure.wheels.len(),
                );
                certificate.write_many(structure.wheels.len(), |range, records| {
                    progress.add(range.len());
                    structure
                        .wheels
                        .range(range)
                        .for_each(|wheel| push_corner(records, context, wheel));
                })?;
                certificate.append(closing)
            }
        }
    }
}

fn push_corner(records: &mut Records, context: &Context, wheel: Wheel) {
    let plain =
        (!context.settings.gmp_only).then(|| integer_point_normals(context.loader, wheel.corner));
    if let Some(normals) = plain.flatten() {
        return push_wheel(records, "corner", wheel, &normals);
    }
    let normals = Normals::of(context.vertices, wheel.corner)
        .expect("a convex wheel has a corner of full rank");
    push_wheel(records, "corner", wheel, &normals.0);
}

pub(super) fn push_wheel(records: &mut Records, rule: &str, wheel: Wheel, normals: &dyn Json) {
    records.push_fields(
        rule,
        &[("vertices", &wheel.corner), ("normals", normals), ("pieces", &wheel.pieces)],
    );
}

/// The Hermite normal form in closed form, for a corner of R^3 that is stored as `(1, x, y, z)` in 64 bits.
fn integer_point_normals(vertices: Loader, corner: &[u32]) -> Option<[[i64; 4]; 3]> {
    use crate::exact::vectors::Entries::Narrow;
    let (Narrow(entries), &[vertex], 4) =
        (vertices.vectors.entries(), corner, vertices.vectors.width())
    else {
        return None;
    };
    let [1, x, y, z] = entries.as_chunks().0[vertex as usize] else { return None };
    Some([[-x, 1, 0, 0], [-y, 0, 1, 0], [-z, 0, 0, 1]])
}
