//! Says what is wrong with a pattern, and what to write instead. Most faults are the syntax of
//! another engine.

use regex_syntax::ast::{self, ErrorKind as Fault};
use regex_syntax::hir;

use crate::error::{Error, ErrorKind, Place};

/// Recursion in PCRE. Here it would pass for the CRLF flag, which it is only at the very start.
pub(super) const WHOLE_RECURSION: &str = "(?R)";

/// Escapes of other engines, and what to do about them.
const FOREIGN_ESCAPES: [(char, &str); 13] = [
    ('Z', r"write \z for the end, or leave it out: a pattern always matches whole words"),
    ('G', "leave it out: a pattern always matches whole words"),
    ('K', "leave it out: a pattern always matches whole words"),
    ('h', r"write [ \t] for a blank, or [0-9a-fA-F] for a hexadecimal digit"),
    ('H', r"write [^ \t] for anything but a blank"),
    ('R', r"write (\r\n|[\n\r]) for a line break"),
    ('N', r"write [^\n], or a named character by its number, as in \x{2014}"),
    ('X', r"write \P{M}\p{M}* for a character and its marks"),
    ('e', r"write \x1B for the escape character"),
    ('c', r"write a control character by its number, as in \x03"),
    ('o', r"write the character's number in hexadecimal, as in \x1B"),
    ('Q', r"leave out \Q and \E, and put a backslash before each special character between them"),
    ('E', r"leave out \Q and \E, and put a backslash before each special character between them"),
];

pub(super) fn recursion(pattern: &str, offset: usize) -> Error {
    let problem = "no finite automaton can express recursion";
    Error::at(Place::of(pattern, offset), problem, "write out a fixed number of levels")
        .of_kind(ErrorKind::NotFinite)
}

/// The error for a pattern that is well formed, but names what does not exist here.
pub(super) fn meaningless(pattern: &str, error: &hir::Error) -> Error {
    let place = Place::of(pattern, error.span().start.offset);
    match error.kind() {
        hir::ErrorKind::InvalidUtf8 => Error::at(
            place,
            "this matches bytes that are not characters",
            "leave out (?-u); dfamin's symbols are characters",
        ),
        kind @ hir::ErrorKind::UnicodeNotAllowed => {
            Error::at(place, kind.to_string(), "leave out (?-u)")
        }
        kind => Error::at(
            place,
            kind.to_string(),
            r"name a category, script or property, as in \p{Lu}, \p{Greek} or \p{XID_Start}; a block is a range, as in [\x{370}-\x{3FF}]",
        ),
    }
}

pub(super) fn malformed(pattern: &str, error: &ast::Error) -> Error {
    let offset = error.span().start.offset;
    let (before, rest) = pattern.split_at(offset);
    let site = Site { before, rest, marked: &pattern[offset..error.span().end.offset] };
    let place = Place::of(pattern, offset);
    if site.opens(&["&", "P>", "0", "1", "2", "3", "4", "5", "6", "7", "8", "9"])
        || before.ends_with(WHOLE_RECURSION)
    {
        return recursion(pattern, offset);
    }
    if let Some((kind, problem, fix)) = site.refusal(error.kind()) {
        return Error::at(place, problem, fix).of_kind(kind);
    }
    let (problem, fix) = site.slip(error.kind());
    Error::at(place, problem.map_or_else(|| error.kind().to_string(), String::from), fix)
}

/// The pattern around a fault.
struct Site<'a> {
    before: &'a str,
    rest: &'a str,
    /// The start of `rest`, as far as the parser objects to it.
    marked: &'a str,
}

