//! Graphviz and AALpy judge the DOT that we write.

use std::collections::BTreeSet;

use crate::common::{Folder, TEXTBOOK, fixture, json};

#[test]
#[ignore = "needs Graphviz; .ci/run installs it"]
fn graphviz_sees_the_transitions_and_accepting_states_of_the_source() {
    let source = json(&std::fs::read_to_string(TEXTBOOK).unwrap());
    let mut expected = BTreeSet::new();
    for (state, row) in source["transitions"].as_object().unwrap() {
        for (symbol, target) in row.as_object().unwrap() {
            expected.insert(format!("{state} {symbol} {}", target.as_str().unwrap()));
        }
    }
    let accepting = source["accepting"].as_array().unwrap();
    expected.extend(accepting.iter().map(|state| state.as_str().unwrap().to_owned()));
    let program = r#"E[label != ""] { printf("%s %s %s\n", tail.name, label, head.name) }
        N[shape == "doublecircle"] { print(name) }"#;
    let script = format!("dfamin convert '{TEXTBOOK}' --to dot | gvpr '{program}'");
    let seen = Folder::new().shell(&script).yes();
    assert_eq!(seen.lines().map(String::from).collect::<BTreeSet<_>>(), expected);
}

#[test]
#[ignore = "needs AALpy; .ci/run installs it"]
fn aalpy_finds_our_minimal_machine_equal_to_its_own() {
    const JUDGE: &str = "import sys
from aalpy.utils import bisimilar, load_automaton_from_file as load
theirs, ours, kind = sys.argv[1:]
sys.exit(0 if bisimilar(load(theirs, kind), load(ours, kind)) is True else 1)";
    let folder = Folder::new();
    folder.write("judge.py", JUDGE);
    for (name, kind) in [("div3", "dfa"), ("lights", "moore"), ("vending", "mealy")] {
        let theirs = fixture(&format!("corpus/aalpy/{name}_{kind}.dot"));
        let script = format!(
            r#"set -e; dfamin minimize '{theirs}' -o ours.dot
            "${{DFAMIN_PYTHON:-python3}}" judge.py '{theirs}' ours.dot {kind}"#
        );
        folder.shell(&script).yes();
    }
}
