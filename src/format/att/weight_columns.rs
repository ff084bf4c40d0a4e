//! Writes the weights at the ends of lines, so that they are read back as weights.

use super::labels::Labels;
use super::style::AttStyle;
use crate::automaton::{Automaton, StateId, Weight, Weights};
use crate::note::{Note, NoteKind};

/// How the weights of one kind of line are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Notation {
    /// The fewest digits that read back the same, and nothing for zero.
    Shortest,
    /// With a point even in whole numbers, which could pass for outputs or states. Zero is written.
    WithPoint,
    /// As HFST does.
    SixDecimals,
}

pub(super) struct WeightColumns<'a> {
    pub weights: &'a Weights,
    arcs: Notation,
    finals: Notation,
}

impl<'a> WeightColumns<'a> {
    /// What ends the line of an arc in an automaton without weights.
    pub(super) fn ending(labels: &Labels<'_>) -> &'static str {
        match labels.style {
            AttStyle::Hfst => "\t0.000000\n",
            _ if labels.outputs_look_like_weights() => "\t0\n",
            _ => "\n",
        }
    }

    /// `None` if the automaton has no weights.
    pub(super) fn new(
        automaton: &'a Automaton,
        labels: &Labels<'_>,
        notes: &mut Vec<Note>,
    ) -> Option<Self> {
        let weights = automaton.weights()?;
        let mut adapted = |text| notes.push(Note::new(NoteKind::Adapted, text));
        if labels.style == AttStyle::Hfst {
            let is_rounded =
                |weight: &Weight| (millionths(weight.value()) / 1e6) as f32 != weight.value();
            if weights.edges.iter().chain(&weights.finals).any(is_rounded) {
                adapted(
                    "weights are rounded to six decimals, as HFST writes them; `att_style = openfst` keeps every digit",
                );
            }
            return Some(Self {
                weights,
                arcs: Notation::SixDecimals,
                finals: Notation::SixDecimals,
            });
        }
        if labels.style == AttStyle::Foma {
            adapted("foma itself passes over the weights in this text");
        }
        let is_whole = |weight: &Weight| weight.value().fract() == 0.0;
        let is_zero = |weight: &Weight| *weight == Weight::ZERO;
        let arcs_pass_for_outputs =
            !labels.has_outputs && weights.edges.iter().all(|it| is_whole(it) && !is_zero(it));
        let finals_pass_for_states =
            weights.edges.iter().all(is_zero) && weights.finals.iter().all(is_whole);
        let notation =
            |needs_point| if needs_point { Notation::WithPoint } else { Notation::Shortest };
        Some(Self {
            weights,
            arcs: notation(arcs_pass_for_outputs || labels.outputs_look_like_weights()),
            finals: notation(finals_pass_for_states),
        })
    }

    pub(super) fn end_arc(&self, weight: Weight, text: &mut Vec<u8>) {
        end_line(weight, self.arcs, text);
    }

    pub(super) fn end_accepting(&self, state: StateId, text: &mut Vec<u8>) {
        end_line(self.weights.finals[state.index()], self.finals, text);
    }
}

fn end_line(weight: Weight, notation: Notation, text: &mut Vec<u8>) {
    let value = weight.value();
    match notation {
        Notation::Shortest if value == 0.0 => {}
        Notation::SixDecimals => push_six_decimals(value, text),
        Notation::Shortest | Notation::WithPoint => {
            text.push(b'\t');
            // This finds the shortest digits several times as fast as the standard library does.
            serde_json::to_writer(&mut *text, &value).expect("writing to memory does not fail");
            if notation == Notation::Shortest && text.ends_with(b".0") {
                text.truncate(text.len() - 2);
            }
        }
    }
    text.push(b'\n');
}

/// The weight in millionths, which is exact before it is rounded.
fn millionths(value: f32) -> f64 {
    (f64::from(value) * 1e6).round_ties_even()
}

fn push_six_decimals(value: f32, text: &mut Vec<u8>) {
    const MILLION: u64 = 1_000_000;
    let millionths = millionths(value);
    if millionths.abs() > 1e18 {
        return text.extend(format!("\t{value:.6}").bytes());
    }
    text.extend_from_slice(if millionths < 0.0 { b"\t-" } else { b"\t" });
    let (count, mut digits) = (millionths.abs() as u64, itoa::Buffer::new());
    text.extend_from_slice(digits.format(count / MILLION).as_bytes());
    text.push(b'.');
    // The leading 1 keeps the zeros after it.
    text.extend_from_slice(&digits.format(MILLION + count % MILLION).as_bytes()[1..]);
}
