//! A sheet with a row for each transition, whose first line names the columns.
//!
//! It is rewritten as a plain list, line for line, so that errors point at the right rows.

use std::borrow::Cow;

use super::order;
use crate::error::{Error, Place, Result};
use crate::format::ReadOptions;
use crate::format::label::Beyond;
use crate::format::table::push_quoted;
use crate::format::vocabulary::{self, Column, Part};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Content {
    Transition(Column),
    /// A part of the automaton, listed down the column; or yes and no for each row's source.
    Part(Part),
    Remark,
    Unknown,
}

/// The header may follow this many lines.
const MOST_TITLES: usize = 20;

/// `None` if the text is no such sheet, or can be read as it is.
pub(super) fn rewrite(text: &str, options: &ReadOptions) -> Result<Option<(String, Option<Note>)>> {
    let mut lines = text.lines().enumerate().take(MOST_TITLES);
    let Some((number, header, delimiter, contents)) = lines.find_map(|(number, line)| {
        [',', ';', '\t', '|']
            .into_iter()
            .find_map(|it| Some((number, line, it, contents(line, it)?)))
    }) else {
        return Ok(None);
    };
    let is_simple = contents.iter().all(|content| matches!(content, Content::Transition(_)));
    let has_plain_cells = || {
        memchr::memchr2(b'"', b' ', &text.as_bytes()[offset(text, header) + header.len()..])
            .is_none()
    };
    if is_simple && has_plain_cells() {
        return Ok(None);
    }
    let note = check_unknown(text, header, &cells(header, delimiter), &contents, options)?;
    let place =
        |column| contents.iter().position(|&content| content == Content::Transition(column));
    let mut list = text[..offset(text, header)].to_owned();
    let mut parts = String::new();
    list += "from symbol to\n";
    let rows = || {
        text.lines().skip(number + 1).map(|line| cells(line, delimiter)).filter(|row| row.len() > 2)
    };
    let is_binary = |at: usize| {
        matches!(contents[at], Content::Part(Part::Start | Part::Accepting))
            && holds_bits(rows(), at)
    };
    let are_bits: Vec<bool> = (0..contents.len()).map(is_binary).collect();
    for line in text.lines().skip(number + 1) {
        let cells = cells(line, delimiter);
        let cell = |at: Option<usize>| at.and_then(|at| cells.get(at)).map_or("", |cell| &**cell);
        let [source, symbol, target] =
            [Column::Source, Column::Symbol, Column::Target].map(|it| cell(place(it)));
        let is_heading = vocabulary::part(cell(Some(0)).split([':', '=']).next().unwrap_or(""))
            .is_some()
            && cell(Some(0)).contains([':', '=']);
        if cells.len() < 3
            || is_heading
            || line.starts_with('#')
            || line.chars().all(|c| "-|:+ ".contains(c))
        {
            list += if line.contains(char::is_alphanumeric) { line } else { "" };
        } else if cells.len() > contents.len()
            && cells[contents.len()..].iter().any(|cell| !cell.is_empty())
        {
            let problem = format!(
                "this row has {} cells, but the header has {}",
                cells.len(),
                contents.len()
            );
            return Err(Error::at(
                Place::of_part(text, line),
                problem,
                "put a cell that holds a list in quotes",
            ));
        } else if !(source.is_empty() && symbol.is_empty() && target.is_empty()) {
            push_state(&mut list, source);
            push_symbols(&mut list, symbol);
            if place(Column::Output).is_some() {
                list.push('/');
                push_quoted(&mut list, cell(place(Column::Output)));
            }
            list += " -> ";
            push_states(&mut list, target);
        }
        list.push('\n');
        let is_row = !is_heading && cells.len() >= 3 && line.contains(char::is_alphanumeric);
        for ((content, cell), &is_bit) in
            contents.iter().zip(&cells).zip(&are_bits).filter(|_| is_row)
        {
            if let Content::Part(part) = content
                && !cell.is_empty()
            {
                let word = if cell == "1" { "yes" } else { "no" };
                push_part(&mut parts, *part, if is_bit { word } else { cell }, source);
            }
        }
    }
    Ok(Some((list + &parts, note)))
}

