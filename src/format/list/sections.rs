//! The ways in which people frame the parts of a file: rules, tags, and pairs such as `begin` and `end`.

use foldhash::{HashMap, HashSet};

use super::census::Census;
use super::gap::Gap;
use super::headings::{Heading, Says};
use super::line::{Line, Token};
use super::words::Family;
use crate::format::vocabulary::{self, Part};

/// Takes a line of signs, such as `%` or `*****`, for a blank line.
pub(super) fn drop_rules(lines: &mut Vec<Line<'_>>) {
    fn sign<'a>(line: &Line<'a>) -> Option<&'a str> {
        let [only] = line.tokens[..] else { return None };
        only.text.bytes().all(|byte| b"*$@&~+_!^.\\".contains(&byte)).then_some(only.text)
    }
    let mut counts = HashMap::<&str, usize>::default();
    lines.iter().filter_map(sign).for_each(|sign| *counts.entry(sign).or_default() += 1);
    // A sign that stands alone once may be a listed symbol, and one that stands among names is.
    counts.retain(|sign, count| *count > 1 || sign.len() > 2);
    if !counts.is_empty() {
        for token in lines.iter().filter(|line| line.tokens.len() > 1).flat_map(|it| &it.tokens) {
            counts.remove(token.text);
        }
    }
    let mut follows_rule = false;
    lines.retain_mut(|line| {
        let is_rule = sign(line).is_some_and(|sign| counts.contains_key(sign))
            || (line.raw.contains("--") && line.raw.chars().all(|c| "-+|: ".contains(c)))
            || (line.tokens.is_empty()
                && line.comment.is_some_and(|it| !it.contains(char::is_alphanumeric)));
        line.follows_blank |= std::mem::replace(&mut follows_rule, is_rule);
        !is_rule
    });
}

/// Drops a sign that only ends lines, as in `q0 q1 #`.
pub(super) fn drop_terminators(lines: &mut [Line<'_>]) {
    let ending = |line: &Line<'_>| match line.tokens[..] {
        [_, last] => ["#", "$", "@", "&", "!", "."].into_iter().find(|&sign| sign == last.text),
        _ => None,
    };
    // After one name it cannot be a transition's symbol.
    let Some(sign) = lines.iter().find_map(ending) else { return };
    let ends = |line: &Line<'_>| {
        line.tokens.len() > 1 && line.tokens.last().is_some_and(|last| last.text == sign)
    };
    let count = lines.iter().flat_map(|line| &line.tokens).filter(|it| it.text == sign).count();
    if count > 2
        && lines.iter().filter(|line| ends(line)).count() == count
        && lines.iter().filter_map(ending).count() > 1
    {
        for line in lines.iter_mut().filter(|line| ends(line)) {
            *line = line.part(0..line.tokens.len() - 1);
        }
    }
}

/// Drops the remark of `start: p (the first)` or `F = {q} (final states)`.
pub(super) fn drop_asides(lines: &mut [Line<'_>], census: &Census<'_>) {
    for line in lines.iter_mut().filter(|line| line.tail == Gap::CLOSE_TUPLE) {
        let tokens = &line.tokens;
        let Some(value) =
            tokens.iter().position(|it| it.gap.has(Gap::DEFINER)).filter(|&at| at > 0)
        else {
            continue;
        };
        let Some(first) = tokens.iter().rposition(|it| it.gap.has(Gap::OPEN_TUPLE)) else {
            continue;
        };
        let aside = &tokens[first..];
        let is_word = |it: &Token<'_>| {
            it.text.len() > 1
                && (census.is_keyword(it) || !census.occurs_again(it))
                && it.text.ends_with(char::is_alphabetic)
        };
        let is_mark = matches!(aside, [only] if vocabulary::mark(only.text).is_some());
        let has_key = (value == 1 && tokens[1].gap.has(Gap::EQUALS))
            || vocabulary::part_in_words(line.text_of(0..value))
                .is_some_and(|part| part != Part::Transitions);
        if first > value
            && has_key
            && !is_mark
            && line.text_before(first).contains(" (")
            && aside.iter().all(is_word)
        {
            *line = line.part(0..first);
        }
    }
}

