//! Intersection, union and difference.

use std::borrow::Cow;

use super::product::{Operation, Product};
use super::{Check, check_acceptor, check_each, check_operand, finish, over_alphabet_of};
use crate::automaton::{Automaton, Color, Dfa, Graph, Kind, Names, NewName, align};
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{Limit, Limits};
use crate::minimize::{MinimizeOptions, Naming, Sink, minimize};
use crate::run::{describe_word, run};
use crate::text::quoted;

/// The minimal DFA of the words that all the automata accept. A word keeps its token.
///
/// ```
/// use dfamin::{Limits, MinimizeOptions, ReadOptions};
///
/// let read = |pattern| dfamin::read_regex(pattern, &ReadOptions::default());
/// let (first, second) = (read("[a-f]+")?.automaton, read("[d-k]{2,}")?.automaton);
/// let both = dfamin::intersect(&[&first, &second], &MinimizeOptions::default())?;
/// assert_eq!(dfamin::to_regex(&both, &Limits::default())?, "[d-f]{2,}");
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// If there is no automaton, or one is a Moore or Mealy machine or has weights or several entries;
/// if two give a word different tokens; or if the work passes a limit.
pub fn intersect(automata: &[&Automaton], options: &MinimizeOptions) -> Result<Automaton> {
    fold(Operation::Intersection, automata, options)
}

/// The minimal DFA of the words that any of the automata accepts. A word keeps its token.
///
/// ```
/// use dfamin::{MinimizeOptions, ReadOptions};
///
/// let read = |pattern| dfamin::read_regex(pattern, &ReadOptions::default());
/// let (first, second) = (read("ab")?.automaton, read("cb")?.automaton);
/// assert_eq!(dfamin::union(&[&first, &second], &MinimizeOptions::default())?.state_count(), 3);
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// As [`intersect`].
pub fn union(automata: &[&Automaton], options: &MinimizeOptions) -> Result<Automaton> {
    fold(Operation::Union, automata, options)
}

/// The minimal DFA of the words that `first` accepts and `second` does not. They keep their tokens.
/// The tokens and weights of `second` play no part.
///
/// ```
/// use dfamin::{MinimizeOptions, ReadOptions};
///
/// let read = |pattern| dfamin::read_regex(pattern, &ReadOptions::default());
/// let (names, keywords) = (read("[a-z]+")?.automaton, read("do|if")?.automaton);
/// let free = dfamin::subtract(&names, &keywords, &MinimizeOptions::default())?;
/// assert!(!dfamin::run(&free, &["d", "o"]).accepted);
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// If either is a Moore or Mealy machine or has several entries, if `first` has weights, or if the
/// work passes a limit.
pub fn subtract(
    first: &Automaton,
    second: &Automaton,
    options: &MinimizeOptions,
) -> Result<Automaton> {
    check_each([(first, check_operand as Check), (second, check_acceptor)])?;
    let rest = Cow::Owned(difference(first, second, options)?);
    finish(&*without_idle_classes(rest, &[first], &options.limits)?, &[first, second], options)
}

/// Some automaton for the words of `first` that `second` lacks.
pub(super) fn difference(
    first: &Automaton,
    second: &Automaton,
    options: &MinimizeOptions,
) -> Result<Automaton> {
    // What the subsets of `second` may take before it is worth minimizing, which has better ways.
    const MEBIBYTES: usize = 128;
    let MinimizeOptions { naming, limits, .. } = *options;
    let is_nfa = second.kind() == Kind::Nfa;
    let budget = Limits {
        memory: if is_nfa { limits.memory.min(MEBIBYTES) } else { limits.memory },
        ..limits
    };
    match product(Operation::Difference, [first, second], naming, &budget) {
        Err(Error::Limit { limit: Limit::Memory | Limit::States, .. }) if is_nfa => {
            let language = without_tokens(second);
            let minimal = match small_dfa(&language, options) {
                // The words of `first` may lead to few of the subsets, unless they are all words.
                Err(Error::Limit { .. }) if !has_all_words_of(first, second) => language,
                minimal => minimal?,
            };
            product(Operation::Difference, [first, &minimal], naming, &limits)
        }
        result => result,
    }
}

/// Whether `automaton` is the one state that accepts every word over the alphabet of `other`.
fn has_all_words_of(automaton: &Automaton, other: &Automaton) -> bool {
    let is_all =
        |dfa: Dfa<'_>| dfa.state_count() == 1 && dfa.is_complete() && dfa.is_accepting(dfa.start());
    automaton.graph().as_dfa().is_ok_and(is_all) && automaton.alphabet() == other.alphabet()
}

fn without_tokens(automaton: &Automaton) -> Automaton {
    let (rows, mut colors, starts) = automaton.graph().clone().into_parts();
    colors.iter_mut().for_each(|color| *color = Color::ACCEPTING.min(*color));
    let graph = Graph::new(rows, colors, starts, automaton.graph().symbol_count());
    automaton.with_graph(graph, Names::numbers())
}

