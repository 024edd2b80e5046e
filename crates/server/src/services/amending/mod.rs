//! Correcting a part of an issued exam: its key, its tolerance or its marks, or voiding it.
//!
//! A correction is first previewed, with its effect on every script. Only a request that bears the seal of a preview
//! which still holds changes anything.

pub mod preview;
pub mod request;

use std::sync::Arc;

use flyball_exam::issued::{Correction, Issued};
use flyball_generator::amend::{AmendablePart, amendable_parts};
use serde::Serialize;

use self::preview::{Applied, Preview};
use self::request::AmendRequest;
use super::gradebook::regrade;
use super::{Context, ServiceError};
use crate::blocking::run_blocking;
use crate::jobs::KnownTask;

pub enum AmendOutcome {
    /// The request could not be previewed.
    Refused(ServiceError),
    /// Nothing is changed yet.
    Previewed(Box<Preview>),
    Applied(Applied),
}

#[derive(Serialize)]
pub struct PastCorrection {
    number: usize,
    reason: String,
    changes: Vec<PastChange>,
}

#[derive(Serialize)]
struct PastChange {
    /// Those that the part has on the papers.
    labels: String,
    what: String,
}

pub fn tasks() -> Vec<KnownTask> {
    vec![KnownTask::of::<request::AmendCopy>()]
}

pub async fn parts(issued: &Arc<Issued>) -> Result<Vec<AmendablePart>, ServiceError> {
    let issued = issued.clone();
    Ok(run_blocking(move || amendable_parts(&issued)).await??)
}

/// The part at these `places`, which are those of its question and its own, as in `3-0`.
pub async fn part_at(issued: &Arc<Issued>, places: &str) -> Result<AmendablePart, ServiceError> {
    let mut parts = parts(issued).await?.into_iter();
    parts.find(|part| places_of(part) == places).ok_or(ServiceError::NotFound)
}

fn places_of(part: &AmendablePart) -> String {
    format!("{}-{}", part.question, part.place)
}

/// The latest first.
pub async fn history(issued: &Arc<Issued>) -> Result<Vec<PastCorrection>, ServiceError> {
    let issued = issued.clone();
    let describe_all = move || Vec::from_iter(issued.corrections().map(|correction| describe(&issued, correction)));
    let mut history = run_blocking(describe_all).await?;
    history.reverse();
    Ok(history)
}

fn describe(issued: &Issued, correction: &Correction) -> PastCorrection {
    let mut changes = Vec::new();
    for change in &correction.changes {
        changes.push(PastChange { labels: regrade::labels(issued, change), what: change.what.clone() });
    }
    PastCorrection { number: correction.number, reason: correction.reason.clone(), changes }
}

/// Applies the `request` to `part` if `seal` is that of its preview, and otherwise only previews it.
pub async fn submit(
    context: &Context,
    issued: &Arc<Issued>,
    part: &AmendablePart,
    request: &AmendRequest,
    seal: &str,
) -> Result<AmendOutcome, ServiceError> {
    let preview = match Preview::of(context, issued, part.clone(), request).await {
        Ok(preview) => preview,
        Err(error) => return Ok(AmendOutcome::Refused(error)),
    };
    if preview.seal != seal {
        return Ok(AmendOutcome::Previewed(Box::new(preview)));
    }
    if let Some(applied) = preview.apply(context).await? {
        return Ok(AmendOutcome::Applied(applied));
    }
    let amended_meanwhile = context.store.exam(&issued.id).await?;
    let part = part_at(&amended_meanwhile, &places_of(part)).await?;
    Ok(match Preview::of(context, &amended_meanwhile, part, request).await {
        Ok(preview) => AmendOutcome::Previewed(Box::new(preview)),
        Err(error) => AmendOutcome::Refused(error),
    })
}
