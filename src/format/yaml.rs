//! YAML, translated into JSON and read through JSON's shapes.
//!
//! Scalars stay the text that they are: `no`, `on` and `010` are names like any other. Only `true`,
//! `false`, `null` and plain whole numbers take JSON's types. A set becomes a list.

use foldhash::{HashMap, HashSet};
use saphyr_parser::{Event, Marker, Parser, ScalarStyle, ScanError};

use super::json::{self, Document, Origin, Translation, Value};
use super::{Draft, ReadOptions, Reader, Spec};
use crate::error::{Error, Place, Result};
use crate::limits::{Limit, Limits};
use crate::text::{numeral, printable};

pub(super) const SPEC: Spec = Spec {
    aliases: &["yml"],
    extensions: &["yaml", "yml"],
    recognise: is_likely,
    reader: Some(Reader::Machines(read)),
    ..Spec::named("yaml")
};

/// An alias is paid for as if the automaton that it may spell were built: a few bytes of text make
/// a transition, and that takes this many times as much memory.
const MEMORY_PER_COPIED_BYTE: usize = 16;

/// Whether the text is YAML with a nested collection. Lines such as `start: q0` are not enough,
/// since tables and lists have them too.
pub(super) fn is_likely(head: &str) -> bool {
    if json::is_likely(head) {
        return false;
    }
    let (mut depth, mut scalar_line, mut is_nested) = (0, 0, false);
    for event in Parser::new_from_str(head) {
        match event {
            Ok((Event::MappingStart(..) | Event::SequenceStart(..), span)) => {
                depth += 1;
                is_nested |= depth > 2 || (depth == 2 && span.start.line() > scalar_line);
            }
            Ok((Event::MappingEnd | Event::SequenceEnd, _)) => depth -= 1,
            Ok((Event::Scalar(..), span)) => scalar_line = span.start.line(),
            Ok(_) => {}
            // The head of a long file may end in the middle of a bracket.
            Err(error) => return is_nested && error.marker().line() >= head.lines().count(),
        }
    }
    is_nested
}

fn read(text: &str, options: &ReadOptions) -> Result<Vec<Draft>> {
    let mut translator = Translator {
        translation: Translation::default(),
        open: Vec::new(),
        anchors: HashMap::default(),
        copied_bytes: 0,
        colon_count: 0,
        limits: &options.limits,
    };
    let mut characters = text.chars().enumerate().peekable();
    for event in Parser::new_from_str(text) {
        let (event, span) = event.map_err(|error| malformed(&error))?;
        while let Some((_, passed)) = characters.next_if(|&(at, _)| at < span.start.index()) {
            translator.colon_count += usize::from(passed == ':');
        }
        translator.take(event, place(&span.start))?;
    }
    json::read_document(&translator.translation.finish(text), options)
}

fn place(marker: &Marker) -> Place {
    Place { line: marker.line(), column: marker.col() + 1 }
}

fn malformed(error: &ScanError) -> Error {
    Error::at(
        place(error.marker()),
        format!("this is not valid YAML: {}", printable(error.info())),
        "indent with spaces, and put a name or symbol such as * & - # or [a-z] in quotes",
    )
}

/// Where a node starts.
#[derive(Clone, Copy)]
struct Start {
    offset: usize,
    place: Place,
    /// Zero if it has no anchor.
    anchor: usize,
}

/// What the next node of a collection is.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Next {
    Item,
    Key,
    Value,
    /// The value of the key `<<`: a mapping, or several, whose entries are to be merged in.
    Merged,
}

struct Collection {
    start: Start,
    next: Next,
    /// The JSON of the values of its `<<` keys.
    merged: Vec<String>,
    /// Whether it has the tag `!!set`.
    is_set: bool,
    colons_before: usize,
}

struct Translator<'a> {
    translation: Translation,
    open: Vec<Collection>,
    /// The JSON of each finished node that has an anchor.
    anchors: HashMap<usize, String>,
    copied_bytes: usize,
    /// The colons so far. The parser's events do not tell the set `{p}` from the mapping `{p: }`.
    colon_count: usize,
    limits: &'a Limits,
}

