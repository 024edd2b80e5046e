//! What a heading means: by its words, by the program that wrote it, or because the user has said.

mod exporter;
mod mapping;
mod vocabulary;

pub use exporter::{Exporter, response_number};
pub(super) use exporter::{is_forms_score, is_timestamp};
pub use mapping::Mapping;
pub(super) use vocabulary::{NamePart, is_email, is_person, name_rank, student_rank};
pub use vocabulary::{WordList, is_moodle_id, is_name, is_numbered, is_student, normalise};
