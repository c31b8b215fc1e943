//! Named polytopes, with further points on their faces.

use std::collections::BTreeSet;

use rug::Integer;

use super::{Input, Point, Random, cross_polytope, dot, grid, on_axis, product, simplex};
use crate::exact::Vector;

/// The least multiple of 2, 3 and 4, so that the mean of so many scaled vertices is integral.
const FACE_SCALE: i64 = 12;

/// How many directions are tried for faces. Each costs a pass over the vertices.
const FACE_DIRECTIONS: usize = 48;

/// The vertices, scaled if need be, and `count` means of two to four vertices of a proper face.
fn with_face_points(vertices: Vec<Point>, count: usize, random: &mut Random) -> Input {
    let dimension = vertices[0].len();
    if count == 0 {
        return Input::points(dimension, vertices);
    }
    let faces = some_faces(&vertices, random);
    let scaled = |vertex: &Point| vertex.iter().map(|x| x * FACE_SCALE).collect();
    let mut points: Vec<Point> = vertices.iter().map(scaled).collect();
    for _ in 0..count {
        let (face, terms) = (random.pick(&faces), random.between(2, 4));
        let start = random.below(face.len());
        let mut point = vec![0; dimension];
        for term in 0..terms {
            // The second term differs from the first, so that the mean is no vertex.
            let step = if term == 0 { 0 } else { 1 + random.below(face.len() - 1) };
            let vertex = &vertices[face[(start + step) % face.len()]];
            point.iter_mut().zip(vertex).for_each(|(sum, x)| *sum += x * FACE_SCALE / terms);
        }
        points.push(point);
    }
    Input::points(dimension, points)
}

/// Proper faces that have an edge. Each polytope here has one in one of the first two directions.
fn some_faces(vertices: &[Point], random: &mut Random) -> Vec<Vec<usize>> {
    let dimension = vertices[0].len();
    let mut directions = vec![on_axis(dimension, dimension - 1, -1), vec![1; dimension]];
    directions.resize_with(FACE_DIRECTIONS, || random.vector(dimension, -1, 1));
    let top_face = |direction: &Point| -> Vec<usize> {
        let heights: Vec<i64> = vertices.iter().map(|vertex| dot(vertex, direction)).collect();
        let top = heights.iter().max();
        (0..vertices.len()).filter(|&i| Some(&heights[i]) == top).collect()
    };
    let faces = directions.iter().map(top_face);
    faces.filter(|face| (2..vertices.len()).contains(&face.len())).collect()
}

pub fn simplex_faces(dimension: usize, size: usize, random: &mut Random) -> Input {
    with_face_points(simplex(dimension, 1), size, random)
}

pub fn cube(dimension: usize, size: usize, random: &mut Random) -> Input {
    with_face_points(grid(dimension, 2), size, random)
}

pub fn prism(dimension: usize, size: usize, random: &mut Random) -> Input {
    with_face_points(product(&simplex(dimension - 1, 1), &grid(1, 2)), size, random)
}

pub fn pyramid(dimension: usize, size: usize, random: &mut Random) -> Input {
    let corner = |point: Point| point.iter().map(|x| 2 * x).chain([0]).collect();
    let base = grid(dimension - 1, 2).into_iter().map(corner);
    with_face_points(base.chain([vec![1; dimension]]).collect(), size, random)
}

pub fn cross(dimension: usize, size: usize, random: &mut Random) -> Input {
    with_face_points(cross_polytope(dimension), size, random)
}

/// The nodes of the least complete graph that has so many edges.
pub fn cut_nodes(dimension: usize) -> usize {
    (2..).find(|nodes| nodes * (nodes - 1) / 2 >= dimension).expect("the range has no end")
}

/// The cuts of the graph that has the first `dimension` edges of a complete graph.
pub fn cut(dimension: usize, size: usize, random: &mut Random) -> Input {
    let edges = (1..).flat_map(|high| (0..high).map(move |low| (low, high))).take(dimension);
    let cut = |shore: u64| -> Point {
        edges.clone().map(|(a, b): (u32, u32)| ((shore >> a ^ shore >> b) & 1) as i64).collect()
    };
    with_face_points((0..1 << (cut_nodes(dimension) - 1)).map(cut).collect(), size, random)
}

/// The order of the least permutation matrices that have so many free entries.
pub fn birkhoff_order(dimension: usize) -> usize {
    (dimension - 1).isqrt() + 2
}

/// The first `dimension` free entries of permutation matrices: all of them, if it is a square.
pub fn birkhoff(dimension: usize, size: usize, random: &mut Random) -> Input {
    let order = birkhoff_order(dimension);
    let entries = |permutation: &Point| -> Point {
        let is_one = |i: usize| permutation[i / (order - 1)] == (i % (order - 1)) as i64;
        (0..dimension).map(|i| is_one(i).into()).collect()
    };
    let vertices: BTreeSet<Point> = permutations(order).iter().map(entries).collect();
    with_face_points(vertices.into_iter().collect(), size, random)
}

/// Without the last coordinate, which the others decide.
pub fn permutohedron(dimension: usize, size: usize, random: &mut Random) -> Input {
    let mut vertices = permutations(dimension + 1);
    vertices.iter_mut().for_each(|vertex| vertex.truncate(dimension));
    with_face_points(vertices, size, random)
}

fn permutations(order: usize) -> Vec<Point> {
    (0..order).fold(vec![Vec::new()], |shorter: Vec<Point>, next| {
        let insert = |old: &Point, at: usize| [&old[..at], &[next as i64], &old[at..]].concat();
        shorter.iter().flat_map(|old| (0..=next).map(move |at| insert(old, at))).collect()
    })
}

/// Centred on t = 0, which keeps the powers short.
fn moment_curve(dimension: usize, count: usize) -> Vec<Vector> {
    let powers = |t: i64| {
        let powers = std::iter::successors(Some(Integer::from(t)), |last| Some((last * t).into()));
        powers.take(dimension).collect()
    };
    (0..count as i64).map(|i| powers(i - count as i64 / 2)).collect()
}

pub fn cyclic(dimension: usize, size: usize, _: &mut Random) -> Input {
    Input::points(dimension, moment_curve(dimension, size))
}

pub fn cyclic_product(dimension: usize, size: usize, _: &mut Random) -> Input {
    let [left, right] = [dimension.div_ceil(2), dimension / 2].map(|part| moment_curve(part, size));
    Input::points(dimension, product(&left, &right))
}
