//! One part as an item of QTI 1.2, in the forms that Canvas itself writes.

use flyball_exam::issued::{Answer, Key};
use flyball_solver::{Unit, number};

use super::canvas_number::ScaledAnswer;
use super::content::{LmsQuestion, portable};
use super::{feedback, one_line, xml};
use crate::typeset::safe_html::escaped;

/// Canvas cannot save an edited question whose text has more characters of HTML.
const LONGEST_TEXT: usize = 16_384;
const FULL_MARKS: &str = "<setvar action=\"Set\" varname=\"SCORE\">100</setvar>";

/// How an item is answered and marked.
#[derive(Default)]
struct Response {
    kind: &'static str,
    /// HTML that follows the part's words.
    rule: String,
    /// HTML that follows the solution.
    remark: String,
    field: String,
    /// Any one of these earns the marks.
    conditions: Vec<String>,
}

/// `quiz` is the package's identifier.
pub(super) fn item(question: &LmsQuestion, quiz: &str) -> String {
    let part = question.parts.first().copied().unwrap_or_default();
    let ident = format!("{quiz}_{}", question.code.replace(['.', '-'], "_"));
    let Response { kind, rule, remark, field, conditions } = match question.part(part) {
        (asked, Key::Number(_)) if let Answer::Number { unit, .. } = &asked.answer => numerical(question, part, unit),
        (_, Key::Choice { right, .. }) => choice(question, part, right),
        _ => Response { kind: "essay_question", field: typed_field(""), ..Response::default() },
    };
    let metadata =
        [("question_type", kind.to_owned()), ("points_possible", points(question.marks()))].map(|(label, entry)| {
            format!(
                "<qtimetadatafield><fieldlabel>{label}</fieldlabel><fieldentry>{entry}</fieldentry></qtimetadatafield>"
            )
        });
    let earning = |test: &String| {
        format!("<respcondition continue=\"No\"><conditionvar>{test}</conditionvar>{FULL_MARKS}</respcondition>\n")
    };
    let text = question.text(|_| rule.clone());
    let text = if text.len() > LONGEST_TEXT { one_line::formulas(&text) } else { text };
    format!(
        "<item ident=\"{}\" title=\"{}\">\n<itemmetadata><qtimetadata>{}</qtimetadata></itemmetadata>\n\
         <presentation>{}\n{field}</presentation>\n<resprocessing>\n\
         <outcomes><decvar varname=\"SCORE\" vartype=\"Decimal\" minvalue=\"0\" maxvalue=\"100\"/></outcomes>\n\
         <respcondition continue=\"Yes\"><conditionvar><other/></conditionvar>\
         <displayfeedback feedbacktype=\"Response\" linkrefid=\"general_fb\"/></respcondition>\n{}</resprocessing>\n\
         <itemfeedback ident=\"general_fb\"><flow_mat>{}</flow_mat></itemfeedback>\n</item>\n",
        xml(&ident),
        xml(&question.name()),
        metadata.concat(),
        material(&text),
        conditions.iter().map(earning).collect::<String>(),
        material(&feedback::of(question, &remark))
    )
}

/// Finely enough that thirds still add up to the paper's total.
pub(super) fn points(marks: flyball_exam::Marks) -> String {
    number::plain(marks.to_f64(), 6)
}

/// Canvas gives full marks for any range that it is told of, so slips are left out.
fn numerical(question: &LmsQuestion, part: usize, unit: &Unit) -> Response {
    let bands = question.bands().right(part);
    let Some(key) = bands.first() else { return Response::default() };
    let asked = ScaledAnswer::of(key.value, key.margin, unit);
    let in_unit = |unit: &str| if unit.is_empty() { String::new() } else { format!(" in <b>{}</b>", escaped(unit)) };
    let wanted = match &asked.smaller {
        Some(smaller) => in_unit(&smaller.pretty()),
        None if asked.scale == 1.0 => in_unit(&question.shown(part).unit),
        None => format!("{}, <b>multiplied by {}</b>", in_unit(&question.shown(part).unit), asked.scale),
    };
    let rule = if wanted.is_empty() {
        "<p>Type the number alone.</p>".to_owned()
    } else {
        format!("<p>Give the answer{wanted}. Type the number alone.</p>")
    };
    let remark = format!("<p>The answer{wanted}: {}</p>", number::pretty(key.value * asked.scale, 4));
    let within = |[least, most]: [String; 2]| {
        format!("<vargte respident=\"response1\">{least}</vargte><varlte respident=\"response1\">{most}</varlte>")
    };
    Response {
        kind: "numerical_question",
        rule,
        remark: if asked.scale == 1.0 { String::new() } else { remark },
        field: typed_field(" fibtype=\"Decimal\""),
        conditions: bands.iter().map(|band| within(asked.ends(band))).collect(),
    }
}

fn choice(question: &LmsQuestion, part: usize, right: &[usize]) -> Response {
    let shown = question.shown(part);
    // Canvas takes an option's identifier for a number.
    let ident = |place: usize| 1001 + place;
    let label = |(place, option): (usize, &String)| {
        format!("<response_label ident=\"{}\">{}</response_label>\n", ident(place), material(&portable(option)))
    };
    let chosen = |place: usize| format!("<varequal respident=\"response1\">{}</varequal>", ident(place));
    let test =
        |place: usize| if right.contains(&place) { chosen(place) } else { format!("<not>{}</not>", chosen(place)) };
    let (kind, cardinality, conditions) = if shown.several {
        let each: String = (0..shown.options.len()).map(test).collect();
        ("multiple_answers_question", "Multiple", vec![format!("<and>{each}</and>")])
    } else {
        (
            "multiple_choice_question",
            "Single",
            right.iter().copied().chain(question.accepted(part)).map(chosen).collect(),
        )
    };
    let labels: String = question.options(part).iter().enumerate().map(label).collect();
    Response {
        kind,
        rule: if shown.several { "<p>Choose all that are right.</p>" } else { "" }.to_owned(),
        field: format!(
            "<response_lid ident=\"response1\" rcardinality=\"{cardinality}\"><render_choice>\n{labels}</render_choice></response_lid>"
        ),
        conditions,
        ..Response::default()
    }
}

fn typed_field(attributes: &str) -> String {
    format!(
        "<response_str ident=\"response1\" rcardinality=\"Single\"><render_fib{attributes}>\
         <response_label ident=\"answer1\"/></render_fib></response_str>"
    )
}

fn material(html: &str) -> String {
    format!("<material><mattext texttype=\"text/html\">{}</mattext></material>", xml(html))
}
