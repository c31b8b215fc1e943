//! Whole surfaces through the library, with every certificate replayed by the verifier.

mod cells;
mod degenerate;
mod forms;
mod library;
mod oracle;
mod points;
mod shapes;
mod unbounded;

use std::io::Write;
use std::process::{Command, Stdio};

use hullcert::{Claim, FaultKind};

/// The kind of the fault, if any, once the verifier has agreed with the verdict.
#[track_caller]
fn verified(claim: &Claim) -> Option<FaultKind> {
    let mut certificate = Vec::new();
    let verdict = claim.certify(&mut certificate).unwrap();
    let kind = verdict.fault().map(|fault| fault.kind());
    assert_eq!(claim.check().unwrap().fault().map(|fault| fault.kind()), kind);
    assert_eq!(claim.clone().all_faults().check().unwrap().fault().map(|fault| fault.kind()), kind);

    let mut command = Command::new(env!("CARGO_BIN_EXE_hullcert-verify"));
    let mut verifier = command
        .arg("-")
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let sent = verifier.stdin.take().unwrap().write_all(&certificate);
    let replay = verifier.wait_with_output().unwrap();
    let [said, certificate] =
        [&replay.stderr, &certificate].map(|text| String::from_utf8_lossy(text));
    assert_eq!(
        replay.status.code(),
        Some(i32::from(kind.is_some())),
        "{verdict}\n{said}\n{certificate}"
    );
    sent.unwrap();
    kind
}
