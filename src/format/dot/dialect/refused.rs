//! Drawings that look like plain automata but are not.

use super::super::grammar::Drawing;
use super::Dialect;
use crate::error::Error;

pub(super) const RE2C: Dialect = Dialect::new(
    "re2c",
    |it| it.name == "re2c",
    |_| {
        Err(Error::input(
            "re2c draws a scanner's control flow, where not every edge reads a byte; that is not a DFA",
            "give a rule's pattern as regex:PATTERN instead",
        ))
    },
);

pub(super) const MONA: Dialect = Dialect::new("mona", is_mona, |_| {
    Err(Error::input(
        "MONA labels edges with matrices of bit patterns, which dfamin does not read",
        "write one edge for each letter, such as 101, and read that with `dialect = generic`",
    ))
});

pub(super) const LTLF2DFA: Dialect = Dialect::new(
    "ltlf2dfa",
    |it| it.name == MONA_NAME,
    |_| {
        Err(Error::input(
            "ltlf2dfa labels edges with formulas, which dfamin does not read",
            "write one edge for each set of true atoms, and read that with `dialect = generic`",
        ))
    },
);

const MONA_NAME: &str = "MONA_DFA";

fn is_mona(drawing: &Drawing<'_>) -> bool {
    let is_matrix = |text: &str| text.replace("\\n", "").chars().all(|c| "01X ,".contains(c));
    drawing.name == MONA_NAME && drawing.captions.iter().all(|caption| is_matrix(&caption.text()))
}
