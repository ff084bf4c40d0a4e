use crate::common::{Folder, assert_contains, info, pipe};
use crate::plain;

pub const DFA: &str = "   state  a  b\n-> p      q  -\n  *q      p  q\n";
const NFA: &str =
    "   state  a       b    ε\n-> p      {p, q}  -    {q}\n  *q      -       {q}  -\n";
const NUMBERS: &str = "   state  0  1\n-> 0      1  0\n  *1      0  1\n";

#[track_caller]
pub fn all_read_as(expected: &str, tables: &[&str]) {
    for table in tables {
        assert_eq!(plain(table), expected, "from:\n{table}");
    }
}

#[track_caller]
pub fn notes(table: &str) -> String {
    pipe(table, &["convert", "--to", "text"]).exits(0).stderr
}

#[test]
fn marks_stand_joined_apart_or_in_columns() {
    all_read_as(
        DFA,
        &[
            "a b\n->p q -\n*q p q",
            "\"Input\nState\",a,b\n->p,q,\n*q,p,q",
            "δ a b\n→ p q ∅\n* q p q",
            "Q a b\n>p *q {}\nq* p q",
            "state a b\np (start) q —\nq (Final) p q",
            "state,a,b\n'->p,q,\n←q,p,q",
            ",state,a,b\n->,p,q,\n*,q,p,q",
            "state,,a,b\n->,p,q,\n*,q,p,q",
            "state,a,b,\n->p,q,,\nq,p,q,*",
            "state,a,b,start,accepting\np,q,,yes,no\nq,p,q,no,yes",
            "Initial;Final;State;a;b\nTRUE;FALSE;p;q;\nFALSE;TRUE;q;p;q",
            "start: p\nF = {q}\n  a b\np q -\nq p q",
            "  a b\np q -\nq p q\n\nStart state: p\nAccepting states: q",
        ],
    );
}

#[test]
fn cells_are_told_apart_in_every_usual_way() {
    all_read_as(
        DFA,
        &[
            "a,b\n->p,q,-\n*q,p,q",
            "\ta\tb\n->p\tq\t\n*q\tp\tq",
            "\t\ta\tb\n->\tp\tq\t-\n*q\t\tp\tq",
            "\ta  b\n->p\tq  -\n*q\tp  q",
            "sep=;\r\n\"State\";\"a\";\"b\"\r\n\"->p\";\"q\";\"\"\r\n\"*q\";\"p\";\"q\"\r\n",
            "sep=|\nstate|a|b\n->p|q|\n*q|p|q",
            "state , a , b\n-> p , q , -\n* q , p , q",
            "    | a  b\n----+-----\n->p | q  -\n *q | p  q",
            "    || a | b\n->p || q |\n *q || p | q",
            "┌───┬─┬─┐\n│   │a│b│\n├───┼─┼─┤\n│→p │q│ │\n│*q │p│q│\n└───┴─┴─┘",
            "| Q \\ Σ | `a` | $b$ |\n|:-:|-|-|\n| $\\to$ **p** | q | $\\emptyset$ |\n| \\*q | p | q |",
        ],
    );
}

#[test]
fn titles_remarks_and_empty_lines_are_not_rows() {
    all_read_as(
        DFA,
        &[
            "State transition table\n  a b\n->p q -\n*q p q",
            "My DFA\n\nstate a b\n# a comment\n->p q -\n\n*q p q\n\nMade for the second exercise",
            "Graph 1\n       Input\nState  a  b\n->p q -\n*q p q",
            "\"Homework 2,\nproblem 1\",,,,\n,,,,\n,Zustand,a,,b\n,->p,q,,\n,,,,\n,*q,p,,q\n,End of sheet,,,",
            "state,input,\n,a,b\n->p,q,\n*q,p,q",
            "# Homework\n\nIt has:\n\n* two states\n\n|   | a | b |\n|---|---|---|\n|->p| q |   |\n| *q| p | q |\n\nThat is all.",
        ],
    );
    all_read_as(
        NUMBERS,
        &["An odd count\n0 1\n->0 1 0\n*1 0 1", "Parity\nZustand,0,1\n->0,1,0\n*1,0,1"],
    );
}

#[test]
fn sets_and_epsilon_make_an_nfa() {
    all_read_as(
        NFA,
        &[
            "a b eps\n->p { p q } ∅ q\n*q {} {q} { }",
            "a b λ\n->p p, q - q\n*q - q -",
            "state,a,b,epsilon\n->p,{p,q},,q\n*q,,q,",
            "state,a,b,ε\n->p,\"p,q\",,q\n*q,,q,",
            "state;a;b;ε\n->p;p,q;;[q]\n*q;;q;",
        ],
    );
}

#[test]
fn rows_named_like_sets_are_single_states() {
    let table = "a b\n->{p} {q, p} ∅\n*{p,q} {p,q} {p}\n∅ ∅ ∅";
    let summary = info(table);
    assert_eq!((&summary["kind"], &summary["transitions"]), (&"dfa".into(), &6.into()));
}

#[test]
fn signs_and_brackets_in_the_header_are_symbols() {
    let table = "* ( ) , { } \" -\n->*p p p p p p p p p";
    assert_eq!(info(table)["symbols"], 8);
}

