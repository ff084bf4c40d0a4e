//! Splits overlapping labels into disjoint classes.
//!
//! The ends of all ranges cut the characters into intervals. Each label then refines a partition
//! of those intervals, so two characters share a class exactly when no label tells them apart.
//! The cost is the number of (label, interval) pairs, whatever the number of characters.

use foldhash::HashMap;

use super::char_set::{after, before};
use super::label::only_char;
use super::{CharSet, Label, Lists};
use crate::error::Result;
use crate::limits::Limits;
use crate::text::numeral;

/// An alphabet with no more characters than this reads better as single symbols than as ranges.
const FEW_CHARACTERS: usize = 8;

pub(super) struct Classes {
    /// Disjoint and sorted.
    pub classes: Vec<Label>,
    /// For each label, the classes that make it up, in order.
    pub covers: Lists<u32>,
    /// Whether characters are to be joined into ranges on writing.
    pub is_ranged: bool,
}

/// Among `labels`, a symbol that is copied is a token. Among a transducer's classes it is a pair.
pub(super) fn split(labels: &[Label], is_transducer: bool, limits: &Limits) -> Result<Classes> {
    let mut classes = Vec::new();
    let mut covered = Vec::new();
    let has_sets = labels.iter().any(|label| matches!(label, Label::Chars(_)));
    let is_ranged = has_sets && split_characters(labels, &mut classes, &mut covered, limits)?;
    for (index, label) in labels.iter().enumerate() {
        let is_split = match label {
            Label::Token(text) => has_sets && only_char(text).is_some(),
            Label::Chars(_) => true,
            Label::Pair(_) | Label::Other => false,
        };
        if !is_split {
            covered.push((index, classes.len() as u32));
            classes.push(label.clone());
        }
    }
    if is_transducer {
        classes = classes.into_iter().map(Label::into_pair).collect();
    }
    let (classes, position) = sort(classes);
    covered.iter_mut().for_each(|(_, class)| *class = position[*class as usize]);
    covered.sort_unstable();
    covered.dedup();
    Ok(Classes { classes, covers: Lists::from_pairs(labels.len(), covered.into_iter()), is_ranged })
}

/// Adds the classes of characters and which label covers which. Says whether ranges remain.
fn split_characters(
    labels: &[Label],
    classes: &mut Vec<Label>,
    covered: &mut Vec<(usize, u32)>,
    limits: &Limits,
) -> Result<bool> {
    let ranges: Vec<_> = labels.iter().map(Label::char_ranges).collect();
    let all = CharSet::new(ranges.iter().flat_map(|ranges| ranges.iter().copied()));
    let is_ranged = all.len() > FEW_CHARACTERS;
    let singles: Vec<_> =
        if is_ranged { Vec::new() } else { all.chars().map(|c| [(c, c)]).collect() };
    let splitters = || ranges.iter().map(|set| &set[..]).chain(singles.iter().map(|set| &set[..]));

    let mut cuts: Vec<char> =
        splitters().flatten().flat_map(|&(low, high)| [Some(low), after(high)]).flatten().collect();
    cuts.sort_unstable();
    cuts.dedup();
    let intervals = |&(low, high): &(char, char)| {
        cuts.partition_point(|&cut| cut < low)..cuts.partition_point(|&cut| cut <= high)
    };
    let work = splitters().flatten().map(|range| intervals(range).len()).sum();
    limits.check_growth(work, "splitting the character ranges")?;

    // Group 0 holds the intervals that no label covers.
    let mut group = vec![0; cuts.len()];
    let mut group_count = 1;
    for splitter in splitters() {
        let mut inside = HashMap::default();
        for interval in splitter.iter().flat_map(intervals) {
            let fresh = group_count + inside.len();
            group[interval] = *inside.entry(group[interval]).or_insert(fresh);
        }
        group_count += inside.len();
    }

    let mut class_of_group = HashMap::default();
    let mut members: Vec<Vec<(char, char)>> = Vec::new();
    for (interval, &group) in group.iter().enumerate().filter(|(_, group)| **group != 0) {
        let class = *class_of_group.entry(group).or_insert(members.len());
        members.resize_with(members.len().max(class + 1), Vec::new);
        let high = cuts.get(interval + 1).and_then(|&next| before(next)).unwrap_or(char::MAX);
        members[class].push((cuts[interval], high));
    }
    classes.extend(members.into_iter().map(|ranges| Label::from_chars(CharSet::new(ranges))));
    for (label, ranges) in ranges.iter().enumerate() {
        let classes =
            ranges.iter().flat_map(intervals).map(|interval| class_of_group[&group[interval]]);
        covered.extend(classes.map(|class| (label, class as u32)));
    }
    Ok(is_ranged)
}

/// The distinct classes in order, and where each went. An alphabet of numerals sorts by value,
/// any other by code point; `Other` is last.
fn sort(classes: Vec<Label>) -> (Vec<Label>, Vec<u32>) {
    let value = |class: &Label| class.as_token().and_then(numeral);
    let mut numbered: Vec<_> = classes.into_iter().enumerate().collect();
    if numbered.iter().all(|(_, class)| value(class).is_some() || *class == Label::Other) {
        numbered.sort_by_cached_key(|(_, class)| value(class).unwrap_or(u64::MAX));
    } else {
        numbered.sort_by_cached_key(|(_, class)| match class {
            Label::Token(_) | Label::Pair(_) => (false, class.to_string()),
            Label::Chars(set) => (false, set.chars().take(1).collect()),
            Label::Other => (true, String::new()),
        });
    }
    let mut position = vec![0; numbered.len()];
    let mut sorted: Vec<Label> = Vec::with_capacity(numbered.len());
    for (index, class) in numbered {
        if sorted.last() != Some(&class) {
            sorted.push(class);
        }
        position[index] = sorted.len() as u32 - 1;
    }
    (sorted, position)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn classes_of(labels: &[&str]) -> (Vec<String>, Vec<Vec<u32>>) {
        let labels: Vec<_> =
            labels.iter().map(|text| Label::from_notation(text).unwrap()).collect();
        let Classes { classes, covers, .. } = split(&labels, false, &Limits::default()).unwrap();
        (classes.iter().map(Label::to_string).collect(), covers.iter().map(Vec::from).collect())
    }

    #[test]
    fn overlapping_ranges_become_disjoint() {
        let (classes, covers) = classes_of(&["[a-m]", "[h-z]", "x", "if", "<other>"]);
        assert_eq!(classes, ["[a-g]", "[h-m]", "if", "[n-wyz]", "x", "<other>"]);
        assert_eq!(covers, [vec![0, 1], vec![1, 3, 4], vec![4], vec![2], vec![5]]);
    }

    #[test]
    fn a_few_characters_become_single_symbols() {
        assert_eq!(classes_of(&["[a-c]"]).0, ["a", "b", "c"]);
    }

    #[test]
    fn only_an_alphabet_of_numerals_sorts_by_value() {
        assert_eq!(classes_of(&["10", "9"]).0, ["9", "10"]);
        assert_eq!(classes_of(&["10", "9", "a"]).0, ["10", "9", "a"]);
    }
}
