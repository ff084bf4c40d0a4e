//! The one reader of transition labels, which all formats share.
//!
//! What a label means depends on the other labels of its file: `ε` among Greek letters is a letter,
//! and `*` beside `+` is no wildcard. So a format hands over all its distinct labels in one call of
//! [`read`], which refuses what is no finite automaton, cuts each label into lines, outputs and
//! items, and then gives each item its meaning.
//!
//! The text in and beside states is read here too, by `marks`, `caption`, `pointer` and `start`.

mod beyond;
pub(crate) mod caption;
mod class;
mod epsilon;
mod guesses;
mod items;
mod list;
mod lookalike;
mod marks;
pub(crate) mod markup;
mod meaning;
mod negation;
mod output;
pub(crate) mod phrase;
pub(crate) mod pointer;
mod resolve;
mod start;
mod structure;
mod survey;
mod wildcard;

use std::borrow::Cow;

use foldhash::HashSet;

pub(crate) use beyond::Beyond;
pub(crate) use epsilon::{Epsilon, is_epsilon_spelling};
pub(crate) use list::split_joined;
pub(crate) use lookalike::{Doubt, epsilon_lookalike, epsilon_note, may_be_epsilon};
pub(crate) use marks::{Marks, leading_marks, split_marks};
pub(crate) use meaning::{is_plain, other_meaning};
pub(crate) use output::cut;
pub(crate) use start::guess_start;
pub(crate) use wildcard::is_rest_word;

use super::{Draft, ReadOptions};
use crate::automaton::{Builder, LabelId, Lists};
use crate::error::{Error, Place};
use crate::note::Note;
use guesses::Guesses;

/// The dialect in which each label is one symbol.
pub(crate) const LITERAL: &str = "literal";
/// The dialect of these conventions.
pub(crate) const GENERIC: &str = "generic";

/// As the source of a transition, this stands for every state.
pub(crate) const ANY_STATE: &str = "*";

/// Who wrote the labels, and so how much they may say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    /// Text on an arrow or above a column, where a comma makes a list.
    Drawn,
    /// A string in a data file, where a list is only a guess.
    Data,
    /// The format's rules make each label one symbol, which may be epsilon.
    Single,
    /// Each label is what it spells, unless the format or the user names it as epsilon.
    Exact,
}

/// What a slash in a label means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Slash {
    /// It is part of a symbol.
    Symbol,
    /// It starts the output of a Mealy machine.
    Output,
    /// It starts an output if no state accepts.
    Guess,
}

/// What the rest of the file says about its labels.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Context<'a> {
    pub style: Style,
    /// The alphabet, if the file lists one.
    pub declared: Option<&'a [&'a str]>,
    /// The format's own spellings of epsilon.
    pub reserved: &'a [&'a str],
    /// A symbol such as `e` that stands where epsilon would, and is used as epsilon is.
    pub likely_epsilon: Option<&'a str>,
    /// Whether a symbol such as `$` may be taken for epsilon by how it is used. Not in what dfamin writes.
    pub guesses_by_use: bool,
    /// Whether the file marks any state as accepting.
    pub has_accepting: bool,
    pub slash: Slash,
    /// Whether an empty label may be an oversight rather than epsilon.
    pub empty_is_guess: bool,
    /// The dialect that reads the file. Asking for it by name confirms the guesses.
    pub dialect: &'static str,
}

impl Context<'_> {
    pub(crate) fn new(style: Style) -> Self {
        Self {
            style,
            declared: None,
            reserved: &[],
            likely_epsilon: None,
            guesses_by_use: false,
            has_accepting: true,
            slash: Slash::Symbol,
            empty_is_guess: false,
            dialect: GENERIC,
        }
    }

    fn allows_structure(&self) -> bool {
        matches!(self.style, Style::Drawn | Style::Data)
    }
}

/// What each text of a file stands for.
#[derive(Debug)]
pub(crate) struct Labels {
    ids: Lists<LabelId>,
    undeclared: Option<(usize, String)>,
    epsilon: Epsilon,
    notes: Vec<Note>,
}

impl Labels {
    /// One transition's label for each thing that the text at this index lists.
    pub(crate) fn of(&self, index: usize) -> &[LabelId] {
        &self.ids[index]
    }

    /// The first symbol that the declared alphabet lacks, and the index of its text.
    pub(crate) fn undeclared(&self) -> Option<(usize, &str)> {
        self.undeclared.as_ref().map(|(index, symbol)| (*index, symbol.as_str()))
    }