#[test]
fn outputs_make_moore_and_mealy_machines_and_lexers() {
    let moore = "   state  a  (output)\n-> p      q  off\n   q      p  on\n";
    all_read_as(
        moore,
        &["a output\n->p q off\nq p on", "a\n->p/off q\nq/on p", "a\n->p/off q/on\nq/on p/off"],
    );
    let mealy = "   mealy  a    b\n-> p      q/0  -\n   q      p/1  q/0\n";
    all_read_as(mealy, &["a b\n->p q/0 -\nq p / 1 q/0", "state,a,b\n>p,q/0,-/-\nq,p/1,q/0"]);
    let lexer = "   state  a  (token)\n-> p      q  -\n  *q      q  WORD\n";
    all_read_as(lexer, &["a token\n->p q -\n*q q WORD", "a (token)\n->p q -\nq q WORD"]);
}

#[test]
fn a_heading_such_as_token_is_a_symbol_above_states() {
    let table = "start token out\n->p q p p\n*q q q p";
    assert_eq!(info(table)["symbols"], 3);
    assert_contains(&notes(table), "taking the column \"token\" for a symbol");
}

#[test]
fn a_doubtful_heading_is_announced() {
    let with = |heading: &str| format!("state {heading}\n->*p p");
    assert_contains(&notes(&with("[EOF]")), "for a set of characters; put it in quotes");
    assert_eq!(info(&with("a,b"))["symbols"], 2);
    assert_contains(&notes(&with("0-9")), "is read as a range");
    for (heading, symbols) in [("[a-c]", 3), ("\"[EOF]\"", 1), ("[3]", 1), ("\\n", 1)] {
        assert_eq!(notes(&with(heading)), "");
        assert_eq!(info(&with(heading))["symbols"], symbols);
    }
    assert_contains(&notes("a b c\n->*p p p"), "taking \"a\" for the heading of the state names");
    assert_eq!(info("[a-z] [0-9]\n->*p p -")["format"], "text");
}

#[test]
fn slips_are_shown_with_their_place() {
    for (table, expected) in [
        ("a b\n->even odd even\n*odd evne odd", "3:6: state \"evne\" has no row"),
        (
            "state a b\n->p q\n*q p q",
            "2:1: this row has 1 cell after its name, but the header has 2",
        ),
        ("a b\n->p q p\n*q p q q", "3:1: this row has 3 cells"),
        ("state,a\n->p,p,p", "2:7: \"p\" stands under no heading"),
        ("a\n->p p\n*p p", "3:1: state \"p\" already has a row, in line 2"),
        ("state a a\n->*p p p", "1:9: the column \"a\" repeats"),
        ("->p q p\n*q p q", "1:1: the table has no header"),
        ("state,a\n->p,p\n,p", "3:1: this row names no state"),
        ("state,a\n->p,\"p", "2:5: this quote is never closed"),
        ("state [z-a]\n->*p p", "1:7: \"[z-a]\" is not a set of characters"),
        ("state a\n->*p p/x", "no accepting states"),
        ("state a\n->*p p\nstate a\n->*q q", "3:1: this is a second header"),
        ("from,symbol,to\np,a,q\np,b,p", "a list of transitions"),
    ] {
        assert_contains(&pipe(table, &["info"]).error(), expected);
    }
}

#[test]
fn a_faulty_row_is_never_dropped_as_a_title() {
    for table in ["a b\nu typo p\n->*p p p", "state,a\nu,typo\n->*p,p", "a b\nu p\n->*p p p"] {
        pipe(table, &["info"]).error();
    }
}

#[test]
fn numbers_are_a_table_or_att_but_never_the_wrong_one() {
    all_read_as(NUMBERS, &["0 1\n->0 1 0\n*1 0 1", "0 1\n0 1 0\n1 0 1\nstart: 0\nfinal: 1"]);
    let unmarked = ["convert", "--to", "text", "--start", "0", "--accept", "1"];
    assert_eq!(pipe("  0 1\n0 1 0\n1 0 1", &unmarked).yes(), NUMBERS);
    assert_contains(&pipe("0 1\n0 1 0\n1 0 1", &unmarked).error(), "--from text or --from att");
    assert_eq!(info("0 1 1\n1 0 1\n1")["format"], "att");
    let letters = pipe("0 1\nA A B\nB B A", &["info", "--start", "A", "--json"]).yes();
    assert_contains(&letters, "\"format\": \"text\"");
}

#[test]
fn a_wrong_extension_does_not_matter() {
    let folder = Folder::new();
    for name in ["x.json", "x.DOT", "x.att", "x.csv", "x.md", "x.jff", "x"] {
        for table in [DFA, "state;a;b\n->p;q;\n*q;p;q"] {
            let file = folder.write(name, table);
            assert_eq!(folder.dfamin(&["convert", &file, "--to", "text"]).yes(), DFA);
        }
    }
}

#[test]
fn outputs_stand_on_states_or_on_transitions_but_not_on_both() {
    for table in ["state a (output)\n-> p p/x y\n", "a\n-> p/y p/x\n"] {
        assert_contains(&pipe(table, &["info"]).error(), "state \"p\" has one too");
    }
}
