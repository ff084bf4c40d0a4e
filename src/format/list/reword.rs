//! A second try for a text that has no reading as it is: what is nearly a heading becomes one.
//!
//! Programs print headings such as `-- STATES OF THE DFA --`, and names such as `State 7 (final)`.
//! Every line keeps its number.

use foldhash::{HashMap, HashSet};

use super::respell::words;
use crate::format::vocabulary::{self, Part};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

/// A longer text was not typed, and is not tried twice.
const LONGEST: usize = 100_000;

/// The text in plainer words, and a note if a heading was guessed. `None` if nothing changes.
pub(super) fn plainer(text: &str) -> Option<(String, Option<Note>)> {
    let text = Some(text).filter(|text| text.len() <= LONGEST)?;
    let untagged = without_tags(text);
    let (plain, guessed) = with_plain_headings(untagged.as_deref().unwrap_or(text));
    let note = guessed.map(|(heading, word)| {
        let text = format!(
            "{} is taken for the heading `{word}:`; write that to confirm it",
            quoted(&heading)
        );
        Note::new(NoteKind::GuessedLayout, text)
    });
    (plain != text).then_some((plain, note))
}

/// Drops the word in `State 7` or `ID: 7`, if some line has it twice. `(final)` becomes a star.
fn without_tags(text: &str) -> Option<String> {
    let count = |line: &str, tag: &str| {
        let is_numbered = |rest: &&str| rest.starts_with(|c: char| c.is_ascii_digit());
        line.split(tag).skip(1).filter(is_numbered).count()
    };
    let tags = ["State ", "state ", "Estado ", "Node ", "ID: ", "id: "];
    let tag = tags.into_iter().find(|tag| text.lines().any(|line| count(line, tag) > 1))?;
    let mut pieces = text.split(tag);
    let mut plain = pieces.next()?.to_owned();
    for piece in pieces {
        plain.extend((!piece.starts_with(|c: char| c.is_ascii_digit())).then_some(tag));
        plain.push_str(piece);
    }
    Some(plain.replace(" (final)", "*"))
}

/// What may be a heading at the start of a line.
struct Opening<'t> {
    /// The signs before it, as in `*States`.
    frame: &'t str,
    heading: &'t str,
    /// What follows it and its signs.
    values: &'t str,
}

impl<'t> Opening<'t> {
    fn of(line: &'t str, is_new: &dyn Fn(&str) -> bool) -> Option<Self> {
        let is_frame = |c: char| c.is_whitespace() || "-*=>+~_".contains(c);
        let inside = Some(line.trim_start_matches(is_frame))
            .filter(|it| it.starts_with(char::is_alphabetic))?;
        let frame = line[..line.len() - inside.len()].trim();
        let (heading, rest) =
            inside.split_at(inside.find([':', '=', '[', '{', '(']).unwrap_or(inside.len()));
        // In `transitions (from, to, symbol)`, words that stand nowhere else explain the heading.
        let is_legend = rest.starts_with('(') && words(rest).filter(|it| is_new(it)).count() > 2;
        let values = match rest.trim_start_matches([':', '=']).trim() {
            rest if is_legend || rest.chars().all(is_frame) => "",
            _ if rest.starts_with('(') => return None,
            values => values,
        };
        Some(Self { frame, heading: heading.trim_end_matches(is_frame), values })
    }
}

/// The text with the usual word for each heading, and the first heading that was not a known one.
fn with_plain_headings(text: &str) -> (String, Option<(String, &'static str)>) {
    let mut counts = HashMap::<&str, usize>::default();
    words(text).for_each(|word| *counts.entry(word).or_default() += 1);
    let is_new = |word: &str| counts[word] == 1;
    let openings: Vec<_> = text.split('\n').map(|line| Opening::of(line, &is_new)).collect();
    let part = |opening: &Option<Opening<'_>>| vocabulary::likely_part(opening.as_ref()?.heading);
    let mut parts: Vec<Option<Part>> = openings.iter().map(part).collect();
    // `busy, final` is no heading if other lines name `busy`.
    let others = text.split('\n').zip(&parts).filter(|(_, part)| part.is_none());
    let values = openings.iter().flatten().map(|opening| opening.values);
    let names: HashSet<&str> = others.map(|(line, _)| line).chain(values).flat_map(words).collect();
    let is_name = |word| names.contains(word) && !vocabulary::is_known(word);
    for (part, opening) in parts.iter_mut().zip(&openings) {
        part.take_if(|_| opening.as_ref().is_some_and(|it| words(it.heading).any(is_name)));
    }
    let mut line_counts = HashMap::<Part, usize>::default();
    parts.iter().flatten().for_each(|&part| *line_counts.entry(part).or_default() += 1);
    let headed =
        openings.iter().zip(&parts).filter_map(|(opening, part)| part.and(opening.as_ref()));
    let frames: HashSet<&str> = headed.map(|opening| opening.frame).collect();
    let (mut lines, mut guessed, mut follows_heading) = (Vec::new(), None, false);
    for ((line, opening), part) in text.split('\n').zip(&openings).zip(&parts) {
        // Of two lines about one part, it is not known which counts.
        let word = part.filter(|part| line_counts[part] == 1).and_then(usual_word);
        lines.push(match (opening, word) {
            (Some(Opening { heading, values, .. }), Some(word)) => {
                if guessed.is_none() && vocabulary::part_in_words(heading).is_none() {
                    guessed = Some(((*heading).to_owned(), word));
                }
                format!("{word}: {values}")
            }
            // A title may be framed as all the headings are.
            (Some(Opening { frame, heading, values: "" }), None)
                if !frame.is_empty()
                    && frames.iter().eq([frame])
                    && line_counts.len() > 2
                    && words(heading).all(is_new) =>
            {
                String::new()
            }
            _ if follows_heading => line.trim_start().trim_start_matches("=> ").to_owned(),
            _ => line.to_owned(),
        });
        follows_heading = word.is_some() || (follows_heading && line.trim().is_empty());
    }
    (lines.join("\n"), guessed)
}

fn usual_word(part: Part) -> Option<&'static str> {
    match part {
        Part::States => Some("states"),
        Part::Alphabet => Some("alphabet"),
        Part::Start => Some("start"),
        Part::Accepting => Some("accept"),
        Part::Transitions => Some("transitions"),
        Part::Rejecting | Part::Outputs | Part::Tokens => None,
    }
}
