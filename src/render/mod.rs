//! Traces and pictures.
