use std::collections::BTreeSet;

use rug::Integer;

use super::*;
use crate::check::check;
use crate::claim::{Claim, RowKind};
use crate::cone;
use crate::exact::Vector;
use crate::exact::linear::{self, Kernel, negated, unit};
use crate::exact::lp::{Membership, membership};
use crate::settings::Settings;
use crate::stress::input::Row;

fn recipe(name: &str, dimension: usize, size: usize, seed: u64) -> Recipe {
    let family = Family::named(name).unwrap();
    Recipe { family, dimension, size, seed, shuffle: false, shear: false }
}

fn made(name: &str, dimension: usize, size: usize) -> Input {
    recipe(name, dimension, size, 1).make().unwrap()
}

/// In 2 to 5 dimensions, with several seeds.
fn samples(name: &'static str, size: usize) -> impl Iterator<Item = Input> {
    (2..=5).flat_map(move |d| (0..6).map(move |seed| recipe(name, d, size, seed).make().unwrap()))
}

fn vectors(input: &Input) -> Vec<Vector> {
    input.rows.iter().map(|row| row.entries.clone()).collect()
}

fn distinct(input: &Input) -> usize {
    BTreeSet::from_iter(vectors(input)).len()
}

fn facets(input: &Input) -> Vec<Vector> {
    cone::facets(&vectors(input), &Settings::default()).unwrap()
}

/// For each point, the dimension of the least face that holds it.
fn face_dimensions(input: &Input) -> Vec<usize> {
    let facets = facets(input);
    let of_point = |row: &Row| {
        let tight = facets.iter().filter(|facet| linear::dot(facet, &row.entries) == 0);
        input.dimension - Kernel::of(input.dimension + 1, tight).rank()
    };
    input.rows.iter().map(of_point).collect()
}

/// Whether a vector is a conic sum of the rows and (1, 0, …, 0).
fn implies(input: &Input, target: &[Integer]) -> bool {
    let rows = [vectors(input), vec![unit(input.dimension + 1, 0)]].concat();
    let linear: Vec<bool> = input.rows.iter().map(|row| row.linear).collect();
    matches!(membership(&rows, &linear, target), Membership::Inside { .. })
}

fn is_empty(input: &Input) -> bool {
    implies(input, &negated(unit(input.dimension + 1, 0)))
}

#[test]
fn the_generator_is_splitmix64() {
    let mut random = Random::new(0);
    assert_eq!([random.word(), random.word()], [0xe220_a839_7b1d_cdaf, 0x6e78_9e6a_a1b9_65f4]);
}

#[test]
fn every_family_is_of_its_class_and_within_its_count_in_every_dimension() {
    for family in FAMILIES {
        for (dimension, size) in (2..=6).flat_map(|d| [0, 1, 3, 40].map(|size| (d, size))) {
            let size = size.max((family.least_size)(dimension));
            let most = (family.rows)(dimension, size);
            for seed in (0..4).filter(|_| most < 2000) {
                let recipe = recipe(family.name, dimension, size, seed);
                let input = recipe.make().unwrap();
                assert!((1..=most).contains(&input.rows.len()), "{recipe}");
                assert!(input.rows.iter().all(|row| row.entries.len() == dimension + 1));
                assert_eq!(input.is_point_set(), family.class != Class::Polyhedron, "{recipe}");
                let is_fair = input.fits_doubles() && input.rank() == dimension + 1;
                assert!(
                    family.class == Class::Polyhedron || is_fair == family.is_default(),
                    "{recipe}"
                );
            }
        }
    }
}

