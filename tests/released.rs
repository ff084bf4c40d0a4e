//! A program written against the first release still compiles, and does the same.
//!
//! It uses every public item, field, variant and trait of that release. Add to it, and never adapt
//! it to a change.

use std::fmt::{Debug, Display};
use std::io;
use std::panic::{RefUnwindSafe, UnwindSafe};

use dfamin::{
    Algorithm, Automaton, Difference, Error, Format, Kind, Limit, Limits, Loaded, MinimizeOptions,
    Naming, Outcome, Place, ReadOptions, Sink,
};

const TABLE: &str = "      a  b\n-> p  q  r\n * q  q  r\n * r  q  r\n";

fn table() -> Automaton {
    dfamin::read(TABLE.as_bytes(), &ReadOptions::default()).unwrap().automaton
}

fn pattern(text: &str) -> Automaton {
    dfamin::read_regex(text, &ReadOptions::default()).unwrap().automaton
}

// The compiler checks these.
const _: fn() = || {
    fn data<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
    fn choice<T: Copy + Eq>() {}
    fn copied<T: Copy + Default>() {}
    fn compared<T: Eq>() {}
    fn shown<T: Display>() {}
    fn serialized<T: serde::Serialize>() {}
    fn error<T: std::error::Error + From<io::Error> + Send + Sync + 'static>() {}

    let _ = [data::<Automaton>, data::<Loaded>, data::<ReadOptions>, data::<MinimizeOptions>];
    let _ = [data::<Difference>, data::<Outcome>, data::<Limits>, data::<Limit>, data::<Place>];
    let _ = [data::<Kind>, data::<Format>, data::<Algorithm>, data::<Sink>, data::<Naming>];
    let _ = [choice::<Kind>, choice::<Format>, choice::<Algorithm>, choice::<Sink>];
    let _ = [choice::<Naming>, choice::<Limits>, choice::<Limit>, choice::<Place>];
    let _ = [copied::<Algorithm>, copied::<Sink>, copied::<Naming>, copied::<MinimizeOptions>];
    let _ = [copied::<Limits>, compared::<Difference>, compared::<Outcome>, error::<Error>];
    let _ = [shown::<Format>, shown::<Place>, serialized::<Kind>, serialized::<Algorithm>];

    type Answer<T> = Result<T, Error>;
    let _: fn(io::Empty, &ReadOptions) -> Answer<Loaded> = dfamin::read;
    let _: fn(&str, &ReadOptions) -> Answer<Loaded> = dfamin::read_regex;
    let _: fn(&Automaton, Format, io::Sink) -> Answer<Vec<String>> = dfamin::write;
    let _: fn(&Automaton, &MinimizeOptions) -> Answer<Automaton> = dfamin::minimize;
    let _: fn(&Automaton) -> Automaton = dfamin::trim;
    let _: fn(&Automaton, &Automaton, &Limits) -> Answer<Option<Difference>> = dfamin::difference;
    let _: fn(&Automaton, &[&str]) -> Outcome = dfamin::run;
    let _: fn(&Error) -> Option<String> = Error::fix;
};

#[test]
#[cfg(feature = "cli")]
fn choices_are_still_values_for_clap() {
    use clap::ValueEnum;
    assert_eq!(Format::from_str("jflap", false), Ok(Format::Jflap));
    assert_eq!(Algorithm::from_str("moore", false), Ok(Algorithm::Moore));
    assert_eq!(Naming::from_str("members", false), Ok(Naming::Members));
}

