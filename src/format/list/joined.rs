//! Parts what its author wrote in one place: the start with the accepting states, or several targets.

use foldhash::HashSet;

use super::gap::Gap;
use super::line::{Line, Token};
use super::outline::{Bare, Outline};
use super::words::Family;
use crate::format::vocabulary::{self, Part};
use crate::text::quoted;

/// Makes two lines of `p; q r`, `p {q, r}` or `M = (p, {q, r})`, if no other line is punctuated so.
pub(super) fn part_start_from_accepting(outline: &mut Outline<'_>) {
    let lines = &outline.bare;
    let mut set_off =
        (0..lines.len()).filter_map(|at| Some((at, place_of_start(&lines[at].line)?)));
    let (Some((index, start)), None) = (set_off.next(), set_off.next()) else { return };
    let Bare { line, section, repaired } = &lines[index];
    let others = || lines[..index].iter().chain(&lines[index + 1..]).map(Bare::fields);
    let sign = line.tokens[start + 1].gap.without(Gap::COMMA);
    let is_source =
        |fields: &[Token<'_>]| fields.len() > 2 && fields[0].text == line.tokens[start].text;
    if repaired.is_none()
        && section.is_none()
        && !outline.parts.contains(&Part::Start)
        && others().any(is_source)
        && !others().any(|fields| fields.iter().skip(1).any(|token| token.gap.has(sign)))
    {
        let parts = [start..start + 1, start + 1..line.tokens.len()].map(|tokens| Bare {
            line: line.part(tokens),
            section: None,
            repaired: None,
        });
        outline.bare.splice(index..=index, parts);
    }
}

/// The place of a name that a stronger sign parts from the list after it.
fn place_of_start(line: &Line<'_>) -> Option<usize> {
    let start = usize::from(line.tokens.get(1)?.gap == Gap::EQUALS | Gap::OPEN_TUPLE);
    let [name, first, rest @ ..] = &line.tokens[start..] else { return None };
    let is_set_off = match first.gap.without(Gap::COMMA) {
        // `F {p, q}` has a heading.
        Gap::OPEN_SET => {
            line.tail.has(Gap::CLOSE_SET)
                && (start > 0 || name.text.len() > 1 || vocabulary::letter(name.text).is_empty())
        }
        Gap::SEMICOLON | Gap::BAR => !rest.is_empty() || Family::of(name.text) != Family::Numeral,
        _ => false,
    };
    let is_list = rest.iter().all(|token| [Gap::NONE, Gap::COMMA].contains(&token.gap));
    (is_set_off && is_list && !name.gap.has(Gap::OPEN_SET)).then_some(start)
}

/// Reads the `q-r` of `p a q-r` as two targets, if both are states and nothing else names such a state.
pub(super) fn part_targets<'a>(outline: &mut Outline<'a>) {
    let triples = || outline.bare.iter().map(Bare::fields).filter(|fields| fields.len() == 3);
    if triples().all(|fields| members(fields[2].text).is_none()) {
        return;
    }
    let sources: HashSet<&str> = triples().map(|fields| fields[0].text).collect();
    let targets: HashSet<&str> = triples().map(|fields| fields[2].text).collect();
    let lists = outline.bare.iter().map(Bare::fields).filter(|fields| fields.len() != 3);
    let headed = outline.headed.iter().map(|(_, line)| &line.tokens[..]);
    let listed: HashSet<&str> =
        lists.chain(headed).flatten().chain(&outline.states).map(|token| token.text).collect();
    // After a subset construction, such names are states. In `p q 0-9`, the last is the symbol.
    let has_states_second =
        triples().filter(|it| sources.contains(it[1].text)).count() * 2 > triples().count();
    if has_states_second || sources.iter().any(|source| members(source).is_some()) {
        return;
    }
    let is_state =
        |name: &&str| sources.contains(name) || targets.contains(name) || listed.contains(name);
    let mut example = None;
    for bare in outline.bare.iter_mut().filter(|bare| bare.line.repeats.is_empty()) {
        let [source, symbol, target] = *bare.fields() else { continue };
        if let Some(names) = members(target.text)
            && !listed.contains(target.text)
            && names.iter().all(is_state)
        {
            let gap = |at| if at == 0 { target.gap | Gap::OPEN_SET } else { Gap::COMMA };
            let names = names.into_iter().enumerate().map(|(at, name)| Token::new(name, gap(at)));
            bare.repaired = Some([source, symbol].into_iter().chain(names).collect());
            example = example.or(Some(target.text));
        }
    }
    outline.guesses.extend(example.map(|name| {
        format!(
            "{} is read as several targets; if it is one state, list it after `states:`",
            quoted(name)
        )
    }));
}

/// The names in `q-r`, `q_r` or `QR`.
fn members(name: &str) -> Option<Vec<&str>> {
    const SIGNS: [char; 5] = ['-', '_', '.', '+', '&'];
    if name.len() > 1 && name.bytes().all(|byte| byte.is_ascii_uppercase()) {
        return Some(name.split_inclusive(|_| true).collect());
    }
    let is_joined = name.contains(SIGNS) && name.split(SIGNS).all(|member| !member.is_empty());
    is_joined.then(|| name.split(SIGNS).collect())
}
