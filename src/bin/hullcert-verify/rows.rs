//! Rows against rows (SPEC.md, section 6).

use super::*;
use Kind::{Generators, Inequalities};

/// INPUT and OUTPUT. An implied row comes after the listed ones.
struct Sides {
    kinds: [Kind; 2],
    cones: [Cone; 2],
    listed: [usize; 2],
    strict: bool,
}

fn e(width: usize) -> Vector {
    (0..width).map(|i| Integer::from(i == 0)).collect()
}

fn read(cert: &mut Certificate, width: usize) -> Result<(Kind, Cone)> {
    let kind = take!(cert, Side).ok_or("grammar: expected a `side` record")?;
    let mut cone = Cone { width, rows: Vec::new(), linear: Vec::new() };
    loop {
        let (row, linear) = match cert.next()? {
            Record::Row(row) => (vector(row, width)?, false),
            Record::Linear(row) => (vector(row, width)?, true),
            other => return Ok(cert.put_back(other).unwrap_or((kind, cone))),
        };
        let weight_fits = kind == Inequalities || row[0] == 0 || (row[0] > 0 && !linear);
        require(weight_fits, "statement: a generator has w < 0, or a line has w > 0")?;
        cone.rows.push(row);
        cone.linear.push(linear);
    }
}

pub fn prove(cert: &mut Certificate, header: &Header, inputs: &[Input]) -> Result<Proved> {
    let (n, width) = (header.dimension, header.dimension + 1);
    let (input, output) = (read(cert, width)?, read(cert, width)?);
    let (kinds, mut cones) = ([input.0, output.0], [input.1, output.1]);
    files::bind_rows(inputs, kinds, &cones)?;
    let listed = [0, 1].map(|side| cones[side].rows.len());
    let [input, output] = [0, 1].map(|i| format!("{} {:?}", listed[i], kinds[i]).to_lowercase());
    let statement = format!("both describe one set in R^{n}\n  INPUT: {input}, OUTPUT: {output}");
    for (kind, cone) in kinds.iter().zip(&mut cones) {
        let e = e(width);
        if match kind {
            Generators => !cone.rows.is_empty() && cone.rows.iter().all(|row| row[0] == 0),
            Inequalities => !cone.rows.iter().zip(&cone.linear).any(|pair| pair == (&e, &false)),
        } {
            cone.rows.push(e);
            cone.linear.push(false);
        }
    }
    let sides = Sides { kinds, cones, listed, strict: header.strict };
    let verdict = match cert.next()? {
        Record::Differ { side, point, row } => {
            differ(&sides, side, vector(point, width)?, vector(row, width)?)?
        }
        Record::Redundant(terms) => redundant(&sides, terms)?,
        Record::Spare(terms) => spare(&sides, terms)?,
        other => {
            let starts_empty = matches!(other, Record::Empty(_));
            cert.put_back::<()>(other);
            agree(cert, &sides, starts_empty)?;
            Verdict::Holds
        }
    };
    Ok((statement, verdict))
}

/// The table of proofs, each with its part of rule `minimal`.
fn agree(cert: &mut Certificate, sides: &Sides, starts_empty: bool) -> Result<()> {
    let Sides { kinds, cones, strict, .. } = sides;
    if starts_empty {
        (0..2).try_for_each(|side| empty(cert, sides, side))
    } else if kinds[0] == kinds[1] {
        implied(cert, &cones[0], &cones[1])?;
        implied(cert, &cones[1], &cones[0])?;
        if *strict { minimal(cert, sides, None) } else { Ok(()) }
    } else {
        require(cones.iter().all(|cone| !cone.rows.is_empty()), "cover: there is no generator")?;
        let slacks = Slacks::of(cones)?;
        cover::cover(cert, cones, usize::from(kinds[1] == Generators), &slacks)?;
        if *strict { minimal(cert, sides, Some(slacks)) } else { Ok(()) }
    }
}

/// Requires that the terms prove inequalities empty, and counts the listed rows in them.
fn contradiction(sides: &Sides, side: usize, terms: &Terms) -> Result<usize> {
    let cone = &sides.cones[side];
    require(cone.conic_sum(terms)? == negative(&e(cone.width)), "empty: the sum is not -e")?;
    Ok(terms.iter().filter(|term| term.0 < sides.listed[side]).count())
}

fn empty(cert: &mut Certificate, sides: &Sides, side: usize) -> Result<()> {
    let listed = sides.listed[side];
    if sides.kinds[side] == Generators {
        return require(listed == 0, "empty: there is a generator");
    }
    let terms = take!(cert, Empty).ok_or("grammar: expected an `empty` record")?;
    let in_terms = contradiction(sides, side, &terms)?;
    if sides.strict && side == 1 {
        require(in_terms == listed, "minimal: a row is not in the terms")?;
        let rank = sides.cones[1].rank(&vec![true; listed]);
        require(rank == listed, "minimal: the rows are dependent")?;
    }
    Ok(())
}

