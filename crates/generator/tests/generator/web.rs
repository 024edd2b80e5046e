//! Questions as HTML. Typst calls its HTML unfinished, so these hold its output still.

use flyball_generator::web::{self, WebItem};

use crate::support::issued;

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
