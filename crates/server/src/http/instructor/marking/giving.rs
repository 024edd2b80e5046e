//! Giving one part a mark, or taking it back, from a form.

use flyball_grader::{Marks, sheet};

use super::answer::{Spot, letter};
use super::opened::Opened;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::PageError;

/// How the reason for a mark begins, where it is the sum of ticked points.
const RUBRIC: &str = "Rubric: ";

/// The marks that were typed for a part that is `worth` so many.
pub fn read(worth: Marks, label: &str, typed: &str) -> Result<Marks, PageError> {
    sheet::marks_out_of(worth, typed).ok_or_else(|| {
        let problem = match typed {
            "" => format!("no mark is given for {label}"),
            _ => format!("“{typed}” cannot be the mark for {label}"),
        };
        PageError::new(problem, format!("type a number from 0 to {worth}"))
    })
}

/// The letters of the rubric's points that the part's present mark was given for. Its reason names them.
pub fn ticked(opened: &Opened, label: &str) -> Vec<String> {
    let mark = opened.script.marks.get(label).filter(|_| opened.script.given(opened.paper(), label).is_some());
    let letters = mark.and_then(|mark| mark.reason.strip_prefix(RUBRIC)?.split_once('.'));
    letters.into_iter().flat_map(|(letters, _)| letters.split(", ")).map(str::to_owned).collect()
}

/// The mark in the form's box, or else that of its ticked points, with the reason to log.
pub fn from_rubric(opened: &Opened, label: &str, form: &Form) -> Result<(Marks, String), PageError> {
    let spot = Spot::of(opened.paper(), label).ok_or_else(PageError::not_found)?;
    let points = spot.points(&opened.exam.issued).into_iter().enumerate().map(|(place, marks)| (letter(place), marks));
    let (letters, worth): (Vec<String>, Vec<Marks>) =
        points.filter(|(letter, _)| !form.text(&format!("point-{letter}")).is_empty()).unzip();
    let sum = worth.into_iter().sum::<Marks>().min(spot.worth());
    let typed = form.text("marks");
    let note = form.text("reason");

    let were_ticked = ticked(opened, label);
    let untouched = opened.script.given(opened.paper(), label).filter(|stored| stored.to_string() == typed);
    if let Some(stored) = untouched.filter(|_| letters == were_ticked && note.is_empty()) {
        return Ok((stored, note));
    }
    // With no JavaScript the box does not follow the ticks. A further tick must not lower the mark even so.
    let is_unticked = were_ticked.iter().any(|letter| !letters.contains(letter));
    let is_box_behind = !form.text("no-script").is_empty()
        && letters != were_ticked
        && untouched.is_some_and(|stored| sum > stored || is_unticked);
    // The box shows the sum to two places, and thirds must stay thirds.
    let goes_by_ticks = is_box_behind || !letters.is_empty() && (typed.is_empty() || typed == sum.to_string());
    if !goes_by_ticks {
        Ok((read(spot.worth(), label, &typed)?, note))
    } else if letters.is_empty() {
        Ok((sum, note))
    } else {
        Ok((sum, format!("{RUBRIC}{}. {note}", letters.join(", ")).trim_end().to_owned()))
    }
}

/// Stores the marks that `form` asks for, with their reason, or takes the mark back. If the part is no longer as the
/// form saw it, that is said before any fault in what was `asked`.
pub async fn give(
    opened: &Opened,
    label: &str,
    form: &Form,
    asked: Result<(Marks, String), PageError>,
) -> Result<Option<Marks>, PageError> {
    let asked = match form.text("take-back").as_str() {
        "" => asked.map(|(marks, reason)| (Some(marks), reason)),
        _ => Ok((None, form.text("reason"))),
    };
    let seen = form.text("seen");
    let mut opened = opened.clone();
    let part = Spot::of(opened.paper(), label).and_then(|spot| spot.part(&opened.exam.issued));
    if part.ok_or_else(PageError::not_found)?.overrides.void.is_some() {
        return Err(PageError::new(format!("part {label} has been voided"), "a void part takes no mark"));
    }
    // A change to another part of the paper is no reason to refuse.
    while opened.script.seen(opened.paper(), label) == seen {
        let ((marks, reason), mut after) = (asked.clone()?, opened.script.clone());
        match marks {
            Some(marks) => after.give_for(opened.paper(), label, marks, &reason),
            None => after.take_back(opened.paper(), label),
        }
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
    Err(PageError::conflict(format_args!("not saved: {problem} while you had this page open"), hint))
}
