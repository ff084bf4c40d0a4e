//! What labels mean.
