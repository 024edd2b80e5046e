//! Files for Moodle and Canvas: an exam's questions, its totals, and an instructor's own gradebook filled in.

use std::fs::File;
use std::io;
use std::path::PathBuf;
use std::sync::Arc;

use flyball_exam::Diagnostic;
use flyball_exam::issued::Issued;
use flyball_generator::export::lms::{Plan, Target};
use flyball_grader::results::report::{ExportedGradebook, Gradebook};
use serde::{Deserialize, Serialize};

use crate::jobs::{FileData, IssuedJson, Job, Progress, Task, TaskError};
use crate::services::downloads::{MadeFile, OutputFile, safe_name};
use crate::services::{ClassData, Context, ServiceError};

/// Few enough for a site's usual limit on uploads.
pub const USUAL_VARIANTS: usize = 30;
pub const MOST_VARIANTS: usize = 500;

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Lms {
    Moodle,
    Canvas,
}

/// What an export of questions would hold and lose, or else the `fault` that prevents it.
#[derive(Default, Serialize, Deserialize)]
pub struct ExportDescription {
    name: String,
    fault: Option<String>,
    how: String,
    pools: Vec<PoolDescription>,
    losses: Vec<String>,
}

#[derive(Serialize, Deserialize)]
struct PoolDescription {
    name: String,
    marks: String,
}

pub struct TotalsFile {
    pub made: MadeFile,
    /// The grader's sentences on whose totals it has, and whose it lacks.
    pub account: String,
}

impl Lms {
    const ALL: [Self; 2] = [Self::Moodle, Self::Canvas];

    pub fn named(name: &str) -> Result<Self, ServiceError> {
        Self::ALL.into_iter().find(|lms| lms.name() == name).ok_or(ServiceError::NotFound)
    }

    pub fn name(self) -> &'static str {
        self.target().name()
    }

    fn target(self) -> Target {
        match self {
            Self::Moodle => Target::Moodle,
            Self::Canvas => Target::Canvas,
        }
    }
}

/// A number of variants, as it was typed.
pub fn number_of_variants(typed: &str) -> Result<usize, ServiceError> {
    match typed.parse() {
        Ok(variants @ 1..=MOST_VARIANTS) => Ok(variants),
        _ => {
            let hint = format!("write a whole number from 1 to {MOST_VARIANTS}");
            Err(ServiceError::invalid("that is not a number of variants", hint))
        }
    }
}

pub async fn describe(context: &Context, exam: &str) -> Result<Vec<ExportDescription>, ServiceError> {
    Ok(context.worker.quick(DescribeExports { exam: context.stored_exam(exam).await? }).await?)
}

/// Its warnings are what `lms` cannot keep of the exam.
pub async fn questions(
    context: &Context,
    job: &Job,
    issued: &Issued,
    lms: Lms,
    most_variants: usize,
) -> Result<MadeFile, ServiceError> {
    let file = named_after(issued, &format!("{}.{}", lms.name(), lms.target().ending()))?;
    let exam = context.stored_exam(&issued.id).await?;
    let losses = job.run(ExportQuestions { exam, lms, most_variants, out: file.path() }).await?;
    Ok(MadeFile { file, warnings: losses.into_iter().map(|loss| Diagnostic::unplaced(loss, "")).collect() })
}

pub async fn totals(context: &Context, issued: &Arc<Issued>, lms: Lms) -> Result<TotalsFile, ServiceError> {
    let file = named_after(issued, &format!("totals for {}.csv", lms.name()))?;
    let class = ClassData::load(context, issued).await?;
    let account = context.worker.quick(WriteTotals { class, lms, out: file.path() }).await?;
    Ok(TotalsFile { made: MadeFile { file, warnings: unsettled(context, issued).await? }, account })
}

/// Puts the totals into the `gradebook` that an instructor has exported, in the usual `column` if that is empty.
pub async fn fill_gradebook(
    context: &Context,
    issued: &Arc<Issued>,
    gradebook: FileData,
    column: String,
) -> Result<TotalsFile, ServiceError> {
    let file = named_after(issued, "gradebook.csv")?;
    let class = ClassData::load(context, issued).await?;
    let filled = context.worker.quick(FillGradebook { class, gradebook, column, out: file.path() }).await?;
    let warnings = [unsettled(context, issued).await?, filled.warnings].concat();
    Ok(TotalsFile { made: MadeFile { file, warnings }, account: filled.account })
}

