//! Nondeterministic automata.
