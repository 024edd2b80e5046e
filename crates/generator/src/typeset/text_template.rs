//! Typesetting a text once for a whole class, with gaps into which each student's values go as text.
//!
//! That is right only where Typst would pass a value through unchanged. Maths, code and smart quotes all look at
//! values, so a question that might let them is typeset afresh for each student.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

use flyball_solver::InputError;

use super::safe_html::escaped;

/// Stands for a value. It is in a private-use area, so Typst makes nothing of it.
const GAP: &str = "\u{e000}";
/// The calls that leave the text within them alone.
const HARMLESS: [&str; 6] = ["parbreak()", "box[", "emph[", "strong[", "sub[", "super["];
/// The most texts remembered: a few megabytes, and many exams' worth.
const MOST: usize = 4096;

/// The HTML between a text's gaps; `None` if values cannot simply be put in.
type TextTemplate = Option<Arc<[String]>>;

static TEMPLATES: Mutex<BTreeMap<String, TextTemplate>> = Mutex::new(BTreeMap::new());

/// Just what [`super::html`] gives, but sooner.
pub(crate) fn html(texts: &[&str]) -> Result<Vec<String>, InputError> {
    let from_template: Option<_> = texts.iter().map(|text| from_template(text)).collect();
    from_template.map_or_else(|| super::html(texts.iter().copied()), Ok)
}

fn from_template(text: &str) -> Option<String> {
    let (blank, values) = take_values(text)?;
    let templates = || TEMPLATES.lock().unwrap_or_else(PoisonError::into_inner);
    let known = templates().get(&blank).cloned();
    let template = known.unwrap_or_else(|| {
        let template = make_template(&blank, text, &values);
        let mut templates = templates();
        if templates.len() >= MOST {
            templates.clear();
        }
        templates.insert(blank, template.clone());
        template
    });
    Some(fill(&template?, &values))
}

/// `text` with a gap for each value, and the values, if all of it is plain enough.
pub(crate) fn take_values(text: &str) -> Option<(String, Vec<&str>)> {
    if text.contains(['\\', '`']) || text.contains(GAP) {
        return None;
    }
    let mut pieces = text.split('#');
    let mut blank = pieces.next()?.to_owned();
    let mut values = Vec::new();
    for piece in pieces {
        if HARMLESS.iter().any(|call| piece.starts_with(call)) {
            blank.extend(["#", piece]);
            continue;
        }
        let (value, after) = piece.strip_prefix('"')?.split_once("\";")?;
        let is_word = |word: &str| !word.is_empty() && !word.contains(|c: char| c.is_control() || c == '"');
        // Whether a quotation mark opens, closes or is a prime depends on the character before it.
        if !value.split(' ').all(is_word) || after.trim_start_matches(['*', '_', ']']).starts_with(['"', '\'']) {
            return None;
        }
        blank.extend(["#\"", GAP, "\";", after]);
        values.push(value);
    }
    (!hides_code(&blank)).then_some((blank, values))
}

/// Code needs no `#` of its own if it carries on from a harmless call, or is reached from maths by way of `std`.
fn hides_code(text: &str) -> bool {
    let carries_on = |rest: &str| {
        rest.starts_with('(')
            || rest.strip_prefix('.').is_some_and(|field| field.starts_with(|c: char| !c.is_whitespace()))
    };
    let follows = |end: &str| text.split(end).skip(1).any(carries_on);
    text.contains("std") || text.contains('#') && (follows("]") || follows("parbreak()"))
}

/// A template is kept only if, filled with the first student's values, it is just what Typst makes of their text.
fn make_template(blank: &str, text: &str, values: &[&str]) -> TextTemplate {
    let [blank, expected] = <[String; 2]>::try_from(super::html([blank, text].into_iter()).ok()?).ok()?;
    let is_in_maths =
        blank.split("<math").skip(1).any(|rest| rest.split("</math>").take(1).any(|maths| maths.contains(GAP)));
    let template: Arc<[String]> = blank.split(GAP).map(str::to_owned).collect();
    (!is_in_maths && template.len() == values.len() + 1 && fill(&template, values) == expected).then_some(template)
}

fn fill(template: &[String], values: &[&str]) -> String {
    let values = values.iter().map(|value| escaped(value)).chain([String::new()]);
    template.iter().zip(values).map(|(html, value)| html.clone() + &value).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bank::Bank;
    use crate::blueprint::Exam;
    use crate::issue::Candidates;
    use crate::render::question_text::QuestionText;
    use crate::typeset::markup::string;

    #[test]
    fn any_value_in_any_setting_comes_out_as_typst_itself_sets_it() {
        let settings = [
            "A mass of @.",
            "It's *@* and _@_\n\n- @\n#parbreak()",
            "Take #box[$g$~=~@.]",
            "@@ $x^2$ @",
            "$x = @$",
            "@\" or *@*'s or @ \"so\"",
            "#upper[@]",
            "`@`",
            "a // @",
        ];
        let values =
            ["12", "5", "−2.5\u{a0}kg", "x", "<b> & *c* $d$", "a  b", " ", "", "a\nb", "\";#\"", "1 -- 2...", GAP];
        for (setting, value) in settings.iter().flat_map(|setting| values.map(|value| (setting, value))) {
            let text = setting.replace('@', &format!("#{};", string(value)));
            assert_eq!(html(&[&text]), crate::typeset::html([text.as_str()].into_iter()), "{text}");
        }
        assert_eq!(from_template("A mass of #\"7 < 8\";.").unwrap(), "A mass of 7 &lt; 8.");
    }

    #[test]
    fn so_does_the_built_in_bank() {
        for question in Bank::with_folders(&[]).unwrap().list().unwrap() {
            let issued = Exam::of_one(&question).issue(&Candidates::Numbered(3), "seed").unwrap();
            for variant in issued.papers.iter().flat_map(|paper| &paper.questions[0].variants) {
                let wording = QuestionText::of(&issued, variant).unwrap();
                let asks = wording.parts.iter().map(|part| part.ask.as_str());
                let texts: Vec<&str> = asks.chain([wording.text.as_str()]).collect();
                assert_eq!(html(&texts), crate::typeset::html(texts.iter().copied()), "{}", question.id());
            }
        }
    }
}
