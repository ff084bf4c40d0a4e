//! Writes DOT that Graphviz draws, that dfamin reads back unchanged, and that AALpy loads.
//!
//! AALpy's loader goes by lines. It needs `__start0`, a label on every state, node names that are
//! bare words, and one symbol on each edge; it takes any line with `->` for an edge, and any other
//! with `label` for a state. So parallel edges are joined only in automata that it has no model for.

use std::collections::BTreeMap;
use std::io::Write;

use super::grammar::is_bare_name;
use super::markup::{LINE_BREAK, encode, in_quotes};
use super::notation::{
    ALIAS_PREFIX, CLASSES, ENTRIES, EPSILON, GRAPH_NAME, LANGUAGE, MACHINE, MARKER_PREFIX, SYMBOLS,
    TRANSDUCER, WEIGHTED, is_plain_symbol,
};
use crate::automaton::{Automaton, Label, Machine, StateId, Weight};
use crate::error::Result;
use crate::format::rows::{push_number, write_rows, write_states};
use crate::note::Note;
use crate::parallel;

/// Nobody draws more edges than this, so joining them would only cost time.
const MOST_JOINED: usize = 10_000;
/// A joined label goes on in a new line after this many bytes.
const LINE_BYTES: usize = 24;
/// AALpy gives these a meaning anywhere in the line of a state.
const LOADER_WORDS: [&str; 3] = ["->", MARKER_PREFIX, "doublecircle"];

pub(crate) fn write(automaton: &Automaton, out: &mut dyn Write) -> Result<Vec<Note>> {
    let graph = automaton.graph();
    let writer = Writer::new(automaton);
    let mut head = format!("digraph {GRAPH_NAME} {{\n");
    for (key, value) in writer.settings() {
        head += &format!("  {key}={value};\n");
    }
    head += "  rankdir=LR;\n  node [shape=circle];\n";
    let starts: Vec<(StateId, Option<&str>)> = match automaton.entries() {
        [] => graph.starts().iter().map(|&start| (start, None)).collect(),
        entries => entries.iter().map(|entry| (entry.state, Some(&*entry.name))).collect(),
    };
    // Graphviz ranks from the first node on, so this puts the start on the left.
    for index in 0..starts.len() {
        head += &format!("  {MARKER_PREFIX}{index} [label=\"\", shape=none, width=0, height=0];\n");
    }
    out.write_all(head.as_bytes())?;
    write_states(graph, out, |state, text| writer.state(state, text))?;
    let mut arrows = Vec::new();
    for (index, &(start, name)) in starts.iter().enumerate() {
        write!(arrows, "  {MARKER_PREFIX}{index} -> ")?;
        writer.node(start, &mut arrows);
        let label = name.map(|name| ending(&encode(name, |_, _| false)));
        arrows.extend_from_slice(label.as_deref().unwrap_or(";\n").as_bytes());
    }
    out.write_all(&arrows)?;
    write_rows(automaton, out, |state, text| writer.edges(state, text))?;
    out.write_all(b"}\n")?;
    Ok(Vec::new())
}

struct Writer<'a> {
    automaton: &'a Automaton,
    has_epsilon: bool,
    is_joined: bool,
    /// The states whose names cannot be the names of nodes. It ends with the last of them.
    is_aliased: Vec<bool>,
    /// The label of an edge, for each symbol and then for epsilon.
    captions: Vec<String>,
    /// The end of an edge's line, for each of the captions.
    endings: Vec<String>,
}

impl<'a> Writer<'a> {
    fn new(automaton: &'a Automaton) -> Self {
        let (graph, alphabet) = (automaton.graph(), automaton.alphabet());
        let mut is_aliased = vec![false; graph.state_count()];
        parallel::update(&mut is_aliased, graph.state_count(), |first, flags| {
            for (state, flag) in (first..).zip(flags) {
                *flag = needs_alias(automaton.names().parts(StateId::new(state)));
            }
        });
        is_aliased.truncate(is_aliased.iter().rposition(|&flag| flag).map_or(0, |last| last + 1));
        let has_comma = |label: &Label| label.as_token().is_some_and(|text| text.contains(", "));
        let is_joined = graph.edge_count() <= MOST_JOINED
            && automaton.machine() != Machine::Mealy
            && (alphabet.has_classes() || graph.as_dfa().is_err())
            && !alphabet.inputs().iter().any(has_comma);
        let has_epsilon = graph.has_epsilon();
        let (captions, endings) = Default::default();
        let mut writer = Self { automaton, has_epsilon, is_joined, is_aliased, captions, endings };
        let captions = alphabet
            .symbols()
            .map(|symbol| writer.caption(Some(alphabet.label(symbol)), alphabet.output(symbol)));
        writer.captions = captions.chain([EPSILON.into()]).collect();
        writer.endings = writer.captions.iter().map(|caption| ending(caption)).collect();
        writer
    }

