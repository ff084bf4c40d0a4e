//! Chooses between a table and a list, and between their errors.

use std::cell::LazyCell;

use foldhash::HashSet;

use super::dispatch::{self, head_of};
use crate::automaton::Kind;
use crate::error::{Error, ErrorKind, Result};
use crate::format::list::{self, Refusal};
use crate::format::{Format, Parsed, ReadOptions, lookalike, table, vocabulary};
use crate::note::{Note, NoteKind};

/// How many lines are looked at.
const SAMPLE: usize = 200;

/// Reads a text that announces no format.
pub(super) fn parse(text: &str, options: &ReadOptions) -> Result<Vec<Parsed>> {
    let head = head_with_rows(text);
    let as_table = LazyCell::new(|| table::likely_format(head, options.likely_format));
    let is_marked = has_tables_marks(head);
    // A list of ours may hold a state called `->`, but then it names its columns.
    let is_surely_table = is_marked && !head.lines().any(|line| line == "from symbol to");
    let try_table = || as_table.map(|format| dispatch::from_text(text, format, options));
    // A table's reader would take long to give up on a large list.
    let (from_table, from_list) = if head.len() < text.len() && has_lists_start(text) {
        let from_list = as_list(text, options);
        (
            from_list
                .as_ref()
                .is_err_and(|refusal| !is_stop(&refusal.error))
                .then(try_table)
                .flatten(),
            from_list,
        )
    } else {
        match try_table() {
            Some(Ok(machines))
                if !is_hollow(&machines)
                    && (is_surely_table
                        || !(has_doubts(&machines) || starts_with_heading(head))) =>
            {
                return Ok(machines);
            }
            Some(Err(error)) if is_stop(&error) => return Err(error),
            from_table => (from_table, as_list(text, options)),
        }
    };
    let is_slip = || is_marked && (is_table(head) || *as_table == Some(Format::Markdown));
    // Rows are a table's business, unless it takes their first targets for their names.
    let wins = |list: &List, table: &[Parsed]| {
        let is_rows = list.machines[0].dialect == list::ROWS;
        let finds_more =
            list.machines[0].automaton.transition_count() > table[0].automaton.transition_count();
        list.is_evident && (!is_rows || finds_more) && !is_surely_table
    };
    match (from_table, from_list) {
        (Some(Ok(table)), Ok(list))
            if !wins(&list, &table)
                && (!is_hollow(&table) || accepts_nothing(&list.machines[0])) =>
        {
            Ok(table)
        }
        (Some(Err(error)), Ok(list)) if !list.is_evident && is_slip() => Err(error),
        (from_table, Ok(list))
            if lookalike::is_source_code(head) && !list.machines[0].notes.is_empty() =>
        {
            fallback(text, from_table.and_then(Result::err), options)
        }
        (_, Ok(list)) => Ok(list.machines),
        (Some(Ok(table)), Err(refusal)) if !is_marked && is_hollow(&table) => {
            Err(if refusal.is_list { refusal.error } else { hollow_table() })
        }
        // Markdown's bars and rule show a table, whatever the page around it says.
        (Some(Ok(table)), Err(_)) if *as_table == Some(Format::Markdown) => Ok(table),
        (Some(Ok(table)), Err(refusal))
            if is_marked
                || !refusal.is_list
                || !has_doubts(&table)
                || (is_whole(&table) && !refusal.is_final) =>
        {
            Ok(table)
        }
        (Some(Err(error)), Err(refusal)) if !refusal.is_final && is_slip() => Err(error),
        (_, Err(refusal)) if refusal.is_list && !lookalike::is_source_code(head) => {
            Err(refusal.error)
        }
        (from_table, _) => fallback(text, from_table.and_then(Result::err), options),
    }
}

/// The head of a text, or its first lines if they are longer, as those of a wide table are.
fn head_with_rows(text: &str) -> &str {
    const FEWEST_LINES: usize = 6;
    let head = head_of(text);
    if head.lines().nth(FEWEST_LINES).is_some() || !text.trim_end().contains('\n') {
        return head;
    }
    text.match_indices('\n').nth(FEWEST_LINES).map_or(text, |(end, _)| &text[..end])
}

