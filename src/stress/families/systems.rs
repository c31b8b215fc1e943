//! Polyhedra that are not given by points alone.

use super::{Input, Point, Random, cross_polytope, dot, filled, on_axis, simplex};
use crate::claim::RowKind;
use crate::stress::input::Row;

fn system(dimension: usize, rows: Vec<Row>) -> Input {
    Input { kind: RowKind::Inequalities, dimension, rows }
}

fn nonzero(dimension: usize, random: &mut Random) -> Point {
    let mut vector = random.vector(dimension, -2, 2);
    vector[random.below(dimension)] = random.sign();
    vector
}

fn cube(dimension: usize, reach: i64) -> Vec<Row> {
    cross_polytope(dimension).into_iter().map(|normal| Row::new(reach, normal)).collect()
}

/// The offset at which a row touches the cube of reach 1.
fn touching(normal: &[i64]) -> i64 {
    normal.iter().map(|x| x.abs()).sum()
}

/// No row bounds the last axis from above. For half of the seeds none involves the first.
pub fn unbounded(dimension: usize, size: usize, random: &mut Random) -> Input {
    let has_line = random.coin();
    let rows = filled(Vec::new(), size, || {
        let mut normal = random.vector(dimension, -3, 3);
        normal[0] *= i64::from(!has_line);
        normal[dimension - 1] = random.between(1, 2);
        Row::new(random.between(0, 4), normal)
    });
    system(dimension, rows)
}

/// The rows sum to −1 ≥ 0.
pub fn empty(dimension: usize, size: usize, random: &mut Random) -> Input {
    let mut last = Row::new(-1, vec![0; dimension]);
    let mut rows = filled(Vec::new(), size - 1, || {
        let row = Row::new(random.between(0, 3), nonzero(dimension, random));
        last.entries.iter_mut().zip(&row.entries).for_each(|(sum, x)| *sum -= x);
        row
    });
    rows.push(last);
    system(dimension, rows)
}

pub fn redundant(dimension: usize, size: usize, random: &mut Random) -> Input {
    let facets = cube(dimension, 1);
    let rows = filled(facets.clone(), 2 * dimension + size, || {
        if random.below(4) == 0 {
            return random.pick(&facets).clone();
        }
        let normal = nonzero(dimension, random);
        Row::new(touching(&normal) + random.between(0, 2) / 2, normal)
    });
    system(dimension, rows)
}

/// Each equation goes through the cube's centre, and is stated or hidden in two inequalities.
pub fn equations(dimension: usize, size: usize, random: &mut Random) -> Input {
    let mut rows = filled(cube(dimension, 2), 2 * dimension + size, || {
        let normal = nonzero(dimension, random);
        Row::new(touching(&normal), normal)
    });
    for _ in 0..=random.below(dimension - 1) {
        let normal = nonzero(dimension, random);
        let linear = random.coin();
        if !linear {
            rows.push(Row::new(0, normal.iter().map(|x| -x)));
        }
        rows.push(Row { linear, ..Row::new(0, normal) });
    }
    system(dimension, rows)
}

/// A pyramid over the hyperplane x_n = 0, with all other rows through its apex.
pub fn apex(dimension: usize, size: usize, random: &mut Random) -> Input {
    let slopes =
        filled(cross_polytope(dimension - 1), size, || random.vector(dimension - 1, -3, 3));
    let wall = |slope: Point| {
        let lean = 1 + dot(&slope, &slope);
        Row::new(lean, slope.iter().map(|x| 2 * x).chain([-lean]))
    };
    let floor = Row::new(0, on_axis(dimension, dimension - 1, 1));
    system(dimension, slopes.into_iter().map(wall).chain([floor]).collect())
}

/// Rays point up the last axis. For half of the seeds the first axis is a line.
pub fn rays(dimension: usize, size: usize, random: &mut Random) -> Input {
    let mut input = Input::points(dimension, simplex(dimension, 2));
    for row in 0..size {
        let mut vector = random.vector(dimension, -2, 2);
        vector[dimension - 1] = random.between(1, 2);
        input.rows.push(Row::new(row as i64 % 2, vector));
    }
    if random.coin() {
        input.rows.push(Row { linear: true, ..Row::new(0, on_axis(dimension, 0, 1)) });
    }
    input
}
