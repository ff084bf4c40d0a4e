//! Reads Walnut's automata, its word automata as Moore machines, and its transducers as Mealy machines.

use foldhash::HashMap;

use super::tracks::{self, Digit, Track};
use super::{PREDICATE, WORD, statements};
use crate::automaton::{
    Builder, Color, Edge, Graph, LabelId, Machine, NameTable, StateId, SymbolId,
};
use crate::error::{Error, ErrorKind, Place, Result};
use crate::format::{Draft, NoAccepting, ReadOptions};
use crate::limits::{Limit, Limits};
use crate::note::{Note, NoteKind};
use crate::text::{counted, quoted};

const WORK: &str = "expanding the tracks";

/// What a transition reads, with `None` for the wildcard `*`, and what it writes.
struct Pattern {
    digits: Vec<Option<Digit>>,
    output: Option<i64>,
}

/// The file as it stands, before wildcards are expanded.
struct File<'a> {
    text: &'a str,
    tracks: Vec<Track<'a>>,
    names: NameTable,
    /// For each state, its output. A state of a transducer has none.
    outputs: Vec<Option<i64>>,
    patterns: Vec<Pattern>,
    /// The symbol of an edge is the index of its pattern.
    edges: Vec<(StateId, Edge)>,
}

pub(super) fn read(text: &str, options: &ReadOptions) -> Result<Draft> {
    let file = File::read(text, &options.limits)?;
    let mut builder = options.builder();
    file.add_edges(&mut builder, options)?;
    builder.add_start(StateId::new(0));
    let mut notes = Vec::from_iter(file.note_on_digits());
    let dialect = match options.dialect_among(&[PREDICATE, WORD], |name| name) {
        _ if file.outputs[0].is_none() => "transducer",
        Some(dialect) => dialect,
        None if options.language_only => PREDICATE,
        None if file.outputs.iter().flatten().any(|output| !matches!(output, 0 | 1)) => WORD,
        None => {
            let guess = "taking the outputs 0 and 1 for rejecting and accepting, so states that lead only to 0 are dead (confirm with `dialect = predicate`, or override with `dialect = word`)";
            notes.extend(
                file.has_dead_state().then(|| Note::new(NoteKind::GuessedAccepting, guess)),
            );
            PREDICATE
        }
    };
    builder.set_machine(match dialect {
        PREDICATE => Machine::Acceptor,
        WORD => Machine::Moore,
        _ => Machine::Mealy,
    });
    for (state, output) in file.outputs.iter().enumerate() {
        match output {
            Some(output) if dialect == WORD => {
                builder.set_output(StateId::new(state), &output.to_string())
            }
            Some(0) | None => {}
            Some(_) => builder.accept(StateId::new(state)),
        }
    }
    let has_system = file.tracks.iter().any(|track| track.system.is_some());
    let number_systems = has_system.then(|| tracks::header(&file.tracks));
    Ok(Draft {
        notes,
        number_systems,
        ..Draft::new(builder, file.names, dialect, NoAccepting::Stated)
    })
}

/// `007` and `7` are one state.
fn state_name(word: &str) -> Option<&str> {
    let zeros = word.bytes().take(word.len() - 1).take_while(|&byte| byte == b'0').count();
    word.bytes().all(|byte| byte.is_ascii_digit()).then(|| &word[zeros..])
}

impl<'a> File<'a> {
    fn fault(&self, part: &str, problem: impl Into<String>, fix: &str) -> Error {
        Error::at(Place::of_part(self.text, part), problem, fix)
    }

