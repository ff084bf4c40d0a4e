//! Steps that open the objects which editors and XML wrap around parts and their items.

use super::node::{Entry, Node};
use crate::format::json::reader::keys::{Context, Extra, Key, NAME_KEYS, folded};
use crate::format::vocabulary;

/// `[{"states": ..}, {"start": ..}]`
pub(super) fn join_parts(list: &Node) -> Option<Node> {
    let joined = list
        .items()
        .iter()
        .all(|item| item.entries().len() == 1)
        .then(|| list.object(list.items().iter().flat_map(Node::entries).cloned()))?;
    (joined.part(Key::Start).is_some() && joined.part(Key::Transitions).is_some()).then_some(joined)
}

/// An editor lists its nodes and its edges together, as `[{"id": ..}, {"source": .., "target": ..}]`.
pub(super) fn sort_elements(list: &Node) -> Option<Node> {
    let has = |element: &Node, context, key| {
        element.children().chain([element]).any(|object| object.has(context, key))
    };
    let (mut states, mut transitions) = (Vec::new(), Vec::new());
    for element in list.items() {
        let is_group = |entry: &Entry| matches!(entry.value.text(), Some("nodes" | "edges"));
        let entries = element.entries().iter().filter(|it| it.key != "group" || !is_group(it));
        let bare = element.object(entries.cloned());
        let has_end = |end| has(element, Context::Transition, end);
        if has_end(Key::From) && has_end(Key::To) && !has(element, Context::State, Key::Transitions)
        {
            transitions.push(bare);
        } else {
            has(element, Context::State, Key::Id).then(|| states.push(bare))?;
        }
    }
    (!states.is_empty() && !transitions.is_empty()).then(|| {
        let parts = [("states", states), ("transitions", transitions)];
        list.object(parts.map(|(key, items)| Entry::new(key, list.list(items))))
    })
}

/// An editor saves the whole automaton under one key, and what it has drawn of it under others.
pub(super) fn drop_picture(outer: &Node) -> Option<Node> {
    const NEEDED: [Key; 3] = [Key::Start, Key::Accepting, Key::Transitions];
    let is_whole = |node: &Node| NEEDED.iter().all(|&key| node.part(key).is_some());
    (outer.part(Key::Start).is_none() && outer.children().any(is_whole)).then_some(())?;
    let is_picture = |entry: &Entry| {
        matches!(Context::Automaton.meaning(&entry.key), Some(Key::States | Key::Transitions))
            && !is_whole(&entry.value)
    };
    outer.with_entries(|entry| is_picture(entry).then(Vec::new))
}

fn is_count(entry: &Entry) -> bool {
    let word = folded(&entry.key);
    entry.value.text().is_some_and(|text| text.parse::<u32>().is_ok())
        && (["count", "size"].contains(&&*word)
            || word.starts_with("numberof")
            || vocabulary::count_of(&entry.key).is_some())
}

/// The one entry of an object, apart from counts and remarks.
fn only_entry(object: &Node) -> Option<&Entry> {
    let is_remark = |entry: &Entry| {
        Extra::of_key(&entry.key, entry.value.is_container()) == Extra::Remark
            && Context::State.meaning(&entry.key).is_none()
    };
    let mut entries = object.entries().iter().filter(|entry| !is_count(entry) && !is_remark(entry));
    entries.next().filter(|_| entries.next().is_none())
}

/// The texts of `{"count": 1, "state": [{"ref": "p"}]}`, without what is wrapped around each.
fn bare_texts(node: &Node) -> Option<Vec<Node>> {
    if node.is_object() {
        // `{"p": true}` is a map of marks.
        bare_texts(
            &only_entry(node)
                .filter(|entry| !matches!(entry.value.text(), Some("true" | "false")))?
                .value,
        )
    } else if node.is_list() {
        let is_one = |item: &Node| !item.is_list();
        node.items()
            .iter()
            .all(is_one)
            .then(|| node.items().iter().map(bare_texts).collect::<Option<Vec<_>>>())?
            .map(|texts| texts.concat())
    } else {
        node.text().map(|_| vec![node.clone()])
    }
}

