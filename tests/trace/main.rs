//! Traces, explanations and pictures, through the real binary.

mod browser;
#[path = "../common/mod.rs"]
mod common;
mod pictures;
mod steps;

use std::fs;

/// A name that is markup in each of the formats.
const MARKUP: &str = "<img src=x onerror=alert(1)>|$_\\`";

/// The textbook DFA with `s3` called [`MARKUP`].
fn with_markup() -> String {
    let name = serde_json::to_string(MARKUP).unwrap();
    fs::read_to_string(common::TEXTBOOK).unwrap().replace("\"s3\"", &name)
}
