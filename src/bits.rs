//! Sets of small numbers as the bits of words.

/// The members, from the lowest.
#[inline]
pub(crate) fn ones(mut word: u64) -> impl Iterator<Item = usize> + Clone {
    std::iter::from_fn(move || {
        let lowest = (word != 0).then(|| word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        lowest
    })
}

/// The members of a set that takes several words.
#[inline]
pub(crate) fn members(words: impl Iterator<Item = u64>) -> impl Iterator<Item = usize> {
    words.enumerate().flat_map(|(at, word)| ones(word).map(move |bit| at * 64 + bit))
}

#[inline]
pub(crate) fn contains(words: &[u64], member: usize) -> bool {
    words[member / 64] >> (member % 64) & 1 == 1
}

#[inline]
pub(crate) fn insert(words: &mut [u64], member: usize) {
    words[member / 64] |= 1 << (member % 64);
}

#[inline]
pub(crate) fn unite(words: &mut [u64], more: &[u64]) {
    words.iter_mut().zip(more).for_each(|(word, more)| *word |= more);
}

#[inline]
pub(crate) fn unite_chunks(words: &mut [u64], more: &[Chunk]) {
    more.iter().for_each(|chunk| words[chunk.at as usize] |= chunk.bits);
}

/// Swaps bit `i` of word `j` with bit `j` of word `i`, by swapping ever smaller off-diagonal blocks.
pub(crate) fn transpose(words: &mut [u64; 64]) {
    #[inline]
    fn swap_blocks<const SIZE: usize>(words: &mut [u64; 64]) {
        // The lower `SIZE` bits of every `2 * SIZE`.
        let lower = u64::MAX / ((1 << SIZE) + 1);
        for rows in words.chunks_exact_mut(2 * SIZE) {
            let (first, second) = rows.split_at_mut(SIZE);
            for (first, second) in first.iter_mut().zip(second) {
                let difference = (*first >> SIZE ^ *second) & lower;
                *first ^= difference << SIZE;
                *second ^= difference;
            }
        }
    }
    swap_blocks::<32>(words);
    swap_blocks::<16>(words);
    swap_blocks::<8>(words);
    swap_blocks::<4>(words);
    swap_blocks::<2>(words);
    swap_blocks::<1>(words);
}

/// One word of a set that is stored without its empty words. Such a set takes little more than a
/// list if it is sparse, and little more than plain bits if it is dense.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(C, packed(4))]
pub(crate) struct Chunk {
    pub bits: u64,
    pub at: u32,
}

impl Chunk {
    #[inline]
    pub(crate) fn of(member: usize) -> Self {
        Self { bits: 1 << (member % 64), at: (member / 64) as u32 }
    }

    #[inline]
    pub(crate) fn len(self) -> usize {
        self.bits.count_ones() as usize
    }

    #[inline]
    pub(crate) fn members(self) -> impl Iterator<Item = usize> + Clone {
        ones(self.bits).map(move |bit| self.at as usize * 64 + bit)
    }
}

/// Adds a member that is no less than any so far.
#[inline]
pub(crate) fn append(chunks: &mut Vec<Chunk>, member: usize) {
    let new = Chunk::of(member);
    match chunks.last_mut().filter(|last| last.at == new.at) {
        Some(last) => last.bits |= new.bits,
        None => chunks.push(new),
    }
}

/// A set that is quick to fill and to empty, however large its members may be.
#[derive(Clone)]
pub(crate) struct Marks {
    words: Vec<u64>,
    /// Which of `words` have had a member.
    used: Vec<u64>,
}

impl Marks {
    /// For members below `bound`.
    pub(crate) fn new(bound: usize) -> Self {
        Self { words: vec![0; bound.div_ceil(64)], used: vec![0; bound.div_ceil(64 * 64)] }
    }

    #[inline]
    pub(crate) fn words(&self) -> &[u64] {
        &self.words
    }

    #[inline]
    pub(crate) fn contains(&self, member: usize) -> bool {
        contains(&self.words, member)
    }

    #[inline]
    pub(crate) fn insert(&mut self, member: usize) {
        insert(&mut self.words, member);
        insert(&mut self.used, member / 64);
    }

    #[inline]
    pub(crate) fn remove(&mut self, member: usize) {
        self.words[member / 64] &= !(1 << (member % 64));
    }

    #[inline]
    pub(crate) fn insert_chunks(&mut self, chunks: &[Chunk]) {
        for chunk in chunks {
            self.words[chunk.at as usize] |= chunk.bits;
            insert(&mut self.used, chunk.at as usize);
        }
    }

    /// The words that have had a member, in order.
    #[inline]
    pub(crate) fn chunks(&self) -> impl Iterator<Item = Chunk> {
        members(self.used.iter().copied()).map(|at| Chunk { bits: self.words[at], at: at as u32 })
    }

    /// Empties the set, and visits the words that have had a member, in order.
    #[inline]
    pub(crate) fn drain(&mut self, mut visit: impl FnMut(Chunk)) {
        for (group, used) in self.used.iter_mut().enumerate() {
            for at in ones(std::mem::take(used)).map(|bit| group * 64 + bit) {
                visit(Chunk { bits: std::mem::take(&mut self.words[at]), at: at as u32 });
            }
        }
    }

    #[inline]
    pub(crate) fn clear(&mut self) {
        self.drain(|_| {});
    }
}