impl Translator<'_> {
    fn take(&mut self, event: Event<'_>, place: Place) -> Result<()> {
        let origin = Origin::Place(place);
        match event {
            Event::Scalar(text, style, anchor, tag) => {
                let is_plain = style == ScalarStyle::Plain && tag.is_none();
                let is_key = self.next() == Some(Next::Key);
                if is_plain && is_key && text == "<<" {
                    self.set_next(Next::Merged);
                    return Ok(());
                }
                let start = self.begin(place, anchor);
                match &*text {
                    _ if !is_plain => self.translation.push_string(&text, origin),
                    "" | "~" if is_key => self.translation.push_string("", origin),
                    "" | "~" | "null" if !is_key => self.translation.push("null", origin),
                    "true" | "false" => self.translation.push(&text, origin),
                    digits if numeral(digits).is_some() => self.translation.push(digits, origin),
                    _ => self.translation.push_string(&text, origin),
                }
                self.end(start)
            }
            Event::Alias(anchor) => {
                let length = self.anchors.get(&anchor).map(String::len).ok_or_else(|| {
                    Error::at(
                        place,
                        "this alias stands inside the node that it names",
                        "name the state instead",
                    )
                })?;
                self.pay_for_copy(length)?;
                let start = self.begin(place, 0);
                self.translation.push(&self.anchors[&anchor], origin);
                self.end(start)
            }
            Event::MappingStart(anchor, tag) => {
                self.open(Next::Key, tag.is_some_and(|tag| tag.suffix == "set"), place, anchor)
            }
            Event::SequenceStart(anchor, _) => self.open(Next::Item, false, place, anchor),
            Event::MappingEnd | Event::SequenceEnd => self.close(),
            _ => Ok(()),
        }
    }

    fn next(&self) -> Option<Next> {
        self.open.last().map(|collection| collection.next)
    }

    fn set_next(&mut self, next: Next) {
        self.open.last_mut().into_iter().for_each(|collection| collection.next = next);
    }

    fn pay_for_copy(&mut self, bytes: usize) -> Result<()> {
        self.copied_bytes += bytes;
        let memory = self.copied_bytes.saturating_mul(MEMORY_PER_COPIED_BYTE);
        self.limits.check(Limit::Memory, memory, "expanding the YAML's aliases")
    }

    fn begin(&mut self, place: Place, anchor: usize) -> Start {
        match self.next() {
            Some(Next::Item | Next::Key) => self.translation.separate(),
            Some(Next::Value) => self.translation.punctuate(':'),
            Some(Next::Merged) => {}
            None => self.translation.punctuate('\n'),
        }
        Start { offset: self.translation.json().len(), place, anchor }
    }

    fn end(&mut self, start: Start) -> Result<()> {
        let length = self.translation.json().len() - start.offset;
        if start.anchor != 0 {
            self.pay_for_copy(length)?;
            self.anchors.insert(start.anchor, self.translation.json()[start.offset..].to_owned());
        }
        match self.next() {
            Some(Next::Key) => {
                // JSON's keys are strings, but here a key may be a number or a list such as [p, a].
                if !self.translation.json()[start.offset..].starts_with('"') {
                    let key = self.translation.split_off(start.offset);
                    self.pay_for_copy(if key.starts_with(['[', '{']) { length } else { 0 })?;
                    self.translation.push_string(&key, Origin::Place(start.place));
                }
                self.set_next(Next::Value);
            }
            Some(Next::Value) => self.set_next(Next::Key),
            Some(Next::Merged) => {
                let json = self.translation.split_off(start.offset);
                self.open.last_mut().expect("a mapping is open").merged.push(json);
                self.set_next(Next::Key);
            }
            Some(Next::Item) | None => {}
        }
        Ok(())
    }

    fn open(&mut self, next: Next, is_set: bool, place: Place, anchor: usize) -> Result<()> {
        let start = self.begin(place, anchor);
        self.translation.push(if next == Next::Item { "[" } else { "{" }, Origin::Place(place));
        self.open.push(Collection {
            start,
            next,
            merged: Vec::new(),
            is_set,
            colons_before: self.colon_count,
        });
        self.limits.check(Limit::Depth, self.open.len(), "reading the YAML")
    }

    fn close(&mut self) -> Result<()> {
        let Some(Collection { start, next, merged, is_set, colons_before }) = self.open.pop()
        else {
            return Ok(());
        };
        if !merged.is_empty() {
            self.merge(start, &merged)?;
        }
        self.translation.punctuate(if next == Next::Item { ']' } else { '}' });
        if next != Next::Item && (is_set || colons_before == self.colon_count) {
            self.list_keys(start);
        }
        self.end(start)
    }

    /// Replaces the mapping that was just closed by the list of its keys, if it has only keys.
    fn list_keys(&mut self, start: Start) {
        let document = Document::new(&self.translation.json()[start.offset..]);
        let members = Value::new(&document, document.json()).members();
        let keys: Option<Vec<_>> =
            members.map(|it| (it.value.raw() == "null").then(|| it.key.raw())).collect();
        if let Some(keys) = keys.filter(|keys| !keys.is_empty()) {
            let list = format!("[{}]", keys.join(","));
            self.translation.split_off(start.offset);
            self.translation.push(&list, Origin::Place(start.place));
        }
    }

    /// Adds to the mapping that is being closed the merged entries whose keys it lacks.
    fn merge(&mut self, start: Start, merged: &[String]) -> Result<()> {
        let own = format!("{}}}", &self.translation.json()[start.offset..]);
        self.pay_for_copy(own.len())?;
        let own = Document::new(&own);
        let members = Value::new(&own, own.json()).members();
        let mut keys: HashSet<_> = members.map(|member| member.key.raw().to_owned()).collect();
        for json in merged {
            let document = Document::new(json);
            for mapping in Value::new(&document, json).one_or_many() {
                if !mapping.raw().starts_with('{') {
                    let fix =
                        "give it an alias of a mapping, or put << in quotes if it is a symbol";
                    return Err(Error::at(start.place, "the key << merges only mappings", fix));
                }
                for member in
                    mapping.members().filter(|member| keys.insert(member.key.raw().to_owned()))
                {
                    let entry = format!("{}:{}", member.key.raw(), member.value.raw());
                    self.translation.separate();
                    self.translation.push(&entry, Origin::Place(start.place));
                }
            }
        }
        Ok(())
    }
}
