//! The whole DOT grammar. Open subgraphs are kept on a stack of our own, so nothing recurses.

use std::borrow::Cow;
use std::ops::Range;

use foldhash::HashMap;

use super::attributes::{self, Attributes, Owner};
use super::drawing::Drawing;
use super::lexer::{Fault, Id, Keyword, Lexed, Lexer, Quoting, UNCLOSED_FIX};
use super::plain::Runs;
use crate::automaton::{Edge, StateId};
use crate::error::{Error, Place, Result};
use crate::limits::{Limit, Limits};
use crate::text::quoted;

pub(crate) fn parse<'a>(text: &'a str, quoting: Quoting, limits: Limits) -> Result<Drawing<'a>> {
    const CHUNK_BYTES: usize = 1 << 16;
    parse_in_chunks(text, quoting, limits, CHUNK_BYTES)
}

pub(super) fn parse_in_chunks<'a>(
    text: &'a str,
    quoting: Quoting,
    limits: Limits,
    chunk_bytes: usize,
) -> Result<Drawing<'a>> {
    let mut parser = Parser {
        lexer: Lexer::new(text, 0, quoting),
        drawing: Drawing::new(text),
        limits,
        runs: Runs::new(chunk_bytes),
        defaults: Defaults::default(),
        scopes: Vec::new(),
        items: Vec::new(),
        subgraphs: Vec::new(),
        named: HashMap::default(),
        mentions: Vec::new(),
        product_work: 0,
    };
    match parser.graph() {
        Ok(()) => Ok(parser.drawing),
        Err(Stop::Syntax(fault)) => Err(explain(fault, &parser.lexer)),
        Err(Stop::Limit(error)) => Err(error),
    }
}

/// Whether the text starts as a graph does.
pub(crate) fn opens_graph(text: &str) -> bool {
    let mut lexer = Lexer::new(text, 0, Quoting::Strict);
    eat_keyword(&mut lexer, Keyword::Strict);
    let is_directed = eat_keyword(&mut lexer, Keyword::Digraph);
    (is_directed && !lexer.eat(b','))
        || (eat_keyword(&mut lexer, Keyword::Graph)
            && (lexer.eat(b'{') || (lexer.id("").is_ok() && lexer.eat(b'{'))))
}

fn eat_keyword(lexer: &mut Lexer<'_>, keyword: Keyword) -> bool {
    let mut ahead = *lexer;
    let is_there = ahead.id("").is_ok_and(|id| id.keyword() == Some(keyword));
    if is_there {
        *lexer = ahead;
    }
    is_there
}

fn explain(Fault { at, problem, fix }: Fault, lexer: &Lexer<'_>) -> Error {
    let (text, rest) = (lexer.text, &lexer.text[at..]);
    // A missing quote shows only where the next string starts; point to the cause.
    if let Some((start, end)) = lexer.long_string
        && text.get(end..at).is_some_and(|between| !between.contains('\n'))
    {
        return Error::at(Place::of(text, start), "this string runs past its line", UNCLOSED_FIX);
    }
    let place = Place::of(text, at);
    match rest.split_whitespace().next() {
        None => Error::at(place, "the file ends inside the graph", "close each [ and {"),
        Some(_) if rest.starts_with("/*") => {
            Error::at(place, "this comment is never closed", "end it with */")
        }
        Some(_) if rest.starts_with("--") => {
            Error::at(place, "an edge must be written ->", "replace this by ->")
        }
        Some(found) => Error::at(place, format!("{problem}, found {}", quoted(found)), fix),
    }
}

enum Stop {
    Syntax(Fault),
    Limit(Error),
}

impl From<Fault> for Stop {
    fn from(fault: Fault) -> Self {
        Self::Syntax(fault)
    }
}

/// What `node [...]` and `edge [...]` have set.
#[derive(Clone, Copy, Default)]
pub(super) struct Defaults<'a> {
    pub node: Attributes<'a>,
    pub edge: Attributes<'a>,
}

impl Defaults<'_> {
    fn then(&self, later: &Self) -> Self {
        Self { node: self.node.then(&later.node), edge: self.edge.then(&later.edge) }
    }
}

/// One with a name can be opened again, and then still has its nodes and defaults.
#[derive(Default)]
struct Subgraph<'a> {
    defaults: Defaults<'a>,
    /// Its parts of [`Parser::mentions`]; none is empty.
    mentions: Vec<Range<usize>>,
}

/// A subgraph that is open.
struct Scope<'a> {
    subgraph: usize,
    outer_defaults: Defaults<'a>,
    first_item: usize,
    first_mention: usize,
}

