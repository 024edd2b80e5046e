//! Drawing papers from an issued exam's slots. The first papers and late ones are drawn in the same way.

use std::collections::HashSet;

use flyball_exam::instance::bring_up_to_date;
use flyball_exam::issued::{Amendment, Issued, Paper, PaperQuestion};
use flyball_exam::{Diagnostic, issued};
use flyball_grader::input::roster::Student;
use rayon::prelude::*;

use super::picks::Picks;
use super::{Candidates, labels};
use crate::bank::Question;

/// Amends `issued` with a paper for each of the `candidates` who has none, and says how many that was. Numbered papers
/// run on from the last. Each is the paper that would have been issued at first, with any corrected keys and
/// marks.
pub fn add_papers(issued: &mut Issued, candidates: &Candidates) -> Result<usize, Diagnostic> {
    let refusal = |problem: &str, hint: &str| Diagnostic::new(issued::FILE_NAME, None, problem, hint);
    match (issued.numbered, matches!(candidates, Candidates::Numbered(_))) {
        (true, false) => Err(refusal("this exam's papers are numbered, not named", "add more with `--papers 1`")),
        (false, true) => Err(refusal("this exam's papers are named, not numbered", "add one with `--add-student ID`")),
        _ => Ok(()),
    }?;
    let mut students = candidates.students(issued.papers.len());
    let mut known: HashSet<String> = issued.papers.iter().map(|paper| paper.id.clone()).collect();
    students.retain(|student| known.insert(student.id.clone()));

    let first = issued.as_first_issued();
    let questions: Option<Vec<Question>> = first.questions.iter().map(Question::from_issued).collect();
    let questions = questions.filter(|_| !first.slots.is_empty()).ok_or_else(no_plan)?;
    let mut late = draw(first, &questions.iter().collect::<Vec<_>>(), &students, &issued.papers)?;
    late.iter_mut().try_for_each(|paper| bring_up_to_date(paper, first, issued))?;
    for paper in late {
        let amended = issued.amend(Amendment::AddPaper(paper));
        amended.map_err(|conflict| refusal(&conflict.to_string(), "restore it from a copy"))?;
    }
    Ok(students.len())
}

fn no_plan() -> Diagnostic {
    let hint = "restore it from a copy, or generate the exam again with its seed and the longer roster";
    Diagnostic::new(issued::FILE_NAME, None, "it does not say how to draw another paper", hint)
}

/// A paper for each of the `students`, with a file name that none of the `earlier` papers has. `questions` are the
/// exam's own, ready to draw.
pub(super) fn draw(
    issued: &Issued,
    questions: &[&Question],
    students: &[Student],
    earlier: &[Paper],
) -> Result<Vec<Paper>, Diagnostic> {
    let picks = Picks::new(issued.slots.iter().map(|slot| slot.questions.as_slice()).collect()).or(Err(no_plan()))?;
    let ids: Vec<&str> = students.iter().map(|student| student.id.as_str()).collect();
    let files = labels::file_names(&ids, earlier.iter().map(|paper| paper.file.as_str()));
    let paper = |(student, file): (&Student, String)| {
        let mut paper = Paper::default();
        paper.id = student.id.clone();
        paper.name = student.name.clone();
        paper.file = file;
        paper.questions = questions_for(&student.id, issued, questions, picks.clone())?;
        paper.shrink_to_fit();
        Ok(paper)
    };
    students.par_iter().zip(files).map(paper).collect()
}

fn questions_for(
    student: &str,
    issued: &Issued,
    questions: &[&Question],
    mut picks: Picks,
) -> Result<Vec<PaperQuestion>, Diagnostic> {
    let mut places = 0..;
    let mut drawn = Vec::new();
    for members in issued.slots.chunk_by(|a, b| a.number == b.number) {
        let mut on_paper = PaperQuestion::default();
        for ((member, slot), at) in members.iter().enumerate().zip(&mut places) {
            on_paper.number = slot.number;
            on_paper.section = slot.section;
            let picked = picks.pick(at, &["own pick", &issued.seed, student]).ok_or_else(no_plan)?;
            let question = questions.get(picked).ok_or_else(no_plan)?;
            let mut variant = question.draw(issued, student)?;
            variant.question = picked;
            let count = variant.parts.len();
            let marks = slot.marks_of_parts(&question.definition, issued.marking_rules);
            for (place, (part, marks)) in variant.parts.iter_mut().zip(marks).enumerate() {
                part.label = labels::label(slot.number, [(member, members.len()), (place, count)]);
                part.marks = marks;
            }
            on_paper.variants.push(variant);
        }
        drawn.push(on_paper);
    }
    Ok(drawn)
}
