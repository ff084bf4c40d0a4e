//! Equivalence of two DFA states (Hopcroft and Karp, 1971).
//!
//! Pairs that one word leads to are assumed equivalent and joined in a union-find; a pair that is
//! already joined is not followed. So at most n + m pairs are, in almost linear time. The search
//! is breadth-first: a word that separates a skipped pair also separates one of the pairs that
//! joined it, none of them deeper, and so the first word found is a shortest one. A missing edge
//! leads to a sink that exists only in the union-find.

use std::cmp::Ordering;

use petgraph::unionfind::UnionFind;

use crate::automaton::{Color, Dfa, Edge, StateId, SymbolId};
use crate::cache;
use crate::nfa::Link;

/// Pairs are followed this many at a time, so that their cache misses overlap.
const BATCH: usize = 64;

#[derive(Clone, Copy)]
struct Pair {
    /// `StateId::NONE` is the sink.
    states: [StateId; 2],
    link: Link,
}

/// The least of the shortest words that separate two states. `StateId::NONE` accepts nothing.
pub(super) fn separating_word(sides: [(Dfa<'_>, StateId); 2]) -> Option<Vec<SymbolId>> {
    let dfas = sides.map(|(dfa, _)| dfa);
    let bases = [0, dfas[0].state_count()];
    let sink = bases[1] + dfas[1].state_count();
    let node = |pair: &Pair, side: usize| {
        pair.states[side].to_option().map_or(sink, |state| bases[side] + state.index()) as u32
    };
    let color = |pair: &Pair, side: usize| {
        pair.states[side].to_option().map_or(Color::REJECTING, |state| dfas[side].color(state))
    };
    let row = |pair: &Pair, side: usize| {
        pair.states[side].to_option().map_or(&[][..], |state| dfas[side].row(state))
    };

    let mut classes = UnionFind::<u32>::new(sink + 1);
    let mut joined: Vec<Pair> = Vec::new();
    let mut candidates = vec![Pair { states: sides.map(|(_, state)| state), link: Link::ROOT }];
    let mut rows = Vec::new();
    let mut followed = 0;
    loop {
        if candidates.len() > 1 {
            let roots =
                candidates.iter().map(|pair| [0, 1].map(|side| classes.find(node(pair, side))));
            cache::warm(roots.map(|[first, second]| (first ^ second) as usize));
        }
        let known = joined.len();
        joined.extend(
            candidates.drain(..).filter(|pair| classes.union(node(pair, 0), node(pair, 1))),
        );
        if let Some(pair) = joined[known..].iter().find(|pair| color(pair, 0) != color(pair, 1)) {
            return Some(pair.link.word(|index| joined[index].link));
        }
        if followed == joined.len() {
            return None;
        }
        rows.extend(joined[followed..].iter().take(BATCH).map(|pair| [row(pair, 0), row(pair, 1)]));
        let firsts = rows.iter().flatten().filter_map(|row| row.first());
        cache::warm(firsts.map(|edge| edge.target.index()));
        for rows in rows.drain(..) {
            zip_rows(rows, |symbol, states| {
                candidates.push(Pair { states, link: Link::new(followed, symbol) });
            });
            followed += 1;
        }
    }
}

/// Visits each symbol of either row with its two targets.
#[inline]
fn zip_rows([mut first, mut second]: [&[Edge]; 2], mut visit: impl FnMut(SymbolId, [StateId; 2])) {
    while let ([a, after_a @ ..], [b, after_b @ ..]) = (first, second) {
        match a.symbol.cmp(&b.symbol) {
            Ordering::Equal => {
                visit(a.symbol, [a.target, b.target]);
                (first, second) = (after_a, after_b);
            }
            Ordering::Less => {
                visit(a.symbol, [a.target, StateId::NONE]);
                first = after_a;
            }
            Ordering::Greater => {
                visit(b.symbol, [StateId::NONE, b.target]);
                second = after_b;
            }
        }
    }
    first.iter().for_each(|edge| visit(edge.symbol, [edge.target, StateId::NONE]));
    second.iter().for_each(|edge| visit(edge.symbol, [StateId::NONE, edge.target]));
}
