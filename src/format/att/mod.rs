use super::{Draft, ReadOptions};
use crate::error::{Error, Result};

pub(super) fn read(_source: super::decode::Source<'_>, _options: &ReadOptions) -> Result<Draft> {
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
    _options: &super::WriteOptions,
    _out: &mut dyn std::io::Write,
) -> Result<Vec<String>> {
    Err(Error::unsupported("this format is not written yet", "choose another"))
}
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum AttStyle {
    Openfst,
    Foma,
    Hfst,
}
impl AttStyle {
    pub(crate) fn from_dialect(_dialect: &str) -> Option<Self> {
        None
    }
}
pub(crate) fn write_symbol_table(
    _automaton: &crate::automaton::Automaton,
    _options: &super::WriteOptions,
    _out: &mut dyn std::io::Write,
) -> Result<()> {
    Ok(())
}
