//! What headings and keys mean, for every format that has them.
//!
//! A heading is folded to bare letters and cut into known words, so `isFinalState`,
//! `estados_de_aceitação`, `Endzustände` and `接受状态` need no entries of their own. The senses of
//! its words, in any order, give its meaning. One unknown word makes it unknown.

mod likely;
mod words;

use std::sync::LazyLock;

use foldhash::HashMap;

pub(super) use likely::likely_part;
use words::Sense;

/// A part of an automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Part {
    States,
    Alphabet,
    Start,
    Accepting,
    Rejecting,
    Transitions,
    Outputs,
    Tokens,
}

/// What a state can be marked as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mark {
    Start,
    Accepting,
}

/// A part of one transition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Column {
    Source,
    Symbol,
    Target,
    Output,
}

/// What takes a machine beyond finite automata.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Power {
    Stack,
    Tape,
}

/// The part of an automaton that a heading names, in words or by the letters Q, Σ, δ, q₀ and F.
pub(super) fn part(heading: &str) -> Option<Part> {
    match fold(heading).as_str() {
        "q" => Some(Part::States),
        "q0" | "s0" => Some(Part::Start),
        "f" => Some(Part::Accepting),
        _ => part_in_words(heading),
    }
}

/// Like [`part`], but without the Latin letters, which may as well be names of states.
pub(super) fn part_in_words(heading: &str) -> Option<Part> {
    Senses::of(heading)?.without(Sense::Remark).part()
}

/// The parts that a textbook's letter may stand for, the likeliest first.
pub(super) fn letter(heading: &str) -> &'static [Part] {
    use Part::{Accepting, Alphabet, Start, States, Transitions};
    let is_capital = heading.contains(char::is_uppercase);
    match (fold(heading).as_str(), is_capital) {
        ("q" | "k", true) => &[States],
        ("q", false) => &[Start, States],
        ("s", true) => &[States, Start, Alphabet],
        ("s", false) => &[Start, States],
        ("q0" | "s0" | "z0" | "k0" | "qi" | "qs" | "i", _) => &[Start, Alphabet],
        ("f", true) | ("qf" | "qa" | "fs" | "sf", _) => &[Accepting],
        ("nf", true) => &[Part::Rejecting],
        ("f", false) => &[Accepting, Transitions],
        ("z", _) => &[Accepting, States],
        ("e" | "a", _) => &[Alphabet, Accepting, States, Transitions],
        ("t", _) => &[Alphabet, Transitions, Accepting],
        ("ab", true) | ("σ" | "v" | "x", _) => &[Alphabet],
        ("δ" | "d" | "p" | "r", _) => &[Transitions],
        _ => &[],
    }
}

/// The part whose size a heading such as `number of states` gives.
pub(super) fn count_of(heading: &str) -> Option<Part> {
    let senses = Senses::of(heading).filter(|senses| senses.has(Sense::Count))?;
    senses.without(Sense::Count).without(Sense::Remark).part()
}

/// The mark that a word such as `initial` or `isFinalState` gives a state.
pub(super) fn mark(word: &str) -> Option<Mark> {
    match part_in_words(word)? {
        Part::Start => Some(Mark::Start),
        Part::Accepting => Some(Mark::Accepting),
        _ => None,
    }
}

/// The part of a transition that a heading names.
pub(super) fn column(heading: &str) -> Option<Column> {
    use Sense::{End, Input, Label, Output, Source, Start, State, Symbol, Target, Transition};
    let senses = Senses::of(heading)?;
    let columns = [
        (Column::Source, senses.is(&[Source, Start, State], &[])),
        (Column::Target, senses.is(&[Target, End], &[State])),
        (Column::Symbol, senses.is(&[Symbol, Input, Label], &[Transition])),
        (Column::Output, senses.is(&[Output], &[Symbol, Sense::Alphabet])),
    ];
    columns.into_iter().find_map(|(column, fits)| fits.then_some(column))
}

