//! The words that are not accepted: all words, less those that are.

use regex_syntax::hir::{Class, HirKind};

use super::boolean::difference;
use super::{check_operand, finish, over_alphabet_of};
use crate::automaton::{
    Automaton, Builder, CharSet, Color, Edge, Graph, Keep, Label, Names, StateId, only_char,
};
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::minimize::MinimizeOptions;
use crate::text::quoted;

const ONLY_STATE: StateId = StateId::new(0);

/// The minimal DFA of the words over the automaton's alphabet that it does not accept.
///
/// ```
/// use dfamin::{Limits, MinimizeOptions, ReadOptions};
///
/// let automaton = dfamin::read_regex("[ab]*a", &ReadOptions::default())?.automaton;
/// let others = dfamin::complement(&automaton, &MinimizeOptions::default())?;
/// assert_eq!(dfamin::to_regex(&others, &Limits::default())?, "(a*b)*");
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// If the automaton has outputs, tokens, weights or several entries, or if the work passes a limit.
pub fn complement(automaton: &Automaton, options: &MinimizeOptions) -> Result<Automaton> {
    check_plain(automaton)?;
    let symbols = automaton.alphabet().symbols();
    let loops = symbols.map(|symbol| (ONLY_STATE, Edge { symbol, target: ONLY_STATE }));
    let count = automaton.graph().symbol_count();
    let graph = Graph::from_edges(loops, vec![Color::ACCEPTING], vec![ONLY_STATE], count);
    let everything = automaton.with_graph(graph, Names::numbers());
    finish(&difference(&everything, automaton, options)?, &[automaton], options)
}

/// Like [`complement`], over another alphabet: a class such as `[a-c]`, `\w` or `.`, or symbols and
/// classes with commas or spaces between them. If the automaton's symbols are all characters, `abc`
/// alone is three of them.
///
/// ```
/// use dfamin::{MinimizeOptions, ReadOptions};
///
/// let automaton = dfamin::read_regex("a*", &ReadOptions::default())?.automaton;
/// let others = dfamin::complement_over(&automaton, "[a-c]", &MinimizeOptions::default())?;
/// assert!(dfamin::run(&others, &["a", "c"]).accepted);
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// As [`complement`], and if the alphabet is malformed or the automaton is a transducer.
pub fn complement_over(
    automaton: &Automaton,
    alphabet: &str,
    options: &MinimizeOptions,
) -> Result<Automaton> {
    check_plain(automaton)?;
    if automaton.is_transducer() {
        return Err(Error::unsupported(
            "a transducer's alphabet is one of pairs",
            "leave out `alphabet`, or subtract it from a transducer that has all the pairs",
        ));
    }
    let everything = all_words(labels(alphabet, automaton)?, &options.limits)?;
    let rest = difference(&everything, automaton, options)?;
    finish(&over_alphabet_of(&rest, &everything, &options.limits)?, &[automaton], options)
}

fn check_plain(automaton: &Automaton) -> Result<()> {
    check_operand(automaton)?;
    if automaton.has_outputs() {
        let problem = "the words of a complement have no tokens to keep";
        return Err(Error::unsupported(problem, "discard the tokens with `language_only`"));
    }
    Ok(())
}

fn all_words(labels: Vec<Label>, limits: &Limits) -> Result<Automaton> {
    let mut builder = Builder::new(Keep::Everything, *limits);
    for label in labels {
        let label = builder.label(label);
        builder.add_edge(ONLY_STATE, label, ONLY_STATE);
    }
    builder.add_start(ONLY_STATE);
    builder.accept(ONLY_STATE);
    builder.finish(1, Names::numbers())
}

fn labels(text: &str, automaton: &Automaton) -> Result<Vec<Label>> {
    if let Some(class) = class(text) {
        return Ok(vec![class]);
    }
    let is_gap = |character: char| character == ',' || character.is_whitespace();
    let inner = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    let list = inner.filter(|inner| inner.starts_with(char::is_alphanumeric)).unwrap_or(text);
    let items: Vec<&str> = list.split(is_gap).filter(|item| !item.is_empty()).collect();
    let own = automaton.alphabet().inputs();
    let reads_characters =
        own.iter().all(|label| *label == Label::Other || !label.char_ranges().is_empty());
    let is_own = |item: &str| own.iter().any(|label| label.as_token() == Some(item));
    let malformed = |problem: String| {
        Error::unsupported(
            problem,
            "give `alphabet` a class such as [a-c], or a list such as a,b,c",
        )
    };
    let mut labels = Vec::new();
    for &item in &items {
        let is_range =
            item.chars().count() > 2 && item.chars().nth(1) == Some('-') && reads_characters;
        match class(item).filter(|_| item != "." && !is_own(item)) {
            Some(class) => labels.push(class),
            None if !is_own(item)
                && (is_range || (item.len() > 1 && item.starts_with(['[', '\\']))) =>
            {
                return Err(malformed(format!("{} is no class of characters", quoted(item))));
            }
            None if reads_characters && items.len() == 1 => {
                labels.extend(
                    item.chars().map(|character| Label::Token(character.to_string().into())),
                );
            }
            None => labels.push(Label::Token(item.into())),
        }
    }
    if labels.is_empty() {
        Err(malformed("the alphabet has no symbols".to_owned()))
    } else {
        Ok(labels)
    }
}

/// The class, if the text is a pattern for just one character.
fn class(text: &str) -> Option<Label> {
    let ranges: Vec<(char, char)> = match regex_syntax::parse(text).ok()?.into_kind() {
        HirKind::Class(Class::Unicode(class)) => {
            class.iter().map(|range| (range.start(), range.end())).collect()
        }
        HirKind::Literal(literal) if text.starts_with(['[', '\\']) => {
            let only = only_char(str::from_utf8(&literal.0).ok()?)?;
            vec![(only, only)]
        }
        _ => return None,
    };
    (!ranges.is_empty()).then(|| Label::from_chars(CharSet::new(ranges)))
}
