//! A student's marks and worked solution, once they are released.

use axum::response::IntoResponse;
use flyball_grader::marking::Verdict;

use super::outline::photos_by_place;
use crate::http::common::page::Reply;
use crate::http::common::visitor::Visitor;
use crate::services::student::StudentError;

pub async fn show(visitor: Visitor) -> Reply {
    let sitting = visitor.sitting().await?;
    let page = visitor.exam_page("results.html", &sitting);
    // A printed script has no receipt.
    let page = page.with("is_online", sitting.attempt().await?.is_some());
    Ok(match sitting.results().await {
        Ok(marked) => {
            let page = page.with("to_mark", marked.waiting(Verdict::Review));
            let page = page.with("unread", marked.waiting(Verdict::Unreadable));
            let page = page.with("labels", marked.labels());
            page.with("marked", marked).with("photos", photos_by_place(&sitting).await?).into_response()
        }
        Err(why @ (StudentError::Unreleased | StudentError::Absent | StudentError::Crowded)) => {
            page.refusing(why).into_response()
        }
        Err(other) => return Err(other.into()),
    })
}
