//! Reads `ba` as an automaton of finite words.

use foldhash::HashSet;

use super::{Line, take_line};
use crate::automaton::{Builder, LabelId, NameTable, StateId};
use crate::error::{Error, Place, Result};
use crate::format::label::{Context, Epsilon, Style};
use crate::format::stretches::Stretches;
use crate::format::{Draft, NoAccepting, ReadOptions};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

pub(in crate::format) fn read<'a>(
    text: &'a str,
    stretches: &mut Stretches<'a>,
    options: &ReadOptions,
) -> Result<Draft> {
    let mut reader = Reader::read(text, stretches, &Epsilon::default(), options)?;
    let mut symbols: Vec<_> = reader.symbols.iter().copied().collect();
    symbols.sort_unstable();
    let epsilon = Epsilon::decide(symbols.iter().copied(), &Context::new(Style::Single), options);
    // Whether a symbol is epsilon depends on the others, and it hardly ever is.
    if symbols.iter().any(|symbol| epsilon.is(symbol)) {
        reader = Reader::read(text, stretches, &epsilon, options)?;
    }
    let Reader { mut builder, names, starts, has_transitions, .. } = reader;
    stretches.finish(&names, &mut builder)?;
    let mut notes = vec![Note::new(
        NoteKind::Remark,
        "reading ba as an automaton of finite words, not as a Büchi automaton",
    )];
    for (index, &state) in starts.iter().enumerate() {
        // With no transition between the two lists, only the first state is a start.
        if index == 0 || has_transitions { builder.add_start(state) } else { builder.accept(state) }
    }
    if !builder.has_accepting() && options.accepting.is_empty() {
        (0..names.len()).for_each(|state| builder.accept(StateId::new(state)));
        notes.push(Note::new(
            NoteKind::Remark,
            "no accepting state is listed, which in ba means that all accept; name them with `accepting = STATE`",
        ));
    }
    let mut draft = Draft { notes, ..Draft::new(builder, names, "ba", NoAccepting::Stated) };
    epsilon.report(&mut draft);
    Ok(draft)
}

struct Reader<'a> {
    text: &'a str,
    builder: Builder,
    names: NameTable,
    /// Whether the first name is in brackets, which then are no part of the names.
    is_bracketed: Option<bool>,
    symbols: HashSet<&'a str>,
    /// The states before the first transition, or else the source of that.
    starts: Vec<StateId>,
    has_transitions: bool,
}

impl<'a> Reader<'a> {
    fn read(
        text: &'a str,
        stretches: &mut Stretches<'a>,
        epsilon: &Epsilon,
        options: &ReadOptions,
    ) -> Result<Self> {
        let (builder, names) = (options.builder(), stretches.begin());
        let (symbols, starts) = Default::default();
        let mut reader = Self {
            text,
            builder,
            names,
            is_bracketed: None,
            symbols,
            starts,
            has_transitions: false,
        };
        let mut first_accepting = None;
        let mut rest = text;
        while let Some(line) = take_line(&mut rest) {
            match (Line::of(line), first_accepting) {
                (Line::Blank, _) => {}
                (Line::Transition { symbol, source, target }, None) => {
                    let (source, target) = (reader.name(source)?, reader.name(target)?);
                    let [from, to] = [source, target].map(|name| reader.names.intern(name));
                    if stretches.starts_with(source, symbol, target) {
                        stretches.label_symbols(|symbol| Ok(reader.label(symbol, epsilon)))?;
                        stretches.take(&mut reader.names, true)?;
                    } else {
                        let label = reader.label(symbol, epsilon);
                        reader.builder.add_edge(from, label, to);
                    }
                    if reader.starts.is_empty() {
                        reader.starts.push(from);
                    }
                    reader.has_transitions = true;
                }
                (Line::State(name), _) if reader.has_transitions => {
                    let state = reader.state(name)?;
                    if first_accepting.is_none() {
                        reader.builder.expect_states(reader.names.len());
                    }
                    reader.builder.accept(state);
                    first_accepting.get_or_insert(name);
                    rest = reader.accept_numbered(rest);
                }
                (Line::State(name), _) => {
                    let state = reader.state(name)?;
                    reader.starts.push(state);
                }
                (Line::Transition { .. }, Some(name)) => {
                    let problem = format!("{} stands between transitions", quoted(name));
                    let fix = "list the start states before the transitions and the accepting ones after them, and keep one automaton in a file";
                    return Err(Error::at(Place::of_part(text, name), problem, fix));
                }
                (Line::Malformed, _) => {
                    let problem = "this line is neither a state nor a transition";
                    let fix = "write `symbol,source->target`, and put a name that has a comma in brackets";
                    return Err(Error::at(Place::of_part(text, line), problem, fix));
                }
            }
        }
        Ok(reader)
    }

    /// The quick way through a long list of accepting states: takes the lines like `[q17]` that
    /// `text` starts with, and returns the rest.
    fn accept_numbered(&mut self, text: &'a str) -> &'a str {
        const BATCH: usize = 256;
        let is_word =
            self.names.prefix().bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
        let (open, close): (&[u8], &[u8]) =
            if self.is_bracketed == Some(true) { (b"[", b"]\n") } else { (b"", b"\n") };
        let (mut rest, mut keys) = (text.as_bytes(), Vec::new());
        loop {
            while is_word
                && keys.len() < BATCH
                && let Some((key, after)) =
                    rest.strip_prefix(open).and_then(|it| self.names.split_key(it))
                && let Some(after) = after.strip_prefix(close)
            {
                keys.push(key);
                rest = after;
            }
            if keys.is_empty() {
                return &text[text.len() - rest.len()..];
            }
            // Looking a batch up first lets its cache misses overlap.
            keys.iter_mut().for_each(|key| *key = self.names.settled(*key));
            keys.drain(..).for_each(|key| self.builder.accept(self.names.intern_key(key)));
        }
    }

    fn label(&mut self, symbol: &'a str, epsilon: &Epsilon) -> LabelId {
        self.symbols.insert(symbol);
        self.builder.token(epsilon.apply(symbol))
    }

    #[inline]
    fn state(&mut self, written: &'a str) -> Result<StateId> {
        self.name(written).map(|name| self.names.intern(name))
    }

    #[inline]
    fn name(&mut self, name: &'a str) -> Result<&'a str> {
        let inner = name.strip_prefix('[').and_then(|name| name.strip_suffix(']'));
        match (*self.is_bracketed.get_or_insert(inner.is_some()), inner) {
            // A name of several parts, such as `[1|0][0]`, stays as it is.
            (true, Some(inner)) if inner.is_empty() || inner.bytes().any(|byte| byte == b'[') => {
                Ok(name)
            }
            (true, Some(inner)) => Ok(inner),
            (false, None) if !name.bytes().any(|byte| byte.is_ascii_whitespace()) => Ok(name),
            (false, None) => Err(self.fault(
                name,
                "has a blank in it",
                "remove the line if it is no state, or put all names in brackets",
            )),
            _ => Err(self.fault(
                name,
                "differs from the first state in its brackets",
                "put the names of all states in brackets, or of none",
            )),
        }
    }

    #[cold]
    fn fault(&self, name: &str, problem: &str, fix: &str) -> Error {
        Error::at(
            Place::of_part(self.text, name),
            format!("the state {} {problem}", quoted(name)),
            fix,
        )
    }
}
