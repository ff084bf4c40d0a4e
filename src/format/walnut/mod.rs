//! The text files of the Walnut prover. The first line has an alphabet for each *track* of the
//! input. Then each state has a line `state output`, followed by lines `digits -> targets`. The
//! first state is the start. In a transducer a state has no output, and a transition ends in `/ output`.

mod read;
mod tracks;
mod write;

use super::ba::lines;
use super::spec::{Reader, Spec, Writer};

pub(super) const SPEC: Spec = Spec {
    recognise: is_likely,
    dialects: || vec![PREDICATE, WORD],
    reader: Some(Reader::Text(read::read)),
    writer: Some(Writer::File(write::write)),
    ..Spec::named("walnut")
};

/// The dialect in which a state accepts unless its output is 0.
const PREDICATE: &str = "predicate";
/// The dialect of word automata, which are Moore machines.
const WORD: &str = "word";

/// The lines that are neither blank nor comments.
fn statements(text: &str) -> impl Iterator<Item = &str> {
    lines(text).filter(|line| !line.is_empty() && !line.starts_with('#'))
}

fn is_likely(head: &str) -> bool {
    let mut lines = statements(head);
    let is_header = |line: &str| {
        let is_sure = |word: &str| ["{", "msd", "lsd"].iter().any(|start| word.starts_with(start));
        tracks::words(line).all(|word| is_sure(word) && tracks::Track::read(word).is_some())
    };
    let is_state = |line: &str| {
        (1..=2).contains(&line.split_whitespace().count())
            && line.split_whitespace().all(|word| word.parse::<i64>().is_ok())
    };
    let is_transition = |line: &str| {
        line.contains("->")
            && line.bytes().all(|byte| byte.is_ascii_digit() || b" \t*+->/".contains(&byte))
    };
    let (header, state) = (lines.next(), lines.next());
    header.is_some_and(is_header)
        && state.is_some_and(is_state)
        && lines
            .find(|line| !is_state(line))
            .map_or(state.is_some_and(|line| line.contains(' ')), is_transition)
}
