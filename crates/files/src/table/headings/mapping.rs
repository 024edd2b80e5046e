//! Columns that the user names, because their headings cannot be recognised.

use std::fmt;
use std::str::FromStr;

use flyball_solver::InputError;

use super::vocabulary::normalise;
use crate::table::row::Row;

/// What one column holds, as given to `--map`.
///
/// ```
/// use flyball_files::Mapping;
/// let mapping: Mapping = " student = Campus code".parse().unwrap();
/// assert_eq!(mapping.to_string(), r#"--map "student=Campus code""#);
/// let refusal = "Campus code".parse::<Mapping>().unwrap_err();
/// assert_eq!(refusal.problem, "`Campus code` does not say which column holds what");
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Mapping {
    /// The heading that Flyball would know it by, or else `ignore` or `worksheet`.
    pub(crate) meaning: String,
    /// Its heading in the file, or `column 4`.
    pub(crate) heading: String,
}

impl Mapping {
    pub(crate) fn is_worksheet(&self) -> bool {
        normalise(&self.meaning) == "worksheet"
    }

    /// Whether it says to pass its column over.
    #[doc(hidden)]
    pub fn is_ignored(&self) -> bool {
        normalise(&self.meaning) == "ignore"
    }

    /// Whether it asks for the worksheet of this `name`.
    pub(crate) fn names_worksheet(&self, name: &str) -> bool {
        self.is_worksheet() && self.heading.to_lowercase() == name.trim().to_lowercase()
    }

    /// The columns that have this very heading, or else one like it.
    pub(crate) fn columns_in(&self, header: &Row) -> Vec<usize> {
        let matching = |is_it: &dyn Fn(&str) -> bool| {
            (0..header.cells.len()).filter(|column| is_it(header.cell(*column))).collect::<Vec<_>>()
        };
        let exact = matching(&|cell| cell == self.heading);
        let wanted = normalise(&self.heading);
        if exact.is_empty() && !wanted.is_empty() { matching(&|cell| normalise(cell) == wanted) } else { exact }
    }

    /// The column that `column 4` names, from 0.
    pub(crate) fn column_by_number(&self) -> Option<usize> {
        normalise(&self.heading).strip_prefix("column")?.parse::<usize>().ok()?.checked_sub(1)
    }

    /// The flag to type so that `column` of `header` is taken for `meaning`. It is safe in any shell.
    #[doc(hidden)]
    pub fn flag(meaning: &str, header: &Row, column: usize) -> String {
        let heading = header.cell(column);
        let is_plain = heading.len() <= 60 && !heading.contains(['"', '$', '`', '\\', '!', '%', '\n']);
        let is_alone = !heading.is_empty() && header.cells.iter().filter(|other| *other == heading).count() == 1;
        let heading = if is_plain && is_alone { heading.to_owned() } else { format!("column {}", column + 1) };
        Self { meaning: meaning.to_owned(), heading }.to_string()
    }
}

impl FromStr for Mapping {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        match text.split_once('=').map(|(meaning, heading)| (meaning.trim(), heading.trim())) {
            Some((meaning, heading)) if !meaning.is_empty() && !heading.is_empty() => {
                Ok(Self { meaning: meaning.to_owned(), heading: heading.to_owned() })
            }
            _ => Err(InputError::new(
                format!("`{text}` does not say which column holds what"),
                "write what it holds and then its heading, as in --map \"student=Campus code\"",
            )),
        }
    }
}

impl fmt::Display for Mapping {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "--map \"{}={}\"", self.meaning, self.heading)
    }
}
