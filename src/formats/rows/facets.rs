//! Facets as lists of indices into INPUT's points: qhull's `i` and `Fv`, and SciPy's `simplices`.

use super::cyclic::polygons;
use super::qhull::surplus;
use super::{Body, File, Partner};
use crate::claim::{Cells, Claim, Space, Surface};
use crate::error::{Error, Result};
use crate::exact::Vectors;
use crate::formats::numbers::{parse_count, parse_index, read_index_lists};
use crate::formats::source::Block;
use crate::formats::{Format, Source, SurfaceFile};
use crate::lists::Lists;

pub(super) fn read(mut source: Source, format: Format, partner: Option<Partner>) -> Result<File> {
    let points = indexed_points(partner)?;
    let line = source.next_data_line()?.ok_or_else(|| Error::input("the file is empty"))?;
    let count = parse_count(line.data(), "facets").map_err(|error| error.at_line(line.number))?;
    let lists = match format {
        Format::QhullFv => read_index_lists(&mut source, count, points.len(), 0)?,
        _ => read_bare_lists(&mut source, count, points)?,
    };
    if lists.len() < count {
        let cause = format!("the file is cut off after {} of its {count} facets", lists.len());
        return Err(Error::input(cause).at_line(source.line_number()));
    }
    if let Some(line) = source.next_data_line()? {
        return Err(line.error(surplus(count)));
    }
    file(source.name(), format, points, lists)
}

pub(super) fn indexed_points(partner: Option<Partner<'_>>) -> Result<&Vectors> {
    let cause = match partner {
        Some(Partner { points: Some(points), dimension: 2.., .. }) => return Ok(points),
        Some(Partner { points: Some(_), name, .. }) => {
            format!("facets as lists of indices need two or more dimensions, but {name} has fewer")
        }
        Some(Partner { name, .. }) => {
            format!("these are lists of indices of points, but {name} is no list of points")
        }
        None => "these are lists of indices, which need their points: give those as INPUT, or to \
            `convert` with --points"
            .to_owned(),
    };
    Err(Error::input(cause))
}

/// The surface whose vertices are all the points.
pub(super) fn file(name: &str, format: Format, points: &Vectors, lists: Lists) -> Result<File> {
    if lists.is_empty() {
        return Err(Error::input("the file lists no facet"));
    }
    let cells = match points.width() - 1 {
        3 if format == Format::QhullFv && !lists.all_of_length(3) => match polygons(points, &lists)
        {
            Some(polygons) => Cells::Polygons(polygons),
            None => Cells::Hulls(lists),
        },
        3 => Cells::Polygons(lists),
        _ => Cells::Hulls(lists),
    };
    let surface = Surface { space: Space::Euclidean, vertices: points.clone(), cells };
    let file = SurfaceFile {
        claim: Claim::Surface(surface),
        format,
        first_number: 0,
        objects: Vec::new(),
        roundable: false,
    };
    Ok(File::new(name, Body::Surface(Box::new(file)), false))
}

fn read_bare_lists(source: &mut Source, count: usize, points: &Vectors) -> Result<Lists> {
    let parse = |block: Block| {
        let (mut lists, mut list) = (Lists::default(), Vec::new());
        for line in block {
            list.clear();
            for word in line.data().split_ascii_whitespace() {
                list.push(index(word, points).map_err(|error| error.at_line(line.number))?);
            }
            if !list.is_empty() {
                lists.push(&list);
            }
        }
        Ok(lists)
    };
    let mut lists = Lists::default();
    source.parse_rows(count, parse, |more: Lists| {
        if !more.is_empty() {
            lists.append(&more);
        }
        Ok(more.len())
    })?;
    Ok(lists)
}

#[inline]
fn index(word: &str, points: &Vectors) -> Result<u32> {
    parse_index(word, points.len()).map_err(|error| {
        if points.width() <= 4 || word.parse::<u32>().is_err() {
            return error;
        }
        Error::input(format!(
            "point {word} is not among the {} input points. In four or more dimensions, qhull's \
             `i` adds a point to each facet that is no simplex; run it with `Qt i`, or with `Fv`",
            points.len()
        ))
    })
}
