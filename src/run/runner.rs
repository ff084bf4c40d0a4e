//! Follows a word through an automaton, whole or a symbol at a time.

use super::lattice::{Lattice, Move, to_weight};
use crate::automaton::{Automaton, Edge, Finder, InputId, Machine, StateId, SymbolId, Weight};
use crate::error::Result;
use crate::limits::Limits;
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
    /// If a weighted automaton accepts, the least weight of the word's paths. There is none if
    /// epsilon transitions on them form a negative cycle, if the sum overflows, or if the paths
    /// pass the default limits. A [`Session`](crate::Session) gives an error instead.
    pub weight: Option<Weight>,
}

impl Outcome {
    pub(crate) const REJECTED: Self = Self { accepted: false, outputs: Vec::new(), weight: None };
}

/// Runs a word, given as its symbols. A symbol outside the alphabet rejects. The symbols of a
/// transducer are pairs, such as `a:b`. For many words, keep a [`Runner`].
///
/// ```
/// let automaton = dfamin::read_regex("ab*", &Default::default())?.automaton;
/// assert!(dfamin::run(&automaton, &["a", "b"]).accepted);
/// # Ok::<(), dfamin::Error>(())
/// ```
pub fn run(automaton: &Automaton, word: &[&str]) -> Outcome {
    Runner::new(automaton).run(word)
}

/// Runs many words through one automaton, which may be an NFA. On a DFA, a step allocates nothing.
///
/// This finds the longest number at the start of a text:
///
/// ```
/// let number = dfamin::read_regex(r"[0-9]+(\.[0-9]+)?", &Default::default())?.automaton;
/// let mut runner = dfamin::Runner::new(&number);
/// let (text, mut end) = ("3.14.x", 0);
/// for (at, character) in text.char_indices() {
///     if !runner.step_char(character) {
///         break;
///     }
///     if runner.is_accepting() {
///         end = at + character.len_utf8();
///     }
/// }
/// assert_eq!(&text[..end], "3.14");
/// assert!(!runner.run(&["3", "."]).accepted);
/// # Ok::<(), dfamin::Error>(())
/// ```
pub struct Runner<'a> {
    automaton: &'a Automaton,
    finder: Finder<'a>,
    /// The class of each ASCII character, which saves a search at each step.
    ascii: [Option<InputId>; 128],
    /// `None` if the automaton is deterministic.
    stepper: Option<Stepper<'a>>,
    /// Where the empty word leads.
    start: Vec<StateId>,
    /// Where the symbols so far lead.
    states: Vec<StateId>,
}

impl<'a> Runner<'a> {
    /// A runner at the automaton's start.
    pub fn new(automaton: &'a Automaton) -> Self {
        let (graph, finder) = (automaton.graph(), automaton.alphabet().finder());
        let ascii = std::array::from_fn(|code| finder.find_char(char::from(code as u8)));
        let mut stepper = graph.as_dfa().is_err().then(|| Stepper::new(graph));
        let start = stepper.as_mut().map_or_else(|| graph.starts().to_vec(), Stepper::start);
        Self { automaton, finder, ascii, stepper, states: start.clone(), start }
    }

    /// Goes back to the start, for the next word.
    pub fn reset(&mut self) {
        self.states.clone_from(&self.start);
    }

    /// Goes to a state, such as that of an [`Entry`](crate::Entry), and starts there from now on.
    ///
    /// # Panics
    /// If the automaton has no such state.
    pub fn start_at(&mut self, state: StateId) {
        assert!(state.index() < self.automaton.state_count(), "the automaton has no such state");
        self.start = match &mut self.stepper {
            Some(stepper) => stepper.closed(vec![state]),
            None => vec![state],
        };
        self.reset();
    }

    /// Reads a symbol, and says whether there was a transition. If not, all further steps fail.
    pub fn step(&mut self, symbol: &str) -> bool {
        self.step_input(self.finder.find(symbol))
    }

    /// Like [`Runner::step`], for a symbol of one character.
    #[inline]
    pub fn step_char(&mut self, character: char) -> bool {
        let input = self.ascii.get(character as usize).copied();
        self.step_input(input.unwrap_or_else(|| self.finder.find_char(character)))
    }

    /// Like [`Runner::step`], for a symbol's number in the automaton.
    #[inline]
    pub fn step_symbol(&mut self, symbol: SymbolId) -> bool {
        let alphabet = self.automaton.alphabet();
        self.step_input((symbol.index() < alphabet.len()).then(|| alphabet.input(symbol)))
    }

    /// The states that the symbols so far lead to, sorted. A DFA is in one at most.
    pub fn states(&self) -> &[StateId] {
        &self.states
    }

    /// Whether the symbols so far are an accepted word.
    #[inline]
    pub fn is_accepting(&self) -> bool {
        self.states.iter().any(|&state| self.automaton.graph().is_accepting(state))
    }

