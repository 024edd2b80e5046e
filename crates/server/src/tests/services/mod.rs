//! Services that are called without a page.

mod gradebook;
mod log;
