//! One module a command, each with its `Arguments` and a `run`.

pub mod amend;
pub mod backup;
pub mod bank;
pub mod check;
pub mod completions;
pub mod demo;
pub mod export;
pub mod generate;
pub mod grade;
pub mod licences;
pub mod man;
pub mod new;
pub mod preview;
pub mod release;
pub mod reset_password;
pub mod results;
pub mod serve;
pub mod sitting;
pub mod solve;
pub mod worker;
