//! The library's numbers and errors.

use hullcert::rug::{Integer, Rational};
use hullcert::{Claim, Complex, Error, ErrorKind, FaultKind, Polyhedron};

use crate::verified;

const FACETS: [[u8; 3]; 6] = [[0, 1, 2], [0, 1, 3], [0, 2, 3], [1, 2, 4], [2, 3, 4], [3, 1, 4]];

fn capped<T: Clone>(zero: T, one: T, cap: [T; 3]) -> Vec<Vec<T>> {
    let corner =
        |i: usize| (1..4).map(|axis| if axis == i { one.clone() } else { zero.clone() }).collect();
    (0..4).map(corner).chain([cap.to_vec()]).collect()
}

#[test]
fn a_float_is_the_binary_fraction_that_it_is() {
    let tenths = [1, 2, 7].map(|x| Rational::from((x, 10)));
    assert_eq!(
        verified(&Claim::surface(capped(Rational::new(), 1.into(), tenths), FACETS).unwrap()),
        None
    );
    assert_eq!(
        verified(&Claim::surface(capped(0.0, 1.0, [0.1, 0.2, 0.7]), FACETS).unwrap()),
        Some(FaultKind::Reflex)
    );
    assert_eq!(
        verified(&Claim::surface(capped(0f32, 1.0, [0.25, 0.25, 0.5]), FACETS).unwrap()),
        None
    );
    assert_eq!(
        verified(&Claim::surface(capped(0.0, 1.0, [5e-324, 0.5, 0.5]), FACETS).unwrap()),
        None
    );
    assert_eq!(
        verified(&Claim::surface(capped(i64::MIN, i64::MAX, [0, 0, 0]), FACETS).unwrap()),
        None
    );
    assert_eq!(
        verified(
            &Claim::surface(capped(Integer::new(), 3.into(), [1, 1, 1].map(Integer::from)), FACETS)
                .unwrap()
        ),
        None
    );
}

#[test]
fn bad_input_is_a_typed_error_that_names_its_place() {
    let good = capped(0, 3, [1, 1, 1]);
    let cases: [(Result<Claim, Error>, &str); 9] = [
        (Claim::surface(capped(0.0, f64::NAN, [0.0; 3]), FACETS), "vertex 1"),
        (Claim::surface([&[0, 0, 0][..], &[0, 0]], FACETS), "vertex 1: it has 2 entries, not 3"),
        (Claim::surface(&good[..4], FACETS), "facet 3"),
        (Claim::surface(&good, [[0, 1, -1]]), "facet 0"),
        (Claim::surface(&good, &FACETS[..0]), "no facets"),
        (Claim::hull(&good[..0], FACETS), "no points"),
        (Claim::unbounded([[0, 0]], [[0, 0]], [[0, 1]]), "ray 0 is zero"),
        (Claim::skeleton(&good, [[1, 1]]), "edge 0"),
        (Complex::new(3, FACETS).unwrap().realize(&good[..4]), "need 5 vertices"),
    ];
    for (result, words) in cases {
        let error = result.unwrap_err();
        assert!(error.kind() == ErrorKind::Input && error.to_string().contains(words), "{error}");
    }
    assert!(
        Polyhedron::generators(1, [[-1, 0]], []).is_err()
            && Polyhedron::generators(1, [[1, 0]], [0]).is_err()
    );
}

#[test]
fn normals_that_one_corner_contradicts_are_errors() {
    let form = Claim::surface(capped(0, 3, [2, 2, 2]), FACETS).unwrap().inner_normals().unwrap();
    let error = |change: &dyn Fn(&mut hullcert::StandardForm)| {
        let mut form = form.clone();
        change(&mut form);
        Claim::standard(&form).unwrap().check().unwrap_err().to_string()
    };
    assert!(error(&|form| form.facet_normals[0].direction[2] += 1).contains("not in the plane"));
    assert!(
        error(&|form| form.facet_normals[0].direction = form.ridge_normals[0].direction.clone())
            .contains("along one of its ridges")
    );
    assert!(
        error(&|form| form.ridge_normals[0].direction.fill(Integer::new())).contains("is zero")
    );
    assert!(error(&|form| drop(form.facet_normals.remove(0))).contains("has no normal"));
    assert!(error(&|form| drop(form.ridge_normals.remove(0))).contains("not two"));
    assert!(
        error(&|form| form.ridge_normals.push(form.ridge_normals[0].clone()))
            .contains("two normals")
    );
}

#[test]
fn the_normals_of_a_cylinder_give_no_verdict() {
    let rays = [[0, 0, 1], [0, 0, -1]];
    let facets = (0..3).flat_map(|i| [3, 4].map(|ray| [i, (i + 1) % 3, ray]));
    let form = Claim::unbounded([[0, 0, 0], [1, 0, 0], [0, 1, 0]], rays, facets)
        .unwrap()
        .inner_normals()
        .unwrap();
    assert!(Claim::standard(&form).unwrap().check().unwrap_err().to_string().contains("cylinder"));
}

#[test]
fn rows_name_what_is_at_fault() {
    let segment = Polyhedron::generators(1, [[1, 0], [1, 2]], []).unwrap();
    let claim = |rows: &[[i32; 2]]| {
        Claim::same_set(&segment, &Polyhedron::inequalities(1, rows, []).unwrap()).unwrap()
    };
    assert_eq!(verified(&claim(&[[0, 1], [2, -1]]).strict()), None);
    let short = claim(&[[0, 1], [1, -1]]).check().unwrap();
    assert_eq!(
        short.fault().map(|fault| (fault.kind(), fault.input_row(), fault.output_row())),
        Some((FaultKind::Outside, Some(1), Some(1)))
    );
    let spare = claim(&[[0, 1], [2, -1], [3, -1]]).strict().check().unwrap();
    assert_eq!(
        spare.fault().map(|fault| (fault.kind(), fault.output_row())),
        Some((FaultKind::Redundant, Some(2)))
    );
}

#[test]
fn a_writer_that_fails_is_an_error() {
    let claim = Claim::surface(capped(0, 3, [2, 2, 2]), FACETS).unwrap();
    assert_eq!(claim.certify(&mut [0u8; 100][..]).unwrap_err().kind(), ErrorKind::Io);
}

#[test]
fn a_users_serde_json_keeps_its_default_behaviour() {
    let value: serde_json::Value =
        serde_json::from_str(r#"{"b": 1.10, "a": {"$serde_json::private::RawValue": "1"}}"#)
            .unwrap();
    assert_eq!(value.to_string(), r#"{"a":{"$serde_json::private::RawValue":"1"},"b":1.1}"#);
}
