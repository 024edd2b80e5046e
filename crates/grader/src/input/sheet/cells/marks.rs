//! Reading the marks that an instructor has written for a part.

use flyball_exam::Marks;
use flyball_exam::issued::Issued;
use unicode_normalization::UnicodeNormalization;

/// Reads the marks for a part, from none to its `worth`: `1.5`, `1,5` or `1.5/2`.
///
/// A part worth two thirds has its full marks as `2/3`, or rounded or cut to two places or more. Elsewhere a fraction
/// could be either a number of marks or a share of them, and is refused unless the two come to the same.
///
/// ```
/// use flyball_grader::input::sheet::marks_out_of;
/// let two_thirds = "2/3".parse().unwrap();
/// assert_eq!(marks_out_of(two_thirds, "0.667"), Some(two_thirds));
/// ```
pub fn marks_out_of(worth: Marks, text: &str) -> Option<Marks> {
    let text = plain(text);
    let marks = match text.split_once('/') {
        None => snapped(number(&text)?, worth),
        Some((above, below)) => fraction(number(above)?, number(below)?, worth)?,
    };
    (Marks::ZERO..=worth).contains(&marks).then_some(marks)
}

/// Marks for a part, as a sheet gives them.
pub struct WrittenMarks {
    /// Out of what the part is worth now.
    pub marks: Marks,
    /// Before any rescaling.
    pub as_written: Marks,
    /// What they were given out of, if that is something else.
    pub rescaled_from: Option<Marks>,
}

/// A cell that is no number from zero to `out_of`.
pub struct InvalidMarks {
    pub out_of: Marks,
}

impl WrittenMarks {
    /// Reads `text` for a part that is `worth` this much, and was issued as worth `at_first`. Its row or its heading
    /// may have `stated` what it is out of.
    pub fn read(text: &str, stated: &str, worth: Marks, at_first: Marks) -> Result<Self, InvalidMarks> {
        let known = |out_of: Marks| [worth, at_first].into_iter().find(|known| snapped(out_of, *known) == *known);
        let in_cell = plain(text).split_once('/').and_then(|(_, below)| known(number(below)?));
        let stated = plain(stated);
        let stated = number(&stated).or_else(|| stated.parse().ok()).filter(|out_of| *out_of > Marks::ZERO);
        let out_of = in_cell.or(stated.map(|out_of| known(out_of).unwrap_or(out_of))).unwrap_or(worth);
        let as_written = marks_out_of(out_of, text).ok_or(InvalidMarks { out_of })?;
        if out_of == worth {
            return Ok(Self { marks: as_written, as_written, rescaled_from: None });
        }
        Ok(Self { marks: as_written.scaled(worth, out_of), as_written, rescaled_from: Some(out_of) })
    }
}

/// What the part with this `label`, on the `paper` at this place, was worth before any correction.
pub fn worth_as_issued(issued: &Issued, paper: usize, label: &str) -> Option<Marks> {
    Some(issued.as_first_issued().papers.get(paper)?.parts().find(|part| part.label == label)?.marks)
}

/// A heading such as `3a marks (out of 2)`, `3a marks (max 2)` or `3a marks /2`, taken apart.
pub struct MarksHeading {
    /// What stands before the maximum, in lower case.
    pub title: String,
    /// Empty if the heading does not say.
    pub out_of: String,
}

pub fn split_out_of(heading: &str) -> MarksHeading {
    let heading = heading.to_lowercase();
    let split = |words: &str| {
        let (before, after) = heading.rsplit_once(words)?;
        let out_of = after.trim_matches(|c: char| " .:=)]_".contains(c));
        number(&plain(out_of))?;
        let title = before.trim_end_matches([' ', '(', '[', '_']);
        Some(MarksHeading { title: title.to_owned(), out_of: out_of.to_owned() })
    };
    let is_date = heading.rsplit_once('/').is_some_and(|(before, _)| before.ends_with(|c: char| c.is_ascii_digit()));
    let by_slash = || split("/").filter(|_| !is_date);
    let found = ["out of", "out_of", "maximum", "max"].into_iter().find_map(split).or_else(by_slash);
    found.unwrap_or_else(|| MarksHeading { title: heading.clone(), out_of: String::new() })
}

fn plain(text: &str) -> String {
    let text = text.nfkc().collect::<String>().to_lowercase();
    text.replace(',', ".").replace("out of", "/")
}

fn number(text: &str) -> Option<Marks> {
    let number: f64 = text.trim().parse().ok()?;
    format!("{number:.9}").parse().ok()
}

/// `worth` if `marks` is that number, rounded or cut to two places or more; otherwise `marks` itself.
fn snapped(marks: Marks, worth: Marks) -> Marks {
    let digits = format!("{:.9}", marks.to_f64());
    let places = digits.trim_end_matches('0').split_once('.').map_or(0, |(_, decimals)| decimals.len());
    let last_place = libm::exp10(-(places.max(2) as f64));
    if (marks.to_f64() - worth.to_f64()).abs() < last_place * 0.999 { worth } else { marks }
}

fn fraction(above: Marks, below: Marks, worth: Marks) -> Option<Marks> {
    if snapped(below, worth) == worth {
        return Some(snapped(above, worth));
    }
    let one = Marks::whole(1);
    let marks = above.scaled(one, below);
    // Marks that no decimal can give are written in thirds or sixths. But `2/3` of 3.33 marks may be two out of three.
    let is_recurring = |marks: Marks| number(&marks.to_f64().to_string()) != Some(marks);
    let is_no_share = marks == worth || (below.to_f64() - worth.to_f64()).abs() >= 1.0;
    let is_in_such_parts = is_recurring(worth) && is_recurring(marks) && is_no_share;
    (below > Marks::ZERO && (worth == one || is_in_such_parts)).then_some(marks)
}

/// The heading of the column for the marks of the part with this `label`.
pub fn marks_heading(label: &str) -> String {
    format!("{label} marks")
}
