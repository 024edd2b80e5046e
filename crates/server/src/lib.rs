//! Online sittings: a JSON API and pages for students, and pages for instructors, over one SQLite file.
//!
//! - A save is acknowledged only once it is on disk, and no revision is ever changed or removed.
//! - The server's clock alone decides when an attempt is over.
//! - No reply to a student holds the seed, nor a key or a mark earned until results are released.
//! - The rules of an attempt are in `store::attempts` and `sitting`. `api` and `pages` only translate.

mod api;
mod app;
mod assets;
mod connections;
mod instructor;
mod lane;
mod limits;
mod lock;
mod marked;
mod pages;
mod passwords;
mod photos;
mod practice;
mod records;
mod refusal;
mod scripts;
mod secrets;
mod sitting;
mod store;
#[cfg(test)]
mod tests;
mod words;

pub use app::{serve, serve_with_desk};
pub use instructor::{Desk, work};
pub use practice::Practice;
pub use store::{Photo, Progress, StillSitting, Store, StoreError};
