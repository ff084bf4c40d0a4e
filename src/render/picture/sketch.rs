//! An automaton reduced to the texts that a picture of it shows.

use crate::automaton::{Automaton, Machine, StateId};
use crate::render::spelling;

pub(in crate::render) struct Sketch {
    pub states: Vec<SketchedState>,
}

pub(in crate::render) struct SketchedState {
    pub name: String,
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
            let arrows = automaton.arrows(state).into_iter().map(|arrow| {
                (spelling::transition(arrow.label.as_ref(), arrow.output), arrow.target)
            });
            SketchedState {
                name: automaton.name(state).into_owned(),
                output: automaton.output(state).map(str::to_owned),
                is_start: graph.is_start(state),
                is_ringed: automaton.machine() == Machine::Acceptor && graph.is_accepting(state),
                arrows: arrows.collect(),
            }
        };
        Self { states: graph.states().map(state).collect() }
    }
}
