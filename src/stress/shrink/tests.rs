use std::ops::ControlFlow::{Break, Continue};

use super::*;
use crate::cone;
use crate::exact::Vector;
use crate::exact::linear::dot;
use crate::settings::Settings;
use crate::stress::families::{Family, Recipe};

const NEVER: &dyn Fn() -> bool = &|| false;

fn recipe(name: &str, size: usize, seed: u64) -> Recipe {
    let family = Family::named(name).unwrap();
    Recipe { family, dimension: 3, size, seed, shuffle: true, shear: true }
}

fn made(name: &str, size: usize, seed: u64) -> Input {
    recipe(name, size, seed).make().unwrap()
}

fn has_a_facet_with_four_points(input: &Input) -> bool {
    let points: HashSet<Vector> = input.rows.iter().map(|row| row.entries.clone()).collect();
    let points = Vec::from_iter(points);
    let facets = cone::facets(&points, &Settings::default()).unwrap();
    facets.iter().any(|facet| points.iter().filter(|point| dot(facet, point) == 0).count() > 3)
}

#[test]
fn a_coplanar_facet_shrinks_to_five_short_points() {
    for name in ["cube", "permutohedron", "cross", "prism"] {
        for seed in 0..5 {
            let fails = |input: &Input| Continue(has_a_facet_with_four_points(input));
            let (small, is_finished) = shrink(made(name, 30, seed), NEVER, fails);
            assert!(is_finished && has_a_facet_with_four_points(&small));
            assert!(small.rows.len() == 5 && small.magnitude() <= 4, "{name} {seed}: {small:?}");
        }
    }
}

#[test]
fn a_program_that_always_fails_is_asked_only_fair_questions_down_to_a_unit_simplex() {
    for name in ["bits53", "sliver", "near-facet", "sphere"] {
        let input = made(name, 40, 2);
        let magnitude = input.magnitude();
        let (small, _) = shrink(input, NEVER, |asked| {
            assert!(asked.is_point_set() && asked.rank() == 4 && asked.magnitude() <= magnitude);
            Continue(true)
        });
        assert_eq!((small.rows.len(), small.magnitude()), (4, 1.into()), "{name}");
    }
}

#[test]
fn coordinates_fall_to_the_length_that_the_failure_needs_in_few_runs() {
    let mut runs = 0;
    let (small, _) = shrink(made("bits64", 60, 1), NEVER, |asked| {
        runs += 1;
        Continue(asked.magnitude().significant_bits() > 30)
    });
    assert_eq!((small.rows.len(), small.magnitude().significant_bits()), (4, 31));
    assert!(runs < 500, "{runs}");
}

#[test]
fn equations_stay_equations() {
    let has_equation = |input: &Input| input.rows.iter().any(|row| row.linear);
    let input = (0..).map(|seed| made("equations", 9, seed)).find(has_equation).unwrap();
    let (small, _) = shrink(input, NEVER, |asked| Continue(has_equation(asked)));
    assert!(has_equation(&small) && small.kind == RowKind::Inequalities);
    assert_eq!((small.rows.len(), small.magnitude()), (4, 1.into()));
}

#[test]
fn when_a_run_is_interrupted_the_best_input_so_far_is_kept() {
    let mut answers = [Continue(true), Break(())].into_iter();
    let (small, is_finished) = shrink(made("sphere", 40, 1), NEVER, |_| answers.next().unwrap());
    assert_eq!((small.rows.len(), is_finished), (20, false));
}

#[test]
fn time_can_run_out_though_no_candidate_reaches_the_program() {
    let simplex = Recipe { shear: false, ..recipe("simplex", 0, 1) }.make().unwrap();
    let never_asked = |_: &Input| panic!("nothing is smaller than the unit simplex");
    assert!(shrink(simplex.clone(), NEVER, never_asked).1);
    assert!(!shrink(simplex, &|| true, never_asked).1);
}
