//! From question files to papers.

pub mod web;
