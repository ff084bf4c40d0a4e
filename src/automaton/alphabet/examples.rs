//! Concrete symbols that stand for whole classes in a reported word.

use super::Alphabet;
use crate::automaton::{CharSet, Label, Side, SymbolId, join_pair, only_char};

impl Alphabet {
    /// What a word shows for "any other symbol" where no character will do. It explains itself.
    pub(crate) const ANY_OTHER: &str = "<any-other-symbol>";

    /// One concrete symbol that `symbol` stands for, printable if there is a choice.
    pub(crate) fn example(&self, symbol: SymbolId) -> String {
        let [input, output] = self.example_sides(symbol);
        if self.is_transducer { join_pair(&input, &output) } else { input }
    }

    /// The input and output of [`Alphabet::example`]. An empty side is epsilon.
    pub(crate) fn example_sides(&self, symbol: SymbolId) -> [String; 2] {
        let twice = |symbol: String| [symbol.clone(), symbol];
        let label = self.label(symbol);
        match (label, label.sides()) {
            (Label::Chars(set), _) => {
                twice(plainest_first(set).next().expect("a class is never empty").into())
            }
            (_, Some(sides)) if !sides.contains(&Side::Unknown) => {
                sides.map(|side| side.as_text().to_owned())
            }
            (_, Some(sides)) => {
                let mut unnamed = self.unnamed_symbols().into_iter();
                sides.map(|side| match side {
                    Side::Unknown => unnamed.next().expect("there is one for each side"),
                    side => side.as_text().to_owned(),
                })
            }
            (_, None) => twice(self.unnamed_symbols().swap_remove(0)),
        }
    }

    /// What [`Label::Other`] stands for, if all named symbols are characters.
    pub(crate) fn other_characters(&self) -> Option<CharSet> {
        self.names_only_characters().then(|| self.named_characters().complement())
    }

    pub(super) fn names_only_characters(&self) -> bool {
        self.named_symbols().all(|symbol| only_char(symbol).is_some())
    }

    pub(super) fn named_characters(&self) -> CharSet {
        let singles = self.named_symbols().filter_map(only_char).map(|only| (only, only));
        CharSet::new(singles.chain(self.ranges()))
    }

    /// Two different symbols that the alphabet does not name.
    fn unnamed_symbols(&self) -> Vec<String> {
        let named = self.named_characters();
        // Among words such as `coin` and `push`, a letter would look like a slip.
        let wants_character = named.len() > 0 || self.names_only_characters();
        let free = if wants_character { named.complement() } else { CharSet::default() };
        let numbered =
            (2_usize..).map(|number| Self::ANY_OTHER.replace('>', &format!("-{number}>")));
        let finder = self.finder();
        let invented = [Self::ANY_OTHER.to_owned()].into_iter().chain(numbered);
        let invented = invented.filter(|symbol| !finder.names(symbol));
        plainest_first(&free).map(String::from).chain(invented).take(2).collect()
    }
}

/// The characters of a set: ASCII that can be seen, then letters, and then the rest.
fn plainest_first(set: &CharSet) -> impl Iterator<Item = char> {
    const MOST_TRIED: usize = 256;
    let marks = ('!'..='~').filter(char::is_ascii_punctuation);
    let ascii = ('a'..='z').chain('A'..='Z').chain('0'..='9').chain(marks);
    let rest = || set.chars().filter(|character| !character.is_ascii_graphic()).take(MOST_TRIED);
    ascii
        .filter(|&character| set.contains(character))
        .chain(rest().filter(|character| character.is_alphanumeric()))
        .chain(rest().filter(|character| !character.is_alphanumeric()))
}
