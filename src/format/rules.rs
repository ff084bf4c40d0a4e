//! Token rules.

use super::Spec;

pub(super) const SPEC: Spec = Spec { extensions: &["rules"], ..Spec::named("rules") };

/// One rule of a lexer.
pub(crate) struct Rule {
    pub token: String,
    pub line: Option<usize>,
    pub states: std::ops::Range<usize>,
}
