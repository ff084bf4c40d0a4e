//! Walnut's automata.

use super::Spec;

pub(super) const SPEC: Spec = Spec { extensions: &[], ..Spec::named("walnut") };
