//! Headings that are known only in part, and lists that leave something unsaid.

use crate::common::{assert_contains, pipe};
use crate::habits::{NAMED, NUMBERED, body};
use crate::{assert_reads, refusal};

/// The file with these transitions in place of its `@`.
fn with(file: &str, shape: &str) -> String {
    file.replace('@', &body(shape))
}

#[test]
fn framed_and_misspelled_headings_are_read_with_a_note() {
    let framed = "-- START OF THE DFA --\n=> [q0]\n-- FINAL STATES --\n=> [q2]\n-- MOVES --\n@";
    assert_reads(&with(framed, "qS X qT"), NAMED);
    assert_contains(&pipe(with(framed, "qS X qT"), &["info", "--strict"]).error(), "`start:`");
    let starred = "*Parity\n*States\nq0 q1 q2\n*Initial\nq0\n*Final\nq2\n*Transitions\n@";
    assert_reads(&with(starred, "qS X qT"), NAMED);
    let moves = body("[S, X, T]").replace('\n', "-");
    assert_reads(&format!("start = 0\nfinal = 2\nTrasitions = {{{moves}}}"), NUMBERED);
}

#[test]
fn two_lines_that_speak_of_accepting_states_are_refused() {
    let file = "start: 0\nreal final states here: [2]\nformer final states here: [1, 2]\n@";
    assert_contains(&refusal(&with(file, "S -X-> T")), "`accept:`");
}

#[test]
fn a_word_before_each_number_is_no_part_of_the_name() {
    let file = with("Start: state 0\nTransitions:\n@", "state S --X--> [state T]");
    assert_reads(&file.replace("state 2", "state 2 (final)"), NUMBERED);
}

#[test]
fn many_transitions_may_follow_a_key_or_their_number() {
    let moves = body("qS,X->qT").replace('\n', "; ");
    assert_reads(&format!("q0 = q0\nF = q2\nS = {moves}"), NAMED);
    assert_reads(&format!("q0\nq2\n6 {}", body("qS X qT").replace('\n', " ")), NAMED);
}

#[test]
fn a_letter_with_a_colon_ends_a_list_or_a_block() {
    assert_reads(&with("Sigma: x, y,\nq0: q0\nF: q2\ndelta:\n@", "qS X qT"), NAMED);
    assert_reads("0:\nx> 1 0\n1:\ny> 0\nF: 0 1", "0 | 0 1 | 0 x 0, 0 x 1, 1 y 0");
}

#[test]
fn one_star_may_mark_a_list_and_a_list_may_repeat_the_stars() {
    let expected = NAMED.replacen("| q2 |", "| q1 q2 |", 1);
    assert_reads(&with("@\n>q0\n*q1,q2", "qS,X,qT"), &expected);
    assert_reads(&with("q0\nq2\n@", "qS,X,qT").replace(",q2", ",*q2"), NAMED);
    assert_reads(&with("q0 ; q2\n@", "qS X qT"), NAMED);
}

#[test]
fn who_counts_one_section_counts_the_others() {
    let file =
        "States\n4\n0 1 2 3\nStart\n1\n0\nFinal\n1\n2\nInputs\n2\nx y\nTransitions (u,v,w)\n6\n@";
    assert_reads(&with(file, "S X T"), NUMBERED);
    assert_reads(
        "2\n~\nx\ny\n2\np\nq\np\n1\nq\n3\np ~ q\np x p\np x q",
        "p | q | p x p, p x q, p ε q",
    );
    assert_reads(
        "3 4 1\n1\n3\n1 2 x\n2 3 x\n2 1 y\n3 3 y\n0",
        "1 | 3 | 1 x 2, 2 x 3, 2 y 1, 3 y 3",
    );
    assert_reads("alphabet: 0 1\nstart: p\naccept: q\np -1 q\nq 0 q", "p | q | p ε q, q 0 q");
}

#[test]
fn comments_in_a_row_explain_the_whole_file() {
    assert_reads(&with("// start state\n// final states\nq0\nq2\n@", "qS X qT"), NAMED);
}

#[test]
fn rows_of_pairs_may_lack_their_states_or_have_slashes() {
    assert_reads("x y\nq0 q1 q2\nq0\nq2\nx:q1 y:q0\nx:q2 y:q0\nx:q2 y:q1", NAMED);
    refusal("x y\nq0 q1 q2 q3\nq0\nq2\nx:q1 y:q0\nx:q2 y:q0\nx:q2 y:q1");
    assert_reads(
        "start: p\naccept: q\np: x:p,q/y:p\nq: x:q/y:p",
        "p | q | p x p, p x q, p y p, q x q, q y p",
    );
}

