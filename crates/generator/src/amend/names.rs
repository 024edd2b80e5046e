//! How an instructor names a part: by its label, or as `QUESTION-ID:N`.

use std::collections::BTreeSet;

use flyball_grader::issued::{Issued, Variant};
use flyball_solver::Fault;

pub(super) fn variants(issued: &Issued) -> impl Iterator<Item = &Variant> {
    issued.papers.iter().flat_map(|paper| &paper.questions).flat_map(|question| &question.variants)
}

/// The places of the question and the part that `name` means.
pub(super) fn find(issued: &Issued, name: &str) -> Result<(usize, usize), Fault> {
    if let Some((id, number)) = name.rsplit_once(':') {
        let ids = || issued.questions.iter().map(|question| question.id.as_str());
        let at = ids().position(|own| own == id.trim()).ok_or_else(|| Fault::unknown("question", id, ids()))?;
        let count = issued.questions[at].parts.len();
        let number = number.trim().parse::<usize>().ok().filter(|number| (1..=count).contains(number));
        let hint = format!("after the colon, write a number from 1 to {count}");
        return number
            .map(|number| (at, number - 1))
            .ok_or_else(|| Fault::new(format!("`{id}` has no such part"), hint));
    }
    let plain = |label: &str| label.replace(|c: char| !c.is_alphanumeric(), "").to_lowercase();
    let labelled: BTreeSet<(&str, usize, usize)> = variants(issued)
        .flat_map(|variant| variant.parts.iter().enumerate().map(|(at, part)| (&*part.label, variant.question, at)))
        .collect();
    let wanted = plain(name);
    let fitting = labelled.iter().filter(|(label, ..)| plain(label) == wanted.trim_start_matches('q'));
    match fitting.map(|&(_, question, part)| (question, part)).collect::<Vec<_>>()[..] {
        [only] => Ok(only),
        [] => {
            let mut labels: Vec<&str> = labelled.iter().map(|(label, ..)| *label).collect();
            labels.dedup();
            Err(Fault::new(format!("no paper has a part `{name}`"), format!("write one of {}", labels.join(", "))))
        }
        ref several => {
            let names =
                several.iter().map(|(question, part)| format!("`{}:{}`", issued.questions[*question].id, part + 1));
            let hint = format!("write the one that you mean: {}", names.collect::<Vec<_>>().join(", "));
            Err(Fault::new(format!("`{name}` is not the same question on every paper"), hint))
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
