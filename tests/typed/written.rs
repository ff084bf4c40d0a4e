//! Whatever the names and symbols are, a list or a flowchart that dfamin wrote reads back the same.

use dfamin::{Automaton, Format, ReadOptions};
use fastrand::Rng;
use serde_json::{Map, Value, json};

use crate::common::{assert_contains, dfamin, distinct, fixture, pipe};

/// Pieces that mean something to the reader of lists, or to Mermaid.
const PIECES: &str = "a b e E q0 q1 0 1 2 007 -1 - -> → * > ∅ {} { } {a,b} [ ] [ab] [a-z] ( ) , ; : = + @ ' \" \\ / | \
    # // /* % %% $ _ < <br> & ^ ! . ε λ eps state states Q F S δ f mealy start final end accept from to input none push \
    name pda alphabet direction LR <other> 状 é \u{1b} \u{a0} \t \n \0 a-z any else";

fn text(rng: &mut Rng) -> String {
    let pieces: Vec<&str> = PIECES.split(' ').chain([" "]).collect();
    let count = [1, 1, 1, 1, 2, 4][rng.usize(..6)];
    (0..count).map(|_| pieces[rng.usize(..pieces.len())]).collect()
}

/// An acceptor, a lexer, or a Moore or Mealy machine, in dfamin's own JSON.
fn random_automaton(rng: &mut Rng) -> Value {
    const CLASSES: [&str; 9] =
        ["[a-z]", "[0-9_]", "[^\"]", "[,;|]", "[ac]", "[!-/]", "x", "1", "<other>"];
    let sort = ["dfa", "nfa", "lexer", "moore", "mealy", "classes"][rng.usize(..6)];
    let is_plain = rng.usize(..3) == 0;
    let name = |rng: &mut Rng| if is_plain { rng.usize(..5).to_string() } else { text(rng) };
    let states = distinct(rng.usize(1..5), || name(rng));
    let alphabet = distinct(rng.usize(..4), || match sort {
        "classes" => CLASSES[rng.usize(..CLASSES.len())].to_owned(),
        _ => name(rng),
    });
    let mut transitions = Vec::new();
    let epsilon = (sort == "nfa").then(String::new);
    for (source, symbol) in
        states.iter().flat_map(|state| alphabet.iter().chain(&epsilon).map(move |it| (state, it)))
    {
        for _ in 0..rng.usize(..=if sort == "nfa" { 2 } else { 1 }) {
            let mut transition =
                json!({"from": source, "symbol": symbol, "to": states[rng.usize(..states.len())]});
            if sort == "mealy" {
                transition["output"] = text(rng).into();
            }
            transitions.push(transition);
        }
    }
    let mut starts = vec![&states[rng.usize(..states.len())]];
    starts.extend(states.iter().filter(|_| sort == "nfa" && rng.usize(..4) == 0));
    let accepting: Vec<_> = states.iter().filter(|_| rng.bool()).collect();
    let mut outputs = |states: &[&String]| -> Map<_, _> {
        states.iter().map(|&state| (state.clone(), text(rng).into())).collect()
    };
    let mut automaton = json!({"states": states, "alphabet": alphabet, "start": starts, "transitions": transitions, "classes": sort == "classes"});
    match sort {
        "moore" => automaton["outputs"] = outputs(&states.iter().collect::<Vec<_>>()).into(),
        "lexer" => automaton["tokens"] = outputs(&accepting).into(),
        _ => {}
    }
    match sort {
        "moore" | "mealy" => automaton["type"] = sort.into(),
        _ => automaton["accepting"] = json!(accepting),
    }
    automaton
}

