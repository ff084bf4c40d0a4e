//! A first column that holds no names: the numbers of the rows, or letters for marks.

use std::borrow::Cow;

use foldhash::HashSet;

use super::{Arrangement, Matrix};
use crate::format::table::grid::Cell;
use crate::format::table::notation;
use crate::note::{Note, NoteKind};
use crate::text::numeral;

const INDEX_HEADINGS: [&str; 7] = ["id", "index", "#", "no", "no.", "nr", "Unnamed: 0"];

impl<'a> Matrix<'_, 'a> {
    /// The text of the row's cell in the leftmost column.
    fn lead(&self, row: &[Cell<'a>]) -> Option<Cow<'a, str>> {
        (row[0].column == self.first).then(|| self.grid.text(&row[0]))
    }

    /// The table without the row numbers that a data frame writes before the names.
    pub(super) fn without_index(&self) -> Option<Arrangement<'a>> {
        let (_, body) = self.rows.split_first()?;
        let mut header = self.aligned(0);
        let is_index = self.lead(&header).is_none_or(|it| notation::is_among(&it, &INDEX_HEADINGS));
        header.retain(|cell| cell.column > self.first);
        let number = |row: &Vec<Cell<'a>>| numeral(&*self.lead(row)?);
        let count_from = |first| body.iter().zip(first..).all(|(row, at)| number(row) == Some(at));
        let has_names = notation::is_state_heading(&self.grid.text(header.first()?));
        let rows = body.iter().map(|row| row[1..].to_vec());
        (is_index && has_names && (count_from(0) || count_from(1))).then(|| Arrangement {
            grid: self.grid.rearranged([header].into_iter().chain(rows)),
            notes: vec![Note::new(NoteKind::Skipped, "the first column is taken for row numbers")],
            is_evident: true,
        })
    }

    /// The table with `->` and `*` for the letters before its names: `I` and `F`, or `E` and `S`.
    pub(super) fn with_signs_for_letters(&self) -> Option<Arrangement<'a>> {
        let (header, body) = self.rows.split_first()?;
        let has_heading = |words: &[&str]| {
            header.iter().any(|cell| words.contains(&&*self.grid.text(cell).to_lowercase()))
        };
        // Entrée and sortie, or start and end: only the language tells which is which.
        let (starts, ends) = if has_heading(&["e/s", "état", "etat", "états", "etats"]) {
            ("EI", "SFT")
        } else {
            ("SI", if has_heading(&["state", "states"]) { "FAE" } else { "FA" })
        };
        let sign = |text: &str| {
            let has = |letters: &str| text.contains(|c| letters.contains(c));
            let is_letter = |c| starts.contains(c) || ends.contains(c) || "/,-".contains(c);
            let signs = [["", "*"], ["->", "->*"]];
            text.chars()
                .all(is_letter)
                .then(|| signs[usize::from(has(starts))][usize::from(has(ends))])
        };
        let width = body.iter().map(Vec::len).max()?;
        let (mut rows, mut letters) = (vec![header.clone()], HashSet::default());
        for mut row in body.iter().cloned() {
            match self.lead(&row) {
                Some(_) if self.grid.is_spaced() && row.len() < width => {
                    row.iter_mut().for_each(|cell| cell.column += 1);
                }
                Some(text) => {
                    row[0].raw = sign(&text)?;
                    letters.extend(text.contains(char::is_alphabetic).then_some(text));
                    row.retain(|cell| !cell.raw.is_empty());
                }
                None => {}
            }
            rows.push(row);
        }
        let mut others = body.iter().flatten().filter(|cell| cell.column > self.first);
        let is_state = |cell: &Cell<'a>| {
            notation::members(&self.grid.text(cell)).any(|name| letters.contains(name))
        };
        let start =
            starts.chars().find(|&start| letters.iter().any(|text| text.contains(start)))?;
        (!others.any(is_state)).then_some(())?;
        if self.grid.is_spaced() {
            let shift = width.checked_sub(header.len())?;
            rows[0].iter_mut().for_each(|cell| cell.column += shift);
        }
        rows[0].retain(|cell| cell.column > self.first);
        let note = format!(
            "taking {start} before a name for the start, and other letters for accepting; write -> and * to be sure"
        );
        Some(Arrangement {
            grid: self.grid.rearranged(rows.into_iter()),
            notes: vec![Note::new(NoteKind::GuessedAccepting, note)],
            is_evident: true,
        })
    }
}
