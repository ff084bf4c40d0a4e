//! Turns a block for each state into lines that each name their source.

use super::census::Census;
use super::gap::Gap;
use super::line::{Line, Marks, Token};
use crate::format::vocabulary::{self, Part};

/// A line of a file of blocks.
pub(super) enum Piece<'a> {
    /// The state that a block is about.
    Opener(Token<'a>),
    /// A line of a block, and its source.
    Member(Token<'a>, Line<'a>),
    Other(Line<'a>),
}

/// `None` if there is no block.
pub(super) fn pieces<'a>(lines: &[Line<'a>], census: &Census<'_>) -> Option<Vec<Piece<'a>>> {
    let mut pieces = Vec::new();
    let mut source = None;
    // How the last opener was punctuated. A line like it opens a block even if that is empty.
    let mut usual_tail = None;
    for (index, line) in lines.iter().enumerate().filter(|(_, line)| !line.tokens.is_empty()) {
        let next = || lines[index + 1..].iter().find(|line| !line.tokens.is_empty());
        let has_members = || next().is_some_and(|next| is_member(next, census));
        match opener(line, census) {
            Some((state, length)) if length < line.tokens.len() => {
                let rest = line.part(length..line.tokens.len());
                pieces.extend([Piece::Opener(state), Piece::Member(unmarked(state), rest)]);
                source = Some(unmarked(state));
            }
            Some((state, _))
                if has_members()
                    || line.raw.ends_with('}') && source.is_some()
                    || (usual_tail == Some(line.tail) && !state.marks.any()) =>
            {
                pieces.push(Piece::Opener(state));
                (source, usual_tail) = (Some(unmarked(state)), Some(line.tail));
            }
            _ => match source.filter(|_| is_member(line, census)) {
                Some(source) => pieces.push(Piece::Member(source, line.clone())),
                None => {
                    pieces.push(Piece::Other(line.clone()));
                    source = None;
                }
            },
        }
    }
    // One name above some pairs may as well be a start above rows of targets.
    let is_pointing = |piece: &Piece<'_>| matches!(piece, Piece::Member(_, line) if line.tokens.iter().any(|it| it.gap.has(Gap::POINTER)));
    let filled = pieces
        .windows(2)
        .filter(|two| matches!(two, [Piece::Opener(_), Piece::Member(..)]))
        .count();
    // Below a bare name, lines of three names are whole transitions, and the name is in the header.
    let members = || {
        pieces
            .iter()
            .filter_map(|piece| if let Piece::Member(_, line) = piece { Some(line) } else { None })
    };
    let are_pairs = members().filter(|line| line.tokens.len() == 2).count() * 2 > members().count();
    let is_marked = |line: &Line<'_>| {
        opener(line, census).is_some()
            && (line.tokens.len() > 1 || line.tail.has(Gap::COLON | Gap::OPEN_SET))
    };
    ((filled > 1 || pieces.iter().any(is_pointing)) && (are_pairs || lines.iter().any(is_marked)))
        .then_some(pieces)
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
        && tokens[length + 1].gap.has(Gap::POINTER);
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
    let is_definition = second.gap.has(Gap::EQUALS) && vocabulary::part(first.text).is_some();
    let has_pointer = line.tokens.iter().any(|token| token.gap.has(Gap::POINTER));
    let is_pair = line.tokens.len() == 2 && !first.gap.has(Gap::OPEN_SET);
    !is_heading
        && !is_definition
        && opener(line, census).is_none()
        && (has_pointer || is_pair || line.raw.starts_with([' ', '\t']))
}

/// The member's tokens with their source in front.
pub(super) fn with_source<'a>(source: Token<'a>, member: &Line<'a>) -> Vec<Token<'a>> {
    let mut tokens = [&[source], &member.tokens[..]].concat();
    // In `-> q on a` the arrow is no mark.
    let has_arrow = std::mem::take(&mut tokens[1].marks.start);
    tokens[1].gap = if has_arrow { Gap::ARROW } else { Gap::COLON | tokens[1].gap.only(Gap::DASH) };
    tokens
}
