//! The line that large files are made of, `q1 -> q2 [...]`, read without parsing its attributes anew.
//!
//! What follows the target on its line is the edge's *ending*. An ending that is complete on its
//! own means the same wherever it stands, so each distinct one is parsed once.

use foldhash::HashMap;

use super::attributes::{Attributes, Defaults, Owner};
use super::drawing::{CaptionId, Drawing};
use super::lexer::{Lexer, Quoting};
use super::word::is_bare_name;
use crate::automaton::{NameKey, NameTable};

/// Bounds the search for the end of a line, and the memory for endings that never come again.
const LONGEST_ENDING: usize = 200;
const MOST_ENDINGS: usize = 1 << 12;

/// Reads names such as `q17`.
pub(super) struct NumberedNames<'n> {
    names: &'n NameTable,
    can_be_bare: bool,
    can_be_quoted: bool,
}

impl<'n> NumberedNames<'n> {
    pub(super) fn new(names: &'n NameTable) -> Self {
        let prefix = names.prefix();
        let can_be_bare = prefix.is_empty() || is_bare_name(prefix);
        Self { names, can_be_bare, can_be_quoted: !prefix.contains(['"', '\\', '\n']) }
    }

    #[inline(always)]
    fn split<'t>(&self, text: &'t [u8]) -> Option<(NameKey, &'t [u8])> {
        match text {
            [b'"', inside @ ..] if self.can_be_quoted => {
                let (key, rest) = self.names.split_key(inside)?;
                Some((key, rest.strip_prefix(b"\"")?))
            }
            _ if self.can_be_bare => self.names.split_key(text),
            _ => None,
        }
    }
}

#[derive(Clone, Copy)]
struct Ending {
    caption: CaptionId,
    has_semicolon: bool,
}

/// The endings met so far under the present defaults.
#[derive(Default)]
pub(super) struct Endings<'a>(HashMap<&'a [u8], Ending>);

impl<'a> Endings<'a> {
    /// Takes such a line if its caption is known, and otherwise leaves the lexer where it is.
    #[inline(always)]
    pub(super) fn take_edge(
        &mut self,
        lexer: &mut Lexer<'a>,
        numbered: &NumberedNames<'_>,
        known: &Drawing<'a>,
        defaults: &Defaults<'a>,
    ) -> Option<([NameKey; 2], CaptionId)> {
        let text = lexer.text;
        let (source, rest) = numbered.split(&text.as_bytes()[lexer.at..])?;
        let rest = rest.strip_prefix(b" -> ").or_else(|| rest.strip_prefix(b"->"))?;
        let (target, rest) = numbered.split(rest)?;
        let length = memchr::memchr(b'\n', &rest[..rest.len().min(LONGEST_ENDING)])?;
        let start = text.len() - rest.len();
        let ending = match self.0.get(&rest[..length]) {
            Some(ending) => *ending,
            None => self.learn(&text[start..start + length], known, defaults)?,
        };
        let after = Lexer::new(text, start + length, Quoting::Strict);
        after.is_after_statement(ending.has_semicolon).then(|| {
            lexer.at = after.at;
            ([source, target], ending.caption)
        })
    }

    #[inline(never)]
    fn learn(
        &mut self,
        text: &'a str,
        known: &Drawing<'a>,
        defaults: &Defaults<'a>,
    ) -> Option<Ending> {
        let mut lexer = Lexer::new(text, 0, Quoting::Strict);
        let own = Attributes::parse(&mut lexer, Owner::Edge).ok()?;
        let has_semicolon = lexer.eat(b';');
        let caption =
            known.find_caption(&defaults.edge.then(&own)).filter(|_| lexer.peek().is_none())?;
        let ending = Ending { caption, has_semicolon };
        if self.0.len() < MOST_ENDINGS {
            self.0.insert(text.as_bytes(), ending);
        }
        Some(ending)
    }
}
