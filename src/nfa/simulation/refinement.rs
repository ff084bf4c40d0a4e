//! Computes the greatest simulation, by cutting down a row of candidates above each state.
//!
//! If `p` has an edge to `t`, whatever simulates `p` has an edge on that symbol to a candidate above
//! `t`. So whenever the row of `t` shrinks, the rows of its predecessors are cut down, until none
//! changes. The shortest row is taken first: it makes short rows, which spread through the graph
//! before the long ones are ever written out. Time and memory then follow the pairs that are in the
//! relation, and in most NFAs those are a small part of all n² pairs.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use foldhash::HashMap;

use crate::automaton::{Color, Edge, Graph, Lists, StateId, SymbolId};
use crate::bits::{self, Chunk, Marks};
use crate::nfa::order::topological_ranks;

/// Looking up a candidate's edges on one symbol takes as long as following this many edges back.
const STEPS_PER_LOOKUP: usize = 4;

const BYTES_PER_STATE: usize = 64;

/// Shorter rows come first, and of equal ones the higher rank: then a chain takes one pass from its end.
type Entry = (Reverse<usize>, u32, StateId);

pub(super) struct Refinement<'a> {
    graph: &'a Graph,
    /// For each state, the sources of its edges on each symbol, in order of symbol.
    incoming: Lists<(SymbolId, Chunk)>,
    /// The candidates above each state. `None` stands for all that its color allows.
    rows: Vec<Option<Vec<Chunk>>>,
    lengths: Vec<usize>,
    /// The states that may simulate one of each color: any if it rejects, or else its like.
    by_color: HashMap<Color, Vec<Chunk>>,
    /// The states whose row has shrunk since their predecessors were cut.
    queue: BinaryHeap<Entry>,
    ranks: Vec<u32>,
    is_queued: Vec<bool>,
    /// How often each state has been taken from the queue.
    turns: Vec<u32>,
    /// For each symbol that enters the state at hand, the sources of its edges into that one's row.
    sources: Vec<Vec<Chunk>>,
    is_entering: Vec<bool>,
    marks: Marks,
    chunk_count: usize,
    steps: usize,
}

fn members(row: &[Chunk]) -> impl Iterator<Item = usize> {
    row.iter().flat_map(|chunk| chunk.members())
}

fn length(row: &[Chunk]) -> usize {
    row.iter().map(|chunk| chunk.len()).sum()
}

impl<'a> Refinement<'a> {
    pub(super) fn new(graph: &'a Graph) -> Self {
        let mut by_color: HashMap<Color, Vec<Chunk>> = HashMap::default();
        for state in graph.states() {
            for color in [Color::REJECTING, graph.color(state)] {
                bits::append(by_color.entry(color).or_default(), state.index());
            }
        }
        let counts: HashMap<_, _> =
            by_color.iter().map(|(&color, row)| (color, length(row))).collect();
        let lengths: Vec<_> = graph.colors().iter().map(|color| counts[color]).collect();
        let ranks = topological_ranks(graph, |state| graph.row(state));
        let entry = |state: StateId| (Reverse(lengths[state.index()]), ranks[state.index()], state);
        Self {
            graph,
            incoming: incoming(graph),
            rows: vec![None; graph.state_count()],
            queue: graph.states().map(entry).collect(),
            ranks,
            is_queued: vec![true; graph.state_count()],
            turns: vec![0; graph.state_count()],
            lengths,
            by_color,
            sources: vec![Vec::new(); graph.symbol_count() + 1],
            is_entering: vec![false; graph.symbol_count() + 1],
            marks: Marks::new(graph.state_count()),
            chunk_count: 0,
            steps: 0,
        }
    }

    pub(super) fn bytes(&self) -> usize {
        self.chunk_count * size_of::<Chunk>()
            + self.rows.len() * BYTES_PER_STATE
            + size_of_val(self.incoming.items())
            + self.queue.capacity() * size_of::<Entry>()
    }

    /// The size of [`Refinement::into_rows`], which writes out the rows that were never cut.
    pub(super) fn final_bytes(&self) -> usize {
        let bytes = |state| size_of_val(self.row(state)) + BYTES_PER_STATE;
        self.graph.states().map(bytes).sum()
    }

    pub(super) fn into_rows(self) -> Vec<Vec<Chunk>> {
        let rows = self.rows.into_iter().zip(self.graph.colors());
        rows.map(|(row, color)| row.unwrap_or_else(|| self.by_color[color].clone())).collect()
    }

    /// Cuts the predecessors of one state, and returns the steps taken. `None` at the end.
    pub(super) fn advance(&mut self) -> Option<usize> {
        let (.., target) = self.queue.pop()?;
        if !std::mem::take(&mut self.is_queued[target.index()])
            || self.incoming[target.index()].is_empty()
        {
            return Some(STEPS_PER_LOOKUP);
        }
        self.turns[target.index()] += 1;
        let entering = self.incoming[target.index()].iter().flat_map(|&(symbol, sources)| {
            sources.members().map(move |source| Edge { symbol, target: StateId::new(source) })
        });
        let entering: Vec<_> = entering.collect();
        let row = self.row(target).to_vec();
        let candidates: usize = entering.iter().map(|edge| self.lengths[edge.target.index()]).sum();
        let mut steps_backwards = 0;
        let is_quicker_backwards = members(&row).all(|state| {
            steps_backwards += 1 + self.incoming[state].len();
            steps_backwards <= candidates * STEPS_PER_LOOKUP
        });
        self.steps =
            row.len() + entering.len() + steps_backwards.min(candidates * STEPS_PER_LOOKUP);
        if is_quicker_backwards {
            self.cut_backwards(&row, &entering);
        } else {
            self.cut_forwards(&row, &entering);
        }
        Some(self.steps)
    }

