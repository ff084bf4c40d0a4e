//! foma judges what we say of seeded pairs of its expressions, and the text that we write.

use std::fmt::Write;

use dfamin::{Automaton, Difference, ReadOptions};

use crate::common::Folder;

const PAIR_COUNT: usize = 400;

/// Runs foma's commands, and gives the answers of its `test` commands.
fn verdicts(folder: &Folder, script: &str) -> Vec<bool> {
    folder.write("script.foma", script);
    let log = folder.shell("foma -q -f script.foma").yes();
    log.lines()
        .filter(|line| line.ends_with("(1 = TRUE, 0 = FALSE)"))
        .map(|it| it.starts_with('1'))
        .collect()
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
        let second = match self.below(6) {
            0 => self.expression(2),
            1 => first.replacen("(->)", "->", 1).replacen("?:a", "b:a", 1),
            2 => format!("{first} | {}", self.expression(0)),
            3 => first
                .replace("?:?", "[?:? | e:f]")
                .replace("?:a", "[?:a | e:a]")
                .replace("0:?", "[0:? | 0:e]"),
            4 => format!("[? | e]* .o. {first}"),
            _ => format!("{first} | [f ?* .o. {first}]"),
        };
        [first, second]
    }
}

/// foma's commands that answer, for one file, whether it rejects the word as pairs, and whether it
/// fails to map the word's input to its output.
fn word_tests(file: &str, found: &Difference) -> String {
    let side = |text: &str| if text == "ε" { "0".to_owned() } else { format!("\"{text}\"") };
    let pairs = found.word.iter().map(|pair| pair.split_once(':').unwrap_or((pair, pair)));
    let (mut word, mut input, mut output) = (String::new(), String::new(), String::new());
    for (read, written) in pairs.map(|(read, written)| (side(read), side(written))) {
        write!(word, " {read}:{written}").unwrap();
        write!(input, " {read}").unwrap();
        write!(output, " {written}").unwrap();
    }
    // foma's `test null` crashes on an empty machine, so it is asked whether a union adds nothing.
    let is_empty = |machine| {
        format!("regex [{machine}] | y y y;\nregex y y y;\ntest equivalent\nclear stack\n")
    };
    let tests =
        [format!("T & [0{word}]"), format!("[0{input}] .o. T .o. [0{output}]")].map(is_empty);
    format!("read att {file}\ndefine T\n{}", tests.concat())
}

#[test]
#[ignore = "needs foma; .ci/run installs it"]
fn foma_confirms_every_verdict_and_every_word() {
    let (folder, mut random) = (Folder::new(), Random(1));
    let expressions: Vec<_> = (0..PAIR_COUNT).map(|_| random.pair()).collect();
    let files = |pair: usize| [format!("{pair}a.att"), format!("{pair}b.att")];
    let mut script = String::new();
    for (pair, both) in expressions.iter().enumerate() {
        // The `x` keeps the language from being empty, which foma cannot read back.
        for (expression, file) in both.iter().zip(files(pair)) {
            writeln!(script, "regex [{expression}] | x;\nwrite att {file}\nclear stack").unwrap();
        }
        let [first, second] = files(pair);
        writeln!(script, "read att {first}\nread att {second}\ntest equivalent\nclear stack")
            .unwrap();
    }
    let equivalent = verdicts(&folder, &script);
    assert_eq!(equivalent.len(), PAIR_COUNT);

    let mut options = ReadOptions::default();
    options.strict = true;
    let read = |file: String| -> Automaton {
        dfamin::read_file(folder.path(&file), &options).unwrap().automaton
    };
    let (mut script, mut differences) = (String::new(), Vec::new());
    for (pair, both) in expressions.iter().enumerate() {
        let [first, second] = files(pair).map(read);
        let found = dfamin::difference(&first, &second, &Default::default()).unwrap();
        assert_eq!(found.is_none(), equivalent[pair], "{both:?}: {found:?}");
        if let Some(found) = found {
            script.extend(files(pair).map(|file| word_tests(&file, &found)));
            differences.push((both, found));
        }
    }
    assert!((100..300).contains(&differences.len()), "{} pairs differ", differences.len());
    let answers = verdicts(&folder, &script);
    assert_eq!(answers.len(), 4 * differences.len());
    for ((both, found), answers) in differences.iter().zip(answers.chunks(4)) {
        assert_ne!(answers[0], answers[2], "{both:?}: {found:?}");
        assert_eq!([!answers[0], !answers[2]], [found.first.accepted, found.second.accepted]);
        let only_as_pairs = found.mapping.as_ref().is_some_and(|mapping| mapping.only_as_pairs);
        assert_eq!(answers[1] == answers[3], only_as_pairs, "{both:?}: {found:?}");
    }
    println!("{} of {PAIR_COUNT} pairs differ", differences.len());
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
        verdicts(&folder, &format!("set minimal OFF\nregex {expression};\n{save}\n"));
        folder.shell("dfamin minimize --partial theirs.att -o ours.att").yes();
        let script = format!("regex {expression};\nread att ours.att\ntest equivalent\n");
        assert_eq!(verdicts(&folder, &script), [true], "{expression}\n{}", folder.read("ours.att"));
    }
}

#[test]
#[ignore = "needs foma; .ci/run installs it"]
fn foma_takes_a_pattern_that_we_write() {
    let folder = Folder::new();
    folder.shell("dfamin minimize 'regex:(aa|b)*a[0 ]' -o ours.att --att-style foma").yes();
    let script = "regex [a a|b]* a [%0|\" \"];\nread att ours.att\ntest equivalent\n";
    assert_eq!(verdicts(&folder, script), [true]);
}
