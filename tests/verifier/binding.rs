//! `--input`: a file binds if it says what the statement says, and otherwise names the difference.

use serde_json::{Value, json};

use crate::{cases, finish, replay};

const TETRAHEDRON: &str =
    "OFF\n4 4 6\n0 0 0\n4 0 0\n0 4 0\n0 0 4\n3 0 1 2\n3 0 1 3\n3 0 2 3\n3 1 2 3\n";
const SQUARE_H: &str = "H-representation\nbegin\n4 3 integer\n0 0 1\n2 -1 0\n2 0 -1\n0 1 0\nend\n";
const SQUARE_V: &str = "V-representation\nbegin\n4 3 integer\n1 0 0\n1 2 0\n1 2 2\n1 0 2\nend\n";

/// The first sound proof of the case whose name starts so.
fn certificate(name: &str) -> String {
    let is_wanted = |case: &&cases::Case| case.name.starts_with(name) && case.kind == "proves";
    let case = cases::ALL.iter().find(is_wanted).unwrap();
    finish(&case.records, case.holds)
}

/// A statement about rows with no proof: it binds if the verifier goes on to ask for one.
fn rows(dimension: usize, records: Value) -> String {
    let header =
        json!({"format": "hullcert", "version": 1, "claim": "rows", "dimension": dimension});
    finish(&[&[header], &records.as_array().unwrap()[..], &[json!({"rank": 0})]].concat(), true)
}

#[track_caller]
fn binds(certificate: &str, files: &[&str]) {
    assert_eq!(replay(certificate, files), replay(certificate, &[]), "{files:?}");
}

#[track_caller]
fn refuses(certificate: &str, files: &[&str], cause: &str) {
    let said = replay(certificate, files).unwrap_err();
    assert!(said.contains(cause), "{files:.200?}: {said}");
}

#[test]
fn off_binds_however_it_is_written() {
    let certificate = certificate("a tetrahedron");
    for (old, new) in [
        ("OFF", "\u{feff}OFF"),
        ("\n", "\r\n"),
        ("\n", "\r"),
        ("\n", " # a comment\n\n"),
        (" ", " \t"),
        ("OFF\n", "OFF "),
        ("OFF\n", "OFF"),
        ("OFF\n", "3\n"),
        ("OFF\n", "nOFF\n3\n"),
        ("OFF\n", "nOFF 3 "),
        ("3 1 2 3", "3 1 2 3 0.5 0.5 0.5 1"),
        ("0 4 0", "-0 +4. .0e5"),
        ("0 4 0", "0/7 12/3 0"),
        ("0 4 0", "0 0.04E+2 0"),
        ("0 4 0", "0 400e-2 0"),
    ] {
        binds(&certificate, &[&TETRAHEDRON.replace(old, new)]);
    }
    for keyword in ["COFF", "NOFF", "STCNOFF", "CnOFF 3"] {
        binds(
            &certificate,
            &[&TETRAHEDRON.replace("OFF", keyword).replace("0 0 4", "0 0 4 1 1 1")],
        );
    }
}

#[test]
fn off_that_says_anything_else_is_refused_at_its_line() {
    let certificate = certificate("a tetrahedron");
    for (old, new, cause) in [
        ("0 4 0", "0 5 0", "file0:5: the numbers differ"),
        ("0 4 0", "0 -4 0", "file0:5: the numbers differ"),
        ("0 4 0", "0 4", "file0:5: the numbers differ"),
        ("0 4 0", "0 4 0 1", "file0:5: the numbers differ"),
        ("0 4 0", "0 4.0000000000000000001 0", "file0:5: the numbers differ"),
        ("3 0 1 3", "3 0 3 1", "file0:8: the facet differs"),
        ("3 0 1 3", "4 0 1 3 2", "file0:8: the facet differs"),
        ("3 0 1 3", "3 0 1", "file0:8: the facet differs"),
        ("4 4 6", "5 4 6", "file0:1: the dimension or the vertex count differs"),
        ("OFF", "nOFF 4", "file0:1: the dimension or the vertex count differs"),
        ("4 4 6", "4 4000000000 6", "file0:1: the facet count differs"),
        ("3 1 2 3\n", "", "file0:1: not one line for each vertex and facet"),
        ("3 1 2 3\n", "3 1 2 3\n3 1 2 3\n", "file0:1: not one line for each vertex and facet"),
        ("4 4 6", "4 4", "file0:1: this is no header of OFF or nOFF"),
        ("OFF\n", "", "file0:1: this is no header of OFF or nOFF"),
        ("OFF", "4OFF", "file0:1: this is no header of OFF or nOFF"),
        ("OFF", "OFF BINARY", "hullcert convert"),
        (TETRAHEDRON, "# nothing", "file0:1: the file is empty"),
    ] {
        refuses(&certificate, &[&TETRAHEDRON.replace(old, new)], cause);
    }
}

