//! The breadth-first search over subsets, whatever their representation.

use std::ops::Range;

use super::moves::{Moves, OutOfRoom};
use super::numbering::{Numbering, Piece};
use crate::automaton::{Automaton, Color, Edge, Graph, Lists, StateId};
use crate::error::{Error, Result};
use crate::limits::Limit;
use crate::nfa::tokens::{clash_between, clash_error};
use crate::nfa::{Pace, Sets, shared_color};
use crate::parallel;

const WORK: &str = "the subset construction";

/// The work that one thread takes on at a time: enough to be worth handing over, and little enough
/// for the successors to stay in its cache.
const STEPS_PER_PIECE: usize = 1 << 16;
const PIECES_PER_THREAD: usize = 4;

/// Looking a successor up takes about this many steps, apart from its size.
const STEPS_PER_LOOKUP: usize = 8;

pub(crate) enum Failure {
    Stopped(Error),
    /// One word leads to both of these, and they accept with different colors.
    Clash([StateId; 2]),
}

impl Failure {
    /// A word with two tokens is reported in the names of `automaton`, if there is one.
    pub(crate) fn into_error(self, automaton: Option<&Automaton>) -> Error {
        match (self, automaton) {
            (Self::Stopped(error), _) => error,
            (Self::Clash(states), Some(automaton)) => clash_between(automaton, states),
            (Self::Clash(_), None) => clash_error("one word has two different tokens"),
        }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Stopped(error)
    }
}

/// The DFA so far: a row for each subset that has been expanded.
struct Rows {
    offsets: Vec<u32>,
    edges: Vec<Edge>,
    colors: Vec<Color>,
}

impl Rows {
    /// The edges are most of the memory, so once they are many, they grow by a quarter at a time.
    fn reserve(&mut self, more: usize) {
        const MANY: usize = 1 << 20;
        if self.edges.len() >= MANY && self.edges.capacity() < self.edges.len() + more {
            self.edges.reserve_exact(more.max(self.edges.len() / 4));
        }
    }

    /// Adds an edge to each successor, which gets its number now.
    fn add_edges<M: Moves>(
        &mut self,
        pieces: &[&Piece<M::Sets>],
        numbering: &mut Numbering<M::Sets>,
    ) {
        self.reserve(pieces.iter().map(|piece| piece.successors.symbols.len()).sum());
        match pieces {
            _ if numbering.is_by_code() => {
                for Piece { successors, .. } in pieces {
                    let targets = numbering.number_by_code(&successors.sets, M::code);
                    let edges = successors.symbols.iter().zip(targets);
                    self.edges.extend(edges.map(|(&symbol, target)| Edge { symbol, target }));
                }
            }
            [Piece { successors, .. }] => numbering.number(successors, |index, target| {
                self.edges.push(Edge { symbol: successors.symbols[index], target });
            }),
            _ => numbering.number_in_parallel(pieces, |successors, index, target| {
                self.edges.push(Edge { symbol: successors.symbols[index], target });
            }),
        }
    }

    fn peak_bytes(&self) -> usize {
        // A vector that grows by doubling holds up to twice what is in it.
        self.edges.bytes() / 4 * 5 + 2 * (self.offsets.bytes() + self.colors.bytes())
    }
}

/// What one thread works with.
struct Worker<M: Moves> {
    scratch: M::Scratch,
    piece: Piece<M::Sets>,
    colors: Vec<Color>,
}

enum Fault {
    OutOfRoom,
    Clash([StateId; 2]),
}

pub(super) struct Construction<'a, M: Moves> {
    graph: &'a Graph,
    moves: M,
    numbering: Numbering<M::Sets>,
    rows: Rows,
    workers: Vec<Worker<M>>,
    /// How many subsets make a piece, going by the last batch.
    piece_length: usize,
}

impl<'a, M: Moves> Construction<'a, M> {
    pub(super) fn new(graph: &'a Graph, moves: M, start: &[StateId]) -> Self {
        let rows = Rows { offsets: vec![0], edges: Vec::new(), colors: Vec::new() };
        let mut construction = Self::without_subsets(graph, moves, rows);
        construction.add(start);
        construction
    }

    fn without_subsets(graph: &'a Graph, moves: M, rows: Rows) -> Self {
        Self {
            graph,
            moves,
            numbering: Numbering::default(),
            rows,
            workers: Vec::new(),
            piece_length: 1,
        }
    }

    fn add(&mut self, members: &[StateId]) {
        let mut one = M::Sets::default();
        self.moves.push(&mut one, members);
        self.numbering.add(one.set(0));
    }

