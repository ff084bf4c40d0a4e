//! What labels mean, in the formats that share their reader.

use dfamin::{Error, ErrorKind, Format, Loaded, NoteKind, ReadOptions};
use serde_json::{Value, json};

/// A drawing of one path, with an edge for each label.
fn path(labels: &[&str]) -> String {
    let edges = labels.iter().enumerate().map(|(at, label)| {
        let escaped = label.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n");
        format!("{at} -> {} [label=\"{escaped}\"];\n", at + 1)
    });
    let (edges, last): (String, _) = (edges.collect(), labels.len());
    format!("digraph {{ s [shape=point]; s -> 0; {last} [shape=doublecircle];\n{edges}}}")
}

fn options(change: impl FnOnce(&mut ReadOptions)) -> ReadOptions {
    let mut options = ReadOptions::default();
    change(&mut options);
    options
}

fn dialect(name: &str) -> ReadOptions {
    options(|it| it.dialect = Some(name.into()))
}

fn epsilon(symbols: &[&str]) -> ReadOptions {
    options(|it| it.epsilon = Some(symbols.iter().map(|&symbol| symbol.into()).collect()))
}

fn try_read(text: &str, options: &ReadOptions) -> Result<Loaded, Error> {
    dfamin::read(text.as_bytes(), options)
}

#[track_caller]
fn read(text: &str) -> Loaded {
    try_read(text, &ReadOptions::default()).unwrap_or_else(|error| panic!("{error} in {text}"))
}

