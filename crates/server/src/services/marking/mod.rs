//! What an instructor does to the gradebook: keying in or uploading printed scripts, giving marks, and settling doubts.
//!
//! Each change names what its instructor saw, and is refused as a conflict if that has changed.

mod giving;
mod keying;
mod keying_box;
mod open_script;
mod part;
mod queue;
mod session;
pub mod upload;

pub use giving::{MarkForm, RubricTicks};
pub use keying::{KeyedScript, KeyingOutcome};
pub use keying_box::BoxFeedback;
pub use open_script::{MarkedBothWays, OpenScript};
pub use part::{PartOnPaper, rubric_letter};
pub use queue::{MarkingQueue, QueuedAnswer, queues};
pub use session::MarkingSession;
