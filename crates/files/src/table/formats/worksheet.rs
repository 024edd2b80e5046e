//! What every format is read into.

use std::collections::BTreeSet;

use flyball_exam::Diagnostic;

use crate::table::row::Row;

/// The rows of one worksheet. A text file counts as one.
#[derive(Default)]
pub struct Worksheet {
    pub name: String,
    /// Whether it is from a workbook or a web page, and not from delimited text.
    pub is_from_workbook: bool,
    pub is_hidden: bool,
    pub rows: Vec<Row>,
    pub hidden_columns: BTreeSet<usize>,
    pub warnings: Vec<Diagnostic>,
}
