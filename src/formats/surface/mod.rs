//! The files that hold a surface.

use super::{Format, ReadOptions, Source};
use crate::claim::Claim;
use crate::error::{Error, Result};

/// A named part of a file: an OBJ object or group, or an STL solid.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Object {
    pub name: String,
    /// Its facets, by their indices from 0, in increasing order.
    pub facets: Vec<u32>,
}

pub struct SurfaceFile {
    /// A `Surface` or a `Standard` form.
    pub claim: Claim,
    pub format: Format,
    /// The number that the user knows vertex 0 and facet 0 by.
    pub first_number: u32,
    /// Empty if the file names none. Otherwise each facet is in exactly one.
    pub objects: Vec<Object>,
    /// Whether another `--numbers` would change some number.
    pub roundable: bool,
    /// The most significant digits in a coordinate that is no integer, or 0. A binary float counts
    /// as 7, and a double as 16.
    pub digits: u32,
}

/// The surface format that the start of a file looks like.
pub fn detect_surface(_source: &Source) -> Option<Format> {
    None
}

pub fn read_surface(source: Source, _options: &ReadOptions) -> Result<SurfaceFile> {
    Err(Error::input("this is no surface format").in_file(source.name()))
}
