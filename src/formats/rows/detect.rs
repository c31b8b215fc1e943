//! Which format a file of `hull` is in, by its content.

use super::qhull::{Header, entries};
use super::{normaliz, polymake};
use crate::error::{Error, Result};
use crate::formats::{Format, Source, detect_surface};

/// The format of a source, and the source from its start. `dimension` is INPUT's.
pub(super) fn format(mut source: Source, dimension: Option<usize>) -> Result<(Source, Format)> {
    if let Some(format) = by_keywords(&source)? {
        return Ok((source, format));
    }
    if let Some(format) = by_shape(source.head(), source.head_is_whole(), dimension)? {
        return Ok((source, format));
    }
    let text = source.rest()?;
    let format = by_shape(&text, true, dimension)?.unwrap_or(Format::Table);
    Ok((Source::from_bytes(source.name(), text)?, format))
}

fn by_keywords(source: &Source) -> Result<Option<Format>> {
    let head = source.head();
    if head.contains('\0') {
        let cause = "this is binary data, and neither STL nor PLY";
        return detect_surface(source).map(Some).ok_or_else(|| Error::input(cause));
    }
    if head.trim_ascii().is_empty() && source.head_is_whole() {
        return Err(Error::input("the file is empty, as when a program fails or is killed"));
    }
    if polymake::is_json(head) {
        return Ok(Some(Format::Polymake));
    }
    if normaliz::is_input(head) || normaliz::is_output(head) {
        return Ok(Some(Format::Normaliz));
    }
    if head.lines().any(is_cdd_line) {
        return Ok(Some(Format::Cdd));
    }
    polymake::refuse_older_formats(head)?;
    let is_data = |line: &&str| !line.is_empty() && !line.starts_with('#');
    let first = head.lines().map(str::trim_ascii).find(is_data).unwrap_or_default();
    let is_keyword = |word: &str| word.to_ascii_lowercase().contains("off");
    let is_numeric = entries(first).next().is_some_and(|word| !is_keyword(word));
    Ok(if is_numeric { None } else { detect_surface(source) })
}

fn is_cdd_line(line: &str) -> bool {
    let line = line.trim_ascii_start();
    if line.starts_with(|c: char| c.is_ascii_digit() || c == '-') {
        return false;
    }
    let word = line.split_ascii_whitespace().next().unwrap_or_default();
    ["begin", "H-representation", "V-representation"].iter().any(|k| word.eq_ignore_ascii_case(k))
        || ["*lrs:", "*redund:", "*mplrs:", "No feasible solution"]
            .iter()
            .any(|s| line.starts_with(s))
}

/// A line of numbers.
#[derive(Clone, Copy)]
struct Row<'a> {
    line: u64,
    text: &'a str,
    width: usize,
}

impl Row<'_> {
    fn naturals(self) -> Option<Vec<usize>> {
        entries(self.text).map(|word| word.parse().ok()).collect()
    }

    /// Whether it could be a facet of `Fv`: a count, and then that many indices.
    fn counts_itself(self, dimension: usize) -> bool {
        self.width > dimension && self.naturals().is_some_and(|row| row[0] + 1 == self.width)
    }
}

