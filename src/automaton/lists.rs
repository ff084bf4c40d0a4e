//! Many short lists in one flat array.

use std::ops::{Index, Range};

use crate::parallel;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Lists<T> {
    /// List `i` is `items[offsets[i]..offsets[i + 1]]`.
    offsets: Vec<u32>,
    items: Vec<T>,
}

impl<T> Default for Lists<T> {
    fn default() -> Self {
        Self { offsets: vec![0], items: Vec::new() }
    }
}

impl<T> Lists<T> {
    pub(crate) fn from_parts(offsets: Vec<u32>, items: Vec<T>) -> Self {
        debug_assert!(offsets.is_sorted() && offsets.last() == Some(&(items.len() as u32)));
        Self { offsets, items }
    }

    /// Sorts items into `count` lists, keeping their order. `pairs` is walked twice.
    pub(crate) fn from_pairs(count: usize, pairs: impl Iterator<Item = (usize, T)> + Clone) -> Self
    where
        T: Clone + Default,
    {
        // Shifted by one, so that filling a list moves its entry from its start to its end.
        let mut offsets = vec![0_u32; count + 2];
        pairs.clone().for_each(|(list, _)| offsets[list + 2] += 1);
        for list in 2..offsets.len() {
            offsets[list] += offsets[list - 1];
        }
        let total = offsets.pop().expect("it has two spare entries");
        let mut items = vec![T::default(); total as usize];
        pairs.for_each(|(list, item)| {
            items[offsets[list + 1] as usize] = item;
            offsets[list + 1] += 1;
        });
        Self { offsets, items }
    }

    /// Makes `count` lists on all cores, in about `steps` steps. `bound` says how long each can be.
    pub(crate) fn from_bounded<I: Iterator<Item = T>>(
        count: usize,
        steps: usize,
        bound: impl Fn(usize) -> usize + Sync,
        list: impl Fn(usize) -> I + Sync,
    ) -> Self
    where
        T: Copy + Default + Send,
    {
        let pieces = parallel::pieces(count, steps);
        let rooms: Vec<usize> = parallel::map(pieces.clone(), |lists| lists.map(&bound).sum());
        let mut items = parallel::generate(rooms.iter().sum(), |_| T::default());
        let mut offsets = vec![0_u32; count + 1];
        let ends = parallel::cut(&mut offsets[1..], pieces.iter().map(|lists| lists.len()));
        let parts = parallel::cut(&mut items, rooms.iter().copied());
        let jobs = pieces.iter().cloned().zip(ends).zip(parts).collect();
        let lengths = parallel::map(jobs, |((lists, ends), part)| {
            let mut length = 0;
            for (index, end) in lists.zip(ends) {
                for item in list(index) {
                    part[length] = item;
                    length += 1;
                }
                *end = length as u32;
            }
            length
        });
        // Closes the gaps that lists shorter than their bounds have left.
        let (mut from, mut to) = (0, 0);
        for ((lists, room), length) in pieces.into_iter().zip(rooms).zip(lengths) {
            if from != to {
                items.copy_within(from..from + length, to);
            }
            offsets[lists.start + 1..=lists.end].iter_mut().for_each(|end| *end += to as u32);
            from += room;
            to += length;
        }
        items.truncate(to);
        Self { offsets, items }
    }

    /// Makes room for this many more lists and items.
    pub(crate) fn reserve(&mut self, lists: usize, items: usize) {
        self.offsets.reserve(lists);
        self.items.reserve(items);
    }

    pub(crate) fn push(&mut self, list: impl IntoIterator<Item = T>) {
        self.items.extend(list);
        self.offsets.push(self.items.len() as u32);
    }

    /// Drops the lists that fail the test, in place.
    pub(crate) fn retain(&mut self, test: impl Fn(&[T]) -> bool)
    where
        T: Copy,
    {
        let (mut count, mut start) = (0, 0);
        for list in 0..self.len() {
            let (end, kept_end) = (self.offsets[list + 1] as usize, self.offsets[count] as usize);
            if test(&self.items[start..end]) {
                self.items.copy_within(start..end, kept_end);
                count += 1;
                self.offsets[count] = (kept_end + end - start) as u32;
            }
            start = end;
        }
        self.offsets.truncate(count + 1);
        self.items.truncate(self.offsets[count] as usize);
    }

    /// The number of lists.
    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.offsets.len() - 1
    }

    /// The items of all lists, one list after the other.
    #[inline]
    pub(crate) fn items(&self) -> &[T] {
        &self.items
    }

    /// Where each list starts among the items, and where the last ends.
    #[inline]
    pub(crate) fn offsets(&self) -> &[u32] {
        &self.offsets
    }

    /// The items of a range of lists.
    #[inline]
    pub(crate) fn items_of(&self, lists: Range<usize>) -> &[T] {
        &self.items[self.offsets[lists.start] as usize..self.offsets[lists.end] as usize]
    }

    /// Whether the keys strictly rise within each of these lists. Looping over each short list
    /// would mispredict, so this counts all falls, and then those at which a list starts.
    pub(crate) fn is_rising<K: Ord>(&self, lists: Range<usize>, key: impl Fn(&T) -> K) -> bool {
        let (base, items) = (self.offsets[lists.start], self.items_of(lists.clone()));
        if items.len() < 2 {
            return true;
        }
        let falls = items.iter().zip(&items[1..]).filter(|(a, b)| key(a) >= key(b)).count();
        let starts_with_fall = |ends: &[u32]| {
            let start = (ends[0] - base) as usize;
            let at = start.clamp(1, items.len() - 1);
            usize::from(
                (start == at) & (ends[0] != ends[1]) & (key(&items[at - 1]) >= key(&items[at])),
            )
        };
        self.offsets[lists.start..=lists.end].windows(2).map(starts_with_fall).sum::<usize>()
            == falls
    }

    pub(crate) fn items_mut(&mut self) -> &mut [T] {
        &mut self.items
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &[T]> + Clone {
        self.offsets.windows(2).map(|ends| &self.items[ends[0] as usize..ends[1] as usize])
    }

    pub(crate) fn into_parts(self) -> (Vec<u32>, Vec<T>) {
        (self.offsets, self.items)
    }
}

impl<T> Index<usize> for Lists<T> {
    type Output = [T];

    #[inline]
    fn index(&self, list: usize) -> &[T] {
        let ends = &self.offsets[list..list + 2];
        &self.items[ends[0] as usize..ends[1] as usize]
    }
}
