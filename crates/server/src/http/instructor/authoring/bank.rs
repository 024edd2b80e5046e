//! Browsing the bank, and adding its questions to drafts.

use axum::Router;
use axum::extract::{Query, RawQuery};
use axum::response::{IntoResponse, Response};
use axum::routing::get;
use flyball_generator::draft::{Draft, Entry, Member, Section};
use flyball_generator::{Kind, Listing, Search};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::catalogue::{Catalogue, name_of, numbering};
use super::trial::{Numbers, Trial, Wanted};
use super::{QUESTIONS, address_of, editor, open, open_all, save_at_once};
use crate::http::instructor::download::percent_encoded;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::http::instructor::session::Instructor;
use crate::state::App;

const ON_A_PAGE: usize = 10;

#[derive(Default, Clone, Serialize, Deserialize)]
#[serde(default)]
struct Asked {
    words: String,
    topic: String,
    kind: String,
    level: String,
    /// `own` or `built-in`.
    source: String,
    /// Where questions are added: a draft's id, and the place of a section or a pool in it, such as `7-0` or `7-0-2-1`.
    to: String,
    skip: usize,
    /// One question, to be shown alone with its solution.
    question: String,
    numbers: u32,
}

impl Asked {
    fn search(&self) -> Search {
        let one = |text: &String| Vec::from_iter((!text.is_empty()).then(|| text.clone()));
        let mut search = Search::default();
        (search.words, search.kind) = (self.words.clone(), self.kind.clone());
        (search.topics, search.levels) = (one(&self.topic), one(&self.level));
        search
    }

    /// The list's address, to which more can be added after an `&`.
    fn list(&self) -> String {
        let Self { words, topic, kind, level, source, to, .. } = self;
        let pairs = [("words", words), ("topic", topic), ("kind", kind), ("level", level), ("source", source)];
        let pairs = pairs.map(|(name, value)| format!("&{name}={}", percent_encoded(value)));
        format!("/instructor/bank?to={}{}", percent_encoded(to), pairs.concat())
    }
}

pub fn routes() -> Router<App> {
    Router::new().route("/instructor/bank", get(show).post(add))
}

async fn show(me: Instructor, Query(asked): Query<Asked>) -> Reply {
    let own = me.app.store.own_files().await?;
    let is_own = |listing: &Listing| own.iter().flat_map(|file| &file.listing).any(|mine| mine.id == listing.id);
    let catalogue = Catalogue::with(&own).await?;
    let mut found = catalogue.found(&asked.search());
    found.retain(|listing| asked.source.is_empty() || is_own(listing) == (asked.source == "own"));
    let (shown, wanted) = match asked.question.as_str() {
        "" => (found.iter().copied().skip(asked.skip).take(ON_A_PAGE).collect(), Wanted::Questions),
        id => (vec![catalogue.get(id).ok_or_else(PageError::not_found)?], Wanted::Solutions),
    };

    let drafts = open_all(&me).await?;
    let chosen = drafts.iter().find(|(stored, _)| editor::places(&asked.to).first() == Some(&(stored.id as usize)));
    let row = |listing: &&Listing| {
        let is_added = chosen.is_some_and(|(_, draft)| draft.named().any(|id| id == listing.id));
        let address = format!("{}&skip={}&question={}", asked.list(), asked.skip, percent_encoded(&listing.id));
        let marks = listing.marks.to_string();
        json!({ "listing": listing, "marks": marks, "is_own": is_own(listing), "is_added": is_added, "address": address })
    };
    let mut page = me.page("instructor/bank.html").with("rows", shown.iter().map(row).collect::<Value>());
    if let Some((stored, draft)) = chosen {
        let total = Catalogue::of(draft, &own).await?.total(draft);
        page = page.with("chosen", json!({ "title": stored.title, "address": address_of(stored.id), "total": total }));
    }
    let targets =
        drafts.iter().map(|(stored, draft)| json!({ "title": stored.title, "places": targets(stored.id, draft) }));
    let later = Some(asked.skip.saturating_add(ON_A_PAGE)).filter(|skip| *skip < found.len());
    let page = page.with("drafts", targets.collect::<Value>()).with("found", found.len()).with("later", later);
    let page = page.with("earlier", asked.skip.saturating_sub(ON_A_PAGE)).with("list", asked.list());
    let page = page.with("topics", catalogue.topics()).with("kinds", Kind::NAMES.map(|(name, _)| name));
    let page = page.with("levels", Search::LEVELS).with("other_numbers", asked.numbers.wrapping_add(1));
    if shown.is_empty() {
        return Ok(page.with("asked", asked).into_response());
    }
    let trial = Trial::of(&me, exam_of(&shown), Numbers { numbers: asked.numbers }, wanted).await?;
    Ok(trial.on(page).with("asked", asked).into_response())
}

