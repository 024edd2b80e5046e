//! Faults in question files, each with its line and its remedy.

use crate::support::{ONE_QUESTION, check_faults, issued};

#[track_caller]
fn check(question: &str, expected: &[(usize, &str)]) {
    check_faults(ONE_QUESTION, question, expected);
}

#[test]
fn every_fault_in_a_file_comes_at_once() {
    let question = "\
title: Faults
modle: vibration.forced
given:
  mas: 20 kg
  stiffness: {from: 8 kN/m, to: 40 kg, step: 1 kN/m}
  force_amplitude: 40 newtns
  damping_ratio: {from: -0.1, to: 0.3, step: 0.1}
require:
  - amplitude < 5
text: A mass of {{ forse }}.
parts:
  - {ask: Find it., answer: amplitud, marks: two}
  - {ask: Find it., answer: amplitude, unit: kg}
  - {ask: Find $omega_n., answer: phase_lag, tolerance: 2 mm}
";
    check(
        question,
        &[
            (2, "did you mean `model`?"),
            (3, "the model needs `forcing_angular_frequency`"),
            (4, "did you mean `mass`?"),
            (5, "`40 kg` is a mass, not a stiffness"),
            (6, "did you mean `N`?"),
            (7, "make it zero or more"),
            (9, "give the number its unit"),
            (10, "unknown value `forse`"),
            (12, "not a number of marks"),
            (12, "did you mean `amplitude`?"),
            (13, "the answer is a length, not a mass"),
            (14, "cannot apply to an angle"),
            (14, "unclosed delimiter"),
        ],
    );
}

#[test]
fn bad_marks_hide_no_fault_in_the_rest_of_their_part() {
    let question =
        "steps: {y: 2}\nparts:\n  - ask: Find it\n    answer: y\n    marks: two\n    tolerance: wide\n    sense: [up]";
    check(question, &[(5, "not a number of marks"), (6, "not a tolerance"), (7, "two meanings")]);
}

#[test]
fn a_fault_is_not_repeated_where_its_name_is_used() {
    check(
        "given: {k: 5 blorps}\nsteps: {y: 2 * k}\ntext: '{{ k }}'\nparts: [{ask: Find it, answer: y}]",
        &[(1, "unknown unit")],
    );
    check("model: nothing\ngiven: {k: 5}\nparts: [{ask: Find it, answer: y}]", &[(1, "unknown model")]);
}

#[test]
fn the_pitfalls_of_yaml_are_named() {
    let parts = "parts: [{ask: Why, rubric: [Because]}]";
    check("parts:\n  - ask: Find #strong[x]\n    rubric: [Because]", &[(2, "`#` starts a comment")]);
    check("parts:\n  - {ask: Find x, and then y, rubric: [Because]}", &[(2, "a comma ends a value")]);
    check(&format!("title: One\ntitle: Two\n{parts}"), &[(2, "given twice")]);
    check(&format!("given:\n\tx: 1\n{parts}"), &[(2, "spaces, not tabs")]);
    check(&format!("text: {{{{ x }}}} is given\n{parts}"), &[(1, "'single quotes'")]);
    let aliases: String =
        (1..9).map(|level| format!("a{level}: &a{level} [{}]\n", format!("*a{}, ", level - 1).repeat(9))).collect();
    let faults = crate::support::issue(ONE_QUESTION, &format!("a0: &a0 [x]\n{aliases}"), 1).unwrap_err();
    assert!(faults.to_string().contains("use fewer aliases"), "{faults}");
}

#[test]
fn a_file_saved_on_windows_reads_the_same_and_numbers_keep_their_spelling() {
    let clean = "title: 0301\nparts:\n  - ask: |\n      Which?\n    right: 1.50\n    wrong: [true, 1e3]\n";
    let saved = issued(&format!("\u{feff}{}", clean.replace('\n', "\r\n")), 1);
    assert_eq!(saved, issued(clean, 1));
    let pasted = format!("```yaml\n{}```\n", clean.replace(' ', "\u{a0}").replace("Which", "Whe\u{301}re"));
    assert_eq!(issued(&pasted, 1), issued(&clean.replace("Which", "Whére"), 1));
    assert_eq!(saved.questions[0].title, "0301");
    assert_eq!(saved.questions[0].parts[0].answer.options(), ["1.50", "true", "1e3"]);
}

#[test]
fn markup_that_could_run_read_or_vanish_is_refused() {
    let table = [
        ("#html.elem(\"script\")[alert(1)]", "`script` cannot be shown online"),
        ("#read(\"exam.yaml\")", "cannot read files"),
        ("#align(center)[Lost]", "online"),
        ("a ] b", "cannot be typeset"),
        ("{{ y }}", "gives it away"),
    ];
    for (text, words) in table {
        check(&format!("text: '{text}'\nsteps: {{y: 2}}\nparts: [{{ask: Find it, answer: y}}]"), &[(1, words)]);
    }
}