#[test]
fn named_polytopes_have_their_known_vertices_and_facets() {
    for (name, dimension, size, vertices, facet_count) in [
        ("simplex", 5, 0, 6, 6),
        ("cube", 4, 0, 16, 8),
        ("prism", 4, 0, 8, 6),
        ("pyramid", 4, 0, 9, 7),
        ("cross", 4, 0, 8, 16),
        ("grid", 3, 4, 8, 6),
        ("cut", 6, 0, 8, 16),
        ("cut", 10, 0, 16, 56),
        ("birkhoff", 4, 0, 6, 9),
        ("birkhoff", 9, 0, 24, 16),
        ("permutohedron", 3, 0, 24, 14),
        ("permutohedron", 4, 0, 120, 30),
        ("cyclic", 4, 10, 10, 35),
        ("cyclic", 6, 10, 10, 50),
        ("product", 4, 5, 25, 10),
        // One facet for each of the 9 squares, 4 sides and the lid.
        ("paraboloid", 3, 4, 16, 14),
    ] {
        let input = made(name, dimension, size);
        let found = face_dimensions(&input).into_iter().filter(|&face| face == 0).count();
        assert_eq!((found, facets(&input).len()), (vertices, facet_count), "{name} {dimension}");
    }
}

#[test]
fn further_points_lie_on_faces_of_every_dimension_and_never_inside() {
    for name in ["simplex", "pyramid", "prism", "cube", "cross", "cut", "birkhoff", "permutohedron"]
    {
        let faces = face_dimensions(&made(name, 4, 200));
        let further = BTreeSet::from_iter(faces[faces.len() - 200..].iter().copied());
        assert_eq!(further, BTreeSet::from([1, 2, 3]), "{name}");
    }
}

#[test]
fn points_of_a_sphere_are_distinct_and_equally_far_from_the_origin() {
    for input in samples("sphere", 150) {
        let norms = BTreeSet::from_iter(vectors(&input).iter().map(|x| linear::dot(x, x)));
        assert_eq!((norms.len(), distinct(&input)), (1, 150));
    }
}

#[test]
fn points_are_repeated_collinear_boxed_or_of_zeros_and_ones() {
    assert!(samples("repeated", 30).all(|input| distinct(&input) <= 10));
    assert!(samples("box", 30).all(|input| input.magnitude() <= 5));
    for input in samples("collinear", 12) {
        assert_eq!(Kernel::of(input.dimension + 1, &vectors(&input)[..3]).rank(), 2);
        assert!(face_dimensions(&input).iter().all(|&face| face <= 1));
    }
    for input in samples("zero-one", 10) {
        assert_eq!(distinct(&input), 10.min(1 << input.dimension));
        assert!(vectors(&input).concat().iter().all(|x| *x == 0 || *x == 1));
    }
    assert_eq!(distinct(&made("zero-one", 100, 500)), 500);
}

#[test]
fn points_near_a_facet_are_on_it_and_one_unit_to_each_side() {
    for input in samples("near-facet", 12) {
        let side = &input.rows[1].entries[1];
        let offset = |row: &Row| row.entries[1..].iter().sum::<Integer>() - side;
        let offsets = BTreeSet::from_iter(input.rows[1..].iter().map(offset));
        assert!(side.significant_bits() > 44 && offsets.iter().eq(&[-1, 0, 1]));
    }
}

#[test]
fn a_sliver_is_long_and_one_unit_thick() {
    for input in samples("sliver", 20) {
        let height = |row: &Row| Integer::from(&row.entries[input.dimension] - &row.entries[1]);
        assert!(BTreeSet::from_iter(input.rows.iter().map(height)).iter().eq(&[0, 1]));
        assert!(input.magnitude().significant_bits() > 20);
    }
}

#[test]
fn coordinates_reach_the_edge_of_floats_and_straddle_that_of_integers() {
    for (name, bits, past) in
        [("bits24", 24, 0), ("bits32", 32, 1), ("bits53", 53, 0), ("bits64", 64, 1)]
    {
        let (input, edge) = (made(name, 3, 200), 1_i128 << bits);
        assert_eq!(input.magnitude(), edge + past);
        let values = vectors(&input).concat();
        for value in [edge - 1, -edge, edge / 2 - 1, edge / 2, -edge / 2 - 1] {
            assert!(values.contains(&value.into()), "{name} lacks {value}");
        }
    }
}

