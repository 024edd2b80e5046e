//! The words that say what an angle is measured from: `210° anticlockwise from east`, `30° south of west`, `S30°W`.

use flyball_exam::vocabulary;
use flyball_exam::vocabulary::{ANTICLOCKWISE, CLOCKWISE};

use super::prompt::NumericPrompt;

/// A quarter of a turn apart, anticlockwise.
const COMPASS: [&str; 4] = ["east", "north", "west", "south"];
/// How points of the compass are shortened after an angle. A letter alone could be a unit.
const SHORT_POINTS: [&str; 8] = ["E of ", "N of ", "W of ", "S of ", "NE", "NW", "SW", "SE"];
/// Words that lead to what an angle is measured from.
const FROM: [&str; 8] = ["from", "to", "with", "wrt", "relative", "measured", "depuis", "par"];
/// Words that place an angle on one side of something, which no question asks for.
const BESIDE: [&str; 7] = ["above", "below", "ahead", "behind", "before", "after", "past"];
/// Words that make no difference to what is meant.
const IDLE: [&str; 8] = ["the", "respect", "positive", "direction", "sense", "in", "due", "line"];

/// What an answer's angle is measured from.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Reference {
    /// What the question measures from, or nothing is said.
    AsAsked,
    /// A point of the compass. The angle that is asked for is `start` degrees, plus `sign` times the typed one.
    Compass { start: f64, sign: f64 },
    /// Something else, or there is no telling.
    Other,
}

/// `text` without the words that say what its angle is measured from, and what they say. A sense of turning among
/// them is left after the angle.
pub(super) fn split(text: &str, asked: NumericPrompt) -> (String, Reference) {
    if let Some((angle, from, towards)) = quadrant_bearing(text) {
        return (angle.to_owned(), by_compass(from, towards, asked));
    }
    let Some((angle, phrase)) = start_of_phrase(text).map(|at| text.split_at(at)) else {
        return (text.to_owned(), Reference::AsAsked);
    };
    let said = vocabulary::split(phrase);
    let sense = said.iter().find(|word| is_sense(word)).map_or("", String::as_str);
    let angle = match angle.split_once('(').filter(|_| angle.matches('(').count() > angle.matches(')').count()) {
        Some((before, inside)) => format!("{before} {inside} {sense}"),
        None => format!("{angle} {sense}"),
    };
    let named = named(&said);
    let point = |word: &str| COMPASS.iter().position(|point| *point == word || point[..1] == *word);
    let reference = match named.as_slice() {
        // In `20 to 30`, nothing is measured from anything.
        [first, ..] if said[0] == "to" && first.starts_with(|c: char| c.is_ascii_digit()) => {
            return (text.to_owned(), Reference::AsAsked);
        }
        [] => Reference::AsAsked,
        // `30° east` is not measured from east.
        [_] if !FROM.contains(&said[0].as_str()) => Reference::Other,
        [towards, "of", from] if sense.is_empty() => match point(from).zip(point(towards)) {
            Some((from, towards)) => by_compass(from, towards, asked),
            None => Reference::Other,
        },
        _ if is_as_asked(&named, asked) => Reference::AsAsked,
        [letter] if point(letter).is_some_and(|point| is_as_asked(&[COMPASS[point]], asked)) => Reference::AsAsked,
        _ => Reference::Other,
    };
    (angle, reference)
}

/// Whether the question measures its directions clockwise.
pub(super) fn is_clockwise(asked: NumericPrompt) -> bool {
    AngleConvention::of(asked).is_some_and(|convention| convention.is_clockwise)
}

fn is_sense(word: &str) -> bool {
    word == ANTICLOCKWISE || word == CLOCKWISE
}

/// Those of `words` that name something.
fn named(words: &[String]) -> Vec<&str> {
    let words = words.iter().map(String::as_str).filter(|word| !IDLE.contains(word) && !is_sense(word));
    words.skip_while(|word| FROM.contains(word)).collect()
}

