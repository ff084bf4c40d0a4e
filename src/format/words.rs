//! A word list, one word a line, as a trie over characters.

use rayon::slice::ParallelSliceMut;

use super::{Draft, NoAccepting, ReadOptions};
use super::{Reader, Spec};
use crate::automaton::{Builder, LabelId, Names, StateId};
use crate::error::{Place, Result};
use crate::limits::Limit;
use crate::note::{Note, NoteKind};

pub(super) const SPEC: Spec = Spec { reader: Some(Reader::Text(read)), ..Spec::named("words") };

pub(super) fn read(text: &str, options: &ReadOptions) -> Result<Draft> {
    let (mut words, notes) = split_words(text);
    // In sorted order a word shares with the trie just what it shares with the word before it.
    if !words.is_sorted() {
        words.par_sort_unstable();
    }
    let mut builder = options.builder();
    let mut labels = Labels::default();
    let root = StateId::new(0);
    builder.add_start(root);
    let (mut state_count, mut previous) = (1, "");
    // The state after each number of bytes of the previous word.
    let mut path = vec![root];
    for word in words {
        let same = previous.bytes().zip(word.bytes()).take_while(|(a, b)| a == b).count();
        let shared = word.floor_char_boundary(same);
        path.truncate(shared + 1);
        let mut state = path[shared];
        for character in word[shared..].chars() {
            let (label, next) = (labels.of(character, &mut builder), StateId::new(state_count));
            builder.add_edge(state, label, next);
            path.resize(path.len() + character.len_utf8(), next);
            (state, state_count) = (next, state_count + 1);
        }
        options.limits.check(Limit::States, state_count, "the word list")?;
        builder.accept(state);
        previous = word;
    }
    let draft =
        Draft::with_names(builder, state_count, Names::numbers(), "words", NoAccepting::Noted);
    Ok(Draft { notes, ..draft })
}

/// The words, and notes on the blanks that were left out.
fn split_words(text: &str) -> (Vec<&str>, Vec<Note>) {
    let text = text.trim_ascii_end();
    let mut words = Vec::new();
    let (mut first_empty, mut first_padded) = (None, None);
    let mut start = 0;
    for end in memchr::memchr_iter(b'\n', text.as_bytes()).chain([text.len()]) {
        let line = text[start..end].trim_end_matches('\r');
        let word = line.trim_end_matches([' ', '\t']);
        if word.is_empty() {
            first_empty.get_or_insert(start);
        } else {
            words.push(word);
            first_padded = first_padded.or((word.len() < line.len()).then_some(start));
        }
        start = end + 1;
    }
    let note = |offset: Option<usize>, what: &str| {
        offset.map(|offset| format!("{what} (first in line {})", Place::of(text, offset).line))
    };
    let notes = [
        note(first_empty, "empty lines are skipped, not taken for the empty word"),
        note(first_padded, "blanks at the end of a line are not taken for part of the word"),
    ];
    (words, notes.into_iter().flatten().map(|text| Note::new(NoteKind::Skipped, text)).collect())
}

/// The label of each character met so far, by code point: cheaper than hashing it at every edge.
#[derive(Default)]
struct Labels(Vec<Option<LabelId>>);

impl Labels {
    #[inline]
    fn of(&mut self, character: char, builder: &mut Builder) -> LabelId {
        let code = character as usize;
        if code >= self.0.len() {
            self.0.resize(code + 1, None);
        }
        *self.0[code].get_or_insert_with(|| builder.token(character.encode_utf8(&mut [0; 4])))
    }
}
