//! From a draft to an issued exam.

use std::path::PathBuf;

use axum::extract::{Path, Query};
use axum::response::IntoResponse;
use flyball_exam::Diagnostic;
use flyball_generator::{Candidates, publish, secret, web};
use flyball_grader::issued;
use serde::{Deserialize, Serialize};

use super::folder::{CatchUp, Folder};
use super::roster::Read;
use crate::http::common::page::{Page, go_to};
use crate::http::common::visitor::Fields;
use crate::http::instructor::authoring::with_trial;
use crate::http::instructor::download::percent_encoded;
use crate::http::instructor::exam::address_of;
use crate::http::instructor::form::Form;
use crate::http::instructor::jobs::{Done, Next};
use crate::http::instructor::page_error::{PageError, Reply};
use crate::http::instructor::session::Instructor;
use crate::jobs::Job;
use crate::jobs::TaskError;
use crate::jobs::scratch::{self, Scratch};
use crate::jobs::{Progress, Task};
use crate::services::authoring::{self, DraftFiles, FileSet};
use crate::words::counted;

/// As many as `flyball generate --papers` makes.
const MOST_PAPERS: usize = 100_000;
/// The fields that say which roster is meant, and how it is to be read.
const CHOICES: [&str; 5] = ["roster", "worksheet", "id", "name", "surname"];

/// A draft as it is now.
struct Draft {
    id: i64,
    address: String,
    title: String,
    /// It changes whenever the draft or one of its files does.
    version: String,
}

impl Draft {
    async fn of(me: &Instructor, id: i64) -> Result<Self, PageError> {
        let authoring::DraftVersion { title, version } = authoring::draft_version(&me.context(), id).await?;
        Ok(Self { id, address: format!("/instructor/drafts/{id}"), title, version })
    }

    /// The page for what was `typed`, with the roster that it names, and whatever is wrong with that.
    async fn page(&self, me: &Instructor, typed: &Fields) -> Result<(Page, Vec<Diagnostic>), PageError> {
        let mut exams = me.app.store.headings(None, me.app.now()).await?.into_iter();
        let earlier = exams.find(|exam| exam.title == self.title && !exam.is_archived).map(|exam| address_of(&exam.id));
        let page = me.page("instructor/issue.html").with("draft", &self.address).with("title", &self.title);
        let page = page.with("version", &self.version).with("earlier", earlier).with("papers", typed.text("papers"));
        let page = page.with("seed", secret()).with("address", &self.address);
        let page = with_trial(page, authoring::try_draft(&me.context(), self.id).await?);
        if typed.text("roster").is_empty() {
            return Ok((page, Vec::new()));
        }
        let read = async {
            let waiting = me.table(&typed.text("roster"))?;
            Ok::<_, PageError>((me.config.worker.quick(Read::of(&waiting, typed)).await?, waiting))
        };
        Ok(match read.await {
            Err(error) => (page, error.problems),
            Ok((reading, waiting)) => {
                let page = page.with("roster", typed.text("roster")).with("file", &waiting.file.name);
                let page = page.with("choices", choices(typed).collect::<Vec<_>>()).with("warnings", &reading.warnings);
                (page.with("reading", &reading).with("taken", reading.taken()), reading.faults)
            }
        })
    }
}

fn choices(typed: &Fields) -> impl Iterator<Item = &(String, String)> {
    typed.0.iter().filter(|(name, _)| CHOICES.contains(&name.as_str()))
}

pub async fn show(me: Instructor, Path(id): Path<i64>, Query(typed): Query<Vec<(String, String)>>) -> Reply {
    let (page, faults) = Draft::of(&me, id).await?.page(&me, &Fields(typed)).await?;
    Ok(if faults.is_empty() { page.into_response() } else { PageError::from(faults).on(page) })
}

pub async fn take_roster(me: Instructor, Path(id): Path<i64>, form: Form) -> Reply {
    let draft = Draft::of(&me, id).await?;
    Ok(match me.table_in(&form, "the class list") {
        Ok((ticket, _)) => go_to(&format!("{}/issue?roster={ticket}", draft.address)),
        Err(error) => error.on(draft.page(&me, &form.fields).await?.0),
    })
}

/// A number of papers, as it was typed.
pub fn number_of_papers(typed: &str) -> Result<usize, PageError> {
    let unread =
        || PageError::new(format!("`{typed}` is not a number of papers"), format!("write one from 1 to {MOST_PAPERS}"));
    typed.parse().ok().filter(|papers| (1..=MOST_PAPERS).contains(papers)).ok_or_else(unread)
}

