//! Where each file of an upload belongs among the own files.

use std::collections::{BTreeMap, BTreeSet};

use flyball_exam::Diagnostic;
use flyball_generator::draft::Draft;

use super::unpack::fault_in;
use crate::http::instructor::authoring::QUESTIONS;
use crate::http::instructor::authoring::files::Sort;
use crate::jobs::TaskError;
use crate::services::downloads::safe_name;

const USUAL_TOPIC: &str = "mine";

/// The id of each own file, by its path.
pub type Stored = BTreeMap<String, i64>;

/// An upload whose YAML files have been told apart. Paths are those within the upload.
pub struct Sent<'a> {
    pub paths: BTreeSet<&'a str>,
    pub exam: Option<(&'a str, Draft)>,
    /// Each with the name that it gives its figure.
    pub questions: Vec<(&'a str, Option<String>)>,
    pub topic: &'a str,
    pub stored: &'a Stored,
}

#[derive(Default)]
pub struct Plan {
    /// By the own path: the path in the upload, or else of an own file, and the own path of a question's figure.
    pub files: BTreeMap<String, (String, Option<String>)>,
    pub draft: Option<Draft>,
    pub warnings: Vec<Diagnostic>,
}

fn folder_of(path: &str) -> &str {
    path.rsplit_once('/').map_or("", |(folder, _)| folder)
}

pub fn name_in(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or_default()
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

fn within<'a>(path: &'a str, folder: &str) -> Option<&'a str> {
    if folder.is_empty() { Some(path) } else { path.strip_prefix(folder)?.strip_prefix('/') }
}

impl Sent<'_> {
    pub fn plan(&self) -> Result<Plan, TaskError> {
        let mut plan = Plan::default();
        // Of two questions with one id, that in the earlier of the exam's folders counts.
        let mut questions: Vec<_> =
            self.questions.iter().map(|(path, image)| (self.id_of(path), *path, image)).collect();
        questions.sort();
        let mut ranks = BTreeMap::new();
        for ((rank, id), path, image) in questions {
            let own = format!("{QUESTIONS}/{id}.yaml");
            if *ranks.entry(own.clone()).or_insert(rank) < rank {
                let hint = "rename it if you want both";
                plan.warnings.push(Diagnostic::new(path, None, format!("it was left out for another {id}"), hint));
                continue;
            }
            let beside =
                |name: &String| joined(folder_of(&own), name).filter(|at| within(at, folder_of(&own)).is_some());
            let figure = image.as_ref().and_then(beside);
            if let Some((name, figure)) = image.as_ref().zip(figure.as_ref()) {
                // An image that was uploaded before its question was taken for a logo.
                let early = Some(name_in(name)).filter(|name| self.stored.contains_key(*name));
                let early = early.filter(|_| !self.stored.contains_key(figure));
                if let Some(source) = self.named(path, name).or(early) {
                    plan.add(figure.clone(), source, None)?;
                }
            }
            plan.add(own, path, figure)?;
        }
        if let Some((path, mut draft)) = self.exam.clone() {
            for setting in ["logo", "template"] {
                if let Some(source) = self.named(path, draft.get(setting)) {
                    plan.add(name_in(source).to_owned(), source, None)?;
                    draft.set(setting, name_in(source));
                }
            }
            let uses_own = !draft.bank.is_empty() || !self.questions.is_empty();
            draft.bank = Vec::from_iter(uses_own.then(|| QUESTIONS.to_owned()));
            plan.draft = Some(draft);
        }
        let placed: BTreeSet<String> = plan.files.values().map(|(source, _)| source.clone()).collect();
        for path in self.paths.iter().filter(|path| Sort::of(path) != Some(Sort::Yaml) && !placed.contains(**path)) {
            plan.add(self.namesake(name_in(path)).unwrap_or(name_in(path)).to_owned(), path, None)?;
        }
        Ok(plan)
    }

    /// The image or template that the file `by` calls `name`. Files that are chosen one by one have lost their folders.
    fn named(&self, by: &str, name: &str) -> Option<&str> {
        let path = joined(folder_of(by), name).and_then(|path| self.paths.get(path.as_str()).copied());
        path.or_else(|| self.paths.get(name_in(name)).copied()).filter(|path| Sort::of(path) != Some(Sort::Yaml))
    }

    /// The one own file of this name, of which an upload is most likely a new version.
    fn namesake(&self, name: &str) -> Option<&str> {
        let mut namesakes = self.stored.keys().filter(|path| name_in(path) == name);
        namesakes.next().filter(|_| namesakes.next().is_none()).map(String::as_str)
    }

    /// A question's id, after the place of its folder among the exam's.
    fn id_of(&self, path: &str) -> (usize, String) {
        let path = path.rsplit_once('.').map_or(path, |(stem, _)| stem);
        let (folder, name) = (folder_of(path), name_in(path));
        if let Some((exam, draft)) = &self.exam {
            let mut banks = draft.bank.iter().filter_map(|bank| joined(folder_of(exam), bank)).enumerate();
            let in_bank = banks.find_map(|(rank, bank)| Some((rank, within(path, &bank)?.to_owned())));
            let named = draft.named().find(|id| name_in(id) == name).and_then(|id| joined("", id));
            let named = named.map(|id| (usize::MAX, id));
            if let Some(id) = if folder.is_empty() { named.or(in_bank) } else { in_bank } {
                return id;
            }
        }
        let known =
            self.namesake(&format!("{name}.yaml")).and_then(|own| within(own, QUESTIONS)?.strip_suffix(".yaml"));
        let id = match (format!("/{path}").split_once(&format!("/{QUESTIONS}/")), known) {
            (Some((_, id)), _) => id.to_owned(),
            _ if !folder.is_empty() => format!("{}/{name}", name_in(folder)),
            _ if !self.topic.is_empty() => {
                format!("{}/{name}", safe_name(&self.topic.to_lowercase().replace('/', "-")))
            }
            (_, Some(id)) => id.to_owned(),
            _ => format!("{USUAL_TOPIC}/{name}"),
        };
        (usize::MAX, id)
    }
}

impl Plan {
    fn add(&mut self, own: String, source: &str, figure: Option<String>) -> Result<(), TaskError> {
        match self.files.insert(own.clone(), (source.to_owned(), figure)) {
            Some((other, _)) if other != source => {
                Err(fault_in(source, format!("it and {other} would both be kept as {own}"), "rename one of them"))
            }
            _ => Ok(()),
        }
    }
}
