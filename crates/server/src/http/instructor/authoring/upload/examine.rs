//! The task that reads an upload, and tries each of its files as an exam would use it.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use flyball_generator::draft::{Contents, Draft, Entry, Member, Section};
use flyball_generator::{Candidates, Exam, Listing, Subject, check, web};
use flyball_grader::{Diagnostic, Diagnostics};
use serde::{Deserialize, Serialize};

use super::placing::{Plan, Sent, Stored, name_in};
use super::unpack::{Unpacked, fault_in};
use crate::http::instructor::authoring::QUESTIONS;
use crate::http::instructor::authoring::files::Sort;
use crate::jobs::TaskError;
use crate::jobs::scratch;
use crate::jobs::{Progress, Task};
use crate::store::Arrival;
use crate::words::{counted, in_prose};

/// The task's folders: the uploads by number, the YAML files among them by name, and the own files as they would be.
pub const SENT: &str = "(sent)";
const OPENED: &str = "(opened)";
pub const CHECKED: &str = "(checked)";
/// After a file's name, that of the exam that it is tried in. A fault in that exam is one in the file.
const TRIAL: &str = "(trial)";
/// What an image or a template is tried with: a numerical question with a figure, a choice, and a written one.
const SPECIMENS: [&str; 3] =
    ["governors/porter-speeds", "flywheels/what-a-flywheel-controls", "cams/kinds-of-follower"];
const DRAWS: usize = 20;
const MOST_NAMED: usize = 5;

#[derive(Serialize, Deserialize)]
pub struct Examine {
    pub folder: PathBuf,
    /// Those of the uploads, in order.
    pub names: Vec<String>,
    pub topic: String,
    pub stored: Stored,
}

#[derive(Serialize, Deserialize)]
pub struct Examined {
    /// Those that are new or changed.
    pub files: Vec<Arrival>,
    /// The text of the draft to be made.
    pub exam: Option<String>,
    pub has_comments: bool,
    pub warnings: Vec<Diagnostic>,
}

impl Task for Examine {
    type Output = Examined;

    fn run(self, progress: &Progress) -> Result<Examined, TaskError> {
        let mut unpacked = Unpacked::default();
        for (at, name) in self.names.iter().enumerate() {
            unpacked.add(name, &self.folder.join(SENT).join(at.to_string()))?;
        }
        if unpacked.files.is_empty() {
            return Err(TaskError::invalid("there is no question, exam, image or template to upload", "choose a file"));
        }
        if let Some((path, _)) = unpacked.files.iter().find(|(_, content)| content.trim_ascii().is_empty()) {
            return Err(fault_in(path, "it is empty", "check that it was saved"));
        }
        let mut warnings = Vec::new();
        let (sent, has_comments) = self.tell_apart(&unpacked, &mut warnings)?;
        let plan = sent.plan()?;
        let mut files = self.put_in_place(&plan, &unpacked)?;

        let (done, mut faults) = (progress.stage("Checking files", files.len()), Vec::new());
        for file in &mut files {
            match self.try_out(&file.path, &mut warnings) {
                Ok(listing) => file.listing = listing,
                Err(found) => faults.extend(found.0),
            }
            done();
        }
        Diagnostics(faults).or(())?;
        let warnings =
            [scratch::unprefixed(warnings), plan.warnings, Vec::from_iter(left_out(unpacked.left_out))].concat();
        let warnings = in_own_names(warnings);
        Ok(Examined { files, exam: plan.draft.as_ref().map(Draft::to_string), has_comments, warnings })
    }
}

