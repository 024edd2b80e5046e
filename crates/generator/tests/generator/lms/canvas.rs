use flyball_generator::export::lms::Target;

use super::read_qti::checked;
use super::{SPRING, export, losses, marked_by};
use crate::support::issued;

#[test]
fn each_part_is_an_item_that_stands_alone_and_no_slip_is_right() {
    let items = checked(&marked_by("slip_credit: 50 %", SPRING, 1));
    assert_eq!(items.iter().map(|item| item.points).collect::<Vec<_>>(), [1.5, 1.0]);
    assert!(items.iter().all(|item| item.text.contains("900") && item.text.contains("Find the frequency.")));
    assert!(!items[0].text.contains("Find the sag.") && items[0].group != items[1].group);
    let typed = [14.85, 15.15, 14.8499, 15.1501, -15.0, 15000.0];
    assert_eq!(typed.map(|typed| items[0].takes(typed)), [true, true, false, false, false, false]);
}

#[test]
fn a_small_key_is_asked_in_a_smaller_unit_or_multiplied() {
    let asked = [
        ("0.0436 m", ", unit: m", "in <b>mm</b>.", 43.6),
        ("0.00002 m", ", unit: m", "in <b>µm</b>.", 20.0),
        ("0.05 kg*m^2", ", unit: kg*m^2", "in <b>g·m²</b>.", 50.0),
        ("0.002 kN", ", unit: kN", "in <b>N</b>.", 2.0),
        ("0.02 m^2", ", unit: m^2", "in <b>m²</b>, <b>multiplied by 1000</b>.", 20.0),
        ("0.00003", "", ", <b>multiplied by 1000000</b>.", 30.0),
    ];
    for (value, unit, words, typed) in asked {
        let question = format!(
            "given: {{x: {value}}}\ntext: '{{{{ x }}}}'\nsteps: {{y: {{formula: x * 1{unit}}}}}\nparts: [{{ask: What, answer: y}}]"
        );
        let issued = issued(&question, 1);
        let items = checked(&issued);
        assert!(items[0].text.contains(words), "{}", items[0].text);
        assert_eq!([0.985, 0.991, 1.009, 1.015].map(|by| items[0].takes(typed * by)), [false, true, true, false]);
        assert!(losses(&issued, Target::Canvas).contains("Small numbers"));
    }
}

#[test]
fn the_same_exam_gives_the_same_bytes() {
    let issue = || issued(&SPRING.replace("4 kg", "{from: 2 kg, to: 9 kg, step: 1 kg}"), 4);
    for target in [Target::Moodle, Target::Canvas] {
        assert_eq!(export(&issue(), target), export(&issue(), target));
    }
    let mut zip = zip::ZipArchive::new(std::io::Cursor::new(export(&issue(), Target::Canvas))).unwrap();
    assert_eq!(zip.by_index(0).unwrap().last_modified().unwrap().year(), 1980);
}

/// A question whose first part takes one step, and whose second takes so many `steps` more.
fn chain(steps: usize) -> String {
    let step = |n: usize| format!("  x{n}: {{formula: x{} + sqrt(a / 4) * 2, about: Take step {n}}}\n", n - 1);
    format!(
        "given: {{a: 16}}\ntext: '{{{{ a }}}}'\nsteps:\n  x0: {{formula: a / 2}}\n{}\
         parts: [{{ask: First, answer: x0}}, {{ask: Last, answer: x{steps}}}]",
        (1..=steps).map(step).collect::<String>()
    )
}

#[test]
fn a_long_solution_gives_up_no_more_than_it_must_to_fit() {
    let feedback =
        |steps| -> Vec<String> { checked(&issued(&chain(steps), 1)).into_iter().map(|item| item.feedback).collect() };
    assert!(feedback(1)[1].contains("<msqrt>"));

    let worded = feedback(12);
    assert!(worded[0].contains("16/2 = 8") && !worded[0].contains("√"), "{}", worded[0]);
    // 8 + 12 × 4
    for words in ["16/2 = 8", "Take step 1:", "Take step 12:", "52 + √(16/4) × 2 = 56", "<b>56"] {
        assert!(worded[1].contains(words), "no `{words}` in {}", worded[1]);
    }

    let longest = &feedback(80)[1];
    assert!(longest.contains("first steps are left out") && longest.contains("324 + √(16/4) × 2 = 328"), "{longest}");
}

#[test]
fn a_rubric_that_is_too_long_by_itself_is_cut_at_a_word() {
    let question =
        format!("text: Think.\nparts: [{{ask: Why, rubric: [Inertia], solution: {}}}]", "θ grows. ".repeat(700));
    let feedback = &checked(&issued(&question, 1))[0].feedback;
    assert!(feedback.contains("Inertia") && feedback.contains("The rest is in the printed solution"), "{feedback}");
}
