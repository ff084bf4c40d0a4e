//! Random automata, and the check that their typed forms are never read wrong.

use std::collections::BTreeSet;

use fastrand::Rng;

use crate::{described, read};

pub struct Machine {
    pub states: Vec<String>,
    pub symbols: Vec<String>,
    pub start: usize,
    pub accepting: Vec<usize>,
    /// Source, symbol and target.
    pub transitions: Vec<[usize; 3]>,
}

pub fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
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
    pub fn random(rng: &mut Rng, starts_anywhere: bool) -> Self {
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

    pub fn described(&self) -> String {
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
}

/// How many files of a kind were read, and how many there were.
#[derive(Clone, Copy, Debug, Default)]
pub struct Share {
    read: u32,
    all: u32,
}

impl Share {
    pub fn exceeds(self, share: f64) -> bool {
        f64::from(self.read) > share * f64::from(self.all)
    }
}

/// Types a machine for each seed, and fails if any is read wrong. It returns the shares that are
/// read where states or symbols have names, and where both are numbers.
///
/// `LAYOUTS=1000 cargo test --test typed layouts -- --nocapture` prints them for more seeds.
pub fn read_typed(kind: &str, typed: impl Fn(&mut Rng) -> (Machine, String)) -> [Share; 2] {
    let count = std::env::var("LAYOUTS").map_or(120, |count| count.parse().unwrap());
    let (mut shares, mut wrong) = ([Share::default(); 2], Vec::new());
    for seed in 0..count {
        let (machine, text) = typed(&mut Rng::with_seed(seed));
        let is_numeric =
            [&machine.states, &machine.symbols].iter().all(|names| names[0].parse::<u8>().is_ok());
        let share = &mut shares[usize::from(is_numeric)];
        share.all += 1;
        match read(&text).map(|loaded| described(&loaded.automaton)) {
            Ok(found) if found == machine.described() => share.read += 1,
            Ok(found) => wrong.push(format!(
                "seed {seed}:\n{text}is {}\nbut was read as {found}\n",
                machine.described()
            )),
            Err(_) => {}
        }
    }
    println!("{kind}: {shares:?}");
    let shown = wrong[..wrong.len().min(20)].join("\n");
    assert!(wrong.is_empty(), "{} are wrong:\n{shown}", wrong.len());
    shares
}
