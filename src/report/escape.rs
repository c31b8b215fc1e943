//! Keeps the user's text mere text, in a terminal, a command and JSON.

#[cfg(feature = "cli")]
use std::{ffi::OsStr, fmt::Write};

/// Whether a character could steer a terminal, break a line or reorder what is shown.
fn steers(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

fn replaced(text: &str, unsafe_here: impl Fn(char) -> bool, by: impl Fn(char) -> String) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        if unsafe_here(character) {
            safe.push_str(&by(character));
        } else {
            safe.push(character);
        }
    }
    safe
}

/// One line for a terminal.
pub fn printable(text: &str) -> String {
    replaced(text, steers, |character| character.escape_default().to_string())
}

/// The same JSON value, safe on a terminal and inside a `<script>` element. In compact JSON these
/// characters occur only within strings.
#[cfg(feature = "cli")]
pub fn inert_json(json: &str) -> String {
    replaced(json, |c| steers(c) || c == '<', |c| format!("\\u{:04x}", u32::from(c)))
}

/// A word that a shell passes on unchanged.
#[cfg(feature = "cli")]
pub fn shell_word(word: impl AsRef<OsStr>) -> String {
    let word = word.as_ref();
    let bare = |c: char| c.is_alphanumeric() || "+,-./:@_".contains(c);
    match word.to_str() {
        Some(text) if !text.is_empty() && text.chars().all(bare) => text.to_owned(),
        Some(text) if !text.chars().any(steers) => format!("'{}'", text.replace('\'', r"'\''")),
        _ => {
            let mut quoted = String::from("$'");
            for &byte in word.as_encoded_bytes() {
                if byte.is_ascii() && bare(byte.into()) {
                    quoted.push(byte.into());
                } else {
                    write!(quoted, "\\{byte:03o}").expect("a string takes any text");
                }
            }
            quoted + "'"
        }
    }
}

#[cfg(all(test, feature = "cli"))]
mod tests {
    use super::*;

    #[test]
    fn a_terminal_gets_no_control_character() {
        assert_eq!(printable("é\u{1b}[2J\n\u{9b}\u{202e}"), r"é\u{1b}[2J\n\u{9b}\u{202e}");
    }

    #[test]
    fn inert_json_keeps_its_value() {
        let name = "</script><!--\u{7f}\u{9b}\u{2028}";
        let json = inert_json(&serde_json::to_string(name).unwrap());
        assert!(!json.contains('<') && !json.chars().any(steers));
        assert_eq!(serde_json::from_str::<String>(&json).unwrap(), name);
    }

    #[cfg(unix)]
    #[test]
    fn a_shell_gives_each_quoted_word_back() {
        use std::os::unix::ffi::OsStrExt;
        for word in [&b"a.off"[..], b"", b"it's $HOME `x` *", b"~", b"a\nb\x1b'7", b"\xff1"] {
            let script = format!("printf %s {}", shell_word(OsStr::from_bytes(word)));
            let shell = std::process::Command::new("bash").args(["-c", &script]).output().unwrap();
            assert_eq!(shell.stdout, word);
        }
    }
}
