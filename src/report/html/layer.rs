//! Things to draw, as the page's script takes them.

use std::collections::HashMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::{Serialize, Serializer};

pub type Point = [f64; 3];

/// Cells along each axis of the finest grid that a large layer is thinned on.
const FINEST_GRID: f64 = 192.0;
/// Small triangles that are drawn in the time of a sliver of length 1.
const WEIGHT_OF_LENGTH: f64 = 10.0;

/// Arrays of numbers are written as little-endian bytes in base 64, which a browser reads far
/// faster than JSON.
#[derive(Default, Serialize)]
pub struct Layer {
    #[serde(serialize_with = "doubles")]
    pub points: Vec<Point>,
    /// Drawn with their sides.
    #[serde(serialize_with = "indices")]
    pub triangles: Vec<[u32; 3]>,
    /// Parts of polygons, drawn without their sides.
    #[serde(serialize_with = "indices")]
    pub patches: Vec<[u32; 3]>,
    #[serde(serialize_with = "indices")]
    pub lines: Vec<[u32; 2]>,
    /// Among marks, the outlines of facets, which are drawn less boldly than faulty edges.
    #[serde(serialize_with = "indices")]
    pub sides: Vec<[u32; 2]>,
    #[serde(serialize_with = "indices")]
    pub dots: Vec<[u32; 1]>,
    pub labels: Vec<(u32, String)>,
}

impl Layer {
    pub fn add_point(&mut self, point: Point) -> u32 {
        self.points.push(point);
        self.points.len() as u32 - 1
    }

    pub fn add_dot(&mut self, point: Point, label: Option<String>) {
        let index = self.add_point(point);
        self.dots.push([index]);
        self.labels.extend(label.map(|label| (index, label)));
    }

    pub fn add_line(&mut self, ends: [Point; 2]) {
        let line = ends.map(|end| self.add_point(end));
        self.lines.push(line);
    }

    pub fn weight(&self) -> usize {
        self.triangles.len()
            + self.patches.len()
            + (self.lines.len() + self.sides.len() + self.dots.len()) / 2
    }

    /// The weight, or more if long thin cells would take longer to draw than their count says.
    pub fn cost(&self) -> usize {
        let length = |a: u32, b: u32| {
            let side = plus(self.points[a as usize], -1.0, self.points[b as usize]);
            dot(side, side).sqrt().min(2.0)
        };
        let faces = self.triangles.iter().chain(&self.patches);
        let faces: f64 = faces.map(|&[a, b, c]| length(a, b).max(length(b, c))).sum();
        let lines: f64 = self.lines.iter().map(|&[a, b]| length(a, b)).sum();
        self.weight().max(((faces + lines) * WEIGHT_OF_LENGTH) as usize)
    }

    /// Merges neighbouring points, on ever coarser grids, until the layer costs at most `most`.
    /// The points that `keep` accepts stay as they are.
    pub fn thin(&mut self, most: usize, keep: impl Fn(u32) -> bool) {
        let mut grid = FINEST_GRID;
        while self.cost() > most && grid > 4.0 {
            let mut firsts = HashMap::new();
            let merged = |(index, point): (u32, &Point)| {
                let cell = point.map(|x| (x * grid / 2.0).floor() as i32);
                if keep(index) { index } else { *firsts.entry(cell).or_insert(index) }
            };
            let merged: Vec<u32> = (0..).zip(&self.points).map(merged).collect();
            merge(&mut self.triangles, &merged);
            merge(&mut self.patches, &merged);
            merge(&mut self.lines, &merged);
            merge(&mut self.sides, &merged);
            merge(&mut self.dots, &merged);
            grid *= 0.75;
        }
    }

    pub fn drop_unused_points(&mut self) {
        let all = std::mem::take(&mut self.points);
        let mut numbers = vec![None; all.len()];
        let uses = (self.triangles.as_flattened_mut().iter_mut())
            .chain(self.patches.as_flattened_mut())
            .chain(self.lines.as_flattened_mut())
            .chain(self.sides.as_flattened_mut())
            .chain(self.dots.as_flattened_mut())
            .chain(self.labels.iter_mut().map(|(index, _)| index));
        for index in uses {
            *index = *numbers[*index as usize].get_or_insert_with(|| {
                self.points.push(all[*index as usize]);
                self.points.len() as u32 - 1
            });
        }
    }
}

fn merge<const N: usize>(cells: &mut Vec<[u32; N]>, merged: &[u32]) {
    cells.retain_mut(|cell| {
        *cell = cell.map(|index| merged[index as usize]);
        cell.sort_unstable();
        cell.windows(2).all(|pair| pair[0] != pair[1])
    });
    cells.sort_unstable();
    cells.dedup();
}

fn doubles<S: Serializer>(points: &[Point], out: S) -> Result<S::Ok, S::Error> {
    let bytes: Vec<u8> = points.as_flattened().iter().flat_map(|x| x.to_le_bytes()).collect();
    out.serialize_str(&STANDARD.encode(bytes))
}

fn indices<S: Serializer, const N: usize>(cells: &[[u32; N]], out: S) -> Result<S::Ok, S::Error> {
    let bytes: Vec<u8> = cells.as_flattened().iter().flat_map(|x| x.to_le_bytes()).collect();
    out.serialize_str(&STANDARD.encode(bytes))
}

pub fn plus(a: Point, factor: f64, b: Point) -> Point {
    [0, 1, 2].map(|axis| a[axis] + factor * b[axis])
}

pub fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub fn cross(a: Point, b: Point) -> Point {
    [1, 2, 0].map(|i| a[i] * b[(i + 1) % 3] - a[(i + 1) % 3] * b[i])
}

/// The zero vector stays as it is.
pub fn normalized(a: Point) -> Point {
    let length = dot(a, a).sqrt();
    if length > 0.0 { a.map(|x| x / length) } else { a }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fan_of_slivers_is_thinned_though_its_count_is_small() {
        let mut fan = Layer::default();
        let hub = fan.add_point([0.0; 3]);
        for step in 0..1000 {
            let rim = fan.add_point([f64::from(step) / 1000.0, 1.0, 0.0]);
            fan.triangles.push([hub, rim - 1, rim]);
        }
        fan.thin(2000, |_| false);
        assert!((50..200).contains(&fan.triangles.len()));
    }

    #[test]
    fn thinning_meets_its_budget_and_spares_the_kept_points() {
        let mut layer = Layer::default();
        let side = 100;
        for index in 0..side * side {
            layer.add_point([
                f64::from(index % side) / 50.0 - 1.0,
                f64::from(index / side) / 50.0 - 1.0,
                0.0,
            ]);
            if index % side > 0 && index >= side {
                layer.triangles.push([index - side, index - 1, index]);
            }
        }
        let kept = [4950, 5049, 5050];
        layer.thin(1000, |index| kept.contains(&index));
        assert!((100..=1000).contains(&layer.weight()));
        assert!(layer.triangles.contains(&kept));
    }
}
