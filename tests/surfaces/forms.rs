//! Seeded surfaces against the definition, in each form that can express them.

use fastrand::Rng;
use hullcert::rug::{Integer, Rational};
use hullcert::{Claim, Complex, ErrorKind, FaultKind};

use crate::oracle::{Point, homogeneous, is_convex};
use crate::shapes::Shape;
use crate::verified;

fn samples(seed: u64, count: usize) -> impl Iterator<Item = (Shape, bool)> {
    let mut rng = Rng::with_seed(seed);
    (0..count).map(move |round| {
        let bits = [0, 12, 24, 50, 110, 250, 600][rng.usize(..7)];
        let shape = Shape::random(&mut rng, [2, 3, 3, 3, 4, 4, 5][round % 7], bits);
        let convex = is_convex(&shape.points, &shape.facets);
        (shape, convex)
    })
}

#[test]
fn random_surfaces_agree_with_the_definition() {
    let mut convex_count = 0;
    for (shape, convex) in samples(1, 700) {
        assert_eq!(verified(&shape.claim()).is_none(), convex, "{shape:?}");
        convex_count += usize::from(convex);
    }
    assert!((150..550).contains(&convex_count), "{convex_count}");
}

#[test]
fn damaged_complexes_agree_with_the_definition() {
    let mut rng = Rng::with_seed(2);
    for (mut shape, _) in samples(2, 300) {
        let (facet, count) = (rng.usize(..shape.facets.len()), shape.points.len());
        match rng.u32(..4) {
            0 => drop(shape.facets.remove(facet)),
            1 => shape.facets.push(shape.facets[facet].clone()),
            2 => shape.facets[facet][0] = rng.usize(..count),
            _ => {
                let (old, new) = (rng.usize(..count), rng.usize(..count));
                shape
                    .facets
                    .iter_mut()
                    .flatten()
                    .filter(|vertex| **vertex == old)
                    .for_each(|vertex| *vertex = new);
            }
        }
        assert_eq!(
            verified(&shape.claim()).is_none(),
            is_convex(&shape.points, &shape.facets),
            "{shape:?}"
        );
    }
}

#[test]
fn a_poset_gets_the_verdict_of_its_surface() {
    for (shape, convex) in samples(3, 100).filter(|(shape, _)| shape.dimension() > 2) {
        let (ridges, corners) =
            (shape.faces(shape.dimension() - 1), shape.faces(shape.dimension() - 2));
        let poset = Claim::poset(&shape.points, &shape.facets, ridges, corners).unwrap();
        assert_eq!(verified(&poset).is_none(), convex, "{shape:?}");
        assert_eq!(verified(&poset.assume_cells()).is_none(), convex, "{shape:?}");
    }
}

#[test]
fn a_standard_form_gets_the_verdict_of_its_surface() {
    for (shape, convex) in samples(4, 200).filter(|(shape, _)| shape.dimension() > 2) {
        match shape.claim().inner_normals() {
            Ok(form) => assert_eq!(
                verified(&Claim::standard(&form).unwrap()).is_none(),
                convex,
                "{shape:?}"
            ),
            Err(error) => assert!(
                !convex
                    && error.kind() == ErrorKind::Input
                    && error.to_string().contains("degenerate")
            ),
        }
    }
}

#[test]
fn a_skeleton_gets_the_verdict_of_its_surface() {
    for (shape, convex) in samples(5, 400).filter(|(shape, _)| shape.dimension() == 3) {
        let skeleton = Claim::skeleton(&shape.points, shape.faces(2)).unwrap();
        assert_eq!(verified(&skeleton).is_none(), convex, "{shape:?}");
        if convex {
            let faces = skeleton
                .check()
                .unwrap()
                .faces()
                .map(|face| face.iter().map(|&i| i as usize).collect())
                .collect();
            assert_eq!(Shape { facets: faces, ..shape.clone() }.faces(3), shape.faces(3));
        }
    }
}

#[test]
fn a_cone_over_a_surface_gets_its_verdict_in_the_sphere() {
    let mut rng = Rng::with_seed(6);
    for (shape, convex) in samples(6, 150) {
        let mut cone =
            Shape { points: shape.points.iter().map(homogeneous).collect(), facets: shape.facets };
        cone.shear(&mut rng, 8);
        assert_eq!(
            verified(&Claim::spherical(&cone.points, &cone.facets).unwrap()).is_none(),
            convex,
            "{cone:?}"
        );
    }
}

