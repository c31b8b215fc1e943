use super::json::{POSET, PYRAMID, SKELETON, SPHERICAL, STANDARD, UNBOUNDED};
use super::*;
use crate::formats::{write_json, write_off};

const AWKWARD: &str =
    "nOFF\n2\n3 2 0\n-0.0625 1/3\n1e-300 -7/20\n1e40 9007199254740993\n2 1 0\n3 0 2 2\n";

fn written(write: fn(&Claim, &mut dyn std::io::Write) -> Result<()>, text: &str) -> Result<String> {
    let mut bytes = Vec::new();
    let result = write(&read(text).claim, &mut bytes);
    assert!(result.is_ok() || bytes.is_empty());
    result.map(|()| String::from_utf8(bytes).unwrap())
}

fn unordered_pyramid() -> String {
    PYRAMID.replacen('{', "{\"rays\": [],", 1)
}

#[test]
fn off_has_decimals_where_they_are_exact_and_fractions_elsewhere() {
    assert_eq!(written(write_off, PYRAMID).unwrap(), pyramid_off().replace("5 5 8", "5 5 0"));
    let text = written(write_off, AWKWARD).unwrap();
    assert!(
        text.starts_with("nOFF\n2\n3 2 0\n-0.0625 1/3\n0.000") && text.contains("1 -0.35\n"),
        "{text}"
    );
    assert_eq!(content(&read(text)), content(&read(AWKWARD)));
}

#[test]
fn json_gives_every_form_back() {
    for form in [PYRAMID, SKELETON, UNBOUNDED, SPHERICAL, POSET, AWKWARD, &unordered_pyramid()] {
        let text = written(write_json, form).unwrap();
        serde_json::from_str::<serde_json::Value>(&text).unwrap();
        assert_eq!(content(&read(text)), content(&read(form)));
    }
    let [Claim::Standard(before), Claim::Standard(after)] =
        [STANDARD, &written(write_json, STANDARD).unwrap()].map(|text| read(text).claim)
    else {
        panic!("it is not the standard form")
    };
    assert_eq!(before, after);
}

#[test]
fn json_quotes_what_a_double_would_round() {
    assert!(written(write_json, AWKWARD).unwrap().contains("\"9007199254740993\"]"));
}

#[test]
fn off_refuses_by_name_what_it_cannot_hold() {
    for (form, what) in [
        (SKELETON, "edges"),
        (UNBOUNDED, "rays"),
        (SPHERICAL, "a spherical surface"),
        (POSET, "ridges and corners"),
        (STANDARD, "the standard form"),
        (&unordered_pyramid(), "facets in R^3 whose vertices are in no cyclic order"),
    ] {
        let message = written(write_off, form).unwrap_err().to_string();
        assert!(message.starts_with(&format!("OFF cannot hold {what}")), "{message}");
    }
}
