//! `flyball-grader`, as it was released.

use std::collections::HashMap;
use std::error::Error;
use std::fmt::{Debug, Display};
use std::fs::File;
use std::hash::Hash;
use std::io;
use std::io::Write;
use std::iter::Sum;
use std::ops::Add;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use flyball_grader::{
    Diagnostic, Diagnostics, Mapping, Marks, codes, files, issued, marking, report, roster, sheet, statistics, typed,
};
use flyball_solver as solver;
use jiff::Timestamp;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::AutoTraits;

fn struct_diagnostic(it: Diagnostic) {
    let _: String = it.file;
    let _: Option<usize> = it.line;
    let _: String = it.problem;
    let _: String = it.hint;
    implements!(Diagnostic: AutoTraits + Clone + Debug + Display + Eq + Error + PartialEq);
    implements!(Diagnostics: From<Diagnostic>);
    fn call_new(
        file: impl Display,
        line: Option<usize>,
        problem: impl Into<String>,
        hint: impl Into<String>,
    ) -> Diagnostic {
        Diagnostic::new(file, line, problem, hint)
    }
    fn call_of(file: impl Display, line: Option<usize>, fault: solver::Fault) -> Diagnostic {
        Diagnostic::of(file, line, fault)
    }
}

fn struct_diagnostics(it: Diagnostics) {
    let _: Vec<Diagnostic> = it.0;
    let _ = Diagnostics(it.0);
    implements!(Diagnostics: AutoTraits + Clone + Debug + Default + Display + Eq + Error + PartialEq);
    fn call_or<T>(it: Diagnostics, value: T) -> Result<T, Diagnostics> {
        Diagnostics::or(it, value)
    }
}

fn struct_mapping() {
    implements!(Mapping: AutoTraits + Clone + Debug + Display + Eq + FromStr<Err = solver::Fault> + PartialEq);
}

fn struct_marks() {
    implements!(Marks: AutoTraits + Add<Output = Marks> + Clone + Copy + Debug + Default + DeserializeOwned + Display);
    implements!(Marks: Eq + FromStr<Err = solver::Fault> + Hash + Ord + PartialEq + PartialOrd + Serialize + Sum);
    implements!(Marks: TryFrom<String, Error = solver::Fault>);
    implements!(String: From<Marks>);
    const _: Marks = Marks::ZERO;
    let _: fn(Marks, Marks, Marks) -> Marks = Marks::scaled;
    let _: fn(Marks) -> f64 = Marks::to_f64;
    let _: fn(Marks) -> serde_json::Value = Marks::to_json;
    let _: fn(i32) -> Marks = Marks::whole;
}

fn items_of_codes() {
    const _: &str = codes::FILE_NAME;
    let _: fn(&str) -> String = codes::normalise;
    let _: fn(&Path) -> Result<Vec<(String, String)>, Diagnostics> = codes::read;
    fn call_codes_write(out: impl Write, codes: &[(impl AsRef<str>, impl AsRef<str>)]) -> io::Result<()> {
        codes::write(out, codes)
    }
}

fn items_of_files() {
    let _: fn(&Path, u64) -> Result<files::Text, Diagnostic> = files::read_text;
    let _: fn(&str) -> &str = files::unguard;
}

fn struct_files_csv_out() {
    implements!(files::CsvOut<Vec<u8>>: AutoTraits);
    fn call_finish<W: Write>(it: files::CsvOut<W>) -> io::Result<()> {
        files::CsvOut::finish(it)
    }
    fn call_new<W: Write>(out: W, header: impl IntoIterator<Item: AsRef<str>>) -> io::Result<files::CsvOut<W>> {
        files::CsvOut::new(out, header)
    }
    fn call_row<W: Write>(it: &mut files::CsvOut<W>, cells: impl IntoIterator<Item: AsRef<str>>) -> io::Result<()> {
        files::CsvOut::row(it, cells)
    }
}

fn struct_files_staging() {
    implements!(files::Staging: AutoTraits + Debug);
    let _: fn() = files::Staging::abandon_all;
    let _: fn(files::Staging, &[&str]) -> Result<(), Diagnostic> = files::Staging::commit;
    let _: fn(files::Staging) -> Result<Vec<String>, Diagnostic> = files::Staging::commit_among;
    let _: fn(&Path) -> Result<files::Staging, Diagnostic> = files::Staging::new;
    let _: fn(&mut files::Staging, &str) = files::Staging::outdate;
    let _: fn(&files::Staging) -> &Path = files::Staging::workspace;
    fn call_write(
        it: &files::Staging,
        name: &str,
        fill: impl FnOnce(&mut File) -> io::Result<()>,
    ) -> Result<(), Diagnostic> {
        files::Staging::write(it, name, fill)
    }
}

