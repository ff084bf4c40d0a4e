//! Telling formats apart, and naming what cannot be read.

use dfamin::Format;

use crate::common::{assert_contains, pipe};
use crate::{assert_reads, read, refusal};

#[test]
fn texts_that_look_alike_go_to_the_right_reader() {
    let texts = [
        ("start: p\nfinal: q\n   a b\np  q p\nq  q q\n", Format::Text),
        ("state 0 1\n->0 1 0\n*1 1 1\n", Format::Text),
        ("0 1 a\n1 1 b\n1\n", Format::Att),
        ("0\n0 1 a\n1 0 b\n", Format::Att),
        ("0 1 a 0.5\n1 1 b\n1 2\n", Format::Att),
        ("0\tInfinity\n1\t0\t<eps>\n1\t1\t<eps>\n", Format::Att),
        ("0\n1\n0, a -> 1\n1, b -> 2\n2, b -> 2\n", Format::List),
        ("3\n0\n2\n0 a 1\n1 b 2\n", Format::List),
        ("0 1 2\n0 1\n0\n2\n0 0 1\n0 1 0\n1 0 1\n1 1 2\n2 0 2\n2 1 2\n", Format::List),
        ("{'a', 'b'}\n{p, q}\np\n{q}\n(p, a) -> q\n(q, b) -> q\n", Format::List),
        ("start: p\naccept: [q]\ntransitions:\n  p: {a: q}\n", Format::Yaml),
        ("start: p\naccept: q\ntransitions:\n  p:\n    a -> q\n  q:\n    b -> q\n", Format::List),
        ("graph LR\n  s[ ] --> p(((p)))\n  p -->|a| p\n", Format::Mermaid),
    ];
    for (text, format) in texts {
        assert_eq!(
            read(text).unwrap_or_else(|error| panic!("{error}\n{text}")).format,
            format,
            "{text}"
        );
    }
}

#[test]
fn att_text_may_start_with_its_accepting_states() {
    let text = "0\n1\n0 1 a\n1 1 b\n";
    let loaded = assert_reads(text, "0 | 0 1 | 0 a 1, 1 b 1");
    assert_contains(&loaded.notes.concat(), "if the first is only the start");
    assert_contains(&pipe(text, &["convert", "--from", "list"]).yes(), "accept: 1\n");
    assert_reads("0\n1\n0 1 a\n", "0 | 0 1 | 0 a 1");
    // Here the first line counts the states, or the symbols stand where AT&T text has none.
    for list in ["2\n0\n1\n0 1 a\n1 1 b\n", "0\n1\n0 a 1\n1 b 1\n"] {
        assert_reads(list, "0 | 1 | 0 a 1, 1 b 1");
    }
}

#[test]
fn att_text_may_have_a_start_without_arcs() {
    for text in ["0\n2\t3\ta\ta\n3\t1\tb\tb\n3\t3\ta\ta\n1\n", "1\n0\n2\n3\t4\tcoin\n4\t2\tcoin\n"]
    {
        assert_eq!(read(text).unwrap().format, Format::Att, "{text}");
    }
}

#[test]
fn a_list_is_also_read_as_text_or_csv() {
    pipe("start: p\naccept: q\np a q\np b q\n", &["info", "--from", "text"]).yes();
    pipe("from,input,to\n>p,a,*q\n", &["info", "--from", "csv"]).yes();
}

