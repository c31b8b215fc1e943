//! Small matters of English.

use std::fmt::Display;

/// Items of a list that a sentence names before it counts the rest.
const NAMED_ITEMS: usize = 12;

/// A count with commas between its thousands.
pub fn grouped(count: u64) -> String {
    match count {
        ..1000 => count.to_string(),
        _ => format!("{},{:03}", grouped(count / 1000), count % 1000),
    }
}

/// A count and its noun, which is given in the plural.
pub fn counted(count: u64, plural: &str) -> String {
    format!("{} {}", grouped(count), if count == 1 { singular(plural) } else { plural.to_owned() })
}

/// As in "facet 3" and "facets 3, 5 and 8".
pub fn numbered(plural: &str, numbers: &[u64]) -> String {
    match numbers {
        [] => format!("no {plural}"),
        [only] => format!("{} {only}", singular(plural)),
        _ => format!("{plural} {}", listed(numbers)),
    }
}

pub fn listed(items: &[impl Display]) -> String {
    let named = if items.len() > NAMED_ITEMS + 1 { NAMED_ITEMS } else { items.len() };
    let mut words: Vec<String> = items[..named].iter().map(ToString::to_string).collect();
    if named < items.len() {
        words.push(format!("{} more", grouped((items.len() - named) as u64)));
    }
    let last = words.pop().unwrap_or_default();
    if words.is_empty() { last } else { format!("{} and {last}", words.join(", ")) }
}

/// Changes the first word that is a plural, so "points inside" and "input points" both work.
fn singular(plural: &str) -> String {
    const ENDINGS: [(&str, &str); 4] = [("ices", "ex"), ("ities", "ity"), ("ss", "ss"), ("s", "")];
    let mut words: Vec<String> = plural.split(' ').map(str::to_owned).collect();
    if let Some(word) = words.iter_mut().find(|word| word.ends_with('s')) {
        let change = |(from, to): (&str, &str)| Some(format!("{}{to}", word.strip_suffix(from)?));
        *word = ENDINGS.into_iter().find_map(change).unwrap_or_default();
    }
    words.join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_agree_with_their_nouns() {
        assert_eq!(counted(1, "vertices"), "1 vertex");
        assert_eq!(counted(1, "inequalities"), "1 inequality");
        assert_eq!(counted(1, "input points"), "1 input point");
        assert_eq!(counted(2_000_017, "facets"), "2,000,017 facets");
    }

    #[test]
    fn a_long_list_ends_in_a_count() {
        assert_eq!(numbered("facets", &[3, 5, 8]), "facets 3, 5 and 8");
        assert!(listed(&Vec::from_iter(0..2000)).ends_with("10, 11 and 1,988 more"));
    }
}
