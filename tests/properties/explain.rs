//! `explain` and the partitions of a trace, held against the oracle.

use serde_json::Value;

use crate::common::{json, pipe};
use crate::oracle::{Plain, Set};

const CASES: u64 = 120;

fn texts(list: &Value) -> Vec<String> {
    list.as_array().unwrap().iter().map(|item| item.as_str().unwrap().to_owned()).collect()
}

#[test]
fn explain_gives_a_shortest_separating_word_or_the_whole_group() {
    for (seed, plain) in (0..CASES).map(|seed| (seed, Plain::random(seed))) {
        let mut random = fastrand::Rng::with_seed(seed);
        let count = plain.names.len();
        let from = |state: usize| plain.closed(Set::from([state]));
        let [p, q] = [(); 2].map(|()| random.usize(..count));
        let run =
            pipe(plain.to_json(), &["explain", "-", &plain.names[p], &plain.names[q], "--json"]);
        match plain.distance(from(p), &plain, from(q)) {
            Some(length) => {
                let word = texts(&json(&run.no())["word"]);
                let accepts = |state| Plain { starts: from(state), ..plain.clone() }.accepts(&word);
                assert!(word.len() == length && accepts(p) != accepts(q), "{word:?} in {plain:?}");
            }
            None => {
                let group = (0..count).filter(|&other| plain.is_alike(&from(p), &from(other)));
                let group: Vec<_> = group.map(|state| plain.names[state].clone()).collect();
                assert_eq!(texts(&json(&run.yes())["group"]), group, "{plain:?}");
            }
        }
    }
}

#[test]
fn every_trace_ends_with_the_groups_of_equivalent_states() {
    for plain in (0..CASES / 2).map(Plain::random).filter(Plain::is_deterministic) {
        // The sink is no state of the input, and behaves like the empty set.
        let set =
            |name: &String| plain.names.iter().position(|own| own == name).into_iter().collect();
        for method in ["moore", "hopcroft", "table", "brzozowski"] {
            let trace =
                json(&pipe(plain.to_json(), &["trace", "--json", "--algorithm", method]).yes());
            let last = &trace["steps"].as_array().unwrap().last().unwrap()["partition"];
            let groups = last.as_array().unwrap().iter().map(texts).enumerate();
            let members: Vec<(usize, Set)> = groups
                .flat_map(|(group, names)| names.into_iter().map(move |name| (group, set(&name))))
                .collect();
            for (group, state) in &members {
                for (other_group, other) in &members {
                    assert_eq!(
                        group == other_group,
                        plain.is_alike(state, other),
                        "{method} on {plain:?}"
                    );
                }
            }
        }
    }
}
