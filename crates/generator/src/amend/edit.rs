//! Correcting one part, with no file to edit.

use std::collections::HashSet;

use flyball_exam::issued::{Answer, Issued, Part, Tolerance, Void};
use flyball_exam::{Diagnostic, Diagnostics};
use flyball_solver::{InputError, Scope};

use super::names::{self, PartPlace};
use super::new_key;
use crate::bank::question::parts::{sane_marks, suited_tolerance};

/// A change to one part, as the instructor typed it. `PART` is a label or `QUESTION-ID:N`.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Edit {
    /// `PART=3%`.
    Tolerance(String),
    /// `PART=4`.
    Marks(String),
    /// `PART=FORMULA`, or `PART=OPTION` with `;` between several.
    Key(String),
    /// `PART`, and the places of its right options in the author's order.
    Options(String, Vec<usize>),
    /// `PART=OPTION`, with `;` between several: each is accepted as well as the key, and as those accepted before.
    Accept(String),
    /// `PART`, and the places in the author's order of all the options that are accepted as well as its key.
    AcceptOptions(String, Vec<usize>),
    /// `PART`, whose answers are no longer judged.
    Void(String, Void),
    /// `PART`, whose answers are judged again.
    Unvoid(String),
}

impl Edit {
    /// The flag of `flyball amend` that makes it.
    fn flag(&self) -> &'static str {
        match self {
            Self::Tolerance(_) => "tolerance",
            Self::Marks(_) => "marks",
            Self::Key(_) | Self::Options(..) => "key",
            Self::Accept(_) | Self::AcceptOptions(..) => "accept",
            Self::Void(..) => "void",
            Self::Unvoid(_) => "unvoid",
        }
    }

    fn text(&self) -> &str {
        match self {
            Self::Tolerance(text) | Self::Marks(text) | Self::Key(text) | Self::Accept(text) | Self::Unvoid(text) => {
                text
            }
            Self::Options(text, _) | Self::AcceptOptions(text, _) | Self::Void(text, _) => text,
        }
    }

    /// A value that could follow its `=`; `None` if its text only names a part.
    fn example(&self) -> Option<&'static str> {
        match self {
            Self::Tolerance(_) => Some("3%"),
            Self::Marks(_) => Some("4"),
            Self::Key(_) => Some("sqrt(stiffness / mass)"),
            Self::Accept(_) => Some("Sprocket"),
            Self::Options(..) | Self::AcceptOptions(..) | Self::Void(..) | Self::Unvoid(_) => None,
        }
    }

    /// The part that it names, and the value that it gives.
    fn read(&self, issued: &Issued) -> Result<(PartPlace, &str), InputError> {
        let Some(example) = self.example() else { return Ok((names::find(issued, self.text().trim())?, "")) };
        match split(issued, self.text()) {
            Some((name, value)) if !value.trim().is_empty() => Ok((names::find(issued, name.trim())?, value.trim())),
            _ => {
                let hint = format!("write `--{} '2a={example}'`", self.flag());
                Err(InputError::new("it needs a part, `=` and a value", hint))
            }
        }
    }
}

/// Makes every edit to the questions of `issued`, and reports every fault.
pub(super) fn apply(edits: &[Edit], issued: &mut Issued, warnings: &mut Vec<Diagnostic>) -> Result<(), Diagnostics> {
    let mut done = HashSet::new();
    let mut faults = Vec::new();
    // A new key takes back what was accepted before, but not what is accepted along with it.
    let mut edits = Vec::from_iter(edits);
    edits.sort_by_key(|edit| matches!(edit, Edit::Accept(_) | Edit::AcceptOptions(..)));
    for edit in edits {
        let made = edit.read(issued).and_then(|(place, value)| {
            let setting = edit.flag().trim_start_matches("un");
            if !done.insert((setting, place)) && !matches!(edit, Edit::Accept(_)) {
                return Err(InputError::new("this is set twice for one part", "keep one of them"));
            }
            make_one(edit, value, issued, place)
        });
        let placed = |fault| Diagnostic::of(format!("--{} {}", edit.flag(), edit.text()), None, fault);
        match made {
            Ok(warning) => warnings.extend(warning.map(placed)),
            Err(fault) => faults.push(placed(fault)),
        }
    }
    Diagnostics(faults).or(())
}

