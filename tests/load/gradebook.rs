//! Opening the gradebook of a large class, half of it online and half in print, against the real server.
//!
//! `cargo bench -p flyball --bench gradebook -- [STUDENTS] [BINARY]`

mod connection;
#[expect(dead_code, reason = "the other benchmark uses the rest")]
mod instructor;
#[expect(dead_code, reason = "the other benchmark uses the rest")]
mod server;
#[expect(dead_code, reason = "the other benchmark uses the rest")]
mod student;

use std::time::Instant;

use anyhow::{Context, ensure};
use clap::Parser;
use flyball_exam::issued::{Issued, Key, Paper};
use instructor::Instructor;
use serde_json::Value;
use server::{Arguments, Server};
use student::Student;
use tokio::task::JoinSet;

const LIMIT_SECONDS: f64 = 1.0;
/// What a key is multiplied by, in turn. Two answers in five are wrong: a quarter of them by a slip, and the rest near
/// enough to be carried forward, which is the most work.
const FACTORS: [f64; 10] = [1.0, 1.3, 1.0, 1.0, 1000.0, 0.6, 1.0, 1.0, 1.9, 1.0];
const SITTING_AT_ONCE: usize = 100;

fn answers(paper: &Paper, place: usize) -> impl Iterator<Item = (&str, String)> {
    paper.parts().zip(FACTORS.iter().cycle().skip(place % FACTORS.len())).map(|(part, factor)| match &part.key {
        Key::Number(key) => (&*part.label, format!("{:.3e}", key * factor)),
        _ => (&*part.label, "A".to_owned()),
    })
}

/// Each student saves some first thoughts, and submits their answers over them.
async fn sit(server: &Server, papers: &[Paper]) -> anyhow::Result<()> {
    let mut sitting = JoinSet::new();
    let address = server.address;
    for (place, (paper, (id, code))) in papers.iter().zip(server.codes()?).enumerate() {
        let answers: Value = answers(paper, place).collect();
        sitting.spawn(async move {
            let mut student = Student::arrive(address, id, code).await?;
            for _ in 0..6 {
                student.save().await?;
            }
            student.hand_in(answers).await
        });
        if sitting.len() >= SITTING_AT_ONCE {
            sitting.join_next().await.context("nobody is sitting")???;
        }
    }
    sitting.join_all().await.into_iter().collect()
}

fn sheet(papers: &[Paper]) -> String {
    let mut sheet = "student,paper,part,answer\n".to_owned();
    for (place, paper) in papers.iter().enumerate() {
        sheet.extend(answers(paper, place).map(|(label, text)| format!("S{place},{},{label},{text}\n", paper.id)));
    }
    sheet
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> anyhow::Result<()> {
    let arguments = Arguments::parse();
    let mut server = Server::start(&arguments.binary, arguments.students)?;
    let issued = Issued::open(&server.exam_folder())?;
    let (online, printed) = issued.papers.split_at(issued.papers.len() / 2);
    let instructor = Instructor::join(&server).await?;
    let exam = format!("/instructor/exams/{}", server.exam_id);
    sit(&server, online).await?;
    instructor.upload(&server, &format!("{exam}/scripts"), &sheet(printed)).await?;

    let counts = format!("{} printed, {} online", printed.len(), online.len());
    println!("{counts}");
    let open = async |server: &Server, name: &str, query: &str, limit: Option<f64>| {
        let start = Instant::now();
        let page = instructor.open(server, &format!("{exam}/gradebook?{query}")).await?;
        let seconds = start.elapsed().as_secs_f64();
        ensure!(page.contains(&counts) && page.contains("/gradebook/script?"), "scripts are missing from {page}");
        println!("{name:45}{seconds:>6.2} s   {}", limit.map(|limit| format!("under {limit}")).unwrap_or_default());
        Ok(limit.is_none_or(|limit| seconds < limit))
    };
    let limit = Some(LIMIT_SECONDS);
    let mut is_met = open(&server, "the first opening", "", limit).await?;
    is_met &= open(&server, "sorted by total", "sort=-total", limit).await?;
    server.restart()?;
    is_met &= open(&server, "the first after a restart", "", limit).await?;
    let part = &issued.papers.iter().flat_map(Paper::parts).next().context("the exam has no part")?.label;
    server.run(&format!("amend issued --tolerance {part}=2% --reason benchmark"))?;
    server.restart()?;
    open(&server, "the first after a mending and a restart", "", None).await?;
    ensure!(is_met, "the limit was passed");
    Ok(())
}
