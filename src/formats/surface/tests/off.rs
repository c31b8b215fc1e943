use super::*;
use crate::formats::{Format, detect_surface, read_surface_or_points};

fn detected(text: &str) -> Option<Format> {
    detect_surface(&Source::from_bytes("f", text).unwrap())
}

#[test]
fn every_header_gives_the_same_surface() {
    for header in [
        "OFF\n5 5 8",
        "OFF 5 5 0",
        "OFF5 5 0",
        "off\n5 5",
        "OFF\n5\n5\n8",
        "5 5 8",
        "3\n5 5 8",
        "nOFF\n3\n5 5 8",
        "nOFF 3 5 5 8",
        "nOFF3\n5 5 8",
        "NOFF\n3\n5 5 8",
        "# note\n\n  OFF\t# note\n\n5 5 8 # note\n",
        "A pyramid\nOFF\n5 5 8",
    ] {
        assert_pyramid(format!("{header}\n{}{}", vertex_lines("", ""), facet_lines("")));
    }
}

#[test]
fn colours_normals_and_texture_coordinates_are_passed_over() {
    for (keyword, extras) in [
        ("COFF", " 255 0 0 255"),
        ("NOFF", " 0 0 1"),
        ("noff", " nan nan nan"),
        ("STOFF", " 0.5 0.5"),
        ("STCNOFF", " 0 0 1 .1 .2 .3 1 0 0"),
        ("CnOFF 3", " 1 0 0"),
        ("OFF", " 255 0 0"),
    ] {
        assert_pyramid(format!(
            "{keyword}\n5 5 0\n{}{}",
            vertex_lines("", extras),
            facet_lines(" 1 0.5 0")
        ));
    }
}

#[test]
fn a_polygon_from_qhull_is_not_an_off_without_its_keyword() {
    let file = read("2\n3 3 3\n0 0\n1 0\n0 1\n2 0 1\n2 1 2\n2 2 0\n");
    assert_eq!((file.format, surface(&file).dimension()), (Format::QhullO, 2));
    assert_eq!(surface(&file).cells, Cells::Hulls([[0, 1], [1, 2], [2, 0]].iter().collect()));
}

#[test]
fn facets_are_kept_as_listed() {
    let file = read("OFF\n3 3 0\n0 0 0\n1 0 0\n0 1 0\n3 0 0 1\n1 2\n0\n");
    assert_eq!(surface(&file).cells, Cells::Polygons([&[0, 0, 1][..], &[2], &[]].iter().collect()));
}

#[test]
fn the_files_of_hull_programs_are_not_taken_for_surfaces() {
    for text in [
        "4 4 0\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n1 1 1\n2 2 2\n",
        &"744442726 548606614 380573003\n".repeat(20_000),
        "3 rbox c\n2\n0 0 0\n1 1 1\n",
        "4\n3 1 2\n0 1 3\n0 2 3\n1 2 0\n",
        "3\n2 1 2\n2 0 1\n2 2 0\n",
        "u v w\n1 2 3\n",
        "v s p\n1 2 3\n",
        "solid\nV-representation\nbegin\n1 2 integer\n1 0\nend\n",
        "ply\nH-representation\nbegin\n1 2 integer\n1 0\nend\n",
        r#"{"_type": "polytope::Polytope<Rational>", "dimension": 3}"#,
    ] {
        assert_eq!(detected(text), None, "{}", &text[..text.len().min(40)]);
    }
    assert_eq!(detected(&pyramid_off()[4..]), Some(Format::Off));
    assert_eq!(
        detected(&format!("90000 179996 0\n{}", "1 2 3\n".repeat(90_000))),
        Some(Format::Off)
    );
}

#[test]
fn a_fault_is_named_with_its_line() {
    for (old, new, place, cause) in [
        ("OFF", "4OFF", "f:1:", "4OFF is not supported"),
        ("OFF", "OFF BINARY", "f:1:", "OFF BINARY is not supported"),
        ("OFF", "nOFF\n1", "f:2:", "at least 2"),
        ("OFF", "nOFF\n1025", "f:2:", "limit of 1024"),
        ("5 5 8", "5 5 8 1", "f:2:", "expected the counts"),
        ("5 5 8", "4000000000 5 8", "f:2:", "past the limit"),
        ("5 5 8", "1000000000 5 8", "f:8:", "needs 3 numbers here, but the line has 5"),
        ("5 5 8", "5 1000000000 8", "f:12:", "ends after 5 of 1000000000 facets"),
        ("5 5 8", "5 4 8", "f:12:", "goes on with \"3 3 0 4\""),
        ("0 0 0\n", "0 0 0 1\n", "f:3:", "the line has 4"),
        ("2 2 0\n", "2 2\n", "f:5:", "the line has 2"),
        ("0.5", "0,5", "f:7:", "decimal point"),
        ("0.5", "\u{1b}[2J", "f:7:", "\"\\u{1b}[2J\" is not a number"),
        ("3 1 2 4", "3 1 2 5", "f:10:", "the index 5 is out of range"),
        ("3 1 2 4", "3 1 2 4294967296", "f:10:", "out of range"),
        ("3 1 2 4", "3 1 2 -1", "f:10:", "not the index"),
        ("3 1 2 4", "3 1 2 1.5", "f:10:", "not the index"),
        ("3 1 2 4", "999999999 1 2 4", "f:10:", "but lists 3"),
        ("3 1 2 4", "3 1 2 4 red", "f:10:", "goes on with \"red\""),
    ] {
        assert_refused(pyramid_off().replacen(old, new, 1), place, cause);
    }
    assert_refused("", "f:", "empty");
    assert_refused("OFF\n", "f:1:", "ends in its header");
    assert_refused("hello\n", "f:1:", "does not start a surface");
    assert_refused("COFF\n2 1 0\n0 0 0 1 1 1\n0 0 1 1 1\n", "f:4:", "needs 6 numbers");
}

#[test]
fn a_fault_far_into_a_file_has_the_right_line() {
    let (vertices, facets) = ("1 2 3\r\n\r\n".repeat(100_000), "3 0 1 2\r\n".repeat(100_000));
    assert_refused(
        format!("OFF\n100000 200001 0\n{vertices}{facets}3 0 1 x\n{facets}"),
        "f:300003:",
        "\"x\"",
    );
}

#[test]
fn vertices_without_facets_are_points_and_no_surface() {
    for text in ["OFF\n1 0 0\n1 2 3\n", "v 1 2 3\n", r#"{"dimension": 3, "vertices": [[1, 2, 3]]}"#]
    {
        assert_refused(text, "f:", "no facets");
        let file =
            read_surface_or_points(Source::from_bytes("f", text).unwrap(), &ReadOptions::default());
        assert_eq!(surface(&file.unwrap()).vertices.row(0), [1, 1, 2, 3]);
    }
}
