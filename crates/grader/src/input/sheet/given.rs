//! Reading the marks that an instructor has written for a part.

use flyball_exam::Marks;
use unicode_normalization::UnicodeNormalization;

use super::entry::{Entry, Reading};
use super::warnings::Weight;
use crate::reading::tidy::is_blank;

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

impl Reading<'_> {
    /// The row or the heading may have `stated` what the marks are out of.
    pub fn marks(&mut self, entry: &mut Entry, label: usize, text: &str, stated: &str) {
        if is_blank(text) {
            return entry.dashed.push(label);
        }
        let Some(part) = self.part(entry.paper, label, text) else { return };
        let (label, worth) = (&part.label, part.marks);
        let as_issued = self.reader.index.issued.as_first_issued().papers.get(entry.paper);
        let at_first = as_issued.and_then(|paper| paper.parts().find(|part| part.label == *label));
        match Mark::read(text, stated, worth, at_first.map_or(worth, |part| part.marks)) {
            Ok(Mark { marks, rescaled_from, .. }) => {
                if let Some(out_of) = rescaled_from {
                    let given = format!("`{text}` was given out of {out_of} for part {label}");
                    let problem = format!("{given}, which is worth {worth}, so it counts as {marks}");
                    self.warn(
                        Weight::Doubt,
                        problem,
                        format!("to give marks out of {worth}, write them as in `1/{worth}`"),
                    );
                }
                entry.script.given.insert(label.clone(), marks);
            }
            Err(out_of) => {
                let problem = format!("`{text}` cannot be the marks for part {label}, and was passed over");
                let or_now = format!(", or marks out of the {worth} that it is now worth, as in `1/{worth}`");
                let hint = format!("write a number from 0 to {out_of}{}", if out_of == worth { "" } else { &or_now });
                self.warn(Weight::LostCell, problem, hint);
            }
        }
    }
}

/// Marks for a part, as a sheet gives them.
pub(crate) struct Mark {
    /// Out of what the part is worth now.
    pub marks: Marks,
    /// Before any rescaling.
    pub as_written: Marks,
    /// What they were given out of, if that is something else.
    rescaled_from: Option<Marks>,
}

impl Mark {
    /// Reads `text` for a part that is `worth` this much, and was issued as worth `at_first`. Its row or its heading
    /// may have `stated` what it is out of. The error is what it has to be out of.
    pub fn read(text: &str, stated: &str, worth: Marks, at_first: Marks) -> Result<Self, Marks> {
        let known = |out_of: Marks| [worth, at_first].into_iter().find(|known| snapped(out_of, *known) == *known);
        let in_cell = plain(text).split_once('/').and_then(|(_, below)| known(number(below)?));
        let stated = plain(stated);
        let stated = number(&stated).or_else(|| stated.parse().ok()).filter(|out_of| *out_of > Marks::ZERO);
        let out_of = in_cell.or(stated.map(|out_of| known(out_of).unwrap_or(out_of))).unwrap_or(worth);
        let marks = marks_out_of(out_of, text).ok_or(out_of)?;
        Ok(match out_of == worth {
            true => Self { marks, as_written: marks, rescaled_from: None },
            false => Self { marks: marks.scaled(worth, out_of), as_written: marks, rescaled_from: Some(out_of) },
        })
    }
}

/// A heading without what it says that its marks are out of, and that number: `3a marks (out of 2)`, `(max 2)`, `/2`.
pub(super) fn split_out_of(heading: &str) -> (String, String) {
    let heading = heading.to_lowercase();
    let split = |words: &str| {
        let (before, after) = heading.rsplit_once(words)?;
        let out_of = after.trim_matches(|c: char| " .:=)]_".contains(c));
        number(&plain(out_of))?;
        Some((before.trim_end_matches([' ', '(', '[', '_']).to_owned(), out_of.to_owned()))
    };
    let is_date = heading.rsplit_once('/').is_some_and(|(before, _)| before.ends_with(|c: char| c.is_ascii_digit()));
    let by_stroke = || split("/").filter(|_| !is_date);
    let found = ["out of", "out_of", "maximum", "max"].into_iter().find_map(split).or_else(by_stroke);
    found.unwrap_or_else(|| (heading.clone(), String::new()))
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
    let is_endless = |marks: Marks| number(&marks.to_f64().to_string()) != Some(marks);
    let is_no_share = marks == worth || (below.to_f64() - worth.to_f64()).abs() >= 1.0;
    let is_in_such_parts = is_endless(worth) && is_endless(marks) && is_no_share;
    (below > Marks::ZERO && (worth == one || is_in_such_parts)).then_some(marks)
}
