//! The gaps of Moodle's cloze questions: `{weight:TYPE:alternative~alternative}`.

use flyball_exam::Marks;
use flyball_exam::issued::{Answer, Key};
use flyball_solver::number;

use super::bands::{Band, BandFinder};
use super::content::{LmsQuestion, portable};
use crate::typeset::safe_html::escaped;

/// Enough that rounding moves no edge of a tolerance past a number that a student would type.
const FIGURES: usize = 9;
/// Moodle stores a mark of at most five digits.
const MOST_WEIGHT: f64 = 10_000.0;

/// The question's text, with a gap under each part.
pub(super) fn text(question: &LmsQuestion) -> String {
    let marks: Vec<Marks> = question.parts.iter().map(|&part| question.shown(part).marks).collect();
    let bands = question.bands();
    let mut weights = weights(&marks).into_iter();
    let mut is_first_number = true;
    question.text(|part| {
        let weight = weights.next().unwrap_or(1);
        if let Key::Choice { right, .. } = question.part(part).1 {
            return choice(question, &bands, part, right, weight);
        }
        let alternatives: Vec<String> = bands.right(part).iter().chain(&bands.slips(part)).map(band).collect();
        let unit = portable(&escaped(&question.shown(part).unit));
        let rule = "<br><small>Type the number alone, with no unit and no separator of thousands.</small>";
        let rule = if std::mem::take(&mut is_first_number) { rule } else { "" };
        format!("<div>{{{weight}:NUMERICAL:{}}} {unit}{rule}</div>", alternatives.join("~"))
    })
}

/// Moodle takes the first alternative that matches, and its tolerances are absolute.
fn band(Band { value, margin, share, slip }: &Band) -> String {
    let feedback = slip.as_ref().map(|slip| format!("#It seems that {}.", in_gap(&escaped(slip))));
    let [value, margin] = [value, margin].map(|number| number::plain(*number, FIGURES));
    format!("{}{value}:{margin}{}", earning(*share), feedback.unwrap_or_default())
}

fn choice(question: &LmsQuestion, bands: &BandFinder, part: usize, right: &[usize], weight: u64) -> String {
    let shown = question.shown(part);
    let accepted = question.accepted(part);
    let share = |place: usize| {
        if !shown.several {
            bands.share(part, &shown.options[place].letter.to_string())
        } else if right.contains(&place) {
            1.0
        } else if accepted.contains(&place) {
            0.0
        } else {
            // Moodle shares the marks among the right options. Choosing every option must earn nothing.
            -1.0 / shown.options.len().saturating_sub(right.len() + accepted.len()).max(1) as f64
        }
    };
    let shares: Vec<f64> = (0..shown.options.len()).map(share).collect();
    let options =
        question.options(part).into_iter().zip(&shares).map(|(option, share)| earning(*share) + &in_gap(&option));
    let lost = -shares.iter().copied().fold(0.0, f64::min) * shown.marks.to_f64();
    let is_shuffled = matches!(question.part(part).0.answer, Answer::Choice { .. }) && !question.keeps_order(part);
    let kind = match (shown.several, is_shuffled) {
        (true, true) => "MULTIRESPONSE_S",
        (true, false) => "MULTIRESPONSE",
        (false, true) => "MULTICHOICE_VS",
        (false, false) => "MULTICHOICE_V",
    };
    let rule = if shown.several {
        "<div><i>Choose all that are right.</i></div>".to_owned()
    } else if lost > 0.0 {
        format!("<div><i>A wrong answer scores {}.</i></div>", number::pretty(-lost, 2))
    } else {
        String::new()
    };
    format!("{rule}<div>{{{weight}:{kind}:{}}}</div>", options.collect::<Vec<_>>().join("~"))
}

/// Even nothing is written out, or an option that starts with `=` would be taken for the right one.
fn earning(share: f64) -> String {
    if share == 1.0 { "=".to_owned() } else { format!("%{}%", number::plain(100.0 * share, 7)) }
}

/// Moodle decodes the entities in a gap once, and then takes the backslash from `\#`.
fn in_gap(html: &str) -> String {
    portable(html).replace('&', "&amp;").replace('#', "\\#")
}

/// Whole numbers in the proportion of `marks`, which are themselves if they are whole.
fn weights(marks: &[Marks]) -> Vec<u64> {
    let marks: Vec<f64> = marks.iter().map(|marks| marks.to_f64()).collect();
    let scaled = |by: f64| marks.iter().map(move |marks| marks * by);
    let is_exact = |by: &f64| scaled(*by).all(|weight| (weight - weight.round()).abs() < 1e-6);
    let total: f64 = marks.iter().sum();
    let factors = std::iter::once(1.0).chain((1..=MOST_WEIGHT as u32).map(|sum| f64::from(sum) / total));
    let by = factors.into_iter().find(is_exact).unwrap_or(MOST_WEIGHT / total);
    scaled(by).map(|weight| weight.round().max(1.0) as u64).collect()
}