/// Questions are shown by drawing a paper that has them.
fn exam_of(questions: &[&Listing]) -> Draft {
    let mut section = Section::default();
    section.entries = questions.iter().map(|listing| Entry::of(Member::named(&listing.id))).collect();
    let mut draft = Draft::default();
    draft.set("title", "Question bank");
    (draft.bank, draft.sections) = (vec![QUESTIONS.to_owned()], vec![section]);
    draft
}

/// Each place in a draft that takes questions: its value as `to`, and its name.
fn targets(id: i64, draft: &Draft) -> Vec<(String, String)> {
    let mut targets = Vec::new();
    for ((at, section), numbers) in draft.sections.iter().enumerate().zip(numbering(draft)) {
        targets.push((format!("{id}-{at}"), name_of(at, section)));
        for ((place, entry), number) in section.entries.iter().enumerate().zip(numbers) {
            let pools = entry.members.iter().enumerate().filter(|(_, member)| member.pool.is_some());
            let name = format!("the pool of {}", number.to_lowercase());
            targets.extend(pools.map(|(own, _)| (format!("{id}-{at}-{place}-{own}"), name.clone())));
        }
    }
    targets
}

/// Adds to the draft as it now stands, so nobody's edit is lost, and says where the question went.
async fn add(me: Instructor, Query(asked): Query<Asked>, RawQuery(query): RawQuery, form: Form) -> Reply {
    let places = editor::places(&asked.to);
    let gone = || PageError::new("that part of the draft is no longer there", "go back, and choose where to add it");
    let (stored, mut draft) = open(&me, *places.first().ok_or_else(gone)? as i64).await?;
    let (_, name) = targets(stored.id, &draft).into_iter().find(|(to, _)| *to == asked.to).ok_or_else(gone)?;
    let (own, id) = (me.app.store.own_files().await?, form.text("add"));
    let title = Catalogue::with(&own).await?.get(&id).ok_or_else(PageError::not_found)?.title.clone();
    let back = |notice: String| -> Response {
        let card = percent_encoded(&id);
        me.done(notice, &format!("/instructor/bank?{}#{card}", query.as_deref().unwrap_or_default()))
    };
    if draft.named().any(|named| named == id) {
        return Ok(back(format!("“{title}” is in {} already.", stored.title)));
    }
    let entries = &mut draft.sections[places[1]].entries;
    match places[2..] {
        [entry, member] => entries[entry].members[member].pool.get_or_insert_default().push(id.clone()),
        _ => entries.push(Entry::of(Member::named(&id))),
    }
    let mut notice = format!("“{title}” is added to {name}.");
    if draft.bank.is_empty() && own.iter().flat_map(|file| &file.listing).any(|mine| mine.id == id) {
        draft.bank = vec![QUESTIONS.to_owned()];
        notice += " The draft now uses your own questions, in its picks too.";
    }
    save_at_once(&me, &stored, &draft).await?;
    Ok(back(notice))
}
