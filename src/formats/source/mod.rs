//! The one place where a file is opened, unpacked and decoded.
//!
//! Readers see UTF-8 in which every line ends in `\n`, and every unusual space is a plain one.

mod decode;
mod gzip;
mod parallel;
#[cfg(test)]
mod tests;

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::mem;
use std::path::Path;

use memchr::{memchr, memchr_iter, memrchr2};

use crate::error::{Error, Result};
use crate::limits::MAX_TEXT_BYTES;
use decode::Encoding;

/// The size of the head and of a block. A block and what is parsed from it fit a core's cache.
const BLOCK_BYTES: usize = 1 << 18;

type Bytes = Box<dyn Read + Send>;

pub struct Source {
    name: String,
    raw_head: Vec<u8>,
    head: String,
    /// The whole content as UTF-8 or a code page, from where `partial_line` ends.
    bytes: Bytes,
    partial_line: Vec<u8>,
    exhausted: bool,
    /// Whole lines, of which those before `position` have been given out.
    block: String,
    position: usize,
    lines_read: u64,
}

/// One line, without its end.
#[derive(Clone, Copy, Debug)]
pub struct Line<'a> {
    /// Counted from 1.
    pub number: u64,
    pub text: &'a str,
}

impl<'a> Line<'a> {
    /// What stands before a `#` comment, trimmed.
    pub fn data(self) -> &'a str {
        self.text[..memchr(b'#', self.text.as_bytes()).unwrap_or(self.text.len())].trim_ascii()
    }

    pub fn error(self, cause: impl Into<String>) -> Error {
        Error::input(cause).at_line(self.number)
    }
}

/// Whole lines, each with its `\n`. As an iterator it gives them one by one.
#[derive(Clone, Debug)]
pub struct Block<'a> {
    pub first_line: u64,
    pub text: &'a str,
}

impl Block<'_> {
    /// Passes over the first line, whose length with its end is known.
    #[inline]
    pub fn skip_line(&mut self, length: usize) {
        self.text = &self.text[length..];
        self.first_line += 1;
    }
}

impl<'a> Iterator for Block<'a> {
    type Item = Line<'a>;

    fn next(&mut self) -> Option<Line<'a>> {
        let end = memchr(b'\n', self.text.as_bytes())?;
        let line = Line { number: self.first_line, text: &self.text[..end] };
        self.skip_line(end + 1);
        Some(line)
    }
}

impl Source {
    /// Opens a file, or standard input for `-`.
    pub fn open(path: &Path) -> Result<Self> {
        if path == Path::new("-") {
            return Self::from_reader("-", io::stdin());
        }
        let name = path.to_string_lossy();
        let file = File::open(path).map_err(|error| Error::from(error).in_file(&name))?;
        Self::from_reader(&name, file)
    }

    pub fn from_bytes(name: &str, bytes: impl Into<Vec<u8>>) -> Result<Self> {
        Self::from_reader(name, Cursor::new(bytes.into()))
    }

    pub fn from_reader(name: &str, bytes: impl Read + Send + 'static) -> Result<Self> {
        Self::sniff(name, Box::new(bytes)).map_err(|error| error.in_file(name))
    }

    fn sniff(name: &str, bytes: Bytes) -> Result<Self> {
        let (mut raw_head, mut bytes) = peek(bytes)?;
        if raw_head.starts_with(gzip::MAGIC) {
            (raw_head, bytes) = peek(gzip::unpacked(bytes))?;
        }
        let encoding = Encoding::of(&raw_head)?;
        let mut head = Vec::new();
        encoding.transcoded(Box::new(Cursor::new(raw_head.clone()))).read_to_end(&mut head)?;
        Ok(Self {
            name: name.to_owned(),
            raw_head,
            head: decode::clean(head),
            bytes: encoding.transcoded(bytes),
            partial_line: Vec::new(),
            exhausted: false,
            block: String::new(),
            position: 0,
            lines_read: 0,
        })
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// The start of the text, for detection. Unless it is whole, its last line may be cut.
    pub fn head(&self) -> &str {
        &self.head
    }

    pub fn head_is_whole(&self) -> bool {
        self.raw_head.len() < BLOCK_BYTES
    }

    /// The start of the content, unpacked but not decoded.
    pub fn raw_head(&self) -> &[u8] {
        &self.raw_head
    }

    /// The content of a binary file, in place of its lines.
    pub fn binary(&mut self) -> impl Read {
        io::BufReader::with_capacity(BLOCK_BYTES, &mut self.bytes)
    }

    /// The number of the last line that was given out.
    pub fn line_number(&self) -> u64 {
        self.lines_read
    }

    pub fn peek_line(&mut self) -> Result<Option<Line<'_>>> {
        self.refill()?;
        Ok(Block { first_line: self.lines_read + 1, text: &self.block[self.position..] }.next())
    }

