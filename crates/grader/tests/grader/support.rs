//! Small issued exams, made without the generator. Keys are written in by hand.

use std::path::PathBuf;

use flyball_exam::issued::{Answer, Issued, Key, Paper, PaperPart, PaperQuestion, Part, Question, Section, Variant};
use flyball_exam::{Diagnostic, Marks};
use flyball_grader::marking::{Answers, MarkedScript, Script, mark};
use flyball_solver::{AuthorStep, Values};
use tempfile::TempDir;

pub fn values(written: &[(&str, &str)]) -> Values {
    written.iter().map(|(name, value)| ((*name).to_owned(), value.parse().unwrap())).collect()
}

pub fn strings(texts: &[&str]) -> Vec<String> {
    texts.iter().map(|text| (*text).to_owned()).collect()
}

/// A bank question together with its variant on the one paper.
#[derive(Clone, Default)]
pub struct Draft {
    pub question: Question,
    pub variant: Variant,
}

impl Draft {
    pub fn given(written: &[(&str, &str)]) -> Self {
        let mut draft = Self::default();
        draft.variant.values = values(written);
        draft
    }

    /// Takes the model's defaults as an issued exam does.
    pub fn model(mut self, name: &str) -> Self {
        self.question.recipe.model = Some(name.to_owned());
        self.variant.defaults = self.question.recipe.pose(&self.variant.values).unwrap().values().clone();
        self.variant.defaults.retain(|name, _| !self.variant.values.contains_key(name));
        self
    }

    pub fn step(mut self, name: &str, formula: &str, unit: &str) -> Self {
        self.question.recipe.steps.push(AuthorStep::new(name, formula.parse().unwrap(), unit.parse().unwrap()));
        self
    }

    pub fn part(mut self, marks: i32, answer: Answer, key: Key) -> Self {
        self.question.parts.push(Part::new("Find it.", Marks::whole(marks), answer));
        self.variant.parts.push(PaperPart::new("", Marks::whole(marks), key));
        self
    }

    pub fn number(self, step: &str, key: f64, unit: &str) -> Self {
        self.part(1, number(step, unit, false, false), Key::Number(key))
    }
}

pub fn number(step: &str, unit: &str, direction: bool, size: bool) -> Answer {
    Answer::Number { step: step.to_owned(), unit: unit.parse().unwrap(), direction, size }
}

/// One section and one paper, `0001`, with parts labelled `1`, `2a`, `2b` and so on.
pub fn exam(drafts: impl IntoIterator<Item = Draft>) -> Issued {
    let mut issued = Issued::default();
    let mut paper = Paper::default();
    for (place, Draft { question, mut variant }) in drafts.into_iter().enumerate() {
        let is_alone = variant.parts.len() == 1;
        for (part, letter) in variant.parts.iter_mut().zip('a'..) {
            part.label = if is_alone { format!("{}", place + 1) } else { format!("{}{letter}", place + 1) };
        }
        variant.question = place;
        let mut on_paper = PaperQuestion::default();
        on_paper.number = place + 1;
        on_paper.variants = vec![variant];
        paper.questions.push(on_paper);
        issued.questions.push(question);
    }
    paper.id = "0001".to_owned();
    issued.sections = vec![Section::default()];
    issued.papers = vec![paper];
    issued
}

/// Marks the first paper, with one answer for each part in order.
pub fn marked(issued: &Issued, typed: &[&str]) -> MarkedScript {
    let paper = &issued.papers[0];
    let answers: Answers = paper.parts().map(|part| part.label.clone()).zip(strings(typed)).collect();
    mark(issued, paper, &answers)
}

/// The verdicts on `typed`, with spaces between.
pub fn verdicts(issued: &Issued, typed: &[&str]) -> String {
    marked(issued, typed).parts.iter().map(|part| part.verdict.name()).collect::<Vec<_>>().join(" ")
}

pub fn written(marks: i32) -> Draft {
    Draft::default().part(marks, Answer::Written { rubric: Vec::new() }, Key::Written)
}

/// ω = √(10000 / 25) = 20 rad/s; critical damping 2 × 25 × 20 = 1000 N·s/m; the damper is 0.2 of that.
pub fn springs() -> Draft {
    Draft::given(&[("mass", "25 kg"), ("stiffness", "10 kN/m"), ("ratio", "0.2")])
        .step("omega", "sqrt(stiffness / mass)", "rad/s")
        .step("critical", "2 * mass * omega", "N*s/m")
        .step("damper", "ratio * critical", "N*s/m")
        .number("omega", 20.0, "rad/s")
        .number("critical", 1000.0, "N*s/m")
        .number("damper", 200.0, "N*s/m")
}

/// The same paper for each of `ids`, with parts `1a`, `1b`, `1c` (see [`springs`]) and a written `2` of two marks.
pub fn class(ids: &[&str]) -> Issued {
    let mut issued = exam([springs(), written(2)]);
    let paper_of = |id: &&str| {
        let mut paper = issued.papers[0].clone();
        paper.id = (*id).to_owned();
        paper.name = format!("Student {id}");
        paper
    };
    issued.papers = ids.iter().map(paper_of).collect();
    issued
}

pub fn script(student: &str, paper: &str, answers: &[(&str, &str)]) -> Script {
    Script::new(student, paper, answers.iter().map(|(label, text)| ((*label).to_owned(), (*text).to_owned())).collect())
}

/// A script for a paper of [`class`], with an answer for each part in order.
pub fn in_order(student: &str, paper: &str, typed: &[&str]) -> Script {
    Script::new(student, paper, strings(&["1a", "1b", "1c", "2"]).into_iter().zip(strings(typed)).collect())
}

pub fn save(folder: &TempDir, name: &str, contents: impl AsRef<[u8]>) -> PathBuf {
    let path = folder.path().join(name);
    std::fs::write(&path, contents).unwrap();
    path
}

/// Checks that there is one diagnostic for each line and phrase, in order.
#[track_caller]
pub fn assert_says(found: &[Diagnostic], expected: &[(usize, &str)]) {
    let fits = |(found, (line, phrase)): (&Diagnostic, &(usize, &str))| {
        found.line.unwrap_or(0) == *line && found.problem.contains(phrase)
    };
    assert!(found.len() == expected.len() && found.iter().zip(expected).all(fits), "{found:#?}");
}
