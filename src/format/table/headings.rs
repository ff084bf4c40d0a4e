//! The labels that a table's headings stand for.

use super::grid::{Cell, Grid};
use super::notation;
use crate::automaton::{Builder, Label, LabelId, join_pair, only_char, split_pair};
use crate::error::{Error, Result};
use crate::format::ReadOptions;
use crate::format::label::phrase::{after_shared_word, in_phrase, without_common_phrase};
use crate::format::label::{self, Context, Labels, Style};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

const QUOTE_IT: &str = "put it in quotes if it is one symbol";

/// The headings of the columns of targets.
pub(super) struct Headings<'r, 'a> {
    pub grid: &'r Grid<'a>,
    pub cells: Vec<Cell<'a>>,
    pub is_transducer: bool,
    /// Whether the corner is one that dfamin writes.
    pub has_own_corner: bool,
    /// Whether the last column has sets, as dfamin's column for epsilon has.
    pub ends_in_sets: bool,
    /// Whether dfamin could have written the whole header, whose headings then mean what they spell.
    pub may_be_own: bool,
    /// Whether the table is an NFA's, and its last column is used as epsilon's would be.
    pub may_end_in_epsilon: bool,
    pub options: &'r ReadOptions,
}

impl Headings<'_, '_> {
    /// The labels of each heading, and the findings of the reader that all formats share.
    pub(super) fn read(
        &self,
        builder: &mut Builder,
        notes: &mut Vec<Note>,
    ) -> Result<(Vec<Vec<LabelId>>, Labels)> {
        let texts: Vec<_> = self.cells.iter().map(|cell| self.grid.text(cell)).collect();
        let mut texts: Vec<&str> = texts.iter().map(|text| &**text).collect();
        let symbols: Option<Vec<_>> = texts.iter().map(|text| Some(in_phrase(text)?.0)).collect();
        if let Some(symbols) = symbols
            .or_else(|| without_common_phrase(&texts))
            .filter(|symbols| !symbols.is_empty() && !label::is_literal(self.options))
        {
            let text = format!(
                "the heading {} stands for the symbol {}",
                quoted(texts[0]),
                quoted(symbols[0])
            );
            notes.push(Note::new(NoteKind::Remark, text));
            texts = symbols;
        } else if let Some((symbols, note)) = after_shared_word(&texts, true)
            && !self.may_be_own
            && !label::is_literal(self.options)
        {
            notes.push(Note::new(NoteKind::GuessedLabel, note));
            texts = symbols;
        }
        let mut labels = Vec::new();
        for index in 0..texts.len() {
            labels.push(
                self.in_own_notation(index, &texts, builder, notes)?.map(|label| vec![label]),
            );
        }
        let open: Vec<_> = (0..texts.len()).filter(|&index| labels[index].is_none()).collect();
        let plain: Vec<_> = open.iter().map(|&index| texts[index]).collect();
        let is_own_epsilon =
            |last: &&str| self.has_own_corner && self.ends_in_sets && ["ε", "eps"].contains(last);
        let reserved = texts
            .last()
            .copied()
            .filter(is_own_epsilon)
            .filter(|_| self.options.epsilon != Some(Vec::new()));
        // Headings that each spell one symbol are the alphabet.
        let is_single = |text: &&str| {
            !(text.contains([' ', ',', '|', '!', '¬', '~', '{']) || text.starts_with('\''))
                || only_char(text).is_some()
        };
        let context = Context {
            declared: plain.iter().all(is_single).then_some(&plain[..]),
            reserved: reserved.as_slice(),
            likely_epsilon: texts.last().copied().filter(|&last| {
                self.may_end_in_epsilon
                    && label::epsilon_lookalike(plain.iter().copied()) == Some(last)
            }),
            guesses_by_use: !self.may_be_own,
            ..Context::new(Style::Drawn)
        };
        let reading = label::read(&plain, &context, self.options, builder).map_err(|fault| {
            let place = self.grid.place(self.cells[open[fault.index()]].raw);
            fault.at(place)
        })?;
        for (at, &index) in open.iter().enumerate() {
            labels[index] = Some(reading.of(at).to_vec());
        }
        Ok((labels.into_iter().flatten().collect(), reading))
    }

    /// The label of a heading that is quoted, a pair, a class in brackets, or a wildcard.
    fn in_own_notation(
        &self,
        index: usize,
        texts: &[&str],
        builder: &mut Builder,
        notes: &mut Vec<Note>,
    ) -> Result<Option<LabelId>> {
        let text = texts[index];
        let mut guess = |reading: &str, fix: &str| {
            if self.options.dialect.is_none() {
                let note = format!("taking the heading {} for {reading}; {fix}", quoted(text));
                notes.push(Note::new(NoteKind::GuessedLabel, note));
            }
        };
        Ok(Some(if notation::is_quoted(text) {
            builder.token(&notation::unquote(text))
        } else if label::is_literal(self.options) || label::is_epsilon_spelling(text) {
            return Ok(None);
        } else if Label::from_notation(text) == Some(Label::Other) {
            builder.label(Label::Other)
        } else if is_class(text) {
            let class = Label::from_notation(text).ok_or_else(|| {
                Error::at(
                    self.grid.place(self.cells[index].raw),
                    format!("{} is not a set of characters", quoted(text)),
                    format!("write it like [a-z_] or [^0-9], or {QUOTE_IT}"),
                )
            })?;
            if text.contains(", ") && label::other_meaning(text).is_some() {
                return Ok(None);
            }
            if class.to_notation() != text || !text.contains(['-', '^', '\\']) {
                guess("a set of characters", QUOTE_IT);
            }
            builder.label(class)
        } else if self.is_transducer {
            let (input, output) = split_pair(text);
            builder.token(&join_pair(&input, &output))
        } else if text == "*" || label::is_rest_word(text) {
            // A word stands out among characters, and a star among words.
            let is_word = |other: &&str| {
                only_char(other).is_none()
                    && other.starts_with(char::is_alphabetic)
                    && label::other_meaning(other).is_none()
            };
            let mut others =
                texts.iter().filter(|other| **other != text && !label::is_epsilon_spelling(other));
            let stands_out = texts.len() > 1 && others.all(|other| is_word(other) == (text == "*"));
            if stands_out && !self.has_own_corner {
                guess("every symbol that has no column", QUOTE_IT);
                builder.label(Label::Other)
            } else {
                let is_among_signs = texts
                    .iter()
                    .any(|other| *other != text && !other.contains(char::is_alphanumeric));
                if stands_out || !(self.has_own_corner || is_among_signs) {
                    guess(
                        "one symbol",
                        "put it in quotes to confirm that, or write <other> for every symbol that has no column",
                    );
                }
                builder.token(text)
            }
        } else {
            return Ok(None);
        }))
    }
}

/// Whether the heading is in brackets. `[3]` is not a class: nobody writes one character so.
fn is_class(text: &str) -> bool {
    let inside = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    inside.is_some_and(|inside| inside == "^" || inside.chars().count() > 1)
}
