//! Files of marks, feedback and photos, and copies of the database. Each is made afresh when it is asked for.

use std::fs::{self, File};
use std::io::BufWriter;
use std::path::PathBuf;
use std::sync::Arc;

use flyball_exam::Diagnostic;
use flyball_exam::issued::{self, Issued};
use flyball_generator::export::results;
use flyball_grader::input::sheet;
use flyball_grader::results::report;
use serde::{Deserialize, Serialize};

use crate::jobs::scratch::Scratch;
use crate::jobs::{Job, Progress, Task, TaskError};
use crate::services::downloads::{MadeFile, OutputFile, zip_folder};
use crate::services::exams::records::{self, LOG, PHOTOS};
use crate::services::{ClassData, Context, ServiceError, gradebook};
use crate::store::fold;

const ANSWERS: &str = "answers.csv";
const REPORT: &str = "class-report.pdf";
const FEEDBACK: &str = "feedback";
/// Where files are written in a scratch folder.
const RESULTS: &str = "results";

/// The files that can be had one at a time, and what each holds.
pub const SINGLE_FILES: [(&str, &str); 9] = [
    ("results.xlsx", "Totals, every answer and the statistics. This is the one to open in a spreadsheet"),
    (REPORT, "The class report, with its plots. It names students"),
    ("marks.csv", "A row for each student"),
    ("parts.csv", "A row for each answer, with its marks and the reason"),
    ("review.csv", "The answers that wait for you, and those that could not be read"),
    ("gradebook-moodle.csv", "Final totals, to import into Moodle"),
    ("gradebook-canvas.csv", "Final totals, to import into Canvas"),
    (ANSWERS, "Every script and your own marks, as an answer sheet that marks the same again"),
    (LOG, "Who changed what, and when"),
];

pub enum SingleFile {
    /// It comes from the database.
    Content(Vec<u8>),
    Written(OutputFile),
}

/// What can be had as a zip.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ResultsZip {
    Feedback,
    Photos,
    Everything,
}

/// One of the [`SINGLE_FILES`].
pub async fn single(context: &Context, issued: &Arc<Issued>, name: &str) -> Result<SingleFile, ServiceError> {
    let files = match name {
        LOG => return Ok(SingleFile::Content(records::log_as_csv(&context.store, &issued.id).await?)),
        ANSWERS => FileSet::Answers,
        REPORT => FileSet::Report,
        _ if SINGLE_FILES.iter().any(|(listed, _)| *listed == name) => FileSet::Tables,
        _ => return Err(ServiceError::NotFound),
    };
    let scratch = Scratch::new()?;
    let out = scratch.path().join(RESULTS);
    let path = out.join(name);
    let class = ClassData::load(context, issued).await?;
    let warnings = context.worker.quick(WriteResults { class, files, out, zip: None }).await?;
    if !tokio::fs::try_exists(&path).await? {
        // A very large class has no workbook, and a warning says so.
        return Err(warnings.into());
    }
    Ok(SingleFile::Written(OutputFile::within(name, path, scratch)))
}

/// `None` unless `student` names just one script. Case matters only where it tells two students apart.
pub async fn feedback_of(
    context: &Context,
    issued: &Arc<Issued>,
    student: &str,
) -> Result<Option<OutputFile>, ServiceError> {
    let mut scripts = gradebook::counted_scripts(&context.store, issued, context.now()).await?;
    if scripts.iter().any(|script| script.student == student) {
        scripts.retain(|script| script.student == student);
    } else {
        scripts.retain(|script| fold(&script.student) == fold(student));
    }
    if scripts.len() != 1 {
        return Ok(None);
    }
    let scratch = Scratch::new()?;
    let out = scratch.path().join(RESULTS);
    let folder = out.join(FEEDBACK);
    let class = ClassData::of(issued, scripts).await?;
    context.worker.quick(WriteResults { class, files: FileSet::Feedback, out, zip: None }).await?;
    let only = tokio::fs::read_dir(folder).await?.next_entry().await?.ok_or(ServiceError::NotFound)?;
    Ok(Some(OutputFile::within(&format!("{FEEDBACK}-{}", only.file_name().display()), only.path(), scratch)))
}

