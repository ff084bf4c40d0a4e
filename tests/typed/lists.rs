//! Lists in the layouts that people use, and what is refused.

use dfamin::{ErrorKind, Format, Kind, ReadOptions};

use crate::common::{assert_contains, json, pipe};
use crate::{assert_reads, described, read, refusal};

const SMALL: &str = "p | r | p a q, q b r, r b r";

#[test]
fn any_punctuation_may_part_a_transition() {
    let shapes = [
        "S X T",
        "S,X,T",
        "S; X; T",
        "S | X | T",
        "S -X-> T",
        "S-X->T",
        "S --X--> T",
        "S -> T : X",
        "S -> T [label=X]",
        "δ(S, X) = T",
        "(S,X) → {T}",
        "S:X>T",
        "<S, X, T>",
        "edge(S, 'X', T).",
        "from S to T on X",
        "- S X T",
        "S T X",
        "X S T",
        "S X T  # a remark",
        "1. S X T",
    ];
    for shape in shapes {
        let line = |[source, symbol, target]: [&str; 3]| {
            shape.replace('S', source).replace('T', target).replace('X', symbol)
        };
        let lines = [["p", "a", "q"], ["q", "b", "r"], ["r", "b", "r"]].map(line).join("\n");
        assert_reads(&format!("start: p\naccept: r\n{lines}\n"), SMALL);
    }
}

#[test]
fn a_header_is_read_from_its_headings_or_from_what_it_holds() {
    let headers = [
        "initial p\nfinal r",
        "Q = {p, q, r}\nΣ = {a, b}\nq₀ = p\nF = {r}",
        "K = {p, q, r}, E = {a, b}, S = p, F = {r}",
        "M = ({p, q, r}, {a, b}, δ, p, {r})",
        "[States]\np S\nq\nr F\nEnd\n[Transitions]",
        "states: ->p, q, *r",
        "states: p (start), q, r (final)",
        "#states\np\nq\nr\n#accepting\nr\n#initial\np\n#transitions",
        "r  // final state\np  // start state",
        "# start: p\n# accept: r",
        "Начальное состояние: p\nКонечные состояния: r",
        "初态：p\n终态：r",
        "stany: p q r\npoczatkowy: p\nkoncowe: r",
        "p q r\nab\np\nr",
        "A small machine\n\n3\n2\na b\np\n1\nr\n3",
        "3 p q r\n2 a b\n1 p\n1 r",
        "start: p\naccept:\nr (done)\n",
        "#Q: p q r\n#I: p\n#F: r",
        "terminals = {a, b}\ninit.st = {p}\nfin.st = {r}",
        "states = {p, q, r} first state: p\nlast state: r",
    ];
    for header in headers {
        assert_reads(&format!("{header}\np a q\nq b r\nr b r\n"), SMALL);
    }
}

#[test]
fn a_line_may_hold_several_transitions() {
    let expected = "p | q | p a p, p a q, p b q, q b q";
    let bodies = [
        "p a p q\np b q\nq b q",
        "p a p\np a,b q\nq b q",
        "(p, a) = {p, q}\n(p, b) = {q}\n(q, a) = ∅\n(q, b) = {q}",
        "p,a,p; p,a,q; p,b,q; q,b,q",
        "δ = {(p,a,p), (p,a,q),\n     (p,b,q), (q,b,q)}",
        "p: a -> {p, q}, b -> q\nq: b -> q",
        "p:\n  a -> p, q\n  b -> q\nq:\n  b -> q",
        "state p {\n  a -> p\n  a -> q\n  b -> q }\nstate q { b -> q }",
        "alphabet: a b\ntransitions:\np {p,q} q\nq - q",
        "f = {(p,a)=p; (p,a)=q; (p,b)=q; (q,b)=q}",
        "transitions: [(p,a,p), (p,a,q), (p,b,q), (q,b,q)]",
    ];
    for body in bodies {
        assert_reads(&format!("start: p\naccept: q\n{body}\n"), expected);
    }
}

