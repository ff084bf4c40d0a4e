//! Sets of characters as ranges, and their `[a-z]` notation.

use std::fmt::{self, Write};

/// Sorted inclusive ranges that neither overlap nor touch.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct CharSet(Vec<(char, char)>);

pub(super) fn after(character: char) -> Option<char> {
    (character..=char::MAX).nth(1)
}

pub(super) fn before(character: char) -> Option<char> {
    ('\0'..character).next_back()
}

impl CharSet {
    /// The union of inclusive ranges. A range that runs backwards is empty.
    pub(crate) fn new(ranges: impl IntoIterator<Item = (char, char)>) -> Self {
        let mut ranges: Vec<_> = ranges.into_iter().filter(|(low, high)| low <= high).collect();
        ranges.sort_unstable();
        ranges.dedup_by(|next, kept| {
            let joins = after(kept.1).is_none_or(|following| next.0 <= following);
            if joins {
                kept.1 = kept.1.max(next.1);
            }
            joins
        });
        Self(ranges)
    }

    pub(crate) fn ranges(&self) -> &[(char, char)] {
        &self.0
    }

    pub(crate) fn chars(&self) -> impl Iterator<Item = char> + '_ {
        self.0.iter().flat_map(|&(low, high)| low..=high)
    }

    pub(crate) fn len(&self) -> usize {
        self.0.iter().map(|&(low, high)| (low..=high).size_hint().0).sum()
    }

    pub(crate) fn contains(&self, character: char) -> bool {
        let at = self.0.partition_point(|&(_, high)| high < character);
        self.0.get(at).is_some_and(|&(low, _)| low <= character)
    }

    /// Every character that is not in this set.
    pub(crate) fn complement(&self) -> Self {
        let mut gaps = Vec::new();
        let mut from = Some('\0');
        for &(low, high) in &self.0 {
            gaps.extend(from.zip(before(low)));
            from = after(high);
        }
        gaps.extend(from.map(|from| (from, char::MAX)));
        Self::new(gaps)
    }

    /// Reads what `Display` writes: `[a-z_]`, `[^"]`, with `\u{20}`, `\n` and `\]` as escapes.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let inner = text.strip_prefix('[')?.strip_suffix(']')?;
        let negated = inner.strip_prefix('^');
        let mut rest = negated.unwrap_or(inner);
        let mut ranges = Vec::new();
        while !rest.is_empty() {
            let low = take_character(&mut rest)?;
            let mut high = low;
            if let Some(end) = rest.strip_prefix('-').filter(|end| !end.is_empty()) {
                rest = end;
                high = take_character(&mut rest).filter(|high| *high >= low)?;
            }
            ranges.push((low, high));
        }
        let set = Self::new(ranges);
        Some(if negated.is_some() { set.complement() } else { set })
    }
}

fn take_character(rest: &mut &str) -> Option<char> {
    if let Some(escape) = rest.strip_prefix("\\u{") {
        let (digits, after) = escape.split_once('}')?;
        *rest = after;
        return char::from_u32(u32::from_str_radix(digits, 16).ok()?);
    }
    let mut characters = rest.chars();
    let character = match characters.next()? {
        '\\' => match characters.next()? {
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            // `\d` and its kin would mean something else to the person who typed them.
            escaped => Some(escaped).filter(char::is_ascii_punctuation)?,
        },
        '[' | ']' => return None,
        plain => plain,
    };
    *rest = characters.as_str();
    Some(character)
}

impl fmt::Display for CharSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let complement = self.complement();
        let negated = self.contains('\0') && self.contains(char::MAX);
        f.write_str(if negated { "[^" } else { "[" })?;
        for &(low, high) in if negated { &complement.0 } else { &self.0 } {
            write_character(f, low)?;
            if high != low {
                if after(low) != Some(high) {
                    f.write_char('-')?;
                }
                write_character(f, high)?;
            }
        }
        f.write_char(']')
    }
}

/// Beyond Latin-1 all is escaped, so that the bytes do not depend on a Unicode version.
fn write_character(f: &mut fmt::Formatter<'_>, character: char) -> fmt::Result {
    match character {
        '\\' | '[' | ']' | '-' | '^' => write!(f, "\\{character}"),
        '\n' | '\r' | '\t' => write!(f, "{}", character.escape_default()),
        '!'..='~' | 'À'..='ÿ' => f.write_char(character),
        _ => write!(f, "{}", character.escape_unicode()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn notation_round_trips() {
        for text in
            ["[a-z]", "[^]", "[^\\n\"]", "[\\u{0}-\\u{20}\\-\\[-\\^]", "[ab]", "[à-\\u{3c9}]"]
        {
            assert_eq!(CharSet::parse(text).unwrap().to_string(), text);
        }
    }

    #[test]
    fn malformed_notation_is_refused() {
        for text in ["[z-a]", "[\\d]", "[a][b]", "[\\u{d800}]", "a-z", "[\\]"] {
            assert_eq!(CharSet::parse(text), None, "{text}");
        }
    }

    #[test]
    fn ranges_join_across_the_surrogates() {
        let set = CharSet::new([('\u{E000}', char::MAX), ('\0', '\u{D7FF}')]);
        assert_eq!(set.ranges(), [('\0', char::MAX)]);
        assert_eq!(set.len(), 0x11_0000 - 0x800);
        assert_eq!(set.complement().len(), 0);
    }
}
