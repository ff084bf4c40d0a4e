//! Steps that bring the transitions into a list of objects, one for each.

use foldhash::HashSet;

use super::node::{Content, Entry, Node};
use super::states::names;
use crate::automaton::only_char;
use crate::format::json::reader::keys::{Context, Key};
use crate::format::label::is_epsilon_spelling;
use crate::format::vocabulary::{self, Part};

/// No name that is cut out of a string is longer, nor one that is copied into each transition.
const LONGEST_NAME: usize = 64;

fn edge(source: Node, symbol: Node, target: Node) -> Node {
    source.object(
        [("from", source.clone()), ("symbol", symbol), ("to", target)]
            .map(|(key, value)| Entry::new(key, value)),
    )
}

/// `"output": ""` on every transition, from a program that also has Mealy machines.
pub(super) fn drop_blank_outputs(automaton: &Node) -> Option<Node> {
    let list = automaton.part(Key::Transitions)?;
    let is_output = |entry: &Entry| entry.means(Context::Transition, Key::Output);
    let mut entries = list.items().iter().flat_map(Node::entries);
    entries.all(|entry| !is_output(entry) || entry.value.is_blank()).then_some(())?;
    let list = list.is_list().then(|| {
        list.with_children(|it| it.with_entries(|entry| is_output(entry).then(Vec::new)))
    })??;
    Some(automaton.clone().with_part(Key::Transitions, list))
}

/// What the document declares.
struct Known<'n> {
    states: HashSet<&'n str>,
    alphabet: Option<Vec<&'n str>>,
    symbols: HashSet<&'n str>,
}

impl<'n> Known<'n> {
    fn of(automaton: &'n Node) -> Self {
        let alphabet = automaton.listed(Key::Alphabet);
        Self {
            states: names(automaton),
            symbols: alphabet.iter().flatten().copied().collect(),
            alphabet,
        }
    }

    fn is_symbol(&self, text: &str) -> bool {
        self.symbols.contains(text) || is_epsilon_spelling(text)
    }

    /// Without an alphabet, any one character that is no state may be a symbol.
    fn may_be_symbol(&self, text: &str) -> bool {
        self.is_symbol(text)
            || (self.alphabet.is_none() && only_char(text).is_some() && !self.states.contains(text))
    }

    /// The symbol of a text that has the signs before and after it that set it off from states.
    fn symbol_in<'t>(&self, text: &'t str) -> Option<&'t str> {
        let bare = text.trim_matches(|c: char| !c.is_alphanumeric());
        let is_set_off = !text.starts_with(char::is_alphanumeric)
            && !bare.is_empty()
            && bare.chars().all(char::is_alphanumeric);
        (self.is_symbol(bare) || (self.alphabet.is_none() && is_set_off)).then_some(bare)
    }

    /// The ways in which the text starts with a state.
    fn after_state<'t>(&self, text: &'t str) -> impl Iterator<Item = (&'t str, &'t str)> {
        let cuts = (1..text.len().min(LONGEST_NAME)).filter_map(|at| text.split_at_checked(at));
        cuts.filter(|(state, _)| self.states.contains(state))
    }

    /// The symbol and the target of `a->q`, if it divides in just one way.
    fn symbol_and_target<'t>(&self, text: &'t str) -> Option<(&'t str, &'t str)> {
        let text = text.strip_suffix([')', ']']).unwrap_or(text);
        let cuts = (text.len().saturating_sub(LONGEST_NAME)..text.len())
            .filter_map(|at| text.split_at_checked(at));
        only(
            cuts.filter(|(_, state)| self.states.contains(state))
                .filter_map(|(symbol, state)| Some((self.symbol_in(symbol)?, state))),
        )
    }
}

fn only<T>(mut readings: impl Iterator<Item = T>) -> Option<T> {
    readings.next().filter(|_| readings.next().is_none())
}

