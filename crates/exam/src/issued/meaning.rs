//! What a part's number means: whether it is a count, and whether its sign says which way something acts.
//!
//! An author or a model declares each. Where neither has, the question's words decide.

use super::{Answer, Issued, Key, Part, Question, Rules, Tolerance};
use crate::vocabulary;

/// A student who works to four figures cannot be held to the last digit of a larger count.
const LARGEST: f64 = 999.0;

impl Issued {
    /// The tolerance by which a numeric `part` of `question` is marked, on a paper where its key is `key`. A count
    /// must be exact, unless the part has a tolerance of its own.
    pub fn tolerance_of(&self, question: &Question, part: &Part, key: &Key) -> Option<Tolerance> {
        let is_small_and_whole = matches!(key, Key::Number(key) if key.abs() <= LARGEST && Tolerance::is_whole(*key));
        if self.marking_rules >= Rules::SECOND
            && part.tolerance.is_none()
            && is_small_and_whole
            && is_count(question, part)
        {
            return Some(Tolerance::Exact);
        }
        question.tolerance_of(part, self.marking.tolerance.as_ref())
    }
}

impl Question {
    /// Whether even a positive answer to `part` says which way something acts.
    pub fn is_signed(&self, part: &Part) -> bool {
        let Answer::Number { step, .. } = &part.answer else { return false };
        part.signed.unwrap_or_else(|| {
            let output = || self.recipe.known_model()?.output(step.split('[').next()?);
            output().is_some_and(|output| output.signed) || states_signs(&part.ask) || states_signs(&self.text)
        })
    }
}

/// Whether `text` seems to say which way is positive.
fn states_signs(text: &str) -> bool {
    ["positive", "Positive", "negative", "Negative"].iter().any(|word| text.contains(word))
}

fn is_count(question: &Question, part: &Part) -> bool {
    let Answer::Number { step, unit, .. } = &part.answer else { return false };
    unit.name().is_empty() && (question.recipe.is_whole(step) || asks_for_a_count(&part.ask))
}

fn asks_for_a_count(ask: &str) -> bool {
    let ask = vocabulary::split(ask);
    let says = |phrases: &[&[&str]]| phrases.iter().any(|phrase| vocabulary::has_run(&ask, phrase));
    if says(&[&["not", "round"], &["without", "rounding"], &["unrounded"], &["mean"], &["average"], &["ratio", "of"]]) {
        return false;
    }
    says(&[&["whole", "number"], &["integer"], &["fewest"]])
        || vocabulary::counted(&ask).iter().any(|word| vocabulary::is_whole_thing(word))
}
