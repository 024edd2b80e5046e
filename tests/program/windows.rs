//! Files as Windows saves them, and the little stack that it gives.

use crate::util::Scratch;

#[test]
fn line_ends_byte_order_marks_and_backslashes_change_no_byte_of_an_exam() {
    let plain = Scratch::new();
    let windows = Scratch::new();
    for file in windows.files("") {
        let text = String::from_utf8(windows.bytes(&file)).unwrap().replace('\n', "\r\n");
        let text = ["balancing", "governors", "vibration"]
            .iter()
            .fold(text, |text, topic| text.replace(&format!("{topic}/"), &format!("{topic}\\")));
        windows.write(&file, &format!("\u{feff}{}", text.replace("[questions]", "['.\\questions']")));
    }
    assert!(windows.bytes("exam.yaml").contains(&b'\\'));
    for scratch in [&plain, &windows] {
        let run = scratch.ok("generate exam.yaml --roster roster.csv --out issued --seed s --pdf papers");
        assert_eq!(run.stderr, "");
    }
    for file in plain.files("issued").iter().filter(|file| *file != "access-codes.csv") {
        assert!(plain.bytes(&format!("issued/{file}")) == windows.bytes(&format!("issued/{file}")), "{file}");
    }
}

#[test]
#[cfg(unix)]
fn the_main_thread_needs_hardly_any_stack() {
    let scratch = Scratch::new();
    let run = crate::util::Run::of(scratch.in_shell("ulimit -s 96; exec", "preview exam.yaml"));
    assert_eq!(run.status, 0, "{}", run.stderr);
    crate::pdf::assert_says(
        &scratch.bytes("exam-preview.pdf"),
        &["Dynamics of Machines", "What is hunting in a governor"],
    );
}
