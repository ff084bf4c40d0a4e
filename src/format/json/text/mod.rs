//! From text to JSON values. Nothing here knows of automata.

mod check;
mod document;
mod lenient;
mod value;

pub(crate) use check::{check_depth, roots};
pub(crate) use document::{Document, Origin, Translation};
pub(crate) use lenient::translate as translate_lenient;
pub(crate) use value::{Cursor, Member, Type, Value};
