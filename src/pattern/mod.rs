//! A regular expression for an automaton.
//!
//! State elimination gives a right pattern for any automaton, but its length depends on the shape of
//! the automaton and on the order of the states. So several of both are tried, within a fixed number
//! of steps, and expressions are simplified as they are built. The plainest is then read back and
//! compared with the automaton.

mod choice;
mod class;
mod count;
mod eliminate;
mod expression;
mod polish;
mod print;
mod pruning;
mod search;
mod sequence;
mod shapes;
mod shuffle;

use std::io::Write;

use crate::automaton::{Automaton, CharSet, Graph, Label, Machine, SymbolId};
use crate::compare::difference;
use crate::error::{Error, Result};
use crate::format::{ReadOptions, parse_regex};
use crate::limits::Limits;
use crate::note::Note;
use crate::text::quoted;

const WORK: &str = "the pattern";

/// The pattern that matches no word.
const NOTHING: &str = "[a&&b]";

/// A short pattern for the words that the automaton accepts, in the syntax of
/// [`read_regex`](crate::read_regex).
///
/// ```
/// use dfamin::{Limits, MinimizeOptions, ReadOptions};
///
/// let clumsy = dfamin::read_regex(r"(-\d|\d)\d*(\.\d\d*|)", &ReadOptions::default())?.automaton;
/// let minimal = dfamin::minimize(&clumsy, &MinimizeOptions::default())?;
/// assert_eq!(dfamin::to_regex(&minimal, &Limits::default())?, r"-?\d+(\.\d+)?");
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// If the automaton has outputs, weights, several entries or symbols that are not characters, or if
/// the pattern would pass [`Limits::pattern_length`].
pub fn to_regex(automaton: &Automaton, limits: &Limits) -> Result<String> {
    check_plain(automaton)?;
    let graph = automaton.graph().restricted(&automaton.graph().useful());
    let pattern = if graph.state_count() == 0 {
        NOTHING.to_owned()
    } else {
        search::short_pattern(&graph, &characters(automaton, &graph)?, limits)?
    };
    let options = ReadOptions { limits: *limits, ..ReadOptions::default() };
    match difference(automaton, &parse_regex(&pattern, &options)?.automaton, limits)? {
        None => Ok(pattern),
        Some(found) => Err(Error::unsupported(
            format!("the pattern that was found is wrong on {}", quoted(&found.word.concat())),
            "this is a fault in dfamin; please report it, with the input",
        )),
    }
}

pub(crate) fn write(
    automaton: &Automaton,
    limits: &Limits,
    out: &mut dyn Write,
) -> Result<Vec<Note>> {
    writeln!(out, "{}", to_regex(automaton, limits)?)?;
    Ok(Vec::new())
}

/// Refuses all that says more about a word than yes or no.
fn check_plain(automaton: &Automaton) -> Result<()> {
    const DISCARD: &str = "discard them with `language_only`";
    let (what, fix) = if automaton.machine() != Machine::Acceptor {
        ("outputs", DISCARD)
    } else if automaton.has_outputs() {
        ("tokens", DISCARD)
    } else if automaton.is_weighted() {
        ("weights", DISCARD)
    } else if automaton.entries().len() > 1 {
        ("several entry states", "take one with `starts = ENTRY`")
    } else if automaton.is_transducer() {
        ("a transducer's pairs", "choose another format, such as `output format = att`")
    } else {
        return Ok(());
    };
    Err(Error::unsupported(format!("a pattern cannot hold {what}"), fix))
}

/// The characters of each symbol. Refuses a symbol of the trim `graph` that is no character.
fn characters(automaton: &Automaton, graph: &Graph) -> Result<Vec<CharSet>> {
    let alphabet = automaton.alphabet();
    let characters = |symbol| match alphabet.label(symbol) {
        Label::Other => alphabet.other_characters().unwrap_or_default(),
        label => CharSet::new(label.char_ranges().iter().copied()),
    };
    let characters: Vec<CharSet> = alphabet.symbols().map(characters).collect();
    let mut symbols = graph.edges().map(|(_, edge)| edge.symbol);
    let is_longer = |symbol: &SymbolId| {
        characters.get(symbol.index()).is_some_and(|set| set.ranges().is_empty())
    };
    match symbols.find(is_longer) {
        None => Ok(characters),
        Some(symbol) => Err(Error::unsupported(
            format!(
                "each symbol of a pattern is one character, and {} is not",
                quoted(&alphabet.label(symbol).to_string())
            ),
            "rename the symbols to characters, or choose another `output format`",
        )),
    }
}
