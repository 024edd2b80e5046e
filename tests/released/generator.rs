//! `flyball-generator`, as it was released.

use std::fmt::{Debug, Display};
use std::path::{Path, PathBuf};
use std::thread::ThreadId;
use std::time::Duration;

use flyball_generator::{
    Bank, Candidates, Edit, Exam, Kind, Listing, Mendable, Mended, Question, Search, Subject, add_papers, check, draft,
    lms, mend, mendable, practice, publish, results, sample, secret, starter, watch, web,
};
use flyball_grader as grader;
use flyball_solver as solver;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::AutoTraits;

fn items_of_root() {
    let _: fn(&mut grader::issued::Issued, &Candidates) -> Result<usize, grader::Diagnostic> = add_papers;
    let _: fn(&mut grader::issued::Issued, Option<&Exam>, &[Edit], &str) -> Result<Mended, grader::Diagnostics> = mend;
    let _: fn(&grader::issued::Issued) -> Result<Vec<Mendable>, grader::Diagnostic> = mendable;
    let _: fn() -> String = secret;
}

fn struct_bank() {
    implements!(Bank: AutoTraits + Clone + Debug);
    let _: fn(&Bank) -> Result<Vec<Question>, grader::Diagnostics> = Bank::list;
    let _: fn(&[PathBuf]) -> Result<Bank, grader::Diagnostic> = Bank::with_folders;
    fn call_ids(it: &Bank) -> impl Iterator<Item = &str> {
        Bank::ids(it)
    }
}

fn enum_candidates(it: Candidates) {
    match it {
        Candidates::Roster(value) => {
            let _: Vec<grader::roster::Student> = value;
        }
        Candidates::Numbered(value) => {
            let _: usize = value;
        }
        _ => {}
    }
    implements!(Candidates: AutoTraits + Clone + Debug);
}

fn enum_edit(it: Edit) {
    match it {
        Edit::Tolerance(value) => {
            let _: String = value;
        }
        Edit::Marks(value) => {
            let _: String = value;
        }
        Edit::Key(value) => {
            let _: String = value;
        }
        Edit::Options(first, second) => {
            let _: String = first;
            let _: Vec<usize> = second;
        }
        Edit::Void(first, second) => {
            let _: String = first;
            let _: grader::issued::Void = second;
        }
        Edit::Unvoid(value) => {
            let _: String = value;
        }
        _ => {}
    }
    implements!(Edit: AutoTraits + Clone + Debug + Eq + PartialEq);
}

fn struct_exam() {
    implements!(Exam: AutoTraits + Clone + Debug);
    let _: fn(&Exam, &Candidates, &str) -> Result<grader::issued::Issued, grader::Diagnostics> = Exam::issue;
    let _: fn(&Exam) -> Vec<Listing> = Exam::listings;
    let _: fn(&Path) -> Result<Exam, grader::Diagnostics> = Exam::load;
    let _: fn(&Path, &Path) -> Result<Exam, grader::Diagnostics> = Exam::load_within;
    let _: fn(&Exam) -> &[grader::Diagnostic] = Exam::warnings;
}

fn enum_kind(it: Kind) {
    match it {
        Kind::Numerical => {}
        Kind::Choice => {}
        Kind::Written => {}
        _ => {}
    }
    implements!(Kind: AutoTraits + Clone + Copy + Debug + Eq + PartialEq);
    const _: [(&str, Kind); 3] = Kind::NAMES;
    let _: fn(Kind) -> &'static str = Kind::name;
}

