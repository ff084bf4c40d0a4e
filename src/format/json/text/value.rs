//! JSON values as slices of the document, taken apart only as far as they are asked for.

use std::borrow::Cow;
use std::collections::BTreeSet;

use serde::Deserialize;
use serde_json::value::RawValue;

use super::document::{Document, Origin};
use crate::error::{Error, Place, Result};
use crate::format::vocabulary;
use crate::text::quoted;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Type {
    Object,
    List,
    String,
    Number,
    Boolean,
    Null,
}

/// A well-formed value, without the space around it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Value<'a> {
    document: &'a Document<'a>,
    raw: &'a str,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Member<'a> {
    pub key: Value<'a>,
    pub value: Value<'a>,
}

impl<'a> Value<'a> {
    /// `raw` is a slice of `document`, and is not empty.
    pub(crate) fn new(document: &'a Document<'a>, raw: &'a str) -> Self {
        Self { document, raw }
    }

    pub(crate) fn raw(self) -> &'a str {
        self.raw
    }

    pub(crate) fn kind(self) -> Type {
        match self.raw.as_bytes()[0] {
            b'{' => Type::Object,
            b'[' => Type::List,
            b'"' => Type::String,
            b't' | b'f' => Type::Boolean,
            b'n' => Type::Null,
            _ => Type::Number,
        }
    }

    pub(crate) fn is_container(self) -> bool {
        matches!(self.kind(), Type::Object | Type::List)
    }

    /// Whether it is `null`, `false`, `""`, `[]` or `{}`.
    pub(crate) fn is_blank(self) -> bool {
        matches!(self.raw, "null" | "false" | "\"\"")
            || (self.is_container() && self.raw[1..].trim_start().len() == 1)
    }

    /// The content of a string, or the spelling of a number or a boolean: `4` and `"4"` are one name.
    #[inline]
    pub(crate) fn as_text(self) -> Option<Cow<'a, str>> {
        match self.kind() {
            Type::Number | Type::Boolean => Some(Cow::Borrowed(self.raw)),
            Type::String if !self.raw.bytes().any(|byte| byte == b'\\') => {
                Some(Cow::Borrowed(&self.raw[1..self.raw.len() - 1]))
            }
            Type::String => serde_json::from_str(self.raw).map(Cow::Owned).ok(),
            _ => None,
        }
    }

    /// Like [`Value::as_text`], where a text must stand. An error scans the document for its place.
    pub(crate) fn text(self, expected: &str) -> Result<Cow<'a, str>> {
        self.as_text().ok_or_else(|| match self.kind() {
            Type::String => self.error(
                "this string has half of a surrogate pair, which is no character",
                "complete or remove the \\u escape",
            ),
            _ => self.unexpected(expected, "write it as a string or a number"),
        })
    }

    /// Its text in quotes, for a message.
    pub(crate) fn quoted(self) -> String {
        quoted(&self.as_text().unwrap_or(Cow::Borrowed(self.raw)))
    }

    /// Yes or no, in any of the usual spellings.
    pub(crate) fn as_flag(self) -> Option<bool> {
        match self.raw.trim_matches('"') {
            "true" | "1" => Some(true),
            "false" | "0" | "null" => Some(false),
            _ => vocabulary::truth(&self.as_text()?),
        }
    }

    pub(crate) fn flag(self) -> Result<bool> {
        self.as_flag().ok_or_else(|| self.unexpected("true or false", "write one of the two"))
    }

    fn entries<T>(
        self,
        opening: u8,
        mut entry: impl FnMut(&mut Cursor<'a>) -> Option<T>,
    ) -> impl Iterator<Item = T> {
        let mut cursor = Cursor::new(self.document, self.raw);
        let mut is_done = cursor.eat(opening).is_none() || self.is_blank();
        std::iter::from_fn(move || {
            let found = if is_done { None } else { entry(&mut cursor) };
            is_done = cursor.eat(b',').is_none();
            found
        })
    }

    /// The items of a list; none for any other value.
    pub(crate) fn items(self) -> impl Iterator<Item = Self> {
        self.entries(b'[', Cursor::value)
    }

    /// The items of a list, or else the value itself. `null` is an empty list.
    pub(crate) fn one_or_many(self) -> impl Iterator<Item = Self> {
        let is_one = !matches!(self.kind(), Type::List | Type::Null);
        self.items().chain(is_one.then_some(self))
    }

    /// The members of an object, repeated keys included; none for any other value.
    pub(crate) fn members(self) -> impl Iterator<Item = Member<'a>> {
        self.entries(b'{', |cursor| Some(Member { key: cursor.key()?, value: cursor.value()? }))
    }

    /// The items of a list, or the values of an object.
    pub(crate) fn children(self) -> impl Iterator<Item = Self> {
        self.items().chain(self.members().map(|member| member.value))
    }

    /// The texts of a list of texts, or of one text. `None` for anything deeper.
    pub(crate) fn as_texts(self) -> Option<Vec<Cow<'a, str>>> {
        self.one_or_many().map(Self::as_text).collect()
    }

    /// Every key and text in it, at any depth.
    pub(crate) fn all_texts(self) -> impl Iterator<Item = Cow<'a, str>> {
        let mut rest = self.raw;
        std::iter::from_fn(move || {
            rest = rest.trim_start_matches(|c: char| "[]{},:".contains(c) || c.is_whitespace());
            let mut cursor = Cursor::new(self.document, rest);
            let scalar = cursor.value()?;
            rest = cursor.rest;
            Some(scalar)
        })
        .filter_map(Self::as_text)
    }

    /// Whether the two stand at the same place.
    pub(crate) fn is(self, other: Self) -> bool {
        std::ptr::eq(self.raw, other.raw)
    }

    /// Whether the two say the same, as `"p"` and `["p"]` do, or two lists in different orders.
    pub(crate) fn agrees_with(self, other: Self) -> bool {
        let sorted = |value: Self| value.as_texts().map(BTreeSet::from_iter);
        self.raw == other.raw || sorted(self).is_some_and(|texts| Some(texts) == sorted(other))
    }

    /// The value at the start of another part of the same document.
    pub(crate) fn value_at(self, part: &'a str) -> Option<Self> {
        Cursor::new(self.document, part).value()
    }

    pub(crate) fn origin(self) -> Origin {
        self.document.origin_of(self.raw)
    }

    pub(crate) fn place(self) -> Place {
        self.document.locate(self.origin())
    }

    pub(crate) fn line(self) -> usize {
        self.document.line(self.origin())
    }

    pub(crate) fn error(self, problem: impl Into<String>, fix: impl Into<String>) -> Error {
        Error::at(self.place(), problem, fix)
    }

    pub(crate) fn unexpected(self, expected: &str, fix: impl Into<String>) -> Error {
        let found = match self.kind() {
            Type::Object => "an object".to_owned(),
            Type::List => "a list".to_owned(),
            Type::String | Type::Number => self.quoted(),
            Type::Boolean | Type::Null => self.raw.to_owned(),
        };
        self.error(format!("expected {expected}, but found {found}"), fix)
    }

    /// For a key that its object has already had.
    pub(crate) fn repeated(self) -> Error {
        self.error(
            format!("the key {} is repeated", self.quoted()),
            "keep one of them, or join them; several targets go in a list, as in [\"p\", \"q\"]",
        )
    }
}

