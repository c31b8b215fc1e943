//! Points against a surface.

use fastrand::Rng;
use hullcert::rug::{Integer, Rational};
use hullcert::{Claim, FaultKind};

use crate::cells::grid_hull;
use crate::oracle::{Point, homogeneous, is_convex, side};
use crate::shapes::{Shape, integers};
use crate::verified;

/// The centre of a few vertices, which is often on the boundary, perhaps moved by one unit. The shape is scaled by 12.
fn near_point(rng: &mut Rng, shape: &Shape) -> Point {
    let mut face = shape.facets[rng.usize(..shape.facets.len())].clone();
    face.truncate(rng.usize(1..=4));
    let mut point: Point = (0..shape.dimension())
        .map(|axis| {
            face.iter().map(|&i| &shape.points[i][axis]).sum::<Integer>() / face.len() as u32
        })
        .collect();
    point[0] += [0, 0, 0, 1, -1][rng.usize(..5)];
    point
}

#[test]
fn exactly_the_points_outside_are_found() {
    let mut rng = Rng::with_seed(1);
    for round in 0..400 {
        let mut shape = Shape::random(&mut rng, 2 + round % 4, round as u32 % 190);
        if !is_convex(&shape.points, &shape.facets) {
            continue;
        }
        shape.points.iter_mut().flatten().for_each(|x| *x *= 12);
        let vectors: Vec<Point> = shape.points.iter().map(homogeneous).collect();
        let is_outside = |point: &Point| {
            let separates = |facet: &Vec<usize>| {
                vectors.iter().any(|vertex| {
                    side(&vectors, facet, vertex) * side(&vectors, facet, &homogeneous(point)) < 0
                })
            };
            shape.facets.iter().any(separates)
        };
        let (outside, inside): (Vec<Point>, Vec<Point>) =
            (0..12).map(|_| near_point(&mut rng, &shape)).partition(is_outside);
        let mut points = [&shape.points[..], &inside].concat();
        assert_eq!(verified(&Claim::hull(&points, &shape.facets).unwrap()), None, "{shape:?}");

        let expected: Vec<u32> = (points.len() as u32..).take(outside.len()).collect();
        points.extend(outside);
        let claim = Claim::hull(&points, &shape.facets).unwrap();
        assert_eq!(verified(&claim), (!expected.is_empty()).then_some(FaultKind::Outside));
        let mut found: Vec<u32> = claim
            .all_faults()
            .check()
            .unwrap()
            .faults()
            .filter_map(|fault| fault.input_row())
            .collect();
        found.sort_unstable();
        assert_eq!(found, expected);
    }
}

#[test]
fn points_are_located_in_cells_and_over_any_denominators() {
    let mut rng = Rng::with_seed(2);
    for dimension in [2, 4, 4, 5].repeat(8) {
        let mut shape = grid_hull(&mut rng, dimension);
        shape.points.iter_mut().flatten().for_each(|x| *x *= 12);
        let scale = |point: &Point, by: u32| {
            point.iter().map(|x| Rational::from((x.clone(), by))).collect::<Vec<_>>()
        };
        let vertices: Vec<Vec<Rational>> =
            shape.points.iter().map(|point| scale(point, 10)).collect();
        let mut points = vertices.clone();
        for pair in shape.points.windows(2) {
            let sum: Point = pair[0].iter().zip(&pair[1]).map(|(a, b)| a.clone() * 6 + b).collect();
            points.push(scale(&sum, 70));
        }
        rng.shuffle(&mut points);
        assert_eq!(
            verified(&Claim::hull_with_vertices(&points, &vertices, &shape.facets).unwrap()),
            None
        );
        assert_eq!(
            verified(&Claim::hull([&vertices[..], &points].concat(), &shape.facets).unwrap()),
            None
        );
    }
}

#[test]
fn a_vertex_that_is_no_point_is_foreign_with_its_distance() {
    let shape = Shape::prism(&[[0, 0], [4, 0], [0, 4]]);
    let points = [&shape.points[1..], &integers(&[[1, 1, 0]])].concat();
    let claim = Claim::hull_with_vertices(&points, &shape.points, &shape.facets).unwrap();
    assert_eq!(verified(&claim), Some(FaultKind::Foreign));
    let verdict = claim.check().unwrap();
    assert_eq!(
        (verdict.fault().unwrap().vertices(), verdict.fault().unwrap().squared_size()),
        (&[0][..], Some(&Rational::from(1)))
    );
}

#[test]
fn a_faulty_mesh_says_whether_its_planes_give_the_hull() {
    let mut shape = Shape::prism(&[[0, 0], [4, 0], [0, 4]]);
    shape.facets.push(shape.facets[0].clone());
    let words = |shape: &Shape| {
        Claim::hull(&shape.points, &shape.facets).unwrap().check().unwrap().to_string()
    };
    assert!(words(&shape).contains("still give the right hull"));
    shape.facets.remove(1);
    assert!(words(&shape).contains("do not give the right hull"));
}

#[test]
fn many_points_give_one_certificate_on_any_number_of_threads() {
    let mut rng = Rng::with_seed(3);
    let parabola: Vec<[i64; 2]> = (-300..=300).map(|x| [x * 100, x * x - 9000]).collect();
    let mut shape = Shape::curve(&parabola).suspended();
    shape.points.extend(
        (0..40_000)
            .map(|_| vec![rng.i32(-5000..5000).into(), rng.i32(0..9000).into(), Integer::new()]),
    );
    let claim = Claim::hull(&shape.points, &shape.facets).unwrap();
    let certificate = |threads: usize| {
        let mut text = Vec::new();
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        assert!(pool.install(|| claim.certify(&mut text)).unwrap().holds());
        text
    };
    assert!(certificate(1) == certificate(5));
    assert_eq!(verified(&claim), None);
}
