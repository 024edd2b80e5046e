//! A question that leaves the method open, though the methods give quite different answers.

use flyball_exam::Diagnostic;
use flyball_exam::instance::{Instance, METHOD};
use flyball_exam::issued::{Key, Variant};
use flyball_solver::{InputError, Value};

use crate::bank::Question;

/// Methods that differ by more than this share give a student reason to ask which is wanted.
const METHODS_AGREE: f64 = 0.05;

/// How far another method takes one answer from its key.
struct Difference<'q> {
    step: &'q str,
    /// As a share of the key.
    share: f64,
}

pub(super) fn left_open(question: &Question, variants: &[Variant]) -> Option<Diagnostic> {
    let methods = question.definition.recipe.known_model()?.input(METHOD)?.choices;
    let mut all = Vec::new();
    for variant in variants.iter().filter(|variant| !variant.values.contains_key(METHOD)) {
        for method in methods {
            all.extend(differences(question, variant, method));
        }
    }
    let Difference { step, share } = all.into_iter().max_by(|a, b| a.share.total_cmp(&b.share))?;
    let percent = (share * 100.0).min(999.0);
    let problem = format!("`method` is left open, but the methods differ by up to {percent:.1} % in `{step}`");
    let hint = format!("put `method: {}` under `given` and say so in the text, or narrow the ranges", methods.first()?);
    (share > METHODS_AGREE).then(|| question.diagnostic(InputError::new(problem, hint)))
}

fn differences<'q>(question: &'q Question, variant: &Variant, method: &str) -> Vec<Difference<'q>> {
    let mut values = variant.values.clone();
    values.insert(METHOD.to_owned(), Value::Word(method.to_owned()));
    let Ok(instance) = Instance::with_values(&question.definition, &values) else { return Vec::new() };
    let mut differences = Vec::new();
    for ((part, on_paper), other) in question.definition.parts.iter().zip(&variant.parts).zip(instance.keys()) {
        if let (Key::Number(own), Some(Key::Number(other)), Some(step)) = (&on_paper.key, other, part.answer.step()) {
            let share = part.answer.gap(other, *own) / own.abs().max(f64::MIN_POSITIVE);
            differences.push(Difference { step, share });
        }
    }
    differences
}
