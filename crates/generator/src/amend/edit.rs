//! Mending one part, with no file to edit.

use std::collections::HashSet;

use flyball_exam::sampling::Sampling;
use flyball_grader::issued::{Answer, Issued, Part, Question, Tolerance, Void};
use flyball_grader::{Diagnostic, Diagnostics};
use flyball_solver::{Fault, Formula, Kind, OwnStep, Scope, Unit};

use super::names;
use crate::bank::question::parts::{sane_marks, suited_tolerance};

/// The start of the name of a step that holds a key set by [`Edit::Key`].
const KEY_STEP: &str = "mended_key_";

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

pub(super) fn is_key_step(step: &OwnStep) -> bool {
    step.name.starts_with(KEY_STEP)
}

/// Makes every edit to the questions of `issued`, and reports every fault.
pub(super) fn apply(edits: &[Edit], issued: &mut Issued, warnings: &mut Vec<Diagnostic>) -> Result<(), Diagnostics> {
    let mut done = HashSet::new();
    let mut faults = Vec::new();
    // A new key takes back what was accepted before, but not what is accepted along with it.
    let mut edits = Vec::from_iter(edits);
    edits.sort_by_key(|edit| matches!(edit, Edit::Accept(_) | Edit::AcceptOptions(..)));
    for edit in edits {
        let (flag, text, example) = match edit {
            Edit::Tolerance(text) => ("tolerance", text, Some("3%")),
            Edit::Marks(text) => ("marks", text, Some("4")),
            Edit::Key(text) => ("key", text, Some("sqrt(stiffness / mass)")),
            Edit::Options(text, _) => ("key", text, None),
            Edit::Accept(text) => ("accept", text, Some("Sprocket")),
            Edit::AcceptOptions(text, _) => ("accept", text, None),
            Edit::Void(text, _) => ("void", text, None),
            Edit::Unvoid(text) => ("unvoid", text, None),
        };
        let placed = |fault| Diagnostic::of(format!("--{flag} {text}"), None, fault);
        let mut make = || {
            let (name, value) = match example {
                Some(example) => {
                    split(issued, text).filter(|(_, value)| !value.trim().is_empty()).ok_or_else(|| {
                        Fault::new("it needs a part, `=` and a value", format!("write `--{flag} '2a={example}'`"))
                    })?
                }
                None => (text.as_str(), ""),
            };
            let (question, part) = names::find(issued, name.trim())?;
            if !done.insert((flag.trim_start_matches("un"), question, part)) && !matches!(edit, Edit::Accept(_)) {
                return Err(Fault::new("this is set twice for one part", "keep one of them"));
            }
            make_one(edit, value.trim(), issued, question, part)
        };
        match make() {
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
fn make_one(edit: &Edit, value: &str, issued: &mut Issued, at: usize, place: usize) -> Result<Option<Fault>, Fault> {
    let defaults = names::variants(issued).find(|variant| variant.question == at).map(|own| Scope::of(&own.defaults));
    let question = &mut issued.questions[at];
    let part = &mut question.parts[place];
    match edit {
        Edit::Tolerance(_) => {
            let tolerance: Tolerance = value.parse()?;
            if !matches!(part.answer, Answer::Number { .. }) {
                return Err(Fault::new("only a number has a tolerance", "name a part that asks for a number"));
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
            return set_key(question, place, value, right, defaults.unwrap_or_default());
        }
        Edit::Options(_, places) => {
            let right = Vec::from_iter((0..part.answer.options().len()).filter(|place| places.contains(place)));
            if right.is_empty() || places.iter().any(|place| !right.contains(place)) {
                return Err(Fault::new("the key must be among the part's options", "choose at least one of them"));
            }
            return set_key(question, place, value, Ok(right), Scope::default());
        }
    }
    Ok(None)
}

fn options_to_accept(part: &Part) -> Result<&[String], Fault> {
    match part.answer.options() {
        [] => Err(Fault::new("only a choice has options to accept", "for a number, change its tolerance or its key")),
        options => Ok(options),
    }
}

/// Accepts the options at `places`, and no others, as well as the key of `part`. Gives back any warning.
fn accept(part: &mut Part, places: Vec<usize>) -> Result<Option<Fault>, Fault> {
    let options = options_to_accept(part)?.len();
    if places.iter().any(|place| *place >= options) {
        return Err(Fault::new("that is not one of the part's options", "choose among them"));
    }
    let right = if let Answer::Choice { right, .. } = &part.answer { right.as_slice() } else { &[] };
    let accepted: Vec<usize> = (0..options).filter(|place| places.contains(place) && !right.contains(place)).collect();
    let is_every_one = accepted.len() + right.len() == options;
    part.overrides.accepted = accepted;
    let hint = "to give the marks to those who left it blank too, void it with full marks for everyone";
    Ok(is_every_one.then(|| Fault::new("every option now earns the marks", hint)))
}

/// `right` is what `value` comes to if it is taken as options.
fn set_key(
    question: &mut Question,
    place: usize,
    value: &str,
    right: Result<Vec<usize>, Fault>,
    defaults: Scope,
) -> Result<Option<Fault>, Fault> {
    let old = question.parts[place].answer.clone();
    let (steps, all) = scopes(question, defaults);
    let own_name = format!("{KEY_STEP}{}", place + 1);
    let mut own_step = None;
    let mut worked = |unit: &Unit, direction: bool| -> Result<String, Fault> {
        let formula: Formula = value.parse()?;
        formula.check_number(&all, unit)?;
        // A step that is named outright keeps its place in the working, and so its follow-through. A plain
        // number becomes an angle only by way of a formula.
        if steps.find("step", value).is_ok_and(|kind| kind.unit().is_some_and(|own| own.fits(unit))) {
            return Ok(value.to_owned());
        }
        let step = own_step.insert(OwnStep::new(&own_name, formula, unit.clone()));
        step.about = "Mended key".to_owned();
        step.symbol = Some("key".to_owned());
        step.direction = direction;
        Ok(own_name.clone())
    };
    let mut new = old.clone();
    match (&mut new, right) {
        (Answer::Written { .. }, _) => {
            return Err(Fault::new("a written part has no key", "mend its rubric in its file, and use --exam"));
        }
        (Answer::Number { step, unit, direction, .. }, _) => *step = worked(unit, *direction)?,
        (_, Ok(right)) => new = Answer::Choice { options: old.options().to_vec(), right },
        (Answer::Sense { step, .. }, Err(not_an_option)) => {
            let of_key = question.recipe.steps.iter().find(|own| own.name == *step).map(|own| own.unit.clone());
            let unit = of_key.or_else(|| steps.find("step", step).ok()?.unit().cloned()).unwrap_or_else(Unit::none);
            let is_formula = value.parse::<Formula>().is_ok_and(|f| f.names().iter().all(|n| all.find("", n).is_ok()));
            *step = if is_formula { worked(&unit, false)? } else { return Err(not_an_option) };
        }
        (_, Err(not_an_option)) => return Err(not_an_option),
    }
    let steps = &mut question.recipe.steps;
    if new == old && steps.iter().find(|step| step.name == own_name) == own_step.as_ref() {
        return Ok(None);
    }
    steps.retain(|step| step.name != own_name);
    steps.extend(own_step);
    let others = question.parts.iter().filter(|part| part.answer.step().is_some()).count() > 1;
    let warning = match (&old, &new) {
        (Answer::Word { .. } | Answer::Sense { .. }, Answer::Choice { .. }) => Some((
            "this key was worked out for each paper, and is now the same on all",
            "check that it suits every paper's values",
        )),
        (Answer::Number { .. }, _) if others => {
            Some(("the question's other parts keep their keys", "mend any that rest on the same mistake"))
        }
        _ => None,
    };
    // The author's explanation was of the old key.
    let part = &mut question.parts[place];
    part.answer = new;
    part.solution = None;
    part.overrides.key = true;
    Ok(warning.map(|(problem, hint)| Fault::new(problem, hint)))
}

/// The question's steps, and then these together with its values.
pub(super) fn scopes(question: &Question, defaults: Scope) -> (Scope, Scope) {
    let model = question.recipe.known_model();
    let mut steps = model.map(Scope::steps_of).unwrap_or_default();
    let mut all = defaults;
    for step in question.recipe.steps.iter().filter(|step| !is_key_step(step)) {
        let unit = step.unit.clone();
        steps.insert(&step.name, if step.direction { Kind::Direction(unit) } else { Kind::Number(unit) });
    }
    Sampling::of(question).unwrap_or_default().given.iter().for_each(|(name, given)| all.insert(name, given.kind()));
    steps.iter().for_each(|(name, kind)| all.insert(name, kind.clone()));
    (steps, all)
}

/// The places of the options that `text` names. Letters will not do, since they differ from paper to paper.
fn right_options(options: &[String], text: &str) -> Result<Vec<usize>, Fault> {
    let plain = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ").trim_end_matches('.').to_lowercase();
    let place = |text: &str| {
        let mut alike = (0..options.len()).filter(|at| plain(&options[*at]) == plain(text));
        let only = alike.next().filter(|_| alike.next().is_none());
        options.iter().position(|option| option == text.trim()).or(only)
    };
    let right = place(text).map(|only| vec![only]).or_else(|| text.split(';').map(place).collect());
    let mut right = right.ok_or_else(|| {
        let hint = format!("write its text, with `;` between several: `{}`", options.join("`, `"));
        Fault::new(format!("`{text}` is not one of the options"), hint)
    })?;
    right.sort_unstable();
    right.dedup();
    Ok(right)
}
