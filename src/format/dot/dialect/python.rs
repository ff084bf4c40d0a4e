//! The Python libraries that differ only in their start marker, their lists and their epsilon.

use super::super::conventions::split_items;
use super::super::grammar::{Drawing, Look};
use super::super::reading::Reading;
use super::{Dialect, generic, literal};
use crate::automaton::LabelId;
use crate::error::Result;

pub(super) const PYFORMLANG: Dialect = Dialect::new(
    "pyformlang",
    |it| it.nodes().any(|node| it.look(node).has(Look::SAID_FINAL | Look::SAID_NOT_FINAL)),
    // This is the Latin letter U+025B, not the Greek one.
    |it| read_single(it, "pyformlang", &["ɛ"]),
)
.leaving_quotes_unescaped();

/// pythomata writes the same.
pub(super) const PYSIMPLEAUTOMATA: Dialect = Dialect::new(
    "pysimpleautomata",
    |it| {
        ["fake", "fake0"].iter().any(|name| it.has_node(name, Look::INVISIBLE))
            && it.nodes().any(|node| it.look(node).has(Look::ROOT))
    },
    |it| read_single(it, "PySimpleAutomata", &[]),
)
.leaving_quotes_unescaped();

pub(super) const AUTOMATA_LIB: Dialect =
    Dialect::new("automata-lib", has_uuid_marker, |it| read_lists(it, "automata-lib", ",", &["ε"]));

pub(super) const FADO: Dialect =
    Dialect::new("fado", is_fado, |it| read_lists(it, "FAdo", ", ", &["&epsilon;", "@epsilon"]))
        .leaving_quotes_unescaped();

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

fn read_single(reading: &mut Reading<'_>, producer: &str, epsilons: &[&str]) -> Result<()> {
    generic::read_marks(reading);
    reading.read_captions(|reading, caption| {
        let text = literal::text(caption);
        if epsilons.contains(&&*text) {
            return Ok(vec![LabelId::EPSILON]);
        }
        Ok(vec![literal::symbol(reading, caption, &text, producer)?])
    })
}

fn read_lists(
    reading: &mut Reading<'_>,
    producer: &str,
    separator: &str,
    epsilons: &[&str],
) -> Result<()> {
    generic::read_marks(reading);
    reading.read_captions(|reading, caption| {
        let text = literal::text(caption);
        let items =
            split_items(&text, separator).ok_or_else(|| reading.foreign(caption, producer))?;
        let label = |item| {
            if epsilons.contains(&item) { LabelId::EPSILON } else { reading.builder.token(item) }
        };
        Ok(items.into_iter().map(label).collect())
    })
}
