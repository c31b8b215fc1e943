//! An input as the bytes that a program is sent.

use std::io::Write;

use crate::claim::{RowKind, Rows};
use crate::error::{Error, Result};
use crate::formats::Format;
use crate::formats::rows::{write_cdd, write_points};

/// The formats that an input is written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Notation {
    Qhull,
    Cdd,
    Off,
    Json,
}

impl Notation {
    pub fn name(self) -> &'static str {
        match self {
            Self::Qhull => "qhull",
            Self::Cdd => "cdd",
            Self::Off => "off",
            Self::Json => "json",
        }
    }

    pub fn write(self, rows: &Rows, out: &mut dyn Write) -> Result<()> {
        let format = match self {
            Self::Cdd => return write_cdd(rows, out),
            Self::Qhull => Format::QhullPoints,
            Self::Off => Format::Off,
            Self::Json => Format::Json,
        };
        if rows.kind == RowKind::Inequalities {
            return Err(Error::input(format!("{} cannot hold inequalities", self.name())));
        }
        write_points(&rows.vectors, format, out)
    }
}

pub struct Question {
    pub text: Vec<u8>,
    /// Of its file, for programs that go by that.
    pub extension: String,
}

impl Question {
    pub fn new(rows: &Rows, notation: Notation) -> Result<Self> {
        let mut text = Vec::new();
        notation.write(rows, &mut text)?;
        let extension = match (notation, rows.kind) {
            (Notation::Qhull, _) => "txt",
            (Notation::Cdd, RowKind::Generators) => "ext",
            (Notation::Cdd, RowKind::Inequalities) => "ine",
            (Notation::Off | Notation::Json, _) => notation.name(),
        };
        Ok(Self { text, extension: extension.to_owned() })
    }
}
