//! The grammar (SPEC.md, section 2), and a reader that holds one record at a time.

use serde::Deserialize;
use serde_json::Value;

use super::*;

pub type Indices = Vec<usize>;
pub type Terms = Vec<(usize, Number)>;
/// A vector whose length is not yet checked.
pub type Numbers = Vec<Number>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Header {
    pub format: String,
    pub version: usize,
    pub claim: Claim,
    pub dimension: usize,
    pub cells: Option<Cells>,
    #[serde(default)]
    pub spherical: bool,
    #[serde(default)]
    pub weld: bool,
    #[serde(default)]
    pub strict: bool,
}

#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(rename_all = "snake_case")]
pub enum Claim {
    Surface,
    Points,
    Standard,
    Rows,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
#[serde(rename_all = "snake_case")]
pub enum Cells {
    Polygons,
    Hulls,
    Poset,
    Edges,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Generators,
    Inequalities,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Record {
    Vertex(Numbers),
    Facet(Indices),
    Edge([usize; 2]),
    Point(Numbers),
    Ears(Indices),
    Cell(Vec<Indices>),
    Corner(Walk),
    Cylinder { inside: Numbers, rows: Vec<Numbers> },
    Extreme(Numbers),
    Crowded(usize),
    Rank(usize),
    Crossing { facet: usize, terms: [Terms; 2] },
    Redundant(Terms),
    Ridge(Indices),
    Apart(Numbers),
    Beyond { piece: usize, vertices: [usize; 2] },
    Wheel(Walk),
    Centre(Terms),
    Inside(Terms),
    Foreign(usize),
    Outside { point: usize, row: Numbers },
    RidgeFacets(Indices),
    Star { corner: usize, ridges: Vec<(usize, Numbers)>, facets: Vec<(usize, Numbers)> },
    Side(Kind),
    Row(Numbers),
    Linear(Numbers),
    Cover { swap: bool, balances: [Terms; 2], flag: Indices },
    Simplex { vertices: Indices, walls: Indices },
    Empty(Terms),
    Implied(Terms),
    Positive(Numbers),
    Differ { side: usize, point: Numbers, row: Numbers },
    Spare(Terms),
    End { verdict: String, lines: usize },
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Walk {
    pub vertices: Indices,
    pub normals: [Numbers; 3],
    pub pieces: Indices,
}

#[derive(Deserialize)]
#[serde(try_from = "Value")]
pub struct Number(pub Integer);

impl TryFrom<Value> for Number {
    type Error = &'static str;

    fn try_from(value: Value) -> std::result::Result<Self, Self::Error> {
        let integer = match value.as_str().map(|text| (text, text.strip_prefix('-'))) {
            Some((_, Some(size))) => digits(size).map(|size| -size),
            Some((text, None)) => digits(text),
            None => value.as_i64().map(Integer::from).or_else(|| Some(value.as_u64()?.into())),
        };
        integer.map(Number).ok_or("not an integer")
    }
}

/// GMP's own parser would also take signs, spaces and underscores.
pub fn digits(text: &str) -> Option<Integer> {
    text.bytes().all(|byte| byte.is_ascii_digit()).then(|| text.parse().ok())?
}

pub struct Certificate<'a> {
    text: &'a mut dyn BufRead,
    buffer: Vec<u8>,
    /// A record that was read, and is not yet taken.
    ahead: Option<Record>,
    pub line: usize,
}

impl<'a> Certificate<'a> {
    pub fn new(text: &'a mut dyn BufRead) -> Self {
        Self { text, buffer: Vec::new(), ahead: None, line: 0 }
    }

    pub fn is_finished(&mut self) -> Result<bool> {
        Ok(self.text.fill_buf().map_err(|e| e.to_string())?.is_empty())
    }

    pub fn parse_line<T: serde::de::DeserializeOwned>(&mut self) -> Result<T> {
        self.line += 1;
        require(!self.is_finished()?, "the certificate stops before its `end` record")?;
        self.buffer.clear();
        let read = self.text.take(MAX_BYTES).read_until(b'\n', &mut self.buffer);
        let size = read.map_err(|e| e.to_string())? as u64;
        require(size < MAX_BYTES, "the line reaches the limit of 1 GiB")?;
        let parsed = serde_json::from_slice(self.buffer.trim_ascii_end());
        parsed.map_err(|e| format!("grammar: {e}").replace(" line 1 ", " "))
    }

    pub fn next(&mut self) -> Result<Record> {
        self.ahead.take().map_or_else(|| self.parse_line(), Ok)
    }

    pub fn next_if(&mut self, wanted: fn(&Record) -> bool) -> Result<Option<Record>> {
        self.ahead = Some(self.next()?);
        Ok(self.ahead.take_if(|record| wanted(record)))
    }

    /// Leaves the record for a later rule.
    pub fn put_back<T>(&mut self, record: Record) -> Option<T> {
        self.ahead = Some(record);
        None
    }
}

/// The next record's value (with `{}`, the whole record) if it has this name. Otherwise it stays.
macro_rules! take {
    ($cert:ident, $name:ident) => {
        if let Some(Record::$name(value)) = take!($cert, $name {}) { Some(value) } else { None }
    };
    ($cert:ident, $name:ident {}) => {
        $cert.next_if(|record| matches!(record, Record::$name { .. }))?
    };
}
pub(super) use take;
