//! The command line.

mod arguments;
mod check;
mod convert;
mod generate;
mod hints;
mod hull;
mod input;
mod manual;
mod objects;
mod output;
mod progress;
mod session;
#[cfg(unix)]
mod stress;
mod terminal;

use std::process::ExitCode;

use clap::Parser;

use crate::error::Result;
use arguments::{Command, Program};

/// An exit code. Of several, the highest counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Holds = 0,
    Refuted = 1,
    NoVerdict = 2,
}

/// Runs the program on the arguments of this process.
pub fn main() -> ExitCode {
    let status = match Program::try_parse() {
        Ok(program) => run(&program.command),
        Err(usage) => terminal::print_usage(&usage),
    };
    let status = status.unwrap_or_else(|error| {
        terminal::print_error(&error);
        Status::NoVerdict
    });
    ExitCode::from(status as u8)
}

fn run(command: &Command) -> Result<Status> {
    match command {
        Command::Check(arguments) => check::run(arguments),
        Command::Hull(arguments) => hull::run(arguments),
        Command::Convert(arguments) => convert::run(arguments),
        Command::Gen(arguments) => generate::run(arguments),
        #[cfg(unix)]
        Command::Stress(arguments) => stress::run(arguments),
        Command::Completions { shell } => manual::completions(*shell),
        Command::Man => manual::man_page(),
    }
}
