//! The pulling triangulation, from zero sets alone.
//!
//! A cell is a set of generators with an expected rank. With as many generators as that, it is a
//! simplex. Otherwise its first generator is joined to the triangulation of each facet that misses
//! it. The facets of a facet are its maximal proper intersections with the other facets.
//!
//! All this is right if the claim is true. Nothing here is trusted: `closure` tests the result.

mod mask;
mod packed;

use std::ops::Range;

use self::packed::Packed;
use super::sets::{Slicer, picked, transposed};
use super::slack::Zeros;
use crate::lists::Lists;

/// The work that is charged for each vertex of a simplex, which must be checked and written too.
const VERTEX_WORK: u64 = 8;

/// A simplex counts towards the limit once for each so many vertices, so that it bounds memory.
const VERTICES_PER_COUNT: usize = 32;

/// Ridges are numbered in 32 bits, one for each vertex of each simplex.
const MAX_VERTICES: usize = u32::MAX as usize;

/// Why the search is not finished.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stop {
    /// The work that was granted is done. The search can go on.
    Paused,
    Limit,
    Memory,
}

type Flow = Result<(), Stop>;

/// A cell whose triangulation is complete.
#[derive(Clone, Default)]
struct Finished {
    /// The generators to which it is joined in the whole.
    apexes: Vec<u32>,
    vertices: Range<usize>,
}

/// A depth-first search that can be paused.
#[derive(Default)]
pub struct Search {
    rank: usize,
    /// The simplices, each in increasing order.
    vertices: Vec<u32>,
    /// Cells and simplices so far, and the most that there may be.
    size: u64,
    limit: u64,
    work: u64,
    granted: u64,
    /// The apexes of the listed cells round the present one.
    apexes: Vec<u32>,
    /// Where each loop was paused, the outermost last.
    paused: Vec<usize>,
    /// Where the simplices of the present cell of each rank start.
    starts: Vec<usize>,
    largest_finished: Finished,
    slicer: Slicer,
}

impl Search {
    pub fn new(rank: usize, limit: u64) -> Self {
        Self { rank, limit, starts: vec![0; rank + 1], ..Self::default() }
    }

    /// Goes on until `work` is done in all. The rank is at least 1.
    pub fn run(&mut self, generators: usize, facets: &Lists, work: u64) -> Flow {
        self.granted = work;
        self.apexes.clear();
        self.listed(&(0..generators as u32).collect::<Vec<_>>(), facets, self.rank)
    }

    /// Finds every simplex that a chain of faces gives, even if the claim is false, by cutting each
    /// cell with all rows. This is much slower.
    pub fn run_on_all_rows(&mut self, cell: &[u32], zeros: &Zeros) -> Flow {
        let rank = self.rank - self.apexes.len();
        if cell.len() <= rank || rank == 1 {
            return self.emit_if_enough(cell, rank);
        }
        self.count(1)?;
        let holders = cell.iter().map(|&generator| &zeros[0][generator as usize]);
        let facets = self.slicer.sections(holders, zeros[1].len(), rank - 1).sets;
        self.apexes.push(cell[0]);
        for facet in facets.iter().filter(|facet| facet[0] != 0) {
            self.run_on_all_rows(&picked(cell, facet), zeros)?;
        }
        self.apexes.pop();
        Ok(())
    }

    pub fn size(&self) -> u64 {
        self.size
    }

    pub fn simplex_count(&self) -> usize {
        self.vertices.len() / self.rank
    }

    pub fn into_simplices(self) -> Lists {
        Lists::uniform(self.simplex_count(), self.vertices)
    }

    /// The simplices of the largest cell that was finished, within that cell.
    pub fn finished_part(&self) -> Lists {
        let Finished { apexes, vertices } = &self.largest_finished;
        let all = self.vertices[vertices.clone()].iter().copied();
        let within = all.filter(|vertex| apexes.binary_search(vertex).is_err());
        Lists::uniform(vertices.len() / self.rank, within.collect())
    }

