//! The `ba` format of RABIT, AutomataLib and Walnut: the start states, lines `symbol,source->target`,
//! and the accepting states. It was made for Büchi automata, and is used for NFAs too.

mod read;
mod write;

use foldhash::HashSet;

pub(super) use read::read;

use super::spec::{Reader, Spec, Writer};
use super::stretches::{self, Syntax};

pub(super) const SPEC: Spec = Spec {
    extensions: &["ba"],
    recognise: is_likely,
    reader: Some(Reader::Stream(|source, options| stretches::read(source, options, SYNTAX, read))),
    writer: Some(Writer::File(write::write)),
    ..Spec::named("ba")
};

pub(super) const SYNTAX: Syntax = Syntax { signs: b",[]-> \t\r", symbol_columns: &[0] };

const ARROW: &str = "->";

/// Takes the first line off the text, and returns it without blanks at its ends.
#[inline]
pub(super) fn take_line<'t>(text: &mut &'t str) -> Option<&'t str> {
    let end = memchr::memchr(b'\n', text.as_bytes()).map_or(text.len(), |at| at + 1);
    let line;
    (line, *text) = text.split_at(end);
    (end > 0).then(|| trimmed(line.strip_suffix('\n').unwrap_or(line)))
}

pub(super) fn lines(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || take_line(&mut text))
}

#[inline]
fn trimmed(text: &str) -> &str {
    let is_visible = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_graphic);
    let bytes = text.as_bytes();
    if is_visible(bytes.first()) && is_visible(bytes.last()) { text } else { text.trim() }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Line<'a> {
    Blank,
    State(&'a str),
    Transition { symbol: &'a str, source: &'a str, target: &'a str },
    Malformed,
}

impl<'a> Line<'a> {
    /// Commas and arrows within brackets are part of a name.
    #[inline]
    fn of(line: &'a str) -> Self {
        let (mut comma, mut arrow, mut depth, mut is_sound) = (None, None, 0_usize, true);
        let bytes = line.as_bytes();
        for (at, &byte) in bytes.iter().enumerate() {
            match byte {
                b'[' => depth += 1,
                b']' => depth = depth.saturating_sub(1),
                b',' if depth == 0 => is_sound &= comma.replace(at).is_none() && arrow.is_none(),
                b'>' if depth == 0 && bytes[..at].ends_with(b"-") => {
                    is_sound &= arrow.replace(at - 1).is_none()
                }
                _ => {}
            }
        }
        match (comma, arrow) {
            (Some(comma), Some(arrow)) if is_sound && depth == 0 => {
                let [symbol, source, target] =
                    [&line[..comma], &line[comma + 1..arrow], &line[arrow + ARROW.len()..]]
                        .map(trimmed);
                let is_whole = !(symbol.is_empty() || source.is_empty() || target.is_empty());
                if is_whole { Self::Transition { symbol, source, target } } else { Self::Malformed }
            }
            (_, None) if line.is_empty() || line.starts_with('#') || line.starts_with("//") => {
                Self::Blank
            }
            (None, None) if depth == 0 => Self::State(line),
            _ => Self::Malformed,
        }
    }
}

/// People also type `source,symbol->target`, so it must be the middle parts that are states.
fn is_likely(head: &str) -> bool {
    // The last line may be cut short.
    let whole_lines = head.rsplit_once('\n').map_or(head, |(whole, _)| whole);
    let is_name =
        |name: &str| name.starts_with('[') || !name.contains([' ', '\t', ':', '=', '"', '{', '(']);
    let (mut states, mut transitions) = (HashSet::default(), Vec::new());
    for line in lines(whole_lines).map(Line::of) {
        match line {
            Line::Blank => {}
            Line::State(state) if is_name(state) => _ = states.insert(state),
            Line::Transition { symbol, source, target } if is_name(source) && is_name(target) => {
                states.insert(target);
                transitions.push([symbol, source]);
            }
            _ => return false,
        }
    }
    let known =
        |part: usize| transitions.iter().filter(|parts| states.contains(parts[part])).count();
    let is_bracketed = transitions.iter().all(|[_, source]| source.starts_with('['));
    !transitions.is_empty() && (is_bracketed || known(1) >= known(0).max(1))
}
