use super::*;
use crate::formats::Format;

#[test]
fn tables_as_people_save_them_give_the_same_points() {
    for text in [
        "1.5 -2 3\n4 0.25 6\n",
        "# x y z\n1.500e+00\t-2.0e+00\t3\r\n\r\n4\t2.5e-01\t6\r\n",
        "\u{feff}x,y,z\n1.5,-2,3\n,,\n4, 0.25, 6,\n",
        "Survey of 2024\nX;Y;Z\n1,5;-2;3\n4;0,25;6\n",
        "sep=;\n1.5;-2;3\n4;0.25;6\n",
        "x y z\n1,5 -2 3\n4 0,25 6\n",
        "\"x (m)\",\"y\",\"z\"\n\"1,5\",\"-2\",\"3\"\n\"4\",\"0,25\",\"6\"\n",
        ",x,y,z\n0,1.5,-2,3\n1,4,0.25,6\n",
        "z (m),y (m),x (m),note\n3,-2,1.5,checked\n6,0.25,4,\n",
        "\"V1\" \"V2\" \"V3\"\n\"1\" 1.5 -2 3\n\"2\" 4 0.25 6\n",
        ",0,1,2\n0,1.5,-2,3\n1,4,0.25,6\n",
        "Name,x,y,z\nA,3/2,-2,3\nB,4,1/4,6\n",
    ] {
        assert_eq!(rows(text), "V: 2 3 -4 6, 4 16 1 24", "{text}");
    }
}

#[test]
fn a_damaged_row_is_never_taken_for_a_header() {
    for first in ["1,2,3x", "l,2,3", "nan,nan,nan", "1,,3", "1,2", "1,2,3,4"] {
        assert_error(try_rows(&format!("{first}\n4,5,6\n7,8,9\n"), None), "in:", "");
    }
    assert_refused("x,y\n1,2\n3\n", "in:3:", "2 columns, but this row has 1");
    assert_refused("x,y,z\n1,2,\n3,4,\n", "in:2:", "3 columns, but this row has 2");
    assert_refused("x,y\n#DIV/0!,2\n3,4\n", "in:2:", "error of a spreadsheet");
    assert_refused("1 2\n#N/A 4\n", "in:2:", "error of a spreadsheet");
    assert_refused("x,y\n1,2\ntotal,2\n", "in:3:", "\"total\" is not a number");
}

#[test]
fn a_mark_that_may_separate_thousands_is_not_guessed() {
    assert_refused("1.234;7\n5;6\n", "in:1:", "\"1.234\" may be a decimal");
    assert_refused("7\t8\n1,234\t6\n", "in:2:", "\"1,234\" may be a decimal");
    assert_refused("1,5;7\n5;1.234\n", "in:1:", "on line 2 has a point");
    assert_refused("1.234,5;7\n", "in:1:", "separators of thousands");
    assert_eq!(rows("1,234;7\n"), "V: 500 617 3500");
}

#[test]
fn a_long_table_of_integers_is_not_taken_for_off_or_qhull() {
    for first in ["100000 7 0", "2 100000"] {
        let row = if first.len() == 10 { "1234 5678 9\n" } else { "12345 67890\n" };
        let rows = try_rows(&format!("{first}\n{}", row.repeat(40_000)), None).unwrap();
        assert_eq!(rows.vectors.len(), 40_001);
    }
}

#[test]
fn the_simplices_and_equations_of_scipy_are_recognised() {
    let simplices = "0.0e+00 1.0e+00 2.0e+00\n0 1 3\n0 2 3\n1 2 3\n";
    assert_eq!(answer(&hull(TETRAHEDRON, simplices)), "polygons: 0 1 2, 0 1 3, 0 2 3, 1 2 3");
    assert_eq!(answer(&hull(TRIANGLE, "-1,0,0\n0.6,0.8,-2\n")), "H: 0 1 0, 10 -3 -4");
    assert_error(try_hull(TETRAHEDRON, "1 2 3\n1 2 4\n"), "out:2:", "numbered from 0");
}

#[test]
fn a_table_that_may_hold_two_things_needs_its_format() {
    let points = "x y\n0 1\n1 2\n2 0\n";
    assert_error(try_hull(points, points), "out:", "--format simplices");
    assert_error(try_hull(TRIANGLE, "1 1 -2\n"), "out:", "--format equations");
    let named = |output, format| {
        let options = ReadOptions { format: Some(format), ..ReadOptions::default() };
        answer(&read_hull(source("in", points), Some(source("out", output)), &options).unwrap())
    };
    assert_eq!(named(points, Format::Simplices), "hulls: 0 1, 1 2, 2 0");
    assert_eq!(named(points, Format::Table), rows(points));
    assert_eq!(named("1 1 -2\n", Format::Equations), "H: 2 -1 -1");
}

#[test]
fn a_missing_point_is_written_as_the_table_is() {
    let files = hull(TRIANGLE, "x;y\n0,5;0\n");
    assert_eq!(files.output.row(0), "point 0 (line 2)");
    assert_eq!(files.output.paste(&vector(&[120, -3, 40]), false).text, "-0,025;1/3");
}
