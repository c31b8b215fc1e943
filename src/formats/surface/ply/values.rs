//! The values in a PLY record, as text and binary.

use std::io::Read;
use std::str::SplitAsciiWhitespace;

use super::header::{Scalar, Storage};
use crate::error::{Error, Result};
use crate::formats::numbers::{Number, NumberReader, parse_natural};
use crate::formats::quoted;
use crate::formats::source::fill;

pub trait Values {
    fn coordinate(&mut self, scalar: Scalar, reader: &mut NumberReader) -> Result<Number>;
    /// A length or an index.
    fn natural(&mut self, scalar: Scalar) -> Result<u64>;
    fn skip(&mut self, scalar: Scalar) -> Result<()>;
}

/// The words of one line.
pub struct Words<'a>(pub SplitAsciiWhitespace<'a>);

impl<'a> Words<'a> {
    fn word(&mut self) -> Result<&'a str> {
        self.0
            .next()
            .ok_or_else(|| Error::input("the line has fewer values than the header lays out"))
    }
}

impl Values for Words<'_> {
    fn coordinate(&mut self, _: Scalar, reader: &mut NumberReader) -> Result<Number> {
        reader.read(self.word()?)
    }

    fn natural(&mut self, _: Scalar) -> Result<u64> {
        let word = self.word()?;
        parse_natural(word).ok_or_else(|| not_natural(&quoted(word)))
    }

    fn skip(&mut self, _: Scalar) -> Result<()> {
        self.word().map(drop)
    }
}

pub struct Binary<Bytes> {
    pub bytes: Bytes,
    pub storage: Storage,
}

impl<Bytes: Read> Binary<Bytes> {
    fn bits(&mut self, scalar: Scalar) -> Result<u64> {
        let (Scalar::Signed(size) | Scalar::Unsigned(size) | Scalar::Float(size)) = scalar;
        let mut bytes = [0; 8];
        if fill(&mut self.bytes, &mut bytes[..size])? < size {
            return Err(Error::input("the file is cut short"));
        }
        Ok(match self.storage {
            Storage::BigEndian => u64::from_be_bytes(bytes) >> (64 - 8 * size),
            _ => u64::from_le_bytes(bytes),
        })
    }

    fn number(&mut self, scalar: Scalar) -> Result<Number> {
        let bits = self.bits(scalar)?;
        match scalar {
            Scalar::Signed(size) => {
                Ok(((bits << (64 - 8 * size)) as i64 >> (64 - 8 * size)).into())
            }
            Scalar::Unsigned(_) => Ok(Number::Small { numerator: bits.into(), denominator: 1 }),
            Scalar::Float(4) => Number::from_float(f32::from_bits(bits as u32).into()),
            Scalar::Float(_) => Number::from_float(f64::from_bits(bits)),
        }
    }
}

impl<Bytes: Read> Values for Binary<Bytes> {
    fn coordinate(&mut self, scalar: Scalar, _: &mut NumberReader) -> Result<Number> {
        self.number(scalar)
    }

    fn natural(&mut self, scalar: Scalar) -> Result<u64> {
        match self.number(scalar)? {
            Number::Small { numerator: natural @ 0.., denominator: 1 } => {
                Ok(natural.try_into().unwrap_or(u64::MAX))
            }
            number => Err(not_natural(&quoted(&number.to_rational().to_string()))),
        }
    }

    fn skip(&mut self, scalar: Scalar) -> Result<()> {
        self.bits(scalar).map(drop)
    }
}

fn not_natural(value: &str) -> Error {
    Error::input(format!("{value} is not a length or the index of a vertex"))
}
