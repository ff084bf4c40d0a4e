//! Long runs of plain statements, `a [...]` and `a -> b [...]`, parsed on all cores.
//!
//! The text ahead is cut into chunks at line ends, on the guess that a statement starts there. A
//! chunk counts only if the one before it stopped exactly where it began, so the result is that
//! of the general parser, which takes over at the first thing that is not plain. Threads only look
//! names and captions up; whatever is new waits, and is numbered in the order of the file.

use super::attributes::{Attributes, Owner};
use super::drawing::Drawing;
use super::lexer::{Id, Lexer, Quoting};
use super::parser::Defaults;
use super::usual::{Endings, Numbered};
use crate::automaton::{Edge, NameKey, SymbolId};
use crate::parallel;

const MOST_CHUNKS: usize = 32;

/// How far past its end a chunk may look, and how far a better place to cut is sought.
const LOOKAHEAD_BYTES: usize = 1 << 10;

pub(super) struct Runs<'a> {
    chunk_bytes: usize,
    /// Where the last attempt failed. No attempt is longer than the text since then, which bounds
    /// the work that wrong guesses waste.
    run_start: usize,
    chunks: Vec<Chunk<'a>>,
}

impl<'a> Runs<'a> {
    pub(super) fn new(chunk_bytes: usize) -> Self {
        Self { chunk_bytes, run_start: 0, chunks: Vec::new() }
    }

    /// Takes any number of plain statements. The lexer must stand between two statements.
    #[inline]
    pub(super) fn take(
        &mut self,
        lexer: &mut Lexer<'a>,
        drawing: &mut Drawing<'a>,
        defaults: &Defaults<'a>,
    ) {
        while (lexer.at - self.run_start) / 2 >= self.chunk_bytes
            && lexer.quoting == Quoting::Strict
        {
            if !self.take_batch(lexer, drawing, defaults) {
                self.run_start = lexer.at;
                // The general parser may now change the defaults.
                self.chunks.iter_mut().for_each(|chunk| chunk.endings = Endings::default());
            }
        }
    }

    /// Says whether all of the batch was plain.
    fn take_batch(
        &mut self,
        lexer: &mut Lexer<'a>,
        drawing: &mut Drawing<'a>,
        defaults: &Defaults<'a>,
    ) -> bool {
        let Lexer { text, at, quoting, .. } = *lexer;
        let count = ((at - self.run_start) / self.chunk_bytes).min(MOST_CHUNKS);
        self.chunks.resize_with(self.chunks.len().max(count), Chunk::default);
        let mut start = at;
        let jobs = self.chunks[..count].iter_mut().map(|chunk| {
            let end = cut_after(text, start + self.chunk_bytes);
            let visible = &text[..text.floor_char_boundary(end + LOOKAHEAD_BYTES)];
            (chunk, Lexer::new(visible, std::mem::replace(&mut start, end), quoting), end)
        });
        let known = &*drawing;
        let spans = parallel::map(jobs.collect(), |(chunk, lexer, end)| {
            (lexer.at, chunk.fill(lexer, end, known, defaults), end)
        });
        for (chunk, (start, stop, end)) in self.chunks.iter().zip(spans) {
            if start != lexer.at {
                return false;
            }
            chunk.add_to(drawing, defaults);
            *lexer = Lexer::new(text, stop, quoting);
            if stop < end || stop == start {
                return false;
            }
        }
        true
    }
}

/// A place soon after `from` where a statement is likely to start.
fn cut_after(text: &str, from: usize) -> usize {
    let from = text.floor_char_boundary(from);
    let near = &text.as_bytes()[from..text.len().min(from + LOOKAHEAD_BYTES)];
    let mut line_ends = memchr::memchr_iter(b'\n', near);
    let ends_statement = |&end: &usize| matches!(near[..end].trim_ascii_end(), [.., b';' | b']']);
    let cut = line_ends.clone().find(ends_statement).or_else(|| line_ends.next());
    cut.or_else(|| memchr::memchr(b';', near)).map_or(from, |end| from + end + 1)
}

