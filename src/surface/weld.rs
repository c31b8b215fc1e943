//! Makes vertices with equal coordinates one vertex.

use crate::claim::Cells;
use crate::error::{Error, Result};
use crate::exact::Vectors;
use crate::exact::matching::first_equal;
use crate::lists::Lists;

/// The cells with each index replaced by the least index of an equal vertex.
pub fn cells(vertices: &Vectors, cells: &Cells) -> Result<Cells> {
    let all: Vec<u32> = (0..vertices.len() as u32).collect();
    let least = first_equal(vertices, vertices, &all);
    let weld = |lists: &Lists| {
        let mut lists = lists.clone();
        lists
            .items_mut()
            .iter_mut()
            .for_each(|vertex| *vertex = least[*vertex as usize].unwrap_or(*vertex));
        lists
    };
    Ok(match cells {
        Cells::Polygons(facets) => Cells::Polygons(weld(facets)),
        Cells::Hulls(facets) => Cells::Hulls(weld(facets)),
        Cells::Poset { facets, ridges, corners } => {
            Cells::Poset { facets: weld(facets), ridges: weld(ridges), corners: weld(corners) }
        }
        Cells::Edges(edges) => {
            let edges: Lists = weld(edges).iter().filter(|edge| edge[0] != edge[1]).collect();
            if edges.is_empty() {
                return Err(Error::input("welding makes the two ends of every edge one vertex"));
            }
            Cells::Edges(edges)
        }
    })
}
