//! Reads a text in one cut after another, and keeps the most telling error.

use super::body::Use;
use super::document::Document;
use super::judge::Reading;
use super::layout::Order;
use super::line::Cut;
use super::messages::FORM_THAT_WORKS;
use super::outline::{self, Outline};
use super::roles::Role;
use super::verdict::Verdict;
use super::words::Family;
use super::{build, repair, scan, search, sheet, wide};
use crate::error::{Error, ErrorKind, Place, Result};
use crate::format::label::Beyond;
use crate::format::vocabulary::Part;
use crate::format::{Draft, ReadOptions};
use crate::text::quoted;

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
    line_count: usize,
}

impl Refusal {
    /// For an error that came up after the text was read.
    pub(in crate::format) fn after_reading(error: Error, is_evident: bool) -> Self {
        Self { is_final: is_evident, ..error.into() }
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self { error, is_list: true, is_final: true, line_count: 0 }
    }
}

fn no_transitions() -> Refusal {
    let error = Error::input("no line is a transition", FORM_THAT_WORKS);
    Refusal { error, is_list: false, is_final: false, line_count: 0 }
}

pub(in crate::format) fn read(text: &str, options: &ReadOptions) -> Result<Machines, Refusal> {
    let Some((list, note)) = sheet::rewrite(text, options)? else {
        return read_any_cut(text, options);
    };
    let Machines { mut drafts, .. } = read_any_cut(&list, options).map_err(|refusal| Refusal {
        is_list: true,
        is_final: true,
        ..refusal
    })?;
    drafts.iter_mut().for_each(|draft| draft.notes.extend(note.clone()));
    Ok(Machines { drafts, is_evident: true })
}

fn read_any_cut(text: &str, options: &ReadOptions) -> Result<Machines, Refusal> {
    let mut best = no_transitions();
    for cut in Cut::ALL.into_iter().filter(|cut| cut.may_matter(text)) {
        let attempt = Attempt {
            text,
            cut,
            options,
            lines_to_beat: if best.is_list { best.line_count } else { 0 },
        };
        match attempt.read(cut != Cut::Blocks) {
            Ok(machines) => return Ok(machines),
            // Some lines of a block may pass for transitions, though not in one clear way.
            Err(refusal)
                if refusal.is_final
                    && refusal.error.kind() == ErrorKind::Ambiguous
                    && cut == Cut::Plain =>
            {
                let lines_to_beat = 2 * refusal.line_count - refusal.line_count.min(1);
                return Attempt { cut: Cut::Blocks, lines_to_beat, ..attempt }
                    .read(false)
                    .map_err(|_| refusal);
            }
            Err(refusal) if refusal.is_final => return Err(refusal),
            Err(refusal)
                if (refusal.is_list, refusal.line_count)
                    > (best.is_list, best.line_count + usize::from(best.is_list)) =>
            {
                best = refusal
            }
            Err(_) => {}
        }
    }
    Err(best)
}

#[derive(Clone, Copy)]
struct Attempt<'a> {
    text: &'a str,
    cut: Cut,
    options: &'a ReadOptions,
    /// An earlier cut took this many lines for transitions. This one may not pass over most of them.
    lines_to_beat: usize,
}

impl<'a> Attempt<'a> {
    fn read(self, is_lean: bool) -> Result<Machines, Refusal> {
        let Self { text, cut, options, .. } = self;
        let scan::Scan { lines, mut bulk, mut words, has_start_in_comment } =
            scan::scan(text, cut, is_lean, &options.limits)?;
        let outlines = outline::outlines(lines, cut);
        if outlines.is_empty() {
            return Err(no_transitions());
        }
        // Each machine numbers its own words.
        if outlines.len() > 1 && !bulk.is_empty() {
            return self.read(false);
        }
        // Rather than guess a start, take the one that a comment gives.
        if has_start_in_comment
            && !outlines[0].parts.contains(&Part::Start)
            && let Ok(machines) = (Attempt { cut: Cut::HeadingsInComments, ..self }).read(is_lean)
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
                    .read(false);
            }
            let mut document =
                Document::new(text, outline, std::mem::take(&mut words), std::mem::take(&mut bulk));
            document.order = Order::of_dialect(options).or(document.order);
            let (draft, is_evident) = self.read_machine(&document)?;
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
            .ok_or_else(no_transitions)?;
        let verdict = Verdict { document, options, best };
        let refusal = |error: Error| {
            let has_header = !best.pieces.is_empty() || !document.parts.is_empty();
            let is_whole =
                has_header && best.fault.is_none() && best.piece(Role::Skipped).is_none();
            let is_list = verdict.is_list() || (is_whole && error.kind() == ErrorKind::Ambiguous);
            let is_about_text = matches!(error.kind(), ErrorKind::Malformed | ErrorKind::Ambiguous);
            let is_final =
                !is_about_text || (verdict.is_list() && error.kind() == ErrorKind::Ambiguous);
            Refusal { error, is_list, is_final, line_count: best.body.lines.len() }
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
            Cut::Blocks => body.clashes.iter().all(|&word| words.family(word) == Family::Numeral),
            Cut::SpacedNames => {
                used(Use::STATE).chain(used(Use::SYMBOL)).any(|text| text.contains(' '))
            }
            Cut::SetNames | Cut::TupleNames => {
                used(Use::SOURCE).all(|text| text.starts_with(['{', '[', '(', '∅']))
            }
            _ => true,
        };
        let has_transitions = !body.lines.is_empty() || self.cut == Cut::Plain;
        is_used
            && has_transitions
            && body.lines.len() * 2 >= self.lines_to_beat + usize::from(self.lines_to_beat > 0)
    }
}
