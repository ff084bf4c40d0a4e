//! Why an automaton is not its own minimal DFA.

use super::{MinimalStates, MinimizeOptions, Naming, entries, weighted};
use crate::automaton::{Automaton, Color, Graph, Lists, Names, StateId};
use crate::error::{Error, ErrorKind, Result};
use crate::text::quoted;

/// What keeps an automaton from being minimal. All lists are in the order of the input.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Findings {
    /// Whether it is its own minimal DFA.
    pub is_minimal: bool,
    /// The size of the minimal DFA.
    pub minimal_states: usize,
    /// Whether tokens that the input does not show could make `minimal_states` smaller.
    pub is_upper_bound: bool,
    /// The states that no word reaches.
    pub unreachable: Vec<StateId>,
    /// Reachable dead states that the minimal DFA has no place for.
    pub dead: Vec<StateId>,
    /// Whether it was to be complete, and lacks a transition.
    pub is_incomplete: bool,
    mergeable: Lists<StateId>,
}

/// Tells whether an automaton is a minimal DFA, and if not, what to remove or merge.
///
/// ```
/// use dfamin::{MinimizeOptions, ReadOptions};
///
/// let two_ends = "0 1 a\n0 2 b\n1\n2\n";
/// let dfa = dfamin::read(two_ends.as_bytes(), &ReadOptions::default())?.automaton;
/// let findings = dfamin::check(&dfa, &MinimizeOptions::default())?;
/// assert_eq!((findings.is_minimal, findings.minimal_states), (false, 2));
/// assert!(findings.mergeable().eq([[dfa.find_state("1")?, dfa.find_state("2")?]]));
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// As [`minimize`](crate::minimize()), and if the answer depends on tokens that the input does not show.
pub fn check(automaton: &Automaton, options: &MinimizeOptions) -> Result<Findings> {
    let findings = examine(automaton, options)?;
    if findings.is_minimal || !automaton.hides_tokens() || automaton.graph().as_dfa().is_err() {
        return Ok(findings);
    }
    // One token for all merges the most, and a token for each state the least.
    let certain = examine(&with_own_tokens(automaton), options)?;
    if let Some(group) = findings.mergeable().next().filter(|_| certain.is_minimal) {
        let [first, second] = [0, 1].map(|index| quoted(&automaton.name(group[index])));
        return Err(Error::unsupported(
            format!("whether states {first} and {second} merge depends on tokens that the input does not show"),
            "give a file that has the tokens, or check only which words are accepted with `language_only`",
        )
        .of_kind(ErrorKind::Undecided));
    }
    Ok(Findings { is_upper_bound: certain.minimal_states > findings.minimal_states, ..certain })
}

/// A color of its own on each accepting state. The colors have no texts, so it must not be shown.
fn with_own_tokens(automaton: &Automaton) -> Automaton {
    let (rows, mut colors, starts) = automaton.graph().clone().into_parts();
    for (token, color) in colors.iter_mut().filter(|color| color.is_accepting()).enumerate() {
        *color = Color::from_output(token);
    }
    let graph = Graph::new(rows, colors, starts, automaton.symbol_count());
    automaton.with_graph(graph, Names::numbers()).with_entries(automaton.entries().to_vec())
}

fn examine(automaton: &Automaton, options: &MinimizeOptions) -> Result<Findings> {
    match automaton.graph().as_dfa() {
        Ok(_) if automaton.entries().len() > 1 => entries::examine(automaton, options),
        _ if automaton.is_weighted() => weighted::examine(automaton, options),
        Ok(dfa) => {
            let wants_complete = super::wants_complete(automaton, options.sink)?;
            let blocks =
                MinimalStates::find(dfa, options.algorithm, wants_complete, &options.limits)?;
            Ok(Findings::of_blocks(&dfa, blocks))
        }
        Err(_) => examine_nfa(automaton, options),
    }
}

fn examine_nfa(automaton: &Automaton, options: &MinimizeOptions) -> Result<Findings> {
    let minimal =
        super::minimize(automaton, &MinimizeOptions { naming: Naming::Numbers, ..*options })?;
    let is_reachable = automaton.reachable();
    let is_useful = automaton.graph().useful_among(&is_reachable);
    let useless = automaton.states().filter(|state| !is_useful[state.index()]);
    let (dead, unreachable) = useless.partition(|state| is_reachable[state.index()]);
    Ok(Findings {
        is_minimal: false,
        minimal_states: minimal.state_count(),
        is_upper_bound: false,
        unreachable,
        dead,
        mergeable: Lists::default(),
        is_incomplete: false,
    })
}

impl Findings {
    /// The groups of two or more equivalent states. They are not looked for in an NFA.
    pub fn mergeable(&self) -> impl ExactSizeIterator<Item = &[StateId]> + Clone {
        (0..self.mergeable.len()).map(|group| &self.mergeable[group])
    }

    pub(crate) fn of_blocks(graph: &Graph, blocks: MinimalStates) -> Self {
        let placeless = graph.states().filter(|&state| blocks.leaders[state] == StateId::NONE);
        let (dead, unreachable) = placeless.partition(|state| blocks.is_reachable[state.index()]);
        let is_incomplete = blocks.is_complete && !blocks.was_complete;
        let new_states = usize::from(blocks.needs_new_sink());
        let (firsts, map) = blocks.leaders.into_map();
        Self {
            is_minimal: firsts.len() == graph.state_count() && !is_incomplete,
            minimal_states: firsts.len() + new_states,
            is_upper_bound: false,
            unreachable,
            dead,
            mergeable: shared_blocks(firsts.len(), &map),
            is_incomplete,
        }
    }
}

fn shared_blocks(block_count: usize, map: &[StateId]) -> Lists<StateId> {
    let members = map.iter().enumerate();
    let pairs = members
        .filter_map(|(state, block)| Some((block.to_option()?.index(), StateId::new(state))));
    let mut blocks = Lists::from_pairs(block_count, pairs);
    blocks.retain(|block| block.len() > 1);
    blocks
}
