use flyball_generator::lms::Target;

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
