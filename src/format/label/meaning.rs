//! What each item of a label means, in the light of the file's other labels.

use std::borrow::Cow;

use foldhash::HashSet;

use super::class::{self, Likelihood};
use super::epsilon::{Epsilon, is_epsilon_spelling};
use super::guesses::Guesses;
use super::items::{self, Line};
use super::structure::{self, FORMULA, NEGATION, PATTERN, RULE};
use super::survey::Survey;
use super::wildcard::{is_alphabet_word, is_any_word, is_rest_word, is_wildcard_word};
use super::{Context, Fault, Phrase, Style, is_literal, is_word, list, lookalike};
use crate::automaton::{CharSet, only_char};
use crate::format::ReadOptions;
use crate::note::NoteKind;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Meaning<'t> {
    Epsilon,
    Symbol(Cow<'t, str>),
    Characters(CharSet),
    /// Every symbol for which the state has no other transition.
    Rest,
    /// Every symbol that the file names.
    Alphabet,
    /// Every symbol, named or not, but these symbols and characters.
    AllBut(Vec<Meaning<'t>>),
}

/// Whether the text is one symbol for every format and file, with no note. See also
/// [`epsilon_lookalike`](super::epsilon_lookalike), which depends on the other symbols.
pub(crate) fn is_plain(text: &str) -> bool {
    let is_simple = match only_char(text) {
        Some(_) => !["*", "."].contains(&text) && !lookalike::is_sign(text),
        None => !text.is_empty() && is_word(text) && class::hexadecimal(text).is_none(),
    };
    is_simple && !is_epsilon_spelling(text) && !is_wildcard_word(text)
}

/// What these conventions would take the text for, if not for one symbol.
pub(crate) fn other_meaning(text: &str) -> Option<&'static str> {
    if is_word(text) {
        None
    } else if list::between_commas(text).len() > 1 || list::between_others(text).is_some() {
        Some("a list")
    } else {
        class::set(text).filter(|(_, it)| *it == Likelihood::Likely).map(|_| "a range")
    }
}

/// The meanings of all the items of a file.
pub(super) struct Meanings<'t> {
    pub of_phrases: Vec<(Phrase<'t>, Meaning<'t>)>,
    /// Those of the alphabet, if the file lists one.
    pub declared: Option<Vec<Meaning<'t>>>,
    pub epsilon: Epsilon,
    pub guesses: Guesses,
}

pub(super) fn read<'t>(
    phrases: &[Phrase<'t>],
    context: &Context<'t>,
    declared: &HashSet<&'t str>,
    options: &ReadOptions,
    mut guesses: Guesses,
) -> Result<Meanings<'t>, Fault> {
    let lines = items::of_phrases(phrases, context, declared, options, &mut guesses)?;
    let listed = lines.iter().filter(|line| line.excluded.is_none()).flat_map(|line| &line.items);
    let used = listed.map(|&item| match class::unquoted(item) {
        Some(inside) if context.allows_structure() && !declared.contains(item) => inside,
        _ => item,
    });
    let epsilon = Epsilon::decide(used.clone(), context, options);
    let mut items = HashSet::default();
    if context.allows_structure() {
        items.extend(used.chain(declared.iter().copied()));
    }
    let survey = Survey::of(&items);
    let mut reader = Reader { context, options, declared, items, survey, epsilon, guesses };
    let mut of_phrases = Vec::with_capacity(lines.len());
    for line in &lines {
        reader.read_line(line, &mut |meaning| of_phrases.push((line.phrase, meaning)));
    }
    let declared = context.declared.map(|all| all.iter().map(|it| reader.meaning(it)).collect());
    Ok(Meanings { of_phrases, declared, epsilon: reader.epsilon, guesses: reader.guesses })
}

struct Reader<'r, 't> {
    context: &'r Context<'t>,
    options: &'r ReadOptions,
    declared: &'r HashSet<&'t str>,
    /// All that stands alone or in a list anywhere in the file.
    items: HashSet<&'t str>,
    survey: Survey,
    epsilon: Epsilon,
    guesses: Guesses,
}

