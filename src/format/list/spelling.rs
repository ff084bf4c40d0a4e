//! Finds transitions by how their names are spelled, whatever their punctuation.
//!
//! Where states look unlike symbols, a line can only mean one thing: a source, and then symbols with
//! their targets. A line without a source goes on with that of the line above.

use foldhash::{HashMap, HashSet};

use super::flags;
use super::gap::Gap;
use super::line::{Marks, Token};
use super::outline::{Bare, Outline};
use super::words::Family;
use crate::format::vocabulary::{self, Part};

pub(super) fn apply<'a>(outline: &mut Outline<'a>) {
    let listed = outline.headed.iter().filter(|(part, _)| *part == Part::States);
    let listed: HashSet<&str> =
        listed.flat_map(|(_, line)| &line.tokens).map(|it| it.text).collect();
    let tokens = || outline.bare.iter().flat_map(|bare| &bare.line.tokens);
    let is_common =
        |&family: &Family| tokens().filter(|it| Family::of(it.text) == family).count() > 3;
    let family =
        [Family::Numbered, Family::CapitalLetter, Family::Numeral].into_iter().find(is_common);
    let is_state = |token: &Token<'_>| match listed.len() {
        0 | 1 => Some(Family::of(token.text)) == family,
        _ => listed.contains(token.text),
    };
    let mut counts = HashMap::<&str, usize>::default();
    let headed = outline.headed.iter().flat_map(|(_, line)| &line.tokens);
    tokens().chain(headed).for_each(|token| *counts.entry(token.text).or_default() += 1);

    // The source of the lines above, and the line that names it if that has no transition.
    let mut above: Option<(Token<'a>, Option<usize>)> = None;
    let mut openers = HashSet::default();
    // Whether a whole line has had its symbol before its target, so that `q a` is no such pair.
    let mut has_symbols_first = false;
    for (index, bare) in outline.bare.iter_mut().enumerate() {
        let names = names(bare);
        let own = names.split_first().filter(|(first, _)| is_state(first));
        if let Some((&source, rest)) = own
            && let Some(fields) = fields(source, rest, &is_state)
        {
            has_symbols_first |= !is_state(&rest[0]);
            (bare.repaired, above) = (Some(fields), Some((source, None)));
        } else if let Some((source, opener)) = above
            && (own.is_none() || (names.len() == 2 && !has_symbols_first))
            // A word that stands only here is likelier a heading than a symbol.
            && names.iter().all(|name| is_state(name) || counts[name.text] > 1)
            && let Some(fields) = fields(source, &names, &is_state)
        {
            bare.repaired = Some(fields);
            openers.extend(opener);
        } else {
            above = own.filter(|(_, rest)| rest.is_empty()).map(|(&state, _)| (state, Some(index)));
        }
    }
    let mut indices = 0..;
    let is_opener = |_: &mut Bare<'a>| indices.next().is_some_and(|index| openers.contains(&index));
    let openers: Vec<Bare<'a>> = outline.bare.extract_if(.., is_opener).collect();
    outline.states.extend(openers.iter().flat_map(names));
}

/// The tokens of a line that may hold transitions, but for words such as `state`, `on` and `to`.
fn names<'a>(bare: &Bare<'a>) -> Vec<Token<'a>> {
    let is_link = |text: &str| {
        let is_known = || vocabulary::is_about_states(text) || vocabulary::column(text).is_some();
        ["case", "if", "then", "go"].contains(&text)
            || (text.len() > 1 && is_known() && vocabulary::mark(text).is_none())
    };
    let tokens = bare.line.tokens.iter().filter(|_| bare.may_be_transition());
    tokens.copied().filter(|token| !is_link(token.text)).collect()
}

/// The line as `p: a -> q, r; b -> s`, if each symbol stands before its targets or after its one target.
fn fields<'a>(
    source: Token<'a>,
    names: &[Token<'a>],
    is_state: &dyn Fn(&Token<'_>) -> bool,
) -> Option<Vec<Token<'a>>> {
    if names.iter().any(|name| name.gap.has(Gap::BACK_ARROW) || flags::is_truth(name.text)) {
        return None;
    }
    // `p a, b q`
    if let [first, others @ .., target] = names
        && !others.is_empty()
        && names.iter().position(is_state) == Some(names.len() - 1)
        && others.iter().all(|other| other.gap == Gap::COMMA)
    {
        let ends = [(source, Gap::NONE), (*first, Gap::COLON), (*target, Gap::ARROW)];
        let [source, first, target] = ends.map(|(token, gap)| Token { gap, ..token });
        return Some([&[source, first], others, &[target]].concat());
    }
    let groups: Vec<&[Token<'a>]> = match is_state(names.first()?) {
        true => names.chunks(2).collect(),
        false => names.chunk_by(|_, next| is_state(next)).collect(),
    };
    // In `p a q r b s`, the `r` may as well be another source.
    if groups.len() > 1
        && groups[..groups.len() - 1]
            .iter()
            .all(|group| group.len() == 3 && group[2].gap == groups[1][0].gap)
    {
        return None;
    }
    let mut fields = vec![Token { gap: Gap::NONE, ..source }];
    for group in groups {
        let (targets, symbols): (Vec<Token<'a>>, Vec<Token<'a>>) =
            group.iter().partition(|it| is_state(it));
        let ([symbol], [first, others @ ..]) = (&symbols[..], &targets[..]) else { return None };
        if others.iter().any(|other| other.gap.has(Gap::POINTER | Gap::SEMICOLON | Gap::BRACKET)) {
            return None;
        }
        let gap = if fields.len() == 1 { Gap::COLON } else { Gap::SEMICOLON };
        fields.push(Token { gap, marks: Marks::default(), ..*symbol });
        let marks = Marks { start: false, ..first.marks };
        fields.push(Token { gap: Gap::ARROW, marks, ..*first });
        fields.extend(others.iter().map(|&other| Token { gap: Gap::COMMA, ..other }));
    }
    Some(fields)
}
