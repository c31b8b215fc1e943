//! The report as one page that needs nothing else.

use std::io::{Result, Write};

use super::Report;
use super::text::{self, Palette};

/// How every report starts.
pub const SIGNATURE: &str = "<!doctype html>\n<!-- hullcert report -->\n";

pub fn write(report: &Report, out: &mut dyn Write) -> Result<()> {
    let mut words = Vec::new();
    text::write(report, Palette { colour: false }, &mut words)?;
    let words = String::from_utf8_lossy(&words).replace('&', "&amp;").replace('<', "&lt;");
    writeln!(out, "{SIGNATURE}<meta charset=\"utf-8\"><title>hullcert</title><pre>{words}</pre>")
}
