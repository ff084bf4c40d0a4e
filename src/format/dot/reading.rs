//! A drawing on its way to an automaton: the tools that every dialect works with.

use foldhash::HashMap;

use super::grammar::{Caption, Drawing, Look};
use crate::automaton::{
    Builder, CharSet, Edge, Label, LabelId, Lists, StateId, SymbolId, join_pair,
};
use crate::error::{Error, Place, Result};
use crate::format::{Draft, NoAccepting, ReadOptions};
use crate::note::{Note, NoteKind};
use crate::parallel;
use crate::text::quoted;

pub(super) struct Reading<'a> {
    pub drawing: Drawing<'a>,
    pub builder: Builder,
    pub options: &'a ReadOptions,
    pub no_accepting: NoAccepting,
    /// Nodes that are no states, and whose edges are no transitions.
    is_helper: Vec<bool>,
    notes: Vec<(&'static str, String)>,
}

impl<'a> Reading<'a> {
    pub(super) fn new(drawing: Drawing<'a>, options: &'a ReadOptions) -> Self {
        Self {
            is_helper: vec![false; drawing.names.len()],
            drawing,
            builder: options.builder(),
            options,
            no_accepting: NoAccepting::Noted,
            notes: Vec::new(),
        }
    }

    pub(super) fn into_draft(self, dialect: &'static str) -> Draft {
        let mut draft = Draft::new(self.builder, self.drawing.names, dialect, self.no_accepting);
        draft.notes.extend(
            self.notes.into_iter().map(|(_, note)| Note::new(NoteKind::GuessedLabel, note)),
        );
        draft
    }

    /// Tells the user something, unless a note on this topic has been made.
    pub(super) fn note(&mut self, topic: &'static str, note: impl FnOnce() -> String) {
        if self.notes.iter().all(|(known, _)| *known != topic) {
            self.notes.push((topic, note()));
        }
    }

    /// An error at `place`, which is a slice of the file.
    pub(super) fn fault(&self, place: &str, problem: impl Into<String>, fix: &str) -> Error {
        Error::at(Place::of_part(self.drawing.text, place), problem, fix)
    }

    /// The error for a label that the detected producer does not write.
    pub(super) fn foreign(&self, caption: &Caption<'_>, producer: &str) -> Error {
        self.fault(
            caption.place,
            format!(
                "the label {} cannot be read as {producer} writes labels",
                quoted(&caption.text())
            ),
            "correct it, or choose other conventions with `dialect = generic` or `dialect = literal`",
        )
    }

    /// Refuses what dfamin cannot keep, unless the user has asked for the language only.
    pub(super) fn allow_loss(&self, place: &str, text: &str, what: &str) -> Result<()> {
        if self.options.language_only {
            return Ok(());
        }
        let problem = format!("the label {} has {what}, which dfamin cannot keep", quoted(text));
        Err(self.fault(place, problem, "keep only the accepted words with `language_only`"))
    }

    pub(super) fn quoted_name(&self, node: StateId) -> String {
        quoted(&self.drawing.names.get(node))
    }

    pub(super) fn set_helper(&mut self, node: StateId) {
        self.is_helper[node.index()] = true;
        self.builder.discard(node);
    }

    /// The nodes that are not helpers.
    pub(super) fn states(&self) -> impl Iterator<Item = StateId> + Clone {
        self.drawing.nodes().filter(|node| !self.is_helper[node.index()])
    }

    pub(super) fn states_with(&self, test: impl Fn(Look) -> bool) -> Vec<StateId> {
        self.states().filter(|&state| test(self.drawing.look(state))).collect()
    }

    pub(super) fn accept_double_outlines(&mut self) {
        for state in
            self.states_with(|look| look.has_double_outline() || look.has(Look::SAID_FINAL))
        {
            self.builder.accept(state);
        }
    }

    pub(super) fn start_at_those_with(&mut self, facts: Look) {
        for state in self.states_with(|look| look.has(facts)) {
            self.builder.add_start(state);
        }
    }

    /// For producers whose start state always has this name.
    pub(super) fn start_at(&mut self, name: &str) {
        if let Some(state) = self.drawing.names.find(name) {
            self.builder.add_start(state);
        }
    }

