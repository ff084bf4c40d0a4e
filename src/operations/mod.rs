//! Operations on languages.
