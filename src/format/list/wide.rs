//! Tells the rules of pushdown automata and Turing machines from transitions.

use foldhash::HashSet;

use super::gap::Gap;
use super::line::Token;
use super::outline::{Bare, Outline};
use super::words::Family;
use crate::format::label::{self, Beyond};
use crate::format::table::push_quoted;
use crate::format::vocabulary;

/// Lines with a source, one target, and three or more other fields.
pub(super) struct Rules<'o, 'a> {
    pub machine: Beyond,
    lines: Vec<&'o Bare<'a>>,
    /// The place of the target in each.
    target: usize,
}

const LEAST_FIELDS: usize = 5;

impl<'o, 'a> Rules<'o, 'a> {
    pub(super) fn find(outline: &'o Outline<'a>) -> Option<Self> {
        let first = outline.bare.iter().position(|bare| bare.fields().len() >= LEAST_FIELDS)?;
        let later = &outline.bare[first..];
        // `final state p { a -> q }` is a block.
        let is_wide = |bare: &&Bare<'a>| {
            bare.fields().len() >= LEAST_FIELDS
                && !bare.fields()[..2]
                    .iter()
                    .any(|it| it.text.len() > 2 && vocabulary::is_about_states(it.text))
        };
        let lines: Vec<&Bare<'a>> = later.iter().filter(is_wide).collect();
        let narrow =
            later.iter().filter(|bare| (3..LEAST_FIELDS).contains(&bare.fields().len())).count();
        let has_attributes = lines
            .iter()
            .any(|bare| bare.fields()[1].gap.has(Gap::ARROW) && bare.line.raw.contains('='));
        // In `(p, q) a (r, s)` the pairs are states.
        let has_grouped_source = lines.iter().all(|bare| {
            bare.fields()[2].gap.has(Gap::CLOSE) && !bare.fields()[2].gap.has(Gap::POINTER)
        });
        let has_set_source = lines.iter().all(|bare| {
            bare.line.raw.trim_start().starts_with('{')
                || bare.fields()[1].gap == Gap::COLON | Gap::OPEN_SET
        });
        // In `p: (a, q) (b, r)` they are symbols with their targets.
        let has_pairs = lines.iter().all(|bare| {
            let is_pair = |pair: &[Token<'_>]| matches!(pair, [first, second] if first.gap.has(Gap::OPEN_TUPLE) && second.gap == Gap::COMMA);
            bare.fields()[1..].chunks(2).all(is_pair)
        });
        // So they are in `0 a 1 b 2`, where states and symbols take turns.
        let alternate = lines.iter().all(|bare| {
            let [source, symbol, target, other_symbol, other_target] =
                [0, 1, 2, 3, 4].map(|at| Family::of(bare.fields()[at].text));
            [target, other_target] == [source; 2] && symbol == other_symbol && symbol != source
        });
        if has_attributes
            || alternate
            || has_pairs
            || has_set_source
            || has_grouped_source
            || lines.len() < 2
            || narrow * 3 > lines.len() + 4
            || narrow >= lines.len()
        {
            return None;
        }
        let sources: HashSet<&str> = lines.iter().map(|bare| bare.fields()[0].text).collect();
        let column = |place: usize| lines.iter().map(move |bare| bare.fields()[place].text);
        let holds_states = |&place: &usize| {
            column(place).filter(|text| sources.contains(text)).count() * 2 >= lines.len()
        };
        let mut places: Vec<usize> = (1..LEAST_FIELDS).filter(holds_states).collect();
        // Digits may be symbols as well as states.
        if places == [1, 3]
            && column(1).all(|text| text.len() == 1)
            && !column(4).all(|text| text.len() == 1)
        {
            places.remove(0);
        }
        let [target] = places[..] else { return None };
        // A rule has one target, so any further states show a row.
        let has_more_states = |bare: &&Bare<'a>| {
            bare.fields()
                .iter()
                .skip(LEAST_FIELDS)
                .any(|it| sources.contains(it.text) && it.text.len() > 1)
        };
        if lines.iter().filter(|bare| has_more_states(bare)).count() * 2 > lines.len() {
            return None;
        }
        if lines.iter().all(|bare| is_list_of_symbols(bare.fields(), target)) {
            return None;
        }
        let is_move = |text: &str| {
            ["l", "r", "s", "n", "d", "e", "left", "right", "stay"]
                .iter()
                .any(|it| it.eq_ignore_ascii_case(text))
        };
        let holds_moves = |place| {
            column(place).filter(|text| is_move(text)).count() + 1 >= lines.len().max(2)
                && column(place).any(|text| text.starts_with(['R', 'r', 'D']))
        };
        let machine =
            if (2..LEAST_FIELDS).any(holds_moves) { Beyond::Turing } else { Beyond::Pushdown };
        Some(Self { machine, lines, target })
    }

    /// A rule, to show.
    pub(super) fn example(&self) -> &'a str {
        self.lines[self.lines.len() / 2].line.raw.trim()
    }

    /// The text with each rule as a transition on one symbol.
    pub(super) fn as_literal(&self, text: &str) -> String {
        let (mut rewritten, mut done) = (String::new(), 0);
        let sources: HashSet<&str> = self
            .lines
            .iter()
            .map(|bare| bare.fields()[self.target].text)
            .chain(self.lines.iter().map(|bare| bare.fields()[0].text))
            .collect();
        // A list of states or symbols may be as long as a rule.
        let is_rule = |bare: &&&Bare<'a>| {
            !bare.fields()[..LEAST_FIELDS].iter().all(|it| sources.contains(it.text))
        };
        for bare in self.lines.iter().filter(is_rule) {
            let (fields, raw) = (bare.fields(), bare.line.raw);
            let start = raw.as_ptr().addr() - text.as_ptr().addr();
            let others =
                fields.iter().enumerate().filter(|&(place, _)| place != 0 && place != self.target);
            rewritten.extend([&text[done..start], fields[0].text, " "]);
            push_quoted(
                &mut rewritten,
                &others.map(|(_, token)| token.text).collect::<Vec<_>>().join(","),
            );
            rewritten.extend([" ", fields[self.target].text]);
            done = start + raw.len();
        }
        rewritten + &text[done..]
    }
}

