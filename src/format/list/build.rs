//! Makes the automaton of a reading.

use foldhash::{HashMap, HashSet};

use super::body::{Form, Use};
use super::document::{Document, Statement, UNNAMED_EPSILON};
use super::order::{Order, Transition};
use super::reading::Reading;
use super::start;
use super::symbols::Symbols;
use super::words::WordId;
use crate::automaton::{Builder, Machine, NameTable, StateId};
use crate::cache;
use crate::error::{Error, Result};
use crate::format::vocabulary::Mark;
use crate::format::{Draft, NoAccepting, ReadOptions};
use crate::note::{Note, NoteKind};
use crate::text::{counted, quoted};

/// The dialect of a list whose transitions are rows of targets.
pub(in crate::format) const ROWS: &str = "rows";

pub(super) fn draft(
    document: &Document<'_>,
    reading: &Reading<'_>,
    options: &ReadOptions,
) -> Result<Draft> {
    let (body, facts) = (&*reading.body, &reading.facts);
    let (mut starts, mut accepting) = (facts.all(Mark::Start), facts.all(Mark::Accepting));
    let mut notes = Vec::new();
    if starts.is_empty()
        && options.starts.is_empty()
        && let Some(first) = start::implied(document, reading)
    {
        let text = format!(
            "no start state is marked; taking {}, which comes first (override with `starts = STATE`)",
            quoted(&document.words.meaning(first))
        );
        notes.push(Note::new(NoteKind::GuessedStart, text));
        starts.push(first);
    }
    if !facts.has_accepting()
        && options.accepting.is_empty()
        && facts.tokens.is_empty()
        && !reading.has_outputs()
        && !document.is_mealy()
        && body.order().is_some()
    {
        let is_final = |word| is_named_final(document.words.text(word));
        // Such a name sets a state apart only from others.
        if body.transitions.first().is_some_and(|first| !is_final(first.source)) {
            accepting =
                document.words.ids().filter(|&it| body.is_state(it) && is_final(it)).collect();
        }
        notes.extend(accepting.first().map(|&word| {
            let text = format!("no line gives the accepting states; taking those with names such as {} (override with `accepting = STATE`)", quoted(document.words.text(word)));
            Note::new(NoteKind::GuessedLayout, text)
        }));
    }
    let has_accepting = !accepting.is_empty() || !options.accepting.is_empty();
    if reading.body.has_outputs && has_accepting && !options.language_only {
        return Err(Error::input(
            "the transitions have outputs or weights, and there are accepting states too",
            "a Mealy machine has no accepting states: remove them, or discard the outputs with `language_only`",
        ));
    }
    if !(has_accepting
        || facts.has_accepting()
        || reading.has_outputs()
        || !facts.tokens.is_empty()
        || document.is_mealy())
    {
        return Err(Error::input(
            "this is a list of transitions, but no line gives the accepting states",
            "add a line such as `accept: q1 q2`, or name each with `accepting = STATE`",
        ));
    }
    let mut builder = options.builder();
    let symbols = Symbols::read(document, reading, options, &mut builder)?;
    let mut states = States::new(document);
    let any_state = document
        .words
        .find("*")
        .filter(|&word| body.uses(word) == Use::SOURCE && !document.words.is_quoted(word));

    // States are numbered as they are listed, or else as they come to be sources.
    let named_starts = options
        .starts
        .iter()
        .filter_map(|name| document.words.find(name))
        .filter(|&word| body.is_state(word));
    let listed =
        facts.states.iter().flatten().copied().chain(named_starts).chain(starts.iter().copied());
    listed.for_each(|word| _ = states.of(word));
    let mut sources = Vec::new();
    body.for_each(document, |Transition { source, .. }| {
        if Some(source) != any_state && sources.last() != Some(&source) {
            sources.push(source);
        }
    });
    states.add_all(&sources);
    drop(sources);
    builder.expect_edges(body.transition_count);
    let mut everywhere = Vec::new();
    let add = |builder: &mut Builder, source, transition: Transition, target| {
        for &label in symbols.of(transition.symbol) {
            let output = transition.output.filter(|_| !has_accepting);
            let label = output.map_or(label, |output| {
                builder.with_output(label, &document.words.meaning(output))
            });
            builder.add_edge(source, label, target);
        }
    };
    let nothing = document.nothing();
    body.for_batches(document, |transitions| {
        cache::warm(transitions.iter().map(|it| {
            let state = |word: WordId| states.by_word[word.index()].index();
            state(it.source) ^ state(it.target)
        }));
        for &transition in transitions.iter().filter(|it| !nothing.contains(&it.target)) {
            let target = states.of(transition.target);
            if Some(transition.source) == any_state {
                everywhere.push((transition, target));
            } else {
                add(&mut builder, states.of(transition.source), transition, target);
            }
        }
    });
    starts.iter().for_each(|&word| builder.add_start(states.of(word)));
    builder.expect_states(states.names.len());
    accepting.iter().for_each(|&word| builder.accept(states.of(word)));
    facts
        .named
        .iter()
        .filter(|name| Some(name.word) != any_state)
        .for_each(|name| _ = states.of(name.word));
    set_outputs(document, reading, &mut states, &mut builder)?;

    if !everywhere.is_empty() {
        builder.check_room(
            everywhere.len().saturating_mul(states.names.len()),
            "the transitions from every state",
        )?;
        let mut taken = HashSet::default();
        body.for_each(document, |it| {
            _ = taken.insert((states.by_word[it.source.index()], it.symbol))
        });
        for source in (0..states.names.len()).map(StateId::new) {
            let free = everywhere
                .iter()
                .filter(|(transition, _)| !taken.contains(&(source, transition.symbol)));
            free.for_each(|&(transition, target)| add(&mut builder, source, transition, target));
        }
        let text = "the source * is read as every state that has no transition of its own on that symbol; if it is a state's name, put it in quotes";
        notes.push(Note::new(NoteKind::GuessedLayout, text));
    }
    if matches!(&body.form, Form::Matrix(Some(symbols)) if symbols.last().copied() == document.words.find(UNNAMED_EPSILON))
        && !document.text.contains(UNNAMED_EPSILON)
    {
        let text = "the rows have one more column than there are symbols, and the last is read as epsilon; add ε to the alphabet to say which it is";
        notes.push(Note::new(NoteKind::GuessedEpsilon, text));
    }
    notes.extend(remarks(document, reading));
    if let Some(count) = facts.state_count.filter(|&count| count != states.names.len()) {
        let text = format!(
            "the header counts {}, but the file names {}",
            counted(count, "state"),
            states.names.len()
        );
        notes.push(Note::new(NoteKind::Remark, text));
    }
    let says_none =
        |(_, line): &(_, Statement<'_>)| line.words().any(|word| document.is_nothing(word));
    let no_accepting = match facts.accepting {
        None => NoAccepting::Refused,
        Some(_) if accepting.is_empty() && document.headed.iter().any(says_none) => {
            NoAccepting::Stated
        }
        Some(_) => NoAccepting::Noted,
    };
    let dialect = body.order().and_then(Order::dialect).unwrap_or(ROWS);
    let mut draft = Draft { notes, ..Draft::new(builder, states.names, dialect, no_accepting) };
    symbols.report(&mut draft);
    Ok(draft)
}

/// Whether a state is called `qf`, `f2`, `final` or the like.
fn is_named_final(name: &str) -> bool {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let names = ["qf", "q_f", "final", "qfinal", "accept", "qaccept", "q_accept"];
    names.iter().any(|it| it.eq_ignore_ascii_case(stem)) || (stem == "f" && stem != name)
}

/// What was guessed about single lines, and what the file leaves out of its own lists.
fn remarks(document: &Document<'_>, reading: &Reading<'_>) -> Vec<Note> {
    let (words, body) = (&document.words, &reading.body);
    let guesses = document.guesses.iter().map(|text| Note::new(NoteKind::GuessedLayout, text));
    let mut notes: Vec<Note> = guesses.collect();
    if let Some(listed) =
        reading.facts.states.as_ref().filter(|listed| listed.len() < body.state_count)
    {
        let named = reading.facts.all(Mark::Accepting);
        let listed: HashSet<WordId> = listed.iter().copied().chain(named).collect();
        notes.extend(words.ids().find(|word| body.is_state(*word) && words.text(*word) != "*" && !listed.contains(word)).map(|word| {
            let text = format!("{} is read as a state, though the list of states lacks it; add it there to confirm this", quoted(&words.meaning(word)));
            Note::new(NoteKind::GuessedLayout, text)
        }));
    }
    let is_cut_short = |line: &&Statement<'_>| {
        line.names.len() == 2
            && line.fields().get(2).is_some_and(|last| words.text(last.word).is_empty())
    };
    if body.order() == Some(Order::SYMBOL_IN_MIDDLE)
        && let Some(line) = document.statements[body.lines.clone()].iter().find(is_cut_short)
    {
        let text = format!(
            "line {} has no target, and is read as no transition; write `{{}}` there to confirm this",
            document.place(line.raw).line
        );
        notes.push(Note::new(NoteKind::GuessedLayout, text));
    }
    notes
}

