//! Times papers, beside Typst alone and Auto Multiple Choice, and the commands that must answer at once.
//!
//! `cargo bench -p flyball --bench papers -- [commands] [typst] [amc] [scale]` runs those named, or else all four.

mod amc;
#[path = "../support/memory.rs"]
mod memory;
mod typst_alone;

use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{fs, thread};

use anyhow::ensure;
use flyball_exam::issued::Issued;
use flyball_generator::export::publish::paper_source;
use tempfile::TempDir;

/// The program's own, so that Typst alone has every advantage that Flyball has.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const PAPERS: usize = 1000;
/// Flyball and Typst alone take turns this many times, and the middle time of each counts.
const TURNS: usize = 3;
const AMC_PAPERS: usize = 100;

struct Bench {
    folder: TempDir,
    is_met: bool,
}

/// What one command took.
struct Cost {
    seconds: f64,
    /// Not a number where the system does not tell.
    peak_megabytes: f64,
}

fn main() -> anyhow::Result<()> {
    let named: Vec<String> = std::env::args().skip(1).filter(|word| word != "--bench").collect();
    let is_wanted = |name: &str| named.is_empty() || named.iter().any(|word| word == name);
    ensure!(named.iter().all(|word| ["commands", "typst", "amc", "scale"].contains(&&**word)), "no such part");
    fs::create_dir_all(env!("CARGO_TARGET_TMPDIR"))?;
    let mut bench = Bench { folder: TempDir::new_in(env!("CARGO_TARGET_TMPDIR"))?, is_met: true };
    fs::write(bench.path("exam.yaml"), include_str!("exam.yaml"))?;

    if is_wanted("commands") {
        bench.commands()?;
    }
    if is_wanted("typst") {
        bench.beside_typst()?;
    }
    if is_wanted("amc") {
        bench.beside_amc()?;
    }
    if is_wanted("scale") {
        bench.scale()?;
    }
    ensure!(bench.is_met, "a target was missed, or could not be measured");
    Ok(())
}

impl Bench {
    fn commands(&mut self) -> anyhow::Result<()> {
        let problem = "solve vibration.damped-free-from-ratio mass=25kg stiffness=10kN/m damping_ratio=0.1";
        for (name, line, most) in [
            ("--help", "--help", 50.0),
            ("solve", problem, 50.0),
            ("bank list", "bank list", 50.0),
            ("preview of a question", "preview governors/porter-speeds", 300.0),
            ("preview of the exam", "preview exam.yaml", 300.0),
        ] {
            let times = (0..21).map(|_| Ok(self.run(line)?.seconds * 1000.0)).collect::<anyhow::Result<_>>()?;
            self.judge(&format!("{name}, ms"), median(times), ..=most);
        }
        Ok(())
    }

    fn beside_typst(&mut self) -> anyhow::Result<()> {
        let mut ours = Vec::new();
        let mut theirs = Vec::new();
        for _ in 0..TURNS {
            ours.push(self.generate(PAPERS, "papers")?.seconds);
            let issued = Issued::open(&self.path("out"))?;
            let sources =
                issued.papers.iter().map(|paper| paper_source(&issued, paper)).collect::<Result<Vec<_>, _>>()?;
            theirs.push(typst_alone::seconds(&sources, &self.path("alone"))?);
        }
        let ours = median(ours);
        let theirs = median(theirs);
        show("Typst alone, ms a paper", theirs * 1000.0 / PAPERS as f64);
        show("Flyball, ms a paper", ours * 1000.0 / PAPERS as f64);
        self.judge("times Typst alone", ours / theirs, ..=1.25);
        self.judge("papers a second", PAPERS as f64 / ours, 100.0..);
        Ok(())
    }

    fn beside_amc(&mut self) -> anyhow::Result<()> {
        if !amc::is_installed() {
            println!("Auto Multiple Choice is not measured: install auto-multiple-choice and texlive-pictures");
            self.is_met = false;
            return Ok(());
        }
        let ours =
            (0..TURNS).map(|_| Ok(self.generate(AMC_PAPERS, "papers")?.seconds)).collect::<anyhow::Result<_>>()?;
        let ours = median(ours);
        let each = |seconds: f64| seconds * 1000.0 / AMC_PAPERS as f64;
        show("Flyball, a PDF each, ms a paper", each(ours));
        for (has_grids, kind) in [(false, "plain boxes"), (true, "grids of digits")] {
            let amc::Seconds { joined, split } = amc::seconds(AMC_PAPERS, has_grids, &self.path("amc"))?;
            show(&format!("AMC with {kind}, one PDF, ms a paper"), each(joined));
            show(&format!("AMC with {kind}, a PDF each, ms a paper"), each(split));
            // Only the paper that it can mark is like ours.
            if has_grids {
                self.judge("times as fast", split / ours, 45.0..)
            } else {
                show("times as fast", split / ours)
            }
        }
        Ok(())
    }

    fn scale(&mut self) -> anyhow::Result<()> {
        let few = self.generate(PAPERS, "papers,print")?;
        let many = self.generate(10 * PAPERS, "papers,print")?;
        ensure!(fs::read_dir(self.path("out/print"))?.count() == PAPERS / 10, "print files are missing");
        show("1,000 papers with print files, s", few.seconds);
        show("10,000 papers with print files, s", many.seconds);
        self.judge("times as long", many.seconds / few.seconds, ..=11.0);
        self.judge("peak memory of 10,000, MB", many.peak_megabytes, ..=500.0);
        let whole = self.generate(PAPERS, "papers,solutions,print,scheme,slips")?;
        show("1,000 papers with every PDF, s", whole.seconds);
        self.judge("their peak memory, MB", whole.peak_megabytes, ..=500.0);
        Ok(())
    }

    fn generate(&self, papers: usize, kinds: &str) -> anyhow::Result<Cost> {
        fs::remove_dir_all(self.path("out")).ok();
        let cost = self.run(&format!("generate exam.yaml --papers {papers} --seed bench --pdf {kinds} --out out"))?;
        ensure!(fs::read_dir(self.path("out/papers"))?.count() == papers, "papers are missing");
        Ok(cost)
    }

    fn run(&self, line: &str) -> anyhow::Result<Cost> {
        let mut command = Command::new(std::env::var_os("FLYBALL").unwrap_or(env!("CARGO_BIN_EXE_flyball").into()));
        command.args(line.split(' ')).current_dir(self.folder.path()).stdout(Stdio::null());
        let start = Instant::now();
        let mut child = command.spawn()?;
        let process_id = child.id();
        let peak = thread::spawn(move || last_peak_megabytes(process_id));
        ensure!(child.wait()?.success(), "`flyball {line}` failed");
        Ok(Cost { seconds: start.elapsed().as_secs_f64(), peak_megabytes: peak.join().unwrap_or(f64::NAN) })
    }

    fn judge(&mut self, name: &str, measured: f64, target: impl std::ops::RangeBounds<f64> + std::fmt::Debug) {
        let is_met = target.contains(&measured);
        self.is_met &= is_met;
        println!("{name:50}{measured:>9.2}   {} {target:?}", if is_met { "within" } else { "MISSES" });
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }
}

/// Polls a process until it ends.
fn last_peak_megabytes(process_id: u32) -> f64 {
    let mut last = f64::NAN;
    while let Some(peak) = memory::peak_megabytes(process_id) {
        last = peak;
        thread::sleep(Duration::from_millis(20));
    }
    last
}

fn show(name: &str, measured: f64) {
    println!("{name:50}{measured:>9.2}");
}

fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}
