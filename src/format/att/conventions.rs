//! Which tool wrote a file, judged by the marks that each leaves, and so where its machines start.

use super::columns::Columns;
use super::lines::{Lines, Section};
use super::spelling::{self, FOMA_EPSILON, OPENFST_EPSILON};
use super::style::AttStyle;
use super::weight;
use crate::automaton::{IDENTITY, StateId, UNKNOWN};
use crate::format::ReadOptions;
use crate::note::{Note, NoteKind};
use crate::text::numeral;

#[derive(Clone, Copy, Debug)]
pub(super) struct Conventions {
    pub style: AttStyle,
    /// Whether the user or a mark in the file names the style.
    pub is_certain: bool,
    /// Whether the lines are those of `lt-print`, without its option for HFST's escapes.
    pub is_lttoolbox: bool,
    /// Whether the weights look like HFST's, if not beyond doubt.
    has_hfst_weights: bool,
}

impl Conventions {
    pub(super) fn of(arcs: &[Columns<'_>], lines: &Lines, options: &ReadOptions) -> Self {
        let all = |test: fn(&Columns<'_>) -> bool| !arcs.is_empty() && arcs.iter().all(test);
        let has_label = |test: fn(&str) -> bool| arcs.iter().flat_map(Columns::labels).any(test);
        let has_outputs = all(|arc| arc.output.is_some());
        let is_numeric = all(|arc| numeral(arc.input).is_some());
        let has_six_decimals =
            all(|arc| arc.output.and(arc.weight).is_some_and(weight::has_six_decimals));
        let mut firsts = lines.sections().filter_map(|section| section.first_accepting);
        let has_six_in_finals = firsts.clone().all(|first| first.has_six_decimals);
        // OpenFst's weights may have six decimals by chance, but it never pads them with zeros.
        let is_padded = firsts.any(|first| first.ends_in_zero)
            || arcs.iter().any(|arc| arc.weight.is_some_and(|text| text.ends_with('0')));
        let starts_at_zero =
            lines.sections().filter_map(Section::first_state).all(|it| it.index() == 0);
        let has_foma_mark = has_label(|it| matches!(it, FOMA_EPSILON | IDENTITY | UNKNOWN | " "));
        let marked = if has_label(|label| label == OPENFST_EPSILON) {
            Some(AttStyle::Openfst)
        } else if !has_outputs {
            None
        } else if has_label(spelling::has_escapes)
            || (has_six_decimals && has_six_in_finals && is_padded)
            || (has_six_decimals && has_foma_mark)
        {
            Some(AttStyle::Hfst)
        } else {
            has_foma_mark.then_some(AttStyle::Foma)
        };
        let likely = if !has_outputs || !starts_at_zero {
            AttStyle::Openfst
        } else if has_six_decimals && !is_numeric {
            AttStyle::Hfst
        } else if arcs.iter().any(|arc| arc.is_cut) || !lines.last.final_weights.is_empty() {
            AttStyle::Openfst
        } else if is_like_foma(&lines.last, is_numeric) {
            AttStyle::Foma
        } else {
            AttStyle::Openfst
        };
        let certain = AttStyle::chosen(options).or(marked);
        Self {
            style: certain.unwrap_or(likely),
            is_certain: certain.is_some(),
            is_lttoolbox: has_six_decimals
                && all(|arc| arc.ends_in_tab)
                && !has_label(spelling::has_escapes),
            has_hfst_weights: has_six_decimals && (has_six_in_finals || is_padded),
        }
    }

    /// Whether it is surely foma's or HFST's, where labels are never numbers from a table.
    pub(super) fn spells_symbols(self) -> bool {
        self.is_certain && !self.style.is_openfst()
    }

    /// The number of a machine's start state.
    pub(super) fn start(
        self,
        section: &Section,
        options: &ReadOptions,
        notes: &mut Vec<Note>,
    ) -> StateId {
        let zero = StateId::new(0);
        let first = section.first_state().unwrap_or(zero);
        let is_settled = AttStyle::chosen(options).is_some() || !options.starts.is_empty();
        if first != zero && !is_settled && (self.spells_symbols() || self.has_hfst_weights) {
            let number = first.index();
            let text = match self.spells_symbols() {
                true => format!("starting at state 0, as foma and HFST do, and not at {number}"),
                false => format!("starting at state {number}, as OpenFst does, and not at 0"),
            };
            notes.push(Note::new(
                NoteKind::GuessedStart,
                text + " (override with `starts = STATE`)",
            ));
        }
        if self.spells_symbols() { zero } else { first }
    }
}

/// foma has no `Infinity`, and lists accepting states after all arcs, where OpenFst mixes them in.
fn is_like_foma(section: &Section, is_numeric: bool) -> bool {
    let arcs = &section.arcs;
    let lists_accepting_last = || {
        section.first_accepting.is_some_and(|first| first.arcs_before == arcs.edges.len())
            && section.accepting.iter().any(|state| Some(state) < arcs.sources.last())
    };
    section.rejecting.is_empty() && (!is_numeric || lists_accepting_last())
}
