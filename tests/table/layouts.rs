//! Tables that are turned another way, or that say more than their transitions.

use crate::common::{assert_contains, info, pipe};
use crate::reading::{DFA, all_read_as, notes};

#[test]
fn states_may_be_the_columns() {
    all_read_as(
        DFA,
        &[
            ",->p,*q\na,q,p\nb,,q",
            "My DFA\n\n   -> p  * q\na  q  p\nb  -  q",
            "| δ | →p | q* |\n|-|-|-|\n| a | q | p |\n| b | - | q |",
            "state;p;q\na;q;p\nb;-;q\nstart;yes;no\nfinal;no;yes",
            "start: p\n;;F\n;p;q\na;q;p\nb;;q",
        ],
    );
    let moore = "   state  a   (output)\n-> q0     q1  x\n   q1     q1  y\n";
    all_read_as(
        moore,
        &[";x;y\n;q0;q1\na;q1;q1", ",q0/x,q1/y\na,q1,q1", ",q0,q1\na,q1,q1\noutput,x,y"],
    );
    assert_contains(
        &pipe(",->p,*q\na,q,p\nb,r,q", &["info"]).error(),
        "3:3: state \"r\" has no row",
    );
}

#[test]
fn the_names_may_stand_in_any_column() {
    all_read_as(
        DFA,
        &[
            "a b state\nq - ->p\np q *q",
            "a b\nq - -> p\np q * q",
            "a,b,\nq,,>p\np,q,*q",
            "NFA states;DFA state;a;b\n{1,2};->p;q;\n{3};*q;p;q",
        ],
    );
    // Read as it stands, this would be a table too: its first column has each state once.
    assert_eq!(crate::plain("a,b,state\nq,p,>p\np,q,*q"), DFA.replace("q  -", "q  p"));
}

#[test]
fn remarks_and_roles_are_no_symbols() {
    all_read_as(
        DFA,
        &[
            "state,a,b,comment\n>p,q,,even\n*q,p,q,",
            "state,so far,a,b\n>p,an even count,q,\n*q,an odd count,p,q",
            "state,a,b\n>p,q,,we start here\n*q,p,q",
            "state a b meaning\n->p q - an even count\n*q p q odd",
            "a b\n->p q - # the start\n*q p q",
            "Estado,a,b,Tipo\np,q,,inicial\nq,p,q,final",
            "Zustand,a,b,Startzustand,Endzustand\np,q,,ja,nein\nq,p,q,nein,ja",
            "Estado inicial: p\nEstados finales: q\n  a b\np q -\nq p q",
            "Q,a,b\n-p,q,\n+q,p,q",
        ],
    );
    assert_contains(&notes("state,a,note\n>*p,p,mine"), "the column \"note\" is taken for remarks");
    assert_eq!(info("state,a,note\n>*p,p,p")["symbols"], 2);
    assert_contains(&pipe("state,a,coin\n>*p,p,pp q", &["info"]).error(), "has no row");
}

#[test]
fn marks_that_disagree_are_never_merged() {
    let star_is_start = "name final? a b\n* p False q -\nq True p q";
    all_read_as(DFA, &[star_is_start]);
    assert_contains(&notes(star_is_start), "taken for the start (override with --start STATE)");
    for table in ["state,a,final\n>p,q,no\n*q,p,no", "start: q\na\n->p q\n*q p", "a\n->p *p\n*q p"]
    {
        assert_contains(&pipe(table, &["info"]).error(), "mark");
    }
}

#[test]
fn a_page_may_have_several_tables() {
    let table = "| δ | a | b |\n|-|-|-|\n| →p | q | - |\n| *q | p | q |\n";
    let runs = "| Word | Result |\n|-|-|\n| a | Accepted |\n";
    all_read_as(DFA, &[&format!("{runs}\nText.\n\n{table}\nAccepted: a, ab\n")]);
    let two = format!("{}\n{table}", table.replace(" b ", " c "));
    assert_eq!(pipe(&two, &["convert", "--to", "text", "--machine", "2"]).yes(), DFA);
    assert_contains(
        &pipe(two.replacen("| - |", "| r |", 1), &["info"]).error(),
        "\"r\" has no row",
    );
}

