//! Stretches of lines that could all be transitions.

use std::ops::Range;

use super::document::Statement;
use crate::format::vocabulary::Part;

/// How many stretches of lines are tried for each layout, the longest first.
const MOST_RUNS: usize = 3;

/// The longest stretches of statements that pass the test, with no heading of a part inside.
pub(super) fn runs(
    statements: &[Statement<'_>],
    mut test: impl FnMut(usize) -> bool,
) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    for index in (0..statements.len()).filter(|&index| test(index)) {
        let (statement, part) = (&statements[index], statements[index].firm_part());
        let is_cut_off = || {
            let goes_on =
                part == Some(Part::Transitions) && statements[index - 1].firm_part() == part;
            statement.opens_section && part.is_some() && !goes_on
        };
        match runs.last_mut() {
            Some(run) if run.end == index && !is_cut_off() => run.end += 1,
            _ => runs.push(index..index + 1),
        }
    }
    let size = |run: &Range<usize>| {
        run.len() + statements[run.clone()].iter().map(|it| it.repeats.len()).sum::<usize>()
    };
    // A line that the bulk repeats is a transition, so a stretch without all of those is none.
    let repeated = |statements: &[Statement<'_>]| {
        statements.iter().filter(|it| !it.repeats.is_empty()).count()
    };
    let all_repeated = repeated(statements);
    if runs.iter().any(|run| repeated(&statements[run.clone()]) == all_repeated) {
        runs.retain(|run| repeated(&statements[run.clone()]) == all_repeated);
    }
    runs.sort_by_cached_key(|run| std::cmp::Reverse((size(run), run.start)));
    runs.truncate(MOST_RUNS);
    runs
}