    fn read(text: &'a str, limits: &Limits) -> Result<Self> {
        let (tracks, outputs, patterns, edges) = Default::default();
        let mut file =
            Self { text, tracks, names: NameTable::new(text.len()), outputs, patterns, edges };
        file.read_header(statements(text).next().unwrap_or(text), limits)?;
        // States are declared first, so that they stand in the order of their lines.
        for line in statements(text).skip(1).filter(|line| !line.contains('>')) {
            file.read_state(line)?;
        }
        if file.outputs.is_empty() {
            return Err(Error::input(
                "no state is declared",
                "add a line `state output`, such as `0 1`",
            ));
        }
        let (mut declared, mut numbers) = (0, HashMap::default());
        for line in statements(text).skip(1) {
            match line.split_once('>') {
                None => declared += 1,
                Some(_) if declared == 0 => {
                    let fix = "put a line `state output`, such as `0 1`, before it";
                    return Err(file.fault(line, "this transition belongs to no state", fix));
                }
                Some((input, rest)) => {
                    let (targets, output) = rest
                        .split_once('/')
                        .map_or((rest, None), |(targets, output)| (targets, Some(output)));
                    let next = numbers.len();
                    let pattern = *numbers.entry((input, output)).or_insert(next);
                    if pattern == next {
                        file.read_pattern(input, output)?;
                    }
                    file.read_targets(StateId::new(declared - 1), SymbolId::new(pattern), targets)?;
                }
            }
        }
        Ok(file)
    }

    fn read_header(&mut self, line: &'a str, limits: &Limits) -> Result<()> {
        if matches!(line, "true" | "false") {
            let problem = format!("this is Walnut's answer {}, and no automaton", quoted(line));
            let fix = "give the result of a formula that has a free variable";
            return Err(self.fault(line, problem, fix).of_kind(ErrorKind::Unsupported));
        }
        let fix =
            "begin with a number system or a set of digits for each track, such as `msd_2 {0, 1}`";
        if line.starts_with(|first: char| first.is_ascii_digit()) && line.contains(' ') {
            return Err(self.fault(line, "the line with the alphabet is missing", fix));
        }
        let mut symbol_count = 1_usize;
        for word in tracks::words(line) {
            let track = Track::read(word)
                .ok_or_else(|| self.fault(word, format!("{} is no alphabet", quoted(word)), fix))?;
            symbol_count = symbol_count.saturating_mul(track.digits.len());
            self.tracks.push(track);
            self.check_symbols(symbol_count, limits)?;
        }
        Ok(())
    }

    fn read_state(&mut self, line: &str) -> Result<()> {
        let mut words = line.split_whitespace();
        let (name, output) =
            (words.next().and_then(state_name), words.next().map(str::parse).transpose());
        let (Some(name), Ok(output), None) = (name, output, words.next()) else {
            let fix = "write `state output` or `digits -> targets`, all in whole numbers, and keep one automaton in a file";
            return Err(self.fault(line, "this line is neither a state nor a transition", fix));
        };
        if self.outputs.first().is_some_and(|first| first.is_some() != output.is_some()) {
            let fix = "give every state an output, or in a transducer none";
            return Err(self.fault(line, "only some of the states have an output", fix));
        }
        if self.names.intern(name).index() < self.outputs.len() {
            let fix = "put all its transitions under one line";
            return Err(self.fault(line, format!("state {name} is declared twice"), fix));
        }
        self.outputs.push(output);
        Ok(())
    }

    /// `input` ends with the shaft of the arrow.
    fn read_pattern(&mut self, input: &str, output: Option<&str>) -> Result<()> {
        let digit = |word: &str| if word == "*" { Some(None) } else { word.parse().ok().map(Some) };
        let digits = input
            .strip_suffix('-')
            .and_then(|input| input.split_whitespace().map(digit).collect::<Option<Vec<_>>>());
        let Some(digits) = digits.filter(|digits| digits.len() == self.tracks.len()) else {
            let problem = format!("expected {} and an arrow", counted(self.tracks.len(), "digit"));
            return Err(self.fault(
                input,
                problem,
                "write a digit or * for each track of the first line, then `->`",
            ));
        };
        for (track, digit) in
            digits.iter().enumerate().filter_map(|(track, digit)| Some((track, (*digit)?)))
        {
            if !self.tracks[track].admit(digit) {
                let problem = format!("{digit} is no digit of {}", self.tracks[track].spelled());
                return Err(self.fault(input, problem, "correct it, or the first line"));
            }
        }
        match output.map(|output| output.trim().parse()).transpose() {
            Ok(output) if output.is_some() != self.outputs[0].is_some() => {
                self.patterns.push(Pattern { digits, output });
                Ok(())
            }
            _ => {
                let fix = "give a whole number either to every state, as `state output`, or to every transition, as `/ output`";
                Err(self.fault(input, "the output of this transition does not fit", fix))
            }
        }
    }

