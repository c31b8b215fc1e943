//! Each real hull program end to end: its answers hold, and bind to the converted files.
#![cfg(feature = "cli")]

mod cdd_and_lrs;
mod normaliz;
mod polymake;
mod qhull_and_scipy;

use std::ffi::OsString;
use std::path::Path;
use std::process::{Command, Output};
use std::{env, fs};

use fastrand::Rng;
use tempfile::TempDir;

/// A folder in which shell commands run, with both binaries on the path.
struct Scratch(TempDir);

impl Scratch {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn output(&self, script: &str) -> Output {
        let mut path = OsString::from(Path::new(env!("CARGO_BIN_EXE_hullcert")).parent().unwrap());
        path.push(":");
        path.push(env::var_os("PATH").unwrap_or_default());
        let mut bash = Command::new("bash");
        bash.args(["-e", "-c", script]).current_dir(self.0.path()).env("PATH", path);
        bash.output().unwrap()
    }

    /// Requires an exit code, and gives all that was printed.
    #[track_caller]
    fn exits(&self, code: i32, script: &str) -> String {
        let output = self.output(script);
        let said = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        let files = || String::from_utf8_lossy(&self.output("head -n 40 p.*").stdout).into_owned();
        assert_eq!(output.status.code(), Some(code), "{script}\n{said}\n{}", files());
        said
    }

    #[track_caller]
    fn run(&self, script: &str) -> String {
        self.exits(0, script)
    }

    /// The answer holds, and its certificate is about the files as `convert` rewrites them.
    #[track_caller]
    fn holds_and_binds(&self, input: &str, output: &str, target: &str) {
        self.run(&format!(
            "rm -f proof.jsonl given.* answer.*
             hullcert hull {input} {output} --cert proof.jsonl
             hullcert convert {input} given.cdd
             hullcert convert {output} answer.{target} --points {input}
             hullcert-verify proof.jsonl --input given.cdd --input answer.*"
        ));
    }

    /// The one row that `hull` says OUTPUT lacks, as OUTPUT would write it.
    #[track_caller]
    fn row_to_paste(&self, files: &str) -> String {
        let report = self.exits(1, &format!("hullcert hull {files}"));
        let mut rest = report.lines().map(str::trim).skip_while(|line| !line.starts_with("add it"));
        rest.nth(1).unwrap_or_else(|| panic!("{report}")).to_owned()
    }
}

/// Lines of small integers, each with `end` after it.
fn random_rows(random: &mut Rng, count: usize, columns: usize, end: &str) -> String {
    let mut row = || (0..columns).map(|_| format!("{} ", random.i32(-3..=4))).collect::<String>();
    (0..count).map(|_| format!("{}{end}\n", row())).collect()
}

fn words(text: &str) -> Vec<&str> {
    text.split_whitespace().collect()
}
