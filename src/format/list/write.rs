//! Writes a list that reads back as it was, with no guess.

use std::borrow::Cow;
use std::io::Write;

use foldhash::HashSet;

use super::document::NOTHING;
use super::order::Order;
use super::words::Family;
use crate::automaton::{Automaton, Label, Machine, StateId, SymbolId};
use crate::error::{Error, Result};
use crate::format::table::push_quoted;
use crate::format::{WriteOptions, label, rows, vocabulary};
use crate::note::Note;

const EPSILON: &str = "ε";

pub(super) fn write(
    automaton: &Automaton,
    _: &WriteOptions,
    out: &mut dyn Write,
) -> Result<Vec<Note>> {
    let (graph, alphabet) = (automaton.graph(), automaton.alphabet());
    if alphabet.is_transducer() {
        return Err(Error::unsupported(
            "a list cannot hold a transducer's pairs",
            "choose `output format = att` or `output format = json`",
        ));
    }
    let speller = Speller::new(automaton);
    let mut header = Vec::new();
    if automaton.machine() == Machine::Mealy {
        header.extend(b"type: mealy\n");
    }
    if !is_numbered_as_read(automaton) {
        speller.push_states(&mut header, "states:", graph.states());
    }
    speller.push_alphabet(&mut header);
    speller.push_states(&mut header, "start:", graph.starts().iter().copied());
    let has_output = |state: &StateId| automaton.output(*state).is_some();
    if automaton.machine() == Machine::Acceptor {
        speller.push_states(&mut header, "accept:", graph.accepting_states());
    }
    if automaton.has_state_outputs() {
        header.extend(if automaton.machine() == Machine::Moore {
            &b"outputs:"[..]
        } else {
            b"tokens:"
        });
        for state in graph.states().filter(has_output) {
            header.push(b' ');
            speller.push_state(&mut header, state);
            header.push(b'=');
            header.extend(name(automaton.output(state).unwrap_or("")).bytes());
        }
        header.push(b'\n');
    }
    if !speller.are_columns_plain() {
        writeln!(header, "{}", Order::SYMBOL_IN_MIDDLE.headings())?;
    }
    out.write_all(&header)?;

    let spell = |symbol| speller.transition(Some(alphabet.label(symbol)), alphabet.output(symbol));
    let symbols: Vec<String> = alphabet.symbols().map(spell).collect();
    let epsilon = speller.transition(None, None);
    rows::write_rows(automaton, out, |state, text| {
        let mut push = |middle: &str, target| {
            speller.push_state(text, state);
            text.extend_from_slice(middle.as_bytes());
            speller.push_state(text, target);
            text.push(b'\n');
        };
        if alphabet.is_ranged() {
            for arrow in automaton.arrows(state) {
                push(&speller.transition(arrow.label.as_ref(), arrow.output), arrow.target);
            }
        } else {
            for edge in graph.row(state) {
                let is_epsilon = edge.symbol == SymbolId::EPSILON;
                push(
                    if is_epsilon { &epsilon } else { &symbols[edge.symbol.index()] },
                    edge.target,
                );
            }
        }
    })?;
    Ok(Vec::new())
}

/// Whether a reader meets all the states in their order: the starts, the sources, the targets.
fn is_numbered_as_read(automaton: &Automaton) -> bool {
    let graph = automaton.graph();
    let sources = graph.states().filter(|&state| !graph.row(state).is_empty());
    let met = graph
        .starts()
        .iter()
        .copied()
        .chain(sources)
        .chain(graph.edges().map(|(_, edge)| edge.target));
    let mut count = 0;
    for state in met {
        if state.index() > count || count == graph.state_count() {
            break;
        }
        count += usize::from(state.index() == count);
    }
    // A reader takes a start that is on no transition for a slip.
    let is_lone = |&start: &StateId| graph.row(start).is_empty();
    count == graph.state_count()
        && graph.starts().len() == 1
        && !(graph.edge_count() > 0 && graph.starts().iter().any(is_lone))
        && (!automaton.alphabet().is_ranged()
            || graph
                .states()
                .all(|state| !graph.row(state).is_empty() || state.index() + 1 == count))
}

/// A name in quotes, unless it can only be read as itself.
fn name(text: &str) -> Cow<'_, str> {
    let is_word = !text.is_empty() && text.chars().all(|c| c.is_alphanumeric() || c == '_');
    let is_keyword = || !text.ends_with(|c: char| c.is_ascii_digit()) && vocabulary::is_known(text);
    if is_word
        && !NOTHING.contains(&text)
        && !label::is_epsilon_spelling(text)
        && (text.len() == 1 || !is_keyword())
    {
        Cow::Borrowed(text)
    } else {
        Cow::Owned(in_quotes(text))
    }
}

fn in_quotes(text: &str) -> String {
    let mut quoted = String::new();
    push_quoted(&mut quoted, text);
    quoted
}

struct Speller<'a> {
    automaton: &'a Automaton,
    /// Symbols such as `e`, which could pass for epsilon here.
    lookalikes: Vec<&'a str>,
    /// Whether names that end in a number need no quotes.
    is_prefix_plain: bool,
}

