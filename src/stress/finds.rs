//! The folder in which failures are saved, and from which they are replayed.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

pub const INPUT: &str = "input";
pub const OUTPUT: &str = "output";
pub const ERRORS: &str = "errors";
pub const CERTIFICATE: &str = "certificate.jsonl";
pub const COMMAND: &str = "command";

const BESIDE_INPUT: [&str; 4] = [OUTPUT, ERRORS, CERTIFICATE, COMMAND];

/// Fails if the folder could not be made, so that this is known before the work.
pub fn require_room(root: &Path) -> io::Result<()> {
    let root = std::path::absolute(root)?;
    let existing = root.ancestors().find(|path| is_taken(path)).unwrap_or(&root);
    if !existing.is_dir() {
        return Err(io::Error::other(format!("{} is not a folder", existing.display())));
    }
    tempfile::tempfile_in(existing).map(drop)
}

/// Saves in `root`, or, if that holds a find, in the first free one of `root/2`, `root/3` and so on.
/// `command` is told the folder. The files appear only when all are written, and in their order.
pub fn save(
    root: &Path,
    files: &[(&str, &[u8])],
    command: impl Fn(&Path) -> String,
) -> io::Result<PathBuf> {
    fs::create_dir_all(root)?;
    let drafts = tempfile::Builder::new().prefix(".unfinished-").tempdir_in(root)?;
    files.iter().try_for_each(|(name, bytes)| fs::write(drafts.path().join(name), bytes))?;
    let mut number = 1;
    let folder = loop {
        let folder = if number == 1 { root.to_owned() } else { root.join(number.to_string()) };
        fs::write(drafts.path().join(COMMAND), command(&folder))?;
        if claim(&folder)? {
            break folder;
        }
        number += 1;
    };
    for name in [COMMAND].into_iter().chain(files.iter().map(|file| file.0)) {
        fs::rename(drafts.path().join(name), folder.join(name))?;
    }
    Ok(folder)
}

/// Making a new file is one step, so two runs that share a root never get the same folder.
fn claim(folder: &Path) -> io::Result<bool> {
    if BESIDE_INPUT.iter().chain(&[INPUT]).any(|name| is_taken(&folder.join(name))) {
        return Ok(false);
    }
    match fs::create_dir_all(folder).and_then(|()| File::create_new(folder.join(COMMAND))) {
        Err(error) if error.kind() == ErrorKind::AlreadyExists => Ok(false),
        made => made.map(|_| true),
    }
}

fn is_taken(path: &Path) -> bool {
    fs::symlink_metadata(path).is_ok()
}

/// The files at and below a path, in order, but for hidden ones, notes and what lies beside a find.
pub fn saved_inputs(path: &Path) -> io::Result<Vec<PathBuf>> {
    if !fs::metadata(path)?.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let mut entries = fs::read_dir(path)?.collect::<io::Result<Vec<_>>>()?;
    // By length first, so that find 10 comes after find 9.
    entries
        .sort_by_key(|entry| (entry.path().is_dir(), entry.file_name().len(), entry.file_name()));
    let mut inputs = Vec::new();
    for entry in entries {
        let name = entry.file_name().to_string_lossy().into_owned();
        let is_note = name.starts_with("README") || name.ends_with(".md");
        if name.starts_with('.') || is_note || BESIDE_INPUT.contains(&name.as_str()) {
            continue;
        }
        // A link to a folder is not followed, since it may lead round in a circle.
        if entry.file_type()?.is_dir() {
            inputs.extend(saved_inputs(&entry.path())?);
        } else {
            inputs.push(entry.path());
        }
    }
    Ok(inputs)
}
