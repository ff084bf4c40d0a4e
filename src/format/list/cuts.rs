//! Reads a text in one cut after another, and keeps the most telling error.

use std::cell::Cell;

use super::attempt::{Attempt, Machines, Refusal, is_about_text};
use super::line::Cut;
use super::{plain, respell, reword, sheet};
use crate::error::{ErrorKind, Result};
use crate::format::ReadOptions;

pub(in crate::format) fn read(text: &str, options: &ReadOptions) -> Result<Machines, Refusal> {
    match plain::read(text, options) {
        Some(draft) => Ok(Machines { drafts: options.pick(vec![draft])?, is_evident: true }),
        None => search(text, options),
    }
}

pub(super) fn search(text: &str, options: &ReadOptions) -> Result<Machines, Refusal> {
    let text = &*respell::without_markup(text);
    let Some((list, note)) = sheet::rewrite(text, options)? else {
        return read_respelled(text, options);
    };
    let Machines { mut drafts, .. } = read_any_cut(&list, options).map_err(|refusal| Refusal {
        is_list: true,
        is_final: true,
        ..refusal
    })?;
    drafts.iter_mut().for_each(|draft| draft.notes.extend(note.clone()));
    Ok(Machines { drafts, is_evident: true })
}

fn read_respelled(text: &str, options: &ReadOptions) -> Result<Machines, Refusal> {
    let text = respell::plain(text);
    read_any_cut(&text, options).or_else(|refusal| {
        let in_parts = || read_any_cut(&respell::in_parts(&text)?, options).ok();
        let reworded = || {
            let (plainer, note) = reword::plainer(&text)?;
            let mut machines = read_any_cut(&plainer, options).ok()?;
            machines.drafts.iter_mut().for_each(|draft| draft.notes.extend(note.clone()));
            Some(machines)
        };
        is_about_text(&refusal.error).then(|| in_parts().or_else(reworded)).flatten().ok_or(refusal)
    })
}

fn read_any_cut(text: &str, options: &ReadOptions) -> Result<Machines, Refusal> {
    let plain_fingerprint = &Cell::new(None);
    let mut attempt = Attempt {
        text,
        cut: Cut::Plain,
        options,
        plain_fingerprint,
        lines_to_beat: 0,
        transitions_to_beat: 0,
    };
    let mut best = Refusal::no_transitions();
    for cut in Cut::ALL.into_iter().filter(|cut| cut.may_matter(text)) {
        attempt.cut = cut;
        let refusal = match attempt.read() {
            Ok(machines) => return Ok(machines),
            Err(refusal) => refusal,
        };
        if cut == Cut::Plain || refusal.is_final {
            attempt.transitions_to_beat = refusal.transition_count;
        }
        if refusal.is_final {
            return read_past_doubt(attempt, &refusal).ok_or(refusal);
        }
        let lead = usize::from(best.is_list);
        if (refusal.is_list, refusal.line_count) > (best.is_list, best.line_count + lead) {
            attempt.lines_to_beat = if refusal.is_list { refusal.line_count } else { 0 };
            best = refusal;
        }
    }
    Err(best)
}

/// Some lines of a block may pass for transitions, though not in one clear way.
fn read_past_doubt(failed: Attempt<'_>, refusal: &Refusal) -> Option<Machines> {
    let cuts: &[Cut] = match failed.cut {
        _ if refusal.error.kind() != ErrorKind::Ambiguous => &[],
        Cut::Plain => &[Cut::Blocks, Cut::Spelling],
        Cut::Spelling => &[],
        _ => &[Cut::Spelling],
    };
    let lines_to_beat = (2 * refusal.line_count).saturating_sub(1);
    cuts.iter().find_map(|&cut| Attempt { cut, lines_to_beat, ..failed }.read().ok())
}
