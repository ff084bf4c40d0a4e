//! The shortest readable spelling of a set of characters: `a`, `.`, `\d`, `[^"\\]`, `[\w.-]`.

use std::sync::LazyLock;

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, HirKind};

use crate::automaton::{CharSet, SymbolId};
use crate::text::is_unprintable;

/// The classes that are written by name, since their ranges are too many to read.
const NAMES: &str = r"\w \d \s \W \D \S \pL \pN \pM \pP \pS \pZ \pC \p{Lu} \p{Ll} \p{Lt} \p{Lm}
    \p{Lo} \p{Mn} \p{Mc} \p{Nl} \p{No} \p{Pc} \p{Pd} \p{Ps} \p{Pe} \p{Sc} \p{Sm} \p{So} \p{Zs} \p{Cf}
    \p{Alphabetic} \p{Uppercase} \p{Lowercase} \p{XID_Start} \p{XID_Continue} \p{ID_Start}
    \p{ID_Continue} \p{Emoji} \p{Latin} \p{Greek} \p{Cyrillic} \p{Arabic} \p{Hebrew} \p{Devanagari}
    \p{Han} \p{Hiragana} \p{Katakana} \p{Hangul}";

static NAMED: LazyLock<Vec<(String, ClassUnicode)>> = LazyLock::new(|| {
    let class = |name: &str| match regex_syntax::parse(name).map(|hir| hir.into_kind()) {
        Ok(HirKind::Class(Class::Unicode(class))) => class,
        _ => unreachable!("each name is that of a class"),
    };
    // `\pL` before a letter is hard to read.
    let braced = |name: &str| match name.strip_prefix(r"\p") {
        Some(letter) if letter.len() == 1 => format!(r"\p{{{letter}}}"),
        _ => name.to_owned(),
    };
    NAMES.split_whitespace().map(|name| (braced(name), class(name))).collect()
});

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Case {
    Kept,
    /// The pattern begins with `(?i)`.
    Ignored,
}

#[derive(Clone, Copy)]
pub(super) struct Speller<'a> {
    /// The characters of each symbol.
    pub characters: &'a [CharSet],
    pub case: Case,
}

impl Speller<'_> {
    /// `None` if case is ignored and the class lacks a case of one of its letters.
    pub(super) fn class(&self, symbols: &[SymbolId]) -> Option<String> {
        let set = self.set(symbols);
        if self.case == Case::Kept {
            return Some(spell(&set));
        }
        if folded(&set) != set {
            return None;
        }
        // The Kelvin sign and the long s are cases of k and s.
        let others = set_of([('A', 'Z'), ('\u{17F}', '\u{17F}'), ('\u{212A}', '\u{212A}')]);
        let spellings = [
            spell(&set),
            spell(&without(&set, &others)),
            format!("[^{}]", listing(&without(&negated(&set), &others), Hyphen::Last)),
        ];
        shortest(spellings.into_iter().filter(|text| text != "[^]"))
    }

    pub(super) fn length(&self, symbols: &[SymbolId]) -> usize {
        self.class(symbols).unwrap_or_else(|| spell(&self.set(symbols))).chars().count()
    }

    fn set(&self, symbols: &[SymbolId]) -> ClassUnicode {
        let ranges = symbols.iter().flat_map(|symbol| self.characters[symbol.index()].ranges());
        set_of(CharSet::new(ranges.copied()).ranges().iter().copied())
    }
}

fn spell(set: &ClassUnicode) -> String {
    /// A spelling this short is not worth a search for a better one.
    const SHORT: usize = 16;
    let complement = negated(set);
    match (set.ranges(), complement.ranges()) {
        ([only], _) if only.len() == 1 => return literal(only.start()),
        (_, []) => return "(?s:.)".to_owned(),
        (_, [only]) if *only == ClassUnicodeRange::new('\n', '\n') => return ".".to_owned(),
        _ => {}
    }
    if let Some((name, _)) = names_for(set).iter().find(|(_, class)| class == set) {
        return name.clone();
    }
    let sides = [("", set), ("^", &complement)];
    let plain = sides.map(|(sign, set)| format!("[{sign}{}]", listing(set, Hyphen::Last)));
    let plain = shortest(plain).expect("there are two");
    if plain.len() <= SHORT {
        return plain;
    }
    let differences = sides.into_iter().flat_map(|(sign, set)| {
        names_for(set).iter().filter_map(move |(_, class)| {
            let holes = without(class, set);
            let is_mostly_within = 2 * holes.ranges().len() < class.ranges().len();
            (is_mostly_within && !holes.ranges().is_empty()).then(|| {
                let mut filled = set.clone();
                filled.union(class);
                let [filled, holes] = [filled, holes].map(|set| listing(&set, Hyphen::Escaped));
                format!("[{sign}{filled}--{holes}]")
            })
        })
    });
    shortest([plain].into_iter().chain(differences)).expect("there is the plain one")
}

