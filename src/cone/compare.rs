//! Whether two systems with no forbidden slack describe one cone.
//!
//! By polarity the question is the same from both ends, so either system can act as the generators.

use super::balance::balance;
use super::closure::{Ridge, Simplices, flag_of};
use super::covering::Covering;
use super::pulling::{Search, Stop};
use super::race::{Finish, Runner, race};
use super::sets::{maximal, transposed};
use super::slack::Zeros;
use super::system::System;
use super::view::View;
use super::witness::Decomposer;
use crate::error::{Error, Result};
use crate::exact::linear::{Kernel, Vector, dot, primitive};
use crate::exact::lp::Terms;
use crate::lists::Lists;
use crate::settings::Settings;

/// Open ridges, and inner points on each side, that are tried before the slow and sure search.
const RIDGE_TRIALS: usize = 24;
const POINT_TRIALS: u32 = 4;

pub enum Comparison {
    Equal(Box<Covering>),
    Unequal(Gap),
}

/// A vector that holds on one system and is outside the cone of the other, the one on `side`.
pub struct Gap {
    pub side: usize,
    pub vector: Vector,
    pub shape: Shape,
}

/// Only in a `Pointed` gap is the vector sure to have a positive slack.
#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    /// The vector is off the span of its system's rows without a positive slack.
    Line,
    /// It is the negative of a sum of those.
    HalfLine,
    Pointed,
}

/// Two systems and their zero slacks. `systems[0]` is the generators of the statement.
pub struct Pair<'a> {
    pub systems: [&'a System<'a>; 2],
    pub zeros: Zeros,
}

