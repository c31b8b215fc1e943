//! Named degenerate surfaces, each with its fault and its place.

use hullcert::FaultKind::{self, *};
use hullcert::rug::{Integer, Rational};
use hullcert::{Claim, ErrorKind};

use crate::oracle::subsets;
use crate::shapes::{Shape, integers};
use crate::verified;

const SQUARE: [[i64; 2]; 4] = [[-4, -4], [4, -4], [4, 4], [-4, 4]];
const PENTAGRAM: [[i64; 2]; 5] = [[2, 0], [-2, 1], [1, -2], [1, 2], [-2, -1]];

fn octahedron() -> Shape {
    Shape::curve(&SQUARE).suspended()
}

fn union(first: &Shape, second: &Shape) -> Shape {
    let shifted = second
        .facets
        .iter()
        .map(|facet| facet.iter().map(|vertex| vertex + first.points.len()).collect());
    Shape {
        points: [&first.points[..], &second.points].concat(),
        facets: first.facets.iter().cloned().chain(shifted).collect(),
    }
}

#[track_caller]
fn assert_fault(shape: &Shape, kind: FaultKind, vertices: &[u32]) {
    assert_eq!(verified(&shape.claim()), Some(kind));
    assert_eq!(shape.claim().check().unwrap().fault().unwrap().vertices(), vertices);
}

#[test]
fn a_hole_is_open_in_every_dimension() {
    let mut shape = Shape::curve(&SQUARE);
    for _ in 2..7 {
        let mut open = shape.clone();
        open.facets.pop();
        assert_eq!((verified(&shape.claim()), verified(&open.claim())), (None, Some(Open)));
        shape = shape.suspended();
    }
}

#[test]
fn an_inner_wall_is_branched() {
    let mut shape = octahedron();
    shape.facets.push(vec![0, 1, 2, 3]);
    assert_fault(&shape, Branched, &[0, 1]);
}

#[test]
fn two_copies_in_one_place_are_disconnected_until_welded() {
    for shape in [Shape::curve(&SQUARE), octahedron(), octahedron().suspended()] {
        let twice = union(&shape, &shape).claim();
        assert_eq!(
            (verified(&twice), verified(&twice.weld())),
            (Some(Disconnected), Some(Branched))
        );
    }
}

#[test]
fn two_bodies_at_one_vertex_are_pinched() {
    let mut shape = union(&octahedron(), &octahedron());
    shape
        .facets
        .iter_mut()
        .flatten()
        .filter(|vertex| **vertex == 10)
        .for_each(|vertex| *vertex = 4);
    assert_fault(&shape, Pinched, &[4]);
}

#[test]
fn two_bodies_at_one_vertex_of_four_dimensions_are_disconnected() {
    let mut shape = union(&octahedron().suspended(), &octahedron().suspended());
    shape.facets.iter_mut().flatten().filter(|vertex| **vertex == 8).for_each(|vertex| *vertex = 0);
    assert_eq!(verified(&shape.claim()), Some(Disconnected));
}

#[test]
fn a_soup_of_triangles_closes_when_welded() {
    let shape = octahedron();
    let points = shape.facets.concat().into_iter().map(|vertex| &shape.points[vertex]);
    let soup = Claim::surface(points, (0..8).map(|i| [3 * i, 3 * i + 1, 3 * i + 2])).unwrap();
    assert_eq!((verified(&soup), verified(&soup.weld())), (Some(Open), None));
}

#[test]
fn a_pentagram_is_wound_at_its_apex_in_every_dimension() {
    let shape = Shape::curve(&PENTAGRAM);
    assert_fault(&shape, Wound, &[]);
    assert_fault(&shape.suspended(), Wound, &[5]);
    assert_fault(&shape.suspended().suspended(), Wound, &[5, 7]);
}

#[test]
fn a_flat_body_is_folded() {
    let flat = Shape {
        points: integers(&[[0, 0, 0], [4, 0, 0], [0, 4, 0], [1, 1, 0]]),
        facets: subsets(&[0, 1, 2, 3], 3),
    };
    assert_fault(&flat, Folded, &[0]);
    assert_fault(&Shape { facets: vec![vec![0, 1, 2]; 2], ..flat }, Folded, &[0]);
    let pillow = Shape { facets: vec![vec![0, 1, 2, 3]; 2], ..octahedron() };
    assert_eq!(verified(&pillow.claim()), Some(Folded));
}

#[test]
fn facets_of_too_low_a_dimension_are_degenerate() {
    let needle = Shape {
        points: integers(&[[0, 0, 0], [1, 0, 0], [2, 0, 0], [0, 1, 1]]),
        facets: subsets(&[0, 1, 2, 3], 3),
    };
    assert_fault(&needle, Degenerate, &[]);
    for facet in [vec![], vec![0], vec![0, 1], vec![0, 1, 1], vec![0, 1, 2, 1]] {
        for mut shape in [needle.clone(), octahedron().suspended()] {
            shape.facets[0].clone_from(&facet);
            assert_fault(&shape, Degenerate, &[]);
        }
    }
}

#[test]
fn a_bent_quadrilateral_is_not_planar() {
    let mut shape = Shape::prism(&SQUARE);
    shape.points[0][2] -= 1;
    assert_eq!(verified(&shape.claim()), Some(NonPlanar));
    assert_eq!(shape.claim().check().unwrap().fault().unwrap().facets(), [4]);
}

