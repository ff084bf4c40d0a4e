//! Automata in memory: a [`Graph`] of numbers, and side tables that say what the numbers mean.

mod align;
mod alphabet;
mod arrows;
mod builder;
mod char_set;
mod classes;
mod entries;
mod graph;
mod ids;
mod interner;
mod label;
mod label_numbers;
mod label_table;
mod lists;
mod name_table;
mod names;
mod nodes;
mod pair;
mod reach;
mod rewrite;
mod rows;
mod rule;
mod runs;
mod walk;
mod weights;

use std::borrow::Cow;
use std::sync::Arc;

pub(crate) use align::{Aligned, align};
pub(crate) use alphabet::{Alphabet, Finder, InputId};
pub(crate) use builder::{Builder, Keep};
pub(crate) use char_set::CharSet;
pub use entries::Entry;
pub(crate) use graph::{Dfa, Edge, Graph, Incoming, Nondeterminism};
pub(crate) use ids::{Color, id};
pub use ids::{StateId, SymbolId};
pub(crate) use interner::{Interner, Strings};
pub(crate) use label::{Label, only_char};
pub(crate) use label_numbers::LabelNumbers;
pub(crate) use label_table::LabelId;
pub(crate) use lists::Lists;
pub(crate) use name_table::{NameKey, NameTable};
pub(crate) use names::{Names, NewName};
pub(crate) use pair::{IDENTITY, Pair, Side, UNKNOWN, join_pair, read_pair, split_pair};
pub(crate) use rewrite::{chosen, keep, positions};
pub(crate) use rows::{EdgeList, ListedEdge};
pub(crate) use rule::Rule;
pub use walk::Transition;
pub use weights::Weight;
pub(crate) use weights::Weights;

use crate::error::{Error, Result};
use crate::text::quoted;

/// Where an automaton's outputs are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Machine {
    /// States accept or reject. In a lexer, accepting states also have an output: their token.
    Acceptor,
    /// Deterministic; every state accepts and has an output.
    Moore,
    /// Deterministic; every state accepts, and every symbol has an output.
    Mealy,
}

/// What sort of automaton it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Kind {
    /// A deterministic acceptor, perhaps with tokens on its accepting states.
    Dfa,
    /// An acceptor with several start states, epsilon transitions or a choice of targets.
    Nfa,
    /// A machine with an output on each state.
    Moore,
    /// A machine with an output on each transition.
    Mealy,
}

/// A finite automaton with its state names, alphabet and outputs.
#[derive(Clone, Debug)]
pub struct Automaton {
    graph: Graph,
    alphabet: Arc<Alphabet>,
    /// The state outputs that colors refer to.
    outputs: Arc<[Box<str>]>,
    names: Names,
    machine: Machine,
    weights: Option<Arc<Weights>>,
    /// How the OpenFst file that it came from numbers its labels.
    label_numbers: Option<Arc<LabelNumbers>>,
    /// The first line of the Walnut file that it came from, which says what its digits mean.
    number_systems: Option<Arc<str>>,
    /// Named start states. The first is also the graph's start.
    entries: Vec<Entry>,
    /// Whether accepting states have tokens that the input did not show.
    hides_tokens: bool,
}

impl Automaton {
    /// What sort of automaton it is.
    pub fn kind(&self) -> Kind {
        match self.machine {
            Machine::Acceptor if self.graph.as_dfa().is_ok() => Kind::Dfa,
            Machine::Acceptor => Kind::Nfa,
            Machine::Moore => Kind::Moore,
            Machine::Mealy => Kind::Mealy,
        }
    }

    /// The number of states, unreachable and dead ones included.
    pub fn state_count(&self) -> usize {
        self.graph.state_count()
    }

    /// The number of transitions. All the characters of a range with one target count as one.
    pub fn transition_count(&self) -> usize {
        if self.alphabet.is_ranged() {
            self.graph.states().map(|state| self.arrows(state).len()).sum()
        } else {
            self.graph.edge_count()
        }
    }

    /// Whether accepting states have tokens that the input did not show.
    pub(crate) fn hides_tokens(&self) -> bool {
        self.hides_tokens
    }

    pub(crate) fn number_systems(&self) -> Option<&str> {
        self.number_systems.as_deref()
    }

    pub(crate) fn with_number_systems(self, line: &str) -> Self {
        Self { number_systems: Some(line.into()), ..self }
    }

    /// Another graph over the same symbols and colors. Weights and entries are not carried over.
    pub(crate) fn with_graph(&self, graph: Graph, names: Names) -> Self {
        let (alphabet, outputs) = (Arc::clone(&self.alphabet), Arc::clone(&self.outputs));
        let Self { machine, hides_tokens, .. } = *self;
        Self {
            graph,
            alphabet,
            outputs,
            names,
            machine,
            weights: None,
            label_numbers: self.label_numbers.clone(),
            number_systems: self.number_systems.clone(),
            entries: Vec::new(),
            hides_tokens,
        }
    }

