//! What any marker must do: read the sheet, and write the rows of the results.

use std::fs::{self, File};
use std::hint::black_box;
use std::io::Write;
use std::path::Path;
use std::time::{Duration, Instant};

use csv::{Reader, ReaderBuilder, StringRecord, Writer};

/// The seconds that one thread takes to read the `sheet` and write each file of `results` again into `copies`. The
/// rows are ready in memory before the clock starts.
pub fn seconds(sheet: &Path, results: &Path, copies: &Path) -> f64 {
    fs::create_dir_all(copies).unwrap();
    let mut taken = timed(|| {
        let mut reader = Reader::from_path(sheet).unwrap();
        let mut row = StringRecord::new();
        while reader.read_record(&mut row).unwrap() {
            black_box(&row);
        }
    });
    for file in fs::read_dir(results).unwrap().map(Result::unwrap) {
        let bytes = fs::read(file.path()).unwrap();
        let copy = copies.join(file.file_name());
        taken += if copy.extension().is_some_and(|ending| ending == "csv") {
            write_rows(&bytes, &copy)
        } else {
            timed(|| File::create(&copy).unwrap().write_all(&bytes).unwrap())
        };
        assert!(fs::read(&copy).unwrap() == bytes, "{} differs from the result", copy.display());
    }
    fs::remove_dir_all(copies).unwrap();
    taken.as_secs_f64()
}

fn write_rows(csv: &[u8], path: &Path) -> Duration {
    let rows: Vec<_> = ReaderBuilder::new().has_headers(false).from_reader(csv).records().map(Result::unwrap).collect();
    timed(|| {
        let mut writer = Writer::from_path(path).unwrap();
        rows.iter().for_each(|row| writer.write_record(row).unwrap());
        writer.flush().unwrap();
    })
}

fn timed(work: impl FnOnce()) -> Duration {
    let start = Instant::now();
    work();
    start.elapsed()
}
