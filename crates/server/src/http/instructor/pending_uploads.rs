//! Uploads that wait on the server between two pages, so that no file need be chosen twice.

use std::collections::VecDeque;
use std::sync::Mutex;

use flyball_generator::support::secret;

use super::form::Form;
use super::page_error::PageError;
use super::session::Instructor;
use crate::jobs::FileData;
use crate::lock::locked;
use crate::secrets;

/// The field in which a page names the file that waits for it.
const FIELD: &str = "waiting";
/// The memory that the waiting tables may take between them. It has room for the largest that a form can carry.
const MOST_TABLE_BYTES: usize = 256 << 20;

/// The latest `MOST` uploads, the newest first, each under a ticket that cannot be guessed.
pub struct PendingUploads<T, const MOST: usize>(Mutex<VecDeque<(String, T)>>);

pub type PendingTables = PendingUploads<PendingTable, 20>;

/// A roster, an answer sheet or a gradebook.
#[derive(Clone)]
pub struct PendingTable {
    pub file: FileData,
    /// For an exam that is issued to it. So going back and issuing again gives the same exam and not a second.
    pub seed: String,
}

impl<T, const MOST: usize> Default for PendingUploads<T, MOST> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<T, const MOST: usize> PendingUploads<T, MOST> {
    /// Gives its ticket.
    pub fn put(&self, upload: T) -> String {
        let ticket = secrets::token();
        let mut all = locked(&self.0);
        all.push_front((ticket.clone(), upload));
        all.truncate(MOST);
        ticket
    }

    pub fn look_at<Seen>(&self, ticket: &str, look: impl FnOnce(&T) -> Seen) -> Option<Seen> {
        locked(&self.0).iter().find(|(own, _)| own == ticket).map(|(_, upload)| look(upload))
    }

    pub fn take(&self, ticket: &str) -> Option<T> {
        let mut all = locked(&self.0);
        let at = all.iter().position(|(own, _)| own == ticket)?;
        all.remove(at).map(|(_, upload)| upload)
    }
}

impl PendingTables {
    /// Forgets the oldest until the rest fit in `most_bytes`.
    fn shrink_to(&self, most_bytes: usize) {
        let mut bytes = 0;
        locked(&self.0).retain(|(_, table)| {
            bytes += table.file.content.len();
            bytes <= most_bytes
        });
    }
}

impl Instructor {
    /// The file that was chosen in `form`, or else the one that its page names, with its ticket. `what_to_choose` is
    /// for the hint if there is neither.
    pub fn table_in(&self, form: &Form, what_to_choose: &str) -> Result<(String, PendingTable), PageError> {
        let ticket = match form.uploads.first() {
            Some(file) => {
                let ticket = self.config.tables.put(PendingTable { file: file.clone(), seed: secret() });
                self.config.tables.shrink_to(MOST_TABLE_BYTES);
                ticket
            }
            None if form.text(FIELD).is_empty() => {
                return Err(PageError::new("no file was chosen", format!("choose {what_to_choose}")));
            }
            None => form.text(FIELD),
        };
        self.table(&ticket).map(|table| (ticket, table))
    }

    pub fn table(&self, ticket: &str) -> Result<PendingTable, PageError> {
        let gone = || PageError::new("the server no longer has that file", "upload it again");
        self.config.tables.look_at(ticket, PendingTable::clone).ok_or_else(gone)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_oldest_tables_are_forgotten_when_there_are_too_many_or_they_are_too_large() {
        let tables = PendingTables::default();
        let table = PendingTable { file: FileData::new("class.csv", [0; 10]), seed: String::new() };
        let tickets: Vec<String> = (0..25).map(|_| tables.put(table.clone())).collect();
        let first_kept = || tickets.iter().position(|ticket| tables.look_at(ticket, |_| ()).is_some());
        assert_eq!(first_kept(), Some(5));
        tables.shrink_to(39);
        assert_eq!(first_kept(), Some(22));
    }
}
