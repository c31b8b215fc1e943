//! Output files appear whole or not at all, and nothing is lost.

use std::os::unix::fs::{PermissionsExt, symlink};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::Stdio;
use std::time::Duration;
use std::{fs, thread};

use crate::scratch::Scratch;
use crate::shapes::*;

fn tetrahedron() -> Scratch {
    Scratch::with(&[("t.off", TETRAHEDRON)])
}

#[test]
fn an_error_leaves_nothing_behind_and_keeps_an_older_certificate() {
    let scratch = Scratch::with(&[("t.off", TETRAHEDRON), ("cut.off", &TETRAHEDRON[..40])]);
    scratch.run("check t.off --cert old.jsonl").exits(0);
    let old = scratch.read("old.jsonl");
    scratch.run("check cut.off --cert old.jsonl --report r.html").refuses("cut.off:");
    assert_eq!(scratch.listing("."), ["cut.off", "old.jsonl", "t.off"]);
    assert_eq!(scratch.read("old.jsonl"), old);
}

#[test]
fn a_failed_write_names_its_file_and_leaves_nothing_behind() {
    let scratch = tetrahedron();
    scratch
        .shell("ulimit -f 4; hullcert check t.off --cert c.jsonl --report r.html")
        .refuses("r.html: ");
    scratch.run("check t.off --cert nowhere/c.jsonl").refuses("nowhere/c.jsonl: ");
    assert_eq!(scratch.listing("."), ["t.off"]);
}

#[cfg(target_os = "linux")]
#[test]
fn running_out_of_memory_gives_no_verdict_and_leaves_nothing_behind() {
    let scratch = Scratch::with(&[]);
    let endless =
        "yes 'v 1e9999 1e9999 1e9999' | hullcert check - --format obj --threads 1 --cert c";
    scratch.shell(&format!("ulimit -d 100000; {endless}")).refuses("memory");
    assert!(scratch.listing(".").is_empty());
}

#[test]
fn an_interrupt_leaves_nothing_behind() {
    let scratch = Scratch::with(&[]);
    let mut command = scratch.command("check - --cert c.jsonl --report r.html");
    // SAFETY: `signal` may be called after a fork. A test run in the background ignores SIGINT.
    unsafe {
        command.pre_exec(|| {
            libc::signal(libc::SIGINT, libc::SIG_DFL);
            Ok(())
        });
    }
    let mut child = command.stdin(Stdio::piped()).spawn().unwrap();
    let _open = child.stdin.take();
    while scratch.listing(".").len() < 2 {
        assert!(child.try_wait().unwrap().is_none());
        thread::sleep(Duration::from_millis(5));
    }
    // SAFETY: the process is our child, and has not been waited for.
    unsafe { libc::kill(child.id() as i32, libc::SIGINT) };
    assert_eq!(child.wait().unwrap().signal(), Some(libc::SIGINT));
    assert!(scratch.listing(".").is_empty());
}

#[test]
fn an_input_is_never_written_over_by_any_of_its_names() {
    let scratch = tetrahedron();
    symlink("t.off", scratch.path("soft")).unwrap();
    fs::hard_link(scratch.path("t.off"), scratch.path("hard")).unwrap();
    for line in [
        "check t.off --cert ./t.off",
        "check t.off --report soft",
        "check soft --cert hard",
        "check - --cert t.off < t.off",
        "check t.off --cert - >> t.off",
        "convert t.off t.off",
    ] {
        scratch.shell(&format!("hullcert {line} --force")).refuses("one of the inputs");
    }
    assert_eq!(scratch.read("t.off"), TETRAHEDRON);
}

#[test]
fn one_path_is_not_used_for_two_outputs() {
    let scratch = tetrahedron();
    symlink("out", scratch.path("link")).unwrap();
    for paths in ["out --report ./out", "out --report link", "- --report /dev/stdout"] {
        scratch.run(&format!("check t.off --cert {paths}")).refuses("two outputs");
    }
    assert_eq!(scratch.listing("."), ["link", "t.off"]);
}

