//! The headings of Canvas's gradebook.

use std::io::{self, Write};

use flyball_exam::Marks;
use flyball_files::output::CsvOut;

/// The columns that Canvas wants first, in its order. `ID` is its own number for a user, and never a roll number.
pub const IDENTITY: [&str; 5] = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"];

/// Starts a file to import, with one column of grades.
pub fn start_file<W: Write>(out: W, heading: &str, out_of: Marks) -> io::Result<CsvOut<W>> {
    let mut file = CsvOut::new(out, IDENTITY.into_iter().chain([heading]))?;
    file.row(["    Points Possible", "", "", "", "", &out_of.to_string()])?;
    Ok(file)
}

/// An exam's `title`, changed wherever Canvas would take it for something other than an assignment's.
pub fn heading_for(title: &str) -> String {
    // Semicolons could be taken for the separator.
    let mut heading = title.replace(';', ",");
    for first in ["current", "final", "override"] {
        for second in ["score", "points", "grade", "status"] {
            while let Some(at) = heading.to_ascii_lowercase().find(&format!("{first} {second}")) {
                heading.replace_range(at + first.len()..=at + first.len(), "-");
            }
        }
    }
    if assignment_title(&heading) != heading {
        heading = heading.replace('(', "[").replace(')', "]");
    }
    let mut reserved = IDENTITY.iter().chain(&["Integration ID", "Root Account", "Notes", ""]);
    if reserved.any(|own| own.eq_ignore_ascii_case(&heading)) {
        format!("Exam {heading}").trim_end().to_owned()
    } else {
        heading
    }
}

/// A heading without the number in brackets by which Canvas knows an assignment.
pub fn assignment_title(heading: &str) -> &str {
    let split = heading.strip_suffix(')').and_then(|rest| rest.rsplit_once('('));
    split.filter(|(_, id)| id.parse::<u64>().is_ok()).map_or(heading, |(title, _)| title.trim_end())
}
