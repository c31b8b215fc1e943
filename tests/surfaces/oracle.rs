//! The definition of convexity, by brute force. It uses no corners and none of the library.

use std::collections::{BTreeMap, BTreeSet};

use hullcert::rug::Integer;

pub type Point = Vec<Integer>;

pub fn determinant(mut rows: Vec<Point>) -> Integer {
    let (mut sign, mut minor) = (1, Integer::from(1));
    for step in 0..rows.len() {
        let Some(found) = (step..rows.len()).find(|&row| rows[row][step] != 0) else {
            return Integer::new();
        };
        sign *= if found == step { 1 } else { -1 };
        rows.swap(step, found);
        let pivot = rows[step].clone();
        for row in &mut rows[step + 1..] {
            *row = row
                .iter()
                .zip(&pivot)
                .map(|(x, y)| (x.clone() * &pivot[step] - &row[step] * y) / &minor)
                .collect();
        }
        minor = pivot[step].clone();
    }
    minor * sign
}

pub fn homogeneous(point: &Point) -> Point {
    [&[Integer::from(1)], &point[..]].concat()
}

/// The side of the hyperplane through some homogeneous vectors on which another lies.
pub fn side(vectors: &[Point], base: &[usize], vector: &Point) -> i32 {
    let rows = base.iter().map(|&index| &vectors[index]).chain([vector]);
    determinant(rows.cloned().collect()).cmp0() as i32
}

pub fn subsets(items: &[usize], size: usize) -> Vec<Vec<usize>> {
    match items.split_last() {
        _ if size == 0 => vec![Vec::new()],
        None => Vec::new(),
        Some((last, rest)) => {
            let with_last =
                subsets(rest, size - 1).into_iter().map(|subset| [&subset[..], &[*last]].concat());
            subsets(rest, size).into_iter().chain(with_last).collect()
        }
    }
}

/// The simplices close up, each supports the body, none folds over its neighbour, and one point is covered once.
pub fn is_convex(points: &[Point], facets: &[Vec<usize>]) -> bool {
    let vectors: Vec<Point> = points.iter().map(homogeneous).collect();
    let used: BTreeSet<usize> = facets.concat().into_iter().collect();
    let sum = |indices: &mut dyn Iterator<Item = &usize>| {
        indices.fold(vec![Integer::new(); vectors[0].len()], |sum, &index| {
            sum.into_iter().zip(&vectors[index]).map(|(x, y)| x + y).collect()
        })
    };
    let (centre, mark) = (sum(&mut used.iter()), sum(&mut facets[0].iter()));
    let with_centre = [&vectors[..], std::slice::from_ref(&centre)].concat();
    let mut ridges: BTreeMap<Vec<usize>, Vec<i32>> = BTreeMap::new();
    let mut covers = 0;
    for facet in facets {
        let inward = side(&vectors, facet, &centre);
        if inward == 0
            || used.iter().any(|&vertex| side(&vectors, facet, &vectors[vertex]) == -inward)
        {
            return false;
        }
        let mut holds_mark = true;
        for &apex in facet {
            let mut wall: Vec<usize> = facet
                .iter()
                .copied()
                .filter(|&vertex| vertex != apex)
                .chain([points.len()])
                .collect();
            wall.sort_unstable();
            let inner = side(&with_centre, &wall, &vectors[apex]);
            holds_mark &= side(&with_centre, &wall, &mark) != -inner;
            ridges.entry(wall).or_default().push(inner);
        }
        covers += usize::from(holds_mark);
    }
    covers == 1 && ridges.values().all(|sides| sides.len() == 2 && sides[0] == -sides[1])
}

/// The facets of the points' hull, each with all the points on it. Empty if the points are flat.
pub fn hull_facets(points: &[Point]) -> Vec<Vec<usize>> {
    let (vectors, all): (Vec<Point>, Vec<usize>) = points.iter().map(homogeneous).zip(0..).unzip();
    let facet = |base: Vec<usize>| {
        let sides: Vec<i32> = vectors.iter().map(|vector| side(&vectors, &base, vector)).collect();
        (sides.contains(&1) != sides.contains(&-1))
            .then(|| all.iter().copied().filter(|&i| sides[i] == 0).collect())
    };
    let facets: BTreeSet<Vec<usize>> =
        subsets(&all, points[0].len()).into_iter().filter_map(facet).collect();
    facets.into_iter().collect()
}
