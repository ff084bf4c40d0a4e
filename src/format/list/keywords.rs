//! Drops the words and signs that stand at one place in all transitions, as in `from p on a to q`.

use foldhash::HashSet;

use super::fillers::{SAMPLE, commonest};
use super::gap::Gap;
use super::line::Token;
use super::outline::{Bare, Outline};
use super::sourceless::are_pairs;
use crate::format::vocabulary::{self, Column};

/// A word or a sign, and its place in a line.
#[derive(Clone, Copy)]
struct Keyword<'a> {
    place: usize,
    text: &'a str,
}

impl Keyword<'_> {
    fn is_in(self, tokens: &[Token<'_>]) -> bool {
        tokens.get(self.place).is_some_and(|token| token.text == self.text)
    }

    fn is_sign(self) -> bool {
        ["-", "+", "*", "x", "×", "@", "~", "&", "$", ".", "\\\\"].contains(&self.text)
    }

    fn is_word(self) -> bool {
        self.text.chars().all(char::is_alphabetic)
    }

    /// Whether it is a word such as `on` or `to`.
    fn is_link(self) -> bool {
        vocabulary::column(self.text).is_some()
    }
}

pub(super) fn drop_all(outline: &mut Outline<'_>) {
    let keywords = Sample::of(outline).map_or_else(Vec::new, |it| it.keywords(&names(outline)));
    for bare in outline.bare.iter_mut().filter(|_| !keywords.is_empty()) {
        let fields = bare.fields();
        if fields.len() >= keywords.len() + 2 && keywords.iter().all(|it| it.is_in(fields)) {
            bare.repaired = Some(without(&keywords, fields));
        }
    }
}

/// The words that the header shows to be states or symbols, with or without a heading.
fn names<'a>(outline: &Outline<'a>) -> HashSet<&'a str> {
    let headed = outline.headed.iter().flat_map(|(_, line)| &line.tokens).chain(&outline.states);
    let is_known = |it: &Token<'_>| {
        vocabulary::part_in_words(it.text).is_some() || vocabulary::column(it.text).is_some()
    };
    let lines = outline.bare.iter().map(Bare::fields).take(SAMPLE);
    let short = lines.filter(|tokens| tokens.len() <= 3 && !tokens.iter().any(is_known));
    let listed = short.flatten().filter(|token| token.text.starts_with(char::is_lowercase));
    headed.chain(listed).map(|token| token.text).filter(|&it| it != "-").collect()
}

/// The first lines that are long enough to be transitions.
struct Sample<'o, 'a> {
    lines: Vec<&'o [Token<'a>]>,
    /// Those of the commonest length.
    usual: Vec<&'o [Token<'a>]>,
    length: usize,
}

impl<'o, 'a> Sample<'o, 'a> {
    /// `None` if the usual line has no room for a keyword.
    fn of(outline: &'o Outline<'a>) -> Option<Self> {
        const MOST_TOKENS: usize = 12;
        let lines = outline.bare.iter().map(Bare::fields).filter(|tokens| tokens.len() >= 3);
        let lines: Vec<_> = lines.take(SAMPLE).collect();
        let &(length, _) = commonest(lines.iter().map(|tokens| tokens.len())).first()?;
        let has_outputs =
            length == 4 && lines.iter().copied().flatten().any(|it| it.gap.has(Gap::SLASH));
        if !(4..=MOST_TOKENS).contains(&length) || has_outputs {
            return None;
        }
        let usual = lines.iter().copied().filter(|tokens| tokens.len() == length).collect();
        Some(Self { lines, usual, length })
    }

