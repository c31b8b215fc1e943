//! The ways to write a matrix or a vector in a `.in` file: plain, formatted, sparse and transposed.

use super::output::read_width;
use super::tokens::Tokens;
use crate::error::{Error, Result};
use crate::formats::numbers::Number;
use crate::formats::quoted;
use crate::limits::MAX_SPARSE_ENTRIES;

/// A row, and the line on which it starts.
pub type Row = (Vec<Number>, u64);

pub struct Matrices<'a> {
    pub tokens: Tokens<'a>,
    /// `amb_space`, which `auto` leaves to the first formatted matrix or vector.
    dimension: Option<usize>,
    /// How many entries were implied and not written.
    implied: usize,
}

impl<'a> Matrices<'a> {
    pub fn new(tokens: Tokens<'a>) -> Self {
        Self { tokens, dimension: None, implied: 0 }
    }

    pub fn read_space(&mut self) -> Result<()> {
        if !self.tokens.take("amb_space") {
            let cause = "a Normaliz input starts with `amb_space`; Normaliz 2 syntax is not read";
            return Err(Error::input(cause));
        }
        if !self.tokens.take("auto") {
            self.dimension = Some(read_width(self.tokens.next("the dimension")?)?);
        }
        Ok(())
    }

    pub fn dimension(&self) -> Result<usize> {
        let cause = "after `amb_space auto`, a matrix or vector in brackets must come first";
        self.dimension.ok_or_else(|| Error::input(cause))
    }

    /// A row of zeros, charged to the limit of what a short file may stand for.
    pub fn zeros(&mut self, length: usize) -> Result<Vec<Number>> {
        self.charge(length)?;
        Ok(vec![Number::ZERO; length])
    }

    pub fn unit(&mut self, length: usize, axis: usize) -> Result<Vec<Number>> {
        let mut row = self.zeros(length)?;
        row[axis] = Number::ONE;
        Ok(row)
    }

    /// A matrix with `extra` columns more than the dimension.
    pub fn matrix(&mut self, extra: isize) -> Result<Vec<Row>> {
        let (line, transposed) = (self.tokens.line, self.tokens.take("transpose"));
        if self.tokens.take("[") {
            return self.formatted_matrix(extra, transposed);
        }
        let columns = self.dimension()?.saturating_add_signed(extra);
        if self.tokens.take("unit_matrix") {
            return (0..columns).map(|axis| Ok((self.unit(columns, axis)?, line))).collect();
        }
        let count = self.tokens.count("rows")?;
        let sparse = self.tokens.take("sparse");
        if columns == 0 {
            self.charge(count)?;
            return Ok(vec![(Vec::new(), line); count]);
        }
        let (height, length) = if transposed { (columns, count) } else { (count, columns) };
        let rows = (0..height).map(|_| self.row(length, sparse)).collect::<Result<_>>()?;
        Ok(if transposed { transpose(rows) } else { rows })
    }

    /// A vector with one entry for each dimension.
    pub fn vector(&mut self) -> Result<Vec<Number>> {
        if self.tokens.take("[") {
            let vector = self.formatted_row()?;
            self.require_columns(vector.len(), 0)?;
            return Ok(vector);
        }
        let length = self.dimension()?;
        if self.tokens.take("unit_vector") {
            let axis = column(self.tokens.next("a coordinate")?, length)?;
            return self.unit(length, axis);
        }
        let sparse = self.tokens.take("sparse");
        Ok(self.row(length, sparse)?.0)
    }

    pub fn row(&mut self, length: usize, sparse: bool) -> Result<Row> {
        let line = self.tokens.next_line();
        if !sparse {
            return Ok(((0..length).map(|_| self.tokens.number()).collect::<Result<_>>()?, line));
        }
        let mut row = self.zeros(length)?;
        for entry in self.tokens.statement()?.split_ascii_whitespace() {
            let (columns, value) = entry.split_once(':').ok_or_else(|| {
                Error::input(format!("{} is no sparse entry such as 2:-1", quoted(entry)))
            })?;
            let (first, last) = columns.split_once("..").unwrap_or((columns, columns));
            let range = column(first, length)?..column(last, length)? + 1;
            self.charge(range.len().saturating_sub(1) * value.len())?;
            let number = self.tokens.reader.read(value)?;
            range.for_each(|column| row[column] = number.clone());
        }
        Ok((row, line))
    }

    fn formatted_matrix(&mut self, extra: isize, transposed: bool) -> Result<Vec<Row>> {
        let mut rows: Vec<Row> = Vec::new();
        while !self.closes() {
            self.tokens.expect("[")?;
            let line = self.tokens.line;
            rows.push((self.formatted_row()?, line));
            if rows[0].0.len() != rows[rows.len() - 1].0.len() {
                return Err(Error::input("the rows of this matrix differ in length"));
            }
        }
        rows.retain(|(row, _)| !row.is_empty());
        let rows = if transposed { transpose(rows) } else { rows };
        rows.first().map_or(Ok(()), |(row, _)| self.require_columns(row.len(), extra))?;
        Ok(rows)
    }

    fn formatted_row(&mut self) -> Result<Vec<Number>> {
        let mut row = Vec::new();
        while !self.closes() {
            row.push(self.tokens.number()?);
        }
        Ok(row)
    }

    /// Passes over separators, and over a closing bracket if that comes next.
    fn closes(&mut self) -> bool {
        while self.tokens.take(",") || self.tokens.take(";") {}
        self.tokens.take("]")
    }

    fn require_columns(&mut self, found: usize, extra: isize) -> Result<()> {
        if self.dimension.is_none() {
            self.dimension = Some(read_width(&found.saturating_add_signed(-extra).to_string())?);
        }
        let columns = self.dimension()?.saturating_add_signed(extra);
        if found != columns {
            return Err(Error::input(format!(
                "this type needs {columns} columns, but has {found}"
            )));
        }
        Ok(())
    }

    fn charge(&mut self, entries: usize) -> Result<()> {
        self.implied += entries;
        if self.implied > MAX_SPARSE_ENTRIES {
            let cause =
                format!("the sparse rows are past the limit of {MAX_SPARSE_ENTRIES} entries");
            return Err(Error::limit(cause));
        }
        Ok(())
    }
}

/// The index from 0 of a coordinate that is counted from 1.
pub fn column(word: &str, length: usize) -> Result<usize> {
    let column = word.parse::<usize>().ok().filter(|column| (1..=length).contains(column));
    column.map(|column| column - 1).ok_or_else(|| {
        Error::input(format!("{} is no coordinate from 1 to {length}", quoted(word)))
    })
}

fn transpose(rows: Vec<Row>) -> Vec<Row> {
    let Some((first, line)) = rows.first() else { return rows };
    let column = |column: usize| (rows.iter().map(|(row, _)| row[column].clone()).collect(), *line);
    (0..first.len()).map(column).collect()
}