/// Whether a column says yes and no with 1 and 0 in every row, rather than listing two states.
fn holds_bits<'a>(rows: impl Iterator<Item = Vec<Cow<'a, str>>>, at: usize) -> bool {
    let mut counts = [0, 0];
    for row in rows {
        match row.get(at).map(|cell| &**cell) {
            Some("0") => counts[0] += 1,
            Some("1") => counts[1] += 1,
            _ => return false,
        }
    }
    !counts.contains(&0) && counts[0] + counts[1] > 2
}

fn offset(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

/// What each column holds, if the line is a header with a source, a symbol and a target.
fn contents(line: &str, delimiter: char) -> Option<Vec<Content>> {
    const LONGEST: usize = 1000;
    let headings =
        cells(Some(line).filter(|line| line.len() < LONGEST && !line.starts_with('#'))?, delimiter);
    let mut contents = vec![Content::Unknown; headings.len()];
    // Where `from` heads the sources, `start` heads the start states.
    let is_mark = |at: &usize| vocabulary::mark(&headings[*at]).is_some();
    for column in [Column::Source, Column::Symbol, Column::Target, Column::Output] {
        let places = (0..headings.len()).filter(|&at| order::column(&headings[at]) == Some(column));
        let doubts = |at: &usize| {
            (is_mark(at), vocabulary::is_about_states(&headings[*at]), headings[*at].ends_with('s'))
        };
        if let Some(at) = places.min_by_key(doubts) {
            contents[at] = Content::Transition(column);
        }
    }
    for (content, heading) in
        contents.iter_mut().zip(&headings).filter(|(it, _)| **it == Content::Unknown)
    {
        let part = vocabulary::part(heading).or(vocabulary::letter(heading).first().copied());
        *content = match part {
            Some(part @ (Part::States | Part::Alphabet | Part::Start | Part::Accepting)) => {
                Content::Part(part)
            }
            _ if heading.is_empty()
                || vocabulary::is_remark(heading)
                || ["id", "#"].contains(&&*heading.to_lowercase()) =>
            {
                Content::Remark
            }
            _ => Content::Unknown,
        };
    }
    // In a sheet with a column for every part, the two after the source are its symbol and target.
    let source = contents.iter().position(|&it| it == Content::Transition(Column::Source))?;
    let has_parts = [Part::Start, Part::Accepting, Part::Alphabet]
        .iter()
        .all(|&part| contents.contains(&Content::Part(part)));
    if let Some(
        after @ [Content::Unknown | Content::Transition(Column::Symbol), Content::Unknown],
    ) = contents.get_mut(source + 1..).filter(|_| has_parts)
    {
        after.copy_from_slice(&[Column::Symbol, Column::Target].map(Content::Transition));
    }
    let count = |column| contents.iter().filter(|&&it| it == Content::Transition(column)).count();
    (count(Column::Symbol) == 1 && count(Column::Target) == 1).then_some(contents)
}

/// Refuses a column that changes what the machine does, and notes any other that is left out.
fn check_unknown(
    text: &str,
    header: &str,
    headings: &[Cow<'_, str>],
    contents: &[Content],
    options: &ReadOptions,
) -> Result<Option<Note>> {
    let place = || Place::of_part(text, header);
    let unknown = headings
        .iter()
        .zip(contents)
        .filter(|(_, it)| **it == Content::Unknown)
        .map(|(heading, _)| heading);
    let mut skipped = Vec::new();
    for heading in unknown {
        let is = |words: &[&str]| words.iter().any(|word| heading.to_lowercase().starts_with(word));
        let machine = Beyond::with_part(heading)
            .or(is(&["write", "move", "direction"]).then_some(Beyond::Turing));
        if let Some(machine) = machine {
            machine.refuse(
                &format!("it has the column {}", quoted(heading)),
                Some(place()),
                options,
            )?;
        }
        if is(&["weight", "cost", "prob", "action", "guard", "cond", "effect"])
            && !options.language_only
        {
            let problem =
                format!("the column {} says more than which words are accepted", quoted(heading));
            return Err(Error::at(
                place(),
                problem,
                "remove it, or discard it with `language_only`",
            ));
        }
        skipped.push(quoted(heading));
    }
    Ok((!skipped.is_empty()).then(|| {
        Note::new(
            NoteKind::Skipped,
            format!("columns that are passed over: {}", skipped.join(", ")),
        )
    }))
}

/// The cells of a row, without a spreadsheet's quotes.
fn cells(line: &str, delimiter: char) -> Vec<Cow<'_, str>> {
    let line = if delimiter == '|' { line.trim().trim_matches('|') } else { line };
    let (mut is_quoted, mut depth) = (false, 0_usize);
    let is_closed = line.contains('}');
    let is_border = |character| {
        match character {
            '"' => is_quoted = !is_quoted,
            '{' if is_closed => depth += 1,
            '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        character == delimiter && !is_quoted && depth == 0
    };
    let unquoted =
        |cell| match str::trim(cell).strip_prefix('"').and_then(|it| it.strip_suffix('"')) {
            Some(inside) => Cow::Owned(inside.replace("\"\"", "\"")),
            None => Cow::Borrowed(cell.trim()),
        };
    line.split(is_border).map(unquoted).collect()
}

/// A name in quotes if it needs them, with its marks before it.
fn push_state(list: &mut String, cell: &str) {
    let name = cell.trim_start_matches(['-', '>', '→', '*', ' ']);
    let name = if name.is_empty() || cell == "-1" { cell } else { name };
    *list += &cell[..cell.len() - name.len()].replace(' ', "");
    if name.chars().all(|c| c.is_alphanumeric() || "_*-".contains(c))
        && !name.is_empty()
        && !vocabulary::is_known(name)
    {
        *list += name;
    } else {
        push_quoted(list, name);
    }
}

fn push_states(list: &mut String, cell: &str) {
    let inside = cell.trim_start_matches('{').trim_end_matches('}');
    list.push('{');
    for (index, state) in
        inside.split([',', '|', ';']).map(str::trim).filter(|it| !it.is_empty()).enumerate()
    {
        *list += if index > 0 { "," } else { "" };
        push_state(list, state);
    }
    list.push('}');
}

fn push_symbols(list: &mut String, cell: &str) {
    let is_list = cell.len() > 1 && cell.contains([',', '|']) && !cell.starts_with('[');
    let symbols: Vec<&str> =
        if is_list { cell.split([',', '|']).map(str::trim).collect() } else { vec![cell] };
    for (index, symbol) in symbols.into_iter().enumerate() {
        *list += if index > 0 { "," } else { " : " };
        let is_bare = symbol.chars().all(|c| c.is_alphanumeric() || "_$&~*.-".contains(c))
            || symbol.starts_with(['[', '<']) && symbol.len() > 2;
        match symbol {
            "" => *list += "''",
            "-" | "#" => list.extend(["'", symbol, "'"]),
            _ if is_bare && !symbol.contains(' ') => *list += symbol,
            _ => push_quoted(list, symbol),
        }
    }
}

fn push_part(parts: &mut String, part: Part, cell: &str, source: &str) {
    let is_marks = matches!(part, Part::Start | Part::Accepting);
    let flag = vocabulary::truth(cell).filter(|_| is_marks && cell.len() > 1);
    if flag == Some(false) {
        return;
    }
    *parts += match part {
        Part::States => "states: ",
        Part::Alphabet => "alphabet",
        Part::Start => "start: ",
        _ => "accept: ",
    };
    match part {
        Part::Alphabet => push_symbols(parts, cell),
        _ => push_states(parts, if flag.is_some() { source } else { cell }),
    }
    parts.push('\n');
}
