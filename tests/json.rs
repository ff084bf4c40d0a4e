//! JSON: the shapes that are read, what is written, and what is refused.

use dfamin::{Error, Format, Kind, Limit, Loaded, ReadOptions};

fn read_with(text: &str, options: &ReadOptions) -> Result<Loaded, Error> {
    dfamin::read(text.as_bytes(), options)
}

#[track_caller]
fn read(text: &str) -> Loaded {
    read_with(text, &ReadOptions::default()).unwrap_or_else(|error| panic!("{error} in {text}"))
}

fn written(loaded: &Loaded) -> String {
    let mut text = Vec::new();
    dfamin::write(&loaded.automaton, Format::Json, &mut text).unwrap();
    String::from_utf8(text).unwrap()
}

fn language_only(text: &str) -> serde_json::Value {
    let mut options = ReadOptions::default();
    options.language_only = true;
    serde_json::from_str(&written(&read_with(text, &options).unwrap())).unwrap()
}

/// One key of the text as dfamin writes it, without spaces.
#[track_caller]
fn part(text: &str, key: &str) -> String {
    serde_json::from_str::<serde_json::Value>(&written(&read(text))).unwrap()[key].to_string()
}

#[track_caller]
fn assert_refused(text: &str, expected: &str) {
    let error = read_with(text, &ReadOptions::default()).expect_err(text);
    let message = format!("{error}; {}", error.fix().unwrap());
    assert!(message.contains(expected), "{expected:?} is not in {message:?}, for {text}");
}

#[track_caller]
fn assert_noted(text: &str, expected: &str) {
    let notes = read(text).notes.join("\n");
    assert!(notes.contains(expected), "{expected:?} is not in {notes:?}, for {text}");
}

/// An automaton from `p` to `q` that declares nothing.
fn open(transitions: &str) -> String {
    format!(r#"{{"start": "p", "accepting": ["q"], "transitions": {transitions}}}"#)
}

/// The same with the states `p` and `q` and the symbols `a` and `b` declared, on line 2.
fn declared(transitions: &str) -> String {
    open(transitions).replacen(
        r#""transitions": "#,
        r#""states": ["p", "q"], "alphabet": ["a", "b"], "transitions":
"#,
        1,
    )
}

const SMALL: &str = r#"{
  "states": ["p", "q"],
  "alphabet": ["a", "b"],
  "start": "p",
  "accepting": ["q"],
  "transitions": {
    "p": {"a": "q", "b": "p"},
    "q": {"a": "q"}
  }
}
"#;

const NFA: &str = r#"{
  "states": ["p", "q"],
  "alphabet": ["[3]", "[a-z]", "unused"],
  "start": ["p", "q"],
  "accepting": [],
  "transitions": {
    "p": {"[3]": ["p", "q"], "[a-z]": ["q"], "": ["q"]},
    "q": {}
  }
}
"#;

const MOORE: &str = r#"{
  "type": "moore",
  "states": ["1", "on"],
  "alphabet": ["isFinal"],
  "start": "1",
  "outputs": {
    "1": "",
    "on": "light"
  },
  "transitions": {
    "1": {"isFinal": "on"},
    "on": {"isFinal": "1"}
  }
}
"#;

const MEALY: &str = r#"{
  "type": "mealy",
  "states": ["p"],
  "alphabet": ["coin", "push"],
  "start": "p",
  "transitions": {
    "p": {"coin": {"to": "p", "output": "beep"}, "push": {"to": "p", "output": "n/a"}}
  }
}
"#;

const LEXER: &str = r#"{
  "classes": true,
  "states": ["s", "word", "rest"],
  "alphabet": ["[0-9a-z]", "\\[3]", "<other>"],
  "start": "s",
  "accepting": ["word", "rest"],
  "tokens": {
    "word": "IDENT"
  },
  "transitions": {
    "s": {"\\[3]": "s", "[a-z]": "word", "<other>": "rest"},
    "word": {"[0-9a-z]": "word"},
    "rest": {}
  }
}
"#;

const TRANSDUCER: &str = r#"{
  "transducer": true,
  "states": ["p"],
  "alphabet": ["a", "a:b", "ε:\\:"],
  "start": "p",
  "accepting": ["p"],
  "transitions": {
    "p": {"a": "p", "a:b": "p", "ε:\\:": "p"}
  }
}
"#;

