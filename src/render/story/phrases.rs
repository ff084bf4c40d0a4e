//! The pieces that sentences and tables about one automaton are made of.

use crate::automaton::{Automaton, Color, Edge, InputId, Machine, StateId, SymbolId};
use crate::render::document::{Block, Line, Style, Table, line};
use crate::render::spelling::{self, EPSILON, MISSING};
use crate::text::numeral;
use crate::trace::{GroupId, Groups, inputs};

#[derive(Clone, Copy)]
pub(super) struct Phrases<'a> {
    pub automaton: &'a Automaton,
    pub group_prefix: &'a str,
}

/// A prefix with which no group is named like a state.
pub(super) fn group_prefix(automaton: &Automaton) -> String {
    let is_taken = |prefix: &str| {
        let mut names = automaton.graph().states().map(|state| automaton.name(state));
        names.any(|name| name.strip_prefix(prefix).and_then(numeral).is_some())
    };
    let mut prefix = "G".to_owned();
    while is_taken(&prefix) {
        prefix.push('G');
    }
    prefix
}

/// Names with spaces between them.
pub(super) fn name_list(names: impl Iterator<Item = impl AsRef<str>>) -> String {
    names.map(|name| spelling::state(name.as_ref())).collect::<Vec<_>>().join(" ")
}

/// The first cell of a row in a transition table. `->` marks a start state, `*` an accepting one.
pub(super) fn marks(is_start: bool, is_accepting: bool) -> Line {
    Line::code([if is_start { "->" } else { "" }, if is_accepting { "*" } else { "" }].concat())
}

impl Phrases<'_> {
    pub(super) fn name(self, state: StateId) -> String {
        spelling::state(&self.automaton.name(state))
    }

    pub(super) fn state(self, state: StateId) -> Line {
        Line::code(self.name(state))
    }

    fn names(self, states: &[StateId]) -> String {
        name_list(states.iter().map(|&state| self.automaton.name(state)))
    }

    pub(super) fn states(self, states: &[StateId]) -> Line {
        Line::code(self.names(states))
    }

    pub(super) fn braced(self, states: &[StateId]) -> String {
        format!("{{{}}}", self.names(states))
    }

    pub(super) fn set(self, states: &[StateId]) -> Line {
        Line::code(self.braced(states))
    }

    pub(super) fn pair(self, pair: [Option<StateId>; 2]) -> Line {
        let [p, q] = pair.map(|state| state.map_or(MISSING.to_owned(), |state| self.name(state)));
        Line::code(format!("({p}, {q})"))
    }

    pub(super) fn group(self, group: GroupId) -> Line {
        Line::styled(format!("{}{}", self.group_prefix, group.index() + 1), Style::Group(group))
    }

    pub(super) fn members(self, groups: &Groups, group: GroupId) -> Line {
        Line::styled(self.braced(groups.members(group)), Style::Group(group))
    }

    pub(super) fn partition(self, groups: &Groups) -> Block {
        let sets = groups.iter().map(|(group, _)| self.members(groups, group));
        Block::Paragraph(line!["Partition: ", Line::joined(sets, " ")])
    }

    pub(super) fn input(self, input: InputId) -> Line {
        Line::code(spelling::label(&self.automaton.alphabet().inputs()[input.index()]))
    }

    pub(super) fn symbol(self, symbol: SymbolId) -> Line {
        Line::code(spelling::symbol(self.automaton.alphabet(), symbol))
    }

    /// The inputs of a word.
    pub(super) fn word(self, word: &[SymbolId]) -> Line {
        let label = |&symbol: &SymbolId| spelling::label(self.automaton.alphabet().label(symbol));
        let labels: Vec<_> = word.iter().map(label).collect();
        Line::code(if word.is_empty() { EPSILON.to_owned() } else { labels.join(" ") })
    }

    /// A cell for an edge: where it leads and what it writes.
    pub(super) fn cell(self, edge: Option<Edge>, target: impl Fn(StateId) -> Line) -> Line {
        let Some(edge) = edge else { return Line::code(MISSING) };
        line![target(edge.target), self.written(edge.symbol)]
    }

    /// `/output` for the symbol of a Mealy machine.
    pub(super) fn written(self, symbol: SymbolId) -> Line {
        let output = self.automaton.alphabet().output(symbol).map(spelling::token);
        output.map(|output| Line::code(format!("/{output}"))).unwrap_or_default()
    }

    /// What a state of this color does when the word ends.
    pub(super) fn verdict(self, color: Color) -> Line {
        let output = self.automaton.output_of(color).map(spelling::token).map(Line::code);
        match (self.automaton.machine(), output) {
            (Machine::Acceptor, Some(token)) => line!["accepts as ", token],
            (Machine::Acceptor, None) if color.is_accepting() => line!["accepts"],
            (Machine::Acceptor, None) => line!["rejects"],
            (_, Some(output)) => line!["outputs ", output],
            (_, None) if color.is_accepting() => Line::default(),
            (_, None) => line!["has no transition"],
        }
    }

    pub(super) fn transitions(self) -> Block {
        let (automaton, graph) = (self.automaton, self.automaton.graph());
        let (has_epsilon, has_outputs) = (graph.has_epsilon(), automaton.has_state_outputs());
        let mut header = vec![Line::default(), line!["state"]];
        header.extend(inputs(automaton).map(|input| self.input(input)));
        header.extend(has_epsilon.then(|| Line::code(EPSILON)));
        header.extend(has_outputs.then(|| line!["output"]));
        let row = |state| {
            let is_starred = automaton.machine() == Machine::Acceptor && graph.is_accepting(state);
            let mut row = vec![marks(graph.is_start(state), is_starred), self.state(state)];
            let choice = |symbol| match graph.row_on(state, symbol) {
                edges @ ([] | [_]) => self.cell(edges.first().copied(), |to| self.state(to)),
                edges => self.set(&edges.iter().map(|edge| edge.target).collect::<Vec<_>>()),
            };
            if automaton.machine() == Machine::Mealy {
                let edges = inputs(automaton).map(|on| automaton.edge_on(state, on));
                row.extend(edges.map(|edge| self.cell(edge, |target| self.state(target))));
            } else {
                let epsilon = has_epsilon.then_some(SymbolId::EPSILON);
                row.extend(automaton.alphabet().symbols().chain(epsilon).map(choice));
            }
            row.extend(automaton.output(state).map(spelling::token).map(Line::code));
            row
        };
        Block::Table(Table { header, rows: graph.states().map(row).collect() })
    }
}
