//! Decides what each spelling of a symbol stands for, once the whole document is known.

use super::notes::{Notes, Topic};
use super::symbols::Symbols;
use crate::automaton::{Builder, CharSet, Label, LabelId, join_pair, only_char, split_pair};
use crate::error::{Error, Result};
use crate::format::ReadOptions;
use crate::format::json::text::Value;
use crate::format::label::{self, Context, Slash, Style, phrase};
use crate::text::{closest, quoted};

/// What the rest of the document says about its labels.
pub(crate) struct Evidence {
    /// It is in dfamin's own shape.
    pub is_own: bool,
    pub has_accepting: bool,
    /// It claims to be deterministic, and so to have no epsilon.
    pub is_deterministic: bool,
}

/// The labels of each symbol.
pub(crate) struct Labels {
    pub by_symbol: Vec<Vec<LabelId>>,
    /// The shared reader's findings, which have notes to give.
    pub reading: Option<label::Labels>,
}

pub(crate) struct Labeller<'r, 'a> {
    pub symbols: &'r Symbols<'a>,
    pub options: &'r ReadOptions,
    pub builder: &'r mut Builder,
    pub notes: &'r mut Notes<'a>,
}

impl<'a> Labeller<'_, 'a> {
    pub(crate) fn read(mut self, evidence: &Evidence) -> Result<Labels> {
        let symbols = self.symbols;
        let mut texts: Vec<&str> = symbols.spellings().collect();
        if !label::is_literal(self.options) && !symbols.has_classes && !symbols.has_pairs {
            self.consider_spellings(&mut texts);
        }
        let (by_spelling, reading) = if symbols.has_classes || symbols.has_pairs {
            (self.read_notation(&texts)?, None)
        } else {
            let reading = self.read_plain(&texts, evidence)?;
            ((0..texts.len()).map(|index| reading.of(index).to_vec()).collect(), Some(reading))
        };
        let mut by_symbol = Vec::new();
        for entry in &symbols.entries {
            let labels = by_spelling[entry.spelling].iter();
            let output = entry.output.map(|output| &symbols.outputs.strings()[output]);
            let with_output = |&label: &LabelId| match output {
                Some(output) if symbols.has_pairs => {
                    let input = if label == LabelId::EPSILON { "" } else { texts[entry.spelling] };
                    let is_empty = input.is_empty() && output.is_empty();
                    if is_empty { label } else { self.builder.token(&join_pair(input, output)) }
                }
                Some(output) if !self.options.language_only => {
                    self.builder.with_output(label, output)
                }
                _ => label,
            };
            by_symbol.push(labels.map(with_output).collect());
        }
        Ok(Labels { by_symbol, reading })
    }

    /// Takes the symbols out of keys such as `on0`, and tells of numbers that may be characters.
    fn consider_spellings(&mut self, texts: &mut [&str]) {
        let first = self.symbols.declared_count;
        let undeclared = &mut texts[first..];
        if let Some((symbols, note)) = phrase::after_shared_word(undeclared, false)
            && self.symbols.has_rows()
        {
            undeclared.copy_from_slice(&symbols);
            self.notes.tell(Topic::Symbols, self.first_use(first), || note);
        } else if let ["48", "49"] | ["49", "48"] | ["97", "98", ..] | ["98", "97", ..] = undeclared
        {
            self.notes.tell(Topic::Symbols, self.first_use(first), || {
                "the symbols are read as numbers; if they are the codes of characters, write those \
                 instead (`dialect = literal` confirms that they are not)"
                    .to_owned()
            });
        }
    }

    fn first_use(&self, spelling: usize) -> Value<'a> {
        self.symbols.by_spelling[spelling].1
    }

    /// Labels as people write them, by the reader that all formats share.
    fn read_plain(&mut self, texts: &[&str], evidence: &Evidence) -> Result<label::Labels> {
        let symbols = self.symbols;
        let mut declared = texts[..symbols.declared_count].to_vec();
        let spelled = declared.iter().position(|text| label::is_epsilon_spelling(text));
        let is_exact = evidence.is_own
            && spelled.is_none()
            && texts[declared.len()..].iter().all(|text| text.is_empty());
        // Other programs list epsilon in the alphabet. dfamin's own shape never does.
        let listed_epsilon = spelled
            .filter(|_| !evidence.is_own && !evidence.is_deterministic && !texts.contains(&""));
        listed_epsilon.map(|index| declared.remove(index));
        let reserved: Vec<&str> = symbols.epsilon.as_deref().into_iter().collect();
        let may_have_outputs = !is_exact
            && symbols.first_output.is_none()
            && declared.iter().all(|text| !text.contains('/'));
        let context = Context {
            declared: symbols.declared.as_ref().map(|_| &declared[..]),
            reserved: &reserved,
            has_accepting: evidence.has_accepting,
            guesses_by_use: !evidence.is_own,
            slash: if may_have_outputs { Slash::Guess } else { Slash::Symbol },
            ..Context::new(if is_exact { Style::Exact } else { Style::Data })
        };
        let reading =
            label::read(texts, &context, self.options, self.builder).map_err(|fault| {
                let place = self.first_use(fault.index()).place();
                fault.at(place)
            })?;
        if let Some((index, text)) =
            reading.undeclared().filter(|(_, text)| !symbols.is_declared(text))
        {
            return Err(self.undeclared(text, index));
        }
        if let Some(index) = listed_epsilon
            && reading.of(index) == [LabelId::EPSILON]
            && self.options.epsilon.is_none()
            && reserved.is_empty()
        {
            self.tell_epsilon(index, texts[index], ", though the alphabet lists it");
        }
        Ok(reading)
    }

    /// Labels in dfamin's notation for classes and pairs.
    fn read_notation(&mut self, texts: &[&str]) -> Result<Vec<Vec<LabelId>>> {
        let symbols = self.symbols;
        let parse = |(index, text): (usize, &&str)| self.parse(text, self.first_use(index));
        let labels: Vec<_> = texts.iter().enumerate().map(parse).collect::<Result<_>>()?;
        let declared = labels[..symbols.declared_count].iter().flatten();
        let characters = CharSet::new(declared.flat_map(|label| label.char_ranges().into_owned()));
        let is_open = symbols.declared.is_none();
        let mut ids = Vec::new();
        for (index, (label, text)) in labels.into_iter().zip(texts).enumerate() {
            let is_covered = index < symbols.declared_count
                || label.as_ref().is_none_or(|label| self.covers(label, &characters));
            let is_epsilon = match &self.options.epsilon {
                Some(named) => named.iter().any(|name| name == text),
                None if symbols.epsilon.as_deref() == Some(text) => true,
                None => {
                    label::is_epsilon_spelling(text)
                        && !is_covered
                        && !(is_open && symbols.has_classes)
                }
            };
            if is_epsilon && is_open && self.options.epsilon.is_none() {
                self.tell_epsilon(index, text, "");
            }
            if !is_epsilon && !is_open && !is_covered {
                return Err(self.undeclared(text, index));
            }
            let label = label.filter(|_| !is_epsilon);
            ids.push(vec![label.map_or(LabelId::EPSILON, |label| self.builder.label(label))]);
        }
        Ok(ids)
    }

    /// The label that a spelling stands for; `None` is epsilon.
    fn parse(&self, text: &str, at: Value<'_>) -> Result<Option<Label>> {
        let label = match text {
            "" => return Ok(None),
            _ if !self.symbols.has_classes => Label::Token(text.into()),
            _ => Label::from_notation(text).ok_or_else(|| {
                at.error(
                    format!("{} is not a class of characters", quoted(text)),
                    "write a class as [a-z_] or [^0-9], or put a backslash before a plain symbol",
                )
            })?,
        };
        let pair =
            label.as_token().filter(|token| self.symbols.has_pairs && only_char(token).is_none());
        Ok(match pair.map(split_pair) {
            Some((input, output)) if input.is_empty() && output.is_empty() => None,
            Some((input, output)) => Some(Label::Token(join_pair(&input, &output).into())),
            None => Some(label),
        })
    }

    /// Whether the alphabet, which has these characters, holds all that the label stands for.
    fn covers(&self, label: &Label, characters: &CharSet) -> bool {
        let declared = characters.ranges();
        let is_inside = |&(low, high): &(char, char)| {
            let around = declared.get(declared.partition_point(|range| range.1 < low));
            around.is_some_and(|range| range.0 <= low && high <= range.1)
        };
        match &*label.char_ranges() {
            [] if self.symbols.has_classes => self.symbols.is_declared(&label.to_notation()),
            [] => self.symbols.is_declared(&label.to_string()),
            ranges => ranges.iter().all(is_inside),
        }
    }

    fn tell_epsilon(&mut self, spelling: usize, text: &str, though: &str) {
        self.notes.tell(Topic::Epsilon, self.first_use(spelling), || {
            format!(
                "reading {} as the empty word{though} (override with `epsilon = SYMBOL`)",
                quoted(text)
            )
        });
    }

    fn undeclared(&self, text: &str, spelling: usize) -> Error {
        let declared = self.symbols.spellings().take(self.symbols.declared_count);
        let letters: Vec<_> = text.split_inclusive(|_| true).collect();
        let is_joined = letters.len() > 1 && letters.iter().all(|it| self.symbols.is_declared(it));
        let fix = match closest(text.trim(), declared) {
            _ if is_joined => format!(
                "if it is any one of these symbols, write {}; if it is one after the other, give \
                 each a transition, with new states between them",
                quoted(&letters.join(","))
            ),
            Some(near) => format!("did you mean {}?", quoted(near)),
            None => "add it to the alphabet; the empty word is written \"\"".to_owned(),
        };
        self.first_use(spelling)
            .error(format!("symbol {} is not in the alphabet", quoted(text)), fix)
    }
}
