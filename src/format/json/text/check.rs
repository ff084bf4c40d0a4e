//! Checks that a text is JSON, and says how to mend it if it is not.

use serde_json::value::RawValue;

use super::document::Document;
use super::value::Value;
use crate::error::{Error, Result};
use crate::limits::{Limit, Limits};

/// The values that the document holds, one after the other.
pub(crate) fn roots<'a>(document: &'a Document<'a>, limits: &Limits) -> Result<Vec<Value<'a>>> {
    check_depth(document.json(), 0, limits)?;
    let stream = serde_json::Deserializer::from_str(document.json()).into_iter::<&RawValue>();
    let root = |raw: &'a RawValue| Value::new(document, raw.get());
    stream.map(|raw| raw.map(root).map_err(|error| explain(document, &error))).collect()
}

/// Checks the nesting of a text that stands inside `depth` brackets.
pub(crate) fn check_depth(text: &str, mut depth: usize, limits: &Limits) -> Result<()> {
    let (mut bytes, mut is_in_string, mut deepest) = (text.bytes(), false, depth);
    while let Some(byte) = bytes.next() {
        match byte {
            b'"' => is_in_string = !is_in_string,
            b'\\' => drop(bytes.next()),
            b'[' | b'{' if !is_in_string => {
                depth += 1;
                deepest = deepest.max(depth);
            }
            b']' | b'}' if !is_in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    limits.check(Limit::Depth, deepest, "reading the JSON")
}

fn explain(document: &Document<'_>, error: &serde_json::Error) -> Error {
    let text = document.json();
    if error.is_eof() {
        return Error::at(
            document.place(text.trim_end().len()),
            "the JSON ends too early",
            "close every \", [ and {, or check whether the file was cut off",
        );
    }
    // serde_json counts columns in bytes, and points at the byte that it could not take.
    let line_start: usize =
        text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
    let offset = text.floor_char_boundary((line_start + error.column()).saturating_sub(1));
    let message = error.to_string();
    let problem = message.split(" at line ").next().unwrap_or_default();
    let fix = if problem.contains("control character") {
        "close the string, or write a line break as \\n and a tab as \\t"
    } else if problem.contains("escape") {
        "write a backslash as \\\\"
    } else if problem.contains("`,`") {
        "add the missing comma or closing bracket"
    } else if problem.contains("`:`") {
        "put a colon after the key; a list goes in [ ], not { }"
    } else {
        "put keys, names and symbols in double quotes, and lists in [ ]; close each bracket once"
    };
    Error::at(document.place(offset), format!("this is not valid JSON: {problem}"), fix)
}
