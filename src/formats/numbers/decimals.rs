//! A run of scanned points, put over one power of ten at its end and not number by number.

use super::scan::Scanner;
use super::written::POWERS_OF_TEN;
use super::{Number, Points, VectorsBuilder};
use crate::error::Result;
use crate::exact::vectors::Entries;

/// Rows that start with a 1. Entry `i` is `digits[i] / 10^places[i]`.
pub struct Decimals {
    width: usize,
    digits: Vec<i64>,
    places: Vec<u8>,
}

impl Decimals {
    /// With room for all the points that a block can hold.
    pub fn new(dimension: usize, text: &str) -> Self {
        let lines = memchr::memchr_iter(b'\n', text.as_bytes()).count();
        let (width, room) = (dimension + 1, (lines * (dimension + 1)).min(text.len()));
        Self { width, digits: Vec::with_capacity(room), places: Vec::with_capacity(room) }
    }

    /// Takes the first line of a text and gives its length, if it is a point and plainly written.
    #[inline]
    pub fn scan_point(&mut self, text: &str) -> Option<usize> {
        let start = self.digits.len();
        let length = self.scan_row(Scanner::new(text));
        if length.is_none() {
            self.digits.truncate(start);
            self.places.truncate(start);
        }
        length
    }

    #[inline]
    fn scan_row(&mut self, mut scanner: Scanner) -> Option<usize> {
        self.digits.push(1);
        self.places.push(0);
        scanner.skip_spaces();
        for _ in 1..self.width {
            let (digits, places) = scanner.decimal()?;
            self.digits.push(digits);
            self.places.push(places);
        }
        scanner.end_line()
    }

    /// Moves the run to the end of `points`.
    pub fn flush(&mut self, points: &mut Points) -> Result<()> {
        let Some(most) = self.places.iter().copied().max() else { return Ok(()) };
        points.reader.note(self.numbers());
        match self.over_power(most) {
            Some(entries) => {
                points.vectors.append(VectorsBuilder::of_points(self.width, entries))?
            }
            None => {
                let numbers: Vec<Number> = self.numbers().collect();
                numbers
                    .chunks(self.width)
                    .try_for_each(|row| points.vectors.push_point(&row[1..]))?;
            }
        }
        self.digits.clear();
        self.places.clear();
        Ok(())
    }

    fn numbers(&self) -> impl Iterator<Item = Number> {
        self.digits.iter().zip(&self.places).map(|(&digits, &places)| Number::Small {
            numerator: digits.into(),
            denominator: POWERS_OF_TEN[usize::from(places)],
        })
    }

    /// The entries times `10^most`, if they fit 128 bits.
    fn over_power(&mut self, most: u8) -> Option<Entries> {
        if most == 0 {
            return Some(Entries::Narrow(std::mem::take(&mut self.digits)));
        }
        let factor = |places: u8| POWERS_OF_TEN[usize::from(most - places)];
        let entries = self.digits.iter().copied().zip(self.places.iter().copied());
        // For each count of places, the largest digits.
        let mut sizes = [0; POWERS_OF_TEN.len()];
        for (digits, places) in entries.clone() {
            sizes[usize::from(places)] = digits.abs().max(sizes[usize::from(places)]);
        }
        let largest = (0..=most).try_fold(0, |largest: i128, places| {
            Some(largest.max(factor(places).checked_mul(sizes[usize::from(places)].into())?))
        })?;
        Some(if i64::try_from(largest).is_ok() {
            Entries::Narrow(
                entries.map(|(digits, places)| digits * factor(places) as i64).collect(),
            )
        } else {
            Entries::Wide(
                entries.map(|(digits, places)| i128::from(digits) * factor(places)).collect(),
            )
        })
    }
}