    pub fn next_line(&mut self) -> Result<Option<Line<'_>>> {
        self.refill()?;
        let text = &self.block[self.position..];
        let line = Block { first_line: self.lines_read + 1, text }.next();
        if let Some(line) = line {
            self.position += line.text.len() + 1;
            self.lines_read += 1;
        }
        Ok(line)
    }

    /// Passes over blank lines and `#` comments, and tells whether a line is left.
    pub fn skip_to_data(&mut self) -> Result<bool> {
        while let Some(line) = self.peek_line()? {
            if !line.data().is_empty() {
                return Ok(true);
            }
            self.next_line()?;
        }
        Ok(false)
    }

    /// The next line that is neither blank nor a `#` comment.
    pub fn next_data_line(&mut self) -> Result<Option<Line<'_>>> {
        self.skip_to_data()?;
        self.next_line()
    }

    /// All the text that has not been given out.
    pub fn rest(&mut self) -> Result<String> {
        let (mut text, mut block) = (String::new(), String::new());
        while self.take_block(u64::MAX, &mut block)? > 0 {
            if text.is_empty() {
                mem::swap(&mut text, &mut block);
            } else if text.len() + block.len() <= MAX_TEXT_BYTES {
                text.push_str(&block);
            } else {
                let cause = format!("the limit for this format is {MAX_TEXT_BYTES} bytes");
                return Err(Error::limit(cause));
            }
        }
        Ok(text)
    }

    /// Replaces `block` by the next lines, at most `most`, and tells how many they are.
    fn take_block(&mut self, most: u64, block: &mut String) -> Result<u64> {
        self.refill()?;
        let text = &self.block[self.position..];
        let ends = || memchr_iter(b'\n', text.as_bytes());
        // Counting is far faster than finding, but must not cost more than the lines that are taken.
        let all = (most > 1000).then(|| ends().count() as u64).filter(|&all| all <= most);
        let (count, length) = match all {
            Some(all) => (all, text.len()),
            None => (1..=most).zip(ends().map(|end| end + 1)).last().unwrap_or((0, 0)),
        };
        if length == self.block.len() {
            mem::swap(block, &mut self.block);
            self.position = self.block.len();
        } else {
            block.clear();
            block.push_str(&text[..length]);
            self.position += length;
        }
        self.lines_read += count;
        Ok(count)
    }

    /// Reads the next block once the present one is used up.
    fn refill(&mut self) -> Result<()> {
        if self.position < self.block.len() || self.exhausted {
            return Ok(());
        }
        let mut bytes = mem::take(&mut self.block).into_bytes();
        self.position = 0;
        self.read_whole_lines(&mut bytes).map_err(|error| error.at_line(self.lines_read + 1))?;
        self.block = decode::clean(bytes);
        if !self.block.is_empty() && !self.block.ends_with('\n') {
            self.block.push('\n');
        }
        Ok(())
    }

    /// Overwrites `bytes`, whose old content saves filling it with zeros.
    fn read_whole_lines(&mut self, bytes: &mut Vec<u8>) -> Result<()> {
        let mut start = self.partial_line.len();
        bytes.resize(start + BLOCK_BYTES, 0);
        bytes[..start].copy_from_slice(&self.partial_line);
        self.partial_line.clear();
        loop {
            let read = fill(&mut self.bytes, &mut bytes[start..])?;
            bytes.truncate(start + read);
            if read < BLOCK_BYTES {
                self.exhausted = true;
                return Ok(());
            }
            // A `\r` at the very end may be half of a `\r\n`.
            let fresh = bytes[start..].strip_suffix(b"\r").unwrap_or(&bytes[start..]);
            if let Some(end) = memrchr2(b'\n', b'\r', fresh) {
                self.partial_line.extend(bytes.drain(start + end + 1..));
                return Ok(());
            }
            if memchr(0, fresh).is_some() {
                return Err(Error::input("this is binary data, where text should be"));
            }
            if bytes.len() >= MAX_TEXT_BYTES - BLOCK_BYTES {
                return Err(Error::limit(format!(
                    "the limit for a line is {MAX_TEXT_BYTES} bytes"
                )));
            }
            start = bytes.len();
            bytes.resize(start + BLOCK_BYTES, 0);
        }
    }
}

/// The first block of a stream, and the stream as it was.
fn peek(mut bytes: Bytes) -> Result<(Vec<u8>, Bytes)> {
    let mut head = Vec::with_capacity(BLOCK_BYTES);
    bytes.by_ref().take(BLOCK_BYTES as u64).read_to_end(&mut head)?;
    let again = Cursor::new(head.clone());
    // A terminal that has reported its end would wait if it were asked again.
    let ended = head.len() < BLOCK_BYTES;
    Ok((head, if ended { Box::new(again) } else { Box::new(again.chain(bytes)) }))
}

/// Reads until the buffer is full or the stream ends, so that blocks do not depend on timing.
pub fn fill(bytes: &mut impl Read, buffer: &mut [u8]) -> Result<usize> {
    let mut filled = 0;
    while filled < buffer.len() {
        match bytes.read(&mut buffer[filled..]) {
            Ok(0) => break,
            Ok(read) => filled += read,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error.into()),
        }
    }
    Ok(filled)
}
