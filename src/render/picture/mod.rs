//! Pictures of an automaton.
//!
//! A [`Sketch`] says what is drawn, `diagram` breaks its texts into captions, and `placement`,
//! `columns`, `ports` and `routing` in turn make the [`Scene`] that says where.

mod columns;
mod diagram;
mod geometry;
pub(super) mod mermaid;
mod placement;
mod ports;
mod routing;
mod sketch;
pub(super) mod svg;
pub(super) mod tikz;

use std::io::Write;

pub(super) use diagram::Glyphs;
pub(super) use routing::Scene;
pub(super) use sketch::{Sketch, SketchedState};

use crate::automaton::Automaton;
use crate::error::{Error, Result};
use crate::format::Format;
use crate::limits::{Limit, Limits};
use crate::note::Note;

/// Draws an automaton. One that is too large is refused before the first byte.
pub(crate) fn picture(
    automaton: &Automaton,
    format: Format,
    limits: &Limits,
    out: &mut dyn Write,
) -> Result<Vec<Note>> {
    check_size(automaton.state_count(), limits)?;
    let sketch = Sketch::of(automaton);
    let scene = |glyphs| Scene::new(&sketch, glyphs, limits);
    match format {
        Format::Svg => svg::write(&scene(Glyphs::Unicode)?, out)?,
        Format::Tikz => tikz::write_document(&scene(Glyphs::Latex)?, out)?,
        Format::Mermaid => return mermaid::write_file(automaton, &sketch, out),
        _ => {
            let problem = format!("{format} is not a picture format");
            return Err(Error::unsupported(problem, "choose svg, mermaid or tikz"));
        }
    }
    Ok(Vec::new())
}

pub(super) fn check_size(state_count: usize, limits: &Limits) -> Result<()> {
    limits.check(Limit::PictureStates, state_count, "the picture")
}
