//! Long runs of lines that each hold a point or a list of indices, read on all threads.

use std::ops::RangeInclusive;

use super::scan::Scanner;
use super::{Number, NumberReader, Numbers, VectorsBuilder, is_number, parse_count, parse_index};
use crate::error::{Error, Result};
use crate::formats::quoted;
use crate::formats::source::{Block, Source};
use crate::lists::Lists;

/// Points, and what is known of their numbers.
pub struct Points {
    pub vectors: VectorsBuilder,
    pub reader: NumberReader,
}

impl Points {
    pub fn new(dimension: usize, numbers: Numbers) -> Self {
        Self { vectors: VectorsBuilder::new(dimension + 1), reader: NumberReader::new(numbers) }
    }

    /// Adds other points, and tells how many they were.
    pub fn append(&mut self, other: Self) -> Result<usize> {
        let count = other.vectors.len();
        self.reader.merge(other.reader);
        self.vectors.append(other.vectors)?;
        Ok(count)
    }
}

/// Lines with one point each, its numbers apart by spaces. Blank lines and `#` comments are skipped.
#[derive(Clone, Debug)]
pub struct PointLines {
    pub dimension: usize,
    pub numbers: Numbers,
    /// How many further numbers, such as a colour, stand after the coordinates.
    pub extras: RangeInclusive<usize>,
}

impl PointLines {
    pub fn new(dimension: usize, numbers: Numbers) -> Self {
        Self { dimension, numbers, extras: 0..=0 }
    }

    /// Reads `count` points, or fewer if the file ends first.
    pub fn read(&self, source: &mut Source, count: usize) -> Result<Points> {
        let mut points = Points::new(self.dimension, self.numbers);
        source.parse_rows(count, |block| self.parse(block), |more| points.append(more))?;
        Ok(points)
    }

    pub fn parse(&self, mut block: Block) -> Result<Points> {
        let mut points = Points::new(self.dimension, self.numbers);
        let mut row = vec![Number::ZERO; self.dimension];
        let may_be_plain = self.numbers == Numbers::Exact && self.extras.contains(&0);
        loop {
            let number = block.first_line;
            if may_be_plain && let Some(length) = scan_point(block.text, &mut row) {
                row.iter().for_each(|number| points.reader.note(number));
                block.skip_line(length);
            } else {
                let Some(line) = block.next() else { return Ok(points) };
                if line.data().is_empty() {
                    continue;
                }
                let read = self.read_row(line.data(), &mut points.reader, &mut row);
                read.map_err(|error| error.at_line(number))?;
            }
            points.vectors.push_point(&row).map_err(|error| error.at_line(number))?;
        }
    }

    /// Reads the coordinates in one line, without its comment, into `row`.
    pub fn read_row(
        &self,
        data: &str,
        reader: &mut NumberReader,
        row: &mut [Number],
    ) -> Result<()> {
        let mut words = data.split_ascii_whitespace();
        let mut found = 0;
        for (coordinate, word) in row.iter_mut().zip(&mut words) {
            *coordinate = reader.read(word)?;
            found += 1;
        }
        found += words.count();
        let (least, most) =
            (self.dimension + self.extras.start(), self.dimension + self.extras.end());
        if (least..=most).contains(&found) {
            return Ok(());
        }
        let wanted = if least == most { least.to_string() } else { format!("{least} to {most}") };
        Err(Error::input(format!("a point needs {wanted} numbers here, but the line has {found}")))
    }
}

#[inline]
fn scan_point(text: &str, row: &mut [Number]) -> Option<usize> {
    let mut scanner = Scanner::new(text);
    for coordinate in row {
        *coordinate = scanner.decimal()?;
    }
    scanner.end_line()
}

/// Reads `count` lines, or fewer if the file ends first. Each has a length, that many indices below
/// `vertex_count`, and at most `extras` further numbers.
pub fn read_index_lists(
    source: &mut Source,
    count: usize,
    vertex_count: usize,
    extras: usize,
) -> Result<Lists> {
    let mut lists = Lists::default();
    let parse = |block: Block| parse_index_lists(block, vertex_count, extras);
    source.parse_rows(count, parse, |more| {
        if !more.is_empty() {
            lists.append(&more);
        }
        Ok(more.len())
    })?;
    Ok(lists)
}

fn parse_index_lists(mut block: Block, vertex_count: usize, extras: usize) -> Result<Lists> {
    let (mut lists, mut list) = (Lists::default(), Vec::new());
    loop {
        if let Some(length) = scan_list(block.text, vertex_count, &mut list) {
            block.skip_line(length);
        } else {
            let Some(line) = block.next() else { return Ok(lists) };
            if line.data().is_empty() {
                continue;
            }
            let read = read_list(line.data(), vertex_count, extras, &mut list);
            read.map_err(|error| error.at_line(line.number))?;
        }
        lists.push(&list);
    }
}

#[inline]
fn scan_list(text: &str, vertex_count: usize, list: &mut Vec<u32>) -> Option<usize> {
    let mut scanner = Scanner::new(text);
    list.clear();
    for _ in 0..scanner.natural()? {
        list.push(scanner.natural().filter(|&index| index < vertex_count as u64)? as u32);
    }
    scanner.end_line()
}

fn read_list(data: &str, vertex_count: usize, extras: usize, list: &mut Vec<u32>) -> Result<()> {
    let mut words = data.split_ascii_whitespace();
    let length = parse_count(words.next().unwrap_or_default(), "vertices in a facet")?;
    list.clear();
    for word in words.by_ref().take(length) {
        list.push(parse_index(word, vertex_count)?);
    }
    if list.len() < length {
        let found = list.len();
        return Err(Error::input(format!(
            "the facet promises {length} vertices, but lists {found}"
        )));
    }
    match words.enumerate().find(|&(place, word)| place >= extras || !is_number(word)) {
        None => Ok(()),
        Some((_, word)) => Err(Error::input(format!(
            "the facet promises {length} vertices, but its line goes on with {}",
            quoted(word)
        ))),
    }
}
