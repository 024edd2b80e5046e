//! Requests are made in-process, with a database and a clock for each test.

mod instructor;
mod services;
mod store;
mod student;
mod support;
