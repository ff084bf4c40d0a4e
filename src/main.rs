//! The `dfamin` command.

#[global_allocator]
static ALLOCATOR: dfamin::cli::Allocator = dfamin::cli::Allocator;

fn main() -> std::process::ExitCode {
    dfamin::cli::main()
}
