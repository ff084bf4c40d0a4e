//! Helpers for the tests that drive the real binary.
// Each test file is a crate of its own, and uses only some of these.
#![allow(dead_code)]

use std::fs;
use std::path::Path;

use assert_cmd::Command;

pub const BINARY: &str = env!("CARGO_BIN_EXE_dfamin");
pub const TEXTBOOK: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures/textbook.json");
pub const ALGORITHMS: [&str; 5] = ["auto", "hopcroft", "moore", "brzozowski", "table"];

/// The path of a file under `fixtures/`.
pub fn fixture(name: &str) -> String {
    format!("{}/fixtures/{name}", env!("CARGO_MANIFEST_DIR"))
}

/// The binary, unaffected by the colour settings of whoever runs the tests.
pub fn command() -> Command {
    let mut command = Command::new(BINARY);
    command.env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
    command
}

/// Runs dfamin with nothing on standard input.
pub fn dfamin(args: &[&str]) -> Run {
    pipe("", args)
}

/// Runs dfamin with `input` on standard input.
pub fn pipe(input: impl AsRef<[u8]>, args: &[&str]) -> Run {
    Run::of(command().args(args).write_stdin(input.as_ref()))
}

/// A finished run. `code` is `None` if a signal ended it.
#[derive(Debug)]
pub struct Run {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    pub fn of(command: &mut Command) -> Self {
        command.output().expect("the command starts").into()
    }

    /// Standard output, after exit status 0.
    #[track_caller]
    pub fn yes(self) -> String {
        self.exits(0).stdout
    }

    /// Standard output, after exit status 1.
    #[track_caller]
    pub fn no(self) -> String {
        self.exits(1).stdout
    }

    /// Standard error, after exit status 2.
    #[track_caller]
    pub fn error(self) -> String {
        self.exits(2).stderr
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "stdout:\n{}\nstderr:\n{}", self.stdout, self.stderr);
        self
    }
}

impl From<std::process::Output> for Run {
    fn from(output: std::process::Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).expect("the output is UTF-8");
        Self {
            code: output.status.code(),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }
}

#[track_caller]
pub fn json(text: &str) -> serde_json::Value {
    serde_json::from_str(text).unwrap_or_else(|error| panic!("{error} in:\n{text}"))
}

/// What `dfamin info --json` says of an automaton's text.
#[track_caller]
pub fn info(automaton: &str) -> serde_json::Value {
    json(&pipe(automaton, &["info", "--json"]).yes())
}

#[track_caller]
pub fn assert_contains(text: &str, part: &str) {
    assert!(text.contains(part), "{part:?} is not in:\n{text}");
}

/// A temporary folder to run dfamin in, so that messages hold short, stable names.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().expect("a temporary folder can be made"))
    }

    pub fn root(&self) -> &Path {
        self.0.path()
    }

    /// The full path of a file in it.
    pub fn path(&self, name: &str) -> String {
        self.root().join(name).to_str().expect("the path is UTF-8").to_owned()
    }

    /// Writes a file, and returns its full path.
    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> String {
        fs::write(self.path(name), contents).expect("the file can be written");
        self.path(name)
    }

    #[track_caller]
    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).expect("the file can be read")
    }

    /// The sorted names of all that is in it.
    pub fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(self.root()).expect("the folder can be listed").flatten();
        let mut names: Vec<_> = entries.map(|e| e.file_name().to_string_lossy().into()).collect();
        names.sort();
        names
    }

    /// Runs dfamin in it.
    pub fn dfamin(&self, args: &[&str]) -> Run {
        Run::of(command().current_dir(self.root()).args(args).write_stdin(""))
    }

    /// Runs a script of `sh` in it, where `dfamin` is the binary under test.
    pub fn shell(&self, script: &str) -> Run {
        let folder = Path::new(BINARY).parent().expect("the binary is in a folder");
        let path = format!("{}:{}", folder.display(), std::env::var("PATH").unwrap_or_default());
        let mut shell = Command::new("sh");
        shell.env("PATH", path).env_remove("CLICOLOR_FORCE").current_dir(self.root());
        Run::of(shell.args(["-c", script]).write_stdin(""))
    }
}

/// AT&T text for the one word of `length` letters `a`, which is minimal.
pub fn chain(length: usize) -> String {
    let edges = (0..length).map(|state| format!("{state}\t{}\ta\n", state + 1));
    edges.chain([format!("{length}\n")]).collect()
}

/// The first `count` different texts that `make` gives.
pub fn distinct(count: usize, mut make: impl FnMut() -> String) -> Vec<String> {
    let mut all = Vec::new();
    while all.len() < count {
        all.extend(Some(make()).filter(|new| !all.contains(new)));
    }
    all
}
