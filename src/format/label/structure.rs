//! Structure that dfamin recognises in a label but does not read.

use foldhash::HashMap;

use super::{Fault, Phrase, is_among, is_epsilon_spelling, is_word, negation};
use crate::automaton::only_char;
use crate::error::{Error, ErrorKind};
use crate::text::quoted;

pub(super) const FORMULA: &str = "a formula";
pub(super) const NEGATION: &str = "a negation";
pub(super) const PATTERN: &str = "a regular expression";
pub(super) const RULE: &str = "an output, a stack operation or a tape move";

/// What a text that is taken for one symbol seems to be, if it seems to be more.
pub(super) fn looks_like(text: &str) -> Option<&'static str> {
    // Tokens such as `<=` and `*/` are made of nothing but signs.
    if is_word(text) || !text.contains(char::is_alphanumeric) {
        return None;
    }
    let has = |parts: &[&str]| parts.iter().any(|part| text.contains(part));
    let has_inside = |sign| text.trim_matches(sign).contains(sign);
    let is_tag = text.starts_with('<') && text.ends_with('>');
    let sides = |separator| text.split_once(separator).map(|(a, b)| [a.trim(), b.trim()]);
    let is_number = |text: &str| text.parse::<f64>().is_ok() && text.ends_with(char::is_numeric);
    let is_short = |text: &str| only_char(text).is_some() || is_epsilon_spelling(text);
    let is_span = |ends: [&str; 2]| ends.iter().all(|end| is_short(end) || is_number(end));
    let is_repeated = text.strip_suffix(['+', '?']).is_some_and(|rest| {
        only_char(rest).is_some() || rest.ends_with([')', ']']) || rest.starts_with('\\')
    });
    Some(if has(&["->", "→", "=>", "⟶", "↦"]) {
        RULE
    } else if has(&["&", "∧", "∨", "||", " and ", " or "]) {
        FORMULA
    } else if negation::operands(text).is_some() || has(&["¬", "≠"]) {
        NEGATION
    } else if !is_tag && has(&["<", ">", "==", "!=", "≤", "≥"]) || has(&[" ["]) {
        "a condition"
    } else if has(&["*", "|"]) || is_repeated {
        PATTERN
    } else if has(&["[", "{", "\\"]) {
        "a set of symbols or an escape"
    } else if sides("-").or_else(|| sides("..")).is_some_and(is_span) {
        "a range"
    } else if has_inside('/') && !is_tag {
        "an input and an output"
    } else if sides(":")
        .is_some_and(|[a, b]| is_short(a) && is_short(b) || b.contains('.') && is_number(b))
    {
        "a pair of symbols, or a symbol and a weight"
    } else if has_inside(';') || has_inside(',') && !text.contains('(') {
        "a list"
    } else {
        return None;
    })
}

/// A propositional formula, as far as it tells formulas from other text.
#[derive(Default)]
struct Formula<'t> {
    atoms: Vec<&'t str>,
    has_and: bool,
    has_or: bool,
    has_not: bool,
    /// Whether it has a sign that is used for nothing else.
    has_logic_sign: bool,
}

impl<'t> Formula<'t> {
    fn parse(text: &'t str) -> Option<Self> {
        let (mut formula, mut rest, mut wants_atom) = (Self::default(), text.trim(), true);
        while !rest.is_empty() {
            let is_part = |c: char| c.is_alphanumeric() || c == '_' || c == '.';
            let word = rest.find(|c| !is_part(c)).unwrap_or(rest.len());
            let doubled = ["&&", "||", "/\\", "\\/"].iter().any(|sign| rest.starts_with(sign));
            let sign = if doubled { 2 } else { rest.chars().next()?.len_utf8() };
            let (token, after) = rest.split_at(if word > 0 { word } else { sign });
            formula.has_logic_sign |= doubled || ["∧", "∨"].contains(&token);
            match (token, wants_atom) {
                ("!" | "~" | "¬" | "not" | "NOT", true) => formula.has_not = true,
                ("(", true) | (")", false) => {}
                ("&" | "&&" | "∧" | "/\\" | "and" | "AND", false) => {
                    (formula.has_and, wants_atom) = (true, true);
                }
                ("|" | "||" | "∨" | "\\/" | "or" | "OR", false) => {
                    (formula.has_or, wants_atom) = (true, true);
                }
                (_, true) if word > 0 => {
                    formula.atoms.push(token);
                    wants_atom = false;
                }
                _ => return None,
            }
            rest = after.trim_start();
        }
        (!wants_atom).then_some(formula)
    }
}

/// Refuses a file whose labels are formulas. Two of them can be equal, or overlap, with different
/// texts, so no verdict on their texts would hold.
pub(super) fn refuse_formulas<'p, 't: 'p>(
    phrases: impl Iterator<Item = &'p Phrase<'t>> + Clone,
) -> Result<(), Fault> {
    let compound = phrases.clone().filter(|phrase| !is_word(phrase.input));
    let formulas: Vec<_> =
        compound.filter_map(|it| Some((it, Formula::parse(it.input)?))).collect();
    let mut uses = HashMap::<&str, usize>::default();
    for atom in formulas.iter().flat_map(|(_, formula)| &formula.atoms) {
        *uses.entry(atom).or_default() += 1;
    }
    let has_true = || phrases.clone().any(|phrase| is_among(&["true", "⊤"], phrase.input.trim()));
    let has_not = formulas.iter().any(|(_, formula)| formula.has_not);
    let negates_beside_true = has_not && has_true();
    // `Save & Exit` is the name of an event, `a | b` a list, and `!a` any symbol but `a`.
    let is_sure = |formula: &Formula<'_>| {
        let is_variable = |atom: &&str| only_char(atom).is_some() || uses[atom] > 1;
        formula.has_logic_sign
            || (formula.has_and && (has_not || formula.atoms.iter().all(is_variable)))
            || (formula.has_not && (formula.has_or || negates_beside_true))
    };
    let Some((phrase, _)) = formulas.iter().find(|(_, formula)| is_sure(formula)) else {
        return Ok(());
    };
    let error = Error::input(
        format!("the label {} is a formula, which dfamin does not read", quoted(phrase.input)),
        "write one transition for each set of true atoms; if no two labels can hold at once, \
         `dialect = literal` takes each as one symbol",
    );
    Err(Fault { index: phrase.index, error: error.of_kind(ErrorKind::Ambiguous) })
}
