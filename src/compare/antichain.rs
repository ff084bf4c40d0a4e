//! Inclusion and equivalence of NFAs on the fly, with antichains (De Wulf, Doyen, Henzinger and
//! Raskin, 2006) and simulation (Abdulla, Chen, Holík, Mayr and Vojnar, 2010).
//!
//! A claim (p, S) says that the set S accepts all that the state p accepts. It is refuted if p
//! accepts the empty word and S does not, and otherwise passes on to the successors. A claim need
//! not be followed if (p, T) has been, for some T within S: what refutes the one refutes the other.
//! Claims are taken level by level, the smaller sets first, so one is dropped only in favour of
//! another that is no deeper, and the first word found is a shortest one. Equivalence runs the
//! claims of both directions in one search.
//!
//! Simulation drops more claims, but is quadratic. So it is computed only once a search without it
//! has proved hard. The worst case is exponential either way, and is held to the limits.

use foldhash::HashSet;

use super::Question;
use super::subsets::{SetId, Subsets, fingerprint};
use super::trail::Link;
use crate::automaton::{Edge, Graph, StateId, SymbolId};
use crate::error::Result;
use crate::limits::{Limit, Limits};
use crate::nfa::{MOST_SIMULATED_STATES, Simulation, Stepper};

const WORK: &str = "comparing the automata";

/// Each claim is held against at most this many others, so that time stays linear in memory.
const MOST_RIVALS: usize = 1024;

/// A search without simulation gives way after this many claims for each state and edge.
const EASY_CLAIMS: usize = 4;

/// A shortest word that answers the question with no, for two graphs over the same symbols.
pub(super) fn between_graphs(
    question: Question,
    [first, second]: [&Graph; 2],
    limits: &Limits,
) -> Result<Option<Vec<SymbolId>>> {
    limits.check(Limit::Transitions, first.edge_count() + second.edge_count(), WORK)?;
    let shifted = |state: StateId| StateId::new(first.state_count() + state.index());
    let mut rows = first.rows().clone();
    for row in second.rows().iter() {
        rows.push(row.iter().map(|edge| Edge { target: shifted(edge.target), ..*edge }));
    }
    let colors = [first.colors(), second.colors()].concat();
    let second_starts: Vec<_> = second.starts().iter().copied().map(shifted).collect();
    let starts = [first.starts(), &second_starts];
    let union = Graph::new(rows, colors, starts.concat(), first.symbol_count());
    between_sets(question, &union, starts, limits)
}

/// The same for two sets of states of one graph.
pub(super) fn between_sets(
    question: Question,
    graph: &Graph,
    sides: [&[StateId]; 2],
    limits: &Limits,
) -> Result<Option<Vec<SymbolId>>> {
    let search = |simulation, most_claims| {
        Search::new(graph, simulation, limits).run(question, sides, most_claims)
    };
    let can_simulate = graph.state_count() <= MOST_SIMULATED_STATES;
    let mut end = search(None, if can_simulate { EASY_CLAIMS * graph.size() } else { usize::MAX })?;
    if matches!(end, End::TooHard) {
        end = search(Simulation::new(graph), usize::MAX)?;
    }
    Ok(match end {
        End::Refuted(word) => Some(word),
        End::Proved => None,
        End::TooHard => unreachable!("the last search has no budget but the limits"),
    })
}

enum End {
    Proved,
    Refuted(Vec<SymbolId>),
    TooHard,
}

#[derive(Clone, Copy)]
struct Claim {
    state: StateId,
    set: SetId,
    link: Link,
}

struct Search<'a> {
    graph: &'a Graph,
    limits: &'a Limits,
    stepper: Stepper<'a>,
    subsets: Subsets,
    /// Every claim that was ever made, followed or not.
    made: HashSet<(StateId, SetId)>,
    /// The claims that are followed, level by level.
    kept: Vec<Claim>,
    /// For each state, sets of its kept claims, each with its [`fingerprint`].
    rivals: Vec<Vec<(u64, SetId)>>,
}

