//! A diagram's states and arrows, and the automaton that people mean by them.

use foldhash::HashSet;

use super::source::{self, Language};
use crate::automaton::{Interner, Machine, NameTable, StateId};
use crate::error::{Error, ErrorKind, Place, Result};
use crate::format::label::{self, Marks, Slash};
use crate::format::{Draft, NoAccepting, ReadOptions};
use crate::note::Note;
use crate::text::quoted;

pub(super) struct Arrow<'a> {
    pub source: StateId,
    /// As it stands in the text.
    pub label: &'a str,
    pub target: StateId,
}

#[derive(Default)]
pub(super) struct Chart<'a> {
    pub text: &'a str,
    pub language: Language,
    pub names: NameTable,
    pub arrows: Vec<Arrow<'a>>,
    /// The states with an arrow from `[*]`, and its label.
    pub entries: Vec<(StateId, &'a str)>,
    /// Likewise those with an arrow to `[*]`.
    pub exits: Vec<(StateId, &'a str)>,
    pub starts: Vec<StateId>,
    pub accepting: Vec<StateId>,
    /// The states with a class of style such as `accepting`.
    pub styled: Vec<(StateId, Marks)>,
    /// The text in and beside states.
    pub captions: Vec<(StateId, &'a str)>,
    /// The nodes that are hidden or have no text.
    pub faint: HashSet<StateId>,
    /// The nodes of a flowchart that are single circles.
    pub circles: Vec<StateId>,
    /// The nodes that have turned out to be no states.
    pub pointers: HashSet<StateId>,
    pub notes: Vec<Note>,
}

impl<'a> Chart<'a> {
    /// `lines` are those of this diagram, of which the text may have several.
    pub(super) fn new(text: &'a str, language: Language, lines: &[&str]) -> Self {
        let names = NameTable::new(lines.iter().map(|line| line.len()).sum());
        Self { text, language, names, ..Self::default() }
    }

    /// The automaton, once its marks are settled. `outputs` are those of a Moore machine.
    pub(super) fn into_draft(
        self,
        outputs: &[(StateId, String)],
        options: &ReadOptions,
    ) -> Result<Draft> {
        let has_accepting =
            !self.accepting.is_empty() || !options.accepting.is_empty() || !outputs.is_empty();
        let (mut texts, mut first_uses) = (Interner::default(), Vec::new());
        let mut places = Vec::with_capacity(self.arrows.len());
        for arrow in &self.arrows {
            let place = texts.intern(&self.label_text(arrow.label));
            if place == first_uses.len() {
                first_uses.push(arrow.label);
            }
            places.push(place);
        }
        let mut texts: Vec<&str> = texts.strings().iter().collect();
        let is_mealy = !has_accepting && texts.iter().all(|text| label::cut(text, "/").is_some());
        for (text, &raw) in
            texts.iter_mut().zip(&first_uses).filter(|_| !label::is_literal(options))
        {
            *text = self.event(text, raw, is_mealy, options)?;
        }
        let mut builder = options.builder();
        let context = label::Context {
            has_accepting,
            slash: Slash::Guess,
            empty_is_guess: true,
            ..label::Context::new(label::Style::Drawn)
        };
        let labels = label::read(&texts, &context, options, &mut builder).map_err(|fault| {
            let place = Place::of_part(self.text, first_uses[fault.index()]);
            fault.at(place)
        })?;
        for (arrow, place) in self.arrows.iter().zip(places) {
            builder.check_room(labels.of(place).len(), "the diagram")?;
            labels
                .of(place)
                .iter()
                .for_each(|&label| builder.add_edge(arrow.source, label, arrow.target));
        }
        if !has_accepting && !is_mealy {
            return Err(Error::input(
                "no state of the diagram is marked as accepting",
                "draw an arrow from each to the end, as in `done --> [*]`, or in a flowchart a double circle `q(((q)))`; or name each with `accepting = STATE`",
            ));
        }
        if !outputs.is_empty() {
            builder.set_machine(Machine::Moore);
        }
        outputs.iter().for_each(|(state, output)| builder.set_output(*state, output));
        self.pointers.iter().for_each(|&node| builder.discard(node));
        self.starts.iter().for_each(|&state| builder.add_start(state));
        self.accepting.iter().for_each(|&state| builder.accept(state));
        let mut draft = Draft {
            notes: self.notes,
            ..Draft::new(builder, self.names, label::GENERIC, NoAccepting::Refused)
        };
        labels.report(&mut draft);
        Ok(draft)
    }

    /// A label as the shared reader takes it. Lines of words are one name that was wrapped.
    pub(super) fn label_text(&self, label: &str) -> String {
        let lines: Vec<&str> = source::label_lines(source::unquoted(label.trim()))
            .into_iter()
            .map(str::trim)
            .filter(|line| !line.is_empty())
            .collect();
        let is_item = |line: &&str| {
            line.chars().count() == 1
                || (line.contains([',', '/']) && !line.starts_with('/') && !line.ends_with('/'))
        };
        let text = lines.join(if lines.iter().all(is_item) { "\n" } else { " " });
        if self.language == Language::Mermaid { source::decoded(&text).into_owned() } else { text }
    }

    /// The event of UML's `event [guard] / action`.
    fn event<'t>(
        &self,
        text: &'t str,
        raw: &str,
        is_mealy: bool,
        options: &ReadOptions,
    ) -> Result<&'t str> {
        let place = || Place::of_part(self.text, raw);
        if has_guard(text) {
            let problem = format!(
                "the label {} has a guard, which no finite automaton can test",
                quoted(text)
            );
            let fix = "give each outcome an event of its own; `dialect = literal` reads each whole label as one symbol";
            return Err(Error::at(place(), problem, fix).of_kind(ErrorKind::NotFinite));
        }
        // `a/b` alone may be one symbol, which the shared reader decides.
        let action = text.split_once(" /").or_else(|| text.split_once("/ "));
        // Among other signs, the slash is one of a list.
        let action = action
            .filter(|_| !is_mealy && !text.contains(',') && text.contains(char::is_alphanumeric));
        match action {
            Some((event, _)) if options.language_only => Ok(event.trim()),
            Some(_) => Err(Error::at(
                place(),
                format!("the label {} has an action", quoted(text)),
                "discard the actions with `language_only`",
            )),
            None => Ok(text),
        }
    }
}

/// Whether brackets in the label hold a condition, and not a class such as `[a-z]`.
fn has_guard(label: &str) -> bool {
    let Some((before, inside)) =
        label.split_once('[').and_then(|(before, rest)| Some((before, rest.split_once(']')?.0)))
    else {
        return false;
    };
    let is_range = |three: &[u8]| three[1] == b'-' && three[0] < three[2];
    let is_class = !inside.contains(' ')
        && (inside.as_bytes().windows(3).any(is_range)
            || inside.starts_with('^')
            || inside.contains('\\')
            || inside.bytes().all(|byte| byte.is_ascii_digit()));
    let stands_alone = before.trim().is_empty() || before.trim_end().ends_with([',', '|']);
    !(inside.trim_matches([',', ' ', '|']).is_empty() || (is_class && stands_alone))
}
