//! Reading the answer to a part from a solution.

use std::sync::OnceLock;

use flyball_solver::{Solution, Unit};

use crate::issued::{Answer, Key};

/// What a solution gives for a part.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum WorkedAnswer {
    /// In the part's unit.
    Number(f64),
    /// The place of an option, in the author's order.
    Option(usize),
}

/// Reads one part's answer from solutions of its question: the right one, and those with slips or a student's values.
#[derive(Debug)]
pub struct KeyReader<'a> {
    answer: &'a Answer,
    /// Kept once it is known, because finding it reads a unit's name.
    step_unit: OnceLock<Unit>,
}

impl<'a> KeyReader<'a> {
    /// A reader for the part that takes `answer`.
    pub fn new(answer: &'a Answer) -> Self {
        Self { answer, step_unit: OnceLock::new() }
    }

    /// `None` if the part is not worked out, if `solution` lacks its step, or if a sense is asked of a zero.
    pub fn read(&self, solution: &Solution) -> Option<WorkedAnswer> {
        match self.answer {
            Answer::Number { step, unit, size, .. } => {
                let si = solution.si(step)?;
                let step_unit = self.step_unit(step, solution)?;
                let number = step_unit.convert(step_unit.number_of(si), unit)?;
                Some(WorkedAnswer::Number(if *size { number.abs() } else { number }))
            }
            Answer::Word { step, words, .. } => {
                let chosen = solution.word(step)?;
                words.iter().position(|word| word == chosen).map(WorkedAnswer::Option)
            }
            Answer::Sense { step, .. } => {
                let si = solution.si(step).filter(|si| *si != 0.0)?;
                Some(WorkedAnswer::Option(usize::from(si < 0.0)))
            }
            Answer::Choice { .. } | Answer::Written { .. } => None,
        }
    }

    /// The other way: the value in plain SI that the part's step must have to give `number`. The units may count
    /// differently, as when a step in rad/s is asked for in Hz.
    pub fn step_value(&self, number: f64, solution: &Solution) -> Option<f64> {
        let Answer::Number { step, unit, .. } = self.answer else { return None };
        let step_unit = self.step_unit(step, solution)?;
        Some(step_unit.to_si(unit.convert(number, step_unit)?))
    }

    fn step_unit(&self, step: &str, solution: &Solution) -> Option<&Unit> {
        if let Some(unit) = self.step_unit.get() {
            return Some(unit);
        }
        let unit = solution.value(step)?.quantities().first()?.unit().clone();
        Some(self.step_unit.get_or_init(|| unit))
    }
}

/// The key to store for `answer`, with options in the author's order. `None` if it has to be worked out and
/// [cannot be](KeyReader::read).
pub fn key_of(answer: &Answer, solution: &Solution) -> Option<Key> {
    let choice = |right: Vec<usize>| Key::Choice { order: (0..answer.options().len()).collect(), right };
    match answer {
        Answer::Choice { right, .. } => Some(choice(right.clone())),
        Answer::Written { .. } => Some(Key::Written),
        _ => match KeyReader::new(answer).read(solution)? {
            WorkedAnswer::Number(number) => Some(Key::Number(number)),
            WorkedAnswer::Option(place) => Some(choice(vec![place])),
        },
    }
}
