//! What belongs to instructors and to no issued exam: accounts, drafts and their own files.

pub mod accounts;
pub mod drafts;
pub mod own_files;
