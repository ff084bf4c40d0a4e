//! Lines of bare numbers that pass for AT&T text, but may be a header or a list of states.

use foldhash::HashSet;

use super::columns::Columns;
use super::lines::Section;
use crate::automaton::{StateId, Weight};
use crate::error::{Error, ErrorKind, Place, Result};
use crate::note::{Note, NoteKind};
use crate::text::counted;

/// Refuses a first line that holds the counts of the rest and makes no sense as AT&T text. If it
/// makes sense as both, it gives a note.
pub(super) fn check_first_line(section: &Section, tails: &[Columns<'_>]) -> Result<Option<Note>> {
    let Some(line) = section.first_line.as_ref().filter(|line| line.state.index() > 0) else {
        return Ok(None);
    };
    let is_arc = line.numerals.len() > 2;
    let arcs = section.arcs.iter().skip(usize::from(is_arc));
    let arc_count = section.arcs.edges.len() - usize::from(is_arc);
    let holds = |count: usize| line.numerals.contains(&(count as u64));
    // Counting states takes a pass, which nearly every real file is spared here.
    let may_be_complete = line
        .numerals
        .iter()
        .any(|a| line.numerals.iter().any(|b| a.checked_mul(*b) == Some(arc_count as u64)));
    if arc_count < 2
        || line.numerals.is_empty()
        || (is_arc && !holds(arc_count) && !may_be_complete)
    {
        return Ok(None);
    }
    let states: HashSet<StateId> =
        arcs.clone().flat_map(|(source, edge)| [source, edge.target]).collect();
    let symbols: HashSet<&str> =
        arcs.clone().map(|(_, edge)| tails[edge.label.index()].input).collect();
    let has_arcs = |state: StateId| arcs.clone().any(|(source, _)| source == state);
    let (is_counts, makes_sense) = if is_arc {
        let target = section.arcs.edges[0].target;
        let is_complete = holds(symbols.len()) && states.len() * symbols.len() == arc_count;
        let is_counts = holds(states.len()) && (holds(arc_count) || is_complete);
        // An arc that only leads to a dead end, or one from a state that is not there otherwise.
        let leads_on = states.contains(&target) || section.accepting.contains(&target);
        // Programs write dead ends too, and with tabs.
        (is_counts && (!leads_on || arc_count > 3), leads_on || section.is_tabbed == Some(true))
    } else {
        // Programs write a start without arcs so, dfamin among them.
        let is_by_program = section.is_tabbed == Some(true) && line.numerals.len() == 1;
        (holds(states.len()) || holds(arc_count), is_by_program || has_arcs(line.state))
    };
    let counts = format!("{} and {}", counted(states.len(), "state"), counted(arc_count, "arc"));
    match (is_counts, makes_sense) {
        (false, _) => Ok(None),
        (true, true) => Ok(Some(Note::new(
            NoteKind::GuessedLayout,
            format!(
                "line {} is read as AT&T text, but may hold counts: {counts} follow (`dialect = openfst` confirms that it does not; otherwise remove it)",
                line.number
            ),
        ))),
        (true, false) => Err(Error::at(
            Place { line: line.number, column: 1 },
            format!("this line seems to hold counts, since {counts} follow; AT&T text has none"),
            "leave only the arcs, as `SOURCE TARGET LABEL` with one from the start state first, and each accepting state on a line of its own; `dialect = openfst` reads the file as it stands",
        )
        .of_kind(ErrorKind::Ambiguous)),
    }
}

/// A note if the only weights are final ones that could all be state numbers, as in the line `1 4`.
pub(super) fn check_final_weights(section: &Section) -> Option<Note> {
    if section.has_decimal_final || section.final_weights.is_empty() {
        return None;
    }
    let targets = section.arcs.edges.iter().map(|edge| edge.target);
    let greatest = targets.chain(section.arcs.sources.iter().copied()).max()?.index();
    let lines = section.accepting.iter().zip(&section.final_weights);
    let mut lines = lines.filter(|(_, weight)| **weight != Weight::ZERO).peekable();
    let (state, weight) = lines.peek().map(|(state, weight)| (state.index(), **weight))?;
    lines.all(|(_, weight)| (1.0..=greatest as f32).contains(&weight.value())).then(|| {
        Note::new(
            NoteKind::GuessedAccepting,
            format!(
                "the line \"{state} {weight}\" is read as an accepting state and its weight, not as two states (`dialect = weighted` or `dialect = openfst` confirms this)"
            ),
        )
    })
}

/// A note if the start is the first of a few numbers below the arcs of a typed file, as it would be
/// in a list that gives the start and then the accepting states.
pub(super) fn check_listed_start(section: &Section) -> Option<Note> {
    let start = section.first_state().filter(|_| section.is_tabbed == Some(false))?;
    let is_below = section.first_accepting?.arcs_before == section.arcs.edges.len();
    let [first, second] = section.accepting[..] else { return None };
    (is_below && first == start).then(|| {
        let text = format!(
            "as AT&T text, the line \"{}\" makes the start accept; if it only names the start, give `accepting = {}`",
            start.index(),
            second.index()
        );
        Note::new(NoteKind::Remark, text)
    })
}