#[test]
fn polygons_that_are_not_simple_cross_themselves() {
    let bow_tie = [[0, 0], [2, 2], [2, 0], [0, 2]];
    let spike = [[0, 0], [3, 0], [2, 0], [2, 2], [0, 2]];
    let touching = [[0, 0], [4, 0], [4, 2], [2, 0], [0, 2]];
    for corners in [&bow_tie[..], &spike, &touching, &PENTAGRAM] {
        assert_eq!(verified(&Shape::prism(corners).claim()), Some(SelfCrossing));
    }
}

#[test]
fn a_polygon_with_a_keyhole_crosses_itself_though_the_body_is_convex() {
    let mut shape = Shape::prism(&SQUARE);
    shape.points.extend(integers(&[[-1, -1, 0], [1, -1, 0], [0, 1, 0]]));
    shape.facets[4] = vec![0, 1, 2, 3, 0, 8, 10, 9, 8];
    shape.facets.push(vec![8, 9, 10]);
    assert_eq!(verified(&shape.claim()), Some(SelfCrossing));
}

#[test]
fn a_facet_need_not_be_convex() {
    let mut shape = Shape::prism(&SQUARE);
    shape.points.extend(integers(&[[0, 0, 0]]));
    shape.facets[4] = vec![0, 8, 1, 2, 3];
    shape.facets.push(vec![0, 1, 8]);
    assert_eq!(
        (verified(&shape.claim()), verified(&shape.claim().strict())),
        (None, Some(Redundant))
    );
}

#[test]
fn a_simple_surface_with_a_facet_that_is_not_convex_is_reflex() {
    let shape = Shape::prism(&[[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]);
    assert_fault(&shape, Reflex, &[3]);
    let verdict = shape.claim().all_faults().check().unwrap();
    assert_eq!(verdict.faults().map(|fault| fault.vertices()[0]).collect::<Vec<_>>(), [3, 9]);
    assert_eq!(verdict.fault().unwrap().squared_size(), Some(&Rational::from(1)));
}

#[test]
fn a_dent_of_one_unit_is_found_and_measured_at_any_scale() {
    for bits in [5, 29, 30, 31, 40, 41, 42, 60, 61, 62, 63, 64, 126, 127, 128, 255, 511, 2000] {
        let mut shape = Shape::prism(&SQUARE);
        shape.points.iter_mut().flatten().for_each(|x| *x <<= bits);
        shape.points.push(vec![Integer::new(); 3]);
        shape.facets.splice(4..5, (0..4).map(|i| vec![i, (i + 1) % 4, 8]));
        for (height, kind) in [(-1, None), (0, None), (1, Some(Reflex))] {
            shape.points[8][2] = height.into();
            assert_eq!(verified(&shape.claim()), kind, "{bits}");
        }
        let verdict = shape.claim().check().unwrap();
        let size = verdict.fault().unwrap().squared_size().unwrap();
        assert!(*size > 3 && *size <= 4, "{bits}");
    }
}

#[test]
fn a_simplex_in_twenty_five_dimensions_holds() {
    let points: Vec<Vec<i64>> =
        (0..26).map(|i| (0..25).map(|axis| i64::from(i == axis)).collect()).collect();
    let facets = (0..26).map(|omitted| (0..26).filter(|&i| i != omitted).collect::<Vec<u32>>());
    assert_eq!(verified(&Claim::surface(points, facets).unwrap()), None);
}

#[test]
fn a_vertex_of_many_edges_is_linked_like_one_of_few() {
    let parabola: Vec<[i64; 2]> = (-40..=40).map(|x| [x, x * x - 100]).collect();
    let mut shape = Shape::curve(&parabola).suspended();
    fastrand::Rng::with_seed(1).shuffle(&mut shape.facets);
    assert_eq!(verified(&shape.claim()), None);
    assert_eq!(verified(&shape.suspended().claim().strict()), None);
}

#[test]
fn too_many_edges_are_refuted_by_their_count() {
    let complete = Claim::skeleton(&octahedron().points, subsets(&[0, 1, 2, 3, 4, 5], 2)).unwrap();
    assert_eq!(verified(&complete), Some(SelfCrossing));
    assert_eq!(complete.check().unwrap().faces().count(), 0);
}

#[test]
fn an_edge_that_welding_collapses_is_left_out() {
    let points = [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1], [0, 0, 1]];
    let skeleton = Claim::skeleton(points, subsets(&[0, 1, 2, 3, 4], 2)).unwrap();
    assert_eq!((verified(&skeleton), verified(&skeleton.weld())), (Some(SelfCrossing), None));
    assert!(Claim::skeleton(points, [[3, 4]]).unwrap().weld().check().is_err());
}

#[test]
fn wheels_past_the_limit_are_refused_at_once() {
    let points: Vec<Vec<i32>> =
        (0..1001).map(|i| (0..1000).map(|axis| i32::from(i == axis)).collect()).collect();
    let facets = (0..1001).map(|omitted| (0..1001).filter(|&i| i != omitted).collect::<Vec<u32>>());
    assert_eq!(
        Claim::surface(points, facets).unwrap().check().unwrap_err().kind(),
        ErrorKind::Limit
    );
}
