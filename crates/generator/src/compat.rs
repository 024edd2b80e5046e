//! Other paths to public items, which programs written against earlier releases use.

pub use crate::amend::{AmendReport as Mended, Edit, amend as mend};
#[doc(hidden)]
pub use crate::amend::{AmendablePart as Mendable, amendable_parts as mendable};
pub use crate::blueprint::ExamOrQuestion as Subject;
#[doc(hidden)]
pub use crate::blueprint::draft;
pub use crate::export::{lms, publish, results};
pub use crate::issue::{add_papers, practice};
pub use crate::project::{sample, starter};
pub use crate::support::secret;
#[doc(hidden)]
pub use crate::support::watch;

/// See [`render::web`](crate::render::web).
pub mod web {
    #[doc(hidden)]
    pub use crate::render::preflight as rehearse;
    pub use crate::render::web::*;
}
