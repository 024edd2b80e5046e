//! Letting students write again after results were hidden, although they could see their solutions.

use crate::secrets::digest;
use crate::services::{Context, ServiceError, exams};
use crate::store::Readmitted;

/// The ids of students who cannot write because they could see their solutions.
pub struct BarredStudents(pub Vec<String>);

pub enum Readmission {
    NobodyIsBarred,
    /// Nothing was done, since these are not the students whom the instructor saw.
    ListChanged(BarredStudents),
    Done(Vec<Readmitted>),
}

impl BarredStudents {
    /// All who are barred from the `exam`, or `only` one of them.
    pub async fn of(context: &Context, exam: &str, only: Option<&str>) -> Result<Self, ServiceError> {
        let mut students = context.store.barred(exam).await?;
        students.retain(|student| only.is_none_or(|only| only == student));
        Ok(Self(students))
    }

    /// What a form carries to say that it showed just these.
    pub fn digest(&self) -> String {
        digest(&Vec::from_iter(self.0.iter().map(String::as_str)))
    }
}

pub async fn readmit(
    context: &Context,
    exam: &str,
    only: Option<&str>,
    digest_seen: &str,
) -> Result<Readmission, ServiceError> {
    let barred = BarredStudents::of(context, exam, only).await?;
    if barred.0.is_empty() {
        return Ok(Readmission::NobodyIsBarred);
    }
    if digest_seen != barred.digest() {
        return Ok(Readmission::ListChanged(barred));
    }
    Ok(Readmission::Done(exams::release::readmit(&context.store, exam, &barred.0, context.actor()).await?))
}
