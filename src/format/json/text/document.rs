//! A JSON text, and where each of its parts stands in the user's file.
//!
//! YAML, XML and JSON with comments are translated into strict JSON, so that one reader knows the
//! shapes of all. The translation remembers the origin of each token, for messages.

use std::borrow::Cow;
use std::sync::OnceLock;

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
    /// The number of line breaks before each block of the source.
    breaks_before: OnceLock<Vec<usize>>,
}

impl<'a> Document<'a> {
    pub(crate) fn new(json: &'a str) -> Self {
        Self {
            json: Cow::Borrowed(json),
            source: json,
            origins: Vec::new(),
            breaks_before: OnceLock::new(),
        }
    }

    pub(crate) fn json(&self) -> &str {
        &self.json
    }

    /// The user's file.
    pub(crate) fn source(&self) -> &'a str {
        self.source
    }

    fn origin(&self, offset: usize) -> Origin {
        let before = self.origins.partition_point(|&(start, _)| start <= offset);
        match self.origins[..before].last() {
            None => Origin::Offset(offset),
            Some(&(start, Origin::Offset(origin))) => Origin::Offset(origin + offset - start),
            Some(&(_, origin)) => origin,
        }
    }

    /// Where a slice of the JSON came from.
    pub(crate) fn origin_of(&self, part: &str) -> Origin {
        self.origin(part.as_ptr().addr().saturating_sub(self.json.as_ptr().addr()))
    }

    /// The place in the user's file of an offset in the JSON.
    pub(crate) fn place(&self, offset: usize) -> Place {
        self.locate(self.origin(offset))
    }

    /// This scans the text.
    pub(crate) fn locate(&self, origin: Origin) -> Place {
        match origin {
            Origin::Offset(offset) => Place::of(self.source, offset),
            Origin::Place(place) => place,
        }
    }

    /// The line of an origin. Each of a file's many machines may ask, so the lines are indexed.
    pub(crate) fn line(&self, origin: Origin) -> usize {
        const BLOCK_BYTES: usize = 1 << 12;
        let offset = match origin {
            Origin::Offset(offset) => offset.min(self.source.len()),
            Origin::Place(place) => return place.line,
        };
        let bytes = self.source.as_bytes();
        let breaks_in = |bytes| memchr::memchr_iter(b'\n', bytes).count();
        let breaks_before = self.breaks_before.get_or_init(|| {
            let sums = bytes.chunks(BLOCK_BYTES).scan(0, |sum, block| {
                *sum += breaks_in(block);
                Some(*sum)
            });
            [0].into_iter().chain(sums).collect()
        });
        let block = offset / BLOCK_BYTES;
        1 + breaks_before[block] + breaks_in(&bytes[block * BLOCK_BYTES..offset])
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
        Document {
            json: Cow::Owned(self.json),
            source,
            origins: self.origins,
            breaks_before: OnceLock::new(),
        }
    }
}