/// `source [...]` or `source -> target [...]`.
struct Statement<'a> {
    source: Id<'a>,
    target: Option<Id<'a>>,
    /// For an edge, these include the defaults.
    attributes: Attributes<'a>,
}

impl<'a> Statement<'a> {
    /// `None` for anything else, and where the text ends before it is clear that nothing follows.
    #[inline(always)]
    fn parse(lexer: &mut Lexer<'a>, defaults: &Defaults<'a>) -> Option<Self> {
        let source = name(lexer)?;
        let statement = if lexer.eat_text("->") {
            let target = Some(name(lexer)?);
            let own = Attributes::parse(lexer, Owner::Edge).ok()?;
            Self { source, target, attributes: defaults.edge.then(&own) }
        } else {
            Self { source, target: None, attributes: Attributes::parse(lexer, Owner::Node).ok()? }
        };
        let is_closed = lexer.eat(b';');
        has_ended(lexer, is_closed).then_some(statement)
    }

    fn add_to(&self, drawing: &mut Drawing<'a>, defaults: &Defaults<'a>) {
        let source = drawing.mention(self.source, &defaults.node);
        match self.target {
            None => drawing.describe(source, self.source.raw(), &self.attributes),
            Some(target) => {
                let target = drawing.mention(target, &defaults.node);
                let symbol = drawing.add_caption(&self.attributes, self.source.raw());
                drawing.add_edge(source, Edge { symbol, target });
            }
        }
    }
}

/// Whether the statement before the lexer cannot go on. It `is_closed` if it ends in a semicolon.
#[inline(always)]
pub(super) fn has_ended(lexer: &Lexer<'_>, is_closed: bool) -> bool {
    let starts_another = |byte: u8| byte.is_ascii_alphanumeric() || b"_\"}".contains(&byte);
    lexer.peek().is_some_and(|next| is_closed || starts_another(next))
}

#[inline(always)]
fn name<'a>(lexer: &mut Lexer<'a>) -> Option<Id<'a>> {
    lexer.id("").ok().filter(|name| name.keyword().is_none())
}

#[derive(Default)]
struct Chunk<'a> {
    /// The edges whose caption was known, and whose nodes were known or have numbered names.
    edges: Vec<([NameKey; 2], SymbolId)>,
    endings: Endings<'a>,
    /// The other statements, each with the number of `edges` before it.
    waiting: Vec<(usize, Statement<'a>)>,
}

impl<'a> Chunk<'a> {
    /// Takes the plain statements that start before `end`, and returns where it stopped.
    fn fill(
        &mut self,
        mut lexer: Lexer<'a>,
        end: usize,
        known: &Drawing<'a>,
        defaults: &Defaults<'a>,
    ) -> usize {
        // Working on a local keeps neighbouring chunks from sharing a cache line.
        let mut chunk = std::mem::take(self);
        chunk.edges.clear();
        chunk.waiting.clear();
        let mut stop = lexer.at;
        let numbered = Numbered::new(&known.names);
        while stop < end {
            if let Some(edge) = chunk.endings.take_edge(&mut lexer, &numbered, known, defaults) {
                chunk.edges.push(edge);
            } else if let Some(statement) = Statement::parse(&mut lexer, defaults) {
                let key = |name: Id<'_>| known.names.find(&name.text()).map(NameKey::from);
                let edge = statement.target.and_then(|target| {
                    let symbol = known.find_caption(&statement.attributes)?;
                    Some(([key(statement.source)?, key(target)?], symbol))
                });
                match edge {
                    Some(edge) => chunk.edges.push(edge),
                    None => chunk.waiting.push((chunk.edges.len(), statement)),
                }
            } else {
                break;
            }
            stop = lexer.at;
        }
        for (keys, _) in &mut chunk.edges {
            *keys = keys.map(|key| known.names.settled(key));
        }
        *self = chunk;
        stop
    }

