//! Where results go: standard output, a pipe or device, or a file that is replaced as a whole.

use std::fmt;
use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::console::Console;
use super::diagnostic::{Refusal, as_io, describe_io};
use super::report::STANDARD_OUTPUT;
use super::source::folder_of;
use super::staged::Staged;

const BUFFER_BYTES: usize = 1 << 16;

#[derive(Debug)]
pub(super) enum Destination {
    Stdout,
    /// A pipe, a device or an open descriptor, which is written straight.
    Stream(PathBuf),
    /// A regular file, new or old: its name as given, and the path that its links lead to.
    File {
        name: PathBuf,
        path: PathBuf,
        /// Whether it holds an input, which a crash must not lose.
        is_input: bool,
    },
}

/// Writes the contents of a destination.
pub(super) type Contents<'a> = Box<dyn FnOnce(&mut dyn Write) -> Result<()> + 'a>;

impl Destination {
    /// What an argument such as that of `-o` names. Call it before the work, to fail early.
    pub(super) fn new(name: Option<&Path>) -> Result<Self> {
        match name {
            Some(name) if name != "-" && name != "/dev/stdout" => {
                Self::from_path(name).with_context(|| name.display().to_string())
            }
            _ => Ok(Self::Stdout),
        }
    }

    fn from_path(name: &Path) -> Result<Self> {
        if name.is_dir() || name.to_string_lossy().ends_with(std::path::is_separator) {
            return Err(Refusal::new("this is a folder", "name a file in it").into());
        }
        match fs::metadata(name) {
            Ok(old) if !old.is_file() => return Ok(Self::Stream(name.to_owned())),
            // Renaming would get past a file's write protection.
            Ok(_) => drop(File::options().write(true).open(name)?),
            Err(error) if error.kind() == ErrorKind::NotFound => {}
            Err(error) => return Err(error.into()),
        }
        let Some(path) = follow_links(name)? else { return Ok(Self::Stream(name.to_owned())) };
        if let Err(error) = Staged::new(&path).file() {
            let problem = format!("no file can be made in its folder: {}", describe_io(&error));
            let fix = "write to another folder, or make this one writable";
            return Err(Refusal::new(problem, fix).into());
        }
        Ok(Self::File { name: name.to_owned(), path, is_input: false })
    }

    /// Whether what is written to one would overwrite or run into what is written to the other.
    pub(super) fn collides_with(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Stdout, Self::Stdout) => true,
            (Self::File { path, .. }, Self::File { path: other, .. }) => path == other,
            _ => false,
        }
    }

    /// Takes more care if one of these files is what it replaces.
    pub(super) fn minding<'a>(mut self, inputs: impl IntoIterator<Item = &'a Path>) -> Self {
        let replaces_input = inputs.into_iter().any(|input| self.replaces(input));
        if let Self::File { is_input, .. } = &mut self {
            *is_input = replaces_input;
        }
        self
    }

    pub(super) fn is_terminal(&self) -> bool {
        matches!(self, Self::Stdout) && io::stdout().is_terminal()
    }

    pub(super) fn replaces(&self, file: &Path) -> bool {
        matches!(self, Self::File { path, .. } if file.canonicalize().is_ok_and(|file| file == *path))
    }

    /// Writes the only result of a command. A closed pipe is no error.
    pub(super) fn write(
        &self,
        console: &Console,
        contents: impl FnOnce(&mut dyn Write) -> Result<()>,
    ) -> Result<()> {
        write_all(vec![(self, Box::new(contents))], console)
    }
}

impl fmt::Display for Destination {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Stdout => f.write_str(STANDARD_OUTPUT),
            Self::Stream(name) | Self::File { name, .. } => name.display().fmt(f),
        }
    }
}

/// The path at the end of a chain of links, whether or not a file is there. `None` if the chain
/// passes through an open descriptor, whose holder would not see a replacement.
fn follow_links(name: &Path) -> Result<Option<PathBuf>> {
    let mut path = name.to_owned();
    // It ends, for the system has just followed the same chain without meeting a loop.
    loop {
        let folder = folder_of(&path).canonicalize().map_err(|_| {
            let problem = format!("there is no folder {}", folder_of(&path).display());
            Refusal::new(problem, "make the folder first, or write elsewhere")
        })?;
        if folder.starts_with("/proc") || folder == Path::new("/dev/fd") {
            return Ok(None);
        }
        match fs::read_link(&path) {
            Ok(target) => path = folder.join(target),
            Err(_) => return Ok(Some(folder.join(path.file_name().unwrap_or_default()))),
        }
    }
}

/// Writes results that belong together. No file is replaced until all are complete.
pub(super) fn write_all(
    mut results: Vec<(&Destination, Contents<'_>)>,
    console: &Console,
) -> Result<()> {
    // Streams come first: they can block for long, and no temporary file may exist meanwhile.
    results.sort_by_key(|(destination, _)| matches!(destination, Destination::File { .. }));
    let mut complete = Vec::new();
    for (destination, contents) in results {
        let written = match destination {
            Destination::Stdout => stream(Ok(io::stdout()), contents, console),
            Destination::Stream(path) => {
                stream(File::options().append(true).open(path), contents, console)
            }
            Destination::File { path, is_input, .. } => {
                console.phase("writing");
                let mut staged = Staged::new(path);
                fill(&mut staged, contents)
                    .and_then(|()| Ok(if *is_input { staged.sync() } else { Ok(()) }?))
                    .map(|()| complete.push((destination, staged)))
            }
        };
        // The system's errors are about the destination; a format's refusals are not.
        written.map_err(|error| match as_io(&error) {
            Some(_) => error.context(destination.to_string()),
            None => error,
        })?;
    }
    for (destination, staged) in complete {
        staged.commit().with_context(|| destination.to_string())?;
    }
    Ok(())
}

fn stream(out: io::Result<impl Write>, contents: Contents<'_>, console: &Console) -> Result<()> {
    // Whoever reads the stream may be drawing on the same terminal.
    console.end_phase();
    fill(&mut out?, contents).or_else(|error| match as_io(&error).map(io::Error::kind) {
        Some(ErrorKind::BrokenPipe) => Ok(()),
        _ => Err(error),
    })
}

fn fill(out: &mut dyn Write, contents: Contents<'_>) -> Result<()> {
    let mut out = BufWriter::with_capacity(BUFFER_BYTES, out);
    contents(&mut out)?;
    Ok(out.flush()?)
}
