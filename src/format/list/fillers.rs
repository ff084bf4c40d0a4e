//! Drops what all transitions have in common, which says nothing about any of them: bullets,
//! serial numbers, and linking words as in `from p on a to q`.

use foldhash::{HashMap, HashSet};

use super::gap::Gap;
use super::line::Token;
use super::outline::{Bare, Outline};
use super::sourceless::are_pairs;
use crate::format::label;
use crate::format::vocabulary::{self, Column, Part};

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

fn is_sign(text: &str) -> bool {
    ["-", "+", "*", "x", "×", "@", "~", "&", "$", ".", "\\\\"].contains(&text)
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

/// Drops the words and signs that stand at one place in all transitions.
pub(super) fn drop_keywords(outline: &mut Outline<'_>) {
    const MOST_TOKENS: usize = 12;
    let long =
        || outline.bare.iter().map(Bare::fields).filter(|tokens| tokens.len() >= 3).take(SAMPLE);
    let Some(&(length @ 4..=MOST_TOKENS, count)) = commonest(long().map(<[_]>::len)).first() else {
        return;
    };
    if long().any(|tokens| tokens.iter().any(|token| token.gap.has(Gap::SLASH))) && length == 4 {
        return;
    }
    let headed = outline.headed.iter().flat_map(|(_, line)| &line.tokens).chain(&outline.states);
    let named: HashSet<&str> = headed.map(|token| token.text).filter(|&it| it != "-").collect();
    let constant_at = |place: usize| {
        let texts = long().filter(|tokens| tokens.len() == length).map(|tokens| tokens[place].text);
        let (text, times) = commonest(texts)[0];
        // A line or two of the header may be as long as a transition.
        let is_constant = times == count || (times >= 4 && times + 2 >= count);
        (is_constant && (times > 1 || vocabulary::is_known(text))).then_some((place, text))
    };
    let is_word = |text: &str| text.chars().all(char::is_alphabetic);
    // In `a:q b:r`, the first name is a symbol as the third is.
    if long()
        .all(|tokens| tokens.len() != length || (are_pairs(tokens) && tokens[0].text.len() == 1))
    {
        return;
    }
    let is_filler = |&(place, text): &(usize, &str)| {
        let is_word = place == 0 || (text.len() > 1 && is_word(text));
        !named.contains(text)
            && ((is_word && place + 1 < length) || (is_sign(text) && (count > 2 || text == "-")))
    };
    let constants: Vec<(usize, &str)> = (0..length).filter_map(constant_at).collect();
    let mut keywords: Vec<(usize, &str)> = constants.iter().copied().filter(is_filler).collect();
    // The shortest line with these words has one symbol and one target.
    let leaves_three = |keywords: &[(usize, &str)]| {
        let has = |tokens: &[Token<'_>], &(place, text): &(usize, &str)| {
            tokens.get(place).is_some_and(|token| token.text == text)
        };
        let lines = long().filter(|tokens| keywords.iter().all(|keyword| has(tokens, keyword)));
        length == keywords.len() + 3
            || (keywords.len() > 1 && lines.map(<[_]>::len).min() == Some(keywords.len() + 3))
    };
    // A sentence may also end in a word, or have one of one letter, as `de p con x a q` does.
    let is_sentence = keywords.len() > 1 && constants.iter().all(|(_, text)| is_word(text));
    if !leaves_three(&keywords) && is_sentence && leaves_three(&constants) {
        keywords = constants;
    } else if !leaves_three(&keywords) {
        keywords.retain(|&(place, text)| {
            text == "-" || vocabulary::is_known(text) || (place == 0 && count > 2)
        });
    }
    let Some(&(last_place, _)) = keywords.last().filter(|_| length - keywords.len() >= 3) else {
        return;
    };
    let columns: Vec<_> = keywords
        .iter()
        .map(|(_, text)| vocabulary::column(text).filter(|_| !vocabulary::is_about_states(text)))
        .collect();
    for bare in &mut outline.bare {
        let old = bare.fields();
        if old.len() < (last_place + 1).max(keywords.len() + 2)
            || keywords.iter().any(|&(place, text)| old[place].text != text)
        {
            continue;
        }
        let (mut kept, mut carried) = (Vec::new(), None);
        for (place, token) in old.iter().enumerate() {
            let gap = carried.take().unwrap_or(token.gap);
            match keywords.iter().position(|&(at, _)| at == place).map(|index| columns[index]) {
                None => kept.push(Token { gap, ..*token }),
                Some(Some(Column::Target)) => carried = Some(Gap::ARROW),
                // No layout has the source after the target.
                Some(Some(Column::Source))
                    if kept.iter().any(|it: &Token<'_>| it.gap == Gap::ARROW)
                        || (!kept.is_empty() && columns[0] == Some(Column::Target)) =>
                {
                    carried = Some(Gap::BACK_ARROW);
                }
                Some(_) if is_sign(token.text) => {}
                Some(_) => {
                    carried =
                        Some(if gap == Gap::NONE && !kept.is_empty() { Gap::COLON } else { gap })
                }
            }
        }
        bare.repaired = Some(kept);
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
