//! DOT's names and values: bare words, numbers, quoted strings and HTML.

use std::borrow::Cow;

use super::lexer::{Lexed, Lexer, Quoting};
use super::word::{Keyword, is_word_byte, keyword};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Form {
    Bare,
    Quoted,
    /// Quoted, with a backslash inside.
    Escaped,
    /// Quoted strings joined by `+`. Only this form keeps its quotes.
    Joined,
    Html,
}

/// A name or value, as the file spells it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Id<'a> {
    raw: &'a str,
    form: Form,
}

impl<'a> Id<'a> {
    /// The text once DOT's own escapes are undone: `\"`, continued lines and `+`.
    #[inline]
    pub(crate) fn text(self) -> Cow<'a, str> {
        match self.form {
            Form::Bare | Form::Quoted | Form::Html => Cow::Borrowed(self.raw),
            Form::Escaped => Cow::Owned(unescape(self.raw)),
            Form::Joined => Cow::Owned(join(self.raw)),
        }
    }

    /// Its slice of the file, which tells its place.
    pub(crate) fn raw(self) -> &'a str {
        self.raw
    }

    pub(crate) fn is_html(self) -> bool {
        self.form == Form::Html
    }

    #[inline]
    pub(super) fn keyword(self) -> Option<Keyword> {
        if self.form == Form::Bare { keyword(self.raw) } else { None }
    }
}

fn unescape(raw: &str) -> String {
    let mut text = String::with_capacity(raw.len());
    let mut rest = raw;
    while let Some((before, after)) = rest.split_once('\\') {
        text.push_str(before);
        let (kept, skipped) = match after.as_bytes() {
            [b'"', ..] => ("\"", 1),
            [b'\\', ..] => ("\\\\", 1),
            [b'\n', ..] => ("", 1),
            [b'\r', b'\n', ..] => ("", 2),
            _ => ("\\", 0),
        };
        text.push_str(kept);
        rest = &after[skipped..];
    }
    text + rest
}

fn join(raw: &str) -> String {
    let mut lexer = Lexer::new(raw, 0, Quoting::Strict);
    let mut text = String::new();
    while let Ok(piece) = lexer.quoted() {
        text.push_str(&piece.text());
        if !lexer.eat(b'+') {
            break;
        }
    }
    text
}

impl<'a> Lexer<'a> {
    pub(super) fn eat_keyword(&mut self, keyword: Keyword) -> bool {
        let mut ahead = *self;
        let is_there = ahead.id("").is_ok_and(|id| id.keyword() == Some(keyword));
        if is_there {
            *self = ahead;
        }
        is_there
    }

    /// Takes a name or value, or fails with `missing` as the problem.
    #[inline(always)]
    pub(super) fn id(&mut self, missing: &'static str) -> Lexed<Id<'a>> {
        let start = self.at;
        if self.peek() == Some(b'"') {
            let piece = self.quoted()?;
            return if self.peek() == Some(b'+') { self.joined(start) } else { Ok(piece) };
        }
        let mut end = start;
        let is_numeral = self.peek().is_some_and(|byte| byte.is_ascii_digit());
        if is_numeral {
            while self.byte(end).is_some_and(|byte| byte.is_ascii_digit()) {
                end += 1;
            }
        } else {
            while self.byte(end).is_some_and(is_word_byte) {
                end += 1;
            }
        }
        let runs_on = |byte| is_word_byte(byte) || byte == b'.' || byte >= 0x80;
        if end == start || self.byte(end).is_some_and(runs_on) {
            return self.unusual_id(missing);
        }
        self.advance_to(end);
        Ok(Id { raw: &self.text[start..end], form: Form::Bare })
    }

    /// An HTML string, a signed or fractional number, or a word beyond ASCII.
    #[cold]
    fn unusual_id(&mut self, missing: &'static str) -> Lexed<Id<'a>> {
        const QUOTE_IT: &str = "put double quotes around any text but a plain word or number";
        let rest = self.rest();
        if rest.starts_with('<') {
            return self.html();
        }
        let is_part = |c: char| {
            c.is_ascii_alphanumeric()
                || c == '_'
                || c == '.'
                || !(c.is_ascii() || c.is_whitespace())
        };
        let unsigned = rest.strip_prefix('-').unwrap_or(rest);
        let word = &unsigned[..unsigned.find(|c| !is_part(c)).unwrap_or(unsigned.len())];
        let raw = &rest[..rest.len() - unsigned.len() + word.len()];
        if word.is_empty() {
            return self.fault(missing, QUOTE_IT);
        }
        if word.contains(['“', '”', '„']) {
            return self.fault("expected straight quotes", "replace the curly quotes by \"");
        }
        let digits = word.replacen('.', "", 1);
        let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        let is_word =
            !raw.starts_with(|c: char| c == '-' || c.is_ascii_digit()) && !raw.contains('.');
        if !is_number && !is_word {
            return self.fault("expected a word or a number", QUOTE_IT);
        }
        self.advance_to(self.at + raw.len());
        Ok(Id { raw, form: Form::Bare })
    }

    #[inline(always)]
    fn quoted(&mut self) -> Lexed<Id<'a>> {
        let start = self.at + 1;
        let (mut end, mut form, mut is_long) = (start, Form::Quoted, false);
        loop {
            match self.byte(end) {
                Some(b'"') => break,
                Some(b'\\') => (end, form) = (end + 1, Form::Escaped),
                Some(b'\n') => is_long = true,
                Some(_) => {}
                None => return self.fault("expected this string to be closed", UNCLOSED_FIX),
            }
            end += 1;
        }
        if is_long {
            self.long_string = Some((self.at, end));
        }
        self.advance_to(end + 1);
        Ok(Id { raw: &self.text[start..end], form })
    }

    #[cold]
    fn joined(&mut self, start: usize) -> Lexed<Id<'a>> {
        while self.eat(b'+') {
            if self.peek() != Some(b'"') {
                return self.fault("expected a quoted string after +", "quote it, or remove the +");
            }
            self.quoted()?;
        }
        Ok(Id { raw: &self.text[start..self.at], form: Form::Joined })
    }

    fn html(&mut self) -> Lexed<Id<'a>> {
        let rest = self.rest();
        let mut depth = 0_usize;
        for at in memchr::memchr2_iter(b'<', b'>', rest.as_bytes()) {
            depth = if rest.as_bytes()[at] == b'<' { depth + 1 } else { depth - 1 };
            if depth == 0 {
                self.advance_to(self.at + at + 1);
                return Ok(Id { raw: &rest[1..at], form: Form::Html });
            }
        }
        self.fault("expected this < to be closed", "add the >, or put the text in double quotes")
    }

    /// Takes an edge's label as [`Quoting::ByLine`] describes, if it is the last value on its line.
    #[cold]
    pub(super) fn label_to_line_end(&mut self) -> Option<Id<'a>> {
        // Looking no further keeps a file that is one long line from taking quadratic time.
        const LONGEST_LINE: usize = 1 << 14;
        let rest = self.rest().strip_prefix('"')?;
        let line =
            &rest[..memchr::memchr(b'\n', &rest.as_bytes()[..rest.len().min(LONGEST_LINE)])?];
        let raw = line.trim_end().trim_end_matches(';').strip_suffix("\"]")?;
        if raw.contains("=\"") || raw.contains("= \"") {
            return None;
        }
        self.advance_to(self.at + raw.len() + 2);
        Some(Id { raw, form: Form::Escaped })
    }
}

pub(super) const UNCLOSED_FIX: &str =
    "add the closing quote; inside a string, write a quote as \\\" and a backslash as \\\\";
