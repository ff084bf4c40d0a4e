//! The words that `run` is given: lines of text, and JSON arrays.

use serde_json::Value;

use super::diagnostic::Refusal;

/// A line without its end, and without the byte-order mark that the first may have.
pub(super) fn line_to_word(bytes: &[u8], line: usize) -> Result<&str, Refusal> {
    let text = str::from_utf8(bytes).map_err(|error| {
        Refusal::new("this word is not UTF-8", "save the words as UTF-8")
            .at(line, &bytes[..error.valid_up_to()])
    })?;
    let text = text.strip_prefix('\u{FEFF}').filter(|_| line == 1).unwrap_or(text);
    Ok(text.lines().next().unwrap_or_default())
}

/// The symbols of a JSON array on this line. A number stands for its numeral.
pub(super) fn split_json(text: &str, line: usize) -> Result<Vec<String>, Refusal> {
    let refuse = |offset: usize| {
        let fix = r#"write a word as ["a", "b"], or leave out --json-words"#;
        let before = &text[..text.floor_char_boundary(offset)];
        Refusal::new("this is not a JSON array of symbols", fix).at(line, before.as_bytes())
    };
    let items: Vec<Value> =
        serde_json::from_str(text).map_err(|error| refuse(error.column().saturating_sub(1)))?;
    let symbol = |item| match item {
        Value::String(symbol) => Ok(symbol),
        Value::Number(number) => Ok(number.to_string()),
        _ => Err(refuse(0)),
    };
    items.into_iter().map(symbol).collect()
}
