//! From the edges of a drawing to transitions. A dialect says only what each caption stands for.

use foldhash::{HashMap, HashSet};

use super::grammar::{Caption, CaptionId, Look};
use super::reading::Reading;
use crate::automaton::{LabelId, ListedEdge, Lists, StateId, Weight};
use crate::error::{ErrorKind, Result};
use crate::note::NoteKind;
use crate::text::quoted;

impl<'a> Reading<'a> {
    /// The captions of the visible edges between states. Call it once the helpers are known.
    pub(super) fn captions(&mut self) -> Result<Vec<Caption<'a>>> {
        self.refuse_merged_edges()?;
        let mut is_used = vec![false; self.drawing.captions.len()];
        for (_, edges) in self.drawing.runs().filter(|(source, _)| !self.is_helper(*source)) {
            for edge in edges {
                let is_used = &mut is_used[edge.label.index()];
                *is_used = *is_used || !self.is_helper(edge.target);
            }
        }
        let mut captions = self.drawing.captions.clone();
        captions.retain(|caption| is_used[caption.id.index()]);
        captions.iter().try_for_each(|caption| self.check_look(caption))?;
        captions.retain(|caption| !caption.look.has(Look::INVISIBLE));
        Ok(captions)
    }

    fn check_look(&mut self, caption: &Caption<'_>) -> Result<()> {
        if caption.look.has(Look::INVISIBLE) {
            self.note(NoteKind::Skipped, "invisible", || {
                "invisible edges are left out; remove style=invis from any that is a transition"
                    .into()
            });
            return Ok(());
        }
        if caption.look.has(Look::UNDIRECTED) {
            return Err(self.fault(
                caption.place,
                "this edge has no single direction",
                "remove its dir attribute, and write one edge for each direction",
            ));
        }
        if caption.look.has(Look::BACKWARD) {
            self.note(NoteKind::Remark, "backward", || {
                "edges with dir=back are read as their arrows point, from the second node to the first"
                    .into()
            });
        }
        if caption.look.has(Look::UNREAD_TEXT) {
            self.note(NoteKind::Skipped, "edge keys", || {
                format!(
                    "an edge is read as {} alone, without its xlabel, output, guard or the like; put \
                     into the label what tells transitions apart",
                    quoted(&caption.text())
                )
            });
        }
        Ok(())
    }

    /// Graphviz makes one edge of parallel ones that share a key or stand in a strict graph. The
    /// author may or may not have meant that.
    fn refuse_merged_edges(&self) -> Result<()> {
        let is_strict = self.drawing.is_strict;
        if !is_strict && self.drawing.captions.iter().all(|caption| caption.key.is_none()) {
            return Ok(());
        }
        let mut seen = HashMap::default();
        for (source, edges) in self.drawing.runs() {
            for edge in edges {
                let caption = self.drawing.caption(edge);
                let key = caption.key.filter(|_| !is_strict);
                if !is_strict && key.is_none() {
                    continue;
                }
                let old = seen.insert((source, edge.target, key), caption);
                if old.is_some_and(|old| old.text() != caption.text()) {
                    let (source, target) =
                        (self.quoted_name(source), self.quoted_name(edge.target));
                    let (edges, fix) = match key {
                        None => {
                            ("a strict graph's edges", "remove the word strict to keep them all")
                        }
                        Some(_) => {
                            ("the edges with one key", "give each its own key to keep them all")
                        }
                    };
                    let problem = format!(
                        "of {edges} from {source} to {target}, Graphviz draws only the last"
                    );
                    return Err(self
                        .fault(caption.place, problem, fix)
                        .of_kind(ErrorKind::Ambiguous));
                }
            }
        }
        Ok(())
    }

    /// Reads the captions one by one, and adds their transitions.
    pub(super) fn read_captions(
        &mut self,
        mut labels_of: impl FnMut(&mut Self, &Caption<'a>) -> Result<Vec<LabelId>>,
    ) -> Result<()> {
        let captions = self.captions()?;
        let lists = captions.iter().map(|it| labels_of(self, it)).collect::<Result<Vec<_>>>()?;
        self.add_transitions(&captions, &lists)
    }

    /// Turns each edge with one of these captions into a transition for each label in its list.
    pub(super) fn add_transitions(
        &mut self,
        captions: &[Caption<'a>],
        lists: &[Vec<LabelId>],
    ) -> Result<()> {
        let labels = self.by_caption(captions, lists)?;
        if lists.iter().all(|list| list.len() == 1)
            && self.drawing.captions.iter().all(|it| !it.look.has(Look::INVISIBLE))
        {
            // What has no label belongs to a helper, and the builder drops it along with that.
            let only = |labels: &[LabelId]| labels.first().copied().unwrap_or(LabelId::EPSILON);
            let labels: Vec<_> = labels.iter().map(only).collect();
            let list = std::mem::take(&mut self.drawing.edges);
            self.builder.add_edges(list.map_labels(|caption| labels[caption.index()]));
            return Ok(());
        }
        for (source, edges) in self.drawing.runs() {
            for edge in edges {
                for &label in &labels[edge.label.index()] {
                    self.builder.add_edge(source, label, edge.target);
                }
            }
        }
        Ok(())
    }

    /// Like [`Self::add_transitions`], with a weight for each label.
    pub(super) fn add_weighted_transitions(
        &mut self,
        captions: &[Caption<'a>],
        lists: &[Vec<(LabelId, Weight)>],
    ) -> Result<()> {
        if lists.iter().flatten().all(|(_, weight)| *weight == Weight::ZERO) {
            let labels = lists.iter().map(|list| list.iter().map(|(label, _)| *label).collect());
            return self.add_transitions(captions, &labels.collect::<Vec<_>>());
        }
        let labels = self.by_caption(captions, lists)?;
        for (source, edges) in self.drawing.runs() {
            for edge in edges {
                for &(label, weight) in &labels[edge.label.index()] {
                    self.builder.add_weighted_edge(source, label, edge.target, weight);
                }
            }
        }
        Ok(())
    }

    /// Gives every other state the transitions of `pattern`, but for labels that it already has.
    pub(super) fn copy_to_all_states(
        &mut self,
        pattern: StateId,
        captions: &[Caption<'a>],
        lists: &[Vec<LabelId>],
    ) -> Result<()> {
        let labels = self.by_caption(captions, lists)?;
        let (mut copied, mut taken) = (Vec::new(), HashSet::default());
        for (source, edges) in self.drawing.runs() {
            for edge in edges {
                let labels = labels[edge.label.index()].iter();
                if source == pattern {
                    copied.extend(labels.map(|&label| (label, edge.target)));
                } else {
                    taken.extend(labels.map(|&label| (source, label)));
                }
            }
        }
        self.set_helper(pattern);
        let states: Vec<_> = self.states().collect();
        let count = states.len().saturating_mul(copied.len());
        self.builder.check_room(count, "copying transitions to every state")?;
        for state in states {
            for &(label, target) in copied.iter().filter(|it| !taken.contains(&(state, it.0))) {
                self.builder.add_edge(state, label, target);
            }
        }
        Ok(())
    }

    /// The lists by the ids of their captions, if the limits leave room for all their transitions.
    fn by_caption<T: Copy + Default>(
        &self,
        captions: &[Caption<'a>],
        lists: &[Vec<T>],
    ) -> Result<Lists<T>> {
        let pairs = captions
            .iter()
            .zip(lists)
            .flat_map(|(caption, list)| list.iter().map(|&item| (caption.id.index(), item)));
        let by_caption = Lists::from_pairs(self.drawing.captions.len(), pairs);
        if lists.iter().any(|list| list.len() > 1) {
            let length = |edge: &ListedEdge<CaptionId>| by_caption[edge.label.index()].len();
            let count: usize = self.drawing.edges.edges.iter().map(length).sum();
            // No list that is spelled out at each edge is longer than the file.
            if count > self.drawing.text.len() {
                self.builder.check_room(count, "spelling out the lists of symbols")?;
            }
        }
        Ok(by_caption)
    }
}
