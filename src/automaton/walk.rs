//! Read access for programs: states, symbols and transitions.

use super::{Automaton, Dfa, StateId, SymbolId, Weight};

/// One transition out of a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Transition {
    /// What it reads. `None` is epsilon.
    pub symbol: Option<SymbolId>,
    /// Where it leads.
    pub target: StateId,
    /// What it costs; zero in an automaton without weights.
    pub weight: Weight,
}

/// States are numbered from 0 to [`state_count`](Self::state_count), and symbols from 0 to
/// [`symbol_count`](Self::symbol_count), so both can index a program's own tables. A method panics
/// if it is given an id beyond those.
///
/// ```
/// use dfamin::{MinimizeOptions, ReadOptions};
///
/// let pattern = dfamin::read_regex("[a-z][0-9]*", &ReadOptions::default())?.automaton;
/// let dfa = dfamin::minimize(&pattern, &MinimizeOptions::default())?;
/// let letter = dfa.find_symbol("q").unwrap();
/// assert_eq!(dfa.symbol_ranges(letter), ['a'..='z']);
///
/// let after = dfa.next(dfa.start(), letter).unwrap();
/// assert!(dfa.is_accepting(after));
/// assert!(dfa.transitions(after).all(|transition| transition.target == after));
/// # Ok::<(), dfamin::Error>(())
/// ```
impl Automaton {
    /// All states, in order.
    pub fn states(&self) -> impl ExactSizeIterator<Item = StateId> + Clone + use<> {
        self.graph.states()
    }

    /// The start states. There is at least one, and only an NFA has more.
    pub fn starts(&self) -> &[StateId] {
        self.graph.starts()
    }

    /// The first start state, which in anything but an NFA is the only one.
    pub fn start(&self) -> StateId {
        self.graph.starts()[0]
    }

    /// Whether a word that ends in this state is accepted.
    #[inline]
    pub fn is_accepting(&self, state: StateId) -> bool {
        self.graph.is_accepting(state)
    }

    /// What it costs to end a word in this state. `None` if the state rejects.
    pub fn final_weight(&self, state: StateId) -> Option<Weight> {
        let weight = self.weights().map(|weights| weights.finals[state.index()]);
        self.is_accepting(state).then(|| weight.unwrap_or_default())
    }

    /// The transitions out of a state, by symbol and then by target; those on epsilon come last.
    #[inline]
    pub fn transitions(&self, state: StateId) -> impl ExactSizeIterator<Item = Transition> {
        let weights = self.weights().map_or(&[][..], |weights| weights.row(&self.graph, state));
        self.graph.row(state).iter().enumerate().map(|(index, edge)| Transition {
            symbol: Some(edge.symbol).filter(|&symbol| symbol != SymbolId::EPSILON),
            target: edge.target,
            weight: weights.get(index).copied().unwrap_or_default(),
        })
    }

    /// Where a symbol leads from a state. An NFA may have more targets, which
    /// [`transitions`](Self::transitions) lists. A Mealy machine looks only at the symbol's input.
    #[inline]
    pub fn next(&self, state: StateId, symbol: SymbolId) -> Option<StateId> {
        self.edge_on(state, self.alphabet.input(symbol)).map(|edge| edge.target)
    }

    /// The number of symbols. Characters that all labels treat alike make one symbol, and a Mealy
    /// machine has one for each input with each of its outputs.
    pub fn symbol_count(&self) -> usize {
        self.alphabet.len()
    }

    /// All symbols, in order.
    pub fn symbols(&self) -> impl Iterator<Item = SymbolId> + Clone + use<> {
        self.alphabet.symbols()
    }

    /// The first symbol that reads this text, be it by a range or as "any other". It searches the
    /// whole alphabet, so keep the result, or use a [`Runner`](crate::Runner).
    pub fn find_symbol(&self, text: &str) -> Option<SymbolId> {
        let input = self.alphabet.finder().find(text)?;
        self.symbols().find(|&symbol| self.alphabet.input(symbol) == input)
    }

    /// What a symbol reads, as people write it: `a`, `[0-9]`, `a:b` or `<other>`.
    pub fn symbol_name(&self, symbol: SymbolId) -> String {
        self.alphabet.label(symbol).to_string()
    }

    /// The names of all symbols. An input of a Mealy machine stands once, whatever its outputs.
    pub fn input_names(&self) -> impl Iterator<Item = String> {
        self.alphabet.inputs().iter().map(ToString::to_string)
    }

    /// The characters that a symbol reads. There are none for a longer symbol, and for "any other".
    pub fn symbol_ranges(&self, symbol: SymbolId) -> Vec<std::ops::RangeInclusive<char>> {
        self.alphabet.label(symbol).char_ranges().iter().map(|&(low, high)| low..=high).collect()
    }

    /// What a Mealy machine writes on a symbol.
    pub fn symbol_output(&self, symbol: SymbolId) -> Option<&str> {
        self.alphabet.output(symbol)
    }

    /// Whether its symbols are pairs of an input and an output.
    pub fn is_transducer(&self) -> bool {
        self.alphabet.is_transducer()
    }

    /// The first reachable state that lacks a transition, and a symbol that it has none on.
    /// A deterministic automaton is *complete* if there is none.
    pub fn missing_transition(&self) -> Option<(StateId, SymbolId)> {
        self.missing_among(&self.reachable())
    }

    pub(crate) fn missing_among(&self, is_reachable: &[bool]) -> Option<(StateId, SymbolId)> {
        let is_deterministic = self.graph.as_dfa().is_ok();
        if self.graph.as_dfa().is_ok_and(Dfa::is_complete) {
            return None;
        }
        let is_full =
            |state| is_deterministic && self.graph.row(state).len() == self.alphabet.inputs().len();
        let mut suspects =
            self.states().filter(|&state| is_reachable[state.index()] && !is_full(state));
        suspects.find_map(|state| {
            Some((state, self.symbols().find(|&symbol| self.next(state, symbol).is_none())?))
        })
    }
}
