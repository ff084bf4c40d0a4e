//! What a DOT file draws, in flat arrays: nodes with their looks, and edges with numbered captions.

use std::borrow::Cow;

use foldhash::HashMap;

use super::attributes::Attributes;
use super::id::Id;
use super::look::Look;
use crate::automaton::{EdgeList, ListedEdge, NameKey, NameTable, StateId, id};

id! {
    /// A distinct [`Caption`].
    CaptionId
}

/// A label and a look that any number of edges share, so that a dialect reads it just once.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Caption<'a> {
    /// Its index, which its edges hold in place of a symbol until the caption has been read.
    pub id: CaptionId,
    pub label: Option<Id<'a>>,
    pub key: Option<&'a str>,
    pub look: Look,
    /// The slice of the file at which it first comes.
    pub place: &'a str,
}

impl<'a> Caption<'a> {
    /// The label's text, which is empty if there is no label.
    pub(crate) fn text(&self) -> Cow<'a, str> {
        self.label.map(Id::text).unwrap_or_default()
    }
}

#[derive(Debug, Default)]
pub(crate) struct Drawing<'a> {
    pub text: &'a str,
    /// The graph's name, which may be empty.
    pub name: Cow<'a, str>,
    pub is_strict: bool,
    /// Nodes are numbered in the order in which they are first mentioned.
    pub names: NameTable,
    pub edges: EdgeList<CaptionId>,
    pub captions: Vec<Caption<'a>>,
    pub(super) settings: HashMap<Cow<'a, str>, Id<'a>>,
    looks: Vec<Look>,
    /// Only labels that say more than the node's name. It may be shorter than `looks`.
    labels: Vec<Option<Id<'a>>>,
    caption_ids: HashMap<(Option<Id<'a>>, Option<&'a str>, Look), CaptionId>,
}

impl<'a> Drawing<'a> {
    /// `graph_bytes` is about how much of the text this graph takes up.
    pub(super) fn new(text: &'a str, graph_bytes: usize) -> Self {
        Self { text, names: NameTable::new(graph_bytes), ..Self::default() }
    }

    /// An attribute of the graph as a whole.
    pub(crate) fn setting(&self, key: &str) -> Option<Id<'a>> {
        self.settings.get(key).copied()
    }

    pub(crate) fn has_setting(&self, key: &str, value: &str) -> bool {
        self.setting(key).is_some_and(|found| found.text() == value)
    }

    pub(crate) fn nodes(&self) -> impl Iterator<Item = StateId> + Clone + use<> {
        (0..self.looks.len()).map(StateId::new)
    }

    #[inline]
    pub(crate) fn look(&self, node: StateId) -> Look {
        self.looks[node.index()]
    }

    /// Whether there is a node of this name with any of these facts.
    pub(crate) fn has_node(&self, name: &str, facts: Look) -> bool {
        self.names.find(name).is_some_and(|node| self.look(node).has(facts))
    }

    /// The node's label, unless that is empty or just its name.
    pub(crate) fn label(&self, node: StateId) -> Option<Id<'a>> {
        self.labels.get(node.index()).copied().flatten()
    }

    /// The edges in the order of the file, as runs that share a source.
    pub(crate) fn runs(&self) -> impl Iterator<Item = (StateId, &[ListedEdge<CaptionId>])> {
        self.edges.runs()
    }

    #[inline]
    pub(crate) fn caption(&self, edge: &ListedEdge<CaptionId>) -> &Caption<'a> {
        &self.captions[edge.label.index()]
    }

    /// The node of this name. Only a new one takes the defaults.
    #[inline]
    pub(super) fn mention(&mut self, name: Id<'a>, defaults: &Attributes<'a>) -> StateId {
        let node = self.names.intern(&name.text());
        if node.index() == self.looks.len() {
            self.looks.push(Look::default());
            self.describe(node, name.raw(), defaults);
        }
        node
    }

    /// [`Drawing::mention`] for a name that is no slice of the file.
    #[inline(always)]
    pub(super) fn mention_key(&mut self, key: NameKey, defaults: &Attributes<'a>) -> StateId {
        key.state().unwrap_or_else(|| {
            let node = self.names.intern_key(key);
            if node.index() == self.looks.len() {
                self.looks.push(Look::default());
                let name = defaults.label.map(|_| self.names.get(node).into_owned());
                self.describe(node, &name.unwrap_or_default(), defaults);
            }
            node
        })
    }

    /// Applies a statement about a node. The defaults do not reach a node that is already there,
    /// though authors often think so.
    #[inline]
    pub(super) fn declare(
        &mut self,
        node: StateId,
        name: &str,
        own: &Attributes<'a>,
        defaults: &Attributes<'a>,
    ) {
        self.describe(node, name, own);
        let asking = if own.decide_on(Look::OUTLINE) { own } else { defaults };
        if asking.look.has_double_outline() {
            self.looks[node.index()] = self.looks[node.index()] | Look::ASKED_DOUBLE;
        }
    }

    #[inline]
    fn describe(&mut self, node: StateId, name: &str, attributes: &Attributes<'a>) {
        let index = node.index();
        self.looks[index] = attributes.applied_to(self.looks[index]);
        let Some(label) = attributes.label else { return };
        let says_more = ![name, "", "\\N"].contains(&label.raw());
        if says_more && index >= self.labels.len() {
            self.labels.resize(index + 1, None);
        }
        if let Some(slot) = self.labels.get_mut(index) {
            *slot = says_more.then_some(label);
        }
    }

    #[inline]
    pub(super) fn find_caption(&self, attributes: &Attributes<'a>) -> Option<CaptionId> {
        self.caption_ids.get(&(attributes.label, attributes.key, attributes.look)).copied()
    }

    /// `place` stands for the caption in messages if it has no label.
    pub(super) fn add_caption(&mut self, attributes: &Attributes<'a>, place: &'a str) -> CaptionId {
        let Attributes { label, key, look, .. } = *attributes;
        *self.caption_ids.entry((label, key, look)).or_insert_with(|| {
            let id = CaptionId::new(self.captions.len());
            self.captions.push(Caption {
                id,
                label,
                key,
                look,
                place: label.map_or(place, Id::raw),
            });
            id
        })
    }

    /// Adds an edge in the direction in which its arrow is drawn.
    #[inline(always)]
    pub(super) fn add_edge(&mut self, source: StateId, edge: ListedEdge<CaptionId>) {
        if self.caption(&edge).look.has(Look::BACKWARD) {
            self.edges.push(edge.target, ListedEdge { target: source, ..edge });
        } else {
            self.edges.push(source, edge);
        }
    }
}
