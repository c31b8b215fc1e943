//! The facets of a cone, by the double description method.

use rug::Integer;

use super::closure::scrambled;
use super::sets::{Slicer, picked};
use crate::error::{Error, Result};
use crate::exact::integer::{self, Exact, sum_bits, with_width};
use crate::exact::linear::{Vector, dot, negated, primitive, unit};
use crate::settings::Settings;

/// Up to here no partial hull is large, and a random order changes the fewest facets.
const MOST_SHUFFLED_WIDTH: usize = 5;

/// The facet rows of a full-dimensional cone, primitive and in lexicographic order. The cone may
/// hold lines.
pub fn facets(generators: &[Vector], settings: &Settings) -> Result<Vec<Vector>> {
    let Some(first) = generators.first() else { return Ok(Vec::new()) };
    let width = first.len();
    let mut sorted: Vec<&Vector> = generators.iter().collect();
    // In this order each partial hull of a cube or a product stays as small as the whole.
    sorted.sort_unstable();
    if width <= MOST_SHUFFLED_WIDTH {
        let swap = |at: usize| sorted.swap(at, (scrambled(at as u64) % (at as u64 + 1)) as usize);
        (0..generators.len()).for_each(swap);
    }
    // A slack divides a minor of the generators, and its terms are no longer than the minor's. By
    // Leibniz' formula they are below the product, over the columns, of `width` times the largest entry.
    let longest =
        |column: usize| generators.iter().map(|row| row[column].bits()).max().unwrap_or(0);
    let bits =
        (0..width).map(|column| longest(column) + sum_bits(width)).fold(0, u32::saturating_add);
    with_width!(bits, settings.gmp_only, Z => Hull::<Z>::origin(width).facets_of(&sorted, settings))
}

fn take(facets: &mut [Facet], id: u32) -> Facet {
    std::mem::take(&mut facets[id as usize])
}

#[derive(Default)]
struct Facet {
    row: Vector,
    generators: Vec<u32>,
}

/// The cone of the generators so far.
struct Hull<Z> {
    width: usize,
    rank: usize,
    equations: Vec<Vector>,
    /// Every facet that there has been. Those that are gone are left empty.
    facets: Vec<Facet>,
    live: Vec<u32>,
    /// The rows of the live facets once more, flat and in a type that holds every slack.
    flat: Vec<Z>,
    /// The live facets on each generator.
    holders: Vec<Vec<u32>>,
    slicer: Slicer,
}

impl<Z: Exact> Hull<Z> {
    fn origin(width: usize) -> Self {
        Self {
            width,
            rank: 0,
            equations: (0..width).map(|axis| unit(width, axis)).collect(),
            facets: Vec::new(),
            live: Vec::new(),
            flat: Vec::new(),
            holders: Vec::new(),
            slicer: Slicer::default(),
        }
    }

    fn facets_of(mut self, generators: &[&Vector], settings: &Settings) -> Result<Vec<Vector>> {
        for (done, generator) in generators.iter().enumerate() {
            if !self.raise_dimension(generator) {
                self.extend(generator, settings.limit)?;
            }
            if done % 1024 == 1023 {
                (settings.progress)("finding ridges", done as u64, Some(generators.len() as u64));
            }
        }
        let mut rows: Vec<_> = self.live.iter().map(|&id| take(&mut self.facets, id).row).collect();
        rows.sort_unstable();
        Ok(rows)
    }

    /// If the generator is off the span of the others, makes the pyramid with that apex.
    fn raise_dimension(&mut self, apex: &[Integer]) -> bool {
        let Some(at) = self.equations.iter().position(|row| dot(row, apex) != 0) else {
            return false;
        };
        let base = self.equations.remove(at);
        let base = if dot(&base, apex) < 0 { negated(base) } else { base };
        let height = dot(&base, apex);
        let tilt = |row: &mut Vector| {
            let slack = dot(row, apex);
            if slack != 0 {
                *row = between(&base, &height, row, &slack);
            }
        };
        self.equations.iter_mut().for_each(tilt);
        let index = self.holders.len() as u32;
        self.flat.clear();
        for &id in &self.live {
            let facet = &mut self.facets[id as usize];
            tilt(&mut facet.row);
            facet.generators.push(index);
            self.flat.extend(facet.row.iter().map(Z::from_big));
        }
        self.holders.push(self.live.clone());
        self.insert(base, (0..index).collect());
        self.rank += 1;
        true
    }

