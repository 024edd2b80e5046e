//! The database by itself: taking exams in, writes that fail, and what its files hold.

mod exams;
mod failed_writes;
#[cfg(unix)]
mod files;
