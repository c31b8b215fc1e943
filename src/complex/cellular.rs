//! The wheels of a surface with cells of any shape, by way of the table of its ridges.

use super::link::{Broken, Sector, link};
use super::wheels::Block;
use super::{Defect, Pieces, Ridges, Wheels};
use crate::lists::Lists;

/// The wheels, their defects, and the first piece of each connected part.
pub fn wheels(pieces: &Pieces) -> (Wheels, Vec<Defect>, Vec<u32>) {
    let ridges = Ridges::of(pieces);
    let (mut corners, mut all_sectors, mut scratch) = (Lists::default(), Vec::new(), Vec::new());
    for piece in 0..pieces.len() {
        pieces.for_each_corner(piece, &mut scratch, |corner, slots| {
            corners.push(corner);
            all_sectors.push(Sector {
                ridges: slots.map(|slot| ridges.of_piece[piece][slot as usize]),
                piece: piece as u32,
            });
        });
    }
    let (mut block, mut defects) = (Block::default(), ridges.defects().collect::<Vec<_>>());
    let mut sectors = Vec::new();
    for group in corners.equal_groups().iter() {
        let corner = &corners[group[0] as usize];
        let spoke = |sector: &Sector| {
            let mut ridge = ridges.vertices[sector.ridges[0] as usize].iter();
            *ridge
                .find(|vertex| corner.binary_search(vertex).is_err())
                .expect("a ridge is larger than its corner")
        };
        sectors.clear();
        sectors.extend(group.iter().map(|&index| all_sectors[index as usize]));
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
