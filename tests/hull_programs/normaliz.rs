use fastrand::Rng;

use super::{Scratch, random_rows, words};

/// Input types that go together, each with how many more columns it has than the dimension.
const ITEMS: [&[(&str, isize)]; 14] = [
    &[("cone", 0)],
    &[("cone", 0), ("subspace", 0)],
    &[("cone_and_lattice", 0)],
    &[("polytope", -1)],
    &[("vertices", 1), ("cone", 0)],
    &[("vertices", 1), ("subspace", 0)],
    &[("inequalities", 0), ("equations", 0)],
    &[("equations", 0)],
    &[("excluded_faces", 0), ("equations", 0)],
    &[("inhom_inequalities", 1), ("inhom_equations", 1)],
    &[("inhom_equations", 1)],
    &[("inhom_excluded_faces", 1)],
    &[("strict_inequalities", 0), ("inequalities", 0)],
    &[("inhom_inequalities", 1)],
];

const ACCESSORIES: [&str; 8] = [
    "",
    "",
    "",
    "nonnegative",
    "signs 1 0 -1",
    "dehomogenization 0 1 0",
    "dehomogenization 1 0 2",
    "strict_signs 0 1 0",
];

fn random_input(seed: u64) -> String {
    let mut random = Rng::with_seed(seed);
    let mut text = "amb_space 3\n".to_owned();
    let items = ITEMS[seed as usize % ITEMS.len()];
    for &(name, extra) in items {
        let is_linear = name.ends_with("equations") || name == "subspace";
        let count = if is_linear { random.usize(0..=1) } else { random.usize(1..=5) };
        let rows = match name {
            "vertices" => random_rows(&mut random, count, 3, "2"),
            _ => random_rows(&mut random, count, 3_usize.saturating_add_signed(extra), ""),
        };
        text += &format!("{name} {count}\n{rows}");
    }
    let has_generators = ["cone", "polytope", "vertices"].iter().any(|g| items[0].0.starts_with(g));
    let accessory = if has_generators { "" } else { random.choice(ACCESSORIES).unwrap() };
    format!("{text}{accessory}\nSupportHyperplanes\n")
}

#[test]
#[ignore = "needs Normaliz"]
fn random_inputs_mean_what_they_mean_to_normaliz() {
    let scratch = Scratch::new();
    let mut answered = 0;
    for seed in 0..140 {
        let input = random_input(seed);
        scratch.write("p.in", &input);
        if scratch.output("rm -f p.out; normaliz -x=1 p.in && test -f p.out").status.success() {
            let given_generators =
                ["cone", "polytope", "vertices"].iter().any(|g| input.contains(g));
            let side = if given_generators { "inequalities" } else { "generators" };
            scratch.holds_and_binds("p.in", "p.out", &format!("cdd --side {side}"));
            scratch.run("hullcert hull p.out");
            answered += 1;
        }
    }
    assert!(answered > 80, "{answered}");
}

#[test]
#[ignore = "needs Normaliz"]
fn constraints_and_further_goals_hold() {
    let scratch = Scratch::new();
    for item in [
        "constraints 3 symbolic x[1] + 2x[2] <= 7; x[1] >= -1/2; 2*x[2] + 1 > x[1];",
        "constraints 2\n1 1 < 5\n1 -1 = 0\nstrict_signs 1 0\nHilbertBasis SupportHyperplanes",
        "hom_constraints 2\n1 <= 3\n1 >= -1",
        "cone transpose 3\n1 1 1\n0 1 2.5",
        "inequalities 2 sparse 1:1; 1..2:2;\nDualMode",
    ] {
        scratch.write("p.in", &format!("amb_space 2\n{item}\n"));
        scratch.run("normaliz -x=1 p.in; hullcert hull p.in p.out");
    }
}

#[test]
#[ignore = "needs Normaliz"]
fn a_dropped_hyperplane_is_printed_as_normaliz_printed_it() {
    let scratch = Scratch::new();
    scratch.write("p.in", "amb_space 3\npolytope 3\n0 0\n2 0\n0 3\n");
    scratch.run("normaliz -x=1 p.in; sed -i 's/^3 support/2 support/; /^ *-3 -2 6$/d' p.out");
    assert_eq!(words(&scratch.row_to_paste("p.in p.out")), ["-3", "-2", "6"]);
}

#[test]
#[ignore = "needs Normaliz"]
fn wrong_rays_refute_an_answer_whose_hyperplanes_are_right() {
    let scratch = Scratch::new();
    scratch.write("p.in", "amb_space 2\ncone 2\n1 0\n1 3\nSupportHyperplanes\n");
    scratch.run("normaliz -x=1 p.in; hullcert hull p.in p.out");
    scratch.write("p.out", &scratch.read("p.out").replace(" 1 3\n", " 1 2\n"));
    scratch.exits(1, "hullcert hull p.in p.out");
}
