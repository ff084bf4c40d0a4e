//! Numbers the names of a file, before it is known which are states and which are symbols.

use std::borrow::Cow;

use foldhash::HashMap;

use super::line::is_quoted;
use super::slots::{Key, Slot, Slots};
use crate::automaton::id;
use crate::format::label;
use crate::format::table::unquote;
use crate::text::numeral;

id! {
    /// A name of the file: a state, a symbol, or neither.
    pub(super) WordId
}

/// How a name is spelled. People spell all their states alike, and their symbols another way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Family {
    Numeral,
    SmallLetter,
    CapitalLetter,
    /// As `q1`.
    Numbered,
    Word,
    /// Punctuation, and spellings of epsilon.
    Sign,
}

impl Family {
    pub(super) const COUNT: usize = Self::Sign as usize + 1;

    pub(super) fn of(text: &str) -> Self {
        let mut characters = text.chars();
        match (characters.next(), characters.next_back()) {
            _ if text.bytes().all(|byte| byte.is_ascii_digit()) && !text.is_empty() => {
                Self::Numeral
            }
            (Some(first), Some(last)) if first.is_alphabetic() && last.is_numeric() => {
                Self::Numbered
            }
            _ if !text.contains(char::is_alphanumeric) || label::is_epsilon_spelling(text) => {
                Self::Sign
            }
            (Some(letter), None) if letter.is_uppercase() => Self::CapitalLetter,
            (_, None) => Self::SmallLetter,
            _ => Self::Word,
        }
    }
}

#[derive(Default)]
pub(super) struct Words<'a> {
    texts: Vec<&'a str>,
    families: Vec<Family>,
    by_text: HashMap<Cow<'a, str>, WordId>,
    slots: Slots<'a>,
    /// The slot of each word, where it has one.
    slots_of_words: Vec<Option<Slot>>,
    /// Those that stood in quotes, but are the same word without.
    quoted: foldhash::HashSet<WordId>,
}

impl<'a> Words<'a> {
    /// Says how a large file of this many bytes names its states. It counts only before any word.
    pub(super) fn expect_names_like(&mut self, state: &'a str, byte_count: usize) {
        if self.texts.is_empty() {
            self.slots = Slots::for_names_like(state, byte_count);
        }
    }

    pub(super) fn len(&self) -> usize {
        self.texts.len()
    }

    pub(super) fn ids(&self) -> impl Iterator<Item = WordId> + use<> {
        (0..self.len()).map(WordId::new)
    }

