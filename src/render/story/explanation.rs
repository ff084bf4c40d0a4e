//! The evidence for an answer of `explain`: two paths, or a group and the pairs that prove it.

use super::phrases::Phrases;
use super::say;
use crate::automaton::{Color, Kind, Machine, StateId, SymbolId};
use crate::render::document::{Block, Line, Table, line};
use crate::render::spelling::{self, MISSING};
use crate::trace::{Agreement, Explanation, Finding, Separation, Walk, inputs};

/// A longer path is shown by its two ends.
const MOST_STEPS: usize = 16;
const MOST_MEMBERS: usize = 100;
const MOST_COLUMNS: usize = 16;

pub(in crate::render) fn narrate_explanation(explanation: &Explanation<'_>) -> Vec<Block> {
    let phrases = Phrases { automaton: &explanation.automaton, group_prefix: "" };
    let mut blocks = match &explanation.finding {
        Finding::Apart(separation) => vec![paths(phrases, separation)],
        Finding::Alike(agreement) => likeness(phrases, agreement),
    };
    if !explanation.unreachable.is_empty() {
        let states = phrases.states(&explanation.unreachable);
        blocks.push(say!["Unreachable, and so removed by minimizing: ", states]);
    }
    blocks
}

fn paths(phrases: Phrases<'_>, Separation { word, walks }: &Separation) -> Block {
    let automaton = phrases.automaton;
    let is_nfa = automaton.kind() == Kind::Nfa;
    let place = |states: &[StateId]| match states {
        _ if is_nfa => phrases.set(states),
        [] => Line::code(MISSING),
        _ => phrases.states(states),
    };
    let skipped = MOST_STEPS / 2..word.len().saturating_sub(MOST_STEPS / 2);
    let row = |walk: &Walk| {
        let mut row = vec![place(&walk.states[0])];
        for (step, &symbol) in word.iter().enumerate() {
            if !skipped.contains(&step) {
                let output = walk.moves.get(step).and_then(|&own| automaton.alphabet().output(own));
                let label = spelling::transition(Some(automaton.alphabet().label(symbol)), output);
                row.extend([Line::code(format!("-{label}->")), place(&walk.states[step + 1])]);
            } else if step + 1 == skipped.end {
                row.extend([
                    line![format!("({} more)", skipped.len())],
                    place(&walk.states[step + 1]),
                ]);
            }
        }
        row.push(
            match walk.last_output(automaton).filter(|_| automaton.machine() == Machine::Mealy) {
                Some(output) => line!["writes ", Line::code(spelling::token(output))],
                None => phrases.verdict(walk.color),
            },
        );
        row
    };
    Block::Table(Table { header: Vec::new(), rows: walks.iter().map(row).collect() })
}

fn likeness(phrases: Phrases<'_>, Agreement { group, is_dead, pairs }: &Agreement) -> Vec<Block> {
    let mut blocks = vec![match group {
        None => say!["The NFA is too large to search for the rest of their group."],
        Some(group) if group.len() > MOST_MEMBERS => {
            let more =
                format!(" and {} more, which the JSON form lists", group.len() - MOST_MEMBERS);
            say!["Their group: ", phrases.states(&group[..MOST_MEMBERS]), more]
        }
        Some(group) => say!["Their group: ", phrases.set(group)],
    }];
    if *is_dead {
        blocks.push(say!["They are dead: no word leads from them to an accepting state."]);
    } else if let Some(table) = proof(phrases, pairs) {
        blocks.push(say![
            "Each word leads them to one state or to a pair below, and no pair disagrees:"
        ]);
        blocks.push(Block::Table(table));
    }
    blocks
}

fn proof(phrases: Phrases<'_>, pairs: &[[Option<StateId>; 2]]) -> Option<Table> {
    let automaton = phrases.automaton;
    let edges =
        |pair: [Option<StateId>; 2], input| pair.map(|state| automaton.edge_on(state?, input));
    let is_used = |&input: &_| pairs.iter().any(|&pair| edges(pair, input) != [None; 2]);
    let columns: Vec<_> = inputs(automaton).filter(is_used).collect();
    if pairs.is_empty() || columns.len() > MOST_COLUMNS {
        return None;
    }
    let mut header = vec![line!["pair"]];
    header.extend(columns.iter().map(|&input| phrases.input(input)));
    header.extend((automaton.machine() != Machine::Mealy).then(|| line!["each"]));
    let row = |&pair: &[Option<StateId>; 2]| {
        let cell = |&input: &_| match edges(pair, input) {
            [p, q] if p == q => phrases.cell(p, |target| phrases.state(target)),
            [p, q] => {
                let symbol = p.or(q).map_or(SymbolId::EPSILON, |edge| edge.symbol);
                line![phrases.pair([p, q].map(|edge| Some(edge?.target))), phrases.written(symbol)]
            }
        };
        let color = pair[0].map_or(Color::REJECTING, |state| automaton.graph().color(state));
        let cells = columns.iter().map(cell);
        std::iter::once(phrases.pair(pair)).chain(cells).chain([phrases.verdict(color)]).collect()
    };
    Some(Table { header, rows: pairs.iter().map(row).collect() })
}
