//! How unlikely each feature of a reading is, in bits. A reading costs the sum of its features.
//!
//! The cost of the transitions themselves is the length of a description of them. The rest are
//! estimates of how people write.

pub(super) type Cost = f64;

/// The best reading is taken only if every other costs this much more.
pub(super) const MARGIN: Cost = 6.0;
/// Likewise where states and symbols share names, so that only statistics tell columns apart.
pub(super) const MARGIN_OF_COLUMNS: Cost = 11.0;

/// A contradiction. If the best reading has one, that is reported.
pub(super) const FAULT: Cost = 25.0;

/// Each distinct state, symbol or output.
pub(super) const NAME: Cost = 3.0;
/// Each further way of spelling states, or symbols.
pub(super) const FAMILY: Cost = 4.0;
/// Each name of both a state and a symbol, unless it is a number.
pub(super) const CLASH: Cost = 8.0;
/// A transition that is punctuated unlike the others.
pub(super) const ODD_SHAPE: Cost = 6.0;
/// A line that is punctuated like the transitions next to it, but is taken for something else.
pub(super) const LOOKALIKE_LINE: Cost = 3.0;
pub(super) const LOOKALIKE_LINE_AMONG_HEADINGS: Cost = 15.0;
/// Lists or pairs in a line, where no sign shows them.
pub(super) const UNMARKED_LIST: Cost = 3.0;
pub(super) const OUTPUT_COLUMN: Cost = 8.0;
pub(super) const MATRIX: Cost = 4.0;
pub(super) const REPETITION: Cost = 5.0;

/// A line that is taken for other than its heading says.
pub(super) const AGAINST_HEADING: Cost = 8.0;
pub(super) const UNKNOWN_HEADING: Cost = 2.0;
/// A line with no heading, in a file that heads its start and accepting states.
pub(super) const MISSING_HEADING: Cost = 3.0;
/// The states or the alphabet, with no heading.
pub(super) const LIST_AFTER_TRANSITIONS: Cost = 6.0;
pub(super) const SKIPPED_LINE: Cost = 6.0;
/// Each number that counts the states, the symbols or the transitions.
pub(super) const COUNT: Cost = 1.0;
/// One list that starts with its length, in a file that counts nothing else.
pub(super) const LONE_COUNT: Cost = 7.0;
/// A list that starts with its length but is not read so, in a file that counts another.
pub(super) const MISSED_COUNT: Cost = 4.0;
/// A number of states or symbols that comes after the start, and not before their list.
pub(super) const STRAY_COUNT: Cost = 4.0;
/// A list with a line for each member, and no heading or count.
pub(super) const TALL_LIST: Cost = 5.0;
/// Each listed state or symbol that is on no transition.
pub(super) const UNUSED: Cost = 2.0;
/// Each symbol that the alphabet lacks, or a list of states that lacks some.
pub(super) const UNDECLARED: Cost = 9.0;
/// A number just above the transitions that is not their number.
pub(super) const MISCOUNT: Cost = 10.0;

pub(super) const ACCEPTING_LINE: Cost = 3.0;
pub(super) const ALL_ACCEPTING: Cost = 4.0;
pub(super) const ACCEPTING_BEFORE_START: Cost = 4.0;
/// Below a list of states, of two lines with one state each, the order alone decides where no other clue does.
pub(super) const ONE_ACCEPTING_BEFORE_START: Cost = MARGIN + 0.5;
pub(super) const NO_ACCEPTING: Cost = 12.0;
pub(super) const NO_START: Cost = 7.0;
pub(super) const SEVERAL_STARTS: Cost = 11.0;
/// The start is neither the first state by name nor called `q0`, `start` or the like.
pub(super) const UNUSUAL_START: Cost = 4.0;
pub(super) const START_IS_NOT_FIRST_SOURCE: Cost = 2.0;
/// The start stands in braces, and the accepting states do not.
pub(super) const START_AS_SET: Cost = 6.0;
/// Each state that cannot be reached, up to a few.
pub(super) const UNREACHABLE: Cost = 3.0;
pub(super) const EMPTY_LANGUAGE: Cost = 6.0;
/// A line that is taken for what an option says otherwise.
pub(super) const AGAINST_OPTION: Cost = 10.0;

/// So much for each of a number of things, but for no more than `most` of them.
pub(super) fn each(cost: Cost, count: usize, most: usize) -> Cost {
    cost * count.min(most) as Cost
}

pub(super) fn when(condition: bool, cost: Cost) -> Cost {
    if condition { cost } else { 0.0 }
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
