//! The settings of a draft, as an instructor knows them.

use super::own_files::FileType;
use SettingType::{Choice, File, Line, Lines, Time};

pub struct Setting {
    /// One of `Draft::settings`.
    pub name: &'static str,
    pub label: &'static str,
    pub hint: &'static str,
    pub takes: SettingType,
}

pub enum SettingType {
    Line,
    Lines,
    Time,
    /// Each value with its words. The first is what holds if none is given.
    Choice([(&'static str, &'static str); 2]),
    /// One of the own files, with the words for none.
    File(FileType, &'static str),
}

const fn setting(name: &'static str, label: &'static str, hint: &'static str, takes: SettingType) -> Setting {
    Setting { name, label, hint, takes }
}

const HEADING: &[Setting] = &[
    setting("title", "Title", "", Line),
    setting("institution", "Institution", "", Line),
    setting("course", "Course", "", Line),
    setting("instructions", "Instructions", "Printed before the questions.", Lines),
];
const TIMES: &[Setting] = &[
    setting("duration", "Time allowed", "Such as 90 min or 3 h. Empty for no clock.", Line),
    setting("opens", "Opens", "For a sitting online. Empty to open at once.", Time),
    setting("closes", "Closes", "Every attempt online ends then.", Time),
    setting("time_zone", "Time zone", "Of those two times, such as Asia/Kolkata.", Line),
];
const MARKING: &[Setting] = &[
    setting("tolerance", "Tolerance", "Such as 2 %, 3 figures, 2 decimals or graphical. Empty for 1 %.", Line),
    setting(
        "follow_through_credit",
        "Credit for following through",
        "Right, given an earlier error. Empty for 100 %.",
        Line,
    ),
    setting("slip_credit", "Credit for a known slip", "Such as 50 %. Empty for none.", Line),
    setting("wrong_unit_credit", "Credit for a wrong unit", "If the number is right. Empty for none.", Line),
    setting("negative_marking", "Loss for a wrong choice", "A share of its marks, such as 1/3. Empty for none.", Line),
    setting(
        "count",
        "If a student answers too many",
        "",
        Choice([("best", "Count the best"), ("first", "Count the first")]),
    ),
    setting("decimal_mark", "A typed 3,145 means", "", Choice([("point", "3145"), ("comma", "3.145")])),
];
const PAPER: &[Setting] = &[
    setting("paper", "Size of paper", "", Choice([("A4", "A4"), ("Letter", "Letter")])),
    setting("answer_in", "Students write in", "", Choice([("boxes", "Boxes on the paper"), ("booklet", "A booklet")])),
    setting(
        "answers",
        "The right answers are",
        "",
        Choice([("separate", "Kept apart, for you"), ("at-end", "Printed at the end of each paper")]),
    ),
    setting("logo", "Logo", "Upload one under Your files.", File(FileType::Image, "None")),
    setting(
        "logo_width",
        "Width of the logo",
        "Such as 30 mm. With no width and no description it is 16 mm high.",
        Line,
    ),
    setting("logo_alt", "Description of the logo", "For those who cannot see it.", Line),
    setting("template", "Template", "", File(FileType::Template, "Flyball's own")),
];
pub const GROUPS: [(&str, &[Setting]); 4] =
    [("heading", HEADING), ("times", TIMES), ("marking", MARKING), ("paper", PAPER)];

pub(super) fn label_of(name: &str) -> &'static str {
    let mut settings = GROUPS.iter().flat_map(|(_, settings)| *settings);
    settings.find(|setting| setting.name == name).map_or("", |setting| setting.label)
}
