//! Handing an exam and its scripts to a task, which has no database.

use std::sync::Arc;

use flyball_exam::issued::Issued;
use flyball_grader::marking::Script;
use serde::{Deserialize, Serialize};

use super::gradebook::counted_scripts;
use super::{Context, ServiceError};
use crate::jobs::{IssuedJson, TaskError};

/// A field for a task.
#[derive(Serialize, Deserialize)]
pub struct ClassData {
    pub exam: IssuedJson,
    pub scripts: Vec<Script>,
}

impl ClassData {
    /// The exam and every script that counts.
    pub async fn load(context: &Context, issued: &Arc<Issued>) -> Result<Self, ServiceError> {
        Self::of(issued, counted_scripts(&context.store, issued, context.now()).await?).await
    }

    /// `issued` must be the copy that the scripts' marks were scaled to, however the stored one is amended meanwhile.
    pub async fn of(issued: &Arc<Issued>, scripts: Vec<Script>) -> Result<Self, ServiceError> {
        Ok(Self { exam: IssuedJson::encode_on_thread(issued.clone()).await?, scripts })
    }

    /// For the task.
    pub fn open(self) -> Result<(Issued, Vec<Script>), TaskError> {
        Ok((self.exam.decode()?, self.scripts))
    }
}
