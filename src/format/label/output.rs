//! The outputs of a Mealy machine as people write them: `a/x`, `a,b/x` or `a/x, b/y`.

use super::guesses::Guesses;
use super::list::between_commas;
use super::{Context, Fault, Phrase, Slash, class};
use crate::error::{Error, ErrorKind};
use crate::format::ReadOptions;
use crate::note::NoteKind;
use crate::text::quoted;

/// Cuts a text at the first `separator` that has something before it.
pub(crate) fn cut<'t>(text: &'t str, separator: &str) -> Option<(&'t str, &'t str)> {
    let first = text.chars().next()?.len_utf8();
    let at = first + text[first..].find(separator)?;
    Some((&text[..at], &text[at + separator.len()..]))
}

/// Whether any item of the line has an output. A slash in a class or in quotes starts none.
fn has_output(line: &str) -> bool {
    let is_cut = |item: &&str| {
        cut(item, "/").is_some() && class::set(item).is_none() && class::unquoted(item).is_none()
    };
    // In `+ * /` it is one of the signs.
    let is_signs = !line.contains(char::is_alphanumeric) && line.ends_with(" /");
    line.contains('/') && !is_signs && between_commas(line).iter().any(is_cut)
}

/// The phrases with their outputs set apart, if slashes start outputs in this file.
pub(super) fn split<'t>(
    lines: Vec<Phrase<'t>>,
    context: &Context<'_>,
    options: &ReadOptions,
    guesses: &mut Guesses,
) -> Result<Vec<Phrase<'t>>, Fault> {
    let mut keeps_outputs = true;
    if context.slash != Slash::Output {
        let may_guess = context.slash == Slash::Guess && context.allows_structure();
        let Some(example) = lines.iter().find(|line| may_guess && has_output(line.input)) else {
            return Ok(lines);
        };
        let is_told_to_accept = !options.accepting.is_empty() && !options.language_only;
        if !context.has_accepting && !is_told_to_accept {
            guesses.add(NoteKind::GuessedLabel, "mealy", |confirmation| {
                format!(
                    "no state accepts and there are labels like {}, so this is read as a Mealy \
                     machine ({confirmation}; `accepting = STATE` makes it an acceptor)",
                    quoted(example.input)
                )
            });
        } else if !context.has_accepting || !lines.iter().all(|line| has_output(line.input)) {
            return Ok(lines);
        } else if options.language_only {
            keeps_outputs = false;
        } else {
            return Err(outputs_beside_accepting(example));
        }
    }
    let mut phrases = Vec::new();
    for line in lines {
        for (input, output) in moves(&line, context)? {
            phrases.push(Phrase { input, output: keeps_outputs.then_some(output.trim()), ..line });
        }
    }
    Ok(phrases)
}

fn outputs_beside_accepting(example: &Phrase<'_>) -> Fault {
    let error = Error::input(
        format!(
            "labels like {} seem to have outputs or weights, but there are accepting states too",
            quoted(example.input)
        ),
        "for a Mealy machine, mark no state as accepting; or discard what follows each slash with \
         `language_only`; or take each label as one symbol with `dialect = literal`",
    );
    Fault { index: example.index, error: error.of_kind(ErrorKind::Ambiguous) }
}

impl Fault {
    /// For a label of a Mealy machine that has no slash.
    pub(crate) fn lacking_output(index: usize, text: &str) -> Self {
        let error = Error::input(
            format!(
                "this is read as a Mealy machine, but the label {} is not input/output",
                quoted(text)
            ),
            "give it an output; or, if this is an acceptor, name its accepting states with \
             `accepting = STATE`",
        );
        Self { index, error }
    }
}

/// The inputs and the output of each `input/output` in a line.
fn moves<'t>(line: &Phrase<'t>, context: &Context<'_>) -> Result<Vec<(&'t str, &'t str)>, Fault> {
    let Phrase { index, input: text, .. } = *line;
    let (inputs, rest) =
        cut_outside_class(text).ok_or_else(|| Fault::lacking_output(index, text))?;
    let mut items = between_commas(rest);
    if items.len() == 1 {
        items = [" | ", ";"]
            .iter()
            .map(|it| rest.split(it).collect())
            .max_by_key(Vec::len)
            .unwrap_or(items);
    }
    if !context.allows_structure() || !items[1..].iter().any(|item| item.contains('/')) {
        return Ok(vec![(inputs, rest)]);
    }
    let later = items[1..].iter().map(|item| {
        cut_outside_class(item.trim()).ok_or_else(|| {
            let error = Error::input(
                format!(
                    "in {}, it is unclear whether {} is an input or an output",
                    quoted(text),
                    quoted(item)
                ),
                "write each input/output on a line or an edge of its own",
            );
            Fault { index, error: error.of_kind(ErrorKind::Ambiguous) }
        })
    });
    [Ok((inputs, items[0]))].into_iter().chain(later).collect()
}

/// Like [`cut`] at a slash, but an input such as `[^/]` or `'/'` stays whole.
fn cut_outside_class(text: &str) -> Option<(&str, &str)> {
    let closing = if text.starts_with('[') { "]" } else { "'" };
    let whole =
        cut(text, closing).filter(|_| text.starts_with(['[', '\''])).and_then(|(_, rest)| {
            let output = rest.trim_start().strip_prefix('/')?;
            Some((&text[..text.len() - rest.len()], output))
        });
    whole.or_else(|| cut(text, "/"))
}
