//! Lines of numbers may be AT&T text, a table, or a list under a header of numbers.

use foldhash::HashSet;

use super::{dispatch, typed};
use crate::error::{Error, ErrorKind, Result};
use crate::format::list::FORM_THAT_WORKS;
use crate::format::{Format, Parsed, ReadOptions, table};
use crate::note::{Note, NoteKind};

/// A list's header is no longer.
const HEADER_LINES: usize = 12;

/// The format of a text that AT&T's recogniser takes, unless it may be a list.
pub(super) fn sure_format(
    head: &str,
    first_line: &str,
    by_extension: Option<Format>,
) -> Result<Option<Format>> {
    match by_extension {
        Some(Format::Att) => Ok(by_extension),
        // As AT&T text, these would be accepting states with weights, and no arcs.
        _ if !head.contains('\t')
            && rows(head).count() > 2
            && rows(head).all(|row| row.len() == 2) =>
        {
            Err(Error::input(
                "these pairs of numbers name no symbols, no start and no accepting states",
                format!("if it is AT&T text, give `format = att`; else {FORM_THAT_WORKS}"),
            )
            .of_kind(ErrorKind::Ambiguous))
        }
        _ if !table::is_numeric(head) => Ok(is_as_tools_write(head).then_some(Format::Att)),
        Some(Format::Csv) => Ok(by_extension),
        _ if first_line.starts_with(char::is_whitespace) => Ok(Some(Format::Text)),
        _ => Err(Error::input(
            "these numbers could be a transition table or AT&T text",
            "say which with `format = text` or `format = att`",
        )
        .of_kind(ErrorKind::Ambiguous)),
    }
}

fn rows(text: &str) -> impl Iterator<Item = Vec<&str>> {
    let lines = text.lines().filter(|line| !line.starts_with('#'));
    lines
        .map(|line| line.split_ascii_whitespace().collect::<Vec<_>>())
        .filter(|row| !row.is_empty())
}

/// Whether the row has numbers where AT&T text has states.
fn is_numbered(row: &[&str]) -> bool {
    let states = &row[..if row.len() > 2 { 2 } else { 1 }];
    states.iter().all(|state| state.bytes().all(|byte| byte.is_ascii_digit()))
}

/// Whether the first lines hold nothing that could be a header: they start with an arc, and each
/// accepting state comes once, and not before its own arcs.
fn is_as_tools_write(head: &str) -> bool {
    if has_spaces_in_symbols(head) {
        return true;
    }
    let rows: Vec<_> = rows(head).take(HEADER_LINES).collect();
    let mut ended = HashSet::default();
    let is_in_order = rows.iter().all(|row| {
        is_numbered(row)
            && if row.len() > 2 { !ended.contains(row[0]) } else { ended.insert(row[0]) }
    });
    let has_arcs = rows.iter().any(|row| row.len() > 2);
    let is_tabbed =
        head.lines().take(HEADER_LINES).all(|line| !line.contains(' ')) && head.contains('\t');
    let is_tools_word = |field: &&str| ["Infinity", "<eps>", "@0@"].contains(field);
    let has_tools_words =
        rows.iter().all(|row| is_numbered(row)) && rows.iter().flatten().any(is_tools_word);
    let starts_with_arc = rows.first().is_some_and(|row| row.len() > 2);
    let has_even_arcs = || {
        let mut widths = rows.iter().map(Vec::len).filter(|&width| width > 2);
        widths.next().is_none_or(|first| first <= 5 && widths.all(|width| width == first))
    };
    let has_weights = rows.iter().any(|row| row.len() == 2);
    // Tools print a start with no arcs as a line of its own, and then keep each state's lines together.
    let starts_without_arcs = is_tabbed
        && rows.first().is_some_and(|first| {
            first.len() <= 2 && rows[1..].iter().all(|row| row[0] != first[0])
        })
        && rows.iter().all(|row| is_numbered(row))
        && (rows.iter().all(|row| row.len() != 3) || is_in_blocks(&rows[1..]));
    let is_fraction = |field: &&str| field.contains(['.', 'e']) && field.parse::<f64>().is_ok();
    let has_fractions =
        rows.iter().filter(|row| row.len() != 3).filter_map(|row| row.last()).any(is_fraction);
    let is_large = head.len() > super::LONGEST_TYPED;
    (!has_arcs && rows.len() < HEADER_LINES && is_in_order)
        || has_tools_words
        || starts_without_arcs
        || (is_tabbed && rows.iter().all(|row| is_numbered(row)) && has_fractions)
        || (is_tabbed
            && rows.iter().take(2).any(|row| row.len() > 2)
            && (starts_with_arc
                || rows.iter().all(|row| is_numbered(row)) && rows[0][0] == rows[1][0]))
        || (starts_with_arc
            && !has_header_like_arcs(head)
            && (is_large || (has_even_arcs() && !has_weights))
            && is_in_order)
}

