//! Which state starts, where nothing marks one.

use super::markup::without_subscripts;
use crate::automaton::{Automaton, StateId, SymbolId};
use crate::error::{Error, Result};

const FIRST_NAMES: [&str; 8] = ["0", "q0", "s0", "q_0", "s_0", "start", "init", "initial"];

/// The likely start and the reason. `by_custom` is the one that the format's custom suggests.
pub(crate) fn guess_start(
    automaton: &Automaton,
    by_custom: Option<(String, &'static str)>,
) -> Result<(StateId, &'static str)> {
    let graph = automaton.graph();
    let mut is_entered = vec![false; graph.state_count()];
    for (source, edge) in graph.edges() {
        is_entered[edge.target.index()] |= edge.target != source;
    }
    let is_named_first = |state: &StateId| super::is_among(&FIRST_NAMES, &automaton.name(*state));
    let by_name = only(graph.states().filter(is_named_first));
    let by_shape = only(graph.states().filter(|state| !is_entered[state.index()]));
    // An unreachable state also has no way in. So where the two clues disagree, the name is
    // overruled only if its state leads nowhere, or by the entry of an NFA that was built in parts.
    let overrules = |state: StateId, named: StateId| {
        let row = graph.row(state);
        let has_only_epsilon = row.first().is_some_and(|edge| edge.symbol == SymbolId::EPSILON);
        state == named || has_only_epsilon || (graph.row(named).is_empty() && !row.is_empty())
    };
    let guess = match (by_shape, by_name, by_custom) {
        (Some(state), ..) => (by_name.is_none_or(|named| overrules(state, named)))
            .then_some((state, "the only state that no other leads to")),
        (None, Some(state), _) => Some((state, "by its name")),
        (None, None, Some((name, reason))) => Some((automaton.find_state(&name)?, reason)),
        (None, None, None) if is_entered.contains(&false) => None,
        (None, None, None) => first_of_series(automaton).map(|state| (state, "by its name")),
    };
    guess.ok_or_else(|| {
        Error::input("no start state is marked", "mark it, or name it with `starts = STATE`")
    })
}

fn only(mut states: impl Iterator<Item = StateId>) -> Option<StateId> {
    states.next().filter(|_| states.next().is_none())
}

/// The first state, if all are named in one series: `z0`, `z1`, … or `q1`, `q2`, … or `A`, `B`, ….
fn first_of_series(automaton: &Automaton) -> Option<StateId> {
    let rank = |state: StateId| {
        let name = without_subscripts(&automaton.name(state));
        if let [letter @ b'A'..=b'Z'] = *name.as_bytes() {
            return Some((None, u64::from(letter - b'A'), state));
        }
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        Some((Some(stem.to_owned()), name[stem.len()..].parse().ok()?, state))
    };
    let mut ranks: Vec<_> = automaton.graph().states().map(rank).collect::<Option<_>>()?;
    ranks.sort_unstable();
    let is_series =
        ranks.windows(2).all(|pair| pair[0].0 == pair[1].0 && pair[1].1 - pair[0].1 == 1);
    let (stem, number, state) = ranks.first()?;
    (is_series && *number <= u64::from(stem.is_some())).then_some(*state)
}
