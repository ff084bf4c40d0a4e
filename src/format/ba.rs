//! The ba format.

use super::Spec;

pub(super) const SPEC: Spec = Spec { extensions: &["ba"], ..Spec::named("ba") };