/// Whether the heading stands over text for people, such as a title or a description.
pub(super) fn is_remark(heading: &str) -> bool {
    Senses::of(heading).is_some_and(|senses| senses.is(&[Sense::Remark], &[Sense::Count]))
}

/// The stack or tape that a heading such as `stack alphabet` speaks of.
pub(super) fn power(heading: &str) -> Option<Power> {
    Senses::of(heading)?;
    // Run together, `B and` would be the German for a tape.
    let words = heading.split(' ').filter_map(Senses::of);
    let senses = Senses(words.fold(0, |all, word| all | word.0));
    let stack = senses.has(Sense::Stack).then_some(Power::Stack);
    stack.or(senses.has(Sense::Tape).then_some(Power::Tape))
}

/// Yes or no, in words.
pub(super) fn truth(word: &str) -> Option<bool> {
    let word = fold(word);
    let is_among = |list: &str| list.split(' ').any(|known| known == word);
    is_among(words::YES).then_some(true).or(is_among(words::NO).then_some(false))
}

/// Whether the text is made of the vocabulary's words, whatever they mean together.
pub(super) fn is_known(text: &str) -> bool {
    Senses::of(text).is_some()
}

/// Whether the word is `state`, or one such as `is` and `the` that adds nothing.
pub(super) fn is_about_states(word: &str) -> bool {
    Senses::of(word).is_some_and(|senses| senses.without(Sense::State) == Senses::default())
}

/// A set of senses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Senses(u32);

static DICTIONARY: LazyLock<HashMap<&str, Senses>> = LazyLock::new(|| {
    let mut dictionary = HashMap::<_, Senses>::default();
    for (sense, list) in words::WORDS {
        for word in list.split_whitespace() {
            dictionary.entry(word).or_default().0 |= Senses::all(&[sense]).0;
        }
    }
    dictionary
});

/// No heading has more bytes.
const LONGEST_HEADING: usize = 96;

impl Senses {
    /// The senses of the words that the heading consists of.
    fn of(heading: &str) -> Option<Self> {
        const LONGEST_WORD: usize = 28;
        if heading.len() > LONGEST_HEADING {
            return None;
        }
        let text = fold(heading);
        // The senses of the text from each byte on, where that is made of words.
        let mut from = vec![None; text.len() + 1];
        from[text.len()] = Some(Self::default());
        for (start, _) in text.char_indices().rev() {
            let mut longest_first = (start + 1..=text.len().min(start + LONGEST_WORD)).rev();
            from[start] = longest_first.find_map(|end| {
                let rest: Self = from[end]?;
                let word = *DICTIONARY.get(&text[start..end])?;
                // `n` counts in `nStates`, but is no word at the end of another.
                let is_misplaced =
                    if start == 0 { word.has(Sense::Ending) } else { &text[start..end] == "n" };
                (!is_misplaced).then_some(Self(word.0 | rest.0))
            });
        }
        let senses = from[0].filter(|_| !text.is_empty())?;
        Some(senses.without(Sense::Filler).without(Sense::Ending))
    }

    fn all(senses: &[Sense]) -> Self {
        Self(senses.iter().fold(0, |bits, &sense| bits | 1 << sense as u32))
    }

    fn has(self, sense: Sense) -> bool {
        self.0 & Self::all(&[sense]).0 != 0
    }

    fn without(self, sense: Sense) -> Self {
        Self(self.0 & !Self::all(&[sense]).0)
    }

    /// Whether it has one of the `needed` senses, and besides those only `allowed` ones.
    fn is(self, needed: &[Sense], allowed: &[Sense]) -> bool {
        let needed = Self::all(needed).0;
        self.0 & needed != 0 && self.0 & !(needed | Self::all(allowed).0) == 0
    }