fn written(automaton: &Automaton, format: Format) -> String {
    let mut bytes = Vec::new();
    dfamin::write(automaton, format, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn assert_round_trips(format: Format) {
    let count = std::env::var("WRITTEN").map_or(400, |count| count.parse().unwrap());
    let (mut exact, mut strict) = (ReadOptions::default(), ReadOptions::default());
    (exact.epsilon, exact.dialect, strict.strict) =
        (Some(Vec::new()), Some("literal".into()), true);
    let (mut faults, mut tried) = (Vec::new(), 0);
    for seed in 0..count {
        let source = random_automaton(&mut Rng::with_seed(seed));
        exact.dialect = (source["classes"] == false).then(|| "literal".into());
        // JSON's own reader gives a meaning to a few names, such as the source `*`.
        let Ok(loaded) = dfamin::read(source.to_string().as_bytes(), &exact) else { continue };
        let is_drawn = format != Format::Mermaid
            || source["type"] != "mealy"
            || loaded.automaton.transition_count() > 0;
        let (expected, text) =
            (written(&loaded.automaton, Format::Json), written(&loaded.automaton, format));
        tried += 1;
        match dfamin::read(text.as_bytes(), &strict) {
            Ok(again)
                if again.format == format
                    && (!is_drawn || written(&again.automaton, Format::Json) == expected) => {}
            Ok(again) => faults.push(format!(
                "{text}is {expected}not {}",
                written(&again.automaton, Format::Json)
            )),
            Err(error) => faults.push(format!("{text}{error}\n")),
        }
    }
    assert!(
        faults.is_empty(),
        "{} faults:\n{}",
        faults.len(),
        faults[..faults.len().min(25)].join("\n")
    );
    assert!(tried * 10 > count * 9);
}

#[test]
fn lists_read_back_exactly_and_with_no_guess() {
    assert_round_trips(Format::List);
}

#[test]
fn flowcharts_read_back_exactly_and_with_no_guess() {
    assert_round_trips(Format::Mermaid);
}

#[test]
fn a_plain_automaton_is_written_as_it_would_be_typed() {
    let typed = "start: p\naccept: q\np a q\nq a q\nq b p\n";
    assert_eq!(pipe(typed, &["convert"]).yes(), typed);
}

#[test]
fn columns_are_named_where_numbers_are_both_states_and_symbols() {
    let list = pipe("0\t1\t1\n1\t0\t2\n1\n", &["convert", "--to", "list"]).yes();
    assert_eq!(list, "start: 0\naccept: 1\nfrom symbol to\n0 1 1\n1 2 0\n");
}

#[test]
fn a_transducer_is_refused_as_a_list_and_kept_by_a_flowchart() {
    let transducer = fixture("stable/transducer.json");
    assert_contains(&dfamin(&["convert", &transducer, "--to", "list"]).error(), "--to att");
    let flowchart = dfamin(&["convert", &transducer, "--to", "mermaid"]).yes();
    assert_eq!(
        pipe(flowchart, &["convert", "--to", "json"]).yes(),
        dfamin(&["convert", &transducer]).yes()
    );
}

#[test]
fn a_letter_within_a_declared_class_is_no_epsilon() {
    for class in ["[a-l]", "[bcel]"] {
        let list = format!(
            "alphabet: {class}\nstart: 0\naccept: 2\nfrom symbol to\n0 l 1\n1 e 2\n0 [bc] 2\n"
        );
        pipe(list, &["equiv", "--strict", "-", "regex:le|[bc]"]).yes();
    }
}

#[test]
fn att_text_whose_start_has_no_arcs_is_no_list() {
    for text in ["0\n1\t1\t1\t0\t0.03125\n1\t2.5\n2\n", "0\t0.5\n1\t1\t1\t0.25\n1\t-1.5\n2\n"] {
        assert_contains(&pipe(text, &["info", "--json"]).yes(), r#""format": "att""#);
    }
}

/// AT&T text with few arcs, states that nothing reaches, and perhaps weights or pairs.
fn sparse_att(rng: &mut Rng) -> String {
    let symbols = [["1", "2", "3"], ["a", "b", "c"], ["1020", "255", "0"], ["go", "stop", "pay"]];
    let (symbols, size) = (symbols[rng.usize(..4)], rng.usize(1..6));
    let (has_pairs, has_weights) = (rng.usize(..3) == 0, rng.usize(..3) == 0);
    let weight = |rng: &mut Rng| match has_weights {
        true => ["", "\t2", "\t0.5", "\t-1", "\t9.04e-41"][rng.usize(..5)],
        false => "",
    };
    let mut lines = Vec::new();
    for _ in 0..rng.usize(..6) {
        let [input, output] = [(); 2].map(|()| symbols[rng.usize(..3)]);
        let labels = match (has_pairs, has_weights) {
            (false, false) => input.to_owned(),
            _ => format!("{input}\t{}", if has_pairs { output } else { input }),
        };
        let [source, target] = [(); 2].map(|()| rng.usize(..size));
        lines.push(format!("{source}\t{target}\t{labels}{}\n", weight(rng)));
    }
    for state in 0..size {
        if rng.bool() {
            lines.push(format!("{state}{}\n", weight(rng)));
        }
    }
    rng.shuffle(&mut lines);
    lines.concat()
}

/// The same of words, any of which could be a state or a symbol.
fn sparse_list(rng: &mut Rng) -> String {
    let states = &["draft", "dr", "pub", "legal", "published"][..rng.usize(2..=5)];
    let mut state = || states[rng.usize(..states.len())];
    let (start, accepting) = (state(), state());
    let header = format!("states: {}\nstart: {start}\naccept: {accepting}\n", states.join(" "));
    let lines =
        ["approve", "approve", "reject"].map(|it| format!("{} {it} {}\n", state(), state()));
    format!("{header}from symbol to\n{}", lines[..rng.usize(1..=3)].concat())
}

#[test]
fn sparse_automata_read_back_with_no_format_given() {
    let count = std::env::var("WRITTEN").map_or(400, |count| count.parse().unwrap());
    let mut faults = Vec::new();
    for seed in 0..count {
        let (rng, mut given) = (&mut Rng::with_seed(seed), ReadOptions::default());
        let (source, format) = match seed % 4 {
            0 => (sparse_list(rng), Format::List),
            _ => (sparse_att(rng), Format::Att),
        };
        given.format = Some(format);
        let Ok(loaded) = dfamin::read(source.as_bytes(), &given) else { continue };
        for format in [Format::Att, Format::List] {
            let mut text = Vec::new();
            if dfamin::write(&loaded.automaton, format, &mut text).is_err() || text.is_empty() {
                continue;
            }
            given.format = Some(format);
            let [expected, found] = [&given, &ReadOptions::default()].map(|options| {
                let again = dfamin::read(&text[..], options).map_err(|error| error.to_string());
                again.map(|again| (again.format, written(&again.automaton, format)))
            });
            if expected.is_err() || found != expected {
                faults.push(format!("{:?}: {found:?}", String::from_utf8_lossy(&text)));
            }
        }
    }
    let shown = faults[..faults.len().min(25)].join("\n");
    assert!(faults.is_empty(), "{} faults:\n{shown}", faults.len());
}

#[test]
fn a_list_of_states_shows_which_column_is_the_symbol() {
    let header = "states: draft dr pub legal published\nstart: draft\naccept: published\n";
    let list = format!("{header}dr approve pub\nlegal approve published\n");
    crate::assert_reads(&list, "draft | published | dr approve pub, legal approve published");
}

#[test]
fn a_table_with_a_very_long_header_reads_back() {
    let arcs: String = (0..2048).map(|number| format!("0\t1\tsymbol_{number:032}\n")).collect();
    let automaton = crate::read(&format!("{arcs}1\n")).unwrap().automaton;
    for format in [Format::Text, Format::Csv, Format::Markdown] {
        let again = crate::read(&written(&automaton, format)).unwrap();
        assert_eq!((again.format, again.automaton.transition_count()), (format, 2048));
    }
}

#[test]
fn rare_symbols_at_the_end_of_a_long_chain_are_symbols() {
    for length in [72, 300] {
        let symbols = std::iter::repeat_n("y", length).chain(["d", "o", "g"]);
        let arcs: String =
            symbols.enumerate().map(|(at, it)| format!("{at} {it} {}\n", at + 1)).collect();
        let list = format!("start: 0\naccept: {}\n{arcs}", length + 3);
        assert_eq!(pipe(list.clone(), &["convert", "--strict"]).yes(), list);
    }
}

#[test]
fn a_class_with_a_comma_and_a_symbol_with_a_space_read_back() {
    let classes = "start: p\naccept: r\nfrom symbol to\np [a-z] q\nq [,a-z] r\n";
    crate::common::pipe(classes, &["equiv", "-", "regex:[a-z][,a-z]"]).yes();
    let spaced = "0\t3\t \t \n0\t2\tx y\tx y\n1\t2\t3\t3\n2\t3\ta\ta\n3\n";
    let info = crate::common::pipe(spaced, &["info", "--json"]).yes();
    assert_eq!(crate::common::json(&info)["format"], "att");
}

#[test]
fn transitions_that_do_not_hang_together_read_back() {
    let text = "start: q0\naccept: q2 q3\nq0 a q4\nq1 b q2\nq1 c q3\n";
    crate::assert_reads(text, "q0 | q2 q3 | q0 a q4, q1 b q2, q1 c q3");
}
