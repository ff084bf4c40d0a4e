//! What the lines other than the transitions say, as far as their headings tell.

use super::alphabet::symbols;
use super::body::Body;
use super::document::{Document, Name, Statement};
use super::gap::Gap;
use super::words::WordId;
use crate::format::vocabulary::{self, Mark, Part};

#[derive(Clone, Default)]
pub(super) struct Facts<'a> {
    /// All the states, if they are listed.
    pub states: Option<Vec<WordId>>,
    /// How many states there are, if only that is said.
    pub state_count: Option<usize>,
    pub alphabet: Option<Vec<&'a str>>,
    pub starts: Option<Vec<WordId>>,
    pub accepting: Option<Vec<WordId>>,
    pub rejecting: Vec<WordId>,
    /// States that are named one by one, and those that carry marks.
    pub named: Vec<Name>,
    /// In turn, a state and its output.
    pub outputs: Vec<WordId>,
    /// In turn, a state and its token.
    pub tokens: Vec<WordId>,
    pub epsilon: Option<WordId>,
}

impl<'a> Facts<'a> {
    /// The parts that have headings in words, if the body holds the transitions.
    pub(super) fn headed(document: &Document<'a>, body: &Body) -> Self {
        let outside = || document.outside(&body.lines);
        let all_lines = |part: Part| -> Vec<&Statement<'a>> {
            let inline = document
                .headed
                .iter()
                .filter(|(it, line)| meant_part(*it, line, document, body) == part)
                .map(|(_, line)| line);
            inline.chain(outside().filter(|it| it.firm_part() == Some(part))).collect()
        };
        let is_counted = |part| starts_with_count(document, body, part, &all_lines(part), false);
        let has_habit = is_counted(Part::States) || is_counted(Part::Alphabet);
        let lines = |part| {
            let mut lines = all_lines(part);
            if starts_with_count(document, body, part, &lines, has_habit) {
                lines.remove(0);
            }
            lines
        };
        let words =
            |part| -> Vec<WordId> { lines(part).into_iter().flat_map(Statement::words).collect() };
        let states = |part| {
            // As in `q2 (done)`, or `q1 and q2`.
            let is_remark = |at: usize, name: &Name| {
                let is_link = ["&", "and", "or", "und", "et", "y", "e", "и"]
                    .contains(&document.words.text(name.word));
                at > 0
                    && (name.gap == Gap::OPEN_TUPLE
                        || (is_link && !body.has_states_like(document.words.family(name.word))))
                    && !body.is_state(name.word)
            };
            let names = lines(part).into_iter().flat_map(|line| line.names.iter().enumerate());
            let kept =
                names.filter(|&(at, name)| !is_remark(at, name) && !document.is_nothing(name.word));
            kept.map(|(_, name)| name.word).collect::<Vec<_>>()
        };
        let mut facts = Self {
            starts: Some(states(Part::Start)).filter(|starts| !starts.is_empty()),
            accepting: document.parts.contains(&Part::Accepting).then(|| states(Part::Accepting)),
            rejecting: states(Part::Rejecting),
            named: [&document.states[..], &body.marked].concat(),
            outputs: words(Part::Outputs),
            tokens: words(Part::Tokens),
            epsilon: document.epsilon,
            ..Self::default()
        };
        facts.take_states(document, body, &lines(Part::States));
        let alphabet = lines(Part::Alphabet);
        let symbols =
            alphabet.iter().flat_map(|line| symbols(document, body, line.words(), line.raw));
        facts.alphabet = Some(symbols.collect::<Vec<_>>()).filter(|symbols| !symbols.is_empty());
        if let [line] = alphabet[..]
            && let [only] = line.names[..]
            && document.words.number(only.word).is_some_and(|count| count >= body.symbols.len())
            && !document.words.is_quoted(only.word)
            && facts.alphabet.as_ref().is_some_and(|symbols| symbols.len() == 1)
            && body.symbols != [only.word]
        {
            facts.alphabet = None;
        }
        facts
    }

    fn take_states(&mut self, document: &Document<'a>, body: &Body, lines: &[&Statement<'a>]) {
        let mut states: Vec<Name> = Vec::new();
        for name in lines.iter().flat_map(|line| &line.names) {
            let is_attached = name.gap == Gap::OPEN_TUPLE || name.gap == Gap::COLON;
            let mark = || match document.words.text(name.word) {
                "S" | "I" => Some(Mark::Start),
                "F" => Some(Mark::Accepting),
                text => vocabulary::mark(text),
            };
            match (is_attached.then(mark).flatten(), states.last_mut()) {
                (Some(mark), Some(state)) => state.marks.add(mark),
                _ if document.is_nothing(name.word) => {}
                _ => {
                    let mut state = *name;
                    state.marks.start |= name.gap.has(Gap::ARROW);
                    states.push(state);
                }
            }
        }
        let is_only_state = |word| {
            body.state_count <= 1 && (body.is_state(word) || self.starts == Some(vec![word]))
        };
        match states[..] {
            [] => {}
            [only] if document.words.number(only.word).is_some() && !is_only_state(only.word) => {
                self.state_count = document.words.number(only.word);
            }
            _ => {
                self.named.extend(states.iter().filter(|state| state.marks.any()));
                self.states = Some(states.iter().map(|state| state.word).collect());
            }
        }
    }

    /// The states that carry a mark.
    pub(super) fn marked(&self, mark: Mark) -> impl Iterator<Item = WordId> {
        let has_mark = move |name: &&Name| match mark {
            Mark::Start => name.marks.start,
            Mark::Accepting => name.marks.accepting,
        };
        self.named.iter().filter(has_mark).map(|name| name.word)
    }

    /// The states that are listed or marked so, in order and each once.
    pub(super) fn all(&self, mark: Mark) -> Vec<WordId> {
        let listed = if mark == Mark::Start { &self.starts } else { &self.accepting };
        let mut words: Vec<WordId> =
            listed.iter().flatten().copied().chain(self.marked(mark)).collect();
        words.sort_unstable();
        words.dedup();
        words
    }

    pub(super) fn has_start(&self) -> bool {
        self.starts.is_some() || self.marked(Mark::Start).next().is_some()
    }

    pub(super) fn has_accepting(&self) -> bool {
        self.accepting.is_some() || self.marked(Mark::Accepting).next().is_some()
    }
}

