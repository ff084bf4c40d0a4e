//! Rows such as `a:q b:r` that leave out their sources, since they follow the list of states.

use super::gap::Gap;
use super::line::Token;
use super::outline::{Bare, Outline};
use crate::format::vocabulary::Part;

/// Whether the names are pairs, as in `a:q b:r`.
pub(super) fn are_pairs(tokens: &[Token<'_>]) -> bool {
    let is_pair = |pair: &[Token<'_>]| matches!(pair, [symbol, target] if target.gap.has(Gap::POINTER) && !symbol.gap.has(Gap::POINTER) && target.gap == tokens[1].gap);
    tokens.chunks(2).all(is_pair)
}

/// Gives each such row its source, if one line lists as many states as there are rows, and all their targets.
pub(super) fn supply_sources<'a>(outline: &mut Outline<'a>) {
    const MOST_ROWS: usize = 1000;
    let is_row = |bare: &Bare<'_>| bare.repaired.is_none() && are_pairs(&bare.line.tokens);
    let lines = &outline.bare;
    let Some(long) = lines.iter().position(|it| it.line.tokens.len() > 2 && is_row(it)) else {
        return;
    };
    let first = long - lines[..long].iter().rev().take_while(|it| is_row(it)).count();
    let rows = first..long + lines[long..].iter().take_while(|it| is_row(it)).count();
    let lists_states = |list: &&Vec<Token<'a>>| {
        let has = |name: &Token<'_>| list.iter().any(|state| state.text == name.text);
        let fits = |pair: &[Token<'_>]| !has(&pair[0]) && has(&pair[1]);
        list.len() == rows.len()
            && (2..=MOST_ROWS).contains(&list.len())
            && lines[rows.clone()].iter().flat_map(|row| row.line.tokens.chunks(2)).all(fits)
    };
    let headed = outline.headed.iter().filter(|it| it.0 == Part::States).map(|it| &it.1);
    let lists = headed.chain(lines[..first].iter().take(8).map(|it| &it.line)).map(|it| &it.tokens);
    let Some(states) = lists.into_iter().find(lists_states).cloned() else { return };
    for (row, state) in outline.bare[rows].iter_mut().zip(states) {
        let mut fields = [&[Token::new(state.text, Gap::NONE)], &row.line.tokens[..]].concat();
        fields[1].gap = Gap::COLON;
        row.repaired = Some(fields);
    }
    let guess = "the rows are taken to follow the states in order; start each with its state to confirm this";
    outline.guesses.push(guess.to_owned());
}
