//! How an instructor names a part: by its label, or as `QUESTION-ID:N`.

use std::collections::{BTreeMap, BTreeSet};

use flyball_exam::issued::{Issued, Variant};
use flyball_solver::InputError;

pub(super) fn variants(issued: &Issued) -> impl Iterator<Item = &Variant> {
    issued.papers.iter().flat_map(|paper| paper.variants())
}

/// Where a part stands in an issued exam.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct PartPlace {
    /// Among the exam's questions.
    pub question: usize,
    /// Among that question's parts.
    pub part: usize,
}

/// The part that `name` means.
pub(super) fn find(issued: &Issued, name: &str) -> Result<PartPlace, InputError> {
    match name.rsplit_once(':') {
        Some((id, number)) => by_number(issued, id, number),
        None => by_label(issued, name),
    }
}

fn by_number(issued: &Issued, id: &str, number: &str) -> Result<PartPlace, InputError> {
    let ids = || issued.questions.iter().map(|question| question.id.as_str());
    let question = ids().position(|own| own == id.trim()).ok_or_else(|| InputError::unknown("question", id, ids()))?;
    let count = issued.questions[question].parts.len();
    match number.trim().parse::<usize>() {
        Ok(number) if (1..=count).contains(&number) => Ok(PartPlace { question, part: number - 1 }),
        _ => {
            let hint = format!("after the colon, write a number from 1 to {count}");
            Err(InputError::new(format!("`{id}` has no such part"), hint))
        }
    }
}

fn by_label(issued: &Issued, name: &str) -> Result<PartPlace, InputError> {
    let mut labelled: BTreeMap<&str, BTreeSet<PartPlace>> = BTreeMap::new();
    for variant in variants(issued) {
        for (part, on_paper) in variant.parts.iter().enumerate() {
            labelled.entry(&on_paper.label).or_default().insert(PartPlace { question: variant.question, part });
        }
    }
    let plain = |label: &str| label.replace(|c: char| !c.is_alphanumeric(), "").to_lowercase();
    let wanted = plain(name);
    let fitting = labelled.iter().filter(|(label, _)| plain(label) == wanted.trim_start_matches('q'));
    let places: Vec<PartPlace> = fitting.flat_map(|(_, places)| places).copied().collect();
    match places.as_slice() {
        [only] => Ok(*only),
        [] => {
            let labels: Vec<&str> = labelled.into_keys().collect();
            Err(InputError::new(format!("no paper has a part `{name}`"), format!("write one of {}", labels.join(", "))))
        }
        several => {
            let in_full = |place: &PartPlace| format!("`{}:{}`", issued.questions[place.question].id, place.part + 1);
            let names: Vec<String> = several.iter().map(in_full).collect();
            let hint = format!("write the one that you mean: {}", names.join(", "));
            Err(InputError::new(format!("`{name}` is not the same question on every paper"), hint))
        }
    }
}

/// `2a (vibration/springs:1)`, or the like for a whole question or the whole exam.
pub(super) fn of(issued: &Issued, question: Option<usize>, part: Option<usize>) -> String {
    let Some((at, question)) = question.and_then(|at| Some((at, issued.questions.get(at)?))) else {
        return "The exam".to_owned();
    };
    let labels: BTreeSet<&str> = variants(issued)
        .filter(|variant| variant.question == at)
        .map(|own| part.and_then(|part| own.parts.get(part)).map_or(own.label(), |part| &part.label))
        .collect();
    let name = format!("{}{}", question.id, part.map(|part| format!(":{}", part + 1)).unwrap_or_default());
    if labels.is_empty() { name } else { format!("{} ({name})", Vec::from_iter(labels).join(" or ")) }
}
