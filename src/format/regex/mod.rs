//! A regular expression as the automaton of the whole words that it matches.
//!
//! The pattern becomes a [`Program`] with empty moves and anchors. A state of the automaton is a
//! node that a character leads to, together with as much about that character as anchors can ask.
//! Its edges are the characters that empty moves lead on to, so it has no epsilon edges.

mod context;
mod program;
mod syntax;

use foldhash::HashMap;

use context::{Contexts, Side};
use program::{Move, Node, Program};

use super::{Draft, NoAccepting, ReadOptions};
use super::{Spec, Writer};
use crate::automaton::{Label, Names, StateId};
use crate::error::Result;
use crate::limits::Limit;
use crate::note::{Note, NoteKind};

pub(super) const SPEC: Spec = Spec { writer: Some(Writer::Pattern), ..Spec::named("regex") };

const WORK: &str = "the regular expression";

pub(super) fn read(pattern: &str, options: &ReadOptions) -> Result<Draft> {
    let (hir, notes) = syntax::parse(pattern, &options.limits)?;
    let program = Program::new(&hir, &options.limits)?;
    let contexts = Contexts::new(hir.properties().look_set());
    let mut builder = options.builder();
    let mut states = vec![(program.settled(Node::START), contexts.as_previous(Side::Outside))];
    let mut numbers = HashMap::from_iter([(states[0], StateId::new(0))]);
    let mut labels = HashMap::default();
    let mut walk = program.walk();
    builder.add_start(StateId::new(0));

    let mut done = 0;
    while let Some(&(node, previous)) = states.get(done) {
        let source = StateId::new(done);
        if walk.nodes(node, [previous, Side::Outside]).contains(&Node::END) {
            builder.accept(source);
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
                        StateId::new(states.len() - 1)
                    });
                    builder.add_edge(source, label, target);
                }
            }
        }
        options.limits.check(Limit::States, states.len(), WORK)?;
        // Many empty moves cost time even where they lead to few edges.
        builder.check_room(walk.steps() / 4, WORK)?;
        done += 1;
    }
    Ok(Draft {
        builder,
        state_count: states.len(),
        names: Names::numbers(),
        dialect: "regex",
        no_accepting: NoAccepting::Stated,
        notes: notes.into_iter().map(|text| Note::new(NoteKind::Remark, text)).collect(),
        priority: Vec::new(),
    })
}
