use fastrand::Rng;
use rug::{Integer, Rational};

use super::{Number, NumberReader, Numbers, PointLines, VectorsBuilder, read_index_lists};
use crate::error::ErrorKind;
use crate::exact::linear::cleared;
use crate::exact::vectors::{Entries, Vectors};
use crate::formats::Source;
use crate::limits::{MAX_DIGITS, MAX_EXPONENT};

fn value(word: &str, numbers: Numbers) -> Rational {
    NumberReader::new(numbers).read(word).unwrap().to_rational()
}

fn refusal(word: &str, numbers: Numbers) -> String {
    NumberReader::new(numbers).read(word).unwrap_err().to_string()
}

fn fraction(text: &str) -> Rational {
    text.parse().unwrap()
}

fn points(text: &str) -> Vectors {
    let dimension = text.lines().next().unwrap().split_whitespace().count();
    // The scanner leaves the last bytes of a block to the slow path.
    let mut source = Source::from_bytes("points", format!("{text}\n# the end")).unwrap();
    let lines = PointLines::new(dimension, Numbers::Exact);
    lines.read(&mut source, text.lines().count()).unwrap().vectors.finish()
}

fn width_in_bits(vectors: &Vectors) -> Option<u32> {
    match vectors.entries() {
        Entries::Narrow(_) => Some(64),
        Entries::Wide(_) => Some(128),
        Entries::Big(_) => None,
    }
}

fn denominators(vectors: &Vectors) -> Vec<Integer> {
    (0..vectors.len()).map(|row| vectors.stored_row(row).remove(0)).collect()
}

/// A word of up to `most` digits, and its value, which is worked out apart from any reader.
fn random_word(rng: &mut Rng, most: usize, exponents: i32) -> (String, Rational) {
    let digits: String =
        (0..rng.usize(1..=most)).map(|_| char::from(b"0012345678999"[rng.usize(..13)])).collect();
    let sign = ["", "-", "", "-", "+"][rng.usize(..5)];
    let mut value = fraction(&digits) * if sign == "-" { -1 } else { 1 };
    let power = |exponent: u32| Integer::from(Integer::u_pow_u(10, exponent));
    let mut word = format!("{sign}{digits}");
    if rng.u8(..20) == 0 {
        let denominator = rng.u32(1..12);
        return (format!("{word}/{denominator}"), value / denominator);
    }
    if rng.bool() {
        let places = rng.usize(..=digits.len());
        word.insert(word.len() - places, '.');
        value /= power(places as u32);
    }
    if rng.u8(..4) == 0 {
        let exponent = rng.i32(-exponents..=exponents);
        word += &if rng.bool() { format!("e{exponent}") } else { format!("E{exponent:+03}") };
        let power = power(exponent.unsigned_abs());
        value = if exponent < 0 { value / power } else { value * power };
    }
    (word, value)
}

#[test]
fn every_spelling_of_a_number_is_read_exactly() {
    for (word, expected) in [
        ("-2.", "-2"),
        (".5", "1/2"),
        ("-.000", "0"),
        ("+1", "1"),
        ("-0", "0"),
        ("007", "7"),
        ("-6/4", "-3/2"),
        ("1.25E+02", "125"),
        ("1.5D-1", "3/20"),
        ("0.1", "1/10"),
        ("9007199254740993", "9007199254740993"),
        ("-170141183460469231731687303715884105728", "-170141183460469231731687303715884105728"),
    ] {
        assert_eq!(value(word, Numbers::Exact), fraction(expected), "{word}");
    }
}

#[test]
fn what_is_no_finite_number_is_refused() {
    for word in [
        "", "-", ".", "e5", "1e", "1e+", "1.2.3", "1/", "/2", "1/-2", "1.5/2", "0x10", "1_000",
        "--1", "１",
    ] {
        assert!(refusal(word, Numbers::Exact).contains("is not a number"), "{word}");
    }
    for word in ["nan", "-NaN", "inf", "-Infinity"] {
        assert!(refusal(word, Numbers::F64).contains("not a finite number"), "{word}");
    }
    assert!(refusal("1/000", Numbers::Exact).contains("divides by zero"));
    assert!(refusal("0,5", Numbers::Exact).contains("decimal point"));
    assert!(refusal("1e39", Numbers::F32).contains("too large"));
    assert!(Number::from_float(f64::NEG_INFINITY).is_err());
}

