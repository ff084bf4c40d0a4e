//! dfamin's own files. Graph attributes settle what the generic conventions would have to guess,
//! and those conventions cover whatever a user adds by hand.

mod states;

use foldhash::HashSet;

use super::super::grammar::{Caption, Drawing};
use super::super::notation::{
    ATTRIBUTES, CLASSES, ENTRIES, EPSILON, GRAPH_NAME, LANGUAGE, SYMBOLS, TRANSDUCER, WEIGHTED,
    is_plain_symbol,
};
use super::super::reading::Reading;
use super::super::{marks, markup};
use super::pairs::split_weight;
use super::{Dialect, generic};
use crate::automaton::{Label, LabelId, Machine, Weight, join_pair, split_pair};
use crate::error::Result;
use crate::format::NoAccepting;
use crate::format::label::{Slash, cut};
use crate::text::quoted;

pub(super) const DFAMIN: Dialect = Dialect::new("dfamin", is_own, read);

/// The attributes still count if a user has given the graph another name.
fn is_own(drawing: &Drawing<'_>) -> bool {
    drawing.name == GRAPH_NAME
        || (drawing.names.find("__start0").is_some()
            && ATTRIBUTES.iter().any(|key| drawing.setting(key).is_some()))
}

fn read(reading: &mut Reading<'_>) -> Result<()> {
    if reading.drawing.has_setting(LANGUAGE, "empty") {
        reading.no_accepting = NoAccepting::Stated;
    }
    if reading.drawing.has_setting(ENTRIES, "true") {
        states::read_entries(reading)?;
    }
    marks::read(reading);
    states::read_machine(reading)?;
    let is_weighted = reading.drawing.has_setting(WEIGHTED, "true");
    if is_weighted {
        states::read_final_weights(reading);
    }

    let setting = |key| reading.drawing.setting(key).map(|it| it.text()).unwrap_or_default();
    let (symbols, classes) = (setting(SYMBOLS), setting(CLASSES));
    let spelling = Spelling {
        listed: markup::lines(&symbols).into_iter().collect(),
        is_transducer: reading.drawing.has_setting(TRANSDUCER, "true"),
        is_mealy: reading.builder.machine() == Machine::Mealy,
    };
    if spelling.is_transducer {
        reading.builder.set_transducer();
    }
    for line in markup::lines(&symbols).into_iter().chain(markup::lines(&classes)) {
        let Some(label) = spelling.label(line) else {
            let place = reading.drawing.setting(CLASSES).map_or("", |it| it.raw());
            let problem = format!("{} is not a class of symbols", quoted(line));
            return Err(reading.fault(place, problem, "write it like [a-z], or as <other>"));
        };
        label_id(reading, label);
    }
    read_edges(reading, &spelling, is_weighted)?;
    states::restore_names(reading)
}

fn read_edges(reading: &mut Reading<'_>, spelling: &Spelling<'_>, is_weighted: bool) -> Result<()> {
    let captions = reading.captions()?;
    let (mut lists, mut weights) = (Vec::new(), Vec::new());
    // The captions that dfamin cannot have written, with their indices and their texts.
    let (mut indices, mut by_hand, mut texts): (Vec<usize>, Vec<Caption<'_>>, Vec<String>) =
        Default::default();
    for (index, caption) in captions.iter().enumerate() {
        let text = markup::of_caption(caption);
        let weighted = split_weight(&text).filter(|_| is_weighted);
        let (text, weight) = weighted.unwrap_or((&text, Some(Weight::ZERO)));
        weights.push(weight);
        lists.push(spelling.labels(reading, text).unwrap_or_else(|| {
            indices.push(index);
            by_hand.push(*caption);
            texts.push(markup::shown(text));
            Vec::new()
        }));
    }
    let slash = match reading.builder.machine() {
        Machine::Mealy => Slash::Output,
        Machine::Acceptor if by_hand.len() == captions.len() && !is_weighted => Slash::Guess,
        _ => Slash::Symbol,
    };
    for (index, list) in indices.into_iter().zip(generic::labels(reading, &by_hand, texts, slash)?)
    {
        lists[index] = list;
    }
    let weighted = lists.into_iter().zip(weights).map(|(list, weight)| {
        list.into_iter().filter_map(|label| Some((label, weight?))).collect()
    });
    reading.add_weighted_transitions(&captions, &weighted.collect::<Vec<_>>())
}

/// How this file spells its labels.
struct Spelling<'t> {
    /// The symbols that are not plain, as they are encoded.
    listed: HashSet<&'t str>,
    is_transducer: bool,
    is_mealy: bool,
}

impl Spelling<'_> {
    /// The labels of an edge, if its text is one that dfamin writes.
    fn labels(&self, reading: &mut Reading<'_>, text: &str) -> Option<Vec<LabelId>> {
        if self.is_mealy {
            let (input, output) = cut(text, "/")?;
            let has_more = markup::lines(text).len() > 1
                || output.split_once(',').is_some_and(|(_, rest)| rest.contains('/'));
            let input = label_id(reading, self.label(input).filter(|_| !has_more)?);
            return Some(vec![reading.builder.with_output(input, &markup::decode(output.trim()))]);
        }
        if let Some(label) = self.label(text) {
            return Some(vec![label_id(reading, label)]);
        }
        let items: Vec<&str> = markup::lines(text).iter().flat_map(|it| it.split(", ")).collect();
        let is_joined =
            |item: &&str| *item == EPSILON || (!item.is_empty() && is_plain_symbol(item));
        let label = |item: &&str| match self.label(item) {
            Some(label) => label_id(reading, label),
            None => LabelId::EPSILON,
        };
        (!items.is_empty() && items.iter().all(is_joined))
            .then(|| items.iter().map(label).collect())
    }

    /// The one symbol or class that the text spells. Epsilon is none.
    fn label(&self, text: &str) -> Option<Label> {
        if self.listed.contains(text) || (!text.is_empty() && is_plain_symbol(text)) {
            Some(Label::Token(markup::decode(text).into()))
        } else if text.starts_with(['[', '<']) {
            Label::from_notation(&markup::decode(text)).filter(|label| label.as_token().is_none())
        } else if self.is_transducer && text.contains(':') && !text.contains([',', ' ', '\\']) {
            let (input, output) = split_pair(&markup::decode(text));
            (input != output || !input.is_empty())
                .then(|| Label::Token(join_pair(&input, &output).into()))
        } else {
            None
        }
    }
}

/// The user may still name one of the file's symbols as epsilon.
fn label_id(reading: &mut Reading<'_>, label: Label) -> LabelId {
    let named = reading.options.epsilon.as_deref().unwrap_or_default();
    if label.as_token().is_some_and(|token| named.iter().any(|name| name == token)) {
        LabelId::EPSILON
    } else {
        reading.builder.label(label)
    }
}
