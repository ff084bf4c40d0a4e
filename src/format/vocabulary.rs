//! Headings and keys.