#[test]
fn digits_and_exponents_are_read_up_to_their_limits() {
    let read =
        |word: String| NumberReader::new(Numbers::Exact).read(&word).map_err(|error| error.kind());
    assert!(read(format!("1e-{MAX_EXPONENT}")).is_ok());
    assert_eq!(read(format!("1e-{}", MAX_EXPONENT + 1)), Err(ErrorKind::Limit));
    assert_eq!(read(format!("1e{}", "9".repeat(30))), Err(ErrorKind::Limit));
    assert!(read("7".repeat(MAX_DIGITS)).is_ok());
    assert_eq!(read("7".repeat(MAX_DIGITS + 1)), Err(ErrorKind::Limit));
}

#[test]
fn decimals_and_integers_are_rounded_once_and_fractions_never() {
    assert_eq!(value("0.1", Numbers::F64), fraction("3602879701896397/36028797018963968"));
    assert_eq!(value("0.1", Numbers::F32), fraction("13421773/134217728"));
    assert_eq!(value("9007199254740993", Numbers::F64), 9007199254740992_u64);
    assert_eq!(value("1D-400", Numbers::F64), 0);
    assert_eq!(value("1/3", Numbers::F32), fraction("1/3"));
    // By way of a double this would be a tie, and go down.
    assert_eq!(value("16777217.00000000001", Numbers::F32), 16777218);
}

#[test]
fn a_binary_float_is_the_number_that_gmp_takes_it_for() {
    let mut rng = Rng::with_seed(1);
    let mut floats = vec![0.0, -0.0, f64::MAX, f64::MIN_POSITIVE, 5e-324];
    for exponent in -200..200 {
        let mantissas = [1.0, -1.0, 9007199254740991.0, rng.f64()];
        floats.extend(mantissas.map(|mantissa| mantissa * 2f64.powi(exponent)));
    }
    for float in floats {
        assert_eq!(
            Number::from_float(float).unwrap().to_rational(),
            Rational::from_f64(float).unwrap()
        );
    }
}

#[test]
fn a_number_is_roundable_exactly_if_a_float_differs_from_it() {
    let mut rng = Rng::with_seed(2);
    let named = ["16777216", "16777217", "0.375", "0", "170141183460469231731687303715884105728"];
    let random = std::iter::repeat_with(|| random_word(&mut rng, 9, 3).0).take(3000);
    for word in named.map(String::from).into_iter().chain(random) {
        let mut source = Source::from_bytes("point", format!("{word}\n# the end")).unwrap();
        let scanned = PointLines::new(1, Numbers::Exact).read(&mut source, 2).unwrap().reader;
        let mut reader = NumberReader::new(Numbers::F32);
        let differs = reader.read(&word).unwrap().to_rational() != value(&word, Numbers::Exact);
        assert_eq!((reader.roundable, scanned.roundable), (differs, differs), "{word}");
    }
}

#[test]
fn random_points_come_out_as_their_values() {
    let mut rng = Rng::with_seed(3);
    for case in 0..400 {
        let (most, exponents) = (rng.usize(1..45), [0, 3, 20, 60][rng.usize(..4)]);
        // The first cases are long enough for several blocks.
        let (count, most) =
            if case < 4 { (40_000, 4 + 6 * case) } else { (rng.usize(1..30), most) };
        let (mut text, mut expected) = (String::new(), Vec::new());
        for _ in 0..count {
            let [(x, x_value), (y, y_value)] =
                [(); 2].map(|()| random_word(&mut rng, most, exponents));
            let [before, between, after] = [(); 3].map(|()| ["", "", " ", "\t"][rng.usize(..4)]);
            text += &format!("{before}{x} {between}{y}{after}\n");
            expected.push(cleared(&[1.into(), x_value, y_value]));
        }
        assert!(points(&text).rows().eq(expected), "case {case}");
    }
}

