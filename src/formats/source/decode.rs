//! From text as it was saved to text as the readers want it.

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;
use memchr::memchr3;

use super::Bytes;
use crate::error::{Error, Result};

/// DOS ended its files with this character.
const END_OF_FILE: u8 = 0x1a;
const VERTICAL_TAB: u8 = 0x0b;

#[derive(Clone, Copy)]
pub enum Encoding {
    /// UTF-8, a code page that extends ASCII, or binary data.
    Bytes,
    Utf16(&'static encoding_rs::Encoding),
}

impl Encoding {
    pub fn of(head: &[u8]) -> Result<Self> {
        let sample = &head[..head.len().min(4096)];
        if let [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] = sample {
            return Err(Error::input("the file is in UTF-32; save it as UTF-8"));
        }
        let is_utf16 = |unit: fn([u8; 2]) -> u16| {
            let units = sample.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
            let marked = units.clone().next() == Some(0xfeff);
            let ascii = units.clone().filter(|unit| matches!(unit, 9..=13 | 32..=126)).count();
            // The title of a binary STL may be UTF-16, but its count and attributes hold zeros.
            units.clone().all(|unit| unit != 0) && (marked || 4 * ascii > sample.len())
        };
        Ok(if is_utf16(u16::from_le_bytes) {
            Self::Utf16(UTF_16LE)
        } else if is_utf16(u16::from_be_bytes) {
            Self::Utf16(UTF_16BE)
        } else {
            Self::Bytes
        })
    }

    /// Turns UTF-16 into UTF-8, and leaves all else as it is.
    pub fn transcoded(self, bytes: Bytes) -> Bytes {
        match self {
            Self::Bytes => bytes,
            Self::Utf16(order) => {
                Box::new(DecodeReaderBytesBuilder::new().encoding(Some(order)).build(bytes))
            }
        }
    }
}

/// Makes line ends `\n`, and spaces and minus signs plain.
///
/// What is not UTF-8 is read as Windows-1252. Numbers and keywords are the same in every code page,
/// so a wrong guess can only misspell a name.
pub fn clean(mut bytes: Vec<u8>) -> String {
    if memchr3(b'\r', END_OF_FILE, VERTICAL_TAB, &bytes).is_some() {
        clean_controls(&mut bytes);
    }
    let bytes = match String::from_utf8(bytes) {
        Ok(text) if text.is_ascii() => return text,
        Ok(text) => text.into_bytes(),
        Err(error) => error.into_bytes(),
    };
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        let (legacy, _) = WINDOWS_1252.decode_without_bom_handling(chunk.invalid());
        text.extend(chunk.valid().chars().chain(legacy.chars()).filter_map(plain));
    }
    text
}

fn clean_controls(bytes: &mut Vec<u8>) {
    let mut after_return = false;
    bytes.retain_mut(|byte| {
        let second_half = after_return && *byte == b'\n';
        after_return = *byte == b'\r';
        match *byte {
            b'\r' => *byte = b'\n',
            END_OF_FILE | VERTICAL_TAB => *byte = b' ',
            _ => {}
        }
        !second_half
    });
}

fn plain(character: char) -> Option<char> {
    match character {
        // A byte-order mark, also where files were joined, and a space without width.
        '\u{feff}' | '\u{200b}' => None,
        '\u{2212}' => Some('-'),
        _ if !character.is_ascii() && character.is_whitespace() => Some(' '),
        _ => Some(character),
    }
}
