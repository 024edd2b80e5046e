//! Issuing an exam: making the picks that the whole class shares, storing all that papers are drawn from, and
//! drawing them.

mod draw;
mod fairness;
mod labels;
mod papers;
mod pick_seed;
mod picks;
pub mod practice;
mod rejection;
mod stored_question;
mod values;

use std::collections::HashMap;

use flyball_exam::issued::{FORMAT, Issued, Rules};
use flyball_exam::{Diagnostic, Diagnostics, issued};
use flyball_grader::input::roster::Student;
use flyball_solver::InputError;
pub(crate) use labels::file_names;
pub use papers::add_papers;
use picks::Picks;
pub(crate) use rejection::Tally;

use crate::bank::Question;
use crate::blueprint::Exam;
use crate::blueprint::slots::Slot;
use crate::support::random;

const MOST_PAPERS: usize = 100_000;

/// Who the papers are for.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Candidates {
    /// A paper for each of these students, whose ids must differ.
    Roster(Vec<Student>),
    /// This many papers, numbered from `001`.
    Numbered(usize),
}

impl Candidates {
    /// Numbers run on from the `earlier` papers.
    pub(super) fn students(&self, earlier: usize) -> Vec<Student> {
        match self {
            Self::Roster(students) => students.clone(),
            Self::Numbered(count) => (1..=*count).map(|n| Student::new(format!("{:03}", earlier + n), "")).collect(),
        }
    }
}

/// An exam with the class's picks made.
pub(crate) struct Plan<'e> {
    slots: Vec<issued::Slot>,
    /// Every question that a student can then get. The slots name them by their places here.
    questions: Vec<&'e Question>,
}

impl Exam {
    /// Draws every paper. The same exam, candidates and seed always give the same result.
    pub fn issue(&self, candidates: &Candidates, seed: &str) -> Result<Issued, Diagnostics> {
        let count = match candidates {
            Candidates::Roster(students) => students.len(),
            Candidates::Numbered(count) => *count,
        };
        if count > MOST_PAPERS {
            let problem = format!("it has more than {MOST_PAPERS} students");
            return Err(Diagnostic::new("the class", None, problem, "split it, and issue the exam to each part").into());
        }
        let mut issued = self.heading.clone();
        issued.format = FORMAT;
        issued.marking_rules = Rules::LATEST;
        seed.clone_into(&mut issued.seed);
        issued.numbered = matches!(candidates, Candidates::Numbered(_));
        let Plan { slots, questions } = self.plan(seed)?;
        issued.slots = slots;
        issued.questions = questions.iter().map(|question| question.to_issued()).collect();

        // Every question that cannot be drawn is reported, before time goes on the whole class.
        let students = candidates.students(0);
        let first = students.first().map_or("", |student| &student.id);
        let undrawn = questions.iter().filter_map(|question| question.draw(&issued, first).err());
        Diagnostics(undrawn.collect()).or(())?;

        issued.papers = papers::draw(&issued, &questions, &students, &[])?;
        issued.id = lasting_id(&issued);
        Ok(issued)
    }

    /// Makes the class's picks from `seed`.
    pub(crate) fn plan(&self, seed: &str) -> Result<Plan<'_>, Diagnostic> {
        let all = self.questions();
        let mut choices = self.choices(&all, self.pick_seed(seed))?.into_iter();
        let mut plan = Plan { slots: Vec::new(), questions: Vec::new() };
        // From a question's place among all of them to its place in the plan.
        let mut places = HashMap::new();
        let mut number = 0;
        for (section, questions) in self.layout.iter().enumerate() {
            for members in questions {
                number += 1;
                for (member, choices) in members.iter().zip(&mut choices) {
                    let mut slot = issued::Slot::default();
                    slot.number = number;
                    slot.section = section;
                    slot.marks = member.rescale;
                    slot.part_marks = member.part_marks.clone();
                    for question in choices {
                        let place = places.entry(question).or_insert_with(|| {
                            plan.questions.push(all[question]);
                            plan.questions.len() - 1
                        });
                        slot.questions.push(*place);
                    }
                    plan.slots.push(slot);
                }
            }
        }
        Ok(plan)
    }

    /// For each slot, the places in `all` of the questions that are left to it once the class's picks are made.
    fn choices(&self, all: &[&Question], seed: &str) -> Result<Vec<Vec<usize>>, Diagnostic> {
        let slots: Vec<&Slot> = self.slots().collect();
        let place = |question: &Question| all.binary_search_by_key(&question.id(), |known| known.id()).ok();
        let candidates: Vec<Vec<usize>> =
            slots.iter().map(|slot| slot.candidates.iter().filter_map(|question| place(question)).collect()).collect();
        let mut picks = Picks::new(candidates.iter().map(Vec::as_slice).collect()).map_err(|stuck| {
            // Of slots that want the same one question, the pick is at fault and not the one that names it.
            let competing = (0..slots.len()).find(|&slot| slots[slot].is_pick && candidates[slot] == candidates[stuck]);
            let hint = "ask for fewer, widen the pick, or add questions to the bank";
            let fault = InputError::new("every question that fits here is already in the exam", hint);
            slots[competing.filter(|_| !slots[stuck].is_pick).unwrap_or(stuck)].place.diagnostic(fault)
        })?;
        let shared = |(at, slot): (usize, &&Slot)| (!slot.each_student).then(|| picks.pick(at, &["pick", seed]))?;
        let shared: Vec<Option<usize>> = slots.iter().enumerate().map(shared).collect();
        let left = |(own, candidates): (&Option<usize>, &Vec<usize>)| match own {
            Some(question) => vec![*question],
            None => candidates.iter().copied().filter(|question| !shared.contains(&Some(*question))).collect(),
        };
        Ok(shared.iter().zip(&candidates).map(left).collect())
    }
}

/// The start of the title and a hash of the contents, so that a lost folder generated again is still the same exam.
fn lasting_id(issued: &Issued) -> String {
    let words = issued.title.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let hash = random::digest(&[&issued.to_json().unwrap_or_default()]);
    let hash: String = hash[..5].iter().map(|byte| format!("{byte:02x}")).collect();
    words.take(6).map(str::to_lowercase).chain([hash]).collect::<Vec<_>>().join("-")
}