#[test]
fn our_own_files_come_back_byte_for_byte() {
    let textbook = include_str!("../fixtures/textbook.json");
    for (text, kind) in [
        (textbook, Kind::Dfa),
        (NFA, Kind::Nfa),
        (MOORE, Kind::Moore),
        (MEALY, Kind::Mealy),
        (LEXER, Kind::Dfa),
        (TRANSDUCER, Kind::Dfa),
    ] {
        let loaded = read(text);
        assert_eq!((loaded.automaton.kind(), loaded.dialect), (kind, "dfamin"), "{text}");
        assert_eq!(written(&loaded), text);
    }
}

#[test]
fn every_layout_of_transitions_gives_the_same_automaton() {
    for (shape, transitions) in [
        ("dfamin", r#"{"p": {"a": ["q"], "b": "p"}, "q": {"a": "q", "b": null}}"#),
        ("dfamin", r#"{"p": {"a": "q", "b": "p"}, "q": {"a": "q", "b": "-"}}"#),
        ("nested-map", r#"{"p": [["a", "q"], ["b", "p"]], "q": [{"on": "a", "state": "q"}]}"#),
        ("triples", r#"[["p", "a", "q"], ["p", ["b"], ["p"]], ["q", "a", "q"]]"#),
        ("pair-keys", r#"{"p,a": "q", "p, b": ["p"], "('q', 'a')": "q", "q,b": []}"#),
        ("pair-keys", r#"{"p a": "q", "p:b": "p", "δ(q,a)": "q"}"#),
        ("packed-strings", r#"["p,a,q", "p b p", "(q, a, q)"]"#),
        ("packed-strings", r#"["p,a -> q", "p->b->p", "q --a--> q"]"#),
        ("packed-strings", r#"["δ(p, a) = q", "p,b:p", "q -a-> q"]"#),
        ("packed-strings", r#"["((\"p\", 'a'), \"q\")", "p:b>p", "q;a;q"]"#),
        (
            "edge-objects",
            r#"[{"from": "p", "to": "q", "symbol": "a"}, {"SRC": "p", "Dst": "p", "label": "b"},
                {"current_state": "q", "nextState": "q", "input": ["a"], "color": "red"}]"#,
        ),
    ] {
        for text in [open(transitions), declared(transitions)] {
            let loaded = read(&text);
            assert_eq!((written(&loaded).as_str(), loaded.dialect), (SMALL, shape), "{text}");
            assert_eq!(loaded.notes, [""; 0], "{text}");
        }
    }
}

#[test]
fn every_layout_of_states_gives_the_same_automaton() {
    let rows = r#""p": {"a": "q", "b": "p"}, "q": {"a": "q", "isFinal": 1}"#;
    for (shape, text) in [
        ("top-level-states", format!(r#"{{"startingState": "p", {rows}}}"#)),
        ("top-level-states", format!(r#"{{"dfa": {{{rows}, "start": "p"}}}}"#)),
        ("state-objects", format!(r#"{{"states": {{{rows}}}, "initial": "p"}}"#)),
        ("nested-map", format!(r#"{{"Q": "p, q", "Σ": "ab", "q0": "p", "δ": {{{rows}}}}}"#)),
        ("nested-map", format!("[{SMALL}]")),
        ("nested-map", format!(r#"{{"name": "x", "data": {{"machine": [{SMALL}]}}}}"#)),
        ("nested-map", SMALL.replace("\"start\"", "\"Initial State\"")),
        ("nested-map", SMALL.replace("\"accepting\": [\"q\"]", r#""FINAL-STATES": {"p": 0, "q": 1}"#)),
        ("nested-map", SMALL.replace("\"start\"", r#""comment": "mine", "start""#)),
        (
            "top-level-states",
            r#"{"p": {"start": true, "a": "q", "b": "p"}, "q": {"a": "q", "accept": true}}"#.into(),
        ),
        (
            "state-objects",
            r#"{"id": "x", "initial": "p", "states": {"p": {"on": {"a": "q", "b": {"target": "p"}}},
                "q": {"type": "final", "on": {"a": "q"}}}}"#
                .into(),
        ),
        (
            "state-objects",
            r#"[{"name": "p", "is_start": true, "transitions": {"a": "q", "b": "p"}},
                {"name": "q", "final": "yes", "transitions": [{"symbol": "a", "to": "q"}]}]"#
                .into(),
        ),
        (
            "triples",
            r#"{"nodes": [{"id": "p", "label": "P", "x": 1, "initial": true}, {"id": "q", "final": true}],
                "edges": [["P", "a", "q"], ["p", "b", "P"], ["q", "a", "q"]]}"#
                .into(),
        ),
    ] {
        let loaded = read(&text);
        assert_eq!((written(&loaded).as_str(), loaded.dialect), (SMALL, shape), "{text}");
        assert_eq!(loaded.notes, [""; 0], "{text}");
    }
}

#[test]
fn rows_of_targets_follow_the_alphabet_with_a_note() {
    for transitions in [r#"[["q", "p"], ["q", null]]"#, r#"{"p": ["q", "p"], "q": ["q", ""]}"#] {
        assert_eq!(written(&read(&declared(transitions))), SMALL);
        assert_noted(&declared(transitions), "in the order of the alphabet");
    }
    let square = r#"{"start": 0, "final": [2], "delta": [[0, 1, 1], [1, 1, 2], [2, 0, 2]]}"#;
    assert_noted(square, "reading each list as [source, symbol, target]");
}

#[test]
fn a_number_and_its_string_are_one_name() {
    let text = r#"{"states": 2, "start": 0, "F": ["1"], "delta": {"0": {"7": 1}}}"#;
    assert_eq!(part(text, "transitions"), r#"{"0":{"7":"1"},"1":{}}"#);
}

#[test]
fn states_may_be_named_like_keys() {
    let text =
        r#"{"initial": "start", "start": {"end": "q0"}, "q0": {"a": "F"}, "F": {"end": true}}"#;
    assert_eq!(part(text, "states"), r#"["start","q0","F"]"#);
    assert_eq!(part(text, "alphabet"), r#"["a","end"]"#);
    assert_eq!(part(text, "accepting"), r#"["F"]"#);
}

#[test]
fn separators_may_be_symbols_and_parts_of_names() {
    assert_eq!(part(&open(r#"{"p,,": "q", "p, ": "q"}"#), "alphabet"), r#"[" ",","]"#);
    assert_eq!(
        part(&open(r#"["p,,,q", "p,>,q", "p = q", "p,:,q"]"#), "alphabet"),
        r#"[",",":","=",">"]"#
    );
    let sets = r#"{"states": ["{p, q}", "{q}"], "start": "{q}", "accepting": [],
                   "transitions": ["{q}->a->{p, q}", "{p, q},b,{p, q}"]}"#;
    assert_eq!(part(sets, "transitions"), r#"{"{p, q}":{"b":"{p, q}"},"{q}":{"a":"{p, q}"}}"#);
    let twofold = r#"{"states": ["p", "p,a"], "alphabet": ["a,a", "a"], "delta": {"p,a,a": "p"}}"#;
    assert_refused(twofold, "in two ways");
    assert_refused(&open(r#"["p->q:a"]"#), "expected a transition such as");
}

#[test]
fn epsilon_is_a_symbol_only_where_the_alphabet_lists_it() {
    for epsilon in ["\"ε\"", "\"λ\"", "\"eps\"", "\"\"", "null"] {
        let text = declared(&format!(r#"[["p", {epsilon}, "q"]]"#));
        assert_eq!(part(&text, "transitions"), r#"{"p":{"":["q"]},"q":{}}"#);
    }
    assert_noted(&open(r#"[["p", "λ", "q"]]"#), "reading \"λ\" as the empty word");
    let listed = SMALL.replace("\"b\"", "\"ε\"");
    assert_eq!(written(&read(&listed)), listed);
    assert_noted(&listed, "\"ε\" is in the alphabet, so it is a symbol");
}

#[test]
fn outputs_decide_the_kind_of_machine() {
    let states = r#"{"start": "p", "transitions": [["p", "a", "q"]],
                     "states": [{"name": "p", "output": 0}, {"name": "q", "output": true}]}"#;
    assert_eq!(part(states, "outputs"), r#"{"p":"0","q":"true"}"#);
    let lexer = r#"{"start": "p", "accepting": {"q": "ID"}, "transitions": [["p", "a", "q"]]}"#;
    assert_eq!(part(lexer, "tokens"), r#"{"q":"ID"}"#);

    let edges = open(r#"[{"from": "p", "input": "a", "output": "x", "to": "q"}]"#);
    assert_refused(&edges, "has no accepting states, but here some are marked");
    assert_eq!(language_only(&edges)["accepting"].to_string(), r#"["q"]"#);
    let pairs = edges.replacen('{', r#"{"type": "transducer", "#, 1);
    assert_eq!(part(&pairs, "transitions"), r#"{"p":{"a:x":"q"},"q":{}}"#);
    let mealy = edges.replace(r#""accepting": ["q"],"#, "");
    assert_eq!(read(&mealy).automaton.kind(), Kind::Mealy);
    assert_eq!(language_only(&mealy)["accepting"].to_string(), r#"["p","q"]"#);

    assert_refused(&MOORE.replace("\"1\": \"\",", ""), "state \"1\" has no output");
    assert_refused(&LEXER.replace("\"word\": \"IDENT\"", "\"s\": \"X\""), "does not accept");
    assert_eq!(language_only(LEXER).get("tokens"), None);
}

#[test]
fn undeclared_names_are_refused_at_their_place() {
    assert_refused(
        &declared(r#"{"p": {"a": "Q"}}"#),
        r#"2:13: state "Q" is not declared; did you mean "q"?"#,
    );
    assert_refused(&declared(r#"{"r": {}}"#), r#"2:2: state "r" is not declared"#);
    assert_refused(
        &declared(r#"{"p": {"A": "q"}}"#),
        r#"2:8: symbol "A" is not in the alphabet; did you mean "a"?"#,
    );
    assert_refused(&declared(r#"{"p,c": "q"}"#), r#"symbol "c" is not"#);
    assert_refused(&declared(r#"["p,a,r"]"#), r#"state "r" is not"#);
    assert_refused(&SMALL.replace("[\"q\"]", "[\"r\"]"), r#"5:17: state "r""#);
    assert_refused(&LEXER.replace("\"[a-z]\"", "\"[A-z]\""), "is not in the alphabet");
    assert_refused(&LEXER.replace("\"[a-z]\"", "\"[z-a]\""), "is not a class of characters");
}

#[test]
fn nothing_may_be_said_twice() {
    assert_refused(
        &declared(r#"{"p": {"a": "p", "\u0061": "q"}}"#),
        r#"2:18: the key "a" is repeated"#,
    );
    assert_refused(&declared(r#"{"p": {}, "p": {}}"#), r#"2:11: the key "p" is repeated"#);
    assert_refused(&open(r#"{"p,a": "p", "p,a": "q"}"#), "is repeated");
    assert_refused(&open(r#"[{"from": "p", "on": "a", "to": "p", "to": "q"}]"#), "is repeated");
    assert_refused(&open(r#"{}, "start": "q""#), r#"the key "start" is repeated"#);
    assert_refused(
        &open(r#"{}, "final": []"#),
        r#"the keys "accepting" and "final" mean the same"#,
    );
    assert_refused(&open(r#"{}, "states": ["p", "q", "p"]"#), "declared twice");
    assert_refused(&open(r#"{"q": {"final": false}}"#), "its own flag says it is not");
    assert_refused(&MOORE.replace("\"on\": \"light\"", "\"1\": \"x\""), "a second output");
}

#[test]
fn keys_that_could_carry_meaning_are_never_passed_in_silence() {
    let edge = |extra: &str| open(&format!(r#"[{{"from": "p", "on": "a", "to": "q", {extra}}}]"#));
    assert_refused(&edge(r#""weight": 0.5"#), "--language-only");
    assert_refused(&edge(r#""action": "beep""#), "--language-only");
    assert_eq!(language_only(&edge(r#""weight": 0.5"#))["alphabet"].to_string(), r#"["a"]"#);
    assert_refused(&edge(r#""push": "Z""#), "not part of a finite automaton");
    assert_refused(&open(r#"{}, "stack_symbols": ["Z"]"#), "not part of a finite automaton");
    assert_refused(&open(r#"{}, "type": "PDA""#), "\"PDA\"");
    assert_refused(&open(r#"[["p", "a", "x", "q"]]"#), "this list has 4 items");
    assert_refused(&open(r#"{"p": {"good": true}}"#), "does not know the flag \"good\"");
    assert_noted(&edge(r#""priority": 2"#), "does not read the key \"priority\"");
    assert_refused(
        &SMALL.replace("accepting", "acepting"),
        r#""acepting" (did you mean "accepting"?)"#,
    );
    assert_refused(&SMALL.replace("transitions", "transitons"), r#"(did you mean "transitions"?)"#);
}

#[test]
fn likely_slips_in_a_file_that_declares_nothing_are_noted() {
    assert_noted(
        &open(r#"[["p", "a", "Q"]]"#),
        r#"state "q" is in no transition; did you mean "Q"?"#,
    );
    assert_noted(
        &open(r#"[["p", "q", "a"], ["q", "p", "a"]]"#),
        "the order source, symbol, target",
    );
    assert_noted(&open(r#"{"a": {"p": "q"}}"#), "no transition leaves it");
    assert_noted(&open(r#"{"p": {"a": "p,q"}}"#), r#"reading "p,q" as one state"#);
    assert_noted(&open(r#"{"p": {"a,b": "q"}}"#), r#"reading "a,b" as one symbol"#);
    assert_noted(&open(r#"{"p": {"[a-z]": "q"}}"#), r#"reading "[a-z]" as one symbol"#);
}

#[test]
fn unknown_shapes_show_the_expected_one() {
    for text in ["{}", "[]", r#"{"a": 1}"#, r#"[{"a": 1}, {"b": 2}]"#, &open("7"), &open("[7]")] {
        assert_refused(text, r#""transitions": {"p": {"a": "q"}}"#);
    }
    assert_refused(&format!("[{SMALL}, {SMALL}]"), "11:3: a second automaton");
}

#[test]
fn syntax_errors_say_where_and_how_to_mend() {
    for (text, place, fix) in [
        (r#"{"é": [1, 2,]}"#, "1:13", "remove the comma"),
        ("{\"a\": 1,\n}", "2:1", "remove the comma"),
        ("{'a': 1}", "1:2", "straight double quotes"),
        ("{a: 1}", "1:2", "in double quotes"),
        (r#"{"a": True}"#, "1:7", "lower case"),
        ("{\"a\": 1 // one\n}", "1:9", "remove the comment"),
        ("// one\n{\"a\": 1}", "1:1", "remove the comment"),
        ("{\"a\": 1\n \"b\": 2}", "2:2", "missing comma"),
        (r#"{"a": {"p", "q"}}"#, "1:11", "a list goes in [ ]"),
        (r#"{"a": "\d"}"#, "1:9", "write a backslash as"),
        ("{\"a\": [1\n", "1:9", "close every"),
        ("{\"a\": 1}\n{}", "2:1", "one automaton"),
        (r#"{"\ud800": 1, "delta": {}}"#, "1:2", "\\u escape"),
    ] {
        assert_refused(text, &format!("{place}: "));
        assert_refused(text, fix);
    }
}

#[test]
fn a_million_brackets_meet_the_limit_and_never_the_stack() {
    let nest = format!("{}{}", "[".repeat(1_000_000), "]".repeat(1_000_000));
    let inside = SMALL.replace("\"start\"", &format!("\"comment\": {nest}, \"start\""));
    let mut options = ReadOptions::default();
    for text in [&nest, &inside] {
        let error = read_with(text, &options).unwrap_err();
        assert!(matches!(error, Error::Limit { limit: Limit::Depth, .. }), "{error}");
    }
    options.limits.depth = usize::MAX;
    assert_eq!(written(&read_with(&inside, &options).unwrap()), SMALL);
    assert!(matches!(read_with(&nest, &options), Err(Error::Input { .. })));
}

#[test]
fn short_texts_cannot_ask_for_huge_automata() {
    assert_refused(&open(r#"{}, "states": 4000000000"#), "expected a list of states");
    let many = format!("{:?}", (0..20_000).collect::<Vec<_>>());
    assert_refused(&open(&format!("[[0, {many}, {many}]]")), "--max-memory");
}

#[test]
fn a_large_file_comes_back_and_its_errors_keep_their_place() {
    const COUNT: usize = 40_000;
    let names: Vec<_> = (0..COUNT).map(|state| format!("\"q{state}\"")).collect();
    let row =
        |state: usize| format!("    {}: {{\"a\": {}}}", names[state], names[state * 7 % COUNT]);
    let rows: Vec<_> = (0..COUNT).map(row).collect();
    let text = format!(
        "{{\n  \"states\": [{}],\n  \"alphabet\": [\"a\"],\n  \"start\": \"q1\",\n  \
         \"accepting\": [\"q7\"],\n  \"transitions\": {{\n{}\n  }}\n}}\n",
        names.join(", "),
        rows.join(",\n")
    );
    assert!(written(&read(&text)) == text);
    let damaged = text.replace("\"q39999\": {", "\"q3\": {");
    let error = read_with(&damaged, &ReadOptions::default()).unwrap_err();
    assert_eq!(error.to_string(), "40006:5: the key \"q3\" is repeated");
}

#[test]
fn every_example_in_the_manual_is_read() {
    let blocks = include_str!("../docs/json.md").split("```json").skip(1);
    let examples: Vec<_> = blocks.map(|block| block.split("```").next().unwrap()).collect();
    assert!(examples.len() >= 5);
    for example in examples {
        assert_eq!(written(&read(example)).trim(), example.replace("\r\n", "\n").trim());
    }
}
