//! Decides, for a whole file, which of its labels are lists.

use foldhash::HashSet;

use super::class::{self, Likelihood};
use super::guesses::Guesses;
use super::{Context, Fault, Phrase, Slash, Style, is_epsilon_spelling, is_word, list, negation};
use crate::automaton::only_char;
use crate::error::Error;
use crate::format::ReadOptions;
use crate::text::quoted;

/// A phrase with its input taken apart.
pub(super) struct Line<'t> {
    pub phrase: Phrase<'t>,
    pub items: Vec<&'t str>,
    /// What it excludes, if it has the form of a negation.
    pub excluded: Option<Vec<&'t str>>,
}

pub(super) fn of_phrases<'t>(
    phrases: &[Phrase<'t>],
    context: &Context<'_>,
    declared: &HashSet<&str>,
    options: &ReadOptions,
    guesses: &mut Guesses,
) -> Result<Vec<Line<'t>>, Fault> {
    let inputs = || phrases.iter().map(|phrase| phrase.input);
    let are_tuples = context.allows_structure() && list::are_tuples(inputs());
    // Beside `{}`, `{p, q}` is one letter: the set of the atoms that are true.
    let are_sets_letters = inputs().any(|input| input.trim() == "{}");
    let named = options.epsilon.as_deref().unwrap_or_default();
    let mut lines = Vec::with_capacity(phrases.len());
    for &phrase in phrases {
        let input = phrase.input;
        let trimmed = Some(input.trim()).filter(|it| !it.is_empty()).unwrap_or(input);
        let is_given = |text: &str| {
            declared.contains(text)
                || context.reserved.contains(&text)
                || named.iter().any(|it| it == text)
        };
        let whole = |item| Line { phrase, items: vec![item], excluded: None };
        lines.push(if is_word(input) || is_given(input) {
            whole(input)
        } else if !context.allows_structure() {
            whole(if phrase.output.is_some() { trimmed } else { input })
        } else if are_tuples || is_given(trimmed) || (are_sets_letters && trimmed.starts_with('{'))
        {
            whole(trimmed)
        } else {
            let items = split(phrase, context.style, &is_given, guesses)?;
            Line { phrase, items, excluded: negation::operands(input) }
        });
    }
    if context.slash == Slash::Guess
        && context.allows_structure()
        && let Some(choice) = choice_with_slashes(&lines).filter(|it| !declared.contains(it))
    {
        guesses.read_as(choice, LIST);
        for line in lines.iter_mut().filter(|line| line.items == [choice]) {
            line.items = choice.split('/').collect();
        }
    }
    if context.style == Style::Data
        && let Some(pair) = phrases.windows(2).find(|it| it[0].index == it[1].index)
    {
        guesses.read_as(&format!("{}\n{}", pair[0].input, pair[1].input), LIST);
    }
    // Three items on every label may be the parts of a rule that is not spelled in a known way.
    if lines.len() > 2 && lines.iter().all(|line| line.items.len() == 3) {
        guesses.read_as(lines[0].phrase.input, LIST);
    }
    Ok(lines)
}

const LIST: &str = "a list of symbols";

/// The label `0/1` of an acceptor whose other labels are only `0` and `1`: it means either.
fn choice_with_slashes<'t>(lines: &[Line<'t>]) -> Option<&'t str> {
    let is_choice = |line: &&Line<'t>| matches!(line.items[..], [only] if only.contains('/'));
    let choice = lines.iter().find(is_choice)?.items[0];
    let parts: HashSet<_> = choice.split('/').collect();
    let are_letters = parts.len() == choice.split('/').count()
        && parts.iter().all(|part| only_char(part).is_some_and(char::is_alphanumeric));
    let is_part = |item: &&str| parts.contains(item) || is_epsilon_spelling(item);
    let mut others = lines.iter().filter(|line| line.items != [choice]).peekable();
    let is_alone = lines.iter().all(|line| line.phrase.output.is_none())
        && others.peek().is_some()
        && others.all(|line| line.items.iter().all(is_part));
    (are_letters && is_alone).then_some(choice)
}

fn split<'t>(
    phrase: Phrase<'t>,
    style: Style,
    is_given: &dyn Fn(&str) -> bool,
    guesses: &mut Guesses,
) -> Result<Vec<&'t str>, Fault> {
    let line = phrase.input;
    let are_characters = |items: &Vec<&str>| items.iter().all(|item| only_char(item).is_some());
    let by_bars = list::split_joined(line.trim(), " | ").filter(are_characters);
    if let Some(items) = by_bars.filter(|items| items.len() > 1) {
        guesses.read_as(line, LIST);
        return Ok(items);
    }
    let by_commas = list::between_commas(line);
    if style == Style::Data {
        // A program may have any text as a symbol, such as "Hello, world!" or ", ".
        let is_item = |item: &&str| is_character(item) || is_word(item) && !item.is_empty();
        if by_commas.len() > 1 && !by_commas.iter().all(is_item) {
            return Ok(vec![line]);
        } else if by_commas.len() > 1 {
            guesses.read_as(line, LIST);
        }
    }
    if by_commas.contains(&"") {
        let error = Error::input(
            format!("the list {} has an empty place", quoted(line)),
            "remove the stray comma, or take each label as one symbol with `dialect = literal`",
        );
        return Err(Fault { index: phrase.index, error });
    }
    let mut items = Vec::new();
    for &item in &by_commas {
        let is_whole = is_given(item) || class::unquoted(item).is_some();
        match list::between_others(item).or_else(|| between_blanks(item)).filter(|_| !is_whole) {
            Some(parts) => {
                guesses.read_as(item, LIST);
                items.extend(parts);
            }
            None => items.push(item),
        }
    }
    // Blanks around a program's string are part of it.
    let is_padded = style == Style::Data && items.len() == 1 && phrase.output.is_none();
    Ok(if is_padded { vec![line] } else { items })
}

/// The items of `a b c` or `+ -`. Signs among letters, as in `a < b`, make no list.
fn between_blanks(text: &str) -> Option<Vec<&str>> {
    let parts: Vec<&str> = text.split(' ').collect();
    let is_sign = |part: &&str| only_char(part).is_some_and(|it| !it.is_alphanumeric());
    let is_list = parts.len() > 1
        && parts.iter().all(|part| is_character(part))
        && [0, parts.len()].contains(&parts.iter().copied().filter(is_sign).count())
        && class::set(text).is_none();
    is_list.then_some(parts)
}

/// Whether the item is a character, a set of characters or epsilon.
fn is_character(item: &str) -> bool {
    only_char(item).is_some()
        || is_epsilon_spelling(item)
        || class::escaped(item).is_some()
        || class::unquoted(item).is_some()
        || class::set(item).is_some_and(|(_, likelihood)| likelihood == Likelihood::Likely)
}

/// The characters that the dots at this place of a list such as `0, 1, ..., 9` stand for.
pub(super) fn elided_range(items: &[&str], at: usize) -> Option<(char, char)> {
    ["...", "..", "…"].contains(&items[at]).then_some(())?;
    let range = (only_char(items[at.checked_sub(1)?])?, only_char(items.get(at + 1)?)?);
    class::is_natural(range).then_some(range)
}
