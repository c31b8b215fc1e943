//! `hullcert gen` and `hullcert stress`, as a user runs them.
#![cfg(all(unix, feature = "cli"))]

mod failures;
mod generate;
mod peers;
mod processes;
mod saved;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use tempfile::TempDir;

/// A program that is right: a set of points describes its own hull.
const ECHO: &[&str] = &["cat"];

/// Right on up to six points. Of more, it leaves out the last, which in `sphere` is a vertex.
const FORGETFUL: &[&str] =
    &["awk", "NR == 2 { n = $1 > 6 ? $1 - 1 : $1; print n; next } NR == 1 || NR <= n + 2"];

/// A folder to work in, which is the programs' temporary folder too.
struct Scratch(TempDir);

#[derive(Debug)]
struct Ran {
    code: i32,
    out: String,
    errors: String,
}

impl Scratch {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    fn names(&self, folder: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(folder)).unwrap();
        let mut names: Vec<_> =
            entries.map(|e| e.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// A command line that is split at spaces, with both programs on the path.
    fn command(&self, line: &str) -> Command {
        let programs = Path::new(env!("CARGO_BIN_EXE_hullcert")).parent().unwrap();
        let path = format!("{}:{}", programs.display(), std::env::var("PATH").unwrap());
        let mut words = line.split_whitespace();
        let mut command = Command::new(words.next().unwrap());
        command.args(words).current_dir(self.0.path()).stdin(Stdio::null());
        command.env("PATH", path).env("TMPDIR", self.0.path());
        command
    }

    fn run(&self, line: &str, last: &[&str]) -> Ran {
        let output = self.command(line).args(last).output().unwrap();
        let [out, errors] =
            [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
        Ran { code: output.status.code().unwrap(), out, errors }
    }

    fn stress(&self, flags: &str, program: &[&str]) -> Ran {
        self.run(&format!("hullcert stress {flags} --"), program)
    }

    /// The number of points in the saved input, in qhull's or cdd's format.
    fn found_points(&self) -> usize {
        let text = self.read("found/input");
        let line = text.lines().nth(if text.contains("begin") { 2 } else { 1 }).unwrap();
        line.split(' ').next().unwrap().parse().unwrap()
    }
}

impl Ran {
    #[track_caller]
    fn expect(&self, code: i32, words: &str) -> &Self {
        let text = if self.out.contains(words) { &self.out } else { &self.errors };
        assert!(
            self.code == code && text.contains(words),
            "exit {}\n{}{}",
            self.code,
            self.out,
            self.errors
        );
        self
    }
}
