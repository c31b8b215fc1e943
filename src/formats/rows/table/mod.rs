//! Plain rows of numbers: points, or SciPy's `simplices` or `equations`.

mod columns;
mod dialect;
mod marks;

use std::collections::HashSet;

use super::origin::Lines;
use super::paste::Notation;
use super::{File, Partner, facets, qhull};
use crate::error::{Error, Result};
use crate::exact::linear::dot;
use crate::exact::vectors::Entries;
use crate::exact::{Vector, Vectors};
use crate::formats::numbers::{PointLines, Points};
use crate::formats::source::Block;
use crate::formats::{Format, Numbers, ReadOptions, Source};
use crate::lists::Lists;
use dialect::Dialect;
use marks::Marks;

/// How many rows are looked at to tell what a table holds.
const SAMPLE_ROWS: usize = 64;

pub(super) fn read(
    mut source: Source,
    partner: Option<Partner>,
    options: &ReadOptions,
) -> Result<File> {
    let dialect = Dialect::of(source.head(), source.head_is_whole())?;
    while source.line_number() + 1 < dialect.first_line {
        source.next_line()?;
    }
    let (points, marks) = read_rows(&mut source, &dialect, options.numbers)?;
    let (rows, reader) = (points.vectors.finish(), points.reader);
    let lines = Lines::between(dialect.first_line, source.line_number(), rows.len());
    let notation = Notation {
        separator: dialect.separator,
        decimal_comma: marks.has_comma(),
        counted: false,
        bare: dialect.columns.are_all(),
    };
    let format = match (options.format, partner) {
        (Some(format), _) => format,
        (None, Some(partner)) => meaning(&rows, partner)?,
        (None, None) => Format::Table,
    };
    let name = source.name();
    if format == Format::Simplices {
        if reader.roundable && reader.numbers == Numbers::F32 {
            return Err(Error::input("--numbers f32 would round these indices; save them as `i`"));
        }
        let points = facets::indexed_points(partner)?;
        let lists = index_lists(&rows, points.len(), &lines)?;
        return facets::file(name, format, points, lists);
    }
    let side = match format {
        Format::Equations => qhull::hyperplanes(name, format, &rows, lines, notation)?,
        _ => qhull::points(name, format, rows, lines, notation),
    };
    Ok(File::of_side(side, reader.roundable))
}

fn read_rows(source: &mut Source, dialect: &Dialect, numbers: Numbers) -> Result<(Points, Marks)> {
    let dimension = dialect.columns.picked.len();
    let lines = PointLines::new(dimension, numbers);
    let parse = |block: Block| {
        let mut marks = Marks::default();
        if dialect.is_plain(block.text) {
            marks.note_plain(block.clone());
            return Ok((lines.parse(block)?, marks));
        }
        let text = dialect.plain(block.clone(), &mut marks)?;
        Ok((lines.parse(Block { text: &text, ..block })?, marks))
    };
    let (mut points, mut marks) = (Points::new(dimension, numbers), Marks::default());
    source.parse_lines(u64::MAX, parse, |(more, more_marks)| {
        marks.merge(more_marks);
        points.append(more).map(drop)
    })?;
    marks.require_one_reading(dialect.separator)?;
    Ok((points, marks))
}

/// What a table holds as OUTPUT.
fn meaning(rows: &Vectors, partner: Partner) -> Result<Format> {
    let sample = || rows.rows().take(SAMPLE_ROWS);
    if rows.width() == partner.dimension + 2 && sample().all(|row| has_unit_normal(&row)) {
        return Ok(Format::Equations);
    }
    if rows.width() == partner.dimension + 2 {
        return Err(Error::input(format!(
            "this has {} columns, but {} is in dimension {}; if each row is an outer normal and \
             an offset, give --format equations",
            rows.width() - 1,
            partner.name,
            partner.dimension
        )));
    }
    let fits = |points: &&Vectors| points.width() == rows.width() && partner.dimension > 1;
    let Some(points) = partner.points.filter(fits).filter(|p| may_be_simplices(rows, p.len()))
    else {
        return Ok(Format::Table);
    };
    let sample: HashSet<Vector> = sample().collect();
    let found: HashSet<Vector> = points.rows().filter(|point| sample.contains(point)).collect();
    if 2 * found.len() < sample.len() {
        return Ok(Format::Simplices);
    }
    Err(Error::input(format!(
        "these rows may be points of {}, or indices of its points; give --format table or \
         --format simplices",
        partner.name
    )))
}

/// Whether `(w, normal, offset)` has a normal of length 1, to within what a few digits can say.
fn has_unit_normal(row: &[rug::Integer]) -> bool {
    let (normal, one) = (&row[1..row.len() - 1], dot(&row[..1], &row[..1]));
    (dot(normal, normal) - &one).abs() * 50 <= one
}

/// The rows of a table that holds only machine integers.
fn integer_rows(rows: &Vectors) -> Option<impl Iterator<Item = &[i64]>> {
    let Entries::Narrow(entries) = rows.entries() else { return None };
    let rows = entries.chunks_exact(rows.width());
    rows.clone().all(|row| row[0] == 1).then(|| rows.map(|row| &row[1..]))
}

/// Indices that start at 1 pass too, so that they get a message of their own.
fn may_be_simplices(rows: &Vectors, points: usize) -> bool {
    let is_simplex = |row: &[i64]| {
        let is_index = |(place, x): (usize, &i64)| {
            (0..=points as i64).contains(x) && !row[..place].contains(x)
        };
        row.iter().enumerate().all(is_index)
    };
    integer_rows(rows).is_some_and(|mut rows| rows.all(is_simplex))
}

fn index_lists(rows: &Vectors, points: usize, lines: &Lines) -> Result<Lists> {
    let cause = "indices of points are whole numbers, but this table has others";
    let mut items = Vec::new();
    for (place, row) in (0..).zip(integer_rows(rows).ok_or_else(|| Error::input(cause))?) {
        if let Some(index) = row.iter().find(|&index| !(0..points as i64).contains(index)) {
            let error = Error::input(format!(
                "the index {index} is out of range: there are {points} points, numbered from 0"
            ));
            return Err(if let Lines::From(first) = lines {
                error.at_line(first + place)
            } else {
                error
            });
        }
        items.extend(row.iter().map(|&index| index as u32));
    }
    Ok(Lists::uniform(rows.len(), items))
}
