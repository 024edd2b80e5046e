//! Instructors' accounts: signing in, joining by invitation, changing a password, and removing a colleague.

use jiff::Timestamp;

use super::ServiceError;
use crate::auth::passwords;
use crate::auth::rate_limits::Limits;
use crate::jobs::low_priority_queue::{LowPriorityQueue, QueueError};
use crate::store::{Account, NotJoined, Store, StoreError};

/// In characters.
const LONGEST_NAME: usize = 60;

/// What one request needs, to work on accounts.
pub struct Accounts<'a> {
    pub store: &'a Store,
    pub limits: &'a Limits,
    /// Hashing passwords takes one core at most.
    pub hashing: &'a LowPriorityQueue,
    pub now: Timestamp,
}

/// A password that was typed twice.
pub struct NewPassword {
    pub password: String,
    pub again: String,
}

#[derive(Debug)]
pub enum AccountError {
    TooManyPasswords {
        wait_seconds: u64,
    },
    WrongPassword,
    /// It has been used, or is out of date.
    SpentInvitation,
    Queue(QueueError),
    Hashing(String),
    Other(Box<ServiceError>),
}

impl Accounts<'_> {
    /// Gives the token of a new session.
    pub async fn sign_in(&self, name: &str, password: String) -> Result<String, AccountError> {
        let account = self.check_password(self.store.account_named(name).await?, password).await?;
        Ok(self.store.open_session(&account, self.now).await?)
    }

    pub async fn check_invitation(&self, invitation: &str) -> Result<(), AccountError> {
        if self.store.is_invited(invitation, self.now).await? { Ok(()) } else { Err(AccountError::SpentInvitation) }
    }

    /// Makes an account with a [`tidy_name`], and gives the token of its first session.
    pub async fn join(&self, invitation: &str, name: &str, password: NewPassword) -> Result<String, AccountError> {
        if name.is_empty() || name.chars().count() > LONGEST_NAME || name.contains(char::is_control) {
            let hint = format!("write one of up to {LONGEST_NAME} characters, by which colleagues will know you");
            return Err(invalid("that name cannot be used", &hint));
        }
        let hash = self.hash(password).await?;
        match self.store.join(invitation, name.to_owned(), hash, self.now).await? {
            Ok(account) => Ok(self.store.open_session(&account, self.now).await?),
            Err(NotJoined::Spent) => Err(AccountError::SpentInvitation),
            Err(NotJoined::NameTaken) => Err(invalid("a colleague has that name already", "add an initial")),
        }
    }

    /// Ends every session of the `account`, and gives the token of a new one.
    pub async fn change_password(
        &self,
        account: &Account,
        old: String,
        new: NewPassword,
    ) -> Result<String, AccountError> {
        let account = self.check_password(Some(account.clone()), old).await?;
        let hash = self.hash(new).await?;
        self.store.set_password(&account, hash.clone()).await?;
        Ok(self.store.open_session(&Account { password: hash, ..account }, self.now).await?)
    }

    /// The account with this `id`, unless it is the instructor's `own`.
    pub async fn colleague(&self, own: &Account, id: i64) -> Result<Account, ServiceError> {
        let mut accounts = self.store.accounts().await?.into_iter();
        accounts.find(|account| account.id == id && id != own.id).ok_or(ServiceError::NotFound)
    }

    /// Gives the account that was removed.
    pub async fn remove_colleague(&self, own: &Account, id: i64) -> Result<Account, ServiceError> {
        let colleague = self.colleague(own, id).await?;
        self.store.remove_account(id, own).await?;
        Ok(colleague)
    }

    /// A password can be guessed where an access code cannot, so past the limit not even the right one is tried.
    async fn check_password(&self, account: Option<Account>, password: String) -> Result<Account, AccountError> {
        // Names that nobody has share one allowance, so they take no memory and shut nobody out.
        let guesser = account.as_ref().map(|account| account.id.to_string()).unwrap_or_default();
        if let Err(wait_seconds) = self.limits.count_password(&guesser, self.now) {
            return Err(AccountError::TooManyPasswords { wait_seconds });
        }
        let check = move || match account {
            Some(account) if passwords::matches(&password, &account.password) => Ok(account),
            Some(_) => Err(AccountError::WrongPassword),
            // This takes as long as a real check, so the time does not tell which names exist.
            None => hash_of(&password).and(Err(AccountError::WrongPassword)),
        };
        self.hashing.run(&guesser, check).await.map_err(AccountError::Queue)?
    }

    async fn hash(&self, NewPassword { password, again }: NewPassword) -> Result<String, AccountError> {
        if password.chars().count() < passwords::SHORTEST {
            let hint = format!("use at least {} characters; a few words make a good one", passwords::SHORTEST);
            return Err(invalid("the password is too short", &hint));
        }
        if password != again {
            return Err(invalid("the two passwords differ", "type the same one in both boxes"));
        }
        self.hashing.run("new", move || hash_of(&password)).await.map_err(AccountError::Queue)?
    }
}

/// A name as it is kept, with one space between its words.
pub fn tidy_name(typed: &str) -> String {
    Vec::from_iter(typed.split_whitespace()).join(" ")
}

fn hash_of(password: &str) -> Result<String, AccountError> {
    passwords::hash(password).map_err(|cause| AccountError::Hashing(cause.to_string()))
}

fn invalid(problem: &str, hint: &str) -> AccountError {
    AccountError::Other(Box::new(ServiceError::invalid(problem, hint)))
}

impl From<StoreError> for AccountError {
    fn from(error: StoreError) -> Self {
        Self::Other(Box::new(error.into()))
    }
}
