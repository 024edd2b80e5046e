//! Files that pass the limits in docs/administrator/limits.md, each given to the program under a cap on memory and time.
#![cfg(unix)]

mod code;
mod images;
mod issued;
mod tables;

use std::fs::File;
use std::os::unix::fs::symlink;
use std::process::Command;
use std::time::{Duration, Instant};

use crate::util::{Run, Scratch};

const CAP_KILOBYTES: u64 = 4_000_000;
const CAP: Duration = Duration::from_secs(300);
const PART: &str = "parts: [{ask: Why, rubric: [x]}]";

fn capped(scratch: &Scratch, line: &str) -> Run {
    capped_at_speed(scratch, line, 1)
}

/// The program's watchdog counts each second as `speed` of them.
fn capped_at_speed(scratch: &Scratch, line: &str, speed: u32) -> Run {
    let [stdout, stderr] = ["stdout", "stderr"].map(|name| File::create(scratch.path(name)).unwrap());
    let mut command = scratch.in_shell(&format!("ulimit -v {CAP_KILOBYTES} 2>/dev/null; exec"), line);
    command.env("FLYBALL_TEST_WATCHDOG_SPEED", speed.to_string());
    // Each thread reserves address space, which the cap counts.
    let mut child = command.env("RAYON_NUM_THREADS", "2").stdout(stdout).stderr(stderr).spawn().unwrap();
    let start = Instant::now();
    while child.try_wait().unwrap().is_none() {
        std::thread::sleep(Duration::from_millis(10));
        if start.elapsed() > CAP {
            child.kill().unwrap();
        }
    }
    let [stdout, stderr] = ["stdout", "stderr"].map(|name| String::from_utf8(scratch.bytes(name)).unwrap());
    Run { status: child.wait().unwrap().code().unwrap_or(-1), stdout, stderr }
}

#[track_caller]
fn refused(scratch: &Scratch, line: &str, expected: &[&str]) {
    assert_refusal(&capped(scratch, line), expected);
}

#[track_caller]
fn assert_refusal(run: &Run, expected: &[&str]) {
    let says_all = expected.iter().chain(&["error: ", "hint: "]).all(|words| run.stderr.contains(words));
    assert!(run.status == 1 && says_all, "wanted {expected:?}, but got status {}:\n{:.2000}", run.status, run.stderr);
}

#[track_caller]
fn file_refused(text: &str, expected: &[&str]) {
    let scratch = Scratch::new();
    scratch.write("q.yaml", text);
    refused(&scratch, "preview q.yaml", expected);
}

fn make_pipe(scratch: &Scratch, name: &str) {
    assert!(Command::new("mkfifo").arg(scratch.path(name)).status().unwrap().success());
}

#[test]
fn yaml_is_limited_in_size_depth_and_aliases() {
    let tenfold = |n: usize| format!("a{n}: &a{n} [{}]\n", format!("*a{}, ", n - 1).repeat(10));
    file_refused(&"#".repeat(1_000_001), &["larger than 1 MB"]);
    file_refused(&format!("title: x\ntext: {}", "[".repeat(900_000)), &["q.yaml:2", "nested too deeply"]);
    file_refused(&format!("text:\n{}x", "- ".repeat(200)), &["q.yaml:2", "recursion limit"]);
    file_refused(&format!("a0: &a0 x\n{}", (1..12).map(tenfold).collect::<String>()), &["holds too much"]);
    file_refused(&format!("a: &a {}\nb: [{}]", "x".repeat(100_000), "*a, ".repeat(50)), &["holds too much"]);
}

#[test]
fn a_formula_is_limited_in_length_depth_and_values() {
    let step = |formula: String| format!("steps:\n  x: {formula}\nparts: [{{ask: Find it, answer: x}}]");
    file_refused(&step(format!("1.{}", "0".repeat(1000))), &["q.yaml:2", "too long"]);
    file_refused(&step(format!("{}1{}", "(".repeat(33), ")".repeat(33))), &["q.yaml:2", "too long"]);
    file_refused(&step(format!("{}1", "1+".repeat(120))), &["q.yaml:2", "too long"]);
}

#[test]
fn questions_and_exams_are_limited_in_what_they_list() {
    let named: String = (0..201).map(|n| format!("  x{n}: 1\n")).collect();
    for (key, entries) in [("given", &*named), ("steps", &named), ("require", &"- 1 < 2\n".repeat(201))] {
        file_refused(&format!("{key}:\n{entries}{PART}"), &["q.yaml:1", "more than 200 entries"]);
    }
    file_refused(&format!("parts:\n{}", "- {ask: Why, rubric: [x]}\n".repeat(201)), &["more than 200 entries"]);
    let options = (0..26).map(|n| n.to_string()).collect::<Vec<_>>().join(", ");
    file_refused(&format!("parts: [{{ask: Which, right: x, wrong: [{options}]}}]"), &["at most 26"]);
    let picks = "  - {topic: cams, count: 500}\n".repeat(3000);
    file_refused(&format!("title: x\nsections:\n- questions:\n{picks}"), &["q.yaml:6", "more than 1000 questions"]);
}

#[test]
fn a_file_can_name_nothing_outside_its_own_folder() {
    let scratch = Scratch::new();
    scratch.write("secret.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>");
    scratch.write("own/q.yaml", "");
    symlink("../secret.svg", scratch.path("own/link.svg")).unwrap();
    symlink("..", scratch.path("own/up")).unwrap();
    make_pipe(&scratch, "own/pipe");
    let whole = scratch.path("secret.svg").display().to_string();
    for name in ["../secret.svg", "..\\secret.svg", &whole, "link.svg", "up/secret.svg", "pipe", "C:\\secret.svg"] {
        scratch.write("own/q.yaml", &format!("figure: {{image: '{name}', alt: x}}\n{PART}"));
        refused(&scratch, "preview own/q.yaml", &["q.yaml:1", "there is no file"]);
        scratch.write("own/exam.yaml", &format!("logo: '{name}'\ntemplate: '{name}'\nsections: []"));
        refused(&scratch, "preview own/exam.yaml", &["yaml:1: there is no file", "yaml:2: there is no file"]);
    }
    for code in ["read(\"../secret.svg\")", "image(\"link.svg\")", "include \"q.yaml\"", "import \"@preview/a:1.0.0\""]
    {
        scratch.write("own/q.yaml", &format!("text: '#{code}'\n{PART}"));
        refused(&scratch, "preview own/q.yaml", &["q.yaml:1", "cannot be typeset"]);
    }
}

#[test]
fn a_bank_with_a_pipe_or_with_links_to_itself_is_refused() {
    let scratch = Scratch::new();
    make_pipe(&scratch, "questions/governors/pipe.yaml");
    scratch.write("exam.yaml", "title: x\nbank: questions\nsections: [{questions: [governors/pipe]}]");
    refused(&scratch, "preview exam.yaml", &["pipe.yaml", "not a plain file"]);
    (0..10).for_each(|n| symlink(".", scratch.path(&format!("questions/again{n}"))).unwrap());
    refused(&scratch, "preview exam.yaml", &["more than 100000 files"]);
}
