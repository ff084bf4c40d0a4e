//! Operations on languages.

mod commands;
#[path = "../common/mod.rs"]
mod common;
mod oracle;
mod properties;
