//! Browsing the bank, and adding its questions to drafts.

use axum::Router;
use axum::extract::{Query, RawQuery};
use axum::response::IntoResponse;
use axum::routing::get;
use flyball_generator::{Kind, Listing, Search};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::preview::with_trial;
use super::{address_of, editor};
use crate::http::instructor::download::percent_encoded;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::http::instructor::session::Instructor;
use crate::services::authoring::catalogue::Catalogue;
use crate::services::authoring::drafts::{self, Addition, OpenDraft};
use crate::services::authoring::editing::{self, Destination};
use crate::services::authoring::own_files::has_question;
use crate::services::authoring::trial::{Preview, Trial, draft_of};
use crate::state::App;

const ON_A_PAGE: usize = 10;

#[derive(Default, Clone, Serialize, Deserialize)]
#[serde(default)]
struct BankQuery {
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

impl BankQuery {
    fn search(&self) -> Search {
        let if_given = |text: &String| Vec::from_iter((!text.is_empty()).then(|| text.clone()));
        let mut search = Search::default();
        search.words = self.words.clone();
        search.kind = self.kind.clone();
        search.topics = if_given(&self.topic);
        search.levels = if_given(&self.level);
        search
    }

    /// The list's address, to which more can be added after an `&`.
    fn list_address(&self) -> String {
        let Self { words, topic, kind, level, source, to, .. } = self;
        let pairs = [("words", words), ("topic", topic), ("kind", kind), ("level", level), ("source", source)];
        let pairs = pairs.map(|(name, value)| format!("&{name}={}", percent_encoded(value)));
        format!("/instructor/bank?to={}{}", percent_encoded(to), pairs.concat())
    }
}

pub fn routes() -> Router<App> {
    Router::new().route("/instructor/bank", get(show).post(add))
}

async fn show(me: Instructor, Query(query): Query<BankQuery>) -> Reply {
    let context = me.context();
    let own = context.store.own_files().await?;
    let catalogue = Catalogue::with(&own).await?;
    let mut found = catalogue.found(&query.search());
    found.retain(|listing| query.source.is_empty() || has_question(&own, &listing.id) == (query.source == "own"));
    let shown: Vec<&Listing> = match query.question.as_str() {
        "" => found.iter().copied().skip(query.skip).take(ON_A_PAGE).collect(),
        id => vec![catalogue.get(id).ok_or_else(PageError::not_found)?],
    };

    let drafts = drafts::open_all(&context).await?;
    let chosen_id = editor::places(&query.to).first().copied();
    let chosen = drafts.iter().find(|opened| chosen_id == Some(opened.stored.id as usize));
    let row = |listing: &&Listing| {
        let question = percent_encoded(&listing.id);
        json!({
            "listing": listing,
            "marks": listing.marks.to_string(),
            "is_own": has_question(&own, &listing.id),
            "is_added": chosen.is_some_and(|opened| opened.draft.named().any(|id| id == listing.id)),
            "address": format!("{}&skip={}&question={question}", query.list_address(), query.skip),
        })
    };
    let mut page = me
        .page("instructor/bank.html")
        .with("asked", &query)
        .with("rows", shown.iter().map(row).collect::<Value>())
        .with("drafts", drafts.iter().map(destinations).collect::<Value>())
        .with("found", found.len())
        .with("later", Some(query.skip.saturating_add(ON_A_PAGE)).filter(|skip| *skip < found.len()))
        .with("earlier", query.skip.saturating_sub(ON_A_PAGE))
        .with("list", query.list_address())
        .with("topics", catalogue.topics())
        .with("kinds", Kind::NAMES.map(|(name, _)| name))
        .with("levels", Search::LEVELS)
        .with("other_numbers", query.numbers.wrapping_add(1));
    if let Some(OpenDraft { stored, draft }) = chosen {
        let total = Catalogue::of(draft, &own).await?.total(draft);
        page = page.with("chosen", json!({ "title": stored.title, "address": address_of(stored.id), "total": total }));
    }
    if !shown.is_empty() {
        let draft = draft_of("Question bank", shown.iter().map(|listing| listing.id.as_str()));
        let preview = if query.question.is_empty() { Preview::Questions } else { Preview::Solutions };
        page = with_trial(page, Trial::of(&context, draft, query.numbers, preview).await?);
    }
    Ok(page.into_response())
}

/// A draft's title, and each place in it that takes questions: its value as `to`, and its name.
fn destinations(OpenDraft { stored, draft }: &OpenDraft) -> Value {
    let option = |Destination { places, name }| json!([editor::with_places(stored.id, &places), name]);
    json!({ "title": stored.title, "places": editing::destinations(draft).into_iter().map(option).collect::<Value>() })
}

async fn add(me: Instructor, Query(query): Query<BankQuery>, RawQuery(raw_query): RawQuery, form: Form) -> Reply {
    let id = form.text("add");
    let notice = match drafts::add_question(&me.context(), &editor::places(&query.to), &id).await? {
        Addition::AlreadyThere { title, draft_title } => format!("“{title}” is in {draft_title} already."),
        Addition::Added { title, destination, began_using_own_questions: false } => {
            format!("“{title}” is added to {destination}.")
        }
        Addition::Added { title, destination, began_using_own_questions: true } => {
            format!("“{title}” is added to {destination}. The draft now uses your own questions, in its picks too.")
        }
    };
    Ok(me.done(notice, &format!("/instructor/bank?{}#{}", raw_query.unwrap_or_default(), percent_encoded(&id))))
}
