//! What the lines of a file say, before their tails are interpreted.

use super::tails::{TailId, Tails};
use super::weight;
use crate::automaton::{EdgeList, StateId, Weight};

/// A whole file, or a piece of one. A thread keeps its tails from piece to piece.
#[derive(Debug, Default)]
pub(super) struct Lines {
    pub count: usize,
    /// The sections that a line `--` has ended.
    pub ended: Vec<Section>,
    /// The section after those.
    pub last: Section,
    pub tails: Tails,
}

/// The lines of one machine. States still have the file's numbers, and symbols are indices of tails.
#[derive(Debug, Default)]
pub(super) struct Section {
    pub arcs: EdgeList<TailId>,
    /// The weights that were cut out of the arcs' tails. Those past its end are zero.
    pub cut_weights: Vec<Weight>,
    /// The same as they were written, each with a line feed, in case they turn out to be outputs.
    pub cut_texts: Vec<u8>,
    pub accepting: Vec<StateId>,
    /// The weights of `accepting`. Those past its end are zero.
    pub final_weights: Vec<Weight>,
    /// Whether any of them is written with a point, and so is no state number.
    pub has_decimal_final: bool,
    /// States that are declared with the weight `Infinity`.
    pub rejecting: Vec<StateId>,
    pub first_line: Option<FirstLine>,
    pub first_accepting: Option<FirstAccepting>,
    /// Whether a tab follows the source of the first arc, as when a program wrote it.
    pub is_tabbed: Option<bool>,
}

#[derive(Debug)]
pub(super) struct FirstLine {
    pub number: usize,
    pub state: StateId,
    /// Its columns, if all are whole numbers.
    pub numerals: Vec<u64>,
}

/// The first line for an accepting state, whose place and form tell the tools apart.
#[derive(Clone, Copy, Debug)]
pub(super) struct FirstAccepting {
    pub arcs_before: usize,
    pub has_six_decimals: bool,
    pub ends_in_zero: bool,
}

impl Section {
    #[inline]
    pub(super) fn accept(&mut self, state: StateId, weight: Weight) {
        if weight != Weight::ZERO {
            self.final_weights.resize(self.accepting.len(), Weight::ZERO);
            self.final_weights.push(weight);
        }
        self.accepting.push(state);
    }

    pub(super) fn first_state(&self) -> Option<StateId> {
        self.first_line.as_ref().map(|line| line.state)
    }

    /// Adds the lines of `next`, and leaves it empty but with its memory.
    fn take_from(&mut self, next: &mut Self) {
        let arc_count = self.arcs.edges.len();
        append_at(&mut self.cut_weights, arc_count, &mut next.cut_weights);
        append_at(&mut self.final_weights, self.accepting.len(), &mut next.final_weights);
        self.arcs.append(&next.arcs);
        next.arcs.clear();
        self.cut_texts.append(&mut next.cut_texts);
        self.accepting.append(&mut next.accepting);
        self.rejecting.append(&mut next.rejecting);
        self.has_decimal_final |= std::mem::take(&mut next.has_decimal_final);
        self.first_line = self.first_line.take().or(next.first_line.take());
        self.is_tabbed = self.is_tabbed.or(next.is_tabbed.take());
        let moved = |first: FirstAccepting| FirstAccepting {
            arcs_before: arc_count + first.arcs_before,
            ..first
        };
        self.first_accepting = self.first_accepting.or(next.first_accepting.take().map(moved));
    }
}

fn append_at(weights: &mut Vec<Weight>, position: usize, more: &mut Vec<Weight>) {
    if !more.is_empty() {
        weights.resize(position, Weight::ZERO);
        weights.append(more);
    }
}

impl Lines {
    pub(super) fn sections(&self) -> impl Iterator<Item = &Section> + Clone {
        self.ended.iter().chain([&self.last])
    }

    pub(super) fn sections_mut(&mut self) -> impl Iterator<Item = &mut Section> {
        self.ended.iter_mut().chain([&mut self.last])
    }

    /// Moves this piece's sections to the end of those of a file.
    pub(super) fn give_sections(&mut self, Self { ended, last, .. }: &mut Self) {
        for mut section in self.ended.drain(..) {
            last.take_from(&mut section);
            ended.push(std::mem::take(last));
        }
        last.take_from(&mut self.last);
    }

    /// Puts the texts that were taken for weights back into the tails of their arcs.
    pub(super) fn restore_cut_texts(&mut self) {
        let (old, mut new) = (std::mem::take(&mut self.tails), Tails::default());
        let old: Vec<_> = old.iter().collect();
        for section in self.sections_mut() {
            let texts = std::mem::take(&mut section.cut_texts);
            let mut texts = texts.split(|&byte| byte == b'\n');
            section.cut_weights.clear();
            for edge in &mut section.arcs.edges {
                let tail = &old[edge.label.index()];
                let mut whole = tail.text.to_vec();
                if let Some(column) = weight::last_column(tail.text).filter(|_| tail.is_cut) {
                    whole.splice(column, texts.next().unwrap_or_default().iter().copied());
                }
                edge.label = new.intern(&whole, tail.place);
            }
        }
        self.tails = new;
    }
}
