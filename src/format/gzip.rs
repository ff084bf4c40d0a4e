//! gzip, around any format.

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::error::Result;

/// Sends `out` what `write` writes, compressed.
pub(crate) fn compress<T>(
    out: &mut dyn Write,
    write: impl FnOnce(&mut dyn Write) -> Result<T>,
) -> Result<T> {
    let mut encoder = GzEncoder::new(out, Compression::default());
    let result = write(&mut encoder)?;
    encoder.finish()?;
    Ok(result)
}
