//! Deleting an exam that nobody has sat, and archiving any other.

use axum::response::IntoResponse;
use flyball_generator::publish;

use super::folder::Folder;
use crate::blocking::run_blocking;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::services::exams::archive::set_archived;
use crate::words::counted;

fn is_sat() -> PageError {
    PageError::conflict("this exam has answers or marks, so it cannot be deleted", "archive it instead, under Papers")
}

pub async fn ask_to_delete(exam: OpenExam) -> Reply {
    if exam.me.app.store.is_sat(&exam.issued.id).await? {
        return Err(is_sat());
    }
    let effect = "Its papers, keys and access codes go for good. No answers have reached this server, but printed \
        papers may be out: without the exam, they can never be marked. If any were handed out, archive it instead.";
    let question = format!("Delete “{}”?", exam.issued.title);
    Ok(exam.me.confirm(&question, effect, "Delete the exam", &exam.address("")).into_response())
}

pub async fn delete(OpenExam { me, issued }: OpenExam, _: Form) -> Reply {
    let folder = Folder::of(&me, &issued.id);
    // It goes on if the browser hangs up, so that no folder of keys is left behind.
    let deleting = tokio::spawn(async move {
        let _turn = folder.turn("").await;
        if !folder.me.app.store.delete_exam(&folder.exam).await? {
            return Err(is_sat());
        }
        let notice = run_blocking(move || {
            let is_gone = !folder.path.exists()
                || publish::is_untouched(&issued, &folder.path) && std::fs::remove_dir_all(&folder.path).is_ok();
            let kept = format!(" Its folder may hold work of yours, so it was left: {}", folder.path.display());
            format!("“{}” is deleted.{}", issued.title, if is_gone { "" } else { &kept })
        });
        Ok(notice.await?)
    });
    Ok(me.done(deleting.await.map_err(crate::services::ServiceError::internal)??, "/instructor"))
}

pub async fn ask_to_archive(exam: OpenExam) -> Reply {
    let mut effect = "Nobody can sit it while it is archived. Its answers, marks and files are kept, released results \
        stay visible, and you can restore it at any time."
        .to_owned();
    let writing = exam.me.app.store.heading(&exam.issued.id, exam.me.app.now()).await?.writing as usize;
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