    fn part(self) -> Option<Part> {
        use Sense::{Accept, Alphabet, End, Function, Input, Not, Output, Reject, Start, State};
        use Sense::{Symbol, Token, Transition};
        let is_negated = self.has(Not) && self.without(Not).is(&[Accept, End], &[State]);
        let parts = [
            (Part::States, self.is(&[State], &[])),
            (Part::Start, self.is(&[Start], &[State])),
            (Part::Accepting, self.is(&[Accept, End], &[State])),
            (Part::Rejecting, self.is(&[Reject], &[State]) || is_negated),
            (Part::Alphabet, self.is(&[Alphabet, Symbol, Input], &[])),
            (Part::Alphabet, self.has(Symbol) && self.is(&[Accept], &[Symbol])),
            (Part::Transitions, self.is(&[Transition, Function], &[State])),
            (Part::Outputs, self.is(&[Output], &[State, Function])),
            (Part::Tokens, self.is(&[Token], &[State])),
        ];
        parts.into_iter().find_map(|(part, fits)| fits.then_some(part))
    }
}

/// The letters and digits of a text, in lower case, without accents, and with subscripts raised.
fn fold(text: &str) -> String {
    let plain = |character| match character {
        'à'..='å' | 'ă' | 'ą' => 'a',
        'ç' | 'ć' | 'č' => 'c',
        'ř' => 'r',
        'ý' => 'y',
        'è'..='ë' | 'ę' => 'e',
        'ğ' => 'g',
        'ì'..='ï' | 'ı' => 'i',
        'ñ' | 'ń' => 'n',
        'ò'..='ö' | 'ő' => 'o',
        'ù'..='ü' => 'u',
        'ș' | 'ş' | 'ś' => 's',
        'ț' | 'ţ' => 't',
        '₀' => '0',
        '∑' | '𝛴' | '𝚺' => 'σ',
        '∆' | '𝛿' | 'ẟ' => 'δ',
        other => other,
    };
    text.chars().flat_map(char::to_lowercase).map(plain).filter(|c| c.is_alphanumeric()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn headings_are_known_in_every_language() {
        let headings = [
            (
                Part::States,
                "Q|all_states|Estados|États|Zustandsmenge|stati|Множество состояний|状态集",
            ),
            (Part::Alphabet, "Σ|Input symbol|alfabeto|Eingabealphabet|Входной алфавит|字母表"),
            (Part::Start, "q₀|startStateId|estadoInicial|État initial|Startzustand|stato iniziale"),
            (Part::Start, "Начальное состояние|初始状态|isInitial"),
            (Part::Accepting, "F|Final state(s)|estados_de_aceitação|états finaux|Endzustände"),
            (Part::Accepting, "stati finali|Конечные состояния|接受状态|états d'acceptation"),
            (Part::Rejecting, "non-final states|trap state"),
            (Part::Transitions, "δ|State transition function|función de transición|transições"),
            (Part::Transitions, "Übergangsfunktion|transizioni|Функция переходов|状态转移函数"),
            (Part::States, "Zustaende|Zbiór stanów|Durumlar|Множина станів"),
            (
                Part::Start,
                "Stan początkowy|Başlangıç durumu|Початковий стан|kezdőállapot|State awal|Počáteční stav|初期状態",
            ),
            (Part::Accepting, "Stany końcowe|Kabul durumları|Кінцеві стани|是否终态"),
            (Part::Transitions, "Funkcja przejścia|Geçişler|Функція переходів|linkDataArray"),
        ];
        for (meaning, spellings) in headings {
            for heading in spellings.split('|') {
                assert_eq!(part(heading), Some(meaning), "{heading}");
            }
        }
    }

    #[test]
    fn one_unknown_or_contrary_word_makes_a_heading_unknown() {
        for heading in ["", "s", "statement", "start final", "number of states", "output alphabet"]
        {
            assert_eq!(part(heading), None, "{heading}");
        }
        assert_eq!(count_of("number of final states"), Some(Part::Accepting));
        assert_eq!(power("initial stack symbol"), Some(Power::Stack));
        assert_eq!(power("final states B and"), None);
    }

    #[test]
    fn start_and_end_are_a_transitions_source_and_target() {
        let columns = ["startState", "símbolo", "end", "Next State"].map(column);
        assert_eq!(
            columns,
            [Column::Source, Column::Symbol, Column::Target, Column::Target].map(Some)
        );
    }
}