    /// The same construction in another representation.
    pub(super) fn converted<N: Moves>(self, moves: N) -> Construction<'a, N> {
        let mut converted = Construction::without_subsets(self.graph, moves, self.rows);
        let sets = &self.numbering.sets;
        for index in 0..sets.len() {
            converted.add(&self.moves.members(sets.set(index)).collect::<Vec<_>>());
        }
        converted
    }

    pub(super) fn found(&self) -> usize {
        self.numbering.sets.len()
    }

    /// The subsets that have yet to be expanded.
    pub(super) fn waiting(&self) -> Range<usize> {
        self.rows.colors.len()..self.found()
    }

    pub(super) fn members(&self, subset: usize) -> impl Iterator<Item = StateId> {
        self.moves.members(self.numbering.sets.set(subset))
    }

    pub(super) async fn finish(mut self, pace: &mut Pace) -> Result<Graph, Failure> {
        self.run_until(usize::MAX, pace).await?;
        let Rows { offsets, edges, colors } = self.rows;
        let rows = Lists::from_parts(offsets, edges);
        Ok(Graph::new(rows, colors, vec![StateId::new(0)], self.graph.symbol_count())
            .without_choice())
    }

    /// Goes on until no subset waits, or `pace` has counted this many steps.
    pub(super) async fn run_until(&mut self, steps: usize, pace: &mut Pace) -> Result<(), Failure> {
        while !self.waiting().is_empty() && pace.steps() < steps {
            let held = self.numbering.peak_bytes() + self.rows.peak_bytes();
            pace.hold(held, WORK)?;
            let room = pace.limits.memory.saturating_mul(1 << 20).saturating_sub(held);
            let spent = match self.expand_batch(room) {
                Ok(steps) => steps,
                Err(Fault::Clash(states)) => return Err(Failure::Clash(states)),
                Err(Fault::OutOfRoom) => {
                    let (limit, allowed) = (Limit::Memory, pace.limits.memory);
                    return Err(Error::Limit { work: WORK, limit, allowed }.into());
                }
            };
            pace.limits.check(Limit::States, self.found(), WORK)?;
            pace.limits.check(Limit::Transitions, self.rows.edges.len(), WORK)?;
            pace.reach(self.found(), self.waiting().len());
            pace.spend(spent, WORK).await?;
        }
        Ok(())
    }

    /// Expands some of the waiting subsets, and returns the steps that it took.
    fn expand_batch(&mut self, room: usize) -> Result<usize, Fault> {
        let (waiting, length) = (self.waiting(), self.piece_length.next_multiple_of(M::GRAIN));
        // Asking for the number of threads starts them, which a small construction is not worth.
        let is_large = waiting.len() >= 4 * length && self.numbering.sets.bytes() >= 1 << 18;
        let piece_count = match is_large.then(rayon::current_num_threads) {
            None | Some(1) => 1,
            Some(threads) => (threads * PIECES_PER_THREAD).min(waiting.len() / length),
        };
        while self.workers.len() < piece_count {
            let (scratch, piece) = (self.moves.scratch(), Piece::default());
            self.workers.push(Worker { scratch, piece, colors: Vec::new() });
        }
        let Self { graph, moves, numbering, rows, workers, .. } = self;
        let workers = &mut workers[..piece_count];
        if let Some(code_count) = moves.code_count() {
            numbering.consider_codes(code_count, M::code, room);
        }
        let expand = |(index, worker): (usize, &mut Worker<M>)| {
            let start = waiting.start + index * length;
            let subsets = start..waiting.end.min(start + length);
            // A successor may be held twice, here and as a new subset, in vectors that double.
            worker.piece.successors.begin(&numbering.hasher, room / 4 / piece_count);
            worker.expand(graph, moves, &numbering.sets, subsets)?;
            if piece_count > 1 && !numbering.is_by_code() {
                worker.piece.sort_by_shard();
            }
            Ok(())
        };
        let outcomes = parallel::map(workers.iter_mut().enumerate().collect(), expand);
        outcomes.into_iter().collect::<Result<(), Fault>>()?;
        let mut first_edge = rows.edges.len() as u32;
        rows.add_edges::<M>(
            &workers.iter().map(|worker| &worker.piece).collect::<Vec<_>>(),
            numbering,
        );
        let mut steps = 0;
        for Worker { piece: Piece { successors, .. }, colors, .. } in workers {
            rows.colors.append(colors);
            rows.offsets.extend(successors.ends.iter().map(|end| first_edge.wrapping_add(*end)));
            first_edge = first_edge.wrapping_add(successors.hashes.len() as u32);
            steps += successors.steps
                + successors.hashes.len() * STEPS_PER_LOOKUP
                + successors.sets.bytes() / 8;
        }
        let expanded = self.waiting().start - waiting.start;
        self.piece_length = (STEPS_PER_PIECE * expanded / (steps + expanded)).clamp(1, 2 * length);
        Ok(steps + expanded)
    }
}

impl<M: Moves> Worker<M> {
    fn expand(
        &mut self,
        graph: &Graph,
        moves: &M,
        sets: &M::Sets,
        subsets: Range<usize>,
    ) -> Result<(), Fault> {
        for subset in subsets.clone() {
            let color = shared_color(graph, moves.accepting_members(sets.set(subset)));
            self.colors.push(color.map_err(Fault::Clash)?);
        }
        let outcome = moves.expand(&mut self.scratch, sets, subsets, &mut self.piece.successors);
        outcome.map_err(|OutOfRoom| Fault::OutOfRoom)
    }
}