/// Whether the first lines are foma's, with tabs between the columns and a space in some symbol.
fn has_spaces_in_symbols(head: &str) -> bool {
    let lines = || head.lines().take(HEADER_LINES);
    let is_fomas = |line: &str| {
        let fields: Vec<_> = line.split('\t').collect();
        [1, 4].contains(&fields.len()) && is_numbered(&fields)
    };
    lines().all(is_fomas) && lines().any(|line| line.contains(' '))
}

/// Whether lines of three numbers at the top are likelier a list's header than arcs.
fn has_header_like_arcs(head: &str) -> bool {
    !head.contains('\t') && (starts_with_counts(head) || starts_with_flags(head))
}

/// Whether no line is an accepting state, and the first ones give each state in turn two flags, of
/// which one marks just the first state.
fn starts_with_flags(head: &str) -> bool {
    let rows: Vec<_> = rows(head).collect();
    let first = rows.first().and_then(|row| row[0].parse::<u8>().ok()).unwrap_or(0);
    let is_flagged = |(row, number): &(&Vec<&str>, usize)| {
        row[0].parse() == Ok(*number) && row[1..].iter().all(|flag| matches!(*flag, "0" | "1"))
    };
    let count = rows.iter().zip(usize::from(first)..).take_while(is_flagged).count();
    let marks_first =
        |at: usize| rows[0][at] == "1" && rows[1..count].iter().all(|row| row[at] == "0");
    rows.iter().all(|row| row.len() == 3)
        && (2..rows.len()).contains(&count)
        && [1, 2].into_iter().any(marks_first)
}

/// Whether the first line looks like an arc, but is likelier the numbers of states, symbols and
/// transitions: no other line names its source, and one of its numbers counts the other arcs.
fn starts_with_counts(head: &str) -> bool {
    let mut lines = rows(head);
    let Some(first) = lines.next() else { return false };
    let arcs: Vec<_> = lines.filter(|row| row.len() > 2).collect();
    arcs.len() > 2
        && first.iter().all(|field| is_numbered(&[field]))
        && first[0] != "0"
        && first[1..].contains(&&*arcs.len().to_string())
        && arcs.iter().all(|arc| arc[0] != first[0])
}

/// Whether a line among the first is the number of the arcs right below it, and no state of theirs.
fn counts_its_arcs(head: &str) -> bool {
    let rows: Vec<_> = rows(head).collect();
    (1..rows.len().min(HEADER_LINES)).filter(|&at| rows[at].len() == 1).any(|at| {
        let arcs = || rows[at + 1..].iter().take_while(|row| row.len() == 3);
        let (count, text) = (arcs().count(), rows[at][0]);
        count > 2
            && text.parse() == Ok(count)
            && rows.iter().flatten().filter(|&&it| it == text).count() == 1
    })
}

/// Whether the rows go through the states one by one, each with its arcs and then its acceptance, or
/// with all arcs before all accepting states.
fn is_in_blocks(rows: &[Vec<&str>]) -> bool {
    let arcs = rows.iter().take_while(|row| row.len() > 2).count();
    let mut seen = HashSet::default();
    let is_block = |block: &[Vec<&str>]| block[..block.len() - 1].iter().all(|row| row.len() > 2);
    let is_grouped =
        rows.chunk_by(|a, b| a[0] == b[0]).all(|block| seen.insert(block[0][0]) && is_block(block));
    is_grouped || (arcs > 0 && rows[arcs..].iter().all(|row| row.len() <= 2))
}

