//! An instructor's own template.

use flyball_generator::ExamOrQuestion;

use crate::support::{Folder, ONE_QUESTION};

fn with_template(text: &str) -> Folder {
    let folder =
        Folder::with_question("text: |\n  One\n\n  Two\nparts: [{ask: A, rubric: [a]}, {ask: B, rubric: [b]}]");
    folder.write("exam.yaml", &format!("{ONE_QUESTION}template: own.typ"));
    folder.write("own.typ", text);
    folder
}

#[test]
fn the_manuals_template_is_frozen_and_can_be_set() {
    let manual = include_str!("../../../../docs/lecturer/exams.md");
    let text = manual.split("```typst\n").nth(1).unwrap().split("```").next().unwrap();
    let folder = with_template(text);
    assert_eq!(folder.issue(1).unwrap().printing.template.unwrap().text, text);
    let preview = ExamOrQuestion::load(&folder.path("exam.yaml")).unwrap().preview("s").unwrap();
    crate::pdf::assert_says(&preview, &["Test", "1 One Two", "1a A", "1b B"]);
}

#[test]
fn a_fault_has_the_templates_own_line() {
    let lead = "#import \"style.typ\": *\n{% for item in\n sections[0].questions[0] %}{% for part in item.parts %}\n{{ item.text_typ | safe }}\n{% endfor %}{% endfor %}\n";
    for (last, why) in [
        ("{{ titel }}", "titel"),
        ("{% endfor %}", "cannot be filled in"),
        ("#nothing", "unknown variable"),
        ("#drawing(3)", "cannot be typeset"),
        ("#read(\"exam.yaml\")", "cannot read files"),
    ] {
        let faults = with_template(&format!("{lead}{last}\nThe end\n")).issue(1).unwrap_err().to_string();
        assert!(faults.starts_with("own.typ:6: ") && faults.contains(why), "{faults}");
    }
}

#[test]
fn a_missing_template_or_logo_is_a_fault_of_the_exam_file() {
    let exam = format!("{ONE_QUESTION}template: none.typ\nlogo: exam.yaml\npaper: A3");
    let expected = [(4, "no file `none.typ`"), (5, "not an image"), (6, "`A3`")];
    crate::support::check_faults(&exam, "parts: [{ask: A, rubric: [a]}]", &expected);
}
