//! PLY, as text and in both binary orders.

mod header;
mod values;

use std::io::{self, Read};

use super::{SurfaceFile, cut_short, is_any};
use crate::error::{Error, Result};
use crate::formats::numbers::{Number, Points, index_in_range};
use crate::formats::source::fill;
use crate::formats::{Format, Numbers, Source, quoted};
use crate::lists::Lists;
use header::{Element, Header, Role, Storage};
use values::{Binary, Values, Words};

pub fn starts(head: &str) -> bool {
    let mut lines =
        head.lines().map(str::trim_ascii).filter(|line| !line.is_empty() && !line.starts_with('#'));
    let is_header = |line: &str| {
        is_any(super::first_word(line).0, &["format", "comment", "obj_info", "element"])
    };
    lines.next().is_some_and(|line| is_any(line, &["ply"])) && lines.next().is_none_or(is_header)
}

pub fn read(source: &mut Source, numbers: Numbers) -> Result<SurfaceFile> {
    let header = Header::read(source.head())?;
    let mut mesh = Mesh {
        points: Points::new(3, numbers),
        vertex_count: header.element("vertex").map_or(0, |vertex| vertex.count),
        facets: Lists::default(),
        facet: Vec::new(),
    };
    // An element without properties has no data, whatever its count.
    let elements = header.elements.iter().filter(|element| !element.properties.is_empty());
    match header.storage {
        Storage::Text => read_text(source, header.lines, elements, &mut mesh)?,
        storage => read_binary(source, storage, elements, &mut mesh)?,
    }
    Ok(SurfaceFile::mesh(Format::Ply, mesh.points, mesh.facets))
}

fn read_text<'a>(
    source: &mut Source,
    header_lines: u64,
    elements: impl Iterator<Item = &'a Element>,
    mesh: &mut Mesh,
) -> Result<()> {
    for _ in 0..header_lines {
        source.next_line()?;
    }
    for element in elements {
        for found in 0..element.count {
            let Some(line) = source.next_data_line()? else {
                let what = format!("records of {}", quoted(&element.name));
                return Err(cut_short(found, element.count, &what).at_line(source.line_number()));
            };
            let mut words = Words(line.data().split_ascii_whitespace());
            mesh.read_record(element, &mut words).map_err(|error| error.at_line(line.number))?;
            if words.0.next().is_some() {
                return Err(line.error("the line has more values than the header lays out"));
            }
        }
    }
    source.next_data_line()?.map_or(Ok(()), |line| Err(line.error(GOES_ON)))
}

fn read_binary<'a>(
    source: &mut Source,
    storage: Storage,
    elements: impl Iterator<Item = &'a Element>,
    mesh: &mut Mesh,
) -> Result<()> {
    let header_bytes = header_bytes(source.raw_head())
        .ok_or_else(|| Error::input("the header of a binary PLY must be plain ASCII"))?;
    let mut values = Binary { bytes: source.binary(), storage };
    io::copy(&mut values.bytes.by_ref().take(header_bytes as u64), &mut io::sink())?;
    for element in elements {
        for record in 0..element.count {
            mesh.read_record(element, &mut values).map_err(|error| {
                let name = quoted(&element.name);
                Error::input(format!(
                    "in record {record} of the {} of {name}, {error}",
                    element.count
                ))
            })?;
        }
    }
    let mut rest = [0; 3];
    let more = fill(&mut values.bytes, &mut rest)?;
    if !matches!(&rest[..more], b"" | b"\n" | b"\r\n") {
        return Err(Error::input(GOES_ON));
    }
    Ok(())
}

const GOES_ON: &str = "the file goes on after the records that its header promises";

/// Where the data starts. Its first byte may be `\n`, so the first line shows how lines end.
fn header_bytes(head: &[u8]) -> Option<usize> {
    let first_end = head.iter().position(|byte| matches!(byte, b'\n' | b'\r'))?;
    let line_end = if head[first_end..].starts_with(b"\r\n") { b'\n' } else { head[first_end] };
    let mut length = 0;
    head.split_inclusive(|&byte| byte == line_end).find_map(|line| {
        length += line.len();
        line.trim_ascii().eq_ignore_ascii_case(b"end_header").then_some(length)
    })
}

struct Mesh {
    points: Points,
    vertex_count: usize,
    facets: Lists,
    facet: Vec<u32>,
}

impl Mesh {
    fn read_record(&mut self, element: &Element, values: &mut impl Values) -> Result<()> {
        let mut coordinates = [Number::ZERO; 3];
        self.facet.clear();
        for property in &element.properties {
            let scalar = property.scalar;
            for _ in 0..property.length.map_or(Ok(1), |length| values.natural(length))? {
                match property.role {
                    Role::Coordinate(axis) => {
                        coordinates[axis] = values.coordinate(scalar, &mut self.points.reader)?
                    }
                    Role::Vertices => {
                        self.facet.push(index_in_range(values.natural(scalar)?, self.vertex_count)?)
                    }
                    Role::Other => values.skip(scalar)?,
                }
            }
        }
        match element.name.as_str() {
            "vertex" => self.points.vectors.push_point(&coordinates)?,
            "face" => self.facets.push(&self.facet),
            _ => {}
        }
        Ok(())
    }
}
