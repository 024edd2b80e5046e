//! An exam file, read and checked.

pub mod draft;
mod exam_or_question;
mod policy;
mod printing;
pub(crate) mod slots;
mod times;

use std::path::{Path, PathBuf};
use std::time::SystemTime;

pub use exam_or_question::ExamOrQuestion;
pub(crate) use exam_or_question::is_exam;
use flyball_grader::issued::{Issued, Section, Tolerance};
use flyball_grader::{Diagnostic, Diagnostics};
use flyball_solver::Fault;
use slots::{Shelf, Slot};

use crate::bank::{Bank, Listing, Question, source_of};
use crate::support::place::Place;
use crate::support::yaml::{Document, Fields, Node};

/// An exam that is ready to be issued.
#[derive(Debug, Clone)]
pub struct Exam {
    /// All of the issued exam that does not depend on the seed.
    pub(crate) heading: Issued,
    /// For each section its questions, and for each of those its members.
    pub(crate) layout: Vec<Vec<Vec<Slot>>>,
    /// What the class's picks are made from, if the file says.
    pub(crate) pick_seed: Option<String>,
    /// Where the closing time is given.
    closes_at: Option<Place>,
    /// What of the exam file's own words and logo would be lost in print.
    pub(crate) losses: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
}

impl Exam {
    pub(crate) fn read(path: &Path, may_be_bank: fn(&str) -> bool) -> Result<Self, Diagnostics> {
        let mut warnings = Vec::new();
        let document = Document::parse(source_of(path, &mut warnings)?)?;
        let fields = document.root().fields(&draft::AT_THE_TOP);
        let bank = Bank::with_folders(&folders(&fields, path.parent().unwrap_or(Path::new("")), may_be_bank))?;
        let mut heading = Issued::default();
        heading.printing = printing::read(&fields, &mut warnings);
        let mut shelf = Shelf::new(bank, warnings);

        heading.title = fields.need("title", "Class test 1").and_then(Node::prose).unwrap_or_default().to_owned();
        heading.institution = fields.prose("institution");
        heading.course = fields.prose("course");
        heading.instructions = fields.prose("instructions");
        heading.duration = fields.get("duration").and_then(times::duration);
        heading.schedule = times::schedule(&fields);
        let closes_at = fields.get("closes").map(Node::place);
        let pick_seed = fields.prose("pick_seed");
        let sections = fields.need("sections", "[{questions: [governors/porter-speeds]}]");
        let sections = sections.and_then(|sections| sections.each("section", |node| section(node, &mut shelf)));
        if let Some(marking) = fields.get("marking") {
            heading.marking = policy::read(marking, &shelf.questions());
        }

        let (warnings, in_questions) = shelf.finish();
        let losses = document.root().place().warnings();
        match document.finish(sections) {
            Ok(sections) => {
                let layout;
                (heading.sections, layout) = sections.into_iter().unzip();
                in_questions.or(Self { heading, layout, pick_seed, closes_at, losses, warnings })
            }
            Err(in_exam) => Err(Diagnostics([in_exam.0, in_questions.0].concat())),
        }
    }

    /// An exam of just this question.
    pub(crate) fn of_one(question: &Question) -> Self {
        let mut heading = Issued::default();
        (heading.title, heading.sections) = (question.title().to_owned(), vec![Section::default()]);
        let layout = vec![vec![vec![Slot::of(question)]]];
        Self { heading, layout, pick_seed: None, closes_at: None, losses: Vec::new(), warnings: Vec::new() }
    }

    /// Every question that a paper could have, once each.
    pub(crate) fn questions(&self) -> Vec<&Question> {
        let mut questions: Vec<&Question> = self.slots().flat_map(|slot| &slot.candidates).map(AsRef::as_ref).collect();
        questions.sort_by_key(|question| question.id());
        questions.dedup_by_key(|question| question.id());
        questions
    }

    pub(crate) fn slots(&self) -> impl Iterator<Item = &Slot> {
        self.layout.iter().flatten().flatten()
    }

    /// Each question that a paper could have.
    pub fn listings(&self) -> Vec<Listing> {
        self.questions().into_iter().map(Listing::from).collect()
    }

    pub(crate) fn heading(&self) -> &Issued {
        &self.heading
    }

    pub(crate) fn tolerance(&self) -> Option<&Tolerance> {
        self.heading.marking.tolerance.as_ref()
    }

    /// What the instructor should look at, though it does not stop the exam.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// Those [cautions](Self::cautions) that are about the exam file itself: a closing time that has passed by `now`,
    /// and whatever would be lost in print.
    pub fn cautions_in_file(&self, now: SystemTime) -> Vec<Diagnostic> {
        self.past_closing(now).into_iter().chain(self.losses.iter().cloned()).collect()
    }
}

fn folders(fields: &Fields, beside: &Path, may_be_bank: fn(&str) -> bool) -> Vec<PathBuf> {
    let folder = |node: Node| {
        let (name, hint) = (node.text()?.replace('\\', "/"), "name a folder beside the exam file");
        match beside.join(&name) {
            _ if !may_be_bank(&name) => node.fault(format!("`{name}` is outside the exam's own folder"), hint),
            folder if folder.is_dir() => Some(folder),
            folder => node.fault(format!("there is no folder {}", folder.display()), hint),
        }
    };
    fields.get("bank").into_iter().flat_map(Node::items).filter_map(folder).collect()
}

fn section(node: Node, shelf: &mut Shelf) -> Option<(Section, Vec<Vec<Slot>>)> {
    let fields = node.fields(&["title", "answer", "questions"]);
    let mut section = Section::default();
    section.title = fields.prose("title");
    let listed = fields.need("questions", "[governors/porter-speeds]")?;
    // A `count` gives that many questions, or that many members if it stands in a list.
    let questions = listed.each("question", |question| {
        let slots = question.each("question", |member| shelf.slots(member))?.concat();
        Some(if question.is_list() { vec![slots] } else { slots.into_iter().map(|slot| vec![slot]).collect() })
    });
    let questions: Option<Vec<Vec<Slot>>> = questions.map(|questions| questions.concat());
    if let Some(answer) = fields.get("answer") {
        let count = listed.items().into_iter().map(slots::questions_in).sum();
        section.answer = match answer.text()?.parse() {
            Ok(wanted) if (1..=count).contains(&wanted) => Some(wanted).filter(|wanted| *wanted < count),
            _ => answer.fault(
                "`answer` says how many of the section's questions count",
                format!("write a number from 1 to {count}"),
            )?,
        };
    }
    let questions = questions?;
    let worth: Vec<_> = questions
        .iter()
        .map(|members| members.iter().map(Slot::marks).sum::<Option<flyball_grader::Marks>>())
        .collect();
    if section.answer.is_some() && worth.iter().any(|marks| marks.is_none() || *marks != worth[0]) {
        let hint = "rescale them, as in `{question: governors/porter-speeds, marks: 10}`";
        let unequal = Fault::new("students choose between questions that may not carry equal marks", hint);
        shelf.warn(fields.key("answer").place().diagnostic(unequal));
    }
    Some((section, questions))
}
