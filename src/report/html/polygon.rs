//! Polygons as triangles and outlines.

use earcut::Earcut;

use super::layer::{Layer, Point, cross, dot, plus};

/// Adds a polygon, convex or not, whose corners are points of the layer in cyclic order.
pub fn add_cycle(layer: &mut Layer, corners: &[u32]) {
    let count = corners.len();
    match *corners {
        [] => {}
        [only] => layer.dots.push([only]),
        [a, b] => layer.lines.push([a, b]),
        [a, b, c] => layer.triangles.push([a, b, c]),
        _ => {
            layer.lines.extend((0..count).map(|i| [corners[i], corners[(i + 1) % count]]));
            let plane = flattened(layer, corners);
            let turns = (0..count).map(|i| turn([i, i + 1, i + 2].map(|j| plane[j % count])));
            let (left, right) =
                turns.fold((false, false), |(l, r), t| (l || t > 0.0, r || t < 0.0));
            if left && right {
                let mut triangles: Vec<u32> = Vec::new();
                Earcut::new().earcut(plane, &[], &mut triangles);
                let (triangles, _) = triangles.as_chunks::<3>();
                layer.patches.extend(triangles.iter().map(|ear| ear.map(|i| corners[i as usize])));
            } else {
                add_halves(layer, corners);
            }
        }
    }
}

/// Adds the convex hull of points of the layer that lie in one plane.
pub fn add_hull(layer: &mut Layer, points: &[u32]) {
    if points.len() <= 3 {
        return add_cycle(layer, points);
    }
    let mut sorted: Vec<([f64; 2], u32)> =
        flattened(layer, points).into_iter().zip(points.iter().copied()).collect();
    sorted.sort_by(|(a, _), (b, _)| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
    let mut corners = Vec::new();
    for _ in ["lower", "upper"] {
        let mut chain: Vec<([f64; 2], u32)> = Vec::new();
        for &next in &sorted {
            while matches!(chain[..], [.., a, b] if turn([a.0, b.0, next.0]) <= 0.0) {
                chain.pop();
            }
            chain.push(next);
        }
        corners.extend(chain[1..].iter().map(|&(_, index)| index));
        sorted.reverse();
    }
    add_cycle(layer, &corners);
}

/// Cuts a convex polygon by halving, since a fan's many long triangles would be slow to draw.
fn add_halves(layer: &mut Layer, corners: &[u32]) {
    if let [first, _, .., last] = *corners {
        let middle = corners.len() / 2;
        layer.patches.push([first, corners[middle], last]);
        add_halves(layer, &corners[..=middle]);
        add_halves(layer, &corners[middle..]);
    }
}

/// The points without the coordinate along which their plane is seen best.
fn flattened(layer: &Layer, indices: &[u32]) -> Vec<[f64; 2]> {
    let point = |index: u32| layer.points[index as usize];
    let offsets = || indices.iter().map(|&index| plus(point(index), -1.0, point(indices[0])));
    let longer = |a: Point, b: Point| if dot(a, a) < dot(b, b) { b } else { a };
    let along = offsets().fold([0.0; 3], longer);
    let normal = offsets().map(|offset| cross(along, offset)).fold([0.0; 3], longer);
    // Points on a line have no normal, and keep the coordinates in which they differ most.
    let badness = |axis: usize| (normal[axis].abs(), -along[axis].abs());
    let dropped = [1, 2].into_iter().fold(0, |a, b| if badness(a) < badness(b) { b } else { a });
    offsets().map(|offset| [offset[(dropped + 1) % 3], offset[(dropped + 2) % 3]]).collect()
}

fn turn([a, b, c]: [[f64; 2]; 3]) -> f64 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

#[cfg(test)]
mod tests {
    use super::*;

    fn covered_area(corners: &[[f64; 2]], add: fn(&mut Layer, &[u32])) -> f64 {
        let mut layer = Layer::default();
        let indices: Vec<u32> =
            corners.iter().map(|&[x, y]| layer.add_point([x, 7.0, y])).collect();
        add(&mut layer, &indices);
        layer.patches.iter().map(|patch| turn(patch.map(|i| corners[i as usize])).abs() / 2.0).sum()
    }

    #[test]
    fn an_l_is_covered_without_its_notch() {
        let l = [[2.0, 1.0], [1.0, 1.0], [1.0, 2.0], [0.0, 2.0], [0.0, 0.0], [2.0, 0.0]];
        assert_eq!(covered_area(&l, add_cycle), 3.0);
    }

    #[test]
    fn a_hull_takes_its_points_in_any_order() {
        let square = [[0.0, 0.0], [2.0, 2.0], [1.0, 1.0], [2.0, 0.0], [1.0, 0.0], [0.0, 2.0]];
        assert_eq!(covered_area(&square, add_hull), 4.0);
    }
}
