//! The library as a program uses it: building, walking, entries, kinds of errors, and the budget.

use std::time::{Duration, Instant};

use dfamin::{Algorithm, Automaton, Builder, ErrorKind, Kind, LabelId, Limits, MinimizeOptions};
use dfamin::{Naming, NoteKind, ReadOptions, Sink, StateId, Weight};

fn pattern(text: &str) -> Automaton {
    dfamin::read_regex(text, &ReadOptions::default()).unwrap().automaton
}

fn options(change: impl FnOnce(&mut MinimizeOptions)) -> MinimizeOptions {
    let mut options = MinimizeOptions::default();
    change(&mut options);
    options
}

/// A builder with `count` states, of which the first is the start.
fn started(count: usize) -> (Builder, Vec<StateId>) {
    let mut builder = Builder::new();
    let states: Vec<_> = (0..count).map(|_| builder.add_state()).collect();
    builder.add_start(states[0]);
    (builder, states)
}

#[test]
fn overlapping_ranges_and_epsilon_build_the_language_that_they_spell() {
    let (mut builder, s) = started(4);
    let labels = [builder.range('a'..='m'), builder.class(['k'..='z', '_'..='_'])];
    builder.add_transition(s[0], labels[0], s[1]);
    builder.add_transition(s[0], LabelId::EPSILON, s[2]);
    builder.add_transition(s[2], labels[1], s[3]);
    builder.add_transition(s[3], labels[1], s[3]);
    builder.accept(s[1]);
    builder.accept(s[3]);
    let built = builder.build().unwrap();
    assert_eq!((built.kind(), built.symbol_count()), (Kind::Nfa, 3));
    assert_eq!(built.transitions(s[0]).last().unwrap().symbol, None);
    let found = dfamin::difference(&built, &pattern("[a-m]|[k-z_]+"), &Limits::default());
    assert_eq!(found.unwrap(), None);
}

#[test]
fn a_mealy_machine_is_walked_by_its_inputs() {
    let (mut builder, s) = started(2);
    let coin = builder.symbol("coin");
    for (source, output, target) in [(s[0], "wait", s[1]), (s[1], "tea", s[0])] {
        let label = builder.with_output(coin, output);
        builder.add_transition(source, label, target);
    }
    let machine = builder.build().unwrap();
    let coin = machine.find_symbol("coin").unwrap();
    assert_eq!([machine.next(s[0], coin), machine.next(s[1], coin)], [Some(s[1]), Some(s[0])]);
    let taken = machine.transitions(s[0]).next().unwrap().symbol.unwrap();
    assert_eq!(machine.symbol_output(taken), Some("wait"));
    assert_eq!(machine.missing_transition(), None);
}

#[test]
fn pairs_and_weights_can_be_read_back() {
    let (mut builder, s) = started(2);
    let (label, cost) = (builder.pair("a", ""), Weight::new(1.5).unwrap());
    builder.add_weighted_transition(s[0], label, s[1], cost);
    builder.set_final_weight(s[1], cost);
    let built = builder.build().unwrap();
    let transition = built.transitions(s[0]).next().unwrap();
    assert_eq!((transition.weight, built.final_weight(s[1])), (cost, Some(cost)));
    assert_eq!(built.symbol_name(transition.symbol.unwrap()), "a:ε");
    assert!(built.is_transducer() && built.final_weight(s[0]).is_none());
}

