//! The result of every refinement: for each state, the first state that is equivalent to it.

use std::hint::select_unpredictable;
use std::ops::Index;

use crate::automaton::{Edge, Graph, StateId};
use crate::bits::ones;
use crate::cache;
use crate::parallel;

/// Each state's leader: the first member of its block. A state in no block has [`StateId::NONE`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Leaders(Vec<StateId>);

impl Leaders {
    /// From each state's image in a quotient of `block_count` states, or [`StateId::NONE`].
    pub(super) fn from_images(mut blocks: Vec<StateId>, block_count: usize) -> Self {
        let mut firsts = vec![StateId::NONE; block_count];
        for (state, block) in blocks.iter_mut().enumerate() {
            if let Some(first) = firsts.get_mut(block.index()) {
                *first = StateId::new(state).min(*first);
                *block = *first;
            }
        }
        Self(blocks)
    }

    pub(super) fn from_blocks(
        blocks: impl Iterator<Item = Option<usize>>,
        block_count: usize,
    ) -> Self {
        Self::from_images(
            blocks.map(|block| block.map_or(StateId::NONE, StateId::new)).collect(),
            block_count,
        )
    }

    /// All the kept states in one block.
    pub(super) fn together(is_kept: &[bool]) -> Self {
        let first = is_kept.iter().position(|&is_kept| is_kept).map_or(StateId::NONE, StateId::new);
        Self(parallel::generate(is_kept.len(), |at| {
            select_unpredictable(is_kept[at], first, StateId::NONE)
        }))
    }

    /// Each kept state alone in its block.
    pub(super) fn apart(is_kept: &[bool]) -> Self {
        let leader =
            |state: usize| if is_kept[state] { StateId::new(state) } else { StateId::NONE };
        Self(parallel::generate(is_kept.len(), leader))
    }

    /// The states of each color together.
    pub(super) fn by_color(graph: &Graph) -> Self {
        let count = graph.colors().iter().max().map_or(0, |color| color.index() + 1);
        Self::from_blocks(graph.colors().iter().map(|color| Some(color.index())), count)
    }

    /// Carries leaders found on `graph.restricted(is_kept)` back to `graph`.
    pub(super) fn widened(self, is_kept: &[bool]) -> Self {
        if self.0.len() == is_kept.len() {
            return self;
        }
        let mut leaders = self.0.iter();
        let block =
            |&is_kept: &bool| is_kept.then(|| leaders.next()).flatten().map(|id| id.index());
        Self::from_blocks(is_kept.iter().map(block), self.0.len())
    }

    #[inline]
    pub(super) fn set(&mut self, state: StateId, leader: StateId) {
        self.0[state.index()] = leader;
    }

    pub(super) fn as_mut_slice(&mut self) -> &mut [StateId] {
        &mut self.0
    }

    /// Forgets the states from `count` on.
    pub(super) fn truncate(&mut self, count: usize) {
        self.0.truncate(count);
    }

    /// Each state with its leader, where it has one.
    pub(super) fn members(&self) -> impl Iterator<Item = (StateId, StateId)> + Clone {
        let all = self.0.iter().enumerate().map(|(state, &leader)| (StateId::new(state), leader));
        all.filter(|&(_, leader)| leader != StateId::NONE)
    }

    /// The leaders in order, and for each state the position of its leader among them.
    pub(super) fn into_map(self) -> (Vec<StateId>, Vec<StateId>) {
        let leads_itself = |state: usize| self.0[state].index() == state;
        let pieces = parallel::pieces(self.0.len(), self.0.len());
        if parallel::all(&pieces, |mut states| states.all(leads_itself)) {
            return (parallel::generate(self.0.len(), StateId::new), self.0);
        }
        // A bit for each state says whether it leads, and each word of bits knows how many leaders
        // come before it. That gives a leader's position from a table small enough for the cache.
        let mut words = vec![(0_u64, 0); self.0.len().div_ceil(64)];
        parallel::update(&mut words, self.0.len(), |first, words| {
            for ((word, (bits, _)), leaders) in
                (first..).zip(words).zip(self.0[first * 64..].chunks(64))
            {
                let bit = |(at, leader): (usize, &StateId)| {
                    u64::from(leader.index() == word * 64 + at) << at
                };
                *bits = leaders.iter().enumerate().map(bit).sum();
            }
        });
        let mut firsts = Vec::new();
        for (word, (bits, before)) in words.iter_mut().enumerate() {
            *before = firsts.len();
            firsts.extend(ones(*bits).map(|bit| StateId::new(word * 64 + bit)));
        }
        let mut map = self.0;
        parallel::change_each(&mut map, |leader| {
            if let Some(&(bits, before)) = words.get(leader.index() / 64) {
                let earlier = bits & !(u64::MAX << (leader.index() % 64));
                *leader = StateId::new(before + earlier.count_ones() as usize);
            }
        });
        (firsts, map)
    }

    /// The edges of a state, leading to leaders. Those into no block are left out.
    #[inline]
    pub(super) fn row<'a>(
        &'a self,
        graph: &'a Graph,
        state: StateId,
    ) -> impl Iterator<Item = Edge> + 'a {
        let edges = graph.row(state).iter().map(|edge| Edge { target: self[edge.target], ..*edge });
        edges.filter(|edge| edge.target != StateId::NONE)
    }

    /// Whether each of `states` agrees with its leader.
    pub(super) fn all_agree_with_leaders(&self, graph: &Graph, states: &[StateId]) -> bool {
        const BATCH: usize = 128;
        let mut pairs = [(StateId::NONE, StateId::NONE); BATCH];
        states.chunks(BATCH).all(|states| {
            let mut count = 0;
            for &state in states {
                pairs[count] = (state, self[state]);
                count += usize::from(self[state] != state);
            }
            // Leaders lie anywhere in memory. Touching all their rows first lets the cache misses
            // overlap, where comparing pair by pair would wait for each in turn.
            let pairs = &pairs[..count];
            let leaders = || pairs.iter().map(|&(_, leader)| leader);
            cache::warm(leaders().map(|it| graph.row(it).len() ^ graph.color(it).index()));
            let first_edges = leaders().filter_map(|leader| graph.row(leader).first());
            cache::warm(first_edges.map(|edge| edge.target.index()));
            pairs.iter().all(|&(state, leader)| self.agree(graph, state, leader))
        })
    }

    /// Whether two states have one color, and every symbol leads them to one block.
    #[inline(always)]
    pub(super) fn agree(&self, graph: &Graph, first: StateId, second: StateId) -> bool {
        let (left, right) = (graph.row(first), graph.row(second));
        let is_same = |all, (left, right): (&Edge, &Edge)| {
            all & (left.symbol == right.symbol) & (self[left.target] == self[right.target])
        };
        let is_plainly_same =
            left.len() == right.len() && left.iter().zip(right).fold(true, is_same);
        graph.color(first) == graph.color(second)
            && (is_plainly_same || self.row(graph, first).eq(self.row(graph, second)))
    }
}

impl Index<StateId> for Leaders {
    type Output = StateId;

    #[inline]
    fn index(&self, state: StateId) -> &StateId {
        &self.0[state.index()]
    }
}
