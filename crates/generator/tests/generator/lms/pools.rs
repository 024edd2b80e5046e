use std::collections::{HashMap, HashSet};

use flyball_exam::issued::{Issued, Void};
use flyball_generator::amend::{Edit, amend};
use flyball_generator::export::lms::{Plan, Target};

use super::{SPRING, losses, read_moodle, read_qti, source};
use crate::support::{Folder, issued};

const CHOICE: &str = "parts: [{ask: Which, right: this, wrong: [that, another]}]";

/// `own/q` is the spring, and `own/a` to `own/d` are choices.
fn exam(sections: &str, papers: usize) -> Issued {
    let folder = Folder::with_question(SPRING);
    for name in ["a", "b", "c", "d"] {
        folder.write(&format!("bank/own/{name}.yaml"), CHOICE);
    }
    folder.write("exam.yaml", &format!("title: Test\nbank: [bank]\nsections: {sections}"));
    folder.issue(papers).unwrap_or_else(|faults| panic!("{faults}"))
}

fn sizes(issued: &Issued, target: Target, most: usize) -> Vec<usize> {
    Plan::new(issued, target, most).unwrap().pools().iter().map(|pool| pool.variants).collect()
}

#[test]
fn variants_that_are_alike_go_once_and_the_rest_up_to_the_limit() {
    assert_eq!(sizes(&issued(CHOICE, 20), Target::Moodle, 100), [1]);
    let three = SPRING.replace("4 kg", "{one_of: [2 kg, 4 kg, 7 kg]}, unseen: {from: 1, to: 99, step: 1}");
    let issued = issued(&three, 30);
    assert_eq!([3, 2].map(|most| sizes(&issued, Target::Canvas, most)), [[3, 3], [2, 2]]);
    let is_cut = |most| Plan::new(&issued, Target::Moodle, most).unwrap().losses().concat().contains("the limit");
    assert_eq!([3, 2].map(is_cut), [false, true]);
}

#[test]
fn no_student_can_draw_one_question_twice() {
    let pool = "{pool: [own/a, own/b, own/c, own/d]}";
    let issued = exam(&format!("[{{questions: [{pool}, {pool}]}}]"), 20);
    let mut categories: HashMap<usize, HashSet<String>> = HashMap::new();
    for question in read_moodle::checked(&issued) {
        categories.entry(source(&issued, &question.text).1.question).or_default().insert(question.category);
    }
    assert!(categories.len() == 4 && categories.values().all(|own| own.len() == 1), "{categories:?}");
    assert_eq!(sizes(&issued, Target::Canvas, 100), [2, 2]);
}

#[test]
fn a_pick_that_cannot_share_a_group_is_named() {
    let issued = exam("[{questions: [{pool: [own/a, own/q], marks: 5}]}]", 12);
    assert_eq!(read_moodle::checked(&issued).len(), 2);
    assert!(!losses(&issued, Target::Moodle).contains("left out"));
    let kept: HashSet<usize> =
        read_qti::checked(&issued).iter().map(|item| source(&issued, &item.text).1.question).collect();
    let left = (0..2).find(|question| !kept.contains(question)).unwrap();
    assert!(losses(&issued, Target::Canvas).contains(&format!("left out: {}.", issued.questions[left].id)));
}

#[test]
fn a_group_has_a_category_for_each_of_its_questions_and_a_choice_of_questions_is_reported() {
    let issued = exam("[{answer: 1, questions: [[own/a, own/q], [own/b, {pool: [own/c], marks: 2.5}]]}]", 1);
    let pools = Plan::new(&issued, Target::Moodle, 9).unwrap().pools();
    let pools: Vec<String> = pools.iter().map(|pool| format!("{:.3} {}", pool.name, pool.marks)).collect();
    assert_eq!(pools, ["Q1a 1", "Q1b 2.5", "Q2a 1", "Q2b 2.5"]);
    assert_eq!((read_moodle::checked(&issued).len(), read_qti::checked(&issued).len()), (4, 5));
    assert!(losses(&issued, Target::Canvas).contains("Any 1 of questions 1, 2"));
}

#[test]
fn only_what_the_exam_uses_is_said_to_be_lost() {
    for target in [Target::Moodle, Target::Canvas] {
        let [of_choice, of_spring] = [CHOICE, SPRING].map(|question| losses(&issued(question, 1), target));
        assert!(["Units", "Follow-through"].iter().all(|loss| of_spring.contains(loss)), "{of_spring}");
        let of_moodle: &[&str] =
            if target == Target::Moodle { &["Hidden solutions", "Taking a choice back"] } else { &[] };
        let said: Vec<&str> = of_choice.lines().filter_map(|loss| loss.split(':').next()).collect();
        assert_eq!(said, [&["Own papers"], of_moodle].concat());
    }
}

#[test]
fn an_amended_exam_is_exported_as_amended_and_apart_from_the_first() {
    let mut issued = issued(SPRING, 1);
    let first = read_moodle::read(&issued).remove(0);
    let edits = [Edit::Void("1a".to_owned(), Void::FullMarks), Edit::Tolerance("1b=10%".to_owned())];
    amend(&mut issued, None, &edits, "").unwrap();
    let amended = read_moodle::checked(&issued).remove(0);
    assert_eq!((amended.gaps.len(), amended.gaps[0].alternatives[0].answer.as_str()), (1, "0.0436:0.00436"));
    assert!(amended.category.contains("amendment 1") && !first.category.contains("amendment"));
    assert_eq!(read_qti::checked(&issued).len(), 1);
    assert!(losses(&issued, Target::Moodle).contains("is not asked, so nobody is given its marks"));

    amend(&mut issued, None, &[Edit::Void("1b".to_owned(), Void::Dropped)], "").unwrap();
    assert!(Plan::new(&issued, Target::Moodle, 9).err().unwrap().problem.contains("nothing to ask"));
}

#[test]
fn a_second_option_that_was_accepted_is_right_in_both_exports() {
    let mut issued = issued("text: Think.\nparts: [{ask: Which, right: Gear, wrong: [Sprocket, Cam]}]", 1);
    amend(&mut issued, None, &[Edit::Accept("1=Sprocket".to_owned())], "").unwrap();
    let options = read_moodle::checked(&issued).remove(0).gaps.remove(0).alternatives;
    let wrong: Vec<&str> = options.iter().filter(|option| option.share < 1.0).map(|option| &*option.answer).collect();
    assert_eq!(wrong, ["Cam"]);
    assert_eq!(read_qti::checked(&issued)[0].right.len(), 2);
}

#[test]
fn none_of_the_above_stays_last_in_both_exports() {
    let issued = issued("text: Think.\nparts: [{ask: Which, right: None of the above, wrong: [Sprocket, Cam]}]", 1);
    let gap = read_moodle::checked(&issued).remove(0).gaps.remove(0);
    assert_eq!((&*gap.kind, &*gap.alternatives[2].answer), ("MULTICHOICE_V", "<b>C</b> None of the above"));
    assert_eq!(read_qti::checked(&issued)[0].right, [2]);
    let mut zip = zip::ZipArchive::new(std::io::Cursor::new(super::export(&issued, Target::Canvas))).unwrap();
    let settings = std::io::read_to_string(zip.by_index(2).unwrap()).unwrap();
    assert!(settings.contains("<shuffle_answers>false<"), "{settings}");
    assert!(losses(&issued, Target::Canvas).contains("Shuffled options"));
}
