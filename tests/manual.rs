//! The examples in the README and the docs do what they show.
#![cfg(unix)]

mod common;

use std::fs;
use std::path::{Path, PathBuf};

use common::{Folder, dfamin, fixture, pipe};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Each page's path and text.
fn pages() -> Vec<(PathBuf, String)> {
    let docs = fs::read_dir(Path::new(ROOT).join("docs")).unwrap().map(|file| file.unwrap().path());
    let paths = docs
        .filter(|path| path.is_file())
        .chain(["README.md", "CONTRIBUTING.md"].map(|name| Path::new(ROOT).join(name)));
    paths.map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect()
}

/// The fenced blocks of one language.
fn blocks<'a>(text: &'a str, language: &'a str) -> impl Iterator<Item = &'a str> {
    let fenced = text.split("```").skip(1).step_by(2);
    fenced.filter_map(move |block| block.strip_prefix(language)?.strip_prefix('\n'))
}

/// Whether the text is what is shown, where a line `...` stands for any lines.
fn is_shown_by(text: &str, shown: &str) -> bool {
    let mut parts = shown.split("...\n");
    let Some(rest) = text.strip_prefix(parts.next().unwrap_or_default()) else { return false };
    let rest = parts.try_fold(rest, |rest, part| Some(rest.split_once(part)?.1));
    rest.is_some_and(|rest| rest.is_empty() || shown.ends_with("...\n"))
}

#[test]
fn commands_print_what_is_shown() {
    let mut count = 0;
    for (path, text) in pages() {
        let folder = Folder::new();
        std::os::unix::fs::symlink(fixture(""), folder.path("fixtures")).unwrap();
        for block in blocks(&text, "console") {
            for example in format!("\n{block}").split("\n$ ").skip(1) {
                let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
                let shown: String = shown.lines().flat_map(|line| [line, "\n"]).collect();
                let printed = folder.shell(&format!("exec 2>&1; {command}")).stdout;
                assert!(is_shown_by(&printed, &shown), "{path:?}: {command} prints:\n{printed}");
                count += 1;
            }
        }
    }
    assert!(count > 10);
}

#[test]
fn sample_files_are_read_without_a_guess() {
    for language in ["json", "dot", "table"] {
        let pages = pages();
        let samples: Vec<_> = pages.iter().flat_map(|(_, text)| blocks(text, language)).collect();
        assert!(!samples.is_empty(), "{language}");
        for sample in samples {
            let notes = pipe(sample, &["info"]).exits(0).stderr;
            assert!(notes.is_empty() || notes.contains("transducer"), "{sample}{notes}");
        }
    }
}

/// The anchors that GitHub gives the headings of a page.
fn anchors(page: &str) -> Vec<String> {
    let prose = page.split("```").step_by(2).flat_map(str::lines);
    let headings = prose.filter_map(|line| line.strip_prefix('#'));
    let anchor = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.chars().filter(|&it| it.is_alphanumeric() || it == '-' || it == '_').collect()
    };
    headings.map(anchor).collect()
}

#[test]
fn links_lead_to_files_and_headings() {
    let mut broken = Vec::new();
    for (path, text) in pages() {
        for link in text.split("](").skip(1).filter_map(|rest| rest.split(')').next()) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            let has_anchor = |page: String| anchors(&page).iter().any(|it| it == anchor);
            if !fs::read_to_string(target).is_ok_and(|page| anchor.is_empty() || has_anchor(page)) {
                broken.push(format!("{}: {link}", path.display()));
            }
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn the_readme_links_to_every_page() {
    let readme = fs::read_to_string(Path::new(ROOT).join("README.md")).unwrap();
    for (path, _) in pages().iter().filter(|(path, _)| !path.ends_with("README.md")) {
        common::assert_contains(
            &readme,
            &format!("]({})", path.strip_prefix(ROOT).unwrap().display()),
        );
    }
}

#[test]
fn the_pictures_are_what_dfamin_draws() {
    for (command, name) in [("convert", "before"), ("minimize", "after")] {
        let shown = fs::read_to_string(format!("{ROOT}/docs/img/textbook-{name}.svg")).unwrap();
        assert_eq!(dfamin(&[command, common::TEXTBOOK, "--to", "svg"]).yes(), shown);
    }
}
