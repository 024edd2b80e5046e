//! The CSV files that Flyball writes, as a spreadsheet and Flyball itself read them.

use flyball_files::output::{CsvOut, unguard_all};
use flyball_grader::input::codes;
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};
use tempfile::tempdir;

use crate::support::save;

fn written(typed: &str) -> String {
    let mut bytes = Vec::new();
    let mut file = CsvOut::new(&mut bytes, ["student", "2"]).unwrap();
    file.row(["0001", typed]).unwrap();
    file.finish().unwrap();
    String::from_utf8(bytes).unwrap()
}

fn cells(text: &str, separator: u8) -> Vec<String> {
    let mut reader = csv::ReaderBuilder::new().flexible(true).delimiter(separator).from_reader(text.as_bytes());
    reader.records().flat_map(|row| row.unwrap().iter().map(str::to_owned).collect::<Vec<_>>()).collect()
}

#[test]
fn no_formula_appears_wherever_a_spreadsheet_splits_a_line() {
    assert_eq!(written("it hunts;=1+1;x"), "student,2\n0001,it hunts;'=1+1;x\n");
    assert_eq!(written("20; -4.2; it's"), "student,2\n0001,20; -4.2; it's\n");
    let signs = [';', '\t', '\n', ',', '"', '\'', ' ', '=', '+', '-', '@', 'é'];
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    for _ in 0..2000 {
        let typed: String =
            std::iter::once('x').chain((0..8).map(|_| signs[rng.random_range(0..signs.len())])).collect();
        let text = written(&typed);
        for cell in [b',', b';', b'\t'].into_iter().flat_map(|separator| cells(&text, separator)) {
            let is_formula = cell.starts_with(['+', '-', '@']) || cell.trim_start_matches(' ').starts_with('=');
            assert!(!is_formula, "{typed:?} gives {cell:?}");
        }
        assert_eq!(unguard_all(&cells(&text, b',')[1]), typed);
    }
}

#[test]
fn an_answer_is_read_back_as_it_was_typed() {
    for typed in ["it hunts;=1+1;x", "Two things:\n-inertia\n-friction", "a;'=b", "=a\t@b"] {
        assert_eq!(crate::exports::read(written(typed), &[]).unwrap().scripts[0].answers["2"], typed);
    }
}

#[test]
fn a_file_to_edit_has_a_byte_order_mark_only_where_excel_needs_one() {
    // The name comes long after the first rows have left the writer's buffer.
    let rows = "0001,One\n".repeat(5000);
    for (name, mark) in [("Zoe", ""), ("Zoé", "\u{feff}")] {
        let mut bytes = Vec::new();
        let mut file = CsvOut::for_spreadsheet(&mut bytes, ["student", "name"]).unwrap();
        (0..5000).for_each(|_| file.row(["0001", "One"]).unwrap());
        file.row(["0002", name]).unwrap();
        file.finish_with(b"0003,Three\n").unwrap();
        assert!(bytes == format!("{mark}student,name\n{rows}0002,{name}\n0003,Three\n").as_bytes(), "{name}");
    }
    assert!(written("Zoé").starts_with("student"));
}

#[test]
fn an_id_that_only_looks_like_a_formula_stands_as_it_is_among_the_codes() {
    let issued = ["+44x", "-7B", "+A1", "+1+cmd|x"].map(|id| (id.to_owned(), "AB".to_owned()));
    let mut bytes = Vec::new();
    codes::write(&mut bytes, &issued).unwrap();
    assert_eq!(bytes, b"student,code\n+44x,AB\n-7B,AB\n'+A1,AB\n'+1+cmd|x,AB\n");
    let folder = tempdir().unwrap();
    save(&folder, codes::FILE_NAME, bytes);
    assert_eq!(codes::read(folder.path()).unwrap(), issued);
}