fn struct_files_text(it: files::Text) {
    let _: String = it.text;
    let _: Option<Diagnostic> = it.warning;
    implements!(files::Text: AutoTraits + Clone + Debug + Eq + PartialEq);
    let _: fn(&str, &[u8]) -> Result<files::Text, Diagnostic> = files::Text::decode;
}

fn items_of_issued() {
    const _: &str = issued::FILE_NAME;
    const _: u32 = issued::FORMAT;
    let _: fn(u32) -> String = issued::length_in_words;
    let _: fn(usize) -> char = issued::option_letter;
    let _: fn(&str) -> Option<u32> = issued::seconds_in;
}

fn enum_issued_amendment(it: issued::Amendment) {
    match it {
        issued::Amendment::AddPaper(value) => {
            let _: issued::Paper = value;
        }
        issued::Amendment::Mend(value) => {
            let _: Box<issued::Mending> = value;
        }
        _ => {}
    }
    implements!(issued::Amendment: AutoTraits + Clone + Debug + DeserializeOwned + PartialEq + Serialize);
}

fn enum_issued_answer(it: issued::Answer) {
    match it {
        issued::Answer::Number { step, unit, direction, size } => {
            let _: String = step;
            let _: solver::Unit = unit;
            let _: bool = direction;
            let _: bool = size;
        }
        issued::Answer::Choice { options, right } => {
            let _: Vec<String> = options;
            let _: Vec<usize> = right;
        }
        issued::Answer::Word { step, options, words } => {
            let _: String = step;
            let _: Vec<String> = options;
            let _: Vec<String> = words;
        }
        issued::Answer::Sense { step, options } => {
            let _: String = step;
            let _: Vec<String> = options;
        }
        issued::Answer::Written { rubric } => {
            let _: Vec<issued::RubricPoint> = rubric;
        }
        _ => {}
    }
    implements!(issued::Answer: AutoTraits + Clone + Debug + DeserializeOwned + PartialEq + Serialize);
    let _: fn(&issued::Answer, f64, f64) -> f64 = issued::Answer::gap;
    let _: fn(&issued::Answer) -> &[String] = issued::Answer::options;
    let _: fn(&issued::Answer) -> Option<&str> = issued::Answer::step;
}

fn struct_issued_change(it: issued::Change) {
    let _: Option<usize> = it.question;
    let _: Option<usize> = it.part;
    let _: String = it.what;
    implements!(issued::Change: AutoTraits + Clone + Debug + Default + DeserializeOwned + Eq + PartialEq + Serialize);
}

fn struct_issued_conflict() {
    implements!(issued::Conflict: AutoTraits + Clone + Debug + Display + Eq + Error + PartialEq);
}

fn enum_issued_counting(it: issued::Counting) {
    match it {
        issued::Counting::Best => {}
        issued::Counting::First => {}
        _ => {}
    }
    implements!(issued::Counting: AutoTraits + Clone + Copy + Debug + Default + DeserializeOwned + Eq + PartialEq);
    implements!(issued::Counting: Serialize);
}

fn enum_issued_decimal_mark(it: issued::DecimalMark) {
    match it {
        issued::DecimalMark::Point => {}
        issued::DecimalMark::Comma => {}
    }
    const { assert!(issued::DecimalMark::Point as usize == 0) };
    const { assert!(issued::DecimalMark::Comma as usize == 1) };
    implements!(issued::DecimalMark: AutoTraits + Clone + Copy + Debug + Default + DeserializeOwned + Eq + PartialEq);
    implements!(issued::DecimalMark: Serialize);
}

