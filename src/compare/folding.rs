//! A quick proof that two DFAs are equivalent: a map from the states of one onto those of the other
//! that keeps colors and edges. There is one from any trim DFA to its minimal DFA, and looking for it
//! reads the larger DFA in order. Time is O(n + m).

use std::collections::VecDeque;

use crate::automaton::{Dfa, StateId};
use crate::parallel;

/// Whether the larger DFA folds onto the smaller. If not, they may be equivalent all the same.
pub(super) fn is_foldable(mut both: [Dfa<'_>; 2]) -> bool {
    both.sort_by_key(|dfa| dfa.state_count());
    let [small, large] = both;
    let mut images = parallel::generate(large.state_count(), |_| StateId::NONE);
    images[large.start().index()] = small.start();
    // The states that get their image after the sweep has passed them.
    let mut behind = VecDeque::new();
    let mut swept = 0;
    while let Some(state) =
        (swept < images.len()).then(|| StateId::new(swept)).or_else(|| behind.pop_front())
    {
        swept += 1;
        let Some(image) = images[state.index()].to_option() else { continue };
        let (row, image_row) = (large.row(state), small.row(image));
        let mut is_kept = large.color(state) == small.color(image) && row.len() == image_row.len();
        for (edge, wanted) in row.iter().zip(image_row) {
            let old = std::mem::replace(&mut images[edge.target.index()], wanted.target);
            is_kept &=
                (edge.symbol == wanted.symbol) & ((old == wanted.target) | (old == StateId::NONE));
            if (old == StateId::NONE) & (edge.target.index() < swept) {
                behind.push_back(edge.target);
            }
        }
        if !is_kept {
            return false;
        }
    }
    true
}
