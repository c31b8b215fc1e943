//! Seeded families of degenerate inputs.

mod clouds;
mod polytopes;
mod precision;
mod systems;
mod table;
#[cfg(test)]
mod tests;

use std::fmt;

pub use table::FAMILIES;

use super::input::Input;
use super::random::Random;
use crate::error::{Error, Result};
use crate::limits::MAX_GENERATED_WORDS;

type Point = Vec<i64>;

/// What a family asks of a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    /// Points of full dimension, with degenerate incidences.
    Incidence,
    /// Points of full dimension that doubles just hold. A shear would carry them past that.
    Precision,
    /// Points that are flat, or too large for doubles.
    Demanding,
    /// Inequalities, rays or lines, which only cdd's format holds.
    Polyhedron,
}

pub struct Family {
    pub name: &'static str,
    pub class: Class,
    /// What it is, with N for its size.
    pub what: &'static str,
    /// What it is meant to break.
    pub breaks: &'static str,
    pub default_size: usize,
    /// By dimension. A smaller size is raised to this one.
    pub least_size: fn(usize) -> usize,
    /// At least the number of rows, by dimension and size. It saturates.
    pub rows: fn(usize, usize) -> usize,
    /// About how many 64-bit words an entry takes, by dimension and size.
    words: fn(usize, usize) -> usize,
    make: fn(usize, usize, &mut Random) -> Input,
}

impl Family {
    pub fn named(name: &str) -> Option<&'static Self> {
        FAMILIES.iter().find(|family| family.name == name)
    }

    /// Whether any hull program can fairly be asked.
    pub fn is_default(&self) -> bool {
        matches!(self.class, Class::Incidence | Class::Precision)
    }
}

/// All that decides the rows of an input.
#[derive(Clone, Copy)]
pub struct Recipe {
    pub family: &'static Family,
    pub dimension: usize,
    pub size: usize,
    pub seed: u64,
    pub shuffle: bool,
    pub shear: bool,
}

impl Recipe {
    pub fn make(&self) -> Result<Input> {
        let Self { family, dimension, .. } = *self;
        let size = self.size.max((family.least_size)(dimension));
        let entries = (family.rows)(dimension, size).saturating_mul(dimension + 1);
        if entries.saturating_mul((family.words)(dimension, size)) > MAX_GENERATED_WORDS {
            return Err(Error::limit(format!(
                "{} of size {size} in {dimension} dimensions is past the limit of \
                 {MAX_GENERATED_WORDS} numbers of 64 bits; lower the size or the dimension",
                family.name
            )));
        }
        let mut random = Random::new(self.seed);
        let (mut for_shear, mut for_shuffle) = (random.split(), random.split());
        let mut input = (family.make)(dimension, size, &mut random);
        if self.shear {
            input.shear(&mut for_shear);
        }
        if self.shuffle {
            for_shuffle.shuffle(&mut input.rows);
        }
        Ok(input)
    }
}

/// The arguments of `hullcert gen` that make it.
impl fmt::Display for Recipe {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self { family, dimension, size, seed, shuffle, shear } = self;
        write!(out, "{} --dim {dimension} --size {size} --seed {seed}", family.name)?;
        out.write_str(if *shuffle { " --shuffle" } else { "" })?;
        out.write_str(if *shear { " --shear" } else { "" })
    }
}

fn on_axis(dimension: usize, axis: usize, length: i64) -> Point {
    (0..dimension).map(|i| if i == axis { length } else { 0 }).collect()
}

/// The origin, and a point on each axis.
fn simplex(dimension: usize, side: i64) -> Vec<Point> {
    let tips = (0..dimension).map(|axis| on_axis(dimension, axis, side));
    [vec![0; dimension]].into_iter().chain(tips).collect()
}

fn cross_polytope(dimension: usize) -> Vec<Point> {
    (0..dimension).flat_map(|axis| [1, -1].map(|end| on_axis(dimension, axis, end))).collect()
}

fn product<Z: Clone>(left: &[Vec<Z>], right: &[Vec<Z>]) -> Vec<Vec<Z>> {
    left.iter().flat_map(|a| right.iter().map(move |b| [&a[..], b].concat())).collect()
}

fn grid(dimension: usize, side: usize) -> Vec<Point> {
    let line: Vec<Point> = (0..side as i64).map(|x| vec![x]).collect();
    (0..dimension).fold(vec![Vec::new()], |points, _| product(&points, &line))
}

fn dot(a: &[i64], b: &[i64]) -> i64 {
    a.iter().zip(b).map(|(x, y)| x * y).sum()
}

/// Adds points until there are `count`.
fn filled<P>(mut points: Vec<P>, count: usize, next: impl FnMut() -> P) -> Vec<P> {
    points.resize_with(count, next);
    points
}
