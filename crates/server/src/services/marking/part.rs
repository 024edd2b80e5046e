//! One part on one paper, and what it and the points of its rubric are worth there.

use flyball_exam::issued::{Answer, Issued, Paper, PaperQuestion, Part, Variant};
use flyball_exam::{Diagnostic, Marks};
use flyball_grader::input::sheet;

pub struct PartOnPaper<'a> {
    pub question: &'a PaperQuestion,
    pub variant: &'a Variant,
    /// Its place in the variant.
    pub place: usize,
}

impl<'a> PartOnPaper<'a> {
    pub fn find(paper: &'a Paper, label: &str) -> Option<Self> {
        for question in &paper.questions {
            for variant in &question.variants {
                if let Some(place) = variant.parts.iter().position(|part| part.label == label) {
                    return Some(Self { question, variant, place });
                }
            }
        }
        None
    }

    pub fn worth(&self) -> Marks {
        self.variant.parts[self.place].marks
    }

    /// The part as the exam has it for every paper.
    pub fn definition<'i>(&self, issued: &'i Issued) -> Option<&'i Part> {
        issued.question(self.variant)?.parts.get(self.place)
    }

    /// What each point of its rubric is worth on this paper.
    pub fn points(&self, issued: &Issued) -> Vec<Marks> {
        let Some(part) = self.definition(issued) else { return Vec::new() };
        let Answer::Written { rubric } = &part.answer else { return Vec::new() };
        rubric.iter().map(|point| point.marks.scaled(self.worth(), part.marks)).collect()
    }
}

/// The letter, and the key, that ticks the point at this place in a rubric.
pub fn rubric_letter(place: usize) -> String {
    ('A'..='Z').nth(place).map_or_else(|| (place + 1).to_string(), String::from)
}

/// The marks that were typed for a part that is `worth` so many.
pub(super) fn parse_mark(worth: Marks, label: &str, typed: &str) -> Result<Marks, Diagnostic> {
    sheet::marks_out_of(worth, typed).ok_or_else(|| {
        let problem = match typed {
            "" => format!("no mark is given for {label}"),
            _ => format!("“{typed}” cannot be the mark for {label}"),
        };
        Diagnostic::unplaced(problem, format!("type a number from 0 to {worth}"))
    })
}
