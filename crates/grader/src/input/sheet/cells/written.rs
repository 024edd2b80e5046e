//! What stands under a written part.

use flyball_exam::words::is_among;
use flyball_files::table::headings::normalise;

/// What people write for a part that was not answered.
const NO_ANSWER: &str = "na nil none blank empty x ab abs absent noanswer notanswered notattempted noattempt skipped";

/// Whether `text` shows that answers are being typed in, as a mark or a note that there is none does not.
pub fn is_prose(text: &str) -> bool {
    text.contains(char::is_alphabetic) && !is_among(&normalise(text), NO_ANSWER)
}