    fn read_targets(&mut self, source: StateId, symbol: SymbolId, targets: &str) -> Result<()> {
        if targets.trim().is_empty() {
            return Err(self.fault(
                targets,
                "this transition has no target",
                "put a state after the arrow",
            ));
        }
        for word in targets.split_whitespace() {
            let Some(target) = state_name(word).and_then(|name| self.names.find(name)) else {
                let problem = format!("state {} is never declared", quoted(word));
                return Err(self.fault(
                    word,
                    problem,
                    "add a line `state output` for it, or correct it",
                ));
            };
            self.edges.push((source, Edge { symbol, target }));
        }
        Ok(())
    }

    /// Fails if this many symbols, each with a digit for every track, would take too much memory.
    fn check_symbols(&self, count: usize, limits: &Limits) -> Result<()> {
        const BYTES_PER_SYMBOL: usize = 192;
        const BYTES_PER_DIGIT: usize = 96;
        let each = BYTES_PER_SYMBOL + self.tracks.len() * BYTES_PER_DIGIT;
        limits.check(Limit::Memory, count.saturating_mul(each), WORK)
    }

    fn add_edges(&self, builder: &mut Builder, options: &ReadOptions) -> Result<()> {
        let is_epsilon =
            |symbol: &str| options.epsilon.iter().flatten().any(|epsilon| epsilon == symbol);
        let mut label_count = 0_usize;
        let mut labels = |choices: &[&[Digit]], output: Option<i64>| -> Result<Vec<LabelId>> {
            label_count = label_count.saturating_add(tracks::symbol_count(choices.iter().copied()));
            self.check_symbols(label_count, &options.limits)?;
            let label = |symbol: String| {
                let label = builder.token(if is_epsilon(&symbol) { "" } else { &symbol });
                output.map_or(label, |output| builder.with_output(label, &output.to_string()))
            };
            Ok(tracks::symbols(choices).map(label).collect())
        };
        labels(&self.tracks.iter().map(|track| &track.digits[..]).collect::<Vec<_>>(), None)?;
        let mut of_patterns = Vec::new();
        for Pattern { digits, output } in &self.patterns {
            let choices = digits.iter().zip(&self.tracks);
            let choices = choices.map(|(digit, track)| {
                digit.as_ref().map_or(&track.digits[..], std::slice::from_ref)
            });
            of_patterns.push(labels(&choices.collect::<Vec<_>>(), *output)?);
        }
        let edge_count =
            self.edges.iter().map(|(_, edge)| of_patterns[edge.symbol.index()].len()).sum();
        if edge_count > self.edges.len() {
            builder.check_room(edge_count, WORK)?;
        }
        for &(source, Edge { symbol, target }) in &self.edges {
            of_patterns[symbol.index()]
                .iter()
                .for_each(|&label| builder.add_edge(source, label, target));
        }
        Ok(())
    }

    fn note_on_digits(&self) -> Option<Note> {
        let mut unknown = self.tracks.iter().enumerate().filter(|(_, track)| !track.has_all_digits);
        let has_wildcard =
            |track: usize| self.patterns.iter().any(|pattern| pattern.digits[track].is_none());
        let (index, track) =
            unknown.clone().find(|(index, _)| has_wildcard(*index)).or(unknown.next())?;
        // Without a wildcard, a further digit would change the alphabet but not the language.
        let kind = if has_wildcard(index) { NoteKind::GuessedLabel } else { NoteKind::Remark };
        let digits = Track::of_digits(track.digits.clone()).spelled();
        let text = format!(
            "taking the digits of {} to be {digits}; if it has more, write their set in the first line",
            track.spelled()
        );
        Some(Note::new(kind, text))
    }

    /// Only dead states make an acceptor minimize otherwise than the word automaton of its text.
    fn has_dead_state(&self) -> bool {
        let colors = self.outputs.iter().map(|&output| Color::from_accepting(output != Some(0)));
        let start = vec![StateId::new(0)];
        let graph = Graph::from_edges(
            self.edges.iter().copied(),
            colors.collect(),
            start,
            self.patterns.len(),
        );
        graph.edge_count() > 0 && graph.useful() != graph.reachable()
    }
}