#[test]
fn a_surface_with_a_vertex_sent_to_infinity_keeps_its_verdict() {
    for (shape, convex) in samples(7, 300) {
        let far = (0..shape.points.len()).max_by_key(|&i| &shape.points[i][0]).unwrap();
        let weight = |point: &Point| shape.points[far][0].clone() - &point[0];
        if shape.points.iter().filter(|point| weight(point) == 0).count() > 1 {
            continue;
        }
        let image = |point: &Point| -> Vec<Rational> {
            let scale = weight(point).max(Integer::from(1));
            [&[Integer::from(1)], &point[1..]]
                .concat()
                .into_iter()
                .map(|x| (x, scale.clone()).into())
                .collect()
        };
        let mut vertices: Vec<Vec<Rational>> = shape.points.iter().map(image).collect();
        let (ray, last) = (vertices.swap_remove(far), vertices.len());
        let renumber = |&i: &usize| {
            if i == far {
                last
            } else if i == last {
                far
            } else {
                i
            }
        };
        let facets =
            shape.facets.iter().map(|facet| facet.iter().map(renumber).collect::<Vec<_>>());
        assert_eq!(
            verified(&Claim::unbounded(&vertices, [ray], facets).unwrap()).is_none(),
            convex,
            "{shape:?}"
        );
    }
}

#[test]
fn one_complex_serves_many_realizations() {
    let mut rng = Rng::with_seed(8);
    for (mut shape, _) in samples(8, 30) {
        let complex = Complex::new(shape.dimension(), &shape.facets).unwrap();
        for _ in 0..4 {
            assert_eq!(
                verified(&complex.realize(&shape.points).unwrap()).is_none(),
                is_convex(&shape.points, &shape.facets)
            );
            let vertex = rng.usize(..shape.points.len());
            shape.points[vertex][0] += 1;
        }
    }
}

#[test]
fn a_strict_check_finds_exactly_the_vertices_that_are_not_extreme() {
    for (shape, _) in samples(9, 150).filter(|(shape, convex)| *convex && shape.dimension() < 5) {
        let hull = crate::oracle::hull_facets(&shape.points);
        let is_extreme = |vertex: usize| {
            (0..shape.points.len()).all(|other| {
                other == vertex
                    || hull.iter().any(|facet| facet.contains(&vertex) && !facet.contains(&other))
            })
        };
        let expected: Vec<u32> = shape
            .faces(1)
            .concat()
            .into_iter()
            .filter(|&vertex| !is_extreme(vertex))
            .map(|vertex| vertex as u32)
            .collect();
        let strict = shape.claim().strict();
        assert_eq!(verified(&strict), (!expected.is_empty()).then_some(FaultKind::Redundant));
        assert_eq!(
            strict
                .all_faults()
                .check()
                .unwrap()
                .faults()
                .map(|fault| fault.vertices()[0])
                .collect::<Vec<_>>(),
            expected
        );
    }
}

#[test]
fn polygons_with_wide_angles_keep_their_verdict_in_every_form() {
    let notched = [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]];
    let straight = [[0, 0], [1, 0], [2, 0], [2, 2], [0, 2]];
    for (corners, convex) in [(&notched[..], false), (&straight[..], true)] {
        let prism = Shape::prism(corners);
        let edges: Vec<[usize; 2]> = prism
            .facets
            .iter()
            .flat_map(|facet| (0..facet.len()).map(|i| [facet[i], facet[(i + 1) % facet.len()]]))
            .collect();
        let mut sets = prism.facets.clone();
        sets.iter_mut().for_each(|facet| facet.swap(0, 1));
        let forms = [
            prism.claim(),
            Claim::standard(&prism.claim().inner_normals().unwrap()).unwrap(),
            Claim::skeleton(&prism.points, &edges).unwrap(),
            Claim::poset(&prism.points, sets, &edges, (0..prism.points.len()).map(|i| [i]))
                .unwrap(),
        ];
        assert_eq!(forms.each_ref().map(|form| verified(form).is_none()), [convex; 4]);
    }
}

#[test]
fn a_skeleton_is_exact_on_both_sides_of_each_width() {
    let signs = [[1, 1, 1], [1, -1, -1], [-1, 1, -1], [-1, -1, 1]];
    for bits in 9..130 {
        let points = signs.map(|signs| signs.map(|sign| ((Integer::from(1) << bits) - 1) * sign));
        let skeleton = Claim::skeleton(&points, crate::oracle::subsets(&[0, 1, 2, 3], 2)).unwrap();
        assert_eq!(verified(&skeleton), None, "{bits}");
    }
}

#[test]
fn a_standard_form_is_exact_on_both_sides_of_each_width() {
    let prism = Shape::prism(&[[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]);
    let cube = Shape::prism(&[[0, 0], [1, 0], [1, 1], [0, 1]]);
    for bits in 10..132 {
        for (mut shape, convex) in [(prism.clone(), false), (cube.clone(), true)] {
            let long: Integer = (Integer::from(1) << bits) - 1u32;
            for point in &mut shape.points {
                *point = (0..3)
                    .map(|i| {
                        point[i].clone() * &long - point[(i + 1) % 3].clone() * (long.clone() - 2)
                    })
                    .collect();
            }
            let form = shape.claim().inner_normals().unwrap();
            assert_eq!(Claim::standard(&form).unwrap().check().unwrap().holds(), convex, "{bits}");
        }
    }
}
