//! What a student can do, whether through the API or the pages.

mod answers;
mod error;
mod photos;
mod practice;
mod results;
mod sign_in;
mod sitting;

pub use answers::{AnswerBox, AnswerFeedback, UnsavedAnswer};
pub use error::StudentError;
pub use photos::LARGEST_PHOTO_MIB;
#[cfg(test)]
pub use practice::has_open_exam;
pub use practice::{Practice, PracticeQuestion};
pub use results::ScriptResults;
pub use sitting::{Receipt, Sitting, SittingStage, StudentServices};
