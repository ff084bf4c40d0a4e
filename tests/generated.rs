//! The help, the completions and the manual keep up with the flags.
//! The test that regenerates `completions/` and `man/` is `src/cli/generated.rs`.

mod common;

use common::*;
use regex::Regex;

fn commands() -> Vec<String> {
    let help = dfamin(&["--help"]).yes();
    let list = help.split("Commands:\n").nth(1).unwrap().split("Options:").next().unwrap();
    let names = Regex::new(r"(?m)^  ([a-z]+) ").unwrap();
    let commands: Vec<_> = names.captures_iter(list).map(|name| name[1].to_owned()).collect();
    assert!(commands.len() >= 20, "{commands:?}");
    commands
}

fn read(name: &str) -> String {
    std::fs::read_to_string(format!("{}/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn every_help_ends_with_examples_of_its_command() {
    for command in commands() {
        for flag in ["-h", "--help"] {
            let help = dfamin(&[&command, flag]).yes();
            let last = help.trim_end().rsplit("\n\n").next().unwrap();
            assert!(last.starts_with("Examples:\n"), "{help}");
            assert_contains(last, &format!("dfamin {command}"));
        }
    }
}

#[test]
fn help_says_how_union_is_written() {
    assert_contains(&dfamin(&["equiv", "--help"]).yes(), "union is `|`, not `+`");
}

#[test]
fn the_manual_has_every_command_and_flag() {
    let manual = read("docs/commands.md") + &read("docs/limits.md");
    let flags = Regex::new(r"(?m)^ {2,6}(?:-\w, )?(--[a-z-]+)").unwrap();
    for command in commands() {
        let is_described = [format!("## {command}"), format!("| `{command} ")]
            .iter()
            .any(|it| manual.contains(it));
        assert!(is_described, "{command} has no section and no row");
        for flag in flags.captures_iter(&dfamin(&[&command, "--help"]).yes()) {
            assert!(manual.contains(&flag[1]), "{command} {} is not in the manual", &flag[1]);
        }
    }
}

#[test]
fn the_manual_states_the_default_of_every_limit() {
    let (help, manual) = (dfamin(&["minimize", "--help"]).yes(), read("docs/limits.md"));
    let limits = Regex::new(r"(?s)(--max-[a-z-]+) <.*?\[default: (\d+)\]").unwrap();
    let rows: Vec<_> = limits.captures_iter(&help).collect();
    assert_eq!(rows.len(), help.matches("--max-").count());
    for row in rows {
        assert_contains(&manual.replace(',', ""), &format!("| `{}` | {} |", &row[1], &row[2]));
    }
}

#[test]
fn completions_prints_the_scripts_that_are_shipped() {
    for (shell, file) in [
        ("bash", "dfamin.bash"),
        ("zsh", "_dfamin"),
        ("fish", "dfamin.fish"),
        ("powershell", "_dfamin.ps1"),
        ("elvish", "dfamin.elv"),
    ] {
        let shipped = read(&format!("completions/{file}"));
        assert!(
            dfamin(&["completions", shell]).yes().lines().eq(shipped.trim_end().lines()),
            "{file}"
        );
    }
}
