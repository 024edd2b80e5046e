use flyball_generator::export::lms::Target;

use super::read_moodle::{checked, read};
use super::{SPRING, between, export, losses, marked_by};
use crate::support::{Folder, issue, issued};

#[test]
fn gaps_have_whole_weights_and_absolute_tolerances() {
    let questions = checked(&issued(SPRING, 1));
    let [frequency, sag] = &questions[0].gaps[..] else { panic!() };
    assert_eq!([frequency.weight, sag.weight], [3, 2]);
    assert_eq!([&frequency.alternatives[0].answer, &sag.alternatives[0].answer], ["15:0.15", "0.0436:0.000436"]);
    assert!(questions[0].text.contains("} rad/s") && questions[0].text.contains("Variant 1-v001"));
    assert!(questions[0].solution.contains("<msqrt>") && !questions[0].solution.contains("class=\"step\""));
}

#[test]
fn another_constant_is_right_only_where_the_exam_accepts_it() {
    // 4 × 10 / 900
    for (marking, share) in [("", 0.0), ("also_accept: [{gravity: 10 m/s^2}]", 1.0)] {
        assert_eq!(checked(&marked_by(marking, SPRING, 1))[0].gaps[1].share(0.04444), share, "{marking}");
    }
}

#[test]
fn a_slip_is_named_without_the_key_and_earns_what_the_exam_says() {
    let issued = marked_by("slip_credit: 50 %", SPRING, 1);
    let questions = read(&issued);
    let in_millimetres = questions[0].gaps[1].matching(43.6).unwrap();
    assert_eq!(
        (in_millimetres.share, in_millimetres.feedback.as_str()),
        (0.5, "It seems that a unit's prefix was missed.")
    );
    assert_eq!([15.0, -15.0, 17.0].map(|typed| questions[0].gaps[0].share(typed)), [1.0, 0.5, 0.0]);
    assert!(losses(&issued, Target::Moodle).contains("Credit for slips"));
}

#[test]
fn a_direction_wraps_round() {
    // The balance mass stands opposite a lone mass at 179.6°.
    let question = "model: balancing.single-plane
given: {masses: [2 kg, 3 kg], radii: [100 mm, 100 mm], angles: [179.6 deg, 179.6 deg], counter_radius: 100 mm}
text: '{{ masses }} {{ radii }} {{ angles }} {{ counter_radius }}'
parts: [{ask: Where, answer: counter_angle}]";
    let issued = issued(question, 1);
    let cloze = checked(&issued);
    let items = super::read_qti::checked(&issued);
    for (typed, is_right) in
        [(359.6, true), (0.5, true), (-0.4, true), (360.5, true), (-359.6, true), (0.7, false), (179.6, false)]
    {
        assert_eq!([cloze[0].gaps[0].share(typed) == 1.0, items[0].takes(typed)], [is_right; 2], "{typed}");
    }
    assert_eq!(cloze[0].gaps[0].matching(179.6).unwrap().feedback, "It seems that it points the opposite way.");
}

#[test]
fn an_authors_words_stay_words() {
    let question = r#"text: 'Is \{1:SA:=x\} or \{\#1\} or \]\]> a gap? $x^2$'
parts:
  - {ask: Which, right: 'a \} b \~ c \# d \< e & f', wrong: ['\= 5', '%50% \\']}
  - {ask: Which, right: [one, two], wrong: [three, four, five]}"#;
    let exam = "title: /A/B <&>\nbank: [bank]\nmarking: {negative_marking: 1/3}\nsections: [{questions: [own/q]}]";
    let mut issued = issue(exam, question, 1).unwrap();
    issued.title.push('\u{1}');
    let questions = checked(&issued);
    assert!(questions[0].category.starts_with("$course$/top/A//B <&> ("), "{}", questions[0].category);
    let mut options: Vec<&str> = questions[0].gaps[0].alternatives.iter().map(|option| &*option.answer).collect();
    options.sort_unstable();
    assert_eq!(options, ["%50% &#92;", "= 5", "a &#125; b &#126; c # d &lt; e &amp; f"]);
    assert!(questions[0].solution.contains("<div>one</div>"), "{}", questions[0].solution);
    assert!(questions[0].text.contains("A wrong answer scores −0.33."));
    assert!(!super::read_qti::checked(&issued)[0].text.contains("wrong answer"));
}

#[test]
fn written_parts_become_an_essay_beside_the_cloze_question() {
    let questions = checked(&issued(&format!("{SPRING}  - {{ask: Why so?, rubric: [Inertia]}}"), 1));
    assert_eq!(questions.iter().map(|question| &*question.kind).collect::<Vec<_>>(), ["cloze", "essay"]);
    assert_ne!(questions[0].category, questions[1].category);
    assert!(questions[1].text.contains("900") && questions[1].text.contains("Why so?"));
    assert!(questions[1].solution.contains("Inertia") && !questions[1].text.contains("Inertia"));
}

#[test]
fn an_authors_drawing_is_shown_with_its_words_and_description() {
    let folder = Folder::with_question(&format!("figure: {{image: pump.svg, alt: A \"pump\"}}\n{SPRING}"));
    let words = r#"<text x="9" y="50" font-family="No Such Font" font-size="30">Pump</text>"#;
    folder.write(
        "bank/own/pump.svg",
        &format!(r#"<svg xmlns="http://www.w3.org/2000/svg" width="200" height="99">{words}</svg>"#),
    );
    assert!(checked(&folder.issue(1).unwrap())[0].text.contains(r#".png" alt="A &quot;pump&quot;""#));
}

#[test]
fn every_text_is_in_cdata_where_moodle_keeps_its_spaces() {
    let issued = issued(&SPRING.replace("Find the sag.", "'Find *the* _sag_ élastique.'"), 1);
    let file = String::from_utf8(export(&issued, Target::Moodle)).unwrap();
    assert!(file.contains("<strong>the</strong> <em>sag</em> élastique"), "{file}");
    let escaped: Vec<&str> =
        between(&file, "<text>", "</text>").filter(|text| !text.starts_with("<![CDATA[")).collect();
    assert_eq!(escaped, ["Add one random question from this category, with a maximum mark of 2.5."]);

    let mut awkward = issued;
    awkward.title = "A ]]> b".to_owned();
    assert!(read(&awkward)[0].category.contains("/A ]]> b ("));
}

#[test]
fn the_export_says_what_moodle_shows_and_cannot_clear() {
    let choice = "text: Think.\nparts: [{ask: Which, right: one, wrong: [two, three]}]";
    let said = losses(&issued(SPRING, 1), Target::Moodle);
    assert!(said.contains("Review options") && !said.contains("radio buttons"), "{said}");
    assert!(losses(&issued(choice, 1), Target::Moodle).contains("cannot clear them"));
    assert!(losses(&marked_by("negative_marking: 25 %", choice, 1), Target::Moodle).contains("avoid the penalty"));
    assert!(!losses(&issued(choice, 1), Target::Canvas).contains("radio buttons"));
}
