//! Running words, and the words that comparisons report.

use dfamin::{Difference, Limits, Outcome};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::generate::{kinds, models, pairs};
use crate::model::{Model, parse_letter, spell_letter};
use crate::oracle::{Oracle, Verdict, Words, distance, letters, run};
use crate::{EVERY_EXTRA, cases, read};

fn verdict(outcome: Outcome) -> Verdict {
    let eighths = outcome.weight.map_or(0, |weight| (weight.value() * 8.0) as i32);
    Verdict { weight: outcome.accepted.then_some(eighths), outputs: outcome.outputs }
}

fn check(
    found: Option<Difference>,
    models: &[Model; 2],
    words: Words,
) -> Result<(), TestCaseError> {
    let length = found.as_ref().map(|found| found.word.len());
    prop_assert_eq!(length, distance(&models[0], &models[1], words), "{:?}", found);
    if let Some(found) = found {
        let word: Vec<_> = found.word.iter().map(|text| parse_letter(text)).collect();
        let expected = models.each_ref().map(|model| run(model, &word));
        prop_assert_ne!(&expected[0], &expected[1], "{:?}", word);
        prop_assert!(words == Words::All || expected[0].weight.is_some());
        prop_assert_eq!([verdict(found.first), verdict(found.second)], expected, "{:?}", word);
    }
    Ok(())
}

proptest! {
    #![proptest_config(cases(400))]

    #[test]
    fn a_word_runs_as_it_does_in_the_oracle(
        model in models(kinds(EVERY_EXTRA)),
        choices in vec(0..1000_usize, 0..5),
    ) {
        // Most letters are on no edge, and would end nearly every word at once.
        let (all, named) = (letters(&[&model]), model.named());
        let used = all.iter().filter(|letter| model.edges.iter().any(|edge| edge.label.covers(letter, &named)));
        let likely: Vec<_> = used.cycle().take(4 * all.len()).chain(&all).collect();
        let word: Vec<_> = choices.iter().map(|choice| likely[choice % likely.len()].clone()).collect();
        let texts: Vec<_> = word.iter().map(spell_letter).collect();
        let outcome = dfamin::run(&read(model.to_json()), &Vec::from_iter(texts.iter().map(String::as_str)));
        prop_assert_eq!(verdict(outcome), run(&model, &word), "{:?}", texts);
    }

    #[test]
    fn counterexamples_are_real_and_shortest(models in pairs()) {
        prop_assume!(!models.iter().any(|model| Oracle::of(model).has_clash()));
        let [first, second] = models.each_ref().map(|model| read(model.to_json()));
        let limits = Limits::default();
        check(dfamin::difference(&first, &second, &limits).unwrap(), &models, Words::All)?;
        check(dfamin::subset(&first, &second, &limits).unwrap(), &models, Words::AcceptedByFirst)?;
    }
}
