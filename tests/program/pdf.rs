//! Reads the words of a PDF, as a viewer would copy them.

use std::collections::HashMap;

use hayro_syntax::Pdf;
use hayro_syntax::content::ops::TypedInstruction;
use hayro_syntax::object::{Dict, Object, Stream};

/// The text of every page in the order that it is drawn, with one space between words. Lettering inside a figure may
/// be missed.
pub fn text(bytes: &[u8]) -> String {
    let document = Pdf::new(bytes.to_vec()).unwrap();
    let mut text = String::new();
    for page in document.pages().iter() {
        let mut letters = HashMap::new();
        let mut operations = page.typed_operations();
        while let Some(operation) = operations.next() {
            match operation {
                TypedInstruction::TextFont(font) => letters = letters_of(&page.resources().get_font(font.0).unwrap()),
                TypedInstruction::ShowText(run) => text += &spell(run.0.as_bytes(), &letters),
                TypedInstruction::ShowTexts(runs) => {
                    for run in runs.0.iter::<Object>().filter_map(Object::into_string) {
                        text += &spell(run.as_bytes(), &letters);
                    }
                }
                TypedInstruction::EndText(_) => text.push(' '),
                _ => {}
            }
        }
    }
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
pub fn assert_says(bytes: &[u8], expected: &[&str]) {
    let text = text(bytes);
    for words in expected {
        assert!(text.contains(words), "no `{words}` in:\n{text}");
    }
}

/// Typst gives each glyph a code of two bytes.
fn spell(codes: &[u8], letters: &HashMap<u16, String>) -> String {
    codes.as_chunks().0.iter().filter_map(|&code| letters.get(&u16::from_be_bytes(code))).cloned().collect()
}

/// What each glyph of a font stands for. Its table has a line such as `<0001> <0044>` for each, in UTF-16.
fn letters_of(font: &Dict) -> HashMap<u16, String> {
    let table = font.get::<Stream>("ToUnicode").unwrap().decoded().unwrap();
    let mut letters = HashMap::new();
    for section in str::from_utf8(&table).unwrap().split("beginbfchar").skip(1) {
        for line in section.split_once("endbfchar").unwrap().0.trim().lines() {
            let digits = line.replace(['<', '>', ' '], "");
            let number_at = |start: usize| u16::from_str_radix(&digits[start..start + 4], 16).unwrap();
            let units: Vec<u16> = (4..digits.len()).step_by(4).map(number_at).collect();
            letters.insert(number_at(0), String::from_utf16(&units).unwrap());
        }
    }
    letters
}
