//! From the scanned lines of a file to a draft of each of its machines.

use std::io::Read;

use foldhash::HashMap;

use super::columns::{self, Columns};
use super::conventions::Conventions;
use super::lines::{Lines, Section};
use super::style::{self, AttStyle};
use super::symbols::{Evidence, Symbols};
use super::{counts, numbering, stream};
use crate::automaton::{Builder, IDENTITY, LabelId, Names, StateId, SymbolId, UNKNOWN, Weight};
use crate::error::{Error, Result};
use crate::format::label::{self, Context, Style};
use crate::format::{Draft, NoAccepting, ReadOptions};
use crate::note::{Note, NoteKind};
use crate::parallel;
use crate::text::quoted;

pub(super) fn read(
    input: &mut (dyn Read + Send),
    piece_bytes: usize,
    options: &ReadOptions,
) -> Result<Vec<Draft>> {
    interpret(stream::scan_all(input, piece_bytes, &options.limits)?, options)
}

fn interpret(mut lines: Lines, options: &ReadOptions) -> Result<Vec<Draft>> {
    let (text, encoding_note) = columns::decode_tails(&lines)?;
    let mut notes = Vec::from_iter(encoding_note);
    let arcs = columns::split_tails(&text, &lines, options, &mut notes)?;
    if arcs.iter().any(Columns::is_cut_wrongly) {
        // No tail is cut afterwards, so this happens once at most.
        lines.restore_cut_texts();
        return interpret(lines, options);
    }
    // Some programs end each machine with `--`, the last one too.
    if lines.last.first_line.is_none()
        && let Some(last) = lines.ended.pop()
    {
        lines.last = last;
    }
    let weights = arcs.iter().map(Columns::weight).collect::<Result<Vec<_>>>()?;
    let has_arc_weights = weights.iter().any(|&weight| weight != Some(Weight::ZERO));
    let conventions = Conventions::of(&arcs, &lines, options);
    if !style::is_told(options) && !conventions.is_certain && lines.ended.is_empty() {
        notes.extend(counts::check_first_line(&lines.last, &arcs)?);
        if !has_arc_weights {
            notes.extend(counts::check_final_weights(&lines.last));
        }
        refuse_other_machines(&arcs, options)?;
    }
    let evidence = Evidence { arcs: &arcs, lines: &lines, conventions, options };
    let (symbols, epsilon) = evidence.symbols(&mut notes)?;
    note_special_symbols(&symbols, &mut notes);

    // Where one machine needs both columns or a fifth, all are written back with both.
    let is_weighted = has_arc_weights || lines.sections().any(|it| !it.final_weights.is_empty());
    let is_acceptor = symbols.iter().all(|[input, output]| input == output);
    let keeps_columns = conventions.style == AttStyle::Openfst
        && arcs.iter().any(|arc| arc.output.is_some())
        && (!lines.ended.is_empty() || (is_acceptor && is_weighted && !options.language_only));
    let style = if keeps_columns { AttStyle::OpenfstPairs } else { conventions.style };

    let weights = Some(weights).filter(|_| has_arc_weights && !options.language_only);
    let is_alone = lines.ended.is_empty();
    let file = File { symbols, weights, conventions, style, is_alone, notes, options };
    let sections = options.pick(lines.ended.into_iter().chain([lines.last]).collect())?;
    let mut drafts = sections.into_iter().map(|it| file.draft(it)).collect::<Result<Vec<_>>>()?;
    epsilon.report(&mut drafts[0]);
    Ok(drafts)
}

/// What holds for all the machines of a file.
struct File<'a> {
    symbols: Symbols<'a>,
    /// The weight of each tail, as [`Columns::weight`] gives it, if any is to be kept.
    weights: Option<Vec<Option<Weight>>>,
    conventions: Conventions,
    style: AttStyle,
    /// Whether there is one machine, which then uses all the tails.
    is_alone: bool,
    notes: Vec<Note>,
    options: &'a ReadOptions,
}

