//! What is said before an exam is issued, and whether it is the exam that was previewed.

use flyball_exam::issued::Issued;

use crate::server::Server;
use crate::util::Scratch;

#[test]
fn generate_and_preview_warn_of_what_check_reports() {
    let scratch = Scratch::new();
    let question = "given:\n  crank: {from: 40 mm, to: 90 mm, step: 5 mm}\n  W: 35 lb
steps: {moment: {formula: W * crank, unit: lb*in}}\nparts: [{ask: 'It weighs {{ W }}.', answer: moment}]";
    scratch.write("questions/lever.yaml", question);
    let exam = "title: T\ncloses: 2020-05-14 11:30\ntime_zone: UTC\nbank: questions\nsections: [{questions: [lever]}]";
    scratch.write("exam.yaml", exam);
    let unstated = "questions/lever.yaml:2: `crank` changes an answer, but is stated nowhere";
    for (command, status, fault) in [
        ("generate exam.yaml --papers 2 --out a --pdf none", 0, "warning"),
        ("preview exam.yaml", 0, "warning"),
        ("check exam.yaml --draws 10", 1, "error"),
    ] {
        let run = scratch.run(command);
        let said = run.stderr.replace('\\', "/");
        for words in [
            &format!("{fault}: {unstated}"),
            "warning: questions/lever.yaml:3: `W` is in `lb`",
            "warning: exam.yaml:2: the closing time, 11:30 on Thursday 14 May 2020 (UTC), has passed",
        ] {
            assert!(run.status == status && said.contains(words), "{command}: {said}");
        }
    }
    assert!(scratch.ok("preview questions/lever.yaml").stderr.contains(unstated));
}

#[test]
fn preview_says_how_to_issue_the_questions_that_it_showed_and_values_stay_secret() {
    let scratch = Scratch::new();
    let exam = "title: T\nsections: [{questions: [{topic: flywheels, kind: numerical, count: 2}]}]\n";
    let picks =
        |said: &str| Vec::from_iter(said.lines().filter(|line| line.starts_with("  question")).map(str::to_owned));
    let generate = |flags: &str| {
        let said = scratch.ok(&format!("generate exam.yaml --papers 1 --pdf none --out a --force{flags}")).stdout;
        (said, Issued::open(&scratch.path("a")).unwrap())
    };
    scratch.write("exam.yaml", exam);
    let preview = scratch.ok("preview exam.yaml --seed 7");
    let previewed = picks(&preview.stdout);
    assert!(preview.stderr.contains("will pick again") && preview.stderr.contains("add `pick_seed: 7`"));
    let (said, _) = generate(" --seed 7");
    assert_eq!((picks(&said), previewed.len()), (previewed.clone(), 2));
    assert!(said.contains("depend on the seed") && picks(&generate(" --seed 8").0) != previewed);

    scratch.write("exam.yaml", &format!("{exam}pick_seed: 7\n"));
    let preview = scratch.ok("preview exam.yaml");
    assert_eq!((picks(&preview.stdout), preview.stderr.as_str()), (previewed.clone(), ""));
    let [(said, first), (_, second)] = [generate(""), generate("")];
    assert_eq!(picks(&said), previewed);
    assert!(previewed.iter().zip(&second.questions).all(|(line, question)| line.ends_with(&question.title)));
    assert!(first.papers != second.papers && !said.contains(&first.seed));
    assert_eq!(generate(&format!(" --seed {}", first.seed)).1, first);
}

#[test]
fn a_sitting_that_is_closed_in_the_past_says_so() {
    let scratch = Scratch::issued();
    let _server = Server::start(&scratch);
    let closing = |time: &str| scratch.ok(&format!("sitting --db exam.db --time-zone UTC --closes {time}")).stderr;
    assert!(closing("2020-05-14T11:30").contains("11:30 on Thursday 14 May 2020 (UTC), has passed"));
    assert_eq!([closing("2999-05-14T11:30"), closing("now")], ["", ""]);
}

#[test]
fn what_would_be_lost_in_print_is_a_warning_of_every_command() {
    let scratch = Scratch::new();
    scratch.write("questions/q.yaml", "title: Speed\nparts: [{ask: 'Why is 12~500 fast?', rubric: [So.]}]");
    let linked =
        "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><image href='a.png' width='9' height='9'/></svg>";
    scratch.write("crest.svg", linked);
    scratch.write("exam.yaml", "title: T\nbank: questions\nlogo: crest.svg\nsections: [{questions: [q]}]");
    for command in ["generate exam.yaml --papers 1 --out a --pdf none", "preview exam.yaml", "check exam.yaml"] {
        let said = scratch.ok(command).stderr;
        assert!(said.contains("q.yaml:2: ") && said.contains("exam.yaml:3: the image only links"), "{command}: {said}");
    }
}
