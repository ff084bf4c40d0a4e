//! Pictures and documents: what is made for people to look at, and the same facts as JSON.
//!
//! `story` puts a trace into words as a `Document`, which each format of `document` writes.

mod document;
mod escape;
mod explanation_json;
mod output;
mod picture;
mod spelling;
mod story;
mod trace_json;

pub use output::{TextStyle, TraceFormat};
pub(crate) use picture::picture;
