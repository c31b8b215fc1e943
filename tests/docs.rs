//! Every command in the README and in docs/ runs as written.
#![cfg(all(feature = "cli", unix))]

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// A block that starts with one of these installs or builds, which the scripts in .ci/ try.
const SET_UP: [&str; 5] = ["apt-get", "sudo", "cargo", "git", ".ci/run"];

/// The `sh` blocks of a page that are to be run.
fn blocks(page: &str) -> Vec<String> {
    let (mut lines, mut blocks) = (page.lines(), Vec::new());
    while lines.any(|line| line.trim() == "```sh") {
        let block: Vec<&str> = lines.by_ref().take_while(|line| line.trim() != "```").collect();
        let mut words = block
            .iter()
            .filter(|line| !line.starts_with('#'))
            .flat_map(|line| line.split_whitespace());
        if words.next().is_some_and(|first| !SET_UP.contains(&first)) {
            blocks.push(block.join("\n"));
        }
    }
    blocks
}

/// Runs a script in a new folder that holds a copy of certs/, and tells what went wrong.
fn failure(script: &str) -> Option<String> {
    let scratch = tempfile::tempdir().unwrap();
    let certs = Path::new(env!("CARGO_MANIFEST_DIR")).join("certs");
    assert!(
        Command::new("cp").arg("-R").args([&certs, scratch.path()]).status().unwrap().success()
    );
    let programs = Path::new(env!("CARGO_BIN_EXE_hullcert")).with_file_name("");
    let mut bash = Command::new("bash");
    bash.args(["-e", "-c", &format!("PATH=$0:$PATH; set -x\n{script}")]).arg(programs);
    let ran = bash.current_dir(scratch.path()).stdin(Stdio::null()).output().unwrap();
    (!ran.status.success())
        .then(|| String::from_utf8_lossy(&[ran.stdout, ran.stderr].concat()).into_owned())
}

#[test]
fn only_shell_blocks_that_set_nothing_up_are_taken() {
    let page = "```sh\n# once\ncargo build\n```\n```text\nholds\n```\n```sh\na\nb\n```\n";
    assert_eq!(blocks(page), ["a\nb"]);
}

#[test]
fn a_failing_command_fails_its_page() {
    assert!(
        failure("hullcert check absent.off\ntrue")
            .is_some_and(|said| said.contains("error: absent.off"))
    );
}

#[test]
#[ignore = "needs the hull programs"]
fn every_command_in_the_docs_runs_as_written() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let docs = fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let is_page = |path: &PathBuf| path.extension().is_some_and(|extension| extension == "md");
    let (mut count, mut failures) = (0, Vec::new());
    for page in docs.filter(is_page).chain([root.join("README.md")]) {
        let blocks = blocks(&fs::read_to_string(&page).unwrap());
        count += blocks.len();
        failures
            .extend(failure(&blocks.join("\n")).map(|said| format!("{}:\n{said}", page.display())));
    }
    assert!(count > 0 && failures.is_empty(), "{}", failures.join("\n"));
}
