//! JSON: dfamin's own shape, and the shapes that people and other tools give it.
//!
//! No tree of values is built. `text` checks the syntax and walks slices of the document, which
//! also give each message its place. `reader` holds what has been read, `shapes` fills it, and
//! `chunks` does that on all cores for a large nested map. A small document that fits no shape is
//! given to `rearrange`, and then read again.

mod chunks;
mod reader;
mod rearrange;
mod shapes;
mod text;
mod write;

pub(super) use text::{Document, Origin, Translation, Value};

use super::{Draft, ReadOptions, Reader, Spec, Writer};
use crate::error::{Error, Result};
use crate::note::{Note, NoteKind};
use shapes::Reading;

pub(super) const SPEC: Spec = Spec {
    extensions: &["json"],
    recognise: is_likely,
    reader: Some(Reader::Machines(read)),
    writer: Some(Writer::File(|automaton, _, out| write::write(automaton, out))),
    keeps_weights: true,
    keeps_entries: true,
    ..Spec::named("json")
};

/// About how much of a large nested map one thread takes at a time.
const CHUNK_BYTES: usize = 1 << 19;

fn read(text: &str, options: &ReadOptions) -> Result<Vec<Draft>> {
    read_in_chunks(text, options.chunk_bytes_or(CHUNK_BYTES), options)
}

/// Reads a text that is longer than `chunk_bytes` in chunks, if it can be. The result is the same.
pub(super) fn read_in_chunks(
    text: &str,
    chunk_bytes: usize,
    options: &ReadOptions,
) -> Result<Vec<Draft>> {
    let document = Document::new(text);
    if let Some(draft) =
        (text.len() > chunk_bytes).then(|| chunks::read(&document, chunk_bytes, options)).flatten()
    {
        return options.pick(vec![draft]);
    }
    match text::roots(&document, &options.limits) {
        Ok(roots) => read_roots(&document, &roots, options),
        Err(Error::Input { .. }) => read_lenient(text, options),
        Err(error) => Err(error),
    }
}

fn read_lenient(text: &str, options: &ReadOptions) -> Result<Vec<Draft>> {
    let (document, liberties) = text::translate_lenient(text);
    let mut drafts = read_document(&document, options)?;
    if !liberties.is_empty() {
        let text = format!(
            "this is not strict JSON; reading it in spite of its {}",
            liberties.join(" and ")
        );
        drafts
            .iter_mut()
            .for_each(|draft| draft.notes.insert(0, Note::new(NoteKind::Remark, &text)));
    }
    Ok(drafts)
}

/// Reads the automata of a document, whatever notation it was translated from.
pub(super) fn read_document(document: &Document<'_>, options: &ReadOptions) -> Result<Vec<Draft>> {
    read_roots(document, &text::roots(document, &options.limits)?, options)
}

fn read_roots(
    document: &Document<'_>,
    roots: &[Value<'_>],
    options: &ReadOptions,
) -> Result<Vec<Draft>> {
    let mut all_fit = true;
    let read = |reading: Result<Reading>| reading.inspect(|it| all_fit &= it.fits())?.draft;
    let drafts = readings(document, roots, options)
        .and_then(|all| all.map(read).collect::<Result<Vec<_>>>());
    let is_settled = match &drafts {
        Ok(drafts) => all_fit && drafts.iter().all(|draft| !draft.lacks_accepting(options)),
        Err(error) => !matches!(error, Error::Input { .. }),
    };
    if is_settled { drafts } else { read_rearranged(document, roots, options).map_or(drafts, Ok) }
}

/// The automata, if all of them fit once the document is rearranged.
fn read_rearranged(
    document: &Document<'_>,
    roots: &[Value<'_>],
    options: &ReadOptions,
) -> Option<Vec<Draft>> {
    let (document, note) = rearrange::rearranged(document, roots)?;
    let roots = text::roots(&document, &options.limits).ok()?;
    let read = |reading: Result<Reading>| {
        let mut draft = reading.ok().filter(Reading::fits)?.draft.ok()?;
        draft.notes.insert(0, note.clone());
        (!draft.lacks_accepting(options)).then_some(draft)
    };
    readings(&document, &roots, options).ok()?.map(read).collect()
}

/// The reading of each automaton that is asked for.
fn readings<'a>(
    document: &Document<'_>,
    roots: &[Value<'a>],
    options: &'a ReadOptions,
) -> Result<impl Iterator<Item = Result<Reading>> + use<'a>> {
    // YAML may end in an empty document.
    let roots: Vec<_> = roots.iter().copied().filter(|root| root.raw() != "null").collect();
    if roots.is_empty() {
        return Err(Error::input("the input holds no value", reader::EXPECTED));
    }
    let automata = shapes::automata(&roots)?;
    let bytes = document.json().len() / automata.len();
    Ok(options.pick(automata)?.into_iter().map(move |found| shapes::read(&found, bytes, options)))
}

/// Also true of near misses, such as a Python dictionary.
pub(super) fn is_likely(head: &str) -> bool {
    let lines = after_comments(head);
    // A table's header may begin with a symbol such as `{` or `[a-z]`.
    let inside = lines.trim_start_matches(|c: char| c == '[' || c.is_whitespace());
    match inside.strip_prefix('{').map(str::trim_start) {
        Some(rest) => {
            let rest = after_comments(rest);
            let after_word = rest.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
            matches!(rest.trim_end(), "" | "}")
                || rest.starts_with(['"', '\'', '“', '/'])
                || after_word.starts_with(':')
        }
        None if lines.starts_with('[') => {
            let is_nested = lines[1..].trim_start().starts_with('[');
            is_nested || inside.starts_with('"') || inside.trim_end() == "]"
        }
        None => false,
    }
}

fn after_comments(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        let end = if text.starts_with("/*") { "*/" } else { "\n" };
        let is_comment = ["//", "/*", "# "].iter().any(|opening| text.starts_with(opening));
        match is_comment.then(|| text.split_once(end)).flatten() {
            Some((_, after)) => text = after,
            None => return text,
        }
    }
}
