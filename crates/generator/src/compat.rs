//! Other paths to public items, which programs written against earlier releases use.

pub use crate::amend::{
    AmendReport as Mended, AmendablePart as Mendable, Edit, amend as mend, amendable_parts as mendable,
};
pub use crate::blueprint::{ExamOrQuestion as Subject, draft};
pub use crate::export::{lms, publish, results};
pub use crate::issue::{add_papers, practice};
pub use crate::project::{sample, starter};
pub use crate::support::{secret, watch};

/// See [`render::web`](crate::render::web).
pub mod web {
    pub use crate::render::preflight as rehearse;
    pub use crate::render::web::*;
}
