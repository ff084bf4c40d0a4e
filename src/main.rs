//! The `dfamin` command.

fn main() -> std::process::ExitCode {
    dfamin::cli::main()
}
