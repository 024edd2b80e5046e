//! Inputs and outputs in a few words, for the command line and the reference.

use super::{Input, Output, Sign};

impl Input {
    /// What it takes, in a few words: `list of kg`, `mm, any sign, default 0 mm`.
    pub fn takes(&self) -> String {
        let unit = if self.whole { "whole number" } else { self.unit };
        let sign = match self.sign {
            _ if self.direction || !self.choices.is_empty() => None,
            Sign::Positive => None,
            Sign::NotNegative => Some("may be 0".to_owned()),
            Sign::Any => Some("any sign".to_owned()),
        };
        let absence =
            self.default.map(|value| format!("default {value}")).or(self.optional.then(|| "optional".to_owned()));
        let notes = [Some(shape(unit, self.choices, self.list, self.direction)), sign, absence];
        notes.into_iter().flatten().collect::<Vec<_>>().join(", ")
    }

    /// Its usual range in a few words: `usually 0.5 to 12 kg`. `None` for a choice or a direction.
    pub fn usual_values(&self) -> Option<String> {
        let range = self.usual_range.as_ref().filter(|_| !self.direction)?;
        Some(format!("usually {} to {} {}", range.start(), range.end(), self.unit).trim_end().to_owned())
    }
}

impl Output {
    /// What it gives, in a few words: `direction in deg, optional`.
    pub fn gives(&self) -> String {
        shape(self.unit, self.choices, self.list, self.direction) + if self.optional { ", optional" } else { "" }
    }
}

fn shape(unit: &str, choices: &[&str], is_list: bool, is_direction: bool) -> String {
    if !choices.is_empty() {
        return choices.join(" or ");
    }
    match unit {
        "" if is_list => "list of numbers".to_owned(),
        "" => "number".to_owned(),
        "whole number" if is_list => "list of whole numbers".to_owned(),
        _ if is_list && is_direction => format!("list of directions in {unit}"),
        _ if is_list => format!("list of {unit}"),
        _ if is_direction => format!("direction in {unit}"),
        _ => unit.to_owned(),
    }
}
