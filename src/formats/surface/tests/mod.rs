//! Most samples are one pyramid over a square, so that every format must give the same surface.

mod damage;
mod json;
mod meshes;
mod off;
mod write;

use super::{SurfaceFile, read_surface};
use crate::claim::{Cells, Claim, Space, Surface};
use crate::error::Result;
use crate::exact::Vector;
use crate::formats::{ReadOptions, Source};

const VERTICES: [[f32; 3]; 5] =
    [[0.0, 0.0, 0.0], [2.0, 0.0, 0.0], [2.0, 2.0, 0.0], [0.0, 2.0, 0.0], [1.0, 0.5, -1.25]];
const FACETS: [&[u32]; 5] = [&[0, 1, 2, 3], &[0, 1, 4], &[1, 2, 4], &[2, 3, 4], &[3, 0, 4]];

/// A line for each vertex, with something before and after its coordinates.
fn vertex_lines(before: &str, after: &str) -> String {
    VERTICES.map(|[x, y, z]| format!("{before}{x} {y} {z}{after}\n")).concat()
}

/// A line for each facet, with its length first.
fn facet_lines(after: &str) -> String {
    let indices = |facet: &[u32]| facet.iter().map(|index| format!(" {index}")).collect::<String>();
    FACETS.map(|facet| format!("{}{}{after}\n", facet.len(), indices(facet))).concat()
}

fn pyramid_off() -> String {
    format!("OFF\n5 5 8\n{}{}", vertex_lines("", ""), facet_lines(""))
}

fn try_read(bytes: impl AsRef<[u8]>) -> Result<SurfaceFile> {
    read_surface(Source::from_bytes("f", bytes.as_ref())?, &ReadOptions::default())
}

#[track_caller]
fn read(bytes: impl AsRef<[u8]>) -> SurfaceFile {
    match try_read(&bytes) {
        Ok(file) => file,
        Err(error) => panic!("{error}\n{}", String::from_utf8_lossy(bytes.as_ref())),
    }
}

fn surface(file: &SurfaceFile) -> &Surface {
    let Claim::Surface(surface) = &file.claim else { panic!("it is no surface") };
    surface
}

fn content(file: &SurfaceFile) -> (Space, Vec<Vector>, Cells) {
    let surface = surface(file);
    (surface.space, surface.vertices.rows().collect(), surface.cells.clone())
}

#[track_caller]
fn assert_pyramid(bytes: impl AsRef<[u8]>) {
    let rows = [[1, 0, 0, 0], [1, 2, 0, 0], [1, 2, 2, 0], [1, 0, 2, 0], [4, 4, 2, -5]];
    let rows = rows.map(|row| row.map(Into::into).to_vec()).to_vec();
    let expected = (Space::Euclidean, rows, Cells::Polygons(FACETS.iter().collect()));
    assert_eq!(content(&read(&bytes)), expected, "{}", String::from_utf8_lossy(bytes.as_ref()));
}

/// `place` is how the message starts, such as `f:3:`.
#[track_caller]
fn assert_refused(bytes: impl AsRef<[u8]>, place: &str, cause: &str) {
    let message = try_read(bytes).err().expect("it was read").to_string();
    assert!(message.starts_with(&format!("{place} ")) && message.contains(cause), "{message}");
}
