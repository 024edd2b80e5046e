//! Downloads of marks, feedback, photos, the log and the database. Each is made afresh when it is asked for.

use std::fs::{self, File};
use std::io::BufWriter;
use std::path::{Path, PathBuf};

use axum::Router;
use axum::extract::{self, Query};
use axum::routing::{get, post};
use flyball_exam::Diagnostic;
use flyball_generator::results;
use flyball_grader::{issued, report, sheet};
use serde::{Deserialize, Serialize};

use super::release;
use crate::http::instructor::download;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::jobs::{Done, Next};
use crate::http::instructor::page_error::{PageError, Reply};
use crate::jobs::Job;
use crate::jobs::TaskError;
use crate::jobs::scratch::{self, Scratch};
use crate::jobs::{Progress, Task};
use crate::services::ClassData;
use crate::services::exams::records::{LOG, PHOTOS, log_as_csv, write_records};
use crate::state::App;
use crate::store::fold;

const ANSWERS: &str = "answers.csv";
const FEEDBACK: &str = "feedback";
/// Where files are written in a scratch folder.
const OUT: &str = "results";

/// The files that are one click away, and what each holds.
pub const LISTED: [(&str, &str); 9] = [
    ("results.xlsx", "Totals, every answer and the statistics. This is the one to open in a spreadsheet"),
    ("class-report.pdf", "The class report, with its plots. It names students"),
    ("marks.csv", "A row for each student"),
    ("parts.csv", "A row for each answer, with its marks and the reason"),
    ("review.csv", "The answers that wait for you, and those that could not be read"),
    ("gradebook-moodle.csv", "Final totals, to import into Moodle"),
    ("gradebook-canvas.csv", "Final totals, to import into Canvas"),
    (ANSWERS, "Every script and your own marks, as an answer sheet that marks the same again"),
    (LOG, "Who changed what, and when"),
];

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
enum Kind {
    Answers,
    /// All that needs no typesetting.
    Tables,
    Report,
    Feedback,
    /// Only what the server has written already.
    Photos,
    Everything,
}

/// Writes one `kind` of files into `OUT`, and gives the warnings.
#[derive(Serialize, Deserialize)]
pub struct Write {
    class: ClassData,
    folder: PathBuf,
    kind: Kind,
    /// A folder to pack afterwards, and the zip file to make of it.
    zip: Option<[PathBuf; 2]>,
}

impl Task for Write {
    type Output = Vec<Diagnostic>;

    fn run(self, progress: &Progress) -> Result<Vec<Diagnostic>, TaskError> {
        let Self { class, folder, kind, zip } = self;
        let json = class.exam.0.clone();
        let ((issued, scripts), out) = (class.open()?, folder.join(OUT));
        fs::create_dir_all(&out)?;
        let mut options = results::Options::default();
        options.feedback = matches!(kind, Kind::Feedback | Kind::Everything);
        let warnings = match kind {
            Kind::Answers | Kind::Photos => Vec::new(),
            Kind::Tables => report::write(&issued, &scripts, &out)?.warnings,
            _ => {
                let each = progress.stage("Marking, and setting each student's feedback", scripts.len());
                results::write(&issued, &scripts, &out, &options, &each)?.warnings
            }
        };
        if matches!(kind, Kind::Answers | Kind::Everything) {
            sheet::write_filled(&issued, &scripts, BufWriter::new(File::create(out.join(ANSWERS))?))?;
            fs::write(out.join(issued::FILE_NAME), json)?;
        }
        if let Some([folder, file]) = zip {
            let _ = progress.stage("Packing", 0);
            crate::services::downloads::zip_folder(&folder, &file)?;
        }
        Ok(scratch::unprefixed(warnings))
    }
}

#[derive(Deserialize)]
struct Whose {
    #[serde(default)]
    student: String,
}

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor/exams/{exam}/results/files/{name}", get(one_file))
        .route("/instructor/exams/{exam}/results/feedback", get(one_feedback))
        .route("/instructor/exams/{exam}/results/pack", post(pack))
        .route("/instructor/exams/{exam}/results/backup", post(back_up))
}

