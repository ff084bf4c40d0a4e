//! Which state is the start, and how likely that is given what it reaches.

use super::body::{MOST_EXAMINED, Use};
use super::cost::{self, Cost, each, when};
use super::document::Document;
use super::gap::Gap;
use super::piece::{Piece, Role};
use super::reading::Reading;
use super::words::{Family, WordId};
use crate::format::ReadOptions;
use crate::format::vocabulary::{self, Mark};

/// No more unreachable or dead states count against a reading.
const MOST_COUNTED: usize = 4;

/// How unlike a start the reading's start is.
pub(super) fn cost(document: &Document<'_>, options: &ReadOptions, reading: &Reading<'_>) -> Cost {
    if !options.starts.is_empty() {
        return 0.0;
    }
    let starts = assumed(document, reading);
    if starts.is_empty() {
        return cost::UNCLEAR_START;
    }
    let of_line = match reading.unheaded(Role::Start) {
        Some(piece) => cost_of_line(document, reading, piece),
        None => when(!reading.facts.has_start(), cost::NO_START),
    };
    if document.is_headed() {
        of_line
    } else {
        of_line + Reach::of(document, reading, &starts).cost()
    }
}

fn cost_of_line(document: &Document<'_>, reading: &Reading<'_>, start: &Piece) -> Cost {
    let is_set = |piece: &Piece| {
        document.statements[piece.lines.start].names.iter().any(|name| name.gap.has(Gap::OPEN_SET))
    };
    let is_lone_set =
        is_set(start) && reading.unheaded(Role::Accepting).is_some_and(|it| !is_set(it));
    let first_source = reading.body.transitions.first().map(|transition| transition.source);
    let first_state = first_state(document, reading);
    let is_usual =
        |&word: &WordId| Some(word) == first_state || is_named_start(document.words.text(word));
    let is_later_source = first_source.is_some_and(|source| !start.words.contains(&source));
    when(is_lone_set, cost::START_AS_SET)
        + when(is_later_source, cost::START_IS_NOT_FIRST_SOURCE)
        + when(!start.words.iter().any(is_usual), cost::UNUSUAL_START)
}

/// The start states that the file gives, or else the one that will be guessed, if that is plain.
pub(super) fn assumed(document: &Document<'_>, reading: &Reading<'_>) -> Vec<WordId> {
    if reading.facts.has_start() {
        return reading.facts.all(Mark::Start);
    }
    let by_name =
        || first_state(document, reading).filter(|&it| is_named_start(document.words.text(it)));
    implied(document, reading).or_else(by_name).into_iter().collect()
}

/// The start of a file that gives none, if its first state is also its first source and no other
/// state has a claim: by its name, or because nothing leads to it.
pub(super) fn implied(document: &Document<'_>, reading: &Reading<'_>) -> Option<WordId> {
    let body = &reading.body;
    let first = first_state(document, reading)
        .filter(|&first| body.transitions.first().is_some_and(|it| it.source == first))?;
    // Exercises in minimizing give complete DFAs with states that cannot be reached.
    let is_exercise = is_named_start(document.words.text(first))
        && body.is_deterministic
        && body.transition_count == body.state_count * body.symbols.len();
    let is_claiming = |word: WordId| {
        word != first
            && body.is_state(word)
            && (!(body.uses(word).has(Use::TARGET) || is_exercise)
                || is_named_start(document.words.text(word)))
    };
    (!document.words.ids().any(is_claiming)).then_some(first)
}

fn is_named_start(name: &str) -> bool {
    match name.trim_start_matches(|c: char| c.is_alphabetic() || c == '_') {
        "" => name.len() > 2 && vocabulary::mark(name) == Some(Mark::Start),
        number => number == "0",
    }
}

/// The first of the listed states, or else the first by name.
fn first_state(document: &Document<'_>, reading: &Reading<'_>) -> Option<WordId> {
    let (body, words) = (&reading.body, &document.words);
    match &reading.facts.states {
        Some(states) => states.first().copied(),
        // Words have no order of their own.
        None if body.has_states_like(Family::Word) => body.transitions.first().map(|it| it.source),
        None => words.ids().filter(|&word| body.is_state(word)).min_by_key(|&it| words.rank(it)),
    }
}

/// People draw few states that cannot be reached, and few that cannot accept.
pub(super) struct Reach {
    pub unreachable: usize,
    /// Whether the state that would be the start by its name is among those.
    misses_first: bool,
    dead: usize,
    /// Whether there are accepting states, but none can be reached.
    pub accepts_nothing: bool,
}

impl Reach {
    pub(super) fn of(document: &Document<'_>, reading: &Reading<'_>, starts: &[WordId]) -> Self {
        let body = &reading.body;
        if body.transition_count > MOST_EXAMINED.min(body.transitions.len()) {
            let is_stuck = !starts.iter().any(|&start| body.uses(start).has(Use::SOURCE));
            let unreachable = if is_stuck { MOST_COUNTED } else { 0 };
            return Self { unreachable, misses_first: false, dead: 0, accepts_nothing: false };
        }
        let accepting = reading.facts.all(Mark::Accepting);
        let [forward, backward] = body.steps();
        let reached = closure(forward, starts, document.words.len());
        let live = closure(backward, &accepting, document.words.len());
        let left_out = |is_in: &[bool]| {
            document.words.ids().filter(|&word| body.is_state(word) && !is_in[word.index()]).count()
        };
        let has_accepting = !accepting.is_empty();
        Self {
            unreachable: left_out(&reached),
            misses_first: first_state(document, reading).is_some_and(|it| !reached[it.index()]),
            dead: if has_accepting { left_out(&live) } else { 0 },
            accepts_nothing: has_accepting && !accepting.iter().any(|it| reached[it.index()]),
        }
    }

    fn cost(&self) -> Cost {
        each(cost::UNREACHABLE, self.unreachable.min(MOST_COUNTED) + usize::from(self.misses_first))
            + each(cost::DEAD, self.dead.saturating_sub(1).min(MOST_COUNTED))
            + when(self.accepts_nothing, cost::EMPTY_LANGUAGE)
    }
}

/// For each word, whether the sorted steps lead to it from the seeds.
fn closure(steps: &[(WordId, WordId)], seeds: &[WordId], word_count: usize) -> Vec<bool> {
    let (mut is_reached, mut waiting) = (vec![false; word_count], seeds.to_vec());
    while let Some(state) = waiting.pop() {
        if !std::mem::replace(&mut is_reached[state.index()], true) {
            let later = &steps[steps.partition_point(|&(from, _)| from < state)..];
            waiting.extend(later.iter().take_while(|it| it.0 == state).map(|it| it.1));
        }
    }
    is_reached
}
