//! Operations on languages. Each works on the union of its inputs' alphabets, takes NFAs as they
//! are, and counts a transducer's pair as one symbol.

mod boolean;
mod complement;
mod disjoint;
mod finishing;
mod operand;
mod product;
mod reverse;
mod spans;
mod words;

pub use boolean::{intersect, subtract, union};
pub use complement::{complement, complement_over};
pub use disjoint::{Disjointness, disjoint};
pub use reverse::reverse;
pub use words::{Words, words};

use crate::automaton::{Automaton, Builder, Edge, Graph, Keep, LabelId, Machine, Names};
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::minimize::{MinimizeOptions, Sink, minimize};

type Check = fn(&Automaton) -> Result<()>;

/// Refuses what no operation has a meaning for.
fn check_operand(automaton: &Automaton) -> Result<()> {
    check_acceptor(automaton)?;
    if automaton.is_weighted() {
        return Err(Error::unsupported(
            "an operation on languages cannot keep weights",
            "discard them with `language_only`",
        ));
    }
    Ok(())
}

fn check_acceptor(automaton: &Automaton) -> Result<()> {
    if automaton.machine() != Machine::Acceptor {
        return Err(Error::unsupported(
            "an operation on languages cannot keep the outputs of a Moore or Mealy machine",
            "take the words on which it is defined with `language_only`",
        ));
    }
    check_one_entry(automaton)
}

fn check_one_entry(automaton: &Automaton) -> Result<()> {
    if automaton.entries().len() > 1 {
        return Err(Error::unsupported(
            "this automaton has several entry states, and so several languages",
            "take one with `starts = ENTRY`",
        ));
    }
    Ok(())
}

/// Checks each of several inputs, and says in an error which it is about.
fn check_each<'a>(checks: impl IntoIterator<Item = (&'a Automaton, Check)>) -> Result<()> {
    (1..).zip(checks).try_for_each(|(number, (automaton, check)): (usize, _)| {
        check(automaton).map_err(|mut error| {
            if let Error::Unsupported { problem, .. } = &mut error {
                problem.insert_str(0, &format!("input {number}: "));
            }
            error
        })
    })
}

/// The result without the symbols that `owner` lacks, none of which is on its edges. `owner` has no
/// "any other symbol", whose meaning would change.
fn over_alphabet_of(result: &Automaton, owner: &Automaton, limits: &Limits) -> Result<Automaton> {
    let mut builder = Builder::new(Keep::Everything, *limits);
    for label in owner.alphabet().inputs() {
        builder.label(label.clone());
    }
    let (graph, alphabet) = (result.graph(), result.alphabet());
    let mut labels = vec![None; alphabet.len()];
    for (source, Edge { symbol, target }) in graph.edges() {
        let label = match labels.get_mut(symbol.index()) {
            Some(known) => {
                *known.get_or_insert_with(|| builder.label(alphabet.label(symbol).clone()))
            }
            None => LabelId::EPSILON,
        };
        builder.add_edge(source, label, target);
    }
    for state in graph.accepting_states() {
        match result.output(state) {
            Some(token) => builder.set_output(state, token),
            None => builder.accept(state),
        }
    }
    builder.set_starts(graph.starts().to_vec());
    builder.finish(graph.state_count(), result.names().clone())
}

/// The minimal DFA of a result. Unless the options say, it is complete if all the `inputs` are.
fn finish(
    result: &Automaton,
    inputs: &[&Automaton],
    options: &MinimizeOptions,
) -> Result<Automaton> {
    let is_complete =
        |input: &&Automaton| input.graph().as_dfa().is_ok_and(|dfa| dfa.is_complete());
    let sink = match options.sink {
        Sink::AsInput if inputs.iter().all(is_complete) => Sink::Complete,
        Sink::AsInput => Sink::Partial,
        chosen => chosen,
    };
    let options = MinimizeOptions { sink, ..*options };
    if result.graph().starts().is_empty() {
        let nothing = Graph::empty_language(result.graph().symbol_count());
        return minimize(&result.with_graph(nothing, Names::numbers()), &options);
    }
    minimize(result, &options)
}
