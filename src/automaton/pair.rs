//! The labels of transducers.
