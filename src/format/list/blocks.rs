//! Turns a block for each state into lines that each name their source.

use foldhash::HashSet;

use super::census::Census;
use super::flags;
use super::gap::Gap;
use super::line::{Line, Marks, Token};
use crate::format::vocabulary::{self, Part};

/// A line of a file of blocks.
pub(super) enum BlockLine<'a> {
    /// The state that a block is about.
    Opener(Token<'a>),
    /// A line of a block, and its source.
    Member(Token<'a>, Line<'a>),
    Other(Line<'a>),
}

impl<'a> BlockLine<'a> {
    /// The line, if it is outside all blocks.
    pub(super) fn line(&self) -> Option<&Line<'a>> {
        match self {
            Self::Other(line) => Some(line),
            Self::Opener(_) | Self::Member(..) => None,
        }
    }
}

/// `None` if there is no block.
pub(super) fn sort<'a>(lines: &[Line<'a>], census: &Census<'_>) -> Option<Vec<BlockLine<'a>>> {
    let pairs = lines.iter().filter(|line| line.tokens.len() == 2);
    let symbols: HashSet<&str> = pairs.map(|line| line.tokens[0].text).collect();
    // Among lines such as `a q`, the line `a q r` has two targets.
    let is_member = |line: &Line<'_>, census| {
        let is_longer = line.tokens.len() > 2 && symbols.contains(line.tokens[0].text);
        is_member(line, census)
            || (is_longer && !census.is_keyword(&line.tokens[0]) && opener(line, census).is_none())
    };
    let mut sorted = Vec::new();
    let mut source = None;
    // How the last opener was punctuated. A line like it opens a block even if that is empty.
    let mut usual_tail = None;
    // Below `p: a -> q`, the block goes on only with arrows.
    let mut needs_pointer = false;
    for (index, line) in lines.iter().enumerate() {
        // A comment may head the lists, but it does not end a block.
        if line.tokens.is_empty() {
            sorted.extend(source.is_none().then(|| BlockLine::Other(line.clone())));
            continue;
        }
        let next = || lines[index + 1..].iter().find(|line| !line.tokens.is_empty());
        let has_members =
            || next().is_some_and(|next| is_member(next, census) || attribute(next).is_some());
        if let Some((state, marks)) = source.zip(attribute(line)) {
            sorted.push(BlockLine::Opener(Token { marks, ..state }));
            continue;
        }
        match opener(line, census) {
            Some((state, length)) if length < line.tokens.len() => {
                let rest = line.part(length..line.tokens.len());
                sorted.extend([BlockLine::Opener(state), BlockLine::Member(unmarked(state), rest)]);
                (source, needs_pointer) = (Some(unmarked(state)), true);
            }
            Some((state, _))
                if has_members()
                    || line.raw.ends_with('}') && source.is_some()
                    || (usual_tail == Some(line.tail) && !state.marks.any()) =>
            {
                sorted.push(BlockLine::Opener(state));
                (source, usual_tail) = (Some(unmarked(state)), Some(line.tail));
                needs_pointer = false;
            }
            _ => match source
                .filter(|_| is_member(line, census) && (!needs_pointer || has_pointer(line)))
            {
                Some(source) => sorted.push(BlockLine::Member(source, line.clone())),
                None => {
                    sorted.push(BlockLine::Other(line.clone()));
                    source = None;
                }
            },
        }
    }
    // One name above some pairs may as well be a start above rows of targets.
    let is_pointing =
        |it: &BlockLine<'_>| matches!(it, BlockLine::Member(_, line) if has_pointer(line));
    let filled = sorted
        .windows(2)
        .filter(|two| matches!(two, [BlockLine::Opener(_), BlockLine::Member(..)]))
        .count();
    // Below a bare name, lines of three names are whole transitions, and the name is in the header.
    let members = || {
        sorted
            .iter()
            .filter_map(|it| if let BlockLine::Member(_, line) = it { Some(line) } else { None })
    };
    let are_pairs = members().filter(|line| line.tokens.len() == 2).count() * 2 > members().count();
    let is_marked = |line: &Line<'_>| {
        opener(line, census).is_some()
            && (line.tokens.len() > 1 || line.tail.has(Gap::COLON | Gap::OPEN_SET))
    };
    let are_marked = lines.iter().filter(|line| is_marked(line)).count() >= filled.max(1);
    ((filled > 1 || sorted.iter().any(is_pointing)) && (are_pairs || are_marked)).then_some(sorted)
}

