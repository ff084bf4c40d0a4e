//! What flex prints.

use super::Spec;

pub(super) const SPEC: Spec = Spec { extensions: &[], ..Spec::named("flex") };
