//! Tera and Typst that would run for ever, or take all the memory.

use super::{PART, Scratch, assert_refusal, capped_at_speed, file_refused, refused};

const NESTED_LOOPS: &str = "{% for a in range(end=99999) %}{% for b in range(end=99999) %}{% endfor %}{% endfor %}";
/// It takes no memory to speak of.
const TYPST_LOOPS: &str = "{ let all = range(99999); for a in all { for b in all { } } }";

/// For an endless loop. The messages still name the real limits, and the honest work before the loop stays far within.
const WATCHDOG_SPEED: u32 = 4;

fn question_with(text: &str) -> String {
    format!("title: x\ntext: '{text}'\n{PART}")
}

#[track_caller]
fn text_refused(text: &str, words: &str) {
    file_refused(&question_with(text), &["q.yaml:2", words]);
}

fn with_template(template: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("own.typ", template);
    scratch.write(
        "exam.yaml",
        "title: x\ntemplate: own.typ\nbank: questions\nsections: [{questions: [governors/hunting]}]",
    );
    scratch
}

#[test]
fn a_loop_in_a_question_is_stopped_at_its_line() {
    let scratch = Scratch::new();
    for text in [NESTED_LOOPS, &format!("#context if target() == \"html\" {TYPST_LOOPS}")] {
        scratch.write("q.yaml", &question_with(text));
        let run = capped_at_speed(&scratch, "preview q.yaml", WATCHDOG_SPEED);
        assert_refusal(&run, &["q.yaml:2", "took more than", " s, and was stopped"]);
    }
}

#[test]
fn a_question_that_takes_too_much_memory_is_stopped() {
    text_refused("#for i in range(1000000000) [x]", "took more than");
    text_refused("#(\"a\" * 1500000000).len()", "took more than");
}

#[test]
fn a_question_that_asks_for_more_memory_than_there_is_is_stopped() {
    text_refused("#(\"a\" * 9999999999)", "was stopped");
    text_refused("#(\"a\" * 9223372036854775807)", "was stopped");
    text_refused("#{ let a = (); for i in range(400000) { a = (a,) } }", "was stopped");
}

#[test]
fn a_template_that_loops_for_one_student_leaves_nothing_behind() {
    let scratch = with_template(&format!("{{% if id == \"002\" %}}#{TYPST_LOOPS}{{% endif %}}"));
    let run = capped_at_speed(&scratch, "generate exam.yaml --papers 3 --out issued", WATCHDOG_SPEED);
    assert_refusal(&run, &["own.typ: typesetting this took more than 10 s"]);
    let mut names = std::fs::read_dir(scratch.path("")).unwrap().map(|entry| entry.unwrap().file_name());
    assert!(!names.any(|name| name == "issued" || name.to_string_lossy().starts_with(".flyball")));
}

#[test]
fn pages_are_limited_in_size_and_number() {
    refused(&with_template("#set page(height: 100000cm)\nx"), "preview exam.yaml", &["own.typ", "more than 5 m"]);
    refused(&with_template(&"#pagebreak()".repeat(101)), "preview exam.yaml", &["own.typ", "more than 100 pages"]);
    text_refused("#context if target() == \"html\" { \"<\" * 600000 }", "more than 2 MB of HTML");
}
