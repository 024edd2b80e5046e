//! What the text in a box of the keying form means. A written part's box takes its mark, and any other its answer.

use flyball_exam::issued::{Issued, Key, Paper, PaperPart};
use flyball_grader::input::sheet;
use flyball_grader::reading;
use serde::Serialize;

/// Typed in place of a written part's mark, it leaves the part to be marked later. So does an empty box.
pub(super) const LATER: &str = "?";
/// Typed there, it says that the student wrote nothing.
pub(super) const NOT_ATTEMPTED: &str = "-";

/// What stands beside a box, and whether it is a fault.
#[derive(Serialize)]
pub struct BoxFeedback {
    said: String,
    is_bad: bool,
}

impl BoxFeedback {
    pub fn of(issued: &Issued, paper: &Paper, part: &PaperPart, text: &str) -> Self {
        let described = reading::describe(issued, paper, &part.label, text).unwrap_or_default();
        if let Some(problem) = described.problem {
            Self { said: problem, is_bad: true }
        } else if let Some(read_as) = described.read_as {
            Self::good(format!("Read as {read_as}"))
        } else if part.key != Key::Written {
            Self::good("")
        } else if ["", LATER].contains(&text.trim()) {
            Self::good("To be marked later")
        } else if reading::is_blank(text) {
            Self::good("Not attempted")
        } else if let Some(marks) = sheet::marks_out_of(part.marks, text) {
            Self::good(format!("{marks} out of {}", part.marks))
        } else {
            let said = format!("Type a mark from 0 to {}, or {NOT_ATTEMPTED} if nothing was written.", part.marks);
            Self { said, is_bad: true }
        }
    }

    fn good(said: impl Into<String>) -> Self {
        Self { said: said.into(), is_bad: false }
    }
}
