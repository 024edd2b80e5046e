//! Giving one part a mark, or taking it back, from a form.

use flyball_grader::{Marks, sheet};

use super::answer::{Spot, letter};
use super::opened::Opened;
use crate::instructor::form::Form;
use crate::instructor::trouble::Trouble;

/// The marks that were typed for a part that is `worth` so many.
pub fn read(worth: Marks, label: &str, typed: &str) -> Result<Marks, Trouble> {
    sheet::marks_out_of(worth, typed).ok_or_else(|| {
        let problem = match typed {
            "" => format!("no mark is given for {label}"),
            _ => format!("“{typed}” cannot be the mark for {label}"),
        };
        Trouble::new(problem, format!("type a number from 0 to {worth}"))
    })
}

/// The mark in the form's box, or else that of its ticked points, with the reason to log.
pub fn from_rubric(opened: &Opened, label: &str, form: &Form) -> Result<(Marks, String), Trouble> {
    let spot = Spot::of(opened.paper(), label).ok_or_else(Trouble::not_found)?;
    let points = spot.points(&opened.exam.issued).into_iter().enumerate().map(|(place, marks)| (letter(place), marks));
    let (letters, worth): (Vec<String>, Vec<Marks>) =
        points.filter(|(letter, _)| !form.text(&format!("point-{letter}")).is_empty()).unzip();
    let (sum, typed) = (worth.into_iter().sum::<Marks>().min(spot.worth()), form.text("marks"));
    // The box shows the sum to two places, and thirds must stay thirds.
    if letters.is_empty() || !(typed.is_empty() || typed == sum.to_string()) {
        return Ok((read(spot.worth(), label, &typed)?, form.text("reason")));
    }
    Ok((sum, format!("Rubric: {}. {}", letters.join(", "), form.text("reason")).trim_end().to_owned()))
}

/// Stores the marks that `form` asks for, with their reason, or takes the mark back. If the part is no longer as the
/// form saw it, that is said before any fault in what was `asked`.
pub async fn give(
    opened: &Opened,
    label: &str,
    form: &Form,
    asked: Result<(Marks, String), Trouble>,
) -> Result<Option<Marks>, Trouble> {
    let asked = match form.text("take-back").as_str() {
        "" => asked.map(|(marks, reason)| (Some(marks), reason)),
        _ => Ok((None, form.text("reason"))),
    };
    let seen = form.text("seen");
    let mut opened = opened.clone();
    let part = Spot::of(opened.paper(), label).and_then(|spot| spot.part(&opened.exam.issued));
    if part.ok_or_else(Trouble::not_found)?.overrides.void.is_some() {
        return Err(Trouble::new(format!("part {label} has been voided"), "a void part takes no mark"));
    }
    // A change to another part of the paper is no reason to refuse.
    while opened.script.seen(opened.paper(), label) == seen {
        let ((marks, reason), mut after) = (asked.clone()?, opened.script.clone());
        after.give(opened.paper(), label, marks);
        if opened.replace(after, &reason).await? {
            return Ok(marks);
        }
        opened = opened.afresh().await?;
    }
    let is_same_answer = seen.split('-').next() == opened.script.seen(opened.paper(), label).split('-').next();
    let problem = match (opened.script.marks.get(label), opened.script.given(opened.paper(), label)) {
        (Some(mark), Some(marks)) if is_same_answer => format!("{} gave {label} a mark of {marks}", mark.by),
        (Some(mark), None) if is_same_answer => format!("{} took back the mark for {label}", mark.by),
        _ => format!("the answer to {label}, or what it is worth, changed"),
    };
    let hint = "what you typed is kept below: look again, and save it if it should stand";
    Err(Trouble::conflict(format_args!("not saved: {problem} while you had this page open"), hint))
}
