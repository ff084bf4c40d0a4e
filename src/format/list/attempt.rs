//! Reads a text in one cut.

use std::cell::Cell;

use super::body::Use;
use super::document::Document;
use super::line::Cut;
use super::messages::FORM_THAT_WORKS;
use super::order::Order;
use super::outline::{self, Outline};
use super::piece::Role;
use super::reading::Reading;
use super::start::{self, Reach};
use super::verdict::Verdict;
use super::words::Family;
use super::{build, repair, scan, search, wide};
use crate::error::{Error, ErrorKind, Place, Result};
use crate::format::label::Beyond;
use crate::format::vocabulary::Part;
use crate::format::{Draft, ReadOptions};
use crate::text::quoted;

/// If a search of a longer text, in bytes, runs out of work, no other cut is tried.
const LONGEST_RETRIED: usize = 4096;

/// The machines of a list.
pub(in crate::format) struct Machines {
    pub drafts: Vec<Draft>,
    /// Whether the text could hardly be anything else, such as a table with a slip.
    pub is_evident: bool,
}

/// Why a text was not read.
pub(in crate::format) struct Refusal {
    pub error: Error,
    /// Whether the text is surely meant as a list.
    pub is_list: bool,
    /// Whether no other cut could do better.
    pub is_final: bool,
    /// How many lines were understood as transitions.
    pub(super) line_count: usize,
    /// How many transitions those gave, if they were sound and only something else was in doubt.
    pub(super) transition_count: usize,
}

impl Refusal {
    pub(super) fn no_transitions() -> Self {
        let error = Error::input("no line is a transition", FORM_THAT_WORKS);
        Self { is_list: false, is_final: false, ..error.into() }
    }

    /// For an error that came up after the text was read.
    pub(in crate::format) fn after_reading(error: Error, is_evident: bool) -> Self {
        Self { is_final: is_evident, ..error.into() }
    }
}

/// Whether another way of cutting the text could make the error go away.
pub(super) fn is_about_text(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::Malformed | ErrorKind::Ambiguous)
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self { error, is_list: true, is_final: true, line_count: 0, transition_count: 0 }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Attempt<'a> {
    pub text: &'a str,
    pub cut: Cut,
    pub options: &'a ReadOptions,
    /// An earlier cut took this many lines for transitions. This one may not pass over most of them.
    pub lines_to_beat: usize,
    /// An earlier cut found this many transitions, and a doubt. This one may not settle that doubt by
    /// losing what caused it, but only by finding more.
    pub transitions_to_beat: usize,
    /// That of the document which the plain cut failed to read. It is not searched again.
    pub plain_fingerprint: &'a Cell<Option<u64>>,
}

impl<'a> Attempt<'a> {
    pub(super) fn read(self) -> Result<Machines, Refusal> {
        // The lean path knows nothing of the lines above, which these cuts rely on.
        self.read_lines(!matches!(self.cut, Cut::Blocks | Cut::Spelling))
    }

    fn read_lines(self, is_lean: bool) -> Result<Machines, Refusal> {
        let Self { text, cut, options, .. } = self;
        let scan::Scan { lines, mut bulk, mut words, has_start_in_comment } =
            scan::scan(text, cut, is_lean, &options.limits)?;
        let outlines = outline::outlines(lines, cut);
        if outlines.is_empty() {
            return Err(Refusal::no_transitions());
        }
        // Each machine numbers its own words.
        if outlines.len() > 1 && !bulk.is_empty() {
            return self.read_lines(false);
        }
        // Rather than guess a start, take the one that a comment gives.
        if has_start_in_comment
            && !outlines[0].parts.contains(&Part::Start)
            && let Ok(machines) =
                (Attempt { cut: Cut::HeadingsInComments, ..self }).read_lines(is_lean)
        {
            return Ok(machines);
        }
        let has_headings = outlines.iter().any(|outline| outline.parts.len() > 1);
        let picked = options
            .pick(outlines)
            .map_err(|error| Refusal { is_list: has_headings, ..error.into() })?;
        let mut machines = Machines { drafts: Vec::new(), is_evident: true };
        for mut outline in picked {
            repair::apply(&mut outline, cut);
            if let Some(literal) = self.refuse_other_machines(&outline, bulk.is_empty())? {
                return Attempt { text: &literal, cut: Cut::HeadingsInComments, ..self }
                    .read_lines(false);
            }
            let mut document =
                Document::new(text, outline, std::mem::take(&mut words), std::mem::take(&mut bulk));
            document.order = Order::of_dialect(options).or(document.order);
            if cut != Cut::Plain && self.plain_fingerprint.get() == Some(document.fingerprint()) {
                return Err(Refusal::no_transitions());
            }
            let (draft, is_evident) = self.read_machine(&document).inspect_err(|_| {
                if cut == Cut::Plain {
                    self.plain_fingerprint.set(Some(document.fingerprint()));
                }
            })?;
            machines.drafts.push(draft);
            machines.is_evident &= is_evident;
        }
        Ok(machines)
    }