impl Examine {
    /// Also gives whether the exam file has comments.
    fn tell_apart<'a>(
        &'a self,
        unpacked: &'a Unpacked,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<(Sent<'a>, bool), TaskError> {
        let paths = unpacked.files.keys().map(String::as_str).collect();
        let mut sent = Sent { paths, exam: None, questions: Vec::new(), topic: &self.topic, stored: &self.stored };
        let (mut faults, mut commented) = (Vec::new(), false);
        for (path, content) in unpacked.files.iter().filter(|(path, _)| Sort::of(path) == Some(Sort::Yaml)) {
            match Contents::of(&write(&self.folder.join(OPENED), path, content)?, warnings) {
                Ok(Contents::Exam { draft, has_comments, .. }) => {
                    if let Some((other, _)) = sent.exam.replace((path, *draft)) {
                        return Err(fault_in(path, format!("it and {other} are both exams"), "upload one at a time"));
                    }
                    commented = has_comments;
                }
                Ok(Contents::Question { image, .. }) => sent.questions.push((path, image)),
                Ok(_) => return Err(fault_in(path, "it is neither a question nor an exam", "leave it out")),
                Err(found) => faults.extend(found.0),
            }
        }
        Ok(Diagnostics(faults).or((sent, commented))?)
    }

    /// Gives the files that differ from those that are stored.
    fn put_in_place(&self, plan: &Plan, unpacked: &Unpacked) -> Result<Vec<Arrival>, TaskError> {
        let root = self.folder.join(CHECKED);
        let mut spellings: BTreeMap<_, _> = self.stored.keys().map(|path| (path.to_lowercase(), path)).collect();
        let mut files = Vec::new();
        for (path, (source, image)) in &plan.files {
            // Windows and macOS would take the two for one file.
            if let Some(other) = spellings.insert(path.to_lowercase(), path).filter(|other| *other != path) {
                return Err(fault_in(source, format!("its name differs from {other} only in capitals"), "rename it"));
            }
            let content = unpacked.files.get(source).cloned().map_or_else(|| fs::read(root.join(source)), Ok)?;
            if fs::read(root.join(path)).ok().as_ref() != Some(&content) {
                write(&root, path, &content)?;
                let replaces = self.stored.get(path).copied();
                files.push(Arrival { path: path.clone(), listing: None, image: image.clone(), replaces, content });
            }
        }
        Ok(files)
    }

    /// Issues an exam that uses the file at `path`, and gives its listing if it is a question.
    fn try_out(&self, path: &str, warnings: &mut Vec<Diagnostic>) -> Result<Option<Listing>, Diagnostics> {
        let (root, mut draft, mut section) = (self.folder.join(CHECKED), Draft::default(), Section::default());
        let id = path.strip_prefix(&format!("{QUESTIONS}/")).and_then(|path| path.strip_suffix(".yaml"));
        let ids = match (id, Sort::of(path)) {
            (Some(id), _) => {
                draft.bank.push(QUESTIONS.to_owned());
                vec![id]
            }
            (_, sort) => {
                draft.set(if sort == Some(Sort::Template) { "template" } else { "logo" }, path);
                SPECIMENS.to_vec()
            }
        };
        section.entries = ids.into_iter().map(|id| Entry::of(Member::named(id))).collect();
        draft.sections.push(section);
        draft.set("title", "Trial");
        let trial = root.join(format!("{}{TRIAL}", name_in(path)));
        fs::write(&trial, draft.to_string()).map_err(|cause| Diagnostic::new(path, None, cause.to_string(), ""))?;
        let exam = Exam::load_within(&trial, &root)?;
        let Some(listing) = exam.listings().pop().filter(|_| id.is_some()) else { return Ok(None) };
        let issued = exam.issue(&Candidates::Numbered(DRAWS), "upload")?;
        web::rehearse(&issued, &issued.papers, &|| {})?;
        let reports = check::subject(&Subject::Exam(exam.into()), DRAWS);
        warnings.extend(reports.into_iter().flat_map(|report| [report.faults, report.warnings].concat()));
        Ok(Some(listing))
    }
}

fn write(root: &Path, name: &str, content: &[u8]) -> Result<PathBuf, TaskError> {
    let path = root.join(name);
    let written = fs::create_dir_all(path.parent().unwrap_or(root)).and_then(|()| fs::write(&path, content));
    written.map(|()| path).map_err(|cause| fault_in(name, format!("it cannot be kept: {cause}"), "rename it"))
}

fn left_out(mut paths: Vec<String>) -> Option<Diagnostic> {
    if paths.len() > MOST_NAMED {
        let others = paths.split_off(MOST_NAMED).len();
        paths.push(counted(others, "other file"));
    }
    let problem = Diagnostic::unplaced(
        format!("left out: {}", in_prose(&paths)),
        "only questions, images and templates are kept",
    );
    (!paths.is_empty()).then_some(problem)
}

/// The `diagnostics` without the names that the task made up.
pub fn in_own_names(mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    for diagnostic in &mut diagnostics {
        if diagnostic.file.contains(TRIAL) {
            diagnostic.line = None;
        }
        for text in [&mut diagnostic.file, &mut diagnostic.problem] {
            for lead in [OPENED, CHECKED].map(|folder| format!("{folder}{}", std::path::MAIN_SEPARATOR)) {
                *text = text.replace(&lead, "");
            }
            if let Some((file, rest)) = text.split_once(TRIAL) {
                // The line is one of the trial's.
                let rest = rest.trim_start_matches(|c: char| c == ':' || c.is_ascii_digit());
                *text = if rest.is_empty() { file.to_owned() } else { format!("{file}:{rest}") };
            }
        }
    }
    diagnostics
}
