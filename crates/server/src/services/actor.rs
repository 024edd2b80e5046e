//! Who the log says made a change that came from no page.

use jiff::Timestamp;

use crate::store::Actor;

/// A command knows of no account.
pub fn command_line(at: Timestamp) -> Actor {
    Actor { who: "the command line".to_owned(), at }
}
