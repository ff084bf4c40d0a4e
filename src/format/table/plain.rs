//! Reads a large table of plain rows on all cores, with no list of its cells.
//!
//! The general reader lays out the header and the first row. Every other line must be a row like
//! it, in ASCII. At anything else, errors included, this gives up and the general reader starts anew.

use foldhash::HashMap;

use super::columns::{Column, is_sure_heading};
use super::grid::Grid;
use super::notation;
use super::plain_cells::{Cutter, is_name_byte};
use super::plain_names::RowNames;
use super::read::{self, Layout};
use super::separator::{self, Separator};
use crate::automaton::{
    Builder, EdgeList, LabelId, ListedEdge, Machine, NameKey, NameTable, StateId, chosen,
};
use crate::format::{Draft, ReadOptions, label};
use crate::parallel;

/// How many chunks are held in memory at a time.
pub(super) const BATCH: usize = 16;

pub(super) fn read(
    text: &str,
    separator: Separator,
    chunk_bytes: usize,
    options: &ReadOptions,
) -> Option<Draft> {
    let cutter = Cutter::new(separator)?;
    // In Markdown, a rule stands between the header and the first row.
    let top_lines = if separator == Separator::Bars { 3 } else { 2 };
    let is_above = |line: &&str| line.trim().is_empty() || separator::is_comment(line);
    let lines_above = text.lines().take_while(is_above).count();
    let top_end = memchr::memchr_iter(b'\n', text.as_bytes()).nth(lines_above + top_lines - 1)?;
    let top = Grid::new(&text[..top_end], separator).ok()?;
    let Layout { header, states, columns, mut builder, labels, notes } =
        Layout::of(&top, options).ok()?;
    // Only all the rows together tell whether a last column `e` is epsilon.
    let texts: Vec<_> = header.headings.iter().map(|heading| top.text(heading)).collect();
    let lookalike = label::epsilon_lookalike(texts.iter().map(|text| &**text));
    let may_end_in_epsilon = lookalike.is_some_and(|it| {
        it.eq_ignore_ascii_case("e") && texts.last().is_some_and(|last| last == it)
    });
    let is_plain = top.rows.len() == 2
        && notes.is_empty()
        && states.outputs.is_empty()
        && !options.language_only
        && header.name_column == cutter.name_column
        && texts.iter().all(|text| is_sure_heading(text))
        && !may_end_in_epsilon;
    is_plain.then_some(())?;
    let columns = &columns[header.name_column + 1..];
    let corner = header.corner(&top);
    let chunks =
        chunks(text[top.offset(top.rows[1].line)..].trim_end_matches(['\r', '\n']), chunk_bytes);

    let RowNames { names, marks, firsts, has_sets: has_set_names } =
        RowNames::of(&chunks, cutter, text.len())?;
    corner.is_none_or(|corner| names.find(&corner).is_none()).then_some(())?;
    let has_accepting = marks.iter().any(|marks| marks.accepting);
    let parser = Parser { cutter, columns, names: &names, has_set_names };
    for batch in firsts.into_iter().zip(chunks).collect::<Vec<_>>().chunks(BATCH) {
        options.limits.check_time("reading the table").ok()?;
        for rows in parallel::map(batch.to_vec(), |(first, chunk)| parser.rows(first, chunk)) {
            let rows = rows?;
            rows.outputs
                .iter()
                .all(|(state, _)| marks[state.index()].accepting == has_accepting)
                .then_some(())?;
            rows.add_to(&mut builder);
        }
    }
    let is_sound = marks.iter().any(|marks| marks.start)
        && !(has_accepting && builder.machine() != Machine::Acceptor);
    is_sound.then_some(())?;
    builder.expect_states(marks.len());
    let is_marked: Vec<_> = marks.iter().map(|marks| marks.start | marks.accepting).collect();
    chosen(&is_marked)
        .into_iter()
        .for_each(|state| marks[state.index()].apply(state, &mut builder));
    Some(read::draft(&top, builder, names, notes, labels))
}

/// Cuts the text after line breaks.
fn chunks(mut text: &str, chunk_bytes: usize) -> Vec<&str> {
    let mut chunks = Vec::new();
    while let Some(end) =
        text.as_bytes().get(chunk_bytes..).and_then(|far| memchr::memchr(b'\n', far))
    {
        let (chunk, rest) = text.split_at(chunk_bytes + end + 1);
        chunks.push(chunk);
        text = rest;
    }
    chunks.push(text);
    chunks
}