#[test]
fn reading_takes_the_same_options_and_gives_the_same_fields() {
    let mut options = ReadOptions::default();
    options.format = Some(Format::Text);
    options.starts = vec!["q".to_owned()];
    options.accepting = vec!["r".to_owned()];
    options.language_only = true;
    options.limits = Limits::default();
    let Loaded { automaton, format, dialect, notes, .. } =
        dfamin::read(TABLE.as_bytes(), &options).unwrap();
    let (_, notes): (&'static str, Vec<String>) = (dialect, notes);
    assert_eq!((format, notes.len()), (Format::Text, 0));
    let sizes: (usize, usize) = (automaton.state_count(), automaton.transition_count());
    assert_eq!((automaton.kind(), sizes), (Kind::Dfa, (3, 6)));
    assert_eq!(dfamin::trim(&automaton).state_count(), 2);
}

#[test]
fn choices_keep_their_names_and_numbers() {
    use Format::*;
    let formats =
        [Json, Dot, Text, Att, Csv, Markdown, Jflap, Fado, Timbuk, Mata, Words, Svg, Mermaid, Tikz];
    assert_eq!(
        formats.map(|format| format.to_string()).join(" "),
        "json dot text att csv markdown jflap fado timbuk mata words svg mermaid tikz"
    );
    assert!(formats.iter().map(|&format| format as usize).eq(0..14));
    assert_eq!(Format::from_path("a.jff"), Some(Jflap));
    let kinds = serde_json::to_string(&[Kind::Dfa, Kind::Nfa, Kind::Moore, Kind::Mealy]).unwrap();
    assert_eq!(kinds, r#"["dfa","nfa","moore","mealy"]"#);
    assert_eq!(serde_json::to_string(&Algorithm::Hopcroft).unwrap(), r#""hopcroft""#);
}

#[test]
fn minimizing_takes_the_same_options() {
    use Algorithm::*;
    for algorithm in [Auto, Hopcroft, Moore, Brzozowski, Table] {
        for (sink, size) in [(Sink::AsInput, 2), (Sink::Partial, 2), (Sink::Complete, 3)] {
            for naming in [Naming::Original, Naming::Members, Naming::Numbers] {
                let mut options = MinimizeOptions::default();
                (options.algorithm, options.sink, options.naming) = (algorithm, sink, naming);
                options.limits = Limits::default();
                let minimal = dfamin::minimize(&pattern("ab*"), &options).unwrap();
                assert_eq!(minimal.state_count(), size);
            }
        }
    }
}

#[test]
fn a_difference_has_the_same_fields() {
    let found = dfamin::difference(&table(), &pattern("a[ab]*"), &Limits::default()).unwrap();
    let Difference { word, first, second, .. } = found.unwrap();
    assert_eq!(word, vec!["b".to_owned()]);
    assert_eq!(first, dfamin::run(&table(), &["b"]));
    let Outcome { accepted, outputs, .. } = second;
    assert_eq!((accepted, outputs), (false, Vec::<String>::new()));
}

#[test]
fn limits_have_the_same_fields_and_defaults() {
    let Limits {
        states,
        transitions,
        memory,
        depth,
        table_states,
        picture_states,
        trace_cells,
        ..
    } = Limits::default();
    assert_eq!(
        [states, transitions, memory, depth, table_states, picture_states, trace_cells],
        [500_000_000_usize, 2_000_000_000, 2048, 1000, 10_000, 200, 100_000]
    );
    use Limit::*;
    let limits = [States, Transitions, Memory, Depth, TableStates, PictureStates, TraceCells];
    assert!(limits.iter().map(|&limit| limit as usize).eq(0..7));
}

#[test]
fn errors_have_the_same_variants_and_fields() {
    let error = dfamin::read("digraph {\n}}".as_bytes(), &ReadOptions::default()).unwrap_err();
    let Error::Input { place: Some(Place { line, column, .. }), problem, fix, .. } = &error else {
        panic!("{error:?}")
    };
    assert_eq!((*line, *column), (2_usize, 2_usize));
    assert_eq!((error.to_string(), error.fix()), (format!("2:2: {problem}"), Some(fix.clone())));

    let error = dfamin::write(&table(), Format::Mata, io::sink()).unwrap_err();
    let Error::Unsupported { problem, fix, .. } = &error else { panic!("{error:?}") };
    assert_eq!((&error.to_string(), error.fix().as_ref()), (problem, Some(fix)));

    let mut options = ReadOptions::default();
    options.limits.states = 2;
    let error = dfamin::read(TABLE.as_bytes(), &options).unwrap_err();
    let Error::Limit { work, limit, allowed, .. } = error else { panic!("{error:?}") };
    let _: &'static str = work;
    assert_eq!((limit, allowed), (Limit::States, 2_usize));

    let error = dfamin::write(&table(), Format::Json, &mut [0_u8; 1][..]).unwrap_err();
    assert!(matches!(error, Error::Io(error) if error.kind() == io::ErrorKind::WriteZero));
}

#[test]
fn att_text_whose_start_has_no_transition_is_still_read() {
    for text in [
        "0\n2\t6\ta\ta\n2\t6\tb\tb\n3\t2\ta\ta\n3\t5\tb\tb\n4\t2\ta\ta\n4\t6\tb\tb\n5\t1\ta\ta\n\
         5\t1\tb\tb\n6\t1\tb\tb\n1\n3\n",
        "0\n2\t2\ta\ta\n2\t3\tb\tb\n3\t1\tb\tb\n4\t4\ta\ta\n3\n",
        "1\n0\n2\n3\t4\tcoin\n4\t2\tcoin\n",
        "2\n0\t0\tcoin\n1\t0\tpush\n",
        "3\n1\t3\tcoin\n1\t0\tpush\n1\n2\t1\tpush\n4\tInfinity\n",
    ] {
        let loaded = dfamin::read(text.as_bytes(), &ReadOptions::default()).expect(text);
        let found = dfamin::difference(&loaded.automaton, &pattern(""), &Limits::default());
        assert_eq!((loaded.format, found.unwrap()), (Format::Att, None), "{text}");
    }
}