#[test]
fn markdown_code_blocks_are_looked_into() {
    let blocks = [
        ("json", r#"{"start": "p", "accepting": ["q"], "transitions": [["p", "a", "q"]]}"#),
        ("", "start: p\naccept: q\np a q"),
        ("dot", "digraph { s [shape=point]; q [shape=doublecircle]; s -> p; p -> q [label=a] }"),
        ("mermaid", "stateDiagram-v2\n[*] --> p\np --> q : a\nq --> [*]"),
    ];
    for (language, block) in blocks {
        let loaded = assert_reads(&format!("```{language}\n{block}\n```\n"), "p | q | p a q");
        assert_contains(&loaded.notes.concat(), "code block");
        assert_reads(
            &format!(
                "# Notes\n\nHere is the machine.\n\n```{language}\n{block}\n```\n\nThat is all.\n"
            ),
            "p | q | p a q",
        );
    }
    assert_contains(&refusal("```json\n{\"start\": \"p\",\n \"accepting\": [}\n```\n"), ":3:");
}

#[test]
fn what_cannot_be_read_is_named_and_the_form_that_works_is_shown() {
    let texts = [
        (
            "DFA for formula with free variables: P\nInitial state: 0\nAccepting states: 1\nState 0: X -> state 1\n",
            "MONA",
        ),
        (".i 1\n.o 1\n.s 2\n0 a b 1\n1 b a 0\n", "KISS2"),
        ("HOA: v1\nStates: 1\nStart: 0\n--BODY--\nState: 0\n[t] 0\n--END--\n", "HOA"),
        ("<scxml initial=\"a\"><state id=\"a\"/></scxml>\n", "SCXML"),
        ("<?xml version=\"1.0\"?>\n<project><name>x</name></project>\n", "XML"),
        ("#include <stdio.h>\nint main() {\n  int a, b, c;\n  return 0;\n}\n", "source code"),
        (
            "import java.io.*;\n\nclass Edge {\n  String from;\n  public Edge(String from, String to, String on) {\n  }\n}\n",
            "source code",
        ),
        ("0 1\n3 2\n3 2\n0 1\n", "pairs of numbers"),
        ("S -> aA | b\nA -> aS | ε\n", "a grammar"),
        ("name,age,city\nAnn,31,Paris\nBob,45,Rome\n", "not an automaton"),
        ("It was a dark night.\nThe rain fell, and nobody came.\n", "not an automaton"),
    ];
    for (text, name) in texts {
        let message = refusal(text);
        assert_contains(&message, name);
        assert_contains(&message, "`start: q0`, then `accept: q1`, then a line `q0 a q1`");
        assert!(!message.contains("row"), "{message}");
    }
    assert_contains(&refusal("apple\nbanana\ncherry\n"), "--from words");
    assert_contains(&refusal("%option noyywrap\n%%\n[a-z]+ return WORD;\n"), "flex -T");
}

#[test]
fn a_table_with_a_slip_gets_the_tables_error() {
    assert_contains(&refusal("     a  b\n-> p  q  p\n*  q  q  r\n"), "\"r\" has no row");
    assert_contains(&refusal("     0  1\n-> 0  1  0\n*  1  1  5\n"), "\"5\" has no row");
}

#[test]
fn a_markdown_table_is_read_though_its_page_looks_like_a_list() {
    let page = [
        "(Q, Σ, delta, start, final)",
        "Σ = {0, 1}",
        "|Current State | Next state on 0 | Next state on 1 |",
        "|---|---|---|",
        "|*s0| s0| s1|",
        "|*s1| s0| s2|",
        "|s2| s2| s2|",
    ]
    .join("\n");
    let automaton = crate::read(&page).unwrap().automaton;
    assert_eq!(automaton.states().count(), 3);
    assert_eq!(automaton.symbol_count(), 2);
}

#[test]
fn a_drawing_is_no_table_however_even_its_lines_are() {
    let nodes = "0 [label = \"A\"];\n1 [shape = doublecircle, label =\"B\"];\n\"\" [style = invis];\n\"\" -> 0;";
    let text = format!(
        "digraph G {{\n rankdir = LR;\n/* root = 0;*/\n size=\"4,4\";\n{nodes}\n0 -> 1 [label = \"a\"];\n1 -> 1 [label = \"b\"];\n}}\n"
    );
    crate::common::pipe(text, &["equiv", "-", "regex:ab*"]).yes();
}

#[test]
fn a_start_below_typed_arcs_accepts_but_not_silently() {
    let run = crate::common::pipe("0 1 a\n1 2 b\n0\n2\n", &["equiv", "-", "regex:(ab)?"]).exits(0);
    assert!(run.stderr.contains("makes the start accept"), "{}", run.stderr);
}

#[test]
fn a_sign_that_an_nfa_uses_as_epsilon_is_guessed_to_be_that_in_any_format() {
    let files = [
        "digraph { r [shape=doublecircle]; p -> q [label=\"&\"]; p -> r [label=\"&\"]; q -> r [label=a] }",
        r#"{"initial": "p", "final": ["r"], "delta": {"p": {"&": ["q", "r"]}, "q": {"a": "r"}}}"#,
        "  & a\n>p {q,r} {}\nq {} {r}\n*r {} {}",
    ];
    for file in files {
        crate::assert_reads(file, "p | r | p ε q, p ε r, q a r");
        assert_contains(&pipe(file, &["info", "--strict"]).error(), "--no-epsilon");
        // What dfamin writes with the sign as a symbol comes back so.
        for format in ["json", "dot", "text", "csv", "markdown", "list", "mermaid"] {
            let written = pipe(file, &["convert", "--no-epsilon", "--to", format]).yes();
            crate::assert_reads(&written, "p | r | p & q, p & r, q a r");
        }
    }
    let thompson = "p\nu\np ! q\np ! r\nq a s\nr b t\ns ! u\nt ! u";
    crate::assert_reads(thompson, "p | u | p ε q, p ε r, q a s, r b t, s ε u, t ε u");
    for format in ["json", "dot", "text", "csv", "markdown", "list", "mermaid"] {
        let written = pipe(thompson, &["convert", "--no-epsilon", "--to", format]).yes();
        crate::assert_reads(&written, "p | u | p ! q, p ! r, q a s, r b t, s ! u, t ! u");
    }
    let has_epsilon =
        r#"{"initial": "p", "final": ["q"], "delta": {"p": {"": ["p", "q"], "a": "q", "$": "p"}}}"#;
    crate::assert_reads(has_epsilon, "p | q | p $ p, p a q, p ε p, p ε q");
    let ends_words =
        r#"{"initial": "p", "final": ["r"], "delta": {"p": {"a": ["p", "q"]}, "q": {"$": "r"}}}"#;
    crate::assert_reads(ends_words, "p | r | p a p, p a q, q $ r");
}
