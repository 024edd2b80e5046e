//! Getting into the instructor's pages from the command line: the first account, and a forgotten password.

use flyball_solver::InputError;
use jiff::Timestamp;

use crate::auth::passwords;
use crate::store::{Store, StoreError};

/// The path of the page at which an invitation is used.
pub fn invitation_path(token: &str) -> String {
    format!("/instructor/join/{token}")
}

impl Store {
    /// While there is no instructor: the path of a page that makes the first account, once. Earlier ones stop working.
    pub async fn first_invitation(&self, now: Timestamp) -> Result<Option<String>, StoreError> {
        if !self.accounts().await?.is_empty() {
            return Ok(None);
        }
        self.cancel_invitations().await?;
        Ok(Some(invitation_path(&self.invite(None, now).await?)))
    }

    /// Gives an instructor a new, random password, which it returns, and signs them out everywhere.
    pub async fn reset_password(&self, name: &str) -> Result<String, StoreError> {
        let Some(account) = self.account_named(name).await? else {
            let names: Vec<String> = self.accounts().await?.into_iter().map(|account| account.name).collect();
            let hint = if names.is_empty() {
                "run `flyball serve`, which prints a link that makes the first account".to_owned()
            } else {
                format!("name one of these: {}", names.join(", "))
            };
            return Err(StoreError::Account(InputError::new(format!("no instructor is called `{name}`"), hint)));
        };
        let password = flyball_generator::support::secret();
        let hash = passwords::hash(&password).map_err(|error| StoreError::Failed(error.to_string()))?;
        self.set_password(&account, hash).await?;
        Ok(password)
    }
}
