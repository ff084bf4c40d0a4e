//! OpenFst's binary.

use super::Spec;

pub(super) const SPEC: Spec = Spec { extensions: &["fst"], ..Spec::named("fst") };
