//! The statements of a state diagram, which Mermaid took over from PlantUML.

use super::chart::{Arrow, Chart};
use super::source::{self, Language};
use super::syntax::{self, split_arrow, split_description};
use crate::automaton::StateId;
use crate::error::{Error, ErrorKind, Place, Result};
use crate::format::ReadOptions;
use crate::format::label::Marks;
use crate::text::quoted;

/// Where the diagram starts and ends.
const TERMINAL: &str = "[*]";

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
    let mut parser =
        Parser { chart: Chart::new(text, language, lines), options, notes: Vec::new() };
    let mut lines = lines.iter().copied().peekable();
    while let Some(mut line) = lines.next() {
        options.limits.check_time("reading the diagram")?;
        if let Some(subject) = syntax::opens_note(line) {
            let body = lines.by_ref().take_while(|line| !source::is_end_of(line, "note"));
            parser.notes.extend(body.map(|line| (subject, line)));
            continue;
        }
        // Braces with nothing between them nest nothing.
        if line.ends_with('{') && lines.next_if_eq(&"}").is_some() {
            line = &line[..line.len() - 1];
        }
        // A semicolon ends a statement, unless it ends an entity.
        parser.statement(
            line.strip_suffix(';').filter(|rest| !rest.contains('#')).unwrap_or(line).trim_end(),
        )?;
    }
    let Parser { mut chart, notes, .. } = parser;
    for (name, text) in notes {
        chart.captions.extend(chart.names.find(name).map(|state| (state, text)));
    }
    Ok(chart)
}

struct Parser<'a, 'o> {
    chart: Chart<'a>,
    options: &'o ReadOptions,
    /// The lines of notes, each with the name of its state, which may come only later.
    notes: Vec<(&'a str, &'a str)>,
}

impl<'a> Parser<'a, '_> {
    fn statement(&mut self, line: &'a str) -> Result<()> {
        let (head, description) = split_description(line);
        let (word, rest) =
            head.split_once([' ', '\t']).map_or((head, ""), |(word, rest)| (word, rest.trim()));
        let is_decoration = syntax::is_decoration(word);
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
            _ if syntax::is_note(word) => {
                self.notes.extend(rest.rsplit(' ').next().zip(description));
                Ok(())
            }
            _ if is_decoration => Ok(()),
            "class" if !rest.is_empty() => {
                let (states, class) = rest.rsplit_once([' ', '\t']).unwrap_or(("", rest));
                for name in states.split(',').map(str::trim) {
                    let state = self.chart.names.find(name);
                    self.chart.styled.extend(state.zip(Marks::of_word(class)));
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
        description: Option<&'a str>,
    ) -> Result<()> {
        let (declared, stereotype) = declared
            .split_once("<<")
            .or_else(|| declared.split_once("[["))
            .map_or((declared, ""), |(name, rest)| {
                (name, rest.split(['>', ']']).next().unwrap_or(""))
            });
        let (name, caption) = syntax::split_alias(declared);
        match &*stereotype.to_ascii_lowercase() {
            "choice" => return Err(self.refusal(line, "a choice between guards")),
            "fork" | "join" => return Err(self.refusal(line, "parallel states")),
            "history" | "history*" => return Err(self.refusal(line, "a history state")),
            _ => {}
        }
        let state = self.state(line, name.trim())?;
        match stereotype {
            "start" => self.chart.starts.push(state),
            "end" => self.chart.accepting.push(state),
            _ => self.chart.styled.extend(Marks::of_word(stereotype).map(|marks| (state, marks))),
        }
        self.chart
            .captions
            .extend([caption].into_iter().chain(description).map(|text| (state, text)));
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
        match (source == TERMINAL, target == TERMINAL) {
            (true, true) => {
                return Err(self.unknown(line, "put a state between the start and the end"));
            }
            (true, false) => {
                let state = self.state(line, target)?;
                self.chart.entries.push((state, label));
            }
            (false, true) => {
                let state = self.state(line, source)?;
                self.chart.exits.push((state, label));
            }
            (false, false) => {
                let (source, target) = (self.state(line, source)?, self.state(line, target)?);
                self.chart.arrows.push(Arrow { source, label, target });
            }
        }
        Ok(())
    }

    /// The state of `name`, `"a name"`, `name:::class`, `name #color` or `name((name))`.
    fn state(&mut self, line: &str, text: &'a str) -> Result<StateId> {
        let (name, class) = text.split_once(":::").unwrap_or((text, ""));
        let name = name.split(" #").next().unwrap_or(name).trim();
        let circle = name.find("((").filter(|&at| at > 0 && name.ends_with("))"));
        let (name, circle) = name.split_at(circle.unwrap_or(name.len()));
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
        self.chart.styled.extend(Marks::of_word(class).map(|marks| (state, marks)));
        self.chart.captions.extend((!circle.is_empty()).then_some((state, circle)));
        Ok(state)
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
