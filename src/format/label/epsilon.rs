//! Which symbols are the empty word. That is decided once for a file, from all of its symbols.

use std::collections::BTreeSet;

use super::lookalike::{self, Doubt, epsilon_note, symbol_note};
use super::{Context, Style, is_among};
use crate::automaton::only_char;
use crate::format::{Draft, ReadOptions};
use crate::note::Note;

/// Spellings that mean nothing else, but for the first two in Greek text.
const SURE: [&str; 12] = [
    "ε",
    "ϵ",
    "𝜀",
    "𝜖",
    "<eps>",
    "<epsilon>",
    "\\epsilon",
    "\\varepsilon",
    "@epsilon",
    "&epsilon;",
    "$\\epsilon$",
    "$\\varepsilon$",
];
/// Spellings that are also letters or words.
const LIKELY: [&str; 14] = [
    "λ",
    "Λ",
    "Ε",
    "ɛ",
    "Ɛ",
    "ℇ",
    "eps",
    "epsilon",
    "varepsilon",
    "lambda",
    "\\eps",
    "\\lambda",
    "$\\lambda$",
    "&lambda;",
];
/// The bytes of `ε` and `λ`, read as Latin-1.
const GARBLED: [&str; 2] = ["Îµ", "Î»"];
const GREEK_NAMES: [&str; 5] = ["beta", "gamma", "zeta", "kappa", "mu"];

/// Whether the text is a usual spelling of epsilon. [`Epsilon`] decides whether it is one here.
pub(crate) fn is_epsilon_spelling(text: &str) -> bool {
    // This runs on every symbol of a dictionary, and no spelling starts with another ASCII letter.
    let may_be = |first: char| !first.is_ascii_alphanumeric() || "eElLvV".contains(first);
    text.starts_with(may_be) && (is_among(&SURE, text) || is_among(&LIKELY, text))
}

/// The spellings of epsilon in one file.
#[derive(Debug, Default)]
pub(crate) struct Epsilon {
    spellings: Vec<String>,
    notes: Vec<Note>,
    doubt: Doubt,
}

/// What a spelling of epsilon is in one file. Each guess comes with its reason.
enum Verdict {
    Epsilon,
    Symbol,
    LikelyEpsilon(&'static str),
    LikelySymbol(&'static str),
}

impl Epsilon {
    /// `symbols` are those on the file's transitions, with lists taken apart.
    pub(crate) fn decide<'s>(
        symbols: impl Iterator<Item = &'s str> + Clone,
        context: &Context<'_>,
        options: &ReadOptions,
    ) -> Self {
        let mut symbols: Vec<&str> = symbols.collect();
        let used_count = symbols.len();
        symbols.extend(context.declared.unwrap_or_default());
        let named = options.epsilon.as_deref().unwrap_or_default();
        let reserved = context.reserved.iter().map(|&spelling| spelling.to_owned());
        let spellings = named.iter().cloned().chain(reserved).collect();
        let mut epsilon = Self { spellings, ..Self::default() };
        if context.style == Style::Exact || options.epsilon.as_ref().is_some_and(Vec::is_empty) {
            return epsilon;
        }
        // One option serves all the files of a command, so it settles only those that it is about.
        let is_settled = symbols.iter().any(|symbol| named.iter().any(|name| name == symbol));
        let mut candidates = symbols.clone();
        candidates.retain(|symbol| is_epsilon_spelling(symbol) && !epsilon.is(symbol));
        candidates.sort_unstable();
        candidates.dedup();
        for &candidate in &candidates {
            match verdict(candidate, &symbols, context) {
                Verdict::Epsilon => epsilon.spellings.push(candidate.to_owned()),
                Verdict::LikelyEpsilon(why) if !is_settled => epsilon.take(candidate, why),
                Verdict::LikelySymbol(why) if !is_settled => {
                    epsilon.notes.push(symbol_note(candidate, why));
                }
                _ => {}
            }
        }
        if candidates.is_empty() && !symbols.iter().any(|symbol| epsilon.is(symbol)) {
            epsilon.consider_lookalikes(&symbols, used_count, context);
        }
        epsilon
    }

    /// For a file that shows no usual spelling. The first `used_count` symbols are on transitions.
    fn consider_lookalikes(&mut self, symbols: &[&str], used_count: usize, context: &Context<'_>) {
        if let Some(symbol) = context.likely_epsilon {
            return self.take(symbol, ", since it heads an NFA's last column");
        }
        if let Some(symbol) =
            symbols.iter().find(|it| context.guesses_by_use && GARBLED.contains(it))
        {
            return self.take(symbol, ", which it is in another encoding");
        }
        let undeclared = context.declared.and_then(|declared| {
            let used = symbols[..used_count].iter().filter(|it| lookalike::may_be_epsilon(it));
            let used: BTreeSet<_> = used.collect();
            // A declared range such as `a-z` may hold a letter, but not a sign.
            let has_range = declared.iter().any(|it| it.len() > 2 && it.contains(['-', '.', '[']));
            let is_outside_ranges = |sign: &str| {
                let is_plain = |c: char| c.is_alphanumeric() || "-.[]".contains(c);
                !sign.contains(is_plain)
                    && declared.iter().all(|it| it.len() < 3 || it.chars().all(is_plain))
            };
            let mut missing = used.into_iter().filter(|symbol| {
                (!has_range || is_outside_ranges(symbol)) && !declared.contains(symbol)
            });
            missing.next().filter(|_| missing.next().is_none())
        });
        let may_be_typed = context.allows_structure()
            && context.declared.is_none()
            && symbols.iter().all(|it| only_char(it).is_some());
        let lookalike =
            may_be_typed.then(|| lookalike::epsilon_lookalike(symbols.iter().copied())).flatten();
        match (undeclared, lookalike.filter(|sign| lookalike::has_its_shape(sign))) {
            (Some(symbol), _) => self.take(symbol, ", since it is not in the alphabet"),
            (None, Some(sign)) => self.take(sign, ", which it looks like"),
            (None, None) => {
                self.doubt = Doubt::about(symbols.iter().copied(), context.guesses_by_use)
            }
        }
    }

    fn take(&mut self, symbol: &str, why: &str) {
        self.spellings.push(symbol.to_owned());
        self.notes.push(epsilon_note(symbol, why));
    }

    pub(crate) fn is(&self, text: &str) -> bool {
        text.is_empty() || self.spellings.iter().any(|spelling| spelling == text)
    }

    /// The text, or the empty text if it is epsilon.
    pub(crate) fn apply<'t>(&self, text: &'t str) -> &'t str {
        if self.is(text) { "" } else { text }
    }

    /// Hands the guesses to the draft.
    pub(in crate::format) fn report(self, draft: &mut Draft) {
        draft.notes.extend(self.notes);
        draft.doubt = self.doubt;
    }
}

