//! Pictures and documents: what is made for people to look at, and never read back.
//!
//! `story` puts a trace into words as a `Document`, which each format of `document` writes.

mod document;
mod escape;
mod picture;
mod spelling;
mod story;
mod trace_json;

pub(crate) use document::{html, latex, markdown, text};
pub(crate) use picture::picture;
pub(crate) use story::{narrate, narrate_explanation};
pub(crate) use trace_json::TraceJson;
