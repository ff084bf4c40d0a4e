use super::{Draft, ReadOptions};
use crate::error::{Error, Result};

pub(super) fn read(_text: &str, _format: super::Format, _options: &ReadOptions) -> Result<Draft> {
    Err(Error::unsupported("this format is not read yet", "convert it"))
}

pub(super) fn likely_format(
    _head: &str,
    _by_extension: Option<super::Format>,
) -> Option<super::Format> {
    None
}

pub(super) fn write(
    _automaton: &crate::automaton::Automaton,
    _format: super::Format,
    _limits: &crate::limits::Limits,
    _out: &mut dyn std::io::Write,
) -> Result<Vec<String>> {
    Err(Error::unsupported("this format is not written yet", "choose another"))
}
