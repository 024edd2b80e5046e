//! The page of one script: overriding its marks, choosing between it and another, and removing it.

use axum::extract::Query;
use axum::response::IntoResponse;
use flyball_grader::marking::Pending;
use serde::Deserialize;
use serde_json::json;

use super::answer::{self, Spot};
use super::opened::{Opened, address_of, change};
use super::{giving, keying};
use crate::http::common::page::Page;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::log;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::store::{Choice, Line, StoredScript};

/// How many lines of the log the page has. The Log page has the rest.
const EVENTS_SHOWN: u32 = 100;

#[derive(Deserialize)]
pub struct Wanted {
    #[serde(default)]
    script: String,
}

async fn page(opened: &Opened) -> Result<Page, PageError> {
    let (Opened { exam, bundle, script }, paper) = (opened, opened.own_paper());
    let (store, id) = (&exam.me.app.store, &exam.issued.id);
    let lines = exam.lines(bundle.place).await?;
    let line = lines.iter().find(|line| line.key == script.key).ok_or_else(PageError::not_found)?;
    let online = lines.iter().find(|line| !line.is_printed());
    let rival = |line: &Line| {
        let Line { token, student, counts, is_disputed, .. } = line;
        let seen = bundle.find(&line.key).map(|script| script.choice);
        json!({ "token": token, "address": address_of(exam, token), "student": student, "total": line.total.to_string(),
                "counts": counts, "is_disputed": is_disputed, "seen": json!(seen).to_string() })
    };
    let printed = lines.iter().filter(|line| line.is_printed() && (!script.is_printed() || line.key == script.key));
    let rivals = online.into_iter().flat_map(|online| printed.clone().map(move |printed| (online, printed)));
    let rivals = rivals.map(|(online, printed)| json!({ "online": rival(online), "printed": rival(printed) }));
    let about = json!({
        "student": script.student,
        "name": paper.name,
        "paper": paper.id,
        "token": opened.token(),
        "counts": script.counts,
        "other_paper": script.other_paper,
        "is_provisional": line.is_provisional,
        "is_writing": line.is_writing,
        "doubt": script.doubt,
        "doubt_in_words": script.doubt.map(Pending::reason),
        "seen": script.seen_whole(opened.paper()),
        "saved_by": script.saved_by,
        "keying": script.is_printed().then(|| keying::address_of(exam, &script.student, paper)),
        "rivals": rivals.collect::<Vec<_>>(),
    });
    let events = log::rows(&store.log(id, Some(&paper.id), 0, EVENTS_SHOWN).await?, &store.schedule(id).await?);
    let page = exam.page("instructor/script.html", "/gradebook").with("about", about).with("events", events);
    Ok(page.with("script", answer::view(opened, None).await?))
}

pub async fn show(exam: OpenExam, Query(Wanted { script }): Query<Wanted>) -> Reply {
    Ok(page(&Opened::by_token(&exam, &script).await?).await?.into_response())
}

pub async fn save(exam: OpenExam, Query(Wanted { script }): Query<Wanted>, form: Form) -> Reply {
    let (opened, label, reason) = (Opened::by_token(&exam, &script).await?, form.text("part"), form.text("reason"));
    let worth = Spot::of(opened.paper(), &label).ok_or_else(PageError::not_found)?.worth();
    let asked = giving::read(worth, &label, &form.text("marks")).and_then(|marks| match reason.is_empty() {
        true => Err(PageError::new(format!("no reason is given for the mark of {label}"), "a few words will do")),
        false => Ok((marks, reason)),
    });
    let given = giving::give(&opened, &label, &form, asked);
    Ok(match given.await {
        Ok(Some(marks)) => exam.me.done(format!("Part {label} now has {marks} out of {worth}."), &opened.address()),
        Ok(None) => exam.me.done(format!("The mark for part {label} is taken back."), &opened.address()),
        Err(error) => error.on(page(&opened.afresh().await?).await?.with("typed", form.typed())),
    })
}

async fn printed(exam: &OpenExam, token: &str) -> Result<Opened, PageError> {
    Some(Opened::by_token(exam, token).await?)
        .filter(|opened| opened.script.is_printed())
        .ok_or_else(PageError::not_found)
}

