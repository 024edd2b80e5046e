//! Reading an exam file into a draft. Only what a draft has no place for is a fault, so nothing is dropped in silence.

use std::path::Path;
use std::sync::LazyLock;

use flyball_exam::{Diagnostic, Diagnostics};

use super::{Draft, Entry, HEADING, LOGO, MARKING, Member, Section};
use crate::bank::Kind;
use crate::bank::question::level;
use crate::support::files::{FileSource, TextFile};
use crate::support::yaml::{Document, Fields, Node};

pub(crate) static AT_THE_TOP: LazyLock<Vec<&str>> =
    LazyLock::new(|| [&HEADING[..], &["logo", "bank", "marking", "sections"]].concat());
pub(crate) static UNDER_MARKING: LazyLock<Vec<&str>> = LazyLock::new(|| [&MARKING[..], &["also_accept"]].concat());
static UNDER_LOGO: LazyLock<[&str; 3]> = LazyLock::new(|| LOGO.map(|(_, key)| key));
const IN_A_MEMBER: &[&str] = &["marks", "question", "count", "each_student", "pool", "topic", "kind", "level"];

/// What a YAML file turns out to be. No other file is read to find out.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Contents {
    /// An exam file.
    #[non_exhaustive]
    Exam {
        /// What it says.
        draft: Box<Draft>,
        /// Whether it has comments, which a draft does not keep.
        has_comments: bool,
    },
    /// Anything else, which should be a question file.
    #[non_exhaustive]
    Question {
        /// The file that it names as its figure.
        image: Option<String>,
    },
}

impl Contents {
    /// Reads the file at `path`, and adds to `warnings` if its encoding had to be guessed.
    pub fn of(path: &Path, warnings: &mut Vec<Diagnostic>) -> Result<Self, Diagnostics> {
        Self::read(&FileSource::disk(), path, warnings)
    }

    /// The same from any `files`.
    pub fn read(files: &FileSource, path: &Path, warnings: &mut Vec<Diagnostic>) -> Result<Self, Diagnostics> {
        let file = files.open(path, warnings)?;
        let hashes_in_file = file.text.matches('#').count();
        let document = Document::parse(file)?;
        if !crate::blueprint::is_exam(&document) {
            let image =
                document.root().value_under("figure").and_then(|figure| figure.value_under("image")).map(as_typed);
            return document.finish(Some(Self::Question { image }));
        }
        let draft = document.finish(Some(read(document.root())))?;
        // A `#` starts a comment unless it has become part of a value.
        let has_comments = hashes_in_file > draft.to_string().matches('#').count();
        Ok(Self::Exam { draft: draft.into(), has_comments })
    }
}

impl Draft {
    /// Reads the `text` of an exam file, which faults will call `file`.
    pub fn parse(file: &str, text: &str) -> Result<Self, Diagnostics> {
        let document = Document::parse(TextFile { name: file.to_owned(), text: text.to_owned(), folder: None })?;
        document.finish(Some(read(document.root())))
    }
}

fn as_typed(node: Node) -> String {
    node.prose().unwrap_or_default().to_owned()
}

fn text(fields: &Fields, key: &str) -> String {
    fields.prose(key).unwrap_or_default()
}

fn list<'d, T>(fields: &Fields<'d>, key: &str, read: impl FnMut(Node<'d>) -> T) -> Vec<T> {
    fields.get(key).into_iter().flat_map(Node::items).map(read).collect()
}

fn read(root: Node) -> Draft {
    let fields = root.fields(&AT_THE_TOP);
    let mut draft = Draft::default();
    HEADING.into_iter().for_each(|key| draft.set(key, &text(&fields, key)));
    if let Some(logo) = fields.get("logo").filter(|logo| logo.is_map()).map(|logo| logo.fields(&*UNDER_LOGO)) {
        logo.need("image", "crest.png");
        LOGO.into_iter().for_each(|(setting, key)| draft.set(setting, &text(&logo, key)));
    } else {
        draft.set("logo", &text(&fields, "logo"));
    }
    if let Some(marking) = fields.get("marking").map(|marking| marking.fields(&UNDER_MARKING)) {
        MARKING.into_iter().for_each(|key| draft.set(key, &text(&marking, key)));
        draft.also_accept = list(&marking, "also_accept", assumptions);
        draft.also_accept.retain(|set| !set.is_empty());
    }
    Draft { bank: list(&fields, "bank", as_typed), sections: list(&fields, "sections", section), ..draft }
}

fn assumptions(set: Node) -> Vec<(String, String)> {
    let value = |node: Node| {
        let items = node.items().into_iter().map(as_typed).collect::<Vec<_>>().join(", ");
        if node.is_list() { format!("[{items}]") } else { items }
    };
    set.entries().into_iter().map(|entry| (entry.name.to_owned(), value(entry.value))).collect()
}

fn section(node: Node) -> Section {
    let fields = node.fields(&["title", "answer", "questions"]);
    let entry = |node: Node| {
        let members = node.each("question", |node| Some(member(node))).unwrap_or_default();
        Entry { is_one_question: node.is_list() && members.len() == 1, members }
    };
    let entries = list(&fields, "questions", entry);
    Section { title: text(&fields, "title"), answer: text(&fields, "answer"), entries }
}

/// A list of one keeps its brackets, or it would become a total.
fn marks(node: Node) -> String {
    let items = node.items().into_iter().map(as_typed).collect::<Vec<_>>().join(", ");
    if node.is_list() && node.len() < 2 { format!("[{items}]") } else { items }
}

fn member(node: Node) -> Member {
    let id = |node: Node| crate::bank::id_in(&as_typed(node));
    if !node.is_map() {
        return Member::named(&id(node));
    }
    let fields = node.fields(IN_A_MEMBER);
    let marks = fields.get("marks").map(marks).unwrap_or_default();
    let mut member = Member { marks, count: text(&fields, "count"), ..Member::default() };
    if let Some(question) = fields.get("question") {
        fields.forbid(&IN_A_MEMBER[2..], "`question`");
        member.question = id(question);
    } else if fields.get("pool").is_some() {
        fields.forbid(&IN_A_MEMBER[5..], "`pool`");
        member.pool = Some(list(&fields, "pool", id));
    }
    let kind = fields.get("kind").and_then(|kind| kind.one_of("kind", &Kind::NAMES));
    member.pick.kind = kind.map(Kind::name).unwrap_or_default().to_owned();
    member.pick.topics = list(&fields, "topic", as_typed);
    member.pick.levels = list(&fields, "level", |node| level(node).unwrap_or_default().to_owned());
    member.each_student = fields.get("each_student").and_then(Node::flag).unwrap_or(member.pool.is_some());
    member
}
