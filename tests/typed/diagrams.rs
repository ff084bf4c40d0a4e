//! Mermaid and PlantUML.

use dfamin::{ErrorKind, Format, Kind};

use crate::common::{assert_contains, dfamin, fixture, pipe};
use crate::{assert_reads, read, refusal};

const DOOR: &str = "shut | gone | ajar pull shut, ajar walk in gone, shut push ajar";

#[test]
fn a_state_diagram_is_read_past_its_decorations() {
    let mermaid = "---\ntitle: Door\n---\n%%{init: {'theme': 'dark'}}%%\nstateDiagram-v2\n  direction LR\n  \
        classDef cold fill:#00f\n  state \"Wide open\" as ajar\n  ajar : lets the air in\n  [*] --> shut:::cold\n  \
        shut --> ajar: push %% gently\n  ajar-->shut : pull\n  ajar --> gone : walk<br>in\n  \
        note right of ajar\n    a --> b\n  end note\n  gone --> [*]\n";
    assert_eq!(assert_reads(mermaid, DOOR).format, Format::Mermaid);
    let plantuml = "@startuml door\nskinparam state {\n  BackgroundColor red\n}\n' a remark\n/' a --> b\n'/\n\
        hide empty description\nstate \"Wide open\" as ajar #pink\nstate gone <<end>>\n[*] -> shut\n\
        shut -down-> ajar : push\najar -[#red,dashed]up-> shut : pull\ngone <-- ajar : walk\\nin\n\
        note left of shut : closed\n@enduml\n";
    assert_eq!(assert_reads(plantuml, DOOR).format, Format::PlantUml);
}

#[test]
fn events_on_the_first_and_last_arrows_are_transitions() {
    assert_reads(
        "stateDiagram\n[*] --> a : create\na --> [*] : delete\n",
        "start | end | a delete end, start create a",
    );
}

#[test]
fn what_is_not_flat_is_refused_by_name() {
    let statements = [
        ("state a {\nb --> c\n}", "nested states"),
        ("--", "parallel regions"),
        ("state split <<fork>>", "parallel states"),
        ("state which <<choice>>", "a choice"),
        ("a --> b[H] : back", "a history state"),
        ("a --> a : go [n > 1]", "a guard"),
        ("a --> a : [ready]", "a guard"),
    ];
    for (statement, name) in statements {
        for opening in ["stateDiagram-v2", "@startuml"] {
            let error =
                read(&format!("{opening}\n[*] --> a\n{statement}\na --> [*]\n")).unwrap_err();
            assert_eq!(error.kind(), ErrorKind::NotFinite);
            assert_contains(&error.to_string(), name);
        }
    }
    assert_contains(&refusal("@startuml\nAlice -> Bob : hello\n@enduml\n"), "not a state diagram");
    assert_contains(&refusal("stateDiagram\n[*] --> a\na --> b : x\n"), "--accept STATE");
}

#[test]
fn actions_are_outputs_or_must_be_discarded() {
    let arrows = "stateDiagram\n[*] --> a\na --> b : coin / unlock\nb --> a : turn / lock\n";
    assert_eq!(read(arrows).unwrap().automaton.kind(), Kind::Mealy);
    let accepting = format!("{arrows}a --> [*]\nb : entry / beep\n");
    assert_contains(&refusal(&accepting), "--language-only");
    let language = pipe(accepting, &["convert", "--language-only", "--to", "list"]).yes();
    assert_eq!(language, "start: a\naccept: a\na coin b\nb turn a\n");
}

#[test]
fn a_flowchart_of_circles_is_an_automaton() {
    let chart = "graph LR;\n  go[ ] --> p((p)) -->|a| q(((q)));\n  q -- a, b --> p\n  q & p -.->|\"c\"| q\n";
    assert_reads(chart, "p | q | p a q, p c q, q a p, q b p, q c q");
}

#[test]
fn long_captions_that_earlier_versions_wrapped_are_joined() {
    let chart = "flowchart LR\n    n0(((\"a name that is too long<br>for one line\")))\n    \
        start0[\" \"]:::hidden --> n0\n    n0 -->|\"first, second, third,<br>fourth\"| n0\n    classDef hidden fill:none,stroke:none\n";
    let automaton = read(chart).unwrap().automaton;
    assert_eq!(automaton.input_names().collect::<Vec<_>>(), ["first", "fourth", "second", "third"]);
    let long = dfamin(&["convert", &fixture("stable/lexer.json"), "--to", "mermaid"]).yes();
    pipe(long, &["equiv", "-", &fixture("stable/lexer.json")]).yes();
}

#[test]
fn the_writer_keeps_clear_of_mermaids_keywords_and_warns_of_its_limits() {
    let chart =
        pipe("start: p\naccept: q\np \"direction LR\" q\n", &["convert", "--to", "mermaid"]).yes();
    assert!(!chart.contains("direction LR"));
    assert_reads(&chart, "p | q | p direction LR q");

    let arcs = |count: usize| -> String {
        (0..count).map(|arc| format!("{}\t{}\tx{arc}\n", arc / 25, arc % 25)).collect()
    };
    let draw = |count| pipe(arcs(count) + "0\n", &["convert", "--to", "mermaid"]).exits(0);
    assert!(!draw(499).stderr.contains("maxEdges"));
    assert_contains(&draw(500).stderr, "501 edges, and Mermaid draws at most 500");
}
