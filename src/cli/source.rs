//! Where an automaton comes from, and what to say if it is not there.

use std::ffi::OsString;
use std::fmt;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::diagnostic::Refusal;
use crate::text::{closest, printable, quoted};

/// An argument that names an automaton. It shows as printable text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Source {
    Stdin,
    File(PathBuf),
    Regex(String),
}

impl From<OsString> for Source {
    fn from(argument: OsString) -> Self {
        match argument.to_str().and_then(|text| text.strip_prefix("regex:")) {
            Some(pattern) => Self::Regex(pattern.to_owned()),
            None if argument == "-" => Self::Stdin,
            None => Self::File(argument.into()),
        }
    }
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const LONGEST: usize = 60;
        match self {
            Self::Stdin => f.write_str("<stdin>"),
            Self::File(path) => f.write_str(&printable(&path.to_string_lossy())),
            Self::Regex(pattern) => match pattern.char_indices().nth(LONGEST) {
                Some((end, _)) => write!(f, "regex:{}...", printable(&pattern[..end])),
                None => write!(f, "regex:{}", printable(pattern)),
            },
        }
    }
}

impl Source {
    /// The argument as it was given, for reports that programs read.
    pub(super) fn argument(&self) -> String {
        match self {
            Self::Stdin => "-".to_owned(),
            Self::File(path) => path.to_string_lossy().into_owned(),
            Self::Regex(pattern) => format!("regex:{pattern}"),
        }
    }

    pub(super) fn is_pattern(&self) -> bool {
        matches!(self, Self::Regex(_))
    }

    pub(super) fn path(&self) -> Option<&Path> {
        match self {
            Self::File(path) => Some(path),
            Self::Stdin | Self::Regex(_) => None,
        }
    }

    /// A path to what is read, which for standard input leads to the file that it is redirected from.
    pub(super) fn read_path(&self) -> Option<&Path> {
        if *self == Self::Stdin { Some(Path::new("/dev/stdin")) } else { self.path() }
    }

    /// The number of bytes, where it is a regular file or is redirected from one.
    pub(super) fn length(&self) -> Option<u64> {
        fs::metadata(self.read_path()?).ok().filter(fs::Metadata::is_file).map(|file| file.len())
    }

    /// The bytes of a file or of standard input.
    pub(super) fn open(&self) -> Result<Box<dyn Read + Send>> {
        Ok(match self.path() {
            Some(path) => Box::new(open_file(path)?),
            None => Box::new(io::stdin()),
        })
    }

    /// Fails if this names no file while one of the `later` arguments does. `usage` shows the
    /// right order, as in `dfamin run FILE WORD...`.
    pub(super) fn check_order(
        &self,
        later: impl IntoIterator<Item = impl AsRef<Path>>,
        usage: &str,
    ) -> Result<()> {
        if self.path().is_none_or(Path::exists) {
            return Ok(());
        }
        let is_input = |path: &Path| path.is_file() || path.to_string_lossy().starts_with("regex:");
        let Some(input) = later.into_iter().find(|other| is_input(other.as_ref())) else {
            return Ok(());
        };
        let input = quoted(&input.as_ref().to_string_lossy());
        let fix = format!("if {input} is the automaton to read, the order is: {usage}");
        Err(Refusal::new(NO_SUCH_FILE, fix)).context(self.to_string())
    }
}

const NO_SUCH_FILE: &str = "there is no such file";

/// Fails if standard input would have to be read twice.
pub(super) fn check_stdin_once<'a>(sources: impl IntoIterator<Item = &'a Source>) -> Result<()> {
    if sources.into_iter().filter(|&source| *source == Source::Stdin).count() > 1 {
        let fix = "give `-` for one automaton and a file for each other";
        return Err(Refusal::new("standard input is named twice", fix).into());
    }
    Ok(())
}

pub(super) fn open_file(path: &Path) -> Result<File> {
    if path.is_dir() {
        return Err(Refusal::new("this is a folder", "name a file in it").into());
    }
    File::open(path).map_err(|error| match error.kind() {
        ErrorKind::NotFound => Refusal::new(NO_SUCH_FILE, fix_missing(path)).into(),
        _ => error.into(),
    })
}

/// The folder that a path is in, which for a bare name is the current one.
pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn fix_missing(path: &Path) -> String {
    let text = path.to_string_lossy();
    if let Some(near) = similar_file(path) {
        format!("did you mean {}?", quoted(&near.to_string_lossy()))
    } else if text.contains(['*', '|', '(', '[', '+']) && path.extension().is_none() {
        format!("for a regular expression, write 'regex:{}'", printable(&text))
    } else {
        "check the name, and the folder that you are in".to_owned()
    }
}

/// A file beside `path` with the same name but for the extension, or else nearly the same name.
fn similar_file(path: &Path) -> Option<PathBuf> {
    const MOST_LISTED: usize = 10_000;
    let entries = fs::read_dir(folder_of(path)).ok()?.take(MOST_LISTED).flatten();
    let mut names: Vec<_> =
        entries.filter_map(|file| file.file_name().into_string().ok()).collect();
    let wanted = path.file_name()?.to_str()?;
    // A dangling link is listed under the very name that is missing.
    names.retain(|name| name != wanted);
    names.sort_unstable();
    let same_stem = names.iter().find(|name| Path::new(name).file_stem() == path.file_stem());
    same_stem.or_else(|| closest(wanted, names.iter())).map(|name| path.with_file_name(name))
}
