//! `flyball demo`

use std::path::{Path, PathBuf};

use flyball_exam::issued;
use flyball_exam::issued::Issued;
use flyball_exam::words::counted;
use flyball_generator::Exam;
use flyball_generator::export::publish;
use flyball_generator::project::sample;
use flyball_grader::input::codes;

use super::{generate, grade, serve};
use crate::console::{columns, say};
use crate::flags::DEFAULT_DATABASE;
use crate::grading::ResultsOptions;
use crate::interrupt::stop_signal;
use crate::network::{DEFAULT_ADDRESS, listen, url};
use crate::paths::shell_quoted;

#[derive(clap::Args)]
pub struct Arguments {
    /// The folder to work in. A demo that is already there is carried on
    #[arg(long, value_name = "DIR", default_value = "flyball-demo")]
    out: PathBuf,
    /// Where to listen [default: 127.0.0.1:8080, or a free port if that is taken]
    #[arg(long, value_name = "ADDR")]
    listen: Option<String>,
    /// Stop once the sample sheet is marked
    #[arg(long)]
    no_serve: bool,
}

pub fn run(Arguments { out, listen: address, no_serve }: Arguments) -> anyhow::Result<()> {
    let exam = out.join("exam");
    let issued = if exam.join(issued::FILE_NAME).exists() {
        Issued::open(&exam)?
    } else {
        sample::write_sources(&out)?;
        let source = Exam::load(&out.join(sample::EXAM))?;
        let class = generate::students(&out.join(sample::ROSTER), &[])?;
        generate::issue(&source, &class, "demo", &exam, &publish::Options::default())?
    };
    sample::write_answers(&issued, &out)?;
    say(format_args!("Issued {} of \"{}\".", counted(issued.papers.len(), "paper"), issued.title));
    grade::run(&grade::Arguments {
        exam: exam.clone(),
        sheets: vec![out.join(sample::ANSWERS)],
        columns: Default::default(),
        output: ResultsOptions { out: out.join("marks"), ..Default::default() },
    })?;

    let places = [
        (out.join(sample::EXAM), "the exam file that it all came from"),
        (exam.join("papers"), "a different paper for each student"),
        (exam.join("solutions"), "the worked solution of each paper"),
        (out.join(sample::ANSWERS), "made-up answers, as you would key them in from printed papers"),
        (out.join("marks"), "the marks for those answers, and the class report"),
    ];
    say(format_args!(
        "\nLook in\n{}",
        columns("  ", places.map(|(path, about)| [path.display().to_string(), about.to_owned()]))
    ));
    if no_serve { Ok(()) } else { serve_exam(&out, exam, address) }
}

#[tokio::main]
async fn serve_exam(out: &Path, exam: PathBuf, address: Option<String>) -> anyhow::Result<()> {
    let listener = match listen(address.as_deref().unwrap_or(DEFAULT_ADDRESS)).await {
        Err(_) if address.is_none() => listen("127.0.0.1:0").await?,
        listener => listener?,
    };
    let database = out.join(DEFAULT_DATABASE);
    let codes = codes::read(&exam)?;
    let codes_file = exam.join(codes::FILE_NAME);
    let folders = [exam];
    let store = serve::open_store(&database, &folders).await?;
    let stop = stop_signal();

    say(format_args!("\nTo sit the exam, open {}", url(listener.local_addr()?)));
    if let Some((student, code)) = codes.first() {
        say(format_args!(
            "  student id   {student}\n  access code  {code}\nThe other codes are in {}.",
            codes_file.display()
        ));
    }
    say("");
    serve::report_instructor_link(&store, listener.local_addr()?).await?;
    let marks = out.join("online-marks");
    say(format_args!(
        "\nTo mark what was answered online, run\n  flyball results --db {} --out {}",
        shell_quoted(&database),
        shell_quoted(&marks)
    ));
    say("\nPress Ctrl-C to stop.");
    serve::run_until_stopped(store, &database, &folders, None, listener, stop).await
}
