//! What goes to whoever runs the server.

use std::fmt::Display;
use std::io::Write;

/// Prints one of the server's own failings. A standard error that is closed must not fail a request.
pub fn log_error(cause: impl Display) {
    let _ = writeln!(std::io::stderr(), "error: {cause}");
}