#[test]
fn a_number_is_read_exactly_up_to_its_limits() {
    let certificate = certificate("a tetrahedron");
    let with = |number: &str| TETRAHEDRON.replace("0 4 0", &format!("0 {number} 0"));
    let zeros = |count: usize| "0".repeat(count);
    binds(&certificate, &[&with(&format!("4{}e-10000", zeros(10_000)))]);
    binds(&certificate, &[&with(&format!("{}4", zeros(999_999)))]);
    let too_long = [format!("4{}e-10001", zeros(10_001)), format!("{}4", zeros(1_000_000))];
    let unreadable =
        ["1e999999999", "4/0", "4/-1", "4,0", "0x4", "4_0", "nan", ".", "-", "4e", "--4", "4.0.0"];
    for number in too_long.iter().map(String::as_str).chain(unreadable) {
        refuses(&certificate, &[&with(number)], "file0:5: a number is unreadable or past a limit");
    }
}

#[test]
fn a_header_that_changes_what_off_means_does_not_bind() {
    let tetrahedron = certificate("a tetrahedron");
    let cause = "the header gives the facets a meaning that OFF lacks";
    refuses(&tetrahedron.replace("\"polygons\"", "\"poset\""), &[TETRAHEDRON], cause);
    refuses(
        &tetrahedron.replace("\"polygons\"", "\"hulls\",\"spherical\":true"),
        &[TETRAHEDRON],
        cause,
    );
    refuses(&certificate("five vertices have ten edges"), &[TETRAHEDRON], cause);
    binds(&tetrahedron.replace("polygons", "hulls"), &[TETRAHEDRON]);

    let pyramid = "OFF 5 5 0\n0 0 0\n4 0 0\n4 4 0\n0 4 0\n2 2 4\n4 0 1 2 3\n3 0 1 4\n3 1 2 4\n3 2 3 4\n3 3 0 4";
    binds(&certificate("a pyramid"), &[pyramid]);
    refuses(&certificate("the square of a pyramid is a cell"), &[pyramid], cause);
}

#[test]
fn each_claim_takes_its_own_number_of_files() {
    refuses(&certificate("a tetrahedron"), &[TETRAHEDRON, TETRAHEDRON], "takes 1 --input");
    refuses(&certificate("the square as"), &[SQUARE_H], "takes 2 --input");
    refuses(&certificate("a triangle holds"), &[SQUARE_V], "takes 2 --input");
    refuses(&certificate("an octant"), &[TETRAHEDRON], "takes 0 --input");
}

#[test]
fn points_bind_to_input_and_their_surface_to_output() {
    let certificate = certificate("a triangle holds");
    let surface = "nOFF 2 4 3 0\n0 0\n4 0\n0 4\n4 4\n2 0 1\n2 1 2\n2 2 0";
    let points = "V-representation\nbegin\n5 3 real\n1 0 0 1 4 0 1 0 0 1 0 4 1 1 1\nend";
    binds(&certificate, &[points, surface]);
    binds(&certificate, &["nOFF 2 5 0 0\n0 0\n4 0\n0 0\n0 4\n1 1", surface]);
    refuses(&certificate, &[&points.replace("1 1 1", "1 9 9"), surface], "file0:4: the numbers");
    refuses(&certificate, &[&points.replace("V-", "H-"), surface], "file0:2: the kind of rows");
    refuses(&certificate, &[points, &surface.replace("4 4", "5 5")], "file1:5: the numbers");
}

#[test]
fn cdd_and_lrs_text_binds_as_those_programs_print_it() {
    let certificate = certificate("the square as");
    binds(&certificate, &[&SQUARE_H.replace("H-representation", "a title"), SQUARE_V]);
    for (old, new) in [
        ("V-representation", "* begin\nThe second representation:\nv-representation"),
        ("V-rep", "1 1 real\nend\n# nonnegative\n* H-representation\nV-rep"),
        ("V-rep", "hull of a square\nV-rep"),
        ("4 3 integer", "***** 3 rational"),
        (
            "4 3 integer",
            "***** 3 rational\n1 0 0\n*lrs: 128 bits\nname\nV-representation\nbegin\n***** 3 rational",
        ),
        ("1 2 0\n", "V#2 R#0 B#2 h=1 facets  1 2 I#2 det= 1\nF#1 B#1\n* 1 1 1\n1 2\n0 "),
        ("1 2 2", "1/2 1 1. # a comment"),
        ("V-representation", "hull"),
        ("end", "end\n* the linearity space, H-representation"),
        ("end", "END\nlinearity 0\nmaximize\n0 1 1"),
    ] {
        binds(&certificate, &[SQUARE_H, &SQUARE_V.replace(old, new)]);
    }
}