fn small_dfa(automaton: &Automaton, options: &MinimizeOptions) -> Result<Automaton> {
    minimize(automaton, &MinimizeOptions { sink: Sink::Partial, ..*options })
}

fn fold(
    operation: Operation,
    automata: &[&Automaton],
    options: &MinimizeOptions,
) -> Result<Automaton> {
    check_each(automata.iter().map(|&automaton| (automaton, check_operand as Check)))?;
    // In a DFA a word has one state, whose token can then be set against the other side's.
    let has_tokens = automata.iter().any(|automaton| automaton.has_outputs());
    let mut operands = automata.iter().map(|&automaton| match automaton.kind() {
        Kind::Nfa if has_tokens => small_dfa(automaton, options).map(Cow::Owned),
        _ => Ok(Cow::Borrowed(automaton)),
    });
    let none = || Error::unsupported("there is no automaton to operate on", "give at least one");
    let mut result = operands.next().ok_or_else(none)??;
    while let Some(operand) = operands.next() {
        let both = [&*result, &*operand?];
        check_tokens_agree(both, &options.limits)?;
        let mut joined = product(operation, both, options.naming, &options.limits)?;
        if operands.len() > 0 && (joined.kind() == Kind::Dfa || joined.state_count() == 0) {
            joined = finish(&joined, &[], &MinimizeOptions { sink: Sink::Partial, ..*options })?;
        }
        result = Cow::Owned(joined);
    }
    if operation == Operation::Intersection {
        result = without_idle_classes(result, automata, &options.limits)?;
    }
    finish(&result, automata, options)
}

/// A lexicon that is filtered by `.*ing` should not gain all of Unicode, which its format may have no
/// place for. So if one of the automata that the result lies `within` has no classes, it has none either.
fn without_idle_classes<'a>(
    result: Cow<'a, Automaton>,
    within: &[&Automaton],
    limits: &Limits,
) -> Result<Cow<'a, Automaton>> {
    let has_classes = |automaton: &Automaton| {
        automaton.alphabet().has_classes() || automaton.alphabet().has_unknown()
    };
    match within.iter().find(|automaton| !has_classes(automaton)) {
        Some(owner) if has_classes(&result) => {
            over_alphabet_of(&result, owner, limits).map(Cow::Owned)
        }
        _ => Ok(result),
    }
}

fn check_tokens_agree(both: [&Automaton; 2], limits: &Limits) -> Result<()> {
    if !both.iter().all(|automaton| automaton.has_outputs()) {
        return Ok(());
    }
    let differ =
        |[first, second]: [Color; 2]| first != second && first.min(second) > Color::ACCEPTING;
    let Some(word) = super::disjoint::shortest_common_word(both, differ, limits)? else {
        return Ok(());
    };
    let symbols: Vec<&str> = word.iter().map(String::as_str).collect();
    let [first, second] = both.map(|automaton| quoted(&run(automaton, &symbols).outputs.concat()));
    Err(Error::unsupported(
        format!("{} has token {first} in one input and {second} in another", describe_word(&word)),
        "subtract the one that is to win from the other first, or discard the tokens with `language_only`",
    )
    .of_kind(ErrorKind::TokenClash))
}

/// The product without its dead pairs. It may have no states.
fn product(
    operation: Operation,
    both: [&Automaton; 2],
    naming: Naming,
    limits: &Limits,
) -> Result<Automaton> {
    let aligned = align(both, limits)?;
    let mut product =
        Product::new(operation, aligned.graphs.each_ref().map(|graph| &**graph), limits);
    let graph = product.build()?;
    let names = if naming == Naming::Numbers {
        Names::numbers()
    } else {
        pair_names(&product, both, limits)?
    };
    let whole = aligned.automaton(graph, names);
    // Minimizing a DFA drops its dead states anyway, but those of an NFA would multiply its subsets.
    Ok(if whole.kind() == Kind::Dfa { whole } else { whole.restricted(&whole.graph().useful()) })
}

/// `(p,q)`, with `{q,r}` for a subset and `{}` for a side that has dropped out. A side that has only
/// one state says nothing, and is left out.
fn pair_names(product: &Product<'_>, both: [&Automaton; 2], limits: &Limits) -> Result<Names> {
    let (mut proposals, mut bytes) = (Vec::new(), 0);
    for pair in product.pairs() {
        let [first, second] = [0, 1].map(|side| {
            let members = product.sides[side].members(&pair[side]);
            let names: Vec<_> = members.iter().map(|&state| both[side].name(state)).collect();
            if names.len() == 1 { names.concat() } else { format!("{{{}}}", names.join(",")) }
        });
        let name = if both[0].state_count() == 1 { second } else { format!("({first},{second})") };
        // It is held here, to keep names apart, and in the result.
        bytes += 3 * name.len() + size_of::<NewName>();
        limits.check(
            Limit::Memory,
            bytes,
            "naming the states (which `naming = numbers` avoids)",
        )?;
        proposals.push(NewName::Proposed(name));
    }
    Ok(Names::from_proposals(proposals.into_iter(), (&Names::numbers(), 0)))
}
