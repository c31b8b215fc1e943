//! The rows between `begin` and `end`.

use super::fractions::scan_row;
use super::options::is_comment;
use crate::error::{Error, Result};
use crate::exact::Vectors;
use crate::formats::numbers::{Number, NumberReader, VectorsBuilder, parse_count};
use crate::formats::source::Block;
use crate::formats::{Numbers, quoted};
use crate::limits::MAX_DIMENSION;

/// What it takes to parse a row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Shape {
    pub width: usize,
    numbers: Numbers,
    /// Whether the numbers are said to be decimals, whose points are best kept over one denominator.
    real: bool,
}

/// Consecutive lines that each hold one whole row, parsed ahead of the lines before them.
pub struct Run {
    pub first_line: u64,
    /// The length of its text.
    pub bytes: usize,
    shape: Shape,
    rows: VectorsBuilder,
    reader: NumberReader,
}

impl Run {
    pub fn next_line(&self) -> u64 {
        self.first_line + self.rows.len() as u64
    }
}

impl Shape {
    /// A line that is in no run is left to the reader of single words, which also reports faults.
    pub fn runs(self, block: Block) -> Vec<Run> {
        let mut runs: Vec<Run> = Vec::new();
        let mut row = vec![Number::ZERO; self.width];
        let mut reader = NumberReader::new(self.numbers);
        for line in block {
            // A line that is no row must leave no mark on what is known of the numbers.
            let mut tried = reader;
            if !read_row(line.text, &mut tried, &mut row) {
                continue;
            }
            reader = tried;
            if runs.last().is_none_or(|run| run.next_line() != line.number) {
                let rows = VectorsBuilder::new(self.width);
                runs.push(Run { first_line: line.number, bytes: 0, shape: self, rows, reader });
            }
            let run = runs.last_mut().expect("one was just made");
            if self.push(&mut run.rows, &row).is_err() {
                runs.pop();
                break;
            }
            run.bytes += line.text.len() + 1;
            run.reader = reader;
        }
        runs
    }

    fn push(self, rows: &mut VectorsBuilder, row: &[Number]) -> Result<()> {
        if self.real && row[0] == Number::ONE {
            return rows.push_point(&row[1..]);
        }
        rows.push_vector(row)
    }
}

fn read_row(text: &str, reader: &mut NumberReader, row: &mut [Number]) -> bool {
    if scan_row(text, reader, row).is_some() {
        return true;
    }
    let mut words = text.split_ascii_whitespace();
    for entry in row {
        match words.next().filter(|word| !is_comment(word)).map(|word| reader.read(word)) {
            Some(Ok(number)) => *entry = number,
            _ => return false,
        }
    }
    words.next().is_none()
}

pub struct Matrix {
    pub shape: Shape,
    /// The count of rows, which lrs does not know when it starts to print.
    pub promised: Option<usize>,
    /// Where each row starts.
    pub lines: Vec<u64>,
    pub reader: NumberReader,
    rows: VectorsBuilder,
    unfinished: Vec<Number>,
    /// The first line on which a row starts that does not end there.
    first_wrap: Option<u64>,
}

impl Matrix {
    /// Takes the three words after `begin`.
    pub fn new([rows, columns, kind]: [&str; 3], numbers: Numbers) -> Result<Self> {
        let promised = (!rows.starts_with('*')).then(|| parse_count(rows, "rows")).transpose()?;
        let width = parse_count(columns, "columns")?;
        if width == 0 {
            return Err(Error::input("a matrix needs at least one column"));
        }
        if width > MAX_DIMENSION + 1 {
            let cause = format!("the dimension {} is past the limit of {MAX_DIMENSION}", width - 1);
            return Err(Error::limit(cause));
        }
        if !["integer", "rational", "real"].iter().any(|name| kind.eq_ignore_ascii_case(name)) {
            return Err(Error::input(format!(
                "after the counts of rows and columns comes `integer`, `rational` or `real`, not {}",
                quoted(kind)
            )));
        }
        Ok(Self {
            shape: Shape { width, numbers, real: kind.eq_ignore_ascii_case("real") },
            promised,
            lines: Vec::new(),
            reader: NumberReader::new(numbers),
            rows: VectorsBuilder::new(width),
            unfinished: Vec::new(),
            first_wrap: None,
        })
    }

    pub fn accepts(&self, run: &Run) -> bool {
        self.unfinished.is_empty() && run.shape == self.shape
    }

    pub fn append(&mut self, run: Run) -> Result<()> {
        self.lines.extend(run.first_line..run.next_line());
        self.reader.merge(run.reader);
        self.rows.append(run.rows).map_err(|error| error.at_line(run.first_line))
    }

    pub fn push(&mut self, word: &str, line: u64) -> Result<()> {
        let number = self.reader.read(word)?;
        if self.unfinished.is_empty() {
            self.lines.push(line);
        } else if self.lines.last() != Some(&line) {
            self.first_wrap = self.first_wrap.or(self.lines.last().copied());
        }
        self.unfinished.push(number);
        if self.unfinished.len() == self.shape.width {
            self.shape.push(&mut self.rows, &self.unfinished)?;
            self.unfinished.clear();
        }
        Ok(())
    }

    pub fn require_whole(&self) -> Result<()> {
        let (width, found) = (self.shape.width, self.rows.len());
        if !self.unfinished.is_empty() {
            let line = self.first_wrap.or(self.lines.last().copied()).unwrap_or_default();
            let cause = format!(
                "the numbers do not fill rows of {width} columns; this line is the first that \
                 ends inside a row"
            );
            return Err(Error::input(cause).at_line(line));
        }
        match self.promised {
            Some(promised) if promised != found => Err(Error::input(format!(
                "the count after `begin` promises {promised} rows of {width} columns, but there are {found}"
            ))),
            _ => Ok(()),
        }
    }

    /// Adds the inequality `x ≥ 0` for each coordinate.
    pub fn push_orthant(&mut self) -> Result<()> {
        (1..self.shape.width).try_for_each(|axis| {
            let mut row = vec![Number::ZERO; self.shape.width];
            row[axis] = Number::ONE;
            self.rows.push_vector(&row)
        })
    }

    pub fn finish(self) -> Vectors {
        self.rows.finish()
    }
}
