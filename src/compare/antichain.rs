//! Inclusion and equivalence of NFAs on the fly, with antichains (De Wulf, Doyen, Henzinger and
//! Raskin, 2006) and simulation (Abdulla, Chen, Holík, Mayr and Vojnar, 2010).
//!
//! A claim (p, S) says that the set S accepts all that the state p accepts. It is refuted if p
//! accepts the empty word and S does not, and otherwise passes on to the successors. A claim need
//! not be followed if (p, T) has been, for some T within S: what refutes the one refutes the other.
//! Claims are taken level by level, so one is dropped only in favour of another that is no deeper,
//! and the first word found is a shortest one. Equivalence runs the claims of both directions in
//! one search. The worst case is exponential, and is held to the limits.

use foldhash::HashSet;

use super::search::{Question, WORK};
use super::subsets::{SetId, Subsets, fingerprint};
use crate::automaton::{Graph, StateId, SymbolId};
use crate::error::Result;
use crate::limits::{Limit, Limits};
use crate::nfa::{Link, Pace, Simulation, Stepper};

/// Each claim is held against at most this many others, so that time stays linear in memory.
const MOST_RIVALS: usize = 1024;

/// Hashing a claim, sorting it and keeping it.
const STEPS_PER_CLAIM: usize = 32;

pub(super) enum End {
    Proved,
    Refuted(Vec<SymbolId>),
    TooHard,
}

/// Which claims of a level come first, and so may make the others needless.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Order {
    /// The smaller sets, which drops the most claims.
    BySize,
    /// The lesser words, so that the word found is the least of the shortest.
    ByWord,
}

/// A search without simulation, which gives up after `most_steps`.
pub(super) fn briefly(
    question: Question,
    graph: &Graph,
    sides: [&[StateId]; 2],
    most_steps: usize,
    limits: &Limits,
) -> Result<End> {
    let search = Search::new(graph, None, Order::BySize);
    Pace::alone(limits, async |pace| search.run(question, sides, most_steps, pace).await)
}

/// The least of the shortest words that answer the question with no.
pub(super) async fn first_word(
    question: Question,
    graph: &Graph,
    sides: [&[StateId]; 2],
    simulation: Option<&Simulation>,
    pace: &mut Pace,
) -> Result<Option<Vec<SymbolId>>> {
    for order in [Order::BySize, Order::ByWord] {
        match Search::new(graph, simulation, order).run(question, sides, usize::MAX, pace).await? {
            End::Refuted(word) if order == Order::ByWord => return Ok(Some(word)),
            End::Refuted(_) => {}
            End::Proved => break,
            End::TooHard => unreachable!("the search has no budget but the limits"),
        }
    }
    Ok(None)
}

#[derive(Clone, Copy)]
struct Claim {
    state: StateId,
    set: SetId,
    link: Link,
    /// Under [`Order::ByWord`], the place of its word among those of its level. Until the level is
    /// sorted, that of its parent's word.
    rank: u32,
}

struct Search<'a> {
    graph: &'a Graph,
    order: Order,
    stepper: Stepper<'a>,
    subsets: Subsets<'a>,
    /// Every claim that was ever made, followed or not.
    made: HashSet<(StateId, SetId)>,
    /// The claims that are followed, level by level.
    kept: Vec<Claim>,
    /// For each state, sets of its kept claims, each with its [`fingerprint`].
    rivals: Vec<Vec<(u64, SetId)>>,
}

impl<'a> Search<'a> {
    fn new(graph: &'a Graph, simulation: Option<&'a Simulation>, order: Order) -> Self {
        Self {
            graph,
            order,
            stepper: Stepper::new(graph),
            subsets: Subsets::new(graph, simulation),
            made: HashSet::default(),
            kept: Vec::new(),
            rivals: vec![Vec::new(); graph.state_count()],
        }
    }

