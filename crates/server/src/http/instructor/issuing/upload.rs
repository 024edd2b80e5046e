//! Taking in an exam that was issued or amended by command.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use axum::response::{IntoResponse, Response};
use flyball_exam::Diagnostic;
use flyball_generator::web;
use flyball_grader::codes;
use flyball_grader::issued::{self, Issued};
use serde::{Deserialize, Serialize};
use zip::ZipArchive;

use super::folder::Folder;
use super::issue::Drawn;
use crate::http::instructor::exam::{OpenExam, address_of};
use crate::http::instructor::form::Form;
use crate::http::instructor::jobs::{Done, Next};
use crate::http::instructor::page_error::{PageError, Reply};
use crate::http::instructor::session::Instructor;
use crate::jobs::Job;
use crate::jobs::TaskError;
use crate::jobs::scratch::Scratch;
use crate::jobs::{Progress, Task};
use crate::words::counted;

const ADDRESS: &str = "/instructor/upload";
const ZIP: &str = "exam.zip";
/// The most that a file in a zip may unpack to.
const LARGEST_MB: u64 = 256;
const WHAT_TO_CHOOSE: &str = "choose the issued.json and access-codes.csv of one exam, or a zip of its folder";

pub async fn show(me: Instructor) -> Response {
    me.page("instructor/upload.html").into_response()
}

pub async fn take(me: Instructor, form: Form) -> Reply {
    let refuse = |problem: String| Ok(PageError::new(problem, WHAT_TO_CHOOSE).on(me.page("instructor/upload.html")));
    let (scratch, mut names) = (Scratch::new()?, Vec::new());
    for upload in &form.uploads {
        // Browsers rename files, as in `issued (1).json`, so only the ending counts.
        let ending = upload.name.rsplit('.').next().unwrap_or_default().to_lowercase();
        let name =
            [issued::FILE_NAME, codes::FILE_NAME, ZIP].into_iter().find(|name| name.ends_with(&format!(".{ending}")));
        match name {
            None => return refuse(format!("{} is not one of an issued exam's files", upload.name)),
            Some(name) if names.contains(&name) => return refuse(format!("two .{ending} files were chosen")),
            Some(name) => scratch.write(name, &upload.content).await.map(|_| names.push(name))?,
        }
    }
    match (names.contains(&issued::FILE_NAME), names.contains(&ZIP)) {
        (false, false) => return refuse("there is no issued.json among the files".to_owned()),
        (true, true) => return refuse("both a zip and an issued.json were chosen".to_owned()),
        _ => {}
    }
    let taker = me.clone();
    Ok(me.start_job("Taking in an exam", ADDRESS, async move |job| take_in(&taker, &job, &scratch).await))
}

/// Takes in what `flyball amend` has done to the server's own folder.
pub async fn take_from_folder(exam: OpenExam, _: Form) -> Response {
    let folder = Folder::of(&exam.me, &exam.issued.id);
    exam.me.start_job("Taking in the folder's changes", &exam.address(""), async move |job| {
        let (turn, scratch) = (folder.turn("").await, Scratch::new()?);
        for name in [issued::FILE_NAME, codes::FILE_NAME].into_iter().filter(|name| folder.path.join(name).exists()) {
            tokio::fs::copy(folder.path.join(name), scratch.path().join(name)).await?;
        }
        let mut done = take_in(&folder.me, &job, &scratch).await?;
        done.warnings.extend(folder.catch_up(&job, &turn, "").await?);
        Ok(done)
    })
}

