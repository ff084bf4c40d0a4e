//! Lists that rely on counts, flags, rows or rare punctuation, and the doubts that stop them.

use crate::common::{assert_contains, pipe};
use crate::{assert_reads, read, refusal};

pub const NAMED: &str = "q0 | q2 | q0 x q1, q0 y q0, q1 x q2, q1 y q0, q2 x q2, q2 y q1";
pub const NUMBERED: &str = "0 | 2 | 0 x 1, 0 y 0, 1 x 2, 1 y 0, 2 x 2, 2 y 1";

/// The transitions, with `S`, `X` and `T` for the source's number, the symbol and the target's.
pub fn body(shape: &str) -> String {
    let transitions = ["0x1", "0y0", "1x2", "1y0", "2x2", "2y1"];
    let line =
        |it: &str| shape.replace('S', &it[..1]).replace('X', &it[1..2]).replace('T', &it[2..]);
    transitions.map(line).join("\n")
}

#[test]
fn counts_may_stand_above_a_list_before_it_or_at_the_top() {
    let layouts = [
        "3\n2\nx y\n0\n1\n2\n6\n@",
        "2\n3\n0\n1 2\n@",
        "3 6\n@\n0\n1\n2",
        "3 2 1\nx y\n0\n2\n@",
        "3\n0 0 1\n@",
        "0\n2 -1\n@\n-1",
        "0\n2 -1\n@\n-1 -1 -1\nxxy",
        "3\n2 x y\n1 2\n6\n@\n4\nxy\n\nxxx\nyy",
        "3 states\nstart 0\nfinal 2\ntransitions 6\n@",
    ];
    for layout in layouts {
        assert_reads(&layout.replace('@', &body("S X T")), NUMBERED);
    }
}

#[test]
fn a_number_that_may_be_a_count_or_a_state_is_refused() {
    for header in ["3\nxy\n1 2\n0", "3\n2"] {
        assert_contains(&refusal(&format!("{header}\n{}\n", body("S X T"))), "two ways");
    }
}

#[test]
fn a_count_that_is_off_is_not_taken_for_the_accepting_state() {
    let text = "4\n7\n0\n1\n6\n0 s 1\n1 t 2\n2 r 3\n3 e 4\n4 a 5\n5 m 6\n";
    assert!(read(text).map_or(true, |it| crate::described(&it.automaton).starts_with("0 | 6 |")));
}

#[test]
fn states_may_carry_flags() {
    let headers = [
        "q0 false\nq1 false\nq2 true",
        "q0,1,0\nq1,0,0\nq2,0,1",
        "q0 S\nq2 F",
        "q0 start\nq1 normal\nq2 final",
        "states:\nq0 no yes\nq1 no no\nq2 yes no\ntransitions:",
        "state q0 0\nstate q1 0\nstate q2 1",
    ];
    for header in headers {
        assert_reads(&format!("{header}\n{}\n", body("qS X qT")), NAMED);
    }
    let guessed = format!("q0 0\nq1 0\nq2 1\n{}\n", body("qS X qT"));
    assert_contains(&pipe(guessed, &["info", "--strict"]).error(), "flags (accepting: q2)");
}

#[test]
fn rows_may_lack_names_and_hold_flags_or_counts() {
    let texts = [
        "x y\n- 1 0\n- 2 0\n+ 2 1\n",
        "xy\n3\n0\n2\n1 0\n2 0\n2 1\n",
        "alphabet: x y\n0: 1 0 N\n1: 2 0 N\n2: 2 1 Y\n",
        "alphabet: x y\nstart: 0\nfinal: 2\ndelta: [[1, 0], [2, 0], [2, 1]]\n",
        "0,0,x,1,y,0\n1,0,y,0,x,2\n2,1,x,2,y,1\n",
        "0 0 2 x 1 y 0\n1 0 2 x 2 y 0\n2 1 2 x 2 y 1\n",
        "x y\n- 0 x:1 y:0\n- 1 x:2 y:0\n+ 2 x:2 y:1\n",
        "Number of states: 3\nAccepting states: 2\nAlphabet: xy\n1 0\n2 0\n2 1\n",
        "final: 2\n0 2 x 1 y 0\n1 2 x 2 y 0\n2 2 x 2 y 1\n",
    ];
    for text in texts {
        assert_reads(text, NUMBERED);
    }
    assert_reads("x y\nq0\nq1\nq0|q0,q1|*\nq1|*|q0\n", "q0 | q1 | q0 x q0, q0 x q1, q1 y q0");
}