#[test]
fn cdd_text_that_says_anything_else_is_refused_at_its_line() {
    let certificate = certificate("the square as");
    refuses(&certificate, &[SQUARE_V, SQUARE_H], "file0:2: the kind of rows or the linearity");
    refuses(&certificate, &[TETRAHEDRON, SQUARE_V], "file0:1: there is no `begin`");
    refuses(&certificate, &["begin", SQUARE_V], "file0:1: there is no `end`");
    for (old, new, cause) in [
        ("1 2 2", "1 2 3", "file1:6: the numbers differ"),
        ("1 2 2", "-1 -2 -2", "file1:6: the numbers differ"),
        ("4 3", "5 3", "file1:2: the rows differ"),
        ("4 3 integer", "***** 3 rational\n1 1 1", "file1:2: the rows differ"),
        ("4 3", "3 4", "file1:2: the number of columns differs"),
        ("integer", "", "file1:2: the block does not start with its size and type"),
        ("end", "", "file1:2: there is no `end`, or a second block"),
        ("end", "end\nbegin\n0 3 integer\nend", "file1:9: there is no `end`, or a second block"),
        ("begin", "linearity 1 2\nbegin", "file1:3: the kind of rows or the linearity differs"),
        ("end", "end\nequality 1 2", "file1:2: the kind of rows or the linearity differs"),
        ("end", "end\nNo feasible solution", "file1:2: an infeasible system has rows"),
        ("end", "end\nlinearity 2 1", "file1:9: this option is"),
        ("end", "end\nlinearity 0\nlinearity 1 1", "file1:10: this option is"),
        ("end", "end\nH-representation", "file1:9: this option is"),
        ("V-rep", "H-representation\nV-rep", "file1:2: this option is"),
        ("end", "end\nV-representation", "file1:9: this option is"),
        ("\nbegin", " linearity 1 1\nbegin", "file1:1: this option is"),
        ("V-rep", "p V-rep", "file1:1: a title names another kind"),
        ("begin", "# H-representation\nbegin", "file1:1: a title names another kind"),
        ("begin", "p linearity 1 1\nbegin", "file1:2: this option is"),
        ("begin", "* linearity 1 1\nbegin", "file1:2: this option is"),
        ("begin", "p nonnegative\nbegin", "file1:2: this option is"),
        ("begin", "OFF\nbegin", "file1:2: this option is"),
        ("end", "end\nbegin 0 3 integer end", "file1:9: this option is"),
        ("begin", "begin\n0 3 integer\nbegin", "file1:4: there is no `end`, or a second block"),
        (
            "begin",
            "begin\n***** 3 integer\nend\nbegin",
            "file1:5: there is no `end`, or a second block",
        ),
        ("begin", "nonnegative\nbegin", "file1:2: this option is"),
    ] {
        refuses(&certificate, &[SQUARE_H, &SQUARE_V.replace(old, new)], cause);
    }
}

#[test]
fn linear_rows_and_the_empty_set_bind() {
    let sides = json!([{"side": "inequalities"}, {"row": [0, 0]}, {"linear": [0, 1]}, {"linear": [1, 1]}, {"side": "generators"}]);
    let certificate = rows(1, sides);
    let input = "linearity 2 3 2\nbegin\n3 2 integer\n0 0\n0 1\n1 1\nend";
    for output in [
        "V-representation\nbegin\n0 2 rational\nend",
        "V-representation\nlinearity 1 1\nbegin\n***** 2 rational\nend\nNo feasible solution",
        "*lrs\nNo feasible solution",
    ] {
        binds(&certificate, &[input, output]);
    }
    refuses(&certificate, &[&input.replace("2 3 2", "2 1 2"), "No feasible solution"], "linearity");
    for (output, cause) in [
        ("a title", "no header"),
        ("No feasible solution", "no header"),
        ("*lrs\nNo feasible solution\nbegin 1 2 integer 1 0 end", "this option is"),
        ("No feasible solution\nbegin\n0 2 integer\nend", "an infeasible system has rows"),
    ] {
        refuses(&certificate, &[input, output], cause);
    }
    refuses(
        &self::certificate("the square as"),
        &[SQUARE_H, "*lrs\nNo feasible solution"],
        "file1:1",
    );
}

#[test]
fn off_is_a_side_only_where_its_facets_are_not_the_claim() {
    let (points, segment) = ("nOFF 1 2 0 0\n0\n1", "nOFF 1 2 2 0\n0\n1\n1 0\n1 1");
    let twice = json!([{"side": "generators"}, {"row": [1, 0]}, {"row": [1, 1]}, {"side": "generators"}, {"row": [1, 0]}, {"row": [1, 1]}]);
    let certificate = rows(1, twice);
    binds(&certificate, &[segment, points]);
    refuses(&certificate, &[points, segment], "the claim ignores OUTPUT's facets");
    let square = "nOFF 2 4 1 0\n0 0\n2 0\n2 2\n0 2\n2 0 1";
    refuses(&self::certificate("the square as"), &[SQUARE_H, square], "ignores OUTPUT's facets");
}