#[test]
fn a_further_column_of_sets_is_guessed_to_be_epsilon() {
    let file = "3\nx y\n0: {0,1} {} {}\n1: {} {2} {2}\n2: {} {2} {}\n0\n{2}";
    assert_reads(file, "0 | 2 | 0 x 0, 0 x 1, 1 y 2, 1 ε 2, 2 y 2");
    assert_contains(&pipe(file, &["info"]).exits(0).stderr, "the last is read as epsilon");
}

#[test]
fn rules_and_empty_comments_are_no_names() {
    assert_reads(&with("START\nq0\n\\\nFINAL\nq2\n\\\nDELTA\n@\n\\", "qS X qT"), NAMED);
    assert_reads(&with("#\nstart: q0 #\naccept: q2#\n@", "qS,X,qT"), NAMED);
    assert_reads("p\n-\nq\n-\np0q\nq1p\nq0q", "p | q | p 0 q, q 0 q, q 1 p");
}

#[test]
fn the_bytes_of_epsilon_in_latin_1_are_epsilon() {
    assert_reads("start: p\nfinal: q\np Îµ q\nq x q", "p | q | p ε q, q x q");
    // dfamin writes this for such a symbol.
    assert_reads("start: p\naccept: q\np Îµ q\nq x q", "p | q | p Îµ q, q x q");
}

#[test]
fn a_point_whose_arrow_has_the_only_capital_marks_the_start() {
    let drawing =
        "digraph { m [shape=point]; q [shape=doublecircle]; m -> p [label=I]; p -> q [label=x] }";
    assert_reads(drawing, "p | q | p x q");
    assert_reads(&drawing.replace("=x", "=X"), "m | q | m I p, p X q");
}

#[test]
fn json_may_leave_its_states_to_the_transitions() {
    let rows =
        r#"{"alphabet": ["x", "y"], "start": 1, "accept": [2], "transitions": [[2, 1], [2, 2]]}"#;
    assert_reads(rows, "1 | 2 | 1 x 2, 1 y 1, 2 x 2, 2 y 2");
    let unfilled =
        r#"{"states": [], "start": "p", "accept": ["q"], "transitions": [["p", "x", "q"]]}"#;
    assert_reads(unfilled, "p | q | p x q");
}

#[test]
fn a_comment_beside_a_list_says_that_it_has_no_count() {
    let file = "3 // number of states\n0 // initial state\n1 2 // final states\n@";
    assert_reads(&with(file, "S X T"), &NUMBERED.replacen("| 2 |", "| 1 2 |", 1));
}

#[test]
fn words_to_try_may_come_first_and_a_hash_may_be_no_target() {
    let file = with("x,y,x|y,y\nq0,q1,q2\nx,y,z\nq1,q2\nq0\n@\nq2,z->#", "qS,X->qT");
    assert_reads(&file, &NAMED.replacen("| q2 |", "| q1 q2 |", 1));
}

#[test]
fn a_sentence_may_list_several_symbols() {
    let file =
        "start: A\naccept: B\nFrom A on 0 go to B\nFrom A on 1 go to A\nFrom B on 0, 1 go to A";
    assert_reads(file, "A | B | A 0 B, A 1 A, B 0 A, B 1 A");
}

#[test]
fn a_wide_space_parts_two_headings() {
    assert_reads(&with("Start state: q0    Final states: q2\n@", "qS X qT"), NAMED);
}

