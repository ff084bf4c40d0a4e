//! One transition a line.

use super::Spec;

pub(super) const SPEC: Spec = Spec { extensions: &[], ..Spec::named("list") };
