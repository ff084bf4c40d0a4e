//! A JSON value as a tree that can be changed, and written as a document again.

use foldhash::HashSet;

use crate::format::json::reader::keys::{Context, Key};
use crate::format::json::text::{Origin, Translation, Type, Value};

/// Deeper documents are left alone, so that the walks of a tree may recurse.
const DEEPEST: usize = 16;

#[derive(Clone)]
pub(super) struct Node {
    pub content: Content,
    pub origin: Origin,
}

#[derive(Clone)]
pub(super) enum Content {
    Null,
    String(String),
    /// A number or a boolean.
    Literal(String),
    List(Vec<Node>),
    Object(Vec<Entry>),
}

#[derive(Clone)]
pub(super) struct Entry {
    pub key: String,
    pub value: Node,
}

impl Entry {
    pub(super) fn new(key: &str, value: Node) -> Self {
        Self { key: key.to_owned(), value }
    }

    pub(super) fn means(&self, context: Context, wanted: Key) -> bool {
        context.meaning(&self.key) == Some(wanted)
    }
}

impl Node {
    /// `depth` counts the lists and objects around the value. A repeated key gives no tree, since
    /// a step could hide that its values disagree.
    pub(super) fn of(value: Value<'_>, depth: usize) -> Option<Self> {
        let child = |value| (depth < DEEPEST).then(|| Self::of(value, depth + 1))?;
        let content = match value.kind() {
            Type::Null => Content::Null,
            Type::String => Content::String(value.as_text()?.into_owned()),
            Type::Number | Type::Boolean => Content::Literal(value.raw().to_owned()),
            Type::List => Content::List(value.items().map(child).collect::<Option<_>>()?),
            Type::Object => {
                let entries = value
                    .members()
                    .map(|it| Some(Entry::new(&it.key.as_text()?, child(it.value)?)));
                let entries: Vec<_> = entries.collect::<Option<_>>()?;
                let keys: HashSet<_> = entries.iter().map(|entry| &entry.key).collect();
                (keys.len() == entries.len()).then_some(())?;
                Content::Object(entries)
            }
        };
        Some(Self { content, origin: value.origin() })
    }

    pub(super) fn write(&self, json: &mut Translation) {
        match &self.content {
            Content::Null => json.push("null", self.origin),
            Content::String(text) => json.push_string(text, self.origin),
            Content::Literal(text) => json.push(text, self.origin),
            Content::List(items) => {
                json.push("[", self.origin);
                for item in items {
                    json.separate();
                    item.write(json);
                }
                json.punctuate(']');
            }
            Content::Object(entries) => {
                json.push("{", self.origin);
                for Entry { key, value } in entries {
                    json.separate();
                    json.push_string(key, value.origin);
                    json.punctuate(':');
                    value.write(json);
                }
                json.punctuate('}');
            }
        }
    }

    /// A new string that stands where this node does.
    pub(super) fn string(&self, text: &str) -> Self {
        Self { content: Content::String(text.to_owned()), ..*self }
    }

    /// Likewise a list.
    pub(super) fn list(&self, items: impl IntoIterator<Item = Self>) -> Self {
        Self { content: Content::List(items.into_iter().collect()), ..*self }
    }

    /// Likewise an object.
    pub(super) fn object(&self, entries: impl IntoIterator<Item = Entry>) -> Self {
        Self { content: Content::Object(entries.into_iter().collect()), ..*self }
    }

    pub(super) fn text(&self) -> Option<&str> {
        match &self.content {
            Content::String(text) | Content::Literal(text) => Some(text),
            _ => None,
        }
    }

    pub(super) fn is_list(&self) -> bool {
        matches!(self.content, Content::List(_))
    }

    pub(super) fn is_object(&self) -> bool {
        matches!(self.content, Content::Object(_))
    }

    pub(super) fn is_container(&self) -> bool {
        self.is_list() || self.is_object()
    }

    /// Whether it is `null` or `""`.
    pub(super) fn is_blank(&self) -> bool {
        matches!(self.content, Content::Null) || self.text() == Some("")
    }

    /// The items of a list; none for any other value.
    pub(super) fn items(&self) -> &[Self] {
        if let Content::List(items) = &self.content { items } else { &[] }
    }

    /// The entries of an object; none for any other value.
    pub(super) fn entries(&self) -> &[Entry] {
        if let Content::Object(entries) = &self.content { entries } else { &[] }
    }

    pub(super) fn one_or_many(&self) -> &[Self] {
        if self.is_list() { self.items() } else { std::slice::from_ref(self) }
    }

    /// The items of a list, or the values of an object.
    pub(super) fn children(&self) -> impl Iterator<Item = &Self> + Clone {
        self.items().iter().chain(self.entries().iter().map(|entry| &entry.value))
    }

    pub(super) fn children_mut(&mut self) -> Vec<&mut Self> {
        match &mut self.content {
            Content::List(items) => items.iter_mut().collect(),
            Content::Object(entries) => entries.iter_mut().map(|entry| &mut entry.value).collect(),
            _ => Vec::new(),
        }
    }

    /// The value of the first key that means `wanted`.
    pub(super) fn find(&self, context: Context, wanted: Key) -> Option<&Self> {
        self.entries().iter().find(|entry| entry.means(context, wanted)).map(|entry| &entry.value)
    }

    pub(super) fn has(&self, context: Context, wanted: Key) -> bool {
        self.find(context, wanted).is_some()
    }

    /// Calls `visit` with every key and text in it.
    pub(super) fn for_each_text(&self, visit: &mut impl FnMut(&str)) {
        self.text()
            .into_iter()
            .chain(self.entries().iter().map(|entry| &*entry.key))
            .for_each(&mut *visit);
        self.children().for_each(|child| child.for_each_text(visit));
    }
}