async fn one_file(exam: OpenExam, extract::Path((_, name)): extract::Path<(String, String)>) -> Reply {
    let kind = match name.as_str() {
        LOG => return Ok(download::content(LOG, log_as_csv(&exam.me.app.store, &exam.issued.id).await?)),
        ANSWERS => Kind::Answers,
        _ if LISTED.iter().all(|listed| listed.0 != name) => return Err(PageError::not_found()),
        _ if name.ends_with(".pdf") => Kind::Report,
        _ => Kind::Tables,
    };
    let scratch = Scratch::new()?;
    let task = Write {
        folder: scratch.path().to_owned(),
        class: ClassData::load(&exam.me.context(), &exam.issued).await?,
        kind,
        zip: None,
    };
    let (warnings, path) = (exam.me.config.worker.quick(task).await?, scratch.path().join(OUT).join(&name));
    // A very large class has no workbook, and a warning says so.
    if tokio::fs::try_exists(&path).await? { download::file(&name, &path).await } else { Err(warnings.into()) }
}

async fn one_feedback(exam: OpenExam, Query(Whose { student }): Query<Whose>) -> Reply {
    let mut scripts = exam.scripts().await?;
    let is_exact = scripts.iter().any(|script| script.student == student);
    scripts.retain(|script| if is_exact { script.student == student } else { fold(&script.student) == fold(&student) });
    if scripts.len() != 1 {
        let error = PageError::new(format!("`{student}` has no script"), "type the id as the gradebook has it");
        return Ok(error.on(release::page(&exam).await?.with("student", student)));
    }
    let scratch = Scratch::new()?;
    let task = Write {
        folder: scratch.path().to_owned(),
        class: ClassData::of(&exam.issued, scripts).await?,
        kind: Kind::Feedback,
        zip: None,
    };
    exam.me.config.worker.quick(task).await?;
    let only = tokio::fs::read_dir(scratch.path().join(OUT).join(FEEDBACK)).await?.next_entry().await?;
    let only = only.ok_or_else(PageError::not_found)?;
    download::file(&format!("{FEEDBACK}-{}", only.file_name().display()), &only.path()).await
}

async fn pack(exam: OpenExam, form: Form) -> Reply {
    let (title, kind, folder) = match form.text("what").as_str() {
        "feedback" => ("Everyone's feedback", Kind::Feedback, FEEDBACK),
        "photos" => ("The students' photos", Kind::Photos, PHOTOS),
        "everything" => ("Everything in one file", Kind::Everything, ""),
        _ => return Err(PageError::not_found()),
    };
    let (me, back) = (exam.me.clone(), exam.address("/results"));
    Ok(me.start_job(title, &back, |job| packed(job, exam, kind, folder)))
}

async fn packed(job: Job, exam: OpenExam, kind: Kind, folder: &'static str) -> Result<Done, PageError> {
    let (store, scratch) = (&exam.me.app.store, Scratch::new()?);
    let (out, scripts) = (scratch.path().join(OUT), exam.scripts().await?);
    if kind == Kind::Feedback {
        if scripts.is_empty() {
            return Err(PageError::new("there are no scripts yet, so there is no feedback", ""));
        }
    } else if write_records(store, &exam.issued, &out).await? == 0 && kind == Kind::Photos {
        return Err(PageError::new("no student has added a photo", ""));
    }
    let file = scratch.path().join(Path::new(if folder.is_empty() { OUT } else { folder }).with_extension("zip"));
    let zip = Some([out.join(folder), file.clone()]);
    let warnings = job
        .run(Write { folder: scratch.path().to_owned(), class: ClassData::of(&exam.issued, scripts).await?, kind, zip })
        .await?;
    // The scratch folder stays while the job is remembered, and need not hold everything twice.
    tokio::fs::remove_dir_all(out).await?;
    Ok(Done { notice: "The file is ready.".to_owned(), warnings, next: Next::File(file, scratch) })
}

async fn back_up(exam: OpenExam, _: Form) -> Reply {
    let app = exam.me.app.clone();
    Ok(exam.me.start_job("A backup of the database", &exam.address("/results"), async move |_| {
        let scratch = Scratch::new()?;
        let copy = scratch.path().join(format!("flyball-{}.db", app.now().strftime("%Y-%m-%d-%H%M")));
        app.store.copy_to(&copy).await?;
        let notice = "The backup is ready. It holds every key and every answer, so keep it safe.".to_owned();
        Ok(Done { notice, warnings: Vec::new(), next: Next::File(copy, scratch) })
    }))
}