fn verdict(candidate: &str, symbols: &[&str], context: &Context<'_>) -> Verdict {
    let is_declared = context.declared.is_some_and(|declared| declared.contains(&candidate));
    if symbols.iter().any(|symbol| context.reserved.contains(symbol)) {
        Verdict::Symbol
    } else if context.declared.is_some() && !is_declared {
        Verdict::Epsilon
    } else if let Some(why) = as_letter(candidate, symbols) {
        if is_declared { Verdict::Symbol } else { Verdict::LikelySymbol(why) }
    } else if is_declared && context.style != Style::Drawn {
        Verdict::LikelySymbol(", since it is in the alphabet")
    } else if context.style == Style::Single
        && only_char(candidate).is_some()
        && is_among(&SURE, candidate)
    {
        // Such a format has its own spelling, or no epsilon at all.
        Verdict::LikelyEpsilon("")
    } else if is_among(&SURE, candidate) {
        Verdict::Epsilon
    } else if context.style == Style::Single {
        Verdict::LikelySymbol("")
    } else {
        Verdict::LikelyEpsilon("")
    }
}

/// Why the spelling is likely a letter of the script that the other symbols are in, if it is.
fn as_letter(candidate: &str, symbols: &[&str]) -> Option<&'static str> {
    let others = || symbols.iter().copied().filter(|symbol| !is_epsilon_spelling(symbol));
    let is_phonetic = |character| matches!(character, '\u{250}'..='\u{2AF}');
    match only_char(candidate) {
        Some(letter) if is_greek(letter) => {
            has_greek(others()).then_some(", since it stands among Greek letters")
        }
        Some(letter) if is_phonetic(letter) => others()
            .any(|symbol| symbol.starts_with(is_phonetic))
            .then_some(", since it stands among phonetic letters"),
        None if super::is_word(candidate) => others()
            .any(|symbol| is_among(&GREEK_NAMES, symbol))
            .then_some(", since it stands among the names of Greek letters"),
        _ => None,
    }
}

fn is_greek(character: char) -> bool {
    matches!(character, '\u{370}'..='\u{3FF}' | '\u{1F00}'..='\u{1FFF}')
}

/// Whether any symbol is Greek text. `Σ` for the alphabet and `τ` for a silent step are not.
pub(super) fn has_greek<'s>(mut symbols: impl Iterator<Item = &'s str>) -> bool {
    symbols.any(|symbol| {
        symbol.starts_with(is_greek)
            && !symbol.starts_with(['Σ', 'τ'])
            && !is_epsilon_spelling(symbol)
    })
}
