//! From rows of numbers to homogeneous integer vectors.

use std::mem;

use rug::{Integer, Rational};

use super::number::{Number, gcd};
use crate::error::{Error, Result};
use crate::exact::linear::cleared;
use crate::exact::vectors::{Entries, Vectors};
use crate::limits::{MAX_COUNT, MAX_NUMBER_BYTES};

/// Keeps all points over one denominator for as long as they then fit 128 bits. From there on each
/// row has its own, so that one long number does not lengthen the other rows.
pub struct VectorsBuilder {
    width: usize,
    entries: Entries,
    /// Column 0 of every row that is not at infinity, while they all agree.
    denominator: Option<i128>,
    /// The size of the rows that are too long for machine integers.
    long_bytes: usize,
    row: Vec<i128>,
}

impl VectorsBuilder {
    /// The width counts column 0, so it is one more than the dimension.
    pub fn new(width: usize) -> Self {
        let entries = Entries::Narrow(Vec::new());
        Self { width, entries, denominator: Some(1), long_bytes: 0, row: Vec::new() }
    }

    /// Starts with one point or more, which all have the same column 0.
    pub fn of_points(width: usize, entries: Entries) -> Self {
        let denominator = match &entries {
            Entries::Narrow(entries) => Some(entries[0].into()),
            Entries::Wide(entries) => Some(entries[0]),
            Entries::Big(_) => None,
        };
        Self { entries, denominator, ..Self::new(width) }
    }