    /// The graph attributes that say what the picture cannot. Graphviz ignores them.
    fn settings(&self) -> Vec<(&'static str, String)> {
        let (graph, alphabet) = (self.automaton.graph(), self.automaton.alphabet());
        let mut is_used = vec![false; alphabet.len() + 1];
        for edge in graph.rows().items() {
            is_used[edge.symbol.index().min(alphabet.len())] = true;
        }
        let mut is_obvious = vec![false; alphabet.inputs().len()];
        for symbol in alphabet.symbols().filter(|symbol| is_used[symbol.index()]) {
            is_obvious[alphabet.input(symbol).index()] =
                alphabet.label(symbol).as_token().is_some_and(is_plain_symbol);
        }
        let listed = alphabet
            .inputs()
            .iter()
            .zip(is_obvious)
            .filter(|(label, is_obvious)| label.as_token().is_some() && !is_obvious);
        let classes = if alphabet.has_classes() { alphabet.declared() } else { Vec::new() };
        let list = |labels: Vec<&Label>| {
            let lines: Vec<_> = labels.iter().map(|label| self.input(label)).collect();
            let joined = in_quotes(&lines.join(LINE_BREAK));
            (!lines.is_empty())
                .then(|| joined.replace("label", "la\" + \"bel").replace("->", "-\" + \">"))
        };
        let machine = match self.automaton.machine() {
            Machine::Moore => Some("moore"),
            Machine::Mealy => Some("mealy"),
            Machine::Acceptor => self.automaton.has_state_outputs().then_some("lexer"),
        };
        let settings = [
            (MACHINE, machine.map(String::from)),
            (TRANSDUCER, alphabet.is_transducer().then(|| "true".into())),
            (WEIGHTED, self.automaton.is_weighted().then(|| "true".into())),
            (ENTRIES, (!self.automaton.entries().is_empty()).then(|| "true".into())),
            (LANGUAGE, graph.accepting_states().next().is_none().then(|| "empty".into())),
            (SYMBOLS, list(listed.map(|(label, _)| label).collect())),
            (CLASSES, list(classes.iter().filter(|label| label.as_token().is_none()).collect())),
        ];
        settings.into_iter().filter_map(|(key, value)| Some((key, value?))).collect()
    }

    fn input(&self, label: &Label) -> String {
        let is_mealy = self.automaton.machine() == Machine::Mealy;
        let Some(token) = label.as_token() else {
            // The escapes of a class decode to the characters that they stand for.
            let notation = label.to_string().replace('\\', "\\\\");
            return if is_mealy { notation.replace('/', "&#47;") } else { notation };
        };
        let is_taken = (self.has_epsilon && token == EPSILON)
            || (self.automaton.alphabet().has_classes()
                && token.len() > 1
                && token.starts_with(['[', '<']));
        encode(token, |at, character| (is_taken && at == 0) || (is_mealy && character == '/'))
    }

    fn caption(&self, label: Option<&Label>, output: Option<&str>) -> String {
        let input = label.map_or_else(|| EPSILON.into(), |label| self.input(label));
        let Some(output) = output else { return input };
        // A slash after a comma would start a second input/output.
        let comma = output.find(',').unwrap_or(output.len());
        let is_reserved =
            |at, character| (character == '/' && at > comma) || is_padding(output, at, character);
        format!("{input}/{}", encode(output, is_reserved))
    }

    #[inline]
    fn is_aliased(&self, state: StateId) -> bool {
        self.is_aliased.get(state.index()) == Some(&true)
    }

    #[inline(always)]
    fn node(&self, state: StateId, text: &mut Vec<u8>) {
        let (start, number) = if self.is_aliased(state) {
            (ALIAS_PREFIX, Some(state.index() as u32))
        } else {
            self.automaton.names().parts(state)
        };
        // Most are a byte or none, which is not worth a call to copy.
        start.bytes().for_each(|byte| text.push(byte));
        if let Some(number) = number {
            push_number(text, number);
        }
    }

