//! Requests and replies. A handler turns a request into a call of a service, and its result or error into a reply.

pub mod api;
pub mod common;
pub mod instructor;
pub mod student;
