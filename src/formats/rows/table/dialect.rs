//! How a table is written: its header, its separator, its quotes and its decimal mark.

use memchr::{memchr, memchr3};

use crate::error::{Error, Result};
use crate::formats::numbers::is_number;
use crate::formats::quoted;
use crate::formats::source::{Block, Line};
use crate::limits::MAX_DIMENSION;

/// Headers of a first column that numbers or names the rows. pandas and R leave it empty.
const LABEL_HEADERS: [&str; 6] = ["", "id", "index", "label", "name", "point"];

pub struct Dialect {
    /// The first line of numbers.
    pub first_line: u64,
    /// A space stands for any run of spaces and tabs.
    pub separator: char,
    /// The columns of numbers.
    pub columns: usize,
    labelled: bool,
}

impl Dialect {
    pub fn of(head: &str, whole: bool) -> Result<Self> {
        let all = (1..).zip(head.lines()).map(|(number, text)| Line { number, text });
        let mut lines: Vec<Line> = all.filter(|line| !is_blank(line.data())).collect();
        if !whole && lines.len() > 1 {
            lines.pop();
        }
        let last = lines.last().ok_or_else(|| Error::input("the file holds no numbers"))?;
        let separator = separator(&lines[lines.len() / 2..]);
        let width = cells(last.data(), separator).len();
        let mut header = None;
        for line in &lines {
            let cells = cells(line.data(), separator);
            let labelled = header.as_ref().is_some_and(|header: &Vec<&str>| {
                header.len() == cells.len() && cells.len() > 1 && is_label_header(header[0])
            });
            let numbers = &cells[usize::from(labelled)..];
            if is_data(numbers, width) {
                if numbers.len() > MAX_DIMENSION {
                    let cause = format!("the columns are past the limit of {MAX_DIMENSION}");
                    return Err(Error::limit(cause).at_line(line.number));
                }
                let (first_line, columns) = (line.number, numbers.len());
                return Ok(Self { first_line, separator, columns, labelled });
            }
            header = Some(cells);
        }
        Err(lines[0].error(format!(
            "this is no known format of points, rows or surfaces; it starts with {}",
            quoted(lines[0].data())
        )))
    }

    /// Whether these lines are numbers between spaces already.
    pub fn is_plain(&self, text: &str) -> bool {
        let has_marks = memchr3(b',', b'"', b'\'', text.as_bytes()).is_some();
        self.separator == ' ' && !self.labelled && !has_marks
    }

    /// The same lines as numbers with decimal points, between spaces.
    pub fn plain(&self, block: Block, marks: &mut Marks) -> Result<String> {
        let mut text = String::with_capacity(block.text.len());
        for line in block {
            if !is_blank(line.data()) {
                let cells = cells(line.data(), self.separator);
                let numbers = cells.get(usize::from(self.labelled)..).unwrap_or_default();
                self.require_row(numbers, line)?;
                for cell in numbers {
                    marks.note(cell, line.number);
                    text.extend(cell.chars().map(|c| if c == ',' { '.' } else { c }));
                    text.push(' ');
                }
            }
            text.push('\n');
        }
        Ok(text)
    }

    fn require_row(&self, cells: &[&str], line: Line) -> Result<()> {
        if cells.len() != self.columns {
            let (found, columns, first) = (cells.len(), self.columns, self.first_line);
            let hint = if self.separator == ',' {
                "; a decimal comma needs semicolons or quotes"
            } else {
                ""
            };
            return Err(line.error(format!(
                "this row has {found} columns, but line {first} has {columns}{hint}"
            )));
        }
        let is_single = |cell: &str| {
            let marks = cell.bytes().filter(|byte| matches!(byte, b',' | b'.')).count();
            marks < 2 && !cell.contains([' ', '\t', '#'])
        };
        match cells.iter().position(|cell| cell.is_empty() || !is_single(cell)) {
            None => Ok(()),
            Some(column) if cells[column].is_empty() => {
                Err(line
                    .error(format!("column {} is empty", column + 1 + usize::from(self.labelled))))
            }
            Some(column) => Err(line.error(format!(
                "{} is not a number; write numbers without separators of thousands",
                quoted(cells[column])
            ))),
        }
    }
}

/// A spreadsheet saves an empty row as its separators.
fn is_blank(data: &str) -> bool {
    data.bytes().all(|byte| b",;\" \t".contains(&byte))
}

fn is_label_header(cell: &str) -> bool {
    LABEL_HEADERS.iter().any(|name| cell.eq_ignore_ascii_case(name))
}

