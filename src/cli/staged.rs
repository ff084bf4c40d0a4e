//! Replaces a file atomically: the new bytes go to a temporary file beside it, which is renamed.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

use tempfile::NamedTempFile;

use super::signals::Hold;
use super::source::folder_of;

/// The next contents of a file. Dropping it leaves no trace.
pub(super) struct Staged<'a> {
    path: &'a Path,
    /// Made at the first byte, so that signals are not held during long preparations.
    temporary: Option<Temporary>,
}

/// The file is dropped, and so removed, before the hold lets a signal through.
struct Temporary {
    file: NamedTempFile,
    hold: Hold,
}

impl<'a> Staged<'a> {
    pub(super) fn new(path: &'a Path) -> Self {
        Self { path, temporary: None }
    }

    /// The temporary file, unless it cannot be made or a signal is waiting.
    pub(super) fn file(&mut self) -> io::Result<&File> {
        let temporary = match &mut self.temporary {
            Some(temporary) => temporary,
            empty => empty.insert(Temporary::beside(self.path)?),
        };
        temporary.hold.check()?;
        Ok(temporary.file.as_file())
    }

    /// Waits until the bytes are on the disk, so that a crash after the rename cannot leave an
    /// empty file.
    pub(super) fn sync(&mut self) -> io::Result<()> {
        self.file()?.sync_all()
    }

    pub(super) fn commit(self) -> io::Result<()> {
        let Temporary { file, hold: _hold } =
            self.temporary.map_or_else(|| Temporary::beside(self.path), Ok)?;
        file.persist(self.path).map(drop).map_err(|failure| failure.error)
    }
}

impl Temporary {
    fn beside(path: &Path) -> io::Result<Self> {
        let hold = Hold::new();
        let old = fs::metadata(path).ok();
        let mut options = File::options();
        options.write(true).create_new(true);
        // Nobody may open a private file's successor before it gets its permissions.
        #[cfg(unix)]
        if old.is_some() {
            std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        }
        let mut builder = tempfile::Builder::new();
        let file =
            builder.prefix(".dfamin-").make_in(folder_of(path), |path| options.open(path))?;
        if let Some(old) = old {
            inherit(file.as_file(), &old);
        }
        Ok(Self { file, hold })
    }
}

/// As far as we may: only root gives files away, and some file systems have no permissions.
fn inherit(file: &File, old: &fs::Metadata) {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        let _ = fchown(file, Some(old.uid()), Some(old.gid()))
            .or_else(|_| fchown(file, None, Some(old.gid())));
    }
    let _ = file.set_permissions(old.permissions());
}

impl Write for Staged<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file()?.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file()?.flush()
    }
}