#[test]
fn names_may_be_signs_sets_phrases_or_headings() {
    assert_reads(
        "start: p\naccept: q\np ( q\nq a q\nq , p\nq # q\n",
        "p | q | p ( q, q # q, q , p, q a q",
    );
    assert_reads("start: p\naccept: q\n(p,;)=q\n(q,a)=q\n(q,-)=p\n", "p | q | p ; q, q - p, q a q");
    assert_reads(
        "start: {p}\naccept: {p,q}\n{p} a {p,q}\n{p,q} a {q, p}\n",
        "{p} | {p,q} | {p,q} a {p,q}, {p} a {p,q}",
    );
    assert_reads(
        "start: new\naccept: signed off\nnew, send in, in review\nin review, agree, signed off\n",
        "new | signed off | in review agree signed off, new send in in review",
    );
    assert_reads(
        "start: start\naccept: end\nstart a end\nend push start\n",
        "start | end | end push start, start a end",
    );
    assert_reads(
        "start,mid,end\nstart\nend\nstart,a,mid\nmid,b,end\n",
        "start | end | mid b end, start a mid",
    );
}

#[test]
fn a_line_with_a_range_is_no_list_of_states() {
    let list = pipe("start: s\naccept: t\ns a-z t\nt 0-9,_ t\n", &["convert"]).yes();
    assert_eq!(list, "start: s\naccept: t\nfrom symbol to\ns [a-z] t\nt [0-9_] t\n");
}

#[test]
fn epsilon_is_spelled_left_blank_or_missing_from_the_alphabet() {
    let expected = "p | q | p a p, p ε q";
    for rest in [
        "p a p\np ε q",
        "p,a,p\np,,q",
        "p -a-> p\np -> q",
        "alphabet: a\np a p\np $ q",
        "epsilon: X\np a p\np X q",
    ] {
        assert_reads(&format!("start: p\naccept: q\n{rest}\n"), expected);
    }
}

#[test]
fn a_sheet_names_its_columns() {
    let sheets = [
        "to;from;symbol\nq;>p;a\n*r;q;b\nr;r;b\n",
        "Current State,Input,Next State,Comment\n->p,a,q,\"first, of all\"\nq,b,*r,\nr,b,r,stay\n",
        "K,sigma,s,F,state,sees,becomes\np,a,p,r,p,a,q\nq,b,,,q,b,r\nr,,,,r,b,r\n",
        "from,on,to,initial,final\np,a,q,1,0\nq,b,r,0,0\nr,b,r,0,1\n",
        "origen,símbolo,destino,inicial,finales\np,a,q,p,r\nq,b,r,,\nr,b,r,,\n",
        "start: p\naccept: r\n\n| From | On | To |\n| --- | --- | --- |\n| p | a | q |\n| q | b | r |\n| r | b | r |\n",
    ];
    for sheet in sheets {
        assert_reads(sheet, SMALL);
    }
    assert_contains(&refusal("from,input,to,weight\n>p,a,*q,0.5\n"), "--language-only");
}

