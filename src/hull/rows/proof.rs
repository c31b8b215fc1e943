//! The proofs and refutations of a claim about rows, and their records.

use crate::certificate::Certificate;
use crate::cone::Covering;
use crate::error::Result;
use crate::exact::Vector;
use crate::exact::lp::Terms;
use crate::outcome::{Fault, Side};

/// A proof that the claim holds, or of the first fault.
pub struct Finding {
    pub faults: Vec<Fault>,
    pub proof: Proof,
}

impl Finding {
    pub fn holds(proof: Proof) -> Self {
        Self { faults: Vec::new(), proof }
    }
}

pub enum Proof {
    Covering(Box<Covering>),
    /// For each side that is inequalities.
    Empty(Vec<Terms>),
    Implied(Vec<Terms>, Option<Minimal>),
    /// The point is in the set of `side`, and the row holds on the other.
    Differ {
        side: Side,
        point: Vector,
        row: Vector,
    },
    Redundant(Terms),
    Spare(Terms),
}

/// The witnesses of rule `minimal` after `implied` records.
pub struct Minimal {
    pub positive: Vector,
    pub extreme: Vec<Vector>,
}

impl Proof {
    pub fn simplex_count(&self) -> Option<usize> {
        if let Self::Covering(covering) = self { Some(covering.simplex_count()) } else { None }
    }

    pub fn write(&self, certificate: &mut Certificate) -> Result<()> {
        match self {
            Self::Covering(covering) => covering.write(certificate),
            Self::Empty(sides) => {
                certificate.write(|out| sides.iter().for_each(|terms| out.push("empty", terms)))
            }
            Self::Implied(rows, minimal) => {
                certificate.write_many(rows.len(), |range, out| {
                    rows[range].iter().for_each(|terms| out.push("implied", terms));
                })?;
                let Some(Minimal { positive, extreme }) = minimal else { return Ok(()) };
                certificate.write(|out| {
                    out.push("positive", positive);
                    extreme.iter().for_each(|vector| out.push("extreme", vector));
                })
            }
            Self::Differ { side, point, row } => certificate.write(|out| {
                let side = u32::from(*side == Side::Output);
                out.push_fields("differ", &[("side", &side), ("point", point), ("row", row)]);
            }),
            Self::Redundant(terms) => certificate.write(|out| out.push("redundant", terms)),
            Self::Spare(terms) => certificate.write(|out| out.push("spare", terms)),
        }
    }
}
