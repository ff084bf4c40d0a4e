//! An automaton reduced to the texts that a picture of it shows.

use std::collections::BTreeMap;

use crate::automaton::{Automaton, Machine, StateId, SymbolId, Weight};
use crate::render::spelling;

pub(in crate::render) struct Sketch {
    pub states: Vec<SketchedState>,
}

pub(in crate::render) struct SketchedState {
    pub name: String,
    /// Its token or Moore output, and its final weight.
    pub output: Option<String>,
    pub is_start: bool,
    /// Whether it has a second ring. All states of a machine with outputs accept, so none has.
    pub is_ringed: bool,
    /// Each transition's label and target.
    pub arrows: Vec<(String, StateId)>,
}

impl Sketch {
    pub(in crate::render) fn of(automaton: &Automaton) -> Self {
        let graph = automaton.graph();
        let state = |state| {
            let weight = automaton.final_weight(state).and_then(unless_zero);
            let outputs = automaton.output(state).map(str::to_owned).into_iter().chain(weight);
            SketchedState {
                name: automaton.name(state).into_owned(),
                output: outputs.reduce(|token, weight| format!("{token}/{weight}")),
                is_start: graph.is_start(state),
                is_ringed: automaton.machine() == Machine::Acceptor && graph.is_accepting(state),
                arrows: arrows(automaton, state),
            }
        };
        Self { states: graph.states().map(state).collect() }
    }
}

impl SketchedState {
    /// The labels of the arrows to each target, which are drawn as one link.
    pub(super) fn labels_by_target(&self) -> BTreeMap<StateId, Vec<&str>> {
        let mut labels = BTreeMap::<_, Vec<&str>>::new();
        for (label, target) in &self.arrows {
            labels.entry(*target).or_default().push(label);
        }
        labels
    }
}

fn arrows(automaton: &Automaton, state: StateId) -> Vec<(String, StateId)> {
    if !automaton.is_weighted() {
        let arrows = automaton.arrows(state).into_iter();
        return arrows
            .map(|arrow| (spelling::transition(arrow.label.as_ref(), arrow.output), arrow.target))
            .collect();
    }
    // Classes of characters may differ in weight, so they are not joined into ranges.
    let weighted = automaton.transitions(state).map(|transition| {
        let symbol = transition.symbol.unwrap_or(SymbolId::EPSILON);
        let label = spelling::symbol(automaton.alphabet(), symbol);
        match unless_zero(transition.weight) {
            Some(weight) => (format!("{label}/{weight}"), transition.target),
            None => (label, transition.target),
        }
    });
    weighted.collect()
}

fn unless_zero(weight: Weight) -> Option<String> {
    (weight.value() != 0.0).then(|| weight.to_string())
}
