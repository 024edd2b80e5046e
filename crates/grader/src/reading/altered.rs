//! What is left of an answer that a spreadsheet took for a date, a time or a formula.

const ERRORS: [&str; 14] = [
    "#N/A", "#NAME", "#VALUE", "#DIV/0", "#REF", "#NUM", "#NULL", "#SPILL", "#CALC", "#ERROR", "#WERT", "#NOM", "###",
    "Err:",
];

/// The months, in full and as spreadsheets shorten them in English, French, German, Spanish, Italian and Portuguese.
const MONTHS: &str = "jan feb mar apr may jun jul aug sep sept oct nov dec january february march april june july \
    august september october november december janv févr mars avr mai juin juil août déc mär mrz okt dez ene abr \
    ago dic gen mag giu lug set ott fev out";

/// Whether `text` is such as `3-May`, `2026-05-03`, `3/5/26`, `03:01:00` or `#NAME?`. Some of these would pass for
/// arithmetic.
pub(crate) fn is_altered(text: &str) -> bool {
    let text = text.trim();
    if text.starts_with(['#', 'E']) && ERRORS.iter().any(|error| text.starts_with(error)) {
        return true;
    }
    // Nearly every answer is a plain number, and this runs on each of them.
    if text.len() > 40 || text.parse::<f64>().is_ok() {
        return false;
    }
    let first = text.split([' ', 'T']).next().unwrap_or(text);
    let is_alone = first == text || text.contains(':');
    (is_alone && is_numeric_date(first)) || is_time(text) || names_a_month(text)
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|c| c.is_ascii_digit())
}

fn is_numeric_date(text: &str) -> bool {
    ['/', '-', '.'].into_iter().any(|separator| {
        let mut fields = text.split(separator);
        let [Some(first), Some(second), Some(third), None] = [(); 4].map(|()| fields.next()) else { return false };
        let up_to =
            |field: &str, most: u8| field.len() <= 2 && field.parse().is_ok_and(|n: u8| (1..=most).contains(&n));
        let is_day_and_month = |one, other| up_to(one, 31) && up_to(other, 12) || up_to(one, 12) && up_to(other, 31);
        [first, second, third].into_iter().all(is_digits)
            && (first.len() == 4 && is_day_and_month(second, third)
                || [2, 4].contains(&third.len()) && is_day_and_month(first, second))
    })
}

fn is_time(text: &str) -> bool {
    let clock = text.strip_suffix(" AM").or_else(|| text.strip_suffix(" PM"));
    let fields = clock.unwrap_or(text).split(':');
    fields.clone().all(is_digits) && fields.count() >= if clock.is_some() { 2 } else { 3 }
}

fn names_a_month(text: &str) -> bool {
    let fields = text.split([' ', '-', '/', '.', ',']).filter(|field| !field.is_empty());
    let mut words = fields.clone().filter(|field| !is_digits(field));
    let is_month = |word: &str| {
        word.contains('月') || word.len() > 2 && MONTHS.split(' ').any(|month| month.eq_ignore_ascii_case(word))
    };
    let (Some(word), None) = (words.next(), words.next()) else { return false };
    (fields.count() > 1 || word.contains('日')) && is_month(word)
}
