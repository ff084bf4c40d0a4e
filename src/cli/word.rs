//! How reports show a word.

use super::report::show_list;
use crate::Automaton;

/// Characters that cannot be seen, or that pass for ASCII in any company.
const ALWAYS_DOUBTFUL: [(char, char); 25] = [
    ('\u{A0}', '\u{A0}'),       // no-break space
    ('\u{AD}', '\u{AD}'),       // soft hyphen
    ('\u{B5}', '\u{B5}'),       // micro sign
    ('\u{17F}', '\u{17F}'),     // long s
    ('\u{1C0}', '\u{1C3}'),     // click letters
    ('\u{261}', '\u{261}'),     // script g
    ('\u{300}', '\u{36F}'),     // combining marks
    ('\u{37E}', '\u{37E}'),     // Greek question mark
    ('\u{1680}', '\u{1680}'),   // Ogham space
    ('\u{180E}', '\u{180E}'),   // Mongolian vowel separator
    ('\u{2000}', '\u{2015}'),   // spaces, joiners and dashes
    ('\u{2024}', '\u{2024}'),   // one dot leader
    ('\u{202F}', '\u{202F}'),   // narrow no-break space
    ('\u{2044}', '\u{2044}'),   // fraction slash
    ('\u{205F}', '\u{2064}'),   // invisible operators
    ('\u{2100}', '\u{217F}'),   // letterlike symbols, such as the Kelvin sign, and Roman numerals
    ('\u{2212}', '\u{2217}'),   // minus, slashes and asterisk
    ('\u{3000}', '\u{3000}'),   // ideographic space
    ('\u{3164}', '\u{3164}'),   // Hangul filler
    ('\u{E000}', '\u{F8FF}'),   // private use
    ('\u{FB00}', '\u{FB06}'),   // ligatures
    ('\u{FE00}', '\u{FE0F}'),   // variation selectors
    ('\u{FF01}', '\u{FF5E}'),   // full-width ASCII
    ('\u{1D400}', '\u{1D7FF}'), // mathematical letters
    ('\u{E0000}', char::MAX),   // tags and private use
];

/// The Greek and Cyrillic letters that look like Latin ones.
const LIKE_LATIN: &str = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧνοϲϳЅІЈАВЕКМНОРСТУХаеорсухѕіјһԁԛԝ";

/// A word as people read it: `abb` if all its symbols are characters, `coin push` if not, and `ε`
/// if it is empty. The numbers of look-alike characters follow it, as in `K (U+212A)`.
pub(super) fn show_word(word: &[impl AsRef<str>]) -> String {
    show(word, Spacing::WhereLong)
}

/// Like [`show_word`], but `1 2` if these automata have a symbol `12` that it could be taken for.
pub(super) fn show_word_of<const COUNT: usize>(
    word: &[String],
    automata: [&Automaton; COUNT],
) -> String {
    let text = word.concat();
    let mut symbols = automata.iter().flat_map(|automaton| automaton.input_names());
    let is_ambiguous = symbols.any(|symbol| symbol.chars().count() > 1 && text.contains(&symbol));
    show(word, if is_ambiguous { Spacing::Always } else { Spacing::WhereLong })
}

/// `the word abb` or `the empty word`, for a sentence about two automata.
pub(super) fn name_word(word: &[String], automata: [&Automaton; 2]) -> String {
    match word {
        [] => "the empty word".to_owned(),
        _ => format!("the word {}", show_word_of(word, automata)),
    }
}

/// When spaces stand between the symbols of a word.
#[derive(PartialEq)]
enum Spacing {
    Always,
    /// Only if some symbol has several characters.
    WhereLong,
}

fn show(word: &[impl AsRef<str>], spacing: Spacing) -> String {
    let symbols = || word.iter().map(AsRef::as_ref);
    let text: String = symbols().collect();
    let shown = if word.is_empty() {
        "ε".to_owned()
    } else if symbols().eq(["ε"]) {
        "\"ε\"".to_owned()
    } else if spacing == Spacing::WhereLong && symbols().all(|symbol| symbol.chars().count() == 1) {
        show_list([&text])
    } else {
        show_list(symbols())
    };
    let numbers: Vec<_> =
        lookalikes(&text).iter().map(|&it| format!("U+{:04X}", it as u32)).collect();
    match (numbers.len(), text.chars().nth(1)) {
        (0, _) => shown,
        (_, None) => format!("{shown} ({})", numbers[0]),
        _ => format!("{shown} (with {})", numbers.join(", ")),
    }
}

/// The distinct characters of a text that a reader would take for others.
fn lookalikes(text: &str) -> Vec<char> {
    if text.is_ascii() {
        return Vec::new();
    }
    // Beside a letter that only its script has, nobody takes a Cyrillic `а` for a Latin one.
    let shows_script = |it: char| ('\u{370}'..='\u{52F}').contains(&it) && !LIKE_LATIN.contains(it);
    let may_be_latin = !text.contains(shows_script);
    let mut found = Vec::new();
    for character in text.chars() {
        let is_doubtful =
            ALWAYS_DOUBTFUL.iter().any(|&(low, high)| (low..=high).contains(&character))
                || (may_be_latin && LIKE_LATIN.contains(character));
        if is_doubtful && !found.contains(&character) {
            found.push(character);
        }
    }
    found
}
