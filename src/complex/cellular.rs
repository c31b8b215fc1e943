//! The wheels of a surface with cells of any shape, by way of the table of its ridges.

use super::link::{Broken, Sector, link};
use super::wheels::Block;
use super::{Defect, Pieces, Ridges, Wheels};
use crate::lists::Lists;

/// The real corners in lexicographic order, each with its pieces in no cyclic order yet.
pub struct Stars {
    pub corners: Lists,
    groups: Lists,
    sectors: Vec<Sector>,
}

impl Stars {
    pub fn of(pieces: &Pieces, ridges: &Ridges) -> Self {
        let (mut corners, mut sectors, mut scratch) = (Lists::default(), Vec::new(), Vec::new());
        for (piece, of_piece) in (0..).zip(ridges.of_piece.iter()) {
            pieces.for_each_corner(piece as usize, &mut scratch, |corner, slots| {
                corners.push(corner);
                sectors.push(Sector { ridges: slots.map(|slot| of_piece[slot as usize]), piece });
            });
        }
        let groups = corners.equal_groups();
        Self {
            corners: groups.iter().map(|group| &corners[group[0] as usize]).collect(),
            groups,
            sectors,
        }
    }

    pub fn sectors(&self, corner: usize) -> Vec<Sector> {
        self.groups[corner].iter().map(|&index| self.sectors[index as usize]).collect()
    }
}

/// The wheels, their defects, and the first piece of each connected part.
pub fn wheels(pieces: &Pieces) -> (Wheels, Vec<Defect>, Vec<u32>) {
    let ridges = Ridges::of(pieces);
    let stars = Stars::of(pieces, &ridges);
    let (mut block, mut defects) = (Block::default(), ridges.defects().collect::<Vec<_>>());
    for (index, corner) in stars.corners.iter().enumerate() {
        let spoke = |sector: &Sector| ridges.spoke(sector.ridges[0], corner);
        let mut sectors = stars.sectors(index);
        match link(&mut sectors) {
            Ok(()) => block.push(
                corner,
                sectors.iter().map(spoke),
                sectors.iter().map(|sector| sector.piece),
            ),
            // The table has these already.
            Err(Broken::Ridges(_)) => {}
            // The one corner of a plane curve has a cycle for each of its parts.
            Err(Broken::Pinched(_)) if corner.is_empty() => {}
            Err(Broken::Pinched(cycle)) => {
                let (rim, pieces) =
                    cycle.iter().map(|sector| (spoke(sector), sector.piece)).unzip();
                defects.push(Defect::Pinch { corner: corner.to_vec(), rim, pieces });
            }
        }
    }
    (Wheels::new(vec![block]), defects, ridges.parts(|_| true).roots().collect())
}
