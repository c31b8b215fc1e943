use fastrand::Rng;

use super::{Scratch, random_rows, words};

const SQUARE: &str = "H-representation\nbegin\n4 3 integer\n0 1 0\n0 0 1\n1 -2 0\n1 0 -3\nend\n";

/// Bounded, unbounded, flat and empty polyhedra of either kind.
fn random_input(seed: u64) -> String {
    let mut random = Rng::with_seed(seed);
    let (dimension, count) = (random.usize(2..=4), random.usize(3..=8));
    let size = format!("begin\n{count} {} integer\n", dimension + 1);
    if seed.is_multiple_of(2) {
        let linearity = if random.bool() { "linearity 1 2\n" } else { "" };
        let rows = random_rows(&mut random, count, dimension + 1, "");
        return format!("H-representation\n{linearity}{size}{rows}end\n");
    }
    let rows = random_rows(&mut random, count, dimension, "");
    let weighted = rows.lines().enumerate().map(|(i, row)| format!("{} {row}\n", u8::from(i != 4)));
    format!("V-representation\n{size}{}end\n", weighted.collect::<String>())
}

fn answers_hold(commands: &[&str]) {
    let scratch = Scratch::new();
    for seed in 0..12 {
        scratch.write("p.in", &random_input(seed));
        for command in commands {
            scratch.run(&format!("rm -f p.out; {command}"));
            scratch.holds_and_binds("p.in", "p.out", "cdd");
        }
    }
}

#[test]
#[ignore = "needs lrs"]
fn the_answers_of_lrs_and_redund_hold() {
    answers_hold(&["lrs < p.in > p.out", "lrs p.in p.out", "redund p.in > p.out"]);
}

#[test]
#[ignore = "needs cdd"]
fn the_answers_of_the_programs_of_cddlib_hold() {
    answers_hold(&[
        "cddexec_gmp --rep < p.in > p.out",
        "cddexec_gmp --repall < p.in > p.out",
        "cddexec_gmp --redcheck < p.in > p.out",
        "redcheck_gmp p.in > p.out",
        "/usr/lib/cdd-tools/lcdd_gmp p.in > p.out",
        "rm -f q.*; cp p.in q.in; scdd_gmp q.in; cat q*.ext q*.ine > p.out || test -s p.out",
    ]);
}

#[test]
#[ignore = "needs cdd"]
fn cdd_in_floats_holds_only_while_its_digits_are_exact() {
    let scratch = Scratch::new();
    scratch.write("p.in", &SQUARE.replace("-3", "-4"));
    scratch.run("cddexec --rep < p.in | hullcert hull p.in -");
    scratch.write("p.in", SQUARE);
    scratch.exits(1, "cddexec --rep < p.in | hullcert hull p.in -");
}

#[test]
#[ignore = "needs lrs"]
fn options_that_only_print_more_leave_the_verdict() {
    let scratch = Scratch::new();
    for option in ["incidence", "printcobasis", "printslack", "allbases", "geometric", "verbose"] {
        scratch.write("p.in", &format!("{SQUARE}{option}\n"));
        scratch.run("lrs p.in | hullcert hull p.in -");
    }
    scratch.write("p.in", "nonnegative\nbegin\n1 3 integer\n1 -1 -1\nend\n");
    scratch.run("lrs p.in | hullcert hull p.in -");
}

#[test]
#[ignore = "needs lrs"]
fn options_that_print_less_are_named() {
    let scratch = Scratch::new();
    for (code, option) in
        [(1, "maxoutput 2"), (1, "countonly"), (2, "lponly\nmaximize 0 1 1"), (2, "extract 1 1")]
    {
        scratch.write("p.in", &format!("{SQUARE}{option}\n"));
        let said = scratch.exits(code, "lrs p.in | hullcert hull p.in -");
        assert!(said.contains(&format!("`{}`", words(option)[0])), "{said}");
    }
}

#[test]
#[ignore = "needs lrs"]
fn lrs_may_overflow_and_start_again() {
    let scratch = Scratch::new();
    for bits in [10, 14, 17, 20, 28, 40] {
        let mut random = Rng::with_seed(bits);
        let mut entry = || random.i64(-(1 << bits)..1 << bits);
        let rows: String = (0..7).map(|_| format!("1 {} {} 0\n", entry(), entry())).collect();
        scratch.write(
            "p.in",
            &format!("name\nV-representation\nbegin\n7 4 integer\n{rows}end\nvolume\n"),
        );
        scratch.run("lrs < p.in | hullcert hull p.in -; lrs p.in p.out; hullcert hull p.in p.out");
    }
}

#[test]
#[ignore = "needs lrs"]
fn a_dropped_vertex_is_printed_as_lrs_printed_it() {
    let scratch = Scratch::new();
    scratch.write("p.in", SQUARE);
    scratch.run("lrs p.in | grep -v '1/2 .*1/3' > p.out");
    assert_eq!(scratch.row_to_paste("p.in p.out"), "1 1/2 1/3");
}