impl Site<'_> {
    /// Whether a group opens with `(?` and one of these.
    fn opens(&self, texts: &[&str]) -> bool {
        self.before.ends_with("(?") && texts.iter().any(|text| self.rest.starts_with(text))
    }

    /// `\0` and `\101` are characters in octal to most engines.
    fn octal(&self) -> Option<u32> {
        let rest = self.rest.strip_prefix('\\')?;
        let length = rest.bytes().take(3).take_while(|digit| matches!(digit, b'0'..=b'7')).count();
        u32::from_str_radix(&rest[..length], 8)
            .ok()
            .filter(|_| length == 3 || rest.starts_with('0'))
    }

    /// For what has a meaning elsewhere and is not supported: the kind, the problem and the fix.
    fn refusal(&self, fault: &Fault) -> Option<(ErrorKind, &'static str, &'static str)> {
        let is_backreference = (*fault == Fault::UnsupportedBackreference
            && self.octal().is_none())
            || self.rest.starts_with(r"\k")
            || self.rest.starts_with(r"\g")
            || self.opens(&["P="]);
        let (problem, fix) = if is_backreference {
            let problem = "no finite automaton can express a backreference";
            return Some((ErrorKind::NotFinite, problem, "write out what it should match"));
        } else if *fault == Fault::UnsupportedLookAround {
            (
                "look-ahead and look-behind are not supported",
                "make the condition a pattern of its own, for whole words: `dfamin intersect` keeps \
                 the words that match it, and `dfamin subtract` those that do not",
            )
        } else if self.opens(&[">"]) {
            ("atomic groups are not supported", "use a plain group, if it matches the same words")
        } else if self.opens(&["("]) {
            ("conditional groups are not supported", "write out the cases with |")
        } else if self.opens(&["#"]) {
            ("comments in (?#...) are not supported", "leave the comment out")
        } else if self.opens(&["|", "'"]) {
            (
                "this kind of group is not supported",
                "use a plain group; names and numbers play no part",
            )
        } else {
            return None;
        };
        Some((ErrorKind::Unsupported, problem, fix))
    }

    /// The problem, where the parser's own words for it would mislead, and the fix.
    fn slip(&self, fault: &Fault) -> (Option<&'static str>, String) {
        if let Some(code) = self.octal() {
            return (Some("octal escapes are not supported"), format!("write \\x{{{code:X}}}"));
        }
        let fix = match fault {
            Fault::RepetitionCountDecimalEmpty
            | Fault::RepetitionCountUnclosed
            | Fault::DecimalEmpty => {
                return self.bad_count();
            }
            Fault::RepetitionMissing if self.rest.starts_with('{') => return self.bad_count(),
            Fault::RepetitionMissing => {
                let sign = self.rest.chars().next().unwrap_or('*');
                let wildcard = match sign {
                    '*' => "; any text is .*",
                    '?' => "; any one character is .",
                    _ => "",
                };
                let fix = format!("write \\{sign} for the character itself{wildcard}");
                return (Some("there is nothing before this to repeat"), fix);
            }
            Fault::RepetitionCountInvalid => "put the smaller count first",
            Fault::DecimalInvalid => "use a count below 4294967296, or {N,} for no bound",
            Fault::ClassUnclosed
                if self.rest.starts_with("[^]") && !self.rest[3..].contains(']') =>
            {
                r"write (?s:.) for any character; in [^], the ] is a member of the class"
            }
            Fault::ClassUnclosed => {
                r"close it with ], or write \[ for the character, within a class too"
            }
            Fault::ClassRangeInvalid => r"put the lower end first, or write \- for a hyphen",
            Fault::ClassRangeLiteral => {
                r"a class cannot be the end of a range; write \- for a hyphen"
            }
            Fault::ClassEscapeInvalid if self.marked == r"\b" => r"write \x08 for a backspace",
            Fault::ClassEscapeInvalid => "move the anchor out of the class",
            Fault::GroupUnclosed => r"close it with ), or write \( for the character",
            Fault::GroupUnopened => r"open it with (, or write \) for the character",
            Fault::EscapeUnexpectedEof if self.before.ends_with('\\') || self.marked == "\\" => {
                r"write \\ for a backslash"
            }
            Fault::EscapeHexInvalid => r"give a whole character and no surrogate, as in \x{1F600}",
            Fault::EscapeUnexpectedEof | Fault::EscapeHexEmpty | Fault::EscapeHexInvalidDigit => {
                r"finish the escape, as in \x1B, \x{1F600} or \p{Greek}"
            }
            Fault::EscapeUnrecognized => {
                let foreign =
                    FOREIGN_ESCAPES.iter().find(|(letter, _)| self.marked.ends_with(*letter));
                foreign
                    .map_or(r"leave out the backslash, or write \\ for a backslash", |(_, fix)| fix)
            }
            Fault::GroupNameDuplicate { .. }
            | Fault::GroupNameEmpty
            | Fault::GroupNameInvalid
            | Fault::GroupNameUnexpectedEof => "use a plain group; names play no part",
            Fault::FlagDanglingNegation
            | Fault::FlagDuplicate { .. }
            | Fault::FlagRepeatedNegation { .. }
            | Fault::FlagUnexpectedEof
            | Fault::FlagUnrecognized => {
                "the flags are i, m, s, x, u, U and R, as in (?i) or (?s-u:...)"
            }
            Fault::UnicodeClassInvalid => r"write the name in braces, as in \p{Greek}",
            _ => r"the boundaries are \b, \B, \b{start} and \b{end}; write \{ for the character",
        };
        (None, fix.to_owned())
    }

    /// A `{` that begins no count.
    fn bad_count(&self) -> (Option<&'static str>, String) {
        let after = match self.rest.strip_prefix('{') {
            Some(after) if self.marked.starts_with('{') || !self.before.ends_with('{') => after,
            _ => self
                .before
                .rsplit_once('{')
                .filter(|(_, inside)| inside.is_empty())
                .map_or("", |_| self.rest),
        };
        let inside = after.split_once('}').map(|(inside, _)| inside).unwrap_or_default();
        let is_number = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
        let is_name = inside.starts_with(|c: char| c.is_alphabetic() || c == '_')
            && inside.chars().all(|c| c.is_alphanumeric() || c == '_' || c == '-');
        match inside.strip_prefix(',') {
            Some(most) if is_number(most) => {
                (Some("a count needs its lower bound"), format!("write {{0,{most}}}"))
            }
            _ if is_name => (
                Some("a pattern cannot refer to a definition"),
                r"write out what the name stands for, or write \{ for the character".to_owned(),
            ),
            _ => (
                Some("this brace begins no count"),
                r"write a count as x{3}, x{3,} or x{3,5}, or write \{ for the character".to_owned(),
            ),
        }
    }
}
