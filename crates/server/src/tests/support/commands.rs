//! What a command does to the database beside a running server.

use flyball_exam::Marks;
use flyball_grader::marking::Script;

use super::server::{ONE, TestServer};
use crate::{StillSitting, Store, StoreError};

/// Releases through connections of its own, as the command does.
pub async fn release(
    server: &TestServer,
    exam: &str,
    marks: &[(&str, i32)],
    force: bool,
) -> Result<StillSitting, StillSitting> {
    let mut script = Script::new(ONE.0, ONE.0, Default::default());
    script.given.extend(marks.iter().map(|&(part, marks)| (part.to_owned(), Marks::whole(marks))));
    let store = Store::open_existing(&server.path).await.unwrap();
    store.release(exam, vec![script], force, server.now()).await.unwrap()
}

/// What is wrong with a change of times that must have been refused.
#[track_caller]
pub fn why_refused<T: std::fmt::Debug>(change: Result<T, StoreError>) -> String {
    match change {
        Err(StoreError::Times(fault)) => fault.problem,
        other => panic!("{other:?}"),
    }
}
