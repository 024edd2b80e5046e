//! The words that say that a student was absent.

use std::collections::HashSet;
use std::sync::LazyLock;

use flyball_exam::words::is_among;
use flyball_files::table::headings::normalise;

use super::AS_TYPED;

/// Words that say so wherever they stand.
const WORDS: &str = "absent absente absentee absence absant ausente assente abwesend afwezig fehlt gefehlt \
    nichterschienen nichtteilgenommen faltou nopresentado nopresentada défaillant nieobecny nieobecna frånvarande \
    fraværende girmedi неявка отсутствовал отсутствовала отсутствует अनुपस्थित غائب غائبة غياب 缺考 缺席 欠席 결시 \
    noshow didnotsit didnotattend didnotappear didnotwrite notpresent notappeared notattended wasabsent excused onleave";

/// Short forms, which in a column that Flyball does not know could be anything.
const SHORT: &str = "ab abs abst absnt abw aus aa aaa abi abj np dna dns sick leave";

static LONG: LazyLock<HashSet<String>> = LazyLock::new(|| WORDS.split_whitespace().map(normalise).collect());

/// Whether a `normalised` text is one of [`WORDS`] and nothing more.
pub fn is_absence_word(normalised: &str) -> bool {
    LONG.contains(normalised)
}

/// This runs on every cell, so it turns nearly all of them away by their first two letters.
fn could_be_listed(text: &str) -> bool {
    static STARTS: LazyLock<Vec<[char; 2]>> =
        LazyLock::new(|| WORDS.split_whitespace().chain(SHORT.split(' ')).filter_map(start).collect());
    let has_digit = || text.bytes().any(|c| c.is_ascii_digit());
    let starts_alike = || !text.is_ascii() || start(text).is_some_and(|start| STARTS.contains(&start));
    (2..=80).contains(&text.len()) && !has_digit() && starts_alike() && !text.starts_with(AS_TYPED)
}

fn start(text: &str) -> Option<[char; 2]> {
    let mut letters = text.chars().filter(|c| c.is_alphabetic()).map(|c| c.to_ascii_lowercase());
    Some([letters.next()?, letters.next()?])
}

/// Whether `text` is one of [`WORDS`], or starts with one, as `Absent (medical)` does.
pub fn says_absent(text: &str) -> bool {
    let first = || text.split([' ', ',', ':', '-', '(']).find(|word| !word.is_empty()).unwrap_or_default();
    could_be_listed(text) && (is_absence_word(&normalise(text)) || is_absence_word(&normalise(first())))
}

/// The same, or one of the [`SHORT`] forms.
pub fn may_say_absent(text: &str) -> bool {
    could_be_listed(text) && (is_among(&normalise(text), SHORT) || says_absent(text))
}
