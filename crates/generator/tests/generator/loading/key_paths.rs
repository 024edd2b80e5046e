//! Every fault and warning in a question or exam file has the path of its key.

use std::time::{Duration, UNIX_EPOCH};

use flyball_exam::Diagnostic;
use flyball_generator::Candidates;

use super::{DRAWING, EXAM, QUESTION, WRITTEN, in_memory, load};
use crate::support::ONE_QUESTION;

/// The faults of loading, or else of issuing, or else the warnings and cautions.
fn diagnostics(exam: &str, question: &str) -> Vec<Diagnostic> {
    let lossy = DRAWING.replace("/>", "><use href='parts.svg#gear'/></svg>");
    let files = in_memory(&[
        (EXAM, exam),
        (QUESTION, question),
        ("bank/own/long.yaml", "parts: [{ask: Why, rubric: [a, b]}]"),
        ("bank/own/lossy.svg", &lossy),
    ]);
    let in_2033 = UNIX_EPOCH + Duration::from_secs(2_000_000_000);
    match load(&files).and_then(|exam| exam.issue(&Candidates::Numbered(1), "seed").map(|_| exam)) {
        Ok(exam) => [exam.warnings(), &exam.cautions(in_2033)].concat(),
        Err(faults) => faults.0,
    }
}

/// Checks that there is just one diagnostic, which has these `words` and this `path`.
#[track_caller]
fn check(exam: &str, question: &str, words: &str, path: &str) {
    let found = diagnostics(exam, question);
    let [only] = &found[..] else { panic!("wanted only `{words}`, but got {found:#?}") };
    assert!(only.to_string().contains(words) && only.path.to_string() == path, "wanted {path}, but got {only:#?}");
}

#[test]
fn in_the_top_of_a_question() {
    for (lines, words, path) in [
        ("titel: A", "unknown key", "titel"),
        ("title: A\ntitle: B", "given twice", "title"),
        ("title: [A]", "a list stands", "title"),
        ("model: nothing", "unknown model", "model"),
        ("level: hard", "unknown level", "level"),
        ("tolerance: 2 mm", "suits none", "tolerance"),
        ("given: {m: 2 blorps}", "unknown unit", "given.m"),
        ("given: {m: {from: 1 kg, to: 2 m, step: 1 kg}}", "is a length", "given.m.to"),
        ("given: {m: {from: 1 kg, to: 2 kg}}", "`step` is missing", "given.m.step"),
        ("given: {m: {one_of: [1 kg, 2 blorps]}}", "unknown unit", "given.m.one_of[1]"),
        ("given: {m: {one_of: [1 kg], step: 1 kg}}", "does not go with", "given.m.step"),
        ("given: {a: 1, b: {formula: 2 * c}}", "`c`", "given.b.formula"),
        (
            "model: vibration.damped-free-from-ratio\ngiven: {mass: 2 kg, stiffness: 9 N/m}",
            "needs",
            "given.damping_ratio",
        ),
        ("given: {a: 1}\nrequire: [a > 0, c > 0]", "`c`", "require[1]"),
        ("steps: {y: {unit: m}}", "`formula` is missing", "steps.y.formula"),
        ("text: '{{ m }}'", "unknown value", "text"),
        ("figure: {image: none.png, alt: A}", "no file", "figure.image"),
        ("figure: {image: lossy.svg}", "`alt` is missing", "figure.alt"),
        ("figure: {image: lossy.svg, alt: A}", "only links to", "figure.image"),
        ("text: \"An angle \\theta\"", "loses its first letter", "text"),
    ] {
        check(ONE_QUESTION, &format!("{lines}\n{WRITTEN}"), words, path);
    }
    check(ONE_QUESTION, "title: A", "`parts` is missing", "parts");
}

#[test]
fn in_a_part() {
    for (part, words, path) in [
        ("{rubric: [x]}", "`ask` is missing", "parts[1].ask"),
        ("{ask: Why}", "has no key", "parts[1]"),
        ("{ask: Find, answer: y, mraks: 2}", "unknown key", "parts[1].mraks"),
        ("{ask: Find, answer: z}", "`z`", "parts[1].answer"),
        ("{ask: Find, answer: y, marks: 0}", "more than 0", "parts[1].marks"),
        ("{ask: Find, answer: y, unit: kg}", "not a mass", "parts[1].unit"),
        ("{ask: Which, right: one}", "`wrong` is missing", "parts[1].wrong"),
        ("{ask: Which, right: [one, six], options: [one, two]}", "not one of the options", "parts[1].right[1]"),
        ("{ask: Which, right: one, wrong: [two, AB]}", "mistaken for the letters", "parts[1].wrong[1]"),
        ("{ask: Why, rubric: [x, {marks: 2}]}", "`point` is missing", "parts[1].rubric[1].point"),
        ("{ask: Find $x., answer: y}", "unclosed delimiter", "parts[1].ask"),
        ("{ask: Find, answer: y, solution: '#nothing'}", "unknown variable", "parts[1].solution"),
        ("{ask: Why, rubric: [x], solution: '#box(height: 400mm, align(bottom)[777])'}", "`777", "parts[1].solution"),
    ] {
        check(
            ONE_QUESTION,
            &format!("steps: {{y: 2}}\nparts:\n  - {{ask: Why, rubric: [x]}}\n  - {part}"),
            words,
            path,
        );
    }
}

