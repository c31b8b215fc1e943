//! Polyhedral cones: their facets, and the proof that generators and rows describe the same one.

mod balance;
mod closure;
mod compare;
mod covering;
mod description;
mod extreme;
mod finder;
mod pulling;
mod race;
mod sets;
mod slack;
mod system;
#[cfg(test)]
mod tests;
mod view;
mod witness;

pub use compare::{Comparison, Gap, Pair, Shape};
pub use covering::Covering;
pub use description::{between, facets};
pub use extreme::extreme_ray;
pub use slack::zeros;
pub use system::System;

use crate::certificate::Records;
use crate::error::Result;
use crate::exact::{Vector, Vectors};
use crate::settings::Settings;

/// Appends the `cover` and `simplex` records for some generators, at least one, and their
/// [`facets`]. None of them is linear.
pub fn cover(
    generators: &[Vector],
    rows: &[Vector],
    settings: &Settings,
    records: &mut Records,
) -> Result<()> {
    let width = generators[0].len();
    let vectors = [generators, rows].map(|rows| Vectors::from_rows(width, rows.iter().cloned()));
    let generators = System::new(&vectors[0], &[], false).scaled_as(generators);
    let systems = [&generators, &System::new(&vectors[1], &[], false)];
    let zeros = zeros(systems, settings, &mut |_| {})?.expect("facets hold on their cone");
    let pair = Pair { systems, zeros };
    let Comparison::Equal(covering) = pair.compare(0, settings)? else {
        unreachable!("a cone is cut out by its facets")
    };
    covering.push_cover(records);
    covering.push_simplices(0..covering.simplex_count(), records);
    Ok(())
}
