//! The concrete symbols that each symbol number stands for, in the order in which they are listed.

use crate::automaton::{Alphabet, CharSet, Label, Lists, SymbolId};

/// Symbols that follow each other in the listing. Spans sort in that order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Span {
    is_control: bool,
    /// The first character of its first symbol, or NUL if the alphabet's own order holds.
    first: char,
    /// For a token, its symbol. For characters, `None`.
    token: Option<SymbolId>,
    last: char,
}

pub(super) struct Spans {
    spans: Lists<Span>,
    /// An example of each symbol, which for a token is itself.
    examples: Vec<String>,
    stand_in: Option<SymbolId>,
}

/// All characters, in ranges that are control characters or hold none.
const ZONES: [(char, char); 4] =
    [('\0', '\x1F'), (' ', '~'), ('\x7F', '\u{9F}'), ('\u{A0}', char::MAX)];

impl Spans {
    pub(super) fn new(alphabet: &Alphabet) -> Self {
        let others = alphabet.other_characters();
        let has_classes = others.is_some()
            || alphabet.inputs().iter().any(|label| matches!(label, Label::Chars(_)));
        let (mut spans, mut examples, mut stand_in) = (Lists::default(), Vec::new(), None);
        for symbol in alphabet.symbols() {
            let label = alphabet.label(symbol);
            let characters = match (label, &others) {
                (Label::Other, Some(others)) => others.clone(),
                _ => CharSet::new(label.char_ranges().iter().copied()),
            };
            if has_classes && !characters.ranges().is_empty() {
                examples.push(String::new());
                spans.push(characters.ranges().iter().flat_map(|&(low, high)| {
                    let parts = ZONES.map(|(from, to)| (low.max(from), high.min(to)));
                    let span = |(first, last): (char, char)| Span {
                        is_control: first.is_control(),
                        first,
                        token: None,
                        last,
                    };
                    parts.into_iter().filter(|(first, last)| first <= last).map(span)
                }));
            } else if *label == Label::Other && others.is_some() {
                // The named symbols take up every character.
                examples.push(String::new());
                spans.push([]);
            } else {
                let example = alphabet.example(symbol);
                let first = example.chars().next().filter(|_| has_classes).unwrap_or_default();
                spans.push([Span { first, token: Some(symbol), ..Span::default() }]);
                stand_in = stand_in.or((*label == Label::Other).then_some(symbol));
                examples.push(example);
            }
        }
        Self { spans, examples, stand_in }
    }

    pub(super) fn of(&self, symbol: SymbolId) -> impl Iterator<Item = Span> {
        self.spans[symbol.index()].iter().copied()
    }

    /// How many concrete symbols are listed for this one.
    pub(super) fn symbol_count(&self, symbol: SymbolId) -> usize {
        let size = |span: Span| {
            if span.token.is_some() { 1 } else { (span.first..=span.last).size_hint().0 }
        };
        self.of(symbol).map(size).sum()
    }

    pub(super) fn stand_in(&self) -> Option<&str> {
        self.stand_in.map(|symbol| &self.examples[symbol.index()][..])
    }

    /// The first symbol of a span, and the span of the others.
    pub(super) fn split_first(&self, span: Span) -> (String, Option<Span>) {
        match span.token {
            Some(symbol) => (self.examples[symbol.index()].clone(), None),
            None => {
                let second = (span.first..=span.last).nth(1);
                (span.first.to_string(), second.map(|first| Span { first, ..span }))
            }
        }
    }
}
