//! Wavefront OBJ.

use std::collections::HashMap;

use super::{Object, SurfaceFile, first_word, is_any, skip_title};
use crate::error::{Error, Result};
use crate::formats::numbers::{Number, Points};
use crate::formats::source::Line;
use crate::formats::{Format, Numbers, Source, quoted};
use crate::limits::{MAX_COUNT, MAX_TEXT_BYTES};
use crate::lists::Lists;

const READ: &[&str] = &["v", "f", "fo", "o", "g"];

/// Statements about appearance, and loose points and lines, which are no part of a surface.
const IGNORED: &[&str] = &[
    "vt",
    "vn",
    "s",
    "usemtl",
    "mtllib",
    "vp",
    "vc",
    "l",
    "p",
    "mg",
    "usemap",
    "maplib",
    "bevel",
    "c_interp",
    "d_interp",
    "lod",
    "shadow_obj",
    "trace_obj",
    "ctech",
    "stech",
];

/// Statements that add geometry of another kind, or from elsewhere.
const UNSUPPORTED: &[&str] = &["cstype", "deg", "curv", "curv2", "surf", "bmat", "call", "csh"];

pub fn is_statement(word: &str) -> bool {
    is_any(word, READ) || is_any(word, IGNORED) || is_any(word, UNSUPPORTED)
}

pub fn read(source: &mut Source, numbers: Numbers) -> Result<SurfaceFile> {
    let mut mesh = Mesh::new(numbers);
    skip_title(source, is_statement)?;
    // A backslash joins a line to the next. In a name it may be part of a path or of a character.
    let mut joined = String::new();
    while let Some(line) = source.next_line()? {
        let data = line.data();
        let has_name = || is_any(first_word(data).0, &["o", "g", "usemtl", "mtllib"]);
        let read = match data.strip_suffix('\\').filter(|_| !has_name()) {
            Some(_) if joined.len() > MAX_TEXT_BYTES => {
                Err(Error::limit(format!("the limit for a line is {MAX_TEXT_BYTES} bytes")))
            }
            Some(part) => {
                joined.extend([part, " "]);
                Ok(())
            }
            None if joined.is_empty() => mesh.read_statement(data, line),
            None => mesh.read_statement((std::mem::take(&mut joined) + data).trim_ascii(), line),
        };
        read.map_err(|error| error.at_line(line.number))?;
    }
    if !joined.is_empty() {
        return Err(Error::input("the file is cut short: its last line ends in a backslash")
            .at_line(source.line_number()));
    }
    mesh.finish()
}

struct Mesh {
    points: Points,
    facets: Lists,
    facet: Vec<u32>,
    /// The highest vertex number in a facet, and its line. A vertex may come after its facets.
    highest: (usize, u64),
    /// Each `o` and each `g`, with the index of the next facet.
    objects: Vec<(String, usize)>,
    groups: Vec<(String, usize)>,
}

impl Mesh {
    fn new(numbers: Numbers) -> Self {
        Self {
            points: Points::new(3, numbers),
            facets: Lists::default(),
            facet: Vec::new(),
            highest: (0, 0),
            objects: Vec::new(),
            groups: Vec::new(),
        }
    }

    fn read_statement(&mut self, data: &str, line: Line) -> Result<()> {
        let (word, rest) = first_word(data);
        // A `#` within a name starts no comment.
        let name = || {
            first_word(line.text.trim_ascii())
                .1
                .split(" #")
                .next()
                .unwrap_or_default()
                .trim_ascii()
                .to_owned()
        };
        match word {
            "v" | "V" => self.read_vertex(rest)?,
            "f" | "F" | "fo" | "FO" => self.read_facet(rest, line.number)?,
            "o" | "O" => self.objects.push((name(), self.facets.len())),
            "g" | "G" => self.groups.push((name(), self.facets.len())),
            _ if word.is_empty() || is_any(word, IGNORED) => {}
            _ if is_any(word, UNSUPPORTED) => {
                return Err(Error::input(format!(
                    "the OBJ statement \"{word}\" is not supported; export polygons alone"
                )));
            }
            _ => return Err(Error::input(format!("{} is no OBJ statement", quoted(word)))),
        }
        Ok(())
    }

    fn read_vertex(&mut self, data: &str) -> Result<()> {
        let mut words = data.split_ascii_whitespace();
        let coordinates = self.points.reader.read_three(&mut words)?;
        match words.clone().count() {
            // No more, or a colour.
            0 | 3 | 4 => {}
            1 if self.points.reader.clone().read(words.next().unwrap_or_default())?
                == Number::ONE => {}
            1 => {
                return Err(Error::input(
                    "the vertex has a weight other than 1, which programs read in different ways",
                ));
            }
            more => {
                return Err(Error::input(format!(
                    "a vertex has 3 coordinates and perhaps a colour, but this line has {} numbers",
                    3 + more
                )));
            }
        }
        self.points.vectors.push_point(&coordinates)
    }

    fn read_facet(&mut self, data: &str, line: u64) -> Result<()> {
        self.facet.clear();
        for word in data.split_ascii_whitespace() {
            let number = self.vertex_number(word)?;
            if number > self.highest.0 {
                self.highest = (number, line);
            }
            self.facet.push(number as u32 - 1);
        }
        if self.facets.len() == MAX_COUNT {
            return Err(Error::limit(format!("the facets are past the limit of {MAX_COUNT}")));
        }
        self.facets.push(&self.facet);
        Ok(())
    }

    /// The vertex, from 1, in a word such as `7`, `7/2/5` or `-1`, which is the latest vertex.
    fn vertex_number(&self, word: &str) -> Result<usize> {
        let number = &word[..word.bytes().take_while(|&byte| byte != b'/').count()];
        let cause = match number.parse::<isize>() {
            Ok(number @ 1..) if number as usize <= MAX_COUNT => return Ok(number as usize),
            Ok(0) => "names no vertex: OBJ numbers them from 1",
            Ok(back @ ..0) => match (self.points.vectors.len() + 1).checked_add_signed(back) {
                Some(number @ 1..) => return Ok(number),
                _ => "counts back past the first vertex",
            },
            _ => "is not the number of a vertex",
        };
        Err(Error::input(format!("{} {cause}", quoted(word))))
    }

    fn finish(self) -> Result<SurfaceFile> {
        let ((highest, line), count) = (self.highest, self.points.vectors.len());
        if highest > count {
            let cause = format!(
                "the vertex {highest} is out of range: there are {count} vertices, numbered from 1"
            );
            return Err(Error::input(cause).at_line(line));
        }
        let objects = if self.objects.is_empty() {
            join_namesakes(Object::runs(self.groups, self.facets.len()))
        } else {
            Object::runs(self.objects, self.facets.len())
        };
        Ok(SurfaceFile {
            first_number: 1,
            objects,
            ..SurfaceFile::mesh(Format::Obj, self.points, self.facets)
        })
    }
}

/// A group may be left and taken up again.
fn join_namesakes(runs: Vec<Object>) -> Vec<Object> {
    let (mut groups, mut places) = (Vec::<Object>::new(), HashMap::new());
    for run in runs {
        let place = *places.entry(run.name.clone()).or_insert(groups.len());
        match groups.get_mut(place) {
            Some(group) => group.facets.extend(run.facets),
            None => groups.push(run),
        }
    }
    groups
}
