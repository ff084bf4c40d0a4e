//! Ordinary characters that people type for epsilon, such as `e` or `$`.
//!
//! Most stay symbols. The user is told where the alphabet or the graph makes one look out of place,
//! and in a small NFA that uses one as epsilon is used, it is guessed to be that.

use std::collections::BTreeSet;

use crate::automaton::{Automaton, Machine, SymbolId, only_char};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

/// Signs that are suspect wherever they are the only one among letters and digits.
const USUAL_SIGNS: [&str; 7] = ["$", "#", "&", "€", "∈", "є", "\\e"];
/// Signs that are suspect only where the automaton branches on them.
const RARE_SIGNS: [&str; 8] = [" ", "_", "-", "~", "@", "^", "!", "?"];

pub(super) fn is_sign(symbol: &str) -> bool {
    USUAL_SIGNS.contains(&symbol) || RARE_SIGNS.contains(&symbol)
}

/// Whether the sign is what people without a Greek keyboard find for `ε`.
pub(super) fn has_its_shape(sign: &str) -> bool {
    ["€", "∈", "є"].contains(&sign)
}

pub(crate) fn may_be_epsilon(symbol: &str) -> bool {
    matches!(symbol, "e" | "E") || is_sign(symbol)
}

/// The symbol that looks like epsilon beside the others, as `e` does beside `a` and `b`.
pub(crate) fn epsilon_lookalike<'s>(symbols: impl IntoIterator<Item = &'s str>) -> Option<&'s str> {
    let mut short: Vec<&str> = Vec::new();
    let (mut has_words, mut has_ranges) = (false, false);
    for symbol in symbols {
        if only_char(symbol).is_some() || USUAL_SIGNS.contains(&symbol) {
            short.push(symbol);
        } else if super::is_word(symbol) {
            has_words = true;
        } else {
            has_ranges = true;
        }
    }
    short.sort_unstable();
    short.dedup();
    if short.len() < 2 && !has_words && !has_ranges {
        return None;
    }
    let is_punctuation =
        |symbol: &&str| USUAL_SIGNS.contains(symbol) || !symbol.starts_with(char::is_alphanumeric);
    match short.iter().copied().filter(is_punctuation).collect::<Vec<_>>()[..] {
        [sign] if USUAL_SIGNS.contains(&sign) => return Some(sign),
        [] if !has_ranges => {}
        _ => return None,
    }
    // Exercises use the first or the last letters of the alphabet, which `e` is not among.
    let stands_apart = |letter: &str, is_same_case: fn(char) -> bool| {
        let mut same_case =
            short.iter().filter(|it| **it != letter && it.starts_with(is_same_case));
        same_case.all(|it| "abcxyzABCXYZ".contains(it))
    };
    match (short.contains(&"e"), short.contains(&"E")) {
        (_, true) if stands_apart("E", char::is_uppercase) => {
            // With no other letters, `e` and `E` are the exponent of a number.
            let letter_count =
                short.iter().filter(|it| it.starts_with(char::is_alphabetic)).count();
            (!short.contains(&"e") || letter_count > 2).then_some("E")
        }
        (true, false) if stands_apart("e", char::is_lowercase) => Some("e"),
        _ => None,
    }
}

/// Symbols that may be meant as epsilon. The finished automaton tells whether to say so.
#[derive(Debug, Default)]
pub(crate) struct Doubt {
    /// The one that the alphabet alone makes suspect.
    lookalike: Option<String>,
    signs: BTreeSet<String>,
    may_be_guessed: bool,
}

