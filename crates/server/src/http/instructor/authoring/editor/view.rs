//! What `instructor/draft.html` shows of a draft.

use flyball_exam::words::counted;
use flyball_generator::blueprint::draft::{Draft, Entry, Member, Section, Spot};
use flyball_generator::{Kind, Search};
use serde_json::{Value, json};

use super::controls;
use super::fields::control_at;
use crate::http::instructor::download::percent_encoded;
use crate::services::authoring::catalogue::{Catalogue, name_of, numbering};
use crate::store::OwnFile;

pub fn of(draft: &Draft, catalogue: &Catalogue, own: &[OwnFile]) -> Value {
    let sections = draft.sections.iter().zip(numbering(draft)).enumerate();
    json!({
        "title": draft.get("title"),
        "total": catalogue.total(draft),
        "uses_own": !draft.bank.is_empty(),
        "unused_versions": catalogue.replaced_by(draft, own),
        "pick_seed": draft.get("pick_seed"),
        "settings": controls::of(draft, own),
        "assumptions": assumptions(draft),
        "sections": sections.map(|(at, (one, numbers))| section(catalogue, at, one, &numbers)).collect::<Value>(),
        "kinds": Kind::NAMES.map(|(name, _)| name),
        "levels": Search::LEVELS,
    })
}

/// Each set ends with an empty row, and an empty set comes last.
fn assumptions(draft: &Draft) -> Value {
    let blank = (String::new(), String::new());
    let mut sets = Vec::new();
    for (set, values) in draft.also_accept.iter().chain([&Vec::new()]).enumerate() {
        let mut rows = Vec::new();
        for (at, (name, value)) in values.iter().chain([&blank]).enumerate() {
            rows.push(json!({ "id": control_at(Spot::Assumption(set, at)), "name": name, "value": value }));
        }
        sets.push(rows);
    }
    json!(sets)
}

fn section(catalogue: &Catalogue, at: usize, section: &Section, numbers: &[String]) -> Value {
    let entry = |(place, entry): (usize, &Entry)| {
        let members = entry.members.iter().enumerate().map(|(own, one)| member(catalogue, [at, place, own], one));
        let questions = catalogue.questions(entry);
        let each = if questions.len() > 1 { " each" } else { "" };
        json!({
            "at": format!("{at}-{place}"),
            "name": numbers[place],
            "worth": counted(questions.first().copied().unwrap_or_default(), "mark") + each,
            "is_one_question": entry.is_one_question,
            "members": members.collect::<Value>(),
        })
    };
    json!({
        "id": control_at(Spot::Section(at)),
        "at": at.to_string(),
        "name": name_of(at, section),
        "title": section.title,
        "answer": section.answer,
        "worth": counted(catalogue.section(section), "mark"),
        "entries": section.entries.iter().enumerate().map(entry).collect::<Value>(),
    })
}

fn member(catalogue: &Catalogue, [section, entry, at]: [usize; 3], member: &Member) -> Value {
    let question = |id: &String| {
        let listing = catalogue.get(id);
        let address = format!("/instructor/bank?question={}", percent_encoded(id));
        let about = listing.map(|known| format!("{}, {}", known.kind, counted(known.marks, "mark")));
        json!({ "id": id, "title": listing.map_or(id, |known| &known.title), "about": about, "address": address })
    };
    let pick = &member.pick;
    // A topic that is not in the bank is still offered, or saving would drop it.
    let mut topics = catalogue.topics();
    topics.extend(pick.topics.iter().map(String::as_str));
    let wanted = [pick.topics.join(" or "), pick.kind.clone(), pick.levels.join(" or ")];
    let wanted: Vec<String> = wanted.into_iter().filter(|words| !words.is_empty()).collect();
    json!({
        "id": control_at(Spot::Member(section, entry, at)),
        "at": format!("{section}-{entry}-{at}"),
        "typed": member,
        "is_pick": member.is_pick(),
        "named": (!member.question.is_empty()).then(|| question(&member.question)),
        "pool": member.pool.iter().flatten().map(question).collect::<Value>(),
        "topics": member.is_pick().then_some(topics),
        "wanted": wanted.join("; "),
        "among": counted(catalogue.candidates(member).len(), "question"),
        "unscaled": catalogue.unscaled(member).to_string(),
    })
}