fn struct_listing(it: Listing) {
    let _: String = it.id;
    let _: String = it.title;
    let _: String = it.topic;
    let _: String = it.kind;
    let _: String = it.level;
    let _: grader::Marks = it.marks;
    implements!(Listing: AutoTraits + Clone + Debug + DeserializeOwned + From<&'static Question> + Serialize);
}

fn struct_mendable(it: Mendable) {
    let _: usize = it.question;
    let _: usize = it.place;
    let _: String = it.name;
    let _: String = it.label;
    let _: Vec<usize> = it.right;
    implements!(Mendable: AutoTraits + Clone + Debug + Serialize);
    let _: fn(&Mendable, &grader::issued::Issued, &grader::issued::Paper) -> Option<String> = Mendable::key_on;
}

fn struct_mended(it: Mended) {
    let _: Vec<String> = it.changes;
    let _: Vec<grader::Diagnostic> = it.warnings;
    implements!(Mended: AutoTraits + Clone + Debug + Default);
}

fn struct_question() {
    implements!(Question: AutoTraits + Clone + Debug);
    let _: fn(&Question) -> &str = Question::id;
    let _: fn(&Question) -> Kind = Question::kind;
    let _: fn(&Question) -> grader::Marks = Question::marks;
    let _: fn(&Question, &[String]) -> bool = Question::mentions;
    let _: fn(&Question) -> Option<&str> = Question::model;
    let _: fn(&Question) -> &str = Question::title;
    let _: fn(&Question) -> &str = Question::topic;
}

fn struct_search(it: Search) {
    let _: String = it.words;
    let _: Vec<String> = it.topics;
    let _: String = it.kind;
    let _: Vec<String> = it.levels;
    implements!(Search: AutoTraits + Clone + Debug + Default + Eq + PartialEq + Serialize);
    const _: [&str; 6] = Search::LEVELS;
    let _: fn(&Search, &Listing) -> bool = Search::finds;
}

fn enum_subject(it: Subject) {
    match it {
        Subject::Exam(value) => {
            let _: Box<Exam> = value;
        }
        Subject::Question(value) => {
            let _: Box<Question> = value;
        }
        _ => {}
    }
    implements!(Subject: AutoTraits + Clone + Debug);
    let _: fn(&Path) -> Result<Vec<PathBuf>, grader::Diagnostic> = Subject::files;
    let _: fn(&Path) -> Result<Subject, grader::Diagnostics> = Subject::load;
    let _: fn(&Subject, &str) -> Result<Vec<u8>, grader::Diagnostics> = Subject::preview;
}

fn items_of_check() {
    let _: fn(&Subject, usize) -> Vec<check::Report> = check::subject;
}

fn struct_check_report(it: check::Report) {
    let _: String = it.id;
    let _: usize = it.draws;
    let _: usize = it.distinct;
    let _: f64 = it.possible;
    let _: usize = it.tried;
    let _: Vec<(usize, String)> = it.refused;
    let _: Vec<check::Spread> = it.answers;
    let _: Vec<(String, f64)> = it.verdicts;
    let _: Vec<grader::Diagnostic> = it.faults;
    implements!(check::Report: AutoTraits + Clone + Debug + Default + Display);
}

fn struct_check_spread(it: check::Spread) {
    let _: String = it.step;
    let _: solver::Quantity = it.least;
    let _: solver::Quantity = it.median;
    let _: solver::Quantity = it.greatest;
    let _: f64 = it.copying;
    implements!(check::Spread: AutoTraits + Clone + Debug);
}

fn enum_draft_contents(it: draft::Contents) {
    match it {
        draft::Contents::Exam { draft, has_comments, .. } => {
            let _: Box<draft::Draft> = draft;
            let _: bool = has_comments;
        }
        draft::Contents::Question { image, .. } => {
            let _: Option<String> = image;
        }
        _ => {}
    }
    implements!(draft::Contents: AutoTraits + Clone + Debug);
    let _: fn(&Path, &mut Vec<grader::Diagnostic>) -> Result<draft::Contents, grader::Diagnostics> =
        draft::Contents::of;
}

fn struct_draft_draft(it: draft::Draft) {
    let _: Vec<String> = it.bank;
    let _: Vec<Vec<(String, String)>> = it.also_accept;
    let _: Vec<draft::Section> = it.sections;
    implements!(draft::Draft: AutoTraits + Clone + Debug + Default + Display + Eq + PartialEq);
    let _: for<'s> fn(&'s draft::Draft, &str) -> &'s str = draft::Draft::get;
    let _: fn(&str, &str) -> Result<draft::Draft, grader::Diagnostics> = draft::Draft::parse;
    let _: fn(&mut draft::Draft, &'static str, &str) = draft::Draft::set;
    let _: fn(&draft::Draft) -> Vec<draft::Spot> = draft::Draft::spots;
    fn call_members(it: &draft::Draft) -> impl Iterator<Item = &draft::Member> {
        draft::Draft::members(it)
    }
    fn call_named(it: &draft::Draft) -> impl Iterator<Item = &str> {
        draft::Draft::named(it)
    }
    fn call_settings() -> impl Iterator<Item = &'static str> {
        draft::Draft::settings()
    }
}