/// The second half of a rule that is written as `p,0` above `q,1,>`, if most rules are.
pub(super) fn two_line_rule<'a>(outline: &Outline<'a>) -> Option<&'a str> {
    let is_rule = |two: &&[Bare<'a>]| {
        let moves =
            |bare: &Bare<'_>| [",>", ",<", ",-"].iter().any(|it| bare.line.raw.ends_with(it));
        two[0].line.tokens.len() == 2 && !moves(&two[0]) && moves(&two[1])
    };
    let rules: Vec<_> = outline.bare.windows(2).filter(is_rule).collect();
    (rules.len() > 1 && rules.len() * 3 > outline.bare.len()).then(|| rules[0][1].line.raw)
}

/// Whether the line is like `p a,b,c q`.
fn is_list_of_symbols(fields: &[Token<'_>], target: usize) -> bool {
    let symbols = if target == 1 { &fields[2..] } else { &fields[1..fields.len() - 1] };
    let distinct: HashSet<&str> = symbols.iter().map(|token| token.text).collect();
    let is_character = |text: &&str| text.chars().count() == 1 && !label::is_epsilon_spelling(text);
    let is_set_off = symbols[0].gap != symbols[1].gap || symbols[0].gap == Gap::NONE;
    (target == 1 || target == LEAST_FIELDS - 1)
        && is_set_off
        && distinct.len() == symbols.len()
        && distinct.iter().all(is_character)
        && symbols[1..].iter().all(|token| token.gap == symbols[1].gap && token.gap.is_listing())
}
