//! Anchors. Each asks only about the character before a place and the one after it.

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, HirKind, Look, LookSet};

use crate::automaton::CharSet;

/// All that an anchor can tell about what is on one side of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Side {
    /// Nothing: the word begins or ends here.
    Outside,
    Other,
    LineFeed,
    Return,
    AsciiWord,
    /// A word character beyond ASCII.
    WiderWord,
}

const SIDES: [Side; 6] =
    [Side::Outside, Side::Other, Side::LineFeed, Side::Return, Side::AsciiWord, Side::WiderWord];

/// Whether an anchor holds between these two.
pub(super) fn holds(look: Look, sides: [Side; 2]) -> bool {
    use Side::{AsciiWord, LineFeed, Outside, Return, WiderWord};
    let [before, after] = sides;
    let ascii = sides.map(|side| side == AsciiWord);
    let unicode = sides.map(|side| matches!(side, AsciiWord | WiderWord));
    let ends_line = |side| matches!(side, Outside | LineFeed | Return);
    match look {
        Look::Start => before == Outside,
        Look::End => after == Outside,
        Look::StartLF => matches!(before, Outside | LineFeed),
        Look::EndLF => matches!(after, Outside | LineFeed),
        Look::StartCRLF => ends_line(before) && sides != [Return, LineFeed],
        Look::EndCRLF => ends_line(after) && sides != [Return, LineFeed],
        Look::WordAscii => ascii[0] != ascii[1],
        Look::WordAsciiNegate => ascii[0] == ascii[1],
        Look::WordUnicode => unicode[0] != unicode[1],
        Look::WordUnicodeNegate => unicode[0] == unicode[1],
        Look::WordStartAscii => ascii == [false, true],
        Look::WordEndAscii => ascii == [true, false],
        Look::WordStartUnicode => unicode == [false, true],
        Look::WordEndUnicode => unicode == [true, false],
        Look::WordStartHalfAscii => !ascii[0],
        Look::WordEndHalfAscii => !ascii[1],
        Look::WordStartHalfUnicode => !unicode[0],
        Look::WordEndHalfUnicode => !unicode[1],
    }
}

/// The sides that one pattern's anchors tell apart. Without anchors, all are alike.
pub(super) struct Contexts {
    /// For each side, the first that is like it when it comes before an anchor.
    previous: [Side; 6],
    groups: Vec<(Side, ClassUnicode)>,
}

impl Contexts {
    pub(super) fn new(looks: LookSet) -> Self {
        let agree = |place: fn(Side, Side) -> [Side; 2], a: Side, b: Side| {
            let agrees = |look, other| holds(look, place(a, other)) == holds(look, place(b, other));
            looks.iter().all(|look| SIDES.into_iter().all(|other| agrees(look, other)))
        };
        let agree_before = |a, b| agree(|side, other| [side, other], a, b);
        let agree_after = |a, b| agree(|side, other| [other, side], a, b);
        let previous = SIDES
            .map(|side| SIDES.into_iter().find(|&like| agree_before(side, like)).unwrap_or(side));

        let mut groups = vec![(Side::Other, parsed("(?s)."))];
        let members = [
            (Side::LineFeed, r"\n"),
            (Side::Return, r"\r"),
            (Side::AsciiWord, "[[:word:]]"),
            (Side::WiderWord, r"[\w--[:ascii:]]"),
        ];
        for (side, pattern) in members {
            let like = groups
                .iter()
                .position(|&(like, _)| agree_before(side, like) && agree_after(side, like));
            if like != Some(0) {
                let characters = parsed(pattern);
                groups[0].1.difference(&characters);
                match like {
                    Some(like) => groups[like].1.union(&characters),
                    None => groups.push((side, characters)),
                }
            }
        }
        Self { previous, groups }
    }

    /// What a state need remember of the side that it has just passed.
    pub(super) fn as_previous(&self, side: Side) -> Side {
        self.previous[side as usize]
    }

    /// All characters, in groups that no anchor tells apart, each with a side that stands for it.
    pub(super) fn groups(&self) -> &[(Side, ClassUnicode)] {
        &self.groups
    }
}

fn parsed(pattern: &str) -> ClassUnicode {
    match regex_syntax::parse(pattern).expect("the pattern is ours").into_kind() {
        HirKind::Class(Class::Unicode(class)) => class,
        HirKind::Literal(literal) => single(char::from(literal.0[0])),
        _ => unreachable!("the pattern is a class or one ASCII character"),
    }
}

pub(super) fn single(character: char) -> ClassUnicode {
    ClassUnicode::new([ClassUnicodeRange::new(character, character)])
}

/// The characters that are in both.
pub(super) fn common(first: &ClassUnicode, second: &ClassUnicode) -> CharSet {
    let mut both = first.clone();
    both.intersect(second);
    CharSet::new(both.iter().map(|range| (range.start(), range.end())))
}
