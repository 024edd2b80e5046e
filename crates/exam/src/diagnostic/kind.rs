//! The faults that a caller tells apart, so that it never has to search a message's words.

use serde::{Deserialize, Serialize};

/// Which fault a diagnostic reports. One gets a kind only when some caller needs to know it.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum DiagnosticKind {
    /// None of those below.
    #[default]
    Other,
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
    /// An answer sheet is a `parts.csv` with all of its marks.
    WholeReport,
    /// A key that must be in a question or exam file is not.
    MissingKey,
    /// A key has nothing after it.
    MissingValue,
    /// A list that needs an item has none.
    EmptyList,
    /// A picture or a template is not where its name says.
    MissingFile,
    /// An exam has a time but no time zone.
    MissingTimeZone,
    /// A time comes twice, because the clocks go back.
    AmbiguousTime,
    /// A section's `answer` is not a number of its questions.
    BadNumberToAnswer,
    /// A pick's `count` is not a number that can be picked.
    BadNumberToPick,
    /// A question's `marks` in an exam are neither a number nor a list.
    UnreadableMarks,
    /// Questions that stand in for each other are not worth the same.
    UnequalMarks,
    /// A pick has fewer questions than its `count`.
    TooFewToPick,
    /// A pick has no topic, kind or level.
    UnnarrowedPick,
    /// An exam names a question twice.
    RepeatedQuestion,
    /// An exam names a question that is in no bank.
    UnknownQuestion,
    /// A pick names a topic that is in no bank.
    UnknownTopic,
}
