//! Signing in with an access code, and out again.

use std::sync::Arc;
use std::time::Duration;

use super::error::StudentError;
use super::sitting::{Sitting, StudentServices};

/// How long the reply to a wrong code is held back, once there have been too many. Tests do not wait for it.
const GUESS_DELAY: Duration = if cfg!(test) { Duration::ZERO } else { Duration::from_secs(1) };

impl StudentServices {
    /// A new token. The code is tried before any limit, so nobody's guessing can keep its owner out.
    pub async fn sign_in(&self, student: &str, code: &str) -> Result<String, StudentError> {
        if let Some(token) = self.store.sign_in(student, code, self.now()).await? {
            return Ok(token);
        }
        let Err(retry_after) = self.limits.count_guess(student, self.now()) else {
            return Err(StudentError::WrongCode);
        };
        tokio::time::sleep(GUESS_DELAY).await;
        Err(StudentError::Guessing { retry_after })
    }

    pub async fn sign_out(&self, token: &str) -> Result<(), StudentError> {
        Ok(self.store.sign_out(token).await?)
    }

    /// The student who holds `token`. It counts as one request of theirs.
    pub async fn sitting(self: &Arc<Self>, token: &str) -> Result<Sitting, StudentError> {
        let candidate = self.store.candidate(token).await?.ok_or(StudentError::SignedOut)?;
        self.limits.count_request(token, self.now()).map_err(|retry_after| StudentError::TooFast { retry_after })?;
        Ok(Sitting { services: self.clone(), candidate })
    }

    /// Whether `token` is signed in as the student whom this id and code would sign in.
    pub async fn is_signed_in_as(
        self: &Arc<Self>,
        token: &str,
        student: &str,
        code: &str,
    ) -> Result<bool, StudentError> {
        match self.sitting(token).await {
            Ok(sitting) => Ok(self.store.is_holder(&sitting.candidate, student, code).await?),
            Err(StudentError::SignedOut) => Ok(false),
            Err(other) => Err(other),
        }
    }
}
