//! Long runs of *plain* statements, `a [...]` and `a -> b [...]`, parsed on all cores.
//!
//! The text ahead is cut into chunks at line ends, on the guess that a statement starts there. A
//! chunk counts only if the one before it stopped exactly where it began, so the result is that
//! of the general parser, which takes over at the first thing that is not plain. Threads only look
//! names and captions up; whatever is new waits, and is numbered in the order of the file.

use super::attributes::{Attributes, Defaults, Owner};
use super::drawing::{CaptionId, Drawing};
use super::edge_line::{Endings, NumberedNames};
use super::id::Id;
use super::lexer::{Lexer, Quoting};
use crate::automaton::{ListedEdge, NameKey};
use crate::parallel;

const MOST_CHUNKS: usize = 32;

/// How far past its end a chunk may look, and how far a better place to cut is sought.
const LOOKAHEAD_BYTES: usize = 1 << 10;

pub(super) struct ChunkReader<'a> {
    chunk_bytes: usize,
    /// Where the last batch met a statement that is not plain. A batch is never longer than the
    /// text read since then, so failed batches at most double the work.
    run_start: usize,
    chunks: Vec<Chunk<'a>>,
}

impl<'a> ChunkReader<'a> {
    pub(super) fn new(chunk_bytes: usize, graph_start: usize) -> Self {
        Self { chunk_bytes, run_start: graph_start, chunks: Vec::new() }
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
        let had_semicolon = lexer.eat(b';');
        lexer.is_after_statement(had_semicolon).then_some(statement)
    }

    fn add_to(&self, drawing: &mut Drawing<'a>, defaults: &Defaults<'a>) {
        let source = drawing.mention(self.source, &defaults.node);
        match self.target {
            None => drawing.declare(source, self.source.raw(), &self.attributes, &defaults.node),
            Some(target) => {
                let target = drawing.mention(target, &defaults.node);
                let caption = drawing.add_caption(&self.attributes, self.source.raw());
                drawing.add_edge(source, ListedEdge { label: caption, target });
            }
        }
    }
}

#[inline(always)]
fn name<'a>(lexer: &mut Lexer<'a>) -> Option<Id<'a>> {
    lexer.id("").ok().filter(|name| name.keyword().is_none())
}

#[derive(Default)]
struct Chunk<'a> {
    /// The edges whose caption was known, and whose nodes were known or have numbered names.
    edges: Vec<([NameKey; 2], CaptionId)>,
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
        let numbered = NumberedNames::new(&known.names);
        while stop < end {
            if let Some(edge) = chunk.endings.take_edge(&mut lexer, &numbered, known, defaults) {
                chunk.edges.push(edge);
            } else if let Some(statement) = Statement::parse(&mut lexer, defaults) {
                let key = |name: Id<'_>| known.names.find(&name.text()).map(NameKey::from);
                let edge = statement.target.and_then(|target| {
                    let caption = known.find_caption(&statement.attributes)?;
                    Some(([key(statement.source)?, key(target)?], caption))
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
            for &([source, target], caption) in &self.edges[std::mem::replace(&mut done, end)..end]
            {
                let source = drawing.mention_key(source, &defaults.node);
                let target = drawing.mention_key(target, &defaults.node);
                drawing.add_edge(source, ListedEdge { label: caption, target });
            }
        };
        for (position, statement) in &self.waiting {
            catch_up(drawing, *position);
            statement.add_to(drawing, defaults);
        }
        catch_up(drawing, self.edges.len());
    }
}