#[test]
fn stacks_and_tapes_are_refused_by_name() {
    for (table, name) in [
        ("| δ | a | B |\n|-|-|-|\n| →p | (p, b, R) | (q, B, L) |\n| *q | - | - |", "Turing"),
        ("state;a,Z;b,A\n->p;(p, AZ);(q, ε)\n*q;;", "pushdown"),
        ("A Büchi automaton for GF a\nstate a\n->*p p", "Büchi"),
    ] {
        assert_contains(&pipe(table, &["info"]).error(), name);
    }
}

#[test]
fn epsilon_and_wildcards_are_decided_by_the_other_headings() {
    assert_eq!(info("δ α ε\n->*p p p")["kind"], "dfa");
    assert_eq!(info("state α ε\n->*p {p} {q}\nq - -")["kind"], "nfa");
    let capital = "a b E\n->p - - {p, q}\n*q q q -";
    assert_contains(&notes(capital), "--epsilon E");
    let settled = pipe(capital, &["convert", "--to", "text", "--strict", "--epsilon", "E"]).yes();
    assert_contains(&settled, "ε");
    let other = "δ,a,b,other\n->p,q,,p\n*q,,,";
    assert_eq!(
        crate::plain(other),
        "   state  a  b  <other>\n-> p      q  -  p\n  *q      -  -  -\n"
    );
    for table in ["δ digit other\n->*p p p", "δ a *\n->*p p p"] {
        assert_eq!(info(table)["symbols"], 2);
        assert_contains(&notes(table), "write <other>");
    }
}

#[test]
fn a_heading_may_name_its_symbol_in_a_phrase() {
    for headings in
        ["Next state for input a;Next State of Input b", "δ(q, a);δ(q, b)", "Entrada: a;Entrada: b"]
    {
        all_read_as(DFA, &[&format!("state;{headings}\n->p;q;\n*q;p;q")]);
    }
    let mealy = "state,Next (x=0),Next (x=1),Output (x=0),Output (x=1)\n>0,0,1,1,0\n1,1,1,0,0";
    assert_eq!(crate::plain(mealy), "   mealy  0    1\n-> 0      0/1  1/0\n   1      1/0  1/0\n");
    assert_contains(&crate::plain("state,next page,next item\n>*p,p,p"), "\"next page\"");
}

#[test]
fn the_prose_of_a_page_may_give_the_marks() {
    let table = "\n\n| δ | a | b |\n|-|-|-|\n| p | q | - |\n| q | p | q |\n[source]";
    for prose in [
        "Given Q = {p, q}, q0 = p and F = {q}.",
        "*   **q₀** = {p}\n*   **F** = {q}",
        "- **Start state:** p\n- **Final:** q",
    ] {
        all_read_as(DFA, &[&format!("{prose}{table}")]);
    }
    assert_contains(
        &pipe(format!("One has F = {{p}}, the other F = {{q}}.{table}"), &["info"]).error(),
        "twice",
    );
}

#[test]
fn a_mark_may_be_in_italics_beside_a_bold_name() {
    let text = "| State | a |\n|---|---|\n| **p** _(start)_ | q |\n| **q** _(accept)_ | q |\n";
    crate::common::pipe(text, &["equiv", "-", "regex:a+"]).yes();
}

#[test]
fn the_first_column_may_hold_numbers_or_letters_for_marks() {
    all_read_as(
        DFA,
        &[
            ",state,a,b,start,final\n0,p,q,,True,False\n1,q,p,q,False,True",
            "No.,State,a,b\n1,->p,q,\n2,*q,p,q",
            "E/S;Etat;a;b\nE;p;q;\nS;q;p;q",
            "état a b\nE p q -\nS q p q",
            ",state,a,b\nS,p,q,\nE,q,p,q",
            "I/F,Q,a,b\nI,p,q,\nF,q,p,q",
            "  a b\np q -\nq p q\nstart p\nfinal q",
        ],
    );
    assert_contains(&notes(";etat;a\nS;0;1\nE;1;0"), "taking E before a name for the start");
    // Here the letters are the states.
    assert_contains(&crate::plain("state,a,b\nS,F,S\nF,F,S\nfinal,F"), "*F      F  S");
}