    /// The captions of the visible edges between states. Call it once the helpers are known.
    pub(super) fn captions(&mut self) -> Result<Vec<Caption<'a>>> {
        if self.drawing.is_strict {
            self.check_strict()?;
        }
        let mut is_used = vec![false; self.drawing.captions.len()];
        for (_, edges) in self.drawing.runs().filter(|(source, _)| !self.is_helper[source.index()])
        {
            for edge in edges {
                let is_used = &mut is_used[edge.symbol.index()];
                *is_used = *is_used || !self.is_helper[edge.target.index()];
            }
        }
        let mut captions = self.drawing.captions.clone();
        captions.retain(|caption| is_used[caption.id.index()]);
        for caption in &captions {
            if caption.look.has(Look::INVISIBLE) {
                self.note("invisible", || {
                    "invisible edges are left out; remove style=invis from any that is a transition"
                        .into()
                });
            } else if caption.look.has(Look::UNDIRECTED) {
                return Err(self.fault(
                    caption.place,
                    "this edge has no single direction",
                    "remove its dir attribute, and write one edge for each direction",
                ));
            } else if caption.look.has(Look::BACKWARD) {
                self.note("backward", || "edges with dir=back are read as their arrows point, from the second node to the first".into());
            }
        }
        captions.retain(|caption| !caption.look.has(Look::INVISIBLE));
        Ok(captions)
    }

    /// Graphviz draws only the last of a strict graph's parallel edges, which the author may or
    /// may not have meant.
    fn check_strict(&self) -> Result<()> {
        let mut seen = HashMap::default();
        for (source, edges) in self.drawing.runs() {
            for edge in edges {
                let caption = self.drawing.caption(edge);
                if seen
                    .insert((source, edge.target), caption)
                    .is_some_and(|old| old.text() != caption.text())
                {
                    let (source, target) =
                        (self.quoted_name(source), self.quoted_name(edge.target));
                    return Err(self.fault(
                        caption.place,
                        format!("a strict graph draws only the last of its edges from {source} to {target}"),
                        "remove the word strict to keep them all",
                    ));
                }
            }
        }
        Ok(())
    }

    /// Turns each edge with one of these captions into a transition for each of its labels.
    pub(super) fn add_transitions(
        &mut self,
        captions: &[Caption<'a>],
        mut labels_of: impl FnMut(&mut Self, &Caption<'a>) -> Result<Vec<LabelId>>,
    ) -> Result<()> {
        let mut pairs = Vec::new();
        let mut is_one_each = true;
        for caption in captions {
            let labels = labels_of(self, caption)?;
            is_one_each &= labels.len() == 1;
            pairs.extend(labels.into_iter().map(|label| (caption.id.index(), label)));
        }
        let labels = Lists::from_pairs(self.drawing.captions.len(), pairs.iter().copied());
        if is_one_each && self.drawing.captions.iter().all(|it| !it.look.has(Look::INVISIBLE)) {
            // What has no label belongs to a helper, and the builder drops it along with that.
            let only = |labels: &[LabelId]| labels.first().copied().unwrap_or(LabelId::EPSILON);
            let symbols: Vec<_> = labels.iter().map(|it| SymbolId::new(only(it).index())).collect();
            let mut list = std::mem::take(&mut self.drawing.edges);
            let count = list.edges.len();
            parallel::update(&mut list.edges, count, |_, edges| {
                edges.iter_mut().for_each(|edge| edge.symbol = symbols[edge.symbol.index()]);
            });
            self.builder.add_edges(list);
            return Ok(());
        }
        let of_edge = |edge: &Edge| &labels[edge.symbol.index()];
        let count: usize = self.drawing.edges.edges.iter().map(|edge| of_edge(edge).len()).sum();
        // Only a default label can stand for more symbols than the file has bytes.
        if count > self.drawing.text.len() {
            self.builder.check_room(count, "spelling out the lists of symbols")?;
        }
        for (source, edges) in self.drawing.runs() {
            for edge in edges {
                for &label in of_edge(edge) {
                    self.builder.add_edge(source, label, edge.target);
                }
            }
        }
        Ok(())
    }

    /// Like [`Self::add_transitions`], for dialects that need not see all captions first.
    pub(super) fn read_captions(
        &mut self,
        labels_of: impl FnMut(&mut Self, &Caption<'a>) -> Result<Vec<LabelId>>,
    ) -> Result<()> {
        let captions = self.captions()?;
        self.add_transitions(&captions, labels_of)
    }

    /// Like [`Self::add_transitions`], where each caption has a list of input and output pairs.
    /// If the two sides never differ, it is an acceptor.
    pub(super) fn add_pairs(
        &mut self,
        captions: &[Caption<'a>],
        lists: Vec<Vec<Pair>>,
    ) -> Result<()> {
        let differs = |pair: &Pair| matches!(pair, Pair::Of(input, output) if input != output);
        let is_transducer = lists.iter().flatten().any(differs);
        if is_transducer {
            self.builder.set_transducer();
        }
        let mut lists = lists.into_iter();
        self.add_transitions(captions, |Self { builder, .. }, _| {
            let label = |pair| match pair {
                Pair::Other => builder.label(Label::Other),
                Pair::Of(input, output) if input.is_empty() && output.is_empty() => {
                    LabelId::EPSILON
                }
                Pair::Of(input, output) if is_transducer => {
                    builder.token(&join_pair(&input, &output))
                }
                Pair::Of(input, _) => builder.token(&input),
            };
            Ok(lists.next().into_iter().flatten().map(label).collect())
        })
    }

    /// The label for these ranges of characters, at least one of which is not empty.
    pub(super) fn characters(&mut self, ranges: impl IntoIterator<Item = (char, char)>) -> LabelId {
        self.builder.label(Label::from_chars(CharSet::new(ranges)))
    }
}

/// What an arc of a transducer reads and writes.
pub(super) enum Pair {
    /// An empty side is epsilon.
    Of(String, String),
    /// Any symbol outside the alphabet, unchanged.
    Other,
}
