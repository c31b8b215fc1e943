//! The commands, and the flags that several of them share.

use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint};

use crate::formats::{Format, Numbers, ReadOptions};
use crate::limits::{DEFAULT_PROOF_LIMIT, MAX_THREADS};

const EXAMPLES: &str = "\
Examples:
  hullcert check part.stl                    is this mesh convex, and if not, where?
  hullcert hull p.ext p.ine --cert p.jsonl   is this answer of lrs right and complete?
  hullcert-verify p.jsonl                    replay the proof with the separate verifier
  hullcert stress --send cdd -- lrs          look for an input that breaks a hull program

Exit codes:
  0  the claim holds
  1  the claim is refuted
  2  no verdict: wrong usage, unreadable input or a stated limit";

/// Exact, certified checks of convex surfaces and of what convex-hull programs print
#[derive(Parser)]
#[command(name = "hullcert", bin_name = "hullcert", version, after_help = EXAMPLES)]
pub struct Program {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Is this surface the boundary of a convex body?
    Check(super::check::Arguments),
    /// Is OUTPUT, as a hull program wrote it, exactly the hull of INPUT?
    Hull(super::hull::Arguments),
    /// Rewrite a file, exactly, as OFF, nOFF, cdd text or JSON
    Convert(super::convert::Arguments),
    /// Write a degenerate input for a hull program
    Gen(super::generate::Arguments),
    /// Run a hull program on degenerate inputs, check each answer, and shrink a failure
    #[cfg(unix)]
    Stress(super::stress::Arguments),
    /// Print a script that completes hullcert's commands in a shell
    #[command(after_help = "Example:\n  source <(hullcert completions bash)")]
    Completions { shell: clap_complete::Shell },
    /// Print the man page
    #[command(after_help = "Example:\n  hullcert man | man -l -")]
    Man,
}

/// The flags of both `check` and `hull`.
#[derive(Args)]
pub struct Flags {
    /// Also require that no vertex, ray or row is redundant
    #[arg(long)]
    pub strict: bool,
    /// Report every faulty corner, the worst first
    #[arg(long)]
    pub all: bool,
    /// Take the listed corners and ridges of a poset as complete
    #[arg(long)]
    pub assume_cells: bool,

    #[command(flatten)]
    pub reading: Reading,

    /// Write the certificate, for a refutation too; for several claims, name a folder
    #[arg(long, value_name = "FILE", value_hint = ValueHint::AnyPath, help_heading = "Output")]
    pub cert: Option<PathBuf>,
    /// Write a self-contained page that shows the result; for several claims, name a folder
    #[arg(long, value_name = "FILE.html", value_hint = ValueHint::AnyPath, help_heading = "Output")]
    pub report: Option<PathBuf>,
    /// Print one JSON object a line, and nothing else
    #[arg(long, help_heading = "Output")]
    pub json: bool,
    /// Print errors only; the exit code gives the verdict
    #[arg(short, long, help_heading = "Output")]
    pub quiet: bool,
    /// Replace existing files that hullcert did not write, though never an input
    #[arg(long, help_heading = "Output")]
    pub force: bool,

    /// Threads to use [default: all cores]
    #[arg(long, value_name = "N", help_heading = "Work")]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=i64::from(MAX_THREADS)))]
    pub threads: Option<u32>,
    /// `gmp` turns the machine-integer paths off; the result is the same
    #[arg(long, value_enum, default_value_t = Arithmetic::Auto, help_heading = "Work")]
    pub arith: Arithmetic,
    /// Give up once a proof of completeness has this many faces and simplices
    #[arg(long, value_name = "N", default_value_t = DEFAULT_PROOF_LIMIT, help_heading = "Work")]
    pub limit: u64,
}

/// How files are read.
#[derive(Args, Clone, Copy)]
pub struct Reading {
    /// What a decimal stands for: the rational as written, or the nearest double or float
    #[arg(long, value_enum, default_value_t = Numbers::Exact, help_heading = "Input")]
    pub numbers: Numbers,
    /// Take vertices with equal coordinates as one vertex; always on for STL
    #[arg(long, help_heading = "Input")]
    pub weld: bool,
    /// Override detection, which goes by content; for `hull` this names OUTPUT's format
    #[arg(long, value_name = "NAME", value_parser = format_parser(), help_heading = "Input")]
    #[arg(ignore_case = true)]
    pub format: Option<Format>,
}

impl Reading {
    pub fn options(self) -> ReadOptions {
        ReadOptions { numbers: self.numbers, format: self.format }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Arithmetic {
    Auto,
    Gmp,
}

impl ValueEnum for Numbers {
    fn value_variants<'a>() -> &'a [Self] {
        &[Self::Exact, Self::F64, Self::F32]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(numbers_name(*self)))
    }
}

pub fn numbers_name(numbers: Numbers) -> &'static str {
    match numbers {
        Numbers::Exact => "exact",
        Numbers::F64 => "f64",
        Numbers::F32 => "f32",
    }
}

fn format_parser() -> impl TypedValueParser<Value = Format> {
    let value = |format: Format| PossibleValue::new(format.name()).aliases(format.aliases());
    PossibleValuesParser::new(Format::ALL.map(value)).try_map(|name| name.parse::<Format>())
}
