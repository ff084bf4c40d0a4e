//! The statements of a state diagram, which Mermaid took over from PlantUML.

use super::chart::{Arrow, Chart};
use super::source::{self, Language};
use crate::automaton::StateId;
use crate::error::{Error, ErrorKind, Place, Result};
use crate::format::ReadOptions;
use crate::format::label::{self, GENERIC};
use crate::format::vocabulary::{self, Mark};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

/// Where the diagram starts and ends.
const TERMINAL: &str = "[*]";

/// The first words of statements that only change how the diagram looks.
const DECORATIONS: [&str; 22] = [
    "direction",
    "classdef",
    "style",
    "title",
    "acctitle",
    "accdescr",
    "note",
    "rnote",
    "hnote",
    "click",
    "hide",
    "show",
    "scale",
    "skinparam",
    "skin",
    "left",
    "top",
    "caption",
    "header",
    "footer",
    "!theme",
    "!pragma",
];

pub(super) fn parse<'a>(
    text: &'a str,
    lines: &[&'a str],
    language: Language,
    options: &ReadOptions,
) -> Result<Chart<'a>> {
    let is_about_states = |line: &&str| line.contains(TERMINAL) || line.starts_with("state ");
    if language == Language::PlantUml
        && !lines.iter().any(is_about_states)
        && options.starts.is_empty()
    {
        return Err(Error::input(
            "this PlantUML diagram is not a state diagram: it has neither `[*]` nor `state`",
            "if it is meant as one, mark the start with a line such as `[*] --> idle`",
        ));
    }
    let mut parser = Parser {
        chart: Chart::new(text, language),
        options,
        entries: Vec::new(),
        exits: Vec::new(),
        classed: Vec::new(),
    };
    for line in lines {
        options.limits.check_time("reading the diagram")?;
        // A semicolon ends a statement, unless it ends an entity.
        parser.statement(
            line.strip_suffix(';').filter(|rest| !rest.contains('#')).unwrap_or(line).trim_end(),
        )?;
    }
    Ok(parser.finish())
}

