//! The whole DOT grammar. Open subgraphs are kept on a stack of our own, so nothing recurses.

use std::borrow::Cow;
use std::ops::Range;

use foldhash::HashMap;

use super::attributes::{self, Attributes, Defaults, Owner};
use super::chunks::ChunkReader;
use super::drawing::Drawing;
use super::header::{Header, has_next_graph};
use super::id::Id;
use super::lexer::{Lexed, Lexer, Quoting};
use super::stop::Stop;
use super::word::Keyword;
use crate::automaton::{ListedEdge, StateId};
use crate::error::Result;
use crate::limits::{Limit, Limits};

/// How much one core parses at a time.
pub(crate) const CHUNK_BYTES: usize = 1 << 16;

/// The graphs of a file, of which there is at least one. The size of the chunks never changes the
/// result, and with `usize::MAX` there are none.
pub(crate) fn parse(
    text: &str,
    quoting: Quoting,
    limits: Limits,
    chunk_bytes: usize,
) -> Result<Vec<Drawing<'_>>> {
    let (mut lexer, mut drawings) = (Lexer::new(text, 0, quoting), Vec::new());
    let (mut graph_bytes, mut product_work) = (text.len(), 0);
    loop {
        let mut parser = Parser {
            lexer,
            drawing: Drawing::new(text, graph_bytes),
            limits,
            chunks: ChunkReader::new(chunk_bytes, lexer.at),
            defaults: Defaults::default(),
            scopes: Vec::new(),
            items: Vec::new(),
            subgraphs: Vec::new(),
            named: HashMap::default(),
            mentions: Vec::new(),
            product_work,
        };
        let has_next = parser.graph().map_err(|stop| stop.into_error(&parser.lexer))?;
        drawings.push(parser.drawing);
        if !has_next {
            return Ok(drawings);
        }
        (lexer, product_work) = (parser.lexer, parser.product_work);
        graph_bytes = lexer.rest().find('}').unwrap_or(0);
    }
}

/// A subgraph. One with a name can be opened again, and then still has its nodes and defaults.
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
    chunks: ChunkReader<'a>,
    defaults: Defaults<'a>,
    scopes: Vec<Scope<'a>>,
    /// The unfinished statement of each scope, one after the other.
    items: Vec<Item<'a>>,
    subgraphs: Vec<Subgraph<'a>>,
    /// Subgraphs by their parent and name.
    named: HashMap<(Option<usize>, Cow<'a, str>), usize>,
    /// Each mention of a node inside any subgraph.
    mentions: Vec<StateId>,
    /// The work that all the `{...} -> {...}` so far have cost, which the limits bound.
    product_work: usize,
}

impl<'a> Parser<'a> {
    /// Takes one graph, and says whether another follows.
    fn graph(&mut self) -> Result<bool, Stop> {
        Header { name: self.drawing.name, is_strict: self.drawing.is_strict } =
            Header::parse(&mut self.lexer)?;
        for round in 0_usize.. {
            if round % (1 << 16) == 0 {
                self.limits.check_time("reading the graph").map_err(Stop::Limit)?;
            }
            if self.scopes.is_empty() {
                self.chunks.take(&mut self.lexer, &mut self.drawing, &self.defaults);
            }
            if self.lexer.eat(b'}') {
                let Some(scope) = self.scopes.pop() else { break };
                self.close_subgraph(scope);
                self.finish_statement()?;
            } else if !self.lexer.eat(b';') && !self.setting()? && self.operand()? {
                self.finish_statement()?;
            }
        }
        Ok(has_next_graph(&mut self.lexer)?)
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
        if self.lexer.eat_keyword(Keyword::Subgraph) || self.lexer.peek() == Some(b'{') {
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
            let caption = self.drawing.add_caption(&self.defaults.edge.then(&own), place);
            for (sources, targets) in operands.clone().zip(operands.skip(1)) {
                if let (&[Item::Node(source, _)], &[Item::Node(target, _)]) = (sources, targets) {
                    self.drawing.add_edge(source, ListedEdge { label: caption, target });
                    continue;
                }
                let [sources, targets] = self.product([sources, targets]).map_err(Stop::Limit)?;
                for source in sources {
                    for &target in &targets {
                        self.drawing.add_edge(source, ListedEdge { label: caption, target });
                    }
                }
            }
        } else {
            // As in Graphviz, attributes after a subgraph do not reach its nodes.
            let own = Attributes::parse(&mut self.lexer, Owner::Node)?;
            for item in &items[first..] {
                if let Item::Node(node, name) = *item {
                    self.drawing.declare(node, name.raw(), &own, &self.defaults.node);
                }
            }
        }
        items.truncate(first);
        self.items = items;
        Ok(())
    }

    /// The distinct nodes on each side of an arrow, if the limits leave room for all their pairs.
    fn product(&mut self, sides: [&[Item<'a>]; 2]) -> Result<[Vec<StateId>; 2]> {
        let is_empty = |side: &&[Item<'a>]| match side {
            [Item::Subgraph(index)] => self.subgraphs[*index].mentions.is_empty(),
            _ => false,
        };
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
