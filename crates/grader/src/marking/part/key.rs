//! A part of one paper, with all that the answers to it share.

use std::sync::OnceLock;

use flyball_exam::instance::{Comparator, KeyReader, WorkedAnswer};
use flyball_exam::issued::{Issued, Key, PaperPart, Part, Policy, Question};
use flyball_solver::Solution;

use super::expected::Expected;
use super::keywords::Rubric;

pub struct PartKey<'a> {
    pub part: &'a Part,
    pub on_paper: &'a PaperPart,
    pub policy: &'a Policy,
    /// The key that was stored when the exam was issued.
    pub expected: Expected,
    /// Present if the part takes a number.
    pub comparator: Option<Comparator<'a>>,
    /// Whether even a positive key says which way something acts.
    pub is_signed: bool,
    pub reader: KeyReader<'a>,
    /// The margin and the key in words, once a reason has needed them.
    pub key_in_words: OnceLock<String>,
    /// The unit as it is printed after a number.
    unit_in_words: OnceLock<String>,
    /// The keywords, once a written answer has needed them.
    pub rubric: OnceLock<Rubric>,
}

impl<'a> PartKey<'a> {
    pub fn new(issued: &'a Issued, question: &Question, part: &'a Part, on_paper: &'a PaperPart) -> Self {
        let expected = match &on_paper.key {
            Key::Number(number) => Expected::Number(*number),
            Key::Choice { right, .. } => Expected::Options(right.clone()),
            _ => Expected::Prose,
        };
        Self {
            part,
            on_paper,
            policy: &issued.marking,
            expected,
            comparator: Comparator::new(issued, question, part, &on_paper.key),
            is_signed: question.is_signed(part),
            reader: KeyReader::new(&part.answer),
            key_in_words: OnceLock::new(),
            unit_in_words: OnceLock::new(),
            rubric: OnceLock::new(),
        }
    }

    /// Whether its key comes from a step of the working.
    pub fn is_worked_out(&self) -> bool {
        self.part.answer.step().is_some()
    }

    /// What is right according to `solution`; `None` if that does not settle this part.
    pub fn expected_from(&self, solution: &Solution) -> Option<Expected> {
        match self.reader.read(solution)? {
            WorkedAnswer::Number(number) => Some(Expected::Number(number)),
            WorkedAnswer::Option(authors_place) => {
                let Key::Choice { order, .. } = &self.on_paper.key else { return None };
                let printed_place = order.iter().position(|place| *place == authors_place)?;
                Some(Expected::Options(vec![printed_place]))
            }
        }
    }

    /// The printed places of the options that an amendment accepts besides the `right` ones.
    pub fn accepted(&self, right: &[usize]) -> Vec<usize> {
        let mut accepted = self.part.accepted_on(&self.on_paper.key);
        accepted.retain(|place| !right.contains(place));
        accepted
    }

    /// `digits` followed by the part's unit.
    pub fn in_unit(&self, digits: &str) -> String {
        let unit = || self.comparator.as_ref().map(|comparator| comparator.unit.after("")).unwrap_or_default();
        [digits, self.unit_in_words.get_or_init(unit)].concat()
    }

    /// Whether two expectations come to the same thing, as far as this part can tell.
    pub fn agree(&self, one: &Expected, other: &Expected) -> bool {
        match (one, other, &self.comparator) {
            (Expected::Number(one), Expected::Number(other), Some(comparator)) => comparator.passes(*one, *other),
            _ => one == other,
        }
    }
}