struct Parser<'a, 'o> {
    chart: Chart<'a>,
    options: &'o ReadOptions,
    /// The labelled arrows from `[*]`, and those to it.
    entries: Vec<(&'a str, StateId)>,
    exits: Vec<(StateId, &'a str)>,
    /// States with a class of style such as `accepting`.
    classed: Vec<(StateId, Mark)>,
}

impl<'a> Parser<'a, '_> {
    fn statement(&mut self, line: &'a str) -> Result<()> {
        let (head, description) = split_description(line);
        let (word, rest) =
            head.split_once([' ', '\t']).map_or((head, ""), |(word, rest)| (word, rest.trim()));
        let is_decoration = DECORATIONS.iter().any(|known| known.eq_ignore_ascii_case(word));
        if head.chars().all(|c| c == '-' || c == '|') && head.len() > 1 {
            return Err(self.refusal(line, "parallel regions"));
        }
        // A state may be called `left` or `title`.
        if let Some((source, target)) = split_arrow(head)
            .filter(|(source, target)| !is_decoration || [source, target].contains(&&word))
        {
            return self.arrow(line, source, target, description.unwrap_or(&line[line.len()..]));
        }
        match word {
            _ if is_decoration => Ok(()),
            "class" if !rest.is_empty() => {
                let (states, class) = rest.rsplit_once([' ', '\t']).unwrap_or(("", rest));
                for name in states.split(',').map(str::trim) {
                    let state = self.chart.names.find(name);
                    self.classed.extend(state.zip(vocabulary::mark(class)));
                }
                Ok(())
            }
            _ if head.contains('{') => Err(self.refusal(line, "nested states")),
            "state" if !rest.is_empty() => self.declaration(line, rest, description),
            _ if word.starts_with('!') => {
                Err(self
                    .unknown(line, "preprocessing is not done; give the diagram that it yields"))
            }
            _ if rest.is_empty() || source::unquoted(head) != head => {
                self.declaration(line, head, description)
            }
            _ => Err(self.unknown(line, "write each transition as `from --> to : event`")),
        }
    }

    fn declaration(
        &mut self,
        line: &'a str,
        declared: &'a str,
        description: Option<&str>,
    ) -> Result<()> {
        let (declared, stereotype) = declared
            .split_once("<<")
            .or_else(|| declared.split_once("[["))
            .map_or((declared, ""), |(name, rest)| {
                (name, rest.split(['>', ']']).next().unwrap_or(""))
            });
        // Of `"long name" as id` and `id as "long name"`, arrows use the id.
        let name = match declared.trim().rsplit_once(" as ") {
            Some((id, long)) if long.trim_start().starts_with('"') => id,
            Some((_, id)) if !id.contains('"') => id,
            _ => declared,
        };
        match &*stereotype.to_ascii_lowercase() {
            "choice" => return Err(self.refusal(line, "a choice between guards")),
            "fork" | "join" => return Err(self.refusal(line, "parallel states")),
            "history" | "history*" => return Err(self.refusal(line, "a history state")),
            _ => {}
        }
        let state = self.state(line, name.trim())?;
        match (stereotype, vocabulary::mark(stereotype)) {
            ("start", _) => self.chart.starts.push(state),
            ("end", _) => self.chart.accepting.push(state),
            (_, mark) => self.classed.extend(mark.map(|mark| (state, mark))),
        }
        let trigger =
            description.and_then(|text| text.split_once('/')).map(|(trigger, _)| trigger.trim());
        let is_action = trigger.is_some_and(|it| {
            ["entry", "exit", "do"].iter().any(|word| word.eq_ignore_ascii_case(it))
        });
        if is_action && !self.options.language_only {
            let problem = format!("state {} has an action", quoted(name.trim()));
            return Err(Error::at(
                self.place(line),
                problem,
                "discard the actions with `language_only`",
            ));
        }
        Ok(())
    }

    fn arrow(
        &mut self,
        line: &'a str,
        source: &'a str,
        target: &'a str,
        label: &'a str,
    ) -> Result<()> {
        let says = |mark| label.is_empty() || vocabulary::mark(label) == Some(mark);
        match (source == TERMINAL, target == TERMINAL) {
            (true, true) => {
                return Err(self.unknown(line, "put a state between the start and the end"));
            }
            (true, false) => match self.state(line, target)? {
                state if says(Mark::Start) => self.chart.starts.push(state),
                state => self.entries.push((label, state)),
            },
            (false, true) => match self.state(line, source)? {
                state if label.is_empty() => self.chart.accepting.push(state),
                state if says(Mark::Accepting) && label.to_lowercase().starts_with("accept") => {
                    self.classed.push((state, Mark::Accepting))
                }
                state => self.exits.push((state, label)),
            },
            (false, false) => {
                let (source, target) = (self.state(line, source)?, self.state(line, target)?);
                self.chart.arrows.push(Arrow { source, label, target });
            }
        }
        Ok(())
    }

    /// The state of `name`, `"a name"`, `name:::class` or `name #color`.
    fn state(&mut self, line: &str, text: &str) -> Result<StateId> {
        let (name, class) = text.split_once(":::").unwrap_or((text, ""));
        let name = name.split(" #").next().unwrap_or(name).trim();
        if name.ends_with("[H]") || name.ends_with("[H*]") {
            return Err(self.refusal(line, "a history state"));
        }
        if name.starts_with("==") {
            return Err(self.refusal(line, "parallel states"));
        }
        let is_quoted = source::unquoted(name) != name;
        if name.is_empty() || (!is_quoted && name.contains([' ', '\t', '>', '<', '}'])) {
            return Err(self.unknown(
                line,
                "write each transition as `from --> to : event`, with no space in a state's name",
            ));
        }
        let state = self.chart.names.intern(source::unquoted(name));
        self.classed.extend(vocabulary::mark(class).map(|mark| (state, mark)));
        Ok(state)
    }

    fn finish(self) -> Chart<'a> {
        let Self { mut chart, options, entries, exits, classed } = self;
        let is_confirmed = options.dialect_among(&[GENERIC, label::LITERAL], |name| name).is_some();
        if let Some(&(label, _)) = entries.first() {
            let source = chart.names.fresh("start");
            chart.starts.push(source);
            chart.arrows.extend(entries.into_iter().map(|(label, target)| Arrow {
                source,
                label,
                target,
            }));
            let text = format!(
                "the label {} on an arrow from [*] is read as a first event; remove it if it is none (`dialect = generic` confirms this)",
                quoted(label)
            );
            chart.notes.extend((!is_confirmed).then(|| Note::new(NoteKind::GuessedStart, text)));
        }
        if !exits.is_empty() {
            let target = chart.names.fresh("end");
            chart.accepting.push(target);
            chart.arrows.extend(exits.into_iter().map(|(source, label)| Arrow {
                source,
                label,
                target,
            }));
        }
        let of_mark = |wanted| {
            classed.iter().filter(move |(_, mark)| *mark == wanted).map(|&(state, _)| state)
        };
        if chart.starts.is_empty() {
            chart.starts.extend(of_mark(Mark::Start));
        }
        let drawn: foldhash::HashSet<StateId> = chart.accepting.iter().copied().collect();
        if let Some(state) = of_mark(Mark::Accepting).find(|state| !drawn.contains(state)) {
            chart.accepting.extend(of_mark(Mark::Accepting));
            let text = format!(
                "state {} is taken to accept, since its style or its arrow is called so (override with `accepting = STATE`)",
                quoted(&chart.names.get(state))
            );
            chart.notes.extend(
                options.accepting.is_empty().then(|| Note::new(NoteKind::GuessedAccepting, text)),
            );
        }
        chart
    }