/// Corrects what lines say of themselves by the lines around them. There is a saying for each line.
pub(super) fn frame(lines: &[Option<&Line<'_>>], sayings: &mut [Says<'_>]) {
    pair_ends(lines, sayings);
    drop_block_openers(sayings);
    take_counted_headings(lines, sayings);
}

/// In a file with pairs such as `BEGIN_STATES` and `END_STATES`, the latter lists no end states.
fn pair_ends(lines: &[Option<&Line<'_>>], sayings: &mut [Says<'_>]) {
    let without = |word: &str, text: &'_ str| -> Option<std::ops::Range<usize>> {
        let is_word = |part: Option<&str>| part.is_some_and(|it| it.eq_ignore_ascii_case(word));
        let rest = text.len().checked_sub(word.len()).filter(|&rest| rest > 0)?;
        let after = is_word(text.get(..word.len())).then_some(word.len()..text.len());
        after.or(is_word(text.get(rest..)).then_some(0..rest))
    };
    let trimmed = |text| str::trim_matches(text, |c: char| !c.is_alphanumeric());
    let mut open: Option<(usize, [&str; 2])> = None;
    let mut pairs = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let Some(line) = line.filter(|line| (1..=3).contains(&line.tokens.len())) else { continue };
        let text = trimmed(line.raw);
        let ended = match line.raw.trim_start().starts_with("</") {
            true => Some(text),
            false => without("end", text).map(|rest| trimmed(&text[rest])),
        };
        let begun = ["begin", "start"].iter().find_map(|word| without(word, text));
        let name = begun.map_or(text, |rest| trimmed(&text[rest]));
        match (open, ended) {
            (Some((opener, [whole, name])), Some(ended))
                if [whole, name].iter().any(|it: &&str| it.eq_ignore_ascii_case(ended)) =>
            {
                pairs.push((opener, index, ended));
                open = None;
            }
            _ if line.raw.trim_start().starts_with(['<', '[']) || vocabulary::is_known(text) => {
                open = Some((index, [text, name]));
            }
            _ => {}
        }
    }
    if pairs.iter().map(|pair| pair.2).collect::<HashSet<_>>().len() < 2 {
        return;
    }
    for (opener, closer, name) in pairs {
        let hint = || Heading::Hint(vocabulary::letter(name));
        sayings[opener] =
            Says::Section(vocabulary::part_in_words(name).map_or_else(hint, Heading::Firm));
        sayings[closer] = Says::End;
    }
}

/// Where `start` or `begin` stands right above several other headings, it only opens their blocks.
fn drop_block_openers(sayings: &mut [Says<'_>]) {
    let is_opener = |&index: &usize| {
        matches!(
            sayings[index..],
            [Says::Section(Heading::Firm(Part::Start)), Says::Section(Heading::Firm(_)), ..]
        )
    };
    let mut openers: Vec<usize> = (0..sayings.len()).filter(is_opener).collect();
    // So it does where every section stands between `start` and `end`.
    let is_start =
        |&index: &usize| matches!(sayings[index], Says::Section(Heading::Firm(Part::Start)));
    let starts: Vec<usize> = (0..sayings.len()).filter(is_start).collect();
    if starts.len() > 2
        && starts.len() == sayings.iter().filter(|it| matches!(it, Says::End)).count()
    {
        openers = starts;
    }
    if openers.len() > 1 {
        openers.into_iter().for_each(|index| sayings[index] = Says::Remark);
    }
}

/// In `final states: 2` above `q1 q2`, the number counts the next line.
fn take_counted_headings(lines: &[Option<&Line<'_>>], sayings: &mut [Says<'_>]) {
    for index in 1..lines.len() {
        let (Says::Part(part, length), Says::Nothing) = (&sayings[index - 1], &sayings[index])
        else {
            continue;
        };
        let (Some(heading), Some(next)) = (lines[index - 1], lines[index]) else { continue };
        let is_count = matches!(heading.tokens[*length..], [count] if count.text.parse() == Ok(next.tokens.len()));
        let has_names = |family| next.tokens.iter().all(|token| Family::of(token.text) == family);
        if matches!(part, Part::States | Part::Start | Part::Accepting)
            && is_count
            && (has_names(Family::Numbered) || has_names(Family::CapitalLetter))
        {
            sayings[index - 1] = Says::Section(Heading::Firm(*part));
        }
    }
}
