//! Decides whether rays in cyclic order bound a convex cone once (SPEC.md, rule `wheel`).

use crate::exact::Exact;
use crate::exact::integer::{cross, dot, sum_bits, with_width};
use crate::outcome::FaultKind;

pub type Ray<Z> = [Z; 3];

/// A convex wheel, by the number of its nonzero turns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Convex {
    pub bends: usize,
}

impl Convex {
    pub fn is_pointed(self) -> bool {
        self.bends > 2
    }
}

/// The bits that [`classify`] needs. Its longest number is a determinant, of `3 * bits + 3` bits,
/// summed over the rim.
pub fn bits_needed(bits: u32, rays: usize) -> u32 {
    3 * bits + 3 + sum_bits(rays)
}

/// The rule, in the narrowest type that these rays allow.
pub fn classify_any<Given: Exact>(rim: &[Ray<Given>], gmp_only: bool) -> Result<Convex, FaultKind> {
    with_width!(bits_needed(Given::max_bits(rim.as_flattened()), rim.len()), gmp_only, Z => {
        classify(&rim.iter().map(|ray| ray.each_ref().map(Given::convert)).collect::<Vec<Ray<Z>>>())
    })
}

/// The rule, for a type that holds [`bits_needed`] bits.
pub fn classify<Z: Exact>(rim: &[Ray<Z>]) -> Result<Convex, FaultKind> {
    let sides = side_normals(rim)?;
    let (turn, bends) = one_way_turns(rim, &sides)?;
    let axis = if bends == 0 { axis_off_plane(&sides[0]) } else { sum(rim) };
    let direction = direction_round(&axis, &sides, turn)?;
    require_single_winding(&axis, direction, rim)?;
    Ok(Convex { bends })
}

/// The rim, starting `offset` rays on.
fn rotated<Z>(rim: &[Z], offset: usize) -> impl Iterator<Item = &Z> {
    let (head, tail) = rim.split_at(offset % rim.len());
    tail.iter().chain(head)
}

pub fn side_normals<Z: Exact>(rim: &[Ray<Z>]) -> Result<Vec<Ray<Z>>, FaultKind> {
    let sides: Vec<Ray<Z>> =
        rim.iter().zip(rotated(rim, 1)).map(|(ray, next)| cross(ray, next)).collect();
    if sides.iter().any(|side| side.iter().all(|x| x.sign() == 0)) {
        return Err(FaultKind::Degenerate);
    }
    Ok(sides)
}

/// The sign that the turns take, if any, and how many are not zero.
fn one_way_turns<Z: Exact>(rim: &[Ray<Z>], sides: &[Ray<Z>]) -> Result<(i32, usize), FaultKind> {
    let turns = sides.iter().zip(rotated(rim, 2)).map(|(side, ray)| dot(side, ray).sign());
    let (balance, bends) = turns
        .fold((0i64, 0), |(sum, bends), turn| (sum + i64::from(turn), bends + turn.unsigned_abs()));
    if balance.unsigned_abs() != u64::from(bends) {
        return Err(FaultKind::Reflex);
    }
    Ok((balance.signum() as i32, bends as usize))
}

/// Any axis off the plane of a flat wheel gives the same verdict as its normal, and this one is short.
fn axis_off_plane<Z: Exact>(normal: &Ray<Z>) -> Ray<Z> {
    normal.each_ref().map(|x| Z::from_i128(x.sign().into()))
}

fn sum<Z: Exact>(rim: &[Ray<Z>]) -> Ray<Z> {
    std::array::from_fn(|axis| rim.iter().fold(Z::zero(), |sum, ray| sum.plus(&ray[axis])))
}

fn direction_round<Z: Exact>(axis: &Ray<Z>, sides: &[Ray<Z>], turn: i32) -> Result<i32, FaultKind> {
    let direction = dot(axis, &sides[0]).sign();
    if direction == 0
        || turn == -direction
        || sides[1..].iter().any(|side| dot(axis, side).sign() != direction)
    {
        return Err(FaultKind::Folded);
    }
    Ok(direction)
}

fn require_single_winding<Z: Exact>(
    axis: &Ray<Z>,
    direction: i32,
    rim: &[Ray<Z>],
) -> Result<(), FaultKind> {
    let meridian = cross(axis, &rim[0]);
    let (mut crossings, mut was_behind) = (0, false);
    for ray in rotated(rim, 1) {
        let is_behind = dot(&meridian, ray).sign() == -direction;
        crossings += usize::from(was_behind && !is_behind);
        was_behind = is_behind;
    }
    if crossings == 1 { Ok(()) } else { Err(FaultKind::Wound) }
}
