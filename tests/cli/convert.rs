//! `convert` rewrites a file exactly, or refuses by name.

use crate::scratch::Scratch;
use crate::shapes::*;

#[test]
fn the_verifier_binds_a_certificate_to_the_converted_file() {
    let scratch = Scratch::with(&[("p.obj", &pyramids(&[("p", "0.999999999999999999999999")]))]);
    scratch.run("check p.obj --cert c.jsonl").exits(0);
    scratch.run("convert p.obj p.json").exits(0);
    scratch.run("convert p.json p.off").exits(0);
    scratch.shell("hullcert-verify c.jsonl --input p.off").exits(0);
}

#[test]
fn index_lists_take_their_points_from_another_file() {
    let (points, facets) =
        ("3\n4\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n", "4\n0 1 2\n0 1 3\n0 2 3\n1 2 3\n");
    let scratch = Scratch::with(&[("points", points), ("facets", facets)]);
    assert_eq!(scratch.run("convert facets - --to off --points points").exits(0).out, TETRAHEDRON);
}

#[test]
fn points_become_generators() {
    let said =
        Scratch::with(&[]).pipe("x,y\n0,0\n2,0\n0,2\n2,2\n", "convert - - --to cdd").exits(0);
    assert_eq!(said.out, SQUARE_POINTS.replace("integer", "rational"));
}

#[test]
fn what_a_format_cannot_hold_is_refused_by_name() {
    let half_plane = inequalities(&["0 1 0"]);
    let files =
        [("p.ine", half_plane.as_str()), ("t.off", TETRAHEDRON), ("e.json", TETRAHEDRON_EDGES)];
    let scratch = Scratch::with(&files);
    scratch.run("convert p.ine out.off").refuses("OFF cannot hold inequalities");
    scratch.run("convert e.json out.off").refuses("edges");
    scratch.run("convert t.off out.cdd").refuses("cannot hold the facets");
    scratch.run("convert t.off out.stl").refuses("--to");
    assert_eq!(scratch.listing("."), ["e.json", "p.ine", "t.off"]);
}

#[test]
fn the_vertices_of_a_surface_are_written_on_request_and_with_a_note() {
    let scratch = Scratch::with(&[("t.off", TETRAHEDRON)]);
    let said =
        scratch.run("convert t.off - --to cdd --side generators").exits(0).says("4 4 rational");
    assert!(said.err.contains("only the vertices"));
}

#[test]
fn an_existing_file_is_replaced_only_by_force() {
    let scratch = Scratch::with(&[("t.off", TETRAHEDRON), ("u.off", ARROWHEAD)]);
    scratch.run("convert t.off u.off").refuses("--force");
    assert_eq!(scratch.read("u.off"), ARROWHEAD);
    scratch.run("convert t.off u.off --force").exits(0);
    assert_eq!(scratch.read("u.off"), TETRAHEDRON);
}
