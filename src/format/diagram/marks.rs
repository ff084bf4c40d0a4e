//! Which states of a diagram start and accept. What is drawn counts first, then styles, then words.

use foldhash::{HashMap, HashSet};

use super::chart::{Arrow, Chart};
use super::source;
use crate::automaton::StateId;
use crate::error::Result;
use crate::format::label::pointer::{self, Node, Sketch, Wording};
use crate::format::label::{self, GENERIC, LITERAL, Marks, caption};
use crate::format::vocabulary::{self, Part};
use crate::format::{Draft, ReadOptions};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

pub(super) fn draft(chart: Chart<'_>, options: &ReadOptions) -> Result<Draft> {
    let mut marking = Marking { chart, options };
    marking.read_pointers();
    marking.read_terminals();
    let styled = std::mem::take(&mut marking.chart.styled);
    marking.take_starts(&styled);
    marking.take_accepting(&styled, "its style or its last arrow says so");
    let outputs = marking.read_captions();
    marking.chart.into_draft(&outputs, options)
}

struct Marking<'a, 'o> {
    chart: Chart<'a>,
    options: &'o ReadOptions,
}

impl Marking<'_, '_> {
    fn wording(&self, label: &str) -> Wording {
        Wording::of(&self.chart.label_text(label))
    }

    fn has_slashes(&self) -> bool {
        self.chart.arrows.iter().any(|arrow| self.chart.label_text(arrow.label).contains('/'))
    }

    fn lacks_accepting(&self) -> bool {
        self.chart.accepting.is_empty() && self.options.accepting.is_empty()
    }

