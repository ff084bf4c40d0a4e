//! Which states start and accept. A table may say so with signs, in columns and in lines of its
//! own, and these must agree.

use super::declaration::Declaration;
use super::grid::Grid;
use super::header::Header;
use super::markup::from_markdown;
use super::notation::{self, Marks};
use super::separator::Separator;
use super::states::States;
use crate::automaton::StateId;
use crate::error::{Error, Result};
use crate::format::ReadOptions;
use crate::note::{Note, NoteKind};
use crate::text::quoted;

/// All that a table says of its states' marks.
pub(super) struct Marking<'a> {
    /// For each state, its signs, such as `->` and `*`.
    pub signs: Vec<Marks>,
    /// For each state, what columns and lines such as `final: q` say.
    pub words: Vec<Marks>,
    /// The marks that have a column.
    pub in_columns: Marks,
    /// The targets that are written with a star, and where.
    pub starred_targets: Vec<(StateId, &'a str)>,
}

impl<'a> Marking<'a> {
    pub(super) fn new(signs: Vec<Marks>) -> Self {
        let words = vec![Marks::default(); signs.len()];
        Self { signs, words, in_columns: Marks::default(), starred_targets: Vec::new() }
    }

    /// Reads the lines such as `start: q0`, and returns the marks that have one. What may be prose
    /// counts only for a mark that the table itself does not give.
    fn read_declarations(&mut self, grid: &Grid<'a>, states: &States) -> Result<Marks> {
        let (prose, sure): (Vec<&Declaration<'a>>, Vec<_>) =
            grid.declarations.iter().partition(|line| line.may_be_prose);
        let mut given = self.in_columns;
        self.signs
            .iter()
            .chain(sure.iter().map(|line| &line.marks))
            .for_each(|marks| given |= *marks);
        let mut declared = Marks::default();
        let mut in_prose = [None, None];
        let without_markup = |text: &'a str| match grid.separator {
            Separator::Bars if !states.are_targets(text) => from_markdown(text),
            _ => text.into(),
        };
        for line in
            sure.into_iter().chain(prose.into_iter().filter(|line| !given.includes(line.marks)))
        {
            let place = || grid.place(line.states);
            let listed = listed_states(&without_markup(line.states), states)
                .map_err(|name| states.no_row(&name, place()))?;
            let first = &mut in_prose[usize::from(line.marks.start)];
            if line.may_be_prose && *first.get_or_insert_with(|| listed.clone()) != listed {
                return Err(Error::at(
                    place(),
                    "the text gives this mark twice, to different states",
                    "mark the rows with -> and *",
                ));
            }
            declared |= line.marks;
            listed.into_iter().for_each(|state| self.words[state.index()] |= line.marks);
        }
        Ok(declared)
    }

    /// The marks of each state.
    pub(super) fn settle(
        mut self,
        grid: &Grid<'a>,
        header: &Header<'_, 'a>,
        states: &States,
        options: &ReadOptions,
        notes: &mut Vec<Note>,
    ) -> Result<Vec<Marks>> {
        let mut in_words = self.read_declarations(grid, states)?;
        in_words |= self.in_columns;
        let Self { mut signs, words, .. } = self;
        let name = |state: usize| quoted(&states.names.get(StateId::new(state)));
        let mut starred = (0..signs.len()).filter(|&state| signs[state].accepting);
        let only_starred = starred.next().filter(|_| starred.next().is_none());
        if let Some(state) = only_starred.filter(|&state| {
            self.in_columns.accepting || (in_words.accepting && !words[state].accepting)
        }) && !signs.iter().chain(&words).any(|marks| marks.start)
        {
            signs[state] = Marks::START;
            if options.starts.is_empty() {
                let text = format!(
                    "the table says in words which states accept, so the * at {} is taken for the start (override with `starts = STATE`)",
                    name(state)
                );
                notes.push(Note::new(NoteKind::GuessedStart, text));
            }
        }
        for (state, (signs, words)) in signs.iter_mut().zip(words).enumerate() {
            let role = if in_words.start && signs.start && !words.start && options.starts.is_empty()
            {
                "a start"
            } else if in_words.accepting
                && signs.accepting
                && !words.accepting
                && options.accepting.is_empty()
            {
                "accepting"
            } else {
                *signs |= words;
                continue;
            };
            let problem = format!(
                "a sign marks state {} as {role}, but the table's words do not",
                name(state)
            );
            return Err(Error::at(
                grid.place(header.body[state].line.trim_start()),
                problem,
                "make the two agree",
            ));
        }
        match self
            .starred_targets
            .iter()
            .find(|(state, _)| !signs[state.index()].accepting && options.accepting.is_empty())
        {
            Some((state, at)) => Err(Error::at(
                grid.place(at),
                format!(
                    "state {} is marked as accepting here, but not in its row",
                    name(state.index())
                ),
                "mark its row too, or remove this mark",
            )),
            None => Ok(signs),
        }
    }
}

/// The states that a line such as `final: {p, q}` lists. The error is a name without a row.
fn listed_states(text: &str, states: &States) -> Result<Vec<StateId>, String> {
    // Here braces hold a list, even if some row has just that name.
    let list =
        notation::inside_set(text).filter(|inside| states.are_targets(inside)).unwrap_or(text);
    let mut listed = Vec::new();
    states.for_each_target(list, |state| listed.push(state)).or_else(|name| {
        listed.clear();
        let mut words = text.split_whitespace();
        words
            .try_for_each(|word| states.for_each_target(word, |state| listed.push(state)))
            .map_err(|_| name)
    })?;
    Ok(listed)
}
