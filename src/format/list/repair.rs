//! Uses what most transitions look like to cut the others right.
//!
//! A sign that stands where they have a name, as in `(p, ;) = q`, is a symbol.

use foldhash::HashSet;

use super::fillers::{self, SAMPLE, commonest};
use super::gap::Gap;
use super::line::{Cut, Line, Token};
use super::outline::{Bare, Outline};
use super::words::Family;
use super::{joined, keywords, sourceless, spelling};

pub(super) fn apply(outline: &mut Outline<'_>, cut: Cut) {
    joined::part_start_from_accepting(outline);
    match cut {
        Cut::Spelling => return spelling::apply(outline),
        Cut::Packed => unpack_productions(outline),
        _ => {}
    }
    sourceless::supply_sources(outline);
    take_bars_for_colons(outline);
    demote_colons(outline);
    take_signs_of_rows(outline);
    fillers::drop_bullets(outline);
    if outline.order.is_none() {
        fillers::drop_labels(outline);
        keywords::drop_all(outline);
        fillers::take_epsilon_keywords(outline);
    }
    let shapes = usual_shapes(&outline.bare);
    for bare in outline.bare.iter_mut().filter(|bare| bare.may_be_transition()) {
        if bare.repaired.is_none() && bare.line.tokens.len() == 2 {
            bare.repaired = shapes.iter().find_map(|shape| shape.fill(&bare.line));
        }
    }
    fill_missing_targets(outline);
    fill_missing_symbols(outline);
    take_empty_rows(outline);
    joined::part_targets(outline);
}

/// Where each row such as `p a:q b:r` has `+` or `-` before it, the sign says whether `p` accepts.
fn take_signs_of_rows(outline: &mut Outline<'_>) {
    let is_row = |line: &Line<'_>| line.tokens.iter().skip(2).any(|it| it.gap.has(Gap::POINTER));
    let is_plus = |line: &Line<'_>| line.tokens[0].text == "+";
    let is_minus = |line: &Line<'_>| line.tokens[0].gap == Gap::DASH;
    let rows = || outline.bare.iter().map(|bare| &bare.line).filter(|line| is_row(line));
    if rows().all(|it| is_plus(it) || is_minus(it)) && rows().any(is_plus) && rows().any(is_minus) {
        for line in outline.bare.iter_mut().map(|bare| &mut bare.line).filter(|it| is_row(it)) {
            if is_plus(line) {
                line.tokens.remove(0);
                line.tokens[0].marks.accepting = true;
            }
            line.tokens[0].gap = Gap::NONE;
        }
        let guess =
            "the states of the rows with `+` are read as accepting; write `*` to confirm this";
        outline.guesses.push(guess.to_owned());
    }
}

/// Among `p: a q, b r`, the line `q:` is a state with no transitions.
fn take_empty_rows(outline: &mut Outline<'_>) {
    let is_row =
        |bare: &Bare<'_>| bare.line.tokens.len() > 2 && bare.line.tokens[1].gap.has(Gap::DEFINER);
    if outline.bare.iter().filter(|bare| is_row(bare)).count() * 2 >= outline.bare.len() {
        let is_empty_row = |bare: &mut Bare<'_>| match &bare.line.tokens[..] {
            [_] => bare.line.tail.has(Gap::COLON),
            [_, empty] => {
                empty.text == "{}" && (empty.gap.has(Gap::COLON) || bare.line.tokens[0].marks.any())
            }
            _ => false,
        };
        outline
            .states
            .extend(outline.bare.extract_if(.., is_empty_row).map(|bare| bare.line.tokens[0]));
    }
}

/// `p -> q | a` is a transition, and no rule of a grammar, if the arrows lead from state to state
/// and the bars never do.
fn take_bars_for_colons(outline: &mut Outline<'_>) {
    let is_barred = |bare: &Bare<'_>| matches!(bare.fields(), [_, second, third] if [second.gap, third.gap] == [Gap::ARROW, Gap::BAR]);
    let lines = || outline.bare.iter().filter(|bare| is_barred(bare)).map(Bare::fields);
    let sources: HashSet<&str> = lines().map(|fields| fields[0].text).collect();
    let leading_on = |at: usize| lines().filter(|fields| sources.contains(fields[at].text)).count();
    if leading_on(1) > 1 && leading_on(2) == 0 {
        outline
            .bare
            .iter_mut()
            .filter(|bare| is_barred(bare))
            .for_each(|bare| bare.line.tokens[2].gap = Gap::COLON);
    }
}

