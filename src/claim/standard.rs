//! The paper's standard form: a poset with inner normals, and no vertices.

use crate::exact::Vector;
use crate::lists::Lists;

/// The inner normal of a ridge or a facet at one of its corners.
#[derive(Clone, Debug, PartialEq)]
pub struct Normal {
    pub corner: u32,
    /// The ridge or the facet. A ridge indexes `ridge_facets`.
    pub cell: u32,
    /// Primitive, with one entry for each dimension.
    pub direction: Vector,
}

/// Corners and facets are known by any numbers that the user chose, however sparse.
#[derive(Clone, Debug, PartialEq)]
pub struct StandardForm {
    pub dimension: usize,
    pub ridge_facets: Lists,
    pub ridge_normals: Vec<Normal>,
    pub facet_normals: Vec<Normal>,
}
