//! What is written reads back as the same automaton, or is refused.

use dfamin::{ErrorKind, Format};
use proptest::prelude::*;

use crate::generate::{kinds, models};
use crate::oracle::behave_alike;
use crate::{EVERY_EXTRA, cases, read, to_json, to_model};

proptest! {
    #![proptest_config(cases(150))]

    #[test]
    fn json_and_dot_keep_everything(model in models(kinds(EVERY_EXTRA))) {
        let automaton = read(model.to_json());
        let back = to_model(&automaton);
        prop_assert!(behave_alike(&model, &back), "{back:?}");
        prop_assert_eq!((&back.names, &back.ends), (&model.names, &model.ends));
        for format in [Format::Json, Format::Dot] {
            let mut bytes = Vec::new();
            dfamin::write(&automaton, format, &mut bytes).unwrap();
            prop_assert_eq!(to_json(&read(bytes)), to_json(&automaton), "{}", format);
        }
    }

    #[test]
    fn other_formats_keep_the_behaviour_or_refuse(model in models(kinds(EVERY_EXTRA))) {
        use Format::{Att, Csv, Fst, Jflap, List, Markdown, Text};
        // Where a format has no entries, a single one is written as the start.
        prop_assume!(model.entries.len() != 1);
        let automaton = read(model.to_json());
        let is_plain = !automaton.has_outputs()
            && !model.is_weighted()
            && model.entries.is_empty()
            && model.alphabet.iter().all(|label| matches!(label, crate::model::Label::Token(text) if text.len() == 1));
        for format in [Text, Csv, Markdown, List, Att, Fst, Jflap] {
            let mut bytes = Vec::new();
            match dfamin::write(&automaton, format, &mut bytes) {
                Ok(_) => {
                    let back = to_model(&read(&bytes));
                    prop_assert!(behave_alike(&model, &back), "{format}:\n{}", String::from_utf8_lossy(&bytes));
                }
                Err(error) => {
                    prop_assert!(error.kind() == ErrorKind::Unsupported && !is_plain, "{format}: {error}");
                    prop_assert!(bytes.is_empty(), "{format} wrote before it refused");
                }
            }
        }
    }
}
