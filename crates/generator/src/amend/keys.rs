//! A paper's keys and marks under mended questions.

use flyball_grader::issued::{Issued, Key, Paper, Question, Slot, Variant, Void};
use flyball_grader::{Diagnostic, Marks, marking};

use crate::issue::key::key_of;
use crate::issue::marks::part_marks;

/// Gives a `paper` whose keys are those of `before` the keys and marks of `after`.
pub(crate) fn bring_up_to_date(paper: &mut Paper, before: &Issued, after: &Issued) -> Result<(), Diagnostic> {
    for (place, variant) in paper.questions.iter_mut().flat_map(|question| &mut question.variants).enumerate() {
        let Some((old, new)) = before.question(variant).zip(after.question(variant)) else { continue };
        let shares = part_marks(after.slots.get(place).unwrap_or(&Slot::default()), new, after.marking_rules);
        for ((part, on_paper), share) in new.parts.iter().zip(&mut variant.parts).zip(shares) {
            on_paper.marks = match (part.overrides.void, part.overrides.marks) {
                (Some(Void::Dropped), _) => Marks::ZERO,
                (_, Some(marks)) => marks,
                _ => share,
            };
        }
        if old.recipe == new.recipe && old.parts.iter().zip(&new.parts).all(|(old, new)| old.answer == new.answer) {
            continue;
        }
        let keys = keys(old, variant).into_iter().zip(keys(new, variant));
        for ((old_key, new_key), on_paper) in keys.zip(&mut variant.parts) {
            match (new_key, &mut on_paper.key) {
                // A key that the mending does not reach stays as it was stored, whatever this release would make it.
                (new_key, _) if new_key == old_key && new_key.is_some() => {}
                (Some(Key::Choice { right: authors, .. }), Key::Choice { order, right }) => {
                    *right = (0..order.len()).filter(|place| authors.contains(&order[*place])).collect();
                }
                (Some(new_key), key) => *key = new_key,
                (None, _) => {
                    let problem = format!("as mended, it cannot be worked out with the values of paper {}", paper.id);
                    let hint = "use only the values that were issued, and look for a division by zero or the root of \
                                a negative number";
                    return Err(Diagnostic::new(&new.id, None, problem, hint));
                }
            }
        }
    }
    Ok(())
}

/// The key of each part, with options in the author's order.
fn keys(question: &Question, variant: &Variant) -> Vec<Option<Key>> {
    let problem = question.recipe.pose(&marking::values(question, variant)).ok();
    let solution = problem.as_ref().and_then(|problem| problem.solve().ok());
    question.parts.iter().map(|part| key_of(&part.answer, solution.as_ref()?)).collect()
}