    fn place(&self, line: &str) -> Place {
        Place::of_part(self.chart.text, line)
    }

    fn refusal(&self, line: &str, what: &str) -> Error {
        let problem = format!("this diagram has {what}, and only flat state diagrams are read");
        let fix = "draw it with plain states, and one event on each arrow";
        Error::at(self.place(line), problem, fix).of_kind(ErrorKind::NotFinite)
    }

    fn unknown(&self, line: &str, fix: &str) -> Error {
        Error::at(
            self.place(line),
            format!("the line {} is no statement of a flat state diagram", quoted(line)),
            fix,
        )
    }
}

/// What stands before and after the first lone colon outside quotes and brackets.
fn split_description(line: &str) -> (&str, Option<&str>) {
    let (mut is_quoted, mut is_bracketed) = (false, false);
    for (at, character) in line.char_indices() {
        match character {
            '"' => is_quoted = !is_quoted,
            '[' | ']' => is_bracketed = character == '[',
            ':' if !is_quoted
                && !is_bracketed
                && !line[at..].starts_with(":::")
                && !line[..at].ends_with(':') =>
            {
                return (line[..at].trim_end(), Some(line[at + 1..].trim()));
            }
            _ => {}
        }
    }
    (line, None)
}

/// The source and the target of `a --> b`, `a -up[#red]-> b` or `b <-- a`.
fn split_arrow(head: &str) -> Option<(&str, &str)> {
    let after_name =
        head.strip_prefix('"').map_or(Some(0), |inside| Some(1 + inside.find('"')?))?;
    if head.starts_with("state ") && head.contains('"') {
        return None;
    }
    if let Some(at) = head[after_name..].find("<-").map(|at| after_name + at) {
        let source = head[at..].rsplit_once('-')?.1;
        return Some((source.trim(), head[..at].trim()));
    }
    let tip = after_name + head[after_name..].find("->")?;
    let shaft = head[..tip].trim_end_matches('-');
    let unstyled = shaft
        .strip_suffix(']')
        .and_then(|rest| rest.rsplit_once('['))
        .filter(|(_, style)| *style != "*" && !style.starts_with('H'));
    let shaft = unstyled.map_or(shaft, |(before, _)| before.trim_end_matches('-'));
    let is_direction = |word: &str| {
        !word.is_empty() && ["up", "down", "left", "right"].iter().any(|it| it.starts_with(word))
    };
    let undirected = shaft.rsplit_once(['-', ']']).filter(|(_, word)| is_direction(word));
    let source = match undirected {
        Some((before, _)) if shaft[before.len()..].starts_with(']') => before.rsplit_once('[')?.0,
        Some((before, _)) => before,
        None => shaft,
    };
    Some((source.trim_end_matches('-').trim(), head[tip + 2..].trim()))
}
