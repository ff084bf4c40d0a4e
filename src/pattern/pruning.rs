//! Small NFAs made of a DFA's own states, after the residual automata of Denis, Lemay and Terlutte
//! (2002). They undo the bookkeeping of determinizing, which a pattern has no need of.
//!
//! An edge into a state may as well lead to every state that accepts only part of its words. All
//! those edges are added. Then states and edges are taken away for as long as no word is lost.

use foldhash::HashSet;

use super::shuffle::Shuffle;
use crate::automaton::{Color, Dfa, Edge, Graph, StateId, SymbolId};
use crate::bits::members;

/// A set of states, as bits.
type States = u128;

/// Edges followed, over all tries, before the search makes do with what it has.
const MOST_STEPS: usize = 2_000_000;
const TRIES: usize = 6;

fn only(state: StateId) -> States {
    1 << state.index()
}

fn each(states: States) -> impl Iterator<Item = StateId> {
    members([states as u64, (states >> 64) as u64].into_iter()).map(StateId::new)
}

/// Trim NFAs for the words of a trim minimal DFA. There are none if it is large.
pub(super) fn pruned_nfas(dfa: Dfa<'_>) -> Vec<Graph> {
    if dfa.state_count() > States::BITS as usize || dfa.size() > MOST_STEPS / 100 {
        return Vec::new();
    }
    let within = inclusions(dfa);
    if within.iter().all(|states| states.count_ones() == 1) {
        return Vec::new();
    }
    let widened = |state| dfa.row(state).iter().map(|edge| within[edge.target.index()]).collect();
    let full = Nfa {
        targets: dfa.states().map(widened).collect(),
        starts: within[dfa.start().index()],
        accepting: dfa.accepting_states().map(only).sum(),
    };
    let mut search = Search { dfa, steps: 0 };
    let tries = (0..TRIES).map_while(|number| {
        (search.steps < MOST_STEPS).then(|| search.prune(full.clone(), Shuffle(number)))
    });
    tries.map(|nfa| nfa.to_graph(dfa)).collect()
}

/// For each state, those that accept no word that it does not.
fn inclusions(dfa: Dfa<'_>) -> Vec<States> {
    let mut within = vec![dfa.states().map(only).sum(); dfa.state_count()];
    loop {
        let before = within.clone();
        for upper in dfa.states().rev() {
            let is_within = |lower: &StateId| {
                let is_matched = |edge: &Edge| {
                    let next = dfa.next(upper, edge.symbol);
                    next.is_some_and(|next| within[next.index()] & only(edge.target) != 0)
                };
                (dfa.is_accepting(upper) || !dfa.is_accepting(*lower))
                    && dfa.row(*lower).iter().all(is_matched)
            };
            within[upper.index()] = each(within[upper.index()]).filter(is_within).map(only).sum();
        }
        if within == before {
            return within;
        }
    }
}

/// It never accepts more than the DFA whose states it has.
#[derive(Clone, PartialEq, Eq)]
struct Nfa {
    /// For each edge of the DFA, by state, where its symbol leads here.
    targets: Vec<Vec<States>>,
    starts: States,
    accepting: States,
}

impl Nfa {
    fn to_graph(&self, dfa: Dfa<'_>) -> Graph {
        let mut edges = Vec::new();
        for state in dfa.states() {
            for (edge, &targets) in dfa.row(state).iter().zip(&self.targets[state.index()]) {
                edges.extend(each(targets).map(|target| (state, Edge { target, ..*edge })));
            }
        }
        let color = |state| Color::from_accepting(self.accepting & only(state) != 0);
        let (colors, starts) = (dfa.states().map(color).collect(), each(self.starts).collect());
        let graph = Graph::from_edges(edges.into_iter(), colors, starts, dfa.symbol_count());
        graph.restricted(&graph.useful())
    }
}

struct Search<'a> {
    dfa: Dfa<'a>,
    steps: usize,
}

impl Search<'_> {
    fn prune(&mut self, mut nfa: Nfa, shuffle: Shuffle) -> Nfa {
        let dfa = self.dfa;
        let mut order: Vec<StateId> = dfa.states().rev().collect();
        order.sort_by_key(|state| shuffle.noise(state.index()));
        for &state in &order {
            self.attempt(&mut nfa, |nfa| {
                nfa.starts &= !only(state);
                nfa.targets.iter_mut().flatten().for_each(|targets| *targets &= !only(state));
            });
        }
        for &state in &order {
            self.attempt(&mut nfa, |nfa| nfa.starts &= !only(state));
        }
        let mut pairs = Vec::new();
        for &source in &order {
            let targets = nfa.targets[source.index()].iter().fold(0, |all, targets| all | targets);
            pairs.extend(each(targets).map(|target| (source, target)));
        }
        // Every other try stays close to the DFA: it drops added edges first, and then added symbols.
        let is_modest = shuffle.0 % 2 == 1;
        let is_own = |source, target| dfa.row(source).iter().any(|edge| edge.target == target);
        pairs.sort_by_key(|&(source, target)| is_modest && is_own(source, target));
        for &(source, target) in &pairs {
            self.attempt(&mut nfa, |nfa| {
                nfa.targets[source.index()]
                    .iter_mut()
                    .for_each(|targets| *targets &= !only(target));
            });
        }
        for &(source, target) in pairs.iter().filter(|_| is_modest) {
            self.attempt(&mut nfa, |nfa| {
                let row = dfa.row(source).iter().zip(&mut nfa.targets[source.index()]);
                row.filter(|(edge, _)| edge.target != target)
                    .for_each(|(_, targets)| *targets &= !only(target));
            });
        }
        for &state in &order {
            self.attempt(&mut nfa, |nfa| nfa.accepting &= !only(state));
        }
        nfa
    }

    /// Makes the change if it loses no word.
    fn attempt(&mut self, nfa: &mut Nfa, change: impl FnOnce(&mut Nfa)) {
        if self.steps < MOST_STEPS {
            let mut changed = nfa.clone();
            change(&mut changed);
            if changed != *nfa && self.accepts_all(&changed) {
                *nfa = changed;
            }
        }
    }

    /// Whether the NFA is shown to accept all that the DFA does, within the steps that are left.
    fn accepts_all(&mut self, nfa: &Nfa) -> bool {
        let dfa = self.dfa;
        let mut pending = vec![(dfa.start(), nfa.starts)];
        let mut seen = HashSet::from_iter(pending.iter().copied());
        let mut successors: Vec<States> = vec![0; dfa.symbol_count()];
        while let Some((state, states)) = pending.pop() {
            let is_lost = states == 0 || (dfa.is_accepting(state) && states & nfa.accepting == 0);
            if is_lost || self.steps >= MOST_STEPS {
                return false;
            }
            for member in each(states) {
                for (edge, targets) in dfa.row(member).iter().zip(&nfa.targets[member.index()]) {
                    successors[edge.symbol.index()] |= targets;
                }
                self.steps += 1 + dfa.row(member).len();
            }
            // The members accept only words of `state`, so they read no symbol that it does not.
            let mut take = |symbol: SymbolId| std::mem::take(&mut successors[symbol.index()]);
            let next = dfa.row(state).iter().map(|edge| (edge.target, take(edge.symbol)));
            pending.extend(next.filter(|&pair| seen.insert(pair)));
        }
        true
    }
}
