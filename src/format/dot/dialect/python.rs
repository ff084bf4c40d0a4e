//! The Python libraries that differ only in their start marker, their lists and their epsilon.

use std::borrow::Cow;

use super::super::grammar::{Caption, Drawing, Look};
use super::super::marks;
use super::super::reading::Reading;
use super::{Dialect, literal, refused};
use crate::automaton::LabelId;
use crate::error::Result;
use crate::format::label::{Context, Epsilon, Style, cut, split_joined};
use crate::note::NoteKind;
use crate::text::quoted;

struct Library {
    name: &'static str,
    /// What it joins the symbols of parallel edges with, if it does.
    separator: Option<&'static str>,
    epsilons: &'static [&'static str],
}

pub(super) const PYFORMLANG: Dialect = Dialect::new(
    "pyformlang",
    |it| it.nodes().any(|node| it.look(node).has(Look::HAS_IS_FINAL)),
    // This is the Latin letter U+025B, not the Greek one.
    |it| read(it, &Library { name: "pyformlang", separator: None, epsilons: &["ɛ"] }),
)
.leaving_quotes_unescaped();

/// pythomata writes the same.
pub(super) const PYSIMPLEAUTOMATA: Dialect = Dialect::new(
    "pysimpleautomata",
    |it| {
        ["fake", "fake0"].iter().any(|name| it.has_node(name, Look::INVISIBLE))
            && it.nodes().any(|node| it.look(node).has(Look::ROOT))
    },
    |it| read(it, &Library { name: "PySimpleAutomata", separator: None, epsilons: &[] }),
)
.leaving_quotes_unescaped();

pub(super) const AUTOMATA_LIB: Dialect = Dialect::new("automata-lib", has_uuid_marker, |it| {
    read(it, &Library { name: "automata-lib", separator: Some(","), epsilons: &["ε"] })
});

pub(super) const FADO: Dialect =
    Dialect::new("fado", is_fado, |it| read(it, &FADO_LIBRARY)).leaving_quotes_unescaped();

const FADO_LIBRARY: Library =
    Library { name: "FAdo", separator: Some(", "), epsilons: &["&epsilon;", "@epsilon"] };

fn has_point(drawing: &Drawing<'_>, is_named: impl Fn(&str) -> bool) -> bool {
    drawing
        .nodes()
        .any(|node| drawing.look(node).has(Look::POINT) && is_named(&drawing.names.get(node)))
}

fn has_uuid_marker(drawing: &Drawing<'_>) -> bool {
    has_point(drawing, |name| name.split('-').map(str::len).eq([8, 4, 4, 4, 12]))
}

fn is_fado(drawing: &Drawing<'_>) -> bool {
    drawing.name == "finite_state_machine"
        && drawing.has_setting("size", "20,20")
        && has_point(drawing, |name| name.starts_with("dummy"))
}

fn read(reading: &mut Reading<'_>, library: &Library) -> Result<()> {
    refused::check_title(reading)?;
    marks::read(reading);
    let captions = reading.captions()?;
    let texts: Vec<_> = captions.iter().map(text).collect();
    // The symbols of all the captions, each with the index of its caption.
    let (mut symbols, mut owners) = (Vec::new(), Vec::new());
    for (index, text) in texts.iter().enumerate() {
        let items = match library.separator {
            Some(separator) => split_joined(text, separator),
            None => (!text.is_empty()).then(|| vec![&**text]),
        };
        symbols.extend(items.ok_or_else(|| reading.foreign(&captions[index], library.name))?);
        owners.resize(symbols.len(), index);
    }
    let context = Context { reserved: library.epsilons, ..Context::new(Style::Single) };
    let pairs: Option<Vec<_>> = symbols.iter().map(|symbol| cut(symbol, "/")).collect();
    let labels = match pairs.filter(|pairs| library.name == FADO_LIBRARY.name && !pairs.is_empty())
    {
        Some(pairs) => transducer_labels(reading, &pairs, &context),
        None => {
            literal::refuse_rules(reading, &captions, &texts)?;
            reading.read_labels(&symbols, context, |at| captions[owners[at]].place)?.concat()
        }
    };
    let mut lists = vec![Vec::new(); captions.len()];
    owners.iter().zip(labels).for_each(|(&index, label)| lists[index].push(label));
    reading.add_transitions(&captions, &lists)
}

/// The label without the number that automata-lib adds along a highlighted path.
fn text<'a>(caption: &Caption<'a>) -> Cow<'a, str> {
    let html = caption.label.filter(|label| label.is_html()).map(|label| label.raw());
    let numbered = html.and_then(|html| html.strip_suffix("</i>]</b>")?.rsplit_once(" <b>[<i>#"));
    numbered.map_or_else(|| literal::text(caption), |(symbol, _)| symbol.into())
}

/// FAdo writes the pairs of a transducer as `input/output`.
fn transducer_labels(
    reading: &mut Reading<'_>,
    pairs: &[(&str, &str)],
    context: &Context<'_>,
) -> Vec<LabelId> {
    reading.note(NoteKind::GuessedLabel, "pairs", || {
        format!(
            "all labels are like {}, so this is read as a transducer (`dialect = fado` confirms \
             this; `dialect = literal` takes each label as one symbol)",
            quoted(&format!("{}/{}", pairs[0].0, pairs[0].1))
        )
    });
    let sides = pairs.iter().flat_map(|&(input, output)| [input, output]);
    let epsilon = Epsilon::decide(sides, context, reading.options);
    let label =
        |&(input, output)| reading.builder.pair(epsilon.apply(input), epsilon.apply(output));
    let labels = pairs.iter().map(label).collect();
    reading.epsilon = Some(epsilon);
    labels
}