    fn state(&self, state: StateId, text: &mut Vec<u8>) {
        let is_moore = self.automaton.machine() == Machine::Moore;
        let push_field = |text: &mut Vec<u8>, field: &str| {
            let is_reserved = |at: usize, character| {
                is_padding(field, at, character)
                    || (if is_moore { "|{}<>" } else { "|/" }).contains(character)
                    || LOADER_WORDS.iter().any(|word| field[at..].starts_with(word))
            };
            // AALpy fails on an empty label, and the reader trims the space.
            let field = if field.is_empty() { " ".into() } else { encode(field, is_reserved) };
            text.extend_from_slice(field.replace('"', "&quot;").as_bytes());
        };
        text.extend_from_slice(b"  ");
        self.node(state, text);
        text.extend_from_slice(b" [label=\"");
        if self.is_aliased(state) {
            push_field(text, &self.automaton.name(state));
        } else {
            self.node(state, text);
        }
        let weight = self.automaton.weights().map(|weights| weights.finals[state.index()]);
        if let Some(weight) = weight.filter(|weight| *weight != Weight::ZERO) {
            text.extend_from_slice(format!("/{weight}").as_bytes());
        }
        if let Some(output) = self.automaton.output(state) {
            text.extend_from_slice(if is_moore { b"|" } else { LINE_BREAK.as_bytes() });
            push_field(text, output);
        }
        text.extend_from_slice(match self.automaton.machine() {
            Machine::Moore => b"\", shape=record, style=rounded];\n",
            Machine::Acceptor if self.automaton.graph().is_accepting(state) => {
                b"\", shape=doublecircle];\n"
            }
            Machine::Acceptor | Machine::Mealy => b"\"];\n",
        });
    }

    fn edges(&self, state: StateId, text: &mut Vec<u8>) {
        let mut line = |target: StateId, ending: &str| {
            text.extend_from_slice(b"  ");
            self.node(state, text);
            text.extend_from_slice(b" -> ");
            self.node(target, text);
            text.extend_from_slice(ending.as_bytes());
        };
        let alphabet = self.automaton.alphabet();
        let graph = self.automaton.graph();
        if let Some(weights) = self.automaton.weights() {
            // Even a weight of zero is written, so that no symbol such as `1/2` is taken to have one.
            for (edge, weight) in graph.row(state).iter().zip(weights.row(graph, state)) {
                let caption = &self.captions[edge.symbol.index().min(alphabet.len())];
                line(edge.target, &ending(&format!("{caption}/{weight}")));
            }
        } else if self.is_joined || alphabet.is_ranged() {
            self.joined_captions(state)
                .iter()
                .for_each(|(target, caption)| line(*target, &ending(caption)));
        } else {
            for edge in graph.row(state) {
                line(edge.target, &self.endings[edge.symbol.index().min(alphabet.len())]);
            }
        }
    }

    /// A state's edges with characters joined into ranges, and plain symbols into lists.
    fn joined_captions(&self, state: StateId) -> Vec<(StateId, String)> {
        let mut captions: Vec<(StateId, String)> = Vec::new();
        let mut lists = BTreeMap::new();
        for arrow in self.automaton.arrows(state) {
            let caption = self.caption(arrow.label.as_ref(), arrow.output);
            let is_plain = |label: &Label| label.as_token().is_some_and(is_plain_symbol);
            let mut index = captions.len();
            if self.is_joined && arrow.label.as_ref().is_none_or(is_plain) {
                index = *lists.entry(arrow.target).or_insert(index);
            }
            match captions.get_mut(index) {
                Some((_, list)) => {
                    let last_line = list.rsplit(LINE_BREAK).next().unwrap_or(list);
                    list.push_str(if last_line.len() < LINE_BYTES { ", " } else { LINE_BREAK });
                    list.push_str(&caption);
                }
                None => captions.push((arrow.target, caption)),
            }
        }
        captions
    }
}

fn ending(caption: &str) -> String {
    format!(" [label={}];\n", in_quotes(caption))
}

/// Whether the character at this offset is a blank at either end, which a reader would trim.
fn is_padding(text: &str, at: usize, character: char) -> bool {
    character.is_whitespace() && (at == 0 || at + character.len_utf8() == text.len())
}

#[inline]
fn needs_alias((text, number): (&str, Option<u32>)) -> bool {
    let has_word = |word: &&str| text.len() >= word.len() && text.contains(word);
    !(is_bare_name(text) || (text.is_empty() && number.is_some()))
        || text.starts_with(ALIAS_PREFIX)
        || LOADER_WORDS.iter().any(has_word)
}
