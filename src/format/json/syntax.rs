//! Checks that a text is JSON, and says how to mend it if it is not.

use serde_json::value::RawValue;

use super::value::{Cursor, Value};
use crate::error::{Error, Place, Result};
use crate::limits::{Limit, Limits};

/// The one value that the text holds.
pub(super) fn check<'a>(text: &'a str, limits: &Limits) -> Result<Value<'a>> {
    check_depth(text, 0, limits)?;
    match serde_json::from_str::<&RawValue>(text) {
        Ok(root) => Ok(Value::new(text, root.get())),
        Err(error) => Err(explain(text, &error)),
    }
}

/// Checks the nesting of a text that stands inside `depth` brackets.
pub(super) fn check_depth(text: &str, mut depth: usize, limits: &Limits) -> Result<()> {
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

fn explain(text: &str, error: &serde_json::Error) -> Error {
    if error.is_eof() {
        return Error::at(
            Place::of(text, text.trim_end().len()),
            "the JSON ends too early",
            "close every \", [ and {, or check whether the file was cut off",
        );
    }
    // serde_json counts columns in bytes, and points at the byte that it could not take.
    let line_start: usize =
        text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
    let offset = text.floor_char_boundary((line_start + error.column()).saturating_sub(1));
    let (before, rest) = text.split_at(offset);
    let message = error.to_string();
    let problem = message.split(" at line ").next().unwrap_or_default();
    let fix = match rest.chars().next() {
        _ if problem.contains("control character") => {
            "close the string, or write a line break as \\n and a tab as \\t"
        }
        _ if problem.contains("escape") => "write a backslash as \\\\",
        Some('/' | '#') => "remove the comment; JSON has none",
        _ if Cursor::new(text, before).value().is_some() => {
            "remove what follows the closing bracket; a file holds one automaton"
        }
        Some(']' | '}') if before.trim_end().ends_with(',') => {
            "remove the comma before this bracket"
        }
        Some('\'' | '“' | '”' | '‘' | '’') => {
            "put strings in straight double quotes: \"q0\""
        }
        _ if ["True", "False", "None"].iter().any(|word| rest.starts_with(word)) => {
            "write true, false and null, in lower case"
        }
        _ if problem.contains("`,`") => "add the missing comma or closing bracket",
        _ if problem.contains("`:`") => "put a colon after the key; a list goes in [ ], not { }",
        _ if problem.contains("number") => "put it in double quotes if it is a name",
        _ => "put keys, names and symbols in double quotes, and lists in [ ]",
    };
    Error::at(Place::of(text, offset), format!("this is not valid JSON: {problem}"), fix)
}
