use std::collections::BTreeSet;

use rug::Integer;

use super::*;
use crate::error::ErrorKind;
use crate::exact::linear::{Kernel, dot, negated, primitive};

fn points(rows: impl IntoIterator<Item = Vec<i64>>) -> Vec<Vector> {
    rows.into_iter().map(|row| [1].into_iter().chain(row).map(Integer::from).collect()).collect()
}

fn cube(dimension: usize) -> Vec<Vector> {
    points((0..1i64 << dimension).map(|x| (0..dimension).map(|bit| x >> bit & 1).collect()))
}

/// The rows through `width - 1` independent generators that have all others on one side.
fn facets_by_definition(generators: &[Vector], width: usize) -> Vec<Vector> {
    let subsets = (0..1u32 << generators.len()).filter(|x| x.count_ones() as usize == width - 1);
    let mut found = BTreeSet::new();
    for subset in subsets {
        let chosen = (0..generators.len()).filter(|at| subset >> at & 1 == 1);
        if let [row] = Kernel::of(width, chosen.map(|at| &generators[at])).basis() {
            let rows = [primitive(row.clone()), negated(primitive(row.clone()))];
            found
                .extend(rows.into_iter().filter(|row| generators.iter().all(|x| dot(row, x) >= 0)));
        }
    }
    found.into_iter().collect()
}

#[test]
fn facets_of_random_cones_meet_the_definition_and_are_covered() {
    let (mut random, settings) = (fastrand::Rng::with_seed(2), Settings::default());
    for _ in 0..1500 {
        let (width, least) = (random.usize(1..6), random.i8(-1..=1));
        let count = random.usize(width..width + 6);
        let mut entry = |at| Integer::from(random.i8(if at == 0 { least } else { -2 }..=2));
        let generators: Vec<Vector> =
            (0..count).map(|_| (0..width).map(&mut entry).collect()).collect();
        if Kernel::of(width, &generators).rank() == width {
            let rows = facets(&generators, &settings).unwrap();
            assert_eq!(rows, facets_by_definition(&generators, width), "{generators:?}");
            cover(&generators, &rows, &settings, &mut Records::default()).unwrap();
        }
    }
}

#[test]
fn a_nine_cube_has_eighteen_facets_unless_the_limit_is_too_low() {
    let rows = facets(&cube(9), &Settings::default()).unwrap();
    assert_eq!(rows.len(), 18);
    cover(&cube(9), &rows, &Settings::default(), &mut Records::default()).unwrap();
    let low = Settings { limit: 15, ..Settings::default() };
    assert_eq!(facets(&cube(9), &low).unwrap_err().kind(), ErrorKind::Limit);
    let refusal = cover(&cube(9), &rows, &low, &mut Records::default()).unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::Limit);
}
