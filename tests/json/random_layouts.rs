//! Random automata in random layouts are read right or refused. A wrong reading is never silent.

use fastrand::Rng;
use serde_json::{Value, json};

use crate::*;

const CASES: u64 = 1000;

struct Sample {
    states: Vec<String>,
    symbols: Vec<String>,
    accepting: Vec<String>,
    /// Each is a source, a symbol and a target. The first state is the start.
    transitions: Vec<[String; 3]>,
    /// Whether some name is also a symbol, so that no reader can tell the order of fields.
    has_overlap: bool,
}

fn sample(rng: &mut Rng) -> Sample {
    let prefix = ["q", "", "S"][rng.usize(..3)];
    let states: Vec<_> = (0..rng.usize(2..7)).map(|number| format!("{prefix}{number}")).collect();
    let symbols = [["a", "b", "c"], ["0", "1", "2"], ["go", "stop", "end"]][rng.usize(..3)];
    let symbols: Vec<_> =
        symbols[..rng.usize(1..4)].iter().map(|&symbol| symbol.to_owned()).collect();
    let mut transitions = Vec::new();
    for (index, source) in states.iter().enumerate() {
        // The first symbol makes a ring, so that every state is reached.
        transitions
            .push([source, &symbols[0], &states[(index + 1) % states.len()]].map(String::clone));
        for symbol in &symbols[1..] {
            let target = &states[rng.usize(..states.len())];
            transitions
                .extend((rng.usize(..5) > 0).then(|| [source, symbol, target].map(String::clone)));
        }
    }
    let accepting = states[rng.usize(1..states.len())..].to_vec();
    let has_overlap = states.contains(&symbols[0]);
    Sample { states, symbols, accepting, transitions, has_overlap }
}

/// An object with its members in this order.
fn object(members: impl IntoIterator<Item = (String, String)>) -> String {
    let members: Vec<_> =
        members.into_iter().map(|(key, value)| format!("{key:?}: {value}")).collect();
    format!("{{{}}}", members.join(", "))
}

fn transitions(sample: &Sample, rng: &mut Rng) -> String {
    let orders = [[0, 1, 2], [1, 0, 2], [0, 2, 1]];
    let order = orders[if sample.has_overlap { 0 } else { rng.usize(..3) }];
    let rows = sample.transitions.iter().map(|fields| order.map(|field| fields[field].as_str()));
    match rng.usize(..5) {
        0 => json!(rows.collect::<Vec<_>>()).to_string(),
        1 => json!(rows.map(|fields| fields.join(",")).collect::<Vec<_>>()).to_string(),
        2 => {
            let keys =
                [["from", "input", "to"], ["honnan", "jel", "hova"], ["from", "jel", "hova"]]
                    [rng.usize(..3)];
            let edge = |fields: [&str; 3]| {
                object((0..3).map(|at| (keys[order[at]].into(), format!("{:?}", fields[at]))))
            };
            format!("[{}]", rows.map(edge).collect::<Vec<_>>().join(", "))
        }
        layout => {
            let mut map = json!({});
            for [first, second, third] in rows {
                let slot = if layout == 3 {
                    &mut map[first][second]
                } else {
                    &mut map[format!("{first},{second}")]
                };
                *slot = slot
                    .as_array()
                    .into_iter()
                    .flatten()
                    .cloned()
                    .chain([json!(third)])
                    .collect::<Value>();
            }
            map.to_string()
        }
    }
}

fn document(sample: &Sample, rng: &mut Rng) -> String {
    let parts = [
        (["states", "Q", "tilat"], json!(sample.states).to_string(), rng.bool()),
        (["alphabet", "Σ", "jelek"], json!(sample.symbols).to_string(), rng.bool()),
        (["start", "q0", "alku"], json!(sample.states[0]).to_string(), true),
        (["accepting", "F", "loppu"], json!(sample.accepting).to_string(), true),
        (["transitions", "δ", "siirtymat"], transitions(sample, rng), true),
        (
            ["tests", "words", "peldak"],
            json!([sample.symbols.concat(), "zz"]).to_string(),
            rng.bool(),
        ),
    ];
    let given = parts.into_iter().filter(|(_, _, is_given)| *is_given);
    let mut members: Vec<_> =
        given.map(|(keys, value, _)| (keys[rng.usize(..3)].to_owned(), value)).collect();
    rng.shuffle(&mut members);
    object(members)
}

#[test]
fn no_layout_is_misread_and_most_are_read() {
    let (mut right, mut wrong) = (0, Vec::new());
    for seed in 0..CASES {
        let rng = &mut Rng::with_seed(seed);
        let sample = sample(rng);
        let text = document(&sample, rng);
        let Ok(found) = read_with(&text, &ReadOptions::default()) else { continue };
        let Sample { states, symbols, accepting, transitions, .. } = sample;
        let truth = json!({"states": states, "alphabet": symbols, "start": states[0], "accepting": accepting, "transitions": transitions});
        let truth = read(&truth.to_string());
        match dfamin::difference(&found.automaton, &truth.automaton, &dfamin::Limits::default())
            .unwrap()
        {
            None => right += 1,
            Some(_) => wrong.push(format!("{text} {:?}", found.notes)),
        }
    }
    println!("{right} of {CASES} are read right");
    assert!(wrong.is_empty(), "{} are misread:\n{}", wrong.len(), wrong.join("\n"));
    assert!(right > CASES * 9 / 10, "{right}");
}
