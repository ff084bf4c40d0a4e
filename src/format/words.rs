use super::{Draft, ReadOptions};
use crate::error::{Error, Result};

pub(super) fn read(_text: &str, _options: &ReadOptions) -> Result<Draft> {
    Err(Error::unsupported("this format is not read yet", "convert it"))
}
