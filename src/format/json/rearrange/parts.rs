//! Steps that give the parts of an automaton their names, and make lists of them.

use foldhash::HashSet;

use super::node::{Content, Entry, Node};
use crate::format::json::reader::keys::{Context, Key};
use crate::format::json::reader::unpack;
use crate::text::closest;

/// `[Q, Σ, δ, q0, F]`
pub(super) fn name_tuple(tuple: &Node) -> Option<Node> {
    let [states, _, transitions, start, _] = tuple.items() else { return None };
    let is_start = |state: &Node| state.text().is_some() && state.text() == start.text();
    let names = ["states", "alphabet", "transitions", "start", "accepting"];
    (states.items().iter().any(is_start) && transitions.is_container()).then(|| {
        tuple.object(
            names.iter().zip(tuple.items()).map(|(name, part)| Entry::new(name, part.clone())),
        )
    })
}

/// `"sigma"` or `"transitons"` for the transitions, or `"accepted"` for words to try beside the accepting states.
pub(super) fn rename_by_content(automaton: &Node) -> Option<Node> {
    automaton.part(Key::Start)?;
    let Some(transitions) = automaton.part(Key::Transitions) else {
        let holds_rows =
            |entry: &Entry| entry.value.is_object() && entry.value.children().all(Node::is_object);
        return automaton.with_entries(|entry| {
            let is_misspelt = closest(&entry.key, ["transitions"].iter()).is_some();
            (is_misspelt || (entry.means(Context::Automaton, Key::Alphabet) && holds_rows(entry)))
                .then(|| vec![Entry::new("transitions", entry.value.clone())])
        });
    };
    let is_accepting = |entry: &&Entry| entry.means(Context::Automaton, Key::Accepting);
    automaton.entries().iter().filter(is_accepting).nth(1)?;
    let mut names = HashSet::default();
    transitions.for_each_text(&mut |text| _ = names.insert(text.to_owned()));
    let is_word = |item: &Node| item.text().is_some_and(|text| !names.contains(text));
    automaton.with_entries(|entry| {
        let items = entry.value.items();
        (is_accepting(&entry) && !items.is_empty() && items.iter().all(is_word))
            .then(|| vec![Entry::new(&format!("{} words", entry.key), entry.value.clone())])
    })
}

/// `"[p, q]"`, YAML's `{p, q}`, and all transitions in one string.
pub(super) fn unpack_lists(automaton: &Node) -> Option<Node> {
    automaton.part(Key::Transitions)?;
    automaton.with_entries(|entry| {
        let (key, value) = (Context::Automaton.meaning(&entry.key)?, &entry.value);
        let items: Vec<&str> = match (key, &value.content) {
            (Key::States | Key::Alphabet, _) if value.is_blank() => return Some(Vec::new()),
            (Key::States | Key::Alphabet | Key::Accepting, Content::String(text)) => {
                let inside = text
                    .strip_prefix('[')?
                    .strip_suffix(']')
                    .filter(|it| !it.contains(['[', '(', '{']))?;
                unpack(inside).collect()
            }
            (Key::Alphabet | Key::Accepting, Content::Object(entries))
                if value.children().all(Node::is_blank) =>
            {
                entries.iter().map(|entry| &*entry.key).collect()
            }
            (Key::Transitions, Content::String(text)) => {
                let lines = text.split(if text.trim().contains('\n') { '\n' } else { ';' });
                lines.map(str::trim).filter(|line| !line.is_empty()).collect()
            }
            _ => return None,
        };
        Some(entry.holding(value.list(items.into_iter().map(|item| value.string(item)))))
    })
}