    async fn run(
        mut self,
        question: Question,
        sides: [&[StateId]; 2],
        most_steps: usize,
        pace: &mut Pace,
    ) -> Result<End> {
        let [first, second] = sides.map(|side| self.stepper.closed(side.to_vec()));
        let mut level = Vec::new();
        let set = self.subsets.intern(&second);
        self.make(&first, set, (Link::ROOT, 0), &mut level);
        if question == Question::Equivalence {
            let set = self.subsets.intern(&first);
            self.make(&second, set, (Link::ROOT, 0), &mut level);
        }
        while !level.is_empty() {
            if self.order == Order::ByWord {
                self.sort_by_word(&mut level);
            }
            if let Some(claim) = level.iter().find(|claim| self.is_refuted(claim)) {
                return Ok(End::Refuted(claim.link.word(|index| self.kept[index].link)));
            }
            if self.order == Order::BySize {
                level.sort_by_key(|claim| self.subsets.members(claim.set).len());
            }
            let known = self.kept.len();
            for claim in std::mem::take(&mut level) {
                let steps = self.keep_if_needed(claim);
                pace.spend(STEPS_PER_CLAIM + steps, WORK).await?;
            }
            for index in known..self.kept.len() {
                let steps = self.follow(index, &mut level, pace)?;
                pace.spend(steps, WORK).await?;
                if pace.steps() > most_steps {
                    return Ok(End::TooHard);
                }
            }
        }
        Ok(End::Proved)
    }

    /// Adds the claims of `states` on `set` that are new.
    fn make(
        &mut self,
        states: &[StateId],
        set: SetId,
        (link, rank): (Link, u32),
        level: &mut Vec<Claim>,
    ) {
        let new = states.iter().filter(|&&state| match self.order {
            Order::BySize => self.made.insert((state, set)),
            // A lesser word may yet make the same claim in this level.
            Order::ByWord => !self.made.contains(&(state, set)),
        });
        level.extend(new.map(|&state| Claim { state, set, link, rank }));
    }

    fn sort_by_word(&mut self, level: &mut Vec<Claim>) {
        let word = |claim: &Claim| (claim.rank, claim.link.symbol());
        level.sort_by_key(word);
        level.retain(|claim| self.made.insert((claim.state, claim.set)));
        for (rank, claims) in (0..).zip(level.chunk_by_mut(|a, b| word(a) == word(b))) {
            claims.iter_mut().for_each(|claim| claim.rank = rank);
        }
    }

    fn is_refuted(&self, claim: &Claim) -> bool {
        let color = self.graph.color(claim.state);
        let mut members = self.subsets.members(claim.set).iter();
        color.is_accepting() && members.all(|&member| self.graph.color(member) != color)
    }

    /// Returns the steps taken.
    fn keep_if_needed(&mut self, claim: Claim) -> usize {
        self.subsets.focus(claim.set);
        let (subsets, members) = (&self.subsets, self.subsets.members(claim.set));
        if subsets.is_covered(claim.state) {
            return members.len();
        }
        let rivals = &mut self.rivals[claim.state.index()];
        let reach = subsets.reach(claim.set);
        let mut steps = members.len();
        let is_within = |&(print, rival): &(u64, SetId)| {
            let mut members = subsets.members(rival).iter();
            print & !reach == 0
                && members.all(|&state| {
                    steps += 4;
                    subsets.is_covered(state)
                })
        };
        // Sets of one state are too few to blow up, and the only kind that a DFA has.
        if members.len() < 2 || !rivals.iter().any(is_within) {
            if rivals.len() < MOST_RIVALS {
                rivals.push((fingerprint(members.iter().copied()), claim.set));
            }
            self.kept.push(claim);
        }
        steps + rivals.len() / 2
    }

    /// Returns the steps taken.
    fn follow(&mut self, index: usize, level: &mut Vec<Claim>, pace: &Pace) -> Result<usize> {
        // Its entries in `made`, `kept`, `rivals` and a level, with their room to grow.
        const BYTES_PER_CLAIM: usize = 96;
        let Claim { state, set, rank, .. } = self.kept[index];
        let held = self.made.len().max(level.len()) * BYTES_PER_CLAIM;
        let check = |bytes: usize| pace.hold(held + bytes, WORK);
        check(self.subsets.peak_bytes())?;
        pace.limits.check(Limit::States, self.kept.len(), WORK)?;
        pace.reach(self.kept.len(), self.kept.len() - index);
        let (moves, mut steps) = self.subsets.moves_of(set, &mut self.stepper, check)?;
        let row = self.graph.row(state).chunk_by(|a, b| a.symbol == b.symbol);
        for edges in row.filter(|edges| edges[0].symbol != SymbolId::EPSILON) {
            let symbol = edges[0].symbol;
            let targets = self.stepper.closed(edges.iter().map(|edge| edge.target).collect());
            let set = self.subsets.next(moves.clone(), symbol);
            self.make(&targets, set, (Link::new(index, symbol), rank), level);
            steps += 8 * targets.len();
        }
        Ok(steps)
    }
}