/// `"alphabet": [{"letter": "a"}]`, `"states": {"count": 2, "state": [..], "initialState": ..}`
pub(super) fn open_collections(automaton: &Node) -> Option<Node> {
    automaton.part(Key::States).or(automaton.part(Key::Transitions))?;
    automaton.with_entries(|entry| match Context::Automaton.meaning(&entry.key)? {
        Key::Alphabet | Key::Start | Key::Accepting => open_texts(entry),
        // The one symbol that stands for the empty word.
        Key::Epsilon => match entry.value.items() {
            [only] if only.text().is_some() => Some(entry.holding(only.clone())),
            _ => None,
        },
        Key::States => open_states(entry),
        Key::Transitions if entry.value.entries().iter().any(is_count) => {
            let items = only_entry(&entry.value)?.value.one_or_many();
            Some(entry.holding(entry.value.list(items.iter().cloned())))
        }
        _ => None,
    })
}

fn open_texts(entry: &Entry) -> Option<Vec<Entry>> {
    let is_wrapped = entry.value.one_or_many().iter().any(Node::is_object);
    let texts = bare_texts(&entry.value).filter(|_| is_wrapped)?;
    // One attribute may spell a whole alphabet.
    let is_attribute = entry.value.is_object() && texts.len() == 1;
    Some(entry.holding(if is_attribute { texts[0].clone() } else { entry.value.list(texts) }))
}

/// States that stand in groups, of which some are the start and the accepting states.
fn open_states(states: &Entry) -> Option<Vec<Entry>> {
    let groups: Vec<_> = states.value.entries().iter().filter(|entry| !is_count(entry)).collect();
    let meaning = |group: &Entry| Context::Automaton.meaning(&group.key);
    groups.iter().find(|group| meaning(group) == Some(Key::States))?;
    let (mut items, mut marks) = (Vec::new(), Vec::new());
    for group in groups {
        match meaning(group)? {
            Key::States => items.extend(group.value.one_or_many().iter().cloned()),
            Key::Start | Key::Accepting => {
                marks.push(Entry::new(&group.key, group.value.list(bare_texts(&group.value)?)))
            }
            _ => return None,
        }
    }
    // Where states are only names, a marked one need not be listed again.
    if items.iter().all(|item| item.text().is_some()) {
        items.extend(marks.iter().flat_map(|mark| mark.value.items()).cloned());
    }
    Some([states.holding(states.value.list(items)), marks].concat())
}

/// `{"id": "p", "data": {"final": true}}`, `{"key": {"state": "p", "symbol": "a"}, "value": "q"}`
pub(super) fn open_records(automaton: &Node) -> Option<Node> {
    automaton.with_entries(|entry| {
        let open = match Context::Automaton.meaning(&entry.key)? {
            Key::States => open_state,
            Key::Transitions if entry.value.is_list() => open_transition,
            _ => return None,
        };
        Some(entry.holding(entry.value.with_children(open)?))
    })
}

fn open_state(state: &Node) -> Option<Node> {
    state.with_entries(|entry| {
        let describes = |key| entry.value.has(Context::State, key);
        match Context::State.meaning(&entry.key) {
            // XML gives a list of one transition as that transition.
            Some(Key::Transitions) if is_transition(&entry.value) => {
                Some(entry.holding(entry.value.list([entry.value.clone()])))
            }
            None if NAME_KEYS.into_iter().chain([Key::Start, Key::Accepting]).any(describes) => {
                Some(entry.value.entries().to_vec())
            }
            _ => None,
        }
    })
}

fn is_transition(object: &Node) -> bool {
    object.has(Context::Transition, Key::To) && object.has(Context::Transition, Key::Symbol)
}

fn open_transition(transition: &Node) -> Option<Node> {
    let has_symbol =
        [Key::Symbol, Key::Label].into_iter().any(|key| transition.has(Context::Transition, key));
    let is_whole = has_symbol
        && transition.has(Context::Transition, Key::From)
        && transition.has(Context::Transition, Key::To);
    transition.with_entries(|entry| {
        let has = |key| entry.value.has(Context::Transition, key);
        match Context::Transition.meaning(&entry.key) {
            Some(Key::Symbol | Key::Label) if entry.value.is_object() && !has(Key::To) => {
                open_texts(entry)
            }
            None | Some(Key::Output)
                if !is_whole
                    && [Key::From, Key::Symbol, Key::Label, Key::To].into_iter().any(has) =>
            {
                Some(entry.value.entries().to_vec())
            }
            _ => None,
        }
    })
}