fn written(loaded: &Loaded, format: Format) -> String {
    let mut bytes = Vec::new();
    dfamin::write(&loaded.automaton, format, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn alphabet(loaded: &Loaded) -> Value {
    serde_json::from_str::<Value>(&written(loaded, Format::Json)).unwrap()["alphabet"].take()
}

fn guesses(loaded: &Loaded) -> Vec<NoteKind> {
    loaded.typed_notes.iter().map(|note| note.kind).filter(|kind| kind.is_guess()).collect()
}

#[track_caller]
fn assert_language(loaded: &Loaded, pattern: &str) {
    let expected = dfamin::read_regex(pattern, &ReadOptions::default()).unwrap();
    let limits = dfamin::Limits::default();
    let difference = dfamin::difference(&loaded.automaton, &expected.automaton, &limits).unwrap();
    assert!(difference.is_none(), "{pattern}: {difference:?}");
}

#[test]
fn structure_is_read_as_a_guess_that_both_dialects_settle() {
    for (labels, pattern) in [
        (&["a | b", "a;b", "a+b", "a or b", "a b", "{a, b}"][..], "[ab]{6}"),
        (&["a-fA-F0-9_", "0..9", "'a'..'c'", "a-c x-z"], "[a-fA-F0-9_][0-9][a-c][a-cx-z]"),
        (&["{ | } | , | +"], r"[{},+]"),
        (&["a,_,B", "b,B,_", "c,_,B"], "[a_B][bB_][c_B]"),
        (&["0, 1, ..., 9", "a-c|x"], "[0-9][a-cx]"),
        (&["[ab]", "[+-]", "[a-c, x]", "[ 1-3 ]", "[^\"]"], "[ab][+-][a-cx][1-3][^\"]"),
        (&[r"\d", r"[\w.]", r"\S", "[[:upper:]]"], r"[0-9][0-9A-Z_a-z.][^\t-\r ][A-Z]"),
        (&[r"\t", r"\x41", r"\u00e9", r"\u{1F600}", "U+0042", r"a, \,"], "\tAé😀B[a,]"),
        (&["0x41-0x43", "0x61", "!-#", "a-z"], "[A-C]a[!-#][a-z]"),
        (&["'a', ','", "\"b\"", r"'\n'"], "[a,]b\n"),
        (&["a", "b", "Σ"], "ab[ab]"),
        (&["a", "any", "*"], "(?s)a.."),
        (&["!a", "not a, b", "Σ - {b}", "¬[0-9]"], "[^a][^ab][^b][^0-9]"),
    ] {
        let dot = path(labels);
        assert_language(&read(&dot), pattern);
        assert!(guesses(&read(&dot)).contains(&NoteKind::GuessedLabel), "{labels:?}");
        let confirmed = try_read(&dot, &dialect("generic")).unwrap();
        assert_language(&confirmed, pattern);
        assert_eq!(guesses(&confirmed), [], "{labels:?}");
        assert_eq!(guesses(&try_read(&dot, &dialect("literal")).unwrap()), [], "{labels:?}");
    }
}

#[test]
fn ordinary_symbols_are_themselves_and_need_no_note() {
    for labels in [
        &["e-mail", "push button", "f(1,2)", "a.b", "+Pl", "<tag>", "(0,1)"][..],
        &["*", "+", "/", "|", "."],
        &["!=", "<=", "->", "&&", "||", "*/", "<->"],
        &["?coin", "!coin", "!tea"],
        &["0", "1", "10", "11"],
        &["a", "b", "c", "d", "e"],
    ] {
        let loaded = read(&path(labels));
        let mut sorted = labels.to_vec();
        sorted.sort_unstable();
        let mut found: Vec<String> = serde_json::from_value(alphabet(&loaded)).unwrap();
        found.sort_unstable();
        assert_eq!(found, sorted);
        assert_eq!(loaded.notes, [""; 0], "{labels:?}");
    }
}

#[test]
fn structure_that_is_not_read_never_passes_silently() {
    for (label, looks_like) in [
        ("Save & Exit", "formula"),
        ("not found", "negation"),
        ("coin [n > 0]", "condition"),
        ("go\n[ready]", "condition"),
        ("x>0", "condition"),
        ("(a|b)*", "regular expression"),
        ("[ready]", "set of symbols"),
        (r"\p{L}", "set of symbols"),
        ("10-20", "range"),
        ("a:b", "pair"),
        ("a -> b", "stack operation"),
        ("ab", "in a row"),
        ("cualquier letra", "description"),
        (".", "wildcard"),
    ] {
        let loaded = read(&path(&["a", "b", label]));
        assert_eq!(alphabet(&loaded).as_array().unwrap().len(), 3, "{label}");
        assert_eq!(guesses(&loaded), [NoteKind::GuessedLabel], "{label}");
        assert!(loaded.notes[0].contains(looks_like), "{:?}", loaded.notes);
    }
}

#[test]
fn other_machines_and_formulas_are_refused_by_name() {
    for (labels, name) in [
        (&["a, Z -> AZ", "b, A -> ε"][..], "pushdown"),
        (&["a,Z/AZ", "b,A/ε"], "pushdown"),
        (&["a, 0 | 10", "ε, 0 | 0"], "pushdown"),
        (&["a,Z;AZ\nb,Z;BZ", "ε"], "pushdown"),
        (&["a| 0-> 0 0", "b| 0->"], "pushdown"),
        (&["a,ε,a", "b,b,ε"], "pushdown"),
        (&["a,ε,B", "b,B,ε"], "pushdown"),
        (&["a/@/a@", "b/a/_"], "pushdown"),
        (&["(a, Z, AZ)", "(b, A, A)"], "pushdown"),
        (&["open / push(T)", "text", "more"], "pushdown"),
        (&["a, push A", "b, pop A"], "pushdown"),
        (&["0→1,R", "_→L"], "Turing"),
        (&["0/1,R", "1/1,L"], "Turing"),
        (&["x,0 → R", "  → L", "0 → x,R"], "Turing"),
        (&["0;1,R"], "Turing"),
        (&["a/b R"], "Turing"),
        (&["(0, 1, R)", "(1, 1, L)"], "Turing"),
        (&["p & q"], "formula"),
        (&["req | ~ack"], "formula"),
        (&["ready && set"], "formula"),
        (&["!p", "true"], "formula"),
    ] {
        let error = try_read(&path(labels), &ReadOptions::default()).unwrap_err();
        assert!(error.to_string().contains(name), "{labels:?}: {error}");
        assert!(error.fix().unwrap().contains("`dialect = literal`"));
        assert_eq!(error.kind() == ErrorKind::NotFinite, name != "formula");
        let literal = try_read(&path(labels), &dialect("literal")).unwrap();
        assert_eq!(alphabet(&literal).as_array().unwrap().len(), labels.len());
    }
}

#[test]
fn vectors_and_sets_of_atoms_are_no_lists() {
    for labels in [["0,0", "0,1"], ["[0, 1]", "[1, 0]"], ["{p, q}", "{}"]] {
        let loaded = read(&path(&labels));
        assert_eq!(alphabet(&loaded), json!(labels));
        assert_eq!(guesses(&loaded), [NoteKind::GuessedLabel]);
    }
}

#[test]
fn lists_that_resemble_rules_are_lists() {
    assert_language(&read(&path(&["U,D,L", "L,R,U"])), "[UDL][LRU]");
    assert_language(&read(&path(&["a,b,ε", "a,b,c"])), "[ab]?[abc]");
    assert_eq!(read(&path(&["coin, push it", "coin"])).automaton.transition_count(), 3);
}

#[test]
fn epsilon_is_decided_from_the_whole_file() {
    for (labels, pattern, is_guess) in [
        (&["a", "ε"][..], "a", false),
        (&["a", "<eps>", r"\epsilon"], "a", false),
        (&["a", "λ"], "a", true),
        (&["ν", "ε", "ρ", "ό"], "νερό", true),
        (&["b", "ɛ", "ʃ"], "bɛʃ", true),
        (&["a", "ε", "e"], "ae", false),
        (&["a", "b", "e"], "abe", true),
        (&["x", "E", "e"], "xEe", true),
        (&["0", "1", "#"], "01#", true),
        (&["0", ".", "e"], r"0\.e", false),
    ] {
        let loaded = read(&path(labels));
        assert_language(&loaded, pattern);
        assert_eq!(
            guesses(&loaded),
            [NoteKind::GuessedEpsilon][..usize::from(is_guess)],
            "{labels:?}"
        );
        assert!(loaded.notes.iter().all(|note| note.contains("`epsilon = ")));
    }
}

#[test]
fn the_epsilon_option_settles_the_files_that_it_is_about() {
    for (labels, named, pattern) in [
        (&["a", "E"][..], &["E"][..], "a"),
        (&["a", "E"], &[], "aE"),
        (&["a", "ε"], &[], "aε"),
        (&["ν", "ε"], &["ε"], "ν"),
        (&["a", "*", "λ"], &["*"], "aλ"),
        (&["a", "ε"], &["E"], "a"),
    ] {
        let loaded = try_read(&path(labels), &epsilon(named)).unwrap();
        assert_language(&loaded, pattern);
        assert_eq!(guesses(&loaded), [], "{labels:?}");
    }
}

#[test]
fn the_graph_tells_whether_a_sign_looks_like_epsilon() {
    let with = |edges: &str| {
        read(&format!("digraph {{ s [shape=point]; s -> p; q [peripheries=2]; {edges} }}"))
    };
    let looping = with(r##"p -> p [label="#"]; p -> q [label=a]"##);
    assert_eq!(guesses(&looping), []);
    let branching = with(r#"p -> {q r} [label=" "]; r -> q [label="+"]"#);
    assert_eq!(guesses(&branching), [NoteKind::GuessedEpsilon]);
}

/// The same path as [`path`], in each other format that shares the reader.
fn in_other_formats(labels: &[&str]) -> [String; 2] {
    let transitions = labels.iter().enumerate().map(|(at, label)| {
        json!({"from": format!("q{at}"), "symbol": label, "to": format!("q{}", at + 1)})
    });
    let last = format!("q{}", labels.len());
    let arrows =
        labels.iter().enumerate().map(|(at, label)| format!("q{at} --> q{}: {label}\n", at + 1));
    [
        json!({"start": "q0", "accepting": [last], "transitions": transitions.collect::<Value>()})
            .to_string(),
        format!("stateDiagram-v2\n[*] --> q0\n{}{last} --> [*]\n", arrows.collect::<String>()),
    ]
}

#[test]
fn formats_agree_on_what_labels_mean() {
    for text in in_other_formats(&["a, b", "a-cx-z", "ε", "[^a]"]) {
        assert_language(&read(&text), "[ab][a-cx-z][^a]");
    }
    for text in in_other_formats(&["a", "$"]) {
        assert_eq!(guesses(&read(&text)), [NoteKind::GuessedEpsilon], "{text}");
        assert_language(&try_read(&text, &epsilon(&["$"])).unwrap(), "a");
    }
    for text in in_other_formats(&["a, Z / AZ", "b, A / ε"]) {
        let error = try_read(&text, &ReadOptions::default()).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::NotFinite, "{text}");
        assert_eq!(try_read(&text, &dialect("literal")).unwrap().automaton.transition_count(), 2);
    }
}

const PIECES: [&str; 40] = [
    "a", "z", "0", "9", "e", "E", "L", "R", "ε", "é", "Σ", " ", ",", "|", ";", "/", "-", "..",
    "->", "→", "[", "]", "^", "(", ")", "{", "}", "'", "\"", "\\", "\n", "<br>", "!", "&", "*",
    "not ", "push(", "0x41", "other", "$",
];

fn random_labels(random: &mut fastrand::Rng) -> Vec<String> {
    let count = random.usize(1..4);
    let mut label =
        || (0..random.usize(1..7)).map(|_| PIECES[random.usize(..PIECES.len())]).collect();
    (0..count).map(|_| label()).collect()
}

#[test]
fn whatever_is_read_is_written_so_that_it_comes_back_with_no_guess() {
    let (mut random, mut read_count) = (fastrand::Rng::with_seed(11), 0);
    for _ in 0..3000 {
        let labels = random_labels(&mut random);
        let dot = path(&labels.iter().map(String::as_str).collect::<Vec<_>>());
        let Ok(loaded) = try_read(&dot, &ReadOptions::default()) else { continue };
        let again = read(&written(&loaded, Format::Dot));
        assert_eq!(written(&again, Format::Json), written(&loaded, Format::Json), "{labels:?}");
        assert_eq!(guesses(&again), [], "{labels:?}");
        read_count += 1;
    }
    assert!(read_count > 2000);
}

#[test]
fn a_slash_between_all_the_symbols_of_an_acceptor_means_either() {
    let loaded = read(&path(&["0", "0/1"]));
    assert_language(&loaded, "0[01]");
    assert_eq!(guesses(&loaded), [NoteKind::GuessedLabel]);
    assert_eq!(alphabet(&read(&path(&["2", "0/1"]))), json!(["0/1", "2"]));
    assert_eq!(alphabet(&read(&path(&["0", "0/1", "1/0"]))), json!(["0", "0/1", "1/0"]));
}

#[test]
fn a_phrase_that_starts_with_non_negates_nothing() {
    let text = "stateDiagram-v2\n[*] --> p\np --> q : non-blank found\nq --> [*]\n";
    let loaded = dfamin::read(text.as_bytes(), &dfamin::ReadOptions::default()).unwrap();
    assert!(loaded.automaton.input_names().eq(["non-blank found"]));
}