    fn row(&self, state: StateId) -> &[Chunk] {
        self.rows[state.index()]
            .as_ref()
            .unwrap_or_else(|| &self.by_color[&self.graph.color(state)])
    }

    /// Follows the edges into `row` back, and keeps the candidates that were met. Each of `entering`
    /// has its source as `target`.
    fn cut_backwards(&mut self, row: &[Chunk], entering: &[Edge]) {
        let epsilon = self.graph.symbol_count();
        let slot = |symbol: SymbolId| symbol.index().min(epsilon);
        entering.iter().for_each(|edge| self.is_entering[slot(edge.symbol)] = true);
        members(row).for_each(|state| {
            for &(symbol, sources) in &self.incoming[state] {
                if self.is_entering[slot(symbol)] {
                    self.sources[slot(symbol)].push(sources);
                }
            }
        });
        for edges in entering.chunk_by(|a, b| a.symbol == b.symbol) {
            let slot = slot(edges[0].symbol);
            self.is_entering[slot] = false;
            self.marks.insert_chunks(&self.sources[slot]);
            self.sources[slot].clear();
            for &Edge { target: source, .. } in edges {
                if self.rows[source.index()].is_none() {
                    self.begin_row(source);
                } else {
                    self.cut(source, |marks, chunk| marks.words()[chunk.at as usize]);
                }
            }
            self.steps += self.marks.words().len() / 64;
            self.marks.clear();
        }
    }

    /// Asks each candidate whether it has an edge into `row`.
    fn cut_forwards(&mut self, row: &[Chunk], entering: &[Edge]) {
        let graph = self.graph;
        self.marks.insert_chunks(row);
        for &Edge { symbol, target: source } in entering {
            self.cut(source, |marks, chunk| {
                let answers = |&state: &usize| {
                    let edges = graph.row_on(StateId::new(state), symbol);
                    edges.iter().any(|edge| marks.contains(edge.target.index()))
                };
                chunk.members().filter(answers).fold(0, |bits, state| bits | 1 << (state % 64))
            });
        }
        self.marks.clear();
    }

    /// Writes out the row of `state` for the first time: the marked states that its color allows.
    fn begin_row(&mut self, state: StateId) {
        let allowed = &self.by_color[&self.graph.color(state)];
        let within_allowed = |chunk: Chunk| {
            let at = allowed.binary_search_by_key(&{ chunk.at }, |chunk| chunk.at).ok()?;
            let bits = chunk.bits & allowed[at].bits;
            (bits != 0).then_some(Chunk { bits, ..chunk })
        };
        let mut row: Vec<_> = if self.graph.is_accepting(state) {
            self.marks.chunks().filter_map(within_allowed).collect()
        } else {
            self.marks.chunks().collect()
        };
        row.shrink_to_fit();
        self.chunk_count += row.capacity();
        self.steps += row.len();
        self.rows[state.index()] = Some(row);
        self.enqueue(state);
    }

    /// Cuts each word of the row of `state` down to the bits that `allowed` gives for it.
    #[inline]
    fn cut(&mut self, state: StateId, allowed: impl Fn(&Marks, Chunk) -> u64) {
        let row = self.rows[state.index()].get_or_insert_with(|| {
            let row = self.by_color[&self.graph.color(state)].clone();
            self.chunk_count += row.capacity();
            row
        });
        self.steps += row.len();
        let (mut kept, mut lost) = (0, 0);
        for at in 0..row.len() {
            let chunk = row[at];
            let bits = chunk.bits & allowed(&self.marks, chunk);
            lost |= chunk.bits ^ bits;
            row[kept] = Chunk { bits, ..chunk };
            kept += usize::from(bits != 0);
        }
        if lost != 0 {
            row.truncate(kept);
            if kept * 2 <= row.capacity() {
                self.chunk_count -= row.capacity() - kept;
                *row = row.to_vec();
            }
            self.enqueue(state);
        }
    }

    fn enqueue(&mut self, state: StateId) {
        self.lengths[state.index()] = length(self.row(state));
        self.is_queued[state.index()] = true;
        // A row that keeps losing a little waits longer each time, and so loses more at once.
        let entry = |state: StateId| {
            let wait = self.lengths[state.index()] * (self.turns[state.index()] as usize + 1);
            (Reverse(wait), self.ranks[state.index()], state)
        };
        self.queue.push(entry(state));
        // Each time that a queued row shrinks again, its old entry is left behind.
        if self.queue.len() > 4 * self.rows.len() {
            let queued = self.graph.states().filter(|state| self.is_queued[state.index()]);
            self.queue = queued.map(entry).collect();
        }
    }
}

fn incoming(graph: &Graph) -> Lists<(SymbolId, Chunk)> {
    let (mut rows, mut row, mut sources) = (Lists::default(), Vec::new(), Vec::new());
    for edges in graph.reversed().rows().iter() {
        for edges in edges.chunk_by(|a, b| a.symbol == b.symbol) {
            edges.iter().for_each(|edge| bits::append(&mut sources, edge.target.index()));
            row.extend(sources.drain(..).map(|chunk| (edges[0].symbol, chunk)));
        }
        rows.push(row.drain(..));
    }
    rows
}
