//! Finds the lines that say what they are: headings, marks, and the names of columns.

use super::census::Census;
use super::gap::Gap;
use super::line::{Cut, Line, Marks, Token};
use super::order::Order;
use crate::format::label::{self, Beyond};
use crate::format::vocabulary::{self, Part, Power};

/// What a line says of itself.
pub(super) enum Says<'a> {
    /// Nothing: its meaning must be worked out.
    Nothing,
    /// It heads the lines below it.
    Section(Heading),
    /// It ends a section.
    End,
    /// After a heading of this many tokens, it holds this part.
    Part(Part, usize),
    /// It names one state and marks it.
    State(Token<'a>),
    Columns(Order),
    Epsilon(Token<'a>),
    /// The sort of machine.
    Type(&'a str),
    NotFinite(Beyond),
    /// Nothing that bears on the automaton.
    Remark,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Heading {
    /// In words: what stands under it is this part.
    Firm(Part),
    /// In a comment, or by a letter: it is probably one of these, the first most of all.
    Hint(&'static [Part]),
}

/// No heading has more words.
const MOST_WORDS: usize = 7;

pub(super) fn of_line<'a>(line: &Line<'a>, census: &Census<'_>, cut: Cut) -> Says<'a> {
    if !line.repeats.is_empty() {
        return Says::Nothing;
    }
    if is_signature(line) {
        return Says::Section(Heading::Firm(Part::Transitions));
    }
    if let Some(says) = with_colon(line, census) {
        return says;
    }
    if let [only] = line.tokens[..]
        && only.marks.any()
    {
        return Says::State(only);
    }
    if cut == Cut::HeadingsNeedColon {
        return Says::Nothing;
    }
    if is_count(line, census) {
        return Says::Remark;
    }
    let is_named = line.tokens.iter().any(|token| census.is_name(token) || token.is_quoted());
    let columns = || Order::of_headings(line.raw).filter(|_| !is_named).map(Says::Columns);
    columns()
        .or_else(|| alone(line, census))
        .or_else(|| marked_state(line, census).map(Says::State))
        .or_else(|| without_colon(line, census))
        .unwrap_or(Says::Nothing)
}

/// Whether the line is like `δ: Q × Σ → Q`.
fn is_signature(line: &Line<'_>) -> bool {
    matches!(&line.tokens[..], [_, states, times, _, .., last]
        if states.text == "Q" && ["×", "x", "X", "*"].contains(&times.text) && last.text.ends_with('Q'))
}

/// Whether the line is like `3 states` or `2 final states`.
fn is_count(line: &Line<'_>, census: &Census<'_>) -> bool {
    let [number, words @ ..] = &line.tokens[..] else { return false };
    let Some(last) = words.last().filter(|last| last.text.ends_with('s')) else { return false };
    number.text.parse::<usize>().is_ok()
        && words.iter().all(|word| word.gap == Gap::NONE && census.is_keyword(word))
        && vocabulary::mark(last.text).is_none()
}

/// How many tokens stand before a colon or an equals sign, if they could be a heading.
fn key_length(line: &Line<'_>) -> Option<usize> {
    let is_inside = |gap: Gap| gap.without(Gap::BRACKET | Gap::DASH) == Gap::NONE;
    (1..=line.tokens.len().min(MOST_WORDS))
        .find(|&index| {
            !is_inside(line.gap_before(index)) || line.gap_before(index).has(Gap::OPEN_SET)
        })
        .filter(|&index| line.gap_before(index).has(Gap::DEFINER))
}

fn with_colon<'a>(line: &Line<'a>, census: &Census<'_>) -> Option<Says<'a>> {
    let length = key_length(line)?;
    let (key, values) = (line.text_of(0..length), &line.tokens[length..]);
    let may_be_state = length == 1 && census.is_name(&line.tokens[0]);
    if let Some(part) = part_of_key(line, length) {
        let fits = match part {
            Part::Start | Part::Accepting | Part::Rejecting => line.is_list_from(length),
            Part::States => !values
                .iter()
                .skip(1)
                .any(|it| it.gap.has(Gap::ARROW) && !it.gap.has(Gap::SEPARATOR)),
            _ => !may_be_state || line.is_list_from(length),
        };
        return match values {
            [] if may_be_state && key.eq_ignore_ascii_case("end") => None,
            [] => Some(Says::Section(Heading::Firm(part))),
            _ => fits.then_some(Says::Part(part, length)),
        };
    }
    if !may_be_state
        && !values.is_empty()
        && ["section", "keyword", "part", "block"].iter().any(|it| it.eq_ignore_ascii_case(key))
        && let Some(part) = vocabulary::part_in_words(line.text_of(length..line.tokens.len()))
    {
        return Some(Says::Section(Heading::Firm(part)));
    }
    if may_be_state
        || (length == 1 && key.ends_with(|c: char| c.is_ascii_digit()) && !values.is_empty())
    {
        return None;
    }
    let is_output_alphabet = vocabulary::column(key) == Some(vocabulary::Column::Output);
    match values {
        _ if machine_with(key).is_some() && !is_symbol(line, length, census) => {
            machine_with(key).map(Says::NotFinite)
        }
        [_, ..]
            if ["type", "kind", "tipo", "typ"].iter().any(|it| it.eq_ignore_ascii_case(key)) =>
        {
            let sort = line.text_of(length..line.tokens.len());
            Some(Beyond::named(sort).map_or(Says::Type(sort), Says::NotFinite))
        }
        [only] if label::is_epsilon_spelling(key) && !census.occurs_again(&line.tokens[0]) => {
            Some(Says::Epsilon(*only))
        }
        [only] if key == "epsilon" && label::is_epsilon_spelling(only.text) => {
            Some(Says::Epsilon(*only))
        }
        [_] if vocabulary::count_of(key).is_some() => Some(Says::Remark),
        [_, ..] if vocabulary::is_remark(key) || is_output_alphabet => Some(Says::Remark),
        [] if length > 1 || !census.occurs_again(&line.tokens[0]) || line.tail.has(Gap::EQUALS) => {
            let is_state = line.tokens.iter().any(|it| {
                it.text.ends_with(|c: char| c.is_ascii_digit()) && census.occurs_again(it)
            });
            (!is_state || length == 1)
                .then(|| Says::Section(Heading::Hint(vocabulary::letter(key))))
        }
        _ => None,
    }
}

/// The machine that has a part such as `stack alphabet`.
fn machine_with(heading: &str) -> Option<Beyond> {
    vocabulary::power(heading).map(|power| match power {
        Power::Stack => Beyond::Pushdown,
        Power::Tape => Beyond::Turing,
    })
}

/// Whether a word such as `push` among the first tokens is a name that other lines use too.
fn is_symbol(line: &Line<'_>, length: usize, census: &Census<'_>) -> bool {
    let is_heading = length > 1
        && line.tokens[..length].iter().any(|it| vocabulary::part_in_words(it.text).is_some());
    !is_heading && line.tokens[..length].iter().any(|token| census.occurs_again(token))
}

/// The part that `States`, `States (Q)` or `set of states Q` names.
fn part_of_key(line: &Line<'_>, length: usize) -> Option<Part> {
    let of = |tokens: std::ops::Range<usize>| vocabulary::part_in_words(line.text_of(tokens));
    let bracket = (1..length).find(|&index| line.tokens[index].gap.has(Gap::OPEN_TUPLE));
    let with_letter = || {
        let (letter, part) = (line.tokens[length - 1].text, of(0..length - 1)?);
        (vocabulary::letter(letter).contains(&part) && line.gap_before(length).has(Gap::EQUALS))
            .then_some(part)
    };
    of(0..length)
        .or_else(|| of(0..bracket?).or_else(|| of(bracket?..length)))
        .or_else(|| (length > 1).then(with_letter)?)
}

/// A heading or its end with nothing else in the line, as `[States]` or `End`.
fn alone<'a>(line: &Line<'a>, census: &Census<'_>) -> Option<Says<'a>> {
    let (first, length) = (&line.tokens[0], line.tokens.len());
    if length > MOST_WORDS
        || line.tokens.iter().any(|token| census.is_name(token) || token.is_quoted())
    {
        return None;
    }
    let text = line.text_of(0..length);
    let is_end =
        ["end", "eof", "fin", "fim", "ende", "fine"].iter().any(|it| it.eq_ignore_ascii_case(text));
    if is_end || text.starts_with("</") {
        return Some(Says::End);
    }
    let is_words = line
        .tokens
        .iter()
        .all(|it| census.is_keyword(it) || it.gap.has(Gap::OPEN_TUPLE) && it.text == "s");
    if let Some(part) = vocabulary::part_in_words(text).filter(|_| is_words) {
        return Some(Says::Section(Heading::Firm(part)));
    }
    if census.occurs_again(first) && !is_words {
        return None;
    }
    match machine_with(text).filter(|_| is_words && !is_symbol(line, length, census)) {
        Some(machine) => Some(Says::NotFinite(machine)),
        _ if matches!(text, "Q" | "F" | "Q0" | "q₀") => {
            Some(Says::Section(Heading::Hint(vocabulary::letter(text))))
        }
        _ if is_words && vocabulary::count_of(text).is_some() => {
            Some(Says::Section(Heading::Hint(&[])))
        }
        _ => Beyond::named(text).map(Says::NotFinite),
    }
}

/// The state of `initial final state p`, `p (start)` or `p: final`, with its marks.
pub(super) fn marked_state<'a>(line: &Line<'a>, census: &Census<'_>) -> Option<Token<'a>> {
    if line.tokens.len() > MOST_WORDS
        || line.tokens[1..].iter().any(|it| it.gap.has(Gap::ARROW) && line.tokens.len() > 2)
    {
        return None;
    }
    let mut names = line.tokens.iter().filter(|token| !census.is_keyword(token));
    let mut state = *names.next().filter(|_| names.next().is_none())?;
    let mut marks = Marks::default();
    for word in line.tokens.iter().filter(|token| census.is_keyword(token)) {
        match vocabulary::mark(word.text) {
            Some(mark) => marks.add(mark),
            None if vocabulary::is_about_states(word.text) => {}
            None => return None,
        }
    }
    state.marks.start |= marks.start;
    state.marks.accepting |= marks.accepting;
    let is_declared = line.tokens.len() == 2 && line.tokens[0].text.eq_ignore_ascii_case("state");
    (is_declared || (marks.any() && census.occurs_again(&state) && !state.text.starts_with('{')))
        .then_some(state)
}

/// A heading before its values with no colon, as `final q1 q2`.
fn without_colon<'a>(line: &Line<'a>, census: &Census<'_>) -> Option<Says<'a>> {
    let tokens = &line.tokens;
    let is_heading = |(index, token): &(usize, &Token<'_>)| {
        // In `start start` the first is the heading.
        let is_first_of_two = *index == 0 && tokens.len() == 2 && !token.is_quoted();
        (*index == 0 || token.gap == Gap::NONE)
            && (census.is_keyword(token) || (is_first_of_two && census.is_name(token)))
    };
    let words = tokens
        .iter()
        .enumerate()
        .take(MOST_WORDS.min(tokens.len() - 1))
        .take_while(is_heading)
        .count();
    if words == 1
        && tokens.len() > 1
        && vocabulary::is_remark(tokens[0].text)
        && !census.occurs_again(&tokens[0])
        && !census.occurs_again(&tokens[1])
    {
        return Some(Says::Remark);
    }
    if words + 1 == tokens.len()
        && words > 0
        && vocabulary::count_of(line.text_of(0..words)).is_some()
    {
        return Some(Says::Remark);
    }
    let (length, part) = (1..=words)
        .rev()
        .find_map(|length| Some((length, vocabulary::part_in_words(line.text_of(0..length))?)))?;
    let values = &tokens[length..];
    // A sentence may start with `Accepts` or `States`.
    let is_prose = values
        .iter()
        .filter(|it| {
            it.text.len() > 2
                && it.text.chars().all(char::is_alphabetic)
                && !census.occurs_again(it)
        })
        .count()
        * 2
        > values.len();
    let fits = match part {
        Part::Transitions => match values {
            [count] => count.text.parse::<usize>().is_ok(),
            _ => values.len() >= 3 && !values.iter().any(|it| census.is_keyword(it)),
        },
        Part::Outputs | Part::Tokens => false,
        Part::Alphabet => line.is_list_from(length),
        _ => line.is_list_from(length) && !is_prose && !values[0].gap.has(Gap::DASH),
    };
    fits.then_some(Says::Part(part, length))
}

/// What a comment such as `# final states` or `% F` says of the lines that it stands by.
pub(super) fn of_comment(comment: &str) -> Option<&'static [Part]> {
    comment.split(['-', ':', '(', ')', '=']).take(2).map(str::trim).find_map(|text| {
        let hint: &[Part] = match vocabulary::part_in_words(text) {
            Some(Part::States) => &[Part::States],
            Some(Part::Alphabet) => &[Part::Alphabet],
            Some(Part::Start) => &[Part::Start],
            Some(Part::Accepting) => &[Part::Accepting],
            Some(Part::Transitions) => &[Part::Transitions],
            Some(_) => &[Part::Rejecting],
            None => vocabulary::letter(text),
        };
        (!hint.is_empty()).then_some(hint)
    })
}