struct States<'d, 'a> {
    document: &'d Document<'a>,
    names: NameTable,
    by_word: Vec<StateId>,
    /// Whether names like `q17` go by their number, which spares a visit to their text.
    takes_numbers: bool,
}

impl<'d, 'a> States<'d, 'a> {
    fn new(document: &'d Document<'a>) -> Self {
        let (mut names, slots) = (NameTable::new(document.text.len()), document.words.slots());
        let takes_numbers =
            slots.greatest_number().is_some_and(|it| names.expect_numbers(slots.prefix, it));
        Self { document, names, by_word: vec![StateId::NONE; document.words.len()], takes_numbers }
    }

    fn add_all(&mut self, words: &[WordId]) {
        const BATCH: usize = 256;
        for batch in words.chunks(BATCH) {
            let number = |word| self.document.words.number_after_prefix(word).unwrap_or(0);
            cache::warm(
                batch.iter().map(|&word| self.by_word[word.index()].index() ^ number(word)),
            );
            batch.iter().for_each(|&word| _ = self.of(word));
        }
    }

    #[inline]
    fn of(&mut self, word: WordId) -> StateId {
        let (state, words) = (&mut self.by_word[word.index()], &self.document.words);
        if *state == StateId::NONE {
            *state = match words.number_after_prefix(word).filter(|_| self.takes_numbers) {
                Some(number) => self.names.intern_number(number),
                None => self.names.intern(&words.meaning(word)),
            };
        }
        *state
    }
}

/// Gives states their Moore outputs or tokens.
fn set_outputs(
    document: &Document<'_>,
    reading: &Reading<'_>,
    states: &mut States<'_, '_>,
    builder: &mut Builder,
) -> Result<()> {
    let facts = &reading.facts;
    if document.is_mealy() {
        builder.set_machine(Machine::Mealy);
    }
    // Beside outputs on the transitions, `outputs:` lists their alphabet.
    let outputs = if reading.body.has_outputs { &[][..] } else { &facts.outputs };
    if !outputs.is_empty() {
        builder.set_machine(Machine::Moore);
    }
    let mut given = HashMap::default();
    for pair in outputs.chunks(2).chain(facts.tokens.chunks(2)) {
        let state = states.by_word[pair[0].index()];
        if pair.len() < 2
            || state == StateId::NONE
            || *given.entry(state).or_insert(pair[1]) != pair[1]
        {
            return Err(Error::at(
                document.place_of(pair[0]),
                format!(
                    "{} is not a state with one output or token",
                    quoted(&document.words.meaning(pair[0]))
                ),
                "write them as `outputs: q0=x q1=y` or `tokens: q1=NAME`",
            ));
        }
        builder.set_output(state, &document.words.meaning(pair[1]));
    }
    Ok(())
}
