//! Times building, minimizing and walking an automaton through the library. `benches/run.py library`
//! runs it on a workload, whose text is turned into arrays before the clock starts.

use std::time::Instant;

use dfamin::{Builder, Error, MinimizeOptions, Sink, StateId};

#[derive(Default)]
struct Arrays {
    state_count: usize,
    symbol_count: usize,
    /// Source, target and symbol.
    transitions: Vec<[u32; 3]>,
    accepting: Vec<u32>,
}

fn parse(text: &str) -> Arrays {
    let mut arrays = Arrays::default();
    for line in text.lines() {
        let fields = line.split('\t').map(|field| field.parse().expect("workloads are numbers"));
        match fields.collect::<Vec<u32>>()[..] {
            [source, target, symbol] => {
                arrays.transitions.push([source, target, symbol - 1]);
                arrays.state_count = arrays.state_count.max(source.max(target) as usize + 1);
                arrays.symbol_count = arrays.symbol_count.max(symbol as usize);
            }
            [state] => arrays.accepting.push(state),
            _ => panic!("not a line of a workload: {line}"),
        }
    }
    arrays
}

/// The number of states of the minimal DFA, and a sum over its transitions.
fn minimize_and_walk(arrays: &Arrays) -> Result<(usize, usize), Error> {
    let state = |number: u32| StateId::new(number as usize);
    let mut builder = Builder::new();
    let start = builder.add_states(arrays.state_count);
    builder.add_start(start);
    let labels = builder.numbered_symbols(arrays.symbol_count);
    for &[source, target, symbol] in &arrays.transitions {
        builder.add_transition(state(source), labels[symbol as usize], state(target));
    }
    arrays.accepting.iter().for_each(|&number| builder.accept(state(number)));
    let mut options = MinimizeOptions::default();
    options.sink = Sink::Partial;
    let minimal = dfamin::minimize(&builder.build()?, &options)?;
    let transitions = minimal.states().flat_map(|state| minimal.transitions(state));
    Ok((minimal.state_count(), transitions.map(|transition| transition.target.index()).sum()))
}

fn main() -> Result<(), Error> {
    let Some(path) = std::env::args().nth(1) else {
        println!("run this through `benches/run.py library`");
        return Ok(());
    };
    let arrays = parse(&std::fs::read_to_string(path)?);
    let started = Instant::now();
    let (states, _) = std::hint::black_box(minimize_and_walk(&arrays)?);
    println!("{} {states}", started.elapsed().as_secs_f64());
    Ok(())
}
