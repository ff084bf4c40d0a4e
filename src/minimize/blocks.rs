//! Sorts the states of a DFA into the blocks that become the states of its minimal DFA.

use super::{Algorithm, Leaders, auto, brzozowski, hopcroft, moore, table};
use crate::automaton::{Dfa, Edge, Graph, Lists, StateId, SymbolId};
use crate::error::Result;
use crate::limits::Limits;

/// The blocks of the useful states.
pub(super) fn of_useful(
    dfa: Dfa<'_>,
    is_useful: &[bool],
    algorithm: Algorithm,
    limits: &Limits,
) -> Result<Leaders> {
    if !is_useful[dfa.start().index()] {
        return Ok(Leaders::apart(is_useful));
    }
    let on_trim = |refine: &dyn Fn(Dfa<'_>) -> Result<Leaders>| {
        Ok(refine(dfa.restricted_if_needed(is_useful).expect_dfa())?.widened(is_useful))
    };
    match algorithm {
        Algorithm::Auto => Ok(auto::refine(dfa, is_useful)),
        Algorithm::Hopcroft => on_trim(&|dfa| Ok(hopcroft::refine(dfa, &mut ()))),
        Algorithm::Moore => on_trim(&|dfa| moore::refine(dfa, limits)),
        Algorithm::Brzozowski => on_trim(&|dfa| brzozowski::refine(dfa, limits)),
        Algorithm::Learn => on_trim(&|dfa| super::from_nfa::refine_by_learning(dfa, limits)),
        Algorithm::Table => on_trim(&|dfa| table::refine(dfa, limits, |_| {})),
    }
}

/// The blocks of all the states that have a place in the minimal DFA.
pub(crate) struct MinimalStates {
    pub leaders: Leaders,
    pub is_reachable: Vec<bool>,
    /// Whether the minimal DFA is to be complete.
    pub is_complete: bool,
    /// Whether every reachable state has an edge on every symbol.
    pub was_complete: bool,
    /// The leader of the dead states, if they have a place.
    pub sink: Option<StateId>,
}

impl MinimalStates {
    /// `wants_complete` is `None` for a result that is complete if the input is.
    pub(crate) fn find(
        dfa: Dfa<'_>,
        algorithm: Algorithm,
        wants_complete: Option<bool>,
        limits: &Limits,
    ) -> Result<Self> {
        let is_reachable = dfa.reachable();
        let is_useful = dfa.useful_among(&is_reachable);
        Self::among(dfa, is_reachable, &is_useful, algorithm, wants_complete, limits)
    }

    /// [`MinimalStates::find`], where the reachable and the useful states are known.
    pub(crate) fn among(
        dfa: Dfa<'_>,
        is_reachable: Vec<bool>,
        is_useful: &[bool],
        algorithm: Algorithm,
        wants_complete: Option<bool>,
        limits: &Limits,
    ) -> Result<Self> {
        // Refining takes the most memory, so it does without a copy of the same flags.
        let is_reachable = Some(is_reachable).filter(|flags| flags != is_useful);
        let mut leaders = of_useful(dfa, is_useful, algorithm, limits)?;
        let is_reachable = is_reachable.unwrap_or_else(|| is_useful.to_vec());
        let reachable = || dfa.states().filter(|state| is_reachable[state.index()]);
        let was_complete = dfa.is_complete()
            || reachable().all(|state| dfa.row(state).len() == dfa.symbol_count());
        let is_complete = wants_complete.unwrap_or(was_complete);
        let mut sink = None;
        if is_complete && is_reachable != is_useful {
            for state in reachable().filter(|state| !is_useful[state.index()]) {
                leaders.set(state, *sink.get_or_insert(state));
            }
        } else if !is_useful[dfa.start().index()] {
            leaders.set(dfa.start(), *sink.insert(dfa.start()));
        }
        Ok(Self { leaders, is_reachable, is_complete, was_complete, sink })
    }

    /// Whether completing takes a state that the input does not have.
    pub(crate) fn needs_new_sink(&self) -> bool {
        self.is_complete && !self.was_complete && self.sink.is_none()
    }

    pub(crate) fn into_quotient(self, dfa: Dfa<'_>, limits: &Limits) -> Result<Quotient> {
        let (firsts, map) = self.leaders.into_map();
        let keeps_all = firsts.len() == dfa.state_count();
        let mut graph = if keeps_all { dfa.graph().clone() } else { dfa.mapped(&firsts, &map) };
        if self.is_complete && !self.was_complete {
            graph = completed(graph.expect_dfa(), self.sink.map(|sink| map[sink.index()]), limits)?;
        } else if !self.is_complete && self.sink.is_some() {
            graph = Graph::empty_language(dfa.symbol_count());
        }
        Ok(Quotient { graph, firsts, map })
    }
}

/// A DFA with one state for each block.
pub(crate) struct Quotient {
    pub graph: Graph,
    /// The first member of each block. A new sink has none, and is the last state.
    pub firsts: Vec<StateId>,
    /// The block of each old state, or [`StateId::NONE`].
    pub map: Vec<StateId>,
}

/// The DFA with its missing edges led to `sink`, or else to a new last state.
pub(crate) fn completed(dfa: Dfa<'_>, sink: Option<StateId>, limits: &Limits) -> Result<Graph> {
    let count = dfa.state_count() + usize::from(sink.is_none());
    limits.check_growth(count.saturating_mul(dfa.symbol_count()), "completing the DFA")?;
    let sink = sink.unwrap_or(StateId::new(dfa.state_count()));
    let mut rows = Lists::default();
    for row in dfa.rows().iter().chain([&[][..]]).take(count) {
        let mut edges = row.iter().copied().peekable();
        rows.push((0..dfa.symbol_count()).map(SymbolId::new).map(|symbol| {
            edges.next_if(|edge| edge.symbol == symbol).unwrap_or(Edge { symbol, target: sink })
        }));
    }
    let mut colors = dfa.colors().to_vec();
    colors.resize(count, crate::automaton::Color::REJECTING);
    Ok(Graph::new(rows, colors, vec![dfa.start()], dfa.symbol_count()))
}
