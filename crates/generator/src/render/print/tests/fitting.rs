//! What is too tall or too wide for a page.

use super::*;
use crate::typeset::beyond_the_page;

/// The text of `pages`, once it is seen to lie on them. This walk shares nothing with the guard's.
#[track_caller]
fn on_the_page(pages: &[Page]) -> String {
    fn reach(frame: &Frame) -> (f64, f64) {
        let of_item = |(at, item): &(typst::layout::Point, FrameItem)| {
            let (x, y) = match item {
                FrameItem::Group(group) => {
                    let (x, y) = reach(&group.frame);
                    (x * group.transform.sx.get(), y * group.transform.sy.get())
                }
                FrameItem::Text(run) => (run.width().to_mm(), 0.0),
                _ => return (0.0, 0.0),
            };
            (at.x.to_mm() + x, at.y.to_mm() + y)
        };
        frame.items().map(of_item).fold((0.0, 0.0), |most, own| (own.0.max(most.0), own.1.max(most.1)))
    }
    for (right, bottom) in pages.iter().map(|page| reach(&page.frame)) {
        assert!(right < 198.0 && bottom < 292.0, "text reaches {right} mm across and {bottom} mm down");
    }
    assert_eq!(beyond_the_page(pages), None);
    text_of(pages)
}

/// The paper, the solution and the feedback, and then the scheme.
fn documents(issued: &Issued) -> [Vec<Page>; 4] {
    let paper = &issued.papers[0];
    let answers = paper.parts().map(|part| (part.label.clone(), "a\n".repeat(80))).collect();
    let marked = flyball_grader::marking::mark(issued, paper, &answers);
    [
        pages(issued, paper, Document::Paper).unwrap().pages().to_vec(),
        pages(issued, paper, Document::Solution).unwrap().pages().to_vec(),
        feedback(issued, paper, "71", &marked).unwrap().pages().to_vec(),
        scheme(issued).unwrap().pages,
    ]
}

/// So many paragraphs, between double quotes.
fn notes(count: usize) -> String {
    format!("\"{}\"", "Note.\\n\\n".repeat(count))
}

#[test]
fn a_text_that_is_longer_than_a_page_goes_on_to_the_next() {
    let long = notes(60);
    for (question, expected) in [
        (
            format!("text: {long}\nfigure: {{image: drawing.svg, alt: x}}\nparts: [{{ask: A, rubric: [x]}}]"),
            [60, 60, 60, 0],
        ),
        (format!("parts: [{{ask: {long}, rubric: [x]}}]"), [60; 4]),
        (format!("parts: [{{ask: Which, right: {long}, wrong: [x]}}]"), [60; 4]),
        (format!("steps: {{y: 2}}\nparts: [{{ask: {long}, answer: y}}]"), [60; 4]),
    ] {
        let found = documents(&issue("", &question, &[""])).map(|pages| on_the_page(&pages).matches("Note.").count());
        assert_eq!(found, expected, "{question}");
    }
}

#[test]
fn a_formula_that_is_wider_than_its_column_is_broken_or_shrunk() {
    let sum = ["7777"; 20].join(" + ");
    let row = ["7777"; 16].join(", ");
    for (text, count) in [
        (format!("$ y = {sum} $"), 20),
        (format!("$({sum}) / 2$"), 20),
        (format!("$sqrt({sum})$"), 20),
        (format!("$({sum})^2$"), 20),
        (format!("${row}$"), 16),
        (format!("$mat({row})$"), 16),
        ("7777".repeat(30), 30),
    ] {
        let issued = issue("", &format!("parts: [{{ask: '{text}', right: this, wrong: [that]}}]"), &[""]);
        for document in [Document::Paper, Document::Solution] {
            let printed = on_the_page(pages(&issued, &issued.papers[0], document).unwrap().pages());
            assert_eq!(printed.replace('\u{200b}', "").matches("7777").count(), count, "{text}");
        }
    }
}

#[test]
fn so_is_a_wide_step_and_a_long_list_of_values() {
    let sum = ["7777"; 16].join(" + ");
    let list = ["88.88 kg"; 16].join(", ");
    let question = format!(
        "given: {{m: [{list}]}}\nsteps: {{y: {{formula: 'm[1] / ({sum})', unit: kg}}}}\nparts: [{{ask: A, answer: y}}]"
    );
    let issued = issue("", &question, &[""]);
    let printed = on_the_page(pages(&issued, &issued.papers[0], Document::Solution).unwrap().pages());
    assert_eq!([printed.matches("7777").count(), printed.matches("88.88kg").count()], [32, 16]);
}

#[test]
fn what_cannot_be_made_to_fit_is_reported() {
    let cells = ["[77777]"; 30].join(", ");
    for text in [
        "#box(width: 400mm, align(right)[77777])".to_owned(),
        "#box(height: 400mm, align(bottom)[77777])".to_owned(),
        format!("#table(columns: 30, {cells})"),
    ] {
        let issued = issue("", &format!("parts: [{{ask: Why, rubric: [x], solution: '{text}'}}]"), &[""]);
        let solution = pages(&issued, &issued.papers[0], Document::Solution).unwrap();
        assert!(beyond_the_page(solution.pages()).is_some_and(|fault| fault.problem.contains("`77777")), "{text}");
    }
}

#[test]
fn the_end_of_a_paper_is_never_alone_on_a_page() {
    // The space under the last line shrinks by 3 mm at a time, until the part moves to a second page.
    let mut lengths = Vec::new();
    for height in (195..228).step_by(3) {
        let question = format!("parts: [{{ask: 'Which #box(height: {height}mm)', right: This, wrong: [That]}}]");
        let issued = issue("", &question, &[""]);
        let paper = pages(&issued, &issued.papers[0], Document::Paper).unwrap();
        let last = on_the_page(&paper.pages()[paper.pages().len() - 1..]);
        assert!(last.contains("Endofpaper") && last.contains("This"), "{height}: {last}");
        lengths.push(paper.pages().len());
    }
    assert!(lengths.contains(&1) && lengths.contains(&2), "{lengths:?}");
}

#[test]
fn a_solution_rounds_a_half_up() {
    let question = "given: {a: 12.125 mm}\nsteps: {y: {formula: a * 1, unit: mm}}\nparts: [{ask: A, answer: y}]";
    assert_eq!(printed(&issue("", question, &[""]), Document::Solution).matches("12.13mm").count(), 2);
}
