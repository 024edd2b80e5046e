//! Options that mislead only once a student's values are put in.

use flyball_exam::Diagnostic;
use flyball_exam::issued::{Issued, Paper, Variant};
use flyball_exam::words::first_few;
use flyball_solver::{InputError, Quantity};

use crate::bank::Question;
use crate::bank::question::{like_a_label, place_of_letter};
use crate::blueprint::Exam;
use crate::support::watch::Watch;
use crate::typeset::markup::{Placeholders, has_placeholders};

const MOST_PAPERS_NAMED: usize = 5;

/// Whether students' options can differ by more than their order.
pub(super) fn vary(question: &Question) -> bool {
    question.definition.parts.iter().flat_map(|part| part.answer.options()).any(|option| has_placeholders(option))
}

/// For each part with two options that read alike on some of the `variants`, a fault.
pub(super) fn equal(question: &Question, variants: &[Variant]) -> Vec<Diagnostic> {
    let fault = |part: usize| {
        let pairs: Vec<_> = variants.iter().filter_map(|variant| equal_pair(question, part, variant)).collect();
        let how_often = match pairs.len() {
            count if count == variants.len() => "on every paper".to_owned(),
            count => format!("in {count} of {} draws", variants.len()),
        };
        Some(equal_fault(question, part, *pairs.first()?, &how_often))
    };
    (0..question.definition.parts.len()).filter_map(fault).collect()
}

/// For each part with an option that a value turns into the label of an option, a warning.
pub(super) fn lettered(question: &Question, variants: &[Variant]) -> Vec<Diagnostic> {
    let warning = |part: usize| {
        let options = question.definition.parts[part].answer.options();
        let is_label = |(option, text): &(&String, String)| {
            has_placeholders(option) && place_of_letter(text).is_some_and(|place| place < options.len())
        };
        let mut all = variants.iter().flat_map(|variant| options.iter().zip(as_read(question, part, variant)));
        let (option, _) = all.find(is_label)?;
        Some(question.diagnostic_in(part, like_a_label(option, options.len())))
    };
    (0..question.definition.parts.len()).filter(|_| vary(question)).filter_map(warning).collect()
}

impl Exam {
    /// Names the papers of `issued`, which came from this exam, on which the values make two options read alike.
    pub fn equal_options(&self, issued: &Issued) -> Vec<Diagnostic> {
        let varying = self.questions().into_iter().filter(|question| vary(question));
        let parts = varying.flat_map(|question| (0..question.definition.parts.len()).map(move |part| (question, part)));
        let warning = |(question, part): (&Question, usize)| {
            let place = issued.questions.iter().position(|own| own.id == question.id())?;
            let pair_on = |paper: &Paper| {
                let mut variants = paper.variants();
                equal_pair(question, part, variants.find(|variant| variant.question == place)?)
            };
            let found: Vec<_> = issued.papers.iter().filter_map(|paper| Some((&*paper.id, pair_on(paper)?))).collect();
            let named = first_few(found.iter().map(|(id, _)| id), MOST_PAPERS_NAMED);
            let papers = format!("on paper{} {named}", if found.len() == 1 { "" } else { "s" });
            Some(equal_fault(question, part, found.first()?.1, &papers))
        };
        parts.filter_map(warning).collect()
    }
}

fn equal_fault(question: &Question, part: usize, pair: [usize; 2], how_often: &str) -> Diagnostic {
    let [one, other] = pair.map(|option| &question.definition.parts[part].answer.options()[option]);
    let problem = format!("the options `{one}` and `{other}` come out the same {how_often}");
    let hint = "change one of them, or keep their values apart with a rule under `require`, such as `a != b`";
    question.diagnostic_in(part, InputError::new(problem, hint))
}

fn equal_pair(question: &Question, part: usize, variant: &Variant) -> Option<[usize; 2]> {
    let texts = as_read(question, part, variant);
    let mut pairs = (0..texts.len()).flat_map(|later| (0..later).map(move |earlier| [earlier, later]));
    pairs.find(|[earlier, later]| are_alike(&texts[*earlier], &texts[*later]))
}

/// The options of a part with their values put in, and without the markup that a reader does not see.
fn as_read(question: &Question, part: usize, variant: &Variant) -> Vec<String> {
    let options = question.definition.parts[part].answer.options();
    if options.is_empty() {
        return Vec::new();
    }
    let _watch = Watch::question_text(&question.definition);
    let values = Placeholders::of(variant);
    let read = |option: &String| {
        // Typesetting reports an option that cannot be filled in.
        let filled = values.fill(option).unwrap_or_else(|_| option.clone());
        let seen =
            filled.replace("#\"", "").replace("\";", "").replace(['$', '\\'], "").replace('~', " ").replace('−', "-");
        seen.split_whitespace().collect::<Vec<_>>().join(" ").trim_end_matches('.').to_owned()
    };
    options.iter().map(read).collect()
}

fn are_alike(one: &str, other: &str) -> bool {
    if let (Ok(one), Ok(other)) = (one.parse::<Quantity>(), other.parse::<Quantity>()) {
        // A turn is a cycle to a conversion, but a question may well ask which of the two a number counts.
        let is_same_kind = one.unit().describe() == other.unit().describe();
        let is_same = |number: f64| (number - one.number()).abs() <= 1e-12 * number.abs();
        return is_same_kind && other.number_in(one.unit()).is_some_and(is_same);
    }
    without_capital(one) == without_capital(other)
}

/// `text` with its first word in lower case, unless that may be a symbol.
fn without_capital(text: &str) -> String {
    const LONGEST_SYMBOL: usize = 2;
    const GREEK: [&str; 9] = ["gamma", "delta", "theta", "lambda", "sigma", "phi", "psi", "omega", "tau"];
    let (word, rest) = text.split_at(text.find(|c: char| !c.is_alphabetic()).unwrap_or(text.len()));
    let lower = word.to_lowercase();
    let is_symbol = word.chars().count() <= LONGEST_SYMBOL || GREEK.contains(&lower.as_str());
    if is_symbol { text.to_owned() } else { lower + rest }
}
