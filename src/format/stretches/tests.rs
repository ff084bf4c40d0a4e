//! Stretches change neither a result nor an error.

use super::*;
use crate::format::{Format, ba, mata, timbuk, write_json};

fn outcome(draft: Result<Draft>) -> Result<String, String> {
    let parsed = draft.and_then(|it| it.finish(Format::Ba, &ReadOptions::default()));
    let parsed = parsed.map_err(|error| format!("{error:?}"))?;
    let mut text = format!("{:?}", parsed.notes).into_bytes();
    write_json(&parsed.automaton, &mut text).unwrap();
    Ok(String::from_utf8(text).unwrap())
}

/// A format's syntax and reader, and a file with its header, its transitions and its end.
fn random_file(random: &mut fastrand::Rng) -> (Syntax, Read, String) {
    let (count, prefix) = (random.usize(1..90), ["q", "", "state_"][random.usize(..3)]);
    let all: Vec<_> = (0..count).map(|state| format!("{prefix}{state}")).collect();
    let (first, all, end) = (&all[0], all.join(" "), ["\n", "\r\n"][random.usize(..2)]);
    let (syntax, read, head, line, foot): (_, Read, _, _, _) = match random.usize(..5) {
        0 => (ba::SYNTAX, ba::read, format!("[{first}]\n"), "S,[P]->[Q]", format!("[{first}]")),
        1 => (ba::SYNTAX, ba::read, String::new(), "S,P->Q", String::new()),
        2 => (
            mata::SYNTAX,
            mata::read,
            format!("@NFA-explicit\n%Initial {first}\n"),
            "P S Q",
            format!("%Final {first}\n"),
        ),
        3 => (
            mata::SYNTAX,
            mata::read,
            format!("@NFA\n%States {all}\n%Initial {first}\n"),
            "P S Q",
            String::new(),
        ),
        _ => {
            let head =
                format!("Ops\nAutomaton A\nStates {all}\nFinal States {first}\nTransitions\n");
            (timbuk::SYNTAX, timbuk::read, head, "S(P) -> Q", format!("x -> {first}\n"))
        }
    };
    let mut text = head;
    for _ in 0..random.usize(40..120) {
        let [source, target] = [(); 2].map(|()| format!("{prefix}{}", random.usize(..count)));
        let symbol = ["a", "17", "a_long_symbol", "b"][random.usize(..4)];
        text += &(line.replace('S', symbol).replace('P', &source).replace('Q', &target) + end);
    }
    (syntax, read, text + &foot)
}

/// Holds the stretches to the format's own reader, and says whether they were taken.
fn is_taken(text: &str, syntax: Syntax, read: Read, piece_bytes: usize) -> bool {
    let options = ReadOptions::default();
    let skim =
        || Skimmed::read(&mut text.as_bytes(), syntax, piece_bytes, &options.limits).unwrap();
    assert_eq!(skim().into_whole(), text.as_bytes());
    let mut skimmed = skim();
    let Some(draft) = read_skimmed(&mut skimmed, &options, syntax, read) else {
        assert_eq!(skimmed.into_whole(), text.as_bytes());
        return false;
    };
    assert_eq!(outcome(Ok(draft)), outcome(read_whole(text, &options, read)), "{text}");
    true
}

#[test]
fn usual_files_are_taken_and_read_the_same() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..100 {
        let (syntax, read, text) = random_file(&mut random);
        let piece_bytes = [7, 200, PIECE_BYTES][random.usize(..3)];
        assert!(is_taken(&text, syntax, read, piece_bytes), "{text}");
    }
}

#[test]
fn damaged_files_are_given_up_or_read_the_same() {
    const DAMAGE: [&str; 14] =
        ["", "0", "9", " ", "\n", "\\\n", "#", "(*", "[", "->", "p", "é", "\neps,0->0\n", "999999"];
    let mut random = fastrand::Rng::with_seed(2);
    let mut taken = 0;
    for _ in 0..600 {
        let (syntax, read, mut text) = random_file(&mut random);
        let at = random.usize(..text.len());
        text.replace_range(at..at + random.usize(..2), DAMAGE[random.usize(..DAMAGE.len())]);
        taken += usize::from(is_taken(&text, syntax, read, random.usize(1..400)));
    }
    assert!((60..540).contains(&taken), "{taken}");
}