struct Parser<'r> {
    cutter: Cutter,
    /// Those after the name.
    columns: &'r [Column],
    names: &'r NameTable,
    has_set_names: bool,
}

/// The rows of one chunk.
#[derive(Default)]
struct Rows<'a> {
    /// Their symbols are labels, or in a Mealy machine indices of `with_outputs`.
    edges: EdgeList,
    /// Each edge's target. They are looked up in a loop of their own, where cache misses overlap.
    targets: Vec<NameKey>,
    with_outputs: HashMap<(LabelId, &'a str), usize>,
    /// How many edges have an output.
    output_count: usize,
    outputs: Vec<(StateId, &'a str)>,
}

impl Parser<'_> {
    /// `first` is the number of the chunk's first state.
    fn rows<'a>(&self, first: usize, chunk: &'a str) -> Option<Rows<'a>> {
        let (mut rows, mut rest, mut source) = (Rows::default(), chunk, StateId::new(first));
        while !rest.is_empty() {
            self.cutter.name(&mut rest)?;
            for column in self.columns {
                self.cutter.gap(&mut rest)?;
                match column {
                    Column::Targets(labels) if labels.len() == 1 => {
                        self.targets(source, labels[0], &mut rest, &mut rows)?
                    }
                    Column::Token | Column::MooreOutput => match self.cutter.cell(&mut rest)? {
                        (text, None) if text.is_empty() || notation::is_nothing(text) => {
                            (*column == Column::Token).then_some(())?
                        }
                        (text, None) => rows.outputs.push((source, text)),
                        _ => return None,
                    },
                    _ => return None,
                }
            }
            self.cutter.end(&mut rest)?;
            source = StateId::new(source.index() + 1);
        }
        for (edge, key) in rows.edges.edges.iter_mut().zip(std::mem::take(&mut rows.targets)) {
            edge.target = self.names.settled(key).state()?;
        }
        [0, rows.edges.edges.len()].contains(&rows.output_count).then_some(rows)
    }

    #[inline(always)]
    fn targets<'a>(
        &self,
        source: StateId,
        label: LabelId,
        rest: &mut &'a str,
        rows: &mut Rows<'a>,
    ) -> Option<()> {
        let mut symbol = LabelId::new(label.index());
        // Whether `ε` is epsilon may depend on its column having only sets, as the first row has.
        if label == LabelId::EPSILON
            && rest.trim_start_matches('"').bytes().next().is_some_and(is_name_byte)
        {
            return None;
        }
        if let Some((key, after)) = self.names.split_key(rest.as_bytes())
            && after.first().is_none_or(|&byte| !is_name_byte(byte) && byte != b'/')
        {
            *rest = &rest[rest.len() - after.len()..];
            rows.add(source, symbol, key);
            return Some(());
        }
        let (text, output) = self.cutter.cell(rest)?;
        if let Some(output) = output {
            let count = rows.with_outputs.len();
            symbol = LabelId::new(*rows.with_outputs.entry((label, output)).or_insert(count));
            rows.output_count += 1;
        }
        if let Some(target) = self.names.find(text) {
            rows.add(source, symbol, target.into());
        } else if !text.is_empty() {
            let members = text
                .strip_prefix('{')?
                .strip_suffix('}')
                .filter(|_| !self.has_set_names && output.is_none())?;
            for member in members.split(',').filter(|_| !members.is_empty()) {
                rows.add(source, symbol, self.names.find(member.trim_ascii())?.into());
            }
        }
        Some(())
    }
}