pub async fn issue(me: Instructor, Path(id): Path<i64>, form: Form) -> Reply {
    let draft = Draft::of(&me, id).await?;
    let prepared = async {
        let trial = authoring::try_draft(&me.context(), id).await?;
        let scratch = Scratch::new()?;
        let DraftFiles { draft, files } = authoring::draft_files(&me.context(), id).await?;
        if form.text("version") != Draft::of(&me, id).await?.version {
            let problem =
                "the draft or one of its files has been changed since this page was opened, so nothing was issued";
            return Err(PageError::conflict(problem, "look at the draft, then issue it"));
        }
        trial.permit(&form.text("agreed"))?;
        let token = Some(form.text("roster")).filter(|token| !token.is_empty());
        let waiting = token.map(|token| me.table(&token)).transpose()?;
        let (class, seed) = match &waiting {
            Some(waiting) => (Class::Roster(Read::of(waiting, &form.fields)), waiting.seed.clone()),
            None => (Class::Numbered(number_of_papers(&form.text("papers"))?), form.text("seed")),
        };
        let seed = Some(seed).filter(|seed| !seed.is_empty()).unwrap_or_else(secret);
        Ok((Draw { root: scratch.path().to_owned(), files, class, seed }, draft, (scratch, waiting)))
    };
    let (draw, loaded, files) = match prepared.await {
        Ok(prepared) => prepared,
        Err(error) => return Ok(error.on(draft.page(&me, &form.fields).await?.0)),
    };
    let query: Vec<_> =
        choices(&form.fields).map(|(name, value)| format!("{name}={}", percent_encoded(value))).collect();
    let (back, issuer) = (format!("{}/issue?{}", draft.address, query.join("&")), me.clone());
    Ok(me.start_job(format!("Issuing {}", draft.title), &back, async move |job| {
        let _files = files;
        draw_and_store(issuer, job, draw, loaded).await
    }))
}

/// The same form sent twice has the same seed, so it draws the same exam, which is then found to be here already.
async fn draw_and_store(
    me: Instructor,
    job: Job,
    draw: Draw,
    draft: flyball_generator::blueprint::draft::Draft,
) -> Result<Done, PageError> {
    let issued = draw.root.join(issued::FILE_NAME);
    let Drawn { id, codes, warnings } = match job.run(draw).await {
        Ok(drawn) => drawn,
        Err(TaskError::Invalid(faults)) => {
            return Err(authoring::reword(&draft, faults).into());
        }
        Err(failure) => return Err(failure.into()),
    };
    let mut warnings = authoring::reword(&draft, warnings);
    let (folder, next) = (Folder::of(&me, &id), Next::Page(address_of(&id)));
    let _turn = folder.turn("").await;
    let notice = format!("Issued {}.", counted(codes.len(), "paper"));
    if !me.app.store.headings(Some(&id), me.app.now()).await?.is_empty() {
        return Ok(Done { notice, warnings, next });
    }
    let is_new = !folder.path.exists();
    let stored = async {
        // The folder gets its name only once it is whole, so a server that is stopped meanwhile leaves none.
        let unnamed = folder.unnamed().await?;
        let path = if is_new { unnamed.path() } else { &folder.path }.to_owned();
        warnings.extend(job.run(CatchUp { issued: issued.clone(), folder: path.clone(), codes: codes.clone() }).await?);
        if is_new {
            tokio::fs::rename(path, &folder.path).await?;
        }
        folder.take_in(tokio::fs::read_to_string(&issued).await?, codes).await
    };
    if let Err(error) = stored.await {
        if is_new && folder.path.exists() && me.app.store.headings(Some(&id), me.app.now()).await?.is_empty() {
            tokio::fs::remove_dir_all(&folder.path).await?;
        }
        return Err(error);
    }
    Ok(Done { notice, warnings, next })
}

#[derive(Serialize, Deserialize)]
enum Class {
    Roster(Read),
    Numbered(usize),
}

/// Draws the papers into an `issued.json` in `root`, and makes sure that each can be shown online.
#[derive(Serialize, Deserialize)]
pub struct Draw {
    root: PathBuf,
    files: FileSet,
    class: Class,
    seed: String,
}

/// An exam that a task has checked, and left in a file.
#[derive(Serialize, Deserialize)]
pub struct Drawn {
    pub id: String,
    pub codes: crate::store::Codes,
    pub warnings: Vec<Diagnostic>,
}

impl Task for Draw {
    type Output = Drawn;

    fn run(self, progress: &Progress) -> Result<Drawn, TaskError> {
        let _ = progress.stage("Drawing each student's numbers", 0);
        let exam = self.files.load_exam()?;
        let candidates = match self.class {
            Class::Roster(read) => Candidates::Roster(read.roster()?.students),
            Class::Numbered(papers) => Candidates::Numbered(papers),
        };
        let issued = exam.issue(&candidates, &exam.with_previewed_picks(&self.seed))?;
        web::rehearse(&issued, &issued.papers, &progress.stage("Trying each paper on screen", issued.papers.len()))?;
        std::fs::write(self.root.join(issued::FILE_NAME), issued.to_json()?)?;
        let warnings = scratch::unprefixed(exam.warnings().iter().cloned().chain(exam.equal_options(&issued)));
        Ok(Drawn { codes: publish::new_codes(&issued.papers), id: issued.id, warnings })
    }
}
