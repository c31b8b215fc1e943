//! A surface with vertex coordinates.

use crate::exact::Vectors;
use crate::lists::Lists;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Space {
    /// A vertex is `(w, x)` with `w > 0`. Rays are nonzero, have `w = 0`, and come after all others.
    Euclidean,
    /// A vertex is any nonzero vector.
    Spherical,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cells {
    /// Each facet lists its vertices in cyclic order. Only in R^3, without rays.
    Polygons(Lists),
    /// Each facet is the convex hull of its vertices and rays, listed in any order.
    Hulls(Lists),
    /// The traditional form. Incidence is containment.
    Poset { facets: Lists, ridges: Lists, corners: Lists },
    /// The 1-skeleton, as pairs. Only in R^3, without rays.
    Edges(Lists),
}

impl Cells {
    /// The facets or the edges, which say what vertices are used.
    pub fn lists(&self) -> &Lists {
        match self {
            Self::Polygons(lists)
            | Self::Hulls(lists)
            | Self::Poset { facets: lists, .. }
            | Self::Edges(lists) => lists,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Surface {
    pub space: Space,
    pub vertices: Vectors,
    pub cells: Cells,
}

impl Surface {
    /// Facets are polygons in R^3, and convex hulls elsewhere.
    pub fn bounded(vertices: Vectors, facets: Lists) -> Self {
        let cells =
            if vertices.width() == 4 { Cells::Polygons(facets) } else { Cells::Hulls(facets) };
        Self { space: Space::Euclidean, vertices, cells }
    }

    pub fn dimension(&self) -> usize {
        self.vertices.width() - 1
    }

    /// The facets, which a 1-skeleton does not list.
    pub fn facets(&self) -> Option<&Lists> {
        match &self.cells {
            Cells::Polygons(facets) | Cells::Hulls(facets) | Cells::Poset { facets, .. } => {
                Some(facets)
            }
            Cells::Edges(_) => None,
        }
    }
}
