//! Issuing an exam, adding papers to it, taking one in and deleting one, and the folder that holds its files.

pub mod access_codes;
pub mod draw;
pub mod files;
pub mod folder;
pub mod import;
pub mod late_papers;
pub mod removal;
pub mod roster;

use crate::jobs::KnownTask;

pub fn tasks() -> Vec<KnownTask> {
    vec![
        KnownTask::of::<roster::ReadRoster>(),
        KnownTask::of::<draw::DrawPapers>(),
        KnownTask::of::<files::UpdateFolder>(),
        KnownTask::of::<import::CheckImport>(),
        KnownTask::of::<late_papers::DrawLatePapers>(),
    ]
}
