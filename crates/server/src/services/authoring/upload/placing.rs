//! Where each file of an upload belongs among the own files.

use std::collections::{BTreeMap, BTreeSet};

use flyball_exam::Diagnostic;
use flyball_generator::blueprint::draft::Draft;
use serde::{Deserialize, Serialize};

use super::unpacking::fault_in;
use crate::jobs::TaskError;
use crate::services::authoring::own_files::{FileType, name_in};
use crate::services::authoring::{QUESTIONS_FOLDER, path_of_question, question_at};
use crate::services::downloads::safe_name;

const USUAL_TOPIC: &str = "mine";

/// The id of each own file, by its path.
pub type StoredIds = BTreeMap<String, i64>;

/// An upload whose YAML files have been told apart. Paths are those within the upload.
pub struct UploadedFiles<'a> {
    pub paths: BTreeSet<&'a str>,
    pub exam: Option<UploadedExam<'a>>,
    pub questions: Vec<UploadedQuestion<'a>>,
    pub topic: &'a str,
    pub stored_ids: &'a StoredIds,
}

pub struct UploadedExam<'a> {
    pub path: &'a str,
    pub draft: Draft,
    pub has_comments: bool,
}

pub struct UploadedQuestion<'a> {
    pub path: &'a str,
    /// The name that it gives its figure.
    pub image: Option<String>,
}

#[derive(Default)]
pub struct Plan {
    /// By the path that each is to have among the own files.
    pub files: BTreeMap<String, PlacedFile>,
    pub draft: Option<Draft>,
    /// Warnings of files that are not kept.
    pub left_out: Vec<Diagnostic>,
}

#[derive(Serialize, Deserialize)]
pub struct PlacedFile {
    /// Its path in the upload, or else among the own files.
    pub source: String,
    /// Where a question's figure is to be among the own files.
    pub figure: Option<String>,
}

/// Of two questions with one id, that which sorts first counts.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct RankedId {
    /// The place of its folder among the exam's `bank`.
    rank: usize,
    id: String,
}

impl RankedId {
    fn in_no_bank(id: String) -> Self {
        Self { rank: usize::MAX, id }
    }
}

impl UploadedFiles<'_> {
    pub fn plan(&self) -> Result<Plan, TaskError> {
        let mut plan = Plan::default();
        self.place_questions(&mut plan)?;
        if let Some(exam) = &self.exam {
            plan.draft = Some(self.place_exam(exam, &mut plan)?);
        }
        let placed: BTreeSet<String> = plan.files.values().map(|file| file.source.clone()).collect();
        for path in self.paths.iter().filter(|path| !is_yaml(path) && !placed.contains(**path)) {
            plan.add(self.namesake(name_in(path)).unwrap_or(name_in(path)), path, None)?;
        }
        plan.check_paths(self.stored_ids)?;
        Ok(plan)
    }

    fn place_questions(&self, plan: &mut Plan) -> Result<(), TaskError> {
        let mut questions: Vec<_> =
            self.questions.iter().map(|question| (self.id_of(question.path), question)).collect();
        questions.sort_by(|(one, _), (other, _)| one.cmp(other));
        let mut best_ranks = BTreeMap::new();
        for (RankedId { rank, id }, question) in questions {
            if *best_ranks.entry(id.clone()).or_insert(rank) < rank {
                let problem = format!("it was left out for another {id}");
                plan.left_out.push(Diagnostic::new(question.path, None, problem, "rename it if you want both"));
                continue;
            }
            let own_path = path_of_question(&id);
            let figure = self.place_figure(question, folder_of(&own_path), plan)?;
            plan.add(&own_path, question.path, figure)?;
        }
        Ok(())
    }

    /// Gives the path of the figure of a question that goes into `folder`, unless it has none or that is outside.
    fn place_figure(
        &self,
        question: &UploadedQuestion,
        folder: &str,
        plan: &mut Plan,
    ) -> Result<Option<String>, TaskError> {
        let Some(name) = &question.image else { return Ok(None) };
        let Some(figure) = joined(folder, name).filter(|path| within(path, folder).is_some()) else { return Ok(None) };
        // An image that was uploaded before its question was taken for a logo.
        let came_early = self.stored_ids.contains_key(name_in(name)) && !self.stored_ids.contains_key(&figure);
        if let Some(source) = self.named(question.path, name).or(came_early.then(|| name_in(name))) {
            plan.add(&figure, source, None)?;
        }
        Ok(Some(figure))
    }

    /// Places the exam's logo and template, and gives a draft that names them and the questions where they then are.
    fn place_exam(&self, exam: &UploadedExam, plan: &mut Plan) -> Result<Draft, TaskError> {
        let mut draft = exam.draft.clone();
        for setting in ["logo", "template"] {
            if let Some(source) = self.named(exam.path, draft.get(setting)) {
                plan.add(name_in(source), source, None)?;
                draft.set(setting, name_in(source));
            }
        }
        let uses_own = !draft.bank.is_empty() || !self.questions.is_empty();
        draft.bank = Vec::from_iter(uses_own.then(|| QUESTIONS_FOLDER.to_owned()));
        Ok(draft)
    }

    /// The image or template that the file `by` calls `name`. Files that are chosen one by one have lost their folders.
    fn named(&self, by: &str, name: &str) -> Option<&str> {
        let path = joined(folder_of(by), name).and_then(|path| self.paths.get(path.as_str()).copied());
        path.or_else(|| self.paths.get(name_in(name)).copied()).filter(|path| !is_yaml(path))
    }

    /// The one own file of this name, of which an upload is most likely a new version.
    fn namesake(&self, name: &str) -> Option<&str> {
        let mut namesakes = self.stored_ids.keys().filter(|path| name_in(path) == name);
        namesakes.next().filter(|_| namesakes.next().is_none()).map(String::as_str)
    }

    fn id_of(&self, path: &str) -> RankedId {
        let stem = path.rsplit_once('.').map_or(path, |(stem, _)| stem);
        let by_exam = self.exam.as_ref().and_then(|exam| exam.id_of(stem));
        by_exam.unwrap_or_else(|| RankedId::in_no_bank(self.id_without_exam(stem)))
    }

    /// `stem` is a question's path without its ending.
    fn id_without_exam(&self, stem: &str) -> String {
        let folder = folder_of(stem);
        let name = name_in(stem);
        if let Some((_, id)) = format!("/{stem}").split_once(&format!("/{QUESTIONS_FOLDER}/")) {
            id.to_owned()
        } else if !folder.is_empty() {
            format!("{}/{name}", name_in(folder))
        } else if !self.topic.is_empty() {
            format!("{}/{name}", safe_name(&self.topic.to_lowercase().replace('/', "-")))
        } else if let Some(id) = self.namesake(&format!("{name}.yaml")).and_then(question_at) {
            id.to_owned()
        } else {
            format!("{USUAL_TOPIC}/{name}")
        }
    }
}

