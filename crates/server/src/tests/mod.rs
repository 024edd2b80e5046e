//! Requests are made in-process, with a database and a clock for each test.

mod api;
mod database;
mod hall;
mod pages;
mod privacy;
