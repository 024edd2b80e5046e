//! Requests are made in-process, with a database and a clock for each test.

mod api;
mod database;
mod faults;
mod instructor;
#[cfg(unix)]
mod keeping;
mod limits;
mod openapi;
mod pages;
mod photos;
mod practice;
mod privacy;
mod results;
mod test_server;
mod times;
