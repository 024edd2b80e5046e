//! Telling what a column holds from its heading.

use unicode_normalization::UnicodeNormalization;

use super::Table;
use crate::Diagnostic;

/// What a student's number is called, the surest first. Each may be followed by one of [`NUMBER`].
const STUDENT: [&str; 18] = [
    "student",
    "roll",
    "universityroll",
    "registration",
    "register",
    "reg",
    "regd",
    "enrolment",
    "enrollment",
    "matriculation",
    "matric",
    "admission",
    "candidate",
    "hallticket",
    "usn",
    "prn",
    "username",
    "id",
];
const NUMBER: [&str; 7] = ["", "id", "no", "nr", "num", "number", "idnumber"];

const NAME: [&str; 7] =
    ["name", "studentname", "studentsname", "fullname", "nameofstudent", "nameofthestudent", "candidatename"];
const FIRST_NAME: [&str; 3] = ["firstname", "givenname", "forename"];
const LAST_NAME: [&str; 3] = ["lastname", "surname", "familyname"];

/// A heading without its case, spaces and punctuation.
pub(crate) fn gist(heading: &str) -> String {
    heading.nfkc().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// Whether `heading` is `word`, as in `Paper`, `Paper No.` or `paper_id`.
pub(crate) fn is_numbered(heading: &str, word: &str) -> bool {
    gist(heading).strip_prefix(word).is_some_and(|rest| NUMBER.contains(&rest))
}

fn student_rank(heading: &str) -> Option<usize> {
    STUDENT.iter().position(|word| is_numbered(heading, word))
}

pub(crate) fn is_student(heading: &str) -> bool {
    student_rank(heading).is_some()
}

pub(crate) fn is_name(heading: &str) -> bool {
    [&NAME[..], &FIRST_NAME, &LAST_NAME].concat().contains(&gist(heading).as_str())
}

impl Table {
    /// The column whose heading `is_wanted`. Two such are a fault, because nothing says which is meant.
    pub fn column(&self, is_wanted: impl Fn(&str) -> bool) -> Result<Option<usize>, Diagnostic> {
        let mut wanted = self.header.cells.iter().enumerate().filter(|(_, heading)| is_wanted(heading));
        match (wanted.next(), wanted.next()) {
            (Some((_, one)), Some((_, other))) => {
                let problem = format!("the columns `{one}` and `{other}` stand for the same thing");
                Err(self.fault(self.header.line, problem, "remove or rename one of them"))
            }
            (first, _) => Ok(first.map(|(column, _)| column)),
        }
    }

    /// The column of ids. Of several, one with digits in it is taken first: beside `Roll No.`, `Student` holds names.
    pub fn student_column(&mut self) -> Result<usize, Diagnostic> {
        let has_digits = |column: usize| self.rows.iter().any(|row| row.cell(column).contains(char::is_numeric));
        let headings = self.header.cells.iter().enumerate();
        let mut ranked: Vec<_> = headings
            .filter_map(|(column, heading)| student_rank(heading).map(|rank| (!has_digits(column), rank, column)))
            .collect();
        ranked.sort_unstable();
        let column = ranked.first().map_or(0, |&(.., column)| column);
        let heading = self.header.cell(column).to_owned();
        self.column(|other| gist(other) == gist(&heading))?;
        if let Some(&(.., other)) = ranked.get(1) {
            let problem = format!("ids were taken from `{heading}`, not from `{}`", self.header.cell(other));
            self.warn(self.header.line, problem, "if that is wrong, remove or rename the first of these columns");
        }
        Ok(column)
    }

    /// The columns that make up a name, in order; none if the table has no names.
    pub fn name_columns(&self, ids: usize) -> Result<Vec<usize>, Diagnostic> {
        let headed = |spellings: &[&str]| self.column(|heading| spellings.contains(&gist(heading).as_str()));
        let (whole, first, last) = (headed(&NAME)?, headed(&FIRST_NAME)?, headed(&LAST_NAME)?);
        let columns = match (whole, first, last) {
            (None, None, None) => [headed(&["student"])?.filter(|column| *column != ids), None],
            (Some(_), Some(_), Some(_)) | (Some(_), None, None) => [whole, None],
            // Beside `Surname`, `Name` is the first name, and the other way round.
            _ => [first.or(whole), last.or(whole)],
        };
        Ok(columns.into_iter().flatten().collect())
    }
}
