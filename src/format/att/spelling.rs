//! The labels that mean something other than themselves.

use std::borrow::Cow;

use super::style::AttStyle;

pub(super) const OPENFST_EPSILON: &str = "<eps>";
pub(super) const FOMA_EPSILON: &str = "@0@";
/// The spellings that are epsilon in any file.
pub(super) const EPSILONS: [&str; 4] =
    [OPENFST_EPSILON, "<epsilon>", FOMA_EPSILON, "@_EPSILON_SYMBOL_@"];
/// What `lt-print` writes for epsilon, and for the Greek letter too.
pub(super) const LTTOOLBOX_EPSILON: &str = "ε";

/// HFST's escapes. It needs only the first two, but reads the third as well.
const ESCAPES: [(&str, &str); 3] = [("@_SPACE_@", " "), ("@_TAB_@", "\t"), ("@_COLON_@", ":")];

/// The label with its escapes undone.
pub(super) fn unescaped(label: &str) -> Cow<'_, str> {
    if !has_escapes(label) {
        return Cow::Borrowed(label);
    }
    ESCAPES
        .iter()
        .fold(label.to_owned(), |text, (escape, plain)| text.replace(escape, plain))
        .into()
}

pub(super) fn has_escapes(label: &str) -> bool {
    label.contains('@') && ESCAPES.iter().any(|(escape, _)| label.contains(escape))
}

/// The label for a symbol, if the style has one that reads back the same.
pub(super) fn label(symbol: &str, style: AttStyle) -> Option<Cow<'_, str>> {
    let label = match style {
        _ if symbol.contains(['\n', '\r', '\0', '\x0C']) => return None,
        AttStyle::Foma if symbol == " " => Cow::Borrowed(symbol),
        AttStyle::Foma if !symbol.contains('\t') && symbol.trim_ascii() == symbol => {
            Cow::Borrowed(symbol)
        }
        _ if !symbol.contains([' ', '\t']) => Cow::Borrowed(symbol),
        AttStyle::Hfst => ESCAPES[..2]
            .iter()
            .fold(symbol.to_owned(), |text, (escape, plain)| text.replace(plain, escape))
            .into(),
        _ => return None,
    };
    (unescaped(&label) == symbol && !EPSILONS.contains(&symbol)).then_some(label)
}
