//! `fstdraw`: a bold start state, and labels `input`, `input:output` or either with `/weight`.

use super::super::grammar::{Drawing, Look};
use super::super::outputs::cut;
use super::super::reading::{Pair, Reading};
use super::Dialect;
use crate::error::Result;
use crate::format::Zero;
use crate::text::{numeral, quoted};

pub(super) const OPENFST: Dialect = Dialect::new("openfst", is_openfst, read);

fn is_openfst(drawing: &Drawing<'_>) -> bool {
    drawing.name == "FST" && drawing.setting("orientation").is_some()
}

fn read(reading: &mut Reading<'_>) -> Result<()> {
    reading.start_at_those_with(Look::BOLD);
    reading.accept_double_outlines();
    let mut shows_zero = false;
    for state in reading.states_with(Look::has_double_outline) {
        let Some(label) = reading.drawing.label(state) else { continue };
        match weighted(&label.text()) {
            Some((_, 0.0)) => shows_zero = true,
            Some(_) => reading.allow_loss(label.raw(), &label.text(), "a weight")?,
            None => {}
        }
    }
    let captions = reading.captions()?;
    // No path takes an arc of infinite weight.
    let mut is_impossible = Vec::new();
    let mut texts = Vec::new();
    for caption in &captions {
        let text = caption.text().replace("\\\\", "\\");
        let (symbols, weight) = weighted(&text).unwrap_or((&text, 0.0));
        if symbols.len() < text.len() && !(shows_zero && weight == 0.0) {
            reading.allow_loss(caption.place, &text, "a weight")?;
        }
        is_impossible.push(weight == f64::INFINITY);
        texts.push(symbols.to_owned());
    }
    let has_pairs =
        texts.iter().all(|text| cut(text, ":").is_some_and(|(_, output)| !output.is_empty()));
    let mut sides = Vec::new();
    for (text, caption) in texts.iter().zip(&captions) {
        let pair = if has_pairs { split(text) } else { Some([text.as_str(); 2]) };
        sides.push(pair.filter(|_| !text.is_empty()).ok_or_else(|| {
            let problem = format!("it is unclear where the input of {} ends", quoted(text));
            reading.fault(
                caption.place,
                problem,
                "give dfamin the text that fstprint writes instead",
            )
        })?);
    }
    let zero_is_epsilon =
        [0, 1].map(|side| zero_is_epsilon(reading, sides.iter().map(|pair| pair[side])));
    let symbol = |pair: [&str; 2], side: usize| match pair[side] {
        "<eps>" | "<epsilon>" => String::new(),
        "0" if zero_is_epsilon[side] => String::new(),
        text => text.to_owned(),
    };
    let arcs = sides.iter().zip(is_impossible).map(|(&pair, is_impossible)| {
        if is_impossible { Vec::new() } else { vec![Pair::Of(symbol(pair, 0), symbol(pair, 1))] }
    });
    reading.add_pairs(&captions, arcs.collect())
}

fn weighted(text: &str) -> Option<(&str, f64)> {
    let (symbols, weight) = text.rsplit_once('/').filter(|(symbols, _)| !symbols.is_empty())?;
    let is_number = weight.ends_with("Infinity") || weight.ends_with(|c: char| c.is_ascii_digit());
    Some((symbols, weight.parse().ok().filter(|_| is_number)?))
}

/// Colons in symbols are not escaped, so the sides must be equal, or only one cut possible.
fn split(text: &str) -> Option<[&str; 2]> {
    let cuts = text.match_indices(':').map(|(at, _)| [&text[..at], &text[at + 1..]]);
    let mut cuts = cuts.filter(|sides| !sides.contains(&""));
    cuts.clone()
        .find(|[input, output]| input == output)
        .or_else(|| cuts.next().filter(|_| cuts.next().is_none()))
}

/// Without a symbol table, labels are numbers and 0 is epsilon.
fn zero_is_epsilon<'t>(
    reading: &mut Reading<'_>,
    mut side: impl Iterator<Item = &'t str> + Clone,
) -> bool {
    if let Some(zero) = reading.options.zero {
        return zero == Zero::Epsilon;
    }
    let is_epsilon =
        side.clone().any(|text| text == "0") && side.all(|text| numeral(text).is_some());
    if is_epsilon {
        reading.note("zero", || {
            "all labels are numbers, so 0 is read as epsilon (override with `zero = symbol`)".into()
        });
    }
    is_epsilon
}
