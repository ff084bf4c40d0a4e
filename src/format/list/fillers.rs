//! Drops what all transitions have in common, which says nothing about any of them: bullets
//! and serial numbers.

use foldhash::{HashMap, HashSet};

use super::gap::Gap;
use super::line::Token;
use super::outline::{Bare, Outline};
use crate::format::label;
use crate::format::vocabulary::{self, Part};

/// The usual shape is taken from this many lines.
pub(super) const SAMPLE: usize = 2000;

/// The values that occur most often, the commonest first and else in their order.
pub(super) fn commonest<T: Copy + Eq + std::hash::Hash>(
    values: impl Iterator<Item = T>,
) -> Vec<(T, usize)> {
    let (mut places, mut counts) = (HashMap::default(), Vec::new());
    for value in values {
        let place = *places.entry(value).or_insert(counts.len());
        if place == counts.len() {
            counts.push((value, 0));
        }
        counts[place].1 += 1;
    }
    counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    counts
}

/// An arrow or a star before every transition marks no state.
pub(super) fn drop_bullets(outline: &mut Outline<'_>) {
    let is_long = |bare: &Bare<'_>| bare.repaired.is_none() && bare.line.tokens.len() > 2;
    let firsts =
        || outline.bare.iter().filter(|bare| is_long(bare)).map(|bare| bare.line.tokens[0]);
    let Some(first) = firsts().next() else { return };
    let has_several = firsts().any(|token| token.text != first.text);
    let has_arrows = has_several && firsts().all(|token| token.marks.start);
    let has_stars = outline.parts.contains(&Part::Accepting)
        && has_several
        && firsts().all(|token| token.marks.accepting);
    for bare in outline.bare.iter_mut().filter(|bare| is_long(bare)) {
        let marks = &mut bare.line.tokens[0].marks;
        (marks.start, marks.accepting) =
            (marks.start && !has_arrows, marks.accepting && !has_stars);
    }
}

/// Drops the `t1:` of `t1: p a q`, if each transition has a label that occurs nowhere else.
pub(super) fn drop_labels(outline: &mut Outline<'_>) {
    let is_labelled = |bare: &Bare<'_>| {
        matches!(bare.fields(), [_, source, _, _] if source.gap.has(Gap::DEFINER))
            && !vocabulary::letter(bare.fields()[0].text).contains(&Part::States)
    };
    let lines = || outline.bare.iter().filter(|bare| is_labelled(bare)).map(Bare::fields);
    let labels: HashSet<&str> = lines().map(|fields| fields[0].text).collect();
    let sources: HashSet<&str> = lines().map(|fields| fields[1].text).collect();
    let is_apart =
        |fields: &[Token<'_>]| !labels.contains(fields[1].text) && !labels.contains(fields[3].text);
    let is_connected = lines().any(|fields| fields[2..].iter().any(|it| sources.contains(it.text)));
    let long = outline.bare.iter().filter(|bare| bare.fields().len() > 2).count();
    if labels.len() > 2
        && labels.len() == lines().count()
        && labels.len() * 2 > long
        && is_connected
        && lines().all(is_apart)
    {
        for bare in outline.bare.iter_mut().filter(|bare| is_labelled(bare)) {
            let mut fields = bare.fields()[1..].to_vec();
            fields[0].gap = Gap::NONE;
            bare.repaired = Some(fields);
        }
    }
}

/// Among lines such as `transition p q a`, the line `epsilon p q` reads the empty word.
pub(super) fn take_epsilon_keywords(outline: &mut Outline<'_>) {
    let is_epsilon = |bare: &Bare<'_>| {
        matches!(bare.fields(), [keyword, source, _]
            if keyword.text.len() > 2 && label::is_epsilon_spelling(keyword.text) && source.gap == Gap::NONE)
    };
    let others = || {
        let lines =
            outline.bare.iter().filter(|bare| bare.fields().len() == 3 && !is_epsilon(bare));
        lines.map(Bare::fields).take(SAMPLE)
    };
    let sources: HashSet<&str> = others().map(|fields| fields[0].text).collect();
    let [second, third] =
        [1, 2].map(|at| others().filter(|it| sources.contains(it[at].text)).count());
    // Where the first column leads nowhere, it holds the symbols, and such a line needs no change.
    for bare in outline.bare.iter_mut().filter(|bare| second != third && is_epsilon(bare)) {
        let [keyword, source, target] = *bare.fields() else { continue };
        let mut fields = vec![source, target];
        fields.insert(if second > third { 2 } else { 1 }, Token { gap: target.gap, ..keyword });
        bare.repaired = Some(fields);
    }
}
