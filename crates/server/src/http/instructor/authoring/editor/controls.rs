//! What `instructor/draft-controls.html` shows for each of a draft's settings.

use flyball_generator::blueprint::draft::Draft;
use jiff::civil::DateTime;
use serde_json::{Value, json};

use crate::services::authoring::own_files::FileType;
use crate::services::authoring::settings::{GROUPS, Setting, SettingType};
use crate::store::OwnFile;

/// The controls by group.
pub fn of(draft: &Draft, own: &[OwnFile]) -> Value {
    let controls = |settings: &[Setting]| settings.iter().map(|one| control(one, draft.get(one.name), own)).collect();
    GROUPS.iter().map(|(group, settings)| -> (&str, Value) { (group, controls(settings)) }).collect()
}

/// A control that could not hold an uploaded value gives way to one that can.
fn control(setting: &Setting, typed: &str, own: &[OwnFile]) -> Value {
    let mut value = typed.to_owned();
    let mut options = options(&setting.takes, typed, own);
    let is_typed = |option: &str| {
        option == typed || matches!(setting.takes, SettingType::Choice(_)) && option.eq_ignore_ascii_case(typed)
    };
    match options.iter().find(|(option, _)| is_typed(option)) {
        Some((option, _)) => value = (*option).to_owned(),
        None if options.is_empty() => {}
        None => options.push((typed, typed)),
    }
    let kind = match (&setting.takes, DateTime::strptime("%Y-%m-%d %H:%M", typed)) {
        (SettingType::Choice(_) | SettingType::File(..), _) => "choice",
        (SettingType::Time, Ok(time)) if time.year() > 0 => {
            value = time.strftime("%Y-%m-%dT%H:%M").to_string();
            "time"
        }
        (SettingType::Time, _) if typed.is_empty() => "time",
        (SettingType::Lines, _) => "lines",
        _ if typed.contains('\n') => "lines",
        _ => "line",
    };
    let Setting { name, label, hint, .. } = setting;
    json!({ "name": name, "label": label, "hint": hint, "kind": kind, "value": value, "options": options })
}

/// Each value that can be chosen, with its words.
fn options<'a>(takes: &SettingType, typed: &str, own: &'a [OwnFile]) -> Vec<(&'a str, &'a str)> {
    match *takes {
        // The usual one is left unsaid, unless the file said it.
        SettingType::Choice([(usual, words), other]) => {
            vec![(if usual.eq_ignore_ascii_case(typed) { usual } else { "" }, words), other]
        }
        SettingType::File(file_type, none) => {
            let paths = own.iter().map(|file| file.path.as_str());
            let paths = paths.filter(|path| !path.contains('/') && FileType::of(path) == Some(file_type));
            [("", none)].into_iter().chain(paths.map(|path| (path, path))).collect()
        }
        _ => Vec::new(),
    }
}
