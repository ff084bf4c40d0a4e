//! An expression as text.

use foldhash::HashMap;

use super::class::{Case, Speller};
use super::count::Count;
use super::expression::{Expression, Expressions, Node};

/// What is still to be written.
enum Piece {
    Mark(char),
    Count(Count),
    Bare(Expression),
}

/// The text of `root`, or `None` if the speller has none for one of its classes.
pub(super) fn print(
    expressions: &Expressions<'_>,
    root: Expression,
    speller: Speller<'_>,
) -> Option<String> {
    let (mut text, mut classes) = (String::new(), HashMap::default());
    let mut pending = vec![Piece::Bare(root)];
    while let Some(piece) = pending.pop() {
        match piece {
            Piece::Mark(mark) => text.push(mark),
            Piece::Count(count) => text += &count.to_string(),
            Piece::Bare(expression) => match expressions.node(expression) {
                Node::Class(symbols) => {
                    text += classes
                        .entry(expression)
                        .or_insert_with(|| speller.class(symbols))
                        .as_ref()?;
                }
                node => pending.extend(pieces(expressions, node).into_iter().rev()),
            },
        }
    }
    let flags = if speller.case == Case::Ignored { "(?i)" } else { "" };
    Some(flags.to_owned() + &with_visible_ends(text))
}

fn pieces(expressions: &Expressions<'_>, node: &Node) -> Vec<Piece> {
    let part = |part: Expression, needs_brackets: bool| {
        let bracket = move |mark| needs_brackets.then_some(Piece::Mark(mark));
        [bracket('('), Some(Piece::Bare(part)), bracket(')')].into_iter().flatten()
    };
    let item = |item: Expression| part(item, expressions.is_choice(item));
    match *node {
        Node::Repeat(body, count) => {
            let (copies, count) = expressions.split_count(body, count);
            let counted = count
                .map(|count| part(body, !expressions.is_class(body)).chain([Piece::Count(count)]));
            (0..copies).flat_map(|_| item(body)).chain(counted.into_iter().flatten()).collect()
        }
        Node::Choice(ref branches) => {
            let barred =
                branches.iter().flat_map(|&branch| [Piece::Mark('|'), Piece::Bare(branch)]);
            barred.skip(1).collect()
        }
        _ => node.parts().iter().copied().flat_map(item).collect(),
    }
}

/// An empty pattern, and a space at either end, would be lost on a line of text.
fn with_visible_ends(mut text: String) -> String {
    if text.is_empty() {
        return "()".to_owned();
    }
    if text.starts_with(' ') {
        text.replace_range(..1, "[ ]");
    }
    if text.ends_with(' ') {
        text.replace_range(text.len() - 1.., "[ ]");
    }
    text
}
