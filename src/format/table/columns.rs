//! What each column of a table holds, by its heading.

use foldhash::HashSet;

use super::grid::{Cell, Grid};
use super::header::Header;
use super::notation::{self, Marks, OUTPUT_HEADING, TOKEN_HEADING, TRANSDUCER_CORNER, is_among};
use super::states::States;
use crate::automaton::{Builder, Label, LabelId, join_pair, only_char, split_pair};
use crate::error::{Error, Result};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

/// Headings that may stand for outputs, or be symbols.
pub(super) const OUTPUT_WORDS: [&str; 4] = ["output", "outputs", "out", "token"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Column {
    /// No heading: only marks may stand here.
    Unheaded,
    Name,
    /// Yes or no, for this mark.
    Flag(Marks),
    /// The targets on each of these labels.
    Targets(Vec<LabelId>),
    MooreOutput,
    Token,
}

pub(super) struct Columns<'r, 'a> {
    pub grid: &'r Grid<'a>,
    pub header: &'r Header<'r, 'a>,
    pub states: &'r States,
    pub builder: &'r mut Builder,
    pub notes: &'r mut Vec<Note>,
}

impl<'a> Columns<'_, 'a> {
    pub(super) fn read(mut self) -> Result<Vec<Column>> {
        let Self { grid, header, .. } = self;
        let is_transducer =
            header.corner(grid).is_some_and(|text| is_among(&text, &[TRANSDUCER_CORNER]));
        if is_transducer {
            self.builder.set_transducer();
        }
        let last =
            header.headings.iter().map(|cell| cell.column).fold(header.name_column, usize::max);
        let mut columns = vec![Column::Unheaded; last + 1];
        let (mut labels, mut has_outputs) = (HashSet::default(), !self.states.outputs.is_empty());
        for heading in header.headings.iter().filter(|cell| cell.column != header.name_column) {
            let text = grid.text(heading);
            let column = if heading.column < header.name_column {
                notation::mark_named(&text).map_or(Column::Unheaded, Column::Flag)
            } else if let Some(column) = self.special(heading, &text) {
                column
            } else {
                Column::Targets(self.labels(heading, &text, is_transducer)?)
            };
            let is_repeated = match &column {
                Column::Targets(own) => !own.iter().all(|label| labels.insert(*label)),
                Column::MooreOutput | Column::Token => std::mem::replace(&mut has_outputs, true),
                _ => false,
            };
            if is_repeated {
                return Err(Error::at(
                    grid.place(heading.raw),
                    format!(
                        "the column {} repeats an earlier one",
                        quoted(&notation::unquote(&text))
                    ),
                    "give each symbol one column; several targets are written {p, q}",
                ));
            }
            columns[heading.column] = column;
        }
        columns[header.name_column] = Column::Name;
        Ok(columns)
    }

    /// A column that is not for a symbol. A plain word such as `start` or `token` may head either,
    /// so the cells below it decide.
    fn special(&mut self, heading: &Cell<'a>, text: &str) -> Option<Column> {
        let Self { grid, header, states, .. } = *self;
        let cells = || {
            let cells = header.body.iter().flat_map(|row| grid.cells(row));
            cells.filter(|cell| cell.column == heading.column).map(|cell| grid.text(cell))
        };
        let (column, is_rarely_a_symbol) = if is_among(text, &[OUTPUT_HEADING]) {
            return Some(Column::MooreOutput);
        } else if is_among(text, &[TOKEN_HEADING]) {
            return Some(Column::Token);
        } else if let Some(marks) = notation::mark_named(text) {
            cells().all(|cell| notation::as_flag(&cell).is_some()).then_some(())?;
            (Column::Flag(marks), !is_among(text, &["start", "accept"]))
        } else if is_among(text, &OUTPUT_WORDS) {
            let has_accepting = header.body.iter().any(|row| grid.split_marks(row).0.accepting);
            let is_token = has_accepting || is_among(text, &["token"]);
            let column = if is_token { Column::Token } else { Column::MooreOutput };
            (column, !is_token && !is_among(text, &["out"]))
        } else {
            return None;
        };
        let may_be_targets = cells().all(|cell| {
            states.are_targets(notation::split_output(&cell).map_or(&cell, |(targets, _)| targets))
        });
        if may_be_targets && !is_rarely_a_symbol {
            self.notes.push(Note::new(
                NoteKind::GuessedLabel,
                format!("taking the column {} for a symbol", quoted(text)),
            ));
            return None;
        }
        if may_be_targets || !is_rarely_a_symbol && !matches!(column, Column::Flag(_)) {
            self.notes.push(Note::new(NoteKind::GuessedLabel, format!(
                "the column {} is not taken for a symbol; put its heading in quotes if it is one",
                quoted(text)
            )));
        }
        Some(column)
    }

    fn labels(
        &mut self,
        heading: &Cell<'a>,
        text: &str,
        is_transducer: bool,
    ) -> Result<Vec<LabelId>> {
        let mut guess = |reading: &str, fix: &str| {
            self.notes.push(Note::new(
                NoteKind::GuessedLabel,
                format!("taking the heading {} for {reading}; {fix}", quoted(text)),
            ));
        };
        const QUOTE_IT: &str = "put it in quotes if it is one symbol";
        let label = if notation::is_quoted(text) {
            self.builder.token(&notation::unquote(text))
        } else if notation::is_epsilon(text) {
            LabelId::EPSILON
        } else if Label::from_notation(text) == Some(Label::Other) {
            self.builder.label(Label::Other)
        } else if is_class(text) {
            let class = Label::from_notation(text).ok_or_else(|| {
                Error::at(
                    self.grid.place(heading.raw),
                    format!("{} is not a set of characters", quoted(text)),
                    format!("write it like [a-z_] or [^0-9], or {QUOTE_IT}"),
                )
            })?;
            if class.to_notation() != text || !text.contains(['-', '^', '\\']) {
                guess("a set of characters", QUOTE_IT);
            }
            self.builder.label(class)
        } else if text.contains(',') && text.split(',').all(|part| only_char(part.trim()).is_some())
        {
            guess("a list of symbols", QUOTE_IT);
            let symbol = |part| if notation::is_epsilon(part) { "" } else { part };
            return Ok(text
                .split(',')
                .map(|part| self.builder.token(symbol(part.trim())))
                .collect());
        } else if is_transducer {
            let (input, output) = split_pair(text);
            self.builder.token(&join_pair(&input, &output))
        } else {
            if is_like_range(text) {
                guess("one symbol", &format!("a range is written [{text}]"));
            }
            self.builder.token(text)
        };
        Ok(vec![label])
    }
}

/// Whether the heading is in brackets. `[3]` is not a class: nobody writes one character so.
fn is_class(text: &str) -> bool {
    let inside = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    inside.is_some_and(|inside| inside == "^" || inside.chars().count() > 1)
}

pub(super) fn is_like_range(text: &str) -> bool {
    let ends = text.split_once('-').and_then(|(low, high)| only_char(low).zip(only_char(high)));
    ends.is_some_and(|(low, high)| low < high)
}
