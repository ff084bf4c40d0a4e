//! A line as a row of cells.

use super::document::{Document, Name, Statement};
use super::flags;
use super::gap::Gap;

#[derive(Clone, Default)]
pub(super) struct Row<'n> {
    /// Each is a name or a set.
    pub cells: Vec<&'n [Name]>,
    /// Whether a sign or a flag says that its state accepts.
    pub accepts: bool,
}

/// It has no cells if the line is no row.
pub(super) fn row<'n>(document: &Document<'_>, line: &'n Statement<'_>) -> Row<'n> {
    // The `-` before a row that does not accept is only punctuation.
    let accepts = line.names.len() > 1 && document.words.text(line.names[0].word) == "+";
    let names = &line.names[usize::from(accepts)..];
    if names.iter().skip(2).any(|name| name.gap.has(Gap::POINTER | Gap::SLASH)) {
        return Row::default();
    }
    let has_sets = names.iter().skip(1).any(|name| name.gap.has(Gap::OPEN_SET | Gap::CLOSE_SET));
    // Beside another separator, commas part the members of a cell.
    let is_spaced = !has_sets
        && names.iter().skip(1).any(|name| name.gap.is_listing() && name.gap != Gap::COMMA);
    // In `p, q r, s`, it is the other way round.
    let joiner = if line.raw.contains(", ") && names.get(1).is_some_and(|it| it.gap == Gap::COMMA) {
        Gap::NONE
    } else {
        Gap::COMMA
    };
    // Brackets around the whole row make no set.
    let mut is_in_set = has_sets && names[0].gap.has(Gap::OPEN_SET);
    let is_same_cell = |_: &Name, next: &Name| {
        let stays = is_in_set && !next.gap.has(Gap::CLOSE_SET);
        is_in_set = stays || next.gap.has(Gap::OPEN_SET);
        stays || (is_spaced && next.gap == joiner)
    };
    Row { cells: names.chunk_by(is_same_cell).collect(), accepts }
}

/// The rows without a column, if it is one of the first two or the last, and holds yes and no.
pub(super) fn without_flags<'n>(
    document: &Document<'_>,
    rows: &[Row<'n>],
    at: usize,
) -> Option<Vec<Row<'n>>> {
    let width = rows[0].cells.len();
    if width < 3 || (2..width - 1).contains(&at) {
        return None;
    }
    let flag = |row: &Row<'_>| match row.cells[at] {
        [only] => Some(document.words.text(only.word)),
        _ => None,
    };
    let truths = flags::truths(&rows.iter().map(flag).collect::<Option<Vec<_>>>()?)?;
    let without = |(row, accepts): (&Row<'n>, bool)| Row {
        cells: [&row.cells[..at], &row.cells[at + 1..]].concat(),
        accepts,
    };
    Some(rows.iter().zip(truths).map(without).collect())
}
