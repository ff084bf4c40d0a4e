//! Reads a file, and gives its label numbers their symbols.

use encoding_rs::{UTF_8, WINDOWS_1252};
use foldhash::HashMap;

use super::body::Body;
use super::bytes::{Bytes, damaged};
use super::header::Header;
use super::table::Table;
use crate::automaton::UNKNOWN;
use crate::automaton::{Builder, IDENTITY, Label, LabelId, LabelNumbers, Names, Side, StateId};
use crate::error::{Error, Result};
use crate::format::att::SymbolTable;
use crate::format::decode::Source;
use crate::format::{Draft, Format, NoAccepting, Parsed, ReadOptions, Zero};
use crate::note::{Note, NoteKind};
use crate::parallel;
use crate::text::{counted, quoted};

/// The symbol of each number of a table.
type Symbols = HashMap<i64, Box<str>>;

pub(super) fn read(source: Source<'_>, options: &ReadOptions) -> Result<Parsed> {
    let mut stream = source.into_stream();
    let mut bytes = Bytes::new(&mut stream);
    let header = Header::read(&mut bytes, options.language_only)?;
    let mut tables = [None, None];
    for (table, has_table) in tables.iter_mut().zip(header.has_table) {
        *table = has_table.then(|| Table::read(&mut bytes)).transpose()?;
    }
    let mut body = Body::read(&mut bytes, &header, &options.limits)?;

    let (mut builder, mut notes) = (options.builder(), Vec::new());
    let mut numbers = LabelNumbers::default();
    let symbols = symbols(&tables, options, &mut notes)?;
    let ids = name_labels(&body.labels, &symbols, options, &mut builder, &mut numbers)?;
    numbers.tables = tables.map(|table| table.as_ref().map(Table::to_bytes));
    if ids.iter().enumerate().any(|(position, id)| id.index() != position) {
        parallel::change_each(&mut body.arcs.edges, |edge| {
            edge.label = LabelId::new(ids[edge.label.index()].index());
        });
    }
    builder.add_weighted_edges(body.arcs, body.weights);
    body.finals.into_iter().for_each(|(state, weight)| builder.set_final_weight(state, weight));
    if body.impassable_count > 0 {
        let arcs = counted(body.impassable_count, "arc");
        let text = format!("leaving out {arcs} of infinite weight, which no word can take");
        notes.push(Note::new(NoteKind::Skipped, text));
    }

    // Without a start state, the file accepts nothing. A new state, which rejects, says the same.
    let mut state_count = body.state_count;
    if let Some(start) = header.start {
        builder.add_start(StateId::new(start as usize));
    } else if options.starts.is_empty() {
        if state_count > 0 {
            let text =
                "there is no start state, so the language is empty; name one with `starts = STATE`";
            notes.push(Note::new(NoteKind::Remark, text));
        }
        builder.add_start(StateId::new(state_count));
        state_count += 1;
    }
    let draft =
        Draft::with_names(builder, state_count, Names::numbers(), "openfst", NoAccepting::Stated);
    let mut parsed = Draft { notes, ..draft }.finish(Format::Fst, options)?;
    parsed.automaton = parsed.automaton.with_label_numbers(numbers);
    Ok(parsed)
}

/// The symbols of each side's table. The user's table stands in if the file has none.
fn symbols(
    tables: &[Option<Table>; 2],
    options: &ReadOptions,
    notes: &mut Vec<Note>,
) -> Result<[Option<Symbols>; 2]> {
    if let ([None, None], Some(text)) = (tables, &options.symbol_table) {
        let table = SymbolTable::parse(text)?;
        let symbols: Symbols = table
            .entries()
            .into_iter()
            .map(|(symbol, number)| (number as i64, symbol.into()))
            .collect();
        return Ok([Some(symbols.clone()), Some(symbols)]);
    }
    let mut entries = tables.iter().flatten().flat_map(|table| &table.entries);
    let encoding = match options.named_encoding()? {
        Some(encoding) => encoding,
        None if entries.all(|(symbol, _)| std::str::from_utf8(symbol).is_ok()) => UTF_8,
        None => {
            let text = "the symbol table is not UTF-8; reading it as Windows-1252 (override with `encoding = NAME`)";
            notes.push(Note::new(NoteKind::GuessedEncoding, text));
            WINDOWS_1252
        }
    };
    let decode = |(symbol, number): &(Vec<u8>, i64)| {
        let text = encoding.decode_without_bom_handling_and_without_replacement(symbol);
        text.map(|text| (*number, text.into())).ok_or_else(|| {
            let problem = format!("symbol {number} of the symbol table is not {}", encoding.name());
            Error::input(problem, "name its true encoding with `encoding = NAME`")
        })
    };
    let of =
        |side: usize| tables[side].as_ref().map(|table| table.entries.iter().map(decode).collect());
    Ok([of(0).transpose()?, of(1).transpose()?])
}

/// Makes a label of each pair of numbers, and notes the number of each symbol.
fn name_labels(
    labels: &[[i32; 2]],
    symbols: &[Option<Symbols>; 2],
    options: &ReadOptions,
    builder: &mut Builder,
    numbers: &mut LabelNumbers,
) -> Result<Vec<LabelId>> {
    // `fstcompile --acceptor` keeps only an input table, which then serves both sides.
    let is_acceptor = labels.iter().all(|label| label[0] == label[1]);
    let tables = [0, 1]
        .map(|side| symbols[side].as_ref().or(symbols[1 - side].as_ref().filter(|_| is_acceptor)));
    let is_zero_symbol =
        options.zero == Some(Zero::Symbol) || options.epsilon.as_ref().is_some_and(Vec::is_empty);
    let mut name = |side: usize, number: i32| -> Result<String> {
        if number < 0 {
            return Err(damaged(format!("an arc has the label {number}")));
        }
        let symbol =
            tables[side].and_then(|table| table.get(&number.into())).filter(|it| !it.is_empty());
        let symbol = symbol.map_or_else(|| number.to_string(), |symbol| symbol.to_string());
        if (number == 0 && !is_zero_symbol)
            || options.epsilon.iter().flatten().any(|it| *it == symbol)
        {
            return Ok(String::new());
        }
        match numbers.numbers[side].insert(symbol.as_str().into(), number) {
            Some(other) if other != number => Err(Error::input(
                format!("the labels {other} and {number} are both called {}", quoted(&symbol)),
                "correct the symbol table, or remove it with fstsymbols --clear_isymbols --clear_osymbols",
            )),
            _ => Ok(symbol),
        }
    };
    let mut has_unknown = false;
    let mut ids = Vec::new();
    for &[input, output] in labels {
        let sides = [name(0, input)?, name(1, output)?];
        has_unknown |= sides.iter().any(|side| side == IDENTITY || side == UNKNOWN);
        let label = Label::from_side_texts(&sides[0], &sides[1]);
        ids.push(label.map_or(LabelId::EPSILON, |label| builder.label(label)));
    }
    // As in HFST, "any other symbol" excludes all that the tables name, on an arc or not.
    if has_unknown {
        let named = tables.into_iter().flatten().flatten().filter(|(number, _)| **number != 0);
        let mut named: Vec<_> =
            named.filter_map(|(_, text)| Side::from_text(text).as_symbol()).collect();
        named.sort_unstable();
        named.into_iter().for_each(|symbol| _ = builder.token(symbol));
    }
    Ok(ids)
}