pub async fn choose(exam: OpenExam, Query(Wanted { script }): Query<Wanted>, form: Form) -> Reply {
    let opened = printed(&exam, &script).await?;
    let choice = serde_json::from_value(json!(form.text("choice"))).ok();
    let is_two_students = opened.script.student != opened.own_paper().id;
    let choice =
        choice.filter(|choice| opened.bundle.online().is_some() && (*choice != Choice::Both || is_two_students));
    let after = StoredScript { choice: Some(choice.ok_or_else(PageError::not_found)?), ..opened.script.clone() };
    let is_as_seen = serde_json::from_str(&form.text("seen")).ok() == Some(opened.script.choice);
    if is_as_seen && opened.replace(after, "").await? {
        return Ok(exam.me.done("Your choice is saved. Both scripts are kept.", &opened.address()));
    }
    let error =
        PageError::conflict("not saved: these scripts changed while you had this page open", "look, and choose again");
    Ok(error.on(page(&opened.afresh().await?).await?))
}

/// Takes the script as it stands, or says whose it is if it names nobody.
pub async fn settle_doubt(exam: OpenExam, Query(Wanted { script }): Query<Wanted>, form: Form) -> Reply {
    let opened = printed(&exam, &script).await?;
    let settled = async {
        let after = match opened.script.doubt {
            _ if form.text("seen") != opened.script.seen_whole(opened.paper()) => None,
            None => Some(opened.script.clone()),
            Some(Pending::NoStudent) => name(&opened, &form.text("student")).await?,
            Some(_) => {
                let after = StoredScript { doubt: None, ..opened.script.clone() };
                opened.replace(after.clone(), "").await?.then_some(after)
            }
        };
        after.ok_or_else(|| PageError::conflict("not saved: the script has just changed", "look at it again"))
    };
    Ok(match settled.await {
        Ok(after) => {
            let address = address_of(&exam, &after.token(&exam.issued, opened.own_paper()));
            exam.me.done(format!("This is the script of {}, as it stands.", after.student), &address)
        }
        Err(error) => error.on(page(&opened.afresh().await?).await?.with("student", form.text("student"))),
    })
}

/// Makes it the script of `student`, and gives that; `None` if its paper has changed since it was opened.
async fn name(opened: &Opened, student: &str) -> Result<Option<StoredScript>, PageError> {
    let Opened { exam, bundle, script } = opened.clone();
    if student.is_empty() {
        return Err(PageError::new("no id is given", "type the id of the student who wrote this script"));
    }
    let named = script.as_script_of(student);
    if named.key == script.key {
        let after = StoredScript { doubt: None, ..script };
        return Ok(opened.replace(after.clone(), "").await?.then_some(after));
    }
    if let Some((other, _)) = exam.me.app.store.printed_of(&exam.issued, student).await?.first() {
        let problem = format!("{student} has a script already, on paper {}", exam.issued.papers[other.place].id);
        return Err(PageError::new(problem, "check the id, or remove one of the two scripts"));
    }
    let after = named.clone();
    let is_stored = change(&exam, "Said whose script it is", move |changes| {
        changes.remove(&bundle, &script);
        changes.put(&bundle, &named);
    });
    Ok(is_stored.await?.then_some(after))
}

pub async fn ask_to_remove(exam: OpenExam, Query(Wanted { script }): Query<Wanted>) -> Reply {
    let opened = printed(&exam, &script).await?;
    let question = format!("Remove the printed script of {}?", opened.script.student);
    let effect = "Its answers and marks leave the gradebook. The log will say what total it had.";
    let page = exam.me.confirm(&question, effect, "Remove the script", &opened.address());
    Ok(page.with("seen", opened.script.seen_whole(opened.paper())).into_response())
}

pub async fn remove(exam: OpenExam, Query(Wanted { script }): Query<Wanted>, form: Form) -> Reply {
    let opened = printed(&exam, &script).await?;
    let (Opened { bundle, script, .. }, is_as_seen) =
        (opened.clone(), form.text("seen") == opened.script.seen_whole(opened.paper()));
    let notice = format!("The printed script of {} is removed.", script.student);
    if !is_as_seen || !change(&exam, "", move |changes| changes.remove(&bundle, &script)).await? {
        let error = PageError::conflict("the script has just changed, and was not removed", "look at it again");
        return Ok(error.on(page(&opened.afresh().await?).await?));
    }
    Ok(exam.me.done(notice, &exam.address("/gradebook")))
}
