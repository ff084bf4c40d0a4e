//! Labels for every symbol but some: `!a`, `not a, b`, `Σ - {a, b}`.

use super::list::between_commas;

/// These negate all that follows them.
const WORDS: [&str; 10] = [
    "not ",
    "non-",
    "except ",
    "all but ",
    "all except ",
    "any but ",
    "any except ",
    "anything but ",
    "anything except ",
    "other than ",
];
/// These negate one item.
const SIGNS: [&str; 6] = ["!=", "≠", "¬", "!", "~", "^"];

/// What the line excludes, if it has the form of a negation.
pub(super) fn operands(line: &str) -> Option<Vec<&str>> {
    if super::is_word(line) {
        return None;
    }
    let line = line.trim();
    let operands = match after_word(line).or_else(|| after_alphabet(line)) {
        Some(rest) => {
            members(rest).into_iter().map(|item| after_word(item).unwrap_or(item)).collect()
        }
        None => {
            let items = between_commas(line).into_iter().map(after_sign);
            items.collect::<Option<Vec<_>>>()?.into_iter().flat_map(members).collect::<Vec<_>>()
        }
    };
    operands.iter().all(|operand| !operand.is_empty()).then_some(operands)
}

fn after_word(text: &str) -> Option<&str> {
    WORDS.iter().find_map(|word| {
        text.get(..word.len()).filter(|it| it.eq_ignore_ascii_case(word))?;
        // `non-digit` negates a name, but `non-empty line read` is a phrase.
        let rest = text[word.len()..].trim_start();
        (word.ends_with(' ') || !rest.contains(' ') || rest.contains(',')).then_some(rest)
    })
}

fn after_alphabet(text: &str) -> Option<&str> {
    let rest = text.strip_prefix(['Σ', '∑'])?.trim_start();
    Some(rest.strip_prefix(['-', '−', '–', '\\', '∖'])?.trim_start())
}

fn after_sign(text: &str) -> Option<&str> {
    let (sign, rest) = SIGNS.iter().find_map(|sign| Some((sign, text.strip_prefix(sign)?)))?;
    // `!=`, `^=` and `~~` are tokens of programming languages.
    let is_operator = sign.is_ascii() && rest.chars().all(|c| "=!~^<>&|".contains(c));
    (!is_operator).then(|| rest.trim_start())
}

/// The items of `{a, b}`, `(a, b)` or `a, b`.
fn members(text: &str) -> Vec<&str> {
    let between = |open, close| text.strip_prefix(open)?.strip_suffix(close);
    between_commas(between('{', '}').or_else(|| between('(', ')')).unwrap_or(text))
}
