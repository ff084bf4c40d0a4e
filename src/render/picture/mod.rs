//! Pictures of an automaton.
//!
//! A [`Diagram`] says what is drawn, `placement` and `routing` turn it into a [`Scene`] that says
//! where, and each format writes one of the two.

mod diagram;
mod geometry;
mod mermaid;
mod placement;
mod routing;
pub(super) mod svg;
pub(super) mod tikz;

use std::io::Write;

pub(super) use diagram::{Diagram, Glyphs};
pub(super) use routing::Scene;

use crate::automaton::Automaton;
use crate::error::{Error, Result};
use crate::format::Format;
use crate::limits::Limits;

/// Draws an automaton. One that is too large is refused before the first byte.
pub(crate) fn picture(
    automaton: &Automaton,
    format: Format,
    limits: &Limits,
    out: &mut dyn Write,
) -> Result<()> {
    let scene = |glyphs| Scene::new(automaton, glyphs, limits);
    match format {
        Format::Svg => svg::write(&scene(Glyphs::Unicode)?, out)?,
        Format::Tikz => tikz::write_document(&scene(Glyphs::Latex)?, out)?,
        Format::Mermaid => mermaid::write(&Diagram::new(automaton, Glyphs::Unicode, limits)?, out)?,
        _ => {
            let problem = format!("{format} is not a picture format");
            return Err(Error::unsupported(problem, "choose svg, mermaid or tikz"));
        }
    }
    Ok(())
}
