//! Colour and the progress bar, on a terminal and off it.

use std::fs::File;
use std::io::{Read, Write};
use std::os::fd::FromRawFd;
use std::process::{Child, Command, Stdio};
use std::ptr::null_mut;

use crate::scratch::Scratch;
use crate::shapes::TETRAHEDRON;

/// Starts a command on a terminal of its own, and gives what can be read off that.
fn on_terminal(mut command: Command) -> (Child, File) {
    let (mut screen, mut terminal) = (0, 0);
    let mut size = libc::winsize { ws_row: 24, ws_col: 80, ws_xpixel: 0, ws_ypixel: 0 };
    // SAFETY: `openpty` fills in two new descriptors, which the files then own.
    let (screen, terminal) = unsafe {
        assert_eq!(
            libc::openpty(&mut screen, &mut terminal, null_mut(), null_mut(), &raw mut size),
            0
        );
        (File::from_raw_fd(screen), File::from_raw_fd(terminal))
    };
    command.env("TERM", "xterm").stdin(Stdio::piped());
    (command.stdout(terminal.try_clone().unwrap()).stderr(terminal).spawn().unwrap(), screen)
}

fn read_until(screen: &mut File, words: &str) -> String {
    let (mut shown, mut byte) = (Vec::new(), [0]);
    while !shown.ends_with(words.as_bytes()) {
        screen.read_exact(&mut byte).unwrap();
        shown.extend(byte);
    }
    String::from_utf8(shown).unwrap()
}

#[test]
fn colour_is_for_a_terminal_without_no_color() {
    let scratch = Scratch::with(&[("t.off", TETRAHEDRON)]);
    for (no_color, verdict) in [("", "\x1b[1;32mholds:\x1b[0m t.off"), ("1", "holds: t.off")] {
        let mut command = scratch.command("check t.off");
        command.env("NO_COLOR", no_color);
        let (mut child, mut screen) = on_terminal(command);
        assert!(read_until(&mut screen, " is convex").contains(verdict));
        assert!(child.wait().unwrap().success());
    }
    scratch.run("check t.off").omits("\x1b");
}

#[test]
fn long_work_shows_progress_and_clears_it_before_the_verdict() {
    let scratch = Scratch::with(&[]);
    let (mut child, mut screen) = on_terminal(scratch.command("check -"));
    read_until(&mut screen, "reading");
    child.stdin.take().unwrap().write_all(TETRAHEDRON.as_bytes()).unwrap();
    let shown = read_until(&mut screen, "holds");
    let (_, after_clearing) = shown.rsplit_once("\x1b[2K").unwrap();
    assert!(!after_clearing.contains(':'), "{shown:?}");
    assert!(child.wait().unwrap().success());
}

#[test]
fn long_work_shows_no_progress_off_a_terminal() {
    let said =
        Scratch::with(&[("t.off", TETRAHEDRON)]).shell("(sleep 1; cat t.off) | hullcert check -");
    assert_eq!(said.exits(0).err, "");
}
