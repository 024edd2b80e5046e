//! `access-codes.csv`: the code with which each student signs in.

use std::collections::HashSet;
use std::io::{self, Write};
use std::path::Path;

use flyball_exam::Diagnostics;
use flyball_files::Source;
use flyball_files::output::CsvOut;
use flyball_files::table::{TableReader, headings};
use unicode_normalization::UnicodeNormalization;

use super::ids;
use crate::reading::tidy::is_filler;

/// The name of the file in an issued exam's folder.
pub const FILE_NAME: &str = "access-codes.csv";

/// Writes each student's id and code.
pub fn write(out: impl Write, codes: &[(impl AsRef<str>, impl AsRef<str>)]) -> io::Result<()> {
    let mut file = CsvOut::new(out, ["student", "code"])?;
    codes.iter().try_for_each(|(student, code)| file.row_with_ids([student.as_ref(), code.as_ref()]))?;
    file.finish()
}

/// Reads each student's id and code, as written, from an issued exam's `folder`. The path of its `issued.json`
/// serves too.
pub fn read(folder: &Path) -> Result<Vec<(String, String)>, Diagnostics> {
    let folder = folder.parent().filter(|_| folder.is_file()).unwrap_or(folder);
    read_from(Source::Path(&folder.join(FILE_NAME)))
}

/// The same from the file itself, which may be in memory.
#[doc(hidden)]
pub fn read_from(source: Source) -> Result<Vec<(String, String)>, Diagnostics> {
    let is_code = |heading: &str| ["code", "accesscode"].contains(&headings::normalise(heading).as_str());
    let reader = TableReader { knows: &is_code, example: "student,code", map: &[] };
    let mut table = reader.read_first(source)?;
    let hint = "restore the file that `flyball generate` wrote";
    let students = table.student_column(&|id| !id.is_empty())?;
    let column =
        table.column(is_code)?.ok_or_else(|| table.fault(table.header.line, "no column is headed `code`", hint))?;

    let mut codes = Vec::new();
    let mut faults = Vec::new();
    let mut seen = HashSet::new();
    for row in &table.rows {
        let student = ids::clean(row.cell(students));
        let code = row.cell(column);
        faults.extend(table.check(row).err());
        if student.is_empty() || normalise(code).is_empty() {
            faults.push(table.fault(row.line, "this row needs both a student and a code", hint));
        } else if !seen.insert(student.clone()) {
            faults.push(table.fault(row.line, format!("`{student}` has a code already"), hint));
        }
        codes.push((student, code.to_owned()));
    }
    Diagnostics(faults).or(codes)
}

/// A code as it is compared: in upper case, with no spaces or dashes.
///
/// ```
/// assert_eq!(flyball_grader::input::codes::normalise(" k7qm–3xwd 9pta"), "K7QM3XWD9PTA");
/// ```
pub fn normalise(code: &str) -> String {
    code.nfkc().filter(|c| !is_filler(*c)).flat_map(char::to_uppercase).collect()
}
