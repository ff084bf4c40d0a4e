//! The exact check of a hypothesis: does the NFA accept a word that it misses? The answer takes a
//! search over pairs of a DFA state and an NFA state, and so polynomial time.

use std::iter::successors;

use super::WORK;
use super::antichain::NodeId;
use super::hypothesis::{Hypothesis, START};
use crate::automaton::{Dfa, Graph, StateId, SymbolId};
use crate::bits;
use crate::error::Result;
use crate::limits::Limit;
use crate::nfa::{Link, Pace, Ranked};

/// Words are examined together, one in each bit of a machine word.
const LANES: usize = 64;

/// Neighbours in the search often miss for the same reason, so more are found than are used.
const MOST_FOUND: usize = 64 * LANES;

/// Two states that one word leads to.
#[derive(Clone, Copy)]
struct Pair {
    /// `StateId::NONE` once the DFA has had no edge.
    in_dfa: StateId,
    in_nfa: StateId,
    link: Link,
}

/// Some words that `nfa` accepts and `dfa` rejects; none only if there are none. The caller holds
/// `held` bytes.
pub(super) async fn words(
    nfa: &Ranked,
    dfa: Dfa<'_>,
    held: usize,
    pace: &mut Pace,
) -> Result<Vec<Vec<SymbolId>>> {
    let graph = nfa.graph();
    let width = graph.state_count().div_ceil(64);
    let held = held + (dfa.state_count() + 1) * width * size_of::<u64>();
    pace.hold(held, WORK)?;
    // For each state of the DFA, and for none, the NFA states that it has been paired with, and all
    // that they simulate. A pair with one of those could show nothing new.
    let mut covered = vec![0; (dfa.state_count() + 1) * width];
    let start = |&in_nfa| Pair { in_dfa: dfa.start(), in_nfa, link: Link::ROOT };
    let mut pairs: Vec<_> = graph.starts().iter().map(start).collect();
    let (mut found, mut done) = (Vec::new(), 0);
    while done < pairs.len() && found.len() < MOST_FOUND {
        let Pair { in_dfa, in_nfa, link } = pairs[done];
        let is_accepted = in_dfa.to_option().is_some_and(|state| dfa.is_accepting(state));
        let mut moves = in_dfa.to_option().map_or(&[][..], |state| dfa.row(state));
        let mut edges = graph.row(in_nfa);
        if graph.is_accepting(in_nfa) && !is_accepted {
            found.push(link);
            edges = &[];
        }
        for edge in edges {
            while moves.first().is_some_and(|first| first.symbol < edge.symbol) {
                moves = &moves[1..];
            }
            let answer = moves.first().filter(|first| first.symbol == edge.symbol);
            let in_dfa = answer.map_or(StateId::NONE, |first| first.target);
            let covered = &mut covered[in_dfa.index().min(dfa.state_count()) * width..][..width];
            if !bits::contains(covered, edge.target.index()) {
                bits::unite_chunks(covered, nfa.below(edge.target));
                pairs.push(Pair {
                    in_dfa,
                    in_nfa: edge.target,
                    link: Link::new(done, edge.symbol),
                });
            }
        }
        done += 1;
        if done.is_multiple_of(LANES) {
            pace.limits.check(Limit::Transitions, pairs.len(), WORK)?;
            pace.hold(held + 2 * size_of_val(&pairs[..]), WORK)?;
        }
        pace.spend(8 + 2 * edges.len(), WORK).await?;
    }
    let spread = found.iter().step_by(found.len().div_ceil(LANES).max(1));
    Ok(spread.map(|link| link.word(|pair| pairs[pair].link)).collect())
}

/// Adds a suffix of each missed word that shows one edge of the hypothesis to be wrong.
///
/// The first node on the word's path accepts the whole word, and the last one rejects the empty
/// rest. So somewhere a node accepts the rest of the word, and the next node does not.
pub(super) async fn add_suffixes(
    words: &[Vec<SymbolId>],
    nfa: &Graph,
    hypothesis: &mut Hypothesis<'_>,
    pace: &mut Pace,
) -> Result<()> {
    let paths: Vec<_> = words.iter().map(|word| path(hypothesis, word)).collect();
    // For each state, the words whose last `length` symbols it accepts.
    let all_or_none = |state| if nfa.is_accepting(state) { u64::MAX } else { 0 };
    let mut accepted: Vec<_> = nfa.states().map(all_or_none).collect();
    let mut open: Vec<_> = (0..words.len()).collect();
    let mut length = 0;
    while !open.is_empty() {
        let place = |lane: usize| words[lane].len() - length - 1;
        let mut lanes_of = vec![0_u64; nfa.symbol_count()];
        open.iter().for_each(|&lane| lanes_of[words[lane][place(lane)].index()] |= 1 << lane);
        let one_more = |state| {
            let edges = nfa.row(state).iter();
            edges.fold(0, |all, edge| {
                all | accepted[edge.target.index()] & lanes_of[edge.symbol.index()]
            })
        };
        let longer: Vec<u64> = nfa.states().map(one_more).collect();
        let mut added = Vec::new();
        open.retain(|&lane| {
            let node = paths[lane].get(place(lane));
            let members = node.map_or(&[][..], |&node| hypothesis.classes.members(node));
            let is_found = members.iter().any(|member| longer[member.index()] >> lane & 1 == 1);
            let suffix = &words[lane][place(lane) + 1..];
            if is_found && !added.contains(&suffix) {
                added.push(suffix);
                hypothesis.suffixes.add(accepted.iter().map(|lanes| lanes >> lane & 1 == 1));
            }
            !is_found
        });
        (accepted, length) = (longer, length + 1);
        pace.spend(nfa.size(), WORK).await?;
    }
    Ok(())
}

/// The nodes that a word passes, as far as there are edges.
fn path(hypothesis: &Hypothesis<'_>, word: &[SymbolId]) -> Vec<NodeId> {
    let mut symbols = word.iter();
    let next = |&node: &NodeId| {
        let symbol = *symbols.next()?;
        hypothesis.moves(node).find(|&(on, _)| on == symbol).map(|(_, target)| target)
    };
    successors(Some(START), next).collect()
}
