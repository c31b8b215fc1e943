//! The standard form, as plain data.

use rug::Integer;

use super::input::{Table, lists};
use crate::claim::{self, Normal};
use crate::error::{Error, Result};
use crate::exact::linear::primitive;

/// The paper's standard form: corners, ridges and facets with Euclidean inner normals, and no vertices.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StandardForm {
    /// The dimension of the space, from 3 up.
    pub dimension: usize,
    /// The facets of each ridge.
    pub ridge_facets: Vec<Vec<u32>>,
    /// One for each corner of each ridge.
    pub ridge_normals: Vec<InnerNormal>,
    /// One for each corner of each facet.
    pub facet_normals: Vec<InnerNormal>,
}

/// A direction that is perpendicular to a corner and points from it into a ridge or a facet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InnerNormal {
    /// The number of the corner.
    pub corner: u32,
    /// The number of the ridge or the facet.
    pub cell: u32,
    /// One entry for each dimension. Its length does not matter.
    pub direction: Vec<Integer>,
}

impl StandardForm {
    pub(super) fn of(form: claim::StandardForm) -> Self {
        let public = |Normal { corner, cell, direction }| InnerNormal { corner, cell, direction };
        let [ridge_normals, facet_normals] = [form.ridge_normals, form.facet_normals]
            .map(|normals| normals.into_iter().map(public).collect());
        let ridge_facets = form.ridge_facets.iter().map(<[u32]>::to_vec).collect();
        Self { dimension: form.dimension, ridge_facets, ridge_normals, facet_normals }
    }

    pub(super) fn checked(&self) -> Result<claim::StandardForm> {
        Table::of_dimension(self.dimension)?;
        if let Some(normal) =
            self.ridge_normals.iter().find(|normal| normal.cell as usize >= self.ridge_facets.len())
        {
            return Err(Error::input(format!(
                "there is a normal of ridge {}, which ridge_facets lacks",
                normal.cell
            )));
        }
        let inner = |&InnerNormal { corner, cell, ref direction }: &InnerNormal| {
            if direction.len() != self.dimension {
                return Err(Error::input(format!(
                    "a normal at corner {corner} has {} entries, not {}",
                    direction.len(),
                    self.dimension
                )));
            }
            Ok(Normal { corner, cell, direction: primitive(direction.clone()) })
        };
        Ok(claim::StandardForm {
            dimension: self.dimension,
            ridge_facets: lists("ridge", usize::MAX, &self.ridge_facets)?,
            ridge_normals: self.ridge_normals.iter().map(inner).collect::<Result<_>>()?,
            facet_normals: self.facet_normals.iter().map(inner).collect::<Result<_>>()?,
        })
    }
}
