//! The facets of a cone, by the double description method.

use rug::Integer;

use super::sets::{Slicer, picked};
use crate::error::{Error, Result};
use crate::exact::linear::{Vector, dot, negated, primitive, unit};
use crate::settings::Settings;

/// The facet rows of a full-dimensional cone, primitive and in lexicographic order. The cone may
/// hold lines.
pub fn facets(generators: &[Vector], settings: &Settings) -> Result<Vec<Vector>> {
    let Some(first) = generators.first() else { return Ok(Vec::new()) };
    let mut sorted: Vec<&Vector> = generators.iter().collect();
    // In this order each partial hull of a cube or a product stays as small as the whole.
    sorted.sort_unstable();
    let mut hull = Hull::origin(first.len());
    for (done, generator) in sorted.into_iter().enumerate() {
        if !hull.raise_dimension(generator) {
            hull.extend(generator, settings.limit)?;
        }
        if done % 1024 == 1023 {
            (settings.progress)("finding ridges", done as u64, Some(generators.len() as u64));
        }
    }
    let mut rows: Vec<Vector> =
        hull.live.iter().map(|&id| take(&mut hull.facets, id).row).collect();
    rows.sort_unstable();
    Ok(rows)
}

fn take(facets: &mut [Facet], id: u32) -> Facet {
    std::mem::take(&mut facets[id as usize])
}

#[derive(Default)]
struct Facet {
    row: Vector,
    generators: Vec<u32>,
    /// Its product with the generator that is being added.
    slack: Integer,
}

/// The cone of the generators so far.
struct Hull {
    rank: usize,
    equations: Vec<Vector>,
    /// Every facet that there has been. Those that are gone are left empty.
    facets: Vec<Facet>,
    live: Vec<u32>,
    /// The live facets on each generator.
    holders: Vec<Vec<u32>>,
    slicer: Slicer,
}

impl Hull {
    fn origin(width: usize) -> Self {
        Self {
            rank: 0,
            equations: (0..width).map(|axis| unit(width, axis)).collect(),
            facets: Vec::new(),
            live: Vec::new(),
            holders: Vec::new(),
            slicer: Slicer::default(),
        }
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
        for &id in &self.live {
            tilt(&mut self.facets[id as usize].row);
            self.facets[id as usize].generators.push(index);
        }
        self.holders.push(self.live.clone());
        self.insert(base, (0..index).collect());
        self.rank += 1;
        true
    }

    /// Adds a generator in the span of the others.
    fn extend(&mut self, generator: &[Integer], limit: u64) -> Result<()> {
        let (mut seen, mut touched) = (Vec::new(), Vec::new());
        for &id in &self.live {
            let facet = &mut self.facets[id as usize];
            facet.slack *= 0;
            facet.row.iter().zip(generator).for_each(|(x, y)| facet.slack += x * y);
            if facet.slack <= 0 {
                if facet.slack == 0 { &mut touched } else { &mut seen }.push(id);
            }
        }
        if seen.is_empty() {
            return Ok(());
        }
        let mut horizon = Vec::new();
        for &id in &seen {
            self.tilt_ridges(id, &mut horizon);
            if (self.facets.len() + horizon.len()) as u64 > limit {
                return Err(Error::limit(format!(
                    "finding the ridges of a facet takes more than {limit} faces; \
                     raise --limit to go on"
                )));
            }
        }
        self.remove(&seen);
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
    fn tilt_ridges(&mut self, id: u32, horizon: &mut Vec<(Vector, Vec<u32>)>) {
        let seen = &self.facets[id as usize];
        let mut tilt = |other: u32, ridge: &dyn Fn() -> Vec<u32>| {
            let other = &self.facets[other as usize];
            if other.slack > 0 {
                horizon.push((between(&other.row, &other.slack, &seen.row, &seen.slack), ridge()));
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
        self.facets.push(Facet { row, generators, slack: Integer::new() });
        self.live.push(id);
    }

    fn remove(&mut self, ids: &[u32]) {
        let mut affected: Vec<u32> =
            ids.iter().flat_map(|&id| take(&mut self.facets, id).generators).collect();
        affected.sort_unstable();
        affected.dedup();
        let is_live = |id: &u32| !self.facets[*id as usize].row.is_empty();
        affected.into_iter().for_each(|generator| self.holders[generator as usize].retain(is_live));
        self.live.retain(is_live);
    }
}

/// The combination of two vectors, with a positive weight on the second, on which a functional
/// with these values vanishes. The first value is positive.
pub fn between(a: &[Integer], on_a: &Integer, b: &[Integer], on_b: &Integer) -> Vector {
    primitive(a.iter().zip(b).map(|(x, y)| Integer::from(on_a * y) - on_b * x).collect())
}
