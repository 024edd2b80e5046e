//! The pages that watch a sitting and change it.

mod late;
mod readmission;
mod roll;
mod student;
mod times;

use axum::Router;
use axum::routing::{get, post};

use super::download::percent_encoded;
use super::exam::OpenExam;
use crate::state::App;

const TAB: &str = "/sitting";

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor/exams/{exam}/sitting", get(roll::show))
        .route("/instructor/exams/{exam}/sitting/roll", get(roll::show_list_only))
        .route("/instructor/exams/{exam}/sitting/times", get(times::show).post(times::change))
        .route("/instructor/exams/{exam}/sitting/late", get(late::show).post(late::add))
        .route("/instructor/exams/{exam}/sitting/readmit", get(readmission::ask).post(readmission::readmit))
        .route("/instructor/exams/{exam}/sitting/student", get(student::show))
        .route("/instructor/exams/{exam}/sitting/student/extra-time", post(student::give_extra_time))
        .route("/instructor/exams/{exam}/sitting/student/reopen", post(student::reopen))
        .route("/instructor/exams/{exam}/sitting/student/code", get(student::ask_for_code).post(student::new_code))
}

fn student_address(exam: &OpenExam, id: &str) -> String {
    exam.address(&format!("{TAB}/student?id={}", percent_encoded(id)))
}

/// The same page, with their access code in view.
fn code_address(exam: &OpenExam, id: &str) -> String {
    student_address(exam, id) + "&code"
}
