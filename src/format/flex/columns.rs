//! Which bytes each column of flex's table stands for.

use super::trace::Trace;

/// The bytes of a scanner of 7 bits, and of one of 8.
const BYTE_COUNTS: [usize; 2] = [128, 256];

/// The column of each byte, or `None` if the trace is not whole.
pub(super) fn columns(trace: &Trace<'_>) -> Option<Vec<usize>> {
    // The default rule gives a start state an edge in every column.
    let column_count = trace.dfa[0].edges.len();
    let rows = &trace.class_rows;
    let columns: Vec<usize> = if rows.is_empty() {
        // Without classes a byte is its own column, but there is no column 0: NUL is last.
        [column_count].into_iter().chain(1..column_count).collect()
    } else {
        // The table of classes is to be read downwards.
        let cell = |byte: usize| rows[byte % rows.len()].get(byte / rows.len()).copied();
        (0..rows.iter().map(Vec::len).sum()).map(cell).collect::<Option<_>>()?
    };
    let is_column = |column: &usize| (1..=column_count).contains(column);
    let is_edge = |(column, target): &(usize, usize)| {
        is_column(column) && (1..=trace.dfa.len()).contains(target)
    };
    let is_whole = BYTE_COUNTS.contains(&columns.len())
        && (rows.is_empty() || rows.iter().all(|row| row.len() == 8))
        && columns.iter().all(is_column)
        && (1..=column_count).all(|column| columns.contains(&column))
        && trace.dfa.iter().flat_map(|state| &state.edges).all(is_edge);
    is_whole.then_some(columns)
}
