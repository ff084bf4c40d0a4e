//! The lean path: lines that are spelled exactly as many before them become three numbers each.

use std::ops::Range;

use super::line::Line;
use super::slots::{Key, Slots};
use super::words::{WordId, Words};
use crate::bytewise::Literal;
use crate::error::Result;
use crate::format::vocabulary;
use crate::limits::{Limit, Limits};
use crate::parallel;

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

    /// Adds the lines whose names all have slots, until only `kept` bytes are left, and returns the rest.
    fn take_numbered(
        &self,
        mut text: &'a str,
        kept: usize,
        words: &mut Words<'a>,
        bulk: &mut Bulk,
    ) -> &'a str {
        const CHUNK_BYTES: usize = 1 << 16;
        const MOST_CHUNKS: usize = 8;
        let [Some(a), Some(b), Some(c), Some(d)] = self.0.map(|it| Literal::new(it.as_bytes()))
        else {
            return text;
        };
        let literals = [a, b, c, d];
        if keys(&literals, text.as_bytes(), text.as_bytes(), words.slots()).is_none() {
            return text;
        }
        // Where such lines stop often, little work is done in vain.
        let mut chunk_count = 1;
        while text.len() > kept {
            let (bytes, last) = (text.as_bytes(), text.len() - kept);
            let line_end = |at: usize| {
                memchr::memchr(b'\n', &bytes[at..]).map_or(bytes.len(), |it| at + it + 1)
            };
            let next = |chunk: &Range<usize>| {
                (chunk.end < last)
                    .then(|| chunk.end..line_end(last.min(chunk.end + CHUNK_BYTES) - 1))
            };
            let chunks: Vec<_> =
                std::iter::successors(Some(0..0), next).skip(1).take(chunk_count).collect();
            let found =
                parallel::map(chunks.clone(), |chunk| rows(&literals, bytes, chunk, words.slots()));
            let mut taken = 0;
            for (chunk, (mut rows, end)) in chunks.into_iter().zip(found) {
                words.intern_rows(&mut rows, text, bulk);
                if end < chunk.end {
                    return &text[end..];
                }
                taken = end;
            }
            (text, chunk_count) = (&text[taken..], MOST_CHUNKS.min(2 * chunk_count));
        }
        text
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

/// The keys of a chunk's lines, for as long as they have any, and where those lines end.
fn rows(
    literals: &[Literal; 4],
    text: &[u8],
    chunk: Range<usize>,
    slots: &Slots<'_>,
) -> (Vec<[Key; 3]>, usize) {
    let (mut rows, mut rest) = (Vec::with_capacity(chunk.len() / 12), &text[chunk.start..]);
    while text.len() - rest.len() < chunk.end
        && let Some((row, after)) = keys(literals, text, rest, slots)
    {
        rows.push(row);
        rest = after;
    }
    (rows, text.len() - rest.len())
}

/// The keys of the line that `rest`, the end of `text`, starts with, and the text after that line.
#[inline(always)]
fn keys<'t>(
    literals: &[Literal; 4],
    text: &[u8],
    rest: &'t [u8],
    slots: &Slots<'_>,
) -> Option<([Key; 3], &'t [u8])> {
    let (first, rest) = slots.split(text, literals[0].strip(rest)?)?;
    let (second, rest) = slots.split(text, literals[1].strip(rest)?)?;
    let (third, rest) = slots.split(text, literals[2].strip(rest)?)?;
    let rest = literals[3].strip(rest)?;
    Some(([first, second, third], rest.strip_prefix(b"\r").unwrap_or(rest).strip_prefix(b"\n")?))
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
