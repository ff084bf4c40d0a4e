//! From the meanings of labels to the builder's ids. Wildcards are spelled out here.

use foldhash::HashSet;

use super::meaning::{Meaning, Meanings};
use super::{Fault, Labels};
use crate::automaton::{Builder, CharSet, Label, LabelId, Lists, only_char};

pub(super) fn labels(
    meanings: Meanings<'_>,
    text_count: usize,
    builder: &mut Builder,
) -> Result<Labels, Fault> {
    let Meanings { of_phrases, declared, epsilon, guesses } = meanings;
    let used = || of_phrases.iter().map(|(_, meaning)| meaning);
    let is_open = |it: &Meaning<'_>| matches!(it, Meaning::Rest | Meaning::AllBut(_));
    let is_wide = |it: &Meaning<'_>| matches!(it, Meaning::Alphabet | Meaning::AllBut(_));
    let mut alphabet = Named::default();
    match &declared {
        Some(declared) => declared.iter().for_each(|meaning| alphabet.add(meaning, builder)),
        None if used().any(is_wide) => used().for_each(|meaning| alphabet.add(meaning, builder)),
        None => {}
    }
    let has_other = declared.is_none() && (used().any(is_open) || alphabet.labels.is_empty());

    let mut ids = Vec::with_capacity(of_phrases.len());
    for (phrase, meaning) in &of_phrases {
        let first = ids.len();
        let mut add = |id| ids.push((phrase.index, id));
        match meaning {
            Meaning::Epsilon => add(LabelId::EPSILON),
            Meaning::Symbol(text) => add(builder.token(text)),
            Meaning::Characters(set) => add(builder.label(Label::from_chars(set.clone()))),
            Meaning::Rest if declared.is_some() => add(builder.closed_default_label()),
            Meaning::Rest => add(builder.default_label()),
            Meaning::Alphabet | Meaning::AllBut(_) => {
                let mut excluded = Named::default();
                excluded.add(meaning, builder);
                let other = has_other.then_some(Label::Other);
                alphabet.without(&excluded).chain(other).for_each(|it| add(builder.label(it)));
                builder
                    .check_room(ids.len(), "spelling out the wildcards")
                    .map_err(|error| Fault { index: phrase.index, error })?;
            }
        }
        if let Some(output) = phrase.output {
            ids[first..].iter_mut().for_each(|(_, id)| *id = builder.with_output(*id, output));
        }
    }

    let undeclared = declared.and_then(|_| {
        let characters = alphabet.characters();
        of_phrases.iter().find_map(|(phrase, meaning)| {
            Some((phrase.index, alphabet.lacks(meaning, &characters)?))
        })
    });
    let ids = Lists::from_pairs(text_count, ids.into_iter());
    Ok(Labels { ids, undeclared, epsilon, notes: guesses.notes })
}

/// The symbols and sets of characters that some meanings name.
#[derive(Default)]
struct Named {
    /// In the order in which they were met.
    labels: Vec<Label>,
    seen: HashSet<Label>,
}

impl Named {
    /// Also adds them to the builder's alphabet, so that "any other" leaves them out.
    fn add(&mut self, meaning: &Meaning<'_>, builder: &mut Builder) {
        let label = match meaning {
            Meaning::Symbol(text) => Label::Token(text.as_ref().into()),
            Meaning::Characters(set) => Label::from_chars(set.clone()),
            Meaning::AllBut(excluded) => {
                return excluded.iter().for_each(|it| self.add(it, builder));
            }
            Meaning::Epsilon | Meaning::Rest | Meaning::Alphabet => return,
        };
        if self.seen.insert(label.clone()) {
            builder.label(label.clone());
            self.labels.push(label);
        }
    }

    fn characters(&self) -> CharSet {
        CharSet::new(self.labels.iter().flat_map(|label| label.char_ranges().into_owned()))
    }

    fn without<'n>(&'n self, excluded: &'n Self) -> impl Iterator<Item = Label> + 'n {
        let characters = excluded.characters();
        self.labels.iter().filter_map(move |label| match label {
            Label::Chars(set) => {
                let rest = difference(set, &characters);
                (!rest.ranges().is_empty()).then(|| Label::from_chars(rest))
            }
            _ => (!excluded.covers(label, &characters)).then(|| label.clone()),
        })
    }

    /// `characters` are [`Self::characters`].
    fn covers(&self, token: &Label, characters: &CharSet) -> bool {
        self.seen.contains(token)
            || token.as_token().and_then(only_char).is_some_and(|it| characters.contains(it))
    }

    /// The symbol or set that the meaning names, if it is not among these.
    fn lacks(&self, meaning: &Meaning<'_>, characters: &CharSet) -> Option<String> {
        match meaning {
            Meaning::Symbol(text) => (!self
                .covers(&Label::Token(text.as_ref().into()), characters))
            .then(|| text.to_string()),
            Meaning::Characters(set) => {
                (!difference(set, characters).ranges().is_empty()).then(|| set.to_string())
            }
            _ => None,
        }
    }
}

fn difference(set: &CharSet, removed: &CharSet) -> CharSet {
    CharSet::new([set.complement().ranges(), removed.ranges()].concat()).complement()
}
