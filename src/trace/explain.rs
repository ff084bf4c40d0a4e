//! Why two states merge, or why they do not.

use std::borrow::Cow;

use crate::automaton::{Automaton, Color, Dfa, Graph, Kind, Machine, StateId, SymbolId, chosen};
use crate::compare::separating_word;
use crate::determinize::determinize;
use crate::error::Result;
use crate::limits::{Limit, Limits};
use crate::minimize::{Naming, hopcroft};
use crate::nfa::Stepper;

/// Each state of an NFA takes a comparison of its own, so a larger one is not searched for a group.
const MOST_NFA_STATES: usize = 500;

/// A proof with more pairs than this is not one that people read.
const MOST_PAIRS: usize = 20;

/// Why two states merge, or why they do not. [`explain`] finds it. It serializes in the shape of
/// `dfamin explain --json`.
pub struct Explanation<'a> {
    pub(crate) automaton: Cow<'a, Automaton>,
    states: [StateId; 2],
    pub(crate) finding: Finding,
    /// Those of the two states, and of their group, that no start state leads to.
    pub(crate) unreachable: Vec<StateId>,
}

impl Explanation<'_> {
    /// A shortest word that separates the two states. `None` if they are equivalent.
    pub fn word(&self) -> Option<Vec<String>> {
        let Finding::Apart(Separation { word, .. }) = &self.finding else { return None };
        Some(word.iter().map(|&symbol| self.automaton.alphabet().example(symbol)).collect())
    }

    /// The names of all states that are equivalent to the two. `None` if the two differ, or if an
    /// NFA is too large to search.
    pub fn group(&self) -> Option<Vec<Cow<'_, str>>> {
        let Finding::Alike(Agreement { group, .. }) = &self.finding else { return None };
        Some(group.as_ref()?.iter().map(|&state| self.automaton.name(state)).collect())
    }

    /// Whether minimizing makes one state of the two: they are equivalent, reachable states of a DFA.
    pub fn is_merged(&self) -> bool {
        matches!(self.finding, Finding::Alike(_))
            && self.automaton.kind() != Kind::Nfa
            && !self.states.iter().any(|state| self.unreachable.contains(state))
    }
}

pub(crate) enum Finding {
    Apart(Separation),
    Alike(Agreement),
}

pub(crate) struct Separation {
    /// A shortest word on which the two behave differently.
    pub word: Vec<SymbolId>,
    pub walks: [Walk; 2],
}

/// What happens from one state on the word.
pub(crate) struct Walk {
    /// The states before the first symbol and after each. A DFA is in one, or in none.
    pub states: Vec<Vec<StateId>>,
    /// In a Mealy machine, the symbols that were taken, which hold the outputs.
    pub moves: Vec<SymbolId>,
    /// The color of the last states.
    pub color: Color,
}

impl Walk {
    /// What the machine writes at the end of the word, unless it did not get there.
    pub(crate) fn last_output<'a>(&self, automaton: &'a Automaton) -> Option<&'a str> {
        match self.moves.last() {
            Some(&symbol) if self.color.is_accepting() => automaton.alphabet().output(symbol),
            _ => automaton.output_of(self.color),
        }
    }
}

pub(crate) struct Agreement {
    /// All the states that behave like the two, unless the NFA is too large to find them.
    pub group: Option<Vec<StateId>>,
    pub is_dead: bool,
    /// In a DFA, every pair of different states that one word leads the two to, if there are few.
    /// `None` stands for a missing transition.
    pub pairs: Vec<[Option<StateId>; 2]>,
}

/// Compares what happens from two states, whether or not a start state leads to them. They are
/// given by name, and for an NFA may be sets such as `{p,q}`, as a trace names them.
///
/// ```
/// use dfamin::{Limits, ReadOptions};
///
/// let dfa = dfamin::read("0 1 a\n1 2 b\n2\n".as_bytes(), &ReadOptions::default())?.automaton;
/// let explanation = dfamin::explain(&dfa, ["0", "1"], &Limits::default())?;
/// assert_eq!(explanation.word().unwrap(), ["b"]);
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// If there is no such state, the automaton has weights, or the work passes a limit.
pub fn explain<'a>(
    automaton: &'a Automaton,
    names: [&str; 2],
    limits: &Limits,
) -> Result<Explanation<'a>> {
    automaton.check_unweighted("an explanation")?;
    let is_subset = |name: &&str| name.starts_with('{') && automaton.find_state(name).is_err();
    let automaton = if automaton.kind() == Kind::Nfa && names.iter().any(is_subset) {
        Cow::Owned(determinize(automaton, Naming::Original, limits)?)
    } else {
        Cow::Borrowed(automaton)
    };
    let states = [automaton.find_state(names[0])?, automaton.find_state(names[1])?];
    let finding = compare(&automaton, states, limits)?;
    let mut unreachable = match &finding {
        Finding::Alike(Agreement { group: Some(group), .. }) => group.clone(),
        _ => states.to_vec(),
    };
    let is_reachable = automaton.reachable();
    unreachable.retain(|state| !is_reachable[state.index()]);
    unreachable.dedup();
    Ok(Explanation { automaton, states, finding, unreachable })
}

