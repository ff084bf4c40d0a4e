//! Numbers the names of a file, before it is known which are states and which are symbols.

use std::borrow::Cow;

use foldhash::HashMap;

use super::line::is_quoted;
use crate::automaton::id;
use crate::bytewise;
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

const ABSENT: u32 = u32::MAX;

/// A name that can be looked up without hashing, and where it stands.
#[derive(Clone, Copy, Default)]
pub(super) struct Key {
    /// The number in a name like `q17`. Any other is a name of one byte.
    number: Option<u32>,
    start: usize,
    pub end: usize,
}

#[derive(Default)]
pub(super) struct Words<'a> {
    texts: Vec<&'a str>,
    families: Vec<Family>,
    by_text: HashMap<Cow<'a, str>, WordId>,
    /// In a large file, names such as `q17` are found by their number, and one byte by its value.
    prefix: &'a str,
    number_bound: usize,
    by_number: Vec<u32>,
    by_byte: Vec<u32>,
    /// Those that stood in quotes, but are the same word without.
    quoted: foldhash::HashSet<WordId>,
}

impl<'a> Words<'a> {
    /// Says how a large file of this many bytes names its states. It counts only before any word.
    pub(super) fn expect_names_like(&mut self, state: &'a str, byte_count: usize) {
        if self.texts.is_empty() {
            self.prefix = state.trim_end_matches(|c: char| c.is_ascii_digit());
            self.number_bound = byte_count / 2;
            self.by_byte = vec![ABSENT; 256];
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

    #[inline(always)]
    fn number_in(&self, text: &str) -> Option<usize> {
        let (start, digits) = text.as_bytes().split_at_checked(self.prefix.len())?;
        let number = numeral(digits).filter(|_| start.iter().copied().eq(self.prefix.bytes()))?;
        usize::try_from(number).ok().filter(|&number| number < self.number_bound)
    }

    /// The name at `start`, if it is like `q17` or has one byte. The caller checks what follows it.
    #[inline(always)]
    pub(super) fn key_at(&self, bytes: &[u8], start: usize) -> Option<Key> {
        let (prefix, digits) = bytes.get(start..)?.split_at_checked(self.prefix.len())?;
        if prefix.iter().copied().eq(self.prefix.bytes()) {
            let (number, length) = bytewise::number(*digits.first_chunk()?);
            if length > 0 {
                let is_usual = (length == 1 || digits[0] != b'0') && number < self.number_bound;
                let end = start + prefix.len() + length;
                return is_usual.then_some(Key { number: Some(number as u32), start, end });
            }
        }
        let is_short = bytes.get(start)?.is_ascii_alphanumeric() && !self.by_byte.is_empty();
        is_short.then_some(Key { number: None, start, end: start + 1 })
    }

    /// The word of a key that was taken from `text`.
    #[inline(always)]
    pub(super) fn intern_key(&mut self, key: Key, text: &'a str) -> WordId {
        let known = match key.number {
            Some(number) => self.by_number.get(number as usize).copied().unwrap_or(ABSENT),
            None => self.by_byte[usize::from(text.as_bytes()[key.start])],
        };
        if known == ABSENT {
            self.intern_bare(&text[key.start..key.end])
        } else {
            WordId::new(known as usize)
        }
    }

    /// The word with this unquoted text.
    pub(super) fn find(&self, text: &str) -> Option<WordId> {
        let index = match (self.number_in(text), text.as_bytes()) {
            (Some(number), _) => *self.by_number.get(number)?,
            (None, &[byte]) if !self.by_byte.is_empty() => self.by_byte[usize::from(byte)],
            _ => return self.by_text.get(&*key(text)).copied(),
        };
        (index != ABSENT).then(|| WordId::new(index as usize))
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
        let next = self.texts.len();
        let slot = match (self.number_in(text), text.as_bytes()) {
            (Some(number), _) => {
                if number >= self.by_number.len() {
                    self.by_number.resize(number + 1, ABSENT);
                }
                &mut self.by_number[number]
            }
            (None, &[byte]) if !self.by_byte.is_empty() => &mut self.by_byte[usize::from(byte)],
            _ => return self.intern_by_text(text),
        };
        if *slot != ABSENT {
            return WordId::new(*slot as usize);
        }
        *slot = next as u32;
        self.add(text)
    }

    fn intern_by_text(&mut self, text: &'a str) -> WordId {
        let next = WordId::new(self.len());
        let word = *self.by_text.entry(key(text)).or_insert(next);
        if word == next { self.add(text) } else { word }
    }

    fn add(&mut self, text: &'a str) -> WordId {
        self.texts.push(text);
        self.families.push(Family::of(text));
        WordId::new(self.len() - 1)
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
    // In `[+,.]`, a class, the comma is a member.
    if members.iter().any(|member| !member.starts_with(char::is_alphanumeric)) {
        return Cow::Borrowed(text);
    }
    if !text.starts_with('(') {
        members.sort_unstable();
    }
    Cow::Owned(format!("{}{}", &text[..1], members.join(",")))
}
