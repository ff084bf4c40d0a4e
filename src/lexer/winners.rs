//! The subset construction that finds all the contenders for each word, and picks the winner.

use super::ranking::{ContenderId, Ranking};
use crate::automaton::{Automaton, Color, Edge, Graph, Lists, StateId, SymbolId, positions};
use crate::error::{Error, ErrorKind, Result};
use crate::limits::Limits;
use crate::nfa::{Link, determinize};
use crate::run::describe_word;
use crate::text::quoted;

/// A DFA whose symbols are the automaton's own, then one for each contender, then one for each
/// entry. Only its start state has edges for the entries. It is numbered breadth-first.
pub(super) struct Winners<'a> {
    automaton: &'a Automaton,
    subsets: Graph,
    first_entry: usize,
    links: Vec<Link>,
    winners: Vec<Option<ContenderId>>,
}

impl<'a> Winners<'a> {
    pub(super) fn find(
        automaton: &'a Automaton,
        ranking: &Ranking<'_>,
        limits: &Limits,
    ) -> Result<Self> {
        let graph = automaton.graph();
        let first_entry = graph.symbol_count() + ranking.contenders.len();
        let [root, end] = [0, 1].map(|extra| StateId::new(graph.state_count() + extra));
        let edge = |symbol, target| Edge { symbol: SymbolId::new(symbol), target };
        let endings = (ranking.accepting.iter()).map(|&(state, contender)| {
            (state, edge(graph.symbol_count() + contender.index(), end))
        });
        let starts = graph.starts().iter().map(|&start| (0, start));
        let entries = automaton.entries().iter().map(|entry| entry.state).enumerate();
        let openings =
            starts.chain(entries).map(|(entry, state)| (root, edge(first_entry + entry, state)));
        let mut colors = vec![Color::REJECTING; graph.state_count() + 2];
        colors[end.index()] = Color::ACCEPTING;
        let symbol_count = first_entry + automaton.entries().len().max(1);
        let edges = graph.edges().chain(endings).chain(openings);
        let subsets =
            determinize(&Graph::from_edges(edges, colors, vec![root], symbol_count), limits)?;

        let links = Link::firsts(subsets.expect_dfa());
        let open = Self { automaton, subsets, first_entry, links, winners: Vec::new() };
        let winners = open.states().map(|state| open.judge(state, ranking));
        Ok(Self { winners: winners.collect::<Result<_>>()?, ..open })
    }

    pub(super) fn states(&self) -> impl Iterator<Item = StateId> + use<> {
        self.subsets.states()
    }

    /// The edges of a state that read input, and the others.
    fn split_row(&self, state: StateId) -> (&[Edge], &[Edge]) {
        let (row, count) = (self.subsets.row(state), self.automaton.graph().symbol_count());
        row.split_at(row.partition_point(|edge| edge.symbol.index() < count))
    }

    pub(super) fn contenders(&self, state: StateId) -> impl Iterator<Item = ContenderId> + Clone {
        let first = self.automaton.graph().symbol_count();
        let symbols = self.split_row(state).1.iter().map(|edge| edge.symbol.index());
        symbols
            .filter(|&symbol| symbol < self.first_entry)
            .map(move |symbol| ContenderId::new(symbol - first))
    }

    pub(super) fn winner(&self, state: StateId) -> Option<ContenderId> {
        self.winners[state.index()]
    }

    /// A shortest word that leads to the state from an entry.
    pub(super) fn word(&self, state: StateId) -> Vec<String> {
        let symbols = self.links[state.index()].word(|state| self.links[state]);
        // The first symbol only names the entry.
        symbols[1..].iter().map(|&symbol| self.automaton.alphabet().example(symbol)).collect()
    }

    fn judge(&self, state: StateId, ranking: &Ranking<'_>) -> Result<Option<ContenderId>> {
        let rank = |id: &ContenderId| ranking.get(*id).rank;
        let Some(winner) = self.contenders(state).min_by_key(rank) else { return Ok(None) };
        let Some(rival) =
            self.contenders(state).find(|id| *id != winner && rank(id) == rank(&winner))
        else {
            return Ok(Some(winner));
        };
        let [first, second] = [winner, rival].map(|id| {
            ranking
                .get(id)
                .token
                .map_or("no token".to_owned(), |token| format!("token {}", quoted(token)))
        });
        Err(Error::unsupported(
            format!("{} has both {first} and {second}", describe_word(&self.word(state))),
            "name the one that wins with `priority = TOKEN` as well",
        )
        .of_kind(ErrorKind::TokenClash))
    }

    /// The DFA with the winners' colors, and where each entry starts in it.
    pub(super) fn into_dfa(self, ranking: &Ranking<'_>) -> (Graph, Vec<StateId>) {
        // The root and the one accepting state were only there to carry the extra symbols.
        let is_kept = |state: &StateId| state.index() > 0 && !self.subsets.is_accepting(*state);
        let kept: Vec<StateId> = self.states().filter(is_kept).collect();
        let numbers = positions(&kept, self.subsets.state_count());
        let mut rows = Lists::default();
        for &state in &kept {
            let edges = self.split_row(state).0.iter();
            rows.push(edges.map(|edge| Edge { target: numbers[edge.target.index()], ..*edge }));
        }
        let color = |&state: &StateId| {
            self.winner(state).map_or(Color::REJECTING, |id| ranking.get(id).color)
        };
        let openings = self.subsets.row(StateId::new(0)).iter();
        let starts: Vec<_> = openings.map(|edge| numbers[edge.target.index()]).collect();
        let symbol_count = self.automaton.graph().symbol_count();
        (Graph::new(rows, kept.iter().map(color).collect(), vec![starts[0]], symbol_count), starts)
    }
}
