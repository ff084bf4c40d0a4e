//! What an automaton does on one word.

use crate::automaton::{Automaton, Finder, Machine, StateId, SymbolId};
use crate::nfa::Stepper;

/// What an automaton does on a word.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// Whether it accepts. A Moore or Mealy machine accepts where it is defined on the whole word.
    pub accepted: bool,
    /// A Moore machine's outputs, starting with that of its start state; a Mealy machine's
    /// outputs; or a lexer's token. A machine's outputs end where it has no transition.
    pub outputs: Vec<String>,
}

/// Runs a word, given as its symbols. A symbol outside the alphabet rejects.
pub fn run(automaton: &Automaton, word: &[&str]) -> Outcome {
    Runner::new(automaton).run(word)
}

/// Runs many words through one automaton.
pub(crate) struct Runner<'a> {
    automaton: &'a Automaton,
    finder: Finder<'a>,
    stepper: Stepper<'a>,
    start: Vec<StateId>,
}

impl<'a> Runner<'a> {
    pub(crate) fn new(automaton: &'a Automaton) -> Self {
        let mut stepper = Stepper::new(automaton.graph());
        Self { automaton, finder: automaton.alphabet().finder(), start: stepper.start(), stepper }
    }

    pub(crate) fn run(&mut self, word: &[&str]) -> Outcome {
        match self.automaton.machine() {
            Machine::Acceptor => self.run_acceptor(word),
            Machine::Moore | Machine::Mealy => self.run_machine(word),
        }
    }

    fn run_acceptor(&mut self, word: &[&str]) -> Outcome {
        let automaton = self.automaton;
        let mut states = self.start.clone();
        for text in word {
            states = match self.finder.find(text) {
                Some(input) => self.stepper.step(&states, SymbolId::new(input.index())),
                None => Vec::new(),
            };
        }
        // An NFA may give one word several tokens.
        let mut outputs: Vec<_> =
            states.iter().filter_map(|&state| automaton.output(state)).map(String::from).collect();
        outputs.sort_unstable();
        outputs.dedup();
        Outcome {
            accepted: states.iter().any(|&state| automaton.graph().is_accepting(state)),
            outputs,
        }
    }

    fn run_machine(&self, word: &[&str]) -> Outcome {
        let automaton = self.automaton;
        let mut state = self.start[0];
        let mut outputs: Vec<String> =
            automaton.output(state).into_iter().map(String::from).collect();
        for text in word {
            let Some(edge) =
                self.finder.find(text).and_then(|input| automaton.edge_on(state, input))
            else {
                return Outcome { accepted: false, outputs };
            };
            state = edge.target;
            let output = automaton.alphabet().output(edge.symbol).or(automaton.output(state));
            outputs.extend(output.map(String::from));
        }
        Outcome { accepted: true, outputs }
    }
}
