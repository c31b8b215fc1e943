use super::*;
use RowKind::{Generators, Inequalities};

fn polytope(members: &str) -> String {
    format!(r#"{{{members},"_type":"polytope::Polytope<Rational>"}}"#)
}

pub const SEGMENT: &str = r#"{"_type":"polytope::Polytope<Rational>","POINTS":[["1","0","0"],["1","1/2","0"],["1","2","0"]],
    "VERTICES":[{"0":"1"},{"0":"1","1":"2"},{"cols":3}],"LINEALITY_SPACE":[{"cols":3}],
    "FACETS":[["0","1","0"],["2","-1","0"]],"AFFINE_HULL":[["0","0","1"]]}"#;

#[test]
fn dense_and_sparse_rows_are_read_with_their_linear_ones() {
    assert_eq!(side(SEGMENT, Generators), "V: 1 0 0, 1 2 0");
    assert_eq!(side(SEGMENT, Inequalities), "H: 0 1 0, 2 -1 0, =0 0 1");
    assert_error(try_rows(SEGMENT, None), "in:", "--side");
}

#[test]
fn a_file_alone_has_all_its_descriptions_compared() {
    let files = alone(SEGMENT);
    assert_eq!([files.input.title(), files.output.title()], ["in (VERTICES)", "in (FACETS)"]);
    assert_eq!(files.output.row(2), "row 0 of AFFINE_HULL");
    let [further] = &files.further[..] else { panic!("POINTS is left") };
    assert_eq!([further.input.title(), further.output.title()], ["in (FACETS)", "in (POINTS)"]);
}

#[test]
fn what_the_user_gave_is_the_input() {
    let files = alone(&polytope(r#""VERTICES":[[1,0]],"INEQUALITIES":[[0,1],[0,-1]]"#));
    assert_eq!(files.output.title(), "in (VERTICES)");
    assert_eq!(files.output.paste(&vector(&[2, 1]), false).text, r#"["1","1/2"]"#);
}

#[test]
fn a_cone_gets_a_column_of_weights() {
    let cone = r#"{"_type":"polytope::Cone<Rational>","RAYS":[{"cols":2}],"FACETS":[{"cols":2}],
        "LINEAR_SPAN":[{"0":"1"},{"1":"1"},{"cols":2}]}"#;
    assert_eq!(side(cone, Generators), "V: 1 0 0");
    assert_eq!(side(cone, Inequalities), "H: =0 1 0, =0 0 1");
    assert_eq!(alone(cone).output.paste(&vector(&[0, 1, 2]), false).text, r#"["1","2"]"#);
}

#[test]
fn an_empty_polytope_is_empty_on_both_sides() {
    let empty = polytope(r#""FEASIBLE":false,"VERTICES":[["0","1"]],"FACETS":[{"cols":2}]"#);
    assert_eq!([side(&empty, Generators), side(&empty, Inequalities)], ["V: ", "H: -1 0"]);
}

#[test]
fn other_scalars_and_damaged_matrices_are_refused() {
    assert_refused(&SEGMENT.replace("Rational", "Float"), "in:1:", "Polytope<Float>");
    assert_refused(&SEGMENT.replace(r#""1":"2""#, r#""3":"2""#), "in:2:", "none of the 3 columns");
    assert_refused(&SEGMENT.replace(r#""2","-1","0""#, r#""2""#), "in:3:", "FACETS has 1 entries");
    assert_refused(&polytope(r#""POINTS":[{"cols":99999}]"#), "in:", "limit");
    assert_refused("POINTS\n1 0 0\n", "in:", "plain formats");
}
