//! Random automata in random layouts are read right or refused, and never read wrong.

use std::collections::BTreeSet;

use fastrand::Rng;

use crate::{described, read};

struct Machine {
    states: Vec<String>,
    symbols: Vec<String>,
    start: usize,
    accepting: Vec<usize>,
    /// Source, symbol and target.
    transitions: Vec<[usize; 3]>,
}

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

fn names(rng: &mut Rng, count: usize, styles: &[&str]) -> Vec<String> {
    match pick(rng, styles) {
        "0" => (0..count).map(|number| number.to_string()).collect(),
        "1" => (1..=count).map(|number| number.to_string()).collect(),
        prefix if prefix.len() == 1 => {
            (0..count).map(|number| format!("{prefix}{number}")).collect()
        }
        words => words.split(' ').take(count).map(String::from).collect(),
    }
}

impl Machine {
    /// Every state can be reached from the start, which is any of them if `starts_anywhere`.
    fn random(rng: &mut Rng, starts_anywhere: bool) -> Self {
        let (size, width) = (rng.usize(2..=7), rng.usize(1..=3));
        let states = names(
            rng,
            size,
            &["q", "s", "0", "1", "A B C D E F G", "idle busy wait done lost warm cold"],
        );
        let symbols = names(rng, width, &["a b c", "x y z", "0", "1", "coin push kick"]);
        let start = if starts_anywhere { rng.usize(..size) } else { 0 };
        let (is_deterministic, density) = (rng.bool(), pick(rng, &[0.5, 0.8, 1.0]));
        let mut transitions = BTreeSet::new();
        let is_taken = |all: &BTreeSet<[usize; 3]>, source, symbol| {
            all.iter().any(|it| it[..2] == [source, symbol])
        };
        for step in 1..size {
            let (source, symbol) = ((start + rng.usize(..step)) % size, rng.usize(..width));
            let source = if is_taken(&transitions, source, symbol) {
                (start + step - 1) % size
            } else {
                source
            };
            transitions.insert([source, symbol, (start + step) % size]);
        }
        for (source, symbol) in
            (0..size).flat_map(|source| (0..width).map(move |symbol| (source, symbol)))
        {
            if rng.f64() < density && !(is_deterministic && is_taken(&transitions, source, symbol))
            {
                transitions.insert([source, symbol, rng.usize(..size)]);
            }
        }
        let mut accepting: Vec<usize> = (0..size).filter(|_| rng.f64() < 0.35).collect();
        accepting.extend(accepting.is_empty().then(|| rng.usize(..size)));
        Self { states, symbols, start, accepting, transitions: transitions.into_iter().collect() }
    }

    fn described(&self) -> String {
        let mut accepting: Vec<&str> =
            self.accepting.iter().map(|&state| &*self.states[state]).collect();
        let spell = |&[source, symbol, target]: &[usize; 3]| {
            format!("{} {} {}", self.states[source], self.symbols[symbol], self.states[target])
        };
        let mut transitions: Vec<String> = self.transitions.iter().map(spell).collect();
        accepting.sort_unstable();
        transitions.sort();
        format!(
            "{} | {} | {}",
            self.states[self.start],
            accepting.join(" "),
            transitions.join(", ")
        )
    }

