//! Columns that the user names, because their headings cannot be recognised.

use std::fmt;
use std::str::FromStr;

use flyball_solver::Fault;

use super::Row;
use super::columns::gist;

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
    #[doc(hidden)]
    pub meaning: String,
    /// Its heading in the file, or `column 4`.
    #[doc(hidden)]
    pub heading: String,
}

impl Mapping {
    #[doc(hidden)]
    pub fn is_worksheet(&self) -> bool {
        gist(&self.meaning) == "worksheet"
    }

    #[doc(hidden)]
    pub fn is_ignored(&self) -> bool {
        gist(&self.meaning) == "ignore"
    }

    /// The column that has this very heading, or one like it.
    pub(super) fn headed(&self, header: &Row) -> Vec<usize> {
        let matching = |is_it: &dyn Fn(&str) -> bool| {
            (0..header.cells.len()).filter(|column| is_it(header.cell(*column))).collect::<Vec<_>>()
        };
        let (exact, wanted) = (matching(&|cell| cell == self.heading), gist(&self.heading));
        if exact.is_empty() && !wanted.is_empty() { matching(&|cell| gist(cell) == wanted) } else { exact }
    }

    /// The column that `column 4` names, from 0.
    pub(super) fn place(&self) -> Option<usize> {
        gist(&self.heading).strip_prefix("column")?.parse::<usize>().ok()?.checked_sub(1)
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
    type Err = Fault;

    fn from_str(text: &str) -> Result<Self, Fault> {
        match text.split_once('=').map(|(meaning, heading)| (meaning.trim(), heading.trim())) {
            Some((meaning, heading)) if !meaning.is_empty() && !heading.is_empty() => {
                Ok(Self { meaning: meaning.to_owned(), heading: heading.to_owned() })
            }
            _ => Err(Fault::new(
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
