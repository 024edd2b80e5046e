//! Reading what a student typed.
//!
//! Reading comes before marking and knows nothing of the key, so a student may be told how an answer was read
//! while the exam is still on.

pub(crate) mod altered;
mod choice;
mod numeric;
pub(crate) mod tidy;
mod unreadable;

use flyball_exam::issued::{
    Answer, DecimalMark, Issued, Key, Paper, PaperPart, Part, Question, Variant, option_letter,
};
use flyball_solver::Unit;
use numeric::NumericPrompt;
pub(crate) use numeric::{Number, Unclear};
pub use tidy::is_blank;
pub(crate) use unreadable::Unreadable;

/// How an answer was read. Both fields are `None` for a blank answer and for a written one.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Described {
    /// What it was taken to be, such as `1200 N·m` or `A, C`.
    pub read_as: Option<String>,
    /// Why it cannot be marked as it stands, and what to type instead.
    pub problem: Option<String>,
}

/// Says how `text` is read as an answer to the part `label`; `None` if the paper has no such part.
/// What it says never depends on the key.
pub fn describe(issued: &Issued, paper: &Paper, label: &str, text: &str) -> Option<Described> {
    let (variant, place) = paper
        .variants()
        .find_map(|variant| Some((variant, variant.parts.iter().position(|part| part.label == label)?)))?;
    let question = issued.question(variant)?;
    let part = question.parts.get(place)?;
    let on_paper = variant.parts.get(place)?;
    let reading = ParsedAnswer::of(text, question, part, variant, on_paper, issued.marking.decimal_mark);
    Some(Described { read_as: reading.read_as(), problem: reading.problem() })
}

/// What an answer turned out to be.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum ParsedAnswer<'a> {
    Blank,
    Unreadable(Unreadable),
    Number(Number<'a>),
    /// A number of a unit that measures something other than the `asked` one.
    WrongUnit {
        number: f64,
        unit: Unit,
        asked: &'a Unit,
    },
    /// The printed places of the chosen options, in rising order.
    Options(Vec<usize>),
    Prose,
}

impl<'a> ParsedAnswer<'a> {
    /// Reads `text` as the kind of answer that `part` takes.
    pub fn of(
        text: &str,
        question: &'a Question,
        part: &'a Part,
        variant: &Variant,
        on_paper: &PaperPart,
        mark: DecimalMark,
    ) -> Self {
        let read = match (&part.answer, &on_paper.key) {
            _ if tidy::is_blank(text) => Ok(Self::Blank),
            (Answer::Number { .. }, _) if altered::is_altered(text) => Err(Unreadable::Altered),
            (Answer::Number { unit, direction, .. }, _) => {
                let asked = NumericPrompt { unit, is_direction: *direction, ask: &part.ask, text: &question.text };
                numeric::read(text, asked, mark)
            }
            (answer, Key::Choice { order, .. }) => {
                choice::read(text, answer, order, &variant.values).map(Self::Options)
            }
            _ => Ok(Self::Prose),
        };
        read.unwrap_or_else(|why| Self::Unreadable(if altered::is_altered(text) { Unreadable::Altered } else { why }))
    }

    pub fn read_as(&self) -> Option<String> {
        match self {
            Self::Number(number) => Some(number.to_string()),
            Self::WrongUnit { number, unit, .. } => Some(numeric::shown(*number, unit)),
            Self::Options(places) => Some(letters(places)),
            Self::Blank | Self::Unreadable(_) | Self::Prose => None,
        }
    }

    pub fn problem(&self) -> Option<String> {
        match self {
            Self::Unreadable(why) => Some(why.to_string()),
            Self::Number(Number { unclear: Some(Unclear::Reference), .. }) => Some(
                "This angle may not be measured as the question asks. Type the angle alone, measured that way."
                    .to_owned(),
            ),
            Self::WrongUnit { unit, asked, .. } => {
                let asked = match asked.name() {
                    "" => "a number with no unit".to_owned(),
                    _ => format!("an answer in {}", asked.pretty()),
                };
                Some(format!("This is {}, but the part asks for {asked}.", unit.describe()))
            }
            _ => None,
        }
    }
}

/// The letters of the options at these printed places: `A, C`.
pub(crate) fn letters(places: &[usize]) -> String {
    places.iter().map(|&place| option_letter(place).to_string()).collect::<Vec<_>>().join(", ")
}