/// In a file with no other separator, as in `0:a:1`, a colon after a number defines nothing.
fn demote_colons(outline: &mut Outline<'_>) {
    let has_only_colons = |bare: &Bare<'_>| {
        bare.repaired.is_none() && bare.line.tokens.iter().skip(1).all(|it| it.gap == Gap::COLON)
    };
    if !outline.bare.iter().all(has_only_colons) {
        return;
    }
    for bare in &mut outline.bare {
        if let [first, rest @ ..] = &mut bare.line.tokens[..]
            && Family::of(first.text) == Family::Numeral
        {
            rest.iter_mut().for_each(|token| token.gap = Gap::NONE);
        }
    }
}

/// Where targets are lists, `p a` below other transitions has none.
fn fill_missing_targets(outline: &mut Outline<'_>) {
    let Some(first) = outline.bare.iter().position(|bare| bare.fields().len() > 2) else { return };
    let is_short = |bare: &Bare<'_>| bare.fields().len() == 2 && bare.may_be_transition();
    if !outline.bare[first..].iter().any(is_short) {
        return;
    }
    let long = || outline.bare.iter().map(Bare::fields).filter(|fields| fields.len() > 2);
    // `AB: 0 1` names no states.
    let is_keyed = |fields: &&[Token<'_>]| fields[1].gap.has(Gap::DEFINER);
    let has_bare = long().any(|fields| !is_keyed(&fields));
    let transitions = long().filter(|fields| !(has_bare && is_keyed(fields)));
    let states: HashSet<&str> =
        transitions.flat_map(|fields| [fields[0].text, fields[fields.len() - 1].text]).collect();
    let symbols: HashSet<(&str, Gap)> =
        long().map(|fields| (fields[1].text, fields[1].gap)).collect();
    let headed: HashSet<&str> =
        outline.headed.iter().flat_map(|(_, line)| &line.tokens).map(|it| it.text).collect();
    let mut follows_transition = false;
    for bare in &mut outline.bare[first..] {
        if let [source, symbol] = *bare.fields()
            && is_short(bare)
            && follows_transition
            && (states.contains(source.text) || headed.contains(source.text))
            && !states.contains(symbol.text)
            && (symbols.contains(&(symbol.text, symbol.gap))
                || headed.contains(symbol.text) && symbol.text.chars().count() == 1)
        {
            bare.repaired = Some(vec![source, symbol, Token::new(&symbol.text[..0], symbol.gap)]);
        }
        follows_transition = bare.fields().len() > 2;
    }
}

/// Between transitions such as `p q a`, the line `p q` reads the empty word.
fn fill_missing_symbols(outline: &mut Outline<'_>) {
    let lines = &outline.bare;
    let is_between = |&index: &usize| {
        lines[index - 1..=index + 1].iter().map(|it| it.fields().len()).eq([3, 2, 3])
    };
    let short: Vec<usize> = (1..lines.len().saturating_sub(1)).filter(is_between).collect();
    let is_transition = |fields: &[Token<'_>], family| {
        let families = fields.iter().map(|token| Family::of(token.text));
        families.map(|it| it == family).eq([true, true, false].into_iter().take(fields.len()))
    };
    for index in short {
        let [source, target] = *outline.bare[index].fields() else { continue };
        let family = Family::of(source.text);
        if outline.bare[index - 1..=index + 1].iter().all(|it| is_transition(it.fields(), family)) {
            let symbol = Token::new(&target.text[..0], target.gap);
            outline.bare[index].repaired = Some(vec![source, target, symbol]);
        }
    }
}

/// Cuts `p -> aq | bp` into a symbol and a target for each choice.
fn unpack_productions(outline: &mut Outline<'_>) {
    let is_production =
        |bare: &Bare<'_>| bare.line.tokens.get(1).is_some_and(|it| it.gap == Gap::ARROW);
    let sources =
        outline.bare.iter().filter(|bare| is_production(bare)).map(|bare| bare.line.tokens[0].text);
    let headed = outline.headed.iter().flat_map(|(_, line)| &line.tokens).map(|it| it.text);
    let states: HashSet<&str> = sources.chain(headed).collect();
    for bare in outline.bare.iter_mut().filter(|bare| is_production(bare)) {
        let choices = bare.line.tokens[1..].iter().map(|token| {
            let (symbol, target) = token.text.split_at(token.text.ceil_char_boundary(1));
            states.contains(target).then_some([
                Token::new(symbol, token.gap.without(Gap::ARROW)),
                Token::new(target, Gap::ARROW),
            ])
        });
        let choices: Option<Vec<_>> = choices.collect();
        bare.repaired =
            choices.map(|choices| [&bare.line.tokens[..1], choices.as_flattened()].concat());
    }
}

/// How a line with three names is punctuated.
struct Shape<'a> {
    /// The signs after each name.
    signs: [&'a str; 3],
    gaps: [Gap; 2],
}

fn usual_shapes<'a>(bare: &[Bare<'a>]) -> Vec<Shape<'a>> {
    const MOST_SHAPES: usize = 3;
    let lines = bare.iter().filter(|bare| bare.repaired.is_none() && bare.line.tokens.len() == 3);
    let shape = |Bare { line, .. }: &Bare<'a>| {
        (
            [1, 2, 3].map(|index| line.text_before(index).trim()),
            [1, 2].map(|index| line.gap_before(index)),
        )
    };
    let shapes = commonest(lines.take(SAMPLE).map(shape));
    let most = shapes.first().map_or(0, |&(_, count)| count);
    let usual =
        shapes.into_iter().take(MOST_SHAPES).filter(|&(_, count)| count == most || count > 1);
    usual.map(|((signs, gaps), _)| Shape { signs, gaps }).collect()
}

