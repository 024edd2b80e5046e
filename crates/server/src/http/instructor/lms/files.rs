//! The tasks that describe and write the files for Moodle and Canvas.

use std::fs::File;
use std::path::PathBuf;

use flyball_exam::Diagnostic;
use flyball_generator::lms::{Plan, Target};
use flyball_grader::issued::Issued;
use flyball_grader::report::{Gradebook, OwnGradebook};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::USUAL_VARIANTS;
use crate::jobs::TaskError;
use crate::jobs::scratch;
use crate::jobs::{Progress, Task};
use crate::services::ClassData;

const TARGETS: [Target; 2] = [Target::Moodle, Target::Canvas];

pub fn target(name: &str) -> Result<Target, TaskError> {
    TARGETS.into_iter().find(|target| target.name() == name).ok_or_else(|| TaskError::internal("no such target"))
}

#[derive(Serialize, Deserialize)]
pub struct Said {
    pub notice: String,
    pub warnings: Vec<Diagnostic>,
}

/// What each export would hold and lose. Finding that fills in the questions' texts, which may have been uploaded.
#[derive(Serialize, Deserialize)]
pub struct Describe {
    pub exam: PathBuf,
}

impl Task for Describe {
    type Output = [Value; 2];

    fn run(self, _: &Progress) -> Result<Self::Output, TaskError> {
        let issued = Issued::open(&self.exam)?;
        Ok(TARGETS.map(|target| match Plan::new(&issued, target, USUAL_VARIANTS) {
            Ok(plan) => {
                let pools = plan.pools().into_iter().map(|pool| json!([pool.name, pool.marks.to_string()]));
                let (name, how, losses) = (target.name(), target.how_to_import(), plan.losses());
                json!({ "name": name, "how": how, "pools": pools.collect::<Value>(), "losses": losses })
            }
            Err(fault) => json!({ "name": target.name(), "fault": fault.problem }),
        }))
    }
}

#[derive(Serialize, Deserialize)]
pub struct Export {
    pub exam: PathBuf,
    pub to: String,
    pub most: usize,
    pub out: PathBuf,
}

impl Task for Export {
    type Output = Said;

    fn run(self, progress: &Progress) -> Result<Said, TaskError> {
        let issued = Issued::open(&self.exam)?;
        let plan = Plan::new(&issued, target(&self.to)?, self.most)?;
        std::fs::write(self.out, plan.write(&progress.stage("Setting variants", plan.variants()))?)?;
        let notice = format!("The file has the keys, so keep it from students. {} cannot keep these things:", self.to);
        Ok(Said { notice, warnings: plan.losses().iter().map(|loss| Diagnostic::unplaced(loss, "")).collect() })
    }
}

#[derive(Serialize, Deserialize)]
pub struct Totals {
    pub class: ClassData,
    pub to: String,
    pub out: PathBuf,
}

impl Task for Totals {
    type Output = Said;

    fn run(self, _: &Progress) -> Result<Said, TaskError> {
        let (issued, scripts) = self.class.open()?;
        let (book, file) = (Gradebook::mark(&issued, &scripts)?, File::create(self.out)?);
        if target(&self.to)? == Target::Moodle { book.write_moodle(file) } else { book.write_canvas(file) }?;
        Ok(Said { notice: book.notes().join(" "), warnings: Vec::new() })
    }
}

#[derive(Serialize, Deserialize)]
pub struct Fill {
    pub class: ClassData,
    pub own: crate::jobs::FileData,
    /// Empty for the usual one.
    pub column: String,
    pub out: PathBuf,
}

impl Task for Fill {
    type Output = Said;

    fn run(self, _: &Progress) -> Result<Said, TaskError> {
        let (own, (issued, scripts)) = (OwnGradebook::read_from(self.own.source())?, self.class.open()?);
        let column = Some(self.column.as_str()).filter(|column| !column.is_empty());
        let filled = own.fill(&Gradebook::mark(&issued, &scripts)?, column)?;
        std::fs::write(self.out, filled.csv)?;
        Ok(Said { notice: filled.account, warnings: scratch::unprefixed(filled.warnings) })
    }
}