#[test]
fn in_what_drawing_and_checking_a_question_find() {
    for (lines, words, path) in [
        ("given: {a: 2}\ntext: '{{ a }}'\nrequire: [a > 0, a > 5]", "broke the rule", "require[1]"),
        ("given: {a: 0}\ntext: '{{ a }}'", "made `y` zero", "given"),
        ("given: {b: 1, a: {one_of: [2, 3]}}", "stated nowhere", "given.a"),
    ] {
        check(ONE_QUESTION, &format!("{lines}\nsteps: {{y: 2 * a}}\nparts: [{{ask: Find, answer: y}}]"), words, path);
    }
}

#[test]
fn in_the_top_of_an_exam() {
    for (lines, words, path) in [
        ("duraton: 1 h", "unknown key", "duraton"),
        ("duration: soon", "not a length of time", "duration"),
        ("opens: 2030-05-14 09:30", "needs a time zone", "opens"),
        ("closes: 2030-05-14 09:30\ntime_zone: UTC", "has passed", "closes"),
        ("template: none.typ", "no file", "template"),
        ("logo: {image: bank/own/lossy.svg, alt: A, width: 1 m}", "not a width", "logo.width"),
        ("logo: bank/own/lossy.svg", "only links to", "logo"),
        ("marking: {slip_credit: much}", "much", "marking.slip_credit"),
        ("marking: {also_accept: [{gravity: 10 m/s^2}, {gravity: 1 kg}]}", "a mass", "marking.also_accept[1].gravity"),
    ] {
        check(&format!("{ONE_QUESTION}{lines}"), WRITTEN, words, path);
    }
    check(&ONE_QUESTION.replace("title: Test\n", ""), WRITTEN, "`title` is missing", "title");
    check(&ONE_QUESTION.replace("[bank]", "[bank, none]"), WRITTEN, "no folder", "bank[1]");
}

#[test]
fn in_a_section() {
    for (section, words, path) in [
        ("{title: B}", "`questions` is missing", "questions"),
        ("{questions: []}", "list is empty", "questions"),
        ("{answer: 2, questions: [own/q]}", "from 1 to 1", "answer"),
        ("{answer: 1, questions: [own/q, own/long]}", "equal marks", "answer"),
        ("{questions: [own/q, own/q]}", "twice", "questions[1]"),
        ("{questions: [[own/q, no/such]]}", "unknown question", "questions[0][1]"),
        ("{questions: [{pool: [own/q, no/such]}]}", "unknown question", "questions[0].pool[1]"),
        ("{questions: [{pool: [own/q, own/long]}]}", "different marks", "questions[0]"),
        ("{questions: [{topic: nothing}]}", "unknown topic", "questions[0].topic"),
        ("{questions: [{topic: own, count: 3}]}", "too few", "questions[0].count"),
        ("{questions: [{question: own/q, marks: [1, 1]}]}", "marks for 2 parts", "questions[0].marks"),
        ("{questions: [own/q, {pool: [own/q]}]}", "already in the exam", "questions[1]"),
    ] {
        let exam = format!("title: T\nbank: bank\nsections:\n  - questions: [cams/kinds-of-follower]\n  - {section}");
        check(&exam, WRITTEN, words, &format!("sections[1].{path}"));
    }
}

#[test]
fn an_alias_has_the_path_of_where_it_is_used() {
    check(ONE_QUESTION, &format!("title: &word hard\nlevel: *word\n{WRITTEN}"), "unknown level", "level");
}

#[test]
fn faults_that_print_the_same_are_still_reported_once() {
    check(ONE_QUESTION, "parts: [{ask: Why}, {ask: How}]", "has no key", "parts[0]");
}

#[test]
fn a_fault_of_the_whole_file_has_no_key() {
    check(ONE_QUESTION, "parts: [never closed", "not valid YAML", "");
}