/// Tells the formats that are only numbers apart, or gives nothing if that takes the whole text.
fn by_shape(text: &str, whole: bool, dimension: Option<usize>) -> Result<Option<Format>> {
    let row = |(line, text)| Row { line, text, width: entries(text).count() };
    let mut rows: Vec<Row> = (1..).zip(text.lines()).map(row).filter(|row| row.width > 0).collect();
    rows.truncate(rows.len().saturating_sub(usize::from(!whole)));
    let Some((first, rest)) = rows.split_first() else { return Ok(Some(Format::Table)) };
    let is_uniform = rest.iter().all(|row| row.width == first.width);
    let qhull = || {
        let is_normals =
            Header::of(text, whole).is_ok_and(|h| Some(h.width) == dimension.map(|d| d + 1));
        if is_normals { Format::QhullN } else { Format::QhullPoints }
    };
    Ok(match first.naturals().as_deref().unwrap_or_default() {
        [count] if is_uniform => match single_column(*count, rest, whole, dimension)? {
            Some(Format::QhullPoints) => Some(qhull()),
            other => other,
        },
        [_] if rest[0].width == 1 => Some(qhull()),
        [count] => Some(after_one_count(*count, rest, dimension).unwrap_or_else(qhull)),
        [_, _] if !is_uniform && rest.iter().all(|row| !row.text.contains([',', ';'])) => {
            Some(qhull())
        }
        [2, count] | [count, 2] if is_uniform && !whole && *count >= rest.len() => None,
        [2, count] | [count, 2] if is_uniform && whole && *count == rest.len() && *count > 0 => {
            let cause = "this line may be a point, or qhull's dimension and count; put those on \
                two lines, or put a header such as `x y` above a table";
            if has_header(text, first.line) {
                Some(Format::Table)
            } else {
                return Err(Error::input(cause).at_line(first.line));
            }
        }
        [vertices, _, _] if is_uniform && !whole && *vertices >= rest.len() => None,
        [vertices, facets, _] if !is_uniform && *facets > 0 && is_off_body(*vertices, rest) => {
            Some(Format::Off)
        }
        _ => Some(Format::Table),
    })
}

/// Whether the line above the first numbers names two columns.
fn has_header(text: &str, first_line: u64) -> bool {
    let above = text.lines().take(first_line as usize - 1).last().unwrap_or_default();
    above.trim_start_matches('#').split_ascii_whitespace().all(|word| word.len() <= 2)
        && above.trim_start_matches('#').split_ascii_whitespace().count() == 2
}

fn is_off_body(vertices: usize, rest: &[Row]) -> bool {
    rest.get(vertices).is_some_and(|row| row.width > 3) && rest[0].width == 3
}

/// One number a line: qhull's points in free format, or points on a line.
fn single_column(
    first: usize,
    rest: &[Row],
    whole: bool,
    dimension: Option<usize>,
) -> Result<Option<Format>> {
    let second = rest.first().and_then(|row| row.naturals()).map(|row| row[0]);
    let is_qhull = second.and_then(|second| second.checked_mul(first)) == rest.len().checked_sub(1);
    let is_flat = dimension.is_none_or(|dimension| dimension == 1);
    Ok(Some(match second {
        Some(_) if !whole => return Ok(None),
        Some(_) if is_qhull && first > 0 => Format::QhullPoints,
        None if rest.is_empty() && !is_flat => Format::QhullI,
        Some(_) if first == rest.len() && !is_flat => {
            let cause =
                "qhull's `Fx` lists only vertices; use its option `o`, `i`, `Fv`, `n` or `p`";
            return Err(Error::input(cause));
        }
        _ => Format::Table,
    }))
}

/// After one number come the counts of `o`, facets, or else the count of points with a first point.
fn after_one_count(first: usize, rest: &[Row], dimension: Option<usize>) -> Option<Format> {
    let all_indices = rest.iter().all(|row| row.naturals().is_some());
    let second = rest[0].naturals()?;
    let entries = rest.iter().map(|row| row.width).sum::<usize>();
    if rest.len() != first && first.checked_mul(second[0]) == Some(entries - 1) {
        return None;
    }
    let may_be_o = dimension.is_none_or(|dimension| dimension == first) || rest.len() > first + 1;
    let has_points = rest.get(1).is_some_and(|row| row.width == first);
    if second.len() == 3 && (!all_indices || may_be_o && has_points && rest.len() > first) {
        return Some(if has_points || rest.len() < 3 { Format::QhullO } else { Format::QhullI });
    }
    // A list of `i` starts with its own length only by chance, and a damaged `Fv` mostly still does.
    let facets = &rest[..rest.len().min(first.max(1))];
    let counted = facets.iter().filter(|row| row.counts_itself(dimension.unwrap_or(2))).count();
    Some(if 3 * counted >= 2 * facets.len() { Format::QhullFv } else { Format::QhullI })
}
