//! The labels that mean something other than themselves.

use std::borrow::Cow;

use super::AttStyle;

pub(super) const OPENFST_EPSILON: &str = "<eps>";
pub(super) const FOMA_EPSILON: &str = "@0@";
/// Any symbol outside the machine's alphabet.
pub(super) const IDENTITY: &str = "@_IDENTITY_SYMBOL_@";

const EPSILONS: [&str; 5] = [OPENFST_EPSILON, "<epsilon>", FOMA_EPSILON, "@_EPSILON_SYMBOL_@", "ε"];
const ESCAPES: [(&str, &str); 2] = [("@_SPACE_@", " "), ("@_TAB_@", "\t")];

/// The symbol that a label stands for. Epsilon is the empty text.
pub(super) fn symbol(label: &str) -> Cow<'_, str> {
    if EPSILONS.contains(&label) {
        Cow::Borrowed("")
    } else if has_escapes(label) {
        ESCAPES
            .iter()
            .fold(label.to_owned(), |text, (escape, plain)| text.replace(escape, plain))
            .into()
    } else {
        Cow::Borrowed(label)
    }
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
        AttStyle::Hfst => ESCAPES
            .iter()
            .fold(symbol.to_owned(), |text, (escape, plain)| text.replace(plain, escape))
            .into(),
        AttStyle::Openfst | AttStyle::Foma => return None,
    };
    (self::symbol(&label) == symbol && label != IDENTITY).then_some(label)
}
