//! Headings that the vocabulary knows only in part: with a slip in a word, or with a word too many.

use super::words::{Sense, WORDS};
use super::{DICTIONARY, LONGEST_HEADING, Part, Senses, fold};

/// The part that a heading such as `initail state` or `final states of the DFA` probably names.
pub(in crate::format) fn likely_part(heading: &str) -> Option<Part> {
    const MOST_UNKNOWN: usize = 2;
    if heading.len() > LONGEST_HEADING || heading.contains(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let (mut senses, mut unknown) = (Senses::default(), 0);
    for word in heading.split(|c: char| !c.is_alphabetic()).filter(|word| word.len() > 1) {
        match Senses::of(word).or_else(|| misspelled(&fold(word))) {
            Some(more) => senses.0 |= more.0,
            None => unknown += 1,
        }
    }
    senses.part().filter(|_| unknown <= MOST_UNKNOWN)
}

/// The senses of a long word that is a slip or two from one of the vocabulary's, and starts as that does.
fn misspelled(word: &str) -> Option<Senses> {
    let most_slips = match word.chars().count() {
        0..6 => return None,
        6..10 => 1,
        _ => 2,
    };
    let stem = word.strip_suffix('s').unwrap_or(word);
    let is_near = |known: &&str| {
        known.chars().take(2).eq(word.chars().take(2))
            && [word, stem].iter().any(|it| strsim::osa_distance(it, known) <= most_slips)
    };
    let near = WORDS.iter().flat_map(|(_, list)| list.split_whitespace()).find(is_near)?;
    Some(DICTIONARY[near].without(Sense::Filler))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slip_or_a_further_word_leaves_the_part() {
        assert_eq!(likely_part("the intial state"), Some(Part::Start));
        assert_eq!(likely_part("Trasitions"), Some(Part::Transitions));
        assert_eq!(likely_part("final states of my DFA"), Some(Part::Accepting));
        for heading in ["unaccepted", "number of DFA states", "stage", "state q1", "a word"] {
            assert_eq!(likely_part(heading), None, "{heading}");
        }
    }
}
