//! JFLAP's XML. The write-then-read property is tested with that of the tables.

mod common;

use common::{assert_contains, dfamin, fixture, info, pipe};

/// A file of this type with the states 0 and 7, and a transition between them.
fn file(kind: &str, first: &str, second: &str, transition: &str) -> String {
    format!(
        "<?xml version=\"1.0\"?><structure><type>{kind}</type><automaton>\n\
         <state id=\"0\" name=\"p\"><initial/>{first}</state><state id=\"7\" name=\"q\">{second}</state>\n\
         <transition><from>0</from><to>7</to>{transition}</transition>\n\
         </automaton></structure>"
    )
}

fn reading(label: &str) -> String {
    file("fa", "", "<final/>", &format!("<read>{label}</read>"))
}

#[track_caller]
fn as_csv(text: &str, flags: &[&str]) -> (String, String) {
    let run = pipe(text, &[&["convert", "--to", "csv"], flags].concat()).exits(0);
    (run.stdout, run.stderr)
}

#[test]
fn a_string_is_read_one_character_at_a_time() {
    let (table, note) = as_csv(&reading("ab").replace("\"q\"", "\"via1\""), &[]);
    assert_eq!(table, "state,a,b\n>p,via1',\n*via1,,\nvia1',,via1\n");
    assert_contains(&note, "--dialect jflap-tokens");
    assert_eq!(as_csv(&reading("ab"), &["--dialect", "jflap-tokens"]).0, "state,ab\n>p,q\n*q,\n");
}

#[test]
fn entities_spaces_and_ranges_are_symbols() {
    let path = fixture("corpus/written-jflap/lambda_and_strings.jff");
    dfamin(&["run", &path, "<ab ab&abé"]).yes();
    assert_eq!(as_csv(&reading("[0-9]"), &[]), ("state,[0-9]\n>p,q\n*q,\n".into(), String::new()));
    assert_eq!(as_csv(&reading("\n  <![CDATA[<]]>\n"), &[]).0, "state,<\n>p,q\n*q,\n");
}

#[test]
fn drawn_labels_are_read_as_meant_with_a_note() {
    let (table, note) = as_csv(&reading("a, b"), &[]);
    assert_eq!(table, "state,a,b\n>p,q,q\n*q,,\n");
    assert_contains(&note, "--dialect jflap-literal");
    let (table, note) = as_csv(&reading("λ"), &[]);
    assert_eq!(table, "state,eps\n>p,{q}\n*q,\n");
    assert_contains(&note, "is read as epsilon");
    assert_eq!(as_csv(&reading("a,b"), &["--dialect", "jflap-literal"]).0.lines().count(), 5);
}

#[test]
fn states_that_share_a_name_stay_apart() {
    let (table, note) = as_csv(&reading("a").replace("\"q\"", "\"p\""), &[]);
    assert_eq!(table.lines().count(), 3);
    assert_contains(&note, "several states are called \"p\"");
}

#[test]
fn mealy_and_moore_machines_keep_their_outputs() {
    let mealy = file("mealy", "", "", "<read>a</read><transout>xy</transout>");
    assert_eq!(as_csv(&mealy, &[]).0, "mealy,a\n>p,q/xy\nq,\n");
    let moore = file(
        "moore",
        "<output>x</output>",
        "<output>y</output>",
        "<read>a</read><transout>y</transout>",
    );
    assert_eq!(as_csv(&moore, &[]).0, "state,a,(output)\n>p,q,x\nq,,y\n");
    assert_contains(&pipe(&moore, &["convert"]).yes(), "<transout>y</transout>");
}

#[test]
fn what_cannot_be_read_is_refused_with_the_reason() {
    for (text, expected) in [
        (reading("a+b*"), "3:1: the label \"a+b*\" looks like a regular expression"),
        (file("pda", "", "", "<read/><pop>Z</pop>"), "a pushdown automaton"),
        (file("turing", "", "", "<read/>"), "a Turing machine"),
        (file("fa", "", "", "<read>a</read><pop>Z</pop>"), "a pushdown automaton"),
        (reading("a, Z -> AZ"), "a pushdown automaton"),
        (file("fa", "", "", "<read>a</read><transout>x</transout>"), "the type is fa"),
        (file("fa", "", "", ""), "has no <read>"),
        (file("fa", "", "", "<read>a</read><read>b</read>"), "repeats an earlier one"),
        (
            file("moore", "", "<output>y</output>", "<read>a</read><transout>z</transout>"),
            "its target outputs \"y\"",
        ),
        (reading("a").replace("<to>7", "<to>q"), "3:1: no state has the id \"q\""),
        (reading("a").replace("id=\"7\"", "id=\"0\""), "also has the id \"0\""),
        (reading("a").replace("</structure>", ""), "never closed"),
        (reading("&nbsp;"), "no entity \"nbsp\""),
        (reading("a").repeat(2), "a second document"),
        (format!("<structure>{}", "<a>".repeat(5000)), "--max-depth"),
    ] {
        assert_contains(&pipe(text, &["info"]).error(), expected);
    }
}

#[test]
fn written_states_do_not_pile_up() {
    for count in [2, 5, 24, 25, 90] {
        let chain: String = (1..count).map(|state| format!("{} {state} a\n", state - 1)).collect();
        let xml = pipe(chain + "0\n", &["convert", "--to", "jflap"]).yes();
        let all = |tag: &str| -> Vec<f64> {
            xml.split(tag)
                .skip(1)
                .map(|rest| rest.split('<').next().unwrap().parse().unwrap())
                .collect()
        };
        let points: Vec<_> = all("<x>").into_iter().zip(all("<y>")).collect();
        assert_eq!(points.len(), count);
        for (index, (x, y)) in points.iter().enumerate() {
            assert!(*x > 40.0 && *y > 40.0);
            assert!(points[..index].iter().all(|(u, v)| (x - u).hypot(y - v) > 100.0));
        }
    }
}