    fn add_to(&self, drawing: &mut Drawing<'a>, defaults: &Defaults<'a>) {
        let mut done = 0;
        let mut catch_up = |drawing: &mut Drawing<'a>, end: usize| {
            for &([source, target], symbol) in &self.edges[std::mem::replace(&mut done, end)..end] {
                let source = drawing.mention_key(source, &defaults.node);
                let target = drawing.mention_key(target, &defaults.node);
                drawing.add_edge(source, Edge { symbol, target });
            }
        };
        for (position, statement) in &self.waiting {
            catch_up(drawing, *position);
            statement.add_to(drawing, defaults);
        }
        catch_up(drawing, self.edges.len());
    }
}

#[cfg(test)]
mod tests {
    use super::super::parser::parse_in_chunks;
    use super::Quoting;
    use crate::limits::Limits;

    /// All that a dialect can see of the text, or the error.
    fn outcome(text: &str, chunk_bytes: usize) -> Result<String, String> {
        let drawing = parse_in_chunks(text, Quoting::Strict, Limits::default(), chunk_bytes)
            .map_err(|error| error.to_string())?;
        let describe = |node| (drawing.names.get(node), drawing.look(node), drawing.label(node));
        let nodes: Vec<_> = drawing.nodes().map(describe).collect();
        let captions: Vec<_> = drawing.captions.iter().map(|it| (it.label, it.look)).collect();
        Ok(format!("{nodes:?} {captions:?} {:?}", drawing.edges))
    }

    #[test]
    fn chunks_give_exactly_what_the_general_parser_gives() {
        let plain = [
            "A -> B [label=\"L\"];\n",
            "A->B[label=L]\n",
            "A [shape=doublecircle]\n",
            "A\n",
            "A -> A [label=L];\n",
            "\"A\"->\"A\"\n",
        ];
        let unusual = [
            "A -> B\n-> A [label=L];\n",
            "A\n-> B\n[label=L]\n[dir=back]\n",
            "A\n, B [label=L]\n",
            "A\n:n -> B\n",
            "A\n= B\n",
            "\"A\"\n+ \"x\" -> B;\n",
            "/*\nA -> B [label=L];\nA -> B [label=L];\n*/",
            "A // B;\n -> B\n",
            "A [label=\"\nA -> B;\nB -> A;\n\"];\n",
            "A [label=<\nA;\nB;\n>]\n",
            "node [peripheries=2]\n",
            "edge [label=L]\n",
            "{\nnode [label=L]\nA -> B;\nA;\n} -> B;\n",
            "é -> -1.5 ;;\n",
            "A -> A [label=L]\n[dir=back];\n",
            "A -> A\n-> A;\n",
            "A -> A /* ;\n */ [label=L]\n",
            "\"A\" -> \"A\"\n+ \"x\";\n",
            "A -> Ax; A -> A; q007 -> A;\n",
        ];
        let mut random = fastrand::Rng::with_seed(7);
        let mut valid = 0;
        for round in 0..60 {
            let mut text = String::from("digraph {\n");
            for _ in 0..400 {
                let forms = if random.usize(..1 + round) == 0 { &unusual[..] } else { &plain[..] };
                let statement = forms[random.usize(..forms.len())]
                    .replacen('A', &format!("q{}", random.usize(..150)), 1)
                    .replace('A', &format!("q{}", random.usize(..150)))
                    .replace('B', &random.usize(..20).to_string())
                    .replace('L', &random.lowercase().to_string());
                text.push_str(&statement);
            }
            text.push_str(if round % 10 == 9 { "a -> [label=x]\n}" } else { "}" });
            let general = outcome(&text, usize::MAX);
            valid += usize::from(general.is_ok());
            for chunk_bytes in [1, 40, 300] {
                assert_eq!(
                    outcome(&text, chunk_bytes),
                    general,
                    "{chunk_bytes}-byte chunks of {text}"
                );
            }
        }
        assert_eq!(valid, 54);
    }
}
