//! Splits a line that says several things: a 5-tuple, several headings, or several transitions.

use foldhash::HashSet;

use super::gap::Gap;
use super::line::{Line, Token};
use super::words::Family;
use crate::format::vocabulary::{self, Column, Part};

pub(super) fn into_statements<'a>(line: Line<'a>, statements: &mut Vec<Line<'a>>) {
    if line.tokens.len() < 2 {
        statements.push(line);
    } else if let Some(parts) =
        tuple(&line).or_else(|| headed_parts(&line)).or_else(|| whole_machine(&line))
    {
        statements.extend(parts);
    } else {
        statements.push(line);
    }
}

/// The lines that start at these tokens.
fn parts<'a>(line: &Line<'a>, starts: &[usize]) -> Vec<Line<'a>> {
    let ends = starts.iter().copied().skip(1).chain([line.tokens.len()]);
    starts.iter().zip(ends).map(|(&start, end)| line.part(start..end)).collect()
}

/// The components of `M = ({p, q}, {a}, δ, p, {q})`, but for those that are only letters.
fn tuple<'a>(line: &Line<'a>) -> Option<Vec<Line<'a>>> {
    let tokens = &line.tokens;
    let opens = |token: &Token<'_>| token.gap.has(Gap::OPEN_TUPLE);
    let first = tokens.iter().take(5).position(opens).filter(|&first| {
        let is_named = tokens[first].gap.has(Gap::DEFINER | Gap::OPEN_SET);
        first == 0 || (is_named && tokens[1..first].iter().all(|token| token.gap == Gap::NONE))
    });
    let from = first.unwrap_or(0);
    let later = (from + 1..tokens.len()).filter(|&index| tokens[index].follows_outer_comma);
    let starts: Vec<usize> = [from].into_iter().chain(later).collect();
    let is_set = |&start: &usize| tokens[start].gap.has(Gap::OPEN_SET);
    let is_letter = |token: &Token<'_>| {
        !vocabulary::letter(token.text).is_empty() || vocabulary::is_known(token.text)
    };
    // A word such as `where` may follow the tuple.
    let has_link =
        tokens.last().is_some_and(|last| last.gap.has(Gap::CLOSE_TUPLE) && last.text.len() > 2);
    let end = tokens.len() - usize::from(has_link);
    if first.is_some() && starts.len() >= 5 && starts.len() == end - from {
        let letters = tokens[from..end].iter().filter(|token| is_letter(token)).count();
        let has_states = tokens[from..].iter().any(|token| matches!(token.text, "Q" | "K" | "S"));
        if letters == starts.len() && has_states && !starts.iter().any(is_set) {
            return Some(Vec::new());
        }
    }
    let is_whole = starts.len() >= 4
        && starts.iter().any(is_set)
        && (first.is_some() || is_set(&0))
        && !starts.iter().skip(1).any(|&start| opens(&tokens[start]) && !is_set(&start));
    let is_beginning = first.is_some() && starts.len() >= 2 && starts[..2].iter().all(is_set);
    let is_ending =
        line.tail.has(Gap::CLOSE_TUPLE) && !tokens.iter().any(opens) && starts.iter().any(is_set);
    let is_named_part = |part: &Line<'_>| {
        matches!(&part.tokens[..], [only] if !only.gap.has(Gap::OPEN_SET)
            && (only.text == "Q" || vocabulary::is_known(only.text) && vocabulary::mark(only.text).is_none()))
    };
    (is_whole || is_beginning || is_ending)
        .then(|| parts(line, &starts).into_iter().filter(|part| !is_named_part(part)).collect())
}

