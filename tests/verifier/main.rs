//! Tests of `hullcert-verify`. docs/auditing.md describes them.

#[allow(dead_code, reason = "`main` is tested as a process")]
#[path = "../../src/bin/hullcert-verify/main.rs"]
mod verifier;

mod attempts;
mod binding;
mod cases;
mod mutation;
mod oracle;
mod program;
mod source;

use std::path::{Path, PathBuf};

use serde_json::Value;
use verifier::claim::{Input, Verdict, verify};

/// Whether the statement was proved true, and what was said of it; or the cause of a rejection.
fn replay(certificate: &str, files: &[&str]) -> Result<(bool, String), String> {
    let input =
        |(i, text): (usize, &&str)| Input { name: format!("file{i}"), text: text.to_string() };
    let inputs: Vec<Input> = files.iter().enumerate().map(input).collect();
    Ok(match verify(&mut certificate.as_bytes(), &inputs)? {
        (statement, Verdict::Holds) => (true, statement),
        (statement, Verdict::Refuted(place)) => (false, format!("{statement}\n{place}")),
    })
}

/// The text of the records, followed by an `end` record that counts them.
fn finish(records: &[Value], holds: bool) -> String {
    let verdict = if holds { "holds" } else { "refuted" };
    let end = serde_json::json!({"end": {"verdict": verdict, "lines": records.len() + 1}});
    records.iter().chain([&end]).map(|record| format!("{record}\n")).collect()
}

fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The names and texts of a folder's files that have this extension, in order.
fn files_in(folder: &str, extension: &str) -> Vec<(String, String)> {
    let paths = std::fs::read_dir(project(folder)).unwrap().map(|entry| entry.unwrap().path());
    let mut paths: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|e| e == extension)).collect();
    paths.sort();
    assert!(!paths.is_empty(), "{folder} has no .{extension} file");
    let name = |path: &PathBuf| path.file_name().unwrap().to_string_lossy().into_owned();
    paths.iter().map(|path| (name(path), std::fs::read_to_string(path).unwrap())).collect()
}
