//! The control for each of a draft's settings.

use Control::{Choice, File, Line, Lines, Time};
use flyball_generator::draft::Draft;
use jiff::civil::DateTime;
use serde_json::{Value, json};

use crate::http::instructor::authoring::files::Sort;
use crate::store::OwnFile;

enum Control {
    Line,
    Lines,
    Time,
    /// Each value with its words. The first is what holds if none is given.
    Choice([(&'static str, &'static str); 2]),
    /// One of the own files, after the words for none.
    File(Sort, &'static str),
}

/// The setting's name, its label, a hint, and its control.
type Setting = (&'static str, &'static str, &'static str, Control);

const HEADING: &[Setting] = &[
    ("title", "Title", "", Line),
    ("institution", "Institution", "", Line),
    ("course", "Course", "", Line),
    ("instructions", "Instructions", "Printed before the questions.", Lines),
];
const TIMES: &[Setting] = &[
    ("duration", "Time allowed", "Such as 90 min or 3 h. Empty for no clock.", Line),
    ("opens", "Opens", "For a sitting online. Empty to open at once.", Time),
    ("closes", "Closes", "Every attempt online ends then.", Time),
    ("time_zone", "Time zone", "Of those two times, such as Asia/Kolkata.", Line),
];
const MARKING: &[Setting] = &[
    ("tolerance", "Tolerance", "Such as 2 %, 3 figures, 2 decimals or graphical. Empty for 1 %.", Line),
    ("follow_through_credit", "Credit for following through", "Right, given an earlier error. Empty for 100 %.", Line),
    ("slip_credit", "Credit for a known slip", "Such as 50 %. Empty for none.", Line),
    ("wrong_unit_credit", "Credit for a wrong unit", "If the number is right. Empty for none.", Line),
    ("negative_marking", "Loss for a wrong choice", "A share of its marks, such as 1/3. Empty for none.", Line),
    ("count", "If a student answers too many", "", Choice([("best", "Count the best"), ("first", "Count the first")])),
    ("decimal_mark", "A typed 3,145 means", "", Choice([("point", "3145"), ("comma", "3.145")])),
];
const PAPER: &[Setting] = &[
    ("paper", "Size of paper", "", Choice([("A4", "A4"), ("Letter", "Letter")])),
    ("answer_in", "Students write in", "", Choice([("boxes", "Boxes on the paper"), ("booklet", "A booklet")])),
    (
        "answers",
        "The right answers are",
        "",
        Choice([("separate", "Kept apart, for you"), ("at-end", "Printed at the end of each paper")]),
    ),
    ("logo", "Logo", "Upload one under Your files.", File(Sort::Image, "None")),
    ("logo_width", "Width of the logo", "Such as 30 mm. With no width and no description it is 16 mm high.", Line),
    ("logo_alt", "Description of the logo", "For those who cannot see it.", Line),
    ("template", "Template", "", File(Sort::Template, "Flyball's own")),
];
const GROUPS: [(&str, &[Setting]); 4] =
    [("heading", HEADING), ("times", TIMES), ("marking", MARKING), ("paper", PAPER)];

pub fn label_of(name: &str) -> &'static str {
    GROUPS.iter().flat_map(|(_, settings)| *settings).find(|setting| setting.0 == name).map_or("", |setting| setting.1)
}

/// The controls by group. One that could not hold an uploaded value gives way to one that can.
pub fn controls(draft: &Draft, own: &[OwnFile]) -> Value {
    let control = |(name, label, hint, control): &Setting| {
        let mut value = draft.get(name).to_owned();
        let mut options: Vec<(&str, &str)> = match control {
            Choice([(usual, words), other]) => {
                // The usual one is left unsaid, unless the file said it.
                vec![(if usual.eq_ignore_ascii_case(&value) { usual } else { "" }, words), *other]
            }
            File(sort, none) => {
                let paths = own.iter().map(|file| file.path.as_str());
                let paths = paths.filter(|path| !path.contains('/') && Sort::of(path) == Some(*sort));
                [("", *none)].into_iter().chain(paths.map(|path| (path, path))).collect()
            }
            _ => Vec::new(),
        };
        let is_same =
            |known: &str| known == value || matches!(control, Choice(_)) && known.eq_ignore_ascii_case(&value);
        match options.iter().find(|option| is_same(option.0)) {
            Some(known) => value = known.0.to_owned(),
            None if options.is_empty() => {}
            None => options.push((draft.get(name), draft.get(name))),
        }
        let kind = match (control, DateTime::strptime("%Y-%m-%d %H:%M", &value)) {
            (Choice(_) | File(..), _) => "choice",
            (Time, Ok(time)) if time.year() > 0 => {
                value = time.strftime("%Y-%m-%dT%H:%M").to_string();
                "time"
            }
            (Time, _) if value.is_empty() => "time",
            _ if matches!(control, Lines) || value.contains('\n') => "lines",
            _ => "line",
        };
        json!({ "name": name, "label": label, "hint": hint, "kind": kind, "value": value, "options": options })
    };
    GROUPS.iter().map(|(group, settings)| (*group, settings.iter().map(control).collect::<Value>())).collect()
}
