//! The files that leave Flyball: an exam's folder, a class's results, and packages for learning management systems.

pub mod lms;
pub mod publish;
pub mod results;