impl File<'_> {
    fn draft(&self, mut section: Section) -> Result<Draft> {
        let (mut builder, mut notes) = (self.options.builder(), self.notes.clone());
        let weights = self.arc_weights(&mut section);
        self.label_arcs(&mut section, &mut builder);
        let mut start = self.conventions.start(&section, self.options, &mut notes);
        let (state_count, names) = numbering::renumber(&mut section, &mut start);
        builder.add_start(start);
        add_accepting(&section, state_count, &names, &mut builder)?;
        let no_accepting = match (&section.first_line, &section.rejecting[..]) {
            (None, _) => {
                let text = "a machine without lines is read as the empty language";
                notes.push(Note::new(NoteKind::Remark, text));
                NoAccepting::Stated
            }
            (_, []) => NoAccepting::Noted,
            _ => NoAccepting::Stated,
        };
        builder.add_weighted_edges(section.arcs, weights);
        let dialect = self.style.dialect();
        Ok(Draft { notes, ..Draft::with_names(builder, state_count, names, dialect, no_accepting) })
    }

    fn arc_weights(&self, section: &mut Section) -> Vec<Weight> {
        section.cut_texts = Vec::new();
        let Some(of_tails) = &self.weights else { return Vec::new() };
        let mut weights = std::mem::take(&mut section.cut_weights);
        weights.resize(section.arcs.edges.len(), Weight::ZERO);
        for (weight, edge) in weights.iter_mut().zip(&section.arcs.edges) {
            *weight = of_tails[edge.symbol.index()].unwrap_or(*weight);
        }
        weights
    }

    /// Replaces tails by labels. A machine's alphabet holds only the labels of its own arcs.
    fn label_arcs(&self, section: &mut Section, builder: &mut Builder) {
        let mut label = |tail: usize| -> LabelId {
            match &self.symbols[tail] {
                [input, output] if input == output && !input.starts_with('@') => {
                    builder.token(input)
                }
                [input, output] => builder.pair(input, output),
            }
        };
        let edges = &mut section.arcs.edges;
        if self.is_alone {
            let ids: Vec<_> = (0..self.symbols.len()).map(|tail| label(tail).index()).collect();
            if ids.iter().enumerate().any(|(tail, &id)| id != tail) {
                parallel::change_each(edges, |edge| {
                    edge.symbol = SymbolId::new(ids[edge.symbol.index()])
                });
            }
        } else {
            let mut ids = HashMap::default();
            for edge in edges {
                let id = ids.entry(edge.symbol).or_insert_with(|| label(edge.symbol.index()));
                edge.symbol = SymbolId::new(id.index());
            }
        }
    }
}

fn add_accepting(
    section: &Section,
    state_count: usize,
    names: &Names,
    builder: &mut Builder,
) -> Result<()> {
    // From the last one on, so that the builder's table grows just once.
    section.accepting.iter().rev().for_each(|&state| builder.accept(state));
    if section.final_weights.is_empty() && section.rejecting.is_empty() {
        return Ok(());
    }
    let refuse = |state: StateId, how: String| {
        let problem = format!("state {} is listed both {how}", names.get(state));
        Err(Error::input(problem, "remove one of the two lines"))
    };
    let mut finals = vec![None; state_count];
    let weights = section.final_weights.iter().copied().chain(std::iter::repeat(Weight::ZERO));
    for (&state, weight) in section.accepting.iter().zip(weights) {
        match finals[state.index()].replace(weight) {
            Some(old) if old != weight => {
                return refuse(state, format!("with the weight {old} and with {weight}"));
            }
            None if weight != Weight::ZERO => builder.set_final_weight(state, weight),
            _ => {}
        }
    }
    match section.rejecting.iter().find(|state| finals[state.index()].is_some()) {
        Some(&state) => {
            refuse(state, "as accepting and with the weight Infinity, which rejects".into())
        }
        None => Ok(()),
    }
}

