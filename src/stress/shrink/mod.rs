//! Cutting a failing input down, in rows and in the size of its numbers.

mod moves;
#[cfg(test)]
mod tests;

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::ControlFlow;

use rug::Integer;

use super::input::Input;
use crate::claim::RowKind;
use crate::exact::linear::is_zero;

/// Pairs of rows are tried only among so few, since their number is quadratic.
const MOST_ROWS_FOR_PAIRS: usize = 16;

/// Whether a candidate fails in the same way, or a break if it could not be asked.
pub type Answer = ControlFlow<(), bool>;

/// The smallest input that was found to fail, and whether nothing was left to try.
/// `must_stop` is asked for every candidate, since those that never reach the program take time too.
pub fn shrink(
    input: Input,
    must_stop: &dyn Fn() -> bool,
    still_fails: impl FnMut(&Input) -> Answer,
) -> (Input, bool) {
    let (rank, magnitude) = (input.rank(), input.magnitude());
    let mut shrinker =
        Shrinker { best: input, rank, magnitude, asked: HashSet::new(), must_stop, still_fails };
    let is_finished = shrinker.run().is_continue();
    (shrinker.best, is_finished)
}

struct Shrinker<'a, F> {
    best: Input,
    rank: usize,
    magnitude: Integer,
    asked: HashSet<u64>,
    must_stop: &'a dyn Fn() -> bool,
    still_fails: F,
}

impl<F: FnMut(&Input) -> Answer> Shrinker<'_, F> {
    fn run(&mut self) -> ControlFlow<()> {
        loop {
            let before = weight(&self.best);
            self.drop_runs()?;
            self.drop_pairs()?;
            for step in moves::all(&self.best) {
                while self.attempt(step.apply(&self.best))? {}
            }
            if weight(&self.best) == before {
                return ControlFlow::Continue(());
            }
        }
    }

    /// Drops halves, then quarters, and so on down to single rows.
    fn drop_runs(&mut self) -> ControlFlow<()> {
        let mut length = self.best.rows.len();
        while length > 1 {
            length = length.div_ceil(2);
            let mut end = self.best.rows.len();
            while end > 0 {
                let start = end.saturating_sub(length);
                self.attempt(self.without(|row| (start..end).contains(&row)))?;
                end = start;
            }
        }
        ControlFlow::Continue(())
    }

    fn drop_pairs(&mut self) -> ControlFlow<()> {
        let count = self.best.rows.len();
        if count <= MOST_ROWS_FOR_PAIRS {
            for pair in (0..count).flat_map(|second| (0..second).map(move |first| [first, second]))
            {
                self.attempt(self.without(|row| pair.contains(&row)))?;
            }
        }
        ControlFlow::Continue(())
    }

    fn without(&self, is_dropped: impl Fn(usize) -> bool) -> Input {
        let kept = self.best.rows.iter().enumerate().filter(|(row, _)| !is_dropped(*row));
        Input { rows: kept.map(|(_, row)| row.clone()).collect(), ..self.best }
    }

    fn attempt(&mut self, candidate: Input) -> Answer {
        if (self.must_stop)() {
            return ControlFlow::Break(());
        }
        let is_better = weight(&candidate) < weight(&self.best)
            && self.asked.insert(fingerprint(&candidate))
            && self.is_fair(&candidate)
            && (self.still_fails)(&candidate)?;
        if is_better {
            self.best = candidate;
        }
        ControlFlow::Continue(is_better)
    }

    /// A candidate asks no more of a program than the first input did. Otherwise every crash would
    /// shrink to a flat set, which many programs rightly refuse.
    fn is_fair(&self, candidate: &Input) -> bool {
        let has_point = candidate.rows.iter().any(|row| row.entries[0] != 0);
        (has_point || candidate.kind == RowKind::Inequalities)
            && !candidate.rows.iter().any(|row| is_zero(&row.entries))
            && candidate.magnitude() <= self.magnitude
            && candidate.rank() == self.rank
    }
}

/// What shrinking lowers. Past 16 a number counts by its length, so that it takes few steps to fall.
fn weight(input: &Input) -> (usize, u64) {
    let of_number = |x: &Integer| {
        let size = match x.significant_bits() {
            ..=4 => x.to_i32_wrapping().unsigned_abs(),
            bits => 11 + bits,
        };
        2 * u64::from(size) + u64::from(*x < 0)
    };
    (input.rows.len(), input.rows.iter().flat_map(|row| &row.entries).map(of_number).sum())
}

fn fingerprint(input: &Input) -> u64 {
    let mut hasher = DefaultHasher::new();
    input.rows.hash(&mut hasher);
    hasher.finish()
}
