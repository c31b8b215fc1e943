use std::io::{self, Read, Write};

use flate2::{Compression, write::GzEncoder};

use super::{BLOCK_BYTES, Block, Source};
use crate::error::Result;

fn lines(bytes: impl Into<Vec<u8>>) -> Result<Vec<String>> {
    let mut source = Source::from_bytes("file", bytes)?;
    let mut lines = Vec::new();
    while let Some(line) = source.next_line()? {
        assert_eq!(line.number, lines.len() as u64 + 1);
        lines.push(line.text.to_owned());
    }
    Ok(lines)
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[test]
fn every_way_of_saving_gives_the_same_lines() {
    let text = "o Würfel\n\nv -1 2 3\n";
    let marked = format!("\u{feff}{text}");
    for bytes in [
        text.into(),
        text.trim_end().into(),
        marked.clone().into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.replace(' ', "\u{a0}").replace('-', "\u{2212}").into(),
        b"o W\xfcrfel\n\nv\xa0-1 2 3\n".to_vec(),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        gzip(&utf16(&marked, u16::to_le_bytes)),
        [gzip(b"o W"), gzip(&text.as_bytes()[3..])].concat(),
    ] {
        assert_eq!(lines(bytes.clone()).unwrap(), ["o Würfel", "", "v -1 2 3"], "{bytes:?}");
    }
}

#[test]
fn a_line_end_or_a_character_may_lie_across_two_blocks() {
    for length in BLOCK_BYTES - 8..BLOCK_BYTES + 3 {
        let long = "x".repeat(length) + "ü";
        for end in ["\n", "\r\n", "\r"] {
            for first in [vec![], vec!["a"]] {
                let expected = [&first[..], &[&long, "", "b"]].concat();
                assert!(lines(expected.join(end)).unwrap() == expected, "{length} {end:?}");
            }
        }
    }
}

#[test]
fn a_pipe_that_gives_a_few_bytes_at_a_time_is_read_whole() {
    struct Trickle(io::Cursor<Vec<u8>>);
    impl Read for Trickle {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            (&mut self.0).take(7).read(buffer)
        }
    }
    let text = "1 2 3\n".repeat(100_000);
    let mut source =
        Source::from_reader("-", Trickle(io::Cursor::new(text.clone().into()))).unwrap();
    assert!(!source.head_is_whole());
    assert!(source.rest().unwrap() == text);
}

#[test]
fn damaged_gzip_and_utf32_are_refused_by_name() {
    let packed = gzip(b"OFF\n4 4 0\n");
    let cut = lines(&packed[..packed.len() - 5]).unwrap_err().to_string();
    assert!(cut.starts_with("file: the gzip data is damaged or cut short"), "{cut}");
    assert!(lines(*b"\xff\xfe\0\0O\0\0\0").unwrap_err().to_string().contains("UTF-32"));
}

#[test]
fn a_gzip_bomb_is_stopped() {
    let bomb = gzip(&[b'\n'; 1 << 20]).repeat(1000);
    let mut source = Source::from_bytes("bomb", bomb).unwrap();
    let error = source.parse_lines(u64::MAX, |_| Ok(()), Ok).unwrap_err();
    assert!(error.to_string().contains("times its size"), "{error}");
    assert!(source.line_number() < 100 << 20);
}

#[test]
fn endless_zeros_are_refused_at_once() {
    let mut source = Source::from_reader("zeros", io::repeat(0)).unwrap();
    assert!(source.next_line().unwrap_err().to_string().contains("binary data"));
}

/// Lines that each hold their own number, but for every seventh.
fn numbered(count: u64) -> String {
    (1..=count)
        .map(|line| if line % 7 == 0 { "# note\n".into() } else { format!("{line}\n") })
        .collect()
}

fn parse_numbered(block: Block) -> Result<Vec<u64>> {
    let data = block.filter(|line| !line.data().is_empty());
    data.map(|line| {
        line.text
            .parse()
            .ok()
            .filter(|&number| number == line.number)
            .ok_or_else(|| line.error("wrong"))
    })
    .collect()
}

#[test]
fn rows_are_merged_in_order_and_the_lines_after_them_are_left() {
    for count in [0, 1, 999, 1001, 250_000] {
        let mut source = Source::from_bytes("rows", numbered(300_000)).unwrap();
        let mut rows = Vec::new();
        let found = source.parse_rows(count, parse_numbered, |more| {
            rows.extend(&more);
            Ok(more.len())
        });
        assert_eq!(found.unwrap(), count);
        rows.push(source.next_data_line().unwrap().unwrap().number);
        assert!(rows.into_iter().eq((1..).filter(|line| line % 7 != 0).take(count + 1)));
    }
}

#[test]
fn the_first_error_in_the_file_is_reported_on_any_number_of_threads() {
    let text = numbered(100_000) + &"0\n".repeat(1_000_000);
    for threads in [1, 2, 8] {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        let mut source = Source::from_bytes("rows", text.clone()).unwrap();
        let error = pool.install(|| source.parse_lines(u64::MAX, parse_numbered, |_| Ok(())));
        assert_eq!(error.unwrap_err().to_string(), "line 100001: wrong");
    }
}
