//! The ways in which a line's names can make transitions.

use super::document::Name;
use super::flags;
use super::gap::Gap;
use super::order::{Order, Transition};
use super::words::{WordId, Words};

/// Where the names past the third go, if the punctuation does not say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Surplus {
    /// `p a q r`: the last field is a list.
    Last,
    /// `p a b q`: the middle field is a list.
    Middle,
    /// `p a q b r`: the last two fields come again.
    Pairs,
}

/// A name in each line that is no part of a transition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Extra {
    /// `p 2 a q b r`: the number of pairs.
    PairCount,
    /// `p a 2 q r`: the length of the last field.
    ListCount,
    /// `p 1 a q b r`: whether the source accepts.
    SecondFlag,
    /// `p a q b r 1`: likewise.
    LastFlag,
    /// `p 1 2 a q b r`: such a flag, and then the number of pairs.
    FlagAndCount,
}

impl Extra {
    pub(super) const ALL: [Self; 5] =
        [Self::PairCount, Self::ListCount, Self::SecondFlag, Self::LastFlag, Self::FlagAndCount];

    /// The flag of a line, if this is a column of flags.
    pub(super) fn flag(self, names: &[Name]) -> Option<&Name> {
        match self {
            Self::SecondFlag | Self::FlagAndCount => names.get(1),
            Self::LastFlag => names.last(),
            Self::PairCount | Self::ListCount => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Layout {
    pub order: Order,
    pub surplus: Surplus,
    pub extra: Option<Extra>,
}

/// One source's transitions on each of some symbols to each of some targets.
#[derive(Clone, Copy)]
pub(super) struct Fan<'n> {
    pub source: &'n Name,
    pub symbols: &'n [Name],
    pub targets: &'n [Name],
    pub output: Option<WordId>,
    /// What stands before the second field, and before the third.
    pub gaps: [Gap; 2],
}

impl Fan<'_> {
    pub(super) fn transitions(&self) -> impl Iterator<Item = Transition> {
        let (source, output) = (self.source.word, self.output);
        self.symbols.iter().flat_map(move |symbol| {
            self.targets.iter().map(move |target| Transition {
                source,
                symbol: symbol.word,
                target: target.word,
                output,
            })
        })
    }

    /// Whether its lists are punctuated as lists, and its symbols are no more than symbols.
    fn is_sound(&self, words: &Words<'_>) -> bool {
        /// Two lists in one line must not multiply without bound.
        const MOST_PAIRS: usize = 4096;
        let is_list = |names: &[Name]| {
            let later = names.iter().skip(1);
            // One name three times over shows a row of targets, one for each symbol.
            let is_row = names.windows(3).any(|run| run.iter().all(|it| it.word == run[0].word));
            !is_row && later.clone().all(|name| name.gap.is_listing() && name.gap == names[1].gap)
        };
        // `insert coin` is not the two symbols `insert` and `coin`.
        let is_phrase = self.symbols.get(1).is_some_and(|second| second.gap == Gap::NONE)
            && !self.symbols.iter().all(|name| words.is_one_character(name.word));
        // The dashes of `p -a-> q` come in twos; one alone belongs to a name.
        let [first, second] = self.gaps.map(|gap| gap.has(Gap::DASH));
        let has_stray_dash = first != second && !(self.gaps[0] | self.gaps[1]).has(Gap::POINTER);
        // A sign may be a symbol, but it names no state.
        let is_sign = |name: &Name| {
            !words.is_quoted(name.word)
                && matches!(
                    words.text(name.word),
                    ">" | "<" | "," | "=" | ":" | ";" | "(" | ")" | "|"
                )
        };
        // Some end the transitions with `-1 -1 -1`.
        let is_end = words.text(self.source.word) == "-1"
            && self.symbols.iter().any(|it| it.word == self.source.word);
        let counts = [self.symbols.len(), self.targets.len()];
        is_list(self.symbols)
            && is_list(self.targets)
            && !is_phrase
            && !is_end
            && !self.targets.iter().any(is_sign)
            && !has_stray_dash
            // `S -> aA | bB` is a grammar's rule.
            && self.gaps != [Gap::ARROW, Gap::BAR]
            && !(self.gaps[0] | self.gaps[1]).has(Gap::BACK_ARROW)
            && self.symbols.iter().all(|name| !name.marks.any())
            && (counts.contains(&1) || counts[0].saturating_mul(counts[1]) <= MOST_PAIRS)
    }
}

impl Layout {
    /// Replaces `fans` with the line's transitions. False if it is none in this layout.
    pub(super) fn cut<'n>(
        self,
        names: &'n [Name],
        words: &Words<'_>,
        fans: &mut Vec<Fan<'n>>,
    ) -> bool {
        fans.clear();
        let cut = match self.extra {
            None => self.try_cut(names, fans),
            Some(extra) => self.cut_around(extra, names, words, fans),
        };
        cut.is_some()
            && fans.iter().all(|fan| fan.is_sound(words))
            // Nobody gives one transition three times in a line, but a row of targets looks so.
            && !fans.windows(3).any(|run| run.iter().all(|it| it.transitions().eq(run[0].transitions())))
    }

