//! The key of a part, and whether another answer would earn its marks.

use flyball_grader::issued::{Answer, Key, Part, Tolerance};
use flyball_solver::{Solution, Value};

use crate::bank::question::Question;

/// The key that `solution` gives, with options in the author's order. `None` if it lacks the step, or if a sense is
/// asked of a zero.
pub(crate) fn key_of(answer: &Answer, solution: &Solution) -> Option<Key> {
    let choice = |right: Vec<usize>| Key::Choice { order: (0..answer.options().len()).collect(), right };
    match (answer, answer.step().and_then(|step| solution.value(step))) {
        (Answer::Number { unit, size, .. }, Some(Value::Quantity(found))) => {
            found.number_in(unit).map(|number| Key::Number(if *size { number.abs() } else { number }))
        }
        (Answer::Sense { .. }, Some(Value::Quantity(found))) if found.number() != 0.0 => {
            Some(choice(vec![usize::from(found.number() < 0.0)]))
        }
        (Answer::Word { words, .. }, Some(Value::Word(word))) => {
            words.iter().position(|known| *known == word).map(|place| choice(vec![place]))
        }
        (Answer::Choice { right, .. }, _) => Some(choice(right.clone())),
        (Answer::Written { .. }, _) => Some(Key::Written),
        _ => None,
    }
}

/// Whether two keys to `part` differ by more than rounding.
pub(crate) fn differ(part: &Part, a: &Key, b: &Key) -> bool {
    match (a, b) {
        (Key::Number(a), Key::Number(b)) => part.answer.gap(*b, *a) > 1e-9 * a.abs(),
        _ => a != b,
    }
}

impl Question {
    /// The tolerance of a numeric `part`, given the `exam`'s.
    pub(crate) fn tolerance(&self, part: &Part, exam: Option<&Tolerance>) -> Option<Tolerance> {
        self.definition.tolerance_of(part, exam)
    }

    /// Whether `answer` earns the marks for `part`, whose key is `key`.
    pub(crate) fn passes(&self, part: &Part, key: &Key, answer: &Key, exam: Option<&Tolerance>) -> bool {
        match (&part.answer, key, answer, self.tolerance(part, exam)) {
            (Answer::Number { unit, .. }, Key::Number(key), Key::Number(answer), Some(tolerance)) => {
                tolerance.allows(part.answer.gap(*answer, *key), *key, unit)
            }
            _ => key == answer,
        }
    }
}