    /// The token or Moore output of the symbols so far. An NFA may give several; this is one.
    #[inline]
    pub fn token(&self) -> Option<&'a str> {
        self.states.iter().find_map(|&state| self.automaton.output(state))
    }

    /// Runs a whole word from the start, as [`run`] does.
    pub fn run(&mut self, word: &[&str]) -> Outcome {
        self.run_inputs(&self.inputs(word))
    }

    /// Like [`Runner::run`], but a word that is accepted and has no weight is an error.
    pub(super) fn run_within(&mut self, word: &[&str], limits: &Limits) -> Result<Outcome> {
        let inputs = self.inputs(word);
        let outcome = self.follow(&inputs);
        Ok(Outcome { weight: self.weight(&inputs, limits)?, ..outcome })
    }

    fn inputs(&self, word: &[&str]) -> Vec<Option<InputId>> {
        word.iter().map(|symbol| self.finder.find(symbol)).collect()
    }

    /// Runs a word of inputs and outputs. An acceptor takes only equal ones.
    pub(crate) fn run_pairs(&mut self, word: &[[String; 2]]) -> Outcome {
        let find = |[input, output]: &[String; 2]| self.finder.find_pair(input, output);
        let inputs: Vec<_> = word.iter().map(find).collect();
        self.run_inputs(&inputs)
    }

    fn run_inputs(&mut self, word: &[Option<InputId>]) -> Outcome {
        let outcome = self.follow(word);
        Outcome { weight: self.weight(word, &Limits::DEFAULT).ok().flatten(), ..outcome }
    }

    /// The outcome, but for its weight.
    fn follow(&mut self, word: &[Option<InputId>]) -> Outcome {
        self.reset();
        let automaton = self.automaton;
        if automaton.machine() != Machine::Acceptor {
            return self.run_machine(word);
        }
        if !word.iter().all(|&input| self.step_input(input)) || !self.is_accepting() {
            return Outcome::REJECTED;
        }
        let tokens = self.states.iter().filter_map(|&state| automaton.output(state));
        let mut outputs: Vec<_> = tokens.map(String::from).collect();
        outputs.sort_unstable();
        outputs.dedup();
        Outcome { accepted: true, outputs, weight: None }
    }

    fn run_machine(&mut self, word: &[Option<InputId>]) -> Outcome {
        let mut outputs: Vec<String> = self.token().into_iter().map(String::from).collect();
        for &input in word {
            let Some(edge) = self.take_edge(input) else {
                return Outcome { outputs, ..Outcome::REJECTED };
            };
            let output = self.automaton.alphabet().output(edge.symbol).or(self.token());
            outputs.extend(output.map(String::from));
        }
        Outcome { accepted: self.is_accepting(), outputs, weight: None }
    }

    /// `None` is a symbol outside the alphabet.
    #[inline]
    fn step_input(&mut self, input: Option<InputId>) -> bool {
        match (&mut self.stepper, input) {
            // An NFA has no outputs on its transitions, so its symbols are its inputs.
            (Some(stepper), Some(input)) => {
                self.states = stepper.step(&self.states, SymbolId::new(input.index()));
            }
            _ => _ = self.take_edge(input),
        }
        !self.states.is_empty()
    }

    /// One step of a deterministic automaton.
    #[inline]
    fn take_edge(&mut self, input: Option<InputId>) -> Option<Edge> {
        let place = self.states.first().zip(input);
        let edge = place.and_then(|(&state, input)| self.automaton.edge_on(state, input));
        match edge {
            Some(edge) => self.states[0] = edge.target,
            None => self.states.clear(),
        }
        edge
    }

    /// The least weight of the word that has just been followed, if it is accepted and has one.
    fn weight(&self, word: &[Option<InputId>], limits: &Limits) -> Result<Option<Weight>> {
        let sum = match self.stepper {
            _ if !self.automaton.is_weighted() || !self.is_accepting() => None,
            None => self.weight_of_only_path(word),
            Some(_) => self.paths(word, limits)?.least_weight(),
        };
        sum.map(to_weight).transpose()
    }

    fn weight_of_only_path(&self, word: &[Option<InputId>]) -> Option<f64> {
        let (weights, graph) = (self.automaton.weights()?, self.automaton.graph());
        let (mut state, mut sum) = (self.start[0], 0.0);
        for &input in word {
            let edge = self.automaton.edge_on(state, input?)?;
            let index = graph.row(state).binary_search(&edge).ok()?;
            sum += f64::from(weights.row(graph, state)[index].value());
            state = edge.target;
        }
        Some(sum + f64::from(weights.finals[state.index()].value()))
    }

    /// The paths of a word through an NFA, whose symbols are its inputs.
    fn paths(&self, word: &[Option<InputId>], limits: &Limits) -> Result<Lattice<'a>> {
        let symbol_at = |position: usize| Some(SymbolId::new((*word.get(position)?)?.index()));
        let candidates = |position| Vec::from_iter(symbol_at(position).map(|only| only..=only));
        let follow = |position, symbol| {
            let fits = symbol_at(position) == Some(symbol);
            fits.then_some(Move { position: position + 1, ..Move::default() })
        };
        Lattice::new(self.automaton, &self.start, word.len(), candidates, follow, limits)
    }
}