fn named_after(issued: &Issued, ending: &str) -> io::Result<OutputFile> {
    OutputFile::new(&safe_name(&format!("{} - {ending}", issued.title.replace(['/', '\\'], "-"))))
}

/// Who is left out of a file of totals, and whose total is in doubt.
async fn unsettled(context: &Context, issued: &Issued) -> Result<Vec<Diagnostic>, ServiceError> {
    let mut warnings = Vec::new();
    let writing = context.store.still_sitting(&issued.id, context.now()).await?.writing.len();
    if writing > 0 {
        let problem = format!("students who are still writing are left out: {writing}");
        warnings.push(Diagnostic::unplaced(problem, "make the file again when the sitting is over"));
    }
    for doubt in context.store.doubts(&issued.id).await? {
        warnings.push(Diagnostic::unplaced(doubt, "settle it in the gradebook, and make the file again"));
    }
    Ok(warnings)
}

/// Finding what is lost fills in the questions' texts, which may have been uploaded.
#[derive(Serialize, Deserialize)]
pub(super) struct DescribeExports {
    exam: IssuedJson,
}

impl Task for DescribeExports {
    type Output = Vec<ExportDescription>;

    fn run(self, _: &Progress) -> Result<Self::Output, TaskError> {
        let issued = self.exam.decode()?;
        Ok(Lms::ALL.into_iter().map(|lms| describe_export(&issued, lms)).collect())
    }
}

fn describe_export(issued: &Issued, lms: Lms) -> ExportDescription {
    let name = lms.name().to_owned();
    let plan = match Plan::new(issued, lms.target(), USUAL_VARIANTS) {
        Ok(plan) => plan,
        Err(fault) => return ExportDescription { name, fault: Some(fault.problem), ..ExportDescription::default() },
    };
    let mut pools = Vec::new();
    for pool in plan.pools() {
        pools.push(PoolDescription { name: pool.name.to_string(), marks: pool.marks.to_string() });
    }
    ExportDescription { name, fault: None, how: lms.target().how_to_import().to_owned(), pools, losses: plan.losses() }
}

/// Gives what the LMS cannot keep.
#[derive(Serialize, Deserialize)]
pub(super) struct ExportQuestions {
    exam: IssuedJson,
    lms: Lms,
    most_variants: usize,
    out: PathBuf,
}

impl Task for ExportQuestions {
    type Output = Vec<String>;

    fn run(self, progress: &Progress) -> Result<Vec<String>, TaskError> {
        let issued = self.exam.decode()?;
        let plan = Plan::new(&issued, self.lms.target(), self.most_variants)?;
        std::fs::write(self.out, plan.write(&progress.stage("Setting variants", plan.variants()))?)?;
        Ok(plan.losses())
    }
}

/// Gives the grader's account of the file.
#[derive(Serialize, Deserialize)]
pub(super) struct WriteTotals {
    class: ClassData,
    lms: Lms,
    out: PathBuf,
}

impl Task for WriteTotals {
    type Output = String;

    fn run(self, _: &Progress) -> Result<String, TaskError> {
        let (issued, scripts) = self.class.open()?;
        let gradebook = Gradebook::mark(&issued, &scripts)?;
        let file = File::create(self.out)?;
        match self.lms {
            Lms::Moodle => gradebook.write_moodle(file)?,
            Lms::Canvas => gradebook.write_canvas(file)?,
        }
        Ok(gradebook.notes().join(" "))
    }
}

#[derive(Serialize, Deserialize)]
pub(super) struct FillGradebook {
    class: ClassData,
    gradebook: FileData,
    column: String,
    out: PathBuf,
}

#[derive(Serialize, Deserialize)]
pub(super) struct FillingReport {
    account: String,
    warnings: Vec<Diagnostic>,
}

impl Task for FillGradebook {
    type Output = FillingReport;

    fn run(self, _: &Progress) -> Result<FillingReport, TaskError> {
        let exported = ExportedGradebook::read_from(self.gradebook.source())?;
        let (issued, scripts) = self.class.open()?;
        let column = Some(self.column.as_str()).filter(|column| !column.is_empty());
        let filled = exported.fill(&Gradebook::mark(&issued, &scripts)?, column)?;
        std::fs::write(self.out, filled.csv)?;
        Ok(FillingReport { account: filled.account, warnings: filled.warnings })
    }
}
