//! Finds the tables of a file, and the way round in which each reads.

use super::arrangement;
use super::grid::Grid;
use super::notation;
use super::read::read as read_rows;
use super::separator;
use crate::error::{Error, Result};
use crate::format::label::Beyond;
use crate::format::{Draft, ReadOptions};
use crate::note::{Note, NoteKind};
use crate::text::counted;

/// Reads each automaton of a grid. A page of Markdown may have several tables, not all of them such.
pub(super) fn read(grid: &Grid<'_>, options: &ReadOptions) -> Result<Vec<Draft>> {
    let all = grid.markdown_tables();
    if all.len() < 2 {
        return options.pick(vec![read_any_way(grid, options)?]);
    }
    // A table with a start is meant as an automaton, so a fault in it is no reason to pass it over.
    let has_start =
        |table: &Grid<'_>| table.rows.iter().any(|row| separator::leading_marks(row.line).start);
    let count = all.len();
    let is_any_marked = all.iter().any(has_start);
    let is_automaton = |table: &Grid<'_>| {
        if is_any_marked { has_start(table) } else { read_any_way(table, options).is_ok() }
    };
    let mut tables: Vec<_> = all.into_iter().filter(is_automaton).collect();
    if tables.is_empty() {
        return options.pick(vec![read_any_way(grid, options)?]);
    }
    grid.share_declarations(&mut tables);
    let skipped = (tables.len() < count).then(|| {
        let text =
            format!("passing over {} of the page", counted(count - tables.len(), "other table"));
        Note::new(NoteKind::Skipped, text)
    });
    let read = |table: &Grid<'_>| {
        let mut draft = read_any_way(table, options)?;
        draft.notes.extend(skipped.clone());
        Ok(draft)
    };
    options.pick(tables)?.iter().map(read).collect()
}

fn read_any_way(grid: &Grid<'_>, options: &ReadOptions) -> Result<Draft> {
    let has_marked_rows = grid.rows.iter().skip(1).any(|row| grid.split_marks(row).0.any());
    let usual = read_rows(grid, options);
    if matches!(usual, Err(Error::Limit { .. })) || (has_marked_rows && usual.is_ok()) {
        return usual;
    }
    let mut fault = None;
    for other in arrangement::others(grid) {
        let is_evident = other.is_evident && !has_marked_rows;
        if is_evident || usual.is_err() {
            match read_rows(&other.grid, options) {
                Ok(mut draft) => {
                    draft.notes.splice(..0, other.notes);
                    return Ok(draft);
                }
                Err(error) => fault = fault.or(is_evident.then_some(error)),
            }
        }
    }
    usual.or_else(|error| {
        refuse_stack_or_tape(grid, options)?;
        Err(fault.unwrap_or(error))
    })
}

/// Names the machine whose cells say more than a target: `(q, a, R)` or `(q, AZ)`.
fn refuse_stack_or_tape(grid: &Grid<'_>, options: &ReadOptions) -> Result<()> {
    let cells = || grid.rows.iter().flat_map(|row| grid.cells(row));
    let names_stack =
        cells().take(64).any(|cell| Beyond::with_part(&grid.text(cell)) == Some(Beyond::Pushdown));
    for cell in cells() {
        let text = grid.text(cell);
        let inside = text.trim_matches(['(', ')', '{', '}']);
        let parts: Vec<_> =
            inside.split([',', ' ', '/']).filter(|part| !part.is_empty()).take(4).collect();
        let is_tuple = text.trim_start_matches('{').starts_with('(');
        let (beyond, evidence) = match parts[..] {
            [_, _, _]
                if notation::inside_set(&text).is_none()
                    && parts[1..].iter().any(|part| ["L", "R"].contains(part)) =>
            {
                (Beyond::Turing, "a cell moves the head")
            }
            [_, push]
                if is_tuple
                    && (names_stack || push.ends_with(['Z', '$']) || push.ends_with("Z0")) =>
            {
                (Beyond::Pushdown, "a cell works on a stack")
            }
            _ => continue,
        };
        return beyond.refuse(evidence, Some(grid.place(cell.raw)), options);
    }
    Ok(())
}
