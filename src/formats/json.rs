//! A JSON reader that keeps the text of numbers, knows its line, and builds no tree.
//!
//! `serde_json` keeps a long number only with a feature that would change it for every crate in a
//! user's build. Comments, which people add though JSON has none, count as white space.

use std::borrow::Cow;
use std::collections::HashSet;

use memchr::{memchr_iter, memchr2};

use super::numbers::{Number, NumberReader};
use super::quoted;
use crate::error::{Error, Result};
use crate::limits::MAX_JSON_DEPTH;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Object,
    Array,
    String,
    Number,
    /// `true`, `false` or `null`.
    Word,
}

/// A position before a value. Reading the value moves it on, so a copy is a bookmark.
#[derive(Clone, Copy, Debug)]
pub struct Json<'a> {
    text: &'a str,
    position: usize,
    depth: usize,
}

impl<'a> Json<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, position: 0, depth: 0 }
    }

    /// Whether a text starts as a JSON object does.
    pub fn opens_object(text: &str) -> bool {
        Json::new(text).peek() == Some(b'{')
    }

    /// The line of what comes next. This counts from the start, so it is for errors.
    pub fn line(mut self) -> u64 {
        self.peek();
        let before = &self.text.as_bytes()[..self.position.min(self.text.trim_ascii_end().len())];
        1 + memchr_iter(b'\n', before).count() as u64
    }

    pub fn error(self, cause: impl Into<String>) -> Error {
        Error::input(cause).at_line(self.line())
    }

    pub fn kind(mut self) -> Result<Kind> {
        match self.peek() {
            Some(b'{') => Ok(Kind::Object),
            Some(b'[') => Ok(Kind::Array),
            Some(b'"') => Ok(Kind::String),
            Some(b'-' | b'0'..=b'9') => Ok(Kind::Number),
            _ if matches!(self.next_word(), "true" | "false" | "null") => Ok(Kind::Word),
            _ => Err(self.expected("a value")),
        }
    }

    /// Calls `each` before every element, which it must read or skip.
    pub fn array(&mut self, each: impl FnMut(&mut Self) -> Result<()>) -> Result<()> {
        self.sequence(b'[', b']', "an array", each)
    }

    /// Calls `each` with every key, before its value, which it must read or skip.
    pub fn object(
        &mut self,
        mut each: impl FnMut(Cow<'a, str>, &mut Self) -> Result<()>,
    ) -> Result<()> {
        self.sequence(b'{', b'}', "an object", |json| {
            let key = json.string()?;
            if !json.take(b':') {
                return Err(json.expected("a colon"));
            }
            each(key, json)
        })
    }

    /// The keys of an object, each with a bookmark of its value. A repeated key is an error.
    pub fn members(&mut self) -> Result<Vec<(Cow<'a, str>, Self)>> {
        let (mut members, mut seen) = (Vec::new(), HashSet::new());
        self.object(|key, json| {
            if !seen.insert(key.clone()) {
                return Err(json.error(format!("the key {} is repeated", quoted(&key))));
            }
            members.push((key, *json));
            json.skip()
        })?;
        Ok(members)
    }

    pub fn string(&mut self) -> Result<Cow<'a, str>> {
        if self.peek() != Some(b'"') {
            return Err(self.expected("a string in double quotes"));
        }
        let rest = &self.text[self.position..];
        let (mut end, mut escaped) = (1, false);
        loop {
            let next = rest.as_bytes().get(end..).and_then(|rest| memchr2(b'"', b'\\', rest));
            end += next.ok_or_else(|| self.error("the file ends inside a string"))?;
            if rest.as_bytes()[end] == b'"' {
                break;
            }
            (end, escaped) = (end + 2, true);
        }
        let string = if escaped {
            let string = serde_json::from_str(&rest[..=end]);
            Cow::Owned(string.map_err(|_| self.error("the string has an invalid escape"))?)
        } else {
            Cow::Borrowed(&rest[1..end])
        };
        self.position += end + 1;
        Ok(string)
    }

    /// The text of a number, of `true`, `false` or `null`, or of a string without its quotes.
    pub fn scalar(&mut self) -> Result<Cow<'a, str>> {
        if self.peek() == Some(b'"') {
            return self.string();
        }
        let word = self.next_word();
        if word.is_empty() {
            return Err(self.expected("a number"));
        }
        self.position += word.len();
        Ok(Cow::Borrowed(word))
    }

    /// Reads a scalar with `parse`, whose error gets the line.
    pub fn parse<T>(&mut self, parse: impl FnOnce(&str) -> Result<T>) -> Result<T> {
        let start = *self;
        parse(self.scalar()?.trim_ascii()).map_err(|error| error.at_line(start.line()))
    }

    /// A JSON number, or a string that holds a number.
    pub fn number(&mut self, reader: &mut NumberReader) -> Result<Number> {
        self.parse(|word| reader.read(word))
    }

    pub fn skip(&mut self) -> Result<()> {
        match self.peek() {
            Some(b'{') => self.object(|_, json| json.skip()),
            Some(b'[') => self.array(Self::skip),
            None | Some(b',' | b']' | b'}') => Err(self.expected("a value")),
            Some(_) => self.scalar().map(drop),
        }
    }

    /// Requires that nothing follows.
    pub fn end(mut self) -> Result<()> {
        self.peek().map_or(Ok(()), |_| Err(self.expected("the end of the file")))
    }

    fn sequence(
        &mut self,
        open: u8,
        close: u8,
        name: &str,
        mut each: impl FnMut(&mut Self) -> Result<()>,
    ) -> Result<()> {
        if !self.take(open) {
            return Err(self.expected(name));
        }
        if self.depth == MAX_JSON_DEPTH {
            let cause = format!("the JSON is nested past the limit of {MAX_JSON_DEPTH} levels");
            return Err(Error::limit(cause).at_line(self.line()));
        }
        self.depth += 1;
        let mut closed = self.take(close);
        while !closed {
            each(self)?;
            if !self.take(b',') {
                closed = self.take(close);
                if !closed {
                    return Err(self.expected(&format!("a comma or {}", char::from(close))));
                }
            }
        }
        self.depth -= 1;
        Ok(())
    }

    /// Passes over white space and comments, and gives the byte after them.
    #[inline]
    fn peek(&mut self) -> Option<u8> {
        loop {
            let byte = *self.text.as_bytes().get(self.position)?;
            if byte.is_ascii_whitespace() {
                self.position += 1;
            } else if !(matches!(byte, b'/' | b'#') && self.skip_comment()) {
                return Some(byte);
            }
        }
    }

    #[cold]
    fn skip_comment(&mut self) -> bool {
        let rest = &self.text[self.position..];
        let length = match rest.as_bytes() {
            [b'/', b'*', ..] => rest[2..].find("*/").map(|inside| inside + "/**/".len()),
            [b'/', b'/', ..] | [b'#', ..] => rest.find('\n').or(Some(rest.len())),
            _ => None,
        };
        self.position += length.unwrap_or(0);
        length.is_some()
    }

    #[inline]
    fn take(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        self.position += usize::from(found);
        found
    }

    fn next_word(&self) -> &'a str {
        let rest = &self.text[self.position..];
        let in_word =
            |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'+' | b'.');
        &rest[..rest.bytes().take_while(in_word).count()]
    }

    fn expected(mut self, what: &str) -> Error {
        self.peek();
        match self.text[self.position..].lines().next() {
            Some(found) => self.error(format!("expected {what}, but found {}", quoted(found))),
            None => self.error(format!("the file is cut short: expected {what}")),
        }
    }
}