/// Steps through a part of the document. Each step gives `None` where the text is not as asked.
pub(crate) struct Cursor<'a> {
    document: &'a Document<'a>,
    rest: &'a str,
}

impl<'a> Cursor<'a> {
    pub(crate) fn new(document: &'a Document<'a>, part: &'a str) -> Self {
        Self { document, rest: part }
    }

    /// What is left, from the next token on.
    #[inline]
    pub(crate) fn rest(&mut self) -> &'a str {
        let is_space = |byte: &u8| matches!(byte, b' ' | b'\n' | b'\r' | b'\t');
        self.rest = &self.rest[self.rest.bytes().take_while(is_space).count()..];
        self.rest
    }

    #[inline]
    pub(crate) fn eat(&mut self, punctuation: u8) -> Option<()> {
        (self.rest().as_bytes().first() == Some(&punctuation)).then(|| self.rest = &self.rest[1..])
    }

    /// Takes the next `length` bytes as a value, on trust.
    #[inline]
    pub(crate) fn take(&mut self, length: usize) -> Value<'a> {
        let (raw, rest) = self.rest.split_at(length);
        self.rest = rest;
        Value::new(self.document, raw)
    }

    /// The length of the next token if it is a string without escapes, as nearly all are.
    #[inline]
    fn plain_string_length(&mut self) -> Option<usize> {
        let inside = self.rest().as_bytes().strip_prefix(b"\"")?;
        let end = inside.iter().position(|&byte| byte == b'"' || byte == b'\\' || byte < b' ')?;
        (inside[end] == b'"').then_some(end + 2)
    }

    /// The length of the next value if it is a list of such strings, as the long lists are.
    fn plain_list_length(&self) -> Option<usize> {
        let mut ahead = Self::new(self.document, self.rest.strip_prefix('[')?);
        loop {
            let length = ahead.plain_string_length()?;
            ahead.take(length);
            if ahead.eat(b',').is_none() {
                return ahead.eat(b']').map(|()| self.rest.len() - ahead.rest.len());
            }
        }
    }

    #[inline]
    pub(crate) fn value(&mut self) -> Option<Value<'a>> {
        let length =
            self.plain_string_length().or_else(|| self.plain_list_length()).or_else(|| {
                let mut parser = serde_json::Deserializer::from_str(self.rest);
                Some(<&RawValue>::deserialize(&mut parser).ok()?.get().len())
            })?;
        Some(self.take(length))
    }

    /// A key and its colon.
    pub(crate) fn key(&mut self) -> Option<Value<'a>> {
        let key = self.value().filter(|key| key.kind() == Type::String)?;
        self.eat(b':').map(|()| key)
    }

    /// [`Value::as_text`] of the next value.
    #[inline]
    pub(crate) fn text(&mut self) -> Option<Cow<'a, str>> {
        match self.plain_string_length() {
            Some(length) => Some(Cow::Borrowed(&self.take(length).raw[1..length - 1])),
            None => self.value()?.as_text(),
        }
    }

    /// [`Value::as_text`] of the next key.
    #[inline]
    pub(crate) fn key_text(&mut self) -> Option<Cow<'a, str>> {
        let text = self.rest().starts_with('"').then(|| self.text())??;
        self.eat(b':').map(|()| text)
    }
}
