use super::{Draft, ReadOptions};
use crate::error::{Error, Result};

pub(super) fn read(_text: &str, _options: &ReadOptions) -> Result<Draft> {
    Err(Error::unsupported("this format is not read yet", "convert it"))
}

pub(super) fn is_likely(_head: &str) -> bool {
    false
}

pub(super) fn dialect_names() -> Vec<&'static str> {
    Vec::new()
}

pub(super) fn write(
    _automaton: &crate::automaton::Automaton,
    _out: &mut dyn std::io::Write,
) -> Result<Vec<String>> {
    Err(Error::unsupported("this format is not written yet", "choose another"))
}