#[test]
fn rows_need_a_line_that_names_their_symbols() {
    let rows = "start: 0\naccept: 3\n0 1\n1 2\n3 2\n3 3\n";
    assert!(read(rows).is_err());
    assert_contains(&pipe(rows, &["info", "--from", "list"]).error(), "`alphabet: a b`");
    assert!(read(&format!("alphabet: a b\n{rows}")).is_ok());
}

#[test]
fn what_all_transitions_share_is_punctuation() {
    let shapes = [
        "qS.X.qT",
        "qS#X#qT",
        "qS + X = qT",
        "-> qS X qT",
        "qS -> qT | X",
        "tSX: qS X qT",
        "qS X qT ; one more step",
    ];
    for shape in shapes {
        assert_reads(&format!("start: q0\naccept: q2\n{}\n", body(shape)), NAMED);
    }
}

#[test]
fn spelling_tells_states_from_symbols_in_any_punctuation() {
    let bodies = [
        "q0:x>q1\ny>q0\nq1:x>q2\ny>q0\nq2:x>q2\ny>q1",
        "q0:\n(x-q1), (y-q0)\nq1:\n(x-q2), (y-q0)\nq2:\n(x-q2), (y-q1)",
        "q0:x-q1,y-q0\nq1:x-q2,y-q0\nq2:x-q2,y-q1",
    ];
    for body in bodies {
        assert_reads(&format!("start: q0\naccept: q2\n{body}\n"), NAMED);
    }
    assert!(read(&format!("start: q0\naccept: q2\n{}\n", body("qT <- qS X"))).is_err());
}

#[test]
fn the_parts_of_a_file_may_be_framed_or_share_a_line() {
    let body = body("qS X qT");
    let texts = [
        format!(
            "<Q>\nq0 q1 q2\n<end_Q>\n<s>\nq0\n<end_s>\n<F>\nq2\n<end_F>\n<delta>\n{body}\n<end_delta>\n"
        ),
        format!("q0 q1 q2 #\nq0 #\nq2 #\n{body} #\n"),
        format!("q0 q1 q2; x y; q0; q2; {}\n", body.replace('\n', "; ")),
        format!("**Start:** q0\n**Final:** q2\n{body}\n"),
        format!("(x|y)*xx\nq0\nq2\n{body}\n2\nxxy no\nyxx yes\n"),
    ];
    for text in texts {
        assert_reads(&text, NAMED);
    }
}

#[test]
fn what_a_person_would_assume_is_guessed_aloud() {
    let texts = [
        ("q0 a qf\nqf b q0\nqf a qf\n", "q0 | qf | q0 a qf, qf a qf, qf b q0", "names such as"),
        ("start: p\naccept: r\np a q\nq $ r\nr b p\n", "p | r | p a q, q ε r, r b p", "as epsilon"),
    ];
    for (text, expected, guess) in texts {
        assert_reads(text, expected);
        assert_contains(&pipe(text, &["info", "--strict"]).error(), guess);
    }
}

#[test]
fn a_reading_that_explains_too_little_is_refused() {
    let texts = [
        // The states that accept are marked, so the list is not of those.
        "p, *q, r\np, 0 -> q_z\np, 1 -> q\nq, 0 -> r\nr, 1 -> p\n",
        // No target is a source.
        "start: p\naccept: r\n[delta.p]\na = q\nb = p\n[delta.q]\na = r\nb = p\n",
        "start: p\naccept: r\ntransitions:\nnone yet\nsee above\n",
    ];
    for text in texts {
        assert!(read(text).is_err(), "{text}");
    }
}