/// What a line such as `final: true` says of its block's state.
fn attribute(line: &Line<'_>) -> Option<Marks> {
    let [key, value] = line.tokens[..] else { return None };
    let holds = vocabulary::truth(value.text).filter(|_| value.text.len() > 1)?;
    let marks = flags::marks(key.text).filter(|marks| marks.any() && key.text.len() > 2)?;
    Some(if holds { marks } else { Marks::default() })
}

fn has_pointer(line: &Line<'_>) -> bool {
    line.tokens.iter().any(|token| token.gap.has(Gap::POINTER))
}

fn unmarked(token: Token<'_>) -> Token<'_> {
    Token { marks: Marks::default(), gap: Gap::NONE, ..token }
}

/// The state of `final state p {` or `transitions from p:`, and how many tokens that took.
fn opener<'a>(line: &Line<'a>, census: &Census<'_>) -> Option<(Token<'a>, usize)> {
    let tokens = &line.tokens;
    let name = tokens.iter().take(5).position(|token| !census.is_keyword(token))?;
    let is_mark = |token: &&Token<'_>| {
        census.is_keyword(token)
            && !token.gap.has(Gap::OPEN_SET)
            && vocabulary::mark(token.text).is_some()
    };
    let mut length = name + 1 + tokens[name + 1..].iter().take_while(is_mark).count();
    let mut state = tokens[name];
    tokens[..length]
        .iter()
        .filter(is_mark)
        .filter_map(|token| vocabulary::mark(token.text))
        .for_each(|mark| state.marks.add(mark));
    // `start: p` and `alphabet: a` are headings, but `state: p` opens a block.
    let is_heading = name > 0
        && vocabulary::part_in_words(line.text_of(0..name)).is_some_and(|part| {
            part == Part::Alphabet || (part != Part::States && state.gap.has(Gap::DEFINER))
        });
    let has_content = tokens.len() >= length + 2
        && tokens[length].gap.has(Gap::OPEN_SET | Gap::COLON)
        && tokens[length + 1].gap.has(Gap::POINTER)
        && tokens[length + 1].gap != tokens[length].gap;
    if matches!(&tokens[length..], [empty] if empty.text.starts_with('{')) {
        length += 1;
    }
    (!is_heading && (has_content || length == tokens.len())).then_some((state, length))
}

fn is_member(line: &Line<'_>, census: &Census<'_>) -> bool {
    let [first, second, ..] = &line.tokens[..] else { return false };
    let is_heading = census.is_keyword(first)
        && vocabulary::part_in_words(first.text).is_some()
        && vocabulary::column(first.text) != Some(vocabulary::Column::Symbol);
    let is_key = second.gap.has(Gap::COLON)
        && matches!(first.text, "F" | "Q")
        && !census.occurs_again(first);
    let is_definition =
        (second.gap.has(Gap::EQUALS) || is_key) && vocabulary::part(first.text).is_some();
    let is_pair = line.tokens.len() == 2 && !first.gap.has(Gap::OPEN_SET);
    !is_heading
        && !is_definition
        && opener(line, census).is_none()
        && (has_pointer(line) || is_pair || line.raw.starts_with([' ', '\t']))
}

/// The member's tokens with their source in front.
pub(super) fn with_source<'a>(source: Token<'a>, member: &Line<'a>) -> Vec<Token<'a>> {
    let mut tokens = [&[source], &member.tokens[..]].concat();
    // In `-> q on a` the arrow is no mark.
    let has_arrow = std::mem::take(&mut tokens[1].marks.start);
    tokens[1].gap = if has_arrow { Gap::ARROW } else { Gap::COLON | tokens[1].gap.only(Gap::DASH) };
    tokens
}
