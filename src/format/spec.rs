//! What a format declares about itself, once, in its own module.

use std::io::Write;

use super::decode::Source;
use super::{Draft, Parsed, ReadOptions, WriteOptions};
use crate::automaton::Automaton;
use crate::error::Result;
use crate::note::Note;

pub(crate) struct Spec {
    pub name: &'static str,
    /// Other names that are taken for it.
    pub aliases: &'static [&'static str],
    /// In lower case, without the dot.
    pub extensions: &'static [&'static str],
    /// Whether a text that starts so announces itself as this format.
    pub(super) recognise: fn(&str) -> bool,
    pub(super) dialects: fn() -> Vec<&'static str>,
    pub(super) reader: Option<Reader>,
    pub writer: Option<Writer>,
    pub keeps_weights: bool,
    pub keeps_entries: bool,
    /// What is written between machines, if a file may hold several.
    pub separator: Option<&'static str>,
}

/// A reader of several machines honours [`ReadOptions::machine`] through [`ReadOptions::pick`].
#[derive(Clone, Copy)]
pub(super) enum Reader {
    /// One machine from decoded text.
    Text(fn(&str, &ReadOptions) -> Result<Draft>),
    /// One or more machines from decoded text.
    Machines(fn(&str, &ReadOptions) -> Result<Vec<Draft>>),
    /// One or more machines from the bytes as they come.
    Stream(fn(Source<'_>, &ReadOptions) -> Result<Vec<Draft>>),
    /// One machine from a binary file. It calls [`Draft::finish`] itself, to add to the result.
    Binary(fn(Source<'_>, &ReadOptions) -> Result<Parsed>),
}

#[derive(Clone, Copy)]
pub(crate) enum Writer {
    /// It refuses what the format cannot hold before the first byte.
    File(fn(&Automaton, &WriteOptions, &mut dyn Write) -> Result<Vec<Note>>),
    /// Written by `render`.
    Picture,
    /// Written by `pattern`, which takes algorithms.
    Pattern,
}

impl Spec {
    /// A format that is neither recognised, read nor written, to be filled in.
    pub(super) const fn named(name: &'static str) -> Self {
        Self {
            name,
            aliases: &[],
            extensions: &[],
            recognise: |_| false,
            dialects: Vec::new,
            reader: None,
            writer: None,
            keeps_weights: false,
            keeps_entries: false,
            separator: None,
        }
    }
}
