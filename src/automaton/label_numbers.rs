//! The numbers that an OpenFst file gives its labels, which a result has to keep.

use std::sync::Arc;

use super::Automaton;

#[derive(Debug, Default)]
pub(crate) struct LabelNumbers {}

impl Automaton {
    pub(crate) fn label_numbers(&self) -> Option<&LabelNumbers> {
        self.label_numbers.as_deref()
    }

    pub(crate) fn with_label_numbers(self, numbers: LabelNumbers) -> Self {
        Self { label_numbers: Some(Arc::new(numbers)), ..self }
    }
}