#[test]
fn only_a_file_of_the_same_kind_is_replaced_unasked() {
    let scratch = Scratch::with(&[("t.off", TETRAHEDRON), ("thesis", "mine"), ("empty", "")]);
    for _ in ["made", "replaced"] {
        scratch.run("check t.off --cert empty --report r.html").exits(0);
    }
    scratch.run("check t.off --cert thesis").refuses("is no hullcert certificate");
    scratch.run("check t.off --report empty").refuses("is no hullcert report");
    assert_eq!(scratch.read("thesis"), "mine");
    scratch.run("check t.off --cert thesis --force").exits(0);
    assert_eq!(scratch.read("thesis"), scratch.read("empty"));
}

#[test]
fn a_new_file_has_ordinary_permissions_and_an_old_one_keeps_its_own() {
    let scratch = tetrahedron();
    let mode = || fs::metadata(scratch.path("c")).unwrap().permissions().mode() & 0o777;
    scratch.shell("umask 022; hullcert check t.off --cert c").exits(0);
    assert_eq!(mode(), 0o644);
    scratch
        .shell("chmod 600 c; ln -s c link; hullcert check t.off --cert link && test -L link")
        .exits(0);
    assert_eq!(mode(), 0o600);
}

#[test]
fn a_certificate_goes_to_pipes_and_devices() {
    let scratch = tetrahedron();
    scratch.run("check t.off t.off --cert /dev/null --report /dev/null").exits(0);
    scratch.run("check t.off --cert c").exits(0);
    let piped = scratch.run("check t.off --cert -").exits(0);
    assert_eq!(piped.out, scratch.read("c"));
    assert!(piped.err.starts_with("holds:"));
    scratch
        .shell("mkfifo f; hullcert check t.off --cert f & cmp f c && wait $! && test -p f")
        .exits(0);
    scratch.shell("hullcert check t.off -q --cert >(cmp - c && echo same)").exits(0).says("same");
    scratch.run("check t.off --cert - --json").refuses("--json");
}

#[test]
fn several_claims_need_a_folder_and_get_a_file_each() {
    let objects = pyramids(&[("../up", "1"), ("twin", "1"), ("Twin", "1.5")]);
    let scratch = Scratch::with(&[("t.off", TETRAHEDRON), ("p.obj", &objects)]);
    scratch.run("check t.off p.obj --cert c.jsonl").refuses("name a folder");
    scratch.run("check p.obj --objects --report r.html").refuses("name a folder");
    scratch.run("check t.off p.obj --objects --cert proofs/").exits(1);
    let expected = ["p.obj..._up.jsonl", "p.obj.Twin~2.jsonl", "p.obj.twin.jsonl", "t.off.jsonl"];
    assert_eq!(scratch.listing("proofs"), expected);
    assert_eq!(scratch.listing("."), ["p.obj", "proofs", "t.off"]);
    scratch.shell("hullcert-verify proofs/p.obj.twin.jsonl").exits(0);
    scratch.shell("hullcert-verify proofs/p.obj.Twin~2.jsonl").exits(1);
}

#[test]
fn the_faces_of_a_skeleton_are_written_as_a_surface() {
    let scratch = Scratch::with(&[("edges.json", TETRAHEDRON_EDGES), ("t.off", TETRAHEDRON)]);
    for (name, start) in [("f.off", "OFF"), ("f.json", "{")] {
        scratch.run(&format!("check edges.json --faces {name}")).exits(0);
        assert!(scratch.read(name).starts_with(start));
        scratch.run(&format!("check {name}")).exits(0).says("4 facets");
    }
    scratch.run("check edges.json --faces f.off").refuses("--force");
    scratch.run("check t.off --faces g.off").refuses("1-skeleton");
}
