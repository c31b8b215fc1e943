//! Constraints with a relation sign: tabular, as `1 2 <= 3`, and symbolic, as `x[1] + 2x[2] <= 3;`.

use rug::Rational;

use super::matrices::{Matrices, column};
use crate::error::{Error, Result};
use crate::formats::numbers::Number;
use crate::formats::quoted;

/// `row · (x, 1) ≥ 0`, or `= 0`.
pub struct Constraint {
    pub row: Vec<Number>,
    pub is_equation: bool,
    pub is_strict: bool,
    pub line: u64,
}

pub fn tabular(matrices: &mut Matrices, variables: usize) -> Result<Constraint> {
    let (mut row, line) = matrices.row(variables, false)?;
    let relation = matrices.tokens.next("a relation")?;
    row.push(-matrices.tokens.number()?);
    matrices.tokens.take(";");
    constraint(row, relation, line)
}

pub fn symbolic(matrices: &mut Matrices, variables: usize) -> Result<Constraint> {
    let line = matrices.tokens.next_line();
    let text: String =
        matrices.tokens.statement()?.split_ascii_whitespace().collect::<Vec<_>>().join(" ");
    let is_relation = |c: char| "<=>~".contains(c);
    let start = text.find(is_relation).ok_or_else(|| {
        Error::input(format!("the constraint {} has no relation sign", quoted(&text)))
    })?;
    let (left, rest) = text.split_at(start);
    let right = rest.trim_start_matches(is_relation);
    let relation = &rest[..rest.len() - right.len()];
    let mut row = matrices.zeros(variables + 1)?;
    if relation != "~" {
        add_terms(&mut row, left, false, matrices)?;
        add_terms(&mut row, right, true, matrices)?;
    }
    constraint(row, relation, line)
}

/// Takes the left side minus the right. Normaliz reads `<` and `>` as conditions on integers.
fn constraint(mut row: Vec<Number>, relation: &str, line: u64) -> Result<Constraint> {
    match relation {
        "=" | ">=" | ">" => {}
        "<=" | "<" => row = row.into_iter().map(|x| -x).collect(),
        "~" => {
            return Err(Error::input("a congruence (`~`) defines a lattice, and is not supported"));
        }
        _ => return Err(Error::input(format!("{} is no relation sign", quoted(relation)))),
    }
    let is_strict = matches!(relation, "<" | ">");
    if is_strict {
        make_strict(&mut row)?;
    }
    Ok(Constraint { row, is_equation: relation == "=", is_strict, line })
}

/// Turns `row · (x, 1) > 0` into `≥ 1`.
pub fn make_strict(row: &mut [Number]) -> Result<()> {
    if row.iter().any(|x| *x.to_rational().denom() != 1) {
        return Err(Error::input("a strict inequality with fractions is not supported"));
    }
    if let Some(last) = row.last_mut() {
        *last = (last.to_rational() - 1u32).into();
    }
    Ok(())
}

fn add_terms(row: &mut [Number], text: &str, negate: bool, matrices: &mut Matrices) -> Result<()> {
    let mut rest = text.trim_ascii();
    loop {
        let unsigned = rest.strip_prefix(['+', '-']).unwrap_or(rest).trim_ascii_start();
        let negative = rest.starts_with('-') != negate;
        // The sign of an exponent does not start a term.
        let starts_term = |&(at, _): &(usize, &str)| !unsigned[..at].ends_with(['e', 'E']);
        let end = unsigned.match_indices(['+', '-']).find(starts_term);
        let (term, after) = unsigned.split_at(end.map_or(unsigned.len(), |(at, _)| at));
        let (place, size) = read_term(term.trim_ascii(), row.len() - 1, matrices)?;
        row[place] = (row[place].to_rational() + if negative { -size } else { size }).into();
        if after.is_empty() {
            return Ok(());
        }
        rest = after;
    }
}

/// The column and the coefficient of a term such as `2`, `x[1]` or `1/3 * x[2]`.
fn read_term(term: &str, variables: usize, matrices: &mut Matrices) -> Result<(usize, Rational)> {
    let mut number = |word: &str| Ok::<_, Error>(matrices.tokens.reader.read(word)?.to_rational());
    let Some((factor, index)) = term.split_once('x') else { return Ok((variables, number(term)?)) };
    let index = index.trim_ascii().strip_prefix('[').and_then(|index| index.strip_suffix(']'));
    let index =
        index.ok_or_else(|| Error::input(format!("{} is no term such as 2x[1]", quoted(term))))?;
    let factor = factor.trim_end_matches([' ', '*']);
    let size = if factor.is_empty() { Rational::from(1) } else { number(factor)? };
    Ok((column(index.trim_ascii(), variables)?, size))
}
