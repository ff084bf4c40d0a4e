//! Characters as people write them: escapes, quotes, ranges and classes in brackets.

use crate::automaton::{CharSet, only_char};

type Range = (char, char);

const DIGIT: &[Range] = &[('0', '9')];
const WORD: &[Range] = &[('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')];
const SPACE: &[Range] = &[('\t', '\r'), (' ', ' ')];
const NAMED_CLASSES: [(&str, &[Range]); 11] = [
    ("\\d", DIGIT),
    ("\\w", WORD),
    ("\\s", SPACE),
    ("[:digit:]", DIGIT),
    ("[:space:]", SPACE),
    ("[:blank:]", &[('\t', '\t'), (' ', ' ')]),
    ("[:lower:]", &[('a', 'z')]),
    ("[:upper:]", &[('A', 'Z')]),
    ("[:alpha:]", &[('A', 'Z'), ('a', 'z')]),
    ("[:alnum:]", &[('0', '9'), ('A', 'Z'), ('a', 'z')]),
    ("[:xdigit:]", &[('0', '9'), ('A', 'F'), ('a', 'f')]),
];

/// What is between the quotes of `'a'` or `"if"`.
pub(super) fn unquoted(text: &str) -> Option<&str> {
    ['\'', '"'].into_iter().find_map(|quote| {
        let inside = text.strip_prefix(quote)?.strip_suffix(quote)?;
        let is_one = only_char(inside).is_some() || escaped(inside).is_some();
        (is_one || (!inside.is_empty() && !inside.contains(quote))).then_some(inside)
    })
}

/// The character of a text that is one escape, such as `\n`, `\x41` or `U+00E9`.
pub(super) fn escaped(text: &str) -> Option<char> {
    escape(text).filter(|(_, rest)| rest.is_empty()).map(|(character, _)| character)
}

/// The character of a code such as `0x41`.
pub(super) fn hexadecimal(text: &str) -> Option<char> {
    code(text.strip_prefix("0x")?, 2, 6).filter(|(_, rest)| rest.is_empty()).map(|(it, _)| it)
}

fn escape(text: &str) -> Option<(char, &str)> {
    if let Some(digits) = text.strip_prefix("U+") {
        return code(digits, 4, 6);
    }
    let mut characters = text.strip_prefix('\\')?.chars();
    let (letter, rest) = (characters.next()?, characters.as_str());
    let character = match letter {
        'x' | 'u' if rest.starts_with('{') => {
            let (character, rest) = code(&rest[1..], 1, 6)?;
            return Some((character, rest.strip_prefix('}')?));
        }
        'x' => return code(rest, 2, 2),
        'u' => return code(rest, 4, 4),
        'U' => return code(rest, 8, 8),
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'f' => '\x0C',
        'v' => '\x0B',
        '0' if !rest.starts_with(|c: char| c.is_ascii_digit()) => '\0',
        _ if letter.is_ascii_punctuation() || letter == ' ' => letter,
        _ => return None,
    };
    Some((character, rest))
}

fn code(text: &str, fewest: usize, most: usize) -> Option<(char, &str)> {
    let length = text.bytes().take(most).take_while(u8::is_ascii_hexdigit).count();
    let value = u32::from_str_radix(&text[..length], 16).ok().filter(|_| length >= fewest)?;
    Some((char::from_u32(value)?, &text[length..]))
}

/// One end of a range.
#[derive(Clone, Copy)]
struct End {
    character: char,
    /// Whether quotes, an escape or a code show that a character is meant.
    is_marked: bool,
}

fn end(text: &str) -> Option<(End, &str)> {
    let plain = |text| {
        let mut characters = str::chars(text);
        Some((characters.next()?, characters.as_str()))
    };
    let in_quotes = || {
        let inside = text.strip_prefix('\'')?;
        let (character, rest) = escape(inside).or_else(|| plain(inside))?;
        Some((character, rest.strip_prefix('\'')?))
    };
    let marked = escape(text).or_else(in_quotes).or_else(|| code(text.strip_prefix("0x")?, 2, 6));
    let (character, rest) = marked.or_else(|| plain(text))?;
    Some((End { character, is_marked: marked.is_some() }, rest))
}

/// The class that the text starts with, such as `\d` or `\W`. These cover only ASCII.
fn named_class(text: &str) -> Option<(CharSet, &str)> {
    NAMED_CLASSES.iter().find_map(|(name, ranges)| {
        let found = text.get(..name.len()).filter(|it| it.eq_ignore_ascii_case(name))?;
        let set = CharSet::new(ranges.iter().copied());
        let is_negated = found != *name && found.starts_with('\\');
        Some((if is_negated { set.complement() } else { set }, &text[name.len()..]))
    })
}

/// Whether both ends are digits, both small letters or both capitals, and they ascend.
pub(super) fn is_natural((low, high): Range) -> bool {
    let sorts = [char::is_numeric, char::is_lowercase, char::is_uppercase];
    low < high && sorts.iter().any(|is| is(low) && is(high))
}

/// How sure it is that a text is a set of characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Likelihood {
    /// Only where the other labels are characters too: `[ab]`, `!-~`.
    Possible,
    /// `a-zA-Z`, `[^"]`, `\d`.
    Likely,
}