/// A row with a typing error is data too, so that it is reported and not passed over as a header.
fn is_data(cells: &[&str], width: usize) -> bool {
    let is_numeric = |cell: &str| {
        let name = cell.trim_start_matches(['-', '+']).to_ascii_lowercase();
        is_number(&cell.replace(',', ".")) || ["nan", "inf", "na"].contains(&name.as_str())
    };
    let numeric = cells.iter().filter(|cell| is_numeric(cell)).count();
    let starts_numeric = cells.first().is_some_and(|cell| {
        cell.trim_start_matches(['-', '+', '.']).starts_with(|c: char| c.is_ascii_digit())
    });
    let is_index_header = cells.first() == Some(&"")
        && cells[1..].iter().zip(0..).all(|(cell, i)| cell.parse() == Ok(i));
    let is_whole =
        cells.len() == width && (2 * numeric >= width || starts_numeric && !cells[0].contains(' '));
    !is_index_header && (numeric == cells.len() || is_whole)
}

fn separator(lines: &[Line]) -> char {
    let any = |test: &dyn Fn(&str) -> bool| lines.iter().any(|line| test(line.data()));
    let has_bare_comma = |data: &str| data.split('"').step_by(2).any(|part| part.contains(','));
    // In `1,5 2,5` the commas are inside the numbers, and in `1, 5` they are between them.
    let has_inner_commas = |data: &str| {
        let mut words = data.split_ascii_whitespace();
        words.clone().count() > 1 && words.all(|word| is_number(&word.replacen(',', ".", 1)))
    };
    if any(&|data| data.contains(';')) {
        ';'
    } else if any(&|data| data.contains('|')) {
        '|'
    } else if any(&|data| has_bare_comma(data) && !has_inner_commas(data)) {
        ','
    } else {
        ' '
    }
}

/// The cells of a line, without their quotes, and without empty ones at its end.
fn cells(data: &str, separator: char) -> Vec<&str> {
    let mut in_quotes = false;
    let parts = data.split(|c: char| {
        in_quotes ^= c == '"';
        !in_quotes && (c == separator || separator == ' ' && c == '\t')
    });
    let parts = parts.filter(|part| separator != ' ' || !part.is_empty());
    let mut cells: Vec<&str> =
        parts.map(|part| part.trim_matches([' ', '\t', '"', '\''])).collect();
    while cells.last() == Some(&"") {
        cells.pop();
    }
    cells
}

/// The decimal marks that a table uses.
#[derive(Default)]
pub struct Marks {
    /// The first number with each mark, and its line.
    comma: Option<(u64, String)>,
    point: Option<(u64, String)>,
    /// Whether some number's mark cannot be a separator of thousands.
    surely_decimal: bool,
    unmarked: bool,
}

impl Marks {
    pub fn has_comma(&self) -> bool {
        self.comma.is_some()
    }

    fn note(&mut self, cell: &str, line: u64) {
        let Some((whole, places)) = cell.split_once([',', '.']) else {
            self.unmarked = true;
            return;
        };
        let first = if cell.contains(',') { &mut self.comma } else { &mut self.point };
        first.get_or_insert_with(|| (line, cell.to_owned()));
        let whole = whole.trim_start_matches(['-', '+']);
        let may_group =
            places.len() == 3 && (1..=3).contains(&whole.len()) && !whole.starts_with('0');
        self.surely_decimal |= !may_group;
    }

    /// Lines without a comma can only conflict with others, for which one decimal point is enough.
    pub fn note_plain(&mut self, mut block: Block) {
        if memchr(b'.', block.text.as_bytes()).is_some()
            && let Some(line) = block.find(|line| line.data().contains('.'))
        {
            line.data().split_ascii_whitespace().for_each(|cell| self.note(cell, line.number));
        }
    }

    pub fn merge(&mut self, later: Self) {
        self.comma = self.comma.take().or(later.comma);
        self.point = self.point.take().or(later.point);
        self.surely_decimal |= later.surely_decimal;
        self.unmarked |= later.unmarked;
    }

    pub fn require_one_reading(&self, dialect: &Dialect) -> Result<()> {
        // Between semicolons the comma is the usual decimal mark, and elsewhere the point.
        let unusual = if dialect.separator == ';' { &self.point } else { &self.comma };
        let (line, cause) = match (&self.comma, &self.point, unusual) {
            (Some((line, comma)), Some((other_line, point)), _) => {
                let (comma, point) = (quoted(comma), quoted(point));
                (line, format!("{comma} has a comma, but {point} on line {other_line} has a point"))
            }
            (_, _, Some((line, number))) if self.unmarked && !self.surely_decimal => (
                line,
                format!("{} may be a decimal, or a whole number in thousands", quoted(number)),
            ),
            _ => return Ok(()),
        };
        let advice =
            "write decimal points and no separators of thousands, between commas or spaces";
        Err(Error::input(format!("{cause}; {advice}")).at_line(*line))
    }
}
