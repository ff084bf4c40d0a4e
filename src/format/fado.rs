//! FAdo's text: a line `@DFA finals` or `@NFA finals * initials`, perhaps with `$ alphabet`, and
//! then lines `source symbol target`.

use super::label::{Context, Epsilon, Style};
use super::{Draft, NoAccepting, ReadOptions, Reader, Spec};
use crate::automaton::{LabelId, NameTable, StateId};
use crate::error::{Error, Place, Result};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

pub(super) const SPEC: Spec = Spec {
    extensions: &["fa"],
    recognise: is_likely,
    reader: Some(Reader::Machines(read)),
    ..Spec::named("fado")
};

const EPSILON: &str = "@epsilon";

pub(super) fn is_likely(head: &str) -> bool {
    const KINDS: [&str; 5] = ["@DFA", "@NFA", "@TDFA", "@Transducer", "@GFA"];
    let first = lines(head).next().and_then(|line| line.split_whitespace().next());
    first.is_some_and(|word| KINDS.iter().any(|kind| kind.eq_ignore_ascii_case(word)))
}

fn read(text: &str, options: &ReadOptions) -> Result<Vec<Draft>> {
    let lines: Vec<_> = lines(text).collect();
    let machines = options.pick(lines.chunk_by(|_, next| !next.starts_with('@')).collect())?;
    if machines.is_empty() {
        return Err(Error::input("the input has only comments", "start it with @DFA or @NFA"));
    }
    machines.into_iter().map(|lines| read_machine(text, lines[0], &lines[1..], options)).collect()
}

fn read_machine(text: &str, first: &str, lines: &[&str], options: &ReadOptions) -> Result<Draft> {
    let fault = |part: &str, problem: String, fix: &str| {
        Error::at(Place::of_part(text, part), problem, fix)
    };
    let header = Header::parse(first).ok_or_else(|| {
        let kind = quoted(first.split_whitespace().next().unwrap_or(""));
        let fix = "of FAdo's kinds, @DFA and @NFA are read; the file starts with one of them";
        fault(first, format!("expected @DFA or @NFA, found {kind}"), fix)
    })?;
    let context = Context { reserved: &[EPSILON], ..Context::new(Style::Exact) };
    let epsilon = Epsilon::decide([].into_iter(), &context, options);

    let bytes = lines.iter().map(|line| line.len()).sum();
    let (mut builder, mut names) = (options.builder(), NameTable::new(bytes));
    let mut first_source = None;
    for line in lines {
        let (source, rest) = take_name(line);
        let source = names.intern(source);
        // FAdo does not quote symbols, so `"` and `#` may stand alone as one.
        let (symbol, rest) = take_word(rest);
        let (target, after) = take_name(rest);
        let is_complete = !is_over(rest) && is_over(after);
        if symbol.is_empty()
            || (symbol.starts_with('#') && !(symbol == "#" && is_complete && rest.starts_with('"')))
        {
            if symbol == "#" && is_complete {
                let fix =
                    "put the target in quotes if # is a symbol, or give the comment its own line";
                return Err(fault(
                    symbol,
                    "this # could be a symbol or start a comment".into(),
                    fix,
                ));
            }
            continue;
        }
        if !is_complete {
            let fix = "write `source symbol target`, or a state alone; a space cannot be a symbol in this format";
            return Err(fault(line, "this line is not a transition".into(), fix));
        }
        let label =
            if epsilon.is(symbol) { LabelId::EPSILON } else { builder.token(unquote(symbol)) };
        builder.add_edge(source, label, names.intern(target));
        first_source.get_or_insert(source);
    }

    let has_lines = names.len() > 0;
    header.initials.iter().for_each(|name| builder.add_start(names.intern(name)));
    let mut notes = Vec::new();
    if header.initials.is_empty() && has_lines {
        let start = first_source.unwrap_or(StateId::new(0));
        builder.add_start(start);
        if start.index() > 0 && options.starts.is_empty() {
            let [start, first] = [start, StateId::new(0)].map(|state| quoted(&names.get(state)));
            let text = format!(
                "the start is {start}, the source of the first transition, as FAdo reads it, though {first} is named first (override with `starts = STATE`)"
            );
            notes.push(Note::new(NoteKind::GuessedStart, text));
        }
    }
    header.finals.iter().for_each(|name| builder.accept(names.intern(name)));
    for symbol in header.alphabet.iter().filter(|symbol| !epsilon.is(symbol)) {
        builder.token(symbol);
    }
    Ok(Draft { notes, ..Draft::new(builder, names, "fado", NoAccepting::Stated) })
}

#[derive(Default)]
struct Header<'a> {
    finals: Vec<&'a str>,
    initials: Vec<&'a str>,
    alphabet: Vec<&'a str>,
}

impl<'a> Header<'a> {
    fn parse(line: &'a str) -> Option<Self> {
        let (kind, mut rest) = take_word(line);
        ["@DFA", "@NFA"].iter().find(|known| known.eq_ignore_ascii_case(kind))?;
        let mut header = Self::default();
        let mut list = &mut header.finals;
        while !is_over(rest) {
            if let Some(symbols) = rest.strip_prefix('$') {
                let words = symbols.split_whitespace().take_while(|word| !word.starts_with('#'));
                header.alphabet = words.map(unquote).collect();
                break;
            } else if let Some(initials) = rest.strip_prefix('*') {
                (list, rest) = (&mut header.initials, initials.trim_start());
            } else {
                let (name, after) = take_name(rest);
                list.push(name);
                rest = after;
            }
        }
        Some(header)
    }
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !is_over(line))
}

/// Whether nothing but a comment is left.
fn is_over(rest: &str) -> bool {
    rest.is_empty() || rest.starts_with('#')
}

fn take_word(text: &str) -> (&str, &str) {
    let (word, rest) = text.split_at(text.find(char::is_whitespace).unwrap_or(text.len()));
    (word, rest.trim_start())
}

/// A name in quotes may hold spaces. Nothing in it is escaped.
fn take_name(text: &str) -> (&str, &str) {
    let in_quotes = text.strip_prefix('"').and_then(|inside| {
        let ends_word =
            |at: &usize| inside[at + 1..].chars().next().is_none_or(char::is_whitespace);
        let end = inside.match_indices('"').map(|(at, _)| at).find(ends_word)?;
        Some((&inside[..end], inside[end + 1..].trim_start()))
    });
    in_quotes.unwrap_or_else(|| take_word(text))
}

fn unquote(symbol: &str) -> &str {
    let inside = symbol.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inside.filter(|inside| !inside.is_empty()).unwrap_or(symbol)
}
