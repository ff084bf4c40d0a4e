//! What another tool writes of our files, we read as the original again. This tests our readers;
//! in the files beside this one, the tools judge our results.

use crate::common::{Folder, Run, assert_contains, dfamin, fixture};

/// Acceptors without ranges, whose symbols hold no blank.
const PLAIN: [&str; 6] = [
    "textbook.json",
    "pitfalls/no-accepting-states.json",
    "corpus/aalpy/div3_dfa.dot",
    "corpus/fado/abb_thompson.dot",
    "corpus/openfst/words_draw_acceptor.dot",
    "corpus/pysimpleautomata/two_starts_nfa.dot",
];

const WITH_OUTPUTS: [(&str, &str); 3] = [
    ("corpus/aalpy/lights_moore.dot", "moore"),
    ("corpus/aalpy/vending_mealy.dot", "mealy"),
    ("corpus/written-learnlib/protocol_mealy.dot", "mealy"),
];

/// Runs a script in which `$original` is the fixture, then compares that with the file `back`.
#[track_caller]
fn assert_comes_back(file: &str, script: &str) -> Run {
    let (folder, original) = (Folder::new(), fixture(file));
    let run = folder.shell(&format!("set -e; original='{original}'\n{script}")).exits(0);
    let comparison = dfamin(&["equiv", &original, &folder.path("back")]);
    assert_eq!(comparison.code, Some(0), "{file}: {comparison:?}\n{}", folder.read("back"));
    run
}

#[test]
#[ignore = "needs OpenFst; .ci/run installs it"]
fn fstcompile_takes_our_text() {
    for file in PLAIN {
        let compile = r#"dfamin convert "$original" -o ours.att --att-style openfst --write-symbols symbols
            fstcompile --acceptor --isymbols=symbols --keep_isymbols ours.att ours.fst"#;
        assert_comes_back(
            file,
            &format!(
                "{compile}\nfstprint --acceptor ours.fst > printed\ndfamin convert printed --zero symbol --to json > back"
            ),
        );
        assert_comes_back(
            file,
            &format!(
                "{compile}\nfstdraw --acceptor ours.fst | dfamin convert --zero symbol --to json > back"
            ),
        );
    }
}

#[test]
#[ignore = "needs foma; .ci/run installs it"]
fn foma_takes_our_text() {
    let special = ["corpus/foma/nouns_unminimized.dot", "corpus/foma/quoted_any_symbol.dot"];
    for file in PLAIN.into_iter().chain(special) {
        assert_comes_back(
            file,
            r#"dfamin convert "$original" -o ours.att --att-style foma
            foma -q -e 'read att ours.att' -e 'print dot > back' -s"#,
        );
    }
}

#[test]
#[ignore = "needs Graphviz; .ci/run installs it"]
fn graphviz_takes_our_dot_without_a_warning() {
    let special = [
        "dot/awkward_names.json",
        "corpus/aalpy/awkward_dfa.dot",
        "corpus/brics/awkward_ranges.dot",
        "corpus/ragel/field_printable_unminimized.dot",
    ];
    for file in PLAIN.into_iter().chain(special).chain(WITH_OUTPUTS.map(|(file, _)| file)) {
        let run = assert_comes_back(
            file,
            r#"dfamin convert --quiet "$original" -o ours.dot; dot -Tdot ours.dot > back"#,
        );
        assert_eq!(run.stderr, "", "{file}");
    }
}

#[test]
#[ignore = "needs Graphviz; .ci/run installs it"]
fn graphviz_shows_names_as_text() {
    let script =
        format!("dfamin convert '{}' --to dot | dot -Tsvg", fixture("dot/awkward_names.json"));
    let svg = Folder::new().shell(&script).yes();
    for text in [">say &quot;hi&quot;\\<", ">&lt;b&gt;|{x}\\u{a}<", ">doublecircle<", ">x, y<"] {
        assert_contains(&svg, text);
    }
}

#[test]
#[ignore = "needs AALpy; .ci/run installs it"]
fn aalpy_takes_our_dot() {
    let acceptors = PLAIN.into_iter().chain(["dot/awkward_names.json"]);
    // AALpy's loader ends a label at any quote, escaped or not.
    let acceptors = acceptors.filter(|file| !file.contains("words_draw")).map(|file| (file, "dfa"));
    let loader = fixture("dot/load_with_aalpy.py");
    for (file, kind) in acceptors.chain(WITH_OUTPUTS) {
        for names in ["original", "members"] {
            assert_comes_back(
                file,
                &format!(
                    r#"dfamin minimize "$original" --names {names} -o ours.dot
                    PYTHONUTF8=1 "${{DFAMIN_PYTHON:-python3}}" '{loader}' ours.dot {kind} > back"#
                ),
            );
        }
    }
}
