//! `check --fix`: rewrites a file only if writing what was read gives the same file again.
//!
//! That proves that it holds no comment, layout or extra key which a rewrite would lose.

use std::fs;

use anyhow::{Context, Result};

use crate::cli::Console;
use crate::cli::destination::Destination;
use crate::cli::diagnostic::Refusal;
use crate::cli::input::Input;
use crate::{Automaton, Error, Format, MinimizeOptions, minimize, write_with};

const GZIP_MARK: &[u8] = b"\x1F\x8B";

pub(super) fn fix(input: &Input, options: &MinimizeOptions, console: &Console) -> Result<()> {
    let path = input.source.path().filter(|path| path.is_file());
    let Some(path) = path else { return refuse(input, "this is not a regular file") };
    if input.format == Format::Rules {
        let fix = "move the hidden rule up, or remove it";
        return input
            .blame(Err(Refusal::new("not fixed: only you know which rule should win", fix)));
    }
    if input.machine.is_some() {
        return refuse(input, "the file holds several machines");
    }
    if input.automaton.describe_nondeterminism().is_some() {
        return refuse(input, "it is an NFA, and determinizing would hide any slip in it");
    }
    console.phase("fixing");
    let Ok(rewritten) = to_bytes(&input.automaton, input) else {
        return refuse(input, &format!("dfamin cannot write it as {}", input.format));
    };
    let original = fs::read(path).with_context(|| input.source.to_string())?;
    if original.starts_with(GZIP_MARK) {
        return refuse(input, "it is compressed");
    }
    let is_binary = input.format == Format::Fst;
    if is_binary && original != rewritten {
        return refuse(input, "it is not as dfamin writes it, so a rewrite could lose content");
    }
    if let Some(line) = first_difference(&original, &rewritten) {
        let reason = format!(
            "from line {line} on it is not as dfamin writes it, so a rewrite could lose comments, layout or other content"
        );
        return refuse(input, &reason);
    }
    let minimal = input.blame(minimize(&input.automaton, options))?;
    let mut bytes = input.blame(to_bytes(&minimal, input))?;
    // A file keeps CRLF only if all its lines have it: a line feed may also stand inside a name.
    if !is_binary
        && original.contains(&b'\n')
        && memchr::memchr_iter(b'\n', &original).all(|end| original[..end].ends_with(b"\r"))
    {
        bytes = lines(&bytes).flat_map(|line| [line, b"\r\n"]).flatten().copied().collect();
    }
    Destination::new(Some(path))?.minding([path]).write(console, |out| Ok(out.write_all(&bytes)?))
}

fn refuse(input: &Input, reason: &str) -> Result<()> {
    let fix = "edit it by hand, or write the minimal DFA with `dfamin minimize IN -o OUT`";
    input.blame(Err(Refusal::new(format!("not fixed: {reason}"), fix)))
}

fn to_bytes(automaton: &Automaton, like: &Input) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    write_with(automaton, like.format, &like.write_options, &mut bytes)?;
    Ok(bytes)
}

/// The number of the first line that differs, line ends aside.
fn first_difference(first: &[u8], second: &[u8]) -> Option<usize> {
    let alike = lines(first).zip(lines(second)).take_while(|(a, b)| a == b).count();
    (alike < lines(first).count().max(lines(second).count())).then_some(alike + 1)
}

fn lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    text.split_inclusive(|&byte| byte == b'\n')
        .map(|line| line.strip_suffix(b"\r\n").or_else(|| line.strip_suffix(b"\n")).unwrap_or(line))
}
