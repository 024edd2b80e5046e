//! Work that is too long or too risky to do while a request waits.

pub mod low_priority_queue;
pub mod scratch;
pub mod worker;
