//! Uploads that wait on the server between two pages, so that no file need be chosen twice.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use super::form::Form;
use super::page_error::PageError;
use super::session::Instructor;
use crate::jobs::scratch::Scratch;
use crate::lock::locked;
use crate::secrets;

/// The field in which a page names the file that waits for it.
const FIELD: &str = "waiting";

/// The latest `MOST` things, each under a ticket that cannot be guessed.
pub struct Shelf<T, const MOST: usize>(Mutex<VecDeque<(String, T)>>);

/// Rosters, answer sheets and gradebooks.
pub type Tables = Shelf<Arc<Waiting>, 20>;

/// One uploaded file, which lasts for as long as this does.
pub struct Waiting {
    pub name: String,
    pub path: PathBuf,
    /// For an exam that is issued to it. So going back and issuing again gives the same exam and not a second.
    pub seed: String,
    _scratch: Scratch,
}

impl<T, const MOST: usize> Default for Shelf<T, MOST> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<T, const MOST: usize> Shelf<T, MOST> {
    /// Gives its ticket.
    pub fn put(&self, thing: T) -> String {
        let (ticket, mut all) = (secrets::token(), locked(&self.0));
        all.push_front((ticket.clone(), thing));
        all.truncate(MOST);
        ticket
    }

    pub fn look_at<Seen>(&self, ticket: &str, look: impl FnOnce(&T) -> Seen) -> Option<Seen> {
        locked(&self.0).iter().find(|(own, _)| own == ticket).map(|(_, thing)| look(thing))
    }

    pub fn take(&self, ticket: &str) -> Option<T> {
        let mut all = locked(&self.0);
        let at = all.iter().position(|(own, _)| own == ticket)?;
        all.remove(at).map(|(_, thing)| thing)
    }
}

impl Instructor {
    /// The file that was chosen in `form`, or else the one that its page names, with its ticket. `wanted` says what
    /// is to be chosen.
    pub async fn table_in(&self, form: &Form, wanted: &str) -> Result<(String, Arc<Waiting>), PageError> {
        let ticket = match form.uploads.first() {
            Some(upload) => {
                let (name, scratch) = (upload.name.clone(), Scratch::new()?);
                let (path, seed) = (scratch.write(&name, &upload.content).await?, flyball_generator::secret());
                self.config.tables.put(Arc::new(Waiting { name, path, seed, _scratch: scratch }))
            }
            None if form.text(FIELD).is_empty() => {
                return Err(PageError::new("no file was chosen", format!("choose {wanted}")));
            }
            None => form.text(FIELD),
        };
        self.table(&ticket).map(|table| (ticket, table))
    }

    pub fn table(&self, ticket: &str) -> Result<Arc<Waiting>, PageError> {
        let gone = || PageError::new("the server no longer has that file", "upload it again");
        self.config.tables.look_at(ticket, Arc::clone).ok_or_else(gone)
    }
}
