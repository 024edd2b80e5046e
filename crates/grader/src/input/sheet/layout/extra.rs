//! Columns that hold neither answers nor marks, but may say who was absent.

use flyball_exam::words::is_among;
use flyball_files::table::headings::normalise;

use crate::input::sheet::cells::absence::{is_absence_word, may_say_absent, says_absent};

/// Headings of columns that say who came, and of those that may.
const ATTENDANCE: &str = "status attendance attended present presence presentabsent pa ap statut présence \
    anwesenheit anwesend asistencia estado presença presenza";
const REMARKS: &str = "remark remarks note notes comment comments result total";

pub struct ExtraColumn {
    pub column: usize,
    pub kind: ExtraKind,
}

/// What its heading says of such a column.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ExtraKind {
    /// It says whether the student came, so that `A` and `no` are an absence.
    Attendance,
    /// It is headed `Absent`, so that `yes` and a tick are.
    Absent,
    Remarks,
    Unknown,
}

impl ExtraKind {
    pub fn of(heading: &str) -> Self {
        let heading = normalise(heading);
        if is_among(&heading, ATTENDANCE) {
            Self::Attendance
        } else if is_absence_word(&heading) {
            Self::Absent
        } else if is_among(&heading, REMARKS) {
            Self::Remarks
        } else {
            Self::Unknown
        }
    }

    /// Whether the column is there to say who came.
    pub fn is_attendance(self) -> bool {
        matches!(self, Self::Attendance | Self::Absent)
    }

    /// Whether `text` in such a column is an absence.
    pub fn means_absent(self, text: &str) -> bool {
        let is_one_of = |words| is_among(&text.to_lowercase(), words);
        match self {
            Self::Attendance => may_say_absent(text) || is_one_of("a n no non nein false"),
            Self::Absent => may_say_absent(text) || is_one_of("a y yes oui ja sí si sim x true 1 ✓ ✔"),
            Self::Remarks => may_say_absent(text),
            Self::Unknown => says_absent(text),
        }
    }
}
