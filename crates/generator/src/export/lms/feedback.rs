//! A worked solution that is short enough for Canvas, which cannot save an edited question whose feedback is longer.
//!
//! As little is given up as will do. First go the steps that lead only to other parts, and the formulas are written
//! along one line. Then go the words between the formulas, and last the earliest steps.

use super::content::{LmsQuestion, portable};
use super::one_line;

/// In characters of HTML.
const LONGEST: usize = 5120;
/// Canvas's editor may write a character by its name, such as `&lambda;`.
const A_NAMED_CHARACTER: usize = 8;
/// What Canvas adds to an image on importing it: its own address for the file, twice.
const AN_IMAGE: usize = 250;

const STEPS_LEFT_OUT: &str = "<p><i>The first steps are left out here. Ask for the printed solution.</i></p>";
const REST_LEFT_OUT: &str = "… <i>The rest is in the printed solution.</i>";

/// How long `html` may become in Canvas.
fn length(html: &str) -> usize {
    let characters: usize = html.chars().map(|c| if c.is_ascii() { 1 } else { A_NAMED_CHARACTER }).sum();
    characters + AN_IMAGE * html.matches("<img").count()
}

/// The solution of a question of one part, and then the `remark`.
pub(super) fn of(question: &LmsQuestion, remark: &str) -> String {
    let whole = question.solution() + remark;
    if length(&whole) <= LONGEST {
        return whole;
    }
    let answers = portable(&one_line::formulas(&question.answers_as_set())) + remark;
    let Some(room) = LONGEST.checked_sub(length(&answers)) else { return cut_short(&answers) };
    let working = question.own_working();
    let worded: Vec<String> = blocks(&working).map(|block| portable(&brief(block, true))).collect();
    if length(&worded.concat()) <= room {
        return worded.concat() + &answers;
    }
    let bare: Vec<String> = blocks(&working).map(|block| portable(&brief(block, false))).collect();
    if length(&bare.concat()) <= room {
        return bare.concat() + &answers;
    }
    let Some(mut room) = room.checked_sub(length(STEPS_LEFT_OUT)) else { return answers };
    let fits = |block: &&String| room.checked_sub(length(block)).map(|left| room = left).is_some();
    let kept = bare.iter().rev().take_while(fits).count();
    [STEPS_LEFT_OUT, &bare[bare.len() - kept..].concat(), &answers].concat()
}

/// The outermost elements of `html`.
fn blocks(html: &str) -> impl Iterator<Item = &str> {
    let mut rest = html;
    std::iter::from_fn(move || {
        let mut depth = 0;
        let mut end = 0;
        for tagged in rest.split_inclusive('>') {
            end += tagged.len();
            if tagged.contains("</") {
                depth -= 1;
            } else if !tagged.contains("<br") && !tagged.contains("<img") {
                depth += 1;
            }
            if depth <= 0 {
                break;
            }
        }
        let (block, after) = rest.split_at(end);
        rest = after;
        Some(block).filter(|block| !block.is_empty())
    })
}

/// One block of a working in as few characters as will show it, with or without its words.
fn brief(block: &str, has_words: bool) -> String {
    let opening = block.split('>').next().unwrap_or_default();
    if opening.starts_with("<dl") {
        let given = block.split_inclusive("</dd>").map(|one| inline(&one.replace("</dt>", " ")));
        format!("<p>{}</p>", given.filter(|one| !one.is_empty()).collect::<Vec<_>>().join("; "))
    } else if let Some((about, formula)) = block.split_once("</p>").filter(|_| opening.contains("\"step\"")) {
        let about = if has_words { inline(about) + ": " } else { String::new() };
        format!("<p>{about}{}</p>", inline(formula))
    } else if block.contains("<table") {
        inline(&block.replace(" scope=\"col\"", "").replace("<span class=\"unseen\">no unit</span>", ""))
    } else if !has_words {
        String::new()
    } else if opening.contains("\"stage\"") {
        format!("<p><b>{}</b></p>", inline(block))
    } else {
        format!("<p>{}</p>", inline(block))
    }
}

/// `html` with its formulas on one line, and without the elements that only lay it out.
fn inline(html: &str) -> String {
    let lays_out = |name: &str| ["div", "p", "span", "dl", "dt", "dd", "figure"].contains(&name);
    without_tags(&one_line::formulas(html), lays_out, "").trim().replace("  ", " ")
}

/// `html` with `gap` in place of each tag whose name `is_unwanted`.
fn without_tags(html: &str, is_unwanted: impl Fn(&str) -> bool, gap: &str) -> String {
    let name = |tag: &str| tag.trim_start_matches('/').split([' ', '>']).next().unwrap_or_default().to_owned();
    let kept = |tagged: &str| match tagged.split_once('<') {
        Some((text, tag)) if is_unwanted(&name(tag)) => [text, gap].concat(),
        _ => tagged.to_owned(),
    };
    html.split_inclusive('>').map(kept).collect()
}

/// The first words of a rubric or an explanation that is too long by itself.
fn cut_short(html: &str) -> String {
    let text = without_tags(html, |_| true, " ");
    let mut room = LONGEST - length(REST_LEFT_OUT) - length("<p></p>");
    let fits = |word: &&str| room.checked_sub(length(word) + 1).map(|left| room = left).is_some();
    let words: Vec<&str> = text.split_whitespace().take_while(fits).collect();
    format!("<p>{}{REST_LEFT_OUT}</p>", words.join(" "))
}
