//! Files from a stranger: loading them within a folder, and the preflight of what a server would typeset.

use std::sync::atomic::{AtomicUsize, Ordering};

use flyball_exam::Diagnostics;
use flyball_exam::issued::{Issued, Picture};
use flyball_generator::Exam;
use flyball_generator::render::{preflight, web};

use crate::support::{Folder, issued};

const QUESTION: &str = "given: {m: 2 kg, n: 2}\ntext: '{{ n }} of {{ m }}.'\nparts: [{ask: Why, rubric: [x]}]";

#[track_caller]
fn assert_has_our_question(exam: Result<Exam, Diagnostics>) {
    let ids: Vec<String> = exam.unwrap().listings().into_iter().map(|listing| listing.id).collect();
    assert_eq!(ids, ["own/q"]);
}

#[test]
fn a_confined_exam_has_banks_only_below_itself() {
    let folder = Folder::with_question(QUESTION);
    assert_has_our_question(Exam::load_within(&folder.path("exam.yaml"), &folder.path("")));
    let exam = folder.path("upload/exam.yaml");
    let root = folder.path("upload");
    for bank in ["../bank", "..\\bank", "./../bank", &folder.path("bank").display().to_string()] {
        folder.write("upload/exam.yaml", &format!("title: x\nbank: '{bank}'\nsections: [{{questions: [own/q]}}]"));
        assert_has_our_question(Exam::load(&exam));
        let faults = Exam::load_within(&exam, &root).unwrap_err();
        assert!(faults.0[0].problem.contains("outside the exam's own folder"), "{faults}");
    }
    assert!(Exam::load_within(&folder.path("exam.yaml"), &root).unwrap_err().to_string().contains("no such file"));
}

#[test]
#[cfg(unix)]
fn a_confined_exam_follows_no_link() {
    let folder = Folder::with_question(QUESTION);
    folder.write("upload/exam.yaml", crate::support::ONE_QUESTION);
    std::os::unix::fs::symlink("../bank", folder.path("upload/bank")).unwrap();
    assert_has_our_question(Exam::load(&folder.path("upload/exam.yaml")));
    let faults = Exam::load_within(&folder.path("upload/exam.yaml"), &folder.path("upload")).unwrap_err();
    assert!(faults.to_string().starts_with("bank: it is not a plain file"), "{faults}");
}

#[test]
fn a_preflight_runs_code_that_only_one_students_values_reach() {
    let mut exam = issued(QUESTION, 20);
    let odd = [("m", "3 kg"), ("n", "2.5")].map(|(name, value)| (name.to_owned(), value.parse().unwrap()));
    exam.papers[16].questions[0].variants[0].values.extend(odd);
    let finished = AtomicUsize::new(0);
    preflight(&exam, &exam.papers, &|| _ = finished.fetch_add(1, Ordering::Relaxed)).unwrap();
    assert_eq!(finished.into_inner(), 20);

    for text in [
        "#assert(\"3\" not in [{{ m }}].text)",
        "{% if m is starting_with(pat=\"3\") %}#panic(){% endif %}",
        "$std.int({{ n }})$",
        "#box[].at(\"x\", default: assert(\"3\" not in [{{ m }}].text))",
    ] {
        exam.questions[0].text = text.to_owned();
        assert_eq!(preflight(&exam, &exam.papers[..16], &|| ()), Ok(()), "{text}");
        assert_eq!(preflight(&exam, &exam.papers, &|| ()).unwrap_err().file, "paper 017", "{text}");
    }
}

#[test]
fn a_picture_of_our_own_making_opens_again_and_a_broken_one_fails_its_preflight() {
    let folder = Folder::with_question("figure: {image: a.jpg, alt: A pump}\nparts: [{ask: Why, rubric: [x]}]");
    image::RgbImage::new(40, 30).save(folder.path("bank/own/a.jpg")).unwrap();
    let mut exam = Issued::from_json(&folder.issue(1).unwrap().to_json().unwrap()).unwrap();
    assert_eq!(preflight(&exam, &exam.papers, &|| ()), Ok(()));
    let broken = exam.questions[0].picture.as_ref().unwrap().svg.replace("base64,", "base64,AAAA");
    exam.questions[0].picture = Some(Picture::new(broken, "A pump"));
    assert!(preflight(&exam, &exam.papers, &|| ()).unwrap_err().problem.contains("not an image"));
}

#[test]
fn no_markup_makes_a_script_a_link_or_a_style() {
    let online = |text: &str| {
        let mut exam = issued(QUESTION, 1);
        exam.questions[0].text = text.to_owned();
        web::paper(&exam, &exam.papers[0]).map(|paper| paper.sections[0].questions[0].items[0].text_html.clone())
    };
    for text in ["#html.script(\"go()\")", "#link(\"javascript:go()\")[x]", "#html.style(\"\")", "#html.frame[x]"] {
        assert!(online(text).unwrap_err().problem.contains("cannot be shown online"), "{text}");
    }
    let maths = r#"#html.elem("mi", attrs: (href: "javascript:go()", style: "x", id: "x", width: "\"><b>"))[x]"#;
    assert!(online(maths).unwrap().contains(r#"<mi width="&quot;&gt;&lt;b&gt;">x</mi>"#));
}
