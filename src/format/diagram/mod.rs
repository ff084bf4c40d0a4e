//! Mermaid and PlantUML state diagrams.

use super::{Spec, Writer};

pub(super) const MERMAID: Spec =
    Spec { extensions: &["mmd"], writer: Some(Writer::Picture), ..Spec::named("mermaid") };
pub(super) const PLANTUML: Spec = Spec { extensions: &["puml"], ..Spec::named("plantuml") };
