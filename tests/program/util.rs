//! A scratch folder to run the program in.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

pub type Row = HashMap<String, String>;

pub struct Scratch(TempDir);

pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    pub fn of(mut command: Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self { status: output.status.code().unwrap_or(-1), stdout: text(output.stdout), stderr: text(output.stderr) }
    }
}

impl Scratch {
    /// A folder with the example exam, roster and questions in it.
    pub fn new() -> Self {
        Self::copy_of("examples")
    }

    /// A copy of this folder under `tests/`.
    pub fn copy_of(folder: &str) -> Self {
        let scratch = Self(TempDir::new().unwrap());
        let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests").join(folder);
        for file in files_under(&source) {
            scratch.write_bytes(&file, &fs::read(source.join(&file)).unwrap());
        }
        scratch
    }

    /// The same, with the example exam issued in `issued`.
    pub fn issued() -> Self {
        let scratch = Self::new();
        scratch.ok("generate exam.yaml --roster roster.csv --out issued --seed s --pdf none");
        scratch
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        self.write_bytes(name, text.as_bytes());
    }

    pub fn write_bytes(&self, name: &str, bytes: &[u8]) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    pub fn bytes(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    /// The XML files in a zip, joined.
    pub fn unzipped(&self, name: &str) -> String {
        let mut package = zip::ZipArchive::new(fs::File::open(self.path(name)).unwrap()).unwrap();
        let mut texts = String::new();
        for place in 0..package.len() {
            let file = package.by_index(place).unwrap();
            if file.name().unwrap().ends_with(".xml") {
                texts += &std::io::read_to_string(file).unwrap();
            }
        }
        texts
    }

    pub fn files(&self, folder: &str) -> Vec<String> {
        files_under(&self.path(folder))
    }

    pub fn rows(&self, name: &str) -> Vec<Row> {
        csv::Reader::from_reader(self.bytes(name).as_slice()).deserialize().map(Result::unwrap).collect()
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_flyball"));
        command.args(arguments).current_dir(self.0.path());
        command
    }

    /// The program, started by `sh` after `prefix`, which sets limits and ends in `exec`.
    #[cfg(unix)]
    pub fn in_shell(&self, prefix: &str, line: &str) -> Command {
        let mut command = Command::new("sh");
        command
            .args(["-c", &format!("{prefix} \"$0\" {line}"), env!("CARGO_BIN_EXE_flyball")])
            .current_dir(self.0.path());
        command
    }

    pub fn run_with(&self, arguments: &[&str]) -> Run {
        Run::of(self.command(arguments))
    }

    pub fn run(&self, line: &str) -> Run {
        self.run_with(&line.split(' ').collect::<Vec<_>>())
    }

    #[track_caller]
    pub fn ok(&self, line: &str) -> Run {
        let run = self.run(line);
        assert_eq!(run.status, 0, "{}", run.stderr);
        run
    }

    /// Runs a command that must refuse its input, saying each of `expected`.
    #[track_caller]
    pub fn refused(&self, line: &str, expected: &[&str]) {
        self.fails(1, line, expected);
    }

    /// Runs a command whose arguments are wrong, which must say each of `expected`.
    #[track_caller]
    pub fn misused(&self, line: &str, expected: &[&str]) {
        self.fails(2, line, expected);
    }

    #[track_caller]
    fn fails(&self, status: i32, line: &str, expected: &[&str]) {
        let run = self.run(line);
        assert_eq!((run.status, run.stdout.as_str()), (status, ""), "{}", run.stderr);
        for words in expected {
            assert!(run.stderr.contains(words), "no `{words}` in:\n{}", run.stderr);
        }
    }
}

/// The words of a command line, where what stands between `"` is one word.
pub fn arguments_of(line: &str) -> Vec<&str> {
    let mut arguments = Vec::new();
    for (place, piece) in line.split('"').enumerate() {
        let is_quoted = place % 2 == 1;
        if is_quoted { arguments.push(piece) } else { arguments.extend(piece.split_whitespace()) }
    }
    arguments
}

fn files_under(folder: &Path) -> Vec<String> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        if entry.path().is_dir() {
            files.extend(files_under(&entry.path()).into_iter().map(|file| format!("{name}/{file}")));
        } else {
            files.push(name);
        }
    }
    files.sort();
    files
}

/// One column of the rows that belong to `student`.
pub fn column(rows: &[Row], student: &str, name: &str) -> Vec<String> {
    rows.iter().filter(|row| row["student"] == student).map(|row| row[name].clone()).collect()
}

/// Each label of a paper in `issued`, with its key.
pub fn key_of(scratch: &Scratch, student: &str) -> Vec<(String, String)> {
    let key = scratch.rows("issued/key.csv");
    column(&key, student, "part").into_iter().zip(column(&key, student, "value")).collect()
}
