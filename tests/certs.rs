//! The worked examples in certs/ are what the checker writes today, and the verifier accepts them.

use std::fs;
use std::path::Path;
use std::process::Command;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/certs");

fn exit_code(program: &str, arguments: &[&str]) -> Option<i32> {
    Command::new(program).args(arguments).current_dir(FOLDER).output().unwrap().status.code()
}

#[test]
fn each_example_is_regenerated_and_replayed() {
    let (index, scratch) = (
        fs::read_to_string(Path::new(FOLDER).join("README.md")).unwrap(),
        tempfile::tempdir().unwrap(),
    );
    let mut listed = Vec::new();
    for row in index.lines().filter(|line| line.contains("| `")) {
        let cells: Vec<&str> = row.split('|').map(|cell| cell.trim_matches([' ', '`'])).collect();
        let (name, arguments) =
            (format!("{}.jsonl", cells[1]), cells[2].split(' ').collect::<Vec<_>>());
        let (code, fresh) = (Some(i32::from(cells[3] == "refuted")), scratch.path().join(&name));
        let certifying = [&arguments[..], &["--cert", fresh.to_str().unwrap()]].concat();
        assert_eq!(exit_code(env!("CARGO_BIN_EXE_hullcert"), &certifying), code, "{name}");
        assert_eq!(
            fs::read_to_string(fresh).unwrap(),
            fs::read_to_string(Path::new(FOLDER).join(&name)).unwrap(),
            "{name}"
        );

        let bindable = arguments
            .iter()
            .filter(|word| [".off", ".ext", ".ine"].iter().any(|end| word.ends_with(end)));
        let replaying: Vec<&str> =
            bindable.flat_map(|&file| ["--input", file]).chain([&name[..]]).collect();
        assert_eq!(exit_code(env!("CARGO_BIN_EXE_hullcert-verify"), &replaying), code, "{name}");
        listed.push(name);
    }
    let names = fs::read_dir(FOLDER)
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let mut stored: Vec<String> = names.filter(|name| name.ends_with(".jsonl")).collect();
    stored.sort();
    listed.sort();
    assert_eq!(stored, listed);
}
