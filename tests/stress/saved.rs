//! The folder of finds, and its replay.

use super::{ECHO, FORGETFUL, Scratch};

const FIND: &str = "--family sphere --out found";

#[test]
fn an_earlier_find_is_never_overwritten() {
    let scratch = Scratch::new();
    scratch.write("found/output", "mine");
    scratch.write("found/2", "mine too");
    scratch.stress(FIND, FORGETFUL).expect(1, "saved in found/3");
    scratch.stress(FIND, &["false"]).expect(1, "saved in found/4");
    assert_eq!(scratch.names("found"), ["2", "3", "4", "output"]);
    assert_eq!([scratch.read("found/output"), scratch.read("found/2")], ["mine", "mine too"]);
}

#[test]
fn the_saved_command_repeats_the_failure() {
    let scratch = Scratch::new();
    let program = [&["sh", "-c", "# it's\nexec \"$@\"", "$(touch injected)"], FORGETFUL].concat();
    scratch.stress("--family sphere --out=-a;b", &program).expect(1, "to repeat it");
    scratch.run("bash ./-a;b/command", &[]).expect(1, "1 case: 1 wrong");
    assert_eq!(scratch.names(""), ["-a;b"]);
}

#[test]
fn the_command_that_is_named_for_a_case_makes_its_input() {
    let scratch = Scratch::new();
    let script =
        "cat > asked; test $(wc -l < asked) -lt 50 && cat asked || { cp -n asked first; exit 1; }";
    let ran = scratch.stress("--family collinear,sphere,box --seed 9", &["sh", "-c", script]);
    let command = ran.expect(1, "crash").out.split('`').nth(1).unwrap();
    assert_eq!(scratch.run(command, &[]).out, scratch.read("first"));
}

#[test]
fn a_replay_fails_until_the_program_is_mended() {
    let scratch = Scratch::new();
    scratch.stress(FIND, FORGETFUL).expect(1, "saved");
    scratch.stress(FIND, &["false"]).expect(1, "saved");
    scratch.write("found/README.md", "notes");
    scratch.write("found/more/triangle.txt", "2\n3\n0 0\n1 0\n0 1\n");
    let ran = scratch.stress("--replay found", FORGETFUL);
    ran.expect(1, "wrong answer: found/input").expect(1, "3 cases: 2 held, 1 wrong");
    scratch.stress("--replay found", ECHO).expect(0, "3 cases: 3 held");
    assert_eq!(scratch.names(""), ["found"]);
}

#[test]
fn a_replay_sends_the_saved_bytes_unless_a_format_is_named() {
    let scratch = Scratch::new();
    let triangle = "2 a triangle\n3\n0 0\n1.0 0\n0 1\n";
    scratch.write("inputs/triangle", triangle);
    scratch.stress("--replay inputs", &["tee", "sent"]).expect(0, "1 held");
    assert_eq!(scratch.read("sent"), triangle);
    scratch.stress("--replay inputs --send cdd", &["tee", "sent"]).expect(0, "1 held");
    assert!(scratch.read("sent").starts_with("V-representation"));
}

#[test]
fn a_replay_of_nothing_or_of_a_damaged_input_has_no_verdict() {
    let scratch = Scratch::new();
    scratch.stress("--replay absent", ECHO).expect(2, "absent");
    scratch.write("inputs/.hidden", "");
    scratch.stress("--replay inputs", ECHO).expect(2, "no input");
    scratch.write("inputs/cut-off", "3\n4\n0 0 0\n1 0 0\n");
    scratch.stress("--replay inputs", ECHO).expect(2, "inputs/cut-off").expect(2, "1 undecided");
}