impl Doubt {
    pub(super) fn about<'s>(
        symbols: impl Iterator<Item = &'s str> + Clone,
        may_be_guessed: bool,
    ) -> Self {
        let signs = symbols.clone().filter(|symbol| is_sign(symbol)).map(String::from).collect();
        Self { lookalike: epsilon_lookalike(symbols).map(String::from), signs, may_be_guessed }
    }

    pub(crate) fn note(&self, automaton: &Automaton) -> Option<Note> {
        self.suspect(automaton).map(|(text, _)| symbol_note(text, ""))
    }

    /// The symbol that the automaton uses as epsilon is used.
    pub(crate) fn likely_epsilon(&self, automaton: &Automaton) -> Option<String> {
        const MOST_SYMBOLS: usize = 5;
        const MOST_STATES: usize = 10_000;
        let alphabet = automaton.alphabet();
        if !self.may_be_guessed
            || alphabet.symbols().nth(1).is_none()
            || automaton.machine() != Machine::Acceptor
            || automaton.state_count() > MOST_STATES
            || automaton.graph().has_epsilon()
        {
            return None;
        }
        let token = |symbol| alphabet.label(symbol).as_token();
        let is_letter =
            |symbol| token(symbol).and_then(only_char).is_some_and(char::is_alphanumeric);
        let is_among_letters = |symbol| alphabet.symbols().all(|it| it == symbol || is_letter(it));
        let branching = branching_symbols(automaton);
        let of_small_nfa = self.suspect(automaton).filter(|&(text, symbol)| {
            alphabet.symbols().nth(MOST_SYMBOLS).is_none()
                && !["-", "^", "!", "?"].contains(&text)
                && is_among_letters(symbol)
                && (!branching.is_empty() || links_parts(automaton, symbol))
        });
        // In Thompson's construction, the shape says more than the spelling.
        let of_construction = || {
            let [symbol] = branching[..] else { return None };
            let text = token(symbol)?;
            let may_be = may_be_epsilon(text) || !is_letter(symbol);
            (may_be && is_among_letters(symbol) && links_parts(automaton, symbol))
                .then_some((text, symbol))
        };
        let (text, symbol) = of_small_nfa.or_else(of_construction)?;
        let edges = || automaton.graph().edges().filter(|(_, edge)| edge.symbol == symbol);
        // A sign that only ends words is a marker.
        let leads_on = edges().any(|(_, edge)| automaton.transitions(edge.target).next().is_some());
        (leads_on && edges().all(|(source, edge)| edge.target != source)).then(|| text.to_owned())
    }

    fn suspect(&self, automaton: &Automaton) -> Option<(&str, SymbolId)> {
        let alphabet = automaton.alphabet();
        if (self.lookalike.is_none() && self.signs.is_empty())
            || automaton.machine() != Machine::Acceptor
        {
            return None;
        }
        let find = |text: &str| {
            alphabet.symbols().find(|&symbol| alphabet.label(symbol).as_token() == Some(text))
        };
        let branching = branching_symbols(automaton);
        let mut signs = self.signs.iter().filter_map(|sign| Some((&**sign, find(sign)?)));
        signs.find(|&(_, symbol)| branching == [symbol]).or_else(|| {
            let text = self.lookalike.as_deref()?;
            let is_suspect =
                |&symbol: &SymbolId| !branching.is_empty() || !is_ordinary(automaton, symbol);
            Some((text, find(text).filter(is_suspect)?))
        })
    }
}

/// Whether the symbol is on several transitions and on half of all, and each state has either just
/// that symbol or at most one transition.
fn links_parts(automaton: &Automaton, symbol: SymbolId) -> bool {
    let graph = automaton.graph();
    let count = graph.edges().filter(|(_, edge)| edge.symbol == symbol).count();
    count > 2
        && count * 2 >= graph.edges().count()
        && graph.rows().iter().all(|row| row.len() < 2 || row.iter().all(|it| it.symbol == symbol))
}

/// Up to two of the symbols on which some state has a choice of targets.
fn branching_symbols(automaton: &Automaton) -> Vec<SymbolId> {
    let mut found = Vec::new();
    for pair in automaton.graph().rows().iter().flat_map(|row| row.windows(2)) {
        if pair[0].symbol == pair[1].symbol && !found.contains(&pair[0].symbol) {
            found.push(pair[0].symbol);
            if found.len() == 2 {
                break;
            }
        }
    }
    found
}

/// Whether a DFA uses the symbol as nobody uses epsilon: on a loop, at every state, or not at all.
fn is_ordinary(automaton: &Automaton, symbol: SymbolId) -> bool {
    let graph = automaton.graph();
    let edges = || graph.edges().filter(|(_, edge)| edge.symbol == symbol);
    edges().any(|(source, edge)| edge.target == source)
        || [0, graph.state_count()].contains(&edges().count())
}

/// The note that a symbol which looks like epsilon is not taken for it.
pub(super) fn symbol_note(symbol: &str, why: &str) -> Note {
    Note::new(
        NoteKind::GuessedEpsilon,
        format!(
            "{} is read as a symbol{why}; if it is the empty word, give `epsilon = {}` \
             (`epsilon = []` confirms that it is not)",
            quoted(symbol),
            option_value(symbol)
        ),
    )
}

/// The note that a symbol is taken for epsilon.
pub(crate) fn epsilon_note(symbol: &str, why: &str) -> Note {
    let (name, value) = (quoted(symbol), option_value(symbol));
    Note::new(
        NoteKind::GuessedEpsilon,
        format!(
            "{name} is read as epsilon{why} (`epsilon = {value}` confirms this; `epsilon = []` makes it \
             a symbol)"
        ),
    )
}

/// The symbol as the value of the option `epsilon`.
fn option_value(symbol: &str) -> String {
    if symbol.contains(char::is_whitespace) { quoted(symbol) } else { symbol.to_owned() }
}
