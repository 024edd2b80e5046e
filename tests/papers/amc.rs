//! Auto Multiple Choice on a paper like the benchmark's, by the steps that its own window takes.

use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use anyhow::ensure;

const PROGRAM: &str = "auto-multiple-choice";

pub struct Seconds {
    /// Until there is one PDF of all the papers.
    pub joined: f64,
    /// Until there is one for each.
    pub split: f64,
}

pub fn is_installed() -> bool {
    let path = std::env::var_os("PATH").unwrap_or_default();
    std::env::split_paths(&path).any(|folder| folder.join(PROGRAM).is_file())
}

pub fn seconds(papers: usize, has_grids: bool, folder: &Path) -> anyhow::Result<Seconds> {
    fs::remove_dir_all(folder).ok();
    fs::create_dir_all(folder.join("data"))?;
    fs::create_dir_all(folder.join("papers"))?;
    fs::write(folder.join("exam.tex"), include_str!("amc.tex").replace("gridstrue", &format!("grids{has_grids}")))?;
    let run = |line: &str| {
        let output = Command::new(PROGRAM).args(line.split(' ')).current_dir(folder).output()?;
        let said = String::from_utf8_lossy(&output.stdout) + String::from_utf8_lossy(&output.stderr);
        ensure!(output.status.success() && !said.contains("ERR"), "{line}: {said}");
        Ok(())
    };
    let start = Instant::now();
    // Of what it can prepare, only the questions are asked for: no solutions and no catalogue.
    let outputs = "--out-sujet all.pdf --out-calage places.xy --data data";
    run(&format!("prepare --mode s[] --with pdflatex --n-copies {papers} --prefix ./ {outputs} exam.tex"))?;
    let joined = start.elapsed().as_secs_f64();
    run("meptex --src places.xy --data data")?;
    run("imprime --methode file --sujet all.pdf --data data --output papers/%e.pdf")?;
    let split = start.elapsed().as_secs_f64();
    ensure!(fs::read_dir(folder.join("papers"))?.count() == papers, "papers are missing");
    Ok(Seconds { joined, split })
}
