//! `hfst-fst2txt -f dot`: `q0` starts, and each label lists `symbol` or `input:output`, with weights.

use super::super::grammar::{Caption, Drawing, Look};
use super::super::markup::LINE_BREAK;
use super::super::reading::Reading;
use super::Dialect;
use super::pairs::{self, Arc, split_sides, split_weight};
use crate::automaton::{IDENTITY, UNKNOWN, Weight};
use crate::error::Result;
use crate::format::label::{Context, Style, split_joined};
use crate::note::NoteKind;
use crate::text::quoted;

pub(super) const HFST: Dialect = Dialect::new("hfst", is_hfst, read).leaving_quotes_unescaped();

const USE_TEXT: &str = "give dfamin the text that hfst-fst2txt writes without -f dot instead";

fn is_hfst(drawing: &Drawing<'_>) -> bool {
    drawing.has_setting("charset", "UTF8")
        && drawing.has_node("q0", Look::FILLED)
        && drawing.captions.iter().all(|caption| caption.text().ends_with(' '))
}

fn read(reading: &mut Reading<'_>) -> Result<()> {
    reading.start_at("q0");
    let mut has_weights = false;
    for state in reading.states_with(Look::has_double_outline) {
        let label = reading.drawing.label(state).map(|it| it.text().replace(LINE_BREAK, ""));
        let weight = label.as_deref().and_then(split_weight).map(|(_, weight)| weight);
        has_weights |= weight.is_some();
        pairs::accept(reading, state, weight.unwrap_or(Some(Weight::ZERO)));
    }
    let captions = reading.captions()?;
    let texts: Vec<_> = captions.iter().map(Caption::text).collect();
    let lists = captions.iter().zip(&texts).map(|(caption, text)| arcs(reading, caption, text));
    let lists = lists.collect::<Result<Vec<_>>>()?;
    has_weights |= lists.iter().flatten().any(|arc| arc.weight != Some(Weight::ZERO));
    if has_weights && !reading.options.language_only {
        reading.note(NoteKind::Remark, "rounded", || {
            "HFST rounds the weights in a drawing to two decimals; its AT&T text has more".into()
        });
    }
    pairs::add_arcs(reading, &captions, &lists, &Context::new(Style::Exact))
}

fn arcs<'t>(reading: &Reading<'_>, caption: &Caption<'_>, text: &'t str) -> Result<Vec<Arc<'t>>> {
    /// HFST cuts a label off after this many bytes, and leaves out the arcs that do not fit.
    const LONGEST_LABEL: usize = 63;
    let list = text.strip_suffix(' ').ok_or_else(|| reading.foreign(caption, "HFST"))?;
    if list.len() >= LONGEST_LABEL {
        let problem = "HFST cuts off a label this long, so the drawing may lack arcs";
        return Err(reading.fault(caption.place, problem, USE_TEXT));
    }
    let items = split_joined(list, ", ").ok_or_else(|| reading.foreign(caption, "HFST"))?;
    let arc = |item: &'t str| {
        let has_two_decimals = item.len() > 3 && item.as_bytes()[item.len() - 3] == b'.';
        let weighted =
            split_weight(item).filter(|(_, weight)| has_two_decimals || weight.is_none());
        let (symbols, weight) = weighted.unwrap_or((item, Some(Weight::ZERO)));
        let sides = sides(symbols).ok_or_else(|| {
            let problem = format!("it is unclear where the input of {} ends", quoted(symbols));
            reading.fault(caption.place, problem, USE_TEXT)
        })?;
        Ok(Arc { sides, weight })
    };
    items.into_iter().map(arc).collect()
}

fn sides(symbols: &str) -> Option<[&str; 2]> {
    let has_cut = symbols.match_indices(':').any(|(at, _)| at > 0 && at + 1 < symbols.len());
    let sides = if has_cut { split_sides(symbols)? } else { [symbols; 2] };
    Some(sides.map(|side| match side {
        "00" => "",
        "??" => IDENTITY,
        "?1" | "?2" => UNKNOWN,
        symbol => symbol,
    }))
}