/// The set that the text stands for, if it can stand for one.
pub(super) fn set(text: &str) -> Option<(CharSet, Likelihood)> {
    let found = match named_class(text) {
        Some((set, "")) => Some((set, Likelihood::Likely)),
        _ if text.starts_with('[') && text.ends_with(']') => in_brackets(&text[1..text.len() - 1]),
        _ => joined_ranges(text),
    };
    found.filter(|(set, _)| !set.ranges().is_empty())
}

/// `a-z`, `0..9`, `'a'-'z'` or `a-zA-Z0-9_`.
fn joined_ranges(text: &str) -> Option<(CharSet, Likelihood)> {
    let (mut ranges, mut rest) = (Vec::new(), text);
    let (mut has_range, mut likelihood) = (false, Likelihood::Likely);
    while !rest.is_empty() {
        let (low, after) = end(rest)?;
        let dashes = ["...", "..", "…", "-", "–"];
        let high = dashes.iter().find_map(|dash| after.trim_start().strip_prefix(dash));
        if let Some((high, after)) = high.and_then(|rest| end(rest.trim_start())) {
            let range = (low.character, high.character);
            if range.0 >= range.1 {
                return None;
            }
            if !is_natural(range) && !low.is_marked && !high.is_marked {
                // `1-a` is no range for anybody, and `<->` is a token.
                let is_sign = |end: char| !end.is_alphanumeric() && !"<>".contains(end);
                (is_sign(range.0) || is_sign(range.1)).then_some(())?;
                likelihood = Likelihood::Possible;
            }
            ranges.push(range);
            (rest, has_range) = (after.trim_start(), true);
        } else {
            // With a stray letter it may be a word, as `e-mail` is, and with a digit a number.
            if !low.is_marked && low.character.is_alphanumeric() {
                (!low.character.is_numeric()).then_some(())?;
                likelihood = Likelihood::Possible;
            } else if !low.is_marked && "*+?|()[]{} ".contains(low.character) {
                return None;
            }
            ranges.push((low.character, low.character));
            rest = after.trim_start();
        }
    }
    has_range.then(|| (CharSet::new(ranges), likelihood))
}

/// The inside of `[a-z_]` or `[^"]`. People also write `[a-z, A-Z]` and `[ + - ]`.
fn in_brackets(inside: &str) -> Option<(CharSet, Likelihood)> {
    let negated = inside.strip_prefix('^');
    let members = negated.unwrap_or(inside);
    let is_member = |piece: &&str| {
        members_of(piece).is_some_and(|it| it.count == 1 || it.count == it.range_count)
    };
    let by_commas: Vec<&str> = members.split(',').map(str::trim).collect();
    let by_blanks: Vec<&str> = members.split_whitespace().collect();
    let is_padded = members.starts_with(' ') && members.ends_with(' ');
    let pieces =
        if by_commas.len() > 1 && by_commas.iter().all(|it| !it.is_empty() && is_member(it)) {
            by_commas
        } else if is_padded && !by_blanks.is_empty() && by_blanks.iter().all(is_member) {
            by_blanks
        } else {
            vec![members]
        };
    let (mut ranges, mut is_likely) = (Vec::new(), negated.is_some());
    for piece in &pieces {
        let found = members_of(piece)?;
        is_likely |=
            found.range_count > 0 || piece.contains('\\') || found.count > 1 && piece.contains('-');
        ranges.extend(found.ranges);
    }
    let count = ranges.len();
    let is_ordered = ranges.is_sorted_by_key(|(low, _)| low.to_ascii_lowercase());
    let has_sign = ranges.iter().any(|(low, _)| low.is_ascii_punctuation());
    let set = CharSet::new(ranges);
    // `[valid]` and `[x > 0]` are guards.
    let is_guard = pieces.len() == 1 && count > 2 && members.trim().contains(' ');
    let is_possible = set.len() == count && (is_ordered || has_sign) && !is_guard;
    let is_comparison = is_guard && members.contains(['<', '>', '=']);
    let likelihood = if is_likely && !is_comparison {
        Likelihood::Likely
    } else {
        is_possible.then_some(Likelihood::Possible)?
    };
    Some((if negated.is_some() { set.complement() } else { set }, likelihood))
}

struct Members {
    ranges: Vec<Range>,
    /// How many characters, ranges and named classes were written.
    count: usize,
    /// How many of those were no single characters.
    range_count: usize,
}

fn members_of(text: &str) -> Option<Members> {
    let character = |text| {
        let mut characters = str::chars(text);
        escape(text).filter(|_| text.starts_with('\\')).or_else(|| {
            Some((characters.next().filter(|it| !"[]\\".contains(*it))?, characters.as_str()))
        })
    };
    let (mut members, mut rest) = (Members { ranges: Vec::new(), count: 0, range_count: 0 }, text);
    while !rest.is_empty() {
        members.count += 1;
        if let Some((set, after)) = named_class(rest) {
            members.ranges.extend(set.ranges());
            (members.range_count, rest) = (members.range_count + 1, after);
            continue;
        }
        let (low, after) = character(rest)?;
        let high = after.strip_prefix('-').or_else(|| after.strip_prefix(".."));
        let (high, after) = match high.filter(|rest| !rest.is_empty()) {
            Some(rest) => character(rest).filter(|&(high, _)| low <= high)?,
            None => (low, after),
        };
        members.range_count += usize::from(low < high);
        members.ranges.push((low, high));
        rest = after;
    }
    Some(members)
}