fn struct_issued_issued(it: issued::Issued) {
    let _: u32 = it.format;
    let _: String = it.id;
    let _: String = it.seed;
    let _: String = it.title;
    let _: Option<String> = it.institution;
    let _: Option<String> = it.course;
    let _: Option<String> = it.instructions;
    let _: Option<u32> = it.duration;
    let _: issued::Schedule = it.schedule;
    let _: bool = it.numbered;
    let _: issued::Policy = it.marking;
    let _: issued::Printing = it.printing;
    let _: Vec<issued::Section> = it.sections;
    let _: Vec<issued::Slot> = it.slots;
    let _: Vec<issued::Question> = it.questions;
    let _: Vec<issued::Paper> = it.papers;
    implements!(issued::Issued: AutoTraits + Clone + Debug + Default + DeserializeOwned + PartialEq + Serialize);
    let _: fn(&mut issued::Issued, issued::Amendment) -> Result<(), issued::Conflict> = issued::Issued::amend;
    let _: fn(&issued::Issued) -> &[issued::Amendment] = issued::Issued::amendments;
    let _: fn(&issued::Issued) -> &issued::Issued = issued::Issued::as_first_issued;
    let _: fn(&str) -> Result<issued::Issued, issued::OpenError> = issued::Issued::from_json;
    let _: fn(issued::Issued, &issued::Issued) -> Result<issued::Issued, issued::Conflict> =
        issued::Issued::merged_with;
    let _: fn(&Path) -> Result<issued::Issued, issued::OpenError> = issued::Issued::open;
    let _: fn(&issued::Issued, &issued::Paper) -> Marks = issued::Issued::out_of;
    let _: for<'s> fn(&'s issued::Issued, &str) -> Option<&'s issued::Paper> = issued::Issued::paper;
    let _: for<'s> fn(&'s issued::Issued, &issued::Variant) -> Option<&'s issued::Question> = issued::Issued::question;
    let _: fn(&issued::Issued) -> Result<String, serde_json::Error> = issued::Issued::to_json;
    fn call_mendings(it: &issued::Issued) -> impl Iterator<Item = &issued::Mending> {
        issued::Issued::mendings(it)
    }
}

fn enum_issued_key(it: issued::Key) {
    match it {
        issued::Key::Number(value) => {
            let _: f64 = value;
        }
        issued::Key::Choice { order, right } => {
            let _: Vec<usize> = order;
            let _: Vec<usize> = right;
        }
        issued::Key::Written => {}
        _ => {}
    }
    implements!(issued::Key: AutoTraits + Clone + Debug + DeserializeOwned + PartialEq + Serialize);
    let _: fn(&issued::Key) -> String = issued::Key::written_out;
}

fn struct_issued_mending(it: issued::Mending) {
    let _: usize = it.number;
    let _: String = it.reason;
    let _: Vec<issued::Change> = it.changes;
    implements!(issued::Mending: AutoTraits + Clone + Debug + Default + DeserializeOwned + Display + PartialEq);
    implements!(issued::Mending: Serialize);
    let _: fn(&issued::Issued, &issued::Issued, &str, Vec<issued::Change>) -> issued::Mending =
        issued::Mending::between;
}

fn enum_issued_open_error(it: issued::OpenError) {
    match it {
        issued::OpenError::Unreadable { path, cause } => {
            let _: String = path;
            let _: io::Error = cause;
        }
        issued::OpenError::Newer(value) => {
            let _: u32 = value;
        }
        issued::OpenError::Damaged(value) => {
            let _: String = value;
        }
        _ => {}
    }
    implements!(issued::OpenError: Send + Sync + Unpin + Debug + Display + Error);
}

fn struct_issued_overrides(it: issued::Overrides) {
    let _: Option<Marks> = it.marks;
    let _: bool = it.tolerance;
    let _: bool = it.key;
    let _: Option<issued::Void> = it.void;
    implements!(issued::Overrides: AutoTraits + Clone + Debug + Default + DeserializeOwned + Eq + PartialEq);
    implements!(issued::Overrides: Serialize);
}

fn struct_issued_paper(it: issued::Paper) {
    let _: String = it.id;
    let _: String = it.name;
    let _: String = it.file;
    let _: Vec<issued::PaperQuestion> = it.questions;
    implements!(issued::Paper: AutoTraits + Clone + Debug + Default + DeserializeOwned + PartialEq + Serialize);
    let _: fn(&mut issued::Paper) = issued::Paper::shrink_to_fit;
    fn call_in_section(it: &issued::Paper, section: usize) -> impl Iterator<Item = &issued::PaperQuestion> {
        issued::Paper::in_section(it, section)
    }
    fn call_parts(it: &issued::Paper) -> impl Iterator<Item = &issued::PaperPart> {
        issued::Paper::parts(it)
    }
}

fn struct_issued_paper_part(it: issued::PaperPart) {
    let _: String = it.label;
    let _: Marks = it.marks;
    let _: issued::Key = it.key;
    implements!(issued::PaperPart: AutoTraits + Clone + Debug + DeserializeOwned + PartialEq + Serialize);
    let _: fn(&str, Marks, issued::Key) -> issued::PaperPart = issued::PaperPart::new;
}

