//! Makes the inputs and the peers' answers, in the current folder. What is there already is kept.

use std::env;
use std::fs::{self, File};
use std::io::{BufWriter, Error, Result, Write};
use std::path::{Path, PathBuf, absolute};
use std::process::{Command, Stdio};

/// Each with its arguments for rbox.
pub const SURFACES: [(&str, &str); 7] = [
    ("sphere3-100k", "100000 s D3 z B1e9"),
    ("sphere3-1m", "1000000 s D3 z B1e9"),
    ("doubles3-100k", "100000 s D3"),
    ("ball3-1m", "1000000 s W0.5 D3 z B1e9"),
    ("sphere4", "100000 s D4 z B1e6"),
    ("sphere6", "2000 s D6 z B1e6"),
    ("sphere8", "150 s D8 z B1e6"),
];

pub const POLYTOPES: [&str; 8] = [
    "poly20dim21",
    "poly23dim24",
    "cube16",
    "cyclic30-10",
    "ccp6",
    "ccc6",
    "permutohedron6",
    "birkhoff5",
];

pub struct Workloads {
    public: PathBuf,
}

/// Makes a file unless it is there. It appears whole or not at all.
pub fn make(name: String, fill: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<String> {
    if !Path::new(&name).exists() {
        let mut out = BufWriter::new(File::create("unfinished")?);
        fill(&mut out)?;
        out.flush()?;
        fs::rename("unfinished", &name)?;
    }
    Ok(name)
}

pub fn output_of(command: &mut Command) -> Result<Vec<u8>> {
    let output = command
        .stderr(Stdio::null())
        .output()
        .map_err(|error| Error::other(format!("{command:?}: {error}")))?;
    output
        .status
        .success()
        .then_some(output.stdout)
        .ok_or_else(|| Error::other(format!("{command:?} failed")))
}

impl Workloads {
    pub fn enter() -> Result<Self> {
        let folder = |variable: &str, default: &str| {
            absolute(env::var_os(variable).unwrap_or_else(|| default.into()))
        };
        let (public, own) = (
            folder("HULLCERT_PUBLIC", "../shared/public")?,
            folder("HULLCERT_WORKLOADS", "target/workloads")?,
        );
        fs::create_dir_all(&own)?;
        env::set_current_dir(own)?;
        Ok(Self { public })
    }

    /// The files of the points and of their triangulated hull.
    pub fn surface(&self, name: &str) -> Result<(String, String)> {
        let (_, arguments) =
            SURFACES.iter().find(|(known, _)| *known == name).expect("it is a workload");
        let points = make(format!("{name}.pts"), |out| {
            out.write_all(&output_of(Command::new("rbox").args(arguments.split(' ')).arg("t1"))?)
        })?;
        let surface = make(format!("{name}.off"), |out| {
            let answer =
                output_of(Command::new("qconvex").args(["Qt", "o"]).stdin(File::open(&points)?))?;
            write_as_off(&String::from_utf8_lossy(&answer), out)
        })?;
        Ok((points, surface))
    }

    /// The files of a polytope and of lrs's answer, unless it is public data that is not there.
    pub fn polytope(&self, name: &str) -> Result<Option<(String, String)>> {
        let text = match name {
            "poly20dim21" | "poly23dim24" => {
                fs::read_to_string(self.public.join(format!("hirsch/{name}.ine"))).ok()
            }
            "ccp6" | "ccc6" => {
                fs::read_to_string(self.public.join(format!("cddlib/{name}.ext"))).ok()
            }
            "cube16" => Some(table(
                'H',
                (0..32).map(|i| row(1, 16, |axis| i64::from(axis == i / 2) * (1 - i % 2 * 2))),
            )),
            "cyclic30-10" => {
                Some(table('V', (0..30i64).map(|t| row(1, 10, |axis| t.pow(axis as u32 + 1)))))
            }
            "permutohedron6" => Some(table(
                'V',
                permutations(6).map(|order| row(1, 5, |axis| order[axis as usize])),
            )),
            _ => Some(table('H', birkhoff(4))),
        };
        let Some(text) = text else { return Ok(None) };
        let input = make(format!("{name}.in"), |out| out.write_all(text.as_bytes()))?;
        let output = make(format!("{name}.out"), |out| {
            out.write_all(&output_of(Command::new("lrs").arg(&input))?)
        })?;
        Ok(Some((input, output)))
    }
}

/// CGAL wants triangles that face outwards, which is the other way round from qhull's.
fn write_as_off(answer: &str, out: &mut dyn Write) -> Result<()> {
    let (dimension, rest) =
        answer.split_once('\n').ok_or_else(|| Error::other("qconvex printed nothing"))?;
    if dimension != "3" {
        return write!(out, "nOFF\n{answer}");
    }
    writeln!(out, "OFF")?;
    rest.lines().try_for_each(|line| match line.split_whitespace().collect::<Vec<_>>()[..] {
        [count, a, b, c] => writeln!(out, "{count} {a} {c} {b}"),
        _ => writeln!(out, "{line}"),
    })
}

fn row(first: i64, dimension: i64, entry: impl Fn(i64) -> i64) -> Vec<i64> {
    [first].into_iter().chain((0..dimension).map(entry)).collect()
}

fn table(kind: char, rows: impl Iterator<Item = Vec<i64>>) -> String {
    let lines: Vec<String> =
        rows.map(|row| row.iter().map(i64::to_string).collect::<Vec<_>>().join(" ")).collect();
    let columns = lines[0].split(' ').count();
    format!(
        "table\n{kind}-representation\nbegin\n{} {columns} integer\n{}\nend\n",
        lines.len(),
        lines.join("\n")
    )
}

/// In lexicographic order.
fn permutations(count: u32) -> impl Iterator<Item = Vec<i64>> {
    let base = i64::from(count);
    let digits = move |code: i64| {
        (0..count).rev().map(|place| code / base.pow(place) % base).collect::<Vec<_>>()
    };
    (0..base.pow(count))
        .map(digits)
        .filter(move |order| (0..base).all(|digit| order.contains(&digit)))
}

/// Doubly stochastic matrices, by their entries outside the last row and column.
fn birkhoff(side: i64) -> impl Iterator<Item = Vec<i64>> {
    let cells = side * side;
    let entries = (0..cells).map(move |cell| row(0, cells, |axis| i64::from(axis == cell)));
    let rows = (0..side).map(move |i| row(1, cells, |axis| -i64::from(axis / side == i)));
    let columns = (0..side).map(move |i| row(1, cells, |axis| -i64::from(axis % side == i)));
    entries.chain(rows).chain(columns).chain([row(1 - side, cells, |_| 1)])
}
