//! All that an author wrote is printed, or reported.