pub async fn zip(
    context: &Context,
    job: &Job,
    issued: &Arc<Issued>,
    what: ResultsZip,
) -> Result<MadeFile, ServiceError> {
    let scratch = Scratch::new()?;
    let out = scratch.path().join(RESULTS);
    let scripts = gradebook::counted_scripts(&context.store, issued, context.now()).await?;
    if what == ResultsZip::Feedback {
        if scripts.is_empty() {
            return Err(ServiceError::invalid("there are no scripts yet, so there is no feedback", ""));
        }
    } else {
        let photos = records::write_records(&context.store, issued, &out).await?;
        if what == ResultsZip::Photos && photos == 0 {
            return Err(ServiceError::invalid("no student has added a photo", ""));
        }
    }
    let (files, stem, folder) = match what {
        ResultsZip::Feedback => (FileSet::Feedback, FEEDBACK, out.join(FEEDBACK)),
        ResultsZip::Photos => (FileSet::Nothing, PHOTOS, out.join(PHOTOS)),
        ResultsZip::Everything => (FileSet::Everything, RESULTS, out.clone()),
    };
    let file = OutputFile::new(&format!("{stem}.zip"))?;
    let class = ClassData::of(issued, scripts).await?;
    let zip = Some(ZipAfterwards { folder, file: file.path() });
    let warnings = job.run(WriteResults { class, files, out: out.clone(), zip }).await?;
    // Dropping the scratch folder would remove a whole class's files on one of the runtime's threads.
    tokio::fs::remove_dir_all(out).await?;
    Ok(MadeFile { file, warnings })
}

/// A copy of the whole database.
pub async fn backup(context: &Context) -> Result<OutputFile, ServiceError> {
    let file = OutputFile::new(&format!("flyball-{}.db", context.now().strftime("%Y-%m-%d-%H%M")))?;
    context.store.copy_to(&file.path()).await?;
    Ok(file)
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
enum FileSet {
    /// For a zip of what the server has written already.
    Nothing,
    Answers,
    /// All that needs no typesetting.
    Tables,
    Report,
    Feedback,
    Everything,
}

#[derive(Serialize, Deserialize)]
struct ZipAfterwards {
    folder: PathBuf,
    file: PathBuf,
}

/// Writes some `files` of results into the folder `out`, and gives the warnings.
#[derive(Serialize, Deserialize)]
pub(super) struct WriteResults {
    class: ClassData,
    files: FileSet,
    out: PathBuf,
    zip: Option<ZipAfterwards>,
}

impl Task for WriteResults {
    type Output = Vec<Diagnostic>;

    fn run(self, progress: &Progress) -> Result<Vec<Diagnostic>, TaskError> {
        let Self { class: ClassData { exam, scripts }, files, out, zip } = self;
        let issued = exam.decode()?;
        fs::create_dir_all(&out)?;
        let warnings = match files {
            FileSet::Nothing | FileSet::Answers => Vec::new(),
            FileSet::Tables => report::write(&issued, &scripts, &out)?.warnings,
            FileSet::Report | FileSet::Feedback | FileSet::Everything => {
                let mut options = results::Options::default();
                options.feedback = files != FileSet::Report;
                let each = progress.stage("Marking, and setting each student's feedback", scripts.len());
                results::write(&issued, &scripts, &out, &options, &each)?.warnings
            }
        };
        if matches!(files, FileSet::Answers | FileSet::Everything) {
            sheet::write_filled(&issued, &scripts, BufWriter::new(File::create(out.join(ANSWERS))?))?;
            fs::write(out.join(issued::FILE_NAME), exam.0)?;
        }
        if let Some(ZipAfterwards { folder, file }) = zip {
            progress.begin("Packing");
            zip_folder(&folder, &file)?;
        }
        Ok(warnings)
    }
}