    /// Without headings, only the order of the lines or the start's name can tell it from a lone
    /// accepting state. So a start that is not the first state comes before the accepting states.
    fn typed(&self, rng: &mut Rng, has_headings: bool) -> String {
        const SHAPES: [&str; 16] = [
            "S X T",
            "S,X,T",
            "S, X, T",
            "S;X;T",
            "S\tX\tT",
            "S T X",
            "S,T,X",
            "X S T",
            "S -X-> T",
            "S -> T : X",
            "δ(S, X) = T",
            "(S,X)->T",
            "S, X -> T",
            "(S, X, T)",
            "S:X>T",
            "S --X--> T",
        ];
        let shape = pick(rng, &SHAPES);
        let (open, separator, close) =
            pick(rng, &[("", " ", ""), ("", ",", ""), ("", ", ", ""), ("{", ", ", "}")]);
        let list = |names: Vec<&str>| format!("{open}{}{close}", names.join(separator));
        let headings = pick(
            rng,
            &[
                ["states", "alphabet", "start", "accept"],
                ["Q", "Σ", "q₀", "F"],
                ["Estados", "Alfabeto", "Estado inicial", "Estados finales"],
                ["Zustände", "Eingabealphabet", "Startzustand", "Endzustände"],
            ],
        );
        let sign = if headings[0] == "Q" { " = " } else { pick(rng, &[": ", ":\n", " = "]) };
        let values = [
            list(self.states.iter().map(|name| &**name).collect()),
            list(self.symbols.iter().map(|name| &**name).collect()),
            self.states[self.start].clone(),
            list(self.accepting.iter().map(|&state| &*self.states[state]).collect()),
        ];
        let mut parts: Vec<usize> = (0..4).filter(|&part| part >= 2 || rng.f64() < 0.7).collect();
        if rng.bool() {
            rng.shuffle(&mut parts);
        }
        let [start, accepting] =
            [2, 3].map(|part| parts.iter().position(|&it| it == part).unwrap());
        if !has_headings && self.start != 0 && accepting < start {
            parts.swap(start, accepting);
        }
        let heading = |part: usize| {
            if has_headings { format!("{}{sign}", headings[part]) } else { String::new() }
        };
        let mut lines: Vec<String> =
            parts.into_iter().map(|part| heading(part) + &values[part]).collect();
        let spell = |&[source, symbol, target]: &[usize; 3]| -> String {
            let field = |sign| match sign {
                'S' => self.states[source].clone(),
                'X' => self.symbols[symbol].clone(),
                'T' => self.states[target].clone(),
                other => other.to_string(),
            };
            shape.chars().map(field).collect()
        };
        let mut transitions: Vec<String> = self.transitions.iter().map(spell).collect();
        if rng.f64() < 0.3 {
            rng.shuffle(&mut transitions);
        }
        let place = if rng.f64() < 0.2 { lines.len() - rng.usize(1..=2) } else { lines.len() };
        lines.splice(place..place, transitions);
        lines.join("\n") + "\n"
    }
}

/// `LAYOUTS=3000 cargo test --test typed layouts -- --nocapture` prints the shares for more files.
#[test]
fn random_layouts_are_read_right_or_refused() {
    let count = std::env::var("LAYOUTS").map_or(400, |count| count.parse().unwrap());
    let mut wrong = Vec::new();
    // By headings, then by whether both states and symbols are numbers: files read, and all files.
    let mut tally = [[[0, 0]; 2]; 2];
    for seed in 0..count {
        let rng = &mut Rng::with_seed(seed);
        let (starts_anywhere, has_headings) = (rng.f64() < 0.3, rng.bool());
        let machine = Machine::random(rng, starts_anywhere);
        let text = machine.typed(rng, has_headings);
        let is_numeric =
            [&machine.states, &machine.symbols].iter().all(|names| names[0].parse::<u8>().is_ok());
        let [right, all] = &mut tally[usize::from(has_headings)][usize::from(is_numeric)];
        *all += 1;
        match read(&text).map(|loaded| described(&loaded.automaton)) {
            Ok(found) if found == machine.described() => *right += 1,
            Ok(found) => wrong.push(format!(
                "seed {seed}:\n{text}is {}\nbut was read as {found}\n",
                machine.described()
            )),
            Err(_) => {}
        }
    }
    println!("[read, all] without and with headings, for names and for bare numbers: {tally:?}");
    assert!(
        wrong.is_empty(),
        "{} are wrong:\n{}",
        wrong.len(),
        wrong[..wrong.len().min(30)].join("\n")
    );
    let share = |[right, all]: [u32; 2]| f64::from(right) / f64::from(all);
    assert!(share(tally[1][0]) > 0.99 && share(tally[0][0]) > 0.8, "{tally:?}");
}
