//! Random automata in random layouts are read right or refused, and never read wrong.

use fastrand::Rng;

use crate::machine::{Machine, pick, read_typed};

impl Machine {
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
        // Nobody could tell an alphabet of one number from a state.
        parts.retain(|&part| has_headings || part != 1 || values[1].parse::<u8>().is_err());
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

    fn names(&self, states: &[usize]) -> Vec<String> {
        states.iter().map(|&state| self.states[state].clone()).collect()
    }

    fn targets(&self, source: usize, symbol: usize) -> Vec<String> {
        let found = self.transitions.iter().filter(|it| it[..2] == [source, symbol]);
        found.map(|it| self.states[it[2]].clone()).collect()
    }

    /// A line for each transition.
    fn body(&self, rng: &mut Rng, separator: &str) -> Vec<String> {
        let order = pick(rng, &[[0, 1, 2], [0, 1, 2], [0, 2, 1]]);
        let line = |&[source, symbol, target]: &[usize; 3]| {
            let fields = [&*self.states[source], &self.symbols[symbol], &self.states[target]];
            order.map(|place| fields[place]).join(separator)
        };
        self.transitions.iter().map(line).collect()
    }

    /// Lists after their lengths, as a program reads them with `scanf`, and perhaps words to try.
    fn counted(&self, rng: &mut Rng) -> String {
        let [after_count, between] = pick(rng, &[[" ", " "], ["\n", " "], ["\n", "\n"]]);
        let list =
            |names: &[String]| format!("{}{after_count}{}", names.len(), names.join(between));
        let mut lines = Vec::new();
        for names in [&self.states, &self.symbols] {
            lines.push(if rng.bool() { list(names) } else { names.len().to_string() });
        }
        if rng.f64() < 0.3 {
            lines.reverse();
        }
        let start = self.names(&[self.start]);
        let start = if rng.f64() < 0.2 { list(&start) } else { start.concat() };
        let marks = vec![start, list(&self.names(&self.accepting))];
        let mut body = self.body(rng, " ");
        let is_body_first = rng.f64() < 0.3;
        if is_body_first || rng.bool() {
            body.insert(0, body.len().to_string());
        }
        lines.extend(if is_body_first { [body, marks] } else { [marks, body] }.concat());
        if self.symbols[0].len() == 1 && rng.f64() < 0.3 {
            let symbol = &self.symbols[self.transitions[0][1]];
            lines.extend(["2".to_owned(), symbol.repeat(3), symbol.repeat(4)]);
        }
        lines.join("\n") + "\n"
    }

    /// A line for each state, with flags for whether it accepts and perhaps whether it starts.
    fn flagged(&self, rng: &mut Rng) -> String {
        let [yes, no] = pick(rng, &[["1", "0"], ["true", "false"], ["yes", "no"]]);
        let (separator, style) = (pick(rng, &[" ", ",", ", "]), rng.usize(..3));
        let line = |state: usize| {
            let is = [state == self.start, self.accepting.contains(&state)];
            let flags = match style {
                0 => is.map(|is| if is { yes } else { no }).to_vec(),
                1 => vec![if is[1] { yes } else { no }],
                _ => is.iter().zip(["start", "final"]).filter(|it| *it.0).map(|it| it.1).collect(),
            };
            [vec![&*self.states[state]], flags].concat().join(separator)
        };
        let lines: Vec<String> = (0..self.states.len()).map(line).collect();
        [lines, self.body(rng, separator)].concat().join("\n") + "\n"
    }

    /// A row for each state: of targets, or of symbols with their targets.
    fn in_rows(&self, rng: &mut Rng) -> String {
        let (has_pairs, is_named, has_flags) = (rng.f64() < 0.3, rng.bool(), rng.f64() < 0.3);
        // A single column is no matrix.
        let has_pairs = has_pairs || self.symbols.len() == 1;
        let row = |state: usize| {
            let cell = |symbol: usize| match self.targets(state, symbol) {
                targets if has_pairs => {
                    targets.iter().map(|it| format!("{} {it}", self.symbols[symbol])).collect()
                }
                targets if targets.is_empty() => vec!["-1".to_owned()],
                targets => vec![targets.join(",")],
            };
            let name = (is_named || has_pairs).then(|| self.states[state].clone());
            let flag = has_flags.then(|| self.accepting.contains(&state).to_string());
            let cells = (0..self.symbols.len()).flat_map(cell);
            name.into_iter().chain(cells).chain(flag).collect::<Vec<_>>().join(" ")
        };
        let mut lines =
            vec![self.states.join(" "), self.symbols.join(" "), self.states[self.start].clone()];
        lines.extend((!has_flags).then(|| self.names(&self.accepting).join(" ")));
        lines.extend((0..self.states.len()).map(row).filter(|row| row.contains(' ')));
        lines.join("\n") + "\n"
    }

    /// A member to a line, in sections that rules or tags set apart.
    fn in_sections(&self, rng: &mut Rng) -> String {
        let frames = [
            "@\n",
            "@\n---\n",
            "@\n%\n",
            "@\n***\n",
            "<?>\n@\n</?>\n",
            "BEGIN ?\n@\nEND ?\n",
            "[?]\n@\n",
        ];
        let frame = pick(rng, &frames);
        let sections = [
            ("states", self.states.clone()),
            ("alphabet", self.symbols.clone()),
            ("initial", self.names(&[self.start])),
            ("accepting", self.names(&self.accepting)),
            ("transitions", self.body(rng, " ")),
        ];
        let section = |(name, lines): (&str, Vec<String>)| {
            frame.replace('?', name).replace('@', &lines.join("\n"))
        };
        sections.map(section).join("\n")
    }
}

fn with_start_anywhere(has_headings: bool) -> impl Fn(&mut Rng) -> (Machine, String) {
    move |rng| {
        let starts_anywhere = rng.f64() < 0.3;
        let machine = Machine::random(rng, starts_anywhere);
        let text = machine.typed(rng, has_headings);
        (machine, text)
    }
}

fn with_start_first(
    typed: fn(&Machine, &mut Rng) -> String,
) -> impl Fn(&mut Rng) -> (Machine, String) {
    move |rng| {
        let machine = Machine::random(rng, false);
        let text = typed(&machine, rng);
        (machine, text)
    }
}

#[test]
fn headers_with_headings() {
    assert!(read_typed("headings", with_start_anywhere(true))[0].exceeds(0.98));
}

#[test]
fn headers_without_headings() {
    assert!(read_typed("no headings", with_start_anywhere(false))[0].exceeds(0.8));
}

#[test]
fn lists_after_their_lengths() {
    assert!(read_typed("counts", with_start_first(Machine::counted))[0].exceeds(0.8));
}

#[test]
fn states_with_flags() {
    assert!(read_typed("flags", with_start_first(Machine::flagged))[0].exceeds(0.8));
}

#[test]
fn a_row_for_each_state() {
    assert!(read_typed("rows", with_start_first(Machine::in_rows))[0].exceeds(0.5));
}

#[test]
fn sections_between_rules_or_tags() {
    assert!(read_typed("sections", with_start_first(Machine::in_sections))[0].exceeds(0.9));
}
