//! What comes of marking a class: how far it has got, the class report, files of results, and exports to an LMS.

pub mod files;
pub mod lms;
pub mod report;
pub mod status;

use crate::jobs::KnownTask;

pub fn tasks() -> Vec<KnownTask> {
    vec![
        KnownTask::of::<files::WriteResults>(),
        KnownTask::of::<report::MakeReport>(),
        KnownTask::of::<lms::DescribeExports>(),
        KnownTask::of::<lms::ExportQuestions>(),
        KnownTask::of::<lms::WriteTotals>(),
        KnownTask::of::<lms::FillGradebook>(),
    ]
}
