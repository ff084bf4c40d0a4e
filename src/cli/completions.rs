//! `dfamin completions`

use anyhow::Result;
use clap::CommandFactory;
use clap_complete::Shell;

use super::{Answer, Cli, Console};

const EXAMPLES: &str = "\
Examples:
  dfamin completions bash > ~/.local/share/bash-completion/completions/dfamin
  dfamin completions fish > ~/.config/fish/completions/dfamin.fish
  source <(dfamin completions zsh)";

/// Print a completion script for a shell
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// The shell that is to load the script
    shell: Shell,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    let mut report = console.report();
    report.line(script(args.shell).trim_end())?;
    report.finish(Answer::Yes)
}

pub(super) fn script(shell: Shell) -> String {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "dfamin", &mut script);
    String::from_utf8_lossy(&script).into_owned()
}