#[test]
fn points_share_one_denominator() {
    assert_eq!(denominators(&points("1 2\n3.000 4e2")), [1, 1]);
    assert_eq!(denominators(&points("1 2\n0.5 0.125\n7 0.25")), [1000; 3]);
    assert_eq!(denominators(&points("1/2 1\n2/6 0.1")), [30; 2]);
    let long = "1 2\n".repeat(200_000) + "0.01 1";
    assert!(denominators(&points(&long)).iter().all(|denominator| *denominator == 100));
}

#[test]
fn entries_are_as_narrow_as_lets_them_be_negated() {
    for (text, bits) in [
        ("9223372036854775807 -9223372036854775807", Some(64)),
        ("0 9223372036854775808", Some(128)),
        ("0 -9223372036854775808", Some(128)),
        ("0.1 922337203685477580", Some(64)),
        ("0.1 922337203685477581", Some(128)),
        ("0 -4611686018427387903\n1/2 0", Some(64)),
        ("0 -4611686018427387904\n1/2 0", Some(128)),
        ("0 -170141183460469231731687303715884105727", Some(128)),
        ("0 -170141183460469231731687303715884105728", None),
        ("1e-20 1701411834604692317", Some(128)),
        ("1e-20 1701411834604692318", None),
        ("1/2 -85070591730234615865843651857942052864", None),
    ] {
        assert_eq!(width_in_bits(&points(text)), bits, "{text}");
    }
}

#[test]
fn one_long_number_lengthens_no_other_row() {
    let vectors = points("1 2\n1e-300 0\n0.5 3");
    let denominators = denominators(&vectors);
    assert!(denominators[0] == 1 && denominators[2] <= 10);
    assert_eq!(width_in_bits(&points("1e-30 0\n1e30 0")), Some(128));
}

#[test]
fn rays_do_not_disturb_the_common_denominator() {
    let mut builder = VectorsBuilder::new(2);
    builder.push_vector(&[Number::ZERO, i64::MAX.into()]).unwrap();
    builder.push_point(&[Number::ONE]).unwrap();
    builder.push_point(&[Number::from_float(0.25).unwrap()]).unwrap();
    let vectors = builder.finish();
    assert_eq!(denominators(&vectors), [0, 4, 4]);
    assert_eq!(width_in_bits(&vectors), Some(64));
}

#[test]
fn a_short_row_that_stands_for_too_many_bytes_is_refused() {
    let mut row = vec![Number::ONE; 1000];
    row[0] = Rational::from((1, Integer::from(1) << 8_000_000)).into();
    let error = VectorsBuilder::new(1001).push_point(&row).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit);
}

#[test]
fn equal_numbers_hash_alike_however_they_are_written() {
    let read = |word| NumberReader::new(Numbers::Exact).read(word).unwrap();
    let words = [
        "-0.6", "-3/5", "-600e-3", "0", "-0.0", "0.6", "6", "2e-36", "2000e-39", "1e-50", "0.1e-49",
    ];
    assert_eq!(words.map(read).into_iter().collect::<std::collections::HashSet<_>>().len(), 6);
}

#[test]
fn index_lists_of_any_lengths_are_read_across_blocks() {
    let mut rng = Rng::with_seed(4);
    let length = |list: usize| match list {
        ..40_000 => 3,
        40_000 => 200_000,
        _ => list % 13,
    };
    let mut index = || rng.u32(..1_000_000_000) >> rng.u32(..30);
    let lists: Vec<Vec<u32>> =
        (0..60_000).map(|list| (0..length(list)).map(|_| index()).collect()).collect();
    let mut text = String::new();
    for (place, list) in lists.iter().enumerate() {
        text += &list.len().to_string();
        text.extend(list.iter().map(|index| format!(" {index}")));
        text += ["\n", " \n ", "\n", " # note\n\n", " 255 0 0\n"][place % 5];
    }
    let mut source = Source::from_bytes("lists", text + "next").unwrap();
    let read = read_index_lists(&mut source, lists.len(), 1_000_000_000, 3).unwrap();
    assert!(read == lists.iter().collect());
    assert_eq!(source.next_line().unwrap().unwrap().text, "next");
}
