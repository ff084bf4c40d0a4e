//! `fstdraw`: a bold start state, and labels `input`, `input:output` or either with `/weight`.

use super::super::grammar::{Drawing, Look};
use super::super::reading::Reading;
use super::Dialect;
use super::pairs::{self, Arc, split_sides, split_weight};
use crate::automaton::Weight;
use crate::error::Result;
use crate::format::Zero;
use crate::format::label::{Context, Style, cut};
use crate::note::NoteKind;
use crate::text::{numeral, quoted};

pub(super) const OPENFST: Dialect = Dialect::new("openfst", is_openfst, read);

const EPSILONS: [&str; 2] = ["<eps>", "<epsilon>"];

fn is_openfst(drawing: &Drawing<'_>) -> bool {
    drawing.name == "FST" && drawing.setting("orientation").is_some()
}

fn read(reading: &mut Reading<'_>) -> Result<()> {
    reading.start_at_those_with(Look::BOLD);
    for state in reading.states_with(Look::has_double_outline) {
        let label = reading.drawing.label(state);
        let text = label.map(|label| label.text()).unwrap_or_default();
        let weighted = split_weight(&text);
        if let Some(label) = label.filter(|_| weighted.is_none() && text.contains('/')) {
            reading.allow_loss(label.raw(), &text, "a weight that is not one number")?;
        }
        note_rounding(reading, weighted.map(|(name, _)| &text[name.len() + 1..]));
        pairs::accept(reading, state, weighted.map_or(Some(Weight::ZERO), |(_, weight)| weight));
    }
    let captions = reading.captions()?;
    let texts: Vec<String> = captions.iter().map(|it| it.text().replace("\\\\", "\\")).collect();
    let parts: Vec<_> =
        texts.iter().map(|text| split_weight(text).unwrap_or((text, Some(Weight::ZERO)))).collect();
    let has_pairs =
        parts.iter().all(|(text, _)| cut(text, ":").is_some_and(|(_, output)| !output.is_empty()));
    let mut arcs = Vec::new();
    for ((&(symbols, weight), text), caption) in parts.iter().zip(&texts).zip(&captions) {
        note_rounding(reading, text.get(symbols.len() + 1..));
        let sides = if has_pairs { split_sides(symbols) } else { Some([symbols; 2]) };
        let sides = sides.filter(|_| !symbols.is_empty()).ok_or_else(|| {
            let problem = format!("it is unclear where the input of {} ends", quoted(symbols));
            reading.fault(
                caption.place,
                problem,
                "give dfamin the text that fstprint writes instead",
            )
        })?;
        arcs.push(vec![Arc { sides, weight }]);
    }
    for side in [0, 1].map(|side| is_zero_epsilon(reading, &arcs, side).then_some(side)) {
        let zeros = arcs.iter_mut().flatten().filter_map(|arc| Some(&mut arc.sides[side?]));
        zeros.filter(|text| **text == "0").for_each(|text| *text = "");
    }
    let context = Context { reserved: &EPSILONS, ..Context::new(Style::Single) };
    pairs::add_arcs(reading, &captions, &arcs, &context)
}

fn note_rounding(reading: &mut Reading<'_>, weight: Option<&str>) {
    const DEFAULT_PRECISION: usize = 5;
    let digits = weight.unwrap_or_default().trim_start_matches(['-', '0', '.']);
    let count = digits.bytes().take_while(|&byte| byte != b'e').filter(u8::is_ascii_digit).count();
    if count == DEFAULT_PRECISION && !reading.options.language_only {
        reading.note(NoteKind::Remark, "rounded", || {
            "fstdraw rounds weights to 5 digits unless it is given --precision".into()
        });
    }
}

/// Without a symbol table, the labels of a side are numbers and 0 is epsilon.
fn is_zero_epsilon(reading: &mut Reading<'_>, arcs: &[Vec<Arc<'_>>], side: usize) -> bool {
    if let Some(zero) = reading.options.zero {
        return zero == Zero::Epsilon;
    }
    let texts = |side: usize| arcs.iter().flatten().map(move |arc| arc.sides[side]);
    if !texts(side).any(|text| text == "0") || !texts(side).all(|text| numeral(text).is_some()) {
        return false;
    }
    // People give a table for the inputs alone, but hardly for the outputs alone.
    let has_table = side == 0 && texts(1).any(|text| EPSILONS.contains(&text));
    reading.note(NoteKind::GuessedEpsilon, "zero", || {
        let guess = match has_table {
            true => "epsilon is <eps> here, so 0 is read as a digit",
            false => "all labels are numbers, so 0 is read as epsilon",
        };
        format!("{guess} (settle it with `zero = symbol` or `zero = epsilon`)")
    });
    !has_table
}
