//! OpenFst's binary.

use super::Spec;

pub(super) const SPEC: Spec = Spec { extensions: &["fst"], ..Spec::named("fst") };

pub(super) const MAGIC: [u8; 4] = 2_125_659_606_i32.to_le_bytes();
