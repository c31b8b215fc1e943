//! Point sets with short coordinates and many coincidences.

use std::collections::BTreeSet;

use rug::Integer;
use rug::integer::IsPrime;

use super::{Input, Point, Random, cross_polytope, dot, filled, grid, simplex};
use crate::exact::Vector;

pub fn whole_grid(dimension: usize, size: usize, _: &mut Random) -> Input {
    Input::points(dimension, grid(dimension, size))
}

pub fn paraboloid(dimension: usize, size: usize, _: &mut Random) -> Input {
    let lifted = |point: Point| [&point[..], &[dot(&point, &point)]].concat();
    Input::points(dimension, grid(dimension - 1, size).into_iter().map(lifted).collect())
}

fn box_points(dimension: usize, count: usize, random: &mut Random) -> Vec<Point> {
    let reach = random.between(2, 5);
    filled(simplex(dimension, 1), count, || random.vector(dimension, -reach, reach))
}

pub fn small_box(dimension: usize, size: usize, random: &mut Random) -> Input {
    Input::points(dimension, box_points(dimension, size, random))
}

pub fn repeated(dimension: usize, size: usize, random: &mut Random) -> Input {
    let distinct = box_points(dimension, (size / 3).max(dimension + 1), random);
    Input::points(dimension, filled(distinct.clone(), size, || random.pick(&distinct).clone()))
}

/// The first points are on one line, for programs that start from the first that they read.
pub fn collinear(dimension: usize, size: usize, random: &mut Random) -> Input {
    let steps = size as i64;
    let ends = box_points(dimension, dimension + 1 + size / 16, random);
    let between = |a: &Point, b: &Point, step: i64| -> Point {
        a.iter().zip(b).map(|(x, y)| x * (steps - step) + y * step).collect()
    };
    let mut points = vec![between(&ends[0], &ends[1], 1)];
    points.extend(ends.iter().map(|end| between(end, end, 0)));
    let points = filled(points, size, || {
        let first = random.below(ends.len());
        let second = (first + 1 + random.below(ends.len() - 1)) % ends.len();
        between(&ends[first], &ends[second], random.between(1, steps - 1))
    });
    Input::points(dimension, points)
}

/// At most half of the cube is drawn by chance, so that a draw is new at least every other time.
pub fn zero_one(dimension: usize, size: usize, random: &mut Random) -> Input {
    let mut points = simplex(dimension, 1);
    let mut seen: BTreeSet<Point> = points.iter().cloned().collect();
    if (2 * size).ilog2() as usize >= dimension {
        let mut others = grid(dimension, 2);
        random.shuffle(&mut others);
        points.extend(others.into_iter().filter(|point| !seen.contains(point)));
        points.truncate(size);
    } else {
        let draws = std::iter::repeat_with(|| random.vector(dimension, 0, 1));
        points.extend(draws.filter(|point| seen.insert(point.clone())).take(size - dimension - 1));
    }
    Input::points(dimension, points)
}

/// Each round multiplies the radius by a prime a² + b², which makes room for turns of the points
/// by the angle of the triple (a² − b², 2ab, a² + b²).
pub fn sphere(dimension: usize, size: usize, random: &mut Random) -> Input {
    let widen = |point: Point| point.into_iter().map(Integer::from).collect();
    let mut points: Vec<Vector> = cross_polytope(dimension).into_iter().map(widen).collect();
    let pairs = (2_i64..).flat_map(|a| (1..a).map(move |b| (a, b)));
    let is_prime = |n: i64| Integer::from(n).is_probably_prime(24) != IsPrime::No;
    for (a, b) in pairs.filter(|(a, b)| is_prime(a * a + b * b)) {
        if points.len() == size {
            break;
        }
        let scaled = |point: &Vector| -> Vector {
            point.iter().map(|x| (x * (a * a + b * b)).into()).collect()
        };
        let old = std::mem::take(&mut points);
        points.extend(old.iter().map(scaled));
        let mut seen: BTreeSet<Vector> = points.iter().cloned().collect();
        let turns = (0..8 * old.len()).map(|_| {
            let (point, i) = (random.pick(&old), random.below(dimension));
            let j = (i + 1 + random.below(dimension - 1)) % dimension;
            let (cosine, sine) = (a * a - b * b, 2 * a * b * random.sign());
            let mut turned = scaled(point);
            turned[i] = Integer::from(&point[i] * cosine) - &point[j] * sine;
            turned[j] = Integer::from(&point[i] * sine) + &point[j] * cosine;
            turned
        });
        points.extend(turns.filter(|point| seen.insert(point.clone())).take(size - old.len()));
    }
    Input::points(dimension, points)
}

/// The last coordinates are affine functions of the first.
pub fn flat(dimension: usize, size: usize, random: &mut Random) -> Input {
    let free = if random.coin() { dimension - 1 } else { 1 + random.below(dimension - 1) };
    let mut points = box_points(free, size, random);
    for _ in free..dimension {
        let (source, slope) = (random.below(free), random.between(-2, 2));
        let offset = random.between(-3, 3);
        points.iter_mut().for_each(|point| point.push(offset + point[0] + slope * point[source]));
    }
    Input::points(dimension, points)
}
