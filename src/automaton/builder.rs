//! The one way from a file's states, labels and edges to an [`Automaton`].

use std::sync::Arc;

use super::label_table::{LabelTable, with_defaults};
use super::nodes::{Nodes, renumbered};
use super::weights::PendingWeights;
use super::{Automaton, Color, EdgeList, Graph, Interner, Label, LabelId, Lists};
use super::{Entry, ListedEdge, Machine, Names, StateId, Weight, rows};
use crate::error::{Error, Result};
use crate::limits::{Limit, Limits};
use crate::parallel;
use crate::text::quoted;

/// Whether outputs are part of the automaton, or only its language is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Keep {
    Everything,
    LanguageOnly,
}

/// Collects an automaton piece by piece, in any order. States are numbered by the caller,
/// usually with a [`NameTable`](super::NameTable). Every label that is made joins the alphabet.
#[derive(Debug)]
pub(crate) struct Builder {
    labels: LabelTable,
    edges: EdgeList,
    starts: Vec<StateId>,
    /// May be shorter than the number of states; the rest reject.
    colors: Vec<Color>,
    outputs: Interner,
    discarded: Vec<StateId>,
    machine: Machine,
    weights: PendingWeights,
    entries: Vec<Entry>,
    hides_tokens: bool,
    keep: Keep,
    limits: Limits,
}

impl Builder {
    pub(crate) fn new(keep: Keep, limits: Limits) -> Self {
        Self {
            labels: LabelTable::default(),
            edges: EdgeList::default(),
            starts: Vec::new(),
            colors: Vec::new(),
            outputs: Interner::default(),
            discarded: Vec::new(),
            machine: Machine::Acceptor,
            weights: PendingWeights::default(),
            entries: Vec::new(),
            hides_tokens: false,
            keep,
            limits,
        }
    }

    /// The label for one symbol. The empty text is epsilon.
    #[inline]
    pub(crate) fn token(&mut self, text: &str) -> LabelId {
        if text.is_empty() { LabelId::EPSILON } else { self.labels.token(text) }
    }

    pub(crate) fn label(&mut self, label: Label) -> LabelId {
        self.labels.label(label)
    }

    /// The label that reads and writes these symbols, as [`Label::from_side_texts`] takes them.
    /// The automaton is a transducer if the sides of any pair differ.
    pub(crate) fn pair(&mut self, input: &str, output: &str) -> LabelId {
        Label::from_side_texts(input, output).map_or(LabelId::EPSILON, |label| self.label(label))
    }

    /// Like [`Builder::default_label`], but only for symbols that the alphabet names.
    pub(crate) fn closed_default_label(&mut self) -> LabelId {
        self.labels.closed_default_label()
    }

    /// The label for every symbol on which the edge's source has no other edge.
    pub(crate) fn default_label(&mut self) -> LabelId {
        self.labels.default_label()
    }

    /// The label with a Mealy output; this makes the automaton a Mealy machine.
    pub(crate) fn with_output(&mut self, label: LabelId, output: &str) -> LabelId {
        self.machine = Machine::Mealy;
        // An epsilon edge stays as it is, for `finish` to refuse.
        if self.keep == Keep::LanguageOnly || label == LabelId::EPSILON {
            return label;
        }
        self.labels.with_output(label, output)
    }

    #[inline]
    pub(crate) fn add_edge(&mut self, source: StateId, label: LabelId, target: StateId) {
        self.edges.push(source, ListedEdge { label, target });
    }

    /// Where an edge is added twice, the lesser weight counts. Other edges weigh nothing.
    pub(crate) fn add_weighted_edge(
        &mut self,
        source: StateId,
        label: LabelId,
        target: StateId,
        weight: Weight,
    ) {
        if self.keep == Keep::Everything {
            self.weights.set_edge(self.edges.edges.len(), weight);
        }
        self.add_edge(source, label, target);
    }

    /// Like [`Builder::add_edges`]. Edges past the end of `weights` weigh nothing.
    pub(crate) fn add_weighted_edges(&mut self, edges: EdgeList, weights: Vec<Weight>) {
        if self.keep == Keep::Everything {
            self.weights.set_edges(self.edges.edges.len(), weights);
        }
        self.add_edges(edges);
    }

    /// Makes the state accept at this cost.
    pub(crate) fn set_final_weight(&mut self, state: StateId, weight: Weight) {
        self.accept(state);
        if self.keep == Keep::Everything {
            self.weights.set_final(state, weight);
        }
    }

    /// Adds a named start state. The first is the start, in place of any other.
    pub(crate) fn add_entry(&mut self, name: &str, state: StateId) {
        self.entries.push(Entry { name: name.to_owned(), state });
        self.starts = vec![self.entries[0].state];
    }

    pub(crate) fn entry(&self, name: &str) -> Option<StateId> {
        self.entries.iter().find(|entry| entry.name == name).map(|entry| entry.state)
    }

    /// Declares that accepting states have tokens which the input does not show.
    pub(crate) fn hide_tokens(&mut self) {
        self.hides_tokens = self.keep == Keep::Everything;
    }

    /// Makes room for this many more edges, which saves moving them.
    pub(crate) fn expect_edges(&mut self, count: usize) {
        self.edges.edges.reserve(count);
    }

    /// Takes many edges at once.
    pub(crate) fn add_edges(&mut self, edges: EdgeList) {
        if self.edges.edges.is_empty() { self.edges = edges } else { self.edges.append(&edges) }
    }

    /// Call before adding `count` edges that the input does not spell out one by one.
    pub(crate) fn check_room(&self, count: usize, work: &'static str) -> Result<()> {
        self.limits.check_growth(self.edges.edges.len().saturating_add(count), work)
    }

