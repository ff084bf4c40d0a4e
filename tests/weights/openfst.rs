//! OpenFst's own tools as the judge.

use std::fs;

use dfamin::Format;

use crate::common::{Folder, assert_contains};
use crate::file::File;
use crate::random::{self, Weights};
use crate::{minimized, read, written};

/// Stops at the first command that fails.
#[track_caller]
fn shell(folder: &Folder, script: &str) -> String {
    folder.shell(&format!("set -e\n{script}")).yes()
}

/// Holds our result for each machine against `fstminimize`, `fstequivalent` and `fstinfo`.
fn judge(seeds: std::ops::Range<u64>, weights: Weights, is_transducer: bool) {
    // `fstminimize` would also push a transducer's outputs, and `fstequivalent` takes acceptors.
    const ENCODE: &str = "
        fstencode --encode_labels in.fst codex in.encoded
        fstencode --encode_labels --encode_reuse ours.fst codex ours.encoded
        mv in.encoded in.fst; mv ours.encoded ours.fst";
    let folder = Folder::new();
    let mut smaller_count = 0;
    for seed in seeds.clone() {
        let file = random::machine(seed, weights, is_transducer);
        folder.write("in.fst", file.to_bytes());
        let result = minimized(&read(&file.to_bytes()));
        folder.write("ours.fst", written(&result, Format::Fst));
        let script = format!(
            "echo seed {seed}
            fstinfo --fst_verify_properties ours.fst > ours.info
            {}
            fstminimize in.fst theirs.fst
            fstequivalent in.fst ours.fst
            dfamin equiv --quiet ours.fst theirs.fst",
            if is_transducer { ENCODE } else { "" }
        );
        let run = folder.shell(&format!("set -e\n{script}")).exits(0);
        assert_eq!(run.stderr, "", "seed {seed}");
        let [ours, theirs] = ["ours.fst", "theirs.fst"].map(|name| {
            let header = fs::read(folder.path(name)).unwrap();
            u64::from_le_bytes(header[50..58].try_into().unwrap())
        });
        assert!(ours <= theirs, "seed {seed}: {ours} states against {theirs}");
        smaller_count += usize::from((ours as usize) < file.states.len());
    }
    assert!(smaller_count * 2 > seeds.count());
}

#[test]
#[ignore = "needs OpenFst"]
fn acceptors_are_equivalent_and_no_larger_than_those_of_fstminimize() {
    judge(0..300, Weights::Eighths, false);
}

#[test]
#[ignore = "needs OpenFst"]
fn so_are_acceptors_whose_weights_do_not_add_up_exactly() {
    judge(300..400, Weights::Hundredths, false);
}

#[test]
#[ignore = "needs OpenFst"]
fn so_are_transducers_once_their_pairs_are_encoded() {
    judge(400..500, Weights::Eighths, true);
}

#[test]
#[ignore = "needs OpenFst"]
fn what_fstcompile_and_fstconvert_write_comes_back_equal() {
    let folder = Folder::new();
    folder.write("in.txt", "2 0 b año 0.5\n2 1 a <eps> -1\n0 0 b b\n0 2\n1\n");
    folder.write("in.syms", "<eps> 0\nb 3\na 7\n");
    folder.write("out.syms", "<eps> 0\naño 40\nb 9\n");
    shell(
        &folder,
        "fstcompile --isymbols=in.syms --osymbols=out.syms --keep_isymbols --keep_osymbols in.txt vector.fst
        fstconvert --fst_type=const vector.fst const.fst
        fstconvert --fst_type=const --fst_align vector.fst aligned.fst
        for name in vector const aligned; do
            dfamin convert $name.fst -o ours.fst
            fstequal vector.fst ours.fst
            fstprint ours.fst > ours.txt
            fstprint vector.fst | cmp - ours.txt
        done",
    );
}

#[test]
#[ignore = "needs OpenFst"]
fn the_commands_that_a_refusal_names_lead_to_a_result() {
    let folder = Folder::new();
    for output in [1, 2] {
        let arcs = vec![(1, output, 1.0, 1), (1, output, 2.0, 2), (0, 0, 0.5, 2)];
        let nfa = File::new(vec![(f32::INFINITY, arcs), (3.0, vec![]), (1.0, vec![])]);
        folder.write("IN", nfa.to_bytes());
        let advice = folder.dfamin(&["minimize", "IN"]).error();
        let commands = advice.lines().map(str::trim);
        let commands =
            commands.filter(|line| line.starts_with("fst") || line.starts_with("dfamin"));
        shell(&folder, &commands.collect::<Vec<_>>().join("\n"));
        let text = shell(&folder, "dfamin minimize out.fst | fstprint");
        assert_eq!(text, format!("0\t1\t1\t{output}\t3\n0\t1.5\n1\n"));
    }
    shell(&folder, "fstmap --map_type=to_log out.fst log.fst");
    assert_contains(&folder.dfamin(&["info", "log.fst"]).error(), "fstmap --map_type=to_std FILE");
    shell(&folder, "fstmap --map_type=to_std log.fst | dfamin equiv - out.fst");
}
