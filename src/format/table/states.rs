//! The states that a table's rows name, and which of them a cell leads to.

use std::cell::OnceCell;

use foldhash::HashMap;

use super::grid::Grid;
use super::header::Header;
use super::name_cell::{self, Annotated, Annotation, Annotations};
use super::notation::{self, Marks};
use crate::automaton::{NameTable, StateId};
use crate::error::{Error, Place, Result};
use crate::format::label::markup::without_subscripts;
use crate::format::vocabulary::{self, Part};
use crate::note::{Note, NoteKind};
use crate::text::{closest, quoted};

pub(super) struct States {
    /// One for each row, in order.
    pub names: NameTable,
    pub marks: Vec<Marks>,
    /// The outputs of a Moore machine whose rows start with `state/output`; otherwise empty.
    pub outputs: Vec<String>,
    is_quoted: Vec<bool>,
    /// The states that are named like sets, by their sorted members.
    by_members: HashMap<Vec<String>, StateId>,
    /// Whether some row has a name like `q0q1`, so that such a target must have a row too.
    has_joined_names: OnceCell<bool>,
    /// The first target like `q0q1` that was taken for several.
    joined_target: OnceCell<String>,
    /// The states by their names without subscripts; `None` where several have that name.
    by_bare_name: OnceCell<HashMap<String, Option<StateId>>>,
}

