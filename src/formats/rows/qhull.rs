//! qhull's points, and its option `n`, which prints hyperplanes in the same way.

use super::origin::Lines;
use super::paste::{Layout, Notation};
use super::{File, Origin, Side, mapped, plain_rows};
use crate::claim::RowKind;
use crate::error::{Error, Result};
use crate::exact::Vectors;
use crate::exact::linear::negated;
use crate::formats::numbers::{PointLines, Points, is_number, parse_count};
use crate::formats::source::Block;
use crate::formats::{Format, Numbers, Source};
use crate::limits::MAX_DIMENSION;

pub(super) fn read(mut source: Source, format: Format, numbers: Numbers) -> Result<File> {
    let head = source.head().to_owned();
    let header = Header::of(&head, source.head_is_whole())?;
    let (count, width) = (header.count, header.width);
    if width == 0 || width > MAX_DIMENSION + usize::from(format == Format::QhullN) {
        let cause = format!("the dimension is {width}, but must be from 1 to {MAX_DIMENSION}");
        return Err(Error::input(cause).at_line(header.last_line));
    }
    while source.line_number() + 1 < header.last_line {
        source.next_line()?;
    }
    let (points, lines) = if header.one_row_a_line {
        source.next_line()?;
        source.skip_to_data()?;
        let first = source.line_number() + 1;
        let points = PointLines::new(width, numbers).read(&mut source, count)?;
        (points, Lines::between(first, source.line_number(), count))
    } else {
        read_freely(&mut source, &header, numbers)?
    };
    if points.vectors.len() < count {
        let found = points.vectors.len();
        let cause = format!("the file is cut off after {found} of its {count} rows");
        return Err(Error::input(cause).at_line(source.line_number()));
    }
    while let Some(line) = source.next_line()? {
        if entries(line.text).next().is_some() {
            return Err(line.error(surplus(count)));
        }
    }
    let vectors = points.vectors.finish();
    let side = match format {
        Format::QhullN => hyperplanes(source.name(), format, &vectors, lines, Notation::COUNTED)?,
        _ => self::points(source.name(), format, vectors, lines, Notation::COUNTED),
    };
    Ok(File::of_side(side, points.reader.roundable))
}

pub(super) fn points(
    name: &str,
    format: Format,
    vectors: Vectors,
    lines: Lines,
    notation: Notation,
) -> Side {
    let origin = Origin::new(name, format, RowKind::Generators, Layout::Point(notation));
    let origin = origin.with_rows("point", vectors.len(), lines);
    Side { rows: plain_rows(RowKind::Generators, vectors), origin }
}

/// Takes rows that were read as points `(w, normal, offset)` for `normal · x + offset ≤ 0`.
pub(super) fn hyperplanes(
    name: &str,
    format: Format,
    rows: &Vectors,
    lines: Lines,
    notation: Notation,
) -> Result<Side> {
    if rows.width() < 3 {
        return Err(Error::input(
            "a hyperplane needs a normal and an offset, but there is one column",
        ));
    }
    let vectors = mapped(rows, rows.width() - 1, |mut row| {
        row.swap_remove(0);
        negated(row)
    });
    let origin = Origin::new(name, format, RowKind::Inequalities, Layout::Hyperplane(notation));
    let origin = origin.with_rows("hyperplane", vectors.len(), lines);
    Ok(Side { rows: plain_rows(RowKind::Inequalities, vectors), origin })
}

/// The words of a line before its comment, which for qhull is any text that starts like no number.
pub(super) fn entries(line: &str) -> impl Iterator<Item = &str> + Clone {
    let is_entry = |word: &&str| {
        let special = |name: &str| word.get(..3).is_some_and(|s| s.eq_ignore_ascii_case(name));
        let starts = word.starts_with(|c: char| c.is_ascii_digit() || "+-.".contains(c));
        starts || word.len() == 3 && (special("nan") || special("inf"))
    };
    line.split('#').next().unwrap_or_default().split_ascii_whitespace().take_while(is_entry)
}

pub(super) struct Header {
    /// The numbers in a row.
    pub width: usize,
    count: usize,
    last_line: u64,
    /// How many numbers of that line are the header's.
    last_numbers: usize,
    one_row_a_line: bool,
}

impl Header {
    /// qhull takes the smaller of the first two numbers as the dimension. So do we, unless the
    /// lines show fewer points than dimensions.
    pub fn of(head: &str, whole: bool) -> Result<Self> {
        let mut counts = Vec::new();
        let mut lines = (1..).zip(head.lines());
        let (last_line, last_numbers, shares_line) = loop {
            let cause = "the file ends before the dimension and the count of points";
            let (number, line) = lines.next().ok_or_else(|| Error::input(cause))?;
            let (mut words, before) = (entries(line), counts.len());
            for word in words.by_ref().take(2 - before) {
                counts.push(parse_count(word, "points").map_err(|error| error.at_line(number))?);
            }
            if counts.len() == 2 {
                break (number, 2 - before, words.next().is_some());
            }
        };
        let data = |line: &'_ str| line.split('#').next().unwrap_or_default().to_owned();
        let mut rows: Vec<String> = lines.map(|(_, line)| data(line)).collect();
        rows.truncate(rows.len().saturating_sub(usize::from(!whole)));
        rows.retain(|row| !row.trim_ascii().is_empty());
        let has = |width: usize, row: &String| {
            let mut words = row.split_ascii_whitespace();
            words.clone().count() == width && words.all(is_number)
        };
        let all_have = |width: usize| !shares_line && rows.iter().all(|row| has(width, row));
        let (small, large) = (counts[0].min(counts[1]), counts[0].max(counts[1]));
        let few_points = whole && rows.len() <= small && all_have(large) && counts[0] == large;
        let (width, count) = if few_points { (large, small) } else { (small, large) };
        Ok(Self { width, count, last_line, last_numbers, one_row_a_line: all_have(width) })
    }
}

/// Reads rows that wrap or share lines, from the header's last line on.
fn read_freely(source: &mut Source, header: &Header, numbers: Numbers) -> Result<(Points, Lines)> {
    let mut points = Points::new(header.width, numbers);
    let (mut row, mut lines) = (Vec::new(), Vec::new());
    for line in (Block { first_line: header.last_line, text: &source.rest()? }) {
        let skipped = if line.number == header.last_line { header.last_numbers } else { 0 };
        for word in entries(line.text).skip(skipped) {
            if points.vectors.len() == header.count {
                return Err(line.error(surplus(header.count)));
            }
            if row.is_empty() {
                lines.push(line.number);
            }
            row.push(points.reader.read(word).map_err(|error| error.at_line(line.number))?);
            if row.len() == header.width {
                points.vectors.push_point(&row).map_err(|error| error.at_line(line.number))?;
                row.clear();
            }
        }
    }
    Ok((points, Lines::Each(lines)))
}

pub(super) fn surplus(count: usize) -> String {
    format!(
        "the file goes on after the {count} rows that it promises; if qhull wrote it, give qhull \
         one output option"
    )
}
