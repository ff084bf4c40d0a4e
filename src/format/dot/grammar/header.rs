//! What stands before a graph's `{`, and between the graphs of a file.

use std::borrow::Cow;

use super::lexer::{Lexed, Lexer, Quoting};
use super::word::Keyword;

pub(super) struct Header<'a> {
    pub name: Cow<'a, str>,
    pub is_strict: bool,
}

impl<'a> Header<'a> {
    pub(super) fn parse(lexer: &mut Lexer<'a>) -> Lexed<Self> {
        let is_strict = lexer.eat_keyword(Keyword::Strict);
        if lexer.clone().eat_keyword(Keyword::Graph) {
            return lexer.fault(
                "an automaton is a directed graph, and this one is undirected: expected digraph",
                "write digraph, and each edge as source -> target",
            );
        }
        if !lexer.eat_keyword(Keyword::Digraph) {
            return lexer.fault(
                "expected digraph",
                "an automaton is a directed graph: digraph { a -> b [label=\"x\"] }",
            );
        }
        let mut name = Cow::default();
        if lexer.peek() != Some(b'{') {
            name = lexer.id("expected the graph's name or {")?.text();
        }
        if !lexer.eat(b'{') {
            return lexer.fault("expected {", "put quotes around the graph's name, then a {");
        }
        Ok(Self { name, is_strict })
    }
}

/// Moves on from the `}` of a graph, and says whether another follows.
pub(super) fn has_next_graph(lexer: &mut Lexer<'_>) -> Lexed<bool> {
    lexer.eat(b';');
    // HFST writes this line between two machines.
    lexer.eat_text("--");
    match lexer.peek() {
        None => Ok(false),
        Some(_) if opens_graph(lexer.rest()) => Ok(true),
        Some(_) => lexer.fault(
            "expected nothing but another graph after the closing }",
            "remove a } that is too many, or the text after the graph",
        ),
    }
}

/// Whether the text starts as a graph does.
pub(crate) fn opens_graph(text: &str) -> bool {
    let mut lexer = Lexer::new(text, 0, Quoting::Strict);
    lexer.eat_keyword(Keyword::Strict);
    let is_directed = lexer.eat_keyword(Keyword::Digraph);
    (is_directed && !lexer.eat(b','))
        || (lexer.eat_keyword(Keyword::Graph)
            && (lexer.eat(b'{') || (lexer.id("").is_ok() && lexer.eat(b'{'))))
}
