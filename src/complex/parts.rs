//! Connected parts, by union and find.

pub struct Parts {
    parents: Vec<u32>,
}

impl Parts {
    pub fn new(count: usize) -> Self {
        Self { parents: (0..count as u32).collect() }
    }

    /// The least member of the item's part.
    #[inline]
    pub fn find(&mut self, mut item: u32) -> u32 {
        loop {
            let parent = self.parents[item as usize];
            let grandparent = self.parents[parent as usize];
            if parent == grandparent {
                return parent;
            }
            self.parents[item as usize] = grandparent;
            item = grandparent;
        }
    }

    #[inline]
    pub fn join(&mut self, items: impl IntoIterator<Item = u32>) {
        let mut items = items.into_iter();
        let Some(first) = items.next() else { return };
        let mut root = self.find(first);
        for item in items {
            let other = self.find(item);
            self.parents[root.max(other) as usize] = root.min(other);
            root = root.min(other);
        }
    }

    /// The least member of each part.
    pub fn roots(&self) -> impl Iterator<Item = u32> {
        (0..).zip(&self.parents).filter(|&(item, &parent)| item == parent).map(|(item, _)| item)
    }
}
