//! The table of a surface's real ridges.

use super::parts::Parts;
use super::{Defect, Pieces};
use crate::lists::Lists;

/// Stands for a ridge at infinity in [`Ridges::of_piece`].
const AT_INFINITY: u32 = u32::MAX;

pub struct Ridges {
    /// The vertices of each ridge, in lexicographic order.
    pub vertices: Lists,
    /// The pieces that have each ridge.
    pub pieces: Lists,
    /// The ridges of each piece, in the order of [`Pieces::for_each_ridge`].
    pub of_piece: Lists,
}

impl Ridges {
    pub fn of(pieces: &Pieces) -> Self {
        let (mut listed, mut owners, mut of_piece) =
            (Lists::default(), Vec::new(), Lists::default());
        let (mut scratch, mut slots) = (Vec::new(), Vec::new());
        for piece in 0..pieces.len() {
            slots.clear();
            pieces.for_each_ridge(piece, &mut scratch, |ridge| {
                listed.push(ridge);
                owners.push(piece as u32);
                slots.push(AT_INFINITY);
            });
            of_piece.push(&slots);
        }
        let mut table = Self { vertices: Lists::default(), pieces: Lists::default(), of_piece };
        for group in
            listed.equal_groups().iter().filter(|group| pieces.is_real(&listed[group[0] as usize]))
        {
            scratch.clear();
            for &slot in group {
                table.of_piece.items_mut()[slot as usize] = table.vertices.len() as u32;
                scratch.push(owners[slot as usize]);
            }
            table.vertices.push(&listed[group[0] as usize]);
            table.pieces.push(&scratch);
        }
        table
    }

    pub fn defects(&self) -> impl Iterator<Item = Defect> {
        let faulty =
            self.vertices.iter().zip(self.pieces.iter()).filter(|(_, pieces)| pieces.len() != 2);
        faulty.map(|(vertices, pieces)| Defect::Ridge {
            vertices: vertices.to_vec(),
            pieces: pieces.to_vec(),
        })
    }

    /// The parts that the pieces form across those ridges whose pieces `joins` accepts.
    pub fn parts(&self, joins: impl Fn(&[u32]) -> bool) -> Parts {
        let mut parts = Parts::new(self.of_piece.len());
        self.pieces
            .iter()
            .filter(|pieces| joins(pieces))
            .for_each(|pieces| parts.join(pieces.iter().copied()));
        parts
    }

    /// The least vertex of a ridge that is not in one of its corners.
    pub fn spoke(&self, ridge: u32, corner: &[u32]) -> u32 {
        let mut vertices = self.vertices[ridge as usize].iter();
        *vertices
            .find(|vertex| corner.binary_search(vertex).is_err())
            .expect("a ridge is larger than its corner")
    }

    /// The piece across one of a piece's ridges, on a closed surface without defects.
    #[inline]
    pub fn across(&self, piece: u32, slot: usize) -> u32 {
        let pair = &self.pieces[self.of_piece[piece as usize][slot] as usize];
        pair[0] ^ pair[1] ^ piece
    }
}