/// A part of a node or edge statement.
#[derive(Clone, Copy)]
enum Item<'a> {
    Node(StateId, Id<'a>),
    Subgraph(usize),
    Arrow,
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    drawing: Drawing<'a>,
    limits: Limits,
    runs: Runs<'a>,
    defaults: Defaults<'a>,
    scopes: Vec<Scope<'a>>,
    /// The unfinished statement of each scope, one after the other.
    items: Vec<Item<'a>>,
    subgraphs: Vec<Subgraph<'a>>,
    /// Subgraphs by their parent and name.
    named: HashMap<(Option<usize>, Cow<'a, str>), usize>,
    /// Each mention of a node inside any subgraph.
    mentions: Vec<StateId>,
    /// How many mentions and edges all the `{...} -> {...}` so far have gone through.
    product_work: usize,
}

impl<'a> Parser<'a> {
    fn graph(&mut self) -> Result<(), Stop> {
        self.header()?;
        loop {
            if self.scopes.is_empty() {
                self.runs.take(&mut self.lexer, &mut self.drawing, &self.defaults);
            }
            if self.lexer.eat(b'}') {
                let Some(scope) = self.scopes.pop() else { break };
                self.close_subgraph(scope);
                self.finish_statement()?;
            } else if !self.lexer.eat(b';') && !self.setting()? && self.operand()? {
                self.finish_statement()?;
            }
        }
        self.lexer.eat(b';');
        if self.lexer.peek().is_some() {
            self.lexer.fault(
                "expected nothing after the graph's closing }",
                "remove a } that is too many, or put each graph in a file of its own",
            )?;
        }
        Ok(())
    }

    fn header(&mut self) -> Lexed<()> {
        const FIX: &str = "an automaton is a directed graph: digraph { a -> b [label=\"x\"] }";
        self.drawing.is_strict = eat_keyword(&mut self.lexer, Keyword::Strict);
        if !eat_keyword(&mut self.lexer, Keyword::Digraph) {
            return self.lexer.fault("expected digraph", FIX);
        }
        if self.lexer.peek() != Some(b'{') {
            self.drawing.name = self.lexer.id("expected the graph's name or {")?.text();
        }
        if !self.lexer.eat(b'{') {
            return self.lexer.fault("expected {", "put quotes around the graph's name, then a {");
        }
        Ok(())
    }

    /// Takes `key = value`, `graph [...]`, `node [...]` or `edge [...]`, if that comes next.
    fn setting(&mut self) -> Lexed<bool> {
        let mut ahead = self.lexer;
        let Ok(first) = ahead.id("") else { return Ok(false) };
        let mut set = Defaults::default();
        match (first.keyword(), ahead.peek()) {
            (Some(Keyword::Node), Some(b'[')) => {
                self.lexer = ahead;
                set.node = Attributes::parse(&mut self.lexer, Owner::Node)?;
            }
            (Some(Keyword::Edge), Some(b'[')) => {
                self.lexer = ahead;
                set.edge = Attributes::parse(&mut self.lexer, Owner::Edge)?;
            }
            (Some(Keyword::Graph), Some(b'[')) | (None, Some(b'=')) => {
                self.lexer = ahead;
                self.graph_attributes(first)?;
            }
            _ => return Ok(false),
        }
        self.defaults = self.defaults.then(&set);
        if let Some(scope) = self.scopes.last() {
            let own = &mut self.subgraphs[scope.subgraph].defaults;
            *own = own.then(&set);
        }
        Ok(true)
    }

    fn graph_attributes(&mut self, first: Id<'a>) -> Lexed<()> {
        let mut entry = |key: Id<'a>, lexer: &mut Lexer<'a>| {
            let value = attributes::value(lexer)?;
            if self.scopes.is_empty() {
                self.drawing.settings.insert(key.text(), value);
            }
            Ok(())
        };
        if self.lexer.eat(b'=') {
            return entry(first, &mut self.lexer);
        }
        while self.lexer.eat(b'[') {
            attributes::finish_list(&mut self.lexer, &mut entry)?;
        }
        Ok(())
    }

    /// Takes a list of nodes, or opens a subgraph. Says whether the operand is complete.
    fn operand(&mut self) -> Result<bool, Stop> {
        if eat_keyword(&mut self.lexer, Keyword::Subgraph) || self.lexer.peek() == Some(b'{') {
            self.open_subgraph()?;
            return Ok(false);
        }
        loop {
            let before = self.lexer;
            let name = self.lexer.id("expected the name of a node")?;
            if name.keyword().is_some() {
                before.fault(
                    "expected a name that is not a keyword of DOT",
                    "put it in double quotes if it is a node's name",
                )?;
            }
            while self.lexer.eat(b':') {
                self.lexer.id("expected a port after :")?;
            }
            let node = self.drawing.mention(name, &self.defaults.node);
            self.items.push(Item::Node(node, name));
            if !self.scopes.is_empty() {
                self.mentions.push(node);
            }
            if !self.lexer.eat(b',') {
                return Ok(true);
            }
        }
    }

    fn open_subgraph(&mut self) -> Result<(), Stop> {
        let mut subgraph = self.subgraphs.len();
        if !self.lexer.eat(b'{') {
            let name = self.lexer.id("expected the subgraph's name or {")?.text();
            let parent = self.scopes.last().map(|scope| scope.subgraph);
            subgraph = *self.named.entry((parent, name)).or_insert(subgraph);
            if !self.lexer.eat(b'{') {
                self.lexer.fault("expected {", "put the subgraph's statements between { and }")?;
            }
        }
        self.limits.check(Limit::Depth, self.scopes.len() + 1, "the graph").map_err(Stop::Limit)?;
        if subgraph == self.subgraphs.len() {
            self.subgraphs.push(Subgraph::default());
        }
        self.scopes.push(Scope {
            subgraph,
            outer_defaults: self.defaults,
            first_item: self.items.len(),
            first_mention: self.mentions.len(),
        });
        self.defaults = self.defaults.then(&self.subgraphs[subgraph].defaults);
        Ok(())
    }

    fn close_subgraph(&mut self, scope: Scope<'a>) {
        if scope.first_mention < self.mentions.len() {
            self.subgraphs[scope.subgraph].mentions.push(scope.first_mention..self.mentions.len());
        }
        self.defaults = scope.outer_defaults;
        self.items.push(Item::Subgraph(scope.subgraph));
    }

    /// Goes on after an operand, to the end of the statement or into its next subgraph.
    fn finish_statement(&mut self) -> Result<(), Stop> {
        let place = self.lexer.rest();
        while self.lexer.eat_text("->") {
            self.items.push(Item::Arrow);
            if !self.operand()? {
                return Ok(());
            }
        }
        let first = self.scopes.last().map_or(0, |scope| scope.first_item);
        let mut items = std::mem::take(&mut self.items);
        let operands = items[first..].split(|item| matches!(item, Item::Arrow));
        if operands.clone().nth(1).is_some() {
            let own = Attributes::parse(&mut self.lexer, Owner::Edge)?;
            let symbol = self.drawing.add_caption(&self.defaults.edge.then(&own), place);
            for (sources, targets) in operands.clone().zip(operands.skip(1)) {
                if let (&[Item::Node(source, _)], &[Item::Node(target, _)]) = (sources, targets) {
                    self.drawing.add_edge(source, Edge { symbol, target });
                    continue;
                }
                let [sources, targets] = self.product([sources, targets]).map_err(Stop::Limit)?;
                for source in sources {
                    for &target in &targets {
                        self.drawing.add_edge(source, Edge { symbol, target });
                    }
                }
            }
        } else {
            // As in Graphviz, attributes after a subgraph do not reach its nodes.
            let own = Attributes::parse(&mut self.lexer, Owner::Node)?;
            for item in &items[first..] {
                if let Item::Node(node, name) = *item {
                    self.drawing.describe(node, name.raw(), &own);
                }
            }
        }
        items.truncate(first);
        self.items = items;
        Ok(())
    }

    /// The distinct nodes on each side of an arrow, if the limits leave room for all their pairs.
    fn product(&mut self, sides: [&[Item<'a>]; 2]) -> Result<[Vec<StateId>; 2]> {
        let is_empty = |side: &&[Item<'a>]| matches!(side, [Item::Subgraph(index)] if self.subgraphs[*index].mentions.is_empty());
        if sides.iter().any(is_empty) {
            return Ok(Default::default());
        }
        let nodes = sides.map(|side| {
            let mut nodes = Vec::new();
            for item in side {
                match *item {
                    Item::Node(node, _) => nodes.push(node),
                    Item::Subgraph(index) => {
                        for part in &self.subgraphs[index].mentions {
                            nodes.extend_from_slice(&self.mentions[part.clone()]);
                        }
                    }
                    Item::Arrow => {}
                }
            }
            let count = nodes.len();
            nodes.sort_unstable();
            nodes.dedup();
            self.product_work += count - nodes.len();
            nodes
        });
        let pairs = nodes[0].len().saturating_mul(nodes[1].len());
        self.product_work = self.product_work.saturating_add(pairs);
        self.limits.check_growth(self.product_work, "joining every node of {...} -> {...}")?;
        Ok(nodes)
    }
}