impl<'t> Reader<'_, 't> {
    fn read_line(&mut self, line: &Line<'t>, add: &mut dyn FnMut(Meaning<'t>)) {
        if let Some(excluded) = line.excluded.as_ref().and_then(|it| self.negation(it)) {
            self.guesses.read_as(line.phrase.input, "every symbol but those that it names");
            return add(Meaning::AllBut(excluded));
        }
        if line.phrase.input.is_empty() && self.context.empty_is_guess {
            self.guesses.add(NoteKind::GuessedEpsilon, "empty", |confirmation| {
                format!(
                    "transitions without a label are read as epsilon ({confirmation}); give each \
                     its symbol if that is wrong"
                )
            });
        }
        for (at, &item) in line.items.iter().enumerate() {
            if let Some(range) = items::elided_range(&line.items, at) {
                self.guesses.read_as(line.phrase.input, "a range of characters");
                add(Meaning::Characters(CharSet::new([range])));
            } else if item == "*" && line.items.len() > 1 {
                add(Meaning::Symbol(item.into()));
            } else {
                add(match self.meaning(item) {
                    // A Mealy machine has no choices, so `any` gives way to the state's other inputs.
                    Meaning::AllBut(_) if line.phrase.output.is_some() => Meaning::Rest,
                    meaning => meaning,
                });
            }
        }
    }

    /// `not found` is the name of an event, unless `found` is a symbol too.
    fn negation(&mut self, operands: &[&'t str]) -> Option<Vec<Meaning<'t>>> {
        let operand = |&text: &&'t str| {
            let inside = class::unquoted(text).unwrap_or(text);
            if only_char(inside).is_some() {
                Some(Meaning::Symbol(inside.into()))
            } else if let Some(character) = class::escaped(inside) {
                Some(Meaning::Symbol(character.to_string().into()))
            } else if let Some((set, _)) = class::set(text) {
                Some(Meaning::Characters(set))
            } else {
                self.items.contains(inside).then(|| Meaning::Symbol(inside.into()))
            }
        };
        operands.iter().map(operand).collect::<Option<_>>().filter(|_| !self.survey.has_directions)
    }

    fn meaning(&mut self, item: &'t str) -> Meaning<'t> {
        if self.epsilon.is(item) {
            return Meaning::Epsilon;
        }
        let is_declared = self.declared.contains(item);
        let special = match self.context.style {
            Style::Drawn if is_declared => self.characters(item, Likelihood::Likely),
            Style::Drawn | Style::Data if !is_declared => self.special(item),
            _ => None,
        };
        special.unwrap_or_else(|| {
            if let Some(looks_like) = self.unread(item).filter(|_| !is_declared) {
                self.guesses.leave_unread(item, looks_like);
            }
            Meaning::Symbol(item.into())
        })
    }

    /// The meaning of an item that is more than the symbol that it spells.
    fn special(&mut self, item: &'t str) -> Option<Meaning<'t>> {
        let survey = &self.survey;
        let is_star = item == "*" && !survey.has_signs && !survey.has_rest_word;
        let code = class::hexadecimal(item).filter(|_| survey.has_hexadecimal_ranges);
        let (meaning, words) = if is_star || is_rest_word(item) {
            (Meaning::Rest, "every symbol for which its state has no other transition")
        } else if is_any_word(item) {
            (Meaning::AllBut(Vec::new()), "any symbol")
        } else if is_alphabet_word(item) && !survey.has_greek {
            (Meaning::Alphabet, "every symbol of the alphabet")
        } else if let Some(character) = class::escaped(item).or(code) {
            (Meaning::Symbol(character.to_string().into()), "the character that it escapes")
        } else if is_word(item) {
            return None;
        } else if let Some(inside) = class::unquoted(item) {
            let meaning = match class::escaped(inside) {
                _ if self.epsilon.is(inside) => Meaning::Epsilon,
                Some(character) => Meaning::Symbol(character.to_string().into()),
                None => Meaning::Symbol(inside.into()),
            };
            (meaning, "what stands between its quotes")
        } else {
            let may_be_class = if item.starts_with('[') {
                !survey.are_indices && !survey.has_guards
            } else {
                survey.has_ranges
            };
            let is_lenient = may_be_class && !survey.has_words;
            return self.characters(
                item,
                if is_lenient { Likelihood::Possible } else { Likelihood::Likely },
            );
        };
        self.guesses.read_as(item, words);
        Some(meaning)
    }

    fn characters(&mut self, item: &str, needed: Likelihood) -> Option<Meaning<'t>> {
        let (set, _) = class::set(item).filter(|(_, likelihood)| *likelihood >= needed)?;
        self.guesses.read_as(item, "a range of characters");
        Some(Meaning::Characters(set))
    }

    /// What an item that is taken for one symbol seems to be, if it seems to be more.
    fn unread(&self, item: &str) -> Option<&'static str> {
        let survey = &self.survey;
        let is_known = |word| self.items.contains(word);
        match self.context.style {
            Style::Exact => None,
            Style::Single => structure::looks_like(item).filter(|it| {
                [FORMULA, NEGATION, PATTERN, RULE].contains(it) && !is_literal(self.options)
            }),
            _ if item == "." => (!survey.has_signs && !survey.has_digits && !survey.has_ranges)
                .then_some("a wildcard (which is written \"any\")"),
            _ if only_char(item).is_some() => None,
            _ if is_word(item) => (survey.are_words_strings && !is_wildcard_word(item))
                .then_some("several symbols in a row"),
            _ if survey.has_directions && item.starts_with('!') && is_word(&item[1..]) => None,
            _ if item.contains(' ') && item.split(' ').all(is_known) => Some("a list"),
            _ => structure::looks_like(item).or_else(|| {
                let is_prose =
                    item.trim().contains(' ') && (survey.has_characters || survey.has_ranges);
                is_prose.then_some("a description of several characters")
            }),
        }
    }
}