    /// Fails on a machine with a stack or a tape, or rewrites its rules if it is to be read literally.
    fn refuse_other_machines(
        self,
        outline: &Outline<'a>,
        is_whole: bool,
    ) -> Result<Option<String>> {
        let place = |part| Some(Place::of_part(self.text, part));
        if let Some((machine, line)) = outline.not_finite {
            machine.refuse(
                &format!("it has the line {}", quoted(line.trim())),
                place(line),
                self.options,
            )?;
        }
        if let Some(line) = wide::two_line_rule(outline) {
            Beyond::Turing.refuse(
                &format!("it has moves such as {}", quoted(line.trim())),
                place(line),
                self.options,
            )?;
        }
        let Some(rules) =
            (is_whole && self.cut == Cut::Plain).then(|| wide::Rules::find(outline)).flatten()
        else {
            return Ok(None);
        };
        let evidence = format!("it has rules such as {}", quoted(rules.example()));
        rules.machine.refuse(&evidence, place(rules.example()), self.options)?;
        Ok(Some(rules.as_literal(self.text)))
    }

    /// The machine, and whether it is evidently a list.
    fn read_machine(self, document: &Document<'a>) -> Result<(Draft, bool), Refusal> {
        let options = self.options;
        let findings = search::search(document, options)?;
        let best = findings
            .readings
            .first()
            .filter(|best| self.is_needed(document, best))
            .ok_or_else(Refusal::no_transitions)?;
        let verdict = Verdict { document, options, best };
        let refusal = |error: Error| {
            let has_header = !best.pieces.is_empty() || !document.parts.is_empty();
            let is_whole =
                has_header && best.fault.is_none() && best.piece(Role::Skipped).is_none();
            let is_list = verdict.is_list()
                || (is_whole
                    && error.kind() == ErrorKind::Ambiguous
                    && (self.cut == Cut::Plain || best.body.lines.len() > 1));
            let is_final = !is_about_text(&error)
                || (findings.is_cut_short()
                    && (verdict.is_list() || self.text.len() > LONGEST_RETRIED))
                || (verdict.is_list() && error.kind() == ErrorKind::Ambiguous);
            let is_in_doubt = error.kind() == ErrorKind::Ambiguous && best.fault.is_none();
            let transition_count = if is_in_doubt { best.body.transition_count } else { 0 };
            Refusal {
                error,
                is_list,
                is_final,
                line_count: best.body.lines.len(),
                transition_count,
            }
        };
        verdict.check(&findings).map_err(refusal)?;
        let mut draft = build::draft(document, best, options).map_err(refusal)?;
        draft.notes.splice(..0, verdict.note(&findings));
        Ok((draft, verdict.is_evident()))
    }

    /// Whether the reading is one that this cut is for. Any other has only lost something by it.
    fn is_needed(self, document: &Document<'_>, reading: &Reading<'_>) -> bool {
        let (words, body) = (&document.words, &reading.body);
        let used = |uses| {
            words.ids().filter(move |&word| body.uses(word).has(uses)).map(|word| words.text(word))
        };
        let is_used = match self.cut {
            Cut::Blocks | Cut::Spelling => {
                // A header's last line would pass for the head of one block.
                (document.is_headed() || used(Use::SOURCE).nth(1).is_some())
                    && body.clashes.iter().all(|&word| words.family(word) == Family::Numeral)
                    && (self.cut == Cut::Blocks || body.order() == Some(Order::SYMBOL_IN_MIDDLE))
                    && document.statements[body.lines.clone()].iter().all(|it| it.is_repaired())
            }
            Cut::SpacedNames => {
                // A state with a word after it, in one line only, is more likely a slip.
                let names =
                    body.transitions.iter().flat_map(|it| [it.source, it.symbol, it.target]);
                let spaced: Vec<_> = names.filter(|&word| words.text(word).contains(' ')).collect();
                match spaced[..] {
                    [only] => {
                        let first_word = words.text(only).split(' ').next();
                        first_word.and_then(|it| words.find(it)).is_none_or(|it| !body.is_state(it))
                    }
                    _ => !spaced.is_empty(),
                }
            }
            Cut::SetNames | Cut::TupleNames => {
                used(Use::SOURCE).all(|text| text.starts_with(['{', '[', '(', '∅']))
            }
            _ => true,
        };
        let has_transitions = !body.lines.is_empty() || self.cut == Cut::Plain;
        // A cut that is wrong leaves names that match nothing.
        let starts = start::assumed(document, reading);
        let is_connected = self.cut == Cut::Plain
            || starts.is_empty()
            || !Reach::of(document, reading, &starts).accepts_nothing;
        let is_about_headings =
            matches!(self.cut, Cut::HeadingsNeedColon | Cut::HeadingsInComments);
        is_used
            && (self.transitions_to_beat == 0
                || is_about_headings
                || body.transition_count > self.transitions_to_beat)
            && is_connected
            && has_transitions
            && body.lines.len() * 2 >= self.lines_to_beat + usize::from(self.lines_to_beat > 0)
    }
}