    /// Adds a generator in the span of the others.
    fn extend(&mut self, generator: &[Integer], limit: u64) -> Result<()> {
        let (mut places, mut touched) = (Vec::new(), Vec::new());
        let short: Vec<Z> = generator.iter().map(Z::from_big).collect();
        for (place, row) in self.flat.chunks_exact(self.width).enumerate() {
            match integer::dot(row, &short).sign() {
                0 => touched.push(self.live[place]),
                -1 => places.push(place as u32),
                _ => {}
            }
        }
        let seen = picked(&self.live, &places);
        if seen.is_empty() {
            return Ok(());
        }
        let mut horizon = Vec::new();
        for &id in &seen {
            self.tilt_ridges(id, generator, &mut horizon);
            if (self.facets.len() + horizon.len()) as u64 > limit {
                return Err(Error::limit(format!(
                    "finding the ridges of a facet takes more than {limit} faces; \
                     raise --limit to go on"
                )));
            }
        }
        self.remove(&places);
        let index = self.holders.len() as u32;
        touched.iter().for_each(|&id| self.facets[id as usize].generators.push(index));
        self.holders.push(touched);
        for (row, mut ridge) in horizon {
            ridge.push(index);
            self.insert(row, ridge);
        }
        Ok(())
    }

    /// Joins the new generator to each ridge between a facet that it sees and one that it is behind.
    fn tilt_ridges(&mut self, id: u32, apex: &[Integer], horizon: &mut Vec<(Vector, Vec<u32>)>) {
        let seen = &self.facets[id as usize];
        let depth = dot(&seen.row, apex);
        let mut tilt = |other: u32, ridge: &dyn Fn() -> Vec<u32>| {
            let other = &self.facets[other as usize];
            let height = dot(&other.row, apex);
            if height > 0 {
                horizon.push((between(&other.row, &height, &seen.row, &depth), ridge()));
            }
        };
        // The two facets of a plane angle meet in no generator, and the slicer would miss that.
        if let [a, b] = self.live[..] {
            let (other, own) = (a + b - id, &seen.generators);
            let theirs = &self.facets[other as usize].generators;
            let shared = |generator: &u32| theirs.binary_search(generator).is_ok();
            return tilt(other, &|| own.iter().copied().filter(shared).collect());
        }
        let holders =
            seen.generators.iter().map(|&generator| &self.holders[generator as usize][..]);
        let ridges = self.slicer.sections(holders, self.facets.len(), self.rank.saturating_sub(2));
        for (&other, ridge) in ridges.sources.iter().zip(ridges.sets.iter()) {
            tilt(other, &|| picked(&seen.generators, ridge));
        }
    }

    fn insert(&mut self, row: Vector, generators: Vec<u32>) {
        let id = self.facets.len() as u32;
        generators.iter().for_each(|&generator| self.holders[generator as usize].push(id));
        self.flat.extend(row.iter().map(Z::from_big));
        self.facets.push(Facet { row, generators });
        self.live.push(id);
    }

    /// Removes the facets at these places in `live`, which increase.
    fn remove(&mut self, places: &[u32]) {
        let mut affected = Vec::new();
        for &place in places.iter().rev() {
            let id = self.live.swap_remove(place as usize);
            for column in (0..self.width).rev() {
                self.flat.swap_remove(place as usize * self.width + column);
            }
            affected.extend(take(&mut self.facets, id).generators);
        }
        affected.sort_unstable();
        affected.dedup();
        let is_live = |id: &u32| !self.facets[*id as usize].row.is_empty();
        affected.into_iter().for_each(|generator| self.holders[generator as usize].retain(is_live));
    }
}

/// The combination of two vectors, with a positive weight on the second, on which a functional
/// with these values vanishes. The first value is positive.
pub fn between(a: &[Integer], on_a: &Integer, b: &[Integer], on_b: &Integer) -> Vector {
    primitive(a.iter().zip(b).map(|(x, y)| Integer::from(on_a * y) - on_b * x).collect())
}
