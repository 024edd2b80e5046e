//! What stands on the pages.

mod fitting;

use flyball_grader::input::roster::Student;
use typst::layout::{Frame, FrameItem};
use typst::text::TextItem;
use typst_layout::Page;

use super::*;
use crate::blueprint::Exam;
use crate::issue::Candidates;

const CRANK: &str = "
given:
  stroke: {from: 200 mm, to: 200 mm, step: 10 mm}
  speed: {from: 100 rpm, to: 900 rpm, step: 10 rpm}
  crank: {formula: stroke / 2, unit: mm, symbol: r}
steps: {pin: {formula: speed * crank, unit: m/s}}
text: The stroke is {{ stroke }}, and the speed {{ speed }}.
parts: [{ask: Find the speed of the pin., answer: pin}, {ask: Why?, rubric: [The pin goes round.]}]";

const DRAWING: &str = "<svg xmlns='http://www.w3.org/2000/svg' width='90' height='60'><circle r='9'/></svg>";

fn issue(keys: &str, question: &str, names: &[&str]) -> Issued {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("bank")).unwrap();
    std::fs::write(folder.path().join("bank/q.yaml"), question).unwrap();
    std::fs::write(folder.path().join("bank/drawing.svg"), DRAWING).unwrap();
    let exam = folder.path().join("exam.yaml");
    std::fs::write(&exam, format!("title: T\nbank: bank\nsections: [{{questions: [q]}}]\n{keys}")).unwrap();
    let students = names.iter().zip(71..).map(|(name, id)| Student::new(id.to_string(), *name)).collect();
    Exam::load(&exam).unwrap().issue(&Candidates::Roster(students), "seed").unwrap()
}

/// Each run of text, with how far it is from the left.
fn runs(frame: &Frame) -> Vec<(f64, &TextItem)> {
    let mut found = Vec::new();
    for (at, item) in frame.items() {
        match item {
            FrameItem::Group(group) => found.extend(runs(&group.frame).iter().map(|&(x, run)| (x + at.x.to_pt(), run))),
            FrameItem::Text(run) => found.push((at.x.to_pt(), run)),
            _ => {}
        }
    }
    found
}

/// The text of `pages`, with no spaces.
fn text_of(pages: &[Page]) -> String {
    let all = pages.iter().flat_map(|page| runs(&page.frame)).flat_map(|(_, run)| run.text.chars());
    all.filter(|c| !c.is_whitespace()).collect()
}

fn printed(issued: &Issued, document: Document) -> String {
    text_of(pages(issued, &issued.papers[0], document).unwrap().pages())
}

#[test]
fn names_and_titles_print_as_typed() {
    let typed = r#"#read("x") $_* ] \ {{ a }} // -- 'b'"#;
    let mut issued = Issued::default();
    let mut paper = Paper::default();
    issued.title = typed.to_owned();
    paper.name = typed.to_owned();
    paper.id = typed.to_owned();
    let typed = typed.replace(' ', "");
    for document in [Document::Paper, Document::Solution] {
        let printed = text_of(pages(&issued, &paper, document).unwrap().pages());
        // The title once, and the name and id in both the heading and the footer.
        assert_eq!(printed.matches(&typed).count(), 5, "{printed}");
    }
    assert_eq!(text_of(&slips(&issued, &[(&paper, "CODE")]).unwrap().pages).matches(&typed).count(), 3);
}

#[test]
fn a_name_is_set_in_its_own_font_and_after_its_id() {
    for (name, family) in [("छात्र", "Noto Serif Devanagari"), ("طالب", "Noto Naskh Arabic")] {
        let issued = issue("", CRANK, &[name]);
        let front = pages(&issued, &issued.papers[0], Document::Paper).unwrap();
        let back = blank_back(&issued, &issued.papers[0], &front.pages()[0]).unwrap();
        assert!(text_of(&back).contains("blankonpurpose"));
        let runs = runs(&back[0].frame);
        let [id, name] = ["71", name].map(|text| runs.iter().find(|(_, run)| run.text == text).unwrap());
        assert_eq!(name.1.font.info().family, family);
        assert!(id.0 < name.0);
    }
}

#[test]
fn the_notice_says_only_what_applies() {
    let choice = "parts: [{ask: Which?, right: This, wrong: [That]}]";
    for (keys, question, expected) in [
        ("", CRANK, [true, true, true, false]),
        ("", choice, [false, false, true, false]),
        ("answer_in: booklet", CRANK, [true, true, false, true]),
    ] {
        let text = printed(&issue(keys, question, &[""]), Document::Paper);
        assert_eq!(["yoursalone", "figures", "box", "booklet"].map(|word| text.contains(word)), expected, "{text}");
    }
}

#[test]
fn only_a_tutorial_sheet_has_its_answers_and_letter_is_its_size() {
    let fixed = CRANK.replace("from: 100 rpm", "from: 900 rpm");
    // 900 rpm is 30π rad/s, on a crank of 0.1 m.
    assert!(!printed(&issue("", &fixed, &[""]), Document::Paper).contains("9.425"));
    let sheet = issue("answers: at-end\npaper: letter", &fixed, &[""]);
    assert!(printed(&sheet, Document::Paper).contains("Answers1a9.425m/s"));
    let scheme = scheme(&sheet).unwrap().pages;
    assert!(text_of(&scheme).contains("9.425m/s(9.331to9.519)"), "{}", text_of(&scheme));
    assert!(scheme.iter().all(|page| (page.frame.width().to_inches() - 8.5).abs() < 1e-3));
}

#[test]
fn the_scheme_has_each_rubric_once_and_every_paper() {
    let text = text_of(&scheme(&issue("", CRANK, &["StudentOne", "StudentTwo"])).unwrap().pages);
    assert_eq!(["Thepingoesround", "StudentOne", "StudentTwo"].map(|words| text.matches(words).count()), [1, 1, 1]);
}

#[test]
fn the_scheme_gives_no_single_answer_to_a_choice_that_depends_on_the_numbers() {
    let question =
        CRANK.replace("answer: pin}", "answer: pin, sense: {ask: Which way?, positive: up, negative: down}}");
    assert!(text_of(&scheme(&issue("", &question, &[""])).unwrap().pages).contains("Whichway?seethekeys"));
}

#[test]
fn a_solution_works_out_a_value_that_the_paper_does_not_show() {
    let text = printed(&issue("", CRANK, &[""]), Document::Solution);
    let (given, working) = text.split_once("Working").unwrap();
    assert!(!given.contains("100mm") && working.starts_with("Crank") && working.contains("=100mm"), "{text}");
}

#[test]
fn feedback_shows_each_answer_as_typed_with_its_marks() {
    let issued = issue("", CRANK, &["Student One"]);
    let paper = &issued.papers[0];
    let typed = r#"]#read("x")$_*\{{a}}//"#;
    let negated = format!("-{}", paper.parts().next().unwrap().key.written_out());
    let answers = [("1a".to_owned(), negated.clone()), ("1b".to_owned(), typed.to_owned())].into();
    let marked = flyball_grader::marking::mark(&issued, paper, &answers);
    let printed = text_of(feedback(&issued, paper, "71", &marked).unwrap().pages());
    for expected in ["Provisionaltotal:0of", "Wrong(slip:sign)", &negated, typed, "Stilltobemarked", "Thepingoesround"]
    {
        assert!(printed.contains(expected), "{expected} is not in {printed}");
    }
}
