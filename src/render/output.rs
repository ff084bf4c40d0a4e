//! The public ways to write a trace or an explanation.

use std::io::{self, Write};

use serde::Serialize;

use super::document::{html, latex, markdown, text};
use super::story::{narrate, narrate_explanation};
use super::trace_json::TraceJson;
use crate::error::Result;
use crate::limits::{Limit, Limits};
use crate::note::{Note, NoteKind};
use crate::trace::{Explanation, Trace};

/// Whether text has escape sequences for a terminal's colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextStyle {
    /// Text alone.
    Plain,
    /// Each group in a colour of its own.
    Colored,
}

/// The form in which a trace is written for people.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TraceFormat {
    /// Aligned text.
    Text(TextStyle),
    /// Markdown, with pictures in Mermaid.
    Markdown,
    /// A LaTeX article, with pictures in TikZ.
    Latex,
    /// One page to step through, which works offline.
    Html,
}

impl Trace<'_> {
    /// Writes the steps. A picture that would pass the limits is left out, with a note.
    ///
    /// # Errors
    /// If writing fails.
    pub fn write(
        &self,
        format: TraceFormat,
        limits: &Limits,
        out: &mut dyn Write,
    ) -> Result<Vec<Note>> {
        let document = narrate(self);
        match format {
            TraceFormat::Text(style) => text::write(&document, style == TextStyle::Colored, out)?,
            TraceFormat::Markdown => markdown::write(&document, limits, out)?,
            TraceFormat::Latex => latex::write(&document, limits, out)?,
            TraceFormat::Html => html::write(&document, limits, out)?,
        }
        let largest = document.sketches.iter().map(|sketch| sketch.states.len()).max().unwrap_or(0);
        let is_left_out =
            !matches!(format, TraceFormat::Text(_)) && largest > limits.picture_states;
        let option = Limit::PictureStates.option();
        let note =
            || format!("some pictures are left out; draw them all with `{option} = {largest}`");
        Ok(is_left_out.then(|| Note::new(NoteKind::Adapted, note())).into_iter().collect())
    }

    /// The steps for programs, in the shape of `dfamin trace --json`. Give it to `serde_json`.
    ///
    /// # Errors
    /// If the minimal DFA cannot be written as JSON.
    pub fn to_json(&self) -> Result<impl Serialize> {
        TraceJson::new(self)
    }
}

impl Explanation<'_> {
    /// Writes the evidence: the two paths, or the group and the pairs that prove it.
    ///
    /// # Errors
    /// If writing fails.
    pub fn write(&self, style: TextStyle, out: &mut dyn Write) -> io::Result<()> {
        text::write_blocks(&narrate_explanation(self), style == TextStyle::Colored, out)
    }
}
