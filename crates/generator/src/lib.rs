//! From question files to papers.
//!
//! An [`Exam`] is read from its file and its [`Bank`], issued to its [`Candidates`], and then written out by
//! [`publish`] or shown online by [`web`]. After issue, nothing but the issued exam is needed.

mod bank;
mod chance;
pub mod check;
mod confined;
mod crew;
pub mod draft;
mod exam;
pub mod lms;
mod markup;
mod mend;
pub mod practice;
mod print;
pub mod publish;
mod question;
mod rehearsal;
pub mod results;
pub mod sample;
mod schema;
mod search;
pub mod starter;
mod subject;
mod typeset;
pub mod watch;
pub mod web;
mod web_rubric;
mod web_solution;
mod wording;
mod yaml;

pub use bank::Bank;
pub use chance::secret;
pub use exam::{Candidates, Exam, add_papers};
pub use mend::{Edit, Mendable, Mended, mend, mendable};
pub use question::{Kind, Question};
pub use search::{Listing, Search};
pub use subject::Subject;
