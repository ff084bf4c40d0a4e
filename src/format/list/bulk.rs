//! The lean path: lines that are spelled exactly as many before them become three numbers each.

use super::line::Line;
use super::words::{Key, WordId, Words};
use crate::error::Result;
use crate::format::vocabulary;
use crate::limits::{Limit, Limits};

/// The three names of each such line.
pub(super) type Bulk = Vec<[WordId; 3]>;

/// The exact text around and between the three names of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Template<'a>([&'a str; 4]);

impl<'a> Template<'a> {
    /// The template of a line that it would match.
    pub(super) fn of(line: &Line<'a>) -> Option<Self> {
        let [first, _, _] = &line.tokens[..] else { return None };
        let template = Self([0, 1, 2, 3].map(|index| line.text_before(index)));
        let is_plain = line.comment.is_none()
            && line.tokens.iter().all(|token| !token.marks.any())
            && template.names(line.raw).is_some()
            && !may_be_heading(first.text);
        is_plain.then_some(template)
    }

    /// The names of the line that `text` starts with, and the text after that line.
    #[inline(always)]
    fn names<'t>(&self, text: &'t str) -> Option<([&'t str; 3], &'t str)> {
        let bytes = text.as_bytes();
        let (mut names, mut at) = ([""; 3], 0);
        for (name, before) in names.iter_mut().zip(self.0) {
            let start = skip(bytes, at, before)?;
            at = name_end(text, start);
            *name = text.get(start..at).filter(|name| !name.is_empty())?;
        }
        at = skip(bytes, at, self.0[3])?;
        loop {
            match bytes.get(at) {
                Some(b'\n') => return Some((names, &text[at + 1..])),
                Some(b' ' | b'\t' | b'\r') => at += 1,
                Some(_) => return None,
                None => return Some((names, "")),
            }
        }
    }

    /// Adds some lines whose names are all like `q17` or of one byte, and returns the rest.
    ///
    /// It parses a batch before it looks any name up, so that the cache misses overlap.
    fn take_numbered(
        &self,
        text: &'a str,
        kept: usize,
        words: &mut Words<'a>,
        bulk: &mut Bulk,
    ) -> &'a str {
        const BATCH: usize = 256;
        const MOST_BATCHES: usize = 256;
        let (bytes, mut at) = (text.as_bytes(), 0);
        let mut batch = Vec::new();
        for _ in 0..MOST_BATCHES {
            batch.clear();
            while batch.len() < BATCH && bytes.len() - at > kept {
                let Some((keys, next)) = self.keys(bytes, at, words) else { break };
                batch.push(keys);
                at = next;
            }
            for &[first, second, third] in &batch {
                let mut intern = |key| words.intern_key(key, text);
                bulk.push([intern(first), intern(second), intern(third)]);
            }
            if batch.len() < BATCH {
                break;
            }
        }
        &text[at..]
    }

    /// The keys of the names in the line at `at`, and where the next line starts.
    #[inline(always)]
    fn keys(&self, bytes: &[u8], mut at: usize, words: &Words<'_>) -> Option<([Key; 3], usize)> {
        let mut keys = [Key::default(); 3];
        for (key, before) in keys.iter_mut().zip(self.0) {
            *key = words.key_at(bytes, skip(bytes, at, before)?)?;
            at = key.end;
        }
        at = skip(bytes, at, self.0[3])?;
        at += usize::from(bytes.get(at) == Some(&b'\r'));
        (bytes.get(at) == Some(&b'\n')).then_some((keys, at + 1))
    }

    /// Adds the matching lines that `text` starts with, and returns the rest.
    pub(super) fn take_lines(
        &self,
        mut text: &'a str,
        words: &mut Words<'a>,
        bulk: &mut Bulk,
        limits: &Limits,
    ) -> Result<&'a str> {
        /// The last lines may be spelled like transitions and yet list states.
        const KEPT_BYTES: usize = 1 << 10;
        let mut checked_source = "";
        while text.len() > KEPT_BYTES {
            text = self.take_numbered(text, KEPT_BYTES, words, bulk);
            limits.check(Limit::Transitions, bulk.len(), "the automaton")?;
            if text.len() <= KEPT_BYTES {
                break;
            }
            let Some((names, rest)) = self.names(text) else {
                match text.strip_prefix('\n').or_else(|| text.strip_prefix("\r\n")) {
                    Some(rest) => text = rest,
                    None => break,
                }
                continue;
            };
            if !names[0].ends_with(|c: char| c.is_ascii_digit()) && names[0] != checked_source {
                if may_be_heading(names[0]) {
                    break;
                }
                checked_source = names[0];
            }
            bulk.push([
                words.intern_bare(names[0]),
                words.intern_bare(names[1]),
                words.intern_bare(names[2]),
            ]);
            text = rest;
        }
        Ok(text)
    }
}

/// Where the expected text ends, if it stands at `at`.
#[inline(always)]
fn skip(bytes: &[u8], at: usize, expected: &str) -> Option<usize> {
    let found = bytes.get(at..at + expected.len())?;
    found.iter().copied().eq(expected.bytes()).then_some(at + expected.len())
}

fn may_be_heading(word: &str) -> bool {
    !word.ends_with(|c: char| c.is_ascii_digit()) && vocabulary::is_known(word)
}

/// Where the letters, digits and underscores from `at` on end.
#[inline(always)]
fn name_end(text: &str, mut at: usize) -> usize {
    const IS_PLAIN: [bool; 256] = {
        let (mut table, mut byte) = ([false; 256], 0_u8);
        while byte < 128 {
            table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
            byte += 1;
        }
        table
    };
    let bytes = text.as_bytes();
    while let Some(&byte) = bytes.get(at) {
        if IS_PLAIN[usize::from(byte)] {
            at += 1;
        } else if !byte.is_ascii()
            && let Some(letter) = text[at..].chars().next().filter(|c| c.is_alphanumeric())
        {
            at += letter.len_utf8();
        } else {
            break;
        }
    }
    at
}
