//! The JSON text of records.

use rug::Integer;

use crate::exact::Vectors;
use crate::exact::vectors::Entries;

/// Longer integers are written as strings, because many JSON readers would round them.
const NUMBER_BITS: u32 = 53;

/// A value that a record can hold.
pub trait Json {
    fn write(&self, text: &mut Vec<u8>);
}

/// Whole records, as text.
#[derive(Clone, Default)]
pub struct Records {
    text: Vec<u8>,
    count: usize,
}

impl Records {
    /// Adds `{"tag":value}`.
    pub fn push(&mut self, tag: &str, value: &dyn Json) {
        self.push_line(&Object(&[(tag, value)]));
    }

    /// Adds `{"tag":{fields}}`.
    pub fn push_fields(&mut self, tag: &str, fields: &[(&str, &dyn Json)]) {
        self.push(tag, &Object(fields));
    }

    pub fn append(&mut self, other: &Self) {
        self.text.extend_from_slice(&other.text);
        self.count += other.count;
    }

    pub(super) fn push_line(&mut self, line: &Object) {
        line.write(&mut self.text);
        self.text.push(b'\n');
        self.count += 1;
    }

    pub(super) fn len(&self) -> usize {
        self.count
    }

    pub(super) fn bytes(&self) -> &[u8] {
        &self.text
    }
}

pub(super) struct Object<'a>(pub &'a [(&'a str, &'a dyn Json)]);

impl Json for Object<'_> {
    fn write(&self, text: &mut Vec<u8>) {
        text.push(b'{');
        for (i, (name, value)) in self.0.iter().enumerate() {
            if i > 0 {
                text.push(b',');
            }
            name.write(text);
            text.push(b':');
            value.write(text);
        }
        text.push(b'}');
    }
}

/// The primitive form of one row.
pub(super) struct Row<'a>(pub &'a Vectors, pub usize);

impl Json for Row<'_> {
    fn write(&self, text: &mut Vec<u8>) {
        let (rows, start) = (self.0, self.1 * self.0.width());
        match rows.entries() {
            Entries::Narrow(entries) if entries[start] == 1 => {
                entries[start..start + rows.width()].write(text)
            }
            _ => rows.row(self.1).write(text),
        }
    }
}

/// Only the format's own words are written, so nothing needs an escape.
impl Json for str {
    fn write(&self, text: &mut Vec<u8>) {
        text.push(b'"');
        text.extend_from_slice(self.as_bytes());
        text.push(b'"');
    }
}

impl Json for bool {
    fn write(&self, text: &mut Vec<u8>) {
        text.extend_from_slice(if *self { b"true" } else { b"false" });
    }
}

impl Json for u32 {
    fn write(&self, text: &mut Vec<u8>) {
        text.extend_from_slice(itoa::Buffer::new().format(*self).as_bytes());
    }
}

impl Json for usize {
    fn write(&self, text: &mut Vec<u8>) {
        text.extend_from_slice(itoa::Buffer::new().format(*self).as_bytes());
    }
}

impl Json for i64 {
    fn write(&self, text: &mut Vec<u8>) {
        let mut buffer = itoa::Buffer::new();
        let digits = buffer.format(*self);
        if self.unsigned_abs() >> NUMBER_BITS == 0 {
            text.extend_from_slice(digits.as_bytes());
        } else {
            digits.write(text);
        }
    }
}

impl Json for Integer {
    fn write(&self, text: &mut Vec<u8>) {
        if let Some(small) = self.to_i64() {
            small.write(text);
        } else if let Some(wide) = self.to_i128() {
            itoa::Buffer::new().format(wide).write(text);
        } else {
            self.to_string().write(text);
        }
    }
}

impl<T: Json> Json for [T] {
    fn write(&self, text: &mut Vec<u8>) {
        text.push(b'[');
        for (i, item) in self.iter().enumerate() {
            if i > 0 {
                text.push(b',');
            }
            item.write(text);
        }
        text.push(b']');
    }
}

impl<T: Json> Json for Vec<T> {
    fn write(&self, text: &mut Vec<u8>) {
        self[..].write(text);
    }
}

impl<T: Json, const N: usize> Json for [T; N] {
    fn write(&self, text: &mut Vec<u8>) {
        self[..].write(text);
    }
}

impl<A: Json, B: Json> Json for (A, B) {
    fn write(&self, text: &mut Vec<u8>) {
        [&self.0 as &dyn Json, &self.1].write(text);
    }
}

impl<T: Json + ?Sized> Json for &T {
    fn write(&self, text: &mut Vec<u8>) {
        (**self).write(text);
    }
}
