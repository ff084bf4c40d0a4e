//! Tries several automata and orders of elimination, and keeps the expression that reads best.

use super::WORK;
use super::class::{Case, Speller};
use super::eliminate::eliminate;
use super::expression::{Expression, Expressions};
use super::print::print;
use super::shapes::shapes;
use super::shuffle::Shuffle;
use crate::automaton::{CharSet, Graph};
use crate::error::{Error, Result};
use crate::limits::{Limit, Limits};

/// The orders that are tried on each automaton.
const ORDERS: usize = 12;

/// After this many steps only first tries begin, and only until there is a pattern.
const MOST_STEPS: usize = 400_000;

/// A short pattern for a trim graph that accepts something, given each symbol's characters.
pub(super) fn short_pattern(
    graph: &Graph,
    characters: &[CharSet],
    limits: &Limits,
) -> Result<String> {
    let shapes = shapes(graph, limits)?;
    let [plain, caseless] = [Case::Kept, Case::Ignored].map(|case| Speller { characters, case });
    let (expressions, best) = best_expression(&shapes, plain, limits)?;
    let pattern = print(&expressions, best, plain).expect("every class has a plain spelling");
    // `(?i)` is for words such as `[Ii][Ff]`. For `[A-Fa-f]` alone it is not worth the surprise.
    match print(&expressions, best, caseless).filter(|short| 3 * short.len() < 2 * pattern.len()) {
        None => Ok(pattern),
        Some(short) => {
            let (expressions, best) = best_expression(&shapes, caseless, limits)?;
            Ok(print(&expressions, best, caseless).unwrap_or(short))
        }
    }
}

fn best_expression<'a>(
    shapes: &[Graph],
    speller: Speller<'a>,
    limits: &Limits,
) -> Result<(Expressions<'a>, Expression)> {
    let mut expressions = Expressions::new(speller);
    let mut best: Option<Expression> = None;
    let tries = (0..ORDERS).flat_map(|order| shapes.iter().map(move |shape| (shape, order)));
    for (shape, order) in tries {
        if expressions.steps() > MOST_STEPS && (order > 0 || best.is_some()) {
            break;
        }
        let longest = best.map_or(limits.pattern_length, |best| expressions.length(best));
        if let Some(found) = eliminate(shape, Shuffle(order), longest, &mut expressions, limits)? {
            let found = expressions.polished(found);
            let fits = expressions.length(found) <= limits.pattern_length;
            let measure = |&expression: &Expression| {
                (expressions.effort(expression), expressions.length(expression))
            };
            best = best.into_iter().chain(fits.then_some(found)).min_by_key(measure);
        }
    }
    let too_long =
        Error::Limit { work: WORK, limit: Limit::PatternLength, allowed: limits.pattern_length };
    Ok((expressions, best.ok_or(too_long)?))
}