/// Reads a text whose first lines are unusual for AT&T text.
pub(super) fn parse(text: &str, options: &ReadOptions) -> Result<Vec<Parsed>> {
    let as_att = || dispatch::from_text(text, Format::Att, options);
    let first: Vec<_> = rows(text).take(HEADER_LINES).collect();
    let is_arc = |row: &Vec<&str>| row.len() > 2;
    let arc_width = first.iter().find(|row| is_arc(row)).map_or(3, Vec::len);
    let is_plain = rows(text).all(|row| is_numbered(&row) && [1, arc_width].contains(&row.len()));
    let are_all_numbered = is_plain || rows(text).all(|row| is_numbered(&row));
    let leading = first.iter().take_while(|row| !is_arc(row)).count();
    // By hand, people may put the accepting states of AT&T text first, with the start among them.
    let has_accepting_first =
        is_plain && first.get(leading).is_some_and(|arc| leading > 0 && arc[0] == first[0][0]);
    let head = dispatch::head_of(text);
    if leading == 0 && (has_header_like_arcs(head) || counts_its_arcs(head)) {
        return match typed::as_list(text, options) {
            Ok(list) => Ok(list.machines),
            Err(refusal) if refusal.is_list => Err(with_att_as_choice(refusal.error)),
            Err(_) => as_att(),
        };
    }
    if (has_accepting_first && leading == 1)
        || (are_all_numbered && first.iter().take(6).all(is_arc))
    {
        return typed::parse_or_list(text, Format::Att, options);
    }
    if has_accepting_first && are_states_in_order(&first[..leading], text) {
        let text = "read as AT&T text, whose first lines are accepting states; if the first is only the start, give `format = list`";
        return Ok(dispatch::with_note(as_att()?, Some(Note::new(NoteKind::GuessedLayout, text))));
    }
    let ends_with_arc = || rows(text).last().is_some_and(|row| is_arc(&row));
    match typed::as_list(text, options).map(|list| list.machines) {
        // Under the option `accepting`, any arcs are also a list with no header.
        Ok(list) if leading > 0 || ends_with_arc() || !are_all_numbered => Ok(list),
        Ok(list) => as_att().or_else(|error| match error.kind() {
            ErrorKind::Ambiguous
                if list[0].automaton.starts().len() == 1 && options.accepting.is_empty() =>
            {
                Ok(list)
            }
            _ => Err(error),
        }),
        Err(refusal) if typed::is_stop(&refusal.error) => Err(refusal.error),
        Err(refusal)
            if refusal.is_list
                && (has_header(&first)
                    || (leading > 0
                        && !has_accepting_first
                        && refusal.error.kind() == ErrorKind::Ambiguous)) =>
        {
            Err(with_att_as_choice(refusal.error))
        }
        Err(refusal) if !are_all_numbered && has_header(&first) => Err(refusal.error),
        // AT&T's reader finds a line of counts ambiguous too, but can say less about it.
        Err(refusal) if refusal.is_list => as_att().map_err(|error| match error.kind() {
            ErrorKind::Ambiguous if refusal.error.kind() == ErrorKind::Ambiguous => {
                with_att_as_choice(refusal.error)
            }
            _ => error,
        }),
        _ => as_att(),
    }
}

/// Whether the rows name states of the text's arcs, each once and in order, and so hold no counts.
/// The arcs must show that their symbols come last.
fn are_states_in_order(leading: &[Vec<&str>], text: &str) -> bool {
    let arcs = || rows(text).filter(|row| row.len() > 2);
    let states: HashSet<&str> = arcs().flat_map(|arc| [arc[0], arc[1]]).collect();
    leading.is_sorted_by(|a, b| (a[0].len(), a[0]) < (b[0].len(), b[0]))
        && leading.iter().all(|row| states.contains(row[0]))
        && arcs().any(|arc| !is_numbered(&arc[2..3]))
}

/// Whether the first lines are more than AT&T text would have before its arcs.
fn has_header(rows: &[Vec<&str>]) -> bool {
    let is_short = |row: &&Vec<&str>| row.len() < 3;
    let leading = rows.iter().take_while(is_short).count();
    let has_bad_arcs = rows.iter().filter(|row| !is_numbered(row)).count() > 1;
    leading > 1
        || (rows.iter().take(4).filter(is_short).count() > 1
            && rows.iter().skip(4).any(|row| row.len() > 2))
        || has_bad_arcs
}

fn with_att_as_choice(mut error: Error) -> Error {
    if let Error::Input { fix, .. } = &mut error {
        *fix += "; if it is AT&T text, give `format = att`";
    }
    error
}
