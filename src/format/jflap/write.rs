//! Writes a file that JFLAP 7 opens, with the states spread out.

use std::f64::consts::TAU;
use std::fmt;
use std::io::{self, Write};

use super::{ADDED_START, SIGNATURE, UNUSED_SYMBOLS};
use crate::automaton::{Automaton, CharSet, Label, Machine, StateId, SymbolId};
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::note::{Note, NoteKind};
use crate::text::{counted, quoted};

pub(super) fn write(
    automaton: &Automaton,
    limits: &Limits,
    out: &mut dyn Write,
) -> Result<Vec<Note>> {
    check(automaton)?;
    let (graph, alphabet) = (automaton.graph(), automaton.alphabet());
    if alphabet.is_ranged() {
        let ranges = graph.rows().items().iter().filter(|edge| edge.symbol != SymbolId::EPSILON);
        let count = ranges.map(|edge| reads(automaton, alphabet.label(edge.symbol)).count()).sum();
        limits.check_growth(count, "a transition for each range")?;
    }
    let kind = match automaton.machine() {
        Machine::Acceptor => "fa",
        Machine::Mealy => "mealy",
        Machine::Moore => "moore",
    };
    let mut notes = Vec::new();
    let mut out = io::BufWriter::new(out);
    writeln!(
        out,
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<!--{SIGNATURE}-->"
    )?;
    let unused = unused_ranges(automaton);
    if !unused.is_empty() {
        write!(out, "<!--{UNUSED_SYMBOLS}")?;
        for &(low, high) in &unused {
            write!(out, " {:x}", u32::from(low))?;
            if low != high {
                write!(out, "..{:x}", u32::from(high))?;
            }
        }
        writeln!(out, "-->")?;
        let symbols = Label::from_chars(CharSet::new(unused)).to_string();
        notes.push(Note::new(
            NoteKind::Adapted,
            format!(
                "JFLAP has no alphabet, so it will not know of {}, which no transition reads",
                quoted(&symbols)
            ),
        ));
    }
    let added = (graph.starts().len() > 1).then(|| StateId::new(graph.state_count()));
    if let Some(added) = added {
        writeln!(out, "<!--{ADDED_START} {}-->", added.index())?;
        let starts = counted(graph.starts().len(), "start state");
        notes.push(Note::new(
            NoteKind::Adapted,
            format!(
                "JFLAP has one initial state, so a new one leads to the {starts} on the empty word"
            ),
        ));
    }
    writeln!(out, "<structure>\n\t<type>{kind}</type>\n\t<automaton>")?;
    write_states(automaton, added, &mut out)?;
    write_transitions(automaton, added, &mut out)?;
    writeln!(out, "\t</automaton>\n</structure>")?;
    out.flush()?;
    Ok(notes)
}

fn check(automaton: &Automaton) -> Result<()> {
    const OTHER_FORMAT: &str = "choose another format, such as `output format = json`";
    let refuse =
        |what: String, fix| Err(Error::unsupported(format!("JFLAP cannot hold {what}"), fix));
    let alphabet = automaton.alphabet();
    if alphabet.is_transducer() {
        return refuse("a transducer's pairs".into(), OTHER_FORMAT);
    }
    if automaton.machine() != Machine::Moore && automaton.has_state_outputs() {
        return refuse(
            "the tokens of accepting states".into(),
            "discard them with `language_only`, or choose another format",
        );
    }
    for label in alphabet.inputs() {
        let shown = || quoted(&label.to_string());
        // JFLAP counts through a range in UTF-16 units.
        let fits = |&(low, high): &(char, char)| {
            is_xml(low) && is_xml(high) && (low == high || high.len_utf16() == 1)
        };
        match &*label.char_ranges() {
            [] if *label == Label::Other => {
                return refuse("a transition on any other symbol".into(), OTHER_FORMAT);
            }
            [] => {
                return refuse(
                    format!("the symbol {}: it would read its characters one by one", shown()),
                    OTHER_FORMAT,
                );
            }
            ranges if !ranges.iter().all(fits) => {
                return refuse(format!("the characters of {}", shown()), OTHER_FORMAT);
            }
            _ => {}
        }
    }
    let states = automaton.graph().states();
    if let Some(name) =
        states.clone().map(|state| automaton.name(state)).find(|name| !name.chars().all(is_xml))
    {
        return refuse(
            format!("the control character in the name {}", quoted(&name)),
            "rename the states with `naming = numbers`, or choose another format",
        );
    }
    let mut outputs = states
        .filter_map(|state| automaton.output(state))
        .chain(alphabet.symbols().filter_map(|symbol| alphabet.output(symbol)));
    match outputs.find(|output| !output.chars().all(is_xml)) {
        Some(output) => {
            refuse(format!("the control character in the output {}", quoted(output)), OTHER_FORMAT)
        }
        None => Ok(()),
    }
}

/// Whether XML 1.0 has the character at all, escaped or not.
fn is_xml(character: char) -> bool {
    matches!(character, '\t' | '\n' | '\r' | ' '..='\u{FFFD}' | '\u{10000}'..)
}

