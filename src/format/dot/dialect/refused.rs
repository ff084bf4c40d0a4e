//! Drawings that look like plain automata but are not.

use super::super::grammar::Drawing;
use super::super::markup;
use super::super::reading::Reading;
use super::Dialect;
use crate::error::{Error, ErrorKind, Result};
use crate::format::label::Beyond;
use crate::text::quoted;

pub(super) const MONA: Dialect = Dialect::new("mona", is_mona, |_| {
    Err(Error::input(
        "MONA labels edges with matrices of bit patterns, which dfamin does not read",
        "write one edge for each letter, such as 101, and read that with `dialect = generic`",
    )
    .of_kind(ErrorKind::Unsupported))
});

pub(super) const LTLF2DFA: Dialect = Dialect::new(
    "ltlf2dfa",
    |it| it.name == MONA_NAME,
    |_| {
        Err(Error::input(
            "ltlf2dfa labels edges with formulas, which dfamin does not read",
            "write one edge for each set of true atoms, and read that with `dialect = generic`",
        )
        .of_kind(ErrorKind::Unsupported))
    },
);

const MONA_NAME: &str = "MONA_DFA";

fn is_mona(drawing: &Drawing<'_>) -> bool {
    let is_matrix = |text: &str| text.replace("\\n", "").chars().all(|c| "01X ,".contains(c));
    drawing.name == MONA_NAME && drawing.captions.iter().all(|caption| is_matrix(&caption.text()))
}

/// Refuses a drawing whose title or name says that it is no automaton on finite words.
pub(super) fn check_title(reading: &Reading<'_>) -> Result<()> {
    // How Spot writes the conditions on which an infinite word is accepted.
    const ACCEPTANCE: [&str; 6] = ["Inf(", "Fin(", "[all]", "[Rabin", "[gen. Rabin", "[parity "];
    let drawing = &reading.drawing;
    let label = drawing.setting("label");
    let title = label.map(markup::of_label).unwrap_or_default().replace("&uuml;", "ü");
    let title = markup::decode(&markup::lines(&title).join(" ")).into_owned();
    let by_title = ACCEPTANCE.iter().any(|it| title.contains(it)).then_some(Beyond::Buchi);
    let (beyond, evidence) =
        match (by_title.or(Beyond::named(&title)), Beyond::named(&drawing.name)) {
            (Some(beyond), _) => (beyond, format!("its title is {}", quoted(&title))),
            (None, Some(beyond)) => {
                (beyond, format!("the graph is called {}", quoted(&drawing.name)))
            }
            (None, None) => return Ok(()),
        };
    // A stack or a tape shows in the labels. Without that, it is a finite automaton by any name.
    let has_rules = drawing.captions.iter().any(|caption| {
        let text = markup::shown(&markup::of_caption(caption));
        text.chars().count() > 3 && text.contains(['/', '>', '→', ';', '|', ':'])
    });
    if beyond != Beyond::Buchi && !has_rules {
        return Ok(());
    }
    beyond.refuse(&evidence, label.map(|label| reading.place(label.raw())), reading.options)
}
