//! Paths of earlier releases, which programs written against them still use.

pub use crate::charts as class;