    /// As it is first spelled, in quotes only where they matter.
    pub(super) fn text(&self, word: WordId) -> &'a str {
        self.texts[word.index()]
    }

    /// What it stands for, without quotes.
    pub(super) fn meaning(&self, word: WordId) -> Cow<'a, str> {
        without_quotes(self.text(word))
    }

    pub(super) fn family(&self, word: WordId) -> Family {
        self.families[word.index()]
    }

    pub(super) fn number(&self, word: WordId) -> Option<usize> {
        numeral(self.text(word))?.try_into().ok()
    }

    /// Its place among names that are spelled alike: `q2` comes before `q10`.
    pub(super) fn rank(&self, word: WordId) -> (usize, &'a str) {
        (self.text(word).len(), self.text(word))
    }

    /// Its characters, if it could be an alphabet written as one word: `ab` or `01`.
    pub(super) fn letters(&self, word: WordId) -> Option<impl Iterator<Item = &'a str> + use<'a>> {
        let text = self.text(word);
        let is_in_order = text.bytes().is_sorted_by(|a, b| a < b)
            && text.bytes().all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit());
        let has_usual_start = text.starts_with(|c: char| c == '0' || c.is_ascii_lowercase());
        (text.len() > 1 && is_in_order && has_usual_start).then(|| text.split_inclusive(|_| true))
    }

    /// Whether it was in quotes anywhere, so that it is just itself.
    pub(super) fn is_quoted(&self, word: WordId) -> bool {
        is_quoted(self.text(word)) || self.quoted.contains(&word)
    }

    pub(super) fn is_one_character(&self, word: WordId) -> bool {
        self.meaning(word).chars().count() == 1
    }

    pub(super) fn slots(&self) -> &Slots<'a> {
        &self.slots
    }

    /// The number in a name that starts with the [prefix](Slots::prefix) of a large file's states.
    #[inline]
    pub(super) fn number_after_prefix(&self, word: WordId) -> Option<usize> {
        self.slots_of_words[word.index()]?.number()
    }

    /// Adds the words of the rows to `bulk`. Their keys were taken from `text`.
    pub(super) fn intern_rows(
        &mut self,
        rows: &mut [[Key; 3]],
        text: &'a str,
        bulk: &mut Vec<[WordId; 3]>,
    ) {
        const BATCH: usize = 256;
        let (first, numbered) = (bulk.len(), Family::of(&format!("{}0", self.slots.prefix)));
        bulk.resize(first + rows.len(), Default::default());
        for (rows, words) in rows.chunks_mut(BATCH).zip(bulk[first..].chunks_mut(BATCH)) {
            for key in
                self.slots.fill(rows.as_flattened_mut(), self.texts.len(), words.as_flattened_mut())
            {
                let text = key.text_in(text);
                // The text of a number need not be fetched again from the core that has read it.
                let family = key.slot.number().map_or_else(|| Family::of(text), |_| numbered);
                self.add(text, family, Some(key.slot));
            }
        }
    }

    /// The word with this unquoted text.
    pub(super) fn find(&self, text: &str) -> Option<WordId> {
        match self.slots.of(text) {
            Some(slot) => self.slots.word(slot),
            None => self.by_text.get(&*key(text)).copied(),
        }
    }

    pub(super) fn intern(&mut self, text: &'a str) -> WordId {
        let inside = is_quoted(text).then(|| &text[1..text.len() - 1]);
        let is_same_bare = |inside: &&str| {
            let is_special = label::is_epsilon_spelling(inside) || !label::is_plain(inside);
            let is_python_epsilon = text.starts_with('\'') && label::is_epsilon_spelling(inside);
            !inside.contains(['\\', '"', '\'', '{', '[', '(']) && (!is_special || is_python_epsilon)
        };
        match inside {
            Some("") if text.starts_with('\'') => self.intern_bare(&text[..0]),
            Some(inside) if is_same_bare(&inside) => {
                let word = self.intern_bare(inside);
                if text.starts_with('"') {
                    self.quoted.insert(word);
                }
                word
            }
            _ => self.intern_bare(text),
        }
    }

    #[inline(always)]
    pub(super) fn intern_bare(&mut self, text: &'a str) -> WordId {
        let (next, slot) = (WordId::new(self.len()), self.slots.of(text));
        let word = match slot {
            Some(slot) => self.slots.word_or(slot, next),
            None => *self.by_text.entry(key(text)).or_insert(next),
        };
        if word == next {
            self.add(text, Family::of(text), slot);
        }
        word
    }

    #[inline]
    fn add(&mut self, text: &'a str, family: Family, slot: Option<Slot>) {
        self.texts.push(text);
        self.families.push(family);
        self.slots_of_words.push(slot);
    }
}

pub(super) fn without_quotes(text: &str) -> Cow<'_, str> {
    match text {
        "''''" => Cow::Borrowed("'"),
        _ if text.starts_with('\'') && is_quoted(text) => Cow::Borrowed(&text[1..text.len() - 1]),
        _ => unquote(text),
    }
}

/// One text for all spellings of a name: `{q, p}` is `{p,q}`.
fn key(text: &str) -> Cow<'_, str> {
    let is_group = text.starts_with(['{', '[', '(']) && text.ends_with(['}', ']', ')']);
    if !is_group || text.contains('\\') {
        return Cow::Borrowed(text);
    }
    let members = text[1..text.len() - 1].split([',', ' ', '\t']);
    let mut members: Vec<&str> = members.filter(|member| !member.is_empty()).collect();
    // In `[+,.]` and `[,a]`, which are classes, the comma is a member.
    if text[1..].starts_with(',')
        || members.iter().any(|member| !member.starts_with(char::is_alphanumeric))
    {
        return Cow::Borrowed(text);
    }
    if !text.starts_with('(') {
        members.sort_unstable();
    }
    Cow::Owned(format!("{}{}", &text[..1], members.join(",")))
}