#[test]
fn mistakes_in_building_are_errors() {
    let foreign = Builder::new().numbered_symbols(9)[8];
    type Mistake<'a> = &'a dyn Fn(&mut Builder);
    let mistakes: [(&str, Mistake<'_>); 5] = [
        ("before it is added", &|builder| builder.accept(StateId::new(4_000_000_000))),
        ("another builder", &|builder| {
            builder.add_transition(StateId::new(0), foreign, StateId::new(0))
        }),
        ("is empty", &|builder| _ = builder.class([])),
        ("two states are called", &|builder| _ = builder.add_named_state("0")),
        ("more than", &|builder| _ = builder.add_states(usize::MAX)),
    ];
    for (message, make) in mistakes {
        let (mut builder, _) = started(1);
        make(&mut builder);
        let error = builder.build().unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
    assert!(Builder::new().build().unwrap_err().to_string().contains("no start state"));
}

/// Entry `A` reads `ab`, `B` reads `bb` through states of its own, and `C` accepts nothing.
fn with_entries(is_nfa: bool) -> Automaton {
    let mut builder = Builder::new();
    builder.add_states(8);
    let (state, labels) = (StateId::new, [builder.symbol("a"), builder.symbol("b")]);
    for (source, label, target) in
        [(0, 0, 1), (1, 1, 2), (3, 1, 4), (4, 1, 5), (3, 0, 6), (6, 0, 6)]
    {
        builder.add_transition(state(source), labels[label], state(target));
    }
    if is_nfa {
        builder.add_transition(state(3), labels[1], state(1));
    }
    [2, 5].into_iter().for_each(|end| builder.accept(state(end)));
    for (name, start) in [("A", 0), ("B", 3), ("C", 6)] {
        builder.add_entry(name, state(start));
    }
    builder.build().unwrap()
}

fn accepts(dfa: &Automaton, entry: usize, word: &[&str]) -> bool {
    let step = |state, text: &&str| dfa.next(state, dfa.find_symbol(text)?);
    word.iter().try_fold(dfa.entries()[entry].state, step).is_some_and(|end| dfa.is_accepting(end))
}

#[test]
fn entries_are_minimized_together() {
    for is_nfa in [false, true] {
        for sink in [Sink::Partial, Sink::Complete] {
            for naming in [Naming::Original, Naming::Members, Naming::Numbers] {
                let options = options(|options| (options.sink, options.naming) = (sink, naming));
                let minimal = dfamin::minimize(&with_entries(is_nfa), &options).unwrap();
                assert_eq!((minimal.state_count(), minimal.entries().len()), (5, 3));
                assert_eq!(minimal.missing_transition().is_none(), sink == Sink::Complete);
                let verdicts = |word| [0, 1, 2].map(|entry| accepts(&minimal, entry, word));
                assert_eq!(verdicts(&["a", "b"]), [true, false, false]);
                assert_eq!(verdicts(&["b", "b"]), [false, true, false]);
                assert!(dfamin::check(&minimal, &options).unwrap().is_minimal);
            }
        }
    }
}

#[test]
fn no_entry_is_unreachable() {
    let (dfa, state) = (with_entries(false), StateId::new);
    let findings = dfamin::check(&dfa, &MinimizeOptions::default()).unwrap();
    assert_eq!(findings.unreachable, [state(7)]);
    assert!(findings.mergeable().eq([[1, 4].map(state), [2, 5].map(state)]));
    assert_eq!(dfamin::summarize(&dfa).unreachable_states, 1);
    let trimmed = dfamin::trim(&dfa);
    assert_eq!((trimmed.state_count(), trimmed.entries().len()), (7, 3));
    let error = dfamin::reduce(&dfa, &Limits::default()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Unsupported);
}

#[test]
fn complete_means_the_same_to_info_and_minimize() {
    let lost_state_lacks_one = "0 0 a\n0 1 b\n1 1 a\n1 1 b\n2 0 a\n0\n";
    let dfa =
        dfamin::read(lost_state_lacks_one.as_bytes(), &ReadOptions::default()).unwrap().automaton;
    assert!(dfamin::summarize(&dfa).complete);
    assert_eq!(dfamin::minimize(&dfa, &MinimizeOptions::default()).unwrap().state_count(), 2);
}

#[test]
fn a_guess_has_a_kind_and_is_an_error_when_strict() {
    let drawing = "digraph { q0 -> q1 [label=a]; q1 [shape=doublecircle] }".as_bytes();
    let mut options = ReadOptions::default();
    let notes = dfamin::read(drawing, &options).unwrap().typed_notes;
    assert!(notes.iter().map(|note| note.kind).eq([NoteKind::GuessedStart]));
    options.strict = true;
    assert_eq!(dfamin::read(drawing, &options).unwrap_err().kind(), ErrorKind::Guess);
    options.starts = vec!["q0".into()];
    assert!(dfamin::read(drawing, &options).unwrap().notes.is_empty());
    options.starts = vec!["q7".into()];
    assert_eq!(dfamin::read(drawing, &options).unwrap_err().kind(), ErrorKind::UnknownName);
}

#[test]
fn every_search_stops_at_the_deadline() {
    let huge = pattern("[ab]*a[ab]{40}");
    let soon = || {
        let mut limits = Limits::default();
        limits.deadline = Some(Instant::now() + Duration::from_millis(20));
        limits
    };
    for algorithm in [Algorithm::Auto, Algorithm::Hopcroft, Algorithm::Brzozowski, Algorithm::Learn]
    {
        let options = options(|options| (options.algorithm, options.limits) = (algorithm, soon()));
        assert_eq!(dfamin::minimize(&huge, &options).unwrap_err().kind(), ErrorKind::Timeout);
    }
    let error = dfamin::determinize(&huge, Naming::Numbers, &soon()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Timeout);

    // Moore's algorithm takes a round for each state of a chain.
    let (mut builder, states) = started(100_000);
    let label = builder.symbol("a");
    states.windows(2).for_each(|pair| builder.add_transition(pair[0], label, pair[1]));
    builder.accept(states[states.len() - 1]);
    let chain = builder.build().unwrap();
    let options =
        options(|options| (options.algorithm, options.limits) = (Algorithm::Moore, soon()));
    assert_eq!(dfamin::minimize(&chain, &options).unwrap_err().kind(), ErrorKind::Timeout);
}

#[test]
fn only_the_command_line_names_flags() {
    let flag = regex::Regex::new(r#"^[^/]*".*[ ("]--(accept|start|from|to|dialect|language-only|zero|epsilon|strict|names|machine|priority|max-)\b"#).unwrap();
    let mut folders = vec![std::path::PathBuf::from(concat!(env!("CARGO_MANIFEST_DIR"), "/src"))];
    let mut file_count = 0;
    while let Some(folder) = folders.pop() {
        for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            if path.is_dir() {
                folders.extend((!path.ends_with("cli")).then_some(path));
                continue;
            }
            let text = std::fs::read_to_string(&path).unwrap();
            // Advice may spell out a whole command.
            let named = text.lines().find(|line| flag.is_match(line) && !line.contains("dfamin "));
            assert_eq!(named, None, "{path:?}");
            file_count += 1;
        }
    }
    assert!(file_count > 100);
}