/// The parts of `start: p; accept: q; p a q` or `Q = {p, q}, F = {q}`.
fn headed_parts<'a>(line: &Line<'a>) -> Option<Vec<Line<'a>>> {
    let tokens = &line.tokens;
    let is_heading = |index: usize| {
        let (text, after) = (tokens[index].text, line.gap_before(index + 1));
        let is_part = || {
            vocabulary::part_in_words(text)
                .is_some_and(|part| !matches!(part, Part::Outputs | Part::Tokens))
        };
        // In `(p, a) = q` the sign defines no `a`.
        !after.has(Gap::CLOSE)
            && ((after.has(Gap::DEFINER) && is_part())
                || (after.has(Gap::EQUALS) && !vocabulary::letter(text).is_empty()))
    };
    if !is_heading(0) {
        return None;
    }
    let has_several = (2..tokens.len()).any(is_heading);
    let starts_part = |&index: &usize| {
        let gap = tokens[index].gap;
        let is_separated = !gap.has(Gap::POINTER | Gap::OPEN) && index > 1;
        index == 0 || (is_separated && (is_heading(index) || gap.has(Gap::SEMICOLON)))
    };
    let is_transitions = vocabulary::part(tokens[0].text) == Some(Part::Transitions);
    (has_several && !is_transitions)
        .then(|| parts(line, &(0..tokens.len()).filter(starts_part).collect::<Vec<_>>()))
}

/// The parts of `2; a,b; (0,a,1),(1,b,0); 0; 1`, or of a line in which a heading follows a set.
fn whole_machine<'a>(line: &Line<'a>) -> Option<Vec<Line<'a>>> {
    let tokens = &line.tokens;
    let after = |sign: Gap| {
        (0..tokens.len()).filter(move |&index| index == 0 || tokens[index].gap.has(sign))
    };
    let is_heading = |&index: &usize| {
        let end =
            (index + 1..tokens.len().min(index + 4)).find(|&end| tokens[end].gap != Gap::NONE);
        index == 0
            || end.is_some_and(|end| {
                tokens[end].gap.has(Gap::DEFINER)
                    && vocabulary::part_in_words(line.text_of(index..end)).is_some()
            })
    };
    let headed: Vec<usize> = after(Gap::CLOSE_SET)
        .filter(|&index| index == 0 || !tokens[index].gap.has(Gap::COMMA))
        .filter(is_heading)
        .collect();
    if headed.len() > 1 {
        return Some(parts(line, &headed));
    }
    let starts: Vec<usize> = after(Gap::SEMICOLON).collect();
    let has_lone_name = starts.windows(2).any(|two| two[1] - two[0] == 1);
    let has_tuples = tokens.iter().filter(|token| token.gap.has(Gap::OPEN_TUPLE)).count() > 1;
    (starts.len() >= 4 && has_lone_name && has_tuples).then(|| parts(line, &starts))
}

