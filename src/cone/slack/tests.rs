use std::cmp::Ordering;

use rug::Integer;

use super::sums::{Double, Sum, Wide};
use super::*;
use crate::exact::linear::{Kernel, dot};
use crate::exact::{Exact, Vector, Vectors};

fn signs<S: Sum>(a: &[Integer], b: &[Integer]) -> Ordering {
    let mut sum = S::default();
    for (x, y) in a.iter().zip(b) {
        sum.add_product(&Exact::from_big(x), &Exact::from_big(y));
    }
    sum.cmp(&S::default())
}

#[test]
fn each_sum_type_admits_up_to_its_bound() {
    assert!(i64::holds([30, 31], 4) && !i64::holds([31, 31], 4) && !i64::holds([30, 31], 5));
    assert!(i128::holds([62, 63], 4) && !i128::holds([63, 63], 4) && !i128::holds([1, 64], 4));
    assert!(Wide::holds([100, 25], 4) && !Wide::holds([100, 26], 4));
    assert!(Double::holds([126, 127], 4) && !Double::holds([127, 127], 4));
    assert!(!Double::holds([1, 128], 4));
}

#[test]
fn double_sums_carry_exactly() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..20_000 {
        let mut factor = || Integer::from(random.i128(..) >> random.u32(2..128));
        let (a, b, c, d) = (factor(), factor(), factor(), random.i8(-1..=1));
        // a·(b + c) − a·b − a·c + d
        let left = [a.clone(), a.clone(), a, 1.into()];
        let right = [b.clone() + &c, -b, -c, d.into()];
        assert_eq!(signs::<Double>(&left, &right), d.cmp(&0));
        assert_eq!(signs::<Double>(&left[..2], &right), dot(&left[..2], &right).cmp0());
    }
}

#[test]
fn the_largest_slacks_keep_their_signs_on_both_sides_of_each_bound() {
    let lengths = || [1..4, 29..34, 61..66, 122..130].into_iter().flatten();
    for (a, b) in lengths().flat_map(|a| lengths().map(move |b| (a, b))) {
        let row = |bits: u32, signs: [i8; 4]| {
            signs.map(|sign| ((Integer::from(1) << bits) - 1u8) * sign).to_vec()
        };
        let one = Vectors::from_rows(4, [row(a, [1; 4])]);
        let rows = [[1; 4], [1, 1, -1, -1], [-1; 4]].map(|signs| row(b, signs));
        let table = |count: usize| {
            let (others, mut violated) =
                (Vectors::from_rows(4, rows[..count].to_vec()), Vec::new());
            let systems = [&System::new(&one, &[], false), &System::new(&others, &[], false)];
            let found = zeros(systems, &Settings::default(), &mut |pairs| violated.extend(pairs));
            (found.unwrap().map(|zeros| zeros[0][0].to_vec()), violated)
        };
        assert_eq!(table(2), (Some(vec![1]), Vec::<[u32; 2]>::new()));
        assert_eq!(table(3), (None, vec![[0, 2]]));
    }
}

/// Rows through points, and one unit to either side, differ far below what a box can see.
#[test]
fn boxes_give_the_signs_of_the_table_at_every_scale() {
    let mut random = fastrand::Rng::with_seed(5);
    for bits in [2, 20, 54, 55, 56, 57, 64, 300] {
        let largest: Integer = (Integer::from(1) << bits) - 1u8;
        let mut entry = || match random.u8(..6) {
            0 => largest.clone(),
            1 => -largest.clone(),
            _ => (largest.clone() * random.i64(..)) >> 63,
        };
        let mut vector = |at: u32| match at % 50 {
            0 => vec![0.into(), entry(), entry(), entry()],
            1..5 => vec![entry().abs() + 1, entry(), entry(), entry()],
            _ => vec![1.into(), entry(), entry() << 40, entry()],
        };
        let generators: Vec<Vector> = (0..200).map(&mut vector).collect();
        let rows = generators.chunks_exact(3).take(BLOCK).zip(0..).map(|(three, at)| {
            let mut row = Kernel::of(4, three).into_basis().remove(0);
            row[0] += at % 3 - 1;
            row
        });
        let vectors = [Vectors::from_rows(4, generators.clone()), Vectors::from_rows(4, rows)];
        let [generators, rows] = vectors.each_ref().map(|rows| System::new(rows, &[], false));
        let expected = Table::new(&rows, &generators, true).signs(0..BLOCK);
        assert!(expected.iter().any(|signs| signs.zero != 0));
        assert_eq!(Boxes::new([&generators, &rows]).signs(0..BLOCK), expected, "{bits}");
    }
}

#[test]
fn products_with_stored_rows_are_exact_on_both_sides_of_their_bound() {
    let row = vec![Integer::from(i64::MAX); 4];
    let rows = Vectors::from_rows(4, [row.clone()]);
    for bits in 59..67 {
        let vector = vec![(Integer::from(1) << bits) - 1u8; 4];
        let slacks = System::new(&rows, &[], true).slacks(&[0, 1], &vector);
        assert_eq!(slacks, [dot(&row, &vector), vector[0].clone()]);
    }
}
