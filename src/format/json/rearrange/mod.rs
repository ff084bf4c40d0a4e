//! Brings a document that fits no shape into one that does.
//!
//! Each step undoes one way of wrapping or spelling things, and leaves all else as it is. The result
//! counts only if the shapes then read it in full, so no step has to be sure of itself.

mod node;
mod parts;
mod states;
mod transitions;
mod wrappers;

use super::reader::keys::{Context, Key};
use super::shapes::MOST_WRAPPERS;
use super::text::{Document, Translation, Value};
use crate::note::{Note, NoteKind};
use node::{Content, Entry, Node};

/// Larger documents come from programs, and a tree of them would take much memory.
const MOST_BYTES: usize = 1 << 20;

/// What an object that may be an automaton becomes, if the step applies to it.
type Step = fn(&Node) -> Option<Node>;

/// The steps in order, each with what it tells the user, and whether that is a guess.
const STEPS: [(Step, &str, NoteKind); 16] = {
    use NoteKind::{GuessedLayout as Guess, Remark};
    [
        (
            parts::name_tuple,
            "a list of five for the states, alphabet, transitions, start and accepting states",
            Guess,
        ),
        (wrappers::join_parts, "a list of parts for one automaton", Remark),
        (wrappers::sort_elements, "a list of elements for states and transitions", Remark),
        (
            wrappers::drop_picture,
            "the inner automaton, and the states and transitions beside it for its picture",
            Guess,
        ),
        (parts::rename_by_content, "a key for what it holds, against its name", Guess),
        (wrappers::open_collections, "the items of each part from inside their wrappers", Remark),
        (
            wrappers::open_records,
            "the keys of states and transitions from the objects inside them",
            Remark,
        ),
        (parts::unpack_lists, "strings and sets for the lists that they spell", Remark),
        (states::move_signs, "-> and * before a name for the start and for accepting", Remark),
        (states::read_drawn, "the shapes and arrows of a drawing for marks and loops", Guess),
        (states::drop_members, "the list of states inside each state for a remark", Guess),
        (transitions::drop_blank_outputs, "outputs that are all blank for none", Remark),
        (
            transitions::cut_at_names,
            "the names of states for the places where strings divide",
            Guess,
        ),
        (transitions::list_edges, "the transitions in the order source, symbol, target", Guess),
        (states::place_outputs, "the outputs in the order of the states", Guess),
        (
            transitions::find_outputs,
            "what follows each target for the output of a Mealy machine",
            Guess,
        ),
    ]
};

/// The changed document and a note on the changes, if there are any.
pub(super) fn rearranged<'a>(
    document: &Document<'a>,
    roots: &[Value<'_>],
) -> Option<(Document<'a>, Note)> {
    (document.json().len() <= MOST_BYTES).then_some(())?;
    let (mut json, mut is_taken) = (Translation::default(), [false; STEPS.len()]);
    for &root in roots {
        let mut node = Node::of(root, 0)?;
        visit(&mut node, 0, &mut is_taken);
        node.write(&mut json);
        json.punctuate('\n');
    }
    let taken =
        || STEPS.iter().zip(is_taken).filter(|(_, is_taken)| *is_taken).map(|(step, _)| step);
    let kind = taken().map(|step| step.2).max_by_key(|kind| kind.is_guess())?;
    let clauses: Vec<_> = taken().map(|step| step.1).collect();
    let advice =
        if kind.is_guess() { " (to be sure, convert the file and keep the result)" } else { "" };
    let note = Note::new(kind, format!("taking {}{advice}", clauses.join("; ")));
    Some((json.finish(document.source()), note))
}

fn visit(node: &mut Node, depth: usize, is_taken: &mut [bool]) {
    for ((step, ..), is_taken) in STEPS.iter().zip(&mut *is_taken) {
        if let Some(changed) = step(node) {
            (*node, *is_taken) = (changed, true);
        }
    }
    let is_automaton = [Key::States, Key::Transitions]
        .iter()
        .any(|&key| node.part(key).is_some_and(|it| it.is_container()))
        && node.entries().len() > 1;
    if depth < MOST_WRAPPERS && !is_automaton {
        node.children_mut().into_iter().for_each(|child| visit(child, depth + 1, is_taken));
    }
}

impl Node {
    /// A part of the automaton that this object is.
    fn part(&self, key: Key) -> Option<&Self> {
        self.find(Context::Automaton, key)
    }

    /// The object with this part in place of the one that it has, if any.
    fn with_part(mut self, key: Key, value: Self) -> Self {
        let name = match key {
            Key::States => "states",
            Key::Start => "start",
            Key::Accepting => "accepting",
            Key::Output => "outputs",
            Key::Type => "type",
            _ => "transitions",
        };
        if let Content::Object(entries) = &mut self.content {
            match entries.iter_mut().find(|entry| entry.means(Context::Automaton, key)) {
                Some(entry) => entry.value = value,
                None => entries.push(Entry::new(name, value)),
            }
        }
        self
    }

    /// The object with the entries that `change` makes of some of its own, if it makes any.
    fn with_entries(&self, mut change: impl FnMut(&Entry) -> Option<Vec<Entry>>) -> Option<Self> {
        let changes: Vec<_> = self.entries().iter().map(&mut change).collect();
        changes.iter().any(Option::is_some).then(|| {
            let pairs = self.entries().iter().zip(changes);
            self.object(
                pairs.flat_map(|(entry, change)| change.unwrap_or_else(|| vec![entry.clone()])),
            )
        })
    }

    /// The list or object with what `change` makes of some of its children, if it makes anything.
    fn with_children(&self, change: impl FnMut(&Self) -> Option<Self>) -> Option<Self> {
        let changes: Vec<_> = self.children().map(change).collect();
        changes.iter().any(Option::is_some).then(|| {
            let mut node = self.clone();
            for (child, change) in node.children_mut().into_iter().zip(changes) {
                change.into_iter().for_each(|change| *child = change);
            }
            node
        })
    }

    /// The texts of a part that is a plain list.
    fn listed(&self, key: Key) -> Option<Vec<&str>> {
        self.part(key).filter(|part| part.is_list())?.items().iter().map(Self::text).collect()
    }
}

impl Entry {
    /// The entry with another value.
    fn holding(&self, value: Node) -> Vec<Self> {
        vec![Self::new(&self.key, value)]
    }
}
