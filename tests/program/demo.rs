use std::collections::BTreeSet;

use crate::util::{Scratch, column};

#[test]
fn the_demo_gives_thirty_different_papers_over_six_topics_with_marks() {
    let scratch = Scratch::new();
    scratch.ok("demo --no-serve");
    assert_eq!(
        (scratch.files("flyball-demo/exam/papers").len(), scratch.files("flyball-demo/exam/solutions").len()),
        (30, 30)
    );

    let key = scratch.rows("flyball-demo/exam/key.csv");
    let marks = scratch.rows("flyball-demo/marks/marks.csv");
    let topics: BTreeSet<&str> = key.iter().map(|row| row["question"].split('/').next().unwrap()).collect();
    assert_eq!(
        Vec::from_iter(topics),
        ["balancing", "flywheels", "governors", "gyroscopes", "mechanisms", "vibration"]
    );
    let keys: BTreeSet<Vec<String>> = marks.iter().map(|row| column(&key, &row["student"], "value")).collect();
    assert_eq!(keys.len(), 30);
    assert!(marks.iter().all(|row| row["total"].parse::<f64>().is_ok_and(|total| total > 0.0)));

    let codes = scratch.bytes("flyball-demo/exam/access-codes.csv");
    scratch.ok("demo --no-serve");
    assert_eq!(scratch.bytes("flyball-demo/exam/access-codes.csv"), codes);
}
