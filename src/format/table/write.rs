//! Writes the transition table. Whatever could be misread goes in quotes.

use std::io::Write;

use unicode_width::UnicodeWidthStr;

use super::columns::OUTPUT_WORDS;
use super::header::INPUT_WORDS;
use super::notation::{self, MEALY_CORNER, PLAIN_CORNER, TRANSDUCER_CORNER};
use super::separator::is_bar;
use super::spreadsheet::{self, FORMULA_STARTS};
use crate::automaton::{Automaton, Edge, Label, Machine, StateId, SymbolId, only_char};
use crate::error::Result;
use crate::format::{Format, WriteOptions, label, rows};
use crate::note::Note;

/// A wider cell pushes the rest of its row to the right, so that it does not pad all the others.
const WIDEST_COLUMN: usize = 48;

pub(super) fn write(
    automaton: &Automaton,
    format: Format,
    options: &WriteOptions,
    out: &mut dyn Write,
) -> Result<Vec<Note>> {
    let graph = automaton.graph();
    let cells = graph.state_count().saturating_mul(automaton.alphabet().inputs().len());
    options.limits.check_growth(
        cells.saturating_sub(graph.edge_count()),
        "a table with so many empty cells",
    )?;

    let table = Table::new(automaton, format);
    let header = table.header();
    let mut widths = vec![if format == Format::Markdown { 3 } else { 0 }; header.len()];
    if format != Format::Csv {
        for row in graph.states().map(|state| table.row(state)).chain([header.clone()]) {
            for (width, cell) in widths.iter_mut().zip(row) {
                *width = cell.width().min(WIDEST_COLUMN).max(*width);
            }
        }
    }
    let delimiter = if options.tabs { b'\t' } else { b',' };
    let push_line = |text: &mut Vec<u8>, cells: &[String]| match format {
        Format::Csv => push_record(text, delimiter, cells),
        _ => push_aligned(text, format, cells, &widths),
    };
    let mut head = Vec::new();
    push_line(&mut head, &header);
    if format == Format::Markdown {
        let rule: Vec<_> = widths.iter().map(|&width| "-".repeat(width)).collect();
        push_line(&mut head, &rule);
    }
    out.write_all(&head)?;
    rows::write_states(graph, out, |state, text| push_line(text, &table.row(state)))?;
    Ok(Vec::new())
}

fn push_record(text: &mut Vec<u8>, delimiter: u8, cells: &[String]) {
    const LINE_BYTES: usize = 256;
    let mut csv = csv::WriterBuilder::new()
        .delimiter(delimiter)
        .buffer_capacity(LINE_BYTES)
        .from_writer(text);
    // One column alone would have no delimiter to be recognised by.
    let fields = cells.iter().map(String::as_str).chain((cells.len() == 1).then_some(""));
    csv.write_record(fields).expect("writing to memory does not fail");
}

fn push_aligned(text: &mut Vec<u8>, format: Format, cells: &[String], widths: &[usize]) {
    let (left, between, right) =
        if format == Format::Markdown { ("| ", " | ", " |\n") } else { ("", "  ", "\n") };
    for (column, (cell, width)) in cells.iter().zip(widths).enumerate() {
        text.extend(if column == 0 { left } else { between }.bytes());
        text.extend(cell.bytes());
        if format == Format::Markdown || column + 1 < cells.len() {
            text.resize(text.len() + width.saturating_sub(cell.width()), b' ');
        }
    }
    text.extend(right.bytes());
}

struct Table<'a> {
    automaton: &'a Automaton,
    format: Format,
    /// Whether cells are sets. If not, a name such as `{p,q}` needs no quotes.
    has_sets: bool,
    has_epsilon: bool,
    output_heading: Option<&'static str>,
    /// The room for marks before a name in plain text.
    mark_width: usize,
}

impl<'a> Table<'a> {
    fn new(automaton: &'a Automaton, format: Format) -> Self {
        let graph = automaton.graph();
        let output_heading = match automaton.machine() {
            Machine::Moore => Some(notation::OUTPUT_HEADING),
            _ => automaton.has_state_outputs().then_some(notation::TOKEN_HEADING),
        };
        let (has_sets, has_epsilon) = (graph.as_dfa().is_err(), graph.has_epsilon());
        let mut table =
            Self { automaton, format, has_sets, has_epsilon, output_heading, mark_width: 0 };
        if format == Format::Text {
            table.mark_width =
                graph.starts().iter().map(|&state| table.marks(state).len()).max().unwrap_or(0);
        }
        table
    }

    fn header(&self) -> Vec<String> {
        let alphabet = self.automaton.alphabet();
        let corner = match self.automaton.machine() {
            _ if alphabet.is_transducer() => TRANSDUCER_CORNER,
            Machine::Mealy => MEALY_CORNER,
            _ => PLAIN_CORNER,
        };
        let epsilon = if self.format == Format::Csv { "eps" } else { "ε" };
        let lookalike =
            label::epsilon_lookalike(alphabet.inputs().iter().filter_map(Label::as_token));
        let mut cells = vec![format!("{:1$}{corner}", "", self.mark_width)];
        cells.extend(alphabet.inputs().iter().map(|label| self.heading(label, lookalike)));
        cells.extend(
            self.has_epsilon
                .then_some(epsilon)
                .into_iter()
                .chain(self.output_heading)
                .map(String::from),
        );
        self.escaped(cells)
    }

