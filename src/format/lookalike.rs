//! What a file looks like that cannot be read.
