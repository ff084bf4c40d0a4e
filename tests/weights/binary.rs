//! Reading and writing OpenFst's binary.

use dfamin::{Format, Limits, NoteKind, ReadOptions, Zero};

use crate::common::{Folder, assert_contains, pipe};
use crate::file::{File, REJECTS};
use crate::{acceptor, lines, minimized, read, written};

/// The properties of a file with standard arcs in the vector layout.
fn properties(bytes: &[u8]) -> u64 {
    u64::from_le_bytes(bytes[34..42].try_into().unwrap())
}

#[track_caller]
fn assert_is(bytes: &[u8], expected: File) {
    assert_eq!(bytes, File { properties: properties(bytes), ..expected }.to_bytes());
}

#[track_caller]
fn refusal(file: File) -> String {
    pipe(file.to_bytes(), &["info"]).error()
}

#[test]
fn every_layout_gives_the_same_automaton() {
    let sample = File::sample;
    for file in [
        sample(),
        File { claimed_states: Some(-1), ..sample() },
        File { kind: "const", ..sample() },
        File { kind: "const", is_aligned: true, ..sample() },
    ] {
        assert_eq!(
            lines(&read(&file.to_bytes())),
            "0 2 a <eps> 1.5; 0 1 b año 0.5; 1 1 b b; 1 2; 2 2 b b; 2 0.25"
        );
    }
}

#[test]
fn a_result_keeps_the_numbers_and_the_tables_of_its_input() {
    let result = written(&minimized(&read(&File::sample().to_bytes())), Format::Fst);
    let states =
        vec![(REJECTS, vec![(3, 40, 2.5, 1), (7, 0, 1.75, 1)]), (0.0, vec![(3, 9, 0.0, 1)])];
    assert_is(&result, File { states, ..File::sample() });
}

#[test]
fn an_input_table_alone_names_both_sides_of_an_acceptor() {
    let table = vec![(&b"-"[..], 0), (b"yes", 4)];
    let states = vec![(0.0, vec![(4, 4, 1.0, 0), (6, 6, 0.0, 0)])];
    let file = File { tables: [Some(table), None], ..File::new(states) };
    let automaton = read(&file.to_bytes());
    assert_eq!(lines(&automaton), "0 0 6; 0 0 yes 1; 0");
    assert_is(&written(&automaton, Format::Fst), file);
}

#[test]
fn a_table_beside_the_file_names_labels_and_numbers_them() {
    let folder = Folder::new();
    let file = File::new(vec![(REJECTS, vec![(8, 8, 1.0, 1)]), (0.0, vec![])]);
    folder.write("in.fst", file.to_bytes());
    folder.write("in.syms", "<eps> 0\nno 2\nyes 8\n");
    folder.dfamin(&["equiv", "in.fst", "--symbols", "in.syms", "in.fst"]).yes();
    folder.dfamin(&["convert", "in.fst", "--symbols", "in.syms", "-o", "named.att"]).yes();
    assert_contains(&folder.read("named.att"), "yes");
    folder.dfamin(&["convert", "named.att", "--symbols", "in.syms", "-o", "out.fst"]).yes();
    let bytes = std::fs::read(folder.path("out.fst")).unwrap();
    assert!(bytes.ends_with(&file.to_bytes()[66..]));
}

#[test]
fn numerals_are_their_own_numbers_and_other_symbols_get_a_table() {
    let states = vec![(REJECTS, vec![(9, 9, 0.0, 1), (10, 10, 0.5, 1)]), (0.0, vec![])];
    assert_is(&written(&acceptor("0 1 10 0.5; 0 1 9; 1"), Format::Fst), File::new(states));
    for pattern in ["[01]*10", "[a-z]é", "a|b*"] {
        let automaton = dfamin::read_regex(pattern, &ReadOptions::default()).unwrap().automaton;
        let back = read(&written(&automaton, Format::Fst));
        assert_eq!(dfamin::difference(&automaton, &back, &Limits::default()).unwrap(), None);
    }
}

#[test]
fn any_other_symbol_still_excludes_a_symbol_that_is_on_no_arc() {
    let json = r#"{"classes": true, "states": ["0"], "alphabet": ["a", "<other>"], "start": "0",
        "accepting": ["0"], "transitions": {"0": {"<other>": "0"}}}"#;
    let back = read(&written(&read(json.as_bytes()), Format::Fst));
    assert_eq!([["a"], ["b"]].map(|word| dfamin::run(&back, &word).accepted), [false, true]);
}

#[test]
fn the_empty_language_has_no_states() {
    let empty = File { start: -1, ..File::new(vec![]) };
    let dead = File::new(vec![(REJECTS, vec![(1, 1, 2.0, 0)])]);
    let startless = File { start: -1, ..File::new(vec![(0.0, vec![])]) };
    for file in [&empty, &dead, &startless] {
        assert_is(&written(&minimized(&read(&file.to_bytes())), Format::Fst), empty.clone());
    }
}