/// Refuses labels that are the moves of a pushdown automaton or a Turing machine.
fn refuse_other_machines(arcs: &[Columns<'_>], options: &ReadOptions) -> Result<()> {
    let has_parts = |arc: &Columns<'_>| arc.input.len() > 2 && arc.input.contains([',', ';', '/']);
    if arcs.iter().any(|arc| arc.output.is_some()) || !arcs.iter().any(has_parts) {
        return Ok(());
    }
    let labels: Vec<_> = arcs.iter().map(|arc| arc.input).collect();
    let read = label::read(&labels, &Context::new(Style::Single), options, &mut options.builder());
    read.map(drop).map_err(|fault| {
        let place = arcs[fault.index()].place;
        fault.at(place)
    })
}

fn note_special_symbols(symbols: &Symbols<'_>, notes: &mut Vec<Note>) {
    /// Symbols to which a tool gives a meaning that depends on the state's other arcs.
    const FALLBACKS: [&str; 4] = ["<phi>", "<rho>", "<sigma>", "@_DEFAULT_SYMBOL_@"];
    let special = symbols.iter().flatten().filter(|symbol| symbol.starts_with(['@', '<']));
    let find = |test: fn(&str) -> bool| special.clone().find(|symbol| test(symbol));
    let mut remark = |text| notes.push(Note::new(NoteKind::Remark, text));
    if let Some(wildcard) = find(|symbol| matches!(symbol, IDENTITY | UNKNOWN)) {
        remark(format!(
            "{wildcard} is read as any symbol that is on no arc; the file cannot show symbols that it excludes otherwise"
        ));
    }
    let is_flag = |symbol: &str| {
        matches!(
            symbol.as_bytes(),
            [b'@', b'P' | b'N' | b'R' | b'D' | b'C' | b'U' | b'E', b'.', .., b'@']
        )
    };
    if let Some(flag) = find(is_flag) {
        remark(format!(
            "flag diacritics such as {} count as ordinary symbols, except when a word is looked up",
            quoted(flag)
        ));
    }
    if let Some(fallback) = find(|symbol| FALLBACKS.contains(&symbol)) {
        remark(format!("{} counts as an ordinary symbol, and matches no other", quoted(fallback)));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::Format;

    /// Lines of every kind, with a slip in some files.
    fn random_file(seed: u64) -> String {
        let mut state = seed;
        let mut below = |bound: usize| {
            state += 1;
            (crate::hash::mix(crate::hash::mix(state) >> 20) >> 32) as usize % bound
        };
        let outputs: &[&str] =
            [&["", "\t0.25", "\t3", " 1.5"][..], &["\tx", "\t@0@", "\t2.5", "\ty\t0.125"]]
                [below(2)];
        let labels = ["1", "27", "a", "é", "<noun-phrase>", "0"];
        let mut text = String::new();
        for _ in 0..below(60) {
            let (source, target) = (below(9), below(9));
            let (label, rest) = (labels[below(labels.len())], outputs[below(outputs.len())]);
            text += &match below(200) {
                0 => "3 x y".to_owned(),
                1..6 => "--".to_owned(),
                6..12 => "# a comment".to_owned(),
                12..40 => format!("{source}{}", ["", "\t0.5", " 2"][source % 3]),
                _ => format!("{source}\t{target}\t{label}{rest}"),
            };
            text += ["\n", "\n", "\r\n"][below(3)];
        }
        text.truncate(text.len() - below(2).min(text.len()));
        text
    }

    fn outcome(text: &str, piece_bytes: usize) -> Result<Vec<String>, String> {
        let options = ReadOptions::default();
        let describe = |draft: Draft| {
            let parsed = draft.finish(Format::Att, &options)?;
            let automaton = &parsed.automaton;
            let names: Vec<_> = automaton.graph().states().map(|it| automaton.name(it)).collect();
            let parts = (automaton.graph(), automaton.alphabet(), automaton.weights());
            Ok(format!("{parts:?} {names:?} {} {:?}", parsed.dialect, parsed.notes))
        };
        let drafts = read(&mut text.as_bytes(), piece_bytes, &options);
        drafts
            .and_then(|drafts| drafts.into_iter().map(describe).collect())
            .map_err(|it| it.to_string())
    }

    #[test]
    fn the_size_of_the_pieces_makes_no_difference() {
        let mut read_count = 0;
        for text in (0..150).map(|seed| random_file(seed << 16)) {
            let whole = outcome(&text, stream::PIECE_BYTES);
            read_count += usize::from(whole.is_ok());
            for piece_bytes in [1, 13, 64] {
                assert_eq!(outcome(&text, piece_bytes), whole, "{piece_bytes} bytes of:\n{text}");
            }
        }
        assert!((75..150).contains(&read_count), "{read_count} files were read");
    }
}