    fn keywords(&self, names: &HashSet<&str>) -> Vec<Keyword<'a>> {
        let constants: Vec<_> = (0..self.length).filter_map(|at| self.constant_at(at)).collect();
        if self.has_rows(&constants) {
            return Vec::new();
        }
        let are_many = self.usual.len() > 2;
        let is_filler = |it: &Keyword<'_>| {
            let is_word = it.place == 0 || (it.text.len() > 1 && it.is_word());
            !names.contains(it.text)
                && ((is_word && it.place + 1 < self.length)
                    || (it.is_sign() && (are_many || it.text == "-")))
        };
        let mut keywords: Vec<_> = constants.iter().copied().filter(is_filler).collect();
        if self.has_transition_without_words() {
            keywords.retain(|it| it.place == 0 || it.is_sign() || it.is_link());
        }
        // A sentence may also end in a word, or have one of one letter, as `de p con x a q` does.
        let is_sentence = keywords.len() > 1 && constants.iter().all(|it| it.is_word());
        if !self.leaves_three(&keywords) {
            if is_sentence && self.leaves_three(&constants) {
                keywords = constants;
            } else {
                keywords.retain(|it| {
                    it.text == "-" || vocabulary::is_known(it.text) || (it.place == 0 && are_many)
                });
            }
        }
        if self.length - keywords.len() < 3 { Vec::new() } else { keywords }
    }

    fn constant_at(&self, place: usize) -> Option<Keyword<'a>> {
        let (text, times) = commonest(self.usual.iter().map(|tokens| tokens[place].text))[0];
        // A line or two of the header may be as long as a transition.
        let is_constant =
            times == self.usual.len() || (times >= 4 && times + 2 >= self.usual.len());
        (is_constant && (times > 1 || vocabulary::is_known(text)))
            .then_some(Keyword { place, text })
    }

    /// Whether the lines are like `a:q b:r`, or like `0 coin 1 push 2` with one for each state. What
    /// those have in common are the symbols.
    fn has_rows(&self, constants: &[Keyword<'_>]) -> bool {
        let is_symbol = |place| {
            constants.iter().any(|it| {
                it.place == place && it.text.starts_with(char::is_alphabetic) && !it.is_link()
            })
        };
        let has_own_sources =
            || commonest(self.usual.iter().map(|tokens| tokens[0].text))[0].1 == 1;
        self.usual.iter().all(|tokens| are_pairs(tokens) && tokens[0].text.len() == 1)
            || (self.length > 4 && is_symbol(1) && is_symbol(3) && has_own_sources())
    }

    /// Beside `p -> q : push`, the line `q -> p : insert coin` only has a longer symbol.
    fn has_transition_without_words(&self) -> bool {
        let sources: HashSet<&str> = self.usual.iter().map(|tokens| tokens[0].text).collect();
        self.lines
            .iter()
            .any(|it| it.len() == 3 && sources.contains(it[0].text) && it[2].gap != Gap::NONE)
    }

    /// Whether the shortest line with these words has one symbol and one target.
    fn leaves_three(&self, keywords: &[Keyword<'_>]) -> bool {
        let lines = self.lines.iter().filter(|tokens| keywords.iter().all(|it| it.is_in(tokens)));
        self.length == keywords.len() + 3
            || (keywords.len() > 1 && lines.map(|it| it.len()).min() == Some(keywords.len() + 3))
    }
}

/// The tokens with punctuation that says what each keyword said.
fn without<'a>(keywords: &[Keyword<'_>], tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let column = |it: &Keyword<'_>| {
        vocabulary::column(it.text).filter(|_| !vocabulary::is_about_states(it.text))
    };
    let (mut kept, mut carried) = (Vec::<Token<'a>>::new(), None);
    for (place, token) in tokens.iter().enumerate() {
        let gap = carried.take().unwrap_or(token.gap);
        let Some(keyword) = keywords.iter().find(|it| it.place == place) else {
            kept.push(Token { gap, ..*token });
            continue;
        };
        let follows_target = || {
            kept.iter().any(|it| it.gap == Gap::ARROW)
                || (!kept.is_empty() && column(&keywords[0]) == Some(Column::Target))
        };
        carried = match column(keyword) {
            Some(Column::Target) => Some(Gap::ARROW),
            // No layout has the source after the target.
            Some(Column::Source) if follows_target() => Some(Gap::BACK_ARROW),
            _ if keyword.is_sign() => None,
            _ if gap == Gap::NONE && !kept.is_empty() => Some(Gap::COLON),
            _ => Some(gap),
        };
    }
    kept
}
