//! Mermaid and PlantUML: flat state diagrams, and Mermaid's flowcharts.
//!
//! `states` and `flowchart` parse a text into a `chart` of nodes and labelled arrows, and `marks`
//! finds its start and accepting states. A flowchart that dfamin wrote is read by `own` instead.

mod chart;
mod flowchart;
mod marks;
mod own;
mod source;
mod states;
mod syntax;

use super::{Draft, ReadOptions, Reader, Spec, Writer, label};
use crate::error::{Error, Result};
use source::Language;

pub(crate) use own::{TRANSDUCER_COMMENT, UNUSED_COMMENT};

pub(super) const MERMAID: Spec = Spec {
    extensions: &["mmd", "mermaid"],
    recognise: |head| mermaid_kind(head).is_some(),
    dialects,
    reader: Some(Reader::Text(read_mermaid)),
    writer: Some(Writer::Picture),
    ..Spec::named("mermaid")
};

pub(super) const PLANTUML: Spec = Spec {
    extensions: &["puml", "plantuml", "pu"],
    recognise: is_plantuml,
    dialects,
    reader: Some(Reader::Machines(read_plantuml)),
    ..Spec::named("plantuml")
};

fn dialects() -> Vec<&'static str> {
    vec![label::GENERIC, label::LITERAL]
}

/// In a page's code block, `@startuml` is often left out.
fn is_plantuml(head: &str) -> bool {
    const OPENINGS: [&str; 6] = ["[*]", "hide ", "skinparam ", "state ", "left to right", "scale "];
    let lines = || source::lines(head, Language::PlantUml);
    lines().next().is_some_and(|first| {
        first.starts_with("@startuml")
            || (OPENINGS.iter().any(|opening| first.starts_with(opening))
                && lines().any(|line| line.starts_with("[*] -") && line.contains("->")))
    })
}

enum Kind {
    States,
    Flowchart,
}

fn mermaid_kind(text: &str) -> Option<Kind> {
    let first = source::lines(text, Language::Mermaid).next()?;
    let mut words = first.split([' ', '\t', ';']).filter(|word| !word.is_empty());
    let is_direction = |word| ["LR", "RL", "TD", "TB", "BT"].contains(&word);
    match (words.next()?, words.next()) {
        ("stateDiagram" | "stateDiagram-v2", _) => Some(Kind::States),
        ("flowchart", None) => Some(Kind::Flowchart),
        ("graph", None) if text.contains("-->") => Some(Kind::Flowchart),
        // In DOT, `graph LR {` is a graph of that name.
        ("flowchart" | "graph", Some(word))
            if is_direction(word)
                && !first.ends_with('{')
                && (text.contains('>') || !text.contains('{')) =>
        {
            Some(Kind::Flowchart)
        }
        _ => None,
    }
}

fn read_mermaid(text: &str, options: &ReadOptions) -> Result<Draft> {
    let lines: Vec<&str> = source::lines(text, Language::Mermaid).collect();
    match mermaid_kind(text) {
        Some(Kind::States) => {
            marks::draft(states::parse(text, &lines[1..], Language::Mermaid, options)?, options)
        }
        Some(Kind::Flowchart) => match flowchart::parse(text, &lines, options)? {
            flowchart if own::is_own(&flowchart) => own::draft(&flowchart, options),
            flowchart => marks::draft(flowchart.into_chart()?, options),
        },
        None => Err(Error::input(
            "this is neither a Mermaid state diagram nor a flowchart",
            "start it with the line `stateDiagram-v2`",
        )),
    }
}

fn read_plantuml(text: &str, options: &ReadOptions) -> Result<Vec<Draft>> {
    let lines: Vec<&str> = source::lines(text, Language::PlantUml).collect();
    // PlantUML passes over what stands between diagrams.
    let mut diagrams: Vec<&[&str]> = lines.split(|line| line.starts_with("@startuml")).collect();
    if diagrams.len() > 1 {
        diagrams.remove(0);
    }
    let read = |lines: &[&str]| {
        let end = lines.iter().position(|line| line.starts_with("@enduml")).unwrap_or(lines.len());
        marks::draft(states::parse(text, &lines[..end], Language::PlantUml, options)?, options)
    };
    options.pick(diagrams)?.into_iter().map(read).collect()
}