    pub(crate) fn add_start(&mut self, state: StateId) {
        self.starts.push(state);
    }

    pub(crate) fn set_starts(&mut self, states: Vec<StateId>) {
        self.starts = states;
        self.entries.clear();
    }

    pub(crate) fn has_start(&self) -> bool {
        !self.starts.is_empty()
    }

    /// Makes room for this many states at once, which is quicker than growing state by state.
    pub(crate) fn expect_states(&mut self, count: usize) {
        if count > self.colors.len() {
            let old = &self.colors;
            self.colors = parallel::generate(count, |at| old.get(at).copied().unwrap_or_default());
        }
    }

    #[inline]
    fn color_mut(&mut self, state: StateId) -> &mut Color {
        if state.index() >= self.colors.len() {
            self.colors.resize(state.index() + 1, Color::REJECTING);
        }
        &mut self.colors[state.index()]
    }

    #[inline]
    pub(crate) fn accept(&mut self, state: StateId) {
        let color = self.color_mut(state);
        *color = Color::ACCEPTING.max(*color);
    }

    /// Makes exactly these states accept. Those that had an output keep it.
    pub(crate) fn set_accepting(&mut self, states: &[StateId]) {
        let old = std::mem::take(&mut self.colors);
        for &state in states {
            *self.color_mut(state) =
                old.get(state.index()).copied().unwrap_or_default().max(Color::ACCEPTING);
        }
    }

    pub(crate) fn has_accepting(&self) -> bool {
        self.colors.iter().any(|color| color.is_accepting())
    }

    /// Makes the state accept with this output: a lexer's token, or the output of a Moore state.
    pub(crate) fn set_output(&mut self, state: StateId, output: &str) {
        *self.color_mut(state) = match self.keep {
            Keep::Everything => Color::from_output(self.outputs.intern(output)),
            Keep::LanguageOnly => Color::ACCEPTING,
        };
    }

    pub(crate) fn machine(&self) -> Machine {
        self.machine
    }

    pub(crate) fn set_machine(&mut self, machine: Machine) {
        self.machine = machine;
    }

    /// Declares that tokens are pairs, as [`join_pair`](super::join_pair) spells them. A reader
    /// that knows the two sides uses [`Builder::pair`] instead.
    pub(crate) fn set_transducer(&mut self) {
        self.labels.has_spelled_pairs = true;
    }

    /// Leaves out a node that turned out not to be a state, with its edges. An edge into it still
    /// keeps its symbols from a default edge.
    pub(crate) fn discard(&mut self, node: StateId) {
        self.discarded.push(node);
    }

    /// The automaton with states `0..state_count`. It has no start state if none was added.
    pub(crate) fn finish(self, state_count: usize, mut names: Names) -> Result<Automaton> {
        let Self {
            labels,
            edges,
            starts,
            mut colors,
            outputs,
            mut discarded,
            mut machine,
            mut weights,
            limits,
            ..
        } = self;
        discarded.sort_unstable();
        discarded.dedup();
        limits.check(
            Limit::States,
            state_count - discarded.len().min(state_count),
            "the automaton",
        )?;
        limits.check(Limit::Transitions, edges.edges.len(), "the automaton")?;
        colors.resize(state_count, Color::REJECTING);
        if machine != Machine::Acceptor {
            colors.iter_mut().for_each(|color| *color = Color::ACCEPTING.max(*color));
        }
        if self.keep == Keep::LanguageOnly {
            machine = Machine::Acceptor;
        }

        weights.remember(&edges);
        let rows = edges.into_rows(state_count);
        if machine == Machine::Mealy {
            check_outputs(&rows, &labels, &names, &discarded)?;
        }
        let (alphabet, symbols) = labels.to_alphabet(&limits)?;
        let rows = if labels.has_default() {
            with_defaults(&rows, &labels, &alphabet, &symbols, &limits)?
        } else {
            rows::relabelled(rows, |edge| (edge.label.index(), edge.target), &symbols, &limits)?
        };
        let mut nodes = Nodes { rows, colors, starts };
        if !discarded.is_empty() {
            names = nodes.remove(&discarded, &names);
        }
        let graph = Graph::from_rows(nodes.rows, nodes.colors, nodes.starts, alphabet.len());
        let is_default = |label| labels.is_default(label);
        let state_of = |node| renumbered(&discarded, node);
        let entry = |entry: Entry| Some(Entry { state: state_of(entry.state)?, ..entry });
        let automaton = Automaton {
            weights: weights.finish(&graph, &symbols, is_default, state_of).map(Arc::new),
            entries: self.entries.into_iter().filter_map(entry).collect(),
            hides_tokens: self.hides_tokens,
            label_numbers: None,
            number_systems: None,
            graph,
            alphabet: Arc::new(alphabet),
            outputs: outputs.strings().iter().map(Box::from).collect(),
            names,
            machine,
        };
        automaton.check_machine()?;
        Ok(automaton)
    }
}

fn check_outputs(
    rows: &Lists<ListedEdge>,
    labels: &LabelTable,
    names: &Names,
    discarded: &[StateId],
) -> Result<()> {
    let is_kept = |node: StateId| discarded.binary_search(&node).is_err();
    let lacks_output = |edge: &ListedEdge| !labels.has_output(edge.label) && is_kept(edge.target);
    let is_faulty =
        |&state: &usize| rows[state].iter().any(lacks_output) && is_kept(StateId::new(state));
    match (0..rows.len()).find(is_faulty) {
        None => Ok(()),
        Some(state) => Err(Error::input(
            format!(
                "this is a Mealy machine, but a transition from {} lacks an input or an output",
                quoted(&names.get(StateId::new(state)))
            ),
            "give every transition both, or discard the outputs with `language_only`",
        )),
    }
}
