//! A JSON text, and where each of its parts stands in the user's file.
//!
//! YAML, XML and JSON with comments are translated into strict JSON, so that one reader knows the
//! shapes of all. The translation remembers the origin of each token, for messages.

use std::borrow::Cow;

use crate::error::Place;

/// Where a token stood before it was translated.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Origin {
    Offset(usize),
    Place(Place),
}

#[derive(Debug)]
pub(crate) struct Document<'a> {
    json: Cow<'a, str>,
    source: &'a str,
    /// By rising offset in `json`. Empty if the source is the JSON itself.
    origins: Vec<(usize, Origin)>,
}

impl<'a> Document<'a> {
    pub(crate) fn new(json: &'a str) -> Self {
        Self { json: Cow::Borrowed(json), source: json, origins: Vec::new() }
    }

    pub(crate) fn json(&self) -> &str {
        &self.json
    }

    /// The place in the user's file of an offset in the JSON. It scans the text.
    pub(crate) fn place(&self, offset: usize) -> Place {
        let before = self.origins.partition_point(|&(start, _)| start <= offset);
        match self.origins[..before].last() {
            None => Place::of(self.source, offset),
            Some(&(start, Origin::Offset(origin))) => {
                Place::of(self.source, origin + offset - start)
            }
            Some(&(_, Origin::Place(place))) => place,
        }
    }

    /// The place of a slice of the JSON.
    pub(crate) fn place_of(&self, part: &str) -> Place {
        self.place(part.as_ptr().addr().saturating_sub(self.json.as_ptr().addr()))
    }
}

/// JSON as it is being written from another notation.
#[derive(Default)]
pub(crate) struct Translation {
    json: String,
    origins: Vec<(usize, Origin)>,
}

impl Translation {
    pub(crate) fn json(&self) -> &str {
        &self.json
    }

    /// Adds text that is JSON already.
    pub(crate) fn push(&mut self, json: &str, origin: Origin) {
        self.origins.push((self.json.len(), origin));
        self.json.push_str(json);
    }

    pub(crate) fn push_string(&mut self, text: &str, origin: Origin) {
        self.push(&serde_json::to_string(text).expect("every text is a JSON string"), origin);
    }

    /// Adds punctuation that no message points at.
    pub(crate) fn punctuate(&mut self, sign: char) {
        self.json.push(sign);
    }

    /// Adds the comma that the next entry of a list or an object needs, unless it is the first.
    pub(crate) fn separate(&mut self) {
        if !self.json.ends_with(['[', '{']) {
            self.json.push(',');
        }
    }

    /// Turns the opening brace at this offset into the start of a list.
    pub(crate) fn open_list_at(&mut self, offset: usize) {
        self.json.replace_range(offset..=offset, "[");
    }

    /// Takes back all from this offset on.
    pub(crate) fn split_off(&mut self, offset: usize) -> String {
        self.origins.truncate(self.origins.partition_point(|&(start, _)| start < offset));
        self.json.split_off(offset)
    }

    pub(crate) fn finish(self, source: &str) -> Document<'_> {
        Document { json: Cow::Owned(self.json), source, origins: self.origins }
    }
}
