//! The drawings of scanner generators: JFlex, Ragel and re2c.

use assert_cmd::Command;

use dfamin::{ErrorKind, ReadOptions};
use serde_json::json;

use super::common::{Folder, dfamin, fixture};
use super::*;

fn entries(dot: &str) -> Vec<String> {
    let loaded = dfamin::read(dot.as_bytes(), &ReadOptions::default()).unwrap();
    loaded.automaton.entries().iter().map(|entry| entry.name.clone()).collect()
}

#[test]
fn jflex_warns_that_tokens_may_merge() {
    let run = dfamin(&["minimize", "--strict", &fixture("corpus/jflex/tokens_dfa-min.dot")]);
    assert_contains(&run.exits(0).stderr, "different tokens may merge");
}

#[test]
fn jflex_lexical_states_are_entries() {
    let dot = r#"digraph DFA { 4 [shape=doublecircle]; 0 -> 4 [label="[1]"]; 1 -> 4 [label="[1]"]
        2 -> 4 [label="[2]"]; 3 -> 4 [label="[2]"]; 3 -> 4 [label="[3]"] }"#;
    assert_eq!(entries(dot), ["YYINITIAL", "entry1", "entry2"]);
    pipe(dot, &["run", "-", "--start", "entry2", "[3]"]).yes();
    pipe(dot, &["run", "-", "--start", "2", "[3]"]).no();
}

fn ragel(edges: &str) -> String {
    format!(
        "digraph m {{\nnode [shape=point]; ENTRY; en_1; eof_2; node [shape=circle]; err_1 [label=\"\"];\n\
         2 [shape=doublecircle];\n{edges}\nENTRY -> 1 [label=\"IN\"]; en_1 -> 1 [label=main];\n}}"
    )
}

