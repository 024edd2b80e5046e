//! Saving and submitting answers.

use flyball_exam::issued::Key;
use flyball_grader::reading;
use jiff::Timestamp;
use serde::Serialize;

use super::error::StudentError;
use super::sitting::{Receipt, Sitting};
use crate::store::{Attempt, NewAnswer, Rejected, SavedAnswers};

/// The most characters in a number or a choice.
pub(super) const SHORT_LIMIT: usize = 500;
/// The most characters in a written answer.
const WRITTEN_LIMIT: usize = 20_000;
/// The largest whole number that JavaScript holds exactly.
const LAST_REVISION: i64 = (1 << 53) - 1;

/// How an answer was understood. It never depends on the key.
#[derive(Debug, Default, Serialize)]
pub struct AnswerFeedback {
    read_as: Option<String>,
    problem: Option<String>,
}

/// One box of a form that holds the whole paper.
pub struct AnswerBox {
    pub text: String,
    /// The revision that the form was showing.
    pub shown_revision: i64,
}

/// A box of such a form that was not saved.
pub struct UnsavedAnswer {
    pub part: String,
    pub text: String,
    pub why: StudentError,
}

impl Sitting {
    /// The saved answers, in the paper's order.
    pub async fn answers(&self) -> Result<SavedAnswers, StudentError> {
        let mut saved = self.store().answers(&self.candidate).await?;
        Ok(self.labels().filter_map(|label| saved.swap_remove_entry(label)).collect())
    }

    /// The same with every part in it. One that has no answer is empty, at revision 0.
    pub async fn answers_to_every_part(&self) -> Result<SavedAnswers, StudentError> {
        let mut saved = self.store().answers(&self.candidate).await?;
        Ok(self.labels().map(|label| (label.to_owned(), saved.swap_remove(label).unwrap_or_default())).collect())
    }

    pub fn feedback(&self, part: &str, text: &str) -> AnswerFeedback {
        match reading::describe(&self.candidate.issued, &self.candidate.paper, part, text) {
            Some(described) => AnswerFeedback { read_as: described.read_as, problem: described.problem },
            None => AnswerFeedback::default(),
        }
    }

    /// Saves an answer that arrived at `now`.
    pub async fn save(&self, answer: NewAnswer, now: Timestamp) -> Result<Attempt, StudentError> {
        self.check_all(std::slice::from_ref(&answer)).await?;
        Ok(self.store().save(&self.candidate, answer, now).await.map_err(StudentError::NotSaved)??)
    }

    /// Saves what was changed in a form, which has the box `box_of` each part that it showed. Each part is saved by
    /// itself, so that one refusal loses none of the others.
    pub async fn save_form(
        &self,
        box_of: impl Fn(&str) -> Option<AnswerBox>,
    ) -> Result<Vec<UnsavedAnswer>, StudentError> {
        let now = self.now();
        let mut unsaved = Vec::new();
        for (part, stored) in self.answers_to_every_part().await? {
            let Some(AnswerBox { text, shown_revision }) = box_of(&part) else { continue };
            // A box left as the page showed it is no change, even where another tab has since saved something else.
            if text == stored.text || text == self.store().text_at(&self.candidate, &part, shown_revision).await? {
                continue;
            }
            let revision = Some(shown_revision.saturating_add(1));
            match self.save(NewAnswer { part: part.clone(), text: text.clone(), revision }, now).await {
                Ok(_) => {}
                Err(why @ (StudentError::Rejected(Rejected::Stale { .. }) | StudentError::LongAnswer { .. })) => {
                    unsaved.push(UnsavedAnswer { part, text, why });
                }
                Err(other) => return Err(other),
            }
        }
        Ok(unsaved)
    }

    pub async fn submit(&self, mut answers: Vec<NewAnswer>) -> Result<Receipt, StudentError> {
        let now = self.now();
        // A repeat gets the first receipt whatever it carries.
        if self.attempt().await?.is_some_and(|attempt| attempt.is_over(now)) {
            answers.clear();
        }
        self.check_all(&answers).await?;
        let attempt = self.store().submit(&self.candidate, answers, now).await.map_err(StudentError::NotSaved)??;
        self.receipt(&attempt).await?.ok_or_else(|| StudentError::failed("a submitted attempt has no ending"))
    }

    /// Submits the saved answers, if each is still at the `shown_revision` that the student has just looked over.
    pub async fn submit_as_reviewed(
        &self,
        shown_revision: impl Fn(&str) -> Option<i64>,
    ) -> Result<Receipt, StudentError> {
        let mut answers = Vec::new();
        for (part, stored) in self.answers_to_every_part().await? {
            if shown_revision(&part) != Some(stored.revision) {
                return Err(Rejected::Stale { part, stored }.into());
            }
            answers.push(NewAnswer { part, text: stored.text, revision: Some(stored.revision) });
        }
        self.submit(answers).await
    }

    /// What is wrong with an answer tells of the paper's parts, so it is not said before the exam opens.
    async fn check_all(&self, answers: &[NewAnswer]) -> Result<(), StudentError> {
        let Err(fault) = answers.iter().try_for_each(|answer| self.check(answer)) else { return Ok(()) };
        self.admit().await?;
        Err(fault)
    }

    fn check(&self, answer: &NewAnswer) -> Result<(), StudentError> {
        let part = self.candidate.paper.parts().find(|part| part.label == answer.part);
        let part = part.ok_or_else(|| StudentError::UnknownPart(answer.part.clone()))?;
        let limit = if part.key == Key::Written { WRITTEN_LIMIT } else { SHORT_LIMIT };
        if answer.text.chars().count() > limit {
            return Err(StudentError::LongAnswer { part: answer.part.clone(), limit });
        }
        match answer.revision {
            None | Some(0..=LAST_REVISION) => Ok(()),
            Some(_) => Err(StudentError::BadRevision { largest: LAST_REVISION }),
        }
    }
}
