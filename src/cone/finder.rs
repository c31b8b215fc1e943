//! Which sets of a family contain a given set.

/// One word of a bit set: its position, and its bits.
type Word = (u32, u64);

/// For each element, the sets that hold it, as a bit set without its empty words.
pub struct Holders {
    words: Vec<Word>,
    starts: Vec<usize>,
    /// The whole family.
    all: Vec<Word>,
}

impl Holders {
    pub fn new<'a>(sets: impl ExactSizeIterator<Item = &'a [u32]>, elements: usize) -> Self {
        let (count, mut sets) = (sets.len(), sets);
        let (mut all, mut found) = (Vec::new(), Vec::new());
        let (mut bits, mut touched) = (vec![0u64; elements], Vec::new());
        let mut starts = vec![0; elements + 1];
        for position in 0..count.div_ceil(64) as u32 {
            for (bit, set) in sets.by_ref().take(64).enumerate() {
                for &element in set {
                    if bits[element as usize] == 0 {
                        touched.push(element);
                    }
                    bits[element as usize] |= 1 << bit;
                }
            }
            for element in touched.drain(..) {
                found.push((element, position, std::mem::take(&mut bits[element as usize])));
                starts[element as usize + 1] += 1;
            }
            let left = count - 64 * position as usize;
            all.push((position, u64::MAX >> 64usize.saturating_sub(left)));
        }
        // A bit set that is well filled keeps its empty words too, and needs no search.
        let mut words = Vec::new();
        for element in 0..elements {
            let filled = starts[element + 1];
            let length = if 4 * filled >= all.len() { all.len() } else { filled };
            words.extend((0..length as u32).map(|position| (position, 0)));
            starts[element + 1] = words.len();
        }
        let mut next = starts.clone();
        for (element, position, bits) in found {
            let element = element as usize;
            let whole = starts[element + 1] - starts[element] == all.len();
            let at = if whole { starts[element] + position as usize } else { next[element] };
            words[at] = (position, bits);
            next[element] += 1;
        }
        Self { words, starts, all }
    }

    pub fn elements(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn finder(&self) -> Finder<'_> {
        Finder { holders: self, prefix: Vec::new(), words: Vec::new(), starts: Vec::new() }
    }

    fn of(&self, element: u32) -> &[Word] {
        &self.words[self.starts[element as usize]..self.starts[element as usize + 1]]
    }
}

#[inline]
fn bits_at(words: &[Word], position: u32) -> u64 {
    match words.get(position as usize) {
        Some(&(at, bits)) if at == position => bits,
        _ => words.binary_search_by_key(&position, |word| word.0).map_or(0, |at| words[at].1),
    }
}

/// Keeps the answer for each prefix of the last question, so questions are best asked in order.
pub struct Finder<'a> {
    holders: &'a Holders,
    prefix: Vec<u32>,
    /// The answers, one after the other, and where each starts.
    words: Vec<Word>,
    starts: Vec<usize>,
}

impl Finder<'_> {
    /// The number of sets that contain all these elements.
    pub fn count(&mut self, elements: &[u32]) -> u32 {
        self.containing(elements).iter().map(|word| word.1.count_ones()).sum()
    }

    /// The first set that contains all these elements and not the other one.
    pub fn separating(&mut self, elements: &[u32], other: u32) -> Option<u32> {
        let with_other = self.holders.of(other);
        self.containing(elements).iter().find_map(|&(position, bits)| {
            let bits = bits & !bits_at(with_other, position);
            (bits != 0).then(|| 64 * position + bits.trailing_zeros())
        })
    }

    fn containing(&mut self, elements: &[u32]) -> &[Word] {
        let shared = self.prefix.iter().zip(elements).take_while(|(a, b)| a == b).count();
        if shared < self.prefix.len() {
            self.words.truncate(self.starts[shared]);
            self.starts.truncate(shared);
            self.prefix.truncate(shared);
        }
        for &element in &elements[shared..] {
            self.narrow(element);
        }
        self.starts.last().map_or(&self.holders.all, |&start| &self.words[start..])
    }

    fn narrow(&mut self, element: u32) {
        let (holders, end) = (self.holders.of(element), self.words.len());
        match self.starts.last() {
            None => self.words.extend(holders.iter().filter(|word| word.1 != 0)),
            Some(&start) if end - start <= holders.len() => {
                for at in start..end {
                    let (position, bits) = self.words[at];
                    self.keep(position, bits & bits_at(holders, position));
                }
            }
            Some(&start) => {
                for &(position, bits) in holders {
                    self.keep(position, bits & bits_at(&self.words[start..end], position));
                }
            }
        }
        self.starts.push(end);
        self.prefix.push(element);
    }

    #[inline]
    fn keep(&mut self, position: u32, bits: u64) {
        if bits != 0 {
            self.words.push((position, bits));
        }
    }
}
