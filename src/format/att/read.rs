//! From the scanned lines of a file to a draft of each of its machines.

use std::io::Read;

use foldhash::HashMap;

use super::columns::{self, Columns, Cost};
use super::conventions::Conventions;
use super::lines::{Lines, Section};
use super::style::{self, AttStyle};
use super::symbols::{Evidence, Symbols};
use super::tails::TailId;
use super::{counts, numbering, stream};
use crate::automaton::{
    Builder, EdgeList, IDENTITY, LabelId, ListedEdge, Names, StateId, UNKNOWN, Weight,
};
use crate::error::{Error, Result};
use crate::format::{Draft, Format, NoAccepting, ReadOptions, label};
use crate::note::{Note, NoteKind};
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
    let costs = arcs.iter().map(Columns::cost).collect::<Result<Vec<_>>>()?;
    let has_arc_weights = costs.iter().any(|&cost| cost != Cost::Shared(Weight::ZERO));
    if costs.contains(&Cost::Infinite) {
        let text = "arcs with the weight Infinity can never be taken, and are left out";
        notes.push(Note::new(NoteKind::Skipped, text));
    }
    let conventions = Conventions::of(&arcs, &lines, options);
    if !style::is_told(options) && !conventions.is_certain && lines.ended.is_empty() {
        notes.extend(counts::check_first_line(&lines.last, &arcs)?);
        if options.format.or(options.likely_format) != Some(Format::Att)
            && options.accepting.is_empty()
        {
            notes.extend(counts::check_listed_start(&lines.last));
        }
        if !has_arc_weights {
            notes.extend(counts::check_final_weights(&lines.last));
        }
        refuse_other_machines(&arcs, options)?;
    }
    let evidence = Evidence { arcs: &arcs, lines: &lines, conventions, options };
    let (symbols, epsilon) = evidence.symbols(&mut notes)?;
    note_special_symbols(&symbols, &mut notes);

    let style = style_to_keep(&evidence, &symbols, has_arc_weights);
    let costs = Some(costs).filter(|_| has_arc_weights);
    let is_alone = lines.ended.is_empty();
    let file = File { symbols, costs, conventions, style, is_alone, notes, options };
    let sections = options.pick(lines.ended.into_iter().chain([lines.last]).collect())?;
    let mut drafts = sections.into_iter().map(|it| file.draft(it)).collect::<Result<Vec<_>>>()?;
    epsilon.report(&mut drafts[0]);
    Ok(drafts)
}

/// The style in which the same tool can read the machines back.
fn style_to_keep(
    evidence: &Evidence<'_, '_>,
    symbols: &Symbols<'_>,
    has_arc_weights: bool,
) -> AttStyle {
    let Evidence { arcs, lines, conventions, options } = evidence;
    if conventions.style != AttStyle::Openfst || arcs.iter().all(|arc| arc.output.is_none()) {
        return conventions.style;
    }
    let is_weighted = has_arc_weights || lines.sections().any(|it| !it.final_weights.is_empty());
    let is_acceptor = symbols.iter().all(|[input, output]| input == output);
    let has_digit_zero = options.zero.is_none() && symbols.iter().any(|[input, _]| input == "0");
    if symbols.iter().flatten().any(|symbol| symbol.contains(' ')) {
        AttStyle::Hfst
    } else if !lines.ended.is_empty() || (is_acceptor && is_weighted && !options.language_only) {
        AttStyle::OpenfstPairs
    } else if is_acceptor && has_digit_zero && !conventions.is_certain && arcs.len() == 2 {
        // Four columns of bits are foma's, which cannot read three.
        AttStyle::Foma
    } else {
        AttStyle::Openfst
    }
}

/// What holds for all the machines of a file.
struct File<'a> {
    symbols: Symbols<'a>,
    /// For each tail, unless all weigh nothing.
    costs: Option<Vec<Cost>>,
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
        let weights = self.weigh_arcs(&mut section);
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
        let edges = self.label_arcs(section.arcs, &mut builder);
        builder.add_weighted_edges(edges, weights);
        let dialect = self.style.dialect();
        Ok(Draft { notes, ..Draft::with_names(builder, state_count, names, dialect, no_accepting) })
    }

    /// The weight of each arc. Those that can never be taken are removed.
    fn weigh_arcs(&self, section: &mut Section) -> Vec<Weight> {
        section.cut_texts = Vec::new();
        let Some(costs) = &self.costs else { return Vec::new() };
        let cost = |edge: &ListedEdge<TailId>| costs[edge.label.index()];
        let mut weights = std::mem::take(&mut section.cut_weights);
        weights.resize(section.arcs.edges.len(), Weight::ZERO);
        let mut has_infinite = false;
        for (weight, edge) in weights.iter_mut().zip(&section.arcs.edges) {
            match cost(edge) {
                Cost::Shared(shared) => *weight = shared,
                Cost::Own => {}
                Cost::Infinite => has_infinite = true,
            }
        }
        if has_infinite {
            let (old, mut kept) = (std::mem::take(&mut section.arcs), Vec::new());
            for ((source, edge), weight) in old.iter().zip(weights) {
                if cost(&edge) != Cost::Infinite {
                    section.arcs.push(source, edge);
                    kept.push(weight);
                }
            }
            return kept;
        }
        weights
    }

    /// Replaces tails by labels. A machine's alphabet holds only the labels of its own arcs.
    fn label_arcs(&self, arcs: EdgeList<TailId>, builder: &mut Builder) -> EdgeList {
        let mut label = |tail: usize| -> LabelId {
            match &self.symbols[tail] {
                [input, output] if input == output && !input.starts_with('@') => {
                    builder.token(input)
                }
                [input, output] => builder.pair(input, output),
            }
        };
        if !self.is_alone {
            let mut ids = HashMap::default();
            return arcs.map_labels(|tail| *ids.entry(tail).or_insert_with(|| label(tail.index())));
        }
        let ids: Vec<_> = (0..self.symbols.len()).map(label).collect();
        // Usually each tail is a label of its own, and then the edges need not be touched.
        if ids.iter().enumerate().all(|(tail, id)| id.index() == tail) {
            arcs.map_labels(|tail| LabelId::new(tail.index()))
        } else {
            arcs.map_labels(|tail| ids[tail.index()])
        }
    }
}

fn add_accepting(
    section: &Section,
    state_count: usize,
    names: &Names,
    builder: &mut Builder,
) -> Result<()> {
    builder.expect_states(state_count);
    section.accepting.iter().for_each(|&state| builder.accept(state));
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
    let is_acceptor = arcs.iter().all(|arc| arc.output.is_none());
    if label::is_literal(options) || !is_acceptor || !arcs.iter().any(has_parts) {
        return Ok(());
    }
    let labels: Vec<_> = arcs.iter().map(|arc| arc.input).collect();
    label::refuse_rules(&labels, true).map_err(|fault| {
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
