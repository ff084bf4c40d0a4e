//! Token rules.

use super::Spec;

pub(super) const SPEC: Spec = Spec { extensions: &["rules"], ..Spec::named("rules") };
