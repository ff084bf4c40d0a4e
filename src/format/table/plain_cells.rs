//! Cuts plain rows into cells, byte by byte. Each step gives `None` where a row is not plain.

use super::notation::Marks;
use super::separator::Separator;

#[inline(always)]
pub(super) fn is_name_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'.' | b'\'')
}

#[inline(always)]
fn after_spaces(text: &str) -> &str {
    &text[text.bytes().take_while(|&byte| byte == b' ').count()..]
}

/// Takes the cells of plain rows off the front of a text.
#[derive(Clone, Copy)]
pub(super) struct Cutter {
    /// What stands between cells, besides any spaces.
    delimiter: Option<u8>,
    has_frame: bool,
    pub name_column: usize,
}

impl Cutter {
    pub(super) fn new(separator: Separator) -> Option<Self> {
        Some(match separator {
            Separator::Spaces => Self { delimiter: None, has_frame: false, name_column: 1 },
            Separator::Bars => Self { delimiter: Some(b'|'), has_frame: true, name_column: 1 },
            Separator::Delimiter(sign @ (',' | ';' | '\t')) => {
                Self { delimiter: Some(sign as u8), has_frame: false, name_column: 0 }
            }
            _ => return None,
        })
    }

    /// What `read` makes of the names of a chunk's rows, and their marks.
    pub(super) fn names<'a, T>(
        self,
        chunk: &'a str,
        read: impl Fn(&'a str) -> Option<T>,
    ) -> Option<(Vec<T>, Vec<Marks>)> {
        let (mut names, mut marks, mut rest) = (Vec::new(), Vec::new(), chunk);
        while !rest.is_empty() {
            let (name, mark) = self.name(&mut rest)?;
            names.push(read(name)?);
            marks.push(mark);
            rest = memchr::memchr(b'\n', rest.as_bytes()).map_or("", |end| &rest[end + 1..]);
        }
        Some((names, marks))
    }

    #[inline(always)]
    pub(super) fn name<'a>(self, rest: &mut &'a str) -> Option<(&'a str, Marks)> {
        let mut text = after_spaces(if self.has_frame { rest.strip_prefix('|')? } else { rest });
        let is_quoted = self.has_quotes() && text.starts_with('"');
        let mut marks = Marks::default();
        text = &text[usize::from(is_quoted)..];
        if let Some(after) = text.strip_prefix("->").or_else(|| text.strip_prefix('>')) {
            (marks.start, text) = (true, after_spaces(after));
        }
        if let Some(after) = text.strip_prefix(if self.has_frame { "\\*" } else { "*" }) {
            (marks.accepting, text) = (true, after_spaces(after));
        }
        let name = Self::word(&mut text)?;
        *rest = if is_quoted { text.strip_prefix('"')? } else { text };
        (name.starts_with(|c: char| c.is_ascii_alphanumeric() || c == '{')).then_some((name, marks))
    }

    fn has_quotes(self) -> bool {
        self.delimiter.is_some() && !self.has_frame
    }

    /// A name, or a set of names in braces. It may be empty.
    #[inline(always)]
    fn word<'a>(rest: &mut &'a str) -> Option<&'a str> {
        let mut length = rest.bytes().take_while(|&byte| is_name_byte(byte)).count();
        if let Some(inside) = rest.strip_prefix('{').filter(|inside| !inside.starts_with(',')) {
            length = inside
                .bytes()
                .take_while(|&byte| is_name_byte(byte) || matches!(byte, b',' | b' '))
                .count()
                + 2;
            (rest.as_bytes().get(length - 1) == Some(&b'}')).then_some(())?;
        }
        let word;
        (word, *rest) = rest.split_at(length);
        Some(word)
    }

    /// Passes over what stands between two cells.
    #[inline(always)]
    pub(super) fn gap(self, rest: &mut &str) -> Option<()> {
        let after = after_spaces(rest);
        *rest = match self.delimiter {
            Some(delimiter) => after_spaces(after.strip_prefix(char::from(delimiter))?),
            None => (after.len() < rest.len()).then_some(after)?,
        };
        Some(())
    }

    /// The next cell, which is empty for `-`, and the output after its slash.
    pub(super) fn cell<'a>(self, rest: &mut &'a str) -> Option<(&'a str, Option<&'a str>)> {
        if let Some(after) = rest.strip_prefix('-') {
            *rest = after;
            return Some(("", None));
        }
        let is_quoted = self.has_quotes() && rest.starts_with('"');
        *rest = &rest[usize::from(is_quoted)..];
        let word = Self::word(rest).filter(|word| self.delimiter.is_some() || !word.is_empty())?;
        let mut output = None;
        if let Some(after) = rest.strip_prefix('/') {
            *rest = after;
            output =
                Some(Self::word(rest).filter(|output| !output.is_empty() && !word.is_empty())?);
        }
        if is_quoted {
            *rest = rest.strip_prefix('"')?;
        }
        (!word.starts_with('\'')).then_some((word, output))
    }

    /// Passes over the end of a row.
    #[inline(always)]
    pub(super) fn end(self, rest: &mut &str) -> Option<()> {
        let text = after_spaces(rest);
        let text = if self.has_frame { text.strip_prefix('|')? } else { text };
        let text = text.strip_prefix('\r').unwrap_or(text);
        *rest = if text.is_empty() { text } else { text.strip_prefix('\n')? };
        Some(())
    }
}
