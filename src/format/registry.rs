//! The list of formats.

use std::fmt;
use std::path::Path;

use super::spec::{Spec, Writer};
use super::{att, ba, diagram, dot, fado, flex, fst, jflap, json, list, mata};
use super::{regex, rules, table, timbuk, walnut, words, yaml};

/// Declares the enum together with the [`Spec`] of each variant, so that none can be forgotten.
macro_rules! formats {
    ($($(#[$doc:meta])* $variant:ident => $spec:expr,)*) => {
        /// A file format.
        ///
        /// ```
        /// use dfamin::Format;
        ///
        /// assert_eq!(Format::from_path("lexicon.att.gz"), Some(Format::Att));
        /// assert_eq!(Format::from_name("gv"), Some(Format::Dot));
        /// assert!(Format::Svg.is_writable() && !Format::Svg.is_readable());
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Format {
            $($(#[$doc])* $variant,)*
        }

        impl Format {
            /// Every format.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub(crate) fn spec(self) -> &'static Spec {
                match self {
                    $(Self::$variant => &$spec,)*
                }
            }
        }
    };
}

formats! {
    /// JSON, in dfamin's own shape or one of many others
    Json => json::SPEC,
    /// Graphviz DOT
    Dot => dot::SPEC,
    /// The textbook transition table
    Text => table::TEXT,
    /// AT&T text, as OpenFst, foma and HFST write it
    Att => att::SPEC,
    /// The transition table for spreadsheets
    Csv => table::CSV,
    /// The transition table in Markdown
    Markdown => table::MARKDOWN,
    /// JFLAP's XML
    Jflap => jflap::SPEC,
    /// FAdo's text (read only)
    Fado => fado::SPEC,
    /// Timbuk word automata (read only)
    Timbuk => timbuk::SPEC,
    /// Mata's explicit NFAs (read only)
    Mata => mata::SPEC,
    /// A word list, one word a line (read only)
    Words => words::SPEC,
    /// A picture (written only)
    Svg => SVG,
    /// A Mermaid diagram
    Mermaid => diagram::MERMAID,
    /// A TikZ picture for LaTeX (written only)
    Tikz => TIKZ,
    /// A few header lines, then one transition a line
    List => list::SPEC,
    /// YAML, in every shape that JSON may have (read only)
    Yaml => yaml::SPEC,
    /// A PlantUML state diagram (read only)
    PlantUml => diagram::PLANTUML,
    /// The `ba` format, taken as an automaton of finite words
    Ba => ba::SPEC,
    /// The automata of the Walnut prover
    Walnut => walnut::SPEC,
    /// OpenFst's binary
    Fst => fst::SPEC,
    /// A lexer as a list of tokens and patterns (read only)
    Rules => rules::SPEC,
    /// What `flex -T` prints (read only)
    Flex => flex::SPEC,
    /// One regular expression (written only; [`read_regex`](crate::read_regex) reads one)
    Regex => regex::SPEC,
}

const SVG: Spec = Spec {
    extensions: &["svg"],
    writer: Some(Writer::Picture),
    keeps_weights: true,
    ..Spec::named("svg")
};
const TIKZ: Spec = Spec {
    extensions: &["tex"],
    writer: Some(Writer::Picture),
    keeps_weights: true,
    ..Spec::named("tikz")
};

impl Format {
    /// The format that a file's extension stands for, in any letter case. A last `.gz` is passed over.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Self> {
        let name = path.as_ref().file_name()?.to_string_lossy().to_ascii_lowercase();
        let extension =
            Path::new(name.strip_suffix(".gz").unwrap_or(&name)).extension()?.to_str()?;
        Self::ALL.iter().copied().find(|format| format.spec().extensions.contains(&extension))
    }

    /// The format with this name or alias, in any letter case.
    pub fn from_name(name: &str) -> Option<Self> {
        let name = name.to_ascii_lowercase();
        let is_named = |format: &Self| format.name() == name || format.aliases().contains(&&*name);
        Self::ALL.iter().copied().find(is_named)
    }

    /// Its name, in lower case.
    pub fn name(self) -> &'static str {
        self.spec().name
    }

    /// Its other names.
    pub fn aliases(self) -> &'static [&'static str] {
        self.spec().aliases
    }

    /// Whether [`read`](crate::read) takes it.
    pub fn is_readable(self) -> bool {
        self.spec().reader.is_some()
    }

    /// Whether [`write`](crate::write()) takes it.
    pub fn is_writable(self) -> bool {
        self.spec().writer.is_some()
    }

    /// Whether it is made for people to look at, and may leave details out.
    pub fn is_picture(self) -> bool {
        matches!(self.spec().writer, Some(Writer::Picture))
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
