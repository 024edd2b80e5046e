//! What the tests share.

pub mod browser;
pub mod commands;
pub mod photos;
pub mod server;