fn struct_draft_entry(it: draft::Entry) {
    let _: Vec<draft::Member> = it.members;
    let _: bool = it.is_one_question;
    implements!(draft::Entry: AutoTraits + Clone + Debug + Default + Eq + PartialEq);
    let _: fn(&draft::Entry) -> bool = draft::Entry::is_group;
    let _: fn(draft::Member) -> draft::Entry = draft::Entry::of;
}

fn struct_draft_member(it: draft::Member) {
    let _: String = it.question;
    let _: Option<Vec<String>> = it.pool;
    let _: Search = it.pick;
    let _: String = it.count;
    let _: bool = it.each_student;
    let _: String = it.marks;
    implements!(draft::Member: AutoTraits + Clone + Debug + Default + Eq + PartialEq + Serialize);
    let _: fn(&draft::Member) -> bool = draft::Member::is_pick;
    let _: fn(&str) -> draft::Member = draft::Member::named;
}

fn struct_draft_section(it: draft::Section) {
    let _: String = it.title;
    let _: String = it.answer;
    let _: Vec<draft::Entry> = it.entries;
    implements!(draft::Section: AutoTraits + Clone + Debug + Default + Eq + PartialEq);
}

fn enum_draft_spot(it: draft::Spot) {
    match it {
        draft::Spot::Whole => {}
        draft::Spot::Setting(value) => {
            let _: &'static str = value;
        }
        draft::Spot::Assumption(first, second) => {
            let _: usize = first;
            let _: usize = second;
        }
        draft::Spot::Section(value) => {
            let _: usize = value;
        }
        draft::Spot::Member(first, second, third) => {
            let _: usize = first;
            let _: usize = second;
            let _: usize = third;
        }
        _ => {}
    }
    implements!(draft::Spot: AutoTraits + Clone + Copy + Debug + Eq + PartialEq);
}