fn compare(automaton: &Automaton, [p, q]: [StateId; 2], limits: &Limits) -> Result<Finding> {
    let graph = automaton.graph();
    if let Some(word) = separating_word(graph, p, q, limits)? {
        let walks = [walk(automaton, p, &word, limits)?, walk(automaton, q, &word, limits)?];
        return Ok(Finding::Apart(Separation { word, walks }));
    }
    let is_live = graph.useful_among(&vec![true; graph.state_count()]);
    let is_dead = !is_live[p.index()];
    let group = match graph.as_dfa() {
        _ if is_dead => Some(graph.states().filter(|state| !is_live[state.index()]).collect()),
        Ok(_) => Some(block_of(graph, p, &is_live)),
        Err(_) if graph.state_count() > MOST_NFA_STATES => None,
        Err(_) => {
            let mut group = Vec::new();
            for state in graph.states() {
                group.extend(separating_word(graph, p, state, limits)?.is_none().then_some(state));
            }
            Some(group)
        }
    };
    let pairs = graph.as_dfa().ok().and_then(|dfa| pairs(dfa, p, q)).unwrap_or_default();
    Ok(Finding::Alike(Agreement { group, is_dead, pairs }))
}

fn walk(automaton: &Automaton, from: StateId, word: &[SymbolId], limits: &Limits) -> Result<Walk> {
    let graph = automaton.graph();
    let mut stepper = Stepper::new(graph);
    let mut current = stepper.closed(vec![from]);
    let (mut states, mut moves, mut bytes) = (Vec::new(), Vec::new(), 0);
    for &symbol in word {
        let next = if automaton.machine() == Machine::Mealy {
            let input = automaton.alphabet().input(symbol);
            let edge = current.first().and_then(|&state| automaton.edge_on(state, input));
            moves.extend(edge.map(|edge| edge.symbol));
            edge.map(|edge| edge.target).into_iter().collect()
        } else {
            stepper.step(&current, symbol)
        };
        bytes += size_of_val(&next[..]);
        limits.check(Limit::Memory, bytes, "following the separating word")?;
        states.push(std::mem::replace(&mut current, next));
    }
    let color = current.iter().map(|&state| graph.color(state)).max().unwrap_or(Color::REJECTING);
    states.push(current);
    Ok(Walk { states, moves, color })
}

/// The states of a DFA that are equivalent to a live one.
fn block_of(graph: &Graph, state: StateId, is_live: &[bool]) -> Vec<StateId> {
    let live = chosen(is_live);
    let start = StateId::new(live.partition_point(|&other| other < state));
    let (rows, colors, _) = graph.restricted(is_live).into_parts();
    let from_state = Graph::new(rows, colors, vec![start], graph.symbol_count());
    let leaders = hopcroft::refine(from_state.expect_dfa(), &mut ());
    let block = from_state.states().filter(|&other| leaders[other] == leaders[start]);
    block.map(|member| live[member.index()]).collect()
}

fn pairs(dfa: Dfa<'_>, p: StateId, q: StateId) -> Option<Vec<[Option<StateId>; 2]>> {
    let mut pairs: Vec<_> = (p != q).then_some([Some(p), Some(q)]).into_iter().collect();
    let mut done = 0;
    while let Some(&pair) = pairs.get(done) {
        for edge in pair.into_iter().flatten().flat_map(|state| dfa.row(state)) {
            let [p, q] = pair.map(|state| dfa.next(state?, edge.symbol));
            if p != q && !pairs.contains(&[p, q]) && !pairs.contains(&[q, p]) {
                pairs.push([p, q]);
            }
            if pairs.len() > MOST_PAIRS {
                return None;
            }
        }
        done += 1;
    }
    Some(pairs)
}
