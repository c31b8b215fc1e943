//! The proof that some rows span a linear space (SPEC.md, rule `cover`, requirement 2).

use rug::Integer;

use super::system::System;
use crate::exact::linear::{Vector, add_multiple, dot, negated, primitive};
use crate::exact::lp::{self, Membership, Terms};

/// Conic terms with sum zero that hold each of these rows that is not linear. If there are none, a
/// vector outside their cone with which there would be.
pub fn balance(system: &System, rows: &[u32]) -> Result<Terms, Vector> {
    let mut rows = rows.to_vec();
    let mut unbalanced: Option<Vector> = None;
    loop {
        let row = match attempt(system, &rows) {
            Ok(terms) => return unbalanced.map_or(Ok(terms), |sum| Err(negated(primitive(sum)))),
            Err(row) => row,
        };
        let sum = unbalanced.get_or_insert_with(|| vec![Integer::new(); system.width()]);
        rows.retain(|&index| {
            let vector = system.row(index as usize);
            let may_balance = dot(&row, &vector) == 0;
            add_multiple(sum, &Integer::from(!may_balance), &vector);
            may_balance
        });
    }
}

/// The terms, or a row that holds on all the vectors and is positive on some.
fn attempt(system: &System, rows: &[u32]) -> Result<Terms, Vector> {
    let linear: Vec<bool> = rows.iter().map(|&row| system.is_linear(row as usize)).collect();
    if !linear.contains(&false) {
        return Ok(Terms::new());
    }
    let vectors: Vec<Vector> = rows.iter().map(|&row| system.row(row as usize)).collect();
    let mut weights: Vector = linear.iter().map(|&linear| Integer::from(!linear)).collect();
    let mut sum = vec![Integer::new(); system.width()];
    vectors.iter().zip(&weights).for_each(|(vector, one)| add_multiple(&mut sum, one, vector));
    match lp::membership(&vectors, &linear, &negated(sum)) {
        Membership::Inside { terms, multiple } => {
            weights.iter_mut().for_each(|weight| *weight *= &multiple);
            terms.into_iter().for_each(|(at, weight)| weights[at as usize] += weight);
            Ok(rows.iter().copied().zip(weights).filter(|term| term.1 != 0).collect())
        }
        Membership::Outside { row } => Err(row),
    }
}
