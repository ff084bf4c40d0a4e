//! Acyclic DFAs, in one pass from the leaves up (after Revuz, "Minimisation of acyclic deterministic
//! automata in linear time", 1992).
//!
//! Once the blocks of a state's successors are final, its color and its row say which block is its
//! own. A table of the rows seen so far finds that block. Time is O(n + m).

use hashbrown::HashTable;

use super::Leaders;
use crate::automaton::{Color, Dfa, Edge, Lists, StateId};
use crate::hash::mix;
use crate::parallel;

/// The blocks of the useful states, or `None` if they hold a cycle.
pub(super) fn refine(dfa: Dfa<'_>, is_useful: &[bool]) -> Option<Leaders> {
    let useful_targets = |state: usize| {
        dfa.rows()[state].iter().map(|edge| edge.target.index()).filter(|&target| is_useful[target])
    };
    let find =
        |test: &(dyn Fn(usize) -> bool + Sync)| parallel::find(dfa.state_count(), dfa.size(), test);
    find(&|state| is_useful[state] && useful_targets(state).next().is_none())?;

    let mut register = Register::new(dfa);
    // A trie is numbered from the root down, and so needs no search for an order.
    let leads_back =
        |state| is_useful[state] && useful_targets(state).any(|target| target <= state);
    if parallel::find(dfa.state_count(), dfa.size(), leads_back).is_none() {
        dfa.states()
            .rev()
            .filter(|state| is_useful[state.index()])
            .for_each(|state| register.add(state));
    } else {
        add_depth_first(&mut register, is_useful)?;
    }
    let blocks = register.blocks.iter().map(|block| block.to_option().map(StateId::index));
    Some(Leaders::from_blocks(blocks, register.colors.len()))
}

/// Adds each state after its successors, and gives up at the first cycle.
fn add_depth_first(register: &mut Register<'_>, is_useful: &[bool]) -> Option<()> {
    let dfa = register.dfa;
    let mut is_open = vec![false; dfa.state_count()];
    let mut path = vec![(dfa.start(), 0_u32)];
    while let Some((state, next_edge)) = path.last_mut() {
        is_open[state.index()] = true;
        let Some(&Edge { target, .. }) = dfa.row(*state).get(*next_edge as usize) else {
            is_open[state.index()] = false;
            register.add(*state);
            path.pop();
            continue;
        };
        *next_edge += 1;
        if is_open[target.index()] {
            return None;
        }
        if is_useful[target.index()] && register.blocks[target.index()] == StateId::NONE {
            path.push((target, 0));
        }
    }
    Some(())
}

/// The minimal DFA so far. Its states are the blocks.
struct Register<'a> {
    dfa: Dfa<'a>,
    /// The block of each state that has been added.
    blocks: Vec<StateId>,
    rows: Lists<Edge>,
    colors: Vec<Color>,
    table: HashTable<StateId>,
    row: Vec<Edge>,
}

impl<'a> Register<'a> {
    fn new(dfa: Dfa<'a>) -> Self {
        Self {
            dfa,
            blocks: vec![StateId::NONE; dfa.state_count()],
            rows: Lists::default(),
            colors: Vec::new(),
            table: HashTable::new(),
            row: Vec::new(),
        }
    }

    #[inline]
    fn add(&mut self, state: StateId) {
        let Self { dfa, blocks, rows, colors, table, row } = self;
        row.clear();
        for edge in dfa.row(state) {
            if let Some(target) = blocks[edge.target.index()].to_option() {
                row.push(Edge { target, ..*edge });
            }
        }
        let color = dfa.color(state);
        let key = hash(color, row);
        let is_same = |block: &StateId| {
            colors[block.index()] == color && rows[block.index()].iter().eq(row.iter())
        };
        blocks[state.index()] = table.find(key, is_same).copied().unwrap_or_else(|| {
            let block = StateId::new(colors.len());
            rows.push(row.iter().copied());
            colors.push(color);
            table.insert_unique(key, block, |block| {
                hash(colors[block.index()], &rows[block.index()])
            });
            block
        });
    }
}

#[inline]
fn hash(color: Color, row: &[Edge]) -> u64 {
    row.iter().fold(mix(color.index() as u64), |hash, edge| {
        mix(hash ^ ((edge.symbol.index() as u64) << 32 | edge.target.index() as u64))
    })
}
