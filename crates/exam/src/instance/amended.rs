//! A paper's keys and marks under corrected questions.

use super::Instance;
use crate::issued::{Issued, Key, Paper, Question, Slot, Variant, Void};
use crate::{Diagnostic, Marks};

/// Gives a `paper` whose keys are those of `before` the keys and marks of `after`.
pub fn bring_up_to_date(paper: &mut Paper, before: &Issued, after: &Issued) -> Result<(), Diagnostic> {
    let no_slot = Slot::default();
    let variants = paper.questions.iter_mut().flat_map(|question| &mut question.variants);
    for (place, variant) in variants.enumerate() {
        let Some((old, new)) = before.question(variant).zip(after.question(variant)) else { continue };
        let slot = after.slots.get(place).unwrap_or(&no_slot);
        update_marks(variant, new, slot.marks_of_parts(new, after.marking_rules));
        if update_keys(variant, old, new).is_none() {
            let problem = format!("as mended, it cannot be worked out with the values of paper {}", paper.id);
            let hint = "use only the values that were issued, and look for a division by zero or the root of a negative number";
            return Err(Diagnostic::new(&new.id, None, problem, hint));
        }
    }
    Ok(())
}

fn update_marks(variant: &mut Variant, question: &Question, shares: Vec<Marks>) {
    for ((part, on_paper), share) in question.parts.iter().zip(&mut variant.parts).zip(shares) {
        let is_dropped = part.overrides.void == Some(Void::Dropped);
        on_paper.marks = if is_dropped { Marks::ZERO } else { part.overrides.marks.unwrap_or(share) };
    }
}

/// `None` if the `new` question gives no key for some part.
fn update_keys(variant: &mut Variant, old: &Question, new: &Question) -> Option<()> {
    let asks_the_same = old.parts.iter().zip(&new.parts).all(|(old, new)| old.answer == new.answer);
    if old.recipe == new.recipe && asks_the_same {
        return Some(());
    }
    let old_keys = Instance::of(old, variant).map(|instance| instance.keys()).unwrap_or_default();
    let new_keys = Instance::of(new, variant).ok()?.keys();
    for (place, (new_key, on_paper)) in new_keys.into_iter().zip(&mut variant.parts).enumerate() {
        // A key that the correction does not reach stays as it was stored, whatever this release would make it.
        let is_unchanged = old_keys.get(place) == Some(&new_key);
        match (new_key?, &mut on_paper.key) {
            _ if is_unchanged => {}
            (Key::Choice { right: authors, .. }, Key::Choice { order, right }) => {
                *right = (0..order.len()).filter(|printed| authors.contains(&order[*printed])).collect();
            }
            (new_key, key) => *key = new_key,
        }
    }
    Some(())
}