/// No name helps with a set that has next to no detail beyond ASCII.
fn names_for(set: &ClassUnicode) -> &'static [(String, ClassUnicode)] {
    let beyond_ascii = set.iter().filter(|range| !range.end().is_ascii()).count();
    if beyond_ascii > 2 { &NAMED } else { &[] }
}

/// How a class holds the character `-`.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Hyphen {
    Last,
    Escaped,
}

/// What stands between the brackets: names for as much as they cover, then ranges.
fn listing(set: &ClassUnicode, hyphen: Hyphen) -> String {
    let is_within = |(_, class): &&(String, ClassUnicode)| without(class, set).ranges().is_empty();
    let usable: Vec<_> = names_for(set).iter().filter(is_within).collect();
    let (mut text, mut rest) = (String::new(), set.clone());
    // A name may leave more ranges than it found, and still pay once the next has had its turn.
    let mut best = ranges(&rest, hyphen);
    let size = |set: &ClassUnicode| set.iter().map(ClassUnicodeRange::len).sum::<usize>();
    while let Some((name, left)) = (usable.iter())
        .map(|(name, class)| (name, without(&rest, class)))
        .filter(|(_, left)| *left != rest)
        .min_by_key(|(_, left)| size(left))
    {
        text += name;
        rest = left;
        let whole = text.clone() + &ranges(&rest, hyphen);
        if whole.len() < best.len() {
            best = whole;
        }
    }
    best
}

fn ranges(set: &ClassUnicode, hyphen: Hyphen) -> String {
    let shows_hyphen = |range: &ClassUnicodeRange| {
        matches!((range.start(), range.end()), ('-', _) | (_, '-') | (',', '.'))
    };
    let is_last = hyphen == Hyphen::Last && set.iter().any(shows_hyphen);
    let set = if is_last { &without(set, &set_of([('-', '-')])) } else { set };
    let mut ranges: Vec<_> = set.iter().flat_map(familiar_parts).collect();
    // Letters, digits, and then the rest, as in `[A-Za-z0-9_]`.
    ranges.sort_by_key(|range| (!range.start().is_alphabetic(), !range.start().is_ascii_digit()));
    let mut text = String::new();
    for range in ranges {
        let mut ends = vec![range.start(), range.end()];
        ends.dedup();
        for (at, end) in ends.into_iter().enumerate() {
            if at == 1 && range.len() > 2 {
                text.push('-');
            }
            if matches!(end, '\\' | '[' | ']' | '-') || (end == '^' && text.is_empty()) {
                text.push('\\');
            }
            text += &visible(end);
        }
    }
    text + if is_last { "-" } else { "" }
}

/// `/` and `0-9` read better than `/-9`.
fn familiar_parts(range: &ClassUnicodeRange) -> Vec<ClassUnicodeRange> {
    if !range.end().is_ascii() {
        return vec![*range];
    }
    let whole = ClassUnicode::new([*range]);
    let blocks = [('0', '9'), ('A', 'Z'), ('a', 'z')].map(|block| set_of([block]));
    let is_most_of_it = |block: &&ClassUnicode| {
        without(block, &whole).ranges().is_empty() && range.len() <= block.ranges()[0].len() + 2
    };
    match blocks.iter().find(is_most_of_it) {
        Some(block) => [block.ranges(), without(&whole, block).ranges()].concat(),
        None => vec![*range],
    }
}

fn literal(character: char) -> String {
    match character {
        '\\' | '.' | '+' | '*' | '?' | '(' | ')' | '|' | '[' | ']' | '{' | '}' | '^' | '$' => {
            format!("\\{character}")
        }
        _ => visible(character),
    }
}

/// The character, or an escape if it would not be seen for what it is.
fn visible(character: char) -> String {
    match character {
        '\n' | '\r' | '\t' => character.escape_default().to_string(),
        ' '..='~' => character.to_string(),
        _ if character.escape_debug().len() == 1 && !is_unprintable(character) => {
            character.to_string()
        }
        '\0'..='ÿ' => format!("\\x{:02X}", u32::from(character)),
        _ => format!("\\x{{{:X}}}", u32::from(character)),
    }
}

/// The first of those with the fewest characters.
fn shortest(texts: impl IntoIterator<Item = String>) -> Option<String> {
    texts.into_iter().min_by_key(|text| text.chars().count())
}

fn set_of(ranges: impl IntoIterator<Item = (char, char)>) -> ClassUnicode {
    ClassUnicode::new(ranges.into_iter().map(|(low, high)| ClassUnicodeRange::new(low, high)))
}

fn without(set: &ClassUnicode, other: &ClassUnicode) -> ClassUnicode {
    let mut rest = set.clone();
    rest.difference(other);
    rest
}

fn negated(set: &ClassUnicode) -> ClassUnicode {
    let mut complement = set.clone();
    complement.negate();
    complement
}

fn folded(set: &ClassUnicode) -> ClassUnicode {
    let mut all_cases = set.clone();
    all_cases.case_fold_simple();
    all_cases
}
