//! Taking in what has been corrected in an exam's files, and passing over any change to what students were asked.

use std::collections::BTreeSet;

use flyball_exam::Diagnostic;
use flyball_exam::issued::{Answer, Issued, Question};
use flyball_exam::sampling::Sampling;
use flyball_solver::InputError;

use super::new_key::is_key_step;
use crate::blueprint::Exam;

const AS_PRINTED: &str = "what students were asked cannot change: put it back as it was printed, or void the part";

pub(super) fn apply(exam: &Exam, issued: &mut Issued, warnings: &mut Vec<Diagnostic>) -> Result<(), Diagnostic> {
    let heading = exam.heading();
    let in_files = exam.questions();
    let in_exam = |problem: &str, hint| Diagnostic::new("--exam", None, problem, hint);
    let find = |id: &str| in_files.iter().find(|question| question.id() == id);
    if issued.questions.iter().all(|question| find(&question.id).is_none()) {
        return Err(in_exam("it has none of this exam's questions", "name the file that the exam was issued from"));
    }
    issued.marking = heading.marking.clone();
    let printed = |exam: &Issued| {
        let words = [&exam.institution, &exam.course, &exam.instructions].map(Clone::clone);
        (exam.title.clone(), words, exam.duration, exam.sections.clone(), exam.printing.clone())
    };
    if printed(heading) != printed(issued) {
        let problem =
            "a change to the heading, the time, the printing or a section's title or `answer` was passed over";
        warnings.push(in_exam(problem, "only keys, tolerances, marks, rubrics and `marking` can be mended"));
    }
    if has_same_slots(exam, issued) {
        warnings.extend(rescale(issued, exam).into_iter().map(|fault| Diagnostic::of("--exam", None, fault)));
    } else {
        let problem = "its list of questions has changed, so the list and its `marks` were passed over";
        warnings.push(in_exam(problem, AS_PRINTED));
    }
    let first = issued.as_first_issued().questions.clone();
    for (question, first) in issued.questions.iter_mut().zip(&first) {
        let Some(in_file) = find(&question.id) else {
            warnings.push(in_exam(&format!("it no longer has `{}`, which stays as it was", question.id), AS_PRINTED));
            continue;
        };
        let mut passed_over = Vec::new();
        match corrected(question, first, in_file.to_issued(), &mut passed_over) {
            Ok(corrected) => *question = corrected,
            Err(what) => {
                passed_over =
                    vec![InputError::new(format!("{what} has changed, so this whole file was passed over"), AS_PRINTED)]
            }
        }
        let file = |fault: &InputError| in_file.diagnostic(fault.clone()).file;
        warnings.extend(passed_over.into_iter().map(|fault| Diagnostic::of(file(&fault), None, fault)));
    }
    Ok(())
}

/// Whether the slots of `exam` could have given those of `issued`.
fn has_same_slots(exam: &Exam, issued: &Issued) -> bool {
    let are_alike = exam.slots().zip(&issued.slots).all(|(in_file, stored)| {
        let mut questions = stored.questions.iter().filter_map(|at| issued.questions.get(*at));
        questions.all(|question| in_file.candidates.iter().any(|candidate| candidate.id() == question.id))
    });
    are_alike && exam.slots().count() == issued.slots.len()
}

/// Gives each slot the total and the list of marks that it has in `exam`, and says what was passed over.
fn rescale(issued: &mut Issued, exam: &Exam) -> Vec<InputError> {
    let mut passed_over = Vec::new();
    for (slot, in_file) in issued.slots.iter_mut().zip(exam.slots()) {
        let listed = in_file.part_marks.clone();
        let number = slot.number;
        let questions: Vec<&Question> = slot.questions.iter().filter_map(|at| issued.questions.get(*at)).collect();
        if !listed.is_empty() && questions.iter().any(|question| question.parts.len() != listed.len()) {
            let problem =
                format!("the `marks` of question {number} are not one for each printed part, and were passed over");
            passed_over.push(InputError::new(problem, AS_PRINTED));
            continue;
        }
        let mut parts = questions.iter().flat_map(|question| question.parts.iter().zip(&listed));
        if listed != slot.part_marks && parts.any(|(part, new)| part.overrides.marks.is_some_and(|set| set != *new)) {
            let problem =
                format!("a part of question {number} keeps what was set with --marks, whatever `marks` lists");
            passed_over.push(InputError::new(problem, "use --marks again"));
        }
        slot.marks = in_file.rescale;
        slot.part_marks = listed;
    }
    passed_over
}