    /// `lookalike` is the symbol that a reader might take for epsilon.
    fn heading(&self, label: &Label, lookalike: Option<&str>) -> String {
        let Some(token) = label.as_token() else { return label.to_notation().into_owned() };
        let is_formula = self.format == Format::Csv && token.starts_with(FORMULA_STARTS);
        let is_sign = only_char(token)
            .is_some_and(|sign| sign.is_ascii_punctuation() && !"\"{}|\\,;:".contains(sign));
        let is_pair = self.automaton.alphabet().is_transducer()
            && token.split_once(':').is_some_and(|(input, output)| {
                input != output && self.is_word(input) && self.is_word(output)
            });
        let is_reserved = label::is_epsilon_spelling(token)
            || notation::mark_named(token).is_some()
            || notation::is_among(token, &OUTPUT_WORDS)
            || notation::is_among(token, &INPUT_WORDS)
            || is_like_range(token)
            || label::other_meaning(token).is_some();
        let is_doubtful = lookalike == Some(token)
            || label::is_rest_word(token)
            || (is_sign && !label::is_plain(token) && (self.has_sets || token == "*"));
        let mut cell = String::new();
        let is_bare = (is_sign && !is_formula) || is_pair || (self.is_word(token) && !is_reserved);
        if is_bare && !is_doubtful {
            cell.push_str(token);
        } else {
            notation::push_quoted(&mut cell, token);
        }
        cell
    }

    fn row(&self, state: StateId) -> Vec<String> {
        let alphabet = self.automaton.alphabet();
        let input_count = alphabet.inputs().len();
        let column = |edge: &Edge| match edge.symbol {
            SymbolId::EPSILON => 1 + input_count,
            symbol => 1 + alphabet.input(symbol).index(),
        };
        let nothing = if self.format == Format::Csv { "" } else { "-" };
        let mut cells = vec![format!("{:>1$}", self.marks(state), self.mark_width)];
        self.push_name(&mut cells[0], state);
        for edges in self.automaton.graph().row(state).chunk_by(|a, b| column(a) == column(b)) {
            cells.resize(column(&edges[0]), nothing.to_owned());
            cells.push(self.targets(edges));
        }
        cells.resize(1 + input_count + usize::from(self.has_epsilon), nothing.to_owned());
        if self.output_heading.is_some() {
            let mut cell = String::new();
            match self.automaton.output(state) {
                Some(output) => self.push_text(&mut cell, output),
                None => cell.push_str(nothing),
            }
            cells.push(cell);
        }
        self.escaped(cells)
    }

    fn marks(&self, state: StateId) -> &'static str {
        let graph = self.automaton.graph();
        let accepts = self.automaton.machine() == Machine::Acceptor && graph.is_accepting(state);
        // A spreadsheet takes `->` for the start of a formula.
        match (graph.is_start(state), accepts, self.format) {
            (false, false, _) => "",
            (false, true, _) => "*",
            (true, false, Format::Csv) => ">",
            (true, true, Format::Csv) => ">*",
            (true, false, _) => "-> ",
            (true, true, _) => "-> *",
        }
    }

    fn targets(&self, edges: &[Edge]) -> String {
        let mut cell = String::new();
        for (index, edge) in edges.iter().enumerate() {
            if self.has_sets {
                cell.push_str(if index == 0 { "{" } else { ", " });
            }
            self.push_name(&mut cell, edge.target);
        }
        if self.has_sets {
            cell.push('}');
        }
        if let Some(output) = self.automaton.alphabet().output(edges[0].symbol) {
            let is_like_date = self.format == Format::Csv && spreadsheet::may_start_date(&cell);
            cell.push('/');
            if is_like_date {
                notation::push_quoted(&mut cell, output)
            } else {
                self.push_text(&mut cell, output)
            }
        }
        cell
    }

    fn push_name(&self, cell: &mut String, state: StateId) {
        let name = self.automaton.name(state);
        let inside = name.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
        let is_plain_set = |inside: &str| {
            inside.is_empty()
                || inside.split(',').all(|member| self.is_word(member.trim_start_matches(' ')))
        };
        if !self.has_sets && inside.is_some_and(is_plain_set) {
            cell.push_str(&name);
        } else {
            self.push_text(cell, &name);
        }
    }

    fn push_text(&self, cell: &mut String, text: &str) {
        if self.is_word(text) && !notation::is_nothing(text) && !notation::is_corner(text) {
            cell.push_str(text);
        } else {
            notation::push_quoted(cell, text);
        }
    }

    /// Whether the text has nothing that a reader, or a spreadsheet, could take for notation.
    fn is_word(&self, text: &str) -> bool {
        text.starts_with(char::is_alphanumeric)
            && text.chars().all(|c| c.is_alphanumeric() || "_'.-+".contains(c))
            && !(self.format == Format::Csv && spreadsheet::is_rewritten(text))
    }

    fn escaped(&self, mut cells: Vec<String>) -> Vec<String> {
        if self.format == Format::Markdown {
            cells.iter_mut().for_each(|cell| *cell = to_markdown(cell));
        }
        cells
    }
}

fn is_like_range(text: &str) -> bool {
    let ends = text.split_once('-').and_then(|(low, high)| only_char(low).zip(only_char(high)));
    ends.is_some_and(|(low, high)| low < high)
}

fn to_markdown(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        // An underscore after a letter or digit starts no emphasis.
        let may_emphasize = character == '_' && !escaped.ends_with(char::is_alphanumeric);
        if may_emphasize || is_bar(character) || "\\`*[<&~$".contains(character) {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}