async fn take_in(me: &Instructor, job: &Job, scratch: &Scratch) -> Result<Done, PageError> {
    let Drawn { id, codes, mut warnings } = job.run(Check { folder: scratch.path().to_owned() }).await?;
    let (store, folder) = (&me.app.store, Folder::of(me, &id));
    let before = store.exam(&id).await.ok().map(|issued| issued.amendments().len());
    folder.take_in(tokio::fs::read_to_string(scratch.path().join(issued::FILE_NAME)).await?, codes.clone()).await?;
    let (issued, offered) = (store.exam(&id).await?, codes.len());
    let ended = offered - store.working_codes(&id, codes).await?.len();
    if ended > 0 {
        let problem = format!("the upload has {} that a new one has since replaced", counted(ended, "code"));
        warnings.push(Diagnostic::unplaced(problem, "a replaced code never works again"));
    }
    if before.is_none()
        && let Some(closes) = issued.schedule.closes.filter(|closes| *closes <= me.app.now())
    {
        let problem = format!("the exam's closing time, {}, has passed", issued.schedule.in_words(closes));
        warnings.push(Diagnostic::unplaced(problem, "if it is still to be sat online, change its times under Sitting"));
    }
    let notice = match before.map(|before| issued.amendments().len().saturating_sub(before)) {
        None => format!("Took in “{}”, with {}.", issued.title, counted(issued.papers.len(), "paper")),
        Some(0) => "This exam is here already, with all of those amendments.".to_owned(),
        Some(new) => format!("Took in {}. The log lists what changed.", counted(new, "amendment")),
    };
    Ok(Done { notice, warnings, next: Next::Page(address_of(&id)) })
}

/// Opens the exam in `folder`, from its zip if it has one, and makes sure that each paper can be shown online.
#[derive(Serialize, Deserialize)]
pub struct Check {
    folder: PathBuf,
}

impl Task for Check {
    type Output = Drawn;

    fn run(self, progress: &Progress) -> Result<Drawn, TaskError> {
        let _ = progress.stage("Reading the exam", 0);
        if self.folder.join(ZIP).exists() {
            unpack(&self.folder)
                .map_err(|cause| TaskError::invalid(format!("the zip cannot be used: {cause}"), WHAT_TO_CHOOSE))?;
        }
        let issued = Issued::open(&self.folder).map_err(|error| match error {
            issued::OpenError::Newer(_) => error.into(),
            _ => TaskError::invalid(Diagnostic::from(error).problem, WHAT_TO_CHOOSE),
        })?;
        let codes = if self.folder.join(codes::FILE_NAME).exists() { codes::read(&self.folder)? } else { Vec::new() };
        web::rehearse(&issued, &issued.papers, &progress.stage("Trying each paper on screen", issued.papers.len()))?;
        Ok(Drawn { id: issued.id, codes, warnings: Vec::new() })
    }
}

/// Takes the uppermost `issued.json` and the codes beside it. No name from the zip is ever used as a path.
fn unpack(folder: &Path) -> io::Result<()> {
    let mut archive = ZipArchive::new(File::open(folder.join(ZIP))?)?;
    let mut names = Vec::new();
    for index in 0..archive.len() {
        names.push(String::from_utf8_lossy(archive.by_index_raw(index)?.name_raw()).replace('\\', "/"));
    }
    let places = names.iter().filter_map(|name| name.strip_suffix(issued::FILE_NAME));
    let mut places: Vec<_> = places.filter(|place| place.is_empty() || place.ends_with('/')).collect();
    let depth = |place: &&str| place.matches('/').count();
    places.sort_by_key(depth);
    let place = match places[..] {
        [] => return Err(io::Error::other("it has no issued.json")),
        [one, other, ..] if depth(&one) == depth(&other) => return Err(io::Error::other("it holds several exams")),
        [place, ..] => place,
    };
    for name in [issued::FILE_NAME, codes::FILE_NAME].into_iter().filter(|name| !folder.join(name).exists()) {
        let Some(index) = names.iter().position(|own| own.strip_prefix(place) == Some(name)) else { continue };
        let mut member = archive.by_index(index)?.take(LARGEST_MB << 20);
        if io::copy(&mut member, &mut File::create(folder.join(name))?)? == LARGEST_MB << 20 {
            return Err(io::Error::other(format!("its {name} is over {LARGEST_MB} MB")));
        }
    }
    Ok(())
}
