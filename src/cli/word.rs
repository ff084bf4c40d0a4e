//! How reports show a word.

use super::report::show_list;
use crate::automaton::only_char;
use crate::text::listed;

/// A word as people read it: `abb` if all its symbols are characters, `coin push` if not, and `ε`
/// if it is empty.
pub(super) fn show_word(word: &[impl AsRef<str>]) -> String {
    let symbols = || word.iter().map(AsRef::as_ref);
    if word.is_empty() {
        "ε".to_owned()
    } else if symbols().eq(["ε"]) {
        "\"ε\"".to_owned()
    } else if symbols().all(|symbol| only_char(symbol).is_some()) {
        listed(&symbols().collect::<String>()).into_owned()
    } else {
        show_list(symbols())
    }
}
