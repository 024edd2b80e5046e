//! The faults that a caller tells apart, so that it never has to search a message's words.

use serde::{Deserialize, Serialize};

/// Which fault a diagnostic reports. One gets a kind only when some caller needs to know it.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum DiagnosticKind {
    /// Naming a table's column would cure it.
    MapColumn,
    /// Naming a workbook's worksheet would cure it.
    MapWorksheet,
    /// Rows of an answer sheet are empty.
    EmptyRows,
    /// A spreadsheet has changed an answer.
    AlteredAnswer,
    /// An answer sheet has no column for some parts.
    MissingParts,
    /// A quiz's export has marks of its own.
    QuizHasMarks,
    /// Any other.
    #[default]
    Other,
}
