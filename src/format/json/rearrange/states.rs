//! Steps that find what is said of states in unusual places.

use foldhash::HashSet;

use super::node::{Entry, Node};
use crate::format::json::reader::keys::{Context, Key, NAME_KEYS, folded};
use crate::format::label::{Marks, split_marks};

/// `"states": ["->p", "*q"]`, or such names as the keys of rows.
pub(super) fn move_signs(automaton: &Node) -> Option<Node> {
    // The vocabulary would take the name `->q0` for the key `q0`.
    let is_mark = |entry: &Entry| {
        matches!(Context::Automaton.meaning(&entry.key), Some(Key::Start | Key::Accepting))
            && !entry.value.is_object()
    };
    (!automaton.entries().iter().any(is_mark)).then_some(())?;
    let mut marked = Vec::new();
    let mut bare = |text: &str| {
        let (marks, name) = split_marks(text);
        (marks.any() && !name.is_empty()).then(|| {
            marked.push((marks, automaton.string(name)));
            name.to_owned()
        })
    };
    let mut of_rows = |rows: &Node| {
        rows.with_entries(|row| Some(vec![Entry::new(&bare(&row.key)?, row.value.clone())]))
    };
    let changed = match automaton.part(Key::Transitions) {
        None => automaton.object([Entry::new("transitions", of_rows(automaton)?)]),
        Some(rows) => {
            let rows = of_rows(rows).unwrap_or_else(|| rows.clone());
            let states = automaton.part(Key::States).filter(|states| states.is_list());
            let states = states
                .and_then(|it| it.with_children(|name| Some(name.string(&bare(name.text()?)?))));
            let changed = automaton.clone().with_part(Key::Transitions, rows);
            states
                .into_iter()
                .fold(changed, |changed, states| changed.with_part(Key::States, states))
        }
    };
    let with = |has: fn(&Marks) -> bool| {
        automaton.list(marked.iter().filter(|it| has(&it.0)).map(|it| it.1.clone()))
    };
    let (starts, accepting) = (with(|marks| marks.start), with(|marks| marks.accepting));
    (!accepting.items().is_empty())
        .then(|| changed.with_part(Key::Start, starts).with_part(Key::Accepting, accepting))
}

/// What an editor saves of a drawing: `"shape": "doublecircle"`, and arrows that have only one node
/// since they are loops or point at the start.
pub(super) fn read_drawn(automaton: &Node) -> Option<Node> {
    let is_double =
        |entry: &Entry| entry.key == "shape" && entry.value.text() == Some("doublecircle");
    let states = automaton.part(Key::States)?.with_children(|state| {
        state.with_entries(|entry| {
            is_double(entry).then(|| vec![Entry::new("accepting", entry.value.string("true"))])
        })
    });
    let changed = states.map(|states| automaton.clone().with_part(Key::States, states));
    read_arrows(changed.as_ref().unwrap_or(automaton)).or(changed)
}

fn read_arrows(automaton: &Node) -> Option<Node> {
    let arrows = automaton.part(Key::Transitions).filter(|arrows| !arrows.items().is_empty())?;
    let (mut starts, mut transitions) = (Vec::new(), Vec::new());
    for arrow in arrows.items() {
        let kind = folded(arrow.find(Context::State, Key::Type)?.text()?);
        let ends = arrow.entries().iter().filter(|entry| entry.key.starts_with("node"));
        let (source, target) = match ends.map(|entry| &entry.value).collect::<Vec<_>>()[..] {
            [node] if kind.starts_with("start") => {
                starts.push(node.clone());
                continue;
            }
            [node] if kind.starts_with("self") => (node, node),
            [source, target] => (source, target),
            _ => return None,
        };
        let fields = [
            ("from", source),
            ("label", arrow.find(Context::Transition, Key::Label)?),
            ("to", target),
        ];
        transitions.push(arrow.object(fields.map(|(key, value)| Entry::new(key, value.clone()))));
    }
    let changed = automaton.clone().with_part(Key::Transitions, arrows.list(transitions));
    Some(if starts.is_empty() {
        changed
    } else {
        changed.with_part(Key::Start, arrows.list(starts))
    })
}

/// After a subset construction, each state may list the NFA's states that it stands for.
pub(super) fn drop_members(automaton: &Node) -> Option<Node> {
    let is_members = |entry: &Entry| {
        folded(&entry.key).ends_with("states")
            && !matches!(Context::Automaton.meaning(&entry.key), Some(Key::Start | Key::Accepting))
            && Context::Transition.meaning(&entry.key) != Some(Key::To)
            && entry.value.is_list()
            && entry.value.items().iter().all(|item| item.text().is_some())
    };
    let is_state = |state: &Node| {
        state
            .find(Context::State, Key::Accepting)
            .is_some_and(|flag| matches!(flag.text(), Some("true" | "false")))
    };
    let without = |states: &Node| {
        states.with_children(|state| {
            is_state(state).then(|| state.with_entries(|entry| is_members(entry).then(Vec::new)))?
        })
    };
    match automaton.part(Key::States).and_then(without) {
        Some(states) => Some(automaton.clone().with_part(Key::States, states)),
        None => without(automaton),
    }
}

/// `"outputs": [0, 0, 1]`. With no output twice, the list could be the alphabet of outputs.
pub(super) fn place_outputs(automaton: &Node) -> Option<Node> {
    let (states, outputs) = (automaton.listed(Key::States)?, automaton.listed(Key::Output)?);
    let has_repeats = outputs.iter().collect::<HashSet<_>>().len() < outputs.len();
    let entries = states
        .iter()
        .zip(&outputs)
        .map(|(state, output)| Entry::new(state, automaton.string(output)));
    (has_repeats && states.len() == outputs.len())
        .then(|| automaton.clone().with_part(Key::Output, automaton.object(entries)))
}

/// The names of the states: those that are declared, or else the start and all targets of a map.
pub(super) fn names(automaton: &Node) -> HashSet<&str> {
    let mut names = HashSet::default();
    if let Some(states) = automaton.part(Key::States).filter(|states| states.is_container()) {
        names.extend(states.entries().iter().map(|entry| &*entry.key));
        for state in states.items() {
            let name = NAME_KEYS.into_iter().find_map(|key| state.find(Context::State, key));
            names.extend(name.unwrap_or(state).text());
        }
        return names;
    }
    let rows = automaton.part(Key::Transitions).map_or(&[][..], Node::entries);
    let start = automaton.part(Key::Start).and_then(Node::text);
    if rows.iter().any(|row| Some(&*row.key) == start) {
        names.extend(rows.iter().map(|row| &*row.key));
    }
    let targets = rows.iter().map(|entry| &entry.value);
    let values = automaton.part(Key::Start).into_iter().chain(targets);
    names.extend(values.flat_map(Node::one_or_many).filter_map(Node::text));
    names
}
