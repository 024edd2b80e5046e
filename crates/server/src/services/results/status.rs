//! Where marking stands, for an instructor who is deciding whether to release the results.

use std::collections::BTreeMap;
use std::sync::Arc;

use flyball_exam::issued::Issued;
use serde::Serialize;

use crate::services::gradebook::{self, GradebookLine};
use crate::services::{Context, ServiceError};
use crate::store::StillSitting;

const MOST_DOUBTS: usize = 20;

pub struct ResultsStatus {
    pub is_released: bool,
    /// How many students cannot write because they could see their solutions.
    pub barred: usize,
    pub still_sitting: StillSitting,
    pub marking: MarkingProgress,
}

#[derive(Serialize)]
pub struct MarkingProgress {
    /// How many count.
    scripts: usize,
    provisional: usize,
    /// With question 9 before question 10.
    awaiting: Vec<AwaitingPart>,
    /// The first few.
    doubts: Vec<String>,
}

/// A part some of whose answers wait for the instructor or cannot be read.
#[derive(Serialize)]
struct AwaitingPart {
    label: String,
    answers: usize,
}

pub async fn of(context: &Context, issued: &Arc<Issued>) -> Result<ResultsStatus, ServiceError> {
    let store = &context.store;
    Ok(ResultsStatus {
        is_released: store.is_released(&issued.id).await?,
        barred: store.barred(&issued.id).await?.len(),
        still_sitting: store.still_sitting(&issued.id, context.now()).await?,
        marking: progress_of(&gradebook::all_lines(store, issued, context.now()).await?),
    })
}

fn progress_of(lines: &[GradebookLine]) -> MarkingProgress {
    let counted = || lines.iter().filter(|line| line.counts);
    let mut awaiting = BTreeMap::new();
    for answer in counted().flat_map(GradebookLine::unmarked) {
        let digits = answer.label.bytes().take_while(u8::is_ascii_digit).count();
        *awaiting.entry((digits, &answer.label)).or_default() += 1;
    }
    let awaiting = awaiting.into_iter().map(|((_, label), answers)| AwaitingPart { label: label.clone(), answers });
    MarkingProgress {
        scripts: counted().count(),
        provisional: counted().filter(|line| line.is_provisional).count(),
        awaiting: awaiting.collect(),
        doubts: lines.iter().flat_map(GradebookLine::doubts).take(MOST_DOUBTS).collect(),
    }
}
