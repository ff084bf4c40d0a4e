//! The alphabet: a symbol has one digit for each track, and is spelled `1` or `[1,0]`.

pub(super) type Digit = i32;

pub(super) struct Track<'a> {
    /// Its number system, such as `msd_2`, unless it is a bare set of digits.
    pub system: Option<&'a str>,
    /// Sorted and distinct.
    pub digits: Vec<Digit>,
    /// False for a number system of the user's own, whose digits only the transitions show.
    pub has_all_digits: bool,
}

/// The names and the sets in braces of a first line.
pub(super) fn words(mut line: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        line = line.trim_start();
        let end = match line.strip_prefix('{') {
            Some(_) => line.find('}').map(|at| at + 1),
            None => line.find(|character: char| character.is_whitespace() || character == '{'),
        };
        let word;
        (word, line) = line.split_at(end.unwrap_or(line.len()));
        (!word.is_empty()).then_some(word)
    })
}

impl<'a> Track<'a> {
    pub(super) fn read(word: &'a str) -> Option<Self> {
        if let Some(list) = word.strip_prefix('{') {
            let digits = list.strip_suffix('}')?.split(',').map(|digit| digit.trim().parse().ok());
            return Some(Self::of_digits(digits.collect::<Option<_>>()?));
        }
        if !word.chars().all(|character| character.is_alphanumeric() || character == '_') {
            return None;
        }
        let name = word.strip_prefix("msd").or(word.strip_prefix("lsd")).unwrap_or(word);
        let base = match name.trim_start_matches('_').trim_start_matches("neg_") {
            "" | "fib" | "trib" => Some(2),
            "pell" => Some(3),
            number => number.parse::<u16>().ok().filter(|&base| base >= 2),
        };
        let digits = (0..Digit::from(base.unwrap_or(2))).collect();
        Some(Self { system: Some(word), digits, has_all_digits: base.is_some() })
    }

    pub(super) fn of_digits(mut digits: Vec<Digit>) -> Self {
        digits.sort_unstable();
        digits.dedup();
        Self { system: None, digits, has_all_digits: true }
    }

    /// Whether the digit is one of the track's. A track whose digits are not known takes it on.
    pub(super) fn admit(&mut self, digit: Digit) -> bool {
        match self.digits.binary_search(&digit) {
            Err(_) if self.has_all_digits => return false,
            Err(place) => self.digits.insert(place, digit),
            Ok(_) => {}
        }
        true
    }

    /// As the first line has it.
    pub(super) fn spelled(&self) -> String {
        self.system.map_or_else(|| format!("{{{}}}", joined(&self.digits, ", ")), str::to_owned)
    }
}

pub(super) fn header(tracks: &[Track<'_>]) -> String {
    tracks.iter().map(Track::spelled).collect::<Vec<_>>().join(" ")
}

pub(super) fn joined(digits: &[Digit], separator: &str) -> String {
    digits.iter().map(Digit::to_string).collect::<Vec<_>>().join(separator)
}

pub(super) fn symbol(digits: &[Digit]) -> String {
    if let [only] = digits { only.to_string() } else { format!("[{}]", joined(digits, ",")) }
}

/// The reverse of [`symbol`].
pub(super) fn digits_of(text: &str) -> Option<Vec<Digit>> {
    let list = text.strip_prefix('[').and_then(|text| text.strip_suffix(']')).unwrap_or(text);
    let digits: Vec<Digit> =
        list.split(',').map(|digit| digit.parse().ok()).collect::<Option<_>>()?;
    (symbol(&digits) == text).then_some(digits)
}

/// How many symbols there are with one of these digits on each track.
pub(super) fn symbol_count<'d>(choices: impl Iterator<Item = &'d [Digit]>) -> usize {
    choices.fold(1, |count, digits| count.saturating_mul(digits.len()))
}

/// Those symbols.
pub(super) fn symbols<'d>(choices: &'d [&[Digit]]) -> impl Iterator<Item = String> + 'd {
    (0..symbol_count(choices.iter().copied())).map(move |mut number| {
        let digit = |digits: &&[Digit]| {
            let digit = digits[number % digits.len()];
            number /= digits.len();
            digit
        };
        symbol(&choices.iter().map(digit).collect::<Vec<_>>())
    })
}