impl UploadedExam<'_> {
    /// The id by which it knows the question whose path, without its ending, is `stem`.
    fn id_of(&self, stem: &str) -> Option<RankedId> {
        if folder_of(stem).is_empty()
            && let Some(id) = self.draft.named().find(|id| name_in(id) == stem).and_then(|id| joined("", id))
        {
            return Some(RankedId::in_no_bank(id));
        }
        let mut banks = self.draft.bank.iter().filter_map(|bank| joined(folder_of(self.path), bank)).enumerate();
        banks.find_map(|(rank, bank)| Some(RankedId { rank, id: within(stem, &bank)?.to_owned() }))
    }
}

impl Plan {
    fn add(&mut self, own_path: &str, source: &str, figure: Option<String>) -> Result<(), TaskError> {
        match self.files.insert(own_path.to_owned(), PlacedFile { source: source.to_owned(), figure }) {
            Some(other) if other.source != source => {
                let problem = format!("it and {} would both be kept as {own_path}", other.source);
                Err(fault_in(source, problem, "rename one of them"))
            }
            _ => Ok(()),
        }
    }

    /// Own files are downloaded as a folder, so their paths must be able to stand together on any system.
    fn check_paths(&self, stored_ids: &StoredIds) -> Result<(), TaskError> {
        let mut spellings: BTreeMap<_, _> = stored_ids.keys().map(|path| (path.to_lowercase(), path)).collect();
        for (path, file) in &self.files {
            // Windows and macOS would take the two for one file.
            if let Some(other) = spellings.insert(path.to_lowercase(), path).filter(|other| *other != path) {
                let problem = format!("its name differs from {other} only in capitals");
                return Err(fault_in(&file.source, problem, "rename it"));
            }
            let is_nested = |other: &&&String| within(path, other).is_some() || within(other, path).is_some();
            if let Some(other) = spellings.values().find(is_nested) {
                let problem = format!("it cannot be kept: with {other}, a file and a folder would have one name");
                return Err(fault_in(path, problem, "rename it"));
            }
        }
        Ok(())
    }
}

fn is_yaml(path: &str) -> bool {
    FileType::of(path) == Some(FileType::Yaml)
}

fn folder_of(path: &str) -> &str {
    path.rsplit_once('/').map_or("", |(folder, _)| folder)
}

/// Where `name` leads from `folder`, unless that is outside the upload.
fn joined(folder: &str, name: &str) -> Option<String> {
    let mut pieces = Vec::new();
    for piece in folder.split('/').chain(name.split(['/', '\\'])) {
        match piece {
            "" | "." => {}
            ".." => drop(pieces.pop()?),
            _ => pieces.push(safe_name(piece)),
        }
    }
    (!name.starts_with(['/', '\\'])).then(|| pieces.join("/"))
}

/// The rest of `path` after `folder`, if it is in that.
fn within<'a>(path: &'a str, folder: &str) -> Option<&'a str> {
    if folder.is_empty() { Some(path) } else { path.strip_prefix(folder)?.strip_prefix('/') }
}
