//! Which file a path names, whatever links lead to it.

use std::fs::{self, Metadata};
use std::io;
use std::path::{Path, PathBuf};

/// Symbolic links that are followed in a row, as in Linux.
const MOST_LINKS: usize = 40;

#[derive(PartialEq, Eq, Hash)]
pub enum Identity {
    #[cfg(unix)]
    Inode { device: u64, inode: u64 },
    /// A resolved path, at which there need be no file yet.
    Path(PathBuf),
}

#[cfg(unix)]
impl Identity {
    pub fn of(path: &Path) -> Option<Self> {
        fs::metadata(path).ok().map(Self::of_file)
    }

    pub fn of_stdin() -> Option<Self> {
        behind(io::stdin()).map(Self::of_file)
    }

    pub fn of_stdout() -> Option<Self> {
        behind(io::stdout()).map(Self::of_file)
    }

    fn of_file(file: Metadata) -> Self {
        use std::os::unix::fs::MetadataExt;
        Self::Inode { device: file.dev(), inode: file.ino() }
    }
}

#[cfg(not(unix))]
impl Identity {
    pub fn of(path: &Path) -> Option<Self> {
        fs::canonicalize(path).ok().map(Self::Path)
    }

    pub fn of_stdin() -> Option<Self> {
        None
    }

    pub fn of_stdout() -> Option<Self> {
        None
    }
}

pub fn stdout_is_file() -> bool {
    behind(io::stdout()).is_some_and(|file| file.is_file())
}

#[cfg(unix)]
fn behind(stream: impl std::os::fd::AsFd) -> Option<Metadata> {
    fs::File::from(stream.as_fd().try_clone_to_owned().ok()?).metadata().ok()
}

#[cfg(not(unix))]
fn behind<Stream>(_: Stream) -> Option<Metadata> {
    None
}

/// Where a file is or would be. Renaming on to this path writes through a link and keeps the link.
pub fn resolved(path: &Path) -> io::Result<PathBuf> {
    let mut path = std::path::absolute(path)?;
    for _ in 0..MOST_LINKS {
        let (Some(folder), Some(name)) = (path.parent(), path.file_name()) else {
            return Err(io::Error::other("this is no name of a file"));
        };
        let folder = fs::canonicalize(folder)?;
        match fs::read_link(folder.join(name)) {
            Ok(link) => path = folder.join(link),
            Err(_) => return Ok(folder.join(name)),
        }
    }
    Err(io::Error::other("too many levels of symbolic links"))
}
