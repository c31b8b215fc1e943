//! Long runs of lines that each hold a point or a list of indices, read on all threads.

use super::decimals::Decimals;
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
    pub extras: usize,
}

impl PointLines {
    pub fn new(dimension: usize, numbers: Numbers) -> Self {
        Self { dimension, numbers, extras: 0 }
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
        let may_be_plain = self.numbers == Numbers::Exact && self.extras == 0;
        let mut run = Decimals::new(self.dimension, block.text);
        loop {
            if may_be_plain && let Some(length) = run.scan_point(block.text) {
                block.skip_line(length);
                continue;
            }
            let Some(line) = block.next() else { break };
            if !line.data().is_empty() {
                run.flush(&mut points)
                    .and_then(|()| self.read_row(line.data(), &mut points.reader, &mut row))
                    .and_then(|()| points.vectors.push_point(&row))
                    .map_err(|error| error.at_line(line.number))?;
            }
        }
        run.flush(&mut points)?;
        Ok(points)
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
        let wanted = self.dimension + self.extras;
        if found == wanted {
            return Ok(());
        }
        Err(Error::input(format!("a point needs {wanted} numbers here, but the line has {found}")))
    }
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
    let mut items = Vec::with_capacity(block.text.len() / 4);
    let mut lengths = Vec::with_capacity(block.text.len() / 8);
    loop {
        let start = items.len();
        if let Some(length) = scan_list(block.text, vertex_count, &mut items) {
            block.skip_line(length);
        } else {
            items.truncate(start);
            let Some(line) = block.next() else { break };
            if line.data().is_empty() {
                continue;
            }
            let read = read_list(line.data(), vertex_count, extras, &mut items);
            read.map_err(|error| error.at_line(line.number))?;
        }
        lengths.push((items.len() - start) as u32);
    }
    if lengths.iter().all(|&length| length == lengths[0]) {
        return Ok(Lists::uniform(lengths.len(), items));
    }
    let ends = lengths.iter().scan(0, |end, &length| {
        *end += length as usize;
        Some(*end)
    });
    Ok(Lists::ragged(std::iter::once(0).chain(ends).collect(), items))
}

#[inline]
fn scan_list(text: &str, vertex_count: usize, items: &mut Vec<u32>) -> Option<usize> {
    let mut scanner = Scanner::new(text);
    for _ in 0..scanner.first_natural()? {
        items.push(scanner.natural().filter(|&index| index < vertex_count as u64)? as u32);
    }
    scanner.end_line()
}

fn read_list(data: &str, vertex_count: usize, extras: usize, items: &mut Vec<u32>) -> Result<()> {
    let mut words = data.split_ascii_whitespace();
    let length = parse_count(words.next().unwrap_or_default(), "vertices in a facet")?;
    let start = items.len();
    for word in words.by_ref().take(length) {
        items.push(parse_index(word, vertex_count)?);
    }
    let found = items.len() - start;
    if found < length {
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