fn struct_lms_plan<'a>(_: lms::Plan<'a>) {
    implements!(lms::Plan<'static>: AutoTraits);
    let _: fn(&lms::Plan<'a>) -> Vec<String> = lms::Plan::losses;
    let _: fn(&'a grader::issued::Issued, lms::Target, usize) -> Result<lms::Plan<'a>, grader::Diagnostic> =
        lms::Plan::new;
    let _: fn(&lms::Plan<'a>) -> Vec<lms::Pool> = lms::Plan::pools;
    let _: fn(&lms::Plan<'a>) -> usize = lms::Plan::variants;
    let _: fn(&lms::Plan<'a>, &(dyn Fn() + Sync)) -> Result<Vec<u8>, grader::Diagnostic> = lms::Plan::write;
}

fn struct_lms_pool(it: lms::Pool) {
    let _: String = it.name;
    let _: grader::Marks = it.marks;
    let _: usize = it.variants;
    implements!(lms::Pool: AutoTraits + Clone + Debug + Eq + PartialEq);
}

fn enum_lms_target(it: lms::Target) {
    match it {
        lms::Target::Moodle => {}
        lms::Target::Canvas => {}
        _ => {}
    }
    implements!(lms::Target: AutoTraits + Clone + Copy + Debug + Eq + PartialEq);
    let _: fn(lms::Target) -> &'static str = lms::Target::ending;
    let _: fn(lms::Target) -> &'static str = lms::Target::how_to_import;
    let _: fn(lms::Target) -> &'static str = lms::Target::name;
}

fn items_of_practice() {
    let _: fn(&Question, &str) -> Result<grader::issued::Issued, grader::Diagnostics> = practice::issue;
    let _: fn(&[PathBuf]) -> Result<Vec<Question>, grader::Diagnostics> = practice::questions;
}

fn items_of_publish() {
    const _: &str = publish::KEY;
    const _: &str = publish::PAPERS;
    const _: &str = publish::PRINT;
    const _: &str = publish::SCHEME;
    const _: &str = publish::SLIPS;
    const _: &str = publish::SOLUTIONS;
    let _: fn(&Path, &publish::Options) -> Result<(), grader::Diagnostic> = publish::check_free;
    let _: fn(&grader::issued::Issued, &Path) -> bool = publish::is_untouched;
    let _: fn(&grader::issued::Issued, &grader::issued::Paper) -> Result<String, grader::Diagnostic> =
        publish::paper_source;
    let _: fn(
        &grader::issued::Issued,
        &grader::issued::Issued,
        &Path,
        &(dyn Fn() + Sync),
    ) -> Result<publish::Updated, grader::Diagnostics> = publish::update;
    let _: fn(
        &grader::issued::Issued,
        &Path,
        &publish::Options,
        &(dyn Fn() + Sync),
    ) -> Result<Vec<grader::Diagnostic>, grader::Diagnostic> = publish::write;
    fn call_publish_catch_up<Progress: Fn() + Sync>(
        issued: &grader::issued::Issued,
        folder: &Path,
        codes: &[(String, String)],
        begin: impl FnOnce(usize) -> Progress,
    ) -> Result<Vec<grader::Diagnostic>, grader::Diagnostics> {
        publish::catch_up(issued, folder, codes, begin)
    }
    fn call_publish_new_codes<'a>(
        papers: impl IntoIterator<Item = &'a grader::issued::Paper>,
    ) -> Vec<(String, String)> {
        publish::new_codes(papers)
    }
}

fn struct_publish_options(it: publish::Options) {
    let _: bool = it.papers;
    let _: bool = it.solutions;
    let _: bool = it.print;
    let _: bool = it.scheme;
    let _: bool = it.slips;
    let _: bool = it.replace;
    implements!(publish::Options: AutoTraits + Clone + Debug + Default);
}

fn struct_publish_updated(it: publish::Updated) {
    let _: Vec<String> = it.files;
    let _: Vec<grader::Diagnostic> = it.warnings;
    implements!(publish::Updated: AutoTraits + Clone + Debug);
}

fn items_of_results() {
    let _: fn(
        &grader::issued::Issued,
        &[grader::sheet::Script],
        &Path,
        &results::Options,
        &(dyn Fn() + Sync),
    ) -> Result<grader::report::Staged, grader::Diagnostic> = results::stage;
    let _: fn(
        &grader::issued::Issued,
        &[grader::sheet::Script],
        &Path,
        &results::Options,
        &(dyn Fn() + Sync),
    ) -> Result<grader::report::Summary, grader::Diagnostic> = results::write;
    fn call_results_web_report(
        issued: &grader::issued::Issued,
        summary: &grader::report::Summary,
    ) -> impl Serialize + use<> {
        results::web_report(issued, summary)
    }
}

fn struct_results_options(it: results::Options) {
    let _: bool = it.feedback;
    implements!(results::Options: AutoTraits + Clone + Debug + Default);
}

fn items_of_sample() {
    const _: &str = sample::ANSWERS;
    const _: &str = sample::EXAM;
    const _: &str = sample::ROSTER;
    let _: fn(&grader::issued::Issued, &Path) -> Result<(), grader::Diagnostic> = sample::write_answers;
    let _: fn(&Path) -> Result<(), grader::Diagnostic> = sample::write_sources;
}

fn items_of_starter() {
    const _: [(&str, &str); 5] = starter::FILES;
    let _: &[starter::Pattern] = starter::PATTERNS;
    const _: &str = starter::SAMPLE_QUESTION;
}

fn struct_starter_pattern(it: starter::Pattern) {
    let _: &'static str = it.name;
    let _: &'static str = it.about;
    implements!(starter::Pattern: AutoTraits + Debug);
    let _: fn(&starter::Pattern) -> &'static str = starter::Pattern::exam;
    let _: fn(&starter::Pattern, &Path) -> Result<(), grader::Diagnostic> = starter::Pattern::write;
}

fn items_of_watch() {
    let _: fn() -> Vec<watch::Call> = watch::under_way;
}

fn struct_watch_call() {
    implements!(watch::Call: AutoTraits + Clone + Debug);
    let _: fn(&watch::Call) -> Option<(Duration, u64)> = watch::Call::allowance;
    let _: fn(&watch::Call) -> u64 = watch::Call::number;
    let _: fn(&watch::Call, &str) -> grader::Diagnostic = watch::Call::refusal;
    let _: fn(&watch::Call) -> ThreadId = watch::Call::thread;
}

fn items_of_web() {
    let _: fn(&grader::issued::Issued, &grader::issued::Paper) -> Result<web::WebPaper, grader::Diagnostic> =
        web::paper;
    let _: fn(&grader::issued::Issued, &[grader::issued::Paper], &(dyn Fn() + Sync)) -> Result<(), grader::Diagnostic> =
        web::rehearse;
    let _: fn(&grader::issued::Issued, &grader::issued::Variant, usize) -> Option<web::WebRubric> = web::rubric;
    let _: fn(&grader::issued::Issued, &grader::issued::Paper) -> Vec<web::WebSolution> = web::solutions;
}

fn struct_web_web_item(it: web::WebItem) {
    let _: String = it.label;
    let _: String = it.text_html;
    let _: Option<String> = it.figure_html;
    let _: Vec<web::WebPart> = it.parts;
    implements!(web::WebItem: AutoTraits + Clone + Debug + Serialize);
}

fn struct_web_web_option(it: web::WebOption) {
    let _: char = it.letter;
    let _: String = it.html;
    implements!(web::WebOption: AutoTraits + Clone + Debug + Serialize);
}

fn struct_web_web_paper(it: web::WebPaper) {
    let _: Vec<web::WebSection> = it.sections;
    implements!(web::WebPaper: AutoTraits + Clone + Debug + Serialize);
}

fn struct_web_web_part(it: web::WebPart) {
    let _: String = it.label;
    let _: &'static str = it.kind;
    let _: String = it.ask_html;
    let _: grader::Marks = it.marks;
    let _: String = it.unit;
    let _: Vec<web::WebOption> = it.options;
    let _: bool = it.several;
    implements!(web::WebPart: AutoTraits + Clone + Debug + Serialize);
}

fn struct_web_web_question(it: web::WebQuestion) {
    let _: usize = it.number;
    let _: grader::Marks = it.marks;
    let _: Vec<web::WebItem> = it.items;
    implements!(web::WebQuestion: AutoTraits + Clone + Debug + Serialize);
}

fn struct_web_web_rubric(it: web::WebRubric) {
    let _: Vec<String> = it.points_html;
    let _: Option<String> = it.model_html;
    implements!(web::WebRubric: AutoTraits + Clone + Debug);
}

fn struct_web_web_section(it: web::WebSection) {
    let _: Option<String> = it.title;
    let _: Option<usize> = it.answer;
    let _: Option<String> = it.rule;
    let _: Vec<web::WebQuestion> = it.questions;
    implements!(web::WebSection: AutoTraits + Clone + Debug + Serialize);
}

fn struct_web_web_solution(it: web::WebSolution) {
    let _: String = it.label;
    let _: String = it.working_html;
    let _: Vec<String> = it.answers_html;
    let _: bool = it.is_whole;
    implements!(web::WebSolution: AutoTraits + Clone + Debug + Serialize);
}
