//! Names of states with more around them than signs: `q2 (final state)`, `(q2)`, `+q2`.

use std::borrow::Cow;

use foldhash::HashSet;

use super::grid::Grid;
use super::header::Header;
use super::notation::{self, Marks};
use crate::format::label::caption;
use crate::note::{Note, NoteKind};
use crate::text::quoted;

pub(super) struct Annotated<'t> {
    pub name: &'t str,
    pub annotation: Annotation,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Annotation {
    /// Words for marks.
    Marks(Marks),
    /// Brackets or an underline, which stand for the double circle.
    Frame,
    /// Words for people.
    Remark,
}

const FRAMES: [(&str, &str); 5] =
    [("((", "))"), ("(", ")"), ("<u>", "</u>"), ("<ins>", "</ins>"), ("\\underline{", "}")];

impl<'t> Annotated<'t> {
    pub(super) fn of(text: &'t str) -> Option<Self> {
        let inside = |(open, close): &(&str, &str)| text.strip_prefix(open)?.strip_suffix(close);
        if let Some(name) = FRAMES.iter().find_map(inside) {
            let is_one = !name.is_empty() && !name.contains([',', ' ', '(']);
            return is_one.then_some(Self { name, annotation: Annotation::Frame });
        }
        let (name, words) = text.strip_suffix([')', '）'])?.split_once(['(', '（'])?;
        let marks = Marks::of_letters(words)
            .filter(|_| words != "A")
            .unwrap_or_else(|| caption::marks_in_words(words));
        // A short text may be an output, which must not be dropped.
        let is_remark =
            name.ends_with(' ') && words.chars().filter(|c| c.is_alphabetic()).count() > 2;
        let annotation = if marks.any() { Annotation::Marks(marks) } else { Annotation::Remark };
        (!name.trim().is_empty() && (marks.any() || is_remark))
            .then(|| Self { name: name.trim(), annotation })
    }
}

/// Whether the cell, as it stands in a page, is in bold.
pub(super) fn is_bold(raw: &str) -> bool {
    raw.matches("**").count() == 2
}

/// Takes the annotations off the names of one table.
pub(super) struct Annotations<'r, 'a> {
    grid: &'r Grid<'a>,
    header: &'r Header<'r, 'a>,
    /// What the other cells say, gathered at the first annotation.
    targets: Option<HashSet<Cow<'a, str>>>,
    told: Vec<Annotation>,
}

impl<'r, 'a> Annotations<'r, 'a> {
    pub(super) fn new(grid: &'r Grid<'a>, header: &'r Header<'r, 'a>) -> Self {
        Self { grid, header, targets: None, told: Vec::new() }
    }

    /// The bare name, unless the cells show that the annotation is part of it.
    pub(super) fn take_off<'t>(
        &mut self,
        text: &'t str,
        marks: &mut Marks,
        notes: &mut Vec<Note>,
    ) -> Option<&'t str> {
        let Annotated { name, annotation } = Annotated::of(text)?;
        let (kind, meaning) = match annotation {
            Annotation::Marks(found) => {
                *marks |= found;
                return Some(name);
            }
            _ if self.is_target(text) => return None,
            Annotation::Frame => {
                *marks |= Marks::ACCEPTING;
                (NoteKind::GuessedAccepting, "an accepting state; write * to be sure")
            }
            Annotation::Remark => (NoteKind::Skipped, "a name and a remark"),
        };
        self.tell(
            annotation,
            Note::new(kind, format!("taking {} for {meaning}", quoted(text))),
            notes,
        );
        Some(name)
    }

    /// The name of an accepting state that is written `<q`, with an arrow out of it, or `<*q>`.
    pub(super) fn take_off_angles(
        &mut self,
        text: &str,
        marks: &mut Marks,
        notes: &mut Vec<Note>,
    ) -> Option<String> {
        let rest = text.strip_prefix('<').filter(|_| !self.is_target(text))?;
        let name = match rest.strip_prefix('*') {
            Some(name) if name.ends_with('>') => format!("<{name}"),
            _ if !rest.is_empty() && rest.chars().all(char::is_alphanumeric) => rest.to_owned(),
            _ => return None,
        };
        *marks |= Marks::ACCEPTING;
        let text =
            format!("taking {} for an accepting state; write * before it to be sure", quoted(text));
        self.tell(Annotation::Frame, Note::new(NoteKind::GuessedAccepting, text), notes);
        Some(name)
    }

    fn is_target(&mut self, text: &str) -> bool {
        let Self { grid, header, .. } = *self;
        let targets = self.targets.get_or_insert_with(|| {
            let cells = header.body.iter().flat_map(|row| grid.cells(row));
            cells
                .filter(|cell| cell.column != header.name_column)
                .map(|cell| grid.text(cell))
                .collect()
        });
        targets.contains(text)
    }

    /// Adds the note, if it is the first about such an annotation.
    fn tell(&mut self, annotation: Annotation, note: Note, notes: &mut Vec<Note>) {
        if !self.told.contains(&annotation) {
            self.told.push(annotation);
            notes.push(note);
        }
    }
}

const SIGNS: [char; 3] = ['-', '+', '±'];

/// Whether the table marks its start with `-` and its accepting states with `+`, as some textbooks
/// do: no arrow marks a start, one name has a minus, and no target has a sign.
pub(super) fn has_plus_and_minus<'a>(grid: &Grid<'a>, header: &Header<'_, 'a>) -> bool {
    let mut minus_count = 0;
    for cell in header.body.iter().flat_map(|row| grid.cells(row)) {
        let text = grid.text(cell);
        let is_signed = (text.starts_with(SIGNS) || text.ends_with(SIGNS))
            && text.contains(char::is_alphanumeric);
        if notation::split_marks(&text).0.start || (is_signed && cell.column != header.name_column)
        {
            return false;
        }
        minus_count += usize::from(is_signed && split_signs(&text).1.start);
    }
    minus_count == 1 && grid.declarations.is_empty()
}

/// The name without the signs of [`has_plus_and_minus`], and what they mean.
fn split_signs(signed: &str) -> (&str, Marks) {
    let name = signed.trim_matches(SIGNS);
    let (before, after) = signed.split_once(name).unwrap_or_default();
    let has = |signs: [char; 2]| before.contains(signs) || after.contains(signs);
    (name.trim(), Marks { start: has(['-', '±']), accepting: has(['+', '±']) })
}

/// The name without those signs or any others, whose marks are added to `marks`.
pub(super) fn take_off_signs<'t>(signed: &'t str, marks: &mut Marks) -> &'t str {
    let (name, of_signs) = split_signs(signed);
    let (more, name) = notation::split_marks(name);
    *marks |= of_signs;
    *marks |= more;
    name
}
