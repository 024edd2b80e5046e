//! How fast requests and wrong codes may come. Nothing here goes by address, since a whole hall may share one.

use std::collections::HashMap;
use std::sync::Mutex;

use jiff::Timestamp;

use crate::lock::locked;
use crate::secrets;
use crate::store::{bare, fold};

/// Each method counts one, or gives the seconds until there is room for it.
pub struct Limits {
    requests_by_token: Rate,
    guesses_by_student: Rate,
    guesses_in_all: Rate,
    passwords_by_account: Rate,
}

impl Limits {
    pub fn new() -> Self {
        Self {
            requests_by_token: Rate::new(1000, 20),
            guesses_by_student: Rate::new(10, 6000),
            guesses_in_all: Rate::new(1000, 100),
            passwords_by_account: Rate::new(20, 6000),
        }
    }

    /// Only for a token that is known to be good, so that made-up ones take no memory.
    pub fn count_request(&self, token: &str, now: Timestamp) -> Result<(), u64> {
        self.requests_by_token.take(token, now)
    }

    pub fn count_password(&self, account: &str, now: Timestamp) -> Result<(), u64> {
        self.passwords_by_account.take(account, now)
    }

    /// The limit on all guesses comes first, and so bounds the number of ids that are remembered.
    pub fn count_guess(&self, student: &str, now: Timestamp) -> Result<(), u64> {
        self.guesses_in_all.take("", now)?;
        self.guesses_by_student.take(&fold(&bare(student)), now)
    }
}

/// A leaky bucket for each key: `burst` at once, and then one each `interval` milliseconds.
struct Rate {
    burst: i64,
    interval: i64,
    /// When each bucket will have drained, by the hash of its key.
    drained_at: Mutex<HashMap<Vec<u8>, i64>>,
}

impl Rate {
    fn new(burst: i64, interval: i64) -> Self {
        Self { burst, interval, drained_at: Mutex::default() }
    }

    /// Counts one, or gives the seconds until there is room for it.
    fn take(&self, key: &str, now: Timestamp) -> Result<(), u64> {
        let key = secrets::hash(&[key]);
        let now = now.as_millisecond();
        let mut buckets = locked(&self.drained_at);
        if buckets.len() == buckets.capacity() {
            buckets.retain(|_, drained_at| *drained_at > now);
        }
        let full = now + self.burst * self.interval;
        let drained_at = buckets.entry(key).or_insert(now);
        // The upper bound matters when the clock is set back, which would otherwise shut the key out for as long.
        *drained_at = (*drained_at).clamp(now, full);
        match *drained_at + self.interval - full {
            ..=0 => *drained_at += self.interval,
            wait => return Err(wait.unsigned_abs().div_ceil(1000)),
        }
        Ok(())
    }
}
