use std::io::{BufRead, BufReader};
use std::process::Stdio;

use crate::pdf;
use crate::util::Scratch;

#[test]
fn check_passes_the_examples_and_fails_a_value_that_is_never_stated() {
    let scratch = Scratch::new();
    let report = scratch.ok("check questions --draws 20").stdout;
    assert!(
        report.contains("governors/porter-range: ok") && report.contains("Tried 4 questions, and found 0 faults."),
        "{report}"
    );

    let file = "questions/vibration/machine-on-springs.yaml";
    scratch.write(file, &String::from_utf8(scratch.bytes(file)).unwrap().replace("{{ mass }}", "some size"));
    let run = scratch.run(&format!("check {file}"));
    assert!(
        run.status == 1 && run.stderr.contains("machine-on-springs.yaml:6: `mass` changes an answer"),
        "{}",
        run.stderr
    );
}

#[test]
fn a_watched_preview_follows_each_save_and_outlasts_a_fault() {
    let scratch = Scratch::new();
    scratch.write("q.yaml", "parts: [{ask: First, rubric: [x]}]");
    let mut command = scratch.command(&["preview", "q.yaml", "--watch"]);
    let (output, input) = std::io::pipe().unwrap();
    let mut watcher = command.stdin(Stdio::null()).stdout(input.try_clone().unwrap()).stderr(input).spawn().unwrap();
    drop(command);
    let mut lines = BufReader::new(output).lines().map(Result::unwrap);
    let mut pdf_after = |words: &str| lines.find(|line| line.contains(words)).map(|_| scratch.bytes("q-preview.pdf"));

    let first = pdf_after("Wrote");
    scratch.write("q.yaml", "prats: []");
    pdf_after("unknown key");
    scratch.write("q.yaml", "parts: [{ask: '#range(1000000000)', rubric: [x]}]");
    let kept = pdf_after("was stopped");
    scratch.write("q.yaml", "parts: [{ask: Second, rubric: [x]}]");
    let second = pdf_after("Wrote");
    watcher.kill().unwrap();
    watcher.wait().unwrap();
    assert!(first == kept);
    pdf::assert_says(&first.unwrap(), &["First"]);
    pdf::assert_says(&second.unwrap(), &["Second"]);
}
