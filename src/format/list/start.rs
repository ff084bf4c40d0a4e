//! The clues that tell a line with the start from one with a single accepting state.

use foldhash::{HashMap, HashSet};

use super::body::{MOST_EXAMINED, Use};
use super::cost::{self, Cost, each, when};
use super::document::Document;
use super::gap::Gap;
use super::judge::Reading;
use super::roles::{Piece, Role};
use super::words::{Family, WordId};
use crate::format::ReadOptions;
use crate::format::vocabulary::{self, Mark};

/// How unlike a start the line is that the reading takes for it.
pub(super) fn cost(document: &Document<'_>, options: &ReadOptions, reading: &Reading<'_>) -> Cost {
    let unheaded = |role| reading.piece(role).filter(|piece| !piece.is_headed);
    let Some(piece) = unheaded(Role::Start).filter(|_| options.starts.is_empty()) else {
        return 0.0;
    };
    let starts = reading.facts.starts.as_deref().unwrap_or_default();
    let is_set = |piece: &Piece| {
        document.statements[piece.lines.start].names.iter().any(|name| name.gap.has(Gap::OPEN_SET))
    };
    let of_places = unheaded(Role::Accepting).map_or(0.0, |accepting| {
        let of_order = if accepting.words.len() > 1 || reading.facts.states.is_none() {
            cost::ACCEPTING_BEFORE_START
        } else {
            cost::ONE_ACCEPTING_BEFORE_START
        };
        when(accepting.lines.start < piece.lines.start, of_order)
            + when(is_set(piece) && !is_set(accepting), cost::START_AS_SET)
    });
    let first_source = reading.body.transitions.first().map(|transition| transition.source);
    let first_state = first_state(document, reading);
    let is_usual =
        |&word: &WordId| Some(word) == first_state || is_named_start(document.words.text(word));
    of_places
        + when(
            first_source.is_some_and(|source| !starts.contains(&source)),
            cost::START_IS_NOT_FIRST_SOURCE,
        )
        + when(!starts.iter().any(is_usual), cost::UNUSUAL_START)
        + cost_of_reach(reading, starts)
}

/// The start of a file that gives none, if its first state is also its first source and no other
/// state has a claim: by its name, or because nothing leads to it.
pub(super) fn implied(document: &Document<'_>, reading: &Reading<'_>) -> Option<WordId> {
    let body = &reading.body;
    let first = first_state(document, reading)
        .filter(|&first| body.transitions.first().is_some_and(|it| it.source == first))?;
    let is_claiming = |word: WordId| {
        word != first
            && body.is_state(word)
            && (!body.uses(word).has(Use::TARGET) || is_named_start(document.words.text(word)))
    };
    (!document.words.ids().any(is_claiming)).then_some(first)
}

fn is_named_start(name: &str) -> bool {
    let number = name.trim_start_matches(|c: char| c.is_alphabetic() || c == '_');
    number == "0" || vocabulary::mark(name) == Some(Mark::Start)
}

/// The first of the listed states, or else the first by name.
fn first_state(document: &Document<'_>, reading: &Reading<'_>) -> Option<WordId> {
    let by_name = |&word: &WordId| (document.words.text(word).len(), document.words.text(word));
    match &reading.facts.states {
        Some(states) => states.first().copied(),
        // Words have no order of their own.
        None if reading.body.has_states_like(Family::Word) => {
            reading.body.transitions.first().map(|it| it.source)
        }
        None => {
            document.words.ids().filter(|&word| reading.body.is_state(word)).min_by_key(by_name)
        }
    }
}

/// People draw few states that cannot be reached, and some accepting one that can.
fn cost_of_reach(reading: &Reading<'_>, starts: &[WordId]) -> Cost {
    const MOST_COUNTED: usize = 4;
    let body = &reading.body;
    if body.transition_count > MOST_EXAMINED || body.transition_count > body.transitions.len() {
        let is_stuck = !starts.iter().any(|&start| body.uses(start).has(Use::SOURCE));
        return when(is_stuck, each(cost::UNREACHABLE, MOST_COUNTED, MOST_COUNTED));
    }
    let mut targets = HashMap::<WordId, Vec<WordId>>::default();
    for transition in body.transitions.iter().filter(|it| body.is_state(it.target)) {
        targets.entry(transition.source).or_default().push(transition.target);
    }
    let (mut reached, mut waiting): (HashSet<WordId>, _) =
        (starts.iter().copied().collect(), starts.to_vec());
    while let Some(state) = waiting.pop() {
        waiting.extend(
            targets.get(&state).into_iter().flatten().filter(|&&target| reached.insert(target)),
        );
    }
    let unreached = body.state_count - reached.iter().filter(|&&word| body.is_state(word)).count();
    let accepting = reading.facts.all(Mark::Accepting);
    let is_empty = !accepting.is_empty() && !accepting.iter().any(|word| reached.contains(word));
    each(cost::UNREACHABLE, unreached, MOST_COUNTED) + when(is_empty, cost::EMPTY_LANGUAGE)
}
