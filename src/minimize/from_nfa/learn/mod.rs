//! Learns the minimal DFA of an NFA, and proves it, without building all the subsets.
//!
//! Like Angluin's learner (1987), it tells subsets apart by a growing list of [`suffixes`]. Like an
//! antichain search (De Wulf, Doyen, Henzinger and Raskin, 2006), it does not explore a subset if
//! a smaller one that the suffixes cannot tell from it is already known: the edge goes to that one.
//!
//! So the [`hypothesis`] never accepts too much. Whether it accepts too little is a polynomial
//! question, which [`missed`] answers exactly. Each missed word yields a new suffix, and there are
//! only finitely many that differ, so in the end none is missed. Then the hypothesis has the
//! language of the NFA, and minimizing it gives the answer. All else here, such as [`conflicts`],
//! only makes that come sooner.
//!
//! Time and memory follow the number of nodes. That is often a few times the size of the answer,
//! and exponential at worst.

mod antichain;
mod classes;
mod conflicts;
mod hypothesis;
mod missed;
mod suffixes;

use hypothesis::Hypothesis;

use crate::automaton::Graph;
use crate::error::Result;
use crate::minimize::minimal_graph;
use crate::nfa::{Pace, Pruner, Ranked};

pub(super) const WORK: &str = "learning the DFA";

/// Exploring with too few suffixes is partly wasted, and so is revising for only a few new ones.
/// Exploring goes on for this many times as long as the last revision took.
const EXPLORING_PER_REVISING: usize = 2;
const LEAST_STEPS: usize = 1 << 10;

/// A hypothesis with conflicts may be right all the same. Checking that is dear, so it waits until
/// other work has taken this many times as long as the last check.
const WORK_PER_CHECK: usize = 16;

/// The minimal DFA, without a dead state. Once a class has `most_whole` nodes, new ones keep only
/// the members that the suffixes need. Such a node stands in for far more subsets, but it may lack a
/// member that matters, and then costs a new suffix to put right.
pub(super) async fn learn(nfa: &Ranked, most_whole: usize, pace: &mut Pace) -> Result<Graph> {
    let mut hypothesis = Hypothesis::new(nfa, most_whole);
    let mut pruner = Pruner::new(nfa);
    let mut exploring = LEAST_STEPS;
    let mut next_check = pace.steps() + WORK_PER_CHECK * nfa.graph().size();
    loop {
        hypothesis.explore(exploring, &mut pruner, pace).await?;
        let conflicts = conflicts::find(&hypothesis, nfa.graph().symbol_count());
        if hypothesis.is_complete() && (conflicts.is_empty() || pace.steps() >= next_check) {
            let began = pace.steps();
            let dfa = minimal_graph(hypothesis.to_graph().expect_dfa());
            let words = missed::words(nfa, dfa.expect_dfa(), hypothesis.bytes(), pace).await?;
            if words.is_empty() {
                return Ok(dfa);
            }
            if conflicts.is_empty() {
                missed::add_suffixes(&words, nfa.graph(), &mut hypothesis, pace).await?;
            }
            next_check =
                pace.steps() + WORK_PER_CHECK * (pace.steps() - began + nfa.graph().size());
        } else if conflicts.is_empty() {
            exploring += exploring / 2;
            continue;
        }
        for (symbol, suffix) in conflicts {
            let steps = hypothesis.suffixes.add_longer(symbol, suffix);
            pace.hold(hypothesis.bytes(), WORK)?;
            pace.spend(steps, WORK).await?;
        }
        let began = pace.steps();
        hypothesis.revise(&mut pruner, pace).await?;
        exploring = LEAST_STEPS + EXPLORING_PER_REVISING * (pace.steps() - began);
    }
}