/// The part's name, and what follows its `=`. A question's id may have that sign in it too.
fn split<'t>(issued: &Issued, text: &'t str) -> Option<(&'t str, &'t str)> {
    let mut splits = text.match_indices('=').map(|(at, _)| (&text[..at], &text[at + 1..]));
    splits.find(|(name, _)| names::find(issued, name.trim()).is_ok()).or_else(|| text.split_once('='))
}

/// Gives back any warning.
fn make_one(edit: &Edit, value: &str, issued: &mut Issued, place: PartPlace) -> Result<Option<InputError>, InputError> {
    let defaults =
        names::variants(issued).find(|variant| variant.question == place.question).map(|own| Scope::of(&own.defaults));
    let question = &mut issued.questions[place.question];
    let part = &mut question.parts[place.part];
    match edit {
        Edit::Tolerance(_) => {
            let tolerance: Tolerance = value.parse()?;
            if !matches!(part.answer, Answer::Number { .. }) {
                return Err(InputError::new("only a number has a tolerance", "name a part that asks for a number"));
            }
            part.tolerance = Some(suited_tolerance(tolerance, &part.answer)?);
            part.overrides.tolerance = true;
        }
        Edit::Marks(_) => part.overrides.marks = Some(sane_marks(value.parse()?)?),
        Edit::Void(_, void) => part.overrides.void = Some(*void),
        Edit::Unvoid(_) => part.overrides.void = None,
        Edit::Accept(_) => {
            let further = right_options(options_to_accept(part)?, value)?;
            return accept(part, [further, part.overrides.accepted.clone()].concat());
        }
        Edit::AcceptOptions(_, places) => return accept(part, places.clone()),
        Edit::Key(_) => {
            // Giving the key again is also the way to take back what was accepted.
            part.overrides.accepted.clear();
            let right = right_options(part.answer.options(), value);
            return new_key::set(question, place.part, value, right, defaults.unwrap_or_default());
        }
        Edit::Options(_, places) => {
            let right = Vec::from_iter((0..part.answer.options().len()).filter(|place| places.contains(place)));
            if right.is_empty() || places.iter().any(|place| !right.contains(place)) {
                return Err(InputError::new("the key must be among the part's options", "choose at least one of them"));
            }
            return new_key::set(question, place.part, value, Ok(right), Scope::default());
        }
    }
    Ok(None)
}

fn options_to_accept(part: &Part) -> Result<&[String], InputError> {
    match part.answer.options() {
        [] => {
            Err(InputError::new("only a choice has options to accept", "for a number, change its tolerance or its key"))
        }
        options => Ok(options),
    }
}

/// Accepts the options at `places`, and no others, as well as the key of `part`. Gives back any warning.
fn accept(part: &mut Part, places: Vec<usize>) -> Result<Option<InputError>, InputError> {
    let options = options_to_accept(part)?.len();
    if places.iter().any(|place| *place >= options) {
        return Err(InputError::new("that is not one of the part's options", "choose among them"));
    }
    let right = if let Answer::Choice { right, .. } = &part.answer { right.as_slice() } else { &[] };
    let accepted: Vec<usize> = (0..options).filter(|place| places.contains(place) && !right.contains(place)).collect();
    let is_every_one = accepted.len() + right.len() == options;
    part.overrides.accepted = accepted;
    let hint = "to give the marks to those who left it blank too, void it with full marks for everyone";
    Ok(is_every_one.then(|| InputError::new("every option now earns the marks", hint)))
}

/// The places of the options that `text` names. Letters will not do, since they differ from paper to paper.
fn right_options(options: &[String], text: &str) -> Result<Vec<usize>, InputError> {
    let plain = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ").trim_end_matches('.').to_lowercase();
    let place = |text: &str| {
        let mut alike = (0..options.len()).filter(|at| plain(&options[*at]) == plain(text));
        let only = alike.next().filter(|_| alike.next().is_none());
        options.iter().position(|option| option == text.trim()).or(only)
    };
    let right = place(text).map(|only| vec![only]).or_else(|| text.split(';').map(place).collect());
    let mut right = right.ok_or_else(|| {
        let hint = format!("write its text, with `;` between several: `{}`", options.join("`, `"));
        InputError::new(format!("`{text}` is not one of the options"), hint)
    })?;
    right.sort_unstable();
    right.dedup();
    Ok(right)
}
