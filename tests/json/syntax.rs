//! Strict JSON, and the liberties that people take with it.

use dfamin::{Error, Limit, ReadOptions};

use crate::*;

#[test]
fn near_json_is_read_with_a_note() {
    for (text, liberty) in [
        (format!("// mine\n/* \"x */\n{}", SMALL.replace("\"p\",\n", "\"p\", // it's } here\n")), "comments"),
        (SMALL.replace("\"q\"]", "\"q\",]").replace("\"q\"}\n", "\"q\"}, # last\n"), "trailing commas"),
        (SMALL.replace('"', "'"), "without double quotes"),
        (SMALL.replace('"', ""), "without double quotes"),
        (
            "{'start': 'p', 'final': {'q'}, 'allow_partial': True, 'delta': {('p', 'a'): 'q', ('p', 'b'): 'p', ('q', 'a'): ('q',)}}".into(),
            "Python's notation",
        ),
    ] {
        assert_small(&text);
        assert_noted(&text, liberty);
        assert!(!is_guessed(&text), "{text}");
    }
}

#[test]
fn what_looks_like_a_comment_in_a_string_stays() {
    let text =
        r##"{start: 010, final: [010], delta: {010: {"//": 010, '#"': 010, "/*,]": 010,}}}"##;
    assert_eq!(part(text, "alphabet"), r##"["#\"","/*,]","//"]"##);
    assert_eq!(part(text, "states"), r#"["010"]"#);
}

#[test]
fn faults_keep_their_place_in_the_users_text() {
    for (text, place, fix) in [
        ("{\"a\": 1\n \"b\": 2}", "2:2", "missing comma"),
        ("// one\n{a: 1 /* é */ b: 2}", "2:15", "missing comma"),
        ("{\"a\": [1 2]}", "1:10", "missing comma"),
        (r#"{"a": "\d"}"#, "1:9", "write a backslash as"),
        ("{\"a\": [1\n", "1:9", "close every"),
        (r#"{"\ud800": 1, "delta": {}}"#, "1:2", "\\u escape"),
        ("{states: [p], // one\n delta: {p: {a: r}},}", "2:17", "\"r\" is not declared"),
    ] {
        assert_refused(text, &format!("{place}: "));
        assert_refused(text, fix);
    }
}

#[test]
fn one_of_several_automata_can_be_taken() {
    let other = SMALL.replace("\"b\"", "\"c\"");
    let mut options = ReadOptions::default();
    options.machine = Some(2);
    for text in [
        format!("{other}{SMALL}"),
        format!("[{other}, {SMALL}]"),
        format!("{{\"nfa\": {other}, \"dfa\": {SMALL}}}"),
    ] {
        assert_refused(&text, "`machine = N`");
        assert_eq!(written(&read_with(&text, &options).unwrap()), SMALL);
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
