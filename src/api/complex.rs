//! The paper's preprocessing.

use std::sync::Arc;

use super::Claim;
use super::claim::require_surface;
use super::input::{Coordinate, Row, Table, lists};
use crate::error::{Error, Result};
use crate::limits::MAX_COUNT;
use crate::lists::Lists;
use crate::surface::Memo;

/// Facets without coordinates, whose wheels are built once and serve any number of realizations.
///
/// The wheels of simplices are built at once. Other facets are first cut into convex pieces, which
/// takes coordinates: their wheels are built by the first check, and again only if the pieces change.
///
/// ```
/// let tetrahedron = hullcert::Complex::new(3, [[0, 1, 2], [0, 1, 3], [0, 2, 3], [1, 2, 3]])?;
/// for height in [-1, 0, 1] {
///     let vertices = [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, height]];
///     assert_eq!(tetrahedron.realize(vertices)?.check()?.holds(), height != 0);
/// }
/// # Ok::<(), hullcert::Error>(())
/// ```
#[derive(Clone)]
pub struct Complex {
    dimension: usize,
    facets: Lists,
    vertex_count: usize,
    memo: Arc<Memo>,
}

impl Complex {
    /// The facets of a closed surface in R^`dimension`, as [`Claim::surface`] takes them.
    pub fn new<I: Copy + TryInto<u32>>(
        dimension: usize,
        facets: impl IntoIterator<Item = impl AsRef<[I]>>,
    ) -> Result<Self> {
        Table::of_dimension(dimension)?;
        let facets = lists("facet", MAX_COUNT, facets)?;
        require_surface(dimension, &facets)?;
        let vertex_count = facets.items().iter().max().map_or(0, |&most| most as usize + 1);
        let memo = Arc::new(Memo::prepared(&facets, dimension, vertex_count)?);
        Ok(Self { dimension, facets, vertex_count, memo })
    }

    /// The claim that the complex, with these vertices, is the boundary of a convex body.
    pub fn realize<T: Coordinate>(
        &self,
        vertices: impl IntoIterator<Item = impl AsRef<[T]>>,
    ) -> Result<Claim> {
        let vertices =
            Table::of_dimension(self.dimension)?.with("vertex", Row::Point, vertices)?.finish()?;
        if vertices.len() < self.vertex_count {
            return Err(Error::input(format!(
                "the facets need {} vertices, and there are {}",
                self.vertex_count,
                vertices.len()
            )));
        }
        Ok(Claim::realization(vertices, self.facets.clone(), self.memo.clone()))
    }
}

impl std::fmt::Debug for Complex {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.debug_struct("Complex")
            .field("dimension", &self.dimension)
            .field("facets", &self.facets.len())
            .finish()
    }
}
