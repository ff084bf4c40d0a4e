//! The quick way through the bulk of a large file, which Mata and Timbuk share: lines of one shape
//! that have a known symbol and numbered states. Any other line is left to the format's own reader.

use foldhash::HashMap;

use crate::automaton::{Builder, LabelId, NameKey, NameTable};

/// The states of this many lines are looked up in a loop of their own, so that cache misses overlap.
const BATCH: usize = 256;

/// What a line is made of. A line break follows the last part.
#[derive(Clone, Copy)]
pub(in crate::format) enum Part {
    Symbol,
    /// The source, and then the target.
    State,
    Sign(u8),
    /// Any number of spaces.
    Spaces,
}

pub(in crate::format) struct UsualLines<'r, 't> {
    pub labels: &'r HashMap<&'t str, LabelId>,
    pub names: &'r mut NameTable,
    /// Whether a line may name a state for the first time.
    pub may_add_states: bool,
    pub builder: &'r mut Builder,
}

struct Line<'t> {
    label: LabelId,
    states: [NameKey; 2],
    /// The text after it.
    rest: &'t str,
}

fn is_in_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

impl<'t> UsualLines<'_, 't> {
    /// Adds the transitions with which `text` starts, and returns the rest.
    #[inline(always)]
    pub(in crate::format) fn read<const N: usize>(
        self,
        shape: [Part; N],
        mut text: &'t str,
    ) -> &'t str {
        // Other prefixes may have had quotes, and would mean something else without them.
        let mut is_usual = self.names.prefix().bytes().all(is_in_word);
        let mut batch = Vec::new();
        while is_usual {
            let mut rest = text;
            while batch.len() < BATCH
                && let Some(line) = self.parse(shape, rest)
            {
                rest = line.rest;
                batch.push(line);
            }
            is_usual = batch.len() == BATCH;
            for Line { label, states, rest } in batch.drain(..) {
                let is_new = |&key: &NameKey| self.names.settled(key).state().is_none();
                if !self.may_add_states && states.iter().any(is_new) {
                    return text;
                }
                let [source, target] = states.map(|key| self.names.intern_key(key));
                self.builder.add_edge(source, label, target);
                text = rest;
            }
        }
        text
    }

    #[inline(always)]
    fn parse<const N: usize>(&self, shape: [Part; N], text: &'t str) -> Option<Line<'t>> {
        let (mut rest, mut label, mut keys) = (text.as_bytes(), None, [None; 2]);
        for part in shape {
            rest = match part {
                Part::Symbol => {
                    let length = rest.iter().position(|&byte| !is_in_word(byte))?;
                    label = self.labels.get(text.get(text.len() - rest.len()..)?.get(..length)?);
                    &rest[length..]
                }
                Part::State => {
                    let (key, rest) = self.names.split_key(rest)?;
                    keys = [keys[1], Some(key)];
                    rest
                }
                Part::Sign(sign) => rest.strip_prefix(&[sign])?,
                Part::Spaces => &rest[rest.iter().position(|&byte| byte != b' ')?..],
            };
        }
        let rest = rest.strip_prefix(b"\r").unwrap_or(rest).strip_prefix(b"\n")?;
        let rest = text.get(text.len() - rest.len()..)?;
        Some(Line { label: *label?, states: [keys[0]?, keys[1]?], rest })
    }
}