impl<'a> Search<'a> {
    fn new(graph: &'a Graph, simulation: Option<Simulation>, limits: &'a Limits) -> Self {
        Self {
            graph,
            limits,
            stepper: Stepper::new(graph),
            subsets: Subsets::new(graph, simulation),
            made: HashSet::default(),
            kept: Vec::new(),
            rivals: vec![Vec::new(); graph.state_count()],
        }
    }

    fn run(
        mut self,
        question: Question,
        sides: [&[StateId]; 2],
        most_claims: usize,
    ) -> Result<End> {
        let [first, second] = sides.map(|side| self.stepper.closed(side.to_vec()));
        let mut level = Vec::new();
        let set = self.subsets.intern(&second);
        self.make(&first, set, Link::ROOT, &mut level);
        if question == Question::Equivalence {
            let set = self.subsets.intern(&first);
            self.make(&second, set, Link::ROOT, &mut level);
        }
        while !level.is_empty() {
            if let Some(claim) = level.iter().find(|claim| self.is_refuted(claim)) {
                return Ok(End::Refuted(claim.link.word(|index| self.kept[index].link)));
            }
            let known = self.kept.len();
            level.sort_by_key(|claim| self.subsets.members(claim.set).len());
            level.drain(..).for_each(|claim| self.keep_if_needed(claim));
            for index in known..self.kept.len() {
                self.follow(index, &mut level)?;
                if self.made.len() > most_claims {
                    return Ok(End::TooHard);
                }
            }
        }
        Ok(End::Proved)
    }

    /// Adds the claims of `states` on `set` that are new.
    fn make(&mut self, states: &[StateId], set: SetId, link: Link, level: &mut Vec<Claim>) {
        let new = states.iter().filter(|&&state| self.made.insert((state, set)));
        level.extend(new.map(|&state| Claim { state, set, link }));
    }

    fn is_refuted(&self, claim: &Claim) -> bool {
        let color = self.graph.color(claim.state);
        let mut members = self.subsets.members(claim.set).iter();
        color.is_accepting() && members.all(|&member| self.graph.color(member) != color)
    }

    fn keep_if_needed(&mut self, claim: Claim) {
        let members = self.subsets.members(claim.set);
        if self.subsets.covers(members, claim.state) {
            return;
        }
        let rivals = &mut self.rivals[claim.state.index()];
        let reach = self.subsets.reach(claim.set);
        let is_within = |&(print, rival): &(u64, SetId)| {
            print & !reach == 0
                && self
                    .subsets
                    .members(rival)
                    .iter()
                    .all(|&state| self.subsets.covers(members, state))
        };
        // Sets of one state are too few to blow up, and the only kind that a DFA has.
        if members.len() > 1 && rivals.iter().any(is_within) {
            return;
        }
        if rivals.len() < MOST_RIVALS {
            rivals.push((fingerprint(members.iter().copied()), claim.set));
        }
        self.kept.push(claim);
    }

    fn follow(&mut self, index: usize, level: &mut Vec<Claim>) -> Result<()> {
        // Its entries in `made`, `kept`, `rivals` and a level, with their room to grow.
        const BYTES_PER_CLAIM: usize = 96;
        let Claim { state, set, .. } = self.kept[index];
        let held = self.made.len() * BYTES_PER_CLAIM;
        let check = |bytes: usize| self.limits.check(Limit::Memory, held + bytes, WORK);
        check(self.subsets.peak_bytes())?;
        self.limits.check(Limit::States, self.kept.len(), WORK)?;
        let moves = self.subsets.moves_of(set, &mut self.stepper, check)?;
        let row = self.graph.row(state).chunk_by(|a, b| a.symbol == b.symbol);
        for edges in row.filter(|edges| edges[0].symbol != SymbolId::EPSILON) {
            let symbol = edges[0].symbol;
            let targets = self.stepper.closed(edges.iter().map(|edge| edge.target).collect());
            let set = self.subsets.next(moves.clone(), symbol);
            self.make(&targets, set, Link::new(index, symbol), level);
        }
        Ok(())
    }
}