impl Shape<'_> {
    /// The tokens of a line with two names, if a sign or nothing stands where the third would.
    fn fill<'a>(&self, line: &Line<'a>) -> Option<Vec<Token<'a>>> {
        let [first, second] = line.tokens[..] else { return None };
        let (middle, tail) = (line.text_before(1), line.text_before(2));
        let [gap, last_gap] = self.gaps;
        let in_middle =
            |text| vec![first, Token::new(text, gap), Token { gap: last_gap, ..second }];
        let at_end = |text| vec![first, second, Token::new(text, last_gap)];
        if let Some(text) = between(middle, self.signs[0], self.signs[1]) {
            return Some(in_middle(text));
        }
        let last =
            after(tail, self.signs[1]).and_then(|rest| rest.trim_end().strip_suffix(self.signs[2]));
        if let Some(text) =
            last.map(str::trim).filter(|text| middle.trim() == self.signs[0] && !text.contains(' '))
        {
            return (!text.is_empty() || !self.signs[1].is_empty()).then(|| at_end(text));
        }
        // An arrow with no label reads the empty word.
        match (second.gap == Gap::ARROW, gap == Gap::ARROW, last_gap.has(Gap::ARROW)) {
            (true, _, true) => Some(in_middle(&middle[..0])),
            (true, true, false) => Some(at_end(&middle[..0])),
            _ => None,
        }
    }
}

/// What follows these signs, or a space if there are none.
fn after<'a>(text: &'a str, signs: &str) -> Option<&'a str> {
    match signs {
        "" => text.strip_prefix(char::is_whitespace),
        _ => text.trim_start().strip_prefix(signs),
    }
}

fn between<'a>(text: &'a str, opening: &str, closing: &str) -> Option<&'a str> {
    let rest = after(text, opening)?;
    let inside = match closing {
        "" => rest.strip_suffix(char::is_whitespace)?,
        _ => rest.trim_end().strip_suffix(closing)?,
    };
    let (inside, is_framed) = (inside.trim(), !opening.is_empty() && !closing.is_empty());
    (!inside.contains(char::is_whitespace) && (is_framed || !inside.is_empty())).then_some(inside)
}