/// `terminals` heads the accepting states for some, and the symbols for those who think of grammars.
fn meant_part(part: Part, line: &Statement<'_>, document: &Document<'_>, body: &Body) -> Part {
    let is_declared = |word| {
        let mut lists = document.headed.iter().filter(|(part, _)| *part == Part::States);
        lists.any(|(_, states)| states.words().any(|it| it == word))
    };
    let lists_symbols = || {
        line.words().all(|word| !body.is_state(word))
            && body.symbols.len() <= line.names.len() + 1
            && line.words().filter(|&word| body.is_symbol(word)).count() > 1
            && !line.words().all(is_declared)
    };
    if part == Part::Accepting && lists_symbols() { Part::Alphabet } else { part }
}

/// Whether the first line under a heading is the number of the names that follow. It may be a member
/// as well, unless the file has the habit of counting.
fn starts_with_count(
    document: &Document<'_>,
    body: &Body,
    part: Part,
    lines: &[&Statement<'_>],
    has_habit: bool,
) -> bool {
    let [first, rest @ ..] = lines else { return false };
    let [only] = first.names[..] else { return false };
    let length: usize = rest.iter().map(|line| line.names.len()).sum();
    let is_member =
        if part == Part::Alphabet { body.is_symbol(only.word) } else { body.is_state(only.word) };
    let is_repeated = rest.iter().flat_map(|line| line.words()).any(|word| word == only.word);
    length > 0
        && rest.iter().all(|line| line.section.is_some())
        && document.words.number(only.word) == Some(length)
        && (has_habit || !is_member || is_repeated || rest.len() < length)
}
