//! Papers for students who come late.

use std::path::PathBuf;

use axum::response::IntoResponse;
use flyball_generator::{Candidates, add_papers, publish, web};
use flyball_grader::issued::Issued;
use flyball_grader::roster::{self, Student};
use serde::{Deserialize, Serialize};

use super::files;
use super::folder::{Folder, State};
use super::issue::number_of_papers;
use super::sitting::{refuse_if_shut, student_address};
use crate::http::common::page::Page;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::jobs::TaskError;
use crate::jobs::scratch::Scratch;
use crate::jobs::{Progress, Task};
use crate::store::Codes;
use crate::words::counted;

/// A page waits for these to be drawn, so that a student at the door does not wait behind a job.
const MOST_AT_ONCE: usize = 500;

fn page(exam: &OpenExam) -> Page {
    exam.page("instructor/late.html", "/sitting").with("most", MOST_AT_ONCE).with("typed", ())
}

pub async fn show(exam: OpenExam) -> Reply {
    Ok(page(&exam).into_response())
}

pub async fn add(exam: OpenExam, form: Form) -> Reply {
    let folder = Folder::of(&exam.me, &exam.issued.id);
    // A second click waits here, and then finds the exam changed.
    let _turn = folder.turn("late papers").await;
    let present = async || exam.me.app.store.exam(&folder.exam).await;
    let (exam, added) = loop {
        let exam = OpenExam { issued: present().await?, me: exam.me.clone() };
        let added = draw_and_store(&exam, &folder, &form).await;
        // A paper that was drawn before a colleague's mending is refused, since it has the old keys.
        if added.is_ok() || present().await?.mendings().count() == exam.issued.mendings().count() {
            break (exam, added);
        }
    };
    let codes = match added {
        Ok(codes) => codes,
        Err(error) => return Ok(error.on(page(&exam).with("typed", form.typed()))),
    };
    // They can sit at once. Their PDFs follow.
    if folder.state(&exam.issued, &codes).await != State::Unmade {
        drop(files::start_making(&exam));
    }
    Ok(match &codes[..] {
        [(id, _)] => {
            exam.me.done("Added a paper. Its access code is below.", &(student_address(&exam, "", id) + "&code"))
        }
        _ => exam.me.done(
            format!("Added {}. Download the slips again for their codes.", counted(codes.len(), "paper")),
            &exam.address(""),
        ),
    })
}

async fn draw_and_store(exam: &OpenExam, folder: &Folder, form: &Form) -> Result<Codes, PageError> {
    refuse_if_shut(exam).await?;
    let (late, scratch) = (Late::of(form, &exam.issued)?, Scratch::new()?);
    let issued = exam.lay_out(&scratch).await?;
    let codes = exam.me.config.worker.quick(Draw { issued: issued.clone(), late }).await?;
    folder.take_in(tokio::fs::read_to_string(issued).await?, codes.clone()).await.map(|()| codes)
}

#[derive(Serialize, Deserialize)]
enum Late {
    Student { id: String, name: String },
    Papers(usize),
}

impl Late {
    fn of(form: &Form, issued: &Issued) -> Result<Self, PageError> {
        if issued.numbered {
            let (papers, all) = (number_of_papers(&form.text("papers"))?, issued.papers.len());
            return if papers > MOST_AT_ONCE {
                Err(PageError::new("that is too many at once", format!("add at most {MOST_AT_ONCE} at a time")))
            } else if form.text("was") != all.to_string() {
                let problem = format!("papers have just been added, and there are now {all}");
                Err(PageError::conflict(problem, "if you need still more, send this again"))
            } else {
                Ok(Self::Papers(papers))
            };
        }
        let mut class = roster::of_one("", &form.text("id"), &form.text("name"))?;
        class.keep_newcomers(issued);
        let Some(Student { id, name, .. }) = class.students.pop() else {
            let alike: String = class.warnings.iter().map(|warning| format!("{}; ", warning.problem)).collect();
            let hint = format!("{alike}find them under Sitting, where you can see their code or make a new one");
            return Err(PageError::new(format!("`{}` already has a paper", form.text("id")), hint));
        };
        Ok(Self::Student { id, name })
    }
}

/// Amends the file `issued` with the late papers, and gives their codes.
#[derive(Serialize, Deserialize)]
pub struct Draw {
    issued: PathBuf,
    late: Late,
}

impl Task for Draw {
    type Output = Codes;

    fn run(self, _: &Progress) -> Result<Codes, TaskError> {
        let mut issued = Issued::open(&self.issued)?;
        let candidates = match self.late {
            Late::Student { id, name } => Candidates::Roster(vec![Student::new(id, name)]),
            Late::Papers(papers) => Candidates::Numbered(papers),
        };
        let earlier = issued.papers.len();
        add_papers(&mut issued, &candidates)?;
        web::rehearse(&issued, &issued.papers[earlier..], &|| {})?;
        std::fs::write(&self.issued, issued.to_json()?)?;
        Ok(publish::new_codes(&issued.papers[earlier..]))
    }
}
