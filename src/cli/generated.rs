//! Makes `completions/` and `man/` from the flag definitions, and holds the files against them.

use std::path::Path;
use std::{env, fs, io};

use clap::{Command, CommandFactory, ValueEnum};
use clap_complete::{Generator, Shell};
use clap_mangen::Man;

use super::{Cli, completions};

const REGENERATE: &str = "DFAMIN_REGENERATE";

#[test]
fn the_completions_are_current() {
    let file = |shell: &Shell| (shell.file_name("dfamin"), completions::script(*shell));
    assert_current("completions", Shell::value_variants().iter().map(file).collect());
}

#[test]
fn the_man_pages_are_current() {
    let mut cli = Cli::command().disable_help_subcommand(true);
    cli.build();
    let pages = cli.get_subcommands().chain([&cli]).map(man_page);
    assert_current("man", pages.collect::<io::Result<_>>().expect("memory takes any page"));
}

fn man_page(command: &Command) -> io::Result<(String, String)> {
    let after_help = command.get_after_help().expect("every command has examples").to_string();
    let (notes, examples) = after_help.split_once("Examples:\n").expect("they have a heading");
    // The generator would put both under one heading, "EXTRA", and fill the examples' lines.
    let man = Man::new(command.clone().after_help(None));
    let mut page = Vec::new();
    man.source(concat!("dfamin ", env!("CARGO_PKG_VERSION"))).render(&mut page)?;
    let mut page = String::from_utf8_lossy(&page).into_owned();
    let roff = |text: &str| {
        text.trim_end().replace('\\', "\\e").replace('-', "\\-").replace('\'', "\\(aq")
    };
    if !notes.is_empty() {
        page += &format!(".SH NOTES\n{}\n", roff(notes));
    }
    page += &format!(".SH EXAMPLES\n.nf\n{}\n.fi\n", roff(examples));
    Ok((Man::new(command.clone()).get_filename(), page))
}

fn assert_current(folder: &str, files: Vec<(String, String)>) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    if env::var_os(REGENERATE).is_some() {
        fs::create_dir_all(&folder).expect("the folder can be made");
        for (name, text) in &files {
            fs::write(folder.join(name), text).expect("the file can be written");
        }
    }
    for (name, text) in &files {
        let found = fs::read_to_string(folder.join(name)).unwrap_or_default().replace("\r\n", "\n");
        assert!(found == *text, "{name} is stale; run `{REGENERATE}=1 cargo test --lib generated`");
    }
    let count = fs::read_dir(&folder).expect("the folder can be listed").count();
    assert_eq!(count, files.len(), "remove what is no longer generated from {}", folder.display());
}