#[test]
fn an_arc_of_infinite_weight_is_left_out_with_a_note() {
    let file = File::new(vec![(0.0, vec![(1, 1, REJECTS, 0), (2, 2, 0.0, 0)])]);
    let loaded = dfamin::read(&file.to_bytes()[..], &ReadOptions::default()).unwrap();
    assert_eq!(lines(&loaded.automaton), "0 0 2; 0");
    assert_eq!(loaded.typed_notes[0].kind, NoteKind::Skipped);
}

#[test]
fn backoff_arcs_can_be_minimized_as_labels_and_stay_epsilon() {
    let state = |weight| (weight, vec![(0, 0, weight + 1.0, 0)]);
    let file = File::new(vec![(0.0, vec![(1, 1, 0.0, 1), (2, 2, 0.0, 2)]), state(1.0), state(2.0)]);
    assert_contains(&pipe(file.to_bytes(), &["minimize"]).error(), "--zero symbol");
    let mut options = ReadOptions::default();
    options.zero = Some(Zero::Symbol);
    let model = dfamin::read(&file.to_bytes()[..], &options).unwrap().automaton;
    let expected = File::new(vec![(0.0, vec![(1, 1, 1.0, 1), (2, 2, 2.0, 1)]), state(0.0)]);
    assert_is(&written(&minimized(&model), Format::Fst), expected);
}

#[test]
fn a_table_in_a_code_page_is_a_guess_and_is_written_back_unchanged() {
    let table = vec![(&b"<eps>"[..], 0), (b"a\xF1o", 1)];
    let file = File { tables: [Some(table), None], ..File::new(vec![(0.0, vec![(1, 1, 0.0, 0)])]) };
    let loaded = dfamin::read(&file.to_bytes()[..], &ReadOptions::default()).unwrap();
    assert!(dfamin::run(&loaded.automaton, &["año"]).accepted);
    assert_eq!(loaded.typed_notes[0].kind, NoteKind::GuessedEncoding);
    assert_is(&written(&loaded.automaton, Format::Fst), file.clone());
    pipe(file.to_bytes(), &["run", "-", "ańo", "--strict", "--encoding", "latin2"]).yes();
}

#[test]
fn the_property_bits_are_those_that_were_checked() {
    // A weighted, sorted, deterministic acceptor without epsilons or cycles.
    assert_eq!(properties(&written(&acceptor("0 1 1 0.5; 1"), Format::Fst)), 0x69_5A95_0003);
    // A weighted transducer with output epsilons, whose outputs are not sorted and that loops.
    assert_eq!(
        properties(&written(&read(&File::sample().to_bytes()), Format::Fst)),
        0x81_9686_0003
    );
}

#[test]
fn other_semirings_and_types_are_refused_by_name() {
    let log = File { arc_type: "log", ..File::sample() };
    assert_contains(&refusal(log.clone()), "the \"log\" semiring");
    pipe(log.to_bytes(), &["minimize", "--language-only", "--to", "att"]).yes();
    assert_contains(&refusal(File { arc_type: "lattice4", ..File::sample() }), "\"lattice4\"");
    let advice = refusal(File { kind: "olabel_lookahead", ..File::sample() });
    assert_contains(&advice, "\"olabel_lookahead\"");
    assert_contains(&advice, "fstconvert --fst_type=vector");
    assert_contains(&refusal(File { properties: 7, ..File::sample() }), "result of an error");
}

#[test]
fn a_file_that_lies_is_called_damaged() {
    let claiming = |count| File { claimed_states: Some(count), ..File::sample() };
    let with_arc = |arc| File::new(vec![(0.0, vec![arc])]);
    for (file, fault) in [
        (claiming(i64::MAX), "in the middle of its states and arcs"),
        (File { kind: "const", ..claiming(1 << 40) }, "do not follow the earlier ones"),
        (claiming(2), "more follows the 2 states"),
        (claiming(-7), "gives -7 as the number of states"),
        (File { start: 3, ..File::sample() }, "starts in state 3, but has 3 states"),
        (with_arc((1, 1, 0.0, 1)), "an arc leads to state 1"),
        (with_arc((1, 1, 0.0, -1)), "an arc leads to state -1"),
        (with_arc((-1, 1, 0.0, 0)), "the label -1"),
        (with_arc((1, 1, f32::NAN, 0)), "the weight NaN"),
        (with_arc((1, 1, f32::NEG_INFINITY, 0)), "the weight -inf"),
    ] {
        let message = refusal(file);
        assert_contains(&message, "this OpenFst file is damaged");
        assert_contains(&message, fault);
    }
}

#[test]
fn tokens_are_refused_before_the_first_byte() {
    let lexer = std::fs::read(crate::common::fixture("stable/lexer.json")).unwrap();
    let run = pipe(lexer, &["convert", "--to", "fst"]).exits(2);
    assert!(run.stdout.is_empty());
    assert_contains(&run.stderr, "cannot hold tokens");
}
