//! Issued exams, with their times, access codes and logs.

pub mod codes;
pub mod headings;
pub mod load;
pub mod log;
pub mod save;
pub mod schedule;
