//! foma judges what we say of seeded pairs of its expressions, and the text that we write.

use std::fmt::Write;

use dfamin::{Difference, ReadOptions};

use crate::common::Folder;

const PAIR_COUNT: usize = 400;

/// Runs foma's commands. Each script gets a process of its own, since foma 0.10 may crash on
/// whatever follows a test.
fn foma(folder: &Folder, script: &str) -> String {
    folder.write("script.foma", script);
    folder.shell("foma -q -f script.foma").yes()
}

/// foma's verdict on the two machines that the commands make.
fn are_equivalent(folder: &Folder, commands: &str) -> bool {
    let log = foma(folder, &format!("{commands}\ntest equivalent\n"));
    match log.lines().last() {
        Some("1 (1 = TRUE, 0 = FALSE)") => true,
        Some("0 (1 = TRUE, 0 = FALSE)") => false,
        _ => panic!("foma gave no verdict:\n{log}"),
    }
}

struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % bound
    }

    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.below(choices.len())]
    }

    fn rule(&mut self) -> String {
        let from = self.pick(&["a", "b", "c", "?", "a b", "[a|c]"]);
        let (arrow, to) = (self.pick(&["->", "(->)"]), self.pick(&["a", "b", "d", "0", "b c"]));
        let context =
            self.pick(&["", "", "|| a _", "|| _ b", "|| .#. _", "|| c _ ?", "|| ? _ .#."]);
        format!("[{from} {arrow} {to} {context}]")
    }

    fn expression(&mut self, depth: usize) -> String {
        match self.below(if depth == 0 { 2 } else { 6 }) {
            0 => self.rule(),
            1 => {
                let pairs = [
                    "a", "b", "?", "?:?", "?:a", "b:?", "?:0", "0:?", "a:b", "c:0", "0:d",
                    "\"+N\":a",
                ];
                self.pick(&pairs).to_owned()
            }
            2 => format!("[{}]*", self.expression(depth - 1)),
            operator => {
                let operator = ["", "|", ".o."][operator - 3];
                format!(
                    "[{} {operator} {}]",
                    self.expression(depth - 1),
                    self.expression(depth - 1)
                )
            }
        }
    }

    /// Two expressions that are often the same relation over different alphabets, or nearly so.
    fn pair(&mut self) -> [String; 2] {
        let first = self.expression(2);
        let second = match self.below(7) {
            0 => self.expression(2),
            1 => first.replacen("(->)", "->", 1).replacen("?:a", "b:a", 1),
            2 => format!("{first} | {}", self.expression(0)),
            3 => first
                .replace("?:?", "[?:? | e:f]")
                .replace("?:a", "[?:a | e:a]")
                .replace("0:?", "[0:? | 0:e]"),
            4 => format!("[? | e]* .o. {first}"),
            5 => format!("{first} | [a:0 0:b]"),
            _ => format!("{first} | [f ?* .o. {first}]"),
        };
        [first, second]
    }
}

/// Whether the file accepts the word as pairs, and whether it maps the word's input to its output.
fn judge_word(folder: &Folder, file: &str, found: &Difference) -> [bool; 2] {
    let side = |text: &str| if text == "ε" { "0".to_owned() } else { format!("\"{text}\"") };
    let pairs = found.word.iter().map(|pair| pair.split_once(':').unwrap_or((pair, pair)));
    let (mut word, mut input, mut output) = (String::new(), String::new(), String::new());
    for (read, written) in pairs.map(|(read, written)| (side(read), side(written))) {
        write!(word, " {read}:{written}").unwrap();
        write!(input, " {read}").unwrap();
        write!(output, " {written}").unwrap();
    }
    // foma's `test null` crashes on an empty machine, so it is asked whether a union adds anything.
    [format!("T & [0{word}]"), format!("[0{input}] .o. T .o. [0{output}]")].map(|machine| {
        let commands = format!(
            "read att {file}\ndefine T\nregex [{machine}] | {{yyyyyy}};\nregex {{yyyyyy}};"
        );
        !are_equivalent(folder, &commands)
    })
}

#[test]
#[ignore = "needs foma; .ci/run installs it"]
fn foma_confirms_every_verdict_and_every_word() {
    const FILES: [&str; 2] = ["first.att", "second.att"];
    let (folder, mut random) = (Folder::new(), Random(1));
    let mut options = ReadOptions::default();
    options.strict = true;
    let (mut differing, mut differing_as_pairs) = (0, 0);
    for both in (0..PAIR_COUNT).map(|_| random.pair()) {
        // The `x` keeps the language from being empty, which foma cannot read back.
        for (expression, file) in both.iter().zip(FILES) {
            foma(&folder, &format!("regex [{expression}] | x;\nwrite att {file}\n"));
        }
        let [first, second] =
            FILES.map(|file| dfamin::read_file(folder.path(file), &options).unwrap().automaton);
        let found = dfamin::difference(&first, &second, &Default::default()).unwrap();
        let is_equivalent = are_equivalent(&folder, "read att first.att\nread att second.att");
        assert_eq!(found.is_none(), is_equivalent, "{both:?}: {found:?}");
        let Some(found) = found else { continue };

        let [[first_accepts, first_maps], [second_accepts, second_maps]] =
            FILES.map(|file| judge_word(&folder, file, &found));
        assert_ne!(first_accepts, second_accepts, "{both:?}: {found:?}");
        assert_eq!([first_accepts, second_accepts], [found.first.accepted, found.second.accepted]);
        let only_as_pairs = found.mapping.as_ref().is_some_and(|mapping| mapping.only_as_pairs);
        assert_eq!(first_maps == second_maps, only_as_pairs, "{both:?}: {found:?}");
        differing += 1;
        differing_as_pairs += usize::from(only_as_pairs);
    }
    println!("{differing} of {PAIR_COUNT} pairs differ, {differing_as_pairs} only as pairs");
    assert!((100..300).contains(&differing) && differing_as_pairs > 0);
}

#[test]
#[ignore = "needs foma; .ci/run installs it"]
fn foma_finds_our_minimal_machine_equal_to_its_own() {
    let folder = Folder::new();
    for expression in [
        r#"" ":a b:" " " " "a b":"c d""#,
        "[%0|1]* %0 %0",
        r#""1.5" | "2.5" "3.25""#,
        r#"a:"+1" | b:"+3""#,
        r#"μ "ε" | σ "ε""#,
        r#"%# "--" %@ %: %\"#,
        "a -> b || c _ .#.",
        "?:? a:? ?:0",
        r#"["@P.X.a@" a | b] "@R.X@""#,
    ] {
        let save = "write att theirs.att";
        foma(&folder, &format!("set minimal OFF\nregex {expression};\n{save}\n"));
        folder.shell("dfamin minimize --partial theirs.att -o ours.att").yes();
        let script = format!("regex {expression};\nread att ours.att");
        assert!(are_equivalent(&folder, &script), "{expression}\n{}", folder.read("ours.att"));
    }
}

#[test]
#[ignore = "needs foma; .ci/run installs it"]
fn foma_takes_a_pattern_that_we_write() {
    let folder = Folder::new();
    folder.shell("dfamin minimize 'regex:(aa|b)*a[0 ]' -o ours.att --att-style foma").yes();
    let script = "regex [a a|b]* a [%0|\" \"];\nread att ours.att";
    assert!(are_equivalent(&folder, script));
}