/// The text is broken, or no automaton. The reader of what it was meant as can say best what is wrong.
fn fallback(text: &str, of_table: Option<Error>, options: &ReadOptions) -> Result<Vec<Parsed>> {
    let head = head_of(text);
    let first_line = head.lines().find(|line| !line.trim().is_empty()).unwrap_or("");
    let is_typed = |format| matches!(format, Format::Text | Format::Csv | Format::Markdown);
    let looks = lookalike::resembled(head);
    if looks.is_none() {
        if starts_like_att(head, first_line) && !table::has_marks(head) {
            return dispatch::from_text(text, Format::Att, options);
        }
        match (of_table, options.likely_format) {
            (Some(error), _) if is_table(head) => return Err(error),
            // The table's own recogniser asks for more than its reader does.
            (None, Some(format)) if is_typed(format) => {
                match dispatch::from_text(text, format, options) {
                    Err(_) if !is_table(head) => {}
                    result => return result,
                }
            }
            (_, Some(format)) if !is_typed(format) && format.is_readable() => {
                return dispatch::from_text(text, format, options);
            }
            _ => {}
        }
    }
    Err(looks.unwrap_or_else(lookalike::unknown))
}

fn starts_like_att(head: &str, first_line: &str) -> bool {
    let is_att = Format::Att.spec().recognise;
    is_att(first_line)
        && head
            .lines()
            .take(100)
            .filter(|line| line.split_whitespace().count() > 2)
            .take(3)
            .any(is_att)
}

fn is_between_cells(character: char) -> bool {
    character.is_whitespace() || ",;|│\"".contains(character)
}

/// Whether a row starts with an arrow, or a header with a corner cell: `state`, or a blank one.
fn has_tables_marks(head: &str) -> bool {
    let has_blank_corner =
        head.lines().take(4).any(|line| line.starts_with([',', ';']) && !line.starts_with("; "));
    has_blank_corner
        || head.lines().take(SAMPLE).map(|line| line.trim_start_matches(is_between_cells)).any(
            |line| {
                let first = line.split(is_between_cells).next().unwrap_or("");
                let is_corner = ["state", "δ", "delta", "mealy"]
                    .iter()
                    .any(|it| it.eq_ignore_ascii_case(first));
                ["->", ">", "→"].iter().any(|mark| line.starts_with(mark))
                    || (is_corner
                        && first.len() < line.len()
                        && !line.contains([':', '=', '{', '(']))
            },
        )
}

/// Whether a text that no reader took is shaped like a table: a row for each of some names.
fn is_table(head: &str) -> bool {
    const LONGEST_CELL: usize = 24;
    let is_row = |line: &&str| line.contains(char::is_alphanumeric) && !line.starts_with('#');
    let cells = |line| -> Vec<&str> {
        let cells = str::split(line, is_between_cells)
            .map(|cell| cell.trim_matches(['-', '>', '→', '*', '{', '}', '`']));
        cells.filter(|cell| !cell.is_empty()).collect()
    };
    let rows: Vec<Vec<&str>> = head.lines().filter(is_row).take(SAMPLE).map(cells).collect();
    let names: HashSet<&str> = rows.iter().map(|row| row[0]).collect();
    let is_target = |cell: &&str| names.contains(cell.split('/').next().unwrap_or(cell));
    let leading = rows.iter().filter(|row| row[1..].iter().any(is_target)).count();
    let has_short_cells = rows.iter().flatten().all(|cell| cell.len() <= LONGEST_CELL);
    let has_few_repeats = rows.len() - names.len() <= 1 + rows.len() / 8;
    has_few_repeats
        && (has_tables_marks(head) || (has_short_cells && leading > 0 && leading * 2 >= rows.len()))
}

fn starts_with_heading(head: &str) -> bool {
    let key = head.lines().next().and_then(|line| line.split_once([':', '=']));
    key.is_some_and(|(key, _)| vocabulary::part(key).is_some() || key == "type")
}

/// Whether the text starts with a heading, or has several lines about one state.
fn has_lists_start(text: &str) -> bool {
    let mut sources = HashSet::default();
    let first_name = |line| {
        str::split(line, [' ', '\t', ',', ';']).find(|name| name.contains(char::is_alphanumeric))
    };
    let repeats = text
        .lines()
        .take(SAMPLE)
        .filter_map(first_name)
        .filter(|&name| !sources.insert(name))
        .count();
    repeats > 20 || starts_with_heading(text)
}

/// Whether the table's reader guessed at the layout, passed over lines, or took a heading for symbols.
fn has_doubts(machines: &[Parsed]) -> bool {
    let is_heading = |symbol: String| symbol == "=" || (symbol.len() > 1 && symbol.ends_with(':'));
    let is_doubt =
        |kind| matches!(kind, NoteKind::GuessedLayout | NoteKind::Skipped | NoteKind::Remark);
    machines.iter().flat_map(|machine| &machine.notes).any(|note| is_doubt(note.kind))
        || machines
            .iter()
            .any(|machine| machine.automaton.input_names().take(SAMPLE).any(is_heading))
}