#[test]
fn ragel_keys() {
    assert_language(
        &ragel(r#"1 -> 2 [label="'\\a'..'\\r', SP, ',', '/', '\\', 945"]"#),
        r"[\a-\r ,/\\α]",
    );
    assert_guessed(&ragel(r#"1 -> 2 [label="-2..1"]"#), r"[\x00\x01þÿ]", "bytes");
    assert_refused(&ragel(r#"1 -> 2 [label="-300..1"]"#), &["4:16", "neither bytes"]);
}

#[test]
fn ragel_conditions_need_language_only() {
    let dot = ragel(r#"1 -> 2 [label="'a'(c, !d), 'b'"]"#);
    assert_refused(&dot, &["condition", "--language-only"]);
    assert_language_with(&dot, "a|b", &["--language-only"]);
}

#[test]
fn ragel_actions_are_outputs() {
    let dot = ragel(
        r#"1 -> 2 [label="'a' / one, two"]; 1 -> 2 [label="'b'"]; 1 -> err_1 [label="DEF / fail"]
        2 -> eof_2 [label="EOF / done"]"#,
    );
    assert_eq!(outputs(&dot, &["EOF", "a", "EOF"]), json!(["reject", "one, two", "done, accept"]));
    assert_eq!(outputs(&dot, &["z", "EOF"]), json!(["fail", "reject"]));
    assert_eq!(outputs(&dot, &["b"]), json!([""]));
    assert_language_with(&dot, "a|b", &["--language-only"]);
}

#[test]
fn ragel_default_edges_leave_out_what_leads_to_an_error() {
    let dot = ragel(r#"1 -> err_1 [label="'q'"]; 1 -> 2 [label="DEF / go"]"#);
    for flags in [&["--language-only"][..], &[]] {
        pipe(&dot, &[&["run", "-", "p"], flags].concat()).yes();
        pipe(&dot, &[&["run", "-", "q"], flags].concat()).no();
    }
}

#[test]
fn ragel_entry_points_are_entries() {
    assert!(entries(&ragel(r#"1 -> 2 [label="'a'"]"#)).is_empty());
    let dot = ragel(r#"en_3 [shape=point]; en_3 -> 3 [label=text]; 3 -> 2 [label="'b'"]"#);
    assert_eq!(entries(&dot), ["main", "text"]);
    assert_language_with(&dot, "b", &["--start", "text"]);
}

#[test]
fn re2c_rules_are_tokens() {
    let dot = std::fs::read_to_string(fixture("corpus/re2c/keywords.dot")).unwrap();
    for (word, line) in [("if", 2), ("ifs", 4), ("i", 4), ("1.5", 5), ("?", 7)] {
        let word: Vec<&str> = word.split_inclusive(|_| true).collect();
        assert_eq!(outputs(&dot, &word), json!([format!("keywords.re:{line}")]));
    }
    pipe(&dot, &["run", "-", "1."]).no();
    assert_contains(&convert(&dot, &["--strict"]).error(), "--dialect re2c");
    convert(&dot, &["--strict", "--dialect", "re2c"]).yes();
}

#[test]
fn re2c_conditions_are_entries() {
    let dot = r#"digraph re2c { 0 -> a [label="state=a"]; 0 -> b [label="state=b"]
        a -> 1; 1 -> 2 [label="[0x00-w][y-0xFF]"]; 1 -> 3 [label="[x]"]; 3 -> 4; 4 [label="s.re:2"]
        b -> 6; 6 -> 7 [label="[0x00-x][{-0xFF]"]; 6 -> 8 [label="[y]"]; 6 -> 10 [label="[z]"]
        8 -> 9; 9 [label="s.re:2"]; 10 -> 11; 11 [label="s.re:2"] }"#;
    assert_eq!(entries(dot), ["a", "b"]);
    let from_b = convert(dot, &["--start", "b"]).yes();
    assert_eq!(outputs(&from_b, &["y"]), json!(["s.re:2"]));
    assert_eq!(outputs(&from_b, &["z"]), json!(["s.re:2#2"]));
}

#[test]
fn re2c_is_refused_where_it_does_not_draw_what_a_state_accepts() {
    let dot = std::fs::read_to_string(fixture("corpus/re2c/any_byte.dot")).unwrap();
    assert_refused(&dot, &["re2c", "state \"4\"", "--from rules"]);
    assert_refused("digraph re2c { 1 -> 2 [label=x] }", &["as re2c writes"]);
}

/// A pattern over `a`, `b` and `c`, as re2c and as the `regex` crate spell it.
fn random_pattern(random: &mut fastrand::Rng, depth: usize) -> [String; 2] {
    let mut part = || random_pattern(&mut random.fork(), depth - 1);
    if depth == 0 {
        let class = ["[a]", "[b]", "[c]", "[ab]", "[bc]", "[^a]"][random.usize(..6)];
        return [class; 2].map(String::from);
    }
    let [first, second] = [part(), part()];
    let form = random.usize(..6);
    [0, 1].map(|side| match (form, &first[side], &second[side]) {
        (0, a, b) => format!("({a}|{b})"),
        (1, a, b) => format!("{a}({b})*"),
        (2, a, _) => format!("({a})+"),
        (3, a, b) => format!("{a}({b})?"),
        (_, a, b) => format!("{a}{b}"),
    })
}

fn words_up_to(length: usize) -> Vec<String> {
    let mut words = vec![String::new()];
    for at in 0.. {
        if words[at].len() == length {
            break;
        }
        words.extend(['a', 'b', 'c', 'z'].map(|last| format!("{}{last}", words[at])));
    }
    words
}

#[test]
#[ignore = "needs re2c"]
fn re2c_drawings_give_each_word_the_first_rule_that_matches_it() {
    let (folder, mut random, words) = (Folder::new(), fastrand::Rng::with_seed(5), words_up_to(5));
    let mut read_count = 0;
    for round in 0..200 {
        let rule = |_| random_pattern(&mut random.fork(), random.usize(..3));
        let mut rules: Vec<_> = (0..1 + round % 4).map(rule).collect();
        if round % 3 > 0 {
            rules.push(["*".into(), ".".into()]);
        }
        let source: String = rules.iter().map(|[rule, _]| format!("{rule} {{}}\n")).collect();
        folder.write("s.re", format!("/*!re2c\n{source}*/\n"));
        let drawing = Run::of(Command::new("re2c").args(["-D", "s.re"]).current_dir(folder.root()));
        let drawing = drawing.yes();
        if let Err(error) = dfamin::read(drawing.as_bytes(), &ReadOptions::default()) {
            assert_eq!(error.kind(), ErrorKind::Undecided, "{source}");
            assert_contains(&error.to_string(), "does not draw");
            continue;
        }
        read_count += 1;
        let path = folder.write("s.dot", drawing);
        let results = pipe(words.join("\n") + "\n", &["run", &path, "--json"]).stdout;
        assert_eq!(results.lines().count(), words.len());
        let patterns = rules.iter().map(|[_, rule]| format!("^(?:{rule})$"));
        let patterns = regex::RegexSet::new(patterns).unwrap();
        for (word, result) in words.iter().zip(results.lines().map(json)) {
            let first = patterns.matches(word).iter().next();
            let expected = first.map(|index| format!("s.re:{}", index + 2));
            assert_eq!(result["outputs"][0].as_str(), expected.as_deref(), "{word} in {source}");
        }
    }
    assert!(read_count > 120, "only {read_count} drawings were read");
}

#[test]
#[ignore = "needs ragel"]
fn ragel_minimizes_machines_with_actions_to_the_same_size() {
    let (folder, mut random) = (Folder::new(), fastrand::Rng::with_seed(5));
    let mut smaller_count = 0;
    for _ in 0..60 {
        let mut part = || {
            let [pattern, _] = random_pattern(&mut random, 1);
            format!("(({pattern}) {})", ["", "@A", ">B", "%A", "$B"][random.usize(..5)])
        };
        let (a, b, c, d) = (part(), part(), part(), part());
        let source = format!(
            "%%{{\nmachine m;\naction A {{}}\naction B {{}}\nmain := {a} {b} | {c} {d};\n}}%%\n"
        );
        folder.write("m.rl", &source);
        let [whole, minimal] = [("-n", "whole.dot"), ("-m", "minimal.dot")].map(|(flag, name)| {
            let mut ragel = Command::new("ragel");
            Run::of(ragel.args(["-V", flag, "-o", name, "m.rl"]).current_dir(folder.root())).yes();
            folder.read(name)
        });
        folder.dfamin(&["equiv", "whole.dot", "minimal.dot"]).yes();
        let size = |dot: &str| common::info(dot)["states"].as_u64().unwrap();
        let ours = pipe(&whole, &["minimize", "--partial"]).yes();
        assert!(size(&ours) <= size(&minimal), "{source}");
        smaller_count += usize::from(size(&ours) < size(&whole));
    }
    assert!(smaller_count > 10);
}
