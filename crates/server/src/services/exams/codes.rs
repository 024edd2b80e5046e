//! Giving students access codes.

use std::collections::HashSet;

use flyball_exam::issued::Issued;
use flyball_grader::input::codes::normalise;

use crate::blocking::run_blocking;
use crate::store::{Actor, CodeRows, Codes, Store, StoreError};

/// Gives students further codes. Those that they have still work.
pub async fn add(store: &Store, exam: &str, codes: Codes, by: Actor) -> Result<(), StoreError> {
    let issued = store.exam(exam).await?;
    let event = by.did(format!("Made further access codes ({})", codes.len()));
    let rows = run_blocking(move || checked(&issued, &codes)).await??;
    store.add_codes(exam, rows, event).await
}

/// Makes `code` the only one that `student` has, and signs them out everywhere.
pub async fn replace(
    store: &Store,
    exam: &str,
    student: &str,
    code: String,
    reason: &str,
    by: Actor,
) -> Result<(), StoreError> {
    let issued = store.exam(exam).await?;
    let rows = checked(&issued, &[(student.to_owned(), code)])?;
    store.replace_code(exam, student, rows, by.did("Replaced the access code").about(student).because(reason)).await
}

/// The `codes` as the store takes them, if each can be a code of this exam.
pub(super) fn checked(issued: &Issued, codes: &[(String, String)]) -> Result<CodeRows, StoreError> {
    let papers: HashSet<_> = issued.papers.iter().map(|paper| &paper.id).collect();
    for (student, code) in codes {
        if !papers.contains(student) {
            return Err(StoreError::Code { student: student.clone(), problem: "belongs to no paper of this exam" });
        }
        if normalise(code).is_empty() {
            return Err(StoreError::Code { student: student.clone(), problem: "is empty" });
        }
    }
    Ok(CodeRows::of(codes))
}
