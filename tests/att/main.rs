//! AT&T text.

#[path = "../common/mod.rs"]
mod common;
mod guesses;
mod layout;
mod machines;
mod weights;

use serde_json::Value;

fn as_json(text: impl AsRef<[u8]>, flags: &[&str]) -> Value {
    common::json(&common::pipe(text, &[&["convert", "--to", "json"], flags].concat()).yes())
}
