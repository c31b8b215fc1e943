//! Replays a hullcert certificate. Each rule of SPEC.md is the function of the same name.

#![forbid(unsafe_code)]

pub mod claim;
mod convex;
mod cover;
mod faces;
mod files;
mod linear;
mod pieces;
mod points;
mod records;
mod refutations;
mod ridges;
mod rows;
mod standard;
mod surface;
mod wheel;

// What all the modules share.
use std::collections::{BTreeMap, HashMap, HashSet};
use std::io::{self, BufRead, BufReader, Read, Write};
use std::{ffi::OsStr, process::ExitCode};

use rug::{Assign, Integer, Rational, ops::Pow};

use claim::{Input, Proved, Result, Verdict, require};
use cover::{Cone, Slacks};
use {convex::Parts, linear::*, pieces::Piece, records::*, surface::Surface};

const USAGE: &str = "usage: hullcert-verify CERT [--input FILE]...";
const HELP: &str = "\
Replays a certificate of hullcert, and prints the statement that it proves.

  CERT          the certificate, or - for standard input
  --input FILE  require the statement to be that of this OFF, nOFF, cdd or lrs file:
                once for `hullcert check`, twice (INPUT, then OUTPUT) for `hullcert hull`

Exit code: 0 proved true, 1 proved false, 2 rejected.";
/// The limit on a file to bind, and on a line of the certificate.
const MAX_BYTES: u64 = 1 << 30;

fn open(path: &OsStr) -> Result<Box<dyn Read>> {
    if path == "-" {
        return Ok(Box::new(io::stdin()));
    }
    Ok(Box::new(std::fs::File::open(path).map_err(|e| format!("{}: {e}", path.display()))?))
}

fn input(path: &OsStr) -> Result<Input> {
    let (name, mut bytes) = (path.display().to_string(), Vec::new());
    let read = open(path)?.take(MAX_BYTES).read_to_end(&mut bytes);
    let size = read.map_err(|e| format!("{name}: {e}"))? as u64;
    require(size < MAX_BYTES, &format!("{name}: the file reaches the limit of 1 GiB"))?;
    Ok(Input { name, text: String::from_utf8_lossy(&bytes).into_owned() })
}

/// The exit code, and the text for standard output.
fn run() -> Result<(u8, String)> {
    let (mut arguments, mut path, mut inputs) = (std::env::args_os().skip(1), None, Vec::new());
    while let Some(argument) = arguments.next() {
        match argument.to_string_lossy().as_ref() {
            "-h" | "--help" => return Ok((0, format!("{USAGE}\n\n{HELP}"))),
            "-V" | "--version" => {
                return Ok((0, format!("hullcert-verify {}", env!("CARGO_PKG_VERSION"))));
            }
            "--input" => inputs.push(input(&arguments.next().ok_or(USAGE)?)?),
            word if path.is_some() || (word.starts_with('-') && word != "-") => {
                return Err(format!("unexpected argument {word}; {USAGE}"));
            }
            _ => path = Some(argument),
        }
    }
    let path = path.ok_or(USAGE)?;
    let proved = claim::verify(&mut BufReader::new(open(&path)?), &inputs);
    let (statement, verdict) = proved.map_err(|cause| format!("{}:{cause}", path.display()))?;
    let names: Vec<String> = inputs.iter().map(|input| format!("{:?}", input.name)).collect();
    let files = if names.is_empty() { "no file (see --input)".into() } else { names.join(" and ") };
    let statement = format!("{statement}\n  bound to: {files}");
    Ok(match verdict {
        Verdict::Holds => (0, format!("proved true: {statement}")),
        Verdict::Refuted(place) => (1, format!("proved false: {statement}\n  because: {place}")),
    })
}

fn main() -> ExitCode {
    // The exit code is the verdict, even when nobody reads the output.
    let (code, _) = match run() {
        Ok((code, text)) => (code, writeln!(io::stdout(), "{text}")),
        Err(cause) => {
            let cause = cause.replace(char::is_control, "?");
            (2, writeln!(io::stderr(), "rejected: {cause:.1000}"))
        }
    };
    ExitCode::from(code)
}