    /// The kept states with their names, weights and entries, and the edges between them.
    pub(crate) fn restricted(&self, is_kept: &[bool]) -> Self {
        let kept = chosen(is_kept);
        let map = positions(&kept, self.state_count());
        self.with_graph(self.graph.mapped(&kept, &map), self.names.select(kept.into_iter()))
            .with_weights(self.weights().map(|weights| weights.restricted(&self.graph, is_kept)))
            .with_entries(self.moved_entries(|_, state| map[state.index()].to_option()))
    }

    /// Fails if `work` would lose weights.
    pub(crate) fn check_unweighted(&self, work: &str) -> Result<()> {
        if self.is_weighted() {
            let fix = "discard the weights with `language_only`";
            return Err(Error::unsupported(format!("{work} cannot keep weights"), fix));
        }
        Ok(())
    }

    /// The same automaton with other start states, and no entries.
    pub(crate) fn with_starts(self, starts: Vec<StateId>) -> Self {
        let (rows, colors, _) = self.graph.into_parts();
        Self {
            graph: Graph::new(rows, colors, starts, self.alphabet.len()),
            entries: Vec::new(),
            ..self
        }
    }

    pub(crate) fn graph(&self) -> &Graph {
        &self.graph
    }

    pub(crate) fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    pub(crate) fn names(&self) -> &Names {
        &self.names
    }

    pub(crate) fn machine(&self) -> Machine {
        self.machine
    }

    /// What a state is called.
    pub fn name(&self, state: StateId) -> Cow<'_, str> {
        self.names.get(state)
    }

    /// The edge of a deterministic automaton that reads `input`, whatever it writes.
    #[inline]
    pub(crate) fn edge_on(&self, state: StateId, input: InputId) -> Option<Edge> {
        let row = self.graph.row(state);
        row.binary_search_by_key(&input, |edge| self.alphabet.input(edge.symbol))
            .ok()
            .map(|at| row[at])
    }

    /// The Moore output or token of a state.
    pub fn output(&self, state: StateId) -> Option<&str> {
        self.output_of(self.graph.color(state))
    }

    pub(crate) fn output_of(&self, color: Color) -> Option<&str> {
        color.output().map(|output| &*self.outputs[output])
    }

    /// Whether any state has a Moore output or a token.
    pub(crate) fn has_state_outputs(&self) -> bool {
        !self.outputs.is_empty() && self.graph.colors().iter().any(|color| color.output().is_some())
    }

    /// Whether it says more about a word than yes or no.
    pub fn has_outputs(&self) -> bool {
        self.machine != Machine::Acceptor || self.has_state_outputs()
    }

    /// The state that is called `name`.
    ///
    /// # Errors
    /// If there is none.
    pub fn find_state(&self, name: &str) -> Result<StateId> {
        self.names.find(self.state_count(), name)
    }

    /// The first place at which it is not deterministic, as a clause in the user's names.
    pub fn describe_nondeterminism(&self) -> Option<String> {
        let list = |states: &mut dyn Iterator<Item = StateId>| {
            let names: Vec<_> = states.take(2).map(|state| quoted(&self.name(state))).collect();
            names.join(" and ")
        };
        Some(match self.graph.as_dfa().err()? {
            Nondeterminism::Starts => {
                format!("both {} are start states", list(&mut self.graph.starts().iter().copied()))
            }
            Nondeterminism::Choice(state, SymbolId::EPSILON) => {
                format!("state {} has an epsilon transition", quoted(&self.name(state)))
            }
            Nondeterminism::Choice(state, symbol) => format!(
                "on {}, state {} goes to both {}",
                quoted(&self.alphabet.label(symbol).to_string()),
                quoted(&self.name(state)),
                list(&mut self.graph.row_on(state, symbol).iter().map(|edge| edge.target)),
            ),
        })
    }

    /// Holds a Moore or Mealy machine to what [`Machine`] promises.
    fn check_machine(&self) -> Result<()> {
        let refuse = |problem: String| {
            Err(Error::input(problem, "correct it, or discard the outputs with `language_only`"))
        };
        if self.machine == Machine::Acceptor {
            return Ok(());
        }
        if self.graph.starts().len() > 1 {
            return refuse("a machine with outputs must have just one start state".into());
        }
        for state in self.graph.states() {
            let name = || quoted(&self.name(state));
            if self.machine == Machine::Moore && self.output(state).is_none() {
                return refuse(format!(
                    "this is a Moore machine, but state {} has no output",
                    name()
                ));
            }
            if self.machine == Machine::Mealy && self.output(state).is_some() {
                return refuse(format!(
                    "this is a Mealy machine, with outputs on its transitions, but state {} has one too",
                    name()
                ));
            }
            let row = self.graph.row(state);
            if row.last().is_some_and(|edge| edge.symbol == SymbolId::EPSILON) {
                return refuse(format!(
                    "a machine with outputs cannot have the epsilon transition of state {}",
                    name()
                ));
            }
            let input = |edge: &Edge| self.alphabet.input(edge.symbol);
            if let Some(pair) = row.windows(2).find(|pair| input(&pair[0]) == input(&pair[1])) {
                let input = quoted(&self.alphabet.label(pair[0].symbol).to_string());
                return refuse(format!(
                    "a machine with outputs must be deterministic, but state {} has two transitions on {input}",
                    name()
                ));
            }
        }
        Ok(())
    }
}
