//! The convex pieces of a surface: simplices, and cells with listed faces (SPEC.md, "Pieces").

use std::borrow::Cow;
use std::collections::BTreeMap;

use crate::lists::Lists;

/// The faces of a piece that is no simplex. Every set is in increasing order.
#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    pub ridges: Lists,
    pub corners: Lists,
    /// For each corner, the two entries of `ridges` that pass through it.
    pub corner_ridges: Vec<[u32; 2]>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Pieces<'a> {
    pub dimension: usize,
    /// The distinct vertices of each piece, in any order.
    pub vertices: Cow<'a, Lists>,
    pub cells: BTreeMap<u32, Cell>,
    pub vertex_count: usize,
    /// The first ray, unless the surface is closed. Faces of rays alone lie at infinity.
    pub first_ray: Option<u32>,
}

impl Pieces<'_> {
    pub fn len(&self) -> usize {
        self.vertices.len()
    }

    pub fn is_simplicial(&self) -> bool {
        self.cells.is_empty()
    }

    pub fn into_owned(self) -> Pieces<'static> {
        let Self { dimension, vertices, cells, vertex_count, first_ray } = self;
        Pieces {
            dimension,
            vertices: Cow::Owned(vertices.into_owned()),
            cells,
            vertex_count,
            first_ray,
        }
    }

    /// Whether a face, given in increasing order, is not at infinity.
    pub fn is_real(&self, face: &[u32]) -> bool {
        self.first_ray.is_none_or(|ray| face.first().is_some_and(|&least| least < ray))
    }

    /// Visits all ridges of a piece. Those of a simplex leave out its vertices, in the order listed.
    pub fn for_each_ridge(
        &self,
        piece: usize,
        scratch: &mut Vec<u32>,
        mut visit: impl FnMut(&[u32]),
    ) {
        if let Some(cell) = self.cells.get(&(piece as u32)) {
            return cell.ridges.iter().for_each(visit);
        }
        for omitted in &self.vertices[piece] {
            self.face_without(piece, [*omitted; 2], scratch);
            visit(scratch);
        }
    }

    /// Visits the real corners of a piece, each with its two ridges as [`Self::for_each_ridge`] counts them.
    pub fn for_each_corner(
        &self,
        piece: usize,
        scratch: &mut Vec<u32>,
        mut visit: impl FnMut(&[u32], [u32; 2]),
    ) {
        let mut visit_real = |corner: &[u32], ridges| {
            if self.is_real(corner) {
                visit(corner, ridges);
            }
        };
        if let Some(cell) = self.cells.get(&(piece as u32)) {
            return cell
                .corners
                .iter()
                .zip(&cell.corner_ridges)
                .for_each(|(corner, ridges)| visit_real(corner, *ridges));
        }
        let vertices = &self.vertices[piece];
        for second in 1..vertices.len() {
            for first in 0..second {
                self.face_without(piece, [vertices[first], vertices[second]], scratch);
                visit_real(scratch, [first as u32, second as u32]);
            }
        }
    }

    fn face_without(&self, piece: usize, omitted: [u32; 2], face: &mut Vec<u32>) {
        face.clear();
        face.extend(self.vertices[piece].iter().filter(|vertex| !omitted.contains(vertex)));
        face.sort_unstable();
    }
}
