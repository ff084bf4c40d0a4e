//! A row and a column for each state, with the symbols that lead from the one to the other.

use super::{Arrangement, Matrix};
use crate::automaton::only_char;
use crate::format::label::is_epsilon_spelling;
use crate::format::table::grid::Cell;
use crate::format::table::notation;
use crate::note::{Note, NoteKind};

/// Nobody writes a matrix with more, and each is looked for among those before it.
const MOST_SYMBOLS: usize = 64;

impl<'a> Matrix<'_, 'a> {
    /// The table with a column for each symbol. A row has one cell there for each of its targets.
    pub(super) fn by_adjacency(&self) -> Option<Arrangement<'a>> {
        let (_, body) = self.rows.split_first()?;
        let mut targets = self.aligned(0);
        targets.retain(|cell| cell.column > self.first);
        let sources = body.iter().map(|row| self.name_in(&row[0]));
        sources.eq(targets.iter().map(|cell| self.name_in(cell))).then_some(())?;
        let (mut symbols, mut rows, mut filled) = (Vec::new(), Vec::new(), 0);
        for row in body {
            let mut cells = vec![Cell { column: 0, ..row[0] }];
            for cell in row[1..].iter().filter(|it| !notation::is_nothing(&self.grid.text(it))) {
                filled += 1;
                let target = targets.get(cell.column.checked_sub(self.first + 1)?);
                let target = target.filter(|target| target.column == cell.column)?;
                for symbol in notation::members(cell.raw.trim_matches('"')) {
                    (only_char(symbol).is_some() || is_epsilon_spelling(symbol)).then_some(())?;
                    let index =
                        symbols.iter().position(|&it| it == symbol).unwrap_or(symbols.len());
                    symbols.extend((index == symbols.len()).then_some(symbol));
                    (index < MOST_SYMBOLS)
                        .then(|| cells.push(Cell { column: index + 1, ..*target }))?;
                }
            }
            cells.sort_by_key(|cell| cell.column);
            rows.push(cells);
        }
        // In a full matrix, 0 stands for no transition; with one symbol, a cell is only a tick.
        let is_of_flags =
            symbols.len() < 2 || (filled == body.len().pow(2) && symbols.contains(&"0"));
        let header =
            symbols.into_iter().zip(1..).map(|(raw, column)| Cell { column, raw }).collect();
        let note = "taking each cell for the symbols that lead from its row's state to its column's \
                    (to be sure, convert the file and keep the result)";
        (!is_of_flags).then(|| Arrangement {
            grid: self.grid.rearranged([header].into_iter().chain(rows)),
            notes: vec![Note::new(NoteKind::GuessedLayout, note)],
            is_evident: false,
        })
    }
}