#[test]
fn outputs_make_a_mealy_or_moore_machine() {
    for body in
        ["p a/x q\nq a/y p", "p, a -> q/x\nq, a -> p/y", "from input to output\np a q x\nq a p y"]
    {
        let mealy = json(
            &pipe(format!("start: p\n{body}\n"), &["convert", "--strict", "--to", "json"]).yes(),
        );
        assert_eq!(mealy["transitions"]["q"]["a"], json(r#"{"to": "p", "output": "y"}"#), "{body}");
    }
    assert_eq!(
        read("start: p\noutputs: p=0 q=1\np a q\nq a p\n").unwrap().automaton.kind(),
        Kind::Moore
    );
    assert_contains(
        &refusal("start: p\naccept: q\np a q 0.5\nq a p 2\nq b q 1\n"),
        "--language-only",
    );
}

#[test]
fn one_note_says_what_was_inferred_and_options_settle_it() {
    let text = "p,q,r\na,b\np\nr\np,a,q\nq,b,r\nr,b,r\n";
    let [note] = &assert_reads(text, SMALL).notes[..] else { panic!("not one note") };
    assert_contains(note, "line 3 for the start (p); line 4 for the accepting states (r)");
    assert_contains(&pipe(text, &["info", "--strict"]).error(), "--start STATE and --accept STATE");
    pipe(text, &["info", "--strict", "--start", "p", "--accept", "r"]).yes();
    assert!(assert_reads("start: p\naccept: r\np a q\nq b r\nr b r\n", SMALL).notes.is_empty());
}

#[test]
fn two_orders_of_columns_are_both_shown_and_the_advice_settles_them() {
    let (header, body) = ("start: 0\naccept: 1\n", "0 1 0\n0 0 1\n1 0 1\n1 1 0\n");
    let text = format!("{header}{body}");
    assert_eq!(read(&text).unwrap_err().kind(), ErrorKind::Ambiguous);
    let message = refusal(&text);
    for part in ["two ways", "`from symbol to`", "; or the transitions", "--dialect from-symbol-to"]
    {
        assert_contains(&message, part);
    }
    assert_reads(&format!("{header}from symbol to\n{body}"), "0 | 1 | 0 0 1, 0 1 0, 1 0 1, 1 1 0");
    let mut options = ReadOptions::default();
    (options.dialect, options.strict) = (Some("from-to-symbol".into()), true);
    let loaded = dfamin::read(text.as_bytes(), &options).unwrap();
    assert_eq!(described(&loaded.automaton), "0 | 1 | 0 0 1, 0 1 0, 1 0 1, 1 1 0");
}

#[test]
fn a_start_that_could_be_the_accepting_state_is_refused_until_it_is_named() {
    let text = "q1\nq0\nq0 a q1\nq1 a q0\n";
    assert_contains(&refusal(text), "the start is q0, and the accepting states are q1");
    let named = pipe(text, &["convert", "--start", "q0", "--accept", "q1"]).yes();
    assert_reads(&named, "q0 | q1 | q0 a q1, q1 a q0");
}

#[test]
fn slips_are_pointed_at() {
    let header = "states: q0 q1 done\nalphabet: a b\nstart: q0\naccept: done\nq0 a q1\nq0 b q1\n";
    assert_contains(
        &refusal(&format!("{header}q1 b dome\n")),
        "7:6: \"dome\" is not in the list of states",
    );
    assert_contains(
        &refusal(&format!("{header}q1 c done\n")),
        "7:4: the symbol \"c\" is not in the alphabet",
    );
    assert_contains(
        &refusal(&format!("{header}q1 done\nq1 a done\n")),
        "7:1: the line \"q1 done\"",
    );
    assert_contains(
        &refusal("start: q0\naccept: dome\nq0 a done\nq0 b q0\n"),
        "did you mean \"done\"?",
    );
    assert_contains(&refusal("q0 a q1\nq1 b q0\n"), "--accept STATE");
}

#[test]
fn what_a_file_leaves_out_of_its_own_lists_is_guessed_aloud() {
    let texts = [
        ("states: p r\nstart: p\naccept: r\np a q\nq b r\nr b r\n", "the list of states lacks it"),
        ("start: p\naccept: r\np a q\np b\nq b r\nr b r\n", "line 4 has no target"),
    ];
    for (text, guess) in texts {
        assert_contains(&assert_reads(text, SMALL).notes.concat(), guess);
        assert_contains(&pipe(text, &["info", "--strict"]).error(), guess);
    }
    let short = assert_reads(
        "alphabet: a\nstart: p\naccept: p\np 1,2,3 p\n",
        "p | p | p 1 p, p 2 p, p 3 p",
    );
    assert_contains(&short.notes.concat(), "the alphabet lacks");
}

#[test]
fn names_may_be_packed_together() {
    for body in ["A0B\nB1B\nB0A", "A0B,B1B,B0A", "A -> 0B\nB -> 1B | 0A"] {
        assert_reads(&format!("start: A\naccept: B\n{body}\n"), "A | B | A 0 B, B 0 A, B 1 B");
    }
}

#[test]
fn machines_with_a_stack_or_a_tape_are_refused_by_name() {
    let header = "start: p\naccept: r\n";
    let pushdown = "p,a,Z,p,AZ\np,b,A,q,ε\nq,ε,Z,r,Z\nq,b,A,q,ε\n";
    let machines = [
        (pushdown, "pushdown"),
        ("p -> p : a, Z / AZ\np -> q : b, A / ε\nq -> r : ε, Z / Z\n", "pushdown"),
        ("stack alphabet: Z A\np a r\n", "pushdown"),
        ("p 0 q 1 R\np 1 p 0 R\nq _ r _ L\n", "Turing"),
        ("p,0\nq,1,>\nq,0\nr,0,<\n", "Turing"),
        ("type: Büchi\np a r\n", "Büchi"),
    ];
    for (body, name) in machines {
        let text = format!("{header}{body}");
        assert_eq!(read(&text).unwrap_err().kind(), ErrorKind::NotFinite, "{text}");
        assert_contains(&refusal(&text), name);
    }
    let literal = pipe(format!("{header}{pushdown}"), &["convert", "--dialect", "literal"]).yes();
    assert_contains(&literal, "p \"a,Z,AZ\" p\n");
}

#[test]
fn a_file_may_hold_several_machines() {
    let text = "start: p\naccept: q\np a q\n\nstart: r\naccept: r\nr b r\n";
    let machines = dfamin::read_all(text.as_bytes(), &ReadOptions::default()).unwrap();
    let all: Vec<_> = machines.iter().map(|it| described(&it.automaton)).collect();
    assert_eq!(all, ["p | q | p a q", "r | r | r b r"]);
    assert_eq!(pipe(text, &["convert", "--machine", "2"]).yes(), "start: r\naccept: r\nr b r\n");
}

#[test]
fn the_manuals_examples_are_read() {
    let page = include_str!("../../docs/typed.md");
    let blocks: Vec<_> =
        page.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n')).collect();
    assert_eq!(blocks.len(), 3);
    for (language, text) in blocks {
        assert_eq!(read(text).unwrap().format.name(), language);
    }
}

/// Lines that are spelled alike take the lean path. A trailing remark keeps a line off it.
#[test]
fn large_lists_are_read_the_same_on_the_lean_path() {
    const STATES: usize = 1500;
    for (header, shape) in [
        ("start: q0\naccept: q7 q8\n", "S X T"),
        ("q0\nq7,q8\n", "S,T,X"),
        ("q0 = q0\nF = {q7, q8}\n", "δ(S, X) = T"),
    ] {
        let list = |ending: &str| -> String {
            let line = |number: usize| {
                let (source, target) = (number / 3, (number * 7 + 1) % STATES);
                let symbol = if number % 1000 == 999 {
                    "+"
                } else {
                    if number < 3000 {
                        ["a", "b", "7"][number % 3]
                    } else {
                        ["a", "é", "long"][number % 3]
                    }
                };
                shape
                    .replace('S', &format!("q{source}"))
                    .replace('T', &format!("q{target}"))
                    .replace('X', symbol)
                    + ending
            };
            header.to_owned() + &(0..3 * STATES).map(line).collect::<String>()
        };
        let [lean, general] = ["\r\n", " // x y\n"].map(|ending| read(&list(ending)).unwrap());
        assert_eq!((lean.format, lean.automaton.transition_count()), (Format::List, 3 * STATES));
        assert_eq!(described(&lean.automaton), described(&general.automaton));
    }
}

#[test]
fn the_first_transition_under_the_heading_states_is_no_list_of_states() {
    let rows = "'u': {'x': 'v', 'y': 'w'},\n'v': {'x': 'w', 'y': 'u'},\n'w': {'x': 'w', 'y': 'v'}";
    assert_reads(
        &format!("states = {{\n{rows}\n}}\nstart = 'u'\nfinal = ['w']\n"),
        "u | w | u x v, u y w, v x w, v y u, w x w, w y v",
    );
}

#[test]
fn a_number_before_a_colon_is_no_heading() {
    assert_reads(
        "2\n4\n1:0\n2:3:1\n5\n0:x:1\n0:y:2\n1:x:3\n2:y:3\n3:x:0\n",
        "0 | 1 3 | 0 x 1, 0 y 2, 1 x 3, 2 y 3, 3 x 0",
    );
}

#[test]
fn a_section_may_be_named_inside_its_block() {
    let block = |name, lines| format!("[begin]\nsection: {name}\n{lines}\n[end]\n");
    let blocks = [
        block("initial", "p"),
        block("final", "r"),
        block("rules", "p a q\nq b r\nr b r"),
        block("symbols", "a\nb"),
    ];
    assert_reads(&(blocks.concat() + "[EOF]\n"), SMALL);
}

#[test]
fn a_comment_of_one_word_may_follow_a_heading_in_brackets() {
    let text = "[Alphabet] #lowercase\na b\n[Start]\np\n[Final]\nr\n[Delta]\np a q\nq b r\nr b r\n";
    let automaton = assert_reads(text, SMALL).automaton;
    let plain = assert_reads(&text.replace(" #lowercase", ""), SMALL).automaton;
    assert_eq!(automaton.symbol_count(), plain.symbol_count());
}

#[test]
fn a_row_may_lack_several_targets() {
    assert_reads(
        "alphabet: x y z\nstart: 0\naccept: 2\n0 : 1 -1 -1\n1 : 2 -1 -1\n2 : -1 -1 0\n",
        "0 | 2 | 0 x 1, 1 x 2, 2 z 0",
    );
}

#[test]
fn wide_rows_that_are_mostly_empty_are_not_misread() {
    let symbols: Vec<String> = ('0'..='9').chain('a'..='t').map(String::from).collect();
    let row = |digit: &str, letter: &str| digit.repeat(10) + &letter.repeat(20);
    let rows = [row(" 1", " 2"), row(" 3", " -1"), row(" -1", " -1"), row(" -1", " -1")];
    let rows: Vec<String> = (0..).zip(rows).map(|(state, row)| format!("{state} :{row}")).collect();
    let text = format!("{}\naccept: 2 3\n{}\n", symbols.join(" "), rows.join("\n"));
    for nothing in ["-1", "nil"] {
        match read(&text.replace("-1", nothing)) {
            Ok(loaded) => assert_eq!(described(&loaded.automaton).split(", ").count(), 40),
            Err(error) => {
                assert!(matches!(error.kind(), ErrorKind::Ambiguous | ErrorKind::Malformed))
            }
        }
    }
}

#[test]
fn a_star_may_end_the_row_of_an_accepting_state() {
    assert_reads("start: p\np: a -> q\nq: b -> r\nr: b -> r, *\n", SMALL);
}

#[test]
fn a_keyword_may_stand_for_epsilon_and_brackets_around_a_symbol() {
    let with = |last: &str| {
        format!(
            "state u\nstate v\nstate w\nstate x\nstart u\nfinal x\ntransition u v <0>\ntransition v w <1>\n{last}"
        )
    };
    pipe(with("epsilon w x\n"), &["equiv", "-", "regex:01"]).yes();
    pipe(with("\nlink w x\nlink x u\n"), &["info"]).error();
}

#[test]
fn a_reading_that_leaves_too_much_unexplained_is_refused() {
    for text in [
        // The line that would be passed over holds the symbols.
        "A=x,y,e.\nS=1,2,3\nI=1\nF=3\nG={\n1:x-2,e.-3\n2:y-1,e.-3\n3:x-3,y-1\n}\n",
        // The alphabet would be taken for counts, to get round a slip among the states.
        "0,1\ns0,s1,s1,s3\ns0\ns3\ns0,*->s0\ns0,0->s1\ns1,1->s2\ns2,0->s3\ns3,*->s3\n",
        // As a table, it would take four guesses.
        "3\n(2) (1,3)\n(3) ()\n() (3)\n",
    ] {
        pipe(text, &["info"]).error();
    }
}

#[test]
fn cells_may_hold_spaces_and_lines_may_count_their_pairs() {
    let rows = "# States\np, q, r\n# Alphabet\na, b\n# Start\np\n# Final\nr\n# Delta\np, p q, p\nq, r, r\nr, r, r\n";
    pipe(rows, &["equiv", "-", "regex:[ab]*a[ab]+"]).yes();
    let without_last_row = "s0 s1 s2\na b\ns0\ns2\ns0, s0 s1, s0\ns1, s2, s2\n";
    pipe(without_last_row, &["equiv", "-", "regex:[ab]*a[ab]"]).yes();
    pipe("3\n0 3 x 0 y 0 y 1\n1 1 x 2\n2 0\n1 0\n1 2\n", &["equiv", "-", "regex:[xy]*yx"]).yes();
}

#[test]
fn words_to_try_do_not_swallow_the_rows() {
    let text = "x y z\ns0\ns1\ns0 s1 s0 s0\ns1 s1 s1 s0\nxy\nxyz\nxzy\nzzzz\nyxx\n";
    pipe(text, &["equiv", "-", "regex:([xyz]*z)?y*x[xy]*"]).yes();
}

#[test]
fn habits_of_a_whole_file_settle_its_lines() {
    let counted = "4 4\n0 1 x\n1 2 y\n2 2 y\n2 3 x\n0\n1 3\n2\nxyx\nyyx\n";
    pipe(counted, &["equiv", "-", "regex:xy+x"]).yes();
    assert_reads("start: p\naccept: r\np-q a\nq-r b\nr-r b\n", SMALL);
    assert_reads("\"p,q,r\"\n\"a,b\"\np\nr\np,a,q\nq,b,r\nr,b,r\n", SMALL);
}

#[test]
fn a_word_for_empty_is_guessed_to_be_epsilon_in_an_nfa() {
    let text = "alphabet: a b vide\nstart: p\naccept: r\np a p\np a q\nq b r\nq vide r\n";
    let run = pipe(text, &["equiv", "-", "regex:a+b?"]).exits(0);
    assert_contains(&run.stderr, "\"vide\" is read as epsilon");
}
