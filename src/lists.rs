//! Many short lists of 32-bit indices in one flat array.

use std::ops::{Index, Range};

#[derive(Clone, Debug, Default)]
pub struct Lists {
    items: Vec<u32>,
    count: usize,
    /// The length of every list, for as long as `starts` is empty.
    stride: usize,
    /// Where each list starts, and the last one ends. Kept only once lengths differ.
    starts: Vec<usize>,
}

impl Lists {
    /// `count` lists of one length.
    pub fn uniform(count: usize, items: Vec<u32>) -> Self {
        let stride = items.len().checked_div(count).unwrap_or(0);
        assert_eq!(stride * count, items.len());
        Self { items, count, stride, starts: Vec::new() }
    }

    /// List `i` is `items[starts[i]..starts[i + 1]]`.
    pub fn ragged(starts: Vec<usize>, items: Vec<u32>) -> Self {
        assert_eq!(starts.last(), Some(&items.len()));
        Self { items, count: starts.len() - 1, stride: 0, starts }
    }

    pub fn len(&self) -> usize {
        self.count
    }

    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// Whether every list has this length.
    pub fn all_of_length(&self, length: usize) -> bool {
        if self.starts.is_empty() {
            return self.is_empty() || self.stride == length;
        }
        self.iter().all(|list| list.len() == length)
    }

    /// The items of all lists, in order.
    pub fn items(&self) -> &[u32] {
        &self.items
    }

    pub fn items_mut(&mut self) -> &mut [u32] {
        &mut self.items
    }

    /// Where a list lies in [`Self::items`].
    #[inline]
    pub fn span(&self, list: usize) -> Range<usize> {
        if self.starts.is_empty() {
            list * self.stride..(list + 1) * self.stride
        } else {
            self.starts[list]..self.starts[list + 1]
        }
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[u32]> + Clone {
        (0..self.count).map(|list| &self[list])
    }

    #[inline]
    pub fn push(&mut self, list: &[u32]) {
        if self.count == 0 {
            self.stride = list.len();
        } else if self.starts.is_empty() && list.len() != self.stride {
            self.starts = (0..=self.count).map(|i| i * self.stride).collect();
        }
        self.items.extend_from_slice(list);
        self.count += 1;
        if !self.starts.is_empty() {
            self.starts.push(self.items.len());
        }
    }

    pub fn append(&mut self, other: &Self) {
        let both_uniform = self.starts.is_empty() && other.starts.is_empty();
        if both_uniform && (self.is_empty() || self.stride == other.stride) {
            self.items.extend_from_slice(&other.items);
            self.count += other.count;
            self.stride = other.stride;
        } else {
            other.iter().for_each(|list| self.push(list));
        }
    }
}

impl Index<usize> for Lists {
    type Output = [u32];

    #[inline]
    fn index(&self, list: usize) -> &[u32] {
        &self.items[self.span(list)]
    }
}

impl PartialEq for Lists {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl<List: AsRef<[u32]>> FromIterator<List> for Lists {
    fn from_iter<I: IntoIterator<Item = List>>(lists: I) -> Self {
        let mut all = Self::default();
        lists.into_iter().for_each(|list| all.push(list.as_ref()));
        all
    }
}
