//! Text files in whatever encoding and line ends they were saved with.

use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use flyball_exam::Diagnostic;

use crate::source::Source;

/// The contents of a text file, with `\n` ending each line.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Text {
    /// The text.
    pub text: String,
    /// Present if the file does not say what its encoding is, so that one had to be guessed.
    pub warning: Option<Diagnostic>,
}

/// Reads a text file of at most `megabytes`.
pub fn read_text(path: &Path, megabytes: u64) -> Result<Text, Diagnostic> {
    Text::read(Source::Path(path), megabytes)
}

impl Text {
    /// Reads a text file of at most `megabytes`, from the disk or from memory.
    #[doc(hidden)]
    pub fn read(source: Source, megabytes: u64) -> Result<Self, Diagnostic> {
        Self::decode(&source.name(), &source.read(megabytes)?)
    }

    /// Decodes the `bytes` of `file`.
    pub fn decode(file: &str, bytes: &[u8]) -> Result<Self, Diagnostic> {
        let known = Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or_else(|| unmarked_unicode(bytes));
        if let Some(line) = stray_byte(bytes).filter(|_| known.is_none_or(|encoding| encoding == UTF_8)) {
            let problem = "the file is in UTF-8, but this line has a character that is not";
            return Err(Diagnostic::new(file, Some(line), problem, "type the line again, and save the file as UTF-8"));
        }
        let encoding = known.unwrap_or_else(|| {
            let mut detector = chardetng::EncodingDetector::new();
            detector.feed(bytes, true);
            detector.guess(None, false)
        });
        let (text, _, is_broken) = encoding.decode(bytes);
        if is_broken || text.contains('\0') {
            return Err(Diagnostic::new(file, None, "it is not a text file", "save it as plain text, in UTF-8"));
        }
        let text =
            text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}').replace("\r\n", "\n").replace('\r', "\n");
        let warning =
            text.lines().enumerate().find(|(_, line)| known.is_none() && !line.is_ascii()).map(|(index, line)| {
                let problem = format!("it is not in UTF-8, and was read as {}: `{}`", encoding.name(), excerpt(line));
                Diagnostic::new(file, Some(index + 1), problem, "if that looks wrong, save the file as UTF-8")
            });
        Ok(Self { text, warning })
    }
}

/// `line`, or if it is long, the part round its first character outside ASCII. A web page may be all one line.
fn excerpt(line: &str) -> String {
    const MOST: usize = 200;
    let first = line.find(|c: char| !c.is_ascii()).unwrap_or(0);
    let start = if line.len() > MOST { first.saturating_sub(MOST / 2) } else { 0 };
    line[start..].trim().chars().take(MOST).collect()
}

/// The line of the first bad byte in what is otherwise UTF-8. Taking the whole for a code page would garble the rest.
fn stray_byte(bytes: &[u8]) -> Option<usize> {
    let at = std::str::from_utf8(bytes).err()?.valid_up_to();
    let sound = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii()).count();
    let stray = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    (sound > stray).then(|| 1 + bytes[..at].iter().filter(|byte| **byte == b'\n').count())
}

/// UTF-16 shows itself by a zero beside every ASCII character.
fn unmarked_unicode(bytes: &[u8]) -> Option<&'static Encoding> {
    let zeros = |first: usize| bytes.iter().skip(first).step_by(2).take(200).filter(|byte| **byte == 0).count();
    let many = bytes.len().min(400) / 8;
    match (zeros(0) > many, zeros(1) > many) {
        (false, true) => Some(UTF_16LE),
        (true, false) => Some(UTF_16BE),
        _ => std::str::from_utf8(bytes).is_ok().then_some(UTF_8),
    }
}
