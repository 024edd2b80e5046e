//! Class lists as people really save them.