/// Whether a table has its start and accepting states and made just one guess, which passed over nothing.
fn is_whole(machines: &[Parsed]) -> bool {
    let is_lack =
        |kind| matches!(kind, NoteKind::GuessedStart | NoteKind::Skipped | NoteKind::Remark);
    let notes = &machines[0].notes;
    notes.len() == 1 && !is_lack(notes[0].kind) && !accepts_nothing(&machines[0])
}

/// Whether a table rests on guess upon guess, or accepts nothing and was found by a guess or by
/// passing over lines that may have said more.
fn is_hollow(machines: &[Parsed]) -> bool {
    const MOST_GUESSES: usize = 3;
    let notes = &machines[0].notes;
    let is_guess = |note: &Note| matches!(note.kind, NoteKind::GuessedLayout | NoteKind::Skipped);
    let has_skipped = notes.iter().any(|note| note.kind == NoteKind::Skipped);
    notes.iter().filter(|note| note.kind.is_guess() || has_skipped).count() > MOST_GUESSES
        || (notes.iter().any(is_guess) && accepts_nothing(&machines[0]))
}

fn hollow_table() -> Error {
    let problem = "this may be a table, but its layout and its accepting states are in doubt";
    let fix = format!(
        "put `*` before each accepting state's row, or give `format = text`; if it is no table, {}",
        list::FORM_THAT_WORKS
    );
    Error::input(problem, fix).of_kind(ErrorKind::Ambiguous)
}

fn accepts_nothing(Parsed { automaton, .. }: &Parsed) -> bool {
    matches!(automaton.kind(), Kind::Dfa | Kind::Nfa)
        && !automaton.states().any(|state| automaton.is_accepting(state))
}

/// Whether no other reader could do better.
pub(super) fn is_stop(error: &Error) -> bool {
    matches!(
        error.kind(),
        ErrorKind::Limit | ErrorKind::Timeout | ErrorKind::Cancelled | ErrorKind::Io
    )
}

pub(super) struct List {
    pub machines: Vec<Parsed>,
    is_evident: bool,
}

pub(super) fn as_list(text: &str, options: &ReadOptions) -> Result<List, Refusal> {
    let list::Machines { drafts, is_evident } = list::read(text, options)?;
    options.check_dialect(Format::List)?;
    let machines = dispatch::finish(drafts, Format::List, options)
        .map_err(|error| Refusal::after_reading(error, is_evident))?;
    if let Some((options, note)) = dispatch::with_likely_epsilon(text, &machines, options) {
        let list = as_list(text, &options)?;
        return Ok(List { machines: dispatch::with_note(list.machines, Some(note)), ..list });
    }
    Ok(List { machines, is_evident })
}

/// Reads the text in the format that it most resembles, or else as a list.
pub(super) fn parse_or_list(
    text: &str,
    format: Format,
    options: &ReadOptions,
) -> Result<Vec<Parsed>> {
    dispatch::from_text(text, format, options).or_else(|error| match error.kind() {
        ErrorKind::Malformed if format != Format::Yaml || has_transitions_as_text(text) => {
            as_list(text, options)
                .ok()
                .filter(|list| list.is_evident)
                .map(|list| list.machines)
                .ok_or(error)
        }
        _ => Err(error),
    })
}

/// Whether YAML holds text such as `- p a q` or `a -> q`, which means nothing to its own reader.
fn has_transitions_as_text(text: &str) -> bool {
    let is_item = |line: &str| {
        line.trim_start().starts_with("- ")
            && !line.contains([':', '['])
            && line.split([' ', ',']).filter(|it| !it.is_empty()).count() > 3
    };
    head_of(text).lines().any(|line| is_item(line) || line.contains(['>', '→']))
}

/// Reads the text as the table that the user says it is, or else as a list.
pub(super) fn parse_table_or_list(
    text: &str,
    format: Format,
    options: &ReadOptions,
) -> Result<Vec<Parsed>> {
    dispatch::from_text(text, format, options).or_else(|error| {
        if is_stop(&error) {
            return Err(error);
        }
        let is_table = || is_table(head_of(text));
        match as_list(text, options) {
            Ok(list) if list.is_evident || !is_table() => Ok(list.machines),
            Err(refusal) if refusal.is_list && !is_table() => Err(refusal.error),
            _ => Err(error),
        }
    })
}
