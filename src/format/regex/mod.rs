//! A regular expression as the automaton of the whole words that it matches.
//!
//! The pattern becomes a [`Program`] with empty moves and anchors. A state of the automaton is a
//! node that a character leads to, together with as much about that character as anchors can ask.
//! Its edges are the characters that empty moves lead on to, so it has no epsilon edges.

mod context;
mod faults;
mod program;
mod syntax;

use foldhash::HashMap;

use context::{Contexts, Side};
use program::{Move, Node, Program};

use super::{Draft, NoAccepting, ReadOptions, Spec, Writer};
use crate::automaton::{Builder, Label, Names, StateId};
use crate::error::Result;
use crate::limits::{Limit, Limits};
use crate::note::{Note, NoteKind};

pub(super) const SPEC: Spec = Spec { writer: Some(Writer::Pattern), ..Spec::named("regex") };

const WORK: &str = "the regular expression";

pub(super) fn read(pattern: &str, options: &ReadOptions) -> Result<Draft> {
    let mut builder = options.builder();
    let Added { state_count, accepting, remarks } = add(pattern, 0, &mut builder, &options.limits)?;
    builder.add_start(StateId::new(0));
    accepting.into_iter().for_each(|state| builder.accept(state));
    Ok(Draft {
        notes: remarks.into_iter().map(|text| Note::new(NoteKind::Remark, text)).collect(),
        ..Draft::with_names(builder, state_count, Names::numbers(), "regex", NoAccepting::Stated)
    })
}

/// The states of one pattern. The first is its start.
pub(super) struct Added {
    pub state_count: usize,
    /// In order.
    pub accepting: Vec<StateId>,
    /// What is probably not meant as written.
    pub remarks: Vec<&'static str>,
}

/// Adds the edges of a pattern, between states that are numbered from `first` on.
pub(super) fn add(
    pattern: &str,
    first: usize,
    builder: &mut Builder,
    limits: &Limits,
) -> Result<Added> {
    let (hir, remarks) = syntax::parse(pattern, limits)?;
    let program = Program::new(&hir, limits)?;
    let contexts = Contexts::new(hir.properties().look_set());
    let mut states = vec![(program.settled(Node::START), contexts.as_previous(Side::Outside))];
    let mut numbers = HashMap::from_iter([(states[0], StateId::new(first))]);
    let mut labels = HashMap::default();
    let mut walk = program.walk();
    let mut accepting = Vec::new();

    let mut done = 0;
    while let Some(&(node, previous)) = states.get(done) {
        let source = StateId::new(first + done);
        if walk.nodes(node, [previous, Side::Outside]).contains(&Node::END) {
            accepting.push(source);
        }
        for (next, characters) in contexts.groups() {
            for &node in walk.nodes(node, [previous, *next]) {
                for &(step, target) in program.moves(node) {
                    let Move::Read(class) = step else { continue };
                    let label = *labels.entry((class, *next)).or_insert_with(|| {
                        let set = context::common(program.class(class), characters);
                        (!set.ranges().is_empty()).then(|| builder.label(Label::from_chars(set)))
                    });
                    let Some(label) = label else { continue };
                    let state = (program.settled(target), contexts.as_previous(*next));
                    let target = *numbers.entry(state).or_insert_with(|| {
                        states.push(state);
                        StateId::new(first + states.len() - 1)
                    });
                    builder.add_edge(source, label, target);
                }
            }
        }
        limits.check(Limit::States, first + states.len(), WORK)?;
        // Many empty moves cost time even where they lead to few edges.
        builder.check_room(walk.steps() / 4, WORK)?;
        done += 1;
    }
    Ok(Added { state_count: states.len(), accepting, remarks })
}
