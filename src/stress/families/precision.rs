//! Point sets that strain a program's arithmetic.

use super::{Input, Point, Random, filled, simplex};

/// A huge simplex, and points whose coordinates sum to within one of its slanted facet's.
pub fn near_facet(dimension: usize, size: usize, random: &mut Random) -> Input {
    let side = 1 << random.between(44, 52);
    let share = side / dimension as i64;
    let mut offsets = [1, -1, 0].into_iter().cycle();
    let points = filled(simplex(dimension, side), size, || {
        let mut point = random.vector(dimension - 1, 1, share);
        let offset = offsets.next().expect("a cycle has no end");
        point.push(side + offset - point.iter().sum::<i64>());
        point
    });
    Input::points(dimension, points)
}

/// Long in its first coordinates. Each of the others is the first, or one more.
pub fn sliver(dimension: usize, size: usize, random: &mut Random) -> Input {
    let (long, length) = (1 + random.below(dimension - 1), 1 << random.between(20, 48));
    let stretch = |mut point: Point| {
        point[..long].iter_mut().for_each(|x| *x *= length);
        point
    };
    let corners = simplex(dimension, 1).into_iter().map(stretch).collect();
    let mut points = filled(corners, size, || {
        [random.vector(long, -length, length), random.vector(dimension - long, 0, 1)].concat()
    });
    for point in &mut points {
        let first = point[0];
        point[long..].iter_mut().for_each(|x| *x += first);
    }
    Input::points(dimension, points)
}

/// Coordinates beside 0, ±2^(BITS − 1) and ±2^BITS. They go `PAST` beyond the last.
pub fn edge_of<const BITS: u32, const PAST: i64>(
    dimension: usize,
    size: usize,
    random: &mut Random,
) -> Input {
    let edge = 1_i128 << BITS;
    let corner =
        |point: Point| point.iter().map(|&x| if x == 0 { 1 - edge } else { edge }).collect();
    let corners: Vec<Vec<i128>> = simplex(dimension, 1).into_iter().map(corner).collect();
    let mut coordinate = || {
        let distance = match random.below(4) {
            0 => random.between(0, 1).into(),
            1 => edge / 2 + i128::from(random.between(-1, 1)),
            _ => edge + i128::from(random.between(-2, PAST)),
        };
        distance * i128::from(random.sign())
    };
    let points = filled(corners, size, || (0..dimension).map(|_| coordinate()).collect());
    Input::points(dimension, points)
}
