//! Deleting an exam that nobody has sat, and archiving any other.

use axum::response::IntoResponse;
use flyball_exam::words::counted;

use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::Reply;
use crate::services::exams::archive::set_archived;
use crate::services::issuing::removal::{self, Deleted};

pub async fn ask_to_delete(exam: OpenExam) -> Reply {
    removal::refuse_if_sat(&exam.me.context(), &exam.issued.id).await?;
    let effect = "Its papers, keys and access codes go for good. No answers have reached this server, but printed \
        papers may be out: without the exam, they can never be marked. If any were handed out, archive it instead.";
    let question = format!("Delete “{}”?", exam.issued.title);
    Ok(exam.me.confirm(&question, effect, "Delete the exam", &exam.address("")).into_response())
}

pub async fn delete(OpenExam { me, issued }: OpenExam, _: Form) -> Reply {
    let mut notice = format!("“{}” is deleted.", issued.title);
    if let Deleted::LeavingFolder(folder) = removal::delete(&me.context(), &issued).await? {
        notice += &format!(" Its folder may hold work of yours, so it was left: {}", folder.display());
    }
    Ok(me.done(notice, "/instructor"))
}

pub async fn ask_to_archive(exam: OpenExam) -> Reply {
    let mut effect = "Nobody can sit it while it is archived. Its answers, marks and files are kept, released results \
        stay visible, and you can restore it at any time."
        .to_owned();
    let writing = exam.me.app.store.heading(&exam.issued.id, exam.me.app.now()).await?.writing;
    if writing > 0 {
        effect = format!("This ends {} under way, as if time were up. {effect}", counted(writing, "attempt"));
    }
    let question = format!("Archive “{}”?", exam.issued.title);
    Ok(exam.me.confirm(&question, &effect, "Archive the exam", &exam.address("")).into_response())
}

pub async fn archive(OpenExam { me, issued }: OpenExam, _: Form) -> Reply {
    set_archived(&me.app.store, &issued.id, true, me.actor()).await?;
    Ok(me.done(format!("“{}” is archived.", issued.title), "/instructor"))
}

pub async fn restore(exam: OpenExam, _: Form) -> Reply {
    set_archived(&exam.me.app.store, &exam.issued.id, false, exam.me.actor()).await?;
    Ok(exam.me.done("The exam is restored.", &exam.address("")))
}
