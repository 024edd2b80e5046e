//! Numbers that are spelt out, and the nouns that follow a count.

use std::borrow::Cow;

use flyball_exam::vocabulary;

const ONES: &str = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen \
    sixteen seventeen eighteen nineteen";
const FRENCH_ONES: &str =
    "zéro un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize";
const TENS: &str = "twenty thirty forty fifty sixty seventy eighty ninety";
const MULTIPLES: [(&str, &str); 5] =
    [("thousand", "1e3"), ("lakh", "1e5"), ("lac", "1e5"), ("million", "1e6"), ("crore", "1e7")];

/// What else a pure number may be said to count, and the words that go with such nouns.
const COUNTED: &str = "time cycle oscillation vibration swing rev revolution turn stroke hole rivet operation fois \
    tour no number t x of lower higher binary ternary friction contact instantaneous instant complete whole full";

/// `text` with the number that it starts with in digits: `two planes`, `minus one`, `1.2 lakh`.
pub(super) fn in_digits(text: &str) -> Cow<'_, str> {
    if !text.contains(char::is_alphabetic) {
        return Cow::Borrowed(text);
    }
    let mut cursor = WordCursor { rest: text };
    let minus = cursor.take(|word| vocabulary::is_among_or_plural(word, "minus negative moins").then_some("-"));
    let sign = minus.unwrap_or_default();
    let Some(number) = cursor.digits().or_else(|| cursor.spelt()) else { return Cow::Borrowed(text) };
    let multiple = cursor.take(|word| MULTIPLES.iter().find(|(name, _)| vocabulary::is_among_or_plural(word, name)));
    let is_as_typed = sign.is_empty() && multiple.is_none() && text.starts_with(&number);
    match multiple {
        _ if is_as_typed => Cow::Borrowed(text),
        Some((_, factor)) => Cow::Owned(format!("{sign}{number}*{factor}{}", cursor.rest)),
        None => Cow::Owned(format!("{sign}{number}{}", cursor.rest)),
    }
}

struct WordCursor<'t> {
    rest: &'t str,
}

impl WordCursor<'_> {
    /// Takes the next word, if `meaning` knows it.
    fn take<T>(&mut self, meaning: impl Fn(&str) -> Option<T>) -> Option<T> {
        let ahead = self.rest.trim_start_matches(' ');
        let (word, rest) = ahead.split_at(ahead.find(|c: char| !c.is_alphabetic()).unwrap_or(ahead.len()));
        let meant = meaning(&word.to_lowercase())?;
        self.rest = rest;
        Some(meant)
    }

    fn take_from(&mut self, list: &str, allowed: std::ops::Range<usize>) -> Option<usize> {
        self.take(|word| {
            list.split_whitespace().position(|known| known == word).filter(|place| allowed.contains(place))
        })
    }

    fn digits(&mut self) -> Option<String> {
        let ahead = self.rest.trim_start();
        let length = ahead.find(|c: char| !c.is_ascii_digit() && !".,".contains(c)).unwrap_or(ahead.len());
        let (digits, rest) = ahead.split_at(length);
        (length > 0).then(|| {
            self.rest = rest;
            digits.to_owned()
        })
    }

    /// A number below a thousand, with any decimals.
    fn spelt(&mut self) -> Option<String> {
        let mut whole = self.below_a_hundred()?;
        if self.take_from("hundred", 0..1).is_some() {
            let has_and = self.take_from("and", 0..1).is_some();
            whole = whole * 100 + self.below_a_hundred().or((!has_and).then_some(0))?;
        }
        let mut digits = whole.to_string();
        if self.take_from("point", 0..1).is_some() {
            digits += &format!(".{}", self.take_from(ONES, 0..10)?);
            while let Some(digit) = self.take_from(ONES, 0..10) {
                digits += &digit.to_string();
            }
        }
        Some(digits)
    }

    fn below_a_hundred(&mut self) -> Option<usize> {
        let Some(tens) = self.take_from(TENS, 0..8) else {
            return self.take_from(ONES, 0..20).or_else(|| self.take_from(FRENCH_ONES, 0..17));
        };
        let mut past_hyphen = WordCursor { rest: self.rest.strip_prefix('-').unwrap_or(self.rest) };
        let ones = past_hyphen.take_from(ONES, 1..10).inspect(|_| self.rest = past_hyphen.rest);
        Some(20 + 10 * tens + ones.unwrap_or(0))
    }
}

/// Whether `spelling`, which follows a pure number, only says what it counts. `ask` is the part's wording.
pub(super) fn names_what_is_counted(spelling: &str, ask: &str) -> bool {
    if spelling.contains(|c: char| !c.is_alphabetic() && !" .-()".contains(c)) {
        return false;
    }
    let said = vocabulary::split(&spelling.replace('.', ""));
    let is_noun = |word: &String| vocabulary::is_whole_thing(word) || vocabulary::is_among_or_plural(word, COUNTED);
    // A degree alone is an angle.
    let nouns = match said.as_slice() {
        [degree, rest @ ..] if vocabulary::is_among_or_plural(degree, "degree") && rest == ["of", "freedom"] => rest,
        all => all,
    };
    let is_asked = || vocabulary::has_run(vocabulary::counted(&vocabulary::split(ask)), &said);
    !said.is_empty() && (nouns.iter().all(is_noun) || is_asked())
}
