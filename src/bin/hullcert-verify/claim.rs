//! A certificate from its header to its end.

use super::*;

const MAX_DIMENSION: usize = 1024;

/// An error is the cause of a rejection.
pub type Result<T> = std::result::Result<T, String>;

/// The statement in words, and its verdict.
pub type Proved = (String, Verdict);

pub enum Verdict {
    Holds,
    /// The rule and the place.
    Refuted(String),
}

/// A file that the statement must match.
pub struct Input {
    pub name: String,
    pub text: String,
}

pub fn require(condition: bool, cause: &str) -> Result<()> {
    if condition { Ok(()) } else { Err(cause.into()) }
}

/// An error starts with the number of a line.
pub fn verify(text: &mut dyn BufRead, inputs: &[Input]) -> Result<Proved> {
    let mut cert = Certificate::new(text);
    replay(&mut cert, inputs).map_err(|cause| format!("{}: {cause}", cert.line))
}

fn replay(cert: &mut Certificate, inputs: &[Input]) -> Result<Proved> {
    let header: Header = cert.parse_line()?;
    let Header { claim, dimension, cells, spherical, weld, strict, .. } = header;
    require(header.format == "hullcert" && header.version == 1, "header: not hullcert version 1")?;
    let (least_dimension, files, keys_fit) = match claim {
        Claim::Surface => (2, 1, cells.is_some()),
        Claim::Points => (2, 2, cells.is_some() && !spherical),
        Claim::Standard => (3, 0, cells.is_none() && !spherical && !weld && !strict),
        Claim::Rows => (0, 2, cells.is_none() && !spherical && !weld),
    };
    require(keys_fit, "header: the keys do not fit the claim")?;
    require((least_dimension..=MAX_DIMENSION).contains(&dimension), "header: bad dimension")?;
    let files_fit = inputs.is_empty() || inputs.len() == files;
    require(files_fit, &format!("this claim takes {files} --input file(s)"))?;

    let (statement, verdict) = match claim {
        Claim::Surface | Claim::Points => surface::prove(cert, &header, inputs)?,
        Claim::Standard => standard::prove(cert, dimension)?,
        Claim::Rows => rows::prove(cert, &header, inputs)?,
    };
    let Record::End { verdict: ending, lines } = cert.next()? else {
        return Err("grammar: expected the `end` record".into());
    };
    let proved = if matches!(verdict, Verdict::Holds) { "holds" } else { "refuted" };
    require(ending == proved, "end: this is not the verdict that was proved")?;
    require(lines == cert.line, "end: this is not the number of lines")?;
    require(cert.is_finished()?, "end: text follows")?;
    Ok((format!("{statement}\n  strict: {strict}, weld: {weld}"), verdict))
}