    /// Sets aside the nodes that stand in for `[*]`.
    fn read_pointers(&mut self) {
        let chart = &self.chart;
        let lacks_start = chart.starts.is_empty() && chart.entries.is_empty();
        let lacks_end = self.lacks_accepting()
            && chart.exits.is_empty()
            && chart.styled.iter().all(|(_, marks)| !marks.accepting)
            && !self.has_slashes();
        if !lacks_start && !lacks_end {
            return;
        }
        let sketched = |&Arrow { source, label, target }: &Arrow<'_>| pointer::Arrow {
            source,
            wording: self.wording(label),
            target,
        };
        let arrows: Vec<_> = chart.arrows.iter().map(sketched).collect();
        let accepting: HashSet<_> = chart.accepting.iter().collect();
        let node = |node| Node {
            text: chart.names.get(node).into_owned(),
            is_faint: chart.faint.contains(&node),
            accepts: accepting.contains(&node),
        };
        let sketch = Sketch { arrows: &arrows, node_count: chart.names.len(), node: &node };
        let starts = if lacks_start { sketch.starts() } else { Vec::new() };
        let ends = if lacks_end { sketch.ends() } else { Vec::new() };
        let chart = &mut self.chart;
        chart.starts.extend(starts.iter().map(|arrow| arrow.target));
        chart.styled.extend(ends.iter().map(|arrow| (arrow.source, Marks::ACCEPTING)));
        chart
            .pointers
            .extend(starts.iter().map(|it| it.source).chain(ends.iter().map(|it| it.target)));
        let pointers = &chart.pointers;
        chart.arrows.retain(|it| !pointers.contains(&it.source) && !pointers.contains(&it.target));
    }

    /// An arrow from or to `[*]` marks its state. With an event, it is a transition instead.
    fn read_terminals(&mut self) {
        let wordings: Vec<_> = self.chart.arrows.iter().map(|it| self.wording(it.label)).collect();
        let allows_remarks = pointer::has_only_symbols(wordings.into_iter());
        let mut outer = None;
        for (target, label) in std::mem::take(&mut self.chart.entries) {
            let is_remark = Marks::of_word(label) == Some(Marks::START)
                || (allows_remarks && self.wording(label) == Wording::Start);
            if label.is_empty() || is_remark {
                self.chart.starts.push(target);
            } else {
                let source = *outer.get_or_insert_with(|| self.add_start_before(label));
                self.chart.arrows.push(Arrow { source, label, target });
            }
        }
        let mut outer = None;
        for (source, label) in std::mem::take(&mut self.chart.exits) {
            let says_accept =
                label.to_lowercase().starts_with("accept") && Marks::of_word(label).is_some();
            let is_remark = allows_remarks
                && matches!(self.wording(label), Wording::End | Wording::Event)
                && !label::is_rest_word(label);
            if label.is_empty() || label::is_epsilon_spelling(label) {
                self.chart.accepting.push(source);
            } else if says_accept || (is_remark && !says_reject(label)) {
                self.chart.styled.push((source, Marks::ACCEPTING));
            } else if !is_remark {
                let target = *outer.get_or_insert_with(|| self.chart.names.fresh("end"));
                self.chart.arrows.push(Arrow { source, label, target });
            }
        }
        self.chart.accepting.extend(outer);
    }

    fn add_start_before(&mut self, label: &str) -> StateId {
        let start = self.chart.names.fresh("start");
        self.chart.starts.push(start);
        if self.options.dialect_among(&[GENERIC, LITERAL], |name| name).is_none() {
            let text = format!(
                "the label {} on an arrow from [*] is read as a first event; remove it if it is \
                 none (`dialect = generic` confirms this)",
                quoted(label)
            );
            self.chart.notes.push(Note::new(NoteKind::GuessedStart, text));
        }
        start
    }

    /// Takes the marks that are still missing from the text of states, or else returns the outputs
    /// of a Moore machine, if every state shows one.
    fn read_captions(&mut self) -> Vec<(StateId, String)> {
        if !self.chart.starts.is_empty() && !self.lacks_accepting() {
            return Vec::new();
        }
        let chart = &self.chart;
        let shown = |&(state, text): &(StateId, &str)| {
            (
                state,
                source::decoded(&source::label_lines(source::unquoted(text.trim())).join("\n"))
                    .into_owned(),
            )
        };
        let mut captions: Vec<_> = chart.captions.iter().map(shown).collect();
        captions.retain(|(state, _)| !chart.pointers.contains(state));
        let marks = |(state, text): &(StateId, String)| {
            (*state, caption::marks_of(&chart.names.get(*state), text))
        };
        let in_words: Vec<_> = captions.iter().map(marks).collect();
        self.take_starts(&in_words);
        if !self.lacks_accepting() || self.has_slashes() {
            return Vec::new();
        }
        if let Some(outputs) = self.moore_outputs(&captions) {
            return outputs;
        }
        self.take_accepting(&in_words, "its text says so");
        if self.lacks_accepting() {
            self.take_accepting(&self.circles_among_boxes(), "it is a circle among boxes");
        }
        Vec::new()
    }

    fn moore_outputs(&mut self, captions: &[(StateId, String)]) -> Option<Vec<(StateId, String)>> {
        let mut outputs = HashMap::default();
        for (state, text) in captions {
            if let Some(output) = caption::output_in(text) {
                (*outputs.entry(*state).or_insert(output) == output).then_some(())?;
            }
        }
        let output = |state| Some((state, (*outputs.get(&state)?).to_owned()));
        let outputs: Vec<_> = self.states().map(output).collect::<Option<_>>()?;
        let text = format!(
            "no state accepts and each shows an output, such as {}, so this is read as a Moore \
             machine (`dialect = generic` confirms this; `accepting = STATE` makes it an acceptor)",
            quoted(&outputs.first()?.1)
        );
        if self.options.dialect_among(&[GENERIC], |name| name).is_none() {
            self.chart.notes.push(Note::new(NoteKind::GuessedLabel, text));
        }
        Some(outputs)
    }

    fn states(&self) -> impl Iterator<Item = StateId> {
        (0..self.chart.names.len()).map(StateId::new).filter(|it| !self.chart.pointers.contains(it))
    }

    /// Circles accept if they are few and none may just be showing the start.
    fn circles_among_boxes(&self) -> Vec<(StateId, Marks)> {
        let chart = &self.chart;
        let circles = || chart.circles.iter().filter(|it| !chart.pointers.contains(it));
        let starts: HashSet<_> = chart.starts.iter().collect();
        let stand_out = !starts.is_empty()
            && circles().count() * 2 <= self.states().count()
            && circles().all(|it| !starts.contains(it));
        circles().filter(|_| stand_out).map(|&state| (state, Marks::ACCEPTING)).collect()
    }

    fn take_starts(&mut self, marked: &[(StateId, Marks)]) {
        if self.chart.starts.is_empty() {
            self.chart.starts.extend(marked.iter().filter(|it| it.1.start).map(|it| it.0));
        }
    }

    fn take_accepting(&mut self, marked: &[(StateId, Marks)], reason: &str) {
        let chart = &mut self.chart;
        let drawn: HashSet<_> = chart.accepting.iter().copied().collect();
        let is_new = |(state, marks): &&(StateId, Marks)| {
            marks.accepting && !drawn.contains(state) && !chart.pointers.contains(state)
        };
        let added: Vec<_> = marked.iter().filter(is_new).map(|it| it.0).collect();
        if let Some(&state) = added.first().filter(|_| self.options.accepting.is_empty()) {
            let text = format!(
                "state {} is taken to accept, since {reason} (override with `accepting = STATE`)",
                quoted(&chart.names.get(state))
            );
            chart.notes.push(Note::new(NoteKind::GuessedAccepting, text));
        }
        chart.accepting.extend(added);
    }
}

/// Whether a remark on an arrow to `[*]` says that the word is not accepted there.
fn says_reject(remark: &str) -> bool {
    const STEMS: [&str; 8] = ["rej", "rechaz", "err", "fail", "inval", "invál", "拒", "不"];
    let remark = remark.to_lowercase();
    remark.split(|c: char| !c.is_alphabetic()).any(|word| {
        STEMS.iter().any(|stem| word.starts_with(stem))
            || ["no", "not", "non", "não"].contains(&word)
            || vocabulary::part(word) == Some(Part::Rejecting)
    })
}
