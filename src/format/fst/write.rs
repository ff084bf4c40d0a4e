//! Writes a vector file with standard arcs, sorted by input label as composition needs them.

use std::io::Write;

use super::header;
use super::numbering::Numbering;
use super::properties::{self, Arc};
use crate::automaton::{Automaton, Lists, StateId};
use crate::error::{Error, Result};
use crate::format::WriteOptions;
use crate::note::{Note, NoteKind};
use crate::parallel;

const BUFFER_BYTES: usize = 1 << 18;

pub(super) fn write(
    automaton: &Automaton,
    options: &WriteOptions,
    out: &mut dyn Write,
) -> Result<Vec<Note>> {
    if automaton.has_outputs() {
        return Err(Error::unsupported(
            "an OpenFst file cannot hold tokens, or the outputs of a Moore or Mealy machine",
            "write json or dot, or discard them with `language_only`",
        ));
    }
    let mut notes = Vec::new();
    let Numbering { labels, tables } = Numbering::new(automaton, &options.limits, &mut notes)?;
    let graph = automaton.graph();
    if automaton.names().to_numbers().is_none() {
        let text = "an OpenFst file keeps no state names, so the states are numbered in order";
        notes.push(Note::new(NoteKind::Adapted, text));
    }
    let (start, count) = match *graph.starts() {
        // OpenFst's own automaton of the empty language has no state at all.
        [start] if graph.size() == 1 && !graph.is_accepting(start) => (None, 0),
        [start] => (Some(start.index()), graph.state_count()),
        _ => {
            let text =
                "an OpenFst file has one start state, so a new one leads to the others on epsilon";
            notes.push(Note::new(NoteKind::Adapted, text));
            (Some(graph.state_count()), graph.state_count() + 1)
        }
    };

    let states = States { automaton, labels };
    let proved = parallel::map(parallel::pieces(count, graph.size()), |piece| {
        let mut arcs = Vec::new();
        piece.fold(0, |bits, state| {
            let final_weight = states.get(state, &mut arcs);
            bits | properties::proved_by(state as u32, final_weight, &arcs)
        })
    });
    let properties = properties::conclude(proved.into_iter().fold(0, |all, bits| all | bits));
    out.write_all(&header::write(
        tables.each_ref().map(Option::is_some),
        properties,
        start,
        count,
    ))?;
    tables.iter().flatten().try_for_each(|table| out.write_all(table))?;

    let (mut bytes, mut arcs) = (Vec::new(), Vec::new());
    for state in 0..count {
        bytes.extend(states.get(state, &mut arcs).to_le_bytes());
        bytes.extend((arcs.len() as i64).to_le_bytes());
        for &Arc { labels: [input, output], weight, target } in &arcs {
            let fields = [
                input.to_le_bytes(),
                output.to_le_bytes(),
                weight.to_le_bytes(),
                target.to_le_bytes(),
            ];
            bytes.extend_from_slice(fields.as_flattened());
        }
        if bytes.len() >= BUFFER_BYTES {
            out.write_all(&bytes)?;
            bytes.clear();
        }
    }
    out.write_all(&bytes)?;
    Ok(notes)
}

struct States<'a> {
    automaton: &'a Automaton,
    labels: Lists<[i32; 2]>,
}

impl States<'_> {
    /// Fills in the arcs of a state, and returns its final weight. The state after the last is a
    /// new start.
    #[inline]
    fn get(&self, state: usize, arcs: &mut Vec<Arc>) -> f32 {
        let (graph, weights) = (self.automaton.graph(), self.automaton.weights());
        let arc =
            |labels, weight, target: StateId| Arc { labels, weight, target: target.index() as u32 };
        arcs.clear();
        if state == graph.state_count() {
            arcs.extend(graph.starts().iter().map(|&start| arc([0, 0], 0.0, start)));
            return f32::INFINITY;
        }
        let epsilon = self.labels.len() - 1;
        for (position, edge) in (graph.rows().offsets()[state] as usize..).zip(&graph.rows()[state])
        {
            let weight = weights.map_or(0.0, |weights| weights.edges[position].value());
            for &labels in &self.labels[edge.symbol.index().min(epsilon)] {
                arcs.push(arc(labels, weight, edge.target));
            }
        }
        if !arcs.is_sorted_by_key(|arc| arc.labels) {
            arcs.sort_unstable_by_key(|arc| (arc.labels, arc.target));
        }
        let weight = weights.map_or(0.0, |weights| weights.finals[state].value());
        if graph.colors()[state].is_accepting() { weight } else { f32::INFINITY }
    }
}
