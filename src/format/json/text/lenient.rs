//! Rewrites near-JSON, as JavaScript and Python spell it, token by token into JSON.
//!
//! It drops comments and trailing commas, quotes bare words, and makes lists of tuples and sets.
//! It never adds a comma or a bracket: other faults are left for the strict check to report.

use super::document::{Document, Origin, Translation};

const COMMENTS: &str = "comments";
const TRAILING_COMMAS: &str = "trailing commas";
const QUOTES: &str = "text without double quotes";
const PYTHON: &str = "Python's notation";

/// A bracket that is not yet closed.
struct Open {
    sign: char,
    /// Its offsets in the source and in the translation.
    source: usize,
    json: usize,
    has_colon: bool,
    /// It follows `set` or `frozenset`, and stands for what it holds.
    is_call: bool,
}

struct Translator<'a> {
    source: &'a str,
    offset: usize,
    open: Vec<Open>,
    translation: Translation,
    liberties: Vec<&'static str>,
}

/// The translation, and the names of the liberties that the source takes.
pub(crate) fn translate(source: &str) -> (Document<'_>, Vec<&'static str>) {
    let mut translator = Translator {
        source,
        offset: 0,
        open: Vec::new(),
        translation: Translation::default(),
        liberties: Vec::new(),
    };
    while let Some(first) = translator.peek() {
        translator.token(first);
    }
    (translator.translation.finish(source), translator.liberties)
}

impl<'a> Translator<'a> {
    fn rest(&self) -> &'a str {
        &self.source[self.offset..]
    }

    fn allow(&mut self, liberty: &'static str) {
        if !self.liberties.contains(&liberty) {
            self.liberties.push(liberty);
        }
    }

    /// Passes over space and comments, and returns the character after them.
    fn peek(&mut self) -> Option<char> {
        loop {
            self.offset = self.source.len() - self.rest().trim_start().len();
            let rest = self.rest();
            let length = if rest.starts_with("//") || rest.starts_with('#') {
                rest.find('\n').unwrap_or(rest.len())
            } else if let Some(inside) = rest.strip_prefix("/*") {
                inside.find("*/").map_or(rest.len(), |end| end + 4)
            } else {
                return rest.chars().next();
            };
            self.allow(COMMENTS);
            self.offset += length;
        }
    }

    fn token(&mut self, first: char) {
        let start = self.offset;
        let origin = Origin::Offset(start);
        self.offset += first.len_utf8();
        match first {
            '{' | '[' | '(' => {
                let json = self.translation.json().len();
                self.open.push(Open {
                    sign: first,
                    source: start,
                    json,
                    has_colon: false,
                    is_call: false,
                });
                self.translation.push(if first == '{' { "{" } else { "[" }, origin);
            }
            '}' | ']' | ')' => self.close(first, origin),
            ',' if matches!(self.peek(), Some('}' | ']' | ')')) => self.allow(TRAILING_COMMAS),
            ',' => self.translation.push(",", origin),
            ':' => {
                self.open.last_mut().into_iter().for_each(|open| open.has_colon = true);
                self.translation.push(":", origin);
            }
            '"' => self.string(&['"'], origin),
            '\'' | '‘' | '’' => {
                self.string(if first == '\'' { &['\''] } else { &['’'] }, origin)
            }
            '“' | '”' => self.string(&['”', '"'], origin),
            _ => self.word(start),
        }
    }

    fn close(&mut self, sign: char, origin: Origin) {
        let (end, open) = (self.offset, self.open.pop());
        let closing = match open {
            Some(Open { is_call: true, json, .. }) if sign == ')' => {
                let is_empty = self.translation.json().len() == json;
                return self.translation.push(if is_empty { "[]" } else { " " }, origin);
            }
            Some(open @ Open { sign: '(', .. }) if sign == ')' => {
                self.allow(PYTHON);
                let inside = &self.source[open.source + 1..end];
                // A flat tuple as a key, as in `('p', 'a'): 'q'`.
                if self.peek() == Some(':') && !inside.contains('(') {
                    self.translation.split_off(open.json);
                    let key = &self.source[open.source..end];
                    return self.translation.push_string(key, Origin::Offset(open.source));
                }
                ']'
            }
            Some(Open { sign: '{', has_colon: false, json, .. })
                if sign == '}' && self.translation.json().len() > json + 1 =>
            {
                self.allow(PYTHON);
                self.translation.open_list_at(json);
                ']'
            }
            _ => sign,
        };
        self.translation.push(closing.encode_utf8(&mut [0; 4]), origin);
    }

    fn string(&mut self, closers: &[char], origin: Origin) {
        if closers != ['"'] {
            self.allow(QUOTES);
        }
        let mut json = String::from('"');
        let mut characters = self.rest().chars();
        while let Some(character) = characters.next() {
            match character {
                '\\' => match characters.next() {
                    Some('\'') => json.push('\''),
                    escaped => json.extend(['\\'].into_iter().chain(escaped)),
                },
                _ if closers.contains(&character) => {
                    json.push('"');
                    break;
                }
                '"' => json.push_str("\\\""),
                _ => json.push(character),
            }
        }
        self.offset = self.source.len() - characters.as_str().len();
        self.translation.push(&json, origin);
    }

    fn word(&mut self, start: usize) {
        let ends_word = |c: char| c.is_whitespace() || "{}[](),:\"/#".contains(c);
        self.offset += self.rest().find(ends_word).unwrap_or(self.rest().len());
        let (word, origin) = (&self.source[start..self.offset], Origin::Offset(start));
        if matches!(word, "set" | "frozenset") && self.rest().starts_with('(') {
            let json = self.translation.json().len();
            self.open.push(Open {
                sign: '(',
                source: start,
                json,
                has_colon: false,
                is_call: true,
            });
            self.offset += 1;
            return self.allow(PYTHON);
        }
        let is_key = self.peek() == Some(':');
        let python = [("True", "true"), ("False", "false"), ("None", "null")];
        if let Some((_, json)) = python.iter().find(|(spelling, _)| *spelling == word && !is_key) {
            self.allow(PYTHON);
            self.translation.push(json, origin);
        } else if self.open.is_empty()
            || (!is_key && serde_json::from_str::<serde::de::IgnoredAny>(word).is_ok())
        {
            self.translation.push(word, origin);
        } else {
            self.allow(QUOTES);
            self.translation.push_string(word, origin);
        }
        // Two numbers must not run together.
        self.translation.punctuate(' ');
    }
}