fn struct_issued_paper_question(it: issued::PaperQuestion) {
    let _: usize = it.number;
    let _: usize = it.section;
    let _: Vec<issued::Variant> = it.variants;
    implements!(issued::PaperQuestion: AutoTraits + Clone + Debug + Default + DeserializeOwned + PartialEq + Serialize);
    let _: fn(&issued::PaperQuestion) -> Marks = issued::PaperQuestion::marks;
    fn call_parts(it: &issued::PaperQuestion) -> impl Iterator<Item = &issued::PaperPart> {
        issued::PaperQuestion::parts(it)
    }
}

fn enum_issued_paper_size(it: issued::PaperSize) {
    match it {
        issued::PaperSize::A4 => {}
        issued::PaperSize::Letter => {}
        _ => {}
    }
    implements!(issued::PaperSize: AutoTraits + Clone + Copy + Debug + Default + DeserializeOwned + Eq + PartialEq);
    implements!(issued::PaperSize: Serialize);
}

fn struct_issued_part(it: issued::Part) {
    let _: String = it.ask;
    let _: Marks = it.marks;
    let _: issued::Answer = it.answer;
    let _: Option<issued::Tolerance> = it.tolerance;
    let _: Option<String> = it.solution;
    let _: issued::Overrides = it.overrides;
    implements!(issued::Part: AutoTraits + Clone + Debug + DeserializeOwned + PartialEq + Serialize);
    let _: fn(&str, Marks, issued::Answer) -> issued::Part = issued::Part::new;
}

fn struct_issued_picture(it: issued::Picture) {
    let _: String = it.svg;
    let _: String = it.alt;
    implements!(issued::Picture: AutoTraits + Clone + Debug + DeserializeOwned + Eq + PartialEq + Serialize);
    let _: fn(String, &str) -> issued::Picture = issued::Picture::new;
}

fn struct_issued_policy(it: issued::Policy) {
    let _: Option<issued::Tolerance> = it.tolerance;
    let _: issued::DecimalMark = it.decimal_mark;
    let _: Vec<solver::Values> = it.also_accept;
    let _: issued::Share = it.slip_credit;
    let _: issued::Share = it.wrong_unit_credit;
    let _: issued::Share = it.follow_through_credit;
    let _: issued::Share = it.negative_marking;
    let _: issued::Counting = it.count;
    implements!(issued::Policy: AutoTraits + Clone + Debug + Default + DeserializeOwned + PartialEq + Serialize);
}

fn struct_issued_printing(it: issued::Printing) {
    let _: issued::PaperSize = it.paper;
    let _: Option<issued::Picture> = it.logo;
    let _: Option<issued::Template> = it.template;
    let _: bool = it.answers_at_end;
    let _: bool = it.booklet;
    implements!(issued::Printing: AutoTraits + Clone + Debug + Default + DeserializeOwned + Eq + PartialEq + Serialize);
}

fn struct_issued_question(it: issued::Question) {
    let _: String = it.id;
    let _: String = it.title;
    let _: String = it.text;
    let _: bool = it.figure;
    let _: Option<issued::Picture> = it.picture;
    let _: Vec<String> = it.unlabelled;
    let _: serde_json::Value = it.drawing;
    let _: solver::Recipe = it.recipe;
    let _: Option<issued::Tolerance> = it.tolerance;
    let _: Vec<issued::Part> = it.parts;
    implements!(issued::Question: AutoTraits + Clone + Debug + Default + DeserializeOwned + PartialEq + Serialize);
    let _: fn(&issued::Question, &issued::Part, Option<&issued::Tolerance>) -> Option<issued::Tolerance> =
        issued::Question::tolerance_of;
}

fn struct_issued_rubric_point(it: issued::RubricPoint) {
    let _: String = it.point;
    let _: Marks = it.marks;
    let _: Vec<Vec<String>> = it.keywords;
    implements!(issued::RubricPoint: AutoTraits + Clone + Debug + Default + DeserializeOwned + Eq + PartialEq);
    implements!(issued::RubricPoint: Serialize);
}

fn struct_issued_schedule(it: issued::Schedule) {
    let _: Option<Timestamp> = it.opens;
    let _: Option<Timestamp> = it.closes;
    let _: Option<String> = it.time_zone;
    implements!(issued::Schedule: AutoTraits + Clone + Debug + Default + DeserializeOwned + Eq + PartialEq + Serialize);
    let _: fn(&issued::Schedule) -> Result<(), solver::Fault> = issued::Schedule::check;
    let _: fn(&issued::Schedule, Timestamp) -> String = issued::Schedule::in_words;
    let _: fn(&issued::Schedule, Timestamp) -> bool = issued::Schedule::is_open;
    let _: fn(&issued::Schedule, Timestamp) -> jiff::Zoned = issued::Schedule::local;
    let _: fn(&issued::Schedule, &str) -> Result<Timestamp, solver::Fault> = issued::Schedule::read_time;
    let _: fn(&mut issued::Schedule, &str) -> Result<(), solver::Fault> = issued::Schedule::set_time_zone;
}

