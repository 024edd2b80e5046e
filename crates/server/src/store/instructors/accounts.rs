//! Instructors' accounts, their sessions, and the invitations that make them.

use jiff::{SignedDuration, Timestamp};
use serde::Serialize;
use sqlx::FromRow;

use crate::secrets;
use crate::store::student_id::fold;
use crate::store::{Store, StoreError};

const SESSION_LIFE: SignedDuration = SignedDuration::from_hours(14 * 24);
const INVITATION_LIFE: SignedDuration = SignedDuration::from_hours(7 * 24);

#[derive(Debug, Clone, FromRow, Serialize)]
pub struct Account {
    pub id: i64,
    pub name: String,
    /// A hash.
    #[serde(skip)]
    pub password: String,
    /// It belongs to the account and not to a session, so a form that was filled in outlives signing in again.
    #[serde(skip)]
    pub form_key: String,
}

/// Why an invitation made no account.
#[derive(Debug, PartialEq, Eq)]
pub enum NotJoined {
    Spent,
    NameTaken,
}

impl Store {
    pub(crate) async fn accounts(&self) -> Result<Vec<Account>, StoreError> {
        Ok(sqlx::query_as("SELECT * FROM instructors ORDER BY folded").fetch_all(&self.readers).await?)
    }

    pub(crate) async fn account_named(&self, name: &str) -> Result<Option<Account>, StoreError> {
        let named = sqlx::query_as("SELECT * FROM instructors WHERE folded = ?").bind(fold(name));
        Ok(named.fetch_optional(&self.readers).await?)
    }

    /// Whose session this is.
    pub(crate) async fn account_of(&self, token: &str, now: Timestamp) -> Result<Option<Account>, StoreError> {
        let holder = "SELECT instructors.* FROM instructor_sessions JOIN instructors ON id = instructor
                      WHERE hash = ? AND expires_at > ?";
        let holder = sqlx::query_as(holder).bind(secrets::hash(&[token])).bind(now.as_millisecond());
        Ok(holder.fetch_optional(&self.readers).await?)
    }

    pub(crate) async fn cancel_invitations(&self) -> Result<(), StoreError> {
        self.writer.write(|db| Box::pin(sqlx::query("DELETE FROM invitations").execute(db))).await.map(drop)
    }

    /// A token that makes one account.
    pub(crate) async fn invite(&self, inviter: Option<&Account>, now: Timestamp) -> Result<String, StoreError> {
        let token = secrets::token();
        let insert = sqlx::query("INSERT INTO invitations (hash, inviter, expires_at) VALUES (?, ?, ?)");
        let insert = insert.bind(secrets::hash(&[&token])).bind(inviter.map(|inviter| inviter.id));
        self.writer.write(move |db| Box::pin(insert.bind(after(now, INVITATION_LIFE)).execute(db))).await?;
        Ok(token)
    }

    pub(crate) async fn is_invited(&self, token: &str, now: Timestamp) -> Result<bool, StoreError> {
        Ok(is_invited(&mut *self.readers.acquire().await?, &secrets::hash(&[token]), now).await?)
    }

    /// Spends an invitation on an account, whose `password` is a hash.
    pub(crate) async fn join(
        &self,
        token: &str,
        name: String,
        password: String,
        now: Timestamp,
    ) -> Result<Result<Account, NotJoined>, StoreError> {
        let invitation = secrets::hash(&[token]);
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                if !is_invited(db, &invitation, now).await? {
                    return Ok(Err(NotJoined::Spent));
                }
                let insert = "INSERT INTO instructors (name, folded, password, form_key, added_at)
                              VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING RETURNING *";
                let insert = sqlx::query_as(insert).bind(&name).bind(fold(&name)).bind(password).bind(secrets::token());
                let Some(account) = insert.bind(now.as_millisecond()).fetch_optional(&mut *db).await? else {
                    return Ok(Err(NotJoined::NameTaken));
                };
                sqlx::query("DELETE FROM invitations WHERE hash = ?").bind(invitation).execute(db).await?;
                Ok(Ok(account))
            })
        });
        change.await
    }

    /// A token for the browser's cookie.
    pub(crate) async fn open_session(&self, account: &Account, now: Timestamp) -> Result<String, StoreError> {
        let token = secrets::token();
        // The account may have been removed, or its password reset, while the password was being checked.
        let insert = "INSERT INTO instructor_sessions (hash, instructor, expires_at)
                      SELECT ?, id, ? FROM instructors WHERE id = ? AND password = ?";
        let insert = sqlx::query(insert).bind(secrets::hash(&[&token])).bind(after(now, SESSION_LIFE));
        let insert = insert.bind(account.id).bind(account.password.clone());
        self.writer.write(|db| Box::pin(insert.execute(db))).await.map(|_| token)
    }

    pub(crate) async fn close_session(&self, token: &str) -> Result<(), StoreError> {
        let delete = sqlx::query("DELETE FROM instructor_sessions WHERE hash = ?").bind(secrets::hash(&[token]));
        self.writer.write(|db| Box::pin(delete.execute(db))).await.map(drop)
    }

    /// Whoever knew the old password loses their sessions, and the invitations that they may have made.
    pub(crate) async fn set_password(&self, account: &Account, hash: String) -> Result<(), StoreError> {
        let id = account.id;
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                sqlx::query("DELETE FROM instructor_sessions WHERE instructor = ?").bind(id).execute(&mut *db).await?;
                sqlx::query("DELETE FROM invitations WHERE inviter = ?").bind(id).execute(&mut *db).await?;
                sqlx::query("UPDATE instructors SET password = ? WHERE id = ?").bind(hash).bind(id).execute(db).await
            })
        });
        change.await.map(drop)
    }

    /// Nobody removes themselves, and two cannot remove each other, so one account always stays.
    pub(crate) async fn remove_account(&self, id: i64, by: &Account) -> Result<(), StoreError> {
        let delete = "DELETE FROM instructors
                      WHERE id = ?1 AND id <> ?2 AND EXISTS (SELECT 1 FROM instructors WHERE id = ?2)";
        let delete = sqlx::query(delete).bind(id).bind(by.id);
        self.writer.write(|db| Box::pin(delete.execute(db))).await.map(drop)
    }
}

async fn is_invited(db: &mut sqlx::SqliteConnection, invitation: &[u8], now: Timestamp) -> sqlx::Result<bool> {
    let any = sqlx::query_scalar("SELECT EXISTS (SELECT 1 FROM invitations WHERE hash = ? AND expires_at > ?)");
    any.bind(invitation).bind(now.as_millisecond()).fetch_one(db).await
}

fn after(now: Timestamp, life: SignedDuration) -> i64 {
    now.checked_add(life).unwrap_or(Timestamp::MAX).as_millisecond()
}
