use super::*;

pub const PYRAMID: &str = r#"{"facets": [[0,1,2,3], [0,1,4], [1,2,4], [2,3,4], [3,0,4]],
    "vertices": [[0,-0,0.0], [2,0,0], ["2",20e-1,0], [0,2,0], [1,"1\/2",-1.25]],
    "dimension": 3}"#;
pub const SKELETON: &str = r#"{"dimension": 3, "vertices": [[0,0,0], [1,0,0]], "edges": [[1,0]]}"#;
pub const UNBOUNDED: &str = r#"{"dimension": 2, "rays": [["1/2","1/3"], [0,4]], "vertices": [[0.5,0]], "facets": [[0,1], [2,0]]}"#;
pub const SPHERICAL: &str = r#"{"dimension": 2, "space": "spherical", "vertices": [[-2,4,0], [0,0,0.5]], "facets": [[0,1]]}"#;
pub const POSET: &str = r#"{"dimension": 3, "vertices": [[0,0,0], [1,0,0], [0,1,0]],
    "facets": [[0,1,2]], "ridges": [[0,1], [1,2]], "corners": [[1]]}"#;
pub const STANDARD: &str = r#"{"dimension": 3, "ridge_facets": [[7, 4000000000]],
    "ridge_normals": [{"corner": 90, "ridge": 0, "normal": [2, 0, "-2/3"]}],
    "facet_normals": [{"normal": [1e30, 1, 0], "facet": 7, "corner": 90}]}"#;

fn rows(rows: &[[i32; 3]]) -> Vec<Vector> {
    rows.iter().map(|row| row.map(Into::into).to_vec()).collect()
}

#[test]
fn keys_come_in_any_order_and_numbers_in_any_spelling() {
    assert_pyramid(PYRAMID);
}

#[test]
fn comments_are_white_space() {
    let commented =
        PYRAMID.replace(",\n", ", // \"facets\": [\n").replace("[0,2,0]", "[0,/* ] */2,0]");
    assert_pyramid(format!("// exported\n# by hand\n/*/ [ */{commented}// the end"));
    assert_refused(PYRAMID.replace("[0,2,0]", "[0 /* 2,0]"), "f:2:", "expected a comma");
}

#[test]
fn a_long_number_keeps_every_digit() {
    let long = "1234567890".repeat(9);
    let file = read(SKELETON.replace("[1,0,0]", &format!("[{long},0,0]")));
    assert_eq!(surface(&file).vertices.row(1)[1].to_string(), long);
}

#[test]
fn each_form_gives_its_own_cells() {
    let hulls = |facets: &[[u32; 2]]| Cells::Hulls(facets.iter().collect());
    assert_eq!(content(&read(SKELETON)).2, Cells::Edges([[1, 0]].iter().collect()));
    assert_eq!(
        content(&read(UNBOUNDED)),
        (Space::Euclidean, rows(&[[2, 1, 0], [0, 3, 2], [0, 0, 1]]), hulls(&[[0, 1], [2, 0]]))
    );
    assert_eq!(
        content(&read(SPHERICAL)),
        (Space::Spherical, rows(&[[-1, 2, 0], [0, 0, 1]]), hulls(&[[0, 1]]))
    );
    let Cells::Poset { facets, ridges, corners } = content(&read(POSET)).2 else {
        panic!("it is no poset")
    };
    assert_eq!([&facets[0], &ridges[1], &corners[0]], [&[0, 1, 2][..], &[1, 2], &[1]]);
    let with_rays = PYRAMID.replace("\"dimension\"", "\"rays\": [], \"dimension\"");
    assert_eq!(content(&read(with_rays)).2, Cells::Hulls(FACETS.iter().collect()));
}

#[test]
fn the_standard_form_keeps_the_users_numbers_and_has_primitive_normals() {
    let Claim::Standard(form) = read(STANDARD).claim else { panic!("it is not the standard form") };
    assert_eq!(form.ridge_facets[0], [7, 4_000_000_000]);
    assert_eq!(form.ridge_normals[0].direction, [3, 0, -1]);
    assert_eq!((form.facet_normals[0].corner, form.facet_normals[0].cell), (90, 7));
}

#[test]
fn a_key_that_is_unknown_repeated_missing_or_out_of_place_is_named() {
    for (form, key, cause) in [
        (PYRAMID, "facetts", "\"facetts\" is unknown"),
        (PYRAMID, "f\\u0061cets", "\"facets\" is repeated"),
        (PYRAMID, "edges", "\"facets\" does not fit"),
        (PYRAMID, "ridge_facets", "\"ridge_facets\" does not fit"),
        (PYRAMID, "ridges", "\"corners\" is missing"),
        (PYRAMID, "corners", "\"ridges\" is missing"),
        (SKELETON, "rays", "\"rays\" does not fit"),
        (SPHERICAL, "rays", "\"rays\" does not fit"),
        (SPHERICAL, "edges", "\"edges\" fits only"),
        (STANDARD, "facets", "\"facets\" does not fit"),
    ] {
        assert_refused(form.replacen('{', &format!("{{\"{key}\": [], "), 1), "f:1:", cause);
    }
}

#[test]
fn a_fault_is_named_with_its_line() {
    for (form, old, new, place, cause) in [
        (PYRAMID, "[2,0,0]", "[2,0]", "f:2:", "needs 3 coordinates, but this one has 2"),
        (PYRAMID, "[2,0,0]", "[2,0,null]", "f:2:", "\"null\" is not a number"),
        (PYRAMID, "[2,0,0]", "[2,0,NaN]", "f:2:", "not a finite number"),
        (PYRAMID, "[2,0,0]", "[2,0,0,]", "f:2:", "expected a value"),
        (PYRAMID, "[2,0,0]", "[2 0 0]", "f:2:", "expected a comma"),
        (PYRAMID, "[2,0,0]", &"[".repeat(100_000), "f:2:", "nested past the limit"),
        (PYRAMID, "[0,1,4]", "[0,1,5]", "f:1:", "out of range"),
        (PYRAMID, ": 3}", ": 1}", "f:3:", "at least 2"),
        (PYRAMID, ": 3}", ": 3", "f:3:", "cut short"),
        (PYRAMID, ": 3}", ": 3}\n{}", "f:4:", "expected the end"),
        (SKELETON, "[1,0]]", "[1,1]]", "f:1:", "to itself"),
        (SKELETON, "[1,0]]", "[1,0,1]]", "f:1:", "exactly two"),
        (SKELETON, "[[1,0]]", "[]", "f:", "no edges"),
        (UNBOUNDED, "[0,4]", "[0,0]", "f:1:", "a ray is zero"),
        (UNBOUNDED, "[2,0]", "[2,1]", "f:1:", "only rays"),
        (SPHERICAL, "0.5", "0.0", "f:1:", "a spherical vertex is zero"),
        (SPHERICAL, "spherical", "hyperbolic", "f:1:", "\"hyperbolic\""),
        (STANDARD, "\"ridge\": 0", "\"ridge\": 1", "f:2:", "no ridge 1"),
        (STANDARD, "\"ridge\": 0", "\"facet\": 0", "f:2:", "\"facet\" does not fit"),
        (STANDARD, "\"ridge\": 0", "\"corner\": 0", "f:2:", "\"corner\" is repeated"),
        (STANDARD, "\"ridge\": 0,", "", "f:2:", "\"ridge\" is missing"),
        (STANDARD, "[1e30, 1, 0]", "[0, 0, 0]", "f:3:", "a normal is zero"),
    ] {
        assert_refused(form.replacen(old, new, 1), place, cause);
    }
}