/// `{"p_a": "q"}`, `["p-a-q"]` and `{"p": ["a->q"]}`, whatever signs divide them.
pub(super) fn cut_at_names(automaton: &Node) -> Option<Node> {
    let (all, known) = (automaton.part(Key::Transitions)?, Known::of(automaton));
    let triple = |at: &Node, source, (symbol, target)| {
        edge(at.string(source), at.string(symbol), at.string(target))
    };
    let mut edges = Vec::new();
    for item in all.items() {
        let cuts = known.after_state(item.text()?);
        edges.push(only(cuts.filter_map(|(source, rest)| {
            Some(triple(item, source, known.symbol_and_target(rest)?))
        }))?);
    }
    for Entry { key, value } in all.entries() {
        let texts = value.one_or_many().iter().map(Node::text).collect::<Option<Vec<_>>>()?;
        if known.states.contains(&**key) {
            (key.len() <= LONGEST_NAME).then_some(())?;
            for text in texts {
                edges.push(triple(value, key, known.symbol_and_target(text)?));
            }
        } else {
            let cuts = known.after_state(key).filter_map(|(state, rest)| {
                Some((state, known.symbol_in(rest).or(known.may_be_symbol(rest).then_some(rest))?))
            });
            let (source, symbol) = only(cuts)?;
            edges.push(edge(value.string(source), value.string(symbol), value.clone()));
        }
    }
    (!edges.is_empty()).then(|| automaton.clone().with_part(Key::Transitions, all.list(edges)))
}

/// The layouts that are one step away from a list of transitions.
pub(super) fn list_edges(automaton: &Node) -> Option<Node> {
    let (all, mut known) = (automaton.part(Key::Transitions)?, Known::of(automaton));
    let (mut rows, mut edges) = (all.items(), Vec::new());
    // The heading of a table, as in `["state", "a", "b"]`, is its alphabet.
    if let [heading, body @ ..] = rows
        && let [corner, symbols @ ..] = heading.items()
        && corner.text().and_then(vocabulary::part_in_words) == Some(Part::States)
    {
        (rows, known.alphabet) = (body, symbols.iter().map(Node::text).collect());
    }
    for Entry { key, value } in all.entries() {
        edges.extend(under_key(key, value)?);
    }
    match adjacency(automaton, all, &known) {
        Some(found) => edges = found,
        None => {
            rows.iter().try_for_each(|row| of_row(row, &known).map(|found| edges.extend(found)))?
        }
    }
    (!edges.is_empty()).then(|| automaton.clone().with_part(Key::Transitions, all.list(edges)))
}

/// Transitions that have both their ends, under their symbol or under a name of their own.
fn under_key(key: &str, value: &Node) -> Option<Vec<Node>> {
    let complete = |object: &Node| {
        let has = |key| object.has(Context::Transition, key);
        let symbol = (!has(Key::Symbol) && !has(Key::Label))
            .then(|| Entry::new("symbol", object.string(key)));
        (has(Key::From) && has(Key::To) && key.len() <= LONGEST_NAME)
            .then(|| object.object(object.entries().iter().cloned().chain(symbol)))
    };
    value.one_or_many().iter().map(complete).collect()
}

/// `["p", {"a": "q"}]`, `{"p": {"a": "q"}}`, `{"state": "p", "to": {"a": "q"}}`,
/// `{"state": "p", "on_a": "q"}`, or `["p", "q", "p"]` with a target for each symbol.
fn of_row(row: &Node, known: &Known<'_>) -> Option<Vec<Node>> {
    let of_map = |map: &'_ Node| map.is_object().then(|| map.entries().to_vec());
    let is_source = |entry: &Entry| entry.means(Context::Transition, Key::From);
    let (source, moves) = match (row.items(), row.entries()) {
        ([source, map], _) if map.is_object() => (source.clone(), of_map(map)?),
        ([source, targets @ ..], _) => {
            let alphabet = known.alphabet.as_ref().filter(|it| it.len() == targets.len())?;
            let is_triple = targets
                .first()?
                .one_or_many()
                .iter()
                .any(|it| it.text().is_some_and(|it| known.is_symbol(it)));
            let is_short = alphabet.iter().all(|symbol| symbol.len() <= LONGEST_NAME);
            let moves = alphabet
                .iter()
                .zip(targets)
                .map(|(symbol, target)| Entry::new(symbol, target.clone()));
            (source.clone(), (!is_triple && is_short).then(|| moves.collect())?)
        }
        (_, [only]) => (row.string(&only.key), of_map(&only.value)?),
        (_, [source, map]) if is_source(source) && map.value.is_object() => {
            (source.value.clone(), of_map(&map.value)?)
        }
        (_, [source, moves @ ..]) if is_source(source) => {
            let of_key = |entry: &Entry| {
                let symbol = entry.key.rsplit_once(['_', ' ', '-'])?.1;
                known.is_symbol(symbol).then(|| Entry::new(symbol, entry.value.clone()))
            };
            (source.value.clone(), moves.iter().map(of_key).collect::<Option<_>>()?)
        }
        _ => return None,
    };
    source.text().filter(|name| name.len() <= LONGEST_NAME)?;
    Some(
        moves
            .into_iter()
            .map(|Entry { key, value }| edge(source.clone(), value.string(&key), value))
            .collect(),
    )
}