fn struct_issued_section(it: issued::Section) {
    let _: Option<String> = it.title;
    let _: Option<usize> = it.answer;
    implements!(issued::Section: AutoTraits + Clone + Debug + Default + DeserializeOwned + Eq + PartialEq + Serialize);
}

fn struct_issued_share() {
    implements!(String: From<issued::Share>);
    implements!(issued::Share: AutoTraits + Clone + Copy + Debug + DeserializeOwned + Display + Eq);
    implements!(issued::Share: FromStr<Err = solver::Fault> + PartialEq + Serialize);
    implements!(issued::Share: TryFrom<String, Error = solver::Fault>);
    const _: issued::Share = issued::Share::NONE;
    let _: fn(issued::Share, Marks) -> Marks = issued::Share::of;
}

fn struct_issued_slot(it: issued::Slot) {
    let _: usize = it.number;
    let _: usize = it.section;
    let _: Vec<usize> = it.questions;
    let _: Option<Marks> = it.marks;
    implements!(issued::Slot: AutoTraits + Clone + Debug + Default + DeserializeOwned + Eq + PartialEq + Serialize);
}

fn struct_issued_template(it: issued::Template) {
    let _: String = it.file;
    let _: String = it.text;
    implements!(issued::Template: AutoTraits + Clone + Debug + Default + DeserializeOwned + Eq + PartialEq + Serialize);
}

fn enum_issued_tolerance(it: issued::Tolerance) {
    match it {
        issued::Tolerance::Relative(value) => {
            let _: f64 = value;
        }
        issued::Tolerance::Absolute(value) => {
            let _: solver::Quantity = value;
        }
        issued::Tolerance::Figures(value) => {
            let _: u8 = value;
        }
        issued::Tolerance::Decimals(value) => {
            let _: u8 = value;
        }
        issued::Tolerance::Graphical => {}
        _ => {}
    }
    implements!(String: From<issued::Tolerance>);
    implements!(issued::Tolerance: AutoTraits + Clone + Debug + DeserializeOwned + Display);
    implements!(issued::Tolerance: FromStr<Err = solver::Fault> + PartialEq + Serialize);
    implements!(issued::Tolerance: TryFrom<String, Error = solver::Fault>);
    let _: fn(&issued::Tolerance, f64, f64, &solver::Unit) -> bool = issued::Tolerance::allows;
    let _: fn([Option<&issued::Tolerance>; 3], &solver::Unit, bool) -> issued::Tolerance =
        issued::Tolerance::first_suiting;
    let _: fn(&issued::Tolerance, f64, &solver::Unit) -> f64 = issued::Tolerance::margin;
    let _: fn(&issued::Tolerance, &solver::Unit, bool) -> bool = issued::Tolerance::suits;
}

fn struct_issued_variant(it: issued::Variant) {
    let _: usize = it.question;
    let _: solver::Values = it.values;
    let _: solver::Values = it.defaults;
    let _: Vec<issued::PaperPart> = it.parts;
    implements!(issued::Variant: AutoTraits + Clone + Debug + Default + DeserializeOwned + PartialEq + Serialize);
}

fn enum_issued_void(it: issued::Void) {
    match it {
        issued::Void::Dropped => {}
        issued::Void::FullMarks => {}
        _ => {}
    }
    implements!(issued::Void: AutoTraits + Clone + Copy + Debug + DeserializeOwned + Eq + PartialEq + Serialize);
    let _: fn(issued::Void) -> &'static str = issued::Void::notice;
}

fn items_of_marking() {
    let _: fn(&issued::Issued, &issued::Paper, &marking::Answers) -> marking::MarkedScript = marking::mark;
    let _: fn(&issued::Policy, &issued::Question, &issued::Variant) -> Vec<solver::Values> = marking::other_values;
    let _: fn(&issued::Question, &issued::Variant) -> solver::Values = marking::values;
}

fn alias_marking_answers(it: marking::Answers) {
    let _: HashMap<String, String> = it;
}

fn alias_marking_given(it: marking::Given) {
    let _: HashMap<String, Marks> = it;
}

