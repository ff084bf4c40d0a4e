//! The usual ways to mark start and accepting states, and marks that contradict each other.

use super::grammar::Look;
use super::markers;
use super::reading::Reading;
use crate::automaton::StateId;
use crate::note::NoteKind;

pub(super) fn read(reading: &mut Reading<'_>) {
    let pointed_at = markers::read(reading);
    read_starts(reading, pointed_at);
    read_accepting(reading);
}

fn read_starts(reading: &mut Reading<'_>, mut pointed_at: Vec<StateId>) {
    pointed_at.sort_unstable();
    pointed_at.iter().for_each(|&state| reading.builder.add_start(state));
    reading.start_at_those_with(Look::SAID_START);
    if !reading.builder.has_start() {
        reading.start_at_those_with(Look::ROOT);
    }
    let contradicts_arrows = |&state: &StateId| {
        let is_pointed_at = pointed_at.binary_search(&state).is_ok();
        let against =
            if is_pointed_at { Look::SAID_NOT_START } else { Look::SAID_START | Look::ROOT };
        !pointed_at.is_empty() && reading.drawing.look(state).has(against)
    };
    let marked =
        reading.states_with(|it| it.has(Look::SAID_START | Look::SAID_NOT_START | Look::ROOT));
    if let Some(state) = marked.into_iter().find(contradicts_arrows) {
        let name = reading.quoted_name(state);
        let starts =
            pointed_at.contains(&state) || reading.drawing.look(state).has(Look::SAID_START);
        reading.note(NoteKind::GuessedStart, "start marks", || {
            format!(
                "the start arrow and the attributes of {name} contradict each other; it is read as \
                 {} start state (override with `starts = STATE`)",
                if starts { "a" } else { "no" }
            )
        });
    }
    if !reading.builder.has_start()
        && let [state] = reading.states_with(|look| look.has(Look::BOLD))[..]
    {
        reading.builder.add_start(state);
        let name = reading.quoted_name(state);
        reading.note(NoteKind::GuessedStart, "bold", || {
            format!(
                "no arrow marks the start state; taking {name}, the only bold one (override with \
                 `starts = STATE`)"
            )
        });
    }
}

fn read_accepting(reading: &mut Reading<'_>) {
    let accepts = |look: Look| look.has_double_outline() || look.has(Look::SAID_FINAL);
    let accepting = reading.states_with(accepts);
    accepting.iter().for_each(|&state| reading.builder.accept(state));
    let denied = accepting.iter().find(|&&it| reading.drawing.look(it).has(Look::SAID_NOT_FINAL));
    let overruled = reading.states_with(|look| look.has(Look::ASKED_DOUBLE) && !accepts(look));
    let (state, doubt) = match (denied, &overruled[..], &accepting[..]) {
        (Some(&state), ..) => (
            state,
            "has a double outline, and an attribute that denies it; it is read as accepting",
        ),
        (_, &[state, ..], _) => (
            state,
            "is given a double outline that Graphviz does not draw, since another shape overrides \
             it or the node was mentioned before the default; it is read as not accepting",
        ),
        (_, _, &[state]) if !reading.builder.has_start() && only_leads_away(reading, state) => (
            state,
            "has the only double outline and no way in, so that may mark the start; it is read as \
             accepting",
        ),
        _ => return,
    };
    let name = reading.quoted_name(state);
    reading.note(NoteKind::GuessedAccepting, "accepting marks", || {
        format!("state {name} {doubt} (override with `accepting = STATE`)")
    });
}

fn only_leads_away(reading: &Reading<'_>, state: StateId) -> bool {
    let runs = || reading.drawing.runs();
    runs().any(|(source, _)| source == state)
        && runs().all(|(_, edges)| edges.iter().all(|edge| edge.target != state))
}