    pub fn len(&self) -> usize {
        let entries = match &self.entries {
            Entries::Narrow(entries) => entries.len(),
            Entries::Wide(entries) => entries.len(),
            Entries::Big(entries) => entries.len(),
        };
        entries / self.width
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Adds the vector `(1, coordinates)`.
    #[inline]
    pub fn push_point(&mut self, coordinates: &[Number]) -> Result<()> {
        assert_eq!(coordinates.len() + 1, self.width);
        if self.push_narrow_point(coordinates) {
            return Ok(());
        }
        if let Some(denominator) = self.denominator {
            let common = common_denominator(denominator, coordinates);
            if common.is_some_and(|common| {
                self.rescale(common) && self.push_over(common, &Number::ONE, coordinates)
            }) {
                return Ok(());
            }
            self.separate();
        }
        self.push_alone(&Number::ONE, coordinates)
    }

    /// Adds a whole row, column 0 included, with its own denominators cleared: a ray, an inequality
    /// or a vertex on the sphere.
    pub fn push_vector(&mut self, row: &[Number]) -> Result<()> {
        assert_eq!(row.len(), self.width);
        if !row[0].is_zero() {
            self.separate();
        }
        self.push_alone(&row[0], &row[1..])
    }

    /// Adds the rows of another builder.
    pub fn append(&mut self, mut other: Self) -> Result<()> {
        if self.is_empty() {
            *self = other;
            return Ok(());
        }
        let common = self.denominator.zip(other.denominator).and_then(|(a, b)| lcm(a, b));
        if !common.is_some_and(|common| other.rescale(common) && self.rescale(common)) {
            self.separate();
            other.separate();
        }
        self.spend(other.long_bytes)?;
        match (&mut self.entries, other.entries) {
            (Entries::Narrow(entries), Entries::Narrow(more)) => entries.extend(more),
            (Entries::Wide(entries), Entries::Narrow(more)) => {
                entries.extend(more.into_iter().map(i128::from))
            }
            (Entries::Big(entries), Entries::Narrow(more)) => {
                entries.extend(more.into_iter().map(Integer::from))
            }
            (_, Entries::Wide(more)) => extend(&mut self.entries, &more),
            (_, Entries::Big(more)) => big(&mut self.entries).extend(more),
        }
        if self.len() > MAX_COUNT {
            return Err(Error::limit(format!("the rows are past the limit of {MAX_COUNT}")));
        }
        Ok(())
    }

    pub fn finish(mut self) -> Vectors {
        match &mut self.entries {
            Entries::Narrow(entries) => entries.shrink_to_fit(),
            Entries::Wide(entries) => entries.shrink_to_fit(),
            Entries::Big(entries) => entries.shrink_to_fit(),
        }
        Vectors::new(self.width, self.entries)
    }

    /// The commonest case: the numbers are over the denominator already, and fit 64 bits.
    #[inline]
    fn push_narrow_point(&mut self, coordinates: &[Number]) -> bool {
        let (Entries::Narrow(entries), Some(common)) = (&mut self.entries, self.denominator) else {
            return false;
        };
        let start = entries.len();
        let mut push = |(numerator, denominator)| {
            entries.push(numerator as i64);
            denominator == common && is_narrow(numerator)
        };
        let fits =
            push((common, common)) && coordinates.iter().all(|x| x.small().is_some_and(&mut push));
        if !fits {
            entries.truncate(start);
        }
        fits
    }

    /// Adds a row times a multiple of its denominators, if that fits 128 bits.
    fn push_over(&mut self, common: i128, first: &Number, rest: &[Number]) -> bool {
        self.row.clear();
        for number in std::iter::once(first).chain(rest) {
            let scaled =
                number.small().and_then(|(x, denominator)| times(x, quotient(common, denominator)));
            let Some(scaled) = scaled else { return false };
            self.row.push(scaled);
        }
        extend(&mut self.entries, &self.row);
        true
    }

    fn push_alone(&mut self, first: &Number, rest: &[Number]) -> Result<()> {
        let own = first.small().and_then(|(_, denominator)| common_denominator(denominator, rest));
        if own.is_some_and(|own| self.push_over(own, first, rest)) {
            return Ok(());
        }
        let row: Vec<Rational> =
            std::iter::once(first).chain(rest).map(Number::to_rational).collect();
        let scale = row.iter().fold(Integer::from(1), |scale, x| scale.lcm(x.denom()));
        let bytes = |x: &Integer| x.significant_digits::<u8>();
        let nonzero = row.iter().filter(|x| **x != 0);
        self.spend(nonzero.map(|x| bytes(x.numer()) + bytes(&scale) - bytes(x.denom())).sum())?;
        let row = cleared(&row);
        if row.iter().all(|x| x.significant_bits() < 128) {
            extend(
                &mut self.entries,
                &row.iter().map(Integer::to_i128_wrapping).collect::<Vec<_>>(),
            );
        } else {
            big(&mut self.entries).extend(row);
        }
        Ok(())
    }

    /// Exponents and denominators let a short file stand for very long integers.
    fn spend(&mut self, bytes: usize) -> Result<()> {
        self.long_bytes += bytes;
        if self.long_bytes > MAX_NUMBER_BYTES {
            let cause =
                format!("as integers, the numbers are past the limit of {MAX_NUMBER_BYTES} bytes");
            return Err(Error::limit(cause));
        }
        Ok(())
    }

    /// Puts all points over a multiple of the denominator, or changes nothing if they would not fit.
    /// The denominator at least doubles, so this costs at most 127 passes.
    fn rescale(&mut self, common: i128) -> bool {
        let factor = match self.denominator {
            Some(denominator) if denominator == common => return true,
            Some(denominator) => common / denominator,
            None => return false,
        };
        let fits = match &mut self.entries {
            Entries::Narrow(entries) => {
                i64::try_from(factor).is_ok_and(|factor| scale_points(entries, self.width, factor))
                    || wide(&mut self.entries)
                        .is_some_and(|wide| scale_points(wide, self.width, factor))
            }
            Entries::Wide(entries) => scale_points(entries, self.width, factor),
            Entries::Big(_) => false,
        };
        if fits {
            self.denominator = Some(common);
        }
        fits
    }

    /// Gives up the common denominator, and the length that it added to the rows.
    fn separate(&mut self) {
        if self.denominator.take().is_none() {
            return;
        }
        if let Entries::Wide(entries) = &mut self.entries {
            let mut entries = mem::take(entries);
            for row in entries.chunks_exact_mut(self.width) {
                let divisor = row.iter().fold(0, |divisor, &x| gcd(x, divisor)).max(1);
                row.iter_mut().for_each(|x| *x /= divisor);
            }
            self.entries = Entries::Narrow(Vec::new());
            extend(&mut self.entries, &entries);
        }
    }
}

/// Multiplies the rows that are not at infinity, if every product can be held and negated.
fn scale_points<Z>(entries: &mut [Z], width: usize, factor: Z) -> bool
where
    Z: Copy + Into<i128> + TryFrom<i128> + std::ops::MulAssign,
{
    let is_point = |row: &[Z]| row[0].into() != 0;
    let points = entries.chunks_exact(width).filter(|row| is_point(row));
    let largest = points.flatten().map(|&x| x.into().abs()).max().unwrap_or(0);
    let fits = times(largest, factor.into()).is_some_and(|x| Z::try_from(x).is_ok());
    if fits {
        let points = entries.chunks_exact_mut(width).filter(|row| is_point(row));
        points.flatten().for_each(|x| *x *= factor);
    }
    fits
}

fn extend(entries: &mut Entries, more: &[i128]) {
    match entries {
        Entries::Narrow(narrow) if more.iter().all(|&x| is_narrow(x)) => {
            narrow.extend(more.iter().map(|&x| x as i64));
        }
        Entries::Big(big) => big.extend(more.iter().map(|&x| Integer::from(x))),
        _ => wide(entries).expect("they are not big").extend_from_slice(more),
    }
}

/// Widens the entries to 128 bits, unless they are longer.
fn wide(entries: &mut Entries) -> Option<&mut Vec<i128>> {
    if let Entries::Narrow(narrow) = entries {
        *entries = Entries::Wide(narrow.iter().map(|&x| x.into()).collect());
    }
    if let Entries::Wide(wide) = entries { Some(wide) } else { None }
}

fn big(entries: &mut Entries) -> &mut Vec<Integer> {
    if let Some(wide) = wide(entries) {
        *entries = Entries::Big(wide.iter().map(|&x| x.into()).collect());
    }
    let Entries::Big(big) = entries else { unreachable!("they were just widened") };
    big
}

#[inline]
fn is_narrow(x: i128) -> bool {
    x == i128::from(x as i64) && x as i64 != i64::MIN
}

/// A product that can be negated.
#[inline]
fn times(a: i128, b: i128) -> Option<i128> {
    if is_narrow(a) && is_narrow(b) {
        return Some(i128::from(a as i64) * i128::from(b as i64));
    }
    a.checked_mul(b).filter(|&product| product != i128::MIN)
}

/// Divides positive numbers, by a shift where the divisor is that of a float.
#[inline]
fn quotient(a: i128, b: i128) -> i128 {
    let (a, b) = (a as u128, b as u128);
    (if b.is_power_of_two() { a >> b.trailing_zeros() } else { a / b }) as i128
}

#[inline]
fn lcm(a: i128, b: i128) -> Option<i128> {
    if quotient(a, b) * b == a { Some(a) } else { times(a, b / gcd(a, b)) }
}

fn common_denominator(start: i128, numbers: &[Number]) -> Option<i128> {
    numbers.iter().try_fold(start, |common, number| lcm(common, number.small()?.1))
}