    fn cut_around<'n>(
        self,
        extra: Extra,
        names: &'n [Name],
        words: &Words<'_>,
        fans: &mut Vec<Fan<'n>>,
    ) -> Option<()> {
        let [source, second, rest @ ..] = names else { return None };
        let fan = |symbols: &'n [Name], targets: &'n [Name]| Fan {
            source,
            symbols,
            targets,
            output: None,
            gaps: [second.gap, rest.first().map_or(Gap::NONE, |third| third.gap)],
        };
        let pairs = match extra {
            Extra::ListCount => {
                let (count, list) = rest.split_first()?;
                let second = &names[1..2];
                fans.push(if self.order.symbol == 1 {
                    fan(second, list)
                } else {
                    fan(list, second)
                });
                return (words.number(count.word)? == list.len()).then_some(());
            }
            Extra::PairCount => (words.number(second.word)? == rest.len() / 2).then_some(rest)?,
            Extra::FlagAndCount => {
                let (count, pairs) = rest.split_first()?;
                (words.number(count.word)? == pairs.len() / 2).then_some(pairs)?
            }
            Extra::SecondFlag => rest,
            Extra::LastFlag => &names[1..names.len() - 1],
        };
        let has_flag = || extra.flag(names).is_none_or(|it| flags::is_flag(words.text(it.word)));
        if !pairs.len().is_multiple_of(2) || !has_flag() {
            return None;
        }
        fans.extend(pairs.chunks(2).map(|pair| match self.order.symbol {
            1 => fan(&pair[..1], &pair[1..]),
            _ => fan(&pair[1..], &pair[..1]),
        }));
        // A state with no transitions is a source all the same.
        fans.extend(pairs.is_empty().then(|| fan(&[], &[])));
        Some(())
    }

    fn try_cut<'n>(self, names: &'n [Name], fans: &mut Vec<Fan<'n>>) -> Option<()> {
        let order = self.order;
        if names.len() == order.width() {
            fans.push(Fan {
                source: &names[order.source],
                symbols: &names[order.symbol..=order.symbol],
                targets: &names[order.target..=order.target],
                output: order.output.map(|place| names[place].word),
                gaps: [names[1].gap, names[2].gap],
            });
            return Some(());
        }
        if names.len() < 3 || order.source != 0 || order.output.is_some() {
            return None;
        }
        let (source, rest) = (&names[0], &names[1..]);
        let fan = |middle: &'n [Name], last: &'n [Name], output| {
            let (symbols, targets) =
                if order.symbol == 1 { (middle, last) } else { (last, middle) };
            Fan { source, symbols, targets, output, gaps: [rest[0].gap, last[0].gap] }
        };
        for group in self.groups(rest)? {
            fans.push(match slash(group) {
                // `a/x q`, where the target must be last
                Some(at) if at + 2 == group.len() && order.symbol == 1 => {
                    fan(&group[..at], &group[at + 1..], Some(group[at].word))
                }
                // `a q/x`, or `q a/x`
                Some(at) if at + 1 == group.len() && at > 1 => {
                    let split = self.split(rest[0].gap, &group[..at])?;
                    fan(&group[..split], &group[split..at], Some(group[at].word))
                }
                // `a/q b/r`
                Some(1) if group.len() == 2 && rest.len() > 2 => {
                    fan(&group[..1], &group[1..], None)
                }
                Some(_) => return None,
                None => {
                    let split = self.split(rest[0].gap, group)?;
                    fan(&group[..split], &group[split..], None)
                }
            });
        }
        Some(())
    }

    /// The names after the source, in groups of a middle and a last field.
    fn groups(self, rest: &[Name]) -> Option<Vec<&[Name]>> {
        let pointer = |at: usize| rest[at].gap.only(Gap::POINTER);
        let anchors: Vec<usize> = (1..rest.len()).filter(|&at| pointer(at) != Gap::NONE).collect();
        if anchors.len() < 2 {
            let is_paired = |pair: &[Name]| pair.len() == 2 && pair[1].gap == rest[1].gap;
            return match self.surplus {
                Surplus::Pairs => rest.chunks(2).all(is_paired).then(|| rest.chunks(2).collect()),
                _ => Some(vec![rest]),
            };
        }
        // In `a -> {p, q}, b -> r`, a group ends at the strongest sign between two arrows.
        let signs = [Gap::COMMA, Gap::BAR, Gap::SEMICOLON, Gap::CLOSE, Gap::SLASH];
        // So it does at the slashes of `a:p,q/b:r`, but others stand before outputs.
        let slashes = (1..rest.len()).filter(|&at| rest[at].gap.has(Gap::SLASH));
        let has_outputs = !slashes.eq(anchors[1..].iter().map(|anchor| anchor - 1));
        let signs = &signs[..signs.len() - usize::from(has_outputs)];
        let strength = |at: usize| signs.iter().rposition(|&sign| rest[at].gap.has(sign));
        let (mut groups, mut start) = (Vec::new(), 0);
        for pair in anchors.windows(2) {
            let between = pair[0] + 1..pair[1];
            let end = between.clone().max_by_key(|&at| strength(at))?;
            let is_tied = between.filter(|&at| strength(at) == strength(end)).count() > 1;
            if is_tied || pointer(pair[0]) != pointer(pair[1]) {
                return None;
            }
            groups.push(&rest[start..end]);
            start = end;
        }
        groups.push(&rest[start..]);
        Some(groups)
    }

    /// Where the last field of a group starts. `first` is the gap after the source.
    fn split(self, first: Gap, group: &[Name]) -> Option<usize> {
        let places = 1..group.len();
        let only = |test: &dyn Fn(Gap) -> bool| {
            let mut found = places.clone().filter(|&at| test(group[at].gap));
            found.next().filter(|_| found.next().is_none())
        };
        if places.clone().any(|at| !group[at].gap.is_listing()) {
            return only(&|gap| !gap.is_listing());
        }
        let usual = group.get(1)?.gap;
        if places.clone().any(|at| group[at].gap != usual) {
            return only(&|gap| gap == first).or_else(|| only(&|gap| gap == Gap::NONE));
        }
        Some(if self.surplus == Surplus::Middle { group.len() - 1 } else { 1 })
    }
}

/// The place of the one name that follows a slash.
fn slash(group: &[Name]) -> Option<usize> {
    let mut places = (1..group.len()).filter(|&at| group[at].gap.has(Gap::SLASH));
    places.next().filter(|_| places.next().is_none())
}
