//! What the marks of a class show.

use flyball_exam::issued::{Answer, Issued, Key};
use flyball_grader::marking::Script;
use flyball_grader::results::statistics::{OtherAnswer, Statistics};
use flyball_solver::number::plain;
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use crate::support::{Draft, exam, number, strings, written};

/// A part with no working, so that only its key marks it.
fn bare() -> Draft {
    Draft::default().number("x", 10.0, "mm")
}

/// An exam with a paper for each row of `keys`, which has a key for each part.
fn papers(drafts: impl IntoIterator<Item = Draft>, keys: &[Vec<Key>]) -> Issued {
    let mut issued = exam(drafts);
    let paper_of = |(place, keys): (usize, &Vec<Key>)| {
        let mut paper = issued.papers[0].clone();
        paper.id = place.to_string();
        let parts = paper.questions.iter_mut().flat_map(|question| &mut question.variants[0].parts);
        parts.zip(keys).for_each(|(part, key)| part.key = key.clone());
        paper
    };
    issued.papers = keys.iter().enumerate().map(paper_of).collect();
    issued
}

/// The statistics of one row of answers for each paper in turn.
fn of(issued: &Issued, rows: &[Vec<String>]) -> Statistics {
    let scripts = issued.papers.iter().zip(rows).map(|(paper, row)| {
        Script::new(&paper.id, &paper.id, paper.parts().map(|part| part.label.clone()).zip(row.clone()).collect())
    });
    Statistics::of(issued, &scripts.collect::<Vec<_>>()).unwrap()
}

fn rows(rows: &[&str]) -> Vec<Vec<String>> {
    rows.iter().map(|row| row.split(',').map(str::to_owned).collect()).collect()
}

#[track_caller]
fn assert_near(found: impl Into<Option<f64>>, expected: f64) {
    let found = found.into().unwrap();
    assert!((found - expected).abs() < 1e-9, "{found} is not {expected}");
}

#[test]
fn the_spread_and_each_parts_difficulty_and_discrimination() {
    let issued = papers([bare(), bare(), bare(), written(2)], &vec![vec![]; 5]);
    let found = of(&issued, &rows(&["10,10,10,words", "10,10,7,", "10,7,,", "7,,7,"]));
    // The totals are 3, 2, 1 and 0, and the fifth student is absent.
    let spread = found.spread.unwrap();
    assert_eq!((spread.scripts, spread.mean, spread.quartiles), (4, 1.5, [0.0, 0.75, 1.5, 2.25, 3.0]));
    assert_near(spread.deviation, 5.0_f64.sqrt() / 2.0);
    assert_eq!(spread.bands, [1, 1, 1, 1, 0]);

    // By the point-biserial formula, (M1 − M0) √(pq) / s. For part 1 the rest are 2, 1, 0 | 0, and s² = 11/16.
    assert_near(found.parts[0].difficulty, 0.75);
    assert_near(found.parts[0].discrimination, (1.0 - 0.0) * (3.0_f64 / 16.0).sqrt() / (11.0_f64 / 16.0).sqrt());
    // For part 2 they are 2, 1 | 1, 0, and s² = 1/2.
    assert_near(found.parts[1].discrimination, (1.5 - 0.5) * 0.5 / 0.5_f64.sqrt());
    let written = &found.parts[3];
    assert_eq!((written.scripts, written.blank, written.discrimination), (3, 3, None));
    assert_eq!(of(&issued, &[]).spread, None);
}

#[test]
fn a_question_passed_over_in_a_choice_is_left_out_wherever_it_stands() {
    let mut issued = papers([bare(), bare()], &vec![vec![]; 3]);
    issued.sections[0].answer = Some(1);
    for (question, other) in issued.papers[2].questions.iter_mut().zip([1, 0]) {
        question.variants[0].question = other;
    }
    let found = of(&issued, &rows(&["10,", "7,10", ",10"]));
    assert_eq!(found.parts.iter().map(|part| part.scripts).collect::<Vec<_>>(), [3, 1]);
    assert_near(found.parts[0].difficulty, 2.0 / 3.0);
    assert_eq!(found.parts[0].labels, ["1", "2"]);
}

#[test]
fn agreement_is_found_across_different_keys() {
    let direction = Draft::default().part(1, number("x", "deg", true, false), Key::Written);
    let options = Answer::Choice { options: strings(&["rises", "falls"]), right: vec![0] };
    let keys = [(10.0, 350.0, 0), (20.0, 100.0, 1), (30.0, 200.0, 0), (40.0, 10.0, 1)].map(|(size, angle, right)| {
        vec![Key::Number(size), Key::Number(angle), Key::Choice { order: vec![right, 1 - right], right: vec![right] }]
    });
    let issued = papers([bare(), direction, Draft::default().part(1, options, Key::Written)], &keys);
    let agreed = |typed: &[&str]| {
        let parts = of(&issued, &rows(typed)).parts.into_iter();
        parts.map(|part| part.agreement.map(|on| (on.students, on.answer.to_string()))).collect::<Vec<_>>()
    };
    let expected = ["1.3 times the key", "30° more than the key", "“falls”"].map(|text| Some((3, text.to_owned())));
    assert_eq!(agreed(&["13,20,B", "26.1,130.5,A", "38.9,-130.5,B", "40,10,B"]), expected);
    // The same wrong number or letter on different papers is no agreement.
    assert_eq!(agreed(&["13,45,A", "13,45,A", "13,45,A", "13,45,A"]), [None, None, None]);
}

#[test]
fn agreement_takes_a_fifth_of_those_who_answered() {
    let issued = papers([bare()], &vec![vec![]; 16]);
    let agreed =
        |right: usize| of(&issued, &rows(&[vec!["-13"; 3], vec!["10"; right]].concat())).parts.remove(0).agreement;
    assert_eq!(agreed(12).unwrap().answer, OtherAnswer::Ratio(-1.3));
    assert_eq!(agreed(13), None);
}

/// Every wrong answer is drawn just as the keys are, which is when chance matches are likeliest.
#[test]
fn a_copied_script_is_found_among_honest_ones_and_they_are_not() {
    for (class, copied, grid) in [(30, 8, 1000), (1000, 12, 1000), (1000, 20, 40)] {
        let mut rng = ChaCha8Rng::seed_from_u64(5);
        let draw = |rng: &mut ChaCha8Rng| 100.0 + 200.0 * f64::from(rng.random_range(0..grid)) / f64::from(grid);
        let keys: Vec<Vec<f64>> = (0..class).map(|_| (0..20).map(|_| draw(&mut rng)).collect()).collect();
        let mut answer = |key: &f64| plain(if rng.random_bool(0.4) { draw(&mut rng) } else { *key }, 3);
        let mut typed: Vec<Vec<String>> = keys.iter().map(|keys| keys.iter().map(&mut answer).collect()).collect();
        (0..copied).for_each(|part| typed[7][part] = plain(keys[21][part], 3));

        let keys: Vec<Vec<Key>> = keys.iter().map(|keys| keys.iter().copied().map(Key::Number).collect()).collect();
        let issued = papers(vec![bare().number("y", 10.0, "mm"); 10], &keys);
        let found = of(&issued, &typed).lookalikes;
        let pairs: Vec<_> = found.iter().map(|script| (&*script.student, &*script.paper)).collect();
        assert_eq!(pairs, [("7", "21")], "{class} papers");
    }
}
