//! What an instructor hands in: class lists, access codes and answer sheets.

pub mod codes;
pub(crate) mod ids;
pub mod roster;
pub mod sheet;
