//! A file to be read, perhaps more than once.

use std::fs::{self, File};
use std::io::{self, Cursor, Read};
use std::path::Path;
use std::sync::{Arc, OnceLock};

use crate::error::{Error, Result};
use crate::formats::Source;

/// A pipe can be read once only, so this much of one is kept for a second reading.
const KEPT_BYTES: u64 = 16 << 20;

pub struct Input<'a> {
    pub path: &'a Path,
    pub name: String,
    /// The whole content of a pipe, once it has been read.
    kept: OnceLock<Arc<[u8]>>,
}

impl<'a> Input<'a> {
    pub fn new(path: &'a Path) -> Self {
        Self { path, name: path.to_string_lossy().into_owned(), kept: OnceLock::new() }
    }

    pub fn open(&self) -> Result<Source> {
        if self.is_regular_file() {
            return Source::open(self.path);
        }
        let (start, rest) =
            self.read_start().map_err(|error| Error::from(error).in_file(&self.name))?;
        if start.len() as u64 == KEPT_BYTES {
            return Source::from_reader(&self.name, Cursor::new(start).chain(rest));
        }
        Source::from_reader(&self.name, Cursor::new(self.kept.get_or_init(|| start.into()).clone()))
    }

    /// The content once more, unless it came through a pipe and was too long to keep.
    pub fn reopen(&self) -> Option<Source> {
        match self.kept.get() {
            Some(kept) => Source::from_reader(&self.name, Cursor::new(kept.clone())).ok(),
            None => self.is_regular_file().then(|| Source::open(self.path).ok())?,
        }
    }

    /// Whether a later command could name it again.
    pub fn is_regular_file(&self) -> bool {
        !is_dash(self.path) && fs::metadata(self.path).is_ok_and(|file| file.is_file())
    }

    fn read_start(&self) -> io::Result<(Vec<u8>, Box<dyn Read + Send>)> {
        let mut stream: Box<dyn Read + Send> = if is_dash(self.path) {
            Box::new(io::stdin())
        } else {
            Box::new(File::open(self.path)?)
        };
        let mut start = Vec::new();
        stream.by_ref().take(KEPT_BYTES).read_to_end(&mut start)?;
        Ok((start, stream))
    }
}

/// Whether a path stands for standard input or output.
pub fn is_dash(path: &Path) -> bool {
    path.as_os_str() == "-"
}

pub fn require_one_dash(paths: &[&Path]) -> Result<()> {
    if paths.iter().filter(|path| is_dash(path)).count() > 1 {
        return Err(Error::input("standard input can be read only once").in_file("-"));
    }
    Ok(())
}
