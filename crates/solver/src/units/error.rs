//! What goes wrong, in words that say what to write instead.

use std::fmt;

/// Something that was written wrongly: a unit, a value, a formula or a name.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct InputError {
    /// The input that the error belongs to, where it belongs to one.
    pub input: Option<String>,
    /// What is wrong.
    pub problem: String,
    /// What to write instead.
    pub hint: String,
}

impl InputError {
    /// An error with its remedy.
    pub fn new(problem: impl Into<String>, hint: impl Into<String>) -> Self {
        Self { input: None, problem: problem.into(), hint: hint.into() }
    }

    /// A name that is not among the `known` ones, with the nearest of them as the remedy.
    pub fn unknown<'a>(what: &str, name: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        const MOST_LISTED: usize = 24;
        let known: Vec<&str> = known.into_iter().collect();
        let hint = match nearest(name, known.iter().copied()) {
            Some(near) => format!("did you mean `{near}`?"),
            None if known.is_empty() => "there are none to choose from here".to_owned(),
            None if known.len() <= MOST_LISTED => format!("write one of: {}", known.join(", ")),
            None => format!("write one such as: {}", known[..MOST_LISTED].join(", ")),
        };
        Self::new(format!("unknown {what} `{name}`"), hint)
    }

    pub(crate) fn of_input(self, name: &str) -> Self {
        Self { input: Some(name.to_owned()), ..self }
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(input) = &self.input {
            write!(f, "{input}: ")?;
        }
        write!(f, "{}\n  hint: {}", self.problem, self.hint)
    }
}

impl std::error::Error for InputError {}

/// Every error in a set of inputs.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct InputErrors(pub Vec<InputError>);

impl fmt::Display for InputErrors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(InputError::to_string).collect::<Vec<_>>().join("\n"))
    }
}

impl std::error::Error for InputErrors {}

/// The candidate that `name` is most likely a misspelling or a part of, if any is close.
pub fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let name: String = name.to_lowercase().chars().take(100).collect();
    let likeness = |candidate: &str| {
        let candidate = candidate.to_lowercase();
        let spelling = strsim::normalized_damerau_levenshtein(&name, &candidate);
        let contained =
            name.len().min(candidate.len()) >= 4 && (candidate.contains(&name) || name.contains(&candidate));
        if contained { 0.6 + 0.4 * spelling } else { spelling }
    };
    let mut best: Option<(f64, &str)> = None;
    for candidate in candidates {
        let score = likeness(candidate);
        if score >= 0.5 && best.is_none_or(|(best_score, _)| score > best_score) {
            best = Some((score, candidate));
        }
    }
    best.map(|(_, candidate)| candidate)
}
