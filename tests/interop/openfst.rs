//! OpenFst judges the text that we write.

use crate::common::{Folder, fixture};

#[test]
#[ignore = "needs OpenFst; .ci/run installs it"]
fn openfst_finds_our_minimal_text_equal_to_its_input() {
    let folder = Folder::new();
    let weighted =
        folder.write("weighted.txt", "0 1 1 1\n0 2 2 2\n1 3 3 4\n2 3 3 3\n3 0 1 0.1\n3 2.5\n");
    let corpus = |name| fixture(&format!("corpus/openfst/{name}.txt"));
    for file in [
        weighted,
        corpus("dead_state_infinity"),
        corpus("commands_acceptor_numeric_eps"),
        corpus("weighted_acceptor_numeric"),
    ] {
        let script = format!(
            "set -e; fstcompile --acceptor '{file}' theirs.fst
            fstrmepsilon theirs.fst | fstdeterminize > judge.fst
            fstprint --acceptor theirs.fst | dfamin minimize | fstcompile --acceptor > ours.fst
            fstequivalent --delta=0.01 judge.fst ours.fst
            fstprint theirs.fst | dfamin minimize --att-style openfst-pairs | fstcompile > ours.fst
            fstequivalent --delta=0.01 judge.fst ours.fst"
        );
        folder.shell(&script).yes();
    }
}

#[test]
#[ignore = "needs OpenFst; .ci/run installs it"]
fn openfst_takes_our_symbol_table() {
    let folder = Folder::new();
    folder.write("theirs.txt", "0 0 0\n0 0 b\n0 1 b\n1 2 é\n2\n");
    let script = "set -e
        dfamin minimize 'regex:[0b]*bé' -o ours.att --att-style openfst --write-symbols symbols
        fstcompile --acceptor --isymbols=symbols ours.att ours.fst
        fstcompile --acceptor --isymbols=symbols theirs.txt | fstdeterminize > judge.fst
        fstequivalent judge.fst ours.fst";
    folder.shell(script).yes();
}