    /// Hands the guesses to the draft.
    pub(in crate::format) fn report(self, draft: &mut Draft) {
        draft.notes.extend(self.notes);
        self.epsilon.report(draft);
    }
}

/// Why one of the texts cannot be read. Only the caller knows where in the file it stands.
#[derive(Debug)]
pub(crate) struct Fault {
    index: usize,
    error: Error,
}

impl Fault {
    /// The index of the text.
    pub(crate) fn index(&self) -> usize {
        self.index
    }

    pub(crate) fn at(mut self, known: Place) -> Error {
        if let Error::Input { place, .. } = &mut self.error {
            *place = Some(known);
        }
        self.error
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        fault.error
    }
}

/// One line of a label, or one `input/output` in it. Its input may still be a list.
#[derive(Clone, Copy, Debug)]
struct Phrase<'t> {
    /// The index of its label.
    index: usize,
    input: &'t str,
    output: Option<&'t str>,
}

/// Reads the distinct labels of one file, and adds their symbols to the builder's alphabet.
pub(crate) fn read(
    texts: &[impl AsRef<str>],
    context: &Context<'_>,
    options: &ReadOptions,
    builder: &mut Builder,
) -> Result<Labels, Fault> {
    read_texts(&texts.iter().map(AsRef::as_ref).collect::<Vec<_>>(), *context, options, builder)
}

fn read_texts(
    texts: &[&str],
    mut context: Context<'_>,
    options: &ReadOptions,
    builder: &mut Builder,
) -> Result<Labels, Fault> {
    let is_checked = !is_literal(options) && context.style != Style::Exact;
    if is_literal(options) && context.allows_structure() {
        context.style = Style::Single;
    }
    let declared: HashSet<&str> = context.declared.unwrap_or_default().iter().copied().collect();
    let is_whole = |text: &str| !context.allows_structure() || declared.contains(text);
    let tidied: Vec<Cow<'_, str>> = texts
        .iter()
        .map(|&text| match markup::without_math(text) {
            _ if is_whole(text) => text.into(),
            Cow::Owned(shown) if context.style == Style::Drawn => {
                list::tidy_lines(&shown).into_owned().into()
            }
            _ => list::tidy_lines(text),
        })
        .collect();
    let mut phrases = Vec::with_capacity(texts.len());
    for (index, text) in tidied.iter().enumerate() {
        let phrase = |input| Phrase { index, input, output: None };
        if is_whole(text) || text.trim().is_empty() {
            phrases.push(phrase(text));
        } else {
            phrases.extend(text.split('\n').map(phrase));
        }
    }
    if is_checked {
        beyond::check_labels(&phrases, context.has_accepting && !options.language_only)?;
    }
    let mut guesses = Guesses::new(context.dialect, options);
    let phrases = output::split(phrases, &context, options, &mut guesses)?;
    if is_checked {
        structure::refuse_formulas(phrases.iter().filter(|it| !declared.contains(it.input)))?;
    }
    let meanings = meaning::read(&phrases, &context, &declared, options, guesses)?;
    resolve::labels(meanings, texts.len(), builder)
}

/// Refuses stack operations and tape moves, for a format that cuts its labels before [`read`].
pub(crate) fn refuse_rules(texts: &[impl AsRef<str>], has_accepting: bool) -> Result<(), Fault> {
    let phrase = |(index, input)| Phrase { index, input, output: None };
    let phrases: Vec<_> = texts.iter().map(AsRef::as_ref).enumerate().map(phrase).collect();
    beyond::check_labels(&phrases, has_accepting)
}

/// Whether the user has asked that each label be one symbol, whatever it looks like.
pub(crate) fn is_literal(options: &ReadOptions) -> bool {
    options.dialect_among(&[LITERAL], |name| name).is_some()
}

/// Whether a transition from a state of this name is meant for every state.
pub(crate) fn is_any_state(name: &str) -> bool {
    name == ANY_STATE
}

/// Whether the text is one of the words, in any letter case.
fn is_among(words: &[&str], text: &str) -> bool {
    words.iter().any(|word| word.eq_ignore_ascii_case(text))
}

/// Whether the text holds nothing that could give it a structure.
fn is_word(text: &str) -> bool {
    text.chars().all(|character| character.is_alphanumeric() || character == '_')
}