impl Rows<'_> {
    #[inline(always)]
    fn add(&mut self, source: StateId, symbol: LabelId, target: NameKey) {
        self.edges.push(source, ListedEdge { label: symbol, target: StateId::NONE });
        self.targets.push(target);
    }

    fn add_to(mut self, builder: &mut Builder) {
        if self.output_count > 0 {
            let mut pairs: Vec<_> = self.with_outputs.into_iter().collect();
            pairs.sort_unstable_by_key(|&(_, index)| index);
            let labels: Vec<_> = pairs
                .into_iter()
                .map(|((label, output), _)| builder.with_output(label, output))
                .collect();
            self.edges
                .edges
                .iter_mut()
                .for_each(|edge| edge.label = LabelId::new(labels[edge.label.index()].index()));
        }
        builder.add_edges(self.edges);
        self.outputs.into_iter().for_each(|(state, output)| builder.set_output(state, output));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::table::read_in_chunks;
    use crate::format::{Format, write_json};

    /// All that a user can see of a reading.
    fn outcome(draft: Draft, format: Format) -> Option<(String, Vec<crate::note::Note>)> {
        let parsed = draft.finish(format, &ReadOptions::default()).ok()?;
        let mut text = parsed.dialect.as_bytes().to_vec();
        write_json(&parsed.automaton, &mut text).unwrap();
        Some((String::from_utf8(text).unwrap(), parsed.notes))
    }

    /// Holds the chunks to the general reader, and says whether they took the text.
    fn is_taken(text: &str, format: Format, chunk_bytes: usize) -> bool {
        let options = ReadOptions::default();
        let Some(quick) = read(text, Separator::of_format(text, format), chunk_bytes, &options)
        else {
            return false;
        };
        let general = read_in_chunks(text, format, usize::MAX, &options);
        let general = general.unwrap_or_else(|error| panic!("{error} in\n{text}")).remove(0);
        assert_eq!(outcome(quick, format), outcome(general, format), "{text}");
        true
    }

    fn random_table(random: &mut fastrand::Rng) -> (String, Format) {
        let (format, between, frame) = [
            (Format::Text, "  ", ""),
            (Format::Csv, ",", ""),
            (Format::Csv, "\t", ""),
            (Format::Markdown, " | ", "|"),
        ][random.usize(..4)];
        let (count, prefix) = (random.usize(1..120), ["q", "", "s_"][random.usize(..3)]);
        let sort = ["dfa", "nfa", "mealy", "(output)", "(token)"][random.usize(..5)];
        let has_column = sort.starts_with('(');
        let line = |cells: Vec<String>| format!("{frame}{}{frame}\n", cells.join(between));
        let mut text = line(
            ["state", "a", "b"]
                .into_iter()
                .chain(has_column.then_some(sort))
                .map(String::from)
                .collect(),
        );
        text += if format == Format::Markdown { "|---|---|---|\n" } else { "" };
        for state in 0..count {
            let accepts = matches!(sort, "dfa" | "nfa" | "(token)") && random.bool();
            let star = if format == Format::Markdown { "\\*" } else { "*" };
            let mut cells = vec![format!(
                "{}{}{prefix}{state}",
                if state == 0 { "-> " } else { "" },
                if accepts { star } else { "" }
            )];
            for _ in 0..2 {
                let [one, other] = [(); 2].map(|()| format!("{prefix}{}", random.usize(..count)));
                cells.push(match sort {
                    _ if random.usize(..5) == 0 => "-".into(),
                    "nfa" => format!("{{{one}, {other}}}"),
                    "mealy" => format!("{one}/{}", random.usize(..3)),
                    _ => one,
                });
            }
            cells.extend(has_column.then(|| {
                if accepts || sort == "(output)" {
                    format!("T{}", random.usize(..3))
                } else {
                    "-".into()
                }
            }));
            text += &line(cells);
        }
        (text, format)
    }

    #[test]
    fn plain_tables_are_taken_and_read_the_same() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..200 {
            let (text, format) = random_table(&mut random);
            assert!(is_taken(&text, format, random.usize(1..300)), "{text}");
        }
    }

    #[test]
    fn damaged_tables_are_given_up_or_read_the_same() {
        let mut random = fastrand::Rng::with_seed(2);
        let mut taken = 0;
        for _ in 0..1000 {
            let (mut text, format) = random_table(&mut random);
            let at = random.usize(..text.len());
            let damage = ["", ",", "\"", "{", "}", " ", "1", "*", "\n", "-", "/", "#", "'", ">"]
                [random.usize(..14)];
            text.replace_range(at..at + random.usize(..2), damage);
            taken += usize::from(is_taken(&text, format, random.usize(1..300)));
        }
        assert!((50..950).contains(&taken), "{taken}");
    }
}