/// Where the first word after the number stands that leads to a reference.
fn start_of_phrase(text: &str) -> Option<usize> {
    let value = text.rfind('=').unwrap_or(0);
    let number = value + text[value..].find(|c: char| c.is_ascii_digit())?;
    let starts = text[number..].match_indices([' ', '(', '°', ',']).map(|(at, sign)| number + at + sign.len());
    starts.into_iter().find(|&at| {
        let word = text[at..].split(|c: char| !c.is_alphabetic() && c != '.').next().unwrap_or_default();
        let word = word.replace('.', "").to_lowercase();
        let is_point = SHORT_POINTS.iter().any(|point| text[at..].starts_with(point)) && word.len() <= 2;
        is_point || [FROM.as_slice(), &BESIDE, &COMPASS].iter().any(|list| list.contains(&word.as_str()))
    })
}

/// The angle of `S30°W`, and the points of the compass that it is measured from and towards.
fn quadrant_bearing(text: &str) -> Option<(&str, usize, usize)> {
    let point = |letter: char| "ENWS".find(letter.to_ascii_uppercase());
    let mut letters = text.chars();
    let from = point(letters.next()?)?;
    let towards = point(letters.next_back()?)?;
    let angle = letters.as_str().trim();
    let is_angle = angle.starts_with(|c: char| c.is_ascii_digit()) && !angle.contains('=');
    (is_angle && from % 2 == 1 && towards % 2 == 0).then_some((angle, from, towards))
}

/// For an angle that is measured `from` one point of the compass `towards` the next.
fn by_compass(from: usize, towards: usize, asked: NumericPrompt) -> Reference {
    let turning = match (towards + 4 - from) % 4 {
        1 => 1.0,
        3 => -1.0,
        _ => return Reference::Other,
    };
    let Some(convention) = AngleConvention::of(asked).filter(|_| asked.is_direction) else { return Reference::Other };
    let Some(zero) = COMPASS.iter().position(|point| convention.from.first().is_some_and(|word| word == point)) else {
        return Reference::Other;
    };
    let way = if convention.is_clockwise { -1.0 } else { 1.0 };
    Reference::Compass { start: way * 90.0 * (from as f64 - zero as f64), sign: way * turning }
}

fn is_as_asked(named: &[&str], asked: NumericPrompt) -> bool {
    if !asked.is_direction {
        return vocabulary::has_run(&vocabulary::split(asked.ask), named);
    }
    let agrees = |from: &[String]| named.len() <= from.len() && named.iter().zip(from).all(|(own, word)| own == word);
    AngleConvention::of(asked).is_some_and(|convention| agrees(&convention.from))
}

/// How a question says that its directions are measured.
struct AngleConvention {
    is_clockwise: bool,
    /// The words from the start of what they are measured from.
    from: Vec<String>,
}

impl AngleConvention {
    /// The part's own, or else its question's. Wording that has two different ones settles nothing.
    fn of(asked: NumericPrompt) -> Option<Self> {
        let all = [asked.ask, asked.text].into_iter().map(Self::all_in).find(|all| !all.is_empty())?;
        let is_alike = |pair: &[Self]| {
            pair[0].is_clockwise == pair[1].is_clockwise && pair[0].from.first() == pair[1].from.first()
        };
        all.windows(2).all(is_alike).then(|| all.into_iter().next_back())?
    }

    fn all_in(text: &str) -> Vec<Self> {
        let words = vocabulary::split(text);
        let starts =
            (0..words.len()).filter(|&at| is_sense(&words[at]) && words.get(at + 1).is_some_and(|w| w == "from"));
        let convention = |at: usize| Self {
            is_clockwise: words[at] == CLOCKWISE,
            from: named(&words[at..]).into_iter().map(str::to_owned).collect(),
        };
        starts.map(convention).collect()
    }
}
