//! Markdown's code blocks, as a chat or a README shows an automaton.

use super::{dispatch, typed};
use crate::error::Result;
use crate::format::{Format, Parsed, ReadOptions};
use crate::note::{Note, NoteKind};

/// No more blocks of a page are tried.
const MOST_BLOCKS: usize = 32;

fn is_fence(line: &str) -> bool {
    line.trim_start().starts_with("```")
}

pub(super) fn has_block(head: &str) -> bool {
    head.lines().any(is_fence)
}

struct Block {
    /// With an empty line for each one above it, so that errors point at the right line.
    text: String,
    line: usize,
    language: Option<Format>,
}

/// The blocks, and whether there is text outside them.
fn blocks(text: &str) -> (Vec<Block>, bool) {
    let (mut blocks, mut is_inside, mut has_prose) = (Vec::<Block>::new(), false, false);
    for (above, line) in text.split_inclusive('\n').enumerate() {
        let has_room = blocks.len() < MOST_BLOCKS;
        match (is_fence(line), blocks.last_mut().filter(|_| is_inside)) {
            (true, Some(_)) => is_inside = false,
            (false, Some(block)) => block.text += line,
            (true, None) if has_room => {
                let language = Format::from_name(line.trim().trim_start_matches('`').trim());
                blocks.push(Block { text: "\n".repeat(above + 1), line: above + 1, language });
                is_inside = true;
            }
            (_, None) => has_prose |= !line.trim().is_empty(),
        }
    }
    (blocks, has_prose)
}

/// Reads a page with code blocks. `parse_block` reads one, in whatever format.
pub(super) fn parse(
    text: &str,
    options: &ReadOptions,
    parse_block: impl Fn(&str, &ReadOptions) -> Result<Vec<Parsed>>,
) -> Result<Vec<Parsed>> {
    let (blocks, has_prose) = blocks(text);
    let note = |block: &Block| {
        let text = format!("read the Markdown code block that starts in line {}", block.line);
        Some(Note::new(if has_prose { NoteKind::Skipped } else { NoteKind::Remark }, text))
    };
    if let ([only], false) = (&blocks[..], has_prose) {
        return Ok(dispatch::with_note(parse_block(&only.text, options)?, note(only)));
    }
    // A table or a list may have a part of itself outside the block, such as its start.
    let is_foreign = |block: &Block| {
        block.language.is_some_and(|it| !matches!(it, Format::Text | Format::Csv | Format::List))
    };
    let whole = match typed::parse(text, options) {
        Ok(machines) if machines[0].format != Format::List || !blocks.iter().any(is_foreign) => {
            return Ok(machines);
        }
        Err(error) if typed::is_stop(&error) => return Err(error),
        whole => whole,
    };
    let every_machine = ReadOptions { machine: None, ..options.clone() };
    let (mut machines, mut first_error) = (Vec::new(), None);
    for block in &blocks {
        match parse_block(&block.text, &every_machine) {
            Ok(found) => machines.extend(dispatch::with_note(found, note(block))),
            Err(error) if typed::is_stop(&error) => return Err(error),
            Err(error) => {
                first_error =
                    first_error.or((is_foreign(block) || blocks.len() == 1).then_some(error))
            }
        }
    }
    match first_error {
        _ if !machines.is_empty() => options.pick(machines),
        Some(error) => Err(error),
        None => whole,
    }
}
