//! Joins two alphabets, as foma and HFST do before they combine two machines.
//!
//! A symbol that only the second alphabet names was unknown to the first. In the joined alphabet it
//! is known, so each wildcard of the first gains a label for it: "any other" gains `x`, `?:a` gains
//! `x:a`, and `?:?` gains `x:?`, `?:x` and `x:y`.

use super::{Alphabet, Finder, Usage};
use crate::automaton::{CharSet, Label, Lists, Side, SymbolId};
use crate::error::Result;
use crate::limits::{Limit, Limits};

/// What the joined alphabet is wanted for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::automaton) enum Purpose {
    /// A new automaton, which needs every label.
    Building,
    /// A search for one word, which can do without labels that act like another.
    Searching,
}

impl Alphabet {
    /// An alphabet that refines both, and for each of the two what its symbols become.
    pub(in crate::automaton) fn union(
        both: [&Self; 2],
        purpose: Purpose,
        limits: &Limits,
    ) -> Result<(Self, [Lists<SymbolId>; 2])> {
        let finders = both.map(Self::finder);
        let is_transducer = both.iter().any(|alphabet| alphabet.is_transducer);
        let mut labels = Vec::new();
        let mut usages = Vec::new();
        // For each symbol of the two alphabets in turn, how many of `usages` it has.
        let mut usage_counts = Vec::new();
        for (own, other) in [(0, 1), (1, 0)] {
            let alphabet = both[own];
            let newcomers = match alphabet.has_unknown() {
                true => newcomers(&finders[own], both[other], purpose),
                false => Vec::new(),
            };
            for symbol in alphabet.symbols() {
                let (label, output) = (alphabet.label(symbol), alphabet.output(symbol));
                let (first_label, first_usage) = (labels.len(), usages.len());
                if *label == Label::Other {
                    usages.push(Usage { label: None, output });
                } else {
                    labels.push(label.to_unpaired());
                    add_known_pairs(label, &newcomers, &mut labels, limits)?;
                    let added = first_label..labels.len();
                    usages.extend(added.map(|label| Usage { label: Some(label), output }));
                }
                usage_counts.push(usages.len() - first_usage);
            }
            // A Mealy machine has no symbol for an input that no transition reads, yet names it.
            if !alphabet.moves.is_empty() {
                labels.extend(alphabet.inputs().iter().filter(|&it| *it != Label::Other).cloned());
            }
            if alphabet.has_other() && is_transducer {
                labels.extend(copied_symbols(alphabet, &finders[own], both[other]));
            }
        }
        if both.iter().any(|alphabet| alphabet.has_other()) && !name_everything(both) {
            labels.push(Label::Other);
        }

        let (union, symbols) = Self::new(&labels, &usages, is_transducer, limits)?;
        let (mut lists, mut usage_counts) = (symbols.iter(), usage_counts.into_iter());
        let maps = [0, 1].map(|own| {
            let mut map = Lists::default();
            for (symbol, count) in both[own].symbols().zip(&mut usage_counts) {
                let is_other = *both[own].label(symbol) == Label::Other;
                let fits =
                    |new: &SymbolId| !is_other || is_unnamed(union.label(*new), &finders[own]);
                map.push(lists.by_ref().take(count).flatten().copied().filter(fits));
            }
            map
        });
        Ok((union, maps))
    }

    /// Whether it has an "any other" that stands for nothing, since it names every character.
    pub(in crate::automaton) fn has_empty_other(&self) -> bool {
        self.has_other() && name_everything([self; 2])
    }
}

/// Whether the two name only characters, and between them all. Then no other symbol is left.
fn name_everything(both: [&Alphabet; 2]) -> bool {
    let characters = both.map(Alphabet::named_characters);
    let all = CharSet::new(characters.iter().flat_map(|set| set.ranges().iter().copied()));
    all.complement().len() == 0 && both.into_iter().all(Alphabet::names_only_characters)
}

/// Whether a class of the joined alphabet copies symbols that were unknown to `finder`'s alphabet.
fn is_unnamed(class: &Label, finder: &Finder<'_>) -> bool {
    match class {
        Label::Other => true,
        Label::Chars(set) => set.chars().take(1).any(|first| !finder.names(&first.to_string())),
        _ => class.as_copied_symbol().is_some_and(|symbol| !finder.names(symbol)),
    }
}

/// The symbols that `other` names and `own` does not, sorted.
fn newcomers(own: &Finder<'_>, other: &Alphabet, purpose: Purpose) -> Vec<String> {
    let mut symbols: Vec<String> = other.named_symbols().map(String::from).collect();
    // If `other` has no `?:a`, then for each x of its ranges, `x:a` tells the two apart as `?:a` does.
    if purpose == Purpose::Building || other.has_unknown() {
        symbols.extend(other.ranges().flat_map(|(low, high)| low..=high).map(String::from));
    }
    symbols.retain(|symbol| !own.names(symbol));
    symbols.sort_unstable();
    symbols.dedup();
    symbols
}

/// The tokens that "any other" in `own` needs: one for each symbol that it comes to copy, and one
/// for each symbol of its own, which keeps that out of the ranges of `other`.
fn copied_symbols(own: &Alphabet, finder: &Finder<'_>, other: &Alphabet) -> Vec<Label> {
    let gained = other.named_symbols().filter(|symbol| !finder.names(symbol));
    let kept_apart = own.named_symbols().filter(|_| other.is_ranged);
    gained.chain(kept_apart).map(|symbol| Label::Token(symbol.into())).collect()
}

/// Adds the pairs that `label` stood for while the newcomers were unknown.
fn add_known_pairs(
    label: &Label,
    newcomers: &[String],
    labels: &mut Vec<Label>,
    limits: &Limits,
) -> Result<()> {
    // A pair's three texts, in this list and again in the alphabet.
    const BYTES_PER_PAIR: usize = 400;
    let Some(sides) = label.sides().filter(|sides| sides.contains(&Side::Unknown)) else {
        return Ok(());
    };
    let [inputs, outputs] = sides.map(|side| {
        let known = newcomers.iter().filter(|_| side == Side::Unknown);
        [side].into_iter().chain(known.map(|symbol| Side::Symbol(symbol))).collect::<Vec<_>>()
    });
    let count = inputs.len().saturating_mul(outputs.len()).saturating_add(labels.len());
    limits.check(Limit::Memory, count.saturating_mul(BYTES_PER_PAIR), "joining the alphabets")?;
    for &input in &inputs {
        let differing =
            outputs.iter().filter(|&&output| output != input && [input, output] != sides);
        labels.extend(differing.filter_map(|&output| Label::from_sides(input, output)));
    }
    Ok(())
}
