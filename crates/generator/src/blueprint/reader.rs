//! Reading an exam file from top to bottom.

use std::path::{Path, PathBuf};

use flyball_exam::issued::{Issued, Section};
use flyball_exam::{Diagnostic, DiagnosticKind, Diagnostics, Marks};
use flyball_solver::InputError;

use super::slot_reader::{LoadQuestion, SlotReader, questions_in};
use super::slots::Slot;
use super::{Exam, draft, policy, printing, times};
use crate::bank::Bank;
use crate::support::files::{FileKind, FileSource, Folder};
use crate::support::yaml::{Document, Fields, Node};

/// An exam file that is valid YAML. Nothing that it says has been looked at, and no other file has been read.
pub struct ParsedExam {
    document: Document,
    files: FileSource,
    warnings: Vec<Diagnostic>,
}

impl ParsedExam {
    /// The first stage of loading an exam: reads the file at `path` as YAML.
    pub fn parse(files: &FileSource, path: &Path) -> Result<Self, Diagnostics> {
        let mut warnings = Vec::new();
        let document = Document::parse(files.open(path, &mut warnings)?)?;
        Ok(Self { document, files: files.clone(), warnings })
    }

    /// Reads every key, and each question that the exam could use. The exam file's faults come before theirs.
    pub(crate) fn read(self, load_question: LoadQuestion) -> Result<Exam, Diagnostics> {
        let Self { document, files, mut warnings } = self;
        let fields = document.root().fields(&draft::AT_THE_TOP);
        let names = fields.get("bank").into_iter().flat_map(Node::items);
        let folders: Vec<PathBuf> = names.filter_map(|name| bank_folder(name, document.folder()?)).collect();
        let bank = Bank::with_folders_of(files, &folders)?;

        let mut heading = heading(&fields, &mut warnings);
        let closes_at = fields.get("closes").map(Node::place);
        let pick_seed = fields.prose("pick_seed");
        let mut slot_reader = SlotReader::new(bank, load_question, warnings);
        let sections = fields.need("sections", "[{questions: [governors/porter-speeds]}]");
        let sections = sections.and_then(|sections| sections.each("section", |node| section(node, &mut slot_reader)));
        if let Some(marking) = fields.get("marking") {
            heading.marking = policy::read(marking, &slot_reader.questions());
        }

        let in_questions = slot_reader.faults_in_questions();
        let sections =
            document.finish(sections).map_err(|in_exam| Diagnostics([&in_exam.0[..], &in_questions.0].concat()))?;
        let mut layout = Vec::new();
        for SectionWithSlots { section, questions } in sections {
            heading.sections.push(section);
            layout.push(questions);
        }
        let losses = document.place().warnings();
        in_questions.or(Exam { heading, layout, pick_seed, closes_at, losses, warnings: slot_reader.warnings })
    }
}

/// All of the issued exam that needs no question.
fn heading(fields: &Fields, warnings: &mut Vec<Diagnostic>) -> Issued {
    let mut heading = Issued::default();
    heading.printing = printing::read(fields, warnings);
    heading.title = fields.need("title", "Class test 1").and_then(Node::prose).unwrap_or_default().to_owned();
    heading.institution = fields.prose("institution");
    heading.course = fields.prose("course");
    heading.instructions = fields.prose("instructions");
    heading.duration = fields.get("duration").and_then(times::duration);
    heading.schedule = times::schedule(fields);
    heading
}

/// The folder that `node` names from the exam file's `own`.
fn bank_folder(node: Node, own: &Folder) -> Option<PathBuf> {
    let name = node.text()?.replace('\\', "/");
    let hint = "name a folder beside the exam file";
    if !own.files.allows_folder(&name) {
        return node.fault(format!("`{name}` is outside the exam's own folder"), hint);
    }
    let folder = own.path.join(&name);
    if own.files.kind(&folder) != Some(FileKind::Folder) {
        return node.fault(format!("there is no folder {}", folder.display()), hint);
    }
    Some(folder)
}

struct SectionWithSlots {
    section: Section,
    /// The members of each numbered question.
    questions: Vec<Vec<Slot>>,
}

fn section(node: Node, slot_reader: &mut SlotReader) -> Option<SectionWithSlots> {
    let fields = node.fields(&["title", "answer", "questions"]);
    let mut section = Section::default();
    section.title = fields.prose("title");
    let listed = fields.need("questions", "[governors/porter-speeds]")?;
    let questions = listed.each("question", |entry| numbered_questions(entry, slot_reader));
    if let Some(answer) = fields.get("answer") {
        let offered = listed.items().into_iter().map(questions_in).sum();
        section.answer = Some(number_to_answer(answer, offered)?).filter(|to_answer| *to_answer < offered);
    }
    let questions = questions?.concat();
    if section.answer.is_some() && !have_equal_marks(&questions) {
        let hint = "rescale them, as in `{question: governors/porter-speeds, marks: 10}`";
        let unequal = InputError::new("students choose between questions that may not carry equal marks", hint);
        slot_reader
            .warnings
            .push(fields.key("answer").place().diagnostic(unequal).of_kind(DiagnosticKind::UnequalMarks));
    }
    Some(SectionWithSlots { section, questions })
}

/// A `count` gives that many questions, or that many members if it stands in a list.
fn numbered_questions(entry: Node, slot_reader: &mut SlotReader) -> Option<Vec<Vec<Slot>>> {
    let slots = entry.each("question", |member| slot_reader.slots(member))?.concat();
    Some(if entry.is_list() { vec![slots] } else { slots.into_iter().map(|slot| vec![slot]).collect() })
}

fn number_to_answer(node: Node, offered: usize) -> Option<usize> {
    match node.text()?.parse() {
        Ok(number) if (1..=offered).contains(&number) => Some(number),
        _ => node.fault_of_kind(
            DiagnosticKind::BadNumberToAnswer,
            "`answer` says how many of the section's questions count",
            format!("write a number from 1 to {offered}"),
        ),
    }
}

fn have_equal_marks(questions: &[Vec<Slot>]) -> bool {
    let worth: Vec<Option<Marks>> = questions.iter().map(|members| members.iter().map(Slot::marks).sum()).collect();
    worth.iter().all(|marks| marks.is_some() && *marks == worth[0])
}