#[test]
fn systems_are_empty_only_in_the_family_of_that_name() {
    assert!(samples("empty", 7).all(|input| is_empty(&input)));
    for name in ["unbounded", "redundant", "equations", "apex"] {
        assert!(
            samples(name, 7).all(|input| input.kind == RowKind::Inequalities && !is_empty(&input))
        );
    }
}

#[test]
fn unbounded_polyhedra_have_a_ray_and_some_a_line() {
    assert!(
        samples("unbounded", 20)
            .all(|input| input.rows.iter().all(|row| row.entries[input.dimension] > 0))
    );
    assert!(
        samples("rays", 4)
            .all(|input| input.rows.iter().any(|row| row.entries[0] == 0 && !row.linear))
    );
    let lines = samples("unbounded", 20).map(|input| input.rank() <= input.dimension);
    assert_eq!(BTreeSet::from_iter(lines).len(), 2);
    let lines = samples("rays", 4).map(|input| input.rows.iter().any(|row| row.linear));
    assert_eq!(BTreeSet::from_iter(lines).len(), 2);
}

#[test]
fn a_redundant_system_is_its_cube() {
    for input in samples("redundant", 9) {
        let cube = Input { rows: input.rows[..2 * input.dimension].to_vec(), ..input };
        assert!(input.rows.len() == cube.rows.len() + 9);
        assert!(input.rows.iter().all(|row| implies(&cube, &row.entries)));
    }
}

#[test]
fn the_last_row_of_a_system_with_equations_is_one() {
    for input in samples("equations", 3) {
        let last = input.rows.last().unwrap().entries.clone();
        assert!(!linear::is_zero(&last) && implies(&input, &negated(last)));
    }
}

#[test]
fn all_rows_but_the_floor_go_through_the_apex() {
    for input in samples("apex", 12) {
        let apex = Row::new(1, on_axis(input.dimension, input.dimension - 1, 1)).entries;
        let tight = input.rows.iter().filter(|row| linear::dot(&row.entries, &apex) == 0);
        assert_eq!((tight.count(), input.rows.len()), (12, 13));
    }
}

#[test]
fn a_shuffle_changes_only_the_order() {
    let plain = recipe("sphere", 3, 30, 5);
    let [mut plain, mut shuffled] =
        [plain, Recipe { shuffle: true, ..plain }].map(|recipe| vectors(&recipe.make().unwrap()));
    assert_ne!(plain, shuffled);
    plain.sort();
    shuffled.sort();
    assert_eq!(plain, shuffled);
}

#[test]
fn a_shear_moves_points_and_inequalities_by_one_map() {
    let mut points = made("permutohedron", 4, 5);
    let rows = facets(&points).into_iter().map(|entries| Row { entries, linear: false }).collect();
    let mut system = Input { kind: RowKind::Inequalities, dimension: 4, rows };
    let holds = |points: &Input, system: &Input| {
        let claim = Claim::Rows { input: points.to_rows(), output: system.to_rows() };
        check(&claim, &Settings::default(), None).unwrap().holds()
    };
    let magnitude = points.magnitude();
    points.shear(&mut Random::new(3));
    assert!(!holds(&points, &system) && points.magnitude() <= 4 * magnitude);
    system.shear(&mut Random::new(3));
    assert!(holds(&points, &system));
}

#[test]
fn huge_sizes_are_refused_before_anything_is_made() {
    for family in FAMILIES {
        for (dimension, size) in [(3, usize::MAX), (2, 1 << 31), (1024, 100_000)] {
            let error = recipe(family.name, dimension, size, 0).make().err();
            assert_eq!(error.map(|error| error.kind()), Some(crate::error::ErrorKind::Limit));
        }
    }
}