/// Each row, and the negative after each linear one.
fn directions(cone: &Cone) -> impl Iterator<Item = Vector> {
    let rows = cone.rows.iter().zip(&cone.linear);
    rows.flat_map(|(row, linear)| [Some(row.clone()), linear.then(|| negative(row))]).flatten()
}

/// The rows of the cone on which the vector does not hold.
fn violated(cone: &Cone, vector: &Vector) -> Vec<usize> {
    let fails = |i: usize, product: Integer| product < 0 || (cone.linear[i] && product != 0);
    (0..cone.rows.len()).filter(|&i| fails(i, dot(&cone.rows[i], vector))).collect()
}

fn implied(cert: &mut Certificate, cone: &Cone, by: &Cone) -> Result<()> {
    for row in directions(cone) {
        let terms = take!(cert, Implied).ok_or("grammar: expected an `implied` record")?;
        require(by.conic_sum(&terms)? == row, "implied: the sum is not the row")?;
    }
    Ok(())
}

fn minimal(cert: &mut Certificate, sides: &Sides, slacks: Option<Slacks>) -> Result<()> {
    let output = &sides.cones[1];
    let linear = output.linear.iter().filter(|&&linear| linear).count();
    require(output.rank(&output.linear) == linear, "minimal: the linear rows are dependent")?;
    let mut proper = (0..sides.listed[1]).filter(|&i| !output.linear[i]);
    if let Some(slacks) = slacks {
        return require(proper.all(|i| slacks.above(1, i).eq([i])), "minimal: a row is not needed");
    }
    let positive = take!(cert, Positive).ok_or("grammar: expected a `positive` record")?;
    let positive = vector(positive, output.width)?;
    for (row, &linear) in output.rows.iter().zip(&output.linear) {
        let fits = dot(row, &positive).signum() == u8::from(!linear);
        require(fits, "minimal: `positive` has the wrong sign on a row")?;
    }
    for i in proper {
        let extreme = take!(cert, Extreme).ok_or("grammar: expected an `extreme` record")?;
        let violated = violated(output, &vector(extreme, output.width)?);
        require(violated == [i], "minimal: `extreme` does not violate just this row")?;
    }
    Ok(())
}

fn differ(sides: &Sides, side: usize, point: Vector, row: Vector) -> Result<Verdict> {
    require(side < 2, "differ: no such side")?;
    let fits = |side: usize, vector: &Vector, own_kind: Kind| match &sides.cones[side] {
        cone if sides.kinds[side] == own_kind => directions(cone).any(|row| row == *vector),
        cone => violated(cone, vector).is_empty(),
    };
    require(dot(&row, &point) < 0, "differ: the row is not negative on the point")?;
    require(fits(side, &point, Generators), "differ: the point is not in its side")?;
    require(fits(1 - side, &row, Inequalities), "differ: the row does not hold on the other side")?;
    let generated = (0..2).any(|side| sides.kinds[side] == Generators && sides.listed[side] > 0);
    require(point[0] > 0 || generated, "differ: both sets may be empty")?;
    let name = ["INPUT", "OUTPUT"][side];
    Ok(Verdict::Refuted(format!("only {name} has {point:?}, on which {row:?} is negative")))
}

fn redundant(sides: &Sides, terms: Terms) -> Result<Verdict> {
    let (output, listed) = (&sides.cones[1], sides.listed[1]);
    require(sides.strict, "redundant: the claim is not strict")?;
    let sum = sum(&terms, output.width, |i| output.rows.get(i))?;
    require(is_zero(&sum) && !terms.is_empty(), "redundant: there are no terms with sum zero")?;
    let rows: Vec<usize> = terms.iter().map(|term| term.0).collect();
    match negatives(&terms).filter(|&i| !output.linear[i]).collect::<Vec<_>>()[..] {
        [] if !rows.contains(&listed) => Ok(format!("the rows {rows:?} of OUTPUT cancel")),
        [i] if i < listed => Ok(format!("row {i} of OUTPUT follows from the others")),
        _ => Err("redundant: the signs show no listed row to be redundant".into()),
    }
    .map(Verdict::Refuted)
}

fn spare(sides: &Sides, terms: Terms) -> Result<Verdict> {
    require(sides.strict, "spare: the claim is not strict")?;
    // Generators have w >= 0, so no conic terms over them pass.
    require(contradiction(sides, 1, &terms)? < sides.listed[1], "spare: no row is left out")?;
    Ok(Verdict::Refuted("OUTPUT is empty without one of its rows".into()))
}
