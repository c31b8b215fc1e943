//! Cylinders, cones and spherical surfaces.

use fastrand::Rng;
use hullcert::{Claim, FaultKind};

use crate::oracle::is_convex;
use crate::shapes::Shape;
use crate::verified;

/// A curve, closed or with a ray at each end, times `lines` lines. Its facets are cut into simplices, or hold the lines.
fn cylinder(
    curve: &[[i64; 2]],
    ends: Option<[[i64; 2]; 2]>,
    lines: usize,
    simplices: bool,
) -> Claim {
    let lift = |&[x, y]: &[i64; 2]| [vec![x, y], vec![0; lines]].concat();
    let count = curve.len();
    let mut facets: Vec<Vec<usize>> = (1..count).map(|i| vec![i - 1, i]).collect();
    let mut rays: Vec<Vec<i64>> = ends.iter().flatten().map(lift).collect();
    facets.extend(if ends.is_some() {
        vec![vec![0, count], vec![count - 1, count + 1]]
    } else {
        vec![vec![count - 1, 0]]
    });
    for line in 0..lines {
        let both = [count + rays.len(), count + rays.len() + 1];
        rays.extend([1, -1].map(|sign| {
            (0..lines + 2).map(|axis| if axis == line + 2 { sign } else { 0 }).collect()
        }));
        let parts: Vec<&[usize]> = both.chunks(if simplices { 1 } else { 2 }).collect();
        facets = facets
            .iter()
            .flat_map(|facet| parts.iter().map(move |part| [facet, *part].concat()))
            .collect();
    }
    Claim::unbounded(curve.iter().map(lift), rays, facets).unwrap()
}

#[track_caller]
fn assert_cylinders(curve: &[[i64; 2]], ends: Option<[[i64; 2]; 2]>, convex: bool) {
    for (lines, simplices) in [(0, true), (1, true), (1, false), (2, true), (2, false)] {
        assert_eq!(
            verified(&cylinder(curve, ends, lines, simplices)).is_none(),
            convex,
            "{curve:?} {ends:?} {lines} {simplices}"
        );
    }
}

#[test]
fn cylinders_over_convex_curves_hold() {
    assert_cylinders(&[[0, 0], [1, 0], [2, 0], [2, 2], [0, 2]], None, true);
    assert_cylinders(&[[0, 0], [2, 0]], Some([[0, 1], [0, 3]]), true);
    assert_cylinders(&[[0, 0]], Some([[1, 0], [0, 1]]), true);
    assert_cylinders(&[[0, 0], [1, 1]], Some([[-1, -1], [1, 1]]), true);
    assert_cylinders(&[[-2, 4], [-1, 1], [0, 0], [1, 1], [2, 4]], Some([[-1, 5], [1, 5]]), true);
}

#[test]
fn cylinders_over_an_s_a_spiral_a_loop_or_a_fold_are_refuted() {
    assert_cylinders(&[[0, 0], [2, 0]], Some([[0, 1], [0, -1]]), false);
    assert_cylinders(&[[0, 0], [2, 0], [2, 3], [-2, 3], [-2, -2]], Some([[0, 1], [1, 0]]), false);
    assert_cylinders(&[[0, 0], [2, 0]], Some([[1, 1], [-1, 1]]), false);
    assert_cylinders(&[[0, 0]], Some([[1, 0], [2, 0]]), false);
    assert_cylinders(&[[2, 0], [-2, 1], [1, -2], [1, 2], [-2, -1]], None, false);
    assert_cylinders(&[[0, 0], [2, 0], [0, 2]].repeat(2), None, false);
}

#[test]
fn cylinders_over_random_curves_agree_with_the_definition() {
    let (mut rng, mut convex_count) = (Rng::with_seed(1), 0);
    for round in 0..200 {
        let mut point = || [rng.i64(-2..=2), rng.i64(-2..=2)];
        let (curve, ends): (Vec<[i64; 2]>, _) =
            ((0..2 + round % 3).map(|_| point()).collect(), [point(), point()]);
        if ends.contains(&[0, 0]) {
            continue;
        }
        // Cut far out and closed, a convex curve is a convex polygon, or lies on one line.
        let far = |from: [i64; 2], ray: [i64; 2]| [0, 1].map(|axis| from[axis] + 1000 * ray[axis]);
        let cut = [&[far(curve[0], ends[0])], &curve[..], &[far(curve[curve.len() - 1], ends[1])]]
            .concat();
        let beside = [-1000 * ends[0][1], 1000 * ends[0][0]];
        let closings = [vec![], vec![beside], vec![beside.map(|x| -x)]];
        let straight = ends[0][0] * ends[1][1] == ends[0][1] * ends[1][0]
            && ends[0][0] * ends[1][0] + ends[0][1] * ends[1][1] < 0;
        let is_closed_convex = |closing: &Vec<[i64; 2]>| {
            let polygon = Shape::curve(&[&cut[..], closing].concat());
            is_convex(&polygon.points, &polygon.facets)
        };
        let convex = closings[..if straight { 3 } else { 1 }].iter().any(is_closed_convex);
        assert_cylinders(&curve, Some(ends), convex);
        convex_count += usize::from(convex);
    }
    assert!(convex_count > 5);
}

#[test]
fn a_plane_may_be_one_facet_and_a_slab_is_disconnected() {
    let (vertices, rays) = ([[0, 0, 0], [0, 0, 1]], [[1, 0, 0], [0, 1, 0], [-1, -1, 0]]);
    assert_eq!(verified(&Claim::unbounded(vertices, rays, [[0, 2, 3, 4]]).unwrap()), None);
    assert_eq!(
        verified(&Claim::unbounded(vertices, rays, [[0, 2, 3, 4], [1, 2, 3, 4]]).unwrap()),
        Some(FaultKind::Disconnected)
    );
}

#[test]
fn a_cone_is_strict_unless_a_ray_lies_in_a_facet() {
    let cone = |middle: [i32; 3]| {
        Claim::unbounded(
            [[0, 0, 0]],
            [[1, 0, 1], middle, [0, 1, 1], [-1, -1, 1]],
            [[0, 1, 2], [0, 2, 3], [0, 3, 4], [0, 4, 1]],
        )
        .unwrap()
    };
    assert_eq!(verified(&cone([1, 1, 1]).strict()), None);
    assert_eq!(
        (verified(&cone([1, 1, 2])), verified(&cone([1, 1, 2]).strict())),
        (None, Some(FaultKind::Redundant))
    );
    assert_eq!(verified(&cone([1, 1, 3])), Some(FaultKind::Reflex));
}

#[test]
fn great_spheres_and_lunes_hold_even_as_one_or_two_facets() {
    let vertices = [[0, 0, 1], [0, 0, -1], [1, 0, 0], [-1, 0, 0], [0, 1, 0], [2, 0, 0]];
    let verdict = |facets: &[&[u32]]| verified(&Claim::spherical(vertices, facets).unwrap());
    assert_eq!(verdict(&[&[0, 1, 2, 3]]), None);
    assert_eq!(verdict(&[&[0, 1, 2], &[0, 1, 3]]), None);
    assert_eq!(verdict(&[&[0, 1, 2], &[0, 1, 4]]), None);
    assert_eq!(verdict(&[&[0, 2], &[2, 1], &[1, 4], &[4, 0]]), None);
    assert_eq!(verdict(&[&[0, 1, 2], &[0, 1, 5]]), Some(FaultKind::Folded));
    assert_eq!(verdict(&[&[0, 1, 2]]), Some(FaultKind::Open));
}