/// A row and a column for each state, with the symbols that lead from the one to the other.
fn adjacency(automaton: &Node, matrix: &Node, known: &Known<'_>) -> Option<Vec<Node>> {
    let size = matrix.items().len();
    let numbers: Vec<_> = (0..size).map(|number| number.to_string()).collect();
    let states = match automaton.part(Key::States) {
        Some(_) => automaton.listed(Key::States)?,
        None => numbers.iter().map(String::as_str).collect(),
    };
    (states.len() == size && states.iter().all(|name| name.len() <= LONGEST_NAME)).then_some(())?;
    let (names, mut edges): (HashSet<_>, _) = (states.iter().copied().collect(), Vec::new());
    for (source, row) in states.iter().zip(matrix.items()) {
        (row.items().len() == states.len()).then_some(())?;
        for (target, cell) in states.iter().zip(row.items()) {
            for symbols in
                cell.one_or_many().iter().filter(|it| !it.is_blank() && it.text() != Some("-"))
            {
                // A matrix of numbers says only which states are joined.
                let is_spelled = matches!(symbols.content, Content::String(_));
                let is_symbol = |text: &str| {
                    known.is_symbol(text)
                        || (is_spelled && known.may_be_symbol(text) && !names.contains(text))
                };
                symbols.text()?.split(',').map(str::trim).all(is_symbol).then_some(())?;
                edges.push(edge(cell.string(source), symbols.clone(), cell.string(target)));
            }
        }
    }
    Some(edges).filter(|edges| !edges.is_empty())
}

/// `{"p": {"a": ["q", "x"]}}` or `[["p", "a", "q", "x"]]`, where nothing accepts.
pub(super) fn find_outputs(automaton: &Node) -> Option<Node> {
    let all =
        automaton.part(Key::Transitions).filter(|_| automaton.part(Key::Accepting).is_none())?;
    let mut fields = Vec::new();
    for tuple in all.items() {
        let [source, symbol, target, output] = tuple.items() else { return None };
        fields.push([source, symbol, target, output].map(Node::clone));
    }
    for row in all.entries().iter() {
        (row.value.is_object() && row.key.len() <= LONGEST_NAME).then_some(())?;
        for Entry { key, value } in row.value.entries() {
            let [target, output] = value.items() else { return None };
            fields.push([
                value.string(&row.key),
                value.string(key),
                target.clone(),
                output.clone(),
            ]);
        }
    }
    let sources: HashSet<_> = fields.iter().map(|fields| fields[0].text()).collect();
    let are_states =
        |place: usize| fields.iter().all(|fields| sources.contains(&fields[place].text()));
    let has_no_state =
        |place: usize| fields.iter().all(|fields| !sources.contains(&fields[place].text()));
    (!fields.is_empty() && are_states(2) && has_no_state(3)).then_some(())?;
    let keys = ["from", "symbol", "to", "output"];
    let object = |fields: &[Node; 4]| {
        fields[0].object(keys.iter().zip(fields).map(|(key, value)| Entry::new(key, value.clone())))
    };
    Some(automaton.clone().with_part(Key::Transitions, all.list(fields.iter().map(object))))
}
