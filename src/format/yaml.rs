//! YAML.

use super::Spec;

pub(super) const SPEC: Spec = Spec { extensions: &["yaml", "yml"], ..Spec::named("yaml") };
