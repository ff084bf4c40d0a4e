//! What each producer means by its drawings. A producer is one module and one entry of [`ALL`].

mod brics;
mod foma;
mod generic;
mod hfst;
mod jflex;
mod learners;
mod literal;
mod openfst;
mod own;
mod pairs;
mod python;
mod pytransitions;
mod ragel;
mod re2c;
mod refused;

use super::grammar::{Drawing, Quoting};
use super::notation::GRAPH_NAME;
use super::reading::Reading;
use crate::error::Result;
use crate::format::{ReadOptions, label};

pub(super) struct Dialect {
    /// As the dialect option and `info` spell it.
    pub name: &'static str,
    /// Whether this producer made the drawing.
    is_producer: fn(&Drawing<'_>) -> bool,
    /// Marks helpers, start and accepting states, and turns edges into transitions.
    pub read: fn(&mut Reading<'_>) -> Result<()>,
    /// `ByLine` if the producer writes invalid DOT for some symbols.
    pub quoting: Quoting,
}

impl Dialect {
    const fn new(
        name: &'static str,
        is_producer: fn(&Drawing<'_>) -> bool,
        read: fn(&mut Reading<'_>) -> Result<()>,
    ) -> Self {
        Self { name, is_producer, read, quoting: Quoting::Strict }
    }

    const fn leaving_quotes_unescaped(self) -> Self {
        Self { quoting: Quoting::ByLine, ..self }
    }
}

/// The first that knows a drawing reads it.
static ALL: [Dialect; 20] = [
    own::DFAMIN,
    re2c::RE2C,
    refused::MONA,
    refused::LTLF2DFA,
    openfst::OPENFST,
    foma::FOMA,
    hfst::HFST,
    ragel::RAGEL,
    jflex::JFLEX,
    brics::BRICS,
    brics::LUCENE,
    learners::AALPY,
    learners::LEARNLIB,
    python::PYFORMLANG,
    python::PYSIMPLEAUTOMATA,
    python::AUTOMATA_LIB,
    python::FADO,
    pytransitions::PYTRANSITIONS,
    literal::LITERAL,
    generic::GENERIC,
];

pub(super) fn choose(drawing: &Drawing<'_>, options: &ReadOptions) -> &'static Dialect {
    // These two are about what people write. Given for another file of the command, they must not
    // change what one of ours means; the labels that were added to it by hand still follow them.
    let is_for_people =
        |dialect: &Dialect| [label::GENERIC, label::LITERAL].contains(&dialect.name);
    options
        .dialect_among(&ALL, |dialect| dialect.name)
        .filter(|dialect| !(is_for_people(dialect) && drawing.name == GRAPH_NAME))
        .or_else(|| ALL.iter().find(|dialect| (dialect.is_producer)(drawing)))
        .expect("the generic dialect takes any drawing")
}

pub(crate) fn names() -> Vec<&'static str> {
    ALL.iter().map(|dialect| dialect.name).collect()
}