#[test]
fn what_jflap_lacks_is_noted_and_still_comes_back() {
    let run = pipe("a z\n->p q -\n->*q q -", &["convert", "--to", "jflap"]).exits(0);
    assert_eq!(run.stdout.matches("<initial/>").count(), 1);
    assert_contains(&run.stderr, "JFLAP has one initial state");
    assert_contains(&run.stderr, "will not know of \"z\"");
    let summary = info(&run.stdout);
    assert_eq!([&summary["states"], &summary["start_states"], &summary["symbols"]], [2, 2, 2]);
}

#[test]
fn what_jflap_cannot_hold_is_refused_by_name() {
    for (table, expected) in [
        ("state coin\n->*p p", "the symbol \"coin\""),
        ("state <other>\n->*p p", "any other symbol"),
        ("state [^a]\n->*p p", "the characters of \"[^a]\""),
        ("state a (token)\n->*p p WORD", "tokens"),
        ("transducer a:b\n->*p p", "transducer"),
        ("state a\n->*\"\\u{1}\" -", "control character"),
    ] {
        assert_contains(&pipe(table, &["convert", "--to", "jflap"]).error(), expected);
    }
}

#[test]
fn drawn_ranges_and_lists_go_through_the_shared_reader() {
    for (label, header) in [
        ("0-9", "state,[0-9]"),
        ("a | b", "state,a,b"),
        ("[A-Fa-z]", "state,[A-Fa-z]"),
        ("eps", "state,eps"),
    ] {
        let (table, note) = as_csv(&reading(label), &[]);
        assert_eq!(table.lines().next(), Some(header));
        assert_contains(&note, label);
    }
    assert_eq!(
        as_csv(&reading("E"), &["--epsilon", "E", "--strict"]).0,
        "state,eps\n>p,{q}\n*q,\n"
    );
}

#[test]
fn labels_are_written_as_jflap_runs_them() {
    let reads = |table: &str| -> Vec<String> {
        let xml = pipe(table, &["convert", "--to", "jflap"]).yes();
        xml.split("<read>").skip(1).map(|rest| rest.split('<').next().unwrap().into()).collect()
    };
    assert_eq!(reads("state [0-9]\n->*p p"), ["[0-9]"]);
    assert_eq!(reads("mealy [0-9] [\n->p p/x p/y").join(" "), "0 1 2 3 4 5 6 7 8 9 [");
    assert_eq!(reads("state [a-z] (output)\n->p p x").len(), 26);
    assert_eq!(reads("state [\n->*p p"), ["[[-[]"]);
    assert_eq!(as_csv(&reading("[[-[]"), &[]).0, "state,[\n>p,q\n*q,\n");
}

#[test]
fn other_xml_is_read_by_its_shape() {
    let bare = reading("a").replace("<structure><type>fa</type>", "").replace("</structure>", "");
    let [p, q] = [("p", 0), ("q", 1)].map(|(name, id)| format!("<name>{name}</name><id>{id}</id>"));
    let jflap_8 = format!(
        r#"<structure type="editor_panel"><structure type="transition_graph"><structure mode="Default mode" type="fsa">
        <structure type="transition_set"><fsa_trans><input>a</input><from>{p}</from><to>{q}</to></fsa_trans></structure>
        <structure type="start_state"><state>{p}</state></structure><structure type="final_states"><state>{q}</state></structure>
        <structure type="state_set"><state>{p}</state><state>{q}</state></structure>
        <structure type="input_alph"><symbol>a</symbol></structure></structure>
        <structure type="state_point_map"><state_point><state>0</state></state_point></structure></structure></structure>"#
    );
    assert_eq!(as_csv(&jflap_8, &[]), ("state,a\n>0,1\n*1,\n".into(), String::new()));
    assert_contains(&pipe(jflap_8.replace("\"fsa\"", "\"pda\""), &["info"]).error(), "pushdown");
    for text in [
        &bare,
        r#"<fa><states><state id="p" start="true"/><state id="q" accepting="true"/></states>
           <transitions><transition from="p" symbol="a" to="q"/></transitions></fa>"#,
        r#"<dfa initial="p"><state name="p"><transition on="a" target="q"/></state><state name="q"><final/></state></dfa>"#,
        "<m><alphabet><symbol value='a'/></alphabet><start>p</start><finalStates><state>q</state></finalStates>
         <transition><from>p</from><input>a</input><to>q</to></transition></m>",
    ] {
        assert_eq!(as_csv(text, &[]), ("state,a\n>p,q\n*q,\n".into(), String::new()), "{text}");
    }
    let slip =
        "<fa start='p' final='p'>\n<state id='p'/>\n<transition from='p' on='a' to='r'/></fa>";
    assert_contains(&pipe(slip, &["info"]).error(), "3:1: state \"r\" is not declared");
}

#[test]
fn fado_starts_where_fado_does_and_may_hold_several_machines() {
    let (table, note) = as_csv("@DFA 1\n2\n0 a 1\n", &[]);
    assert_eq!(table, "state,a\n2,\n>0,1\n*1,\n");
    assert_contains(&note, "--start");
    assert_eq!(as_csv("@DFA 1\n0 a 1\n@DFA 0\n0 b 0\n", &["--machine", "2"]).0, "state,b\n>*0,0\n");
}