impl Pair<'_> {
    /// The rows of a system that have no positive slack.
    pub fn null_rows(&self, side: usize) -> Vec<u32> {
        self.rows_where(side, |zeros| zeros == self.systems[1 - side].len())
    }

    /// The others.
    pub fn plain_rows(&self, side: usize) -> Vec<u32> {
        self.rows_where(side, |zeros| zeros < self.systems[1 - side].len())
    }

    /// Those of some plain rows whose zero sets are maximal. If the claim is true, they are extreme.
    pub fn maximal_rows(&self, side: usize, rows: Vec<u32>) -> Vec<u32> {
        maximal(&self.zeros[side], &rows, self.systems[1 - side].len())
    }

    /// Proves or refutes the claim. Lines that are lacking are sought on `first_side` first.
    pub fn compare(&self, first_side: usize, settings: &Settings) -> Result<Comparison> {
        let width = self.systems[0].width();
        let null = [0, 1].map(|side| self.null_rows(side));
        let kernels = [0, 1].map(|side| self.systems[side].kernel_of(&null[side], width));
        let mut balances = [Terms::new(), Terms::new()];
        for side in [first_side, 1 - first_side] {
            if let Some(vector) = self.lacking_line(side, &kernels[side]) {
                return Ok(Comparison::Unequal(Gap { side, vector, shape: Shape::Line }));
            }
            match balance(self.systems[side], &null[side]) {
                Ok(balance) => balances[side] = balance,
                Err(vector) => {
                    return Ok(Comparison::Unequal(Gap { side, vector, shape: Shape::HalfLine }));
                }
            }
        }
        let rank = width - kernels[0].rank() - kernels[1].rank();
        if rank == 0 {
            return Ok(Comparison::Equal(Covering::of_space(balances).into()));
        }
        let extreme = |side: usize| {
            let sizes = null[1 - side].len() + rank - 1..self.systems[1 - side].len();
            self.maximal_rows(side, self.rows_where(side, |zeros| sizes.contains(&zeros)))
        };
        let inspect = |runner: &Runner| self.gap_in_finished_part(runner);
        match race(&self.zeros, &[0, 1].map(extreme), rank, settings, inspect) {
            Finish::Won(winner) => self.judge(*winner, rank, &balances, settings),
            Finish::Found(gap) => Ok(Comparison::Unequal(gap)),
            Finish::Stopped(stop) => {
                let gap = self.gap_inside(0, &[], POINT_TRIALS);
                gap.map(Comparison::Unequal).ok_or_else(|| unfinished(stop, settings))
            }
        }
    }

    fn rows_where(&self, side: usize, wanted: impl Fn(usize) -> bool) -> Vec<u32> {
        let sets = self.zeros[side].iter().zip(0..);
        sets.filter(|(set, _)| wanted(set.len())).map(|(_, row)| row).collect()
    }

    /// A vector that is orthogonal to the whole other system, and off the span of the null rows.
    fn lacking_line(&self, side: usize, of_null_rows: &Kernel) -> Option<Vector> {
        let (other, most) = (self.systems[1 - side], of_null_rows.basis().len());
        let is_new = |line: &Vector| of_null_rows.basis().iter().any(|x| dot(x, line) != 0);
        other.kernel_of(&other.indices(), most).into_basis().into_iter().find(is_new).map(primitive)
    }

    fn judge(
        &self,
        Runner { view, search, .. }: Runner,
        rank: usize,
        balances: &[Terms; 2],
        settings: &Settings,
    ) -> Result<Comparison> {
        let mut simplices = search.into_simplices();
        let open = match Covering::checked(&view, &mut simplices, balances) {
            Ok(covering) => return Ok(Comparison::Equal(covering.into())),
            Err(open) => open,
        };
        let gap = self.gap_across(&view, &simplices, &open);
        match gap.or_else(|| self.gap_inside(view.side, &view.generators, POINT_TRIALS)) {
            Some(gap) => Ok(Comparison::Unequal(gap)),
            None => self.judge_slowly(&view, rank, balances, settings),
        }
    }

    /// A false claim can make the quick search lose simplices that decomposition finds. This finds
    /// exactly those that it can find, so across any open ridge it must get stuck.
    pub(super) fn judge_slowly(
        &self,
        quick: &View,
        rank: usize,
        balances: &[Terms; 2],
        settings: &Settings,
    ) -> Result<Comparison> {
        let side = quick.side;
        let order =
            Decomposer::new(self.systems, &self.zeros, side, &quick.generators).into_order();
        let view = View::new(&self.zeros, side, order, self.plain_rows(1 - side));
        let all: Vec<u32> = (0..view.generators.len() as u32).collect();
        let zeros = [transposed(view.facets.iter(), all.len()), view.facets.clone()];
        let mut search = Search::new(rank, settings.limit);
        search.run_on_all_rows(&all, &zeros).map_err(|stop| unfinished(stop, settings))?;
        let holders = view.holders();
        let mut finder = holders.finder();
        let is_traced = |simplex: &&[u32]| flag_of(simplex, &mut finder).is_some();
        let mut simplices: Lists = search.into_simplices().iter().filter(is_traced).collect();
        let gap = match Covering::checked(&view, &mut simplices, balances) {
            Ok(covering) => return Ok(Comparison::Equal(covering.into())),
            Err(open) if open.is_empty() => self.gap_inside(side, &view.generators, u32::MAX),
            Err(open) => self.gap_across(&view, &simplices, &open),
        };
        Ok(Comparison::Unequal(gap.expect("a point in no traced simplex gets stuck")))
    }

    /// A face whose triangulation is finished must be covered, whatever comes after it.
    fn gap_in_finished_part(&self, Runner { view, search, .. }: &Runner) -> Option<Gap> {
        let simplices = search.finished_part();
        let open = Simplices::new(&simplices).boundary(&view.facets, &view.holders()).open;
        self.gap_across(view, &simplices, &open)
    }

    fn gap_across(&self, view: &View, simplices: &Lists, open: &[Ridge]) -> Option<Gap> {
        let decomposer = Decomposer::new(self.systems, &self.zeros, view.side, &view.generators);
        let (simplices, name) = (Simplices::new(simplices), |x: u32| view.generators[x as usize]);
        let mut sample = open.iter().step_by(open.len().div_ceil(RIDGE_TRIALS).max(1));
        let vector = sample.find_map(|&ridge| {
            let vertices = simplices.vertices(ridge).map(name).collect();
            decomposer.across(vertices, name(simplices.left_out(ridge)))
        })?;
        Some(Gap { side: view.side, vector, shape: Shape::Pointed })
    }

    /// Tries inner points of both sides, starting with the given side in the given order.
    fn gap_inside(&self, side: usize, order: &[u32], trials: u32) -> Option<Gap> {
        let sides = [(side, order), (1 - side, &[])]
            .map(|(side, order)| (side, Decomposer::new(self.systems, &self.zeros, side, order)));
        (0..trials).find_map(|seed| {
            sides.iter().find_map(|(side, decomposer)| {
                Some(Gap { side: *side, vector: decomposer.inside(seed)?, shape: Shape::Pointed })
            })
        })
    }
}

fn unfinished(stop: Stop, settings: &Settings) -> Error {
    let cause = match stop {
        Stop::Memory => "does not fit in memory, whatever the --limit".to_owned(),
        _ => format!(
            "takes more than {} faces and simplices; raise --limit to go on",
            settings.limit
        ),
    };
    Error::limit(format!(
        "every generator satisfies every inequality, but the proof that nothing is missing {cause}"
    ))
}
