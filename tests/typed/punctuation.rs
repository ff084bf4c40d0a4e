//! Lists in which a sign or a word parts names in one file and belongs to them in another.

use crate::common::{assert_contains, pipe};
use crate::habits::{NAMED, NUMBERED, body};
use crate::{assert_reads, read};

#[test]
fn a_stronger_sign_parts_the_start_from_the_accepting_states() {
    let expected = NAMED.replacen("| q2 |", "| q1 q2 |", 1);
    for header in ["q0 ; q1 q2", "q0;q1,q2", "q0 | q1, q2", "q0 {q1, q2}", "M = (q0, {q1, q2})"] {
        assert_reads(&format!("{header}\n{}\n", body("qS X qT")), &expected);
    }
    assert_reads(&format!("{}\n0 [2]\n", body("(S, 'X', T)")), NUMBERED);
}

#[test]
fn joined_states_are_several_targets_unless_they_name_a_state() {
    for joined in ["P-Q", "P_Q", "PQ"] {
        let text = format!("start: P\naccept: Q\nP a {joined}\nQ b P\nQ a Q\n");
        assert_reads(&text, "P | Q | P a P, P a Q, Q a Q, Q b P");
        assert_contains(&pipe(&*text, &["info", "--strict"]).error(), "several targets");
        let expected = format!("P | Q | P a {joined}, Q a Q, Q b P");
        assert_reads(&format!("states: P Q {joined}\n{text}"), &expected);
    }
    let subsets = "start: p\naccept: q\np a p_q\np_q b q\nq a q_p\n";
    assert_reads(subsets, "p | q | p a p_q, p_q b q, q a q_p");
}

#[test]
fn commas_belong_to_names_that_are_both_sources_and_targets() {
    let text = "start: 1\naccept: 1,2\n1 x 1,2\n1 y 1\n1,2 x 1,2\n1,2 y 1\n";
    assert_reads(text, "1 | 1,2 | 1 x 1,2, 1 y 1, 1,2 x 1,2, 1,2 y 1");
}

#[test]
fn the_sign_that_parts_the_transitions_parts_the_header_too() {
    let text = format!("0-1-2\nx-y\n0\n1-2\n{}\n", body("S-X-T"));
    assert_reads(&text, &NUMBERED.replacen("| 2 |", "| 1 2 |", 1));
    for shape in ["qS.X = qT", "qS+X=qT", "qS_X: qT"] {
        assert_reads(&format!("start_state = q0\nfinal_state = q2\n{}\n", body(shape)), NAMED);
    }
}

#[test]
fn sentences_in_any_language_lose_the_words_that_they_share() {
    for shape in ["de qS con X a qT", "kun qS saa X mene qT heti", "qS で X を読むと qT へ"] {
        assert_reads(&format!("start: q0\naccept: q2\n{}\n", body(shape)), NAMED);
    }
    let text = "start: p\naccept: q and r\np lendo x vai para q, r\nq lendo y vai para p\nr lendo y vai para q, r\n";
    assert_reads(text, "p | q r | p x q, p x r, q y p, r y q, r y r");
}

#[test]
fn a_line_without_the_transitions_keyword_is_none_of_them() {
    let text = format!("I 0\nF 1 2\n{}\n", body("@ S 'X' T").replace('@', "T"));
    assert_reads(&text, &NUMBERED.replacen("| 2 |", "| 1 2 |", 1));
}

#[test]
fn a_line_with_the_transitions_keyword_is_never_passed_over() {
    let text = "start: 0\naccept: 1\nEdge { src: 0, dst: 1, on: x }\nEdge { src: 1, dst: 1, on: x }\n\
        Edge { src: 7, dst: 8, on: Plain(key) }\n";
    assert!(read(text).is_err());
}

#[test]
fn a_line_may_hold_a_path_several_facts_or_the_whole_machine() {
    let texts = [
        "start: q0\naccept: q2\nq0 -y-> q0 -x-> q1 -x-> q2\nq2 -x-> q2 -y-> q1 -y-> q0\n",
        "initial(q0).\nfinal(q2).\narc(q0,x,q1). arc(q0,y,q0).\narc(q1,x,q2). arc(q1,y,q0).\narc(q2,x,q2). arc(q2,y,q1).\n",
        ">q0: (x,q1) (y,q0)\nq1: (x,q2) (y,q0)\n*q2: (x,q2) (y,q1)\n",
        &format!("((x,y),(q0,q1,q2),q0,(q2),({}))", body("(qS,X,qT)").replace('\n', ",")),
    ];
    for text in texts {
        assert_reads(text, NAMED);
    }
    assert_reads(&format!("0 1 2; x y; 0; 2; {};", body("S T X").replace('\n', "; ")), NUMBERED);
}

#[test]
fn a_double_circle_or_a_name_such_as_f0_accepts() {
    assert_reads(&body("(qS) -X-> (qT)").replace("(q2)", "((q2))"), NAMED);
    assert_reads("q0,x=q1\nq1,x=f0\nq1,y=q0\n", "q0 | f0 | q0 x q1, q1 x f0, q1 y q0");
    assert!(read("f0 x f1\nf1 x f2\nf1 y f0\n").is_err());
}

#[test]
fn a_drawn_rule_does_not_part_rows_from_their_symbols() {
    let text = "Wynik zadania\nstart: q0\nfinal: q2\n\nzzz | x | y\n----+---+---\nq0 | q1 | q0\nq1 | q2 | q0\nq2 | q2 | q1\n";
    assert_reads(text, NAMED);
}

#[test]
fn backticks_are_no_part_of_names() {
    let rows = body("| `qS` | `X` | `qT` |");
    let table = format!("| Current State | Input | Next State |\n|---|---|---|\n{rows}\n");
    assert_reads(&format!("- **Start state:** `q0`\n- Accepting state: `q2`\n\n{table}"), NAMED);
    assert_reads(&format!("start: `q0`\naccept: `q2`\n{}\n", body("`qS` X `qT`")), NAMED);
}

#[test]
fn packed_transitions_are_found_under_many_counts() {
    let text = format!("2\n3\n1 0\n2 1 2\n6\n{}\n", body("SXT"));
    assert_reads(&text, &NUMBERED.replacen("| 2 |", "| 1 2 |", 1));
}

#[test]
fn an_e_with_a_sign_is_epsilon_where_the_alphabet_lacks_it() {
    for header in ["", "epsilon: ^e\n"] {
        let text = format!("alphabet: x y\n{header}start: p\naccept: q\np x q\nq y q\np ^e q\n");
        assert_reads(&text, "p | q | p x q, p ε q, q y q");
    }
}
