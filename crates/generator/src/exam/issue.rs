//! Issuing an exam: picking its questions, and drawing a paper for each candidate.

use std::sync::Arc;

use flyball_grader::issued::{FORMAT, Issued, Paper, PaperQuestion};
use flyball_grader::roster::Student;
use flyball_grader::{Diagnostic, Diagnostics};
use flyball_solver::Fault;
use rand::seq::IndexedRandom;
use rayon::prelude::*;

use super::slots::Slot;
use super::{Exam, labels};
use crate::{Question, chance};

/// Who the papers are for.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Candidates {
    /// A paper for each of these students, whose ids must differ.
    Roster(Vec<Student>),
    /// This many papers, numbered from `001`.
    Numbered(usize),
}

impl Exam {
    /// Draws every paper. The same exam, candidates and seed always give the same result.
    pub fn issue(&self, candidates: &Candidates, seed: &str) -> Result<Issued, Diagnostics> {
        let chosen = self.choose(seed)?;
        let people: Vec<(String, &str)> = match candidates {
            Candidates::Roster(students) => {
                students.iter().map(|student| (student.id.clone(), student.name.as_str())).collect()
            }
            Candidates::Numbered(count) => (1..=*count).map(|number| (format!("{number:03}"), "")).collect(),
        };
        // Every question that cannot be drawn is reported, before time goes on the whole class.
        let first = people.first().map_or("", |(id, _)| id);
        let tolerance = self.tolerance();
        Diagnostics(chosen.iter().filter_map(|question| question.draw(seed, first, tolerance).err()).collect())
            .or(())?;

        let files = labels::file_names(&people.iter().map(|(id, _)| id.as_str()).collect::<Vec<_>>());
        let paper = |((id, name), file): (&(String, &str), String)| {
            let mut paper = Paper::default();
            (paper.id, paper.name, paper.file) = (id.clone(), (*name).to_owned(), file);
            paper.questions = self.questions_for(id, seed, &chosen)?;
            Ok(paper)
        };
        let mut issued = self.heading.clone();
        issued.papers = people.par_iter().zip(files).map(paper).collect::<Result<_, Diagnostic>>()?;
        issued.questions = chosen.iter().map(|question| question.frozen.clone()).collect();
        (issued.format, issued.seed) = (FORMAT, seed.to_owned());
        issued.numbered = matches!(candidates, Candidates::Numbered(_));
        issued.id = lasting_id(&issued);
        Ok(issued)
    }

    pub(super) fn slots(&self) -> impl Iterator<Item = &Slot> {
        self.layout.iter().flatten().flatten()
    }

    /// The question for each slot, in order. A pick never repeats a question that the exam already has.
    fn choose(&self, seed: &str) -> Result<Vec<Arc<Question>>, Diagnostic> {
        let slots: Vec<&Slot> = self.slots().collect();
        let mut chosen: Vec<Option<Arc<Question>>> = vec![None; slots.len()];
        // The narrowest go first, so that a wide pick does not use up their only question.
        let mut order: Vec<usize> = (0..slots.len()).collect();
        order.sort_by_key(|&index| (slots[index].is_pick, slots[index].candidates.len()));
        for index in order {
            let is_free = |question: &&Arc<Question>| chosen.iter().flatten().all(|taken| taken.id() != question.id());
            let free: Vec<&Arc<Question>> = slots[index].candidates.iter().filter(is_free).collect();
            let used_up = || {
                Fault::new("every question that fits here is already in the exam", "pick from another topic or kind")
            };
            let pick = free.choose(&mut chance::stream(&["pick", seed, &index.to_string()]));
            chosen[index] = Some(Arc::clone(pick.ok_or_else(|| slots[index].place.diagnostic(used_up()))?));
        }
        Ok(chosen.into_iter().flatten().collect())
    }

    fn questions_for(
        &self,
        student: &str,
        seed: &str,
        chosen: &[Arc<Question>],
    ) -> Result<Vec<PaperQuestion>, Diagnostic> {
        let numbered =
            self.layout.iter().enumerate().flat_map(|(section, questions)| questions.iter().map(move |q| (section, q)));
        let (mut chosen, mut questions) = (chosen.iter().enumerate(), Vec::new());
        for ((section, members), number) in numbered.zip(1..) {
            let mut on_paper = PaperQuestion::default();
            (on_paper.number, on_paper.section) = (number, section);
            for ((member, slot), (index, question)) in members.iter().enumerate().zip(&mut chosen) {
                let mut variant = question.draw(seed, student, self.tolerance())?;
                variant.question = index;
                let count = variant.parts.len();
                for (place, part) in variant.parts.iter_mut().enumerate() {
                    part.label = labels::label(number, [(member, members.len()), (place, count)]);
                    part.marks = slot.rescale.map_or(part.marks, |total| part.marks.scaled(total, question.marks()));
                }
                on_paper.variants.push(variant);
            }
            questions.push(on_paper);
        }
        Ok(questions)
    }
}

/// The start of the title and a hash of the contents, so that a lost folder generated again is still the same exam.
fn lasting_id(issued: &Issued) -> String {
    let words = issued.title.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let hash = chance::digest(&[&issued.to_json().unwrap_or_default()]);
    let hash: String = hash[..5].iter().map(|byte| format!("{byte:02x}")).collect();
    words.take(6).map(str::to_lowercase).chain([hash]).collect::<Vec<_>>().join("-")
}
