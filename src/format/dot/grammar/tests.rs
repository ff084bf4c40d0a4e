//! Holds the reader of chunks to the general parser.

use super::parser::parse;
use super::{Drawing, Quoting};
use crate::limits::Limits;

/// All that a dialect can see of the text, or the error.
fn outcome(text: &str, chunk_bytes: usize) -> Result<Vec<String>, String> {
    let drawings = parse(text, Quoting::Strict, Limits::default(), chunk_bytes);
    Ok(drawings.map_err(|error| error.to_string())?.iter().map(contents).collect())
}

fn contents(drawing: &Drawing<'_>) -> String {
    let describe = |node| (drawing.names.get(node), drawing.look(node), drawing.label(node));
    let nodes: Vec<_> = drawing.nodes().map(describe).collect();
    let captions: Vec<_> = drawing.captions.iter().map(|it| (it.label, it.key, it.look)).collect();
    format!("{nodes:?} {captions:?} {:?}", drawing.edges)
}

#[test]
fn chunks_give_exactly_what_the_general_parser_gives() {
    let plain = [
        "A -> B [label=\"L\"];\n",
        "A->B[label=L]\n",
        "A [shape=doublecircle]\n",
        "A\n",
        "A -> A [label=L];\n",
        "\"A\"->\"A\"\n",
    ];
    let unusual = [
        "A -> B\n-> A [label=L];\n",
        "A\n-> B\n[label=L]\n[dir=back]\n",
        "A\n, B [label=L]\n",
        "A\n:n -> B\n",
        "A\n= B\n",
        "\"A\"\n+ \"x\" -> B;\n",
        "/*\nA -> B [label=L];\nA -> B [label=L];\n*/",
        "A // B;\n -> B\n",
        "A [label=\"\nA -> B;\nB -> A;\n\"];\n",
        "A [label=<\nA;\nB;\n>]\n",
        "node [peripheries=2]\n",
        "edge [label=L]\n",
        "A -> A [key=L, label=L];\n",
        "A -> A [xlabel=L];\n",
        "}\ndigraph {\n",
        "{\nnode [label=L]\nA -> B;\nA;\n} -> B;\n",
        "é -> -1.5 ;;\n",
        "A -> A [label=L]\n[dir=back];\n",
        "A -> A\n-> A;\n",
        "A -> A /* ;\n */ [label=L]\n",
        "\"A\" -> \"A\"\n+ \"x\";\n",
        "A -> Ax; A -> A; q007 -> A;\n",
    ];
    let mut random = fastrand::Rng::with_seed(7);
    let mut valid = 0;
    for round in 0..60 {
        let mut text = String::from("digraph {\n");
        for _ in 0..400 {
            let forms = if random.usize(..1 + round) == 0 { &unusual[..] } else { &plain[..] };
            let statement = forms[random.usize(..forms.len())]
                .replacen('A', &format!("q{}", random.usize(..150)), 1)
                .replace('A', &format!("q{}", random.usize(..150)))
                .replace('B', &random.usize(..20).to_string())
                .replace('L', &random.lowercase().to_string());
            text.push_str(&statement);
        }
        text.push_str(if round % 10 == 9 { "a -> [label=x]\n}" } else { "}" });
        let general = outcome(&text, usize::MAX);
        valid += usize::from(general.is_ok());
        for chunk_bytes in [1, 40, 300] {
            assert_eq!(outcome(&text, chunk_bytes), general, "{chunk_bytes}-byte chunks of {text}");
        }
    }
    assert_eq!(valid, 54);
}
