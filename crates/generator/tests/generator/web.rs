//! Questions as HTML. Typst calls its HTML unfinished, so these hold its output still.

use flyball_generator::render::web;
use flyball_generator::render::web::WebItem;
use flyball_generator::{Bank, ExamOrQuestion};

use crate::support::{Folder, issued};

fn item(question: &str) -> WebItem {
    let issued = issued(question, 1);
    web::paper(&issued, &issued.papers[0]).unwrap().sections.remove(0).questions.remove(0).items.remove(0)
}

#[test]
fn maths_becomes_mathml_and_lists_count_from_one() {
    let item = item(
        "given: {m: [-2 kg, 3 kg]}\ntext: 'Of {{ m }}, take {{ m[1] }} {#1}.'\nparts: [{ask: 'Find $a_n / 2$.', rubric: [x]}]",
    );
    assert_eq!(item.text_html.replace('\u{a0}', " "), "<p>Of −2 kg and 3 kg, take −2 kg {1}.</p>");
    assert_eq!(item.parts[0].ask_html, "Find <math><mfrac><msub><mi>𝑎</mi><mi>𝑛</mi></msub><mn>2</mn></mfrac></math>.");
}

#[test]
fn a_value_stays_text_and_an_attribute_that_could_run_is_dropped() {
    let item = item(
        r#"given: {who: 'A #read("x") $_* <b>'}
parts: [{ask: '{{ who }} #html.elem("em", attrs: (onclick: "go()"))[now]', rubric: [x]}]"#,
    );
    assert_eq!(item.parts[0].ask_html, "A #read(&quot;x&quot;) $_* &lt;b&gt; <em>now</em>");
}

#[test]
fn a_figure_does_not_give_what_the_student_is_to_work_out() {
    let question = "model: mechanisms.slider-crank\nfigure: true\ntext: 'A stroke of {{ stroke }}.'
given: {stroke: 246 mm, crank_length: {formula: stroke / 2}, rod_length: 500 mm, crank_angle: 40 deg, crank_speed: 300 rpm}
parts: [{ask: Find it, answer: piston_velocity}]";
    let figure = item(question).figure_html.unwrap();
    assert!(figure.starts_with("<svg role=\"img\" aria-label=") && figure.contains("500\u{a0}mm"));
    assert!(!figure.contains("123\u{a0}mm"));
}

#[test]
fn a_list_keeps_the_labels_that_it_is_printed_with() {
    let shown = |text: &str| item(&format!("text: \"{text}\"\nparts: [{{ask: Why, rubric: [x]}}]")).text_html;
    let list = |items: &[&str]| format!("<ul type=\"none\"><li>{}</li></ul>", items.join("</li><li>"));
    assert_eq!(shown(r#"#set enum(numbering: \"(a)\")\n+ up\n+ down"#), list(&["(a) up", "(b) down"]));
    assert_eq!(shown(r#"#set enum(numbering: \"i)\", start: 3)\n+ up\n+ down"#), list(&["iii) up", "iv) down"]));
    let nested = shown(r#"#set enum(numbering: \"A.i.\")\n+ up\n  + far\n  + near\n+ down"#);
    assert!(
        ["A. up", &list(&["i. far", "ii. near"]), "B. down"].iter().all(|piece| nested.contains(piece)),
        "{nested}"
    );
    assert_eq!(shown(r"3. up\n7. down"), r#"<ol><li value="3">up</li><li value="7">down</li></ol>"#);
}

#[test]
fn a_line_under_or_over_words_is_kept() {
    let ask = item("parts: [{ask: '#underline[not] #overline[AB]', rubric: [x]}]").parts.remove(0).ask_html;
    assert_eq!(ask, "<u>not</u> A\u{305}B\u{305}");
}

#[test]
fn what_only_the_author_can_settle_is_reported_at_its_line() {
    let question = r#"given: {side: {one_of: [left, right]}}
text: |
  A shaft turns.
  {% if side == "right" %}It is long. // ask for 42{% endif %}
  It makes 12~500 turns at $2 \pi f$.
parts:
  - ask: Give the # of teeth
    right: "Take \theta"
    wrong: [1,500 N, none]
  - ask: Say why the
      gear #2 turns
    rubric: [x]   # a true comment
    solution: '#box(width: 400mm, align(right)[far])'
  - ask: '#box(width: 140mm)[#box(width: 110mm)under the answer]'
    right: this
    wrong: [that]
"#;
    let Ok(ExamOrQuestion::Question(question)) = Folder::with_question(question).question() else {
        panic!("it does not load")
    };
    let found: Vec<_> = question.losses().into_iter().map(|loss| (loss.line.unwrap(), loss.problem)).collect();
    let expected = [
        (4, "`// ask for 42` is taken for a note"),
        (5, "`12~500` is printed as one number"),
        (5, "`\\pi` is LaTeX"),
        (7, "stops at `the`"),
        (8, "`\\theta` loses its first letter"),
        (9, "`500 N` is an item of its own"),
        (10, "stops at `gear`"),
        (13, "`far` does not fit"),
        (14, "`under the answer` does not fit"),
    ];
    let agrees =
        found.iter().zip(expected).all(|((line, problem), (at, words))| *line == at && problem.contains(words));
    assert!(agrees && found.len() == expected.len(), "{found:#?}");
}

#[test]
fn the_built_in_bank_loses_nothing() {
    for question in Bank::with_folders(&[]).unwrap().list().unwrap() {
        assert_eq!(question.losses(), [], "{}", question.id());
    }
}
