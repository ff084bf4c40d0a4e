//! Reads a large nested map on all cores.
//!
//! Where the map ends and where its rows divide is guessed from the bytes around closing braces,
//! without parsing. Each chunk is then parsed strictly. The first starts at a true row, and a chunk
//! that ends exactly after a row proves that the next one does too; so if all parse, every guess
//! was right. At anything else, errors included, this gives up and the general reader starts anew.

mod rows;

use super::reader::keys::{Context, Key, Keys};
use super::reader::{Reader, Shape};
use super::shapes::{Found, Plan};
use super::text::{Cursor, Document, Member, Value, check_depth};
use crate::automaton::Machine;
use crate::error::Error;
use crate::format::{Draft, ReadOptions};
use crate::parallel;
use rows::{Rows, row_names};

/// How many chunks are held in memory at a time.
const BATCH: usize = 16;

/// The automaton, the map, a row, and a list of targets.
const DEEPEST: usize = 4;

pub(super) fn read<'a>(
    document: &'a Document<'a>,
    chunk_bytes: usize,
    options: &'a ReadOptions,
) -> Option<Draft> {
    let (text, keys) = (document.json(), Keys::default());
    check_depth("", DEEPEST, &options.limits).ok()?;
    let (mut cursor, mut members, mut has_map) = (Cursor::new(document, text), Vec::new(), false);
    cursor.eat(b'{')?;
    while members.is_empty() || cursor.eat(b',').is_some() {
        let key = cursor.key()?;
        let value = if keys.meaning(Context::Automaton, key) == Some(Key::Transitions) {
            has_map = true;
            let length = guess_map_length(cursor.rest())?;
            cursor.take(length)
        } else {
            let value = cursor.value()?;
            // A list without an inner bracket is flat, and that is quicker to see.
            if memchr::memchr2(b'[', b'{', &value.raw().as_bytes()[1..]).is_some() {
                check_depth(value.raw(), 1, &options.limits).ok()?;
            }
            value
        };
        members.push(Member { key, value });
    }
    cursor.eat(b'}').filter(|()| has_map && cursor.rest().is_empty())?;

    let found = Found { members, ..Found::default() };
    let read_map = |reader: &mut _, map| {
        read_map(reader, document, map, chunk_bytes)
            .ok_or_else(|| Error::input("not a plain map", ""))
    };
    let reading = Reader::new(text.len(), options).read(&found, Plan::default(), read_map).ok()?;
    reading.fits().then_some(reading.draft)?.ok()
}

/// The offset of the first `next` that follows a closing brace, with only space between.
fn after_brace(text: &[u8], next: u8) -> Option<usize> {
    memchr::memchr_iter(b'}', text).find_map(|brace| {
        let rest = text[brace + 1..].trim_ascii_start();
        (rest.first() == Some(&next)).then(|| text.len() - rest.len())
    })
}

fn guess_map_length(text: &str) -> Option<usize> {
    text.starts_with('{').then(|| Some(after_brace(text.as_bytes(), b'}')? + 1))?
}

/// Cuts the inside of the map at commas that seem to stand between rows.
fn guess_chunks(map: &str, chunk_bytes: usize) -> Vec<&str> {
    let (mut chunks, mut rest) = (Vec::new(), &map[1..map.len() - 1]);
    while let Some(comma) =
        rest.as_bytes().get(chunk_bytes..).and_then(|far| after_brace(far, b','))
    {
        chunks.push(&rest[..chunk_bytes + comma]);
        rest = &rest[chunk_bytes + comma + 1..];
    }
    chunks.push(rest);
    chunks
}

