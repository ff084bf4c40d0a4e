//! HFST and lttoolbox judge our minimal lexicons, and what we look up in them.

use std::collections::BTreeSet;

use crate::common::{Folder, assert_contains, json};

const LEXICON: &str = "\
Multichar_Symbols +N +Sg +Pl @U.NEG.ON@ @D.NEG@ %{h%}
LEXICON Root
@U.NEG.ON@un:@U.NEG.ON@un Stem ; Stem ;
LEXICON Stem
cat N ; ice% cream N ; %0%0%7 N ; a%:b N ; λόγε N \"weight: 1.5\" ; %-%- N ; cats N ;
LEXICON N
+N+Sg:0 # ; @D.NEG@+N+Pl:@D.NEG@s # \"weight: 0.25\" ;
";

#[test]
#[ignore = "needs HFST; .ci/run installs it"]
fn hfst_finds_our_minimal_machines_equal_to_its_own() {
    let folder = Folder::new();
    folder.write("nouns.lexc", LEXICON);
    let expressions = [
        "[a::0.5 | b::-1.25] c:d::3",
        r#""a b":" " %: %0"#,
        r#"μ "ε""#,
        "a (->) b || _ c",
        "?:? a",
    ];
    let makers = expressions.map(|expression| format!("echo '{expression}' | hfst-regexp2fst"));
    let rules =
        r#"echo 'Alphabet a b c a:b ; Rules "r" a:b <=> _ c ; "s" a:b => c _ ;' | hfst-twolc -q"#;
    for maker in makers.iter().map(String::as_str).chain(["hfst-lexc -q nouns.lexc", rules]) {
        let script = format!(
            "set -e; {maker} | hfst-fst2txt > theirs.att; dfamin minimize --strict --partial theirs.att -o ours.att
            hfst-txt2fst theirs.att -o theirs.hfst; hfst-txt2fst ours.att -o ours.hfst
            hfst-compare theirs.hfst ours.hfst"
        );
        assert_contains(&folder.shell(&script).yes(), "==");
    }
}

#[test]
#[ignore = "needs HFST; .ci/run installs it"]
fn hfst_lookup_finds_the_same_analyses_and_weights() {
    let folder = Folder::new();
    folder.write("nouns.lexc", LEXICON);
    folder.write(
        "words",
        "cat\ncats\nuncat\nuncats\nice creams\n007\na:bs\nλόγεs\n--\ndog\nunλόγεs\n",
    );
    folder.shell("hfst-lexc -q nouns.lexc | hfst-invert -o nouns.hfst && hfst-fst2txt nouns.hfst -o nouns.att").yes();
    let theirs = folder.shell("hfst-lookup -q nouns.hfst < words").yes();
    let theirs: BTreeSet<_> = theirs
        .lines()
        .filter(|it| !it.is_empty() && !it.ends_with("inf"))
        .map(String::from)
        .collect();
    let mut ours = BTreeSet::new();
    let lines = folder.shell("dfamin run --json nouns.att < words").no();
    for (word, line) in folder.read("words").lines().zip(lines.lines().map(json)) {
        for (index, output) in line["outputs"].as_array().unwrap().iter().enumerate() {
            let weight = line["output_weights"][index].as_f64().unwrap();
            ours.insert(format!("{word}\t{}\t{weight:.6}", output.as_str().unwrap()));
        }
    }
    assert_eq!(ours, theirs);
    assert!(ours.len() > 8);
}

#[test]
#[ignore = "needs lttoolbox and apertium-eng-spa; .ci/run installs them"]
fn a_minimized_analyser_analyses_as_before() {
    for (direction, sentence) in [
        ("spa-eng", "Las casas de mi pueblo, a pesar de todo, son 25 y dámelo."),
        ("eng-spa", "In spite of it all, John's 3 houses weren't sold in May."),
    ] {
        let folder = Folder::new();
        folder.write("sentence", format!("{sentence}\n"));
        let original = format!("/usr/share/apertium/apertium-eng-spa/{direction}.automorf.bin");
        let script = format!(
            "set -e; lt-print {original} theirs.att; dfamin minimize --strict theirs.att -o ours.att; lt-comp lr ours.att ours.bin"
        );
        folder.shell(&script).yes();
        let separators = |file| folder.read(file).lines().filter(|line| *line == "--").count();
        assert_eq!(separators("ours.att"), separators("theirs.att"));
        // A word's analyses come in no fixed order. The blank that a `postblank` section adds is
        // lost in any AT&T text.
        let analyses = |file: &str| -> Vec<BTreeSet<String>> {
            let text = folder.shell(&format!("lt-proc {file} < sentence")).yes();
            text.split('$').map(|word| word.trim().split('/').map(String::from).collect()).collect()
        };
        assert!(analyses(&original).len() > 10);
        assert_eq!(analyses("ours.bin"), analyses(&original));
    }
}
