//! The cases in `fixtures/cases`. Each folder's `cases.toml` lists commands with their right answers.
//!
//! A case has either `run`, a bash command, with its `exit` status and patterns for its `stdout` and
//! `stderr`; or a `file` to minimize, with the `minimal` size and words that the result `accepts`
//! and `rejects`. A `refusal` or a `note` is a pattern for a message that is an honest answer too.
#![cfg(unix)]

mod common;

use std::fs;

use common::{Folder, Run, fixture, json};
use regex::Regex;
use serde::Deserialize;

#[derive(Deserialize)]
struct Cases {
    case: Vec<Case>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Case {
    run: Option<String>,
    #[serde(default)]
    exit: i32,
    stdout: Option<String>,
    stderr: Option<String>,
    file: Option<String>,
    minimal: Option<u64>,
    #[serde(default)]
    accepts: Vec<Vec<String>>,
    #[serde(default)]
    rejects: Vec<Vec<String>>,
    refusal: Option<String>,
    note: Option<String>,
}

impl Case {
    fn command(&self) -> String {
        let minimize = |file| format!("dfamin minimize --partial '{file}' -o result.json");
        self.run.clone().or(self.file.as_ref().map(minimize)).expect("a case has a command")
    }

    fn needs_openfst(&self) -> bool {
        self.command().contains("fstcompile")
    }

    fn is_right(&self, run: &Run, folder: &Folder) -> bool {
        let says = |pattern: &Option<String>| {
            let pattern = pattern.as_ref().map(|pattern| Regex::new(&format!("(?i){pattern}")));
            pattern.map(|pattern| pattern.unwrap().is_match(&run.stderr))
        };
        let excuse = if run.code == Some(2) { &self.refusal } else { &self.note };
        if says(excuse) == Some(true) && !run.stderr.contains("unexpected argument") {
            return true;
        }
        run.code == Some(self.exit)
            && says(&self.stderr) != Some(false)
            && self.stdout.as_ref().is_none_or(|out| Regex::new(out).unwrap().is_match(&run.stdout))
            && (self.file.is_none() || self.has_right_result(folder))
    }

    fn has_right_result(&self, folder: &Folder) -> bool {
        let status = |word: &Vec<String>| {
            let word = serde_json::to_string(word).unwrap();
            folder.dfamin(&["run", "--json-words", "result.json", &word]).code
        };
        json(&folder.dfamin(&["info", "--json", "result.json"]).yes())["states"].as_u64()
            == self.minimal
            && self.accepts.iter().all(|word| status(word) == Some(0))
            && self.rejects.iter().all(|word| status(word) == Some(1))
    }
}

fn check(name: &str, is_chosen: fn(&Case) -> bool) {
    let folder = Folder::new();
    for file in fs::read_dir(fixture(&format!("cases/{name}"))).unwrap().map(Result::unwrap) {
        fs::copy(file.path(), folder.root().join(file.file_name())).unwrap();
    }
    let mut cases = toml::from_str::<Cases>(&folder.read("cases.toml")).unwrap().case;
    cases.retain(is_chosen);
    assert!(!cases.is_empty());
    let fault = |case: &Case| {
        folder.write("case.sh", case.command());
        let run = folder.shell("bash -o pipefail case.sh");
        (!case.is_right(&run, &folder)).then(|| format!("{}\n    {run:?}", case.command()))
    };
    let faults: Vec<_> = cases.iter().filter_map(fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn verdicts_are_right() {
    check("verdicts", |_| true);
}

#[test]
fn typed_automata_are_read() {
    check("typed", |_| true);
}

#[test]
fn lexers_and_operations_are_right() {
    check("lexers", |_| true);
}

#[test]
fn weights_are_kept() {
    check("weights", |case| !case.needs_openfst());
}

#[test]
#[ignore = "needs OpenFst"]
fn openfst_takes_our_binary() {
    check("weights", Case::needs_openfst);
}