#[test]
fn a_state_called_q_is_not_the_set_of_states() {
    let rows = r#"{"p": [{"symbol": "x", "state": "q"}], "q": [{"symbol": "y", "state": "p"}]}"#;
    assert_reads(
        &format!(r#"{{"Q": ["p", "q"], "T": {rows}, "q0": "p", "F": ["q"]}}"#),
        "p | q | p x q, q y p",
    );
}

#[test]
fn a_square_of_symbols_is_no_mealy_machine() {
    refusal("4\n0 x z 0\n0 y 0 x\n0 0 0 y\nz 0 0 0\n3");
}

#[test]
fn a_blank_line_after_every_line_ends_no_section() {
    let file = with("States\nq0\nq1\nq2\nInitial\nq0\nFinal\nq2\nTransitions\n@", "qS X qT");
    assert_reads(&file.replace('\n', "\n\n"), NAMED);
}

#[test]
fn a_pattern_above_the_automaton_is_no_transition() {
    let file = "0 1\na\nc\na 0 b\na 1 c\nb 0 b\nb 1 c\nc 1 a";
    let expected = "a | c | a 0 b, a 1 c, b 0 b, b 1 c, c 1 a";
    assert_reads(&format!("Regex: (a|b)*abb\n{file}"), expected);
    if let Ok(loaded) = crate::read(&format!("Lang: (a|b)*abb\n{file}")) {
        assert_eq!(crate::described(&loaded.automaton), expected);
    }
}

#[test]
fn a_file_with_words_to_try_has_accepting_states() {
    assert_reads(&with("@\n2\nxyx\nyyxx", "S T X"), NUMBERED);
}

#[test]
fn no_start_is_taken_from_under_another_heading() {
    refusal(&with("# alphabet\nq0\n# final states\nq2\n@", "qS X qT"));
}

#[test]
fn an_arrow_under_the_accepting_states_marks_no_start() {
    assert_reads(&with("start:\n-> q0\nfinal:\n-> q2\ntransitions:\n@", "qS X qT"), NAMED);
}

#[test]
fn lines_that_only_resemble_a_heading_a_block_or_a_sign_are_not_taken_for_one() {
    refusal("idle, start, final\nbusy, final\nidle, push, busy\nbusy, kick, busy");
    refusal("2\n3:coin>3\n3:kick>1\n2:kick>3\n1:coin>1\n1,2\ncoin,push,kick");
    let rows = "0 1 2 3\nx\n0\n1\n0 x 1 x 2\n1 x 2 x 3\n2 x 1 x 3\n3 x 2";
    assert_reads(rows, "0 | 1 | 0 x 1, 0 x 2, 1 x 2, 1 x 3, 2 x 1, 2 x 3, 3 x 2");
}

#[test]
fn symbols_flags_and_sets_in_rows_are_not_lost() {
    let pairs = "coin push\n1\n2\n1 coin 2 push 1\n2 coin 1 push 3\n3 coin 3 push 3";
    assert_reads(pairs, "1 | 2 | 1 coin 2, 1 push 1, 2 coin 1, 2 push 3, 3 coin 3, 3 push 3");
    let flags = "idle busy\nx\nidle\nidle x busy true\nbusy x busy true";
    assert_reads(flags, "idle | busy idle | busy x busy, idle x busy");
    refusal("1 2 3 4\n1 2\n1\n-1 2 true\n1 3,4 false\n3,4 3 true\n2 -1 true");
}

#[test]
fn a_count_of_the_arcs_below_it_is_no_state_of_att_text() {
    let file = "3 1 2 3\n3 0 1 2\n6\n0 1 2\n0 2 1\n0 3 0\n1 1 0\n1 2 2\n2 3 1\n0\n1 2";
    assert!(!pipe(file, &["info"]).stdout.contains("att"));
}

#[test]
fn a_word_that_only_some_symbols_start_with_belongs_to_them() {
    let file = "start: p\naccept: p\np -> q : insert coin\nq -> p : kick\nq -> r : insert card\nr -> p : insert coin";
    assert_reads(file, "p | p | p insert coin q, q insert card r, q kick p, r insert coin p");
}

#[test]
fn every_section_may_stand_between_start_and_end() {
    let sections =
        [("states", "q0 q1 q2"), ("transitions", "@"), ("initial", "q0"), ("final", "q2")];
    let file = sections.map(|(name, lines)| format!("#{name}\n[start]\n{lines}\n[end]\n")).concat();
    assert_reads(&with(&file, "qS X qT"), NAMED);
}

#[test]
fn one_line_may_hold_a_letter_or_a_row_for_each_state() {
    assert_reads(&with("q0 q1 q2\ni n f\n@", "qS qT X"), NAMED);
    assert_reads(
        "A, B, C, D\nx, y\nB, A; C, A; D, B; D, D\nA\nC",
        "A | C | A x B, A y A, B x C, B y A, C x D, C y B, D x D, D y D",
    );
    assert_reads(&with("0 -1\n2 -1\n@\n-1", "S X T"), NUMBERED);
}

#[test]
fn one_line_may_hold_rows_in_braces_or_triples_with_blanks() {
    let rows = "states={s1,s2}\nsigma={x,y}\nq0=s1\nf={s2}\ndelta={{s2, s1},{s1,s2}}";
    assert_reads(rows, "s1 | s2 | s1 x s2, s1 y s1, s2 x s1, s2 y s2");
    let blanks = "q0\nq3\n(q0, , q1), (q0, , q2), (q1, x, q3), (q2, y, q3)";
    assert_reads(blanks, "q0 | q3 | q0 ε q1, q0 ε q2, q1 x q3, q2 y q3");
}

#[test]
fn a_large_list_may_have_thousands_of_accepting_states_with_no_heading() {
    let count = 12_000;
    let accepting: Vec<_> = (1..count).step_by(2).map(|state| format!("q{state}")).collect();
    let row = |state| format!("q{state},a,q{}\nq{state},b,q0\n", (state + 1) % count);
    let file = format!("q0\n{}\n{}", accepting.join(","), (0..count).map(row).collect::<String>());
    let automaton = crate::read(&file).unwrap().automaton;
    assert_eq!(automaton.transition_count(), 2 * count);
    assert_eq!(automaton.states().filter(|&it| automaton.is_accepting(it)).count(), count / 2);
}
