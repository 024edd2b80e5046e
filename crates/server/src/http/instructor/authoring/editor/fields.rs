//! The names of the form's fields, and reading a draft from them.

use std::collections::HashMap;

use flyball_generator::blueprint::draft::{Draft, Entry, Member, Section, Spot};

use crate::http::common::fields::Fields;
use crate::services::authoring::QUESTIONS_FOLDER;

/// The id of a thing on the page. The names of its fields begin with it.
pub fn control_at(spot: Spot) -> String {
    match spot {
        Spot::Setting(name) => name.to_owned(),
        Spot::Assumption(set, value) => format!("accept-{set}-{value}"),
        Spot::Section(section) => format!("section-{section}"),
        Spot::Member(section, entry, member) => format!("member-{section}-{entry}-{member}"),
        _ => String::new(),
    }
}

/// The numbers in `0-2-1`.
pub fn places(text: &str) -> Vec<usize> {
    text.split('-').map_while(|place| place.parse().ok()).collect()
}

/// A draft's id and `places` in it, such as `7-0-2`.
pub fn with_places(draft: i64, places: &[usize]) -> String {
    places.iter().fold(draft.to_string(), |text, place| format!("{text}-{place}"))
}

/// The values that were sent under each name.
struct Posted<'a>(HashMap<&'a str, Vec<&'a str>>);

impl Posted<'_> {
    fn all(&self, name: &str) -> Vec<String> {
        let values = self.0.get(name).into_iter().flatten().map(|value| value.trim().replace("\r\n", "\n"));
        values.filter(|value| !value.is_empty()).collect()
    }

    fn text(&self, name: &str) -> String {
        self.all(name).pop().unwrap_or_default()
    }

    /// The ids of the things at `spot(0)`, `spot(1)` and so on, for as long as they have this `field`.
    fn each(&self, spot: impl Fn(usize) -> Spot, field: &str) -> Vec<String> {
        (0..).map(|at| control_at(spot(at))).take_while(|id| self.0.contains_key(&*format!("{id}.{field}"))).collect()
    }

    fn assumptions(&self, set: usize) -> Vec<(String, String)> {
        let pair = |id: &String| match (self.text(&format!("{id}.name")), self.text(&format!("{id}.value"))) {
            (name, value) if name.is_empty() => (!value.is_empty()).then(|| ("unnamed".to_owned(), value)),
            pair => Some(pair),
        };
        self.each(|at| Spot::Assumption(set, at), "name").iter().filter_map(pair).collect()
    }

    fn section(&self, at: usize, id: &str) -> Section {
        let entry = |(place, first): (usize, &String)| {
            let mut entry = Entry::default();
            let members = self.each(|member| Spot::Member(at, place, member), "marks");
            entry.members = members.iter().map(|id| self.member(id)).collect();
            entry.is_one_question = !self.text(&format!("{first}.is_one_question")).is_empty();
            entry
        };
        let mut section = Section::default();
        section.title = self.text(&format!("{id}.title"));
        section.answer = self.text(&format!("{id}.answer"));
        section.entries =
            self.each(|place| Spot::Member(at, place, 0), "marks").iter().enumerate().map(entry).collect();
        section
    }

    fn member(&self, id: &str) -> Member {
        let text = |name| self.text(&format!("{id}.{name}"));
        let all = |name| self.all(&format!("{id}.{name}"));
        let mut member = Member::named(&text("question"));
        member.marks = text("marks");
        member.count = text("count");
        member.each_student = !text("each_student").is_empty();
        member.pool = self.0.contains_key(&*format!("{id}.pool")).then(|| all("pool"));
        member.pick.topics = all("topic");
        member.pick.kind = text("kind");
        member.pick.levels = all("level");
        member
    }
}

pub fn read(fields: &Fields) -> Draft {
    let mut posted = Posted(HashMap::new());
    fields.0.iter().for_each(|(name, value)| posted.0.entry(name).or_default().push(value));
    let mut draft = Draft::default();
    Draft::settings().for_each(|name| draft.set(name, &posted.text(name)));
    for time in ["opens", "closes"] {
        draft.set(time, &posted.text(time).replacen('T', " ", 1));
    }
    draft.bank = Vec::from_iter((!posted.text("own").is_empty()).then(|| QUESTIONS_FOLDER.to_owned()));
    let sets = 0..posted.each(|set| Spot::Assumption(set, 0), "name").len();
    draft.also_accept = sets.map(|set| posted.assumptions(set)).filter(|set| !set.is_empty()).collect();
    let sections = posted.each(Spot::Section, "title");
    draft.sections = sections.iter().enumerate().map(|(at, id)| posted.section(at, id)).collect();
    draft
}