    /// Triangulates a cell whose facets are lists of positions in it.
    fn listed(&mut self, cell: &[u32], facets: &Lists, rank: usize) -> Flow {
        match cell.len() {
            size if size <= rank || rank == 1 => return self.emit_if_enough(cell, rank),
            ..=64 => return Packed::<1>::triangulate(self, cell, facets, rank),
            65..=128 => return Packed::<2>::triangulate(self, cell, facets, rank),
            129..=256 => return Packed::<4>::triangulate(self, cell, facets, rank),
            _ => {}
        }
        let mut holders = None;
        self.begin(rank);
        self.apexes.push(cell[0]);
        self.each(facets.len(), |search, at| {
            let facet = &facets[at];
            if facet.len() < rank - 1 || facet[0] == 0 {
                return Ok(());
            }
            if facet.len() == rank - 1 {
                return search.emit(facet.iter().map(|&at| cell[at as usize]));
            }
            let holders = holders.get_or_insert_with(|| transposed(facets.iter(), cell.len()));
            let holders = facet.iter().map(|&at| &holders[at as usize]);
            search.enter(8 * holders.clone().map(<[u32]>::len).sum::<usize>())?;
            let ridges = search.slicer.sections(holders, facets.len(), rank - 2).sets;
            search.listed(&picked(cell, facet), &ridges, rank - 1)
        })?;
        self.apexes.pop();
        self.finish(rank, std::iter::empty());
        Ok(())
    }

    /// A loop that goes on where it was paused.
    fn each(&mut self, count: usize, mut step: impl FnMut(&mut Self, usize) -> Flow) -> Flow {
        let first = self.paused.pop().unwrap_or(0);
        (first..count).try_for_each(|at| step(self, at).inspect_err(|_| self.paused.push(at)))
    }

    fn is_resuming(&self) -> bool {
        !self.paused.is_empty()
    }

    /// Pays for a cell that is no simplex. This is the only place to pause.
    fn enter(&mut self, work: usize) -> Flow {
        if self.is_resuming() {
            return Ok(());
        }
        if self.work > self.granted {
            return Err(Stop::Paused);
        }
        self.work += work as u64;
        self.count(1)
    }

    fn count(&mut self, more: usize) -> Flow {
        self.size += more as u64;
        if self.size > self.limit { Err(Stop::Limit) } else { Ok(()) }
    }

    fn charge(&mut self, work: usize) {
        if !self.is_resuming() {
            self.work += work as u64;
        }
    }

    fn begin(&mut self, rank: usize) {
        if !self.is_resuming() {
            self.starts[rank] = self.vertices.len();
        }
    }

    fn finish(&mut self, rank: usize, more_apexes: impl Iterator<Item = u32>) {
        let vertices = self.starts[rank]..self.vertices.len();
        if vertices.len() > self.largest_finished.vertices.len() {
            let apexes = self.apexes.iter().copied().chain(more_apexes).collect();
            self.largest_finished = Finished { apexes, vertices };
        }
    }

    fn emit_if_enough(&mut self, cell: &[u32], rank: usize) -> Flow {
        cell.get(..rank).map_or(Ok(()), |simplex| self.emit(simplex.iter().copied()))
    }

    #[inline]
    fn emit(&mut self, rest: impl Iterator<Item = u32>) -> Flow {
        self.count(self.rank.div_ceil(VERTICES_PER_COUNT))?;
        self.work += VERTEX_WORK * self.rank as u64;
        let too_many = self.vertices.len() + self.rank > MAX_VERTICES;
        if too_many || self.vertices.try_reserve(self.rank).is_err() {
            return Err(Stop::Memory);
        }
        self.vertices.extend_from_slice(&self.apexes);
        rest.for_each(|vertex| self.vertices.push(vertex));
        Ok(())
    }
}