#[test]
fn cells_may_hold_the_symbols_between_states() {
    all_read_as(DFA, &[",p,q\n->p,,a\n*q,a,b", "    p  q\n->p -  a\n*q  a  b"]);
    let several = crate::plain(",p,q\n->p,\"a,b\",a\n*q,,");
    assert_contains(&several, "{p, q}  {p}");
    assert_contains(&pipe(",p,q\n->p,0,1\n*q,1,0", &["info"]).error(), "has no row");
}

#[test]
fn cells_may_be_pythons_sets() {
    let printed = ",a,b\np,\"{'p', 'q'}\",set()\n*q,[],['q']";
    assert_eq!(crate::plain(printed), crate::plain(",a,b\n>p,\"p,q\",\n*q,,q"));
}

#[test]
fn headings_may_share_a_word_before_their_symbols() {
    all_read_as(
        DFA,
        &[
            "Estado,Lendo a,Lendo b\n>p,q,\n*q,p,q",
            "Tila,merkki a,merkki b\n>p,q,\n*q,p,q",
            "state,on_a,on_b,final\n>p,q,,no\nq,p,q,yes",
        ],
    );
    assert_contains(&crate::plain("State,coin 5,coin 2\n>*p,p,p"), "\"coin 5\"");
    // dfamin writes such a table for the symbols `on0` and `on1`.
    assert_contains(&crate::plain("state,on0,on1\n>*p,p,p"), "on0  on1");
}

#[test]
fn a_last_column_e_of_an_nfa_is_guessed_to_be_epsilon() {
    let nfa = "State a b E\n->p {p} {} {q}\n*q {} {q} {}";
    assert_contains(&notes(nfa), "\"E\" is read as epsilon");
    assert_eq!(crate::plain(nfa), crate::plain(&nfa.replace('E', "ε")));
    assert_contains(&pipe(nfa, &["convert", "--no-epsilon", "--to", "text"]).yes(), "\"E\"");
    let has_loop = nfa.replace("{} {q}\n", "{} {p,q}\n");
    assert_contains(&notes(&has_loop), "\"E\" is read as epsilon");
    for symbol in [
        &has_loop.replace('E', "e"),
        "State a b E\n->p p - q\n*q - q -",
        &nfa.replace("State", "state"),
    ] {
        assert!(!crate::plain(symbol).contains('ε'), "{symbol}");
    }
}

#[test]
fn sentences_name_the_marks_in_many_languages() {
    for sentence in [
        "It starts in `q` and accepts in `p`.",
        "O estado inicial é q e o estado final é p.",
        "L'état initial est q et l'état final est p.",
        "初态为q，终态为p。",
    ] {
        let page = format!("{sentence}\n\n| | a |\n|-|-|\n| p | q |\n| q | p |");
        assert_eq!(crate::plain(&page), crate::plain("state a\n*p q\n->q p"), "{sentence}");
    }
}

#[test]
fn tables_are_found_in_latex_and_in_what_programs_print() {
    all_read_as(
        DFA,
        &[
            "\\begin{tabular}{l|ll}\n& $a$ & $b$ \\\\\n\\hline $\\to p$ & $q$ & \\\\\n$*q$ & $p$ & $q$\n\\end{tabular}",
            "state \\ input  a  b\n->p q -\n*q p q",
            "input \\ state  ->p  *q\na q p\nb - q",
        ],
    );
    for printed in [
        "  a b\np q -\nq p q\n\nFinal states of the automaton: ['q']",
        "Reading the file\nNothing to merge here\nDone\nResult\nState a b\np q -\nq p q\nFinal: q",
    ] {
        assert_eq!(pipe(printed, &["convert", "--from", "text", "--to", "text"]).yes(), DFA);
    }
}

#[test]
fn angles_mark_accepting_states_where_no_target_has_them() {
    all_read_as(DFA, &["state a b\n>p q -\n<q p q", ",,a,b\n>,p,q,\n<,q,p,q"]);
    assert_contains(&notes("state a b\n>p q -\n<q p q"), "for an accepting state");
    let framed = crate::plain("δ | a\n<p> | <q>\n<*q> | <p>");
    assert_eq!(framed, crate::plain("state a\n-> <p> <q>\n*<q> <p>"));
    assert!(!crate::plain("state a\n-> p p\n*r p\n<q p").contains("*q"));
}
