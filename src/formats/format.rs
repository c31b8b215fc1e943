//! The formats that are read, under the names that `--format` takes.

use std::fmt;
use std::str::FromStr;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// OFF and nOFF, in all their variants.
    Off,
    /// qhull's `o`: nOFF without the keyword.
    QhullO,
    Json,
    Obj,
    Stl,
    Ply,
    /// The text of cdd and lrs.
    Cdd,
    Normaliz,
    Polymake,
    QhullPoints,
    QhullI,
    QhullFv,
    QhullN,
    /// Plain rows of coordinates.
    Table,
    /// A table of indices, as SciPy's `simplices`.
    Simplices,
    /// A table of outer normals and offsets, as SciPy's `equations`.
    Equations,
}

impl Format {
    pub const ALL: [Self; 16] = [
        Self::Off,
        Self::QhullO,
        Self::Json,
        Self::Obj,
        Self::Stl,
        Self::Ply,
        Self::Cdd,
        Self::Normaliz,
        Self::Polymake,
        Self::QhullPoints,
        Self::QhullI,
        Self::QhullFv,
        Self::QhullN,
        Self::Table,
        Self::Simplices,
        Self::Equations,
    ];

    pub fn name(self) -> &'static str {
        self.names()[0]
    }

    pub fn aliases(self) -> &'static [&'static str] {
        &self.names()[1..]
    }

    fn names(self) -> &'static [&'static str] {
        match self {
            Self::Off => &["off", "noff"],
            Self::QhullO => &["qhull-o", "o"],
            Self::Json => &["json"],
            Self::Obj => &["obj"],
            Self::Stl => &["stl"],
            Self::Ply => &["ply"],
            Self::Cdd => &["cdd", "lrs", "ine", "ext"],
            Self::Normaliz => &["normaliz"],
            Self::Polymake => &["polymake"],
            Self::QhullPoints => &["qhull-points", "qhull", "rbox"],
            Self::QhullI => &["qhull-i", "i"],
            Self::QhullFv => &["qhull-Fv", "Fv"],
            Self::QhullN => &["qhull-n", "n"],
            Self::Table => &["table", "csv", "xyz"],
            Self::Simplices => &["simplices"],
            Self::Equations => &["equations"],
        }
    }
}

impl FromStr for Format {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let has_name = |format: &Self| format.names().iter().any(|n| n.eq_ignore_ascii_case(name));
        Self::ALL
            .into_iter()
            .find(has_name)
            .ok_or_else(|| format!("the formats are {}", Self::ALL.map(Self::name).join(", ")))
    }
}

impl fmt::Display for Format {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.name())
    }
}