fn unused_ranges(automaton: &Automaton) -> Vec<(char, char)> {
    let alphabet = automaton.alphabet();
    let mut is_used = vec![false; alphabet.inputs().len()];
    for edge in
        automaton.graph().rows().items().iter().filter(|edge| edge.symbol != SymbolId::EPSILON)
    {
        is_used[alphabet.input(edge.symbol).index()] = true;
    }
    let unused = alphabet.inputs().iter().zip(is_used).filter(|(_, is_used)| !is_used);
    unused.flat_map(|(label, _)| label.char_ranges().into_owned()).collect()
}

fn write_states(
    automaton: &Automaton,
    added: Option<StateId>,
    out: &mut impl Write,
) -> io::Result<()> {
    let graph = automaton.graph();
    let start = added.unwrap_or_else(|| graph.starts()[0]);
    let count = graph.state_count() + usize::from(added.is_some());
    for state in graph.states().chain(added) {
        let is_added = Some(state) == added;
        let name = if is_added {
            automaton.names().unused(graph.state_count(), "start").into()
        } else {
            automaton.name(state)
        };
        let (x, y) = position((state.index() + count - start.index()) % count, count);
        writeln!(out, "\t\t<state id=\"{}\" name=\"{}\">", state.index(), Escaped(&name))?;
        writeln!(out, "\t\t\t<x>{x:.0}.0</x>\n\t\t\t<y>{y:.0}.0</y>")?;
        if state == start {
            writeln!(out, "\t\t\t<initial/>")?;
        }
        match automaton.machine() {
            Machine::Acceptor if !is_added && graph.is_accepting(state) => {
                writeln!(out, "\t\t\t<final/>")?
            }
            Machine::Moore => write_field(out, "output", automaton.output(state).unwrap_or(""))?,
            Machine::Acceptor | Machine::Mealy => {}
        }
        writeln!(out, "\t\t</state>")?;
    }
    Ok(())
}

/// Where the state of this rank stands, with the start state on the left. JFLAP draws straight
/// lines, and on a circle these pass through no third state; many states need a grid to fit.
fn position(rank: usize, count: usize) -> (f64, f64) {
    const MARGIN: f64 = 80.0;
    const SPACING: f64 = 140.0;
    const MOST_ON_CIRCLE: usize = 24;
    if count <= MOST_ON_CIRCLE {
        let radius = (SPACING * count as f64 / TAU).max(SPACING * 0.75);
        let (sine, cosine) = (TAU * rank as f64 / count as f64).sin_cos();
        (MARGIN + radius * (1.0 - cosine), MARGIN + radius * (1.0 - sine))
    } else {
        let columns = count.isqrt() + 1;
        let (row, column) = ((rank / columns) as f64, rank % columns);
        (MARGIN + SPACING * column as f64, MARGIN + SPACING * (row + (column % 2) as f64 / 2.0))
    }
}

/// The range that each of a label's transitions reads. JFLAP has ranges only in finite automata.
fn reads(automaton: &Automaton, label: &Label) -> impl Iterator<Item = (char, char)> + use<> {
    let has_ranges = automaton.machine() == Machine::Acceptor;
    label.char_ranges().into_owned().into_iter().flat_map(move |(low, high)| {
        let firsts = low..=if has_ranges { low } else { high };
        firsts.map(move |first| (first, if has_ranges { high } else { first }))
    })
}

fn write_transitions(
    automaton: &Automaton,
    added: Option<StateId>,
    out: &mut impl Write,
) -> io::Result<()> {
    let mut transition = |source: StateId, read: &str, output: Option<&str>, target: StateId| {
        let (from, to) = (source.index(), target.index());
        writeln!(out, "\t\t<transition>\n\t\t\t<from>{from}</from>\n\t\t\t<to>{to}</to>")?;
        write_field(out, "read", read)?;
        // JFLAP takes a Moore state's output from the transitions into it.
        if let Some(output) = output.or_else(|| automaton.output(target)) {
            write_field(out, "transout", output)?;
        }
        writeln!(out, "\t\t</transition>")
    };
    for source in automaton.graph().states() {
        for arrow in automaton.arrows(source) {
            let Some(label) = arrow.label else {
                transition(source, "", None, arrow.target)?;
                continue;
            };
            for (low, high) in reads(automaton, &label) {
                // In a finite automaton, JFLAP takes any [ for the start of a range.
                let is_plain =
                    low == high && (low != '[' || automaton.machine() != Machine::Acceptor);
                let read = if is_plain { low.to_string() } else { format!("[{low}-{high}]") };
                transition(source, &read, arrow.output, arrow.target)?;
            }
        }
    }
    let starts = automaton.graph().starts();
    added.map_or(Ok(()), |added| {
        starts.iter().try_for_each(|&start| transition(added, "", None, start))
    })
}

fn write_field(out: &mut impl Write, tag: &str, text: &str) -> io::Result<()> {
    match text {
        "" => writeln!(out, "\t\t\t<{tag}/>"),
        _ => writeln!(out, "\t\t\t<{tag}>{}</{tag}>", Escaped(text)),
    }
}

/// Text for an element or an attribute. A parser would turn a bare tab or line break into a space.
struct Escaped<'a>(&'a str);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        quick_xml::escape::escape(self.0).chars().try_for_each(|character| {
            if crate::text::is_unprintable(character) {
                write!(f, "&#{};", u32::from(character))
            } else {
                write!(f, "{character}")
            }
        })
    }
}
