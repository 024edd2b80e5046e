//! What the other folders stand on, and that knows nothing of questions or exams: reading files, randomness, threads
//! and the watch on work that may run away.

pub(crate) mod excerpt;
pub(crate) mod files;
pub(crate) mod parallel;
mod path_guard;
pub(crate) mod place;
pub(crate) mod random;
#[doc(hidden)]
pub mod watch;
pub(crate) mod yaml;
mod yaml_tree;

pub use files::FileSource;
pub use random::secret;