impl<'a> Speller<'a> {
    fn new(automaton: &'a Automaton) -> Self {
        let numbered = automaton
            .graph()
            .states()
            .map(|state| automaton.names().parts(state))
            .find(|(_, number)| number.is_some());
        let is_prefix_plain = numbered
            .is_none_or(|(prefix, _)| matches!(name(&format!("{prefix}0")), Cow::Borrowed(_)));
        let mut speller = Self { automaton, lookalikes: Vec::new(), is_prefix_plain };
        loop {
            let bare: Vec<&str> =
                speller.tokens().filter(|token| !speller.token(token).starts_with('"')).collect();
            match label::epsilon_lookalike(bare.iter().copied()) {
                Some(symbol) => speller.lookalikes.push(symbol),
                None => return speller,
            }
        }
    }

    fn tokens(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.automaton.alphabet().inputs().iter().filter_map(Label::as_token)
    }

    fn token<'t>(&self, text: &'t str) -> Cow<'t, str> {
        if label::is_plain(text) && !self.lookalikes.contains(&text) {
            name(text)
        } else {
            in_quotes(text).into()
        }
    }

    fn label(&self, label: &Label) -> String {
        label.as_token().map_or_else(|| label.to_string(), |token| self.token(token).into_owned())
    }

    /// What stands between a source and a target.
    fn transition(&self, input: Option<&Label>, output: Option<&str>) -> String {
        let input = input.map_or_else(|| EPSILON.to_owned(), |label| self.label(label));
        output.map_or_else(|| format!(" {input} "), |output| format!(" {input}/{} ", name(output)))
    }

    #[inline]
    fn push_state(&self, text: &mut Vec<u8>, state: StateId) {
        match self.automaton.names().parts(state) {
            (prefix, Some(number)) if self.is_prefix_plain => {
                text.extend_from_slice(prefix.as_bytes());
                rows::push_number(text, number);
            }
            _ => text.extend(name(&self.automaton.name(state)).bytes()),
        }
    }

    fn push_states(
        &self,
        text: &mut Vec<u8>,
        heading: &str,
        states: impl Iterator<Item = StateId>,
    ) {
        text.extend(heading.bytes());
        let length = text.len();
        for state in states {
            text.push(b' ');
            self.push_state(text, state);
        }
        text.extend(if text.len() == length { &b" {}\n"[..] } else { b"\n" });
    }

    /// Lists the alphabet if the transitions do not show all of it.
    fn push_alphabet(&self, text: &mut Vec<u8>) {
        let (graph, alphabet) = (self.automaton.graph(), self.automaton.alphabet());
        let mut is_used = vec![false; alphabet.inputs().len()];
        for (_, edge) in graph.edges().filter(|(_, edge)| edge.symbol != SymbolId::EPSILON) {
            is_used[alphabet.input(edge.symbol).index()] = true;
        }
        if is_used.contains(&false) {
            text.extend(b"alphabet:");
            for label in alphabet.declared() {
                // Bare, `ab` could be two symbols, and `2` their number.
                let spelled = match label.as_token() {
                    Some(token) if token.chars().count() > 1 || alphabet.inputs().len() == 1 => {
                        in_quotes(token)
                    }
                    _ => self.label(&label),
                };
                text.extend([" ", &spelled].concat().bytes());
            }
            text.push(b'\n');
        }
        // Among Greek letters, a reader would take `ε` for one of them.
        let may_be_greek = alphabet.is_ranged() || !self.tokens().all(str::is_ascii);
        if self.tokens().any(label::is_epsilon_spelling) || (may_be_greek && graph.has_epsilon()) {
            text.extend(format!("epsilon: {EPSILON}\n").bytes());
        }
    }

    /// Whether the names alone show which column is the symbol: all are bare, states and symbols
    /// are spelled in different ways, and some target is a state that another line names.
    fn are_columns_plain(&self) -> bool {
        let (automaton, graph) = (self.automaton, self.automaton.graph());
        let family =
            |spelled: &str| Some(Family::of(spelled)).filter(|_| !spelled.starts_with('"'));
        let is_numbered = |state: &StateId| automaton.names().parts(*state).1.is_some();
        let mut samples = graph
            .states()
            .filter(|state| !is_numbered(state))
            .chain(graph.states().find(is_numbered));
        let tokens: HashSet<&str> = self.tokens().collect();
        let mut symbols: Vec<_> = tokens.iter().map(|token| family(&self.token(token))).collect();
        symbols.sort_unstable();
        symbols.dedup();
        let is_apart = |state| {
            let text = automaton.name(state);
            let may_be_in_range = automaton.alphabet().is_ranged() && text.chars().count() == 1;
            match family(&name(&text)) {
                None => false,
                kind @ Some(Family::Numeral | Family::Numbered) => {
                    !symbols.contains(&kind) && !may_be_in_range
                }
                _ => !tokens.contains(&*text) && !may_be_in_range,
            }
        };
        let is_named = |state| {
            !graph.row(state).is_empty()
                || (automaton.machine() == Machine::Acceptor && graph.is_accepting(state))
        };
        let is_connected = graph.edges().any(|(_, edge)| is_named(edge.target));
        let is_acceptor = automaton.machine() == Machine::Acceptor;
        let has_symbols = !automaton.alphabet().inputs().is_empty();
        graph.edge_count() == 0
            || (is_acceptor
                && is_connected
                && has_symbols
                && !symbols.contains(&None)
                && samples.all(is_apart))
    }
}