impl States {
    pub(super) fn read<'a>(
        grid: &Grid<'a>,
        header: &Header<'_, 'a>,
        notes: &mut Vec<Note>,
    ) -> Result<Self> {
        let mut states = Self {
            names: NameTable::new(grid.byte_count()),
            marks: Vec::new(),
            outputs: Vec::new(),
            is_quoted: Vec::new(),
            by_members: HashMap::default(),
            has_joined_names: OnceCell::new(),
            joined_target: OnceCell::new(),
            by_bare_name: OnceCell::new(),
        };
        let name_cells = || header.body.iter().map(|row| grid.cell(row, header.name_column));
        let has_signs = name_cell::has_plus_and_minus(grid, header);
        if has_signs {
            let text = "taking - beside a name for the start, and + for accepting; write -> and * to be sure";
            notes.push(Note::new(NoteKind::GuessedStart, text));
        }
        let is_moore = name_cells().flatten().all(|cell| {
            let text = grid.text(cell);
            !notation::split_marks(&text).0.accepting && notation::split_output(&text).is_some()
        });
        let corner = header.corner(grid).filter(|corner| notation::is_corner(corner));
        // dfamin's own tables have an arrow, and may have any name.
        let has_angles =
            !header.body.iter().any(|row| row.line.contains("->") || row.line.contains('→'));
        let mut annotations = Annotations::new(grid, header);
        for (row, cell) in header.body.iter().zip(name_cells()) {
            let text = cell.map(|cell| grid.text(cell)).unwrap_or_default();
            let fault = |problem: String, fix: &str| {
                Err(Error::at(grid.place(cell.map_or(row.line, |cell| cell.raw)), problem, fix))
            };
            let (mut marks, mut name) = notation::split_marks(&text);
            if has_signs {
                name = name_cell::take_off_signs(name, &mut marks);
            }
            let unangled =
                has_angles.then(|| annotations.take_off_angles(name, &mut marks, notes)).flatten();
            name = unangled.as_deref().unwrap_or(name);
            if let Some(bare) = annotations.take_off(name, &mut marks, notes) {
                name = bare;
            }
            if is_moore && let Some((state, output)) = notation::split_output(name) {
                states.outputs.push(notation::unquote(output).into_owned());
                name = state;
            }
            if name.is_empty() {
                let fix =
                    "start it with the name of its state, in the same column as in the other rows";
                return fault("this row names no state".into(), fix);
            }
            if corner.as_deref() == Some(name) {
                return fault("this is a second header".into(), "keep one table in a file");
            }
            let plain = notation::unquote(name);
            if let Some(earlier) = states.names.find(&plain) {
                let line = grid.place(header.body[earlier.index()].line).line;
                return fault(
                    format!("state {} already has a row, in line {line}", quoted(&plain)),
                    "give each state one row and each symbol a column; several targets are written {p, q}",
                );
            }
            let state = states.names.intern(&plain);
            states.marks.push(marks);
            states.is_quoted.push(notation::is_quoted(name));
            if let Some(members) = sorted_members(name) {
                states.by_members.entry(members).or_insert(state);
            }
        }
        Ok(states)
    }

    /// The row that starts with just this text. In a table from the subset construction that may
    /// be `{p, q}` or `∅`.
    pub(super) fn row_named(&self, text: &str) -> Option<StateId> {
        let exact = self.names.find(text).filter(|state| !self.is_quoted[state.index()]);
        if exact.is_some() || self.by_members.is_empty() {
            return exact;
        }
        self.by_members.get(&sorted_members(text)?).copied()
    }

    /// Calls `visit` with each state that the text lists. The error is a name without a row.
    pub(super) fn for_each_target(
        &self,
        text: &str,
        mut visit: impl FnMut(StateId),
    ) -> Result<(), String> {
        if let Some(state) = self.row_named(text) {
            visit(state);
        } else if !notation::is_nothing(text) {
            for member in notation::members(text) {
                let name = notation::unquote(notation::split_marks(member).1);
                match self.names.find(&name).or_else(|| self.spelled_otherwise(&name)) {
                    Some(state) => visit(state),
                    None if notation::is_nothing(member) => {}
                    None => {
                        let unknown = || notation::unquote(member).into_owned();
                        self.run_together(member)
                            .ok_or_else(unknown)?
                            .into_iter()
                            .for_each(&mut visit);
                    }
                }
            }
        }
        Ok(())
    }

    /// The state of `q_1`, `'q1'` or `q1 (final)`, where its row says `q1`.
    pub(super) fn spelled_otherwise(&self, text: &str) -> Option<StateId> {
        let by_bare_name = self.by_bare_name.get_or_init(|| {
            let mut states = HashMap::default();
            for state in (0..self.names.len()).map(StateId::new) {
                let entry = states.entry(without_subscripts(&self.names.get(state)));
                entry.and_modify(|known| *known = None).or_insert(Some(state));
            }
            states
        });
        let unquoted = text.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\''));
        let marked = Annotated::of(text).filter(|it| it.annotation != Annotation::Remark);
        let name = unquoted.or(marked.map(|it| it.name)).unwrap_or(text);
        *by_bare_name.get(&without_subscripts(name))?
    }

    /// The marks that a cell such as `I` or `SF` abbreviates, unless a state is called so.
    pub(super) fn roles_in_letters(&self, text: &str) -> Option<Marks> {
        Marks::of_letters(text).filter(|_| self.names.find(text).is_none())
    }

    /// Whether a target that has no row is a word such as `dead`, and so no slip in a name.
    pub(super) fn is_dead_end(&self, text: &str) -> bool {
        let word = text.split(" (").next().unwrap_or(text);
        let has_letters_as_names =
            || self.names.get(StateId::new(0)).chars().all(char::is_alphabetic);
        notation::is_among(word, &["error", "err", "NaN", "nil", "undefined", "-1", "×", "✗", "❌"])
            || (notation::is_among(word, &["x"]) && !has_letters_as_names())
            || vocabulary::part(word) == Some(Part::Rejecting)
    }

    /// The states of a target such as `p q`, `p|q` or `q0q1`.
    fn run_together(&self, text: &str) -> Option<Vec<StateId>> {
        let separators = [' ', '|'];
        if text.contains(separators) {
            let parts = text.split(separators).filter(|part| !part.is_empty());
            return parts
                .map(|part| self.names.find(part))
                .collect::<Option<Vec<_>>>()
                .filter(|states| !states.is_empty());
        }
        let states = self.joined(text)?;
        let names = || (0..self.names.len()).map(|state| self.names.get(StateId::new(state)));
        if *self.has_joined_names.get_or_init(|| names().any(|name| self.joined(&name).is_some())) {
            return None;
        }
        self.joined_target.get_or_init(|| text.to_owned());
        Some(states)
    }

    /// The distinct states whose names, each with one letter, make up the text.
    fn joined(&self, text: &str) -> Option<Vec<StateId>> {
        let starts: Vec<_> =
            text.match_indices(char::is_alphabetic).map(|(at, _)| at).chain([text.len()]).collect();
        let states: Vec<_> = starts
            .windows(2)
            .map(|ends| self.names.find(&text[ends[0]..ends[1]]))
            .collect::<Option<_>>()?;
        (starts[0] == 0 && states.len() > 1 && states.is_sorted_by(|a, b| a < b)).then_some(states)
    }

    pub(super) fn note_on_joined_names(&self) -> Option<Note> {
        let text = quoted(self.joined_target.get()?);
        Some(Note::new(
            NoteKind::GuessedLayout,
            format!("taking {text} for several targets; write them as {{p, q}} to be sure"),
        ))
    }

    /// Whether the text is words for people, and not targets with a slip among them.
    pub(super) fn is_prose(&self, text: &str) -> bool {
        let words = || text.split([' ', ',', '{', '}']).filter(|word| !word.is_empty());
        let unknown = words().filter(|word| self.names.find(word).is_none()).count();
        let is_word = |word: &str| word.len() > 2 && word.chars().all(char::is_alphabetic);
        text.starts_with('#')
            || (text.contains(' ')
                && words().any(is_word)
                && !text.starts_with(['{', '(', '['])
                && unknown > 1
                && unknown * 2 > words().count())
    }

    pub(super) fn are_targets(&self, text: &str) -> bool {
        self.for_each_target(text, drop).is_ok()
    }

    pub(super) fn no_row(&self, name: &str, place: Place) -> Error {
        let names = (0..self.names.len()).map(|state| self.names.get(StateId::new(state)));
        let fix = match closest(name, names) {
            Some(near) => format!("did you mean {}?", quoted(&near)),
            None => "give it a row, or write - for no transition".to_owned(),
        };
        Error::at(place, format!("state {} has no row", quoted(name)), fix)
    }
}

fn sorted_members(text: &str) -> Option<Vec<String>> {
    notation::inside_set(text)?;
    let mut members: Vec<String> = notation::members(text).map(String::from).collect();
    members.sort_unstable();
    Some(members)
}
