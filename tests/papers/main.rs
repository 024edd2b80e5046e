//! Times papers, beside Typst alone and Auto Multiple Choice, and the commands that must answer at once.
//!
//! `cargo bench -p flyball --bench papers -- [commands] [typst] [amc] [scale]` runs those named, or else all four.

mod alone;
mod amc;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{fs, thread};

use anyhow::ensure;
use flyball_generator::publish::paper_source;
use flyball_grader::issued::Issued;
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
            let times = (0..21).map(|_| Ok(self.run(line)?.0 * 1000.0)).collect::<anyhow::Result<_>>()?;
            self.judge(&format!("{name}, ms"), median(times), ..=most);
        }
        Ok(())
    }

    fn beside_typst(&mut self) -> anyhow::Result<()> {
        let (mut ours, mut theirs) = (Vec::new(), Vec::new());
        for _ in 0..TURNS {
            ours.push(self.generate(PAPERS, "papers")?.0);
            let issued = Issued::open(&self.path("out"))?;
            let sources =
                issued.papers.iter().map(|paper| paper_source(&issued, paper)).collect::<Result<Vec<_>, _>>()?;
            theirs.push(alone::seconds(&sources, &self.path("alone"))?);
        }
        let (ours, theirs) = (median(ours), median(theirs));
        show("Typst alone, ms a paper", theirs * 1000.0 / PAPERS as f64);
        show("Flyball, ms a paper", ours * 1000.0 / PAPERS as f64);
        self.judge("times Typst alone", ours / theirs, ..=1.25);
        self.judge("papers a second", PAPERS as f64 / ours, 100.0..);
        Ok(())
    }

    fn beside_amc(&mut self) -> anyhow::Result<()> {
        let ours = (0..TURNS).map(|_| Ok(self.generate(AMC_PAPERS, "papers")?.0)).collect::<anyhow::Result<_>>()?;
        let (ours, each) = (median(ours), |seconds: f64| seconds * 1000.0 / AMC_PAPERS as f64);
        show("Flyball, a PDF each, ms a paper", each(ours));
        for (has_grids, kind) in [(false, "plain boxes"), (true, "grids of digits")] {
            let (joined, split) = amc::seconds(AMC_PAPERS, has_grids, &self.path("amc"))?;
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
        let (few, _) = self.generate(PAPERS, "papers,print")?;
        let (many, megabytes) = self.generate(10 * PAPERS, "papers,print")?;
        ensure!(fs::read_dir(self.path("out/print"))?.count() == PAPERS / 10, "print files are missing");
        show("1,000 papers with print files, s", few);
        show("10,000 papers with print files, s", many);
        self.judge("times as long", many / few, ..=11.0);
        self.judge("peak memory of 10,000, MB", megabytes, ..=500.0);
        let (seconds, megabytes) = self.generate(PAPERS, "papers,solutions,print,scheme,slips")?;
        show("1,000 papers with every PDF, s", seconds);
        self.judge("their peak memory, MB", megabytes, ..=500.0);
        Ok(())
    }

    fn generate(&self, papers: usize, kinds: &str) -> anyhow::Result<(f64, f64)> {
        fs::remove_dir_all(self.path("out")).ok();
        let taken = self.run(&format!("generate exam.yaml --papers {papers} --seed bench --pdf {kinds} --out out"))?;
        ensure!(fs::read_dir(self.path("out/papers"))?.count() == papers, "papers are missing");
        Ok(taken)
    }

    /// The seconds that a command takes, and its peak memory in MB, which only Linux tells.
    fn run(&self, line: &str) -> anyhow::Result<(f64, f64)> {
        let mut command = Command::new(std::env::var_os("FLYBALL").unwrap_or(env!("CARGO_BIN_EXE_flyball").into()));
        command.args(line.split(' ')).current_dir(self.folder.path()).stdout(Stdio::null());
        let start = Instant::now();
        let mut child = command.spawn()?;
        let status = PathBuf::from(format!("/proc/{}/status", child.id()));
        let memory = thread::spawn(move || peak_megabytes(&status));
        ensure!(child.wait()?.success(), "`flyball {line}` failed");
        Ok((start.elapsed().as_secs_f64(), memory.join().unwrap_or(f64::NAN)))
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

fn peak_megabytes(status: &Path) -> f64 {
    let read = || {
        let status = fs::read_to_string(status).ok()?;
        status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.strip_suffix("kB")?.trim().parse::<f64>().ok())
    };
    let looks = std::iter::from_fn(|| read().inspect(|_| thread::sleep(Duration::from_millis(20))));
    looks.last().map_or(f64::NAN, |kibibytes| kibibytes * 1024.0 / 1e6)
}

fn show(name: &str, measured: f64) {
    println!("{name:50}{measured:>9.2}");
}

fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}