/// The question with the marking that its `file` now has. New keys may answer new words, so where the words differ
/// nothing is taken, and the error says which they are.
fn corrected(
    now: &Question,
    first: &Question,
    file: Question,
    passed_over: &mut Vec<InputError>,
) -> Result<Question, String> {
    if !is_worded_alike(&file.text, &first.text) || (file.figure, &file.picture) != (first.figure, &first.picture) {
        return Err("the text or the figure".to_owned());
    } else if file.parts.len() != first.parts.len() {
        return Err("the number of parts".to_owned());
    } else if file.recipe.model != first.recipe.model {
        return Err("the model".to_owned());
    } else if !Sampling::is_same_in(&file, first) {
        passed_over
            .push(InputError::new("a change under `given` or `require` was passed over", "students keep their values"));
    }
    let mut corrected = now.clone();
    corrected.tolerance = file.tolerance;
    corrected.recipe.steps = file.recipe.steps;
    corrected.recipe.steps.extend(now.recipe.steps.iter().filter(|step| is_key_step(step)).cloned());
    for (((part, first), new), number) in corrected.parts.iter_mut().zip(&first.parts).zip(file.parts).zip(1..) {
        let answer = as_printed(&first.answer, new.answer).filter(|_| is_worded_alike(&new.ask, &first.ask));
        let answer = answer.ok_or_else(|| format!("the wording, the unit or an option of part {number}"))?;
        let mut stands = |flag: &str, is_changed: bool| {
            let problem =
                format!("part {number} keeps what was set with --{flag}, and the file's change was passed over");
            passed_over.extend(is_changed.then(|| InputError::new(problem, format!("use --{flag} again"))));
        };
        if part.overrides.key {
            let formula = |steps: &[flyball_solver::AuthorStep]| {
                steps.iter().find(|step| Some(&*step.name) == answer.step()).map(|step| step.formula.clone())
            };
            let is_reworked = formula(&corrected.recipe.steps) != formula(&now.recipe.steps);
            stands("key", answer != part.answer && (answer != first.answer || is_reworked));
        } else {
            part.answer = answer;
            part.solution = new.solution;
        }
        if part.overrides.tolerance {
            stands("tolerance", new.tolerance != first.tolerance && new.tolerance != part.tolerance);
        } else {
            part.tolerance = new.tolerance;
        }
        stands("marks", new.marks != part.marks && part.overrides.marks.is_some_and(|marks| marks != new.marks));
        part.marks = new.marks;
        part.signed = new.signed;
    }
    Ok(corrected)
}

fn is_worded_alike(one: &str, other: &str) -> bool {
    one.split_whitespace().eq(other.split_whitespace())
}

/// The `new` answer with its options in the `printed` order; `None` if it would have been printed otherwise.
fn as_printed(printed: &Answer, new: Answer) -> Option<Answer> {
    match (printed, &new) {
        (Answer::Number { unit: was, .. }, Answer::Number { unit, .. }) => (was == unit).then_some(new),
        (Answer::Written { .. }, Answer::Written { .. }) => Some(new),
        (Answer::Choice { options: was, .. }, Answer::Choice { options, right }) => {
            let is_right = |at: &usize| right.iter().any(|right| options.get(*right) == was.get(*at));
            let right = (0..was.len()).filter(is_right).collect();
            (BTreeSet::from_iter(was) == BTreeSet::from_iter(options))
                .then(|| Answer::Choice { options: was.clone(), right })
        }
        (Answer::Word { options: was, .. }, Answer::Word { options, .. })
        | (Answer::Sense { options: was, .. }, Answer::Sense { options, .. }) => (was == options).then_some(new),
        _ => None,
    }
}