/// The transitions of `p,a,q; q,b,p` or `T = {(p, a, q), (q, b, p)}`, if it is such a line.
pub(super) fn transitions<'a>(line: &Line<'a>) -> Option<Vec<Line<'a>>> {
    let tokens = &line.tokens;
    if tokens.len() < 4 {
        return None;
    }
    let kind = |index: usize| tokens[index].gap.without(Gap::CLOSE_SET);
    // What comes first may be a key, or the source once more.
    let may_be_key = tokens[1].gap.has(Gap::DEFINER) && tokens[1].gap.has(Gap::OPEN_TUPLE);
    let is_repeated = tokens[0].text == tokens[1].text && tokens[1].gap == Gap::NONE;
    let mut kinds: Vec<Gap> =
        (3..tokens.len()).map(kind).filter(|gap| !gap.has(Gap::POINTER)).collect();
    kinds.sort_unstable();
    kinds.dedup();
    let cut_at = |first: usize, separator: Gap| {
        let later = (first + 1..tokens.len()).filter(|&index| kind(index) == separator);
        let starts: Vec<usize> = [first].into_iter().chain(later).collect();
        let ends = starts.iter().copied().skip(1).chain([tokens.len()]);
        // The comma of `from p on a, b go to q` starts no second sentence.
        let is_link = |at: usize| {
            vocabulary::column(tokens[at].text) == Some(Column::Source)
                && tokens[at + 1].gap == Gap::NONE
        };
        let is_alike = |(&start, end): (&usize, usize)| {
            // `(p, , q)` has a blank for its symbol.
            let has_blank =
                || end - start == 2 && line.text_before(start + 1).matches(',').count() == 2;
            (end - start >= 3 || has_blank())
                && kind(start + 1) == kind(first + 1)
                && (is_link(start) || !is_link(first))
        };
        (starts.len() > 1 && starts.iter().zip(ends).all(is_alike)).then(|| parts(line, &starts))
    };
    // After any other key, the parts must hang together, as those of a state's row do not.
    let is_other_key =
        tokens[1].gap.has(Gap::DEFINER) && tokens[1..].iter().all(|it| it.text != tokens[0].text);
    let is_sure = |parts: &Vec<Line<'a>>| {
        let sources: HashSet<&str> = parts.iter().map(|part| part.tokens[0].text).collect();
        let leads_on =
            |part: &&Line<'a>| part.tokens.len() == 3 && sources.contains(part.tokens[2].text);
        may_be_key
            || is_repeated
            || (parts.len() > 2 && parts.iter().filter(leads_on).count() * 2 > parts.len())
    };
    let after_key = || {
        let kinds = kinds.iter().filter(|_| may_be_key || is_repeated || is_other_key);
        kinds.filter_map(|&kind| cut_at(1, kind)).find(is_sure)
    };
    let only_one = || {
        let has_arrow =
            tokens.len() == 4 && tokens[2].gap.has(Gap::DASH) && tokens[3].gap.has(Gap::ARROW);
        let is_function =
            || tokens.len() == 4 && vocabulary::letter(tokens[0].text).contains(&Part::Transitions);
        ((is_repeated && has_arrow) || (may_be_key && is_function())).then(|| vec![line.part(1..4)])
    };
    let cut = after_key().or_else(|| kinds.iter().find_map(|&kind| cut_at(0, kind)));
    cut.or_else(only_one)
        .or_else(|| rows(line))
        .or_else(|| run_together(line))
        .or_else(|| chain(line))
}

/// The steps of `p -a-> q -b-> r`.
fn chain<'a>(line: &Line<'a>) -> Option<Vec<Line<'a>>> {
    let is_step = |step: &[Token<'_>]| step.iter().map(|it| it.gap).eq([Gap::DASH, Gap::ARROW]);
    let steps = (0..line.tokens.len() - 2).step_by(2).map(|source| line.part(source..source + 3));
    line.tokens[1..].chunks(2).all(is_step).then(|| steps.collect())
}

/// The rows of `[[p, q], [q, q]]`.
fn rows<'a>(line: &Line<'a>) -> Option<Vec<Line<'a>>> {
    let opens_row = |&index: &usize| line.tokens[index].gap.has(Gap::OPEN_SET);
    let starts = || (0..line.tokens.len()).filter(opens_row);
    let is_nested = ["]]", "}}"].iter().any(|end| line.raw.trim_end_matches(';').ends_with(end))
        && opens_row(&0);
    (is_nested && starts().eq((0..line.tokens.len()).step_by(2)))
        .then(|| parts(line, &starts().collect::<Vec<_>>()))
}

/// The transitions of `q0 a q1 q1 b q0`, where only the spelling of the names shows them.
/// Their number may come first.
fn run_together<'a>(line: &Line<'a>) -> Option<Vec<Line<'a>>> {
    let tokens = &line.tokens;
    if tokens.len() % 3 == 1 && tokens[0].text.parse() == Ok(tokens.len() / 3) {
        let transitions = run_together(&line.part(1..tokens.len()))?;
        return Some([line.part(0..1)].into_iter().chain(transitions).collect());
    }
    let family = |index: usize| Family::of(tokens[index].text);
    let is_periodic = tokens.len() >= 9
        && tokens.len().is_multiple_of(3)
        && (family(0) == family(1)) != (family(0) == family(2))
        && (3..tokens.len())
            .all(|at| family(at) == family(at - 3) && tokens[at].gap == tokens[1].gap);
    is_periodic.then(|| parts(line, &(0..tokens.len()).step_by(3).collect::<Vec<_>>()))
}