fn read_map<'a>(
    reader: &mut Reader<'a>,
    document: &'a Document<'a>,
    map: Value<'a>,
    chunk_bytes: usize,
) -> Option<()> {
    // In these, a list of targets means something else.
    let is_plain = reader.claim.is_none_or(|(machine, _)| machine != Machine::Mealy)
        && !reader.states.are_lists
        && reader.edge_outputs.is_empty();
    is_plain.then_some(())?;
    reader.shape = Shape::NestedMap;
    reader.symbols.open_row();
    let chunks = guess_chunks(map.raw(), chunk_bytes);
    if !reader.states.is_closed {
        for batch in chunks.chunks(BATCH) {
            for names in parallel::map(batch.to_vec(), |chunk| row_names(document, chunk)) {
                for name in names? {
                    (!reader.is_wildcard(&name)).then(|| reader.states.intern(&name))?;
                }
            }
        }
    }
    for batch in chunks.chunks(BATCH) {
        let names = &reader.states.names;
        for rows in parallel::map(batch.to_vec(), |chunk| Rows::parse(document, chunk, names)) {
            rows?.add_to(reader, map)?;
        }
    }
    Some(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::Format;
    use crate::format::json::{read_document, write::write};
    use crate::note::Note;

    /// All that a user can see of a reading.
    fn outcome(draft: Draft) -> Option<(String, &'static str, Vec<Note>)> {
        let loaded = draft.finish(Format::Json, &ReadOptions::default()).ok()?;
        let mut text = Vec::new();
        write(&loaded.automaton, &mut text).unwrap();
        Some((String::from_utf8(text).unwrap(), loaded.dialect, loaded.notes))
    }

    /// Holds the chunks to the general reader, and says whether they took the text.
    fn is_taken(text: &str, chunk_bytes: usize) -> bool {
        let options = ReadOptions::default();
        let document = Document::new(text);
        let Some(quick) = read(&document, chunk_bytes, &options) else { return false };
        let general = read_document(&document, &options)
            .unwrap_or_else(|e| panic!("{e} in {text}"))
            .remove(0);
        assert_eq!(outcome(quick), outcome(general), "{text}");
        true
    }

    fn random_map(random: &mut fastrand::Rng, prefix: &str, symbols: &[&str]) -> String {
        let (comma, colon) = [(",", ":"), (", ", ": "), (" ,\r\n\t", " : ")][random.usize(..3)];
        let space = &comma.replace(',', "");
        let count = random.usize(1..100);
        let name = |state: usize| format!("\"{prefix}{state}\"");
        let mut states: Vec<_> = (0..count).collect();
        random.shuffle(&mut states);
        let mut rows = Vec::new();
        for &state in &states[..random.usize(1..=count)] {
            let mut row = Vec::new();
            for symbol in symbols {
                let [one, other] = [(); 2].map(|()| random.usize(..count));
                let targets = match random.usize(..8) {
                    0 => continue,
                    1 => "[]".to_owned(),
                    2 => format!("[{}{comma}{}]", name(one), name(other)),
                    3 if prefix.is_empty() => one.to_string(),
                    _ => name(one),
                };
                row.push(format!("\"{symbol}\"{colon}{targets}"));
            }
            random.shuffle(&mut row);
            rows.push(format!("{}{colon}{{{space}{}{space}}}", name(state), row.join(comma)));
        }
        let mut members = vec![
            format!("\"transitions\"{colon}{{{}{space}}}", rows.join(comma)),
            format!("\"start\": {}", name(states[0])),
            format!("\"accepting\": [{}]", name(random.usize(..count))),
        ];
        if random.bool() {
            let names: Vec<_> = (0..count).map(name).collect();
            members.push(format!("\"states\": [{}]", names.join(comma)));
        }
        if random.bool() {
            members.push(format!("\"alphabet\": [\"{}\"]", symbols.join("\", \"")));
        }
        random.shuffle(&mut members);
        format!("{{{}}}\n", members.join(comma))
    }

    #[test]
    fn plain_maps_are_taken_in_any_layout_and_read_the_same() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut taken = 0;
        for prefix in ["", "q", "{p,q}#", "\\u00e9\\\"", "a,b"].repeat(30) {
            let text = random_map(
                &mut random,
                prefix,
                &["a", "", "ε", "\\\\", "x-z", "\\\"", "a longer one"],
            );
            taken += usize::from(is_taken(&text, random.usize(1..400)));
        }
        // The others have transitions that do not hang together.
        assert!(taken > 135, "{taken}");
    }

    #[test]
    fn names_that_mislead_the_guesses_never_change_the_result() {
        let mut random = fastrand::Rng::with_seed(2);
        let mut given_up = 0;
        for prefix in ["}}", "}, ", "},\\\"q1\\\": {", "q"].repeat(30) {
            let text = random_map(&mut random, prefix, &["a", "isFinal", "},"]);
            given_up += usize::from(!is_taken(&text, random.usize(1..400)));
        }
        assert!(given_up > 30);
    }

    #[test]
    fn damaged_maps_are_given_up_or_read_the_same() {
        let mut random = fastrand::Rng::with_seed(3);
        let mut taken = 0;
        for _ in 0..1000 {
            let mut text = random_map(&mut random, "", &["1", "2"]);
            let at = random.usize(..text.len());
            let damage = ["", ",", "\"", "{", "}", "]", "1", "2", "\n", "-"][random.usize(..10)];
            text.replace_range(at..at + random.usize(..2), damage);
            taken += usize::from(is_taken(&text, random.usize(1..400)));
        }
        assert!((50..950).contains(&taken), "{taken}");
    }
}
