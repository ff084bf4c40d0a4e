//! How unlikely each feature of a reading is, in bits. A reading costs the sum of its features.
//!
//! The transitions, and the members of a list, cost the length of a description of them. The
//! constants are estimates of how people write: one more bit means half as often.

pub(super) type Cost = f64;

/// The best reading is taken only if every other costs this much more.
pub(super) const MARGIN: Cost = 5.0;
/// Likewise where states and symbols share names, so that only statistics tell columns apart.
pub(super) const MARGIN_OF_COLUMNS: Cost = 11.0;
/// Sums that differ by less are the same.
pub(super) const ROUNDING: Cost = 1e-6;
/// A contradiction. If the best reading has one, that is reported.
pub(super) const FAULT: Cost = 25.0;
/// Each name in a line that has no role.
pub(super) const UNEXPLAINED_NAME: Cost = 18.0;

// The transitions.

/// Each distinct state, symbol or output.
pub(super) const NAME: Cost = 3.0;
/// Each further way of spelling states, or symbols.
pub(super) const FAMILY: Cost = 4.0;
/// Each name of both a state and a symbol, unless it is a number.
pub(super) const CLASH: Cost = 8.0;
/// Symbols that are also numbers of states, and do not count from 0 or 1.
pub(super) const ODD_NUMBERS: Cost = 6.0;
/// A transition that is punctuated unlike the others.
pub(super) const ODD_SHAPE: Cost = 6.0;
/// A line that is punctuated like the transitions next to it, but is taken for something else.
pub(super) const LOOKALIKE_LINE: Cost = 3.0;
pub(super) const LOOKALIKE_LINE_AMONG_HEADINGS: Cost = 15.0;
/// Lists or pairs in a line, where no sign shows them.
pub(super) const UNMARKED_LIST: Cost = 3.0;
pub(super) const OUTPUT_COLUMN: Cost = 8.0;
/// A column that counts the rest of its line, or says whether the source accepts.
pub(super) const EXTRA_COLUMN: Cost = 6.0;
pub(super) const MATRIX: Cost = 4.0;
/// Rows of targets whose symbols no line names.
pub(super) const NO_ALPHABET: Cost = 3.0;
/// Lines of numbers with one for each state, if they are taken for transitions and not for rows.
pub(super) const ROWS_AS_TRANSITIONS: Cost = 12.0;
/// Each time that the transitions come back to a source that they had left, up to a few.
pub(super) const SCATTERED: Cost = 2.0;
/// A line that could be one more row of targets, but is taken for something else.
pub(super) const LOOKALIKE_ROW: Cost = 4.0;
/// Each transition or member that is given twice.
pub(super) const REPETITION: Cost = 5.0;

// Headings.

/// A line that is taken for other than its heading says.
pub(super) const AGAINST_HEADING: Cost = 8.0;
pub(super) const UNKNOWN_HEADING: Cost = 2.0;
/// A word that is taken for a heading though no colon follows it.
pub(super) const UNMARKED_HEADING: Cost = 6.0;
/// A line with no heading, in a file that heads its start and accepting states.
pub(super) const MISSING_HEADING: Cost = 3.0;
/// A line that is taken for what an option says otherwise.
pub(super) const AGAINST_OPTION: Cost = 10.0;

// What the lines of a header hold.

/// Each listed state or symbol that is on no transition, up to a few.
pub(super) const UNUSED: Cost = 2.5;
/// Each symbol that the alphabet lacks, or a list of states that lacks some.
pub(super) const UNDECLARED: Cost = 9.0;
/// Each count.
pub(super) const COUNT: Cost = 1.0;
/// A count that is off by one, as when it leaves out epsilon or gives the highest state.
pub(super) const NEAR_COUNT: Cost = 4.0;
/// A count that is wrong.
pub(super) const MISCOUNT: Cost = 8.0;
/// A count that is taken for a state, though the file's other lists have theirs.
pub(super) const MISSED_COUNT: Cost = 6.0;
/// The number of start states is given, but not the state.
pub(super) const COUNT_WITHOUT_LIST: Cost = 5.0;
/// Each further number of a list that is not in order.
pub(super) const UNSORTED: Cost = 2.0;
/// A list with a line for each member, and no heading, count or blank line to bound it.
pub(super) const TALL_LIST: Cost = 8.0;
/// The states with a yes or no for each, or with letters that mark them.
pub(super) const FLAGS: Cost = 4.0;
/// A line that is passed over.
pub(super) const SKIPPED: Cost = 5.0;
/// Each name in such a line that is not a word.
pub(super) const SKIPPED_NAME: Cost = 7.0;
/// Words to try, at the end of the file.
pub(super) const TRIALS: Cost = 5.0;
/// Each of those that the alphabet cannot spell. Else they could swallow the whole automaton.
pub(super) const FOREIGN_TRIAL: Cost = 4.0;

// The start and the accepting states.

pub(super) const NO_START: Cost = 3.0;
/// No start is given, and no state is plainly the first.
pub(super) const UNCLEAR_START: Cost = 7.0;
pub(super) const NO_ACCEPTING: Cost = 7.5;
pub(super) const ALL_ACCEPTING: Cost = 3.0;
pub(super) const SEVERAL_STARTS: Cost = 11.0;
/// The start is neither the first state by name nor called `q0`, `start` or the like.
pub(super) const UNUSUAL_START: Cost = 4.5;
pub(super) const START_IS_NOT_FIRST_SOURCE: Cost = 2.0;
/// The start stands in braces, and the accepting states do not.
pub(super) const START_AS_SET: Cost = 6.0;
/// Each state that cannot be reached, up to a few.
pub(super) const UNREACHABLE: Cost = 3.0;
/// Each state but one that leads to no accepting state, up to a few.
pub(super) const DEAD: Cost = 1.0;
pub(super) const EMPTY_LANGUAGE: Cost = 6.0;

/// So much for each of a number of things.
pub(super) fn each(cost: Cost, count: usize) -> Cost {
    cost * count as Cost
}

pub(super) fn when(condition: bool, cost: Cost) -> Cost {
    if condition { cost } else { 0.0 }
}

/// The bits that say how many accepting states there are. Few are likelier than many.
pub(super) fn of_number(count: usize) -> Cost {
    if count == 0 { 6.0 } else { 1.0 + 1.3 * (count as f64).log2() }
}

/// The bits that name one way to choose `chosen` of `all` things, by Stirling's formula.
pub(super) fn choice(all: f64, chosen: f64) -> Cost {
    let left = all - chosen;
    if chosen < 1.0 || left < 1.0 {
        return 0.0;
    }
    let spread = std::f64::consts::TAU * chosen * left / all;
    let of_left = left * (chosen / left).ln_1p() / std::f64::consts::LN_2;
    chosen * (all / chosen).log2() + of_left - spread.log2() / 2.0
}
