pub(super) use crate::nfa::Link;
