//! Nodes of a drawing that are no states, but only point at the start or take an arrow from an
//! accepting state. They are told by their place among the arrows, and by their text.

use super::caption::marks_in_words;
use super::marks::Marks;
use super::{is_among, is_epsilon_spelling};
use crate::automaton::{StateId, only_char};

/// What an arrow's label is, as far as it can tell a pointer from a transition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wording {
    Blank,
    /// A word such as `start` or `reset`.
    Start,
    /// A word such as `accept` or `EOF`.
    End,
    /// Any other word, which names an event.
    Event,
    /// Characters, or an input with its output.
    Symbols,
}

impl Wording {
    pub(crate) fn of(label: &str) -> Self {
        let label = label.trim();
        let first = label.split(|c: char| !c.is_alphanumeric()).next().unwrap_or("");
        let is_word =
            |word: &str| word.len() > 2 && only_char(word).is_none() && !is_epsilon_spelling(word);
        let marks = marks_in_words(label);
        if label.is_empty() {
            Self::Blank
        } else if label.contains('/') {
            Self::Symbols
        } else if marks.start || is_among(&["reset", "rst", "entry"], first) {
            Self::Start
        } else if Marks::of_word(first) == Some(Marks::ACCEPTING)
            || marks.accepting
            || first == "EOF"
        {
            Self::End
        } else if label.split(|c: char| !c.is_alphabetic()).any(is_word) {
            Self::Event
        } else {
            Self::Symbols
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Arrow {
    pub source: StateId,
    pub wording: Wording,
    pub target: StateId,
}

/// What can be seen of a node.
pub(crate) struct Node {
    pub text: String,
    /// It is hidden, or a dot.
    pub is_faint: bool,
    /// It is drawn as an accepting state, so it is surely a state.
    pub accepts: bool,
}

pub(crate) struct Sketch<'s> {
    pub arrows: &'s [Arrow],
    pub node_count: usize,
    pub node: &'s dyn Fn(StateId) -> Node,
}

/// Whether the arrows have symbols and no events. Then `start` or `end` on one is a remark.
pub(crate) fn has_only_symbols(mut wordings: impl Iterator<Item = Wording> + Clone) -> bool {
    wordings.clone().any(|it| it == Wording::Symbols) && wordings.all(|it| it != Wording::Event)
}

impl Sketch<'_> {
    /// The arrows that point at start states, from nodes that have no other use.
    pub(crate) fn starts(&self) -> Vec<Arrow> {
        let blank_count = self.arrows.iter().filter(|it| it.wording == Wording::Blank).count();
        let is_pointer = |arrow: &Arrow| {
            let Node { text, is_faint, accepts } = (self.node)(arrow.source);
            // The only arrow without a label is hardly a transition, unless its source is named
            // like the other states.
            let stands_out = blank_count == 1
                && arrow.wording == Wording::Blank
                && self.arrows.len() > 1
                && !are_alike(&text, &(self.node)(arrow.target).text);
            let is_named_so = matches!(Wording::of(&text), Wording::Start | Wording::Blank);
            !accepts && (is_faint || is_named_so || stands_out)
        };
        self.loose_ends(Wording::Start, |arrow| [arrow.source, arrow.target])
            .filter(is_pointer)
            .collect()
    }

    /// The arrows from accepting states to nodes, such as `End`, that have no other use.
    pub(crate) fn ends(&self) -> Vec<Arrow> {
        let is_end = |arrow: &Arrow| {
            let Node { text, is_faint, accepts } = (self.node)(arrow.target);
            !accepts && (is_faint || marks_in_words(&text).accepting)
        };
        self.loose_ends(Wording::End, |arrow| [arrow.target, arrow.source]).filter(is_end).collect()
    }

    /// The arrows whose outer node has only arrows of the same direction, blank or with a `remark`.
    /// `nodes` gives an arrow's outer and inner node.
    fn loose_ends(
        &self,
        remark: Wording,
        nodes: fn(&Arrow) -> [StateId; 2],
    ) -> impl Iterator<Item = Arrow> {
        let allows_remarks = has_only_symbols(self.arrows.iter().map(|arrow| arrow.wording));
        let mut is_state = vec![false; self.node_count];
        for arrow in self.arrows {
            let [outer, inner] = nodes(arrow);
            let is_plain =
                arrow.wording == Wording::Blank || (arrow.wording == remark && allows_remarks);
            is_state[outer.index()] |= !is_plain;
            is_state[inner.index()] = true;
        }
        self.arrows.iter().copied().filter(move |arrow| !is_state[nodes(arrow)[0].index()])
    }
}

/// Whether two names are of one series, as `q0` and `q1` or `A` and `B` are.
fn are_alike(one: &str, other: &str) -> bool {
    let stem = |name| str::trim_end_matches(name, char::is_numeric);
    stem(one) == stem(other) || (only_char(one).is_some() && only_char(other).is_some())
}