fn struct_marking_marked_part(it: marking::MarkedPart) {
    let _: String = it.label;
    let _: String = it.typed;
    let _: Option<String> = it.read_as;
    let _: marking::Verdict = it.verdict;
    let _: Option<&'static str> = it.slip;
    let _: Option<Marks> = it.proposed;
    let _: Vec<usize> = it.points_found;
    let _: bool = it.by_instructor;
    let _: bool = it.is_void;
    let _: Option<Marks> = it.marks;
    let _: Marks = it.out_of;
    let _: bool = it.counted;
    let _: String = it.reason;
    implements!(marking::MarkedPart: AutoTraits + Clone + Debug + Eq + PartialEq);
    let _: fn(&marking::MarkedPart) -> bool = marking::MarkedPart::awaits_instructor;
}

fn struct_marking_marked_script(it: marking::MarkedScript) {
    let _: Vec<marking::MarkedPart> = it.parts;
    let _: Marks = it.total;
    let _: Marks = it.out_of;
    let _: bool = it.provisional;
    implements!(marking::MarkedScript: AutoTraits + Clone + Debug + Eq + PartialEq);
    let _: fn(&marking::MarkedScript, &issued::Paper) -> Vec<Option<Marks>> = marking::MarkedScript::by_question;
}

fn struct_marking_marker<'a>(_: marking::Marker<'a>) {
    implements!(marking::Marker<'static>: AutoTraits);
    let _: fn(&marking::Marker<'a>, &marking::Answers, &marking::Given) -> marking::MarkedScript =
        marking::Marker::mark;
    let _: fn(&'a issued::Issued, &'a issued::Paper) -> marking::Marker<'a> = marking::Marker::new;
}

fn enum_marking_verdict(it: marking::Verdict) {
    match it {
        marking::Verdict::Correct => {}
        marking::Verdict::FollowThrough => {}
        marking::Verdict::Wrong => {}
        marking::Verdict::Partial => {}
        marking::Verdict::WrongUnit => {}
        marking::Verdict::Blank => {}
        marking::Verdict::Unreadable => {}
        marking::Verdict::Review => {}
        marking::Verdict::Void => {}
        _ => {}
    }
    implements!(marking::Verdict: AutoTraits + Clone + Copy + Debug + Display + Eq + Hash + PartialEq);
    let _: fn(marking::Verdict) -> &'static str = marking::Verdict::name;
}

fn items_of_report() {
    let _: fn(
        &issued::Issued,
        &issued::Issued,
        &[sheet::Script],
        HashMap<String, marking::Given>,
    ) -> Result<Vec<report::Remarked>, Diagnostic> = report::compare;
    let _: fn(&issued::Issued, &[sheet::Script], &Path) -> Result<report::Staged, Diagnostic> = report::stage;
    let _: fn(&issued::Issued, &[sheet::Script], &Path) -> Result<report::Summary, Diagnostic> = report::write;
}

fn struct_report_changes(it: report::Changes) {
    let _: usize = it.students;
    let _: Vec<String> = it.amendments;
    implements!(report::Changes: AutoTraits + Clone + Debug + Default + Eq + PartialEq);
}

fn struct_report_filled(it: report::Filled) {
    let _: Vec<u8> = it.csv;
    let _: String = it.account;
    let _: Vec<Diagnostic> = it.warnings;
    implements!(report::Filled: AutoTraits + Clone + Debug + Eq + PartialEq);
}

fn struct_report_gradebook() {
    implements!(report::Gradebook: AutoTraits + Clone + Debug + Default + Eq + PartialEq);
    let _: fn(&issued::Issued, &[sheet::Script]) -> Result<report::Gradebook, Diagnostic> = report::Gradebook::mark;
    let _: fn(&report::Gradebook) -> Vec<String> = report::Gradebook::notes;
    fn call_write_canvas(it: &report::Gradebook, out: impl Write) -> io::Result<()> {
        report::Gradebook::write_canvas(it, out)
    }
    fn call_write_moodle(it: &report::Gradebook, out: impl Write) -> io::Result<()> {
        report::Gradebook::write_moodle(it, out)
    }
}

fn struct_report_own_gradebook() {
    implements!(report::OwnGradebook: AutoTraits + Debug);
    let _: fn(&report::OwnGradebook, &report::Gradebook, Option<&str>) -> Result<report::Filled, Diagnostic> =
        report::OwnGradebook::fill;
    let _: fn(&Path) -> Result<report::OwnGradebook, Diagnostics> = report::OwnGradebook::read;
}

fn struct_report_remarked(it: report::Remarked) {
    let _: String = it.student;
    let _: String = it.name;
    let _: String = it.paper;
    let _: [Marks; 2] = it.totals;
    let _: [Marks; 2] = it.out_of;
    let _: Vec<[marking::MarkedPart; 2]> = it.parts;
    let _: Vec<(Marks, marking::MarkedPart)> = it.overruled;
    implements!(report::Remarked: AutoTraits + Clone + Debug + Eq + PartialEq);
}

fn struct_report_staged(it: report::Staged) {
    let _: files::Staging = it.staging;
    let _: report::Summary = it.summary;
    let _: HashMap<String, marking::Given> = it.given;
    implements!(report::Staged: AutoTraits + Debug);
    let _: fn(report::Staged) -> Result<report::Summary, Diagnostic> = report::Staged::commit;
}

fn struct_report_summary(it: report::Summary) {
    let _: usize = it.marked;
    let _: usize = it.absent;
    let _: usize = it.awaiting_review;
    let _: usize = it.unreadable;
    let _: usize = it.provisional;
    let _: statistics::Statistics = it.statistics;
    let _: report::Changes = it.changes;
    let _: report::Gradebook = it.gradebook;
    let _: Vec<Diagnostic> = it.warnings;
    implements!(report::Summary: AutoTraits + Clone + Debug + Default + PartialEq);
}

fn items_of_roster() {
    let _: fn(&Path, &[Mapping]) -> Result<roster::Layout, Diagnostic> = roster::layout;
    let _: fn(&str, &str, &str) -> Result<roster::Roster, Diagnostic> = roster::of_one;
    let _: fn(&Path) -> Result<roster::Roster, Diagnostics> = roster::read;
    let _: fn(&Path, &[Mapping]) -> Result<roster::Roster, Diagnostics> = roster::read_mapped;
}

fn struct_roster_layout(it: roster::Layout) {
    let _: Vec<(String, bool)> = it.worksheets;
    let _: Vec<String> = it.headings;
    let _: Option<usize> = it.id;
    let _: Vec<usize> = it.names;
    implements!(roster::Layout: AutoTraits + Clone + Debug + Default + DeserializeOwned + Eq + PartialEq + Serialize);
}

fn struct_roster_roster(it: roster::Roster) {
    let _: Vec<roster::Student> = it.students;
    let _: Vec<Diagnostic> = it.warnings;
    implements!(roster::Roster: AutoTraits + Clone + Debug + Eq + PartialEq);
    let _: fn(&mut roster::Roster, &issued::Issued) = roster::Roster::keep_newcomers;
}

fn struct_roster_student(it: roster::Student) {
    let _: String = it.id;
    let _: String = it.name;
    implements!(roster::Student: AutoTraits + Clone + Debug + Eq + PartialEq);
    fn call_new(id: impl Into<String>, name: impl Into<String>) -> roster::Student {
        roster::Student::new(id, name)
    }
}

fn items_of_sheet() {
    const _: &str = sheet::FILE_NAME;
    let _: fn(&issued::Issued, Vec<sheet::Script>, &[PathBuf], &[Mapping]) -> Result<sheet::Sheets, Diagnostics> =
        sheet::add_marks;
    let _: fn(&issued::Issued, &str) -> Option<usize> = sheet::find_paper;
    let _: fn(Marks, &str) -> Option<Marks> = sheet::marks_out_of;
    let _: fn(&issued::Issued, &[PathBuf]) -> Result<sheet::Sheets, Diagnostics> = sheet::read;
    let _: fn(&issued::Issued, &[PathBuf], &[Mapping]) -> Result<sheet::Sheets, Diagnostics> = sheet::read_mapped;
    let _: fn(&issued::Issued, &Path, &[Mapping]) -> Result<sheet::Survey, Diagnostic> = sheet::survey;
    let _: fn(&issued::Issued, &[issued::Paper], &Path) -> Result<String, Diagnostics> = sheet::with_rows_for;
    fn call_sheet_write_blank(issued: &issued::Issued, out: impl Write) -> io::Result<()> {
        sheet::write_blank(issued, out)
    }
    fn call_sheet_write_filled(issued: &issued::Issued, scripts: &[sheet::Script], out: impl Write) -> io::Result<()> {
        sheet::write_filled(issued, scripts, out)
    }
}

fn struct_sheet_column(it: sheet::Column) {
    let _: String = it.heading;
    let _: String = it.example;
    let _: String = it.meaning;
    implements!(sheet::Column: AutoTraits + Clone + Debug + DeserializeOwned + Eq + PartialEq + Serialize);
}

fn struct_sheet_script(it: sheet::Script) {
    let _: String = it.student;
    let _: String = it.paper;
    let _: marking::Answers = it.answers;
    let _: marking::Given = it.given;
    let _: Vec<String> = it.taken_back;
    implements!(sheet::Script: AutoTraits + Clone + Debug + DeserializeOwned + Eq + PartialEq + Serialize);
    fn call_new(student: impl Into<String>, paper: impl Into<String>, answers: marking::Answers) -> sheet::Script {
        sheet::Script::new(student, paper, answers)
    }
}

fn struct_sheet_sheets(it: sheet::Sheets) {
    let _: Vec<sheet::Script> = it.scripts;
    let _: Vec<Diagnostic> = it.warnings;
    implements!(sheet::Sheets: AutoTraits + Clone + Debug + Eq + PartialEq);
}

fn struct_sheet_survey(it: sheet::Survey) {
    let _: Vec<sheet::Column> = it.columns;
    let _: Vec<String> = it.labels;
    let _: bool = it.is_marks_only;
    implements!(sheet::Survey: AutoTraits + Clone + Debug + Default + DeserializeOwned + Eq + PartialEq + Serialize);
}

fn struct_statistics_agreement(it: statistics::Agreement) {
    let _: statistics::OtherAnswer = it.answer;
    let _: usize = it.students;
    let _: usize = it.answered;
    let _: Option<&'static str> = it.slip;
    implements!(statistics::Agreement: AutoTraits + Clone + Debug + PartialEq + Serialize);
}

fn struct_statistics_lookalike(it: statistics::Lookalike) {
    let _: String = it.student;
    let _: String = it.paper;
    let _: Vec<String> = it.parts;
    let _: usize = it.wrong;
    implements!(statistics::Lookalike: AutoTraits + Clone + Debug + Eq + PartialEq + Serialize);
}

fn enum_statistics_other_answer(it: statistics::OtherAnswer) {
    match it {
        statistics::OtherAnswer::Ratio(value) => {
            let _: f64 = value;
        }
        statistics::OtherAnswer::Angle(value) => {
            let _: f64 = value;
        }
        statistics::OtherAnswer::Value(value) => {
            let _: f64 = value;
        }
        statistics::OtherAnswer::Options(value) => {
            let _: Vec<String> = value;
        }
        _ => {}
    }
    implements!(statistics::OtherAnswer: AutoTraits + Clone + Debug + Display + PartialEq + Serialize);
}

fn struct_statistics_part_statistics(it: statistics::PartStatistics) {
    let _: String = it.question;
    let _: String = it.title;
    let _: usize = it.place;
    let _: Vec<String> = it.labels;
    let _: usize = it.scripts;
    let _: usize = it.blank;
    let _: Option<f64> = it.difficulty;
    let _: Option<f64> = it.discrimination;
    let _: Vec<statistics::SlipCount> = it.slips;
    let _: Option<statistics::Agreement> = it.agreement;
    implements!(statistics::PartStatistics: AutoTraits + Clone + Debug + PartialEq + Serialize);
}

fn struct_statistics_slip_count(it: statistics::SlipCount) {
    let _: &'static str = it.name;
    let _: usize = it.answers;
    implements!(statistics::SlipCount: AutoTraits + Clone + Debug + Eq + PartialEq + Serialize);
}

fn struct_statistics_spread(it: statistics::Spread) {
    let _: usize = it.scripts;
    let _: f64 = it.out_of;
    let _: f64 = it.mean;
    let _: f64 = it.deviation;
    let _: [f64; 5] = it.quartiles;
    let _: f64 = it.band_width;
    let _: Vec<usize> = it.bands;
    implements!(statistics::Spread: AutoTraits + Clone + Debug + PartialEq + Serialize);
    let _: fn(&statistics::Spread) -> Vec<(&'static str, f64)> = statistics::Spread::figures;
}

fn struct_statistics_statistics(it: statistics::Statistics) {
    let _: Option<statistics::Spread> = it.spread;
    let _: Vec<statistics::PartStatistics> = it.parts;
    let _: Vec<statistics::SlipCount> = it.slips;
    let _: Vec<statistics::Lookalike> = it.lookalikes;
    implements!(statistics::Statistics: AutoTraits + Clone + Debug + Default + PartialEq + Serialize);
    let _: fn(&issued::Issued, &[sheet::Script]) -> Result<statistics::Statistics, Diagnostic> =
        statistics::Statistics::of;
}

fn items_of_typed() {
    let _: fn(&issued::Issued, &issued::Paper, &str, &str) -> Option<typed::Described> = typed::describe;
    let _: fn(&str) -> bool = typed::is_blank;
}

fn struct_typed_described(it: typed::Described) {
    let _: Option<String> = it.read_as;
    let _: Option<String> = it.problem;
    implements!(typed::Described: AutoTraits + Clone + Debug + Default + Eq + PartialEq);
}
