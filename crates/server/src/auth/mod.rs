//! Checking passwords, and limiting how fast requests and guesses may come.

pub mod passwords;
pub mod rate_limits;
