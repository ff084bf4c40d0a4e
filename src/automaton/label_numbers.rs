//! The numbers that an OpenFst file gives its labels, which a result has to keep.

use std::sync::Arc;

use foldhash::HashMap;

use super::Automaton;

/// Each field has one entry for the input side, and one for the output side.
#[derive(Debug, Default)]
pub(crate) struct LabelNumbers {
    /// The number of each symbol, of at least those that are on an arc.
    pub numbers: [HashMap<Box<str>, i32>; 2],
    /// The symbol tables as the file held them. OpenFst compares those of two files by a checksum.
    pub tables: [Option<Vec<u8>>; 2],
}

impl Automaton {
    pub(crate) fn label_numbers(&self) -> Option<&LabelNumbers> {
        self.label_numbers.as_deref()
    }

    pub(crate) fn with_label_numbers(self, numbers: LabelNumbers) -> Self {
        Self { label_numbers: Some(Arc::new(numbers)), ..self }
    }
}
