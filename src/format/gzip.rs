//! gzip, around any format.

use std::io::{self, ErrorKind, Read, Write};

use flate2::Compression;
use flate2::read::MultiGzDecoder;
use flate2::write::GzEncoder;

use crate::error::{Error, Result};
use crate::limits::{Limit, Limits};

pub(super) const MAGIC: &[u8] = b"\x1F\x8B";

/// What a gzip stream holds. Its own faults are [`Error`]s inside the [`io::Error`]s.
pub(super) struct Unpacked<R> {
    decoder: MultiGzDecoder<R>,
    byte_count: usize,
    limits: Limits,
}

impl<R: Read> Unpacked<R> {
    pub(super) fn new(packed: R, limits: Limits) -> Self {
        Self { decoder: MultiGzDecoder::new(packed), byte_count: 0, limits }
    }
}

impl<R: Read> Read for Unpacked<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // A reader may offer all its room at once, and the limit is to stop it before that is full.
        const MOST_AT_ONCE: usize = 1 << 20;
        let room = buffer.len().min(MOST_AT_ONCE);
        let length = self.decoder.read(&mut buffer[..room]).map_err(explained)?;
        // A small file can unpack to a thousand times its size.
        self.byte_count = self.byte_count.saturating_add(length);
        let verdict = self.limits.check(Limit::Memory, self.byte_count, "unpacking the gzip file");
        verdict.map(|()| length).map_err(io::Error::other)
    }
}

fn explained(error: io::Error) -> io::Error {
    let problem = match error.kind() {
        _ if error.raw_os_error().is_some() => return error,
        ErrorKind::UnexpectedEof => "this gzip file ends too soon".to_owned(),
        ErrorKind::InvalidInput | ErrorKind::InvalidData => {
            format!("this gzip file is damaged: {error}")
        }
        _ => return error,
    };
    io::Error::other(Error::input(problem, "copy or compress it again; gzip -t FILE tests it"))
}

/// Sends `out` what `write` writes, compressed. The header holds no time and no name, so the same
/// input gives the same bytes.
pub(crate) fn compress<T>(
    out: &mut dyn Write,
    write: impl FnOnce(&mut dyn Write) -> Result<T>,
) -> Result<T> {
    let mut encoder = GzEncoder::new(Outlet(Some(out)), Compression::default());
    let result = write(&mut encoder);
    if result.is_ok() {
        encoder.try_finish()?;
    }
    // Dropping an encoder finishes its stream, which after a failure would pass for a whole file.
    encoder.get_mut().0 = None;
    result
}

/// A writer that can be cut off, and then fails.
struct Outlet<'a>(Option<&'a mut dyn Write>);

impl Write for Outlet<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.as_mut().ok_or(ErrorKind::BrokenPipe)?.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.as_mut().map_or(Ok(()), Write::flush)
    }
}
