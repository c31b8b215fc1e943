mod families;
mod oracle;

use fastrand::Rng;

use self::oracle::Table;
use super::check;
use crate::claim::RowKind;
use crate::exact::Vector;
use crate::outcome::{FaultKind, Outcome, Place};
use crate::settings::Settings;

fn outcome(input: &Table, output: &Table, settings: Settings) -> Outcome {
    check(&input.claim(), &output.claim(), &settings, None).unwrap()
}

fn fault_kind(input: &Table, output: &Table, strict: bool) -> Option<FaultKind> {
    let found = outcome(input, output, Settings { strict, ..Settings::default() });
    found.faults.first().map(|fault| fault.kind)
}

/// The row that OUTPUT is said to lack, and whether it is linear.
fn missing_row(input: &Table, output: &Table, settings: Settings) -> (Vector, bool) {
    match outcome(input, output, settings).faults.first().map(|fault| fault.place.clone()) {
        Some(Place::Missing { row: Some(row), linear, .. }) => (row, linear),
        other => panic!("{other:?} for {input:?} against {output:?}"),
    }
}

/// Random sets, each with its minimal description of either kind.
fn answers(seed: u64, count: usize) -> impl Iterator<Item = (Table, Table)> {
    let mut random = Rng::with_seed(seed);
    (0..count).flat_map(move |_| {
        let input = Table::random(&mut random);
        let mut answers = [input.converted(), input.converted().converted()];
        answers.iter_mut().for_each(|answer| random.shuffle(&mut answer.rows));
        answers.map(|answer| (input.clone(), answer))
    })
}

#[test]
fn the_true_answer_holds_strictly_and_the_other_order_is_judged_by_the_definition() {
    for (input, output) in answers(1, 1000) {
        assert_eq!(fault_kind(&input, &output, true), None, "{input:?} {output:?}");
        assert_eq!(fault_kind(&output, &input, false), None, "{output:?} {input:?}");
        let redundant = (!input.is_minimal()).then_some(FaultKind::Redundant);
        assert_eq!(fault_kind(&output, &input, true), redundant, "{output:?} {input:?}");
    }
}

#[test]
fn a_dropped_row_is_named() {
    for (input, output) in answers(2, 700) {
        let has_linear_rows = output.rows.iter().any(|row| row.1);
        for (at, dropped) in output.rows.iter().enumerate() {
            let mut rest = output.without(at);
            // Without its last point, a list of generators gains the origin.
            if rest.kind == RowKind::Generators && (rest.equals(&input) || !rest.is_within(&input))
            {
                continue;
            }
            let named = missing_row(&input, &rest, Settings::default());
            if !has_linear_rows && !input.is_empty() {
                assert_eq!(&named, dropped, "{input:?} {rest:?}");
            }
            if input.kind != output.kind {
                assert_eq!(named.1, dropped.1, "{input:?} {rest:?}");
                rest.rows.push(named);
                assert!(rest.equals(&input), "{input:?} {rest:?}");
            }
        }
    }
}

#[test]
fn damaged_answers_get_the_verdict_and_the_kind_of_brute_force() {
    let (mut random, mut verdicts) = (Rng::with_seed(3), [0; 3]);
    for (input, mut output) in answers(4, 1500) {
        output.rows.retain(|_| random.u8(..5) > 0);
        let extra = std::iter::repeat_with(|| Table::random(&mut random))
            .find(|extra| (extra.kind, extra.width) == (output.kind, output.width));
        output.rows.extend(extra.unwrap().rows.into_iter().take(random.usize(..3)));
        let (inner, outer) = match output.kind {
            RowKind::Generators => (&output, &input),
            RowKind::Inequalities => (&input, &output),
        };
        let verdict = usize::from(inner.is_within(outer)) + usize::from(inner.equals(outer));
        let expected = [Some(FaultKind::Outside), Some(FaultKind::Incomplete), None][verdict];
        assert_eq!(fault_kind(&input, &output, false), expected, "{input:?} {output:?}");
        if expected.is_none() {
            let holds = fault_kind(&input, &output, true).is_none();
            assert_eq!(holds, output.is_minimal(), "{input:?} {output:?}");
        }
        verdicts[verdict] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 300), "{verdicts:?}");
}
